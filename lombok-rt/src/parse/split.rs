//! Finds where each item ends, in a call or in an `impl`.

use super::with_strides;

/// Takes a run of items; calls `each` once for every item, with
/// `attrs: [..], annotations: [..], head: [..], body: {..}` or `body: ;`.
#[doc(hidden)]
#[macro_export]
macro_rules! __split {
    // Heads that are only words, as a plain struct's is, all match at once.
    (
        each: $each:tt,
        $(
            $(# $attr:tt)*
            $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $($word:ident $(($($group:tt)*))?)+ { $($body:tt)* }
        )*
    ) => {
        $($crate::__then! {
            $each
            attrs: [$(# $attr)* $($(# $later)*)*],
            annotations: [$(@[$name $($sub)?] ($($($option)*)?))*],
            head: [$($word $(($($group)*))?)+],
            body: { $($body)* },
        })*
    };
    (each: $each:tt, $($token:tt)*) => {
        $crate::__find_end! { $each found: [] head: [] $($token)* }
    };
}

/// Defines `__find_end`, with a pair of arms for each length of head.
macro_rules! define_find_end {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes tokens; finds the next `{..}` or `;`. The item before it is held in `found` for
        /// a step, because what follows may show that the braces were only part of it.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __find_end {
            ($each:tt found: $found:tt head: []) => {
                $crate::__prefix! { @found $each $found }
            };
            // `Buffer<{ N + 1 }>`, and `const ORIGIN: Point = Point { .. };`
            ($each:tt found: [[$d($head:tt)*] $braces:tt] head: [] > $d($rest:tt)*) => {
                $crate::__find_end! { $each found: [] head: [$d($head)* $braces >] $d($rest)* }
            };
            ($each:tt found: [[$d($head:tt)*] $braces:tt] head: [] >> $d($rest:tt)*) => {
                $crate::__find_end! { $each found: [] head: [$d($head)* $braces >>] $d($rest)* }
            };
            ($each:tt found: [[$d($head:tt)*] $braces:tt] head: [] , $d($rest:tt)*) => {
                $crate::__find_end! { $each found: [] head: [$d($head)* $braces ,] $d($rest)* }
            };
            // A constant's value may have braces anywhere, so the compiler reads it.
            (
                $each:tt found: $found:tt head: []
                $d(# $attr:tt)* $vis:vis const $name:ident : $ty:ty = $value:expr ; $d($rest:tt)*
            ) => {
                $crate::__prefix! { @found $each $found }
                $crate::__find_end! {
                    $each found: [[$d(# $attr)* $vis const $name: $ty = $value] ;] head: [] $d($rest)*
                }
            };
            ($each:tt found: [[$d($head:tt)*] { $d($inner:tt)* }] head: [] ; $d($rest:tt)*) => {
                $crate::__find_end! {
                    $each found: [[$d($head)* { $d($inner)* }] ;] head: [] $d($rest)*
                }
            };
            $(
                (
                    $each:tt found: $found:tt head: [$d($head:tt)*]
                    $($d $token:tt)* { $d($body:tt)* } $d($rest:tt)*
                ) => {
                    $crate::__prefix! { @found $each $found }
                    $crate::__find_end! {
                        $each found: [[$d($head)* $($d $token)*] { $d($body)* }] head: [] $d($rest)*
                    }
                };
                ($each:tt found: $found:tt head: [$d($head:tt)*] $($d $token:tt)* ; $d($rest:tt)*) => {
                    $crate::__prefix! { @found $each $found }
                    $crate::__find_end! {
                        $each found: [[$d($head)* $($d $token)*] ;] head: [] $d($rest)*
                    }
                };
            )*
            ($each:tt found: $found:tt head: [$d($head:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__prefix! { @found $each $found }
                $crate::__find_end! {
                    $each found: [] head: [$d($head)* $($d $skipped)*] $d($rest)*
                }
            };
            // An item that a user's macro passed whole, as `$item`, has no end to be seen.
            ($each:tt found: $found:tt head: [$d($head:tt)*] $d($rest:tt)*) => {
                $crate::__prefix! { @found $each $found }
                $crate::__unfinished! { $d($head)* $d($rest)* }
            };
        }
    };
}

with_strides! {
    define_find_end! { $ }
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7
    d0 d1 d2 d3 d4 d5 d6 d7 e0 e1 e2 e3 e4 e5 e6 e7
}

/// Takes the tokens after the last `{..}` or `;`; gives them back if they are whole items.
#[doc(hidden)]
#[macro_export]
macro_rules! __unfinished {
    ($($(# $attr:tt)* $word:ident $($rest:tt)*)?) => {
        $($(# $attr)* $word $($rest)*)?
    };
    ($(# $attr:tt)* @ $($rest:tt)*) => {
        ::core::compile_error! {
            ::core::concat!(
                "`@", ::core::stringify!($($rest)*),
                "` is not followed by a whole item; an item ends with `{ .. }` or `;`"
            )
        }
    };
    ($($token:tt)*) => { $($token)* };
}

/// Takes one item; separates the attributes and annotations before it from its head.
#[doc(hidden)]
#[macro_export]
macro_rules! __prefix {
    (@found $each:tt []) => {};
    (
        @found [$next:ident $($state:tt)*] [[
            $(# $attr:tt)*
            $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $word:ident $($head:tt)*
        ] $body:tt]
    ) => {
        $crate::$next! {
            $($state)*
            attrs: [$(# $attr)* $($(# $later)*)*],
            annotations: [$(@[$name $($sub)?] ($($($option)*)?))*],
            head: [$word $($head)*],
            body: $body,
        }
    };
    // The head starts with a `$vis` from a user's macro, which cannot follow an optional `(..)`.
    (@found $each:tt [[$($token:tt)*] $body:tt]) => {
        $crate::__annotations_one_by_one! { [__prefix @head $each $body] [] [] $($token)* }
    };
    (
        @head $each:tt $body:tt attrs: [$($attr:tt)*], annotations: $annotations:tt,
        $(# $later:tt)* $vis:vis $word:ident $($head:tt)*
    ) => {
        $crate::__then! {
            $each
            attrs: [$($attr)* $(# $later)*],
            annotations: $annotations,
            head: [$vis $word $($head)*],
            body: $body,
        }
    };
    // Not ours, such as `::log::info!(..);` or an inner attribute: the compiler judges it.
    (@head $each:tt $body:tt attrs: [], annotations: [], $($token:tt)*) => {
        $($token)* $body
    };
    (@head $each:tt $body:tt attrs: $attrs:tt, annotations: $annotations:tt, $($token:tt)*) => {
        ::core::compile_error! {
            ::core::concat!(
                "expected an item after the annotations, found `", ::core::stringify!($($token)*),
                "`; an annotation is `@Name`, `@Name.Sub` or `@Name(options)`"
            )
        }
    };
}

/// Takes tokens; gives `attrs: [..], annotations: [..],` up to the last leading annotation, and
/// then the other tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotations_one_by_one {
    // Parentheses that end a tuple's field are its type.
    (
        [$next:ident $($state:tt)*] [$($attrs:tt)*] [$($done:tt)*]
        $(# $attr:tt)* @ $name:ident $(. $sub:ident)? ($($ty:tt)*) $(, $($rest:tt)*)?
    ) => {
        $crate::$next! {
            $($state)* attrs: [$($attrs)* $(# $attr)*], annotations: [$($done)* @[$name $($sub)?] ()],
            ($($ty)*) $(, $($rest)*)?
        }
    };
    (
        $then:tt [$($attrs:tt)*] [$($done:tt)*]
        $(# $attr:tt)* @ $name:ident $(. $sub:ident)? ($($option:tt)*) $($rest:tt)*
    ) => {
        $crate::__annotations_one_by_one! {
            $then [$($attrs)* $(# $attr)*] [$($done)* @[$name $($sub)?] ($($option)*)] $($rest)*
        }
    };
    ($then:tt [$($attrs:tt)*] [$($done:tt)*] $(# $attr:tt)* @ $name:ident . $sub:ident $($rest:tt)*) => {
        $crate::__annotations_one_by_one! {
            $then [$($attrs)* $(# $attr)*] [$($done)* @[$name $sub] ()] $($rest)*
        }
    };
    ($then:tt [$($attrs:tt)*] [$($done:tt)*] $(# $attr:tt)* @ $name:ident $($rest:tt)*) => {
        $crate::__annotations_one_by_one! {
            $then [$($attrs)* $(# $attr)*] [$($done)* @[$name] ()] $($rest)*
        }
    };
    ([$next:ident $($state:tt)*] $attrs:tt $annotations:tt $($rest:tt)*) => {
        $crate::$next! { $($state)* attrs: $attrs, annotations: $annotations, $($rest)* }
    };
}
