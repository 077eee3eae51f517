//! The model of a struct, and which generator gets which part of it.

/// Takes a struct from `__item`; gives its declaration, and everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct {
    (
        @shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: ;, generics: $generics:tt, rest: [($($field:tt)*) $(where $($bound:tt)*)?],
    ) => {
        $crate::__struct! { @read $name $attrs $annotations ($($field)*) { $vis tuple $generics [$($($bound)*)?] } }
    };
    (
        @shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: ;, generics: $generics:tt, rest: [$(where $($bound:tt)*)?],
    ) => {
        $crate::__struct! { @read $name $attrs $annotations {} { $vis unit $generics [$($($bound)*)?] } }
    };
    (
        @shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: $body:tt, generics: $generics:tt, rest: [$(where $($bound:tt)*)?],
    ) => {
        $crate::__struct! { @read $name $attrs $annotations $body { $vis named $generics [$($($bound)*)?] } }
    };
    (@shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, $($malformed:tt)*) => {
        $crate::__error! { [$name] "expected `{ fields }`, `(fields);` or `;` after the struct's name" }
    };

    (@read $name:ident $attrs:tt $annotations:tt $body:tt $head:tt) => {
        $crate::__struct_annotations! {
            then: [__struct @fields $name $attrs $body $head], places: [[$name]], annotations: [$annotations]
        }
    };
    (@fields $name:ident $attrs:tt $body:tt $head:tt $($label:ident: [$cell:tt],)*) => {
        $crate::__columns! {
            then: [__struct @type $name $attrs $body $head { $($label: $cell,)* }],
            place: [$name], attrs: $attrs, sorter: __field_annotations, $body
        }
    };
    (
        @type $name:ident $attrs:tt $body:tt
        { $vis:tt $shape:ident { lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($generics:tt)* } $where:tt }
        $($rest:tt)*
    ) => {
        $crate::__struct_parts! {
            ty: $name<$($borrow)* $($arg)*>, name: $name, vis: $vis, shape: $shape, attrs: $attrs, body: $body,
            generics: { lifetimes: $lifetimes, params: $params, args: [[$($borrow)*] [$($arg)*]], $($generics)* },
            where: $where, $($rest)*
        }
    };
}

