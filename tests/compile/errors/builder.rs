#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Builder struct Bare { @Singular tags: Vec<u8> } }
//~ [Singular] on `Bare.tags`: `@Singular` needs the name of one item, which a macro cannot work out; write it first, as in `@Singular(tag)`, or run `cargo lombok fix`
lombok! { @Data struct NoBuilder { @Singular(tag) tags: Vec<u8> } }
//~ [Singular] on `NoBuilder.tags`: `@Singular` has no effect without `@Builder` on the type
lombok! { @Data struct NoDefault { @Builder.Default id: u8 } }
//~ [Builder] on `NoDefault.id`: `@Builder.Default` has no effect without `@Builder` on the type
lombok! { @Builder @SuperBuilder struct Both { id: u8 } }
//~ [Builder] on `Both`: `@Builder` conflicts with `@SuperBuilder`; keep `@SuperBuilder`, which takes the same options
lombok! { @Builder struct Closed { @Builder.Exclude @Singular(tag) tags: Vec<u8> } }
//~ [Builder] on `Closed.tags`: `@Builder.Exclude` conflicts with `@Singular`; keep one
lombok! { @Builder struct Tuple(u8); }
//~ [Builder] on `Tuple.0`: a tuple's field has no name to give its builder method; add `@Builder.Setter(name = ..)`
lombok! { @Builder(derive(Eq)) struct Derived { id: u8 } }
//~ [Builder] on `Derived`: a builder cannot derive `Eq`; it can derive `Clone`, `Debug` and `Default`
lombok! { @Jacksonized struct Unbuilt { id: u8 } }
//~ [Jacksonized] on `Unbuilt`: `@Jacksonized` has no effect without `@Builder` or `#[derive(Deserialize)]`
lombok! { @Builder(to_builder) fn function(id: u8) -> u8 { id } }
//~ [to_builder] on `function`: `@Builder` has no option `to_builder`; it takes `dynamic`, `into`, `strip_option`, `name = ..`, `build_method = ..`, `error = ..`, `derive(..)`
lombok! { @Builder fn parameter(@Getter id: u8) -> u8 { id } }
//~ [Getter] on `parameter.id`: `@Getter` does not apply to a parameter: put it on a struct or on one of its fields
lombok! { trait Trait { @Builder fn method(id: u8) -> u8 { id } } }
//~ [Builder] on `Trait.method`: `@Builder` changes a method's signature, so it cannot be used in a trait or its `impl`
lombok! { @Builder(error = String) struct Checked { id: u8 } }
//~ [Builder] on `Checked`: `@Builder` takes `error` only beside `dynamic` or `mutable`; without them, a missing field is found by the compiler
lombok! { @Builder(on_to_builder(#[cold])) struct Ends { id: u8 } }
//~ [Builder] on `Ends`: `@Builder` takes `on_to_builder` only beside `to_builder`; add that
lombok! { @Getter @Builder.Default struct Idle { id: u8 } }
//~ [Builder] on `Idle`: `@Builder.Default` has no effect without `@Builder` on the type
lombok! { @Builder @Builder.Default(form = 1) struct Form { id: u8 } }
//~ [form] on `Form`: `@Builder.Default` has no option `form`; it takes `from = ..`
lombok! { @Builder struct Later { @Builder.Default(reads(end)) start: u8 = end, end: u8 } }
//~ [end] on `Later.start`: `reads` takes earlier fields, and `end` is not one
lombok! { @Builder struct Uninitialised { start: u8, @Builder.Default(reads(start)) end: u8 } }
//~ [Builder] on `Uninitialised.end`: `reads` has no effect without an initialiser
lombok! { @Builder struct Quoted { start: u8, @Builder.Default(reads("start")) end: u8 = 1 } }
//~ [Builder] on `Quoted.end`: `reads` takes earlier fields, and `"start"` is not one
lombok! { @Builder struct Needed { @Builder.Setter(maybe = maybe_id) id: u8 } }
//~ [Builder] on `Needed.id`: `@Builder.Setter` has `maybe` only for an `Option` or a field with a default, and not beside `@NonNull`; if the type is an alias of an `Option`, add `strip_option`
lombok! { @Builder struct Many { @Singular(id) @Builder.Setter(maybe = maybe_ids) ids: Vec<u8> } }
//~ [Builder] on `Many.ids`: `@Builder.Setter` has no `maybe` for a field that is `@Singular` or `@Super`
macro_rules! forward { ($ty:ty) => { lombok! { @Builder(strip_option) struct Unseen { id: $ty } } } }
//~ [Builder] on `Unseen.id`: `strip_option` cannot see whether this type is an `Option`; say so with `@Builder.Setter(strip_option)` or `@Builder.Setter(keep_option)`
forward!(Option<u8>);
lombok! { impl Idle { @Builder(derive(Default)) fn method(&self) {} } }
//~ [Builder] on `Idle.method`: a method's builder holds its receiver, and so cannot derive `Default`
