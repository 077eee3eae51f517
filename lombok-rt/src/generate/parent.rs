//! `@Super`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Super`.
    __parent_options {
        words: { deref: deref },
    }
}

/// Takes the column of `@Super`; gives `AsRef` and `AsMut` to the parent. A type with `@Validate`
/// gets no `AsMut`, through which a change would go unchecked.
#[doc(hidden)]
#[macro_export]
macro_rules! __parent {
    (on_fields: [$([])*], $($rest:tt)*) => {};
    (
        on_fields: [$([$($options:tt)?])*], this: $this:tt, guard: $guard:tt, fields: [$($field:tt)*],
        places: [$($place:tt)*]
    ) => {
        $crate::__parent! { @one $this $guard $($($options $place $field)?)* }
    };
    (@one $this:tt $guard:tt $options:tt $place:tt $field:tt $($more_options:tt $more:tt $more_field:tt)*) => {
        $crate::__parent_options! { then: [__parent @emit $this $guard $field $field], at: [$place [Super]], $options }
        $($crate::__error! { $more "another field is already " [Super] "; a type has one parent" })*
    };
    (
        @emit $this:tt $guard:tt $field:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt }
        deref: $deref:tt,
    ) => {
        $crate::__impl! {
            $this, attrs: $cfg, trait: [::core::convert::AsRef<$ty>], bounds: [], {
                #[inline]
                fn as_ref(&self) -> &$ty { &self.$member }
            }
        }
        $crate::__if_empty! {
            [$guard] {
                $crate::__impl! {
                    $this, attrs: $cfg, trait: [::core::convert::AsMut<$ty>], bounds: [], {
                        #[inline]
                        fn as_mut(&mut self) -> &mut $ty { &mut self.$member }
                    }
                }
            }
        }
        $crate::__if_empty! { [$deref] {} else { $crate::__deref! { $this $guard $field } } }
    };
}

/// Takes a field; gives `Deref` to it, and `DerefMut` unless the type has a guard.
#[doc(hidden)]
#[macro_export]
macro_rules! __deref {
    ($this:tt $guard:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt }) => {
        $crate::__impl! {
            $this, attrs: $cfg, trait: [::core::ops::Deref], bounds: [], {
                type Target = $ty;

                #[inline]
                fn deref(&self) -> &$ty { &self.$member }
            }
        }
        $crate::__if_empty! {
            [$guard] {
                $crate::__impl! {
                    $this, attrs: $cfg, trait: [::core::ops::DerefMut], bounds: [], {
                        #[inline]
                        fn deref_mut(&mut self) -> &mut $ty { &mut self.$member }
                    }
                }
            }
        }
    };
}
