//! Picks out the attributes that generated code must share with what it was generated from.
//!
//! ```text
//! @shapes -> @apart -> __sift -> @sifted -> @join
//! ```
//!
//! The matcher copies all it has bound whenever two ways on are open at once, so sifting takes quadratic time.
//! Lines of docs are many, and are therefore set apart first, by their shape.

/// Takes a column of attribute lists. Gives these columns:
///
/// - `docs`, whose cells end with `~`; `deprecations`; and `allows`, which has each `expect` too;
/// - `cfgs`, whose cells hold the predicates;
/// - `reprs`, whose cells hold the entries, as `__sift` calls them.
///
/// Then comes `sifted: none` if there are only docs, and else `{ unseen column }`, as `__sift` gives them.
#[doc(hidden)]
#[macro_export]
macro_rules! __attributes {
    (then: [$next:ident $($state:tt)*], [$([$(#[doc = $doc:tt])*] $($row:lifetime)?)*]) => {
        $crate::$next! {
            $($state)*
            docs: [$([$(#[doc = $doc])* ~])*], cfgs: [$([$($row)?])*], deprecations: [$([$($row)?])*],
            allows: [$([$($row)?])*], reprs: [$([$($row)?])*], sifted: none,
        }
    };
    (then: $then:tt, $column:tt) => { $crate::__attributes! { @shapes $then $column $column } };

    (
        @shapes $then:tt [$([$(# $attr:tt)*])*]
        [$([$(#[$first:tt $(:: $path:ident)* $(($($list:tt)*))? $(= $value:expr $(; $valued:lifetime)?)?])*])*]
    ) => {
        $crate::__attributes! {
            @apart $then [$([$(# $attr)*])*] [$([$($(#[$first = $value])?)*])*]
            [$([$([$(= $($valued)?)? ~] $attr;)*])*]
        }
    };
    (
        @apart $then:tt $column:tt [$([$(#[doc = $doc:tt])*])*]
        [$([$($([~] $attr:tt)? $([= ~] $line:tt)?;)*])*]
    ) => {
        $crate::__sift! {
            @tag {
                ($) [__attributes @sifted [__attributes @join $then $column [$([$(#[doc = $doc])*])*]]]
                [doc cfg allow expect deprecated repr derive serde serde_as serde_with]
                [non_exhaustive must_use default rustfmt]
            }
            [$([$($($attr { [] $attr })?)*])*]
        }
    };
    // Something else has that shape, so nothing is set apart.
    (@shapes $then:tt $column:tt $($parts:tt)*) => { $crate::__attributes! { @together $then $column } };
    (@apart $then:tt $column:tt $($parts:tt)*) => { $crate::__attributes! { @together $then $column } };
    (@together $then:tt [$([$(# $attr:tt)*] $($row:lifetime)?)*]) => {
        $crate::__attributes! { @apart $then [] [$([$($row)?])*] [$([$([~] $attr;)*])*] }
    };

    // An attribute under a condition keeps it. A `cfg` under one holds also where the condition does not.
    (
        @sifted [$next:ident $($state:tt)*] unseen: $unseen:tt,
        sifted: [$([$(
            $(doc { $([] $doc:tt)? $([$($doc_if:tt)+] [$($maybe_doc:tt)*])? })?
            $(cfg { $([] [cfg $cfg:tt])? $([$($cfg_if:tt)+] [cfg $maybe_cfg:tt])? })?
            $(allow { $([] [allow $allow:tt])? $([$($allow_if:tt)+] [allow $maybe_allow:tt])? })?
            $(expect { $([] [expect $expect:tt])? $([$($expect_if:tt)+] [expect $maybe_expect:tt])? })?
            $(deprecated { $([] $deprecation:tt)? $([$($old_if:tt)+] [$($maybe_old:tt)*])? })?
            $(repr $repr:tt)? $(derive $a:tt)? $(serde $b:tt)? $(serde_as $c:tt)? $(serde_with $d:tt)? $(other $e:tt)? ;
        )*])*],
        again: $column:tt,
    ) => {
        $crate::$next! {
            $($state)*
            docs: [$([$($($(# $doc)? $(#[cfg_attr(all($(all $doc_if),+), $($maybe_doc)*)])?)?)* ~])*],
            cfgs: [$([$($($($cfg)? $((any(not(all($(all $cfg_if),+)), all $maybe_cfg)))?)?)*])*],
            deprecations: [$([$($($(# $deprecation)? $(#[cfg_attr(all($(all $old_if),+), $($maybe_old)*)])?)?)*])*],
            allows: [$([$(
                $($(#[allow $allow])? $(#[cfg_attr(all($(all $allow_if),+), allow $maybe_allow)])?)?
                $($(#[allow $expect])? $(#[cfg_attr(all($(all $expect_if),+), allow $maybe_expect)])?)?
            )*])*],
            reprs: [$([$($($repr)?)*])*], sifted: { $unseen $column },
        }
    };
    // One is malformed, which the compiler reports.
    (
        @sifted [__attributes @join $then:tt $($docs:tt)*] unseen: $unseen:tt,
        sifted: [$($row:tt $($none:lifetime)?)*], $($again:tt)*
    ) => {
        $crate::__attributes! { then: $then, [$([$($none)?])*] }
    };

    (
        @join [$next:ident $($state:tt)*] $column:tt [$([$(# $line:tt)*])*]
        docs: [$([$(#[doc($($hint:tt)*)])* ~])*], cfgs: $cfgs:tt, deprecations: $deprecations:tt, allows: $allows:tt,
        reprs: $reprs:tt, sifted: { $unseen:tt [$([$($sifted:tt)*])*] },
    ) => {
        $crate::$next! {
            $($state)* docs: [$([$(# $line)* $(#[doc($($hint)*)])* ~])*], cfgs: $cfgs, deprecations: $deprecations,
            allows: $allows, reprs: $reprs, sifted: { $unseen [$([$(doc { [] $line };)* $($sifted)*])*] },
        }
    };
    (@join [$next:ident $($state:tt)*] [] $lines:tt $($columns:tt)*) => { $crate::$next! { $($state)* $($columns)* } };
    // Some lines have a condition, and must keep their place among the others.
    (@join $then:tt $column:tt $($parts:tt)*) => { $crate::__attributes! { @together $then $column } };
}
