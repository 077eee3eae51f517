//! Reads a list of generic parameters.

use super::with_strides;

/// Takes the tokens after an item's name; gives
/// `generics: { lifetimes: [..], params: [..], args: [..], types: [..], declared: [..] }, rest: [..],`.
///
/// `lifetimes` and `params` are declarations without their defaults, as an `impl` wants them;
/// `args` is `[['a,] [T, N,]]`; `types` names the type parameters alone; `declared` is as written.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics {
    (then: $then:tt, < $($token:tt)*) => {
        $crate::__scan_generics! { $then done: [] param: [] open: [] $($token)* }
    };
    (then: [$next:ident $($state:tt)*], $($rest:tt)*) => {
        $crate::$next! {
            $($state)*
            generics: { lifetimes: [], params: [], args: [[] []], types: [], declared: [] },
            rest: [$($rest)*],
        }
    };
}

/// Defines `__scan_generics`, with a set of arms for each run of tokens before a delimiter.
macro_rules! define_scan_generics {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes the tokens after `<`; cuts them at each outer `,` and `=`, up to the closing `>`.
        /// `open` holds a `<` for each inner list that has not closed.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __scan_generics {
            $(
                ($then:tt done: [$d($done:tt)*] param: [$d($param:tt)*] open: [] $($d $token:tt)* , $d($rest:tt)*) => {
                    $crate::__scan_generics! {
                        $then done: [$d($done)* , [$d($param)* $($d $token)*]] param: [] open: [] $d($rest)*
                    }
                };
                ($then:tt done: [$d($done:tt)*] param: [$d($param:tt)*] open: [] $($d $token:tt)* > $d($rest:tt)*) => {
                    $crate::__name_generics! { $then [$d($done)* , [$d($param)* $($d $token)*]] [$d($rest)*] }
                };
                ($then:tt done: [$d($done:tt)*] param: [$d($param:tt)*] open: [] $($d $token:tt)* = $d($rest:tt)*) => {
                    $crate::__scan_generics! {
                        $then done: [$d($done)* , [$d($param)* $($d $token)*]] param: [=] open: [] $d($rest)*
                    }
                };
                // The commonest inner lists, such as `<&'a str>` and `<Vec<u8>>`, take one step.
                (
                    $then:tt done: $done:tt param: [$d($param:tt)*] open: $open:tt $($d $token:tt)*
                    <$d($d(& $d($amp:literal)?)? $d($life:lifetime)? $d($word:ident $d(= $is:ident)?)?),+> $d($rest:tt)*
                ) => {
                    $crate::__scan_generics! {
                        $then done: $done
                        param: [$d($param)* $($d $token)* <$d($d(& $d($amp)?)? $d($life)? $d($word $d(= $is)?)?),+>]
                        open: $open $d($rest)*
                    }
                };
                (
                    $then:tt done: $done:tt param: [$d($param:tt)*] open: $open:tt $($d $token:tt)*
                    <$outer:ident<$inner:ident>> $d($rest:tt)*
                ) => {
                    $crate::__scan_generics! {
                        $then done: $done param: [$d($param)* $($d $token)* <$outer<$inner>>] open: $open $d($rest)*
                    }
                };
                (
                    $then:tt done: $done:tt param: [$d($param:tt)*] open: [$d($open:tt)*] $($d $token:tt)* <
                    $d($rest:tt)*
                ) => {
                    $crate::__scan_generics! {
                        $then done: $done param: [$d($param)* $($d $token)* <] open: [< $d($open)*] $d($rest)*
                    }
                };
                (
                    $then:tt done: $done:tt param: [$d($param:tt)*] open: [< $d($open:tt)*] $($d $token:tt)*
                    > $d($rest:tt)*
                ) => {
                    $crate::__scan_generics! {
                        $then done: $done param: [$d($param)* $($d $token)* >] open: [$d($open)*] $d($rest)*
                    }
                };
                (
                    $then:tt done: $done:tt param: [$d($param:tt)*] open: [< < $d($open:tt)*] $($d $token:tt)*
                    >> $d($rest:tt)*
                ) => {
                    $crate::__scan_generics! {
                        $then done: $done param: [$d($param)* $($d $token)* >>] open: [$d($open)*] $d($rest)*
                    }
                };
                // The lexer joins these; they are read again apart.
                ($then:tt done: $done:tt param: $param:tt open: $open:tt $($d $token:tt)* >> $d($rest:tt)*) => {
                    $crate::__scan_generics! {
                        $then done: $done param: $param open: $open $($d $token)* > > $d($rest)*
                    }
                };
                ($then:tt done: $done:tt param: $param:tt open: $open:tt $($d $token:tt)* << $d($rest:tt)*) => {
                    $crate::__scan_generics! {
                        $then done: $done param: $param open: $open $($d $token)* < < $d($rest)*
                    }
                };
                ($then:tt done: $done:tt param: $param:tt open: $open:tt $($d $token:tt)* >= $d($rest:tt)*) => {
                    $crate::__scan_generics! {
                        $then done: $done param: $param open: $open $($d $token)* > = $d($rest)*
                    }
                };
                ($then:tt done: $done:tt param: $param:tt open: $open:tt $($d $token:tt)* >>= $d($rest:tt)*) => {
                    $crate::__scan_generics! {
                        $then done: $done param: $param open: $open $($d $token)* > > = $d($rest)*
                    }
                };
            )*
            ($then:tt done: $done:tt param: [$d($param:tt)*] open: $open:tt $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__scan_generics! {
                    $then done: $done param: [$d($param)* $($d $skipped)*] open: $open $d($rest)*
                }
            };
            ($d($unclosed:tt)*) => {
                ::core::compile_error! { "a list of generic parameters has no closing `>`" }
            };
        }
    };
}

