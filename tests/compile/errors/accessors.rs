#![allow(dead_code)]
use lombok_rt::*;

lombok! { struct Final { @Final @Setter id: u8 } }
lombok! { @Value struct Frozen { @Setter(name = set_id) id: u8 } }
lombok! { @Value struct Both { @Final @NonFinal id: u8 } }
lombok! { @Data struct NotFinal { @NonFinal id: u8 } }
lombok! { struct Hidden { @Transient @Getter id: u8 } }
lombok! { struct HiddenWith { @Transient @With id: u8 } }
lombok! { @Getter struct Tuple(u8); }
lombok! { struct Unnamed(@Getter u8); }
lombok! { struct UnnamedSetter(@Setter u8); }
lombok! { @Setter(name = set_id) struct NameOnType { id: u8 } }
lombok! { struct Off { @Setter(none, name = set_id) id: u8 } }
lombok! { @Setter @Accessors(chain) struct Unchained { id: u8 } }
lombok! { @Getter @Into struct NoWayIn { id: u8 } }
lombok! { @Getter struct NoWayInEither { @NonNull id: Option<u8> } }
lombok! { @Setter struct BadInto { @Into(off) id: u8 } }
lombok! { @FieldDefaults struct Idle { id: u8 } }
lombok! { struct Private { @PackagePrivate id: u8 } }
lombok! { @Getter #[repr(packed)] struct Packed { id: u32 } }
lombok! { struct Lazy { @Getter(lazy = |_| 1, copy) id: std::cell::OnceCell<u8> } }
lombok! { @Setter @Validate(|_| Ok(()), error = ()) struct Bypass { @Getter(mut = id_mut) id: u8 } }
