#![allow(dead_code)]
use lombok_rt::*;

lombok! { struct Final { @Final @Setter id: u8 } }
//~ [Setter] on `Final.id`: `@Setter` is on a final field; remove it, or remove `@Final`, or add `@NonFinal`
lombok! { @Value struct Frozen { @Setter(name = set_id) id: u8 } }
//~ [Setter] on `Frozen.id`: `@Setter` is on a final field; remove it, or remove `@Final`, or add `@NonFinal`
lombok! { @Value struct Both { @Final @NonFinal id: u8 } }
//~ [Final] on `Both.id`: `@Final` conflicts with `@NonFinal`; keep one
lombok! { @Data struct NotFinal { @NonFinal id: u8 } }
//~ [NonFinal] on `NotFinal.id`: `@NonFinal` has no effect without `@Value` or `@FieldDefaults(make_final)` on the type
lombok! { struct Hidden { @Transient @Getter id: u8 } }
//~ [Getter] on `Hidden.id`: `@Getter` conflicts with `@Transient`, which has no accessors; keep one
lombok! { struct HiddenWith { @Transient @With id: u8 } }
//~ [With] on `HiddenWith.id`: `@With` is on a field that is `@Transient` or lazy, and so cannot be set; remove it
lombok! { @Getter struct Tuple(u8); }
//~ [Getter] on `Tuple`: `@Getter` has no effect on a tuple struct; put it on each field, with `name = ..`
lombok! { struct Unnamed(@Getter u8); }
//~ [Getter] on `Unnamed.0`: a tuple's field has no name to give its getter; write `@Getter(name = ..)`
lombok! { struct UnnamedSetter(@Setter u8); }
//~ [Setter] on `UnnamedSetter.0`: a tuple's field has no name to give its method; give `@Setter` a `name = ..`
lombok! { @Setter(name = set_id) struct NameOnType { id: u8 } }
//~ [name] on `NameOnType`: `@Setter` has no option `name`; it takes `none`, `view = ..`, `on_method(..)`, `on_param(..)`, a visibility
lombok! { struct Off { @Setter(none, name = set_id) id: u8 } }
//~ [Setter] on `Off.id`: `@Setter` with `none` generates nothing, so it takes no other option
lombok! { @Setter @Accessors(chain) struct Unchained { id: u8 } }
//~ [Accessors] on `Unchained`: `@Accessors(chain)` has no effect without a `@Setter(name = ..)`
lombok! { @Getter @Into struct NoWayIn { id: u8 } }
//~ [Into] on `NoWayIn`: `@Into` has no effect without a constructor, a setter, a wither or a builder
lombok! { @Getter struct NoWayInEither { @NonNull id: Option<u8> } }
//~ [NonNull] on `NoWayInEither.id`: `@NonNull` has no effect without a constructor, a setter, a wither or a builder
lombok! { @Setter struct BadInto { @Into(off) id: u8 } }
//~ [off] on `BadInto.id`: `@Into` has no option `off`; it takes `none`
lombok! { @FieldDefaults struct Idle { id: u8 } }
//~ [FieldDefaults] on `Idle`: `@FieldDefaults` has no effect without `level = ..` or `make_final`
lombok! { struct Private { @PackagePrivate id: u8 } }
//~ [PackagePrivate] on `Private.id`: `@PackagePrivate` has no effect without `@FieldDefaults(level = ..)` on the type
lombok! { @Getter #[repr(packed)] struct Packed { id: u32 } }
//~ [Getter] on `Packed`: a field of a packed struct cannot be borrowed; write `@Getter(copy)`
lombok! { struct Lazy { @Getter(lazy = |_| 1, copy) id: std::cell::OnceCell<u8> } }
//~ [Getter] on `Lazy.id`: a lazy getter always gives a reference; remove `copy`
lombok! { @Setter @Validate(|_| Ok(()), error = ()) struct Bypass { @Getter(mut = id_mut) id: u8 } }
//~ [Getter] on `Bypass.id`: `@Getter(mut = ..)` would let a change bypass `@Validate`; use a setter