with_strides! { define_scan_generics! { $ } a b c e f g h i }

/// Takes the pieces of a parameter list; sets the defaults aside and finds each parameter's name.
#[doc(hidden)]
#[macro_export]
macro_rules! __name_generics {
    (
        $then:tt
        [$(
            ,
            $([$lifetime:lifetime $($outlives:tt)*])?
            $([$(# $attr:tt)* $word:ident $($constant:ident)? $(: $($bound:tt)*)?] $(, [= $($default:tt)*])?)?
            $([])?
        )*]
        $rest:tt
    ) => {
        $crate::__name_generics! {
            @named $then
            lifetimes: [$($($lifetime $($outlives)*,)?)*],
            params: [$($($word $($constant)? $(: $($bound)*)?,)?)*],
            borrows: [$($($lifetime,)?)*],
            names: [$($([$(const $constant)? type $word])?)*],
            declared: [$(
                $($lifetime $($outlives)*,)?
                $($(# $attr)* $word $($constant)? $(: $($bound)*)? $(= $($default)*)?,)?
            )*],
            $rest
        }
    };
    (
        @named [$next:ident $($state:tt)*]
        lifetimes: $lifetimes:tt, params: $params:tt, borrows: $borrows:tt,
        names: [$([$(const $constant:ident type $keyword:tt)? $(type $type:ident)?])*],
        declared: $declared:tt,
        $rest:tt
    ) => {
        $crate::$next! {
            $($state)*
            generics: {
                lifetimes: $lifetimes,
                params: $params,
                args: [$borrows [$($($constant)? $($type)?,)*]],
                types: [$($($type)?)*],
                declared: $declared
            },
            rest: $rest,
        }
    };
    ($($malformed:tt)*) => {
        ::core::compile_error! { "expected a lifetime, a type or a `const` in a list of generic parameters" }
    };
}

/// Takes `($)`, and what `__generics` gives; gives the same, with the `lifetimes` that an `impl` declares made ours.
///
/// Many generated `impl`s use a lifetime once. Lints such as `single_use_lifetimes` would blame the user's token for
/// that, and an `allow` is an error under `forbid`. A token that comes out of a macro of ours is passed by.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_lifetimes {
    ($d:tt [$next:ident $($state:tt)*] generics: { lifetimes: [], $($more:tt)* }, rest: $rest:tt,) => {
        $crate::$next! { $($state)* generics: { lifetimes: [], $($more)* }, rest: $rest, }
    };
    (($d:tt) $then:tt generics: { lifetimes: $lifetimes:tt, $($more:tt)* }, rest: $rest:tt,) => {
        macro_rules! __with_lifetimes {
            ([$d next:ident $d($d state:tt)*] $d rest:tt $d($d more:tt)*) => {
                $crate::$d next! { $d($d state)* generics: { lifetimes: $lifetimes, $d($d more)* }, rest: $d rest, }
            };
        }
        __with_lifetimes! { $then $rest $($more)* }
    };
}
