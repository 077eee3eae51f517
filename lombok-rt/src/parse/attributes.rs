//! Picks out the attributes that generated code must share with what it was generated from.
//!
//! A pattern cannot say "any attribute but these", and a step for each attribute would be a step
//! for each line of docs. So there are three ways, the cheapest first.
//!
//! The matcher copies all it has bound whenever two ways on are open at once. These patterns keep
//! that to once for a line of docs, by putting their alternatives inside the brackets.

use super::with_strides;

/// Takes a column of attribute lists; gives the columns `docs`, `cfgs`, `deprecations`, `allows`
/// and `reprs`. A cell of `cfgs` holds the predicates, and one of `docs` ends with `~`.
#[doc(hidden)]
#[macro_export]
macro_rules! __attributes {
    // 1. Every attribute has a familiar name.
    (then: [$next:ident $($state:tt)*], [$([$(#[doc = $doc:tt])* $(#[derive $derive:tt])*] $($row:lifetime)?)*]) => {
        $crate::$next! {
            $($state)*
            docs: [$([$(#[doc = $doc])* ~])*], cfgs: [$([$($row)?])*], deprecations: [$([$($row)?])*],
            allows: [$([$($row)?])*], reprs: [$([$($row)?])*],
        }
    };
    (
        then: [$next:ident $($state:tt)*],
        [$([
            $(#[doc = $doc:tt])*
            $(
                #[
                    $(cfg $cfg:tt)? $(allow $allow:tt)? $(repr $repr:tt)? $(doc ($($hint:tt)*))?
                    $(deprecated $($deprecation:tt)*)?
                    $(derive $a:tt)? $(serde $b:tt)? $(cfg_attr $c:tt)? $(non_exhaustive)? $(default)? $(rustfmt::skip)?
                ]
                $(#[doc = $later:tt])*
            )*
        ])*]
    ) => {
        $crate::$next! {
            $($state)*
            docs: [$([$(#[doc = $doc])* $($(#[doc($($hint)*)])? $(#[doc = $later])*)* ~])*],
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
        [$([$(#[$name:ident $(:: $path:ident)* $(($($argument:tt)*))? $(= $value:expr)?])*])*]
    ) => {
        $crate::__attributes! {
            @values $then $column
            [$([$($(#[$name = $value])?)*])*] [$([$([$(= $value)? $name $(:: $path)* $(($($argument)*))?])*])*]
        }
    };
    (
        @values $then:tt $column:tt
        [$([$(#[doc = $doc:tt])* $(#[deprecated = $note:tt] $(#[doc = $later:tt])*)?])*]
        [$([$([= $skipped:tt $key:tt])* $([$name:ident $($detail:tt)*] $([= $also:tt $named:tt])*)*])*]
    ) => {
        $crate::__search_attributes! {
            $then [] $({ $(#[doc = $doc])* $(#[deprecated = $note] $(#[doc = $later])*)? } $([$name $($detail)*])*)*
        }
    };

    // 3. An attribute is a `$meta` from a user's macro, or a `name = value` that is not known.
    // Everything is searched, and the docs stay where they were written.
    (@$stage:ident $then:tt [$([$(# $attr:tt)*])*] $($unused:tt)*) => {
        $crate::__search_attributes! { $then [] $({} $($attr)*)* }
    };
}

/// Defines `__search_attributes`, with an arm for each distance to the next find.
macro_rules! define_search {
    ($d:tt strides: [$([$($entry:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes `{ kept } [attribute].. { kept } [attribute]..`; marks the wanted ones with `#`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __search_attributes {
            $(
                (
                    $then:tt [$d($seen:tt)*] $($d $entry:tt)*
                    [
                        $d(cfg $cfg:tt)? $d(allow $allow:tt)? $d(repr $repr:tt)? $d(deprecated $d($note:tt)*)?
                    ] $d($rest:tt)*
                ) => {
                    $crate::__search_attributes! {
                        $then
                        [
                            $d($seen)* $($d $entry)* (
                                #[$d(cfg $cfg)? $d(allow $allow)? $d(repr $repr)? $d(deprecated $d($note)*)?]
                            )
                        ]
                        $d($rest)*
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
    define_search! { $ }
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7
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
