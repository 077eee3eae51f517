//! `@ToString.Include`, `.Exclude` and `.Mask`: what is written for each field.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@ToString.Include`.
    __text_include_options {
        values: { name: literal },
        functions: { rank, with },
    }
}

/// Takes the marks on a list of fields, and the annotations that would read them; reports the
/// marks that are idle, in conflict or malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_text_marks {
    (
        derived: $derived:tt, on_type: $on_type:tt, builders: $builders:tt, places: $places:tt, hidden: $hidden:tt,
        include: [$([])*], exclude: [$([])*], mask: [$([])*]
    ) => {};
    (
        derived: { bounded: $bounded:tt }, on_type: [$((none) $($else:tt)*)?], builders: $builders:tt,
        places: $places:tt, hidden: $hidden:tt, include: $include:tt, exclude: $exclude:tt, mask: $mask:tt
    ) => {
        $crate::__idle! { places: $places, [ToString Include]: $include, reason: ["without `@ToString` on the type"] }
        // A builder's `Debug` reads these two.
        $crate::__if_empty! {
            $builders {
                $crate::__idle! {
                    places: $places, [ToString Exclude]: $exclude, [ToString Mask]: $mask,
                    reason: ["without `@ToString` on the type"]
                }
            }
        }
    };
    (
        derived: $derived:tt, on_type: $on_type:tt, builders: $builders:tt, places: [$($place:tt)*], hidden: $hidden:tt,
        include: [$([$($options:tt)?])*], exclude: $exclude:tt, mask: [$($mask:tt)*]
    ) => {
        $($($crate::__text_include_options! {
            then: [__check_text_marks @masked $place $mask], at: [$place [ToString Include]], $options
        })?)*
        $crate::__conflict! {
            places: [$($place)*], [ToString Exclude]: $exclude, [ToString Include]: [$([$($options)?])*],
            remedy: "keep one"
        }
        $crate::__conflict! {
            places: [$($place)*], [ToString Exclude]: $exclude, [ToString Mask]: [$($mask)*], remedy: "keep one"
        }
        $crate::__conflict! {
            places: [$($place)*], "`@Transient` or `lazy`": $hidden, [ToString Include]: [$([$($options)?])*],
            remedy: "such a field has no place in text"
        }
    };
    (@masked $place:tt [()] name: $name:tt, rank: $rank:tt, with: $with:tt,) => {
        $crate::__ignored! { [$place [ToString Include]] "beside `@ToString.Mask`", with: $with }
    };
    (@masked $($shown:tt)*) => {};
}

