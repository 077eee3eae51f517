//! Which generator gets which part of a struct's model.

/// Takes the model of a struct; declares it, and calls each generator with the columns that it reads.
#[doc(hidden)]
#[macro_export]
macro_rules! __generate_struct {
    (
        {
            place: $place:tt, attrs: $attrs:tt, body: $body:tt,
            {
                vis: $vis:tt, shape: $shape:ident, ty: $ty:tt,
                this: { ty: $same:tt, generics: $generics:tt, where: $where:tt, lints: [] }, written_where: $written:tt,
            }
            {
                getter: $getter:tt, setter: $setter:tt, to_string: $to_string:tt, equals: $equals:tt,
                builder: $builder:tt, field_defaults: $field_defaults:tt, accessors: $accessors:tt, with: $with:tt,
                with_by: $with_by:tt, all_args: $all_args:tt, required_args: $required_args:tt, no_args: $no_args:tt,
                super_builder: $super_builder:tt, field_names: $field_names:tt, log: $log:tt,
                exception: $exception:tt, builder_default: $all_default:tt, into: $into:tt,
                jacksonized: [$($jacksonized:tt)?], utility: $utility:tt,
            }
            implied: {
                getter: $implied_getter:tt, setter: $implied_setter:tt, constructor: $implied_constructor:tt,
                value: $implied_value:tt, final: $all_final:tt
            },
            guard: $guard:tt, check: [$($check:tt)?],
        }
        cfg: [$($cfg:tt)*], lints: $lints:tt,
        marks: {
            getter: $getters:tt, setter: $setters:tt, into: $intos:tt, singular: $singular:tt,
            accessors: $chains:tt, with: $withs:tt, with_by: $with_bys:tt, text_include: $text_include:tt,
            equals_include: $equals_include:tt, builder_setter: $builder_setter:tt,
            builder_default: $builder_default:tt, parent: $parent:tt,
            delegate: $delegate:tt, is_final: $final:tt, transient: [$([$($transient:tt)?])*],
            text_exclude: $text_exclude:tt, text_mask: $text_mask:tt, equals_exclude: $equals_exclude:tt,
            non_final: $non_final:tt, non_null: $non_null:tt,
            private: $private:tt, builder_exclude: [$([$($builder_exclude:tt)?])*], names_include: $names_include:tt,
            names_exclude: $names_exclude:tt,
        },
        written: { attrs: $field_attrs:tt, vis: $field_vis:tt, names: $names:tt, types: $types:tt },
        fields: $fields:tt, docs: $docs:tt, places: $places:tt, inits: $inits:tt, spelling: $spelling:tt,
        sifted: $sifted:tt, source: $source:tt, lazy: [$([$($lazy:tt)*])*],
    ) => {
        $crate::__check_names! { cfg: [$($cfg)*], shape: $shape, body: $body, fields: $fields, places: $places }

        $($cfg)*
        $crate::__struct_traits! {
            $sifted [$($jacksonized)?] $attrs $field_attrs
            {
                place: $place, shape: $shape, guard: $guard,
                this: { ty: $ty, generics: $generics, where: $where, lints: $lints },
                fields: $fields, places: $places, inits: $inits, hidden: [$([$($transient)? $($lazy)*])*],
                no_args: $no_args, exception: $exception, builders: [$builder $super_builder],
                text: {
                    on_type: [$to_string $implied_value], include: $text_include,
                    exclude: $text_exclude, mask: $text_mask
                },
                equality: { on_type: [$equals $implied_value], include: $equals_include, exclude: $equals_exclude },
                source: $source, parent: $parent, bodies: [$body], default: $builder_default,
                declaration: {
                    vis: $vis, generics: $generics, where: $written, utility: $utility, field_defaults: $field_defaults,
                    fields: { vis: $field_vis, names: $names, types: $types }, private: $private
                },
            }
            {
                body: $body, non_null: $non_null, default: $builder_default, every: $all_default,
                exclude: [$([$($builder_exclude)?])*], singular: $singular, lazy: [$([$($lazy)*])*],
                getter: $getters, delegate: $delegate, types: $types,
                spelling: $spelling,
                ways_in: {
                    on_type: [
                        $implied_constructor $setter $with $with_by $all_args $required_args $no_args $builder
                        $super_builder
                    ],
                    setter: $setters, with: $withs, with_by: $with_bys, into: $into, intos: $intos, non_null: $non_null
                }
            }
        }

        $($cfg)*
        $crate::__mentions_self! {
            then: (Self [__inputs { $inits $body } {
                every: $into, into: $intos, non_null: $non_null,
                this: { ty: $ty, generics: $generics, where: $where, lints: $lints }, types: $types,
                spelling: $spelling, fields: $fields, places: $places, hidden: [$([$($transient)? $($lazy)*])*],
                wanted: {
                    builders: [$builder $super_builder],
                    others: [
                        [$implied_constructor $setter $with $with_by $all_args $required_args] $setters $withs $with_bys
                    ]
                },
                then: [
                    __generate_members
                    place: $place, ty: $ty, vis: $vis, shape: $shape, guard: $guard, check: [$($check)?],
                    types: $types, inits: $inits, docs: $docs, body: $body, parent: $parent,
                    non_null: $non_null, lazy: [$([$($lazy)*])*],
                    constructors: {
                        all: $all_args, required: $required_args, none: $no_args, implied: $implied_constructor,
                        default: $builder_default, singular: $singular
                    },
                    setter: {
                        on_type: $setter, implied: $implied_setter, on_fields: $setters, chain: $accessors,
                        chains: $chains, all_final: $all_final, final: $final, non_final: $non_final
                    },
                    with: { on_type: $with, on_fields: $withs }, with_by: { on_type: $with_by, on_fields: $with_bys },
                    text: {
                        on_type: $to_string, implied: $implied_value, include: $text_include, exclude: $text_exclude,
                        mask: $text_mask
                    },
                    builder: {
                        builder: $builder, super_builder: $super_builder, every: $all_default,
                        singular: $singular, rename: $builder_setter, default: $builder_default,
                        exclude: [$([$($builder_exclude)?])*], non_null: $non_null
                    },
                ]
            }]),
            $body
        }

        $($cfg)*
        $crate::__generate_extras! {
            field_names: { on_type: $field_names, include: $names_include, exclude: $names_exclude },
            parent: $parent, delegate: $delegate, log: $log, exception: $exception,
            place: $place, vis: $vis, shape: $shape,
            this: { ty: $ty, generics: $generics, where: $where, lints: $lints }, guard: $guard,
            fields: $fields, places: $places
        }

        $($cfg)*
        $crate::__find_clashes! {
            fields: $fields, places: $places, getter: $getters, transient: [$([$($transient)?])*],
            closed: [$([$($transient)? $($lazy)* $($builder_exclude)?])*], rename: $builder_setter, body: $body,
            on_type: {
                builder: [$builder $super_builder], getter: [$getter $implied_getter],
                constructor: [$all_args $required_args $implied_constructor], setter: [$setter $implied_setter],
                with: [$with], with_by: [$with_by]
            },
            then: [
                __getter { on_type: $getter, implied: $implied_getter, transient: [$([$($transient)?])*] }
                place: $place, vis: $vis, shape: $shape,
                {
                    this: { ty: $ty, generics: $generics, where: $where, lints: $lints }, guard: $guard,
                    source: $source, fields: $fields, places: $places, inits: $inits, body: $body
                }
            ]
        }
    };
}

