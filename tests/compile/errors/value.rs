#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Data @Value struct Both { id: u8 } }
//~ [Data] on `Both`: `@Data` conflicts with `@Value`; keep `@Data` if the fields may change
lombok! { @AllArgsConstructor @RequiredArgsConstructor struct TwoNews { id: u8 } }
//~ [RequiredArgsConstructor] on `TwoNews`: two constructors are called `new`; give `@RequiredArgsConstructor` another `name = ..`
lombok! { @AllArgsConstructor(name = of) @NoArgsConstructor(name = of) struct TwoOfs { id: u8 } }
//~ [NoArgsConstructor] on `TwoOfs`: two constructors are called `of`; give `@NoArgsConstructor` another `name = ..`
lombok! { @NoArgsConstructor @Validate(|_| Ok(()), error = ()) struct Fallible { id: u8 } }
//~ [NoArgsConstructor] on `Fallible`: `Default` cannot return the error of `@Validate`; write `@NoArgsConstructor(name = ..)`
lombok! { @Validate(|_| Ok(()), error = ()) struct Unguarded { id: u8 } }
//~ [Validate] on `Unguarded`: `@Validate` has no effect without a constructor, a setter, a wither or a builder
lombok! { @ToString(of(nam)) struct Unknown { id: u8, name: u8 } }
//~ [ToString] on `Unknown`: `@ToString` has `of(nam)`, but there is no such field; the fields are `id` `name`
lombok! { @ToString(of(id), exclude(name)) struct TwoLists { id: u8, name: u8 } }
//~ [ToString] on `TwoLists`: `@ToString` takes only one of `only_explicitly_included`, `of(a, b)` and `exclude(a, b)`
lombok! { @ToString(call_super) struct Orphan { id: u8 } }
//~ [ToString] on `Orphan`: `@ToString` has `call_super`, but no field is marked `@Super`
lombok! { @ToString struct Contrary { @ToString.Include @ToString.Exclude id: u8 } }
//~ [ToString] on `Contrary.id`: `@ToString.Exclude` conflicts with `@ToString.Include`; keep one
lombok! { @Getter struct NoText { @ToString.Mask id: u8 } }
//~ [ToString] on `NoText.id`: `@ToString.Mask` has no effect without `@ToString` on the type
lombok! { @ToString struct NoEquality { @EqualsAndHashCode.Exclude id: u8 } }
//~ [EqualsAndHashCode] on `NoEquality.id`: `@EqualsAndHashCode.Exclude` has no effect without `@EqualsAndHashCode` on the type
lombok! { @EqualsAndHashCode(partial, ord) struct HalfOrdered { id: u8 } }
//~ [EqualsAndHashCode] on `HalfOrdered`: `@EqualsAndHashCode` has options that repeat or conflict: `partial`, `ord`; keep one
lombok! { @EqualsAndHashCode(exclude(size)) enum NoSuchField { One { id: u8 } } }
//~ [EqualsAndHashCode] on `NoSuchField`: `@EqualsAndHashCode` has `exclude(size)`, but there is no such field; the fields are `id`
lombok! { struct TwoParents { @Super one: u8, @Super other: u16 } }
//~ [Super] on `TwoParents.other`: another field is already `@Super`; a type has one parent
lombok! { struct NoNames { @FieldNameConstants.Exclude id: u8 } }
//~ [FieldNameConstants] on `NoNames.id`: `@FieldNameConstants.Exclude` has no effect without `@FieldNameConstants` on the type
lombok! { @Constants(code: u8) enum Short { @Values(1) One, Two } }
//~ [Constants] on `Short.Two`: no value for the constant `code`; give `@Values(..)` one for each
lombok! { @Constants(code: u8) enum Long { @Values(1, 2) One } }
//~ [Values] on `Long.One`: `@Values` has more values than `@Constants` has names
lombok! { enum NoConstants { @Values(1) One } }
//~ [Values] on `NoConstants.One`: `@Values` has no effect without `@Constants` on the enum
