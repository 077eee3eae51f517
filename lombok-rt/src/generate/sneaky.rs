//! `@SneakyThrows`.
//!
//! The body becomes that of a closure which returns a `Result`, so that `?` has something to act
//! on. For `return x` to go on working, it is rewritten as `return Ok(x)`.

use crate::parse::with_strides;

/// Takes `@SneakyThrows`, the function's place, attributes and name, whether it is `async`, and its body;
/// gives the statements of the new body.
#[doc(hidden)]
#[macro_export]
macro_rules! __sneaky {
    ([] $place:tt $attrs:tt $name:ident $async:tt { $($statement:tt)* }) => { $($statement)* };
    ([()] $place:tt [$($attr:tt)*] $name:ident $async:tt { $($statement:tt)* }) => {
        $crate::__function_attributes! { then: [__sneaky @attrs $place], $($attr)* }
        $crate::__wrap_returns! {
            [__sneaky @run $name $async]
            [. . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .]
            code [] [] $($statement)*
        }
    };
    (
        @attrs $place:tt docs: $docs:tt, gates: $gates:tt, lints: $lints:tt, deprecations: $deprecations:tt,
        must_use: $must_use:tt, hints: [$(# $hint:tt)*], $($others:tt)*
    ) => {
        $($crate::__sneaky! { @hint $place $hint })*
    };
    (@hint $place:tt [$(track_caller)? $(cfg_attr($key:tt $(($($nested:tt)*))? $(= $text:tt)?, track_caller))?]) => {
        $crate::__warning! {
            $place "`track_caller` does not reach a body that `@SneakyThrows` runs in a closure; remove one of them"
        }
    };
    (@hint $place:tt $fine:tt) => {};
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

/// Adds to each stride the ways to open a closure, as `[token before] start`. A `|` alone may be an operator or a
/// pattern's.
macro_rules! add_closure_starts {
    ($d:tt strides: [$($stride:tt)*], longest: $longest:tt) => {
        define_wrap_returns! {
            $d
            strides: [$({
                $stride
                ($stride [=] |) ($stride [=>] |) ($stride [:] |) ($stride [;] |) ($stride [&] |)
                ($stride [=] ||) ($stride [=>] ||) ($stride [:] ||) ($stride [;] ||) ($stride [&] ||)
                ($stride [mut] |) ($stride [] move |) ($stride [] async |) ($stride [] async move |)
                ($stride [mut] ||) ($stride [] move ||) ($stride [] async ||) ($stride [] async move ||)
            })*],
            longest: $longest, keywords: [match if loop while for unsafe return]
        }
    };
}

/// Defines `__wrap_returns`, with a set of arms for each distance to the next token of interest.
macro_rules! define_wrap_returns {
    (
        $d:tt strides: [$({ [$($token:ident)*] $(([$($before:ident)*] [$($lead:tt)?] $($start:tt)+))* })*],
        longest: [$($skipped:ident)*], keywords: [$($keyword:ident)*]
    ) => {
        /// Takes `[then] [fuel] code [] [] statements`; continues with each `return x` made `return Ok(x)`.
        /// The third list is a stack of the blocks that have been entered; the fourth is what is done.
        /// Inside a macro's braces `code` is `input`, where what looks like a closure need not be one.
        ///
        /// A step burns one token of fuel. When that runs out the rest is left as it is, so that a
        /// long body does not reach the recursion limit.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __wrap_returns {
            // A closure that opens a block, or follows one.
            ($then:tt [. $d($fuel:tt)*] code $stack:tt [] || $d($rest:tt)*) => {
                $crate::__skip_closure! { [$then [$d($fuel)*] code $stack] [] [] || $d($rest)* }
            };
            $(
                (
                    $then:tt [. $d($fuel:tt)*] code $stack:tt $done:tt
                    | $d($d($name:ident)+ $d(: $ty:ty)?),+ | $keyword $d($rest:tt)*
                ) => {
                    $crate::__skip_closure! {
                        [$then [$d($fuel)*] code $stack] $done [] | $d($d($name)+ $d(: $ty)?),+ | $keyword $d($rest)*
                    }
                };
            )*
            $(
                (
                    $then:tt [. $d($fuel:tt)*] $in:tt $stack:tt [$d($done:tt)*] $($d $token:tt)* return $d($rest:tt)*
                ) => {
                    $crate::__wrap_return! { [$then [$d($fuel)*] $in $stack] [$d($done)* $($d $token)*] $d($rest)* }
                };
                (
                    $then:tt [. $d($fuel:tt)*] $in:tt $stack:tt [$d($done:tt)*] $($d $token:tt)* fn $name:ident
                    $d($rest:tt)*
                ) => {
                    $crate::__skip_function! {
                        [$then [$d($fuel)*] $in $stack] [$d($done)* $($d $token)* fn $name] $d($rest)*
                    }
                };
                (
                    $then:tt [. $d($fuel:tt)*] $in:tt $stack:tt $done:tt $($d $token:tt)* { $d($inner:tt)* }
                    $d($rest:tt)*
                ) => {
                    $crate::__wrap_returns! {
                        $then [$d($fuel)*] $in [$done [$($d $token)*] [$d($rest)*] $in $stack] [] $d($inner)*
                    }
                };
                (
                    $then:tt [. $d($fuel:tt)*] $in:tt $stack:tt $done:tt $($d $token:tt)* ! { $d($inner:tt)* }
                    $d($rest:tt)*
                ) => {
                    $crate::__wrap_returns! {
                        $then [$d($fuel)*] input [$done [$($d $token)* !] [$d($rest)*] $in $stack] [] $d($inner)*
                    }
                };
                (
                    $then:tt [. $d($fuel:tt)*] $in:tt $stack:tt $done:tt $($d $token:tt)* macro_rules! $name:tt
                    { $d($inner:tt)* } $d($rest:tt)*
                ) => {
                    $crate::__wrap_returns! {
                        $then [$d($fuel)*] input [$done [$($d $token)* macro_rules! $name] [$d($rest)*] $in $stack] []
                        $d($inner)*
                    }
                };
                // A closure or an `async` block has its own `return`.
                $(
                    (
                        $then:tt [. $d($fuel:tt)*] code $stack:tt $done:tt $($d $before:tt)* $($lead)? $($start)+
                        $d($rest:tt)*
                    ) => {
                        $crate::__skip_closure! {
                            [$then [$d($fuel)*] code $stack] $done [$($d $before)* $($lead)?] $($start)+ $d($rest)*
                        }
                    };
                )*
                (
                    $then:tt [. $d($fuel:tt)*] $in:tt $stack:tt [$d($done:tt)*] $($d $token:tt)*
                    $d(| $d($bar:lifetime)?)? $d(|| $d($bars:lifetime)?)? $d(async $d($block:lifetime)?)?
                    $d(move $d($moving:lifetime)?)? $d(-> $returns:ty)? { $d($inner:tt)* } $d($rest:tt)*
                ) => {
                    $crate::__wrap_returns! {
                        $then [$d($fuel)*] $in $stack
                        [
                            $d($done)* $($d $token)* $d(| $d($bar)?)? $d(|| $d($bars)?)? $d(async $d($block)?)?
                            $d(move $d($moving)?)? $d(-> $returns)? { $d($inner)* }
                        ]
                        $d($rest)*
                    }
                };
            )*
            ($then:tt [. $d($fuel:tt)*] $in:tt $stack:tt [$d($done:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__wrap_returns! { $then [$d($fuel)*] $in $stack [$d($done)* $($d $skipped)*] $d($rest)* }
            };
            (
                $then:tt $fuel:tt $in:tt [[$d($earlier:tt)*] [$d($head:tt)*] [$d($after:tt)*] $outer:tt $stack:tt]
                [$d($done:tt)*] $d($rest:tt)*
            ) => {
                $crate::__wrap_returns! {
                    $then $fuel $outer $stack [$d($earlier)* $d($head)* { $d($done)* $d($rest)* }] $d($after)*
                }
            };
            ($then:tt $fuel:tt $in:tt [] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::__then! { $then $d($done)* $d($rest)* }
            };
        }
    };
}

with_strides! { add_closure_starts! { $ } a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 }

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

/// Takes the state of `__wrap_returns`, the tokens before a closure, and the rest; goes on after the closure.
#[doc(hidden)]
#[macro_export]
macro_rules! __skip_closure {
    ([$($state:tt)*] [$($done:tt)*] [$($before:tt)*] $closure:expr $(; $($rest:tt)*)?) => {
        $crate::__wrap_returns! { $($state)* [$($done)* $($before)* $closure] $(; $($rest)*)? }
    };
    ([$($state:tt)*] [$($done:tt)*] [$($before:tt)*] $closure:expr, $($rest:tt)*) => {
        $crate::__wrap_returns! { $($state)* [$($done)* $($before)* $closure,] $($rest)* }
    };
    ([$($state:tt)*] [$($done:tt)*] [$($before:tt)*] $bar:tt $($rest:tt)*) => {
        $crate::__wrap_returns! { $($state)* [$($done)* $($before)* $bar] $($rest)* }
    };
}
