//! A builder's fields, in the three lists that its parts read.
//!
//! - `slots` has every field in order, as a record whose type holds outside the owner's `impl`.
//! - `required` and `optional` have a row for each field. A row is a record whose type is what the
//!   setter takes, and which may end with `(via kind rename non_null outer init place)`.
//!
//! An optional row is followed by `[number]`, and in a checked builder a required one by its cell.

/// Takes a builder's columns and marks; gives `slots`, `optional` and `required`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_rows {
    (
        then: [$($then:tt)*], place: $place:tt, places: [$($field_place:tt)*],
        columns: {
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*], inputs: [$({ $input:tt $via:tt })*],
            outer: [$($outer:tt)*], inits: [$([$($init:expr)?])*], hidden: [$([$($hidden:tt)*])*]
        },
        marks: {
            singular: [$([$($singular:tt)?])*], rename: [$($rename:tt)*], default: [$([$($default:tt)?])*],
            exclude: [$([$($exclude:tt)?])*], non_null: [$($non_null:tt)*], parent: [$([$($parent:tt)?])*]
        }
    ) => {
        $crate::__check_builder_options! { [$([$($singular)?])*] [$($rename)*] [$($field_place)*] }
        $crate::__builder_rows! {
            @partition $place [$($then)* slots: [$({ $name $member $outer $cfg $attrs })*],]
            $(
                [$($init)? $($hidden)* $($singular)? $($default)? $($exclude)?]
                {
                    $name $member $input $cfg $attrs
                    (
                        $via [$(closed $hidden)* $(closed $exclude)? $(singular $singular)? $(parent $parent)?]
                        $rename $non_null $outer [$($init)?] $field_place
                    )
                };
            )*
        }
    };
    (@partition $place:tt [$next:ident $($state:tt)*] $([] $required:tt;)*) => {
        $crate::$next! { $($state)* optional: [], required: [$($required)*], }
    };
    (@partition $place:tt $then:tt $($([] $required:tt)? $([$($mark:tt)+] $optional:tt)? ;)*) => {
        $crate::__number! {
            then: [__builder_rows @numbered $then [$($($required)?)*] [$($($optional)?)*]],
            place: $place, indices: [$($([$($mark)+])?)*]
        }
    };
    (@numbered [$next:ident $($state:tt)*] $required:tt [$($optional:tt)*] indices: [$($index:tt)*],) => {
        $crate::$next! { $($state)* optional: [$($optional [$index])*], required: $required, }
    };
}

/// Takes the columns of `@Singular` and `@Builder.Setter`, and the places; reports their wrong options. The methods
/// read them again inside an `impl`, where an error could not point.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_builder_options {
    ([$([$($singular:tt)?])*] [$([$($rename:tt)?])*] [$($place:tt)*]) => {$(
        $($crate::__check_builder_options! { @singular $place $singular })?
        $($crate::__builder_setter_options! { then: [__discard], at: [$place [Builder Setter]], $rename })?
    )*};
    (@singular $place:tt ($one:ident $(, $($option:tt)*)?)) => {
        $crate::__singular_options! { then: [__discard], at: [$place [Singular]], ($($($option)*)?) }
    };
    (@singular $place:tt $nameless:tt) => {
        $crate::__error! {
            $place [Singular] " needs the name of one item, which a macro cannot work out; write it first, as in "
            "`@Singular(tag)`, or run `cargo lombok fix`"
        }
    };
}