/// Takes all that was read of a struct; declares it, and groups the annotations by generator.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_parts {
    (
        ty: $ty:ty, name: $name:ident, vis: $vis:tt, shape: $shape:ident, attrs: $attrs:tt, body: $body:tt,
        generics: $generics:tt, where: $where:tt,
        {
            data: $data:tt, value: $value:tt, field_defaults: $field_defaults:tt, validate: $validate:tt,
            getter: $getter:tt, setter: $setter:tt, accessors: $accessors:tt, with: $with:tt,
            with_by: $with_by:tt, all_args: $all_args:tt, required_args: $required_args:tt,
            no_args: $no_args:tt, to_string: $to_string:tt, equals: $equals:tt, builder: $builder:tt,
            super_builder: $super_builder:tt, field_names: $field_names:tt, log: $log:tt,
            exception: $exception:tt, into: $into:tt, jacksonized: $jacksonized:tt, utility: $utility:tt,
        }
        owner: { cfg: [$($cfg:tt)*], lints: $lints:tt, reprs: $reprs:tt },
        written: { attrs: $field_attrs:tt, vis: $field_vis:tt, names: $names:tt, types: $types:tt },
        fields: $fields:tt, places: $places:tt, inits: $inits:tt, spelling: $spelling:tt, annotated: $annotated:tt,
        marks: {
            getter: $getters:tt, setter: $setters:tt, accessors: $chains:tt, with: $withs:tt,
            with_by: $with_bys:tt, into: $intos:tt, text_include: $text_include:tt,
            equals_include: $equals_include:tt, singular: $singular:tt, builder_setter: $builder_setter:tt,
            parent: $parent:tt, delegate: $delegate:tt, is_final: $final:tt, non_final: $non_final:tt,
            transient: $transient:tt, non_null: $non_null:tt, private: $private:tt,
            text_exclude: $text_exclude:tt, text_mask: $text_mask:tt, equals_exclude: $equals_exclude:tt,
            builder_default: $builder_default:tt, builder_exclude: $builder_exclude:tt,
            names_include: $names_include:tt, names_exclude: $names_exclude:tt,
        },
    ) => {
        $crate::__declare_struct! {
            attrs: $attrs, vis: $vis, name: $name, generics: $generics, where: $where, shape: $shape,
            exception: $exception, utility: $utility, field_defaults: $field_defaults,
            fields: { attrs: $field_attrs, vis: $field_vis, names: $names, types: $types },
            places: $places, private: $private
        }

        $($cfg)*
        $crate::__struct_derived! {
            name: $name, this: { ty: $ty, generics: $generics, where: $where, lints: $lints },
            bundles: { data: $data, value: $value, field_defaults: $field_defaults },
            validate: $validate, reprs: $reprs, transient: $transient, getters: $getters,
            inputs: {
                body: $body, fields: $fields, types: $types,
                places: $places, spelling: $spelling, every: $into, into: $intos, non_null: $non_null
            },
            parts: {
                name: $name, ty: $ty, vis: $vis, shape: $shape, fields: $fields, places: $places, inits: $inits,
                getter: { on_type: $getter, on_fields: $getters, transient: $transient },
                setter: {
                    on_type: $setter, on_fields: $setters, chain: $accessors, chains: $chains,
                    final: $final, non_final: $non_final
                },
                with: { on_type: $with, on_fields: $withs },
                with_by: { on_type: $with_by, on_fields: $with_bys },
                constructors: {
                    all: $all_args, required: $required_args, none: $no_args,
                    default: $builder_default, singular: $singular
                },
                text: {
                    on_type: $to_string,
                    include: $text_include, exclude: $text_exclude, mask: $text_mask, parent: $parent
                },
                equality: { on_type: $equals, include: $equals_include, exclude: $equals_exclude, parent: $parent },
                builder: {
                    builder: $builder, super_builder: $super_builder, jacksonized: $jacksonized,
                    singular: $singular, rename: $builder_setter, default: $builder_default,
                    exclude: $builder_exclude, parent: $parent, non_null: $non_null,
                    attrs: { $attrs $field_attrs }
                },
                others: {
                    field_names: $field_names, log: $log, exception: $exception,
                    names_include: $names_include, names_exclude: $names_exclude,
                    parent: $parent, delegate: $delegate
                },
                ways_in: {
                    into: $into, validate: $validate, intos: $intos, non_null: $non_null,
                    on_type: [$data $value $setter $with $with_by $all_args $required_args $no_args $builder $super_builder],
                    on_fields: [$setters $withs $with_bys]
                },
            }
        }
    };
}

/// Takes the grouped parts; works out what several generators need, a stage each.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_derived {
    (
        name: $name:ident, this: $this:tt, bundles: $bundles:tt, validate: $validate:tt, reprs: $reprs:tt,
        transient: $transient:tt, getters: $getters:tt, inputs: $inputs:tt, parts: { $($parts:tt)* }
    ) => {
        $crate::__hidden! {
            then: [
                __struct_derived @inputs $this $inputs
                [__bundles [$name] $bundles [__validate [$name] $this $validate [__layout $reprs [
                    __generate_struct $($parts)* this: $this,
                ]]]]
            ],
            transient: $transient, getter: $getters
        }
    };
    (
        @inputs $this:tt { body: $body:tt, fields: $fields:tt, $($inputs:tt)* } [$($then:tt)*]
        hidden: $hidden:tt,
    ) => {
        $crate::__inputs! {
            then: [$($then)* hidden: $hidden,],
            this: $this, body: $body, fields: $fields, hidden: $hidden, $($inputs)*
        }
    };
}

