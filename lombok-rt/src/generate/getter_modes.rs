//! What a getter returns, in each mode of `@Getter`.

/// Takes a mode, `{ visibility on_method field }` and the `kind` of the field's type; gives the method. Where the
/// spelling tells what it returns, the signature says so in plain types.
#[doc(hidden)]
#[macro_export]
macro_rules! __spelled_getter {
    ([auto] { $vis:tt $on_method:tt $field:tt } kind: [],) => { $crate::__getters! { [] $vis $on_method [$field] } };
    (
        [auto] { $vis:tt $on_method:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } }
        kind: [$(value)? $(option $content:tt [value])?],
    ) => {
        $crate::__methods! { $vis $attrs $on_method [const fn $name(&self) -> $ty { self.$member }] }
    };
    (
        [$(auto)? $(deref)?] { $vis:tt $on_method:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } }
        kind: [owner $target:tt],
    ) => {
        $crate::__methods! { $vis $attrs $on_method [fn $name(&self) -> &$target { &self.$member }] }
    };
    (
        [$(auto)? $(as_deref)?] { $vis:tt $on_method:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } }
        kind: [option $content:tt [owner $target:tt]],
    ) => {
        $crate::__methods! {
            $vis $attrs $on_method [fn $name(&self) -> ::core::option::Option<&$target> { self.$member.as_deref() }]
        }
    };
    (
        [$(auto)? $(as_ref)?] { $vis:tt $on_method:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } }
        kind: [option $content:tt $kind:tt],
    ) => {
        $crate::__methods! {
            $vis $attrs $on_method [
                const fn $name(&self) -> ::core::option::Option<&$content> { self.$member.as_ref() }
            ]
        }
    };
    ($mode:tt { $vis:tt $on_method:tt $field:tt } kind: $other:tt,) => {
        $crate::__getters! { $mode $vis $on_method [$field] }
    };
}

/// Takes a mode, a visibility, the cell of `on_method`, and fields; gives the methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __getters {
    ([] [[$vis:vis] $($else:tt)*] [] [$({ $name:tt $member:tt $ty:tt $cfg:tt [$($attr:tt)*] })*]) => {
        $($($attr)* #[inline] $vis const fn $name(&self) -> &$ty { &self.$member })*
    };
    ([] $vis:tt $on_method:tt [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*]) => {
        $crate::__methods! { $vis $($attrs $on_method [const fn $name(&self) -> &$ty { &self.$member }])* }
    };
    ([copy] $vis:tt $on_method:tt [$({ $name:tt $member:tt ($ty:ty) $cfg:tt $attrs:tt })*]) => {
        $crate::__methods! {
            $vis $($attrs $on_method [const fn $name(&self) -> $ty {
                $crate::__private::field::copyable::<$ty>();
                self.$member
            }])*
        }
    };
    ([clone] $vis:tt $on_method:tt [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*]) => {
        $crate::__methods! {
            $vis $($attrs $on_method [fn $name(&self) -> $ty where $ty: ::core::clone::Clone {
                ::core::clone::Clone::clone(&self.$member)
            }])*
        }
    };
    ([deref] $vis:tt $on_method:tt [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*]) => {
        $crate::__methods! {
            $vis $($attrs $on_method [fn $name(&self) -> &<$ty as ::core::ops::Deref>::Target { &self.$member }])*
        }
    };
    // `IntoIterator::Item` names what an `Option` holds, however the type is spelled.
    ([as_ref] $vis:tt $on_method:tt [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*]) => {
        $crate::__methods! {
            $vis $($attrs $on_method [
                const fn $name(&self) -> ::core::option::Option<&<$ty as ::core::iter::IntoIterator>::Item> {
                    self.$member.as_ref()
                }
            ])*
        }
    };
    ([as_deref] $vis:tt $on_method:tt [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*]) => {
        $crate::__methods! {
            $vis $($attrs $on_method [
                fn $name(&self) -> ::core::option::Option<
                    &<<$ty as ::core::iter::IntoIterator>::Item as ::core::ops::Deref>::Target
                > {
                    self.$member.as_deref()
                }
            ])*
        }
    };
    ([none] $($fields:tt)*) => {};
}
