//! `@Builder` and `@SuperBuilder` on a struct.

use crate::parse::options;

options! {
    $
    /// Reads the options of a struct's builder.
    __builder_options {
        visibility: vis,
        words: { dynamic: dynamic, mutable: mutable, to_builder: to_builder, into: into, strip: strip_option },
        values: { name: ident, builder_method: ident, build_method: ident, error: ty },
        lists: { derive, on_builder, on_build, on_to_builder },
    }
}

/// Takes a struct's model; gives its builder.
///
/// ```text
/// __builder_options -> (__default_source -> @every -> @from) -> @start -> __spelling
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_builder {
    (
        {
            builder: [], super_builder: [], every: $every:tt, singular: $singular:tt, rename: $rename:tt,
            default: $default:tt, exclude: $exclude:tt, non_null: $non_null:tt
        }
        parent: $parent:tt, place: $place:tt, places: $places:tt, $($rest:tt)*
    ) => {
        $crate::__idle! {
            places: $places, [Singular]: $singular, [Builder Setter]: $rename, [Builder Default]: $default,
            [Builder Exclude]: $exclude, reason: ["without `@Builder` on the type"]
        }
        $crate::__idle! { places: [$place], [Builder Default]: [$every], reason: ["without `@Builder` on the type"] }
    };
    // To `@Builder`, a parent is a field like any other.
    (
        { builder: [$options:tt], super_builder: [], every: $every:tt, $($marks:tt)* }
        parent: [$($parent:tt $($row:lifetime)?)*], place: $place:tt, $($rest:tt)*
    ) => {
        $crate::__builder_options! {
            then: [
                __struct_builder @start every: $every, from: [], [Builder] $place
                { $($marks)*, parent: [$([$($row)?])*] } { $($rest)* }
            ],
            at: [$place [Builder]], $options
        }
    };
    (
        { builder: $both:tt, super_builder: [$options:tt], every: $every:tt, $($marks:tt)* }
        parent: $parent:tt, place: $place:tt, $($rest:tt)*
    ) => {
        $crate::__conflict! {
            places: [$place], [Builder]: [$both], [SuperBuilder]: [[$options]],
            remedy: "keep `@SuperBuilder`, which takes the same options"
        }
        $crate::__builder_options! {
            then: [
                __struct_builder @start every: $every, from: [], [SuperBuilder] $place
                { $($marks)*, parent: $parent } { $($rest)* }
            ],
            at: [$place [SuperBuilder]], $options
        }
    };

    // Reads the type's `@Builder.Default` into `every`, as `rows` takes it, and `from`.
    (@start every: [($($option:tt)*)], from: [], $annotation:tt $place:tt $marks:tt $model:tt $($options:tt)*) => {
        $crate::__default_source! {
            then: [__struct_builder @every $model [$annotation $place $marks $model $($options)*]],
            place: $place, [($($option)*)]
        }
    };
    (@every $model:tt [$($job:tt)*] from: [],) => {
        $crate::__struct_builder! { @start every: [default], from: [], $($job)* }
    };
    // The expression is shown only if no field is secret.
    (
        @every {
            places: $places:tt,
            of: {
                ty: $ty:tt, vis: $vis:tt, shape: $shape:tt, this: $this:tt, guard: $guard:tt,
                text: {
                    on_type: $own:tt, implied: $implied:tt, include: $include:tt, exclude: [$([$($exclude:tt)?])*],
                    mask: [$([$($mask:tt)?])*]
                },
                $($of:tt)*
            },
            $($columns:tt)*
        }
        [$($job:tt)*] from: [$from:expr],
    ) => {
        $crate::__struct_builder! { @from [$($($exclude)?)* $($($mask)?)*] [$from] [$($job)*] }
    };
    (@from [] [$from:expr] [$($job:tt)*]) => {
        $crate::__struct_builder! {
            @start every: [from (::core::concat!(" *Defaults to its value in ``", ::core::stringify!($from), "``.*"))],
            from: [$from], $($job)*
        }
    };
    (@from $secret:tt $from:tt [$($job:tt)*]) => {
        $crate::__struct_builder! { @start every: [from (" *Optional.*")], from: $from, $($job)* }
    };

    (
        @start every: $every:tt, from: $from:tt, $annotation:tt $place:tt $marks:tt
        {
            places: $places:tt,
            of: {
                ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt,
                text: {
                    on_type: $on_type:tt, implied: $implied:tt, include: $include:tt, exclude: [$([$($exclude:tt)?])*],
                    mask: [$([$($mask:tt)?] $($row:lifetime)?)*]
                },
                types: $types:tt, body: $body:tt, mentions: $mentions:tt, spelling: $spelling:tt
            },
            columns: {
                fields: $fields:tt, docs: $docs:tt, inputs: $inputs:tt, outer: $outer:tt, inits: $inits:tt,
                hidden: $hidden:tt
            }
        }
        vis: [$($given:tt)?], dynamic: [$($dynamic:tt)?], mutable: [$($mutable:tt)?], to_builder: $to_builder:tt,
        into: $into:tt, strip: $strip:tt, name: [$($builder:ident)?], builder_method: [$($start:ident)?],
        build_method: [$($finish:ident)?], error: $error:tt, derive: $derive:tt, on_builder: $on_builder:tt,
        on_build: $on_build:tt, on_to_builder: $on_to_builder:tt,
    ) => {
        $crate::__check_builder_marks! { $shape $marks $places $hidden }
        $crate::__check_builder_ends! {
            [$place $annotation] [$($dynamic)? $($mutable)?] $error $to_builder $on_to_builder
        }
        $crate::__check_parent_resumes! { $to_builder $this $marks $fields $places }
        $crate::__spelling! {
            then: [
                __builder_rows then: [
                    __builder_cells then: [
                        __builder {
                            named: [$($builder)?], place: $place,
                            then: [
                                __builder_ends start: [$($start)? builder] $on_builder,
                                finish: [$($finish)? build] $on_build, resume: $to_builder $on_to_builder $types,
                                hidden: $hidden, mutable: [$($mutable)?], error: $error, guard: $guard, from: $from,
                                this: $this,
                            ],
                            name: [$($builder)? __Builder], vis: [$($given)? $vis],
                            derive: $derive {
                                on_type: $on_type, implied: $implied, include: $include,
                                exclude: [$([$($exclude)?])*], mask: [$([$($mask)?])*]
                            } $hidden,
                            host: $ty, receiver: [],
                            style: {
                                mutable: [$($mutable)?], { into: $into, strip: $strip }
                                { $mentions $body }
                                mentions: $mentions, from: $from, resumes: $to_builder,
                                finish: [$($finish)?] $on_build
                            },
                            this: $this,
                        }
                    ],
                    place: $place, dynamic: [$($dynamic)? $($mutable)?],
                ],
                columns: {
                    fields: $fields, docs: $docs, inputs: $inputs, outer: $outer, inits: $inits, hidden: $hidden,
                    places: $places
                },
                marks: $marks, every: [$($every $($row)?)*], secret: [$([$($exclude)? $($mask)?])*],
            ],
            types: $outer, spelling: $spelling, fuel: [. . . . . . . . . . . . . . . . . . . .]
        }
    };
}

/// Takes `[place @Name]`, whether a builder is checked at run time, and the cells of `error`, `to_builder` and
/// `on_to_builder`; reports an option that has nothing to act on.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_builder_ends {
    ([$place:tt $annotation:tt] [] [$error:tt] $($rest:tt)*) => {
        $crate::__error! {
            $place $annotation " takes `error` only beside `dynamic` or `mutable`; without them, a missing field is "
            "found by the compiler"
        }
    };
    ([$place:tt $annotation:tt] $dynamic:tt $error:tt [] [$attrs:tt]) => {
        $crate::__error! { $place $annotation " takes `on_to_builder` only beside `to_builder`; add that" }
    };
    ($($fine:tt)*) => {};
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
