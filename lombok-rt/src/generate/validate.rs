//! `@Validate`, and the check that the annotations on ways in have a way in to act on.

/// Takes `@Validate`; gives the type a `__validate` method, and adds `guard: [Error],` or `guard: [],`.
#[doc(hidden)]
#[macro_export]
macro_rules! __validate {
    ($place:tt $this:tt [] [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! { $($state)* $($found)* guard: [], }
    };
    ($place:tt $this:tt [(error = $error:ty, $($check:ident)::+ $(,)?)] $($then:tt)*) => {
        $crate::__validate! { @emit $this [path $($check)::+] $error, $($then)* }
    };
    ($place:tt $this:tt [(error = $($rest:tt)*)] $then:tt $($found:tt)*) => {
        $crate::__validate! { @refuse $place $then $($found)* }
    };
    ($place:tt $this:tt [($($check:ident)::+, error = $error:ty $(,)?)] $($then:tt)*) => {
        $crate::__validate! { @emit $this [path $($check)::+] $error, $($then)* }
    };
    ($place:tt $this:tt [($check:expr, error = $error:ty $(,)?)] $($then:tt)*) => {
        $crate::__validate! { @emit $this [closure $check] $error, $($then)* }
    };
    (@emit $this:tt $check:tt $error:ty, $then:tt $($found:tt)*) => {
        $crate::__impl! {
            $this {
                #[inline]
                fn __validate(&self) -> ::core::result::Result<(), $error> {
                    $crate::__call!($check self)
                }
            }
        }
        $crate::__then! { $then $($found)* guard: [$error], }
    };
    (@refuse $place:tt $then:tt $($found:tt)*) => {
        $crate::__error! {
            $place "`@Validate` wants a function and its error type, as in `@Validate(Self::check, error = String)`"
        }
        $crate::__then! { $then $($found)* guard: [], }
    };
    ($place:tt $this:tt [$malformed:tt] $then:tt $($found:tt)*) => {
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

/// Takes `@Into`, `@NonNull` and `@Validate`, and all that makes a way in; reports the idle ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __ways_in {
    (
        {
            into: [$($into:tt)?], validate: [$($validate:tt)?], intos: $intos:tt, non_null: $non_null:tt,
            on_type: [$([])*], on_fields: [$([$([])*])*]
        }
        name: $name:ident, places: $places:tt
    ) => {
        $crate::__idle! {
            places: [[$name]], [Into]: [[$($into)?]], [Validate]: [[$($validate)?]],
            reason: ["without a constructor, a setter, a wither or a builder"]
        }
        $crate::__idle! {
            places: $places, [Into]: $intos, [NonNull]: $non_null,
            reason: ["without a constructor, a setter, a wither or a builder"]
        }
    };
    ($($used:tt)*) => {};
}
