#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Data struct NoType { id, name: u8 } }
//~ [id] on `NoType`: expected a field at `id`; write `name: Type` or `name: Type = default`, with annotations before it and a comma after it
lombok! { @Data struct NoComma { id: u8 name: u8 } }
//~ [u8] on `NoComma`: expected a type for `id`, then `= default` or a comma
lombok! { @Data }
//~ [lombok] `@Data` is not followed by a whole item; an item ends with `{ .. }` or `;`
lombok! { @Data struct Unclosed<T { id: T } }
//~ [lombok] a list of generic parameters has no closing `>`
lombok! { @ToString enum Initialised { One { id: u8 = 1 } } }
//~ [ToString] on `Initialised.One.id`: an initialiser has no effect in an enum; remove it
lombok! { @Validate(check) @AllArgsConstructor struct NoError { id: u8 } }
//~ [Validate] on `NoError`: `@Validate` wants a function and its error type, as in `@Validate(Self::check, error = String)`
fn close() { cleanup! { let file = 1; } }
//~ [cleanup] `cleanup!` wants `let mut name = value => method;`
lombok! { @Getter struct Later { id: u8, nick:, @Getter(copy) pub age: u8, size: u8 } }
//~ [Getter] on `Later`: expected a type for `nick`, then `= default` or a comma
fn later_fields_are_there(later: &Later) -> u8 { later.age() + later.size }
lombok! { @Data struct TwoNames { pub(crate) a b: u8 } }
//~ [Data] on `TwoNames`: expected a field at `pub`; write `name: Type` or `name: Type = default`, with annotations before it and a comma after it
