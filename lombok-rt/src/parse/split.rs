//! Finds where each item ends, in a call or in an `impl`.
//!
//! Only a `tt` comes out as it went in. A token that a pattern spells out or takes as an `ident`, or a group that
//! it opens, counts as the macro's own: errors point elsewhere, and lints pass the item by. So here each token is
//! a *pair*, `[token ~ token]`, with one half to look at and one to keep.
//!
//! `__cut_items` makes *rows*, `[[pairs] body]`, where the body is `{..}` or `;`, and is missing if the tokens
//! ran out. `__prefix` reads one row.

use super::with_strides;

/// Takes a run of items, or what `__cut_items` made of it; calls `each` once for every item, with
/// `attrs: [..], annotations: [..], head: [..], body: {..}` or `body: ;`.
#[doc(hidden)]
#[macro_export]
macro_rules! __split {
    (each: $each:tt, rows: [$($row:tt)*], rest: $rest:tt,) => {
        $($crate::__prefix! { $each $row })*
        $crate::__split! { @rest $each $rest }
    };
    (each: $each:tt, $($token:tt)*) => {
        $crate::__cut_items! { [__split each: $each,] [. . . .] [] [] [] $([$token ~ $token])* }
    };
    (@rest $each:tt []) => {};
    (@rest $each:tt $rest:tt) => { $crate::__cut_items! { then: [__split each: $each,], rows: [], rest: $rest, } };
}

