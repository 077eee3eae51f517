//! Cuts the type of each named field out of a body, as the tokens that the user wrote.
//!
//! A type that has been matched as `$ty` cannot be looked into. So this reads the body again, a field a step: a type
//! ends where an initialiser or the next field begins.

use super::with_strides;

/// Takes the column of initialisers and a body; gives `spelled:`, a column of `(tokens)`. Each step burns a token of
/// fuel, and a type that was not reached starts with `?`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_tokens {
    (
        then: $then:tt, inits: $inits:tt,
        {
            $(,)* $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $first:ident $($(($($scope:tt)*))? $second:ident)? : $($rest:tt)+
        }
    ) => {
        $crate::__cut_type! {
            $then [] [. . . . . . . . . . . . . . . . . .] $inits [] $($rest)+, __end:
        }
    };
    (then: $then:tt, inits: [$($init:tt $($row:lifetime)?)*], $unreadable:tt) => {
        $crate::__then! { $then spelled: [$((? $($row)?))*], }
    };
}

/// Defines `__cut_type`, with a set of arms for each length of type.
macro_rules! define_cut_type {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes the types that are done, fuel, the initialisers from this field's on, the start of this field's
        /// type, and the tokens after that.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __cut_type {
            ([$next:ident $d($state:tt)*] $done:tt $fuel:tt [] [] $d($later:tt)*) => {
                $crate::$next! { $d($state)* spelled: $done, }
            };
            $(
                (
                    $then:tt [$d($done:tt)*] [. $d($fuel:tt)*] [[$d($init:tt)?] $d($inits:tt)*] [$d($start:tt)*]
                    $($d $token:tt)*
                    $d(,)+ $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                    $first:ident $d($d(($d($scope:tt)*))? $second:ident)? : $d($rest:tt)*
                ) => {
                    $crate::__cut_type! {
                        $then [$d($done)* ($d(? $init)? $d($start)* $($d $token)*)] [$d($fuel)*] [$d($inits)*] []
                        $d($rest)*
                    }
                };
                // The `=` of `Iterator<Item = u8>` begins no initialiser.
                (
                    $then:tt $done:tt [. $d($fuel:tt)*] [[$init:tt] $d($inits:tt)*] [$d($start:tt)*] $($d $token:tt)*
                    < $bound:ident = $d($rest:tt)*
                ) => {
                    $crate::__cut_type! {
                        $then $done [$d($fuel)*] [[$init] $d($inits)*] [$d($start)* $($d $token)* < $bound =] $d($rest)*
                    }
                };
                (
                    $then:tt $done:tt [. $d($fuel:tt)*] [[$init:tt] $d($inits:tt)*] [$d($start:tt)*] $($d $token:tt)*
                    , $bound:ident = $d($rest:tt)*
                ) => {
                    $crate::__cut_type! {
                        $then $done [$d($fuel)*] [[$init] $d($inits)*] [$d($start)* $($d $token)*, $bound =] $d($rest)*
                    }
                };
                (
                    $then:tt [$d($done:tt)*] [. $d($fuel:tt)*] [[$init:tt] $d($inits:tt)*] [$d($start:tt)*]
                    $($d $token:tt)* = $value:expr,
                    $d(,)? $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                    $first:ident $d($d(($d($scope:tt)*))? $second:ident)? : $d($rest:tt)*
                ) => {
                    $crate::__cut_type! {
                        $then [$d($done)* ($d($start)* $($d $token)*)] [$d($fuel)*] [$d($inits)*] [] $d($rest)*
                    }
                };
            )*
            ($then:tt $done:tt [. $d($fuel:tt)*] $inits:tt [$d($start:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__cut_type! { $then $done [$d($fuel)*] $inits [$d($start)* $($d $skipped)*] $d($rest)* }
            };
            ($then:tt [$d($done:tt)*] $fuel:tt [$d($init:tt $d($row:lifetime)?)*] $d($unread:tt)*) => {
                $crate::__then! { $then spelled: [$d($done)* $d((? $d($row)?))*], }
            };
        }
    };
}

with_strides! { define_cut_type! { $ } a b c e f g h i j k }
