//! Picks out the attributes that generated code must share with what it was generated from.
//!
//! A pattern cannot say "any attribute but these", and a step for each attribute would be a step
//! for each line of docs. So there are three ways, the cheapest first.

use super::with_strides;

/// Takes a column of attribute lists; gives the columns `docs`, `cfgs`, `deprecations`, `allows`
/// and `reprs`. A cell of `cfgs` holds the predicates, and one of `docs` ends with `~`.
#[doc(hidden)]
#[macro_export]
macro_rules! __attributes {
    // 1. Every attribute has a familiar name.
    (
        then: [$next:ident $($state:tt)*],
        [$([$(
            #
            $([doc $($doc:tt)*])? $([cfg $cfg:tt])? $([deprecated $($deprecation:tt)*])?
            $([allow $allow:tt])? $([repr $repr:tt])? $([derive $derive:tt])? $([serde $serde:tt])?
        )*])*]
    ) => {
        $crate::$next! {
            $($state)*
            docs: [$([$($(#[doc $($doc)*])?)* ~])*],
            cfgs: [$([$($($cfg)?)*])*],
            deprecations: [$([$($(#[deprecated $($deprecation)*])?)*])*],
            allows: [$([$($(#[allow $allow])?)*])*],
            reprs: [$([$($($repr)?)*])*],
        }
    };
    (then: $then:tt, $column:tt) => {
        $crate::__attributes! { @shapes $then $column $column }
    };

    // 2. Docs are told from the rest by their shape, `name = value`, and the rest are searched.
    (
        @shapes $then:tt $column:tt
        [$([$(# [$name:ident $(:: $path:ident)* $(($($argument:tt)*))? $(= $($value:tt)*)?])*])*]
    ) => {
        $crate::__attributes! {
            @values $then $column
            [$([$(# $(value [$name = $($value)*])? other [$name $(:: $path)* $(($($argument)*))?])*])*]
        }
    };
    (
        @values $then:tt $column:tt
        [$([$(
            #
            $(value $([doc $($doc:tt)*])? $([deprecated $($note:tt)*])? other $name:tt)?
            $(other $other:tt)?
        )*])*]
    ) => {
        $crate::__search_attributes! {
            $then [] $({ $($($(# [doc $($doc)*])? $(# [deprecated $($note)*])?)?)* } $($($other)?)*)*
        }
    };

    // 3. An attribute is a `$meta` from a user's macro, or a `name = value` that is not known.
    // Everything is searched, and the docs stay where they were written.
    (@$stage:ident $then:tt [$([$(# $attr:tt)*])*] $unused:tt) => {
        $crate::__search_attributes! { $then [] $({} $($attr)*)* }
    };
}

/// Defines `__search_attributes`, with a set of arms for each distance to the next find.
macro_rules! define_search {
    ($d:tt $names:tt strides: [$($stride:tt)*], longest: $longest:tt) => {
        define_search! { @pair $d $longest [$($stride $names)*] }
    };
    (@pair $d:tt $longest:tt [$($stride:tt [$($name:ident)*])*]) => {
        define_search! { @define $d $longest [$($($stride $name)*)*] }
    };
    (@define $d:tt [$($skipped:ident)*] [$([$($entry:ident)*] $name:ident)*]) => {
        /// Takes `{ kept } [attribute].. { kept } [attribute]..`; marks the wanted ones with `#`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __search_attributes {
            $(
                ($then:tt [$d($seen:tt)*] $($d $entry:tt)* [$name $d($detail:tt)*] $d($rest:tt)*) => {
                    $crate::__search_attributes! {
                        $then [$d($seen)* $($d $entry)* (#[$name $d($detail)*])] $d($rest)*
                    }
                };
            )*
            ($then:tt [$d($seen:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__search_attributes! { $then [$d($seen)* $($d $skipped)*] $d($rest)* }
            };
            ($then:tt [$d($seen:tt)*] $d($rest:tt)*) => {
                $crate::__found_attributes! { $then $d($seen)* $d($rest)* }
            };
        }
    };
}

with_strides! {
    define_search! { $ [cfg deprecated allow repr] }
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7
}

/// Takes the result of the search; starts again with only the familiar attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __found_attributes {
    (
        $then:tt
        $({ $($kept:tt)* } $([$($before:tt)*])* $((# $found:tt) $([$($after:tt)*])*)*)*
    ) => {
        $crate::__attributes! { then: $then, [$([$($kept)* $(# $found)*])*] }
    };
}
