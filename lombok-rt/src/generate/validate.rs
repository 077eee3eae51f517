//! `@Validate`, and the check that the annotations on ways in have a way in to act on.

/// Takes `@Validate`; adds `guard: [Error], check: [..],`, which are empty without it. With `@emit`
/// it gives the type the method `__validate`.
#[doc(hidden)]
#[macro_export]
macro_rules! __validate {
    ($place:tt [] [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! { $($state)* $($found)* guard: [], check: [], }
    };
    ($place:tt [(error = $error:ty, $($check:ident)::+ $(,)?)] $($then:tt)*) => {
        $crate::__validate! { @read [path $($check)::+] $error, $($then)* }
    };
    ($place:tt [(error = $($rest:tt)*)] $then:tt $($found:tt)*) => {
        $crate::__validate! { @refuse $place $then $($found)* }
    };
    ($place:tt [($($check:ident)::+, error = $error:ty $(,)?)] $($then:tt)*) => {
        $crate::__validate! { @read [path $($check)::+] $error, $($then)* }
    };
    ($place:tt [($check:expr, error = $error:ty $(,)?)] $($then:tt)*) => {
        $crate::__validate! { @read [closure $check] $error, $($then)* }
    };
    (@read $check:tt $error:ty, [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! { $($state)* $($found)* guard: [$error], check: [$check], }
    };
    (@emit $this:tt [$error:ty] $check:tt) => {
        $crate::__impl! {
            $this {
                #[inline]
                fn __validate(&self) -> ::core::result::Result<(), $error> {
                    $crate::__call!($check self)
                }
            }
        }
    };
    (@refuse $place:tt $then:tt $($found:tt)*) => {
        $crate::__error! {
            $place [Validate] " wants a function and its error type, as in `@Validate(Self::check, error = String)`"
        }
        $crate::__then! { $then $($found)* guard: [], check: [], }
    };
    ($place:tt [$malformed:tt] $then:tt $($found:tt)*) => {
        $crate::__validate! { @refuse $place $then $($found)* }
    };
}

/// Takes a guard and a new value; gives the value, as a `Result` if the guard has a say.
#[doc(hidden)]
#[macro_export]
macro_rules! __guarded {
    (type [] $ty:ty) => { $ty };
    (type [$error:ty] $ty:ty) => { ::core::result::Result<$ty, $error> };
    (value [] $value:expr) => { $value };
    (value [$error:ty] $value:expr) => {{
        let __value = $value;
        __value.__validate()?;
        ::core::result::Result::Ok(__value)
    }};
}

/// Takes a guard, the `Default`s that are derived, and the attributes that were not seen; warns of the pair.
#[doc(hidden)]
#[macro_export]
macro_rules! __unguarded_default {
    ([] $($rest:tt)*) => {};
    ($guard:tt $place:tt [$([$($when:tt)*])*] $unseen:tt) => {
        $($(#[cfg $when])* $crate::__warning! {
            $place "a derived `Default` cannot refuse a value, so it bypasses `@Validate`; write "
            "`@NoArgsConstructor(name = ..)` in its place, or implement `Default` with a valid value"
        })*
        $crate::__if_forwarded! { $unseen [Default] $place "a derive of `Default` would bypass `@Validate`" }
    };
}

/// Takes `@Into`, `@NonNull` and `@Validate`, and all that makes a way in; reports the idle ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __ways_in {
    (
        [$($derived:tt)*]
        {
            on_type: [$([])*], setter: [$([])*], with: [$([])*], with_by: [$([])*],
            into: [$($into:tt)?], intos: $intos:tt, non_null: $non_null:tt
        }
        guard: [$($validate:ty)?], place: $place:tt, places: $places:tt
    ) => {
        $crate::__ways_in! { @idle [$place] [Into] [[$($into)?]] }
        $crate::__ways_in! { @idle $places [Into] $intos }
        // A derived `Deserialize` is a way in, which converts nothing.
        $crate::__if_empty! {
            [[$($derived)*]] {
                $crate::__ways_in! { @idle [$place] [Validate] [[$($validate)?]] }
                $crate::__ways_in! { @idle $places [NonNull] $non_null }
            }
        }
    };
    (@idle $places:tt [$annotation:ident] $column:tt) => {
        $crate::__idle! {
            places: $places, [$annotation]: $column, reason: ["without a constructor, a setter, a wither or a builder"]
        }
    };
    ($($used:tt)*) => {};
}
