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
        $crate::__next_item! { [$each . . . . . . . .] found: [] $($token)* }
    };
}

/// Defines `__next_item` and `__find_end`, with a pair of arms for each length of head.
macro_rules! define_find_end {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes tokens; cuts off the first item, in one step if its head is short. The item before
        /// is held in `found` till now, because what follows may show that it had not ended.
        /// An item burns one token of fuel; when that runs out, `__all_items` has a try.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __next_item {
            ([$each:tt $d($fuel:tt)*] found: $found:tt) => {
                $crate::__prefix! { @found $each $found }
            };
            // `Buffer<{ N + 1 }>`, and `static ORIGIN: Point = Point { .. };`
            ($job:tt found: [[$d($head:tt)*] $braces:tt] > $d($rest:tt)*) => {
                $crate::__find_end! { $job [$d($head)* $braces >] $d($rest)* }
            };
            ($job:tt found: [[$d($head:tt)*] $braces:tt] >> $d($rest:tt)*) => {
                $crate::__find_end! { $job [$d($head)* $braces >>] $d($rest)* }
            };
            ($job:tt found: [[$d($head:tt)*] $braces:tt] , $d($rest:tt)*) => {
                $crate::__find_end! { $job [$d($head)* $braces ,] $d($rest)* }
            };
            ($job:tt found: [[$d($head:tt)*] { $d($inner:tt)* }] ; $d($rest:tt)*) => {
                $crate::__next_item! { $job found: [[$d($head)* { $d($inner)* }] ;] $d($rest)* }
            };
            ([$each:tt] found: $found:tt $d($rest:tt)*) => {
                $crate::__prefix! { @found $each $found }
                $crate::__all_items! { $each [$d($rest)*] $d([$rest] $rest)* }
            };
            // A constant's value may have braces anywhere, so the compiler reads it.
            (
                [$each:tt . $d($fuel:tt)*] found: $found:tt $d(# $attr:tt)* $vis:vis $keyword:ident $name:ident
                : $ty:ty = $value:expr ; $d($rest:tt)*
            ) => {
                $crate::__prefix! { @found $each $found }
                $crate::__next_item! {
                    [$each $d($fuel)*] found: [[$d(# $attr)* $vis $keyword $name: $ty = $value] ;] $d($rest)*
                }
            };
            $(
                (
                    [$each:tt . $d($fuel:tt)*] found: $found:tt $d(# $attr:tt)* $d(@ $d($at:lifetime)?)? $word:ident
                    $($d $token:tt)* { $d($body:tt)* } $d($rest:tt)*
                ) => {
                    $crate::__prefix! { @found $each $found }
                    $crate::__next_item! {
                        [$each $d($fuel)*] found: [
                            [$d(# $attr)* $d(@ $d($at)?)? $word $($d $token)*] { $d($body)* }
                        ] $d($rest)*
                    }
                };
                (
                    [$each:tt . $d($fuel:tt)*] found: $found:tt $d(# $attr:tt)* $d(@ $d($at:lifetime)?)? $word:ident
                    $($d $token:tt)* ; $d($rest:tt)*
                ) => {
                    $crate::__prefix! { @found $each $found }
                    $crate::__next_item! {
                        [$each $d($fuel)*] found: [[$d(# $attr)* $d(@ $d($at)?)? $word $($d $token)*] ;] $d($rest)*
                    }
                };
            )*
            (
                [$each:tt . $d($fuel:tt)*] found: $found:tt $d(# $attr:tt)* $d(@ $d($at:lifetime)?)? $word:ident
                $($d $skipped:tt)* $d($rest:tt)*
            ) => {
                $crate::__prefix! { @found $each $found }
                $crate::__find_end! {
                    [$each $d($fuel)*] [$d(# $attr)* $d(@ $d($at)?)? $word $($d $skipped)*] $d($rest)*
                }
            };
            ([$each:tt . $d($fuel:tt)*] found: $found:tt $d($rest:tt)*) => {
                $crate::__prefix! { @found $each $found }
                $crate::__find_end! { [$each $d($fuel)*] [] $d($rest)* }
            };
        }

        /// Takes the start of an item and the tokens after it; finds the next `{..}` or `;`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __find_end {
            $(
                ($job:tt [$d($head:tt)*] $($d $token:tt)* { $d($body:tt)* } $d($rest:tt)*) => {
                    $crate::__next_item! { $job found: [[$d($head)* $($d $token)*] { $d($body)* }] $d($rest)* }
                };
                ($job:tt [$d($head:tt)*] $($d $token:tt)* ; $d($rest:tt)*) => {
                    $crate::__next_item! { $job found: [[$d($head)* $($d $token)*] ;] $d($rest)* }
                };
            )*
            ($job:tt [$d($head:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__find_end! { $job [$d($head)* $($d $skipped)*] $d($rest)* }
            };
            // An item that a user's macro passed whole, as `$item`, has no end to be seen.
            ($job:tt [$d($head:tt)*] $d($rest:tt)*) => {
                $crate::__unfinished! { $d($head)* $d($rest)* }
            };
        }
    };
}

with_strides! {
    define_find_end! { $ }
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7
    d0 d1 d2 d3 d4 d5 d6 d7
}

/// Takes the rest of a long run of items, and again with each token as `[token] token`, where one
/// pattern can tell its kind and still keep it. Cuts them all in one step, if it knows every kind.
/// This takes quadratic time, and so is not tried first.
#[doc(hidden)]
#[macro_export]
macro_rules! __all_items {
    (
        $each:tt $unread:tt
        $(
            [$(#)? $(@)? $($keyword:ident)?] $first:tt
            $(
                [
                    $(#)? $(@)? $(.)? $(,)? $(:)? $(::)? $(<)? $(>)? $(>>)? $(->)? $(&)? $(+)? $(?)? $(=)? $(!)? $(*)?
                    $([$($square:tt)*])? $(($($round:tt)*))? $($lifetime:lifetime)? $($word:ident)?
                ]
                $token:tt
            )+
            [$(;)? $({ $($curly:tt)* })?] $body:tt
        )*
    ) => {
        $($crate::__prefix! { @found $each [[$first $($token)+] $body] })*
    };
    ($each:tt [$($unread:tt)*] $($doubled:tt)*) => {
        $crate::__next_item! { [$each . . . . . . . .] found: [] $($unread)* }
    };
}

/// Takes the tokens after the last `{..}` or `;`; gives them back if they are whole items.
#[doc(hidden)]
#[macro_export]
macro_rules! __unfinished {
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
