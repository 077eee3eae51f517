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
            builder: [], super_builder: [], jacksonized: $jacksonized:tt, singular: $singular:tt, rename: $rename:tt,
            default: $default:tt, exclude: $exclude:tt, non_null: $non_null:tt
        }
        parent: $parent:tt, name: $name:ident, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt,
        guard: $guard:tt, text: $text:tt, places: $places:tt, columns: $columns:tt
    ) => {
        $crate::__idle! { places: [[$name]], [Jacksonized]: [$jacksonized], reason: ["without `@Builder`"] }
        $crate::__idle! {
            places: $places, [Singular]: $singular, [Builder Setter]: $rename, [Builder Default]: $default,
            [Builder Exclude]: $exclude, reason: ["without `@Builder` on the type"]
        }
    };
    // To a plain builder, a parent is a field like any other.
    (
        { builder: [$options:tt], super_builder: [], jacksonized: $jacksonized:tt, $($marks:tt)* }
        parent: [$($parent:tt $($row:lifetime)?)*], name: $name:ident, $($rest:tt)*
    ) => {
        $crate::__builder_options! {
            then: [__struct_builder @start $name $jacksonized { $($marks)*, parent: [$([$($row)?])*] } $($rest)*,],
            at: [[$name] [Builder]], $options
        }
    };
    (
        { builder: $both:tt, super_builder: [$options:tt], jacksonized: $jacksonized:tt, $($marks:tt)* }
        parent: $parent:tt, name: $name:ident, $($rest:tt)*
    ) => {
        $crate::__conflict! {
            places: [[$name]], [Builder]: [$both], [SuperBuilder]: [[$options]],
            remedy: "keep `@SuperBuilder`, which takes the same options"
        }
        $crate::__builder_options! {
            then: [__struct_builder @start $name $jacksonized { $($marks)*, parent: $parent } $($rest)*,],
            at: [[$name] [SuperBuilder]], $options
        }
    };

    (
        @start $name:ident [$($jacksonized:tt)?] $marks:tt
        ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt, text: $text:tt,
        places: $places:tt,
        columns: { fields: $fields:tt, inputs: $inputs:tt, outer: $outer:tt, inits: $inits:tt, hidden: $hidden:tt },
        vis: [$($given:tt)?], dynamic: $dynamic:tt, to_builder: $to_builder:tt, name: [$($builder:ident)?],
        builder_method: [$($start:ident)?], build_method: [$($finish:ident)?], derive: [$($derive:tt)?],
    ) => {
        $crate::__check_builder_marks! { $shape $marks $places $hidden }
        $crate::__builder! {
            then: [
                __struct_builder @ends $name $guard $dynamic $ty [$($start)? builder] [$($finish)? build]
                $to_builder [$({ $jacksonized $marks })?]
            ],
            place: [$name], named: [$($builder)?], name: [$($builder)? __Builder], vis: [$($given)? $vis],
            dynamic: $dynamic, derive: [$({ $derive $text })?], this: $this, host: $ty, receiver: [], places: $places,
            columns: { fields: $fields, inputs: $inputs, outer: $outer, inits: $inits, hidden: $hidden }, marks: $marks
        }
    };
    (
        @ends $name:ident $guard:tt $dynamic:tt $ty:tt [$start:ident $($else:tt)*] [$finish:ident $($other:tt)*]
        [$($to_builder:ident)?] [$($serde:tt)?]
        builder: $builder:tt, slots: $slots:tt, required: $required:tt, optional: $optional:tt,
    ) => {
        $crate::__struct_builder! { @begin $start $builder $slots }
        $($crate::__to_builder! { $to_builder $builder $slots })?
        $crate::__builder_finish! {
            then: [__struct_builder @finish $name $finish $dynamic $guard $ty $builder],
            builder: $builder, $builder, required: $required, optional: $optional,
        }
        $($crate::__jacksonized! { $serde $name $start $guard $builder $slots $required })?
    };

    (
        @begin $start:ident { name: $builder:ident, vis: [$vis:vis], this: $this:tt, open: [$($open:tt)*], $($more:tt)* }
        { fields: $fields:tt, $($columns:tt)* }
    ) => {
        $crate::__impl! {
            $this {
                /// Starts a builder with nothing set.
                #[inline]
                $vis const fn $start() -> $($open)*> {
                    $crate::__blank_builder!($builder $fields)
                }
            }
        }
        $crate::__impl! {
            $this, attrs: [], trait: [$crate::__private::builder::Start<$($open)*>>], bounds: [], {
                #[inline]
                fn start() -> $($open)*> { Self::$start() }
            }
        }
    };

    (
        @finish $name:ident $finish:ident $dynamic:tt $guard:tt $ty:tt
        { name: $builder_name:tt, vis: $vis:tt, $($more:tt)* }
        builder: $builder:tt, self: $self:ident, bounds: $bounds:tt,
        values: [$({ [$($cfg:tt)*] $member:tt $field:tt [$($value:tt)*] })*],
    ) => {
        $crate::__built! {
            $dynamic $guard $ty [$name { $($($cfg)* $member: $($value)*,)* }] { $builder $bounds $self $vis $finish }
        }
    };
}

