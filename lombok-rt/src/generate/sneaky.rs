//! `@SneakyThrows`.
//!
//! The body becomes that of a closure which returns a `Result`, so that `?` has something to act
//! on. For `return x` to go on working, it is rewritten as `return Ok(x)`.

use crate::parse::with_strides;

/// Takes `@SneakyThrows`, the function's name, whether it is `async`, and its body; gives the
/// statements of the new body.
#[doc(hidden)]
#[macro_export]
macro_rules! __sneaky {
    ([] $name:ident $async:tt { $($statement:tt)* }) => { $($statement)* };
    ([()] $name:ident $async:tt { $($statement:tt)* }) => {
        $crate::__wrap_returns! {
            [__sneaky @run $name $async]
            [. . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .]
            [] [] $($statement)*
        }
    };
    (@run $name:ident $async:tt $($statement:tt)*) => {{
        enum __Thrown {}
        impl<__E: ::core::fmt::Display> ::core::convert::From<__E> for __Thrown {
            #[track_caller]
            fn from(__error: __E) -> Self {
                $crate::__private::sneaky::throw(::core::stringify!($name), &__error)
            }
        }
        $crate::__sneaky!(@call $async { $($statement)* })
    }};
    (@call [] $body:tt) => {
        $crate::__private::sneaky::run::<_, __Thrown>(|| ::core::result::Result::Ok($body))
    };
    (@call [async] $body:tt) => {
        $crate::__private::sneaky::settle::<_, __Thrown>(async { ::core::result::Result::Ok($body) }.await)
    };
}

/// Defines `__wrap_returns`, with a set of arms for each distance to the next token of interest.
macro_rules! define_wrap_returns {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes `[then] [fuel] [] [] statements`; continues with each `return x` made `return Ok(x)`.
        /// The third list is a stack of the blocks that have been entered; the fourth is what is done.
        ///
        /// A step burns one token of fuel. When that runs out the rest is left as it is, so that a
        /// long body does not reach the recursion limit.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __wrap_returns {
            $(
                ($then:tt [. $d($fuel:tt)*] $stack:tt [$d($done:tt)*] $($d $token:tt)* return $d($rest:tt)*) => {
                    $crate::__wrap_return! { [$then [$d($fuel)*] $stack] [$d($done)* $($d $token)*] $d($rest)* }
                };
                (
                    $then:tt [. $d($fuel:tt)*] $stack:tt [$d($done:tt)*] $($d $token:tt)* fn $name:ident $d($rest:tt)*
                ) => {
                    $crate::__skip_function! {
                        [$then [$d($fuel)*] $stack] [$d($done)* $($d $token)* fn $name] $d($rest)*
                    }
                };
                (
                    $then:tt [. $d($fuel:tt)*] $stack:tt [$d($done:tt)*] $($d $token:tt)* { $d($inner:tt)* }
                    $d($rest:tt)*
                ) => {
                    $crate::__wrap_returns! {
                        $then [$d($fuel)*] [[$d($done)* $($d $token)*] [$d($rest)*] $stack] [] $d($inner)*
                    }
                };
                // A closure or an `async` block has its own `return`.
                (
                    $then:tt [. $d($fuel:tt)*] $stack:tt [$d($done:tt)*] $($d $token:tt)*
                    $d(| $d($bar:lifetime)?)? $d(|| $d($bars:lifetime)?)? $d(async $d($block:lifetime)?)?
                    $d(move $d($moving:lifetime)?)? $d(-> $returns:ty)? { $d($inner:tt)* } $d($rest:tt)*
                ) => {
                    $crate::__wrap_returns! {
                        $then [$d($fuel)*] $stack
                        [
                            $d($done)* $($d $token)* $d(| $d($bar)?)? $d(|| $d($bars)?)? $d(async $d($block)?)?
                            $d(move $d($moving)?)? $d(-> $returns)? { $d($inner)* }
                        ]
                        $d($rest)*
                    }
                };
            )*
            ($then:tt [. $d($fuel:tt)*] $stack:tt [$d($done:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__wrap_returns! { $then [$d($fuel)*] $stack [$d($done)* $($d $skipped)*] $d($rest)* }
            };
            ($then:tt $fuel:tt [[$d($before:tt)*] [$d($after:tt)*] $stack:tt] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::__wrap_returns! { $then $fuel $stack [$d($before)* { $d($done)* $d($rest)* }] $d($after)* }
            };
            ($then:tt $fuel:tt [] [$d($done:tt)*] $d($rest:tt)*) => { $crate::__then! { $then $d($done)* $d($rest)* } };
        }
    };
}

with_strides! { define_wrap_returns! { $ } a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 }

/// Takes the state of `__wrap_returns` and what follows a `return`; wraps the value and goes on.
#[doc(hidden)]
#[macro_export]
macro_rules! __wrap_return {
    ($state:tt $done:tt $(; $($rest:tt)*)?) => { $crate::__wrap_return! { $state $done () $(; $($rest)*)? } };
    ($state:tt $done:tt , $($rest:tt)*) => { $crate::__wrap_return! { $state $done (), $($rest)* } };
    ([$($state:tt)*] [$($done:tt)*] $value:expr $(; $($rest:tt)*)?) => {
        $crate::__wrap_returns! { $($state)* [$($done)* return ::core::result::Result::Ok($value)] $(; $($rest)*)? }
    };
    ([$($state:tt)*] [$($done:tt)*] $value:expr, $($rest:tt)*) => {
        $crate::__wrap_returns! { $($state)* [$($done)* return ::core::result::Result::Ok($value),] $($rest)* }
    };
    ([$($state:tt)*] [$($done:tt)*] $($rest:tt)*) => {
        $crate::__wrap_returns! { $($state)* [$($done)* return] $($rest)* }
    };
}

/// Takes the state of `__wrap_returns` and the rest of a nested function; goes on after its body.
#[doc(hidden)]
#[macro_export]
macro_rules! __skip_function {
    ([$($state:tt)*] [$($done:tt)*] ($($param:tt)*) $(-> $returns:ty)? { $($body:tt)* } $($rest:tt)*) => {
        $crate::__wrap_returns! { $($state)* [$($done)* ($($param)*) $(-> $returns)? { $($body)* }] $($rest)* }
    };
    ([$($state:tt)*] [$($done:tt)*] $({ $($body:tt)* } $($rest:tt)*)?) => {
        $crate::__wrap_returns! { $($state)* [$($done)* $({ $($body)* })?] $($($rest)*)? }
    };
    ($state:tt [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__skip_function! { $state [$($done)* $next] $($rest)* }
    };
}
