//! `@Builder` and `@SuperBuilder` on a struct.

use crate::parse::options;

options! {
    $
    /// Reads the options of a struct's builder.
    __builder_options {
        visibility: vis,
        words: { dynamic: dynamic, to_builder: to_builder },
        values: { name: ident, builder_method: ident, build_method: ident },
        lists: { derive },
    }
}

/// Takes a struct's model; gives its builder.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_builder {
    (
        {
            builder: [], super_builder: [], singular: $singular:tt, rename: $rename:tt,
            default: $default:tt, exclude: $exclude:tt, non_null: $non_null:tt
        }
        parent: $parent:tt, place: $place:tt, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt,
        guard: $guard:tt, text: $text:tt, types: $types:tt, places: $places:tt, columns: $columns:tt
    ) => {
        $crate::__idle! {
            places: $places, [Singular]: $singular, [Builder Setter]: $rename, [Builder Default]: $default,
            [Builder Exclude]: $exclude, reason: ["without `@Builder` on the type"]
        }
    };
    // To `@Builder`, a parent is a field like any other.
    (
        { builder: [$options:tt], super_builder: [], $($marks:tt)* }
        parent: [$($parent:tt $($row:lifetime)?)*], $($rest:tt)*
    ) => {
        $crate::__struct_builder! {
            @rows [Builder] $options { $($marks)*, parent: [$([$($row)?])*] } $($rest)*
        }
    };
    (
        { builder: $both:tt, super_builder: [$options:tt], $($marks:tt)* }
        parent: $parent:tt, place: $place:tt, $($rest:tt)*
    ) => {
        $crate::__conflict! {
            places: [$place], [Builder]: [$both], [SuperBuilder]: [[$options]],
            remedy: "keep `@SuperBuilder`, which takes the same options"
        }
        $crate::__struct_builder! {
            @rows [SuperBuilder] $options { $($marks)*, parent: $parent } place: $place, $($rest)*
        }
    };
    (
        @rows $annotation:tt $options:tt $marks:tt
        place: $place:tt, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt,
        text: $text:tt, types: $types:tt, places: $places:tt,
        columns: { fields: $fields:tt, inputs: $inputs:tt, outer: $outer:tt, inits: $inits:tt, hidden: $hidden:tt }
    ) => {
        $crate::__check_builder_marks! { $shape $marks $places $hidden }
        $crate::__builder_rows! {
            then: [
                __struct_builder @read $annotation $options
                place: $place, ty: $ty, vis: $vis, this: $this, guard: $guard, types: $types, hidden: $hidden,
                text: $text,
            ],
            place: $place, places: $places,
            columns: { fields: $fields, inputs: $inputs, outer: $outer, inits: $inits, hidden: $hidden }, marks: $marks
        }
    };

    (@read $annotation:tt $options:tt place: $place:tt, $($job:tt)*) => {
        $crate::__builder_options! {
            then: [__struct_builder @start { place: $place, $($job)* }], at: [$place $annotation], $options
        }
    };
    (
        @start {
            place: [$of_type:tt $name:ident], ty: $ty:tt, vis: $vis:tt,
            this: { ty: $same:tt, generics: { lifetimes: [], params: [], $($more:tt)* }, where: [], lints: [] },
            guard: [], types: $types:tt, hidden: $hidden:tt, text: $text:tt, slots: $slots:tt, optional: [],
            required: [$({ $field:tt $member:tt $input:tt [] $attrs:tt ([] [] [] [] $($unused:tt)*) })+],
        }
        vis: [], dynamic: [dynamic], to_builder: [], name: [], builder_method: [], build_method: [], derive: [],
    ) => {
        $crate::__bare_builder! { $name $vis $slots }
    };
    (
        @start {
            place: [$of_type:tt $name:ident], ty: $ty:tt, vis: $vis:tt, this: $this:tt, guard: $guard:tt,
            types: $types:tt, hidden: $hidden:tt, text: $text:tt,
            slots: $slots:tt, optional: $optional:tt, required: $required:tt,
        }
        vis: [$($given:tt)?], dynamic: $dynamic:tt, to_builder: [$($to_builder:ident)?], name: [$($builder:ident)?],
        builder_method: [$($start:ident)?], build_method: [$($finish:ident)?], derive: [$($derive:tt)?],
    ) => {
        $crate::__builder! {
            {
                named: [$($builder)?], place: [$of_type $name],
                then: [
                    __builder_ends $name $guard $dynamic [$($start)? builder] [$($finish)? build]
                    [$($to_builder $types $hidden)?]
                ],
                name: [$($builder)? __Builder], vis: [$($given)? $vis],
                derive: [$({ $derive $text $hidden })?], host: $ty, receiver: [], this: $this,
                slots: $slots, optional: $optional
            }
            dynamic: $dynamic, required: $required,
        }
    };
}

/// Takes the builder's marks on a list of fields; reports those in conflict.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_builder_marks {
    (named { singular: [$([])*], rename: [$([])*], $($more:tt)* } $($columns:tt)*) => {};
    (
        $shape:ident {
            singular: $singular:tt, rename: $rename:tt, default: $default:tt, exclude: $exclude:tt, $($more:tt)*
        }
        $places:tt $hidden:tt
    ) => {
        $crate::__conflict! { places: $places, [Builder Exclude]: $exclude, [Singular]: $singular, remedy: "keep one" }
        $crate::__conflict! {
            places: $places, [Builder Exclude]: $exclude, [Builder Setter]: $rename, remedy: "keep one"
        }
        $crate::__conflict! {
            places: $places, "`@Transient` or `lazy`": $hidden, [Singular]: $singular,
            remedy: "such a field has no builder method"
        }
        $crate::__conflict! {
            places: $places, "`@Transient` or `lazy`": $hidden, [Builder Setter]: $rename,
            remedy: "such a field has no builder method"
        }
        $crate::__check_builder_marks! { @names $shape $places $rename $exclude $hidden }
    };
    (@names tuple [$($place:tt)*] [$([$($rename:tt)?])*] [$([$($exclude:tt)?])*] [$([$($hidden:tt)*])*]) => {
        $($crate::__if_empty! {
            [[$($rename)? $($exclude)? $($hidden)*]] {
                $crate::__error! {
                    at [Builder], $place
                    "a tuple's field has no name to give its builder method; add `@Builder.Setter(name = ..)`"
                }
            }
        })*
    };
    (@names $($named:tt)*) => {};
}