/// Takes the rest of the model, now with its `inputs`; gives all that takes values in.
#[doc(hidden)]
#[macro_export]
macro_rules! __generate_members {
    (
        place: $place:tt, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, guard: $guard:tt, check: [$($check:tt)?],
        types: $types:tt, inits: $inits:tt, docs: $docs:tt, body: $body:tt, parent: $parent:tt,
        non_null: $non_null:tt, lazy: $lazy:tt,
        constructors: $constructors:tt, setter: $setter:tt, with: $with:tt, with_by: $with_by:tt,
        text: $text:tt, builder: $builder:tt,
        this: $this:tt, fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, mentions: $mentions:tt,
        spelling: $spelling:tt, outer: $outer:tt, inputs: $inputs:tt,
    ) => {
        $($crate::__validate! { @emit $this $guard $check })?
        $crate::__constructors! {
            $constructors place: $place, of: { vis: $vis, this: $this, guard: $guard },
            columns: { fields: $fields, inputs: $inputs, inits: $inits, hidden: $hidden }
        }
        $crate::__setter! {
            @lazy $guard $lazy $fields
            $setter hidden: $hidden,
            of: { place: $place, ty: $ty, vis: $vis, shape: $shape, this: $this, guard: $guard },
            columns: { fields: $fields, docs: $docs, places: $places, inputs: $inputs }
        }
        $crate::__struct_builder! {
            $builder parent: $parent, place: $place, places: $places,
            of: {
                ty: $ty, vis: $vis, shape: $shape, this: $this, guard: $guard, text: $text, types: $types, body: $body,
                mentions: $mentions, spelling: $spelling
            },
            columns: { fields: $fields, docs: $docs, inputs: $inputs, outer: $outer, inits: $inits, hidden: $hidden }
        }
        $crate::__with! {
            $with $with_by hidden: $hidden, outer: $outer, non_null: $non_null,
            of: { place: $place, ty: $ty, vis: $vis, shape: $shape, this: $this, guard: $guard },
            columns: { fields: $fields, docs: $docs, places: $places, inputs: $inputs }
        }
    };
}

/// Takes the annotations that few structs have; gives what they ask for. Even a call that gives nothing costs its
/// arguments, so they are passed over together.
#[doc(hidden)]
#[macro_export]
macro_rules! __generate_extras {
    (
        field_names: { on_type: [], include: [$([])*], exclude: [$([])*] }, parent: [$([])*], delegate: [$([])*],
        log: [], exception: [], $($model:tt)*
    ) => {};
    (
        field_names: $field_names:tt, parent: $parent:tt, delegate: $delegate:tt, log: [$($log:tt)?],
        exception: [$($exception:tt)?], place: $place:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt,
        guard: $guard:tt, fields: $fields:tt, places: $places:tt
    ) => {
        $crate::__field_names! {
            $field_names place: $place, vis: $vis, shape: $shape, this: $this, fields: $fields, places: $places
        }
        $crate::__parent! { on_fields: $parent, this: $this, guard: $guard, fields: $fields, places: $places }
        $crate::__delegate! {
            on_fields: $delegate, vis: $vis, this: $this, guard: $guard, fields: $fields, places: $places
        }
        $($crate::__log! { on_type: [$log], place: $place, vis: $vis, this: $this })?
        $($crate::__exception! { on_type: [$exception], place: $place, vis: $vis, shape: $shape, this: $this })?
    };
}