/// Takes a struct's `repr`s; adds `source: copied,` if it is packed, else `source: borrowed,`.
#[doc(hidden)]
#[macro_export]
macro_rules! __layout {
    ([$(($($(C)? $(Rust)? $(transparent)? $(align $bytes:tt)?),+))*] [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! { $($state)* $($found)* source: borrowed, }
    };
    ($packed:tt $then:tt $($found:tt)*) => {
        $crate::__then! { $then $($found)* source: copied, }
    };
}

/// Takes the finished model; calls each generator with the columns that it reads.
#[doc(hidden)]
#[macro_export]
macro_rules! __generate_struct {
    (
        name: $name:ident, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident,
        fields: $fields:tt, places: $places:tt, inits: $inits:tt,
        getter: $getter:tt, setter: $setter:tt, with: $with:tt, with_by: $with_by:tt,
        constructors: $constructors:tt, text: $text:tt, equality: $equality:tt, builder: $builder:tt,
        others: {
            field_names: $field_names:tt, log: $log:tt, exception: $exception:tt,
            names_include: $names_include:tt, names_exclude: $names_exclude:tt,
            parent: $parent:tt, delegate: $delegate:tt
        },
        ways_in: $ways_in:tt,
        this: $this:tt, hidden: $hidden:tt, outer: $outer:tt, inputs: $inputs:tt,
        implied: {
            getter: $implied_getter:tt, setter: $implied_setter:tt, constructor: $implied_constructor:tt,
            value: $implied_value:tt, final: $all_final:tt
        },
        guard: $guard:tt, source: $source:ident,
    ) => {
        $crate::__ways_in! { $ways_in name: $name, places: $places }
        $crate::__constructors! {
            $constructors implied: $implied_constructor, name: $name, places: $places,
            of: { vis: $vis, this: $this, guard: $guard },
            columns: { fields: $fields, inputs: $inputs, inits: $inits, hidden: $hidden }
        }
        $crate::__getter! {
            $getter implied: $implied_getter, name: $name, vis: $vis, shape: $shape, this: $this,
            guard: $guard, source: $source, fields: $fields, places: $places
        }
        $crate::__setter! {
            $setter implied: $implied_setter, all_final: $all_final, hidden: $hidden,
            of: { name: $name, ty: $ty, vis: $vis, shape: $shape, this: $this, guard: $guard },
            columns: { fields: $fields, places: $places, inputs: $inputs }
        }
        $crate::__with! {
            $with $with_by hidden: $hidden, outer: $outer,
            of: { name: $name, ty: $ty, vis: $vis, shape: $shape, this: $this, guard: $guard },
            columns: { fields: $fields, places: $places, inputs: $inputs }
        }
        $crate::__struct_text! {
            $text implied: $implied_value, name: $name, shape: $shape, this: $this, source: $source,
            fields: $fields, places: $places, hidden: $hidden, builder: $builder
        }
        $crate::__struct_equality! {
            $equality implied: $implied_value, name: $name, this: $this, source: $source,
            fields: $fields, places: $places, hidden: $hidden
        }
        $crate::__struct_builder! {
            $builder name: $name, ty: $ty, vis: $vis, shape: $shape, this: $this, guard: $guard, text: $text,
            places: $places,
            columns: { fields: $fields, inputs: $inputs, outer: $outer, inits: $inits, hidden: $hidden }
        }
        $crate::__field_names! {
            on_type: $field_names, include: $names_include, exclude: $names_exclude,
            name: $name, vis: $vis, shape: $shape, this: $this, fields: $fields, places: $places
        }
        $crate::__parent! { on_fields: $parent, this: $this, guard: $guard, fields: $fields, places: $places }
        $crate::__delegate! {
            on_fields: $delegate, vis: $vis, this: $this, guard: $guard, fields: $fields, places: $places
        }
        $crate::__log! { on_type: $log, name: $name, vis: $vis, this: $this }
        $crate::__exception! { on_type: $exception, name: $name, vis: $vis, shape: $shape, this: $this }
    };
}
