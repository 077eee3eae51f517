//! A *bare* builder: `@Builder(dynamic)` with no other option, on a struct with no generics and no guard,
//! whose fields are all required and unmarked.
//!
//! It has no part that varies, so it is written in one step, and with the slot that is cheapest to check.

/// Takes a struct's name, its visibility and its rows; gives its builder.
#[doc(hidden)]
#[macro_export]
macro_rules! __bare_builder {
    ($owner:ident [$vis:vis] [$({ $name:tt $member:tt $ty:tt [] [$($attr:tt)*] })+]) => {
        const _: () = {
            use $crate::__private::slot::{Needed as _, Slot as __Slot};

            /// Takes values one at a time, by name and in any order.
            #[must_use = "a builder does nothing until it is finished"]
            $vis struct __Builder { $($name: __Slot<$ty>,)+ }

            impl $owner {
                /// Starts a builder with nothing set.
                #[inline]
                $vis const fn builder() -> __Builder { __Builder { $($name: __Slot::Empty,)+ } }
            }
            impl __Builder {
                $($($attr)* #[inline] $vis fn $name(mut self, $name: $ty) -> Self {
                    self.$name = __Slot::Set { value: $name };
                    self
                })+

                /// Makes the value. An `Option` that was not set is `None`.
                #[inline]
                $vis fn build(mut self) -> ::core::result::Result<$owner, $crate::MissingField> {
                    match $crate::__private::slot::missing(
                        [$(self.$name.__lacks()),+], ::core::stringify!($($name).+)
                    ) {
                        ::core::option::Option::Some(__error) => ::core::result::Result::Err(__error),
                        _ => ::core::result::Result::Ok($owner { $($name: self.$name.__value(),)+ }),
                    }
                }
            }
            impl $crate::__private::builder::Start<__Builder> for $owner {
                #[inline]
                fn start() -> __Builder { Self::builder() }
            }
            impl $crate::__private::builder::Finish<::core::result::Result<$owner, $crate::MissingField>>
            for __Builder {
                #[inline]
                fn finish(self) -> ::core::result::Result<$owner, $crate::MissingField> { self.build() }
            }
        };
    };
}
