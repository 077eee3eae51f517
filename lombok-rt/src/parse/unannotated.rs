//! Takes the annotations out of a tuple's or a variant's fields, and leaves every other token the user's own.

use super::with_strides;

/// Defines `__unannotated`, with an arm for each distance to the next annotation.
macro_rules! define_unannotated {
    ($d:tt strides: [$none:tt $([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes fields that have no initialiser, fuel, and the tokens that are done. Gives the `fuel` that is left and
        /// `fields: [..],`; or `fields: unread,` if it ran out.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __unannotated {
            ($unread:tt [] $done:tt [$next:ident $d($state:tt)*]) => {
                $crate::$next! { $d($state)* fuel: [], fields: unread, }
            };
            // Parentheses that end a tuple's field are its type.
            (
                { @ $name:tt $d(. $sub:tt)? ($d($ty:tt)*) $d(, $d($rest:tt)*)? }
                [. $d($fuel:tt)*] [$d($done:tt)*] $then:tt
            ) => {
                $crate::__unannotated! { { $d($d($rest)*)? } [$d($fuel)*] [$d($done)* ($d($ty)*),] $then }
            };
            ({ @ $name:tt $d(. $sub:tt)? ($d($option:tt)*) $d($rest:tt)* } [. $d($fuel:tt)*] $done:tt $then:tt) => {
                $crate::__unannotated! { { $d($rest)* } [$d($fuel)*] $done $then }
            };
            ({ @ $name:tt . $sub:tt $d($rest:tt)* } [. $d($fuel:tt)*] $done:tt $then:tt) => {
                $crate::__unannotated! { { $d($rest)* } [$d($fuel)*] $done $then }
            };
            ({ @ $name:tt $d($rest:tt)* } [. $d($fuel:tt)*] $done:tt $then:tt) => {
                $crate::__unannotated! { { $d($rest)* } [$d($fuel)*] $done $then }
            };
            $(
                ({ $($d $token:tt)* @ $d($rest:tt)* } [. $d($fuel:tt)*] [$d($done:tt)*] $then:tt) => {
                    $crate::__unannotated! { { @ $d($rest)* } [$d($fuel)*] [$d($done)* $($d $token)*] $then }
                };
            )*
            ({ $($d $skipped:tt)* $d($rest:tt)* } [. $d($fuel:tt)*] [$d($done:tt)*] $then:tt) => {
                $crate::__unannotated! { { $d($rest)* } [$d($fuel)*] [$d($done)* $($d $skipped)*] $then }
            };
            ({ $d($rest:tt)* } [. $d($fuel:tt)*] [$d($done:tt)*] [$next:ident $d($state:tt)*]) => {
                $crate::$next! { $d($state)* fuel: [$d($fuel)*], fields: [$d($done)* $d($rest)*], }
            };
        }
    };
}

with_strides! { define_unannotated! { $ } a b c e f g h i j k l m n o p q }