/// Takes whether a builder is dynamic, its guard, its type and the struct literal; gives `build`.
///
/// The work is in `Finish`, by which a child's builder can finish its parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __built {
    (@emit [$($output:tt)*] $body:tt { $builder:tt $bounds:tt $self:ident [$vis:vis] $finish:ident }) => {
        $crate::__builder_impl! {
            $builder [$crate::__private::builder::Finish<$($output)*> for] $bounds {
                #[inline]
                fn finish($self) -> $($output)* $body
            }
        }
        $crate::__builder_impl! {
            $builder [] [] {
                /// Makes the value. A field that was not set takes its default.
                #[inline]
                $vis fn $finish(self) -> $($output)* where Self: $crate::__private::builder::Finish<$($output)*> {
                    $crate::__private::builder::Finish::finish(self)
                }
            }
        }
    };
    ([] [] $ty:tt [$($value:tt)*] $job:tt) => { $crate::__built! { @emit [$ty] { $($value)* } $job } };
    ([dynamic] [] $ty:tt [$($value:tt)*] $job:tt) => {
        $crate::__built! {
            @emit [::core::result::Result<$ty, $crate::MissingField>] { ::core::result::Result::Ok($($value)*) } $job
        }
    };
    ($dynamic:tt [$error:ty] $ty:tt [$($value:tt)*] $job:tt) => {
        $crate::__built! {
            @emit [::core::result::Result<$ty, $error>] { $crate::__guarded! { value [$error] $($value)* } } $job
        }
    };
}

/// Takes `to_builder` and a builder; gives `to_builder` and `into_builder`.
#[doc(hidden)]
#[macro_export]
macro_rules! __to_builder {
    (
        to_builder $builder:tt
        {
            fields: [$({ name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: [$($cfg:tt)*], attrs: $attrs:tt })*],
            outer: $outer:tt, hidden: [$([$($hidden:tt)*])*]
        }
    ) => {
        $crate::__partition! {
            then: [__to_builder @emit $builder [$([$($cfg)*] $name $member [$($hidden)*])*]],
            $([$($cfg)* $($hidden)*] $ty;)*
        }
    };
    (
        @emit {
            name: $builder:ident, vis: [$vis:vis], this: $this:tt, open: [$($open:tt)*], host: $host:tt, receiver: [],
            state: [$({ trait: $trait:ident, blank: $blank:ident, full: $full:ident })?]
        }
        [$([$($cfg:tt)*] $name:tt $member:tt $hidden:tt)*] unmarked: [$($cloned:tt)*], marked: $others:tt,
    ) => {
        $crate::__impl! {
            $this {
                /// Starts a builder with every field set to a clone of this value's.
                // `for<>` makes a field without `Clone` an error only where this is called.
                #[inline]
                $vis fn to_builder(&self) -> $($open)* $($crate::__private::builder::$full)?>
                where $(for<'__a> $cloned: ::core::clone::Clone,)*
                {
                    $builder {
                        $($($cfg)* $name: $crate::__unless_hidden!(
                            $hidden ::core::option::Option::Some(::core::clone::Clone::clone(&self.$member))
                        ),)*
                        __state: ::core::marker::PhantomData,
                    }
                }

                /// Starts a builder with every field set to this value's.
                #[inline]
                $vis fn into_builder(self) -> $($open)* $($crate::__private::builder::$full)?> {
                    $builder {
                        $($($cfg)* $name: $crate::__unless_hidden!(
                            $hidden ::core::option::Option::Some($crate::__take!(Self, self.$member))
                        ),)*
                        __state: ::core::marker::PhantomData,
                    }
                }
            }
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
                    $place "a tuple's field has no name to give its builder method; add `@Builder.Setter(name = ..)`"
                }
            }
        })*
    };
    (@names $($named:tt)*) => {};
}