/// Takes a list of fields with their marks; gives the statements that write them to `out`.
#[doc(hidden)]
#[macro_export]
macro_rules! __text_fields {
    // No field is marked.
    (
        {
            source: borrowed,
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*],
            hidden: [$([])*], include: [$([])*], exclude: [$([])*], mask: [$([])*], parent: [$([])*]
        }
        style: $style:ident, self: $self:ident, out: $out:ident, policy: [all], call_super: $call_super:tt,
    ) => {
        $crate::__write_fields! {
            $style $out $($ty [field ::core::stringify!($member)] cfg: $cfg, values: &$self.$member);*
        }
    };
    // Only `call_super` and `@ToString.Include` show the parent, unless it is taken `as_field`.
    (
        {
            source: $source:tt, fields: [$($field:tt)*], hidden: [$([$($hidden:tt)*])*],
            include: [$([$($include:tt)?])*], exclude: [$([$($exclude:tt)?])*], mask: [$($mask:tt)*],
            parent: [$([$($parent:tt)?])*]
        }
        style: $style:ident, self: $self:ident, out: $out:ident, policy: $policy:tt, call_super: $call_super:tt,
    ) => {
        $crate::__text_fields! {
            @parent $call_super [$($($include)?)*] { $style $self $out $source } $policy
            $([$($parent)?] { $field [$($include)?] $mask [$($hidden)* $($exclude)?] };)*
        }
    };

    (@parent [as_field] $includes:tt $job:tt $policy:tt $($parent:tt $row:tt;)*) => {
        $crate::__text_fields! { @ranked $includes $job $policy $($row)* }
    };
    (@parent $call_super:tt $includes:tt $job:tt $policy:tt $($([] $row:tt)? $([$options:tt] $parent:tt)?;)*) => {
        $($($crate::__text_fields! { @super $call_super $job $policy $parent })?)*
        $crate::__text_fields! { @ranked $includes $job $policy $($($row)?)* }
    };
    (@super [] $job:tt $policy:tt { $field:tt [] $($marks:tt)* }) => {};
    (
        @super $call_super:tt { $($job:tt)* } $policy:tt
        { { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } [$(($($option:tt)*))?] $mask:tt $excluded:tt }
    ) => {
        $crate::__selected! {
            $policy $member [()] $excluded {
                $crate::__text_include_options! {
                    then: [__text_fields @as_super { $($job)* $ty } $member $cfg $mask], at: [[] []],
                    ($($($option)*)?)
                }
            }
        }
    };
    (@as_super $job:tt $member:tt $cfg:tt $mask:tt name: [], rank: $rank:tt, with: $with:tt,) => {
        $crate::__text_fields! { @value $job $member $cfg [labelled "super"] $mask $with }
    };
    (@as_super $job:tt $member:tt $cfg:tt $mask:tt name: [$label:tt], rank: $rank:tt, with: $with:tt,) => {
        $crate::__text_fields! { @value $job $member $cfg [labelled $label] $mask $with }
    };

    // A macro cannot sort, so with ranks the fields are gone through once for each rank.
    (@ranked [$(($($(name = $name:tt)? $(with = $with:expr)?),+))*] $job:tt $policy:tt $($row:tt)*) => {
        $($crate::__text_fields! { @select $job [] $policy $row })*
    };
    (@ranked $includes:tt $job:tt $policy:tt $($row:tt)*) => {
        let mut __ranks = $crate::__private::text::Ranks::new();
        while __ranks.descend() {
            $($crate::__text_fields! { @select $job [__ranks] $policy $row })*
        }
    };
    (
        @select { $($job:tt)* } $ranks:tt $policy:tt
        {
            { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt }
            [$(($($option:tt)*))?] [$($mask:tt)?] $excluded:tt
        }
    ) => {
        $crate::__selected! {
            $policy $member [$(($($option)*))? $($mask)?] $excluded {
                $crate::__text_include_options! {
                    then: [__text_fields @rank $ranks { $($job)* $ty } $member $cfg [$($mask)?]], at: [[] []],
                    ($($($option)*)?)
                }
            }
        }
    };
    (@rank [] $job:tt $member:tt $cfg:tt $mask:tt name: $label:tt, rank: $rank:tt, with: $with:tt,) => {
        $crate::__text_fields! { @label $job $member $cfg $label $mask $with }
    };
    (@rank $ranks:tt $job:tt $member:tt $cfg:tt $mask:tt name: $label:tt, rank: [], with: $with:tt,) => {
        $crate::__text_fields! { @rank $ranks $job $member $cfg $mask name: $label, rank: [[closure 0]], with: $with, }
    };
    (
        @rank [$ranks:ident] $job:tt $member:tt [$($cfg:tt)*] $mask:tt
        name: $label:tt, rank: [[$kind:ident $rank:expr]], with: $with:tt,
    ) => {
        $($cfg)*
        if $ranks.is_at($rank) {
            $crate::__text_fields! { @label $job $member [] $label $mask $with }
        }
    };

    // In a builder `Self` is not the type, so `with` cannot be called. It may be there to redact.
    (@label { $style:ident $self:ident $out:ident slot $ty:tt } $member:tt $cfg:tt $label:tt $mask:tt [$with:tt]) => {
        $crate::__text_fields! { @label { $style $self $out slot $ty } $member $cfg $label [()] [] }
    };
    (@label $job:tt $member:tt $cfg:tt [] $mask:tt $with:tt) => {
        $crate::__text_fields! { @value $job $member $cfg [field ::core::stringify!($member)] $mask $with }
    };
    (@label $job:tt $member:tt $cfg:tt [$label:tt] $mask:tt $with:tt) => {
        $crate::__text_fields! { @value $job $member $cfg [renamed $label] $mask $with }
    };
    (@value { $style:ident $self:ident $out:ident $source:tt $ty:tt } $member:tt $cfg:tt $label:tt [()] $with:tt) => {
        $crate::__reach! {
            then: [__text_fields @write $style $out $ty $label [()] []], $source $member $cfg [$self __secret]
        }
    };
    (@value { $style:ident $self:ident $out:ident $source:tt $ty:tt } $member:tt $cfg:tt $label:tt [] []) => {
        $crate::__reach! { then: [__write_fields $style $out $ty $label], $source $member $cfg [$self __value] }
    };
    (@value { $style:ident $self:ident $out:ident $source:tt $ty:tt } $member:tt $cfg:tt $label:tt [] $with:tt) => {
        $crate::__reach! {
            then: [__text_fields @write $style $out $ty $label [] $with], $source $member $cfg [$self __value]
        }
    };

    (
        @write $style:ident $out:ident $ty:tt [$how:ident $label:expr] [()] $with:tt
        cfg: [$($cfg:tt)*], values: $value:expr
    ) => {
        $($cfg)* $out.$how($label, &$crate::__private::show::mask($value));
    };
    (
        @write $style:ident $out:ident $ty:tt [$how:ident $label:expr] [] [[path $($with:tt)*]]
        cfg: [$($cfg:tt)*], values: $value:expr
    ) => {
        $($cfg)* $out.$how($label, &$crate::__private::show::with($value, $($with)*));
    };
    (@write $style:ident $out:ident $ty:tt $label:tt [] [$with:tt] cfg: $cfg:tt, values: $value:expr) => {
        $crate::__write_fields! { display $out (()) $label cfg: $cfg, values: &$crate::__call!($with $value) }
    };
}

/// Takes a style, a writer, and for each field its type, `[method label]` and a reference to it; gives the statements.
/// The type is named only so that an error underlines it.
#[doc(hidden)]
#[macro_export]
macro_rules! __write_fields {
    (display $out:ident $(($($ty:tt)*) [$how:ident $label:expr] cfg: [$($cfg:tt)*], values: $value:expr);*) => {$(
        $($cfg)* $out.$how($label, &$crate::__private::familiar::display($value).__search().shown::<$($ty)*>());
    )*};
    (debug $out:ident $(($($ty:tt)*) [$how:ident $label:expr] cfg: [$($cfg:tt)*], values: $value:expr);*) => {$(
        $($cfg)* $out.$how($label, &$crate::__private::style::debug($value).shown::<$($ty)*>());
    )*};
}
