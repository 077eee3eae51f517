//! Cuts the type of each named field out of a body, as the tokens that the user wrote.
//!
//! A type that has been matched as `$ty` cannot be looked into. So this reads the body again, a field a step: a type
//! ends where an initialiser or the next field begins.

use super::with_strides;

/// Takes the column of initialisers and a body; gives `spelled:`, a column of `(tokens)`. Each step burns a token of
/// fuel, to which a caller with depth to `spare` may add. A type that was not reached starts with `?`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_tokens {
    (
        then: $then:tt, $(spare: [$($spare:tt)*],)? inits: [$init:tt $($inits:tt)*],
        {
            $(,)* $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $first:ident $($(($($scope:tt)*))? $second:ident)? : $($rest:tt)+
        }
    ) => {
        $crate::__cut_type! {
            $init { $($rest)+, __end: } [$($inits)* end] [. . . . . . . . . . . . . . . . . . $($($spare)*)?]
            [] [] $then
        }
    };
    (then: $then:tt, $(spare: $spare:tt,)? inits: [$($init:tt $($row:lifetime)?)*], $unreadable:tt) => {
        $crate::__then! { $then spelled: [$((? $($row)?))*], }
    };
}

/// Defines `__cut_type`, with a set of arms for each length of type.
macro_rules! define_cut_type {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes a field's initialiser, the tokens from its type on, the later initialisers, fuel, the start of the
        /// type if it is long, and the types that are done.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __cut_type {
            (end $later:tt [] $fuel:tt [] $done:tt [$next:ident $d($state:tt)*]) => {
                $crate::$next! { $d($state)* spelled: $done, }
            };
            $(
                (
                    [$d($init:tt)?]
                    {
                        $($d $token:tt)* $d(,)+
                        $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                        $first:ident $d($d(($d($scope:tt)*))? $second:ident)? : $d($rest:tt)*
                    }
                    [$next:tt $d($inits:tt)*] [. $d($fuel:tt)*] [$d($start:tt)*] [$d($done:tt)*] $then:tt
                ) => {
                    $crate::__cut_type! {
                        $next { $d($rest)* } [$d($inits)*] [$d($fuel)*] []
                        [$d($done)* ($d(? $init)? $d($start)* $($d $token)*)] $then
                    }
                };
                // The `=` of `Iterator<Item = u8>` begins no initialiser.
                (
                    [$init:tt] { $($d $token:tt)* < $bound:ident = $d($rest:tt)* }
                    $inits:tt [. $d($fuel:tt)*] [$d($start:tt)*] $done:tt $then:tt
                ) => {
                    $crate::__cut_type! {
                        [$init] { $d($rest)* } $inits [$d($fuel)*] [$d($start)* $($d $token)* < $bound =] $done $then
                    }
                };
                (
                    [$init:tt] { $($d $token:tt)* , $bound:ident = $d($rest:tt)* }
                    $inits:tt [. $d($fuel:tt)*] [$d($start:tt)*] $done:tt $then:tt
                ) => {
                    $crate::__cut_type! {
                        [$init] { $d($rest)* } $inits [$d($fuel)*] [$d($start)* $($d $token)*, $bound =] $done $then
                    }
                };
                (
                    [$init:tt]
                    {
                        $($d $token:tt)* = $value:expr, $d(,)?
                        $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                        $first:ident $d($d(($d($scope:tt)*))? $second:ident)? : $d($rest:tt)*
                    }
                    [$next:tt $d($inits:tt)*] [. $d($fuel:tt)*] [$d($start:tt)*] [$d($done:tt)*] $then:tt
                ) => {
                    $crate::__cut_type! {
                        $next { $d($rest)* } [$d($inits)*] [$d($fuel)*] []
                        [$d($done)* ($d($start)* $($d $token)*)] $then
                    }
                };
            )*
            (
                $init:tt { $($d $skipped:tt)* $d($rest:tt)* }
                $inits:tt [. $d($fuel:tt)*] [$d($start:tt)*] $done:tt $then:tt
            ) => {
                $crate::__cut_type! {
                    $init { $d($rest)* } $inits [$d($fuel)*] [$d($start)* $($d $skipped)*] $done $then
                }
            };
            (
                $init:tt $unread:tt [$d($later:tt $d($row:lifetime)?)*] $fuel:tt $start:tt [$d($done:tt)*] $then:tt
            ) => {
                $crate::__then! { $then spelled: [$d($done)* $d((? $d($row)?))*], }
            };
        }
    };
}

with_strides! { define_cut_type! { $ } a b c e f g h i j k }