/// Defines `__cut_items`, with a pair of arms for each length of head.
macro_rules! define_cut_items {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes tokens, or what it gave before; gives `rows: [..], rest: [pairs],` with at least one more row.
        ///
        /// Its state is `then [fuel] [rows] [last row] [head so far] pairs`. The last row is held apart, because
        /// what follows may show that it had not ended. `[^]` stands before pairs that go on with a head.
        /// A step burns one token of fuel; when that has run out, `__cut_at_once` has a try.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __cut_items {
            (then: $then:tt, rows: $rows:tt, rest: [$d($pair:tt)*],) => {
                $crate::__cut_items! { $then [. . . . . . . . . . . . . . . .] $rows [] [] $d($pair)* }
            };
            (then: $then:tt, $d($each:tt)*) => {
                $crate::__cut_items! { $then [. . . .] [] [] [] $d([$each ~ $each])* }
            };

            ([$next:ident $d($state:tt)*] $fuel:tt [$d($row:tt)*] [$d($last:tt)?] []) => {
                $crate::$next! { $d($state)* rows: [$d($row)* $d($last)?], rest: [], }
            };
            // No item starts so. The braces were those of `Buffer<{ N + 1 }>`, or of a constant's value.
            (
                $then:tt $fuel:tt $rows:tt [[[$d($head:tt)*] $braces:tt]] []
                [
                    $d(;)? $d(,)? $d(else)? $d(as)? $d(in)? $d(.)? $d(..)? $d(..=)? $d(?)? $d(=)? $d(==)? $d(!=)?
                    $d(<)? $d(<=)? $d(<<)? $d(>)? $d(>=)? $d(>>)? $d(+)? $d(-)? $d(*)? $d(/)? $d(%)? $d(^)?
                    $d(&)? $d(&&)? $d(|)? $d(||)?
                    $d(($d($round:tt)*))? $d([$d($square:tt)*])? $d({ $d($curly:tt)* })?
                    ~ $more:tt
                ]
                $d($rest:tt)*
            ) => {
                $crate::__cut_items! {
                    $then $fuel $rows [] [$d($head)* [$braces ~ $braces]] [^] [$more ~ $more] $d($rest)*
                }
            };
            ($then:tt [] [$d($row:tt)*] [$d($last:tt)?] [] $d($rest:tt)*) => {
                $crate::__cut_at_once! { $then [$d($row)* $d($last)?] [$d($rest)*] $d($rest)* }
            };
            $(
                (
                    $then:tt [$d(. $d($fuel:tt)*)?] [$d($row:tt)*] [$d($last:tt)?] [$d($head:tt)*]
                    $d([# ~ $hash:tt] $attr:tt)* [$d(^)? $d(@ ~ $at:tt)? $d($word:ident ~ $first:tt)?]
                    $($d $token:tt)* [$d(;)? $d({ $d($inner:tt)* })? ~ $body:tt] $d($rest:tt)*
                ) => {
                    $crate::__cut_items! {
                        $then [$d($d($fuel)*)?] [$d($row)* $d($last)?]
                        [[
                            [$d($head)* $d([# ~ $hash] $attr)* $d([@ ~ $at])? $d([$word ~ $first])? $($d $token)*]
                            $body
                        ]]
                        [] $d($rest)*
                    }
                };
            )*
            (
                $then:tt [$d(. $d($fuel:tt)*)?] [$d($row:tt)*] [$d($last:tt)?] [$d($head:tt)*]
                $d([# ~ $hash:tt] $attr:tt)* [$d(^)? $d(@ ~ $at:tt)? $d($word:ident ~ $first:tt)?]
                $($d $skipped:tt)* $d($rest:tt)*
            ) => {
                $crate::__cut_items! {
                    $then [$d($d($fuel)*)?] [$d($row)* $d($last)?] []
                    [$d($head)* $d([# ~ $hash] $attr)* $d([@ ~ $at])? $d([$word ~ $first])? $($d $skipped)*]
                    [^] $d($rest)*
                }
            };
            // An item that a user's macro passed whole, as `$item`, has no end to be seen.
            ($then:tt $fuel:tt [$d($row:tt)*] [$d($last:tt)?] [$d($head:tt)*] [^] $d($rest:tt)*) => {
                $crate::__then! { $then rows: [$d($row)* $d($last)? [[$d($head)* $d($rest)*]]], rest: [], }
            };
            // It starts with neither a word nor an annotation.
            ($then:tt $fuel:tt [$d($row:tt)*] [$d($last:tt)?] [] $d($rest:tt)*) => {
                $crate::__cut_items! { $then $fuel [$d($row)* $d($last)?] [] [] [^] $d($rest)* }
            };
        }
    };
}

with_strides! {
    define_cut_items! { $ }
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7
    d0 d1 d2 d3 d4 d5 d6 d7 e0 e1 e2 e3 e4 e5 e6 e7
}

/// Takes rows, and the pairs after them twice; cuts them all in one step, if it knows every kind of token.
/// This takes quadratic time, and so is not tried first.
///
/// A literal is not a kind that can be listed, so what follows `=` or an operator is taken whatever it is.
#[doc(hidden)]
#[macro_export]
macro_rules! __cut_at_once {
    (
        [$next:ident $($state:tt)*] [$($row:tt)*] $unread:tt
        $(
            $([# ~ $hash:tt] $attr:tt)* [$(@)? $($keyword:ident)? ~ $first:tt]
            $(
                [
                    $(#)? $(@)? $(.)? $(,)? $(:)? $(::)? $(<)? $(>)? $(>>)? $(->)? $(&)? $(+)? $(?)? $(!)? $(*)?
                    $([$($square:tt)*])? $(($($round:tt)*))? $($lifetime:lifetime)? $($word:ident)?
                    ~ $token:tt
                ]
                $([$(=)? $(-)? $(/)? $(|)? $(<<)? ~ $operator:tt] $operand:tt)*
            )+
            [$(;)? $({ $($curly:tt)* })? ~ $body:tt]
        )*
    ) => {
        $crate::$next! {
            $($state)*
            rows: [
                $($row)*
                $([
                    [$([# ~ $hash] $attr)* [$first ~ $first] $([$token ~ $token] $([$operator ~ $operator] $operand)*)+]
                    $body
                ])*
            ],
            rest: [],
        }
    };
    ([$next:ident $($state:tt)*] $rows:tt $unread:tt $($pair:tt)*) => {
        $crate::$next! { $($state)* rows: $rows, rest: $unread, }
    };
}

/// Takes `each` and a row; separates the attributes and annotations before the item from its head.
/// Where either half of a pair will do, an editor follows the first best; see `editor.rs`.
/// An annotation is `@[Name Sub] options`, with the user's own `(..)` or else `()`.
#[doc(hidden)]
#[macro_export]
macro_rules! __prefix {
    (
        $each:tt [[
            $([# ~ $hash:tt] [$a:tt ~ $attr:tt])*
            $(
                [@ ~ $at:tt] [$n:ident ~ $name:tt] $([. ~ $dot:tt] [$s:ident ~ $sub:tt])?
                $([($($option:tt)*) ~ $options:tt])? $([# ~ $later_hash:tt] [$l:tt ~ $later:tt])*
            )*
            [$w:ident ~ $word:tt] $([$head:tt ~ $h:tt])*
        ] $body:tt]
    ) => {
        $crate::__prefix! {
            @read $each [$($hash $attr)* $($($later_hash $later)*)*] [$([$name $($sub)?] [$($options)? ()])*]
            [$word $($head)*] $body
        }
    };
    (
        @read [$next:ident $($state:tt)*] $attrs:tt [$($name:tt [$options:tt $($else:tt)?])*] $head:tt $body:tt
    ) => {
        $crate::$next! { $($state)* attrs: $attrs, annotations: [$(@$name $options)*], head: $head, body: $body, }
    };

    ($each:tt [[$([# ~ $hash:tt] $attr:tt)* [@ ~ $at:tt] $([$t:tt ~ $token:tt])*]]) => {
        ::core::compile_error! {
            ::core::concat!(
                "`@", ::core::stringify!($($token)*),
                "` is not followed by a whole item; an item ends with `{ .. }` or `;`"
            )
        }
    };
    ($each:tt [[$([$t:tt ~ $token:tt])*]]) => { $($token)* };

    // The head starts with a `$vis` from a user's macro, which no pattern can tell from `(..)`.
    ($each:tt [[$($pair:tt)*] $body:tt]) => { $crate::__prefix! { @next { $each $body } [] [] $($pair)* } };
    (
        @next $job:tt [$($attrs:tt)*] $annotations:tt $([# ~ $hash:tt] [$a:tt ~ $attr:tt])*
        [@ ~ $at:tt] [$n:ident ~ $name:tt] $($rest:tt)*
    ) => {
        $crate::__prefix! { @annotation $job [$($attrs)* $($hash $attr)*] $annotations [$name] $($rest)* }
    };
    (@annotation $job:tt $attrs:tt $done:tt [$name:tt] [. ~ $dot:tt] [$s:ident ~ $sub:tt] $($rest:tt)*) => {
        $crate::__prefix! { @annotation $job $attrs $done [$name $sub] $($rest)* }
    };
    (@annotation $job:tt $attrs:tt [$($done:tt)*] $name:tt [($($option:tt)*) ~ $options:tt] $($rest:tt)*) => {
        $crate::__prefix! { @next $job $attrs [$($done)* $name [$options]] $($rest)* }
    };
    (@annotation $job:tt $attrs:tt [$($done:tt)*] $name:tt $($rest:tt)*) => {
        $crate::__prefix! { @next $job $attrs [$($done)* $name [()]] $($rest)* }
    };
    (@next $job:tt $attrs:tt $annotations:tt $([$t:tt ~ $token:tt])*) => {
        $crate::__prefix! { @head $job $attrs $annotations $($token)* }
    };
    (
        @head { $each:tt $body:tt } [$($attr:tt)*] $annotations:tt
        $(# $later:tt)* $vis:vis $word:ident $($head:tt)*
    ) => {
        $crate::__prefix! { @read $each [$($attr)* $(# $later)*] $annotations [$vis $word $($head)*] $body }
    };
    // Not ours, such as `::log::info!(..);` or an inner attribute: the compiler judges it.
    (@head { $each:tt $body:tt } [] [] $($token:tt)*) => { $($token)* $body };
    (@head $job:tt $attrs:tt $annotations:tt $($token:tt)*) => {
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
        $(# $attr:tt)* @ $name:tt $(. $sub:tt)? ($($ty:tt)*) $(, $($rest:tt)*)?
    ) => {
        $crate::$next! {
            $($state)* attrs: [$($attrs)* $(# $attr)*], annotations: [$($done)* @[$name $($sub)?] ()],
            ($($ty)*) $(, $($rest)*)?
        }
    };
    (
        $then:tt [$($attrs:tt)*] [$($done:tt)*]
        $(# $attr:tt)* @ $name:tt $(. $sub:tt)? ($($option:tt)*) $($rest:tt)*
    ) => {
        $crate::__annotations_one_by_one! {
            $then [$($attrs)* $(# $attr)*] [$($done)* @[$name $($sub)?] ($($option)*)] $($rest)*
        }
    };
    ($then:tt [$($attrs:tt)*] [$($done:tt)*] $(# $attr:tt)* @ $name:tt . $sub:tt $($rest:tt)*) => {
        $crate::__annotations_one_by_one! {
            $then [$($attrs)* $(# $attr)*] [$($done)* @[$name $sub] ()] $($rest)*
        }
    };
    ($then:tt [$($attrs:tt)*] [$($done:tt)*] $(# $attr:tt)* @ $name:tt $($rest:tt)*) => {
        $crate::__annotations_one_by_one! {
            $then [$($attrs)* $(# $attr)*] [$($done)* @[$name] ()] $($rest)*
        }
    };
    ([$next:ident $($state:tt)*] $attrs:tt $annotations:tt $($rest:tt)*) => {
        $crate::$next! { $($state)* attrs: $attrs, annotations: $annotations, $($rest)* }
    };
}
