//! The columns of a list of fields: a struct's, a variant's, or a function's parameters.

/// Takes `{ named }` or `(tuple)` fields, the attributes of their owner, and the macro that sorts
/// their annotations. Gives
///
/// - `owner: { cfg: [..], lints: [..], reprs: [..] }`,
/// - `marks: { .. }`, the sorter's columns,
/// - `written: { attrs, vis, names, types }`, from which the fields are declared again,
/// - the columns `fields`, `docs`, `places`, `inits` and `spelling`,
/// - `sifted`, the attributes of the owner and the fields, as `__attributes` gives them.
///
/// With the place `[]` nothing is reported.
///
/// ```text
/// __fields -> @name (a tuple's fields are numbered) -> __attributes -> @record -> sorter -> @finish
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __columns {
    (then: $then:tt, place: $place:tt, attrs: $attrs:tt, sorter: $sorter:ident, $body:tt) => {
        $crate::__fields! {
            then: [__columns @name { $then $place $attrs $sorter }], place: $place, sorter: $sorter, raw: $body,
            $body
        }
    };

    // The owner's attributes go through as the first row.
    (
        @name { $then:tt $place:tt $owner:tt $sorter:ident } attrs: [$($attrs:tt)*], annotations: $annotations:tt,
        vis: $vis:tt, names: [$([$name:ident $($else:tt)?])*], $($rest:tt)*
    ) => {
        $crate::__attributes! {
            then: [
                __columns @record { $then $sorter } { [$($attrs)*] $annotations $vis $($rest)* }
                [$($place $name $name)*]
            ],
            [$owner $($attrs)*]
        }
    };
    (
        @name { $then:tt $place:tt $($job:tt)* } attrs: $attrs:tt, annotations: $annotations:tt,
        vis: $vis:tt, names: $unnamed:tt, $($rest:tt)*
    ) => {
        $crate::__number_and_name! {
            then: [__columns @numbered { $then $place $($job)* } { $attrs $annotations $vis $($rest)* }],
            place: $place, $unnamed
        }
    };
    (
        @numbered { $then:tt $place:tt $owner:tt $sorter:ident } { [$($attrs:tt)*] $($parsed:tt)* }
        indices: [$($member:tt)*], names: [$($name:tt)*],
    ) => {
        $crate::__attributes! {
            then: [__columns @record { $then $sorter } { [$($attrs)*] $($parsed)* } [$($place $name $member)*]],
            [$owner $($attrs)*]
        }
    };

    (
        @record { $then:tt $sorter:ident }
        {
            $attrs:tt [$([$(@[$annotation:tt $($sub:tt)?] $options:tt)*])*] $vis:tt types: [$($ty:tt)*],
            inits: $inits:tt, spelling: $spelling:tt,
        }
        [$([$({ $($of_owner:tt)* } $item:tt $($variant:tt)?)?] $name:tt $member:tt)*]
        docs: [$owner_docs:tt $([$(~ $($undocumented:lifetime)?)? $(# $doc:tt $(~)?)*])*],
        cfgs: [[$($owner_cfg:tt)*] $([$($cfg:tt)*])*],
        deprecations: [[$(# $owner_deprecation:tt)*] $([$(# $deprecation:tt)*])*],
        allows: [[$($owner_allow:tt)*] $([$($allow:tt)*])*],
        reprs: [$reprs:tt $($no_repr:tt)*], sifted: $sifted:tt,
    ) => {
        $crate::$sorter! {
            then: [
                __columns @finish $then
                { [$(#[cfg $owner_cfg])*] [$($owner_allow)*] [$($owner_deprecation)* $($($deprecation)*)*] $reprs }
                {
                    written: { attrs: $attrs, vis: $vis, names: [$($name)*], types: [$($ty)*] },
                    fields: [$({
                        $name $member $ty [$(#[cfg $cfg])*]
                        [
                            $(# $doc)* $(#[doc = " Accesses the field."] $($undocumented)?)?
                            $(#[cfg $cfg])* $(# $deprecation)* $($allow)*
                        ]
                    })*],
                    docs: [$([$(# $doc)*])*],
                    places: [$([{ $([$annotation $($sub)?])* $($($of_owner)*)? } $($item $($variant)? $member)?])*],
                    inits: $inits, spelling: $spelling, sifted: $sifted,
                }
            ],
            places: [$([{ $([$annotation $($sub)?])* $($($of_owner)*)? } $($item $($variant)? $member)?])*],
            annotations: [$([$(@$annotation $(.$sub)?: $options)*])*]
        }
    };
    // Generated code uses what is deprecated.
    (
        @finish [$next:ident $($state:tt)*]
        { $cfg:tt [$($allow:tt)*] [$([$($note:tt)*] $($deprecated:lifetime)? $([$($more:tt)*])*)?] $reprs:tt }
        { $($columns:tt)* } $($marks:tt)*
    ) => {
        $crate::$next! {
            $($state)*
            owner: { cfg: $cfg, lints: [$($allow)* $(#[allow(deprecated)] $($deprecated)?)?], reprs: $reprs },
            marks: { $($marks)* }, $($columns)*
        }
    };
}
