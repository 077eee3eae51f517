//! What a value must go through after it has been read.

/// Takes a struct's `this`, and `row number` for each field; gives the trait `__Initial`, which holds each initialiser
/// where `Self` is the struct and no local name hides another.
#[doc(hidden)]
#[macro_export]
macro_rules! __initialisers {
    ($this:tt $({ { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } [] $($marks:tt)* } $index:tt)*) => {};
    ($this:tt $({ { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $init:tt $why:tt $($marks:tt)* } $index:tt)*) => {
        trait __Initial<__T, const __N: ::core::primitive::usize> {
            fn initial() -> __T;
        }
        $($crate::__initialisers! { @one $this $init $why $ty $cfg $index })*
    };
    (@one $this:tt [] $($none:tt)*) => {};
    // One that `reads` other fields cannot stand alone.
    (@one $this:tt $init:tt [(reads $($list:tt)*) $($why:tt)*] $($field:tt)*) => {};
    (@one $this:tt [$init:expr] $why:tt $ty:tt $cfg:tt $index:tt) => {
        $crate::__impl! {
            $this, attrs: $cfg, trait: [__Initial<$ty, $index>], bounds: [], { fn initial() -> $ty { $init } }
        }
    };
}

/// Takes the trait of serde's errors, the guard, the value, and `row number` for each field; gives the expression that
/// returns the value, if it keeps the struct's rules.
#[doc(hidden)]
#[macro_export]
macro_rules! __admit {
    (
        $error:tt $guard:tt ($value:expr)
        $(
            { { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $init:tt $optional:tt $closed:tt $non_null:tt $lazy:tt }
            $index:tt
        )*
    ) => {{
        let __value: Self = $value;
        $($crate::__admit! { @null $non_null $init $error __value $member $cfg $index })*
        $($crate::__admit! { @lazy $guard $lazy __value $member $cfg })*
        $crate::__admit! { @check $guard $error __value }
        ::core::result::Result::Ok(__value)
    }};

    // `null` counts as left out.
    (@null [] $($nullable:tt)*) => {};
    (@null [()] [] [$($error:tt)*] $value:ident $member:tt [$($cfg:tt)*] $index:tt) => {
        $($cfg)*
        if $crate::__private::probe::Nullable(&$value.$member).is_null() {
            let __field = $crate::__private::name::unraw(::core::stringify!($member));
            return ::core::result::Result::Err($($error)*::missing_field(__field));
        }
    };
    (@null [()] $init:tt $error:tt $value:ident $member:tt [$($cfg:tt)*] $index:tt) => {
        $($cfg)*
        let $value = {
            let mut $value = $value;
            if $crate::__private::probe::Nullable(&$value.$member).is_null() {
                $value.$member = <Self as __Initial<_, $index>>::initial();
            }
            $value
        };
    };

    // The check is not to see a lazy value that came with the input.
    (@lazy [$error:ty] [$lazy:tt] $value:ident $member:tt [$($cfg:tt)*]) => {
        $($cfg)*
        let $value = {
            let mut $value = $value;
            $value.$member.take();
            $value
        };
    };
    (@lazy $($unchecked:tt)*) => {};

    (@check [] $($unguarded:tt)*) => {};
    (@check $guard:tt [$($error:tt)*] $value:ident) => {
        if let ::core::result::Result::Err(__error) = $value.__validate() {
            return ::core::result::Result::Err($($error)*::custom($crate::__private::read::reason(&__error).text()));
        }
    };
}
