//! The columns of a list of fields: a struct's, a variant's, or a function's parameters.

/// Takes `{ named }` or `(tuple)` fields, the attributes of their owner, and the macro that sorts
/// their annotations. Gives
///
/// - `owner: { cfg: [..], lints: [..], reprs: [..] }`,
/// - `marks: { .. }`, the sorter's columns,
/// - `written: { attrs, vis, names, types }`, from which the fields are declared again,
/// - the columns `fields`, `places`, `inits` and `spelling`,
/// - `marked`, which is empty if no field has an annotation.
///
/// With the place `[]` nothing is reported.
#[doc(hidden)]
#[macro_export]
macro_rules! __columns {
    (then: $then:tt, place: $place:tt, attrs: $attrs:tt, sorter: $sorter:ident, $body:tt) => {
        $crate::__fields! {
            then: [__columns @name { $then $place $attrs $sorter }], place: $place, raw: $body, $body
        }
    };

    (
        @name $job:tt attrs: $attrs:tt, annotations: $annotations:tt, vis: $vis:tt,
        names: [$([$name:ident $($scope:tt)?])*], $($rest:tt)*
    ) => {
        $crate::__columns! {
            @sift $job { $attrs $annotations $vis $($rest)* } indices: [$($name)*], names: [$($name)*],
        }
    };
    (
        @name { $then:tt $place:tt $($job:tt)* } attrs: $attrs:tt, annotations: $annotations:tt,
        vis: $vis:tt, names: $unnamed:tt, $($rest:tt)*
    ) => {
        $crate::__number! {
            then: [
                __columns @bind $place $unnamed
                { $then $place $($job)* } { $attrs $annotations $vis $($rest)* }
            ],
            place: $place, indices: $unnamed
        }
    };
    (@bind $place:tt $unnamed:tt $($state:tt)*) => {
        $crate::__number! { then: [__columns @sift $($state)*], place: $place, names: $unnamed }
    };

    // The owner's attributes go through as the first row.
    (
        @sift { $then:tt $place:tt $owner:tt $sorter:ident } { [$($attrs:tt)*] $($parsed:tt)* }
        indices: $members:tt, names: $names:tt,
    ) => {
        $crate::__attributes! {
            then: [__columns @place $place $members { $then $sorter } { [$($attrs)*] $($parsed)* } $names],
            [$owner $($attrs)*]
        }
    };
    (@place [] [$($member:tt)*] $($state:tt)*) => {
        $crate::__columns! { @record [$([] $member)*] $($state)* }
    };
    (@place [$item:tt] [$($member:tt)*] $($state:tt)*) => {
        $crate::__columns! { @record [$([$item $member] $member)*] $($state)* }
    };
    (@place [$item:tt $variant:tt] [$($member:tt)*] $($state:tt)*) => {
        $crate::__columns! { @record [$([$item $variant $member] $member)*] $($state)* }
    };

    (
        @record [$($place:tt $member:tt)*] { $then:tt $sorter:ident }
        { $attrs:tt [$([$($annotation:tt)*])*] $vis:tt types: [$($ty:tt)*], inits: $inits:tt, spelling: $spelling:tt, }
        [$($name:tt)*]
        docs: [$owner_docs:tt $([$($(# $doc:tt)+ ~)? $(~ $($undocumented:lifetime)?)?])*],
        cfgs: [[$($owner_cfg:tt)*] $([$($cfg:tt)*])*],
        deprecations: [[$(# $owner_deprecation:tt)*] $([$(# $deprecation:tt)*])*],
        allows: [[$($owner_allow:tt)*] $([$($allow:tt)*])*],
        reprs: [$reprs:tt $($no_repr:tt)*],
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
                            $($(# $doc)+)? $(#[doc = " Accesses the field."] $($undocumented)?)?
                            $(#[cfg $cfg])* $(# $deprecation)* $($allow)*
                        ]
                    })*],
                    places: [$($place)*], inits: $inits, spelling: $spelling, marked: [$($($annotation)*)*],
                }
            ],
            places: [$($place)*], annotations: [$([$($annotation)*])*]
        }
    };
    (
        @finish [$next:ident $($state:tt)*]
        { $cfg:tt [$($allow:tt)*] [$([$($note:tt)*] $($deprecated:lifetime)?)?] $reprs:tt }
        { $($columns:tt)* } $($marks:tt)*
    ) => {
        $crate::$next! {
            $($state)*
            owner: { cfg: $cfg, lints: [$($allow)* $(#[allow(deprecated)] $($deprecated)?)?], reprs: $reprs },
            marks: { $($marks)* }, $($columns)*
        }
    };
    (@finish $then:tt { $cfg:tt $allows:tt [$first:tt $($more:tt)+] $reprs:tt } $($rest:tt)*) => {
        $crate::__columns! { @finish $then { $cfg $allows [$first] $reprs } $($rest)* }
    };
}
