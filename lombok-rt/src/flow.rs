//! The control flow that `macro_rules!` lacks.
//!
//! A macro cannot return, so each stage ends by calling the next: it takes
//! `then: [__next state..]` and calls `__next! { state.. results.. }`.
//!
//! Two idioms recur. In a list of candidates *the first wins*, so `[$($given)? fallback]` is an
//! "or else". And only a fragment can drive a repetition, so where a pattern has none to offer,
//! `$($flag:lifetime)?`, which never matches, records that its branch was taken.
//!
//! To rustc a matched fragment is one token tree, but to rust-analyzer it is not. So a type that
//! is passed on as a `tt` is put in parentheses, and a visibility in brackets.

/// Takes `then: [__next state..]` and results; calls the next stage.
#[doc(hidden)]
#[macro_export]
macro_rules! __then {
    ([$next:ident $($state:tt)*] $($result:tt)*) => {
        $crate::$next! { $($state)* $($result)* }
    };
}

/// Takes results that were wanted only for their errors; gives nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __discard {
    ($($result:tt)*) => {};
}

/// Takes a list; continues with `long` if it has more than 64 entries, else with `short`.
#[doc(hidden)]
#[macro_export]
macro_rules! __by_length {
    (
        [
            $a0:tt $a1:tt $a2:tt $a3:tt $a4:tt $a5:tt $a6:tt $a7:tt
            $b0:tt $b1:tt $b2:tt $b3:tt $b4:tt $b5:tt $b6:tt $b7:tt
            $c0:tt $c1:tt $c2:tt $c3:tt $c4:tt $c5:tt $c6:tt $c7:tt
            $d0:tt $d1:tt $d2:tt $d3:tt $d4:tt $d5:tt $d6:tt $d7:tt
            $e0:tt $e1:tt $e2:tt $e3:tt $e4:tt $e5:tt $e6:tt $e7:tt
            $f0:tt $f1:tt $f2:tt $f3:tt $f4:tt $f5:tt $f6:tt $f7:tt
            $g0:tt $g1:tt $g2:tt $g3:tt $g4:tt $g5:tt $g6:tt $g7:tt
            $h0:tt $h1:tt $h2:tt $h3:tt $h4:tt $h5:tt $h6:tt $h7:tt
            $($more:tt)+
        ]
        short: $short:tt, long: { $($long:tt)* }
    ) => { $($long)* };
    ($list:tt short: { $($short:tt)* }, long: $long:tt) => { $($short)* };
}

/// Takes a token, or `[several]`, and a list; continues with `yes` if the list has it, or one of them, else with `no`.
/// It defines a macro, so it cannot stand inside an `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __among {
    ($token:tt [] yes: $yes:tt, no: { $($no:tt)* }) => { $($no)* };
    ([$token:tt] $($job:tt)*) => { $crate::__among! { $token $($job)* } };
    ([$token:tt $($other:tt)+] $list:tt yes: $yes:tt, no: $no:tt) => {
        $crate::__among! { $token $list yes: $yes, no: { $crate::__among! { [$($other)+] $list yes: $yes, no: $no } } }
    };
    ($token:tt $list:tt yes: $yes:tt, no: $no:tt) => {
        $crate::__among! { @define ($) $token $list $yes $no }
    };
    (@define ($d:tt) $token:tt [$($entry:tt)*] $yes:tt $no:tt) => {
        // A pattern cannot look for one token among many, but many arms can look for one token.
        macro_rules! __is_among {
            $(($entry { $d($d chosen:tt)* } $d other:tt) => { $d($d chosen)* };)*
            ($d token:tt $d other:tt { $d($d chosen:tt)* }) => { $d($d chosen)* };
        }
        __is_among! { $token $yes $no }
    };
}

/// Takes `[marks] row;` for each row; gives `unmarked: [rows], marked: [rows],`.
#[doc(hidden)]
#[macro_export]
macro_rules! __partition {
    (
        then: [$next:ident $($state:tt)*],
        $($([] $unmarked:tt)? $([$($mark:tt)+] $marked:tt)? ;)*
    ) => {
        $crate::$next! { $($state)* unmarked: [$($($unmarked)?)*], marked: [$($($marked)?)*], }
    };
}

/// Takes cells; continues with `empty` if they all are, else with `otherwise`.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_empty {
    ([$([])*] { $($empty:tt)* } $(else $otherwise:tt)?) => { $($empty)* };
    ($cells:tt $empty:tt $(else { $($otherwise:tt)* })?) => { $($($otherwise)*)? };
}
