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
//~ [Builder] on `Derived`: a builder cannot derive `Eq`; it can derive `Clone` and `Debug`
lombok! { @Jacksonized struct Unbuilt { id: u8 } }
//~ [Jacksonized] on `Unbuilt`: `@Jacksonized` has no effect without `@Builder` or `#[derive(Deserialize)]`
lombok! { @Builder(to_builder) fn function(id: u8) -> u8 { id } }
//~ [to_builder] on `function`: `@Builder` has no option `to_builder`; it takes `dynamic`, `name = ..`, `build_method = ..`, `derive(..)`
lombok! { @Builder fn parameter(@Getter id: u8) -> u8 { id } }
//~ [Getter] on `parameter.id`: `@Getter` does not apply to a parameter: put it on a struct or on one of its fields
lombok! { trait Trait { @Builder fn method(id: u8) -> u8 { id } } }
//~ [Builder] on `Trait.method`: `@Builder` changes a method's signature, so it cannot be used in a trait or its `impl`
