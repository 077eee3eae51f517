//! The part of a struct that its derives bear on: its declaration, and the traits of std and serde.
//!
//! ```text
//! __derives -> @derives -> @rules -> __serde -> @claim -> __claims -> @declare -> .. -> __declare_struct
//!                                 -> @claim -> __claims -> @implement
//! ```
//!
//! Two groups come from `dispatch`. The *model* is what the declaration and std's traits need. The *entrances* are
//! what else can make or change a value, which only serde and the checks read.

/// Takes a struct's sifted attributes, `@Jacksonized`, the attributes as written, the model and the entrances; gives
/// the struct and those traits.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_traits {
    // There are only docs.
    (none [] $attrs:tt $field_attrs:tt $model:tt $entrances:tt) => {
        $crate::__check_entrances! { $entrances { default: [], deserialize: [], unseen: [] } $model }
        $crate::__struct_traits! {
            @declare $model [] serde: { field_attrs: $field_attrs, deserialize: [], accepted: [] },
            for: [], attrs: { written: $attrs, lists: [], },
        }
        $crate::__struct_traits! {
            @implement $model for: [text equality default],
            attrs: {}, text: { bounded: [] }, default: { bounded: [] }, equality: { bounded: [] }, kept: [],
        }
    };

    (@derives $job:tt $model:tt $entrances:tt derives: none,) => {
        $crate::__struct_traits! {
            @rules $job [] none { default: [], deserialize: [], readers: [], unseen: [] } $model $model $entrances
        }
    };
    (
        @derives $job:tt $model:tt $entrances:tt
        derives: {
            debug: $debug:tt, default: $default:tt, partial_eq: $partial_eq:tt, eq: $eq:tt, hash: $hash:tt,
            partial_ord: $partial_ord:tt, ord: $ord:tt, deserialize: $deserialize:tt, readers: $readers:tt,
            foreign: $foreign:tt, others: $others:tt, unseen: $unseen:tt, lists: $lists:tt
        },
    ) => {
        $crate::__struct_traits! {
            @rules $job $others
            {
                debug: $debug, default: $default, partial_eq: $partial_eq, eq: $eq, hash: $hash,
                partial_ord: $partial_ord, ord: $ord, deserialize: $deserialize, readers: $readers, foreign: $foreign,
                others: $others, unseen: $unseen, lists: $lists
            }
            { default: $default, deserialize: $deserialize, readers: $readers, unseen: $unseen }
            $model $model $entrances
        }
    };
    (
        @rules { $sifted:tt $jacksonized:tt $attrs:tt $field_attrs:tt }
        [$($other:tt $($none:lifetime)? $([$($more_others:tt)*])*)?] $derives:tt
        { default: $derived:tt, deserialize: $deserialize:tt, readers: $readers:tt, unseen: $unseen:tt } $model:tt
        {
            place: [$of_type:tt $name:ident], shape: $shape:ident, guard: [$($error:ty)?], this: $this:tt,
            fields: $fields:tt,
            places: $places:tt, inits: $inits:tt, hidden: $hidden:tt, no_args: $no_args:tt, exception: $exception:tt,
            builders: $builders:tt, $($more:tt)*
        }
        {
            body: $body:tt, non_null: [$([$($non_null:tt)?])*], default: $default:tt, every: $every:tt,
            exclude: $exclude:tt, singular: $singular:tt, lazy: $lazy:tt, $($entrances:tt)*
        }
    ) => {
        $crate::__check_entrances! {
            {
                body: $body, non_null: [$([$($non_null)?])*], default: $default, every: $every, exclude: $exclude,
                singular: $singular, lazy: $lazy, $($entrances)*
            }
            { default: $derived, deserialize: $deserialize, unseen: $unseen } $model
        }
        // serde's stages and the search for bounds are each deep, so neither waits for the other.
        $crate::__serde! {
            then: [
                __struct_traits @claim [@declare $model [$($body $body $($none)?)?]] [only: declaration,]
                $attrs $body $derives $model
            ],
            attrs: $attrs, field_attrs: $field_attrs,
            serde: { deserialize: $deserialize, readers: $readers, unseen: $unseen }, jacksonized: $jacksonized,
            every: $every, builders: $builders, checks: [$(($error))? $($($non_null)?)*], sifted: $sifted,
            of: {
                name: $name, annotations: $of_type, shape: $shape, this: $this, guard: [$($error)?], inits: $inits,
                body: $body
            },
            columns: {
                fields: $fields, inits: $inits, default: $default, singular: $singular, exclude: $exclude,
                hidden: $hidden, non_null: [$([$($non_null)?])*], lazy: $lazy
            }
        }
        $crate::__struct_traits! { @claim [@implement $model] [] $attrs $body $derives $model }
    };
    (
        @claim [$($stage:tt)*] [$($only:tt)*] $attrs:tt $body:tt $derives:tt
        {
            place: $place:tt, shape: $shape:ident, guard: $guard:tt,
            this: {
                ty: $ty:tt,
                generics: { lifetimes: $l:tt, params: [$($param:tt)*], args: $a:tt, types: $params:tt, $($g:tt)* },
                where: [$($where:tt)*], lints: $lints:tt
            },
            fields: $fields:tt, places: $places:tt, inits: [$([$($init:tt)?])*], hidden: [$([$($hidden:tt)*])*],
            no_args: [$($no_args:tt)?], exception: [$($exception:tt)?], builders: $builders:tt,
            text: {
                on_type: [$([$($text:tt)?])*], include: [$([$($shown:tt)?])*], exclude: [$([$($secret:tt)?])*],
                mask: [$([$($masked:tt)?])*]
            },
            equality: {
                on_type: [$([$($equality:tt)?])*], include: [$([$($keyed:tt)?])*], exclude: [$([$($ignored:tt)?])*]
            },
            $($more:tt)*
        }
        $($found:tt)*
    ) => {
        $crate::__claims! {
            then: [__struct_traits $($stage)* $($found)*], place: $place, attrs: $attrs,
            asked: {
                $($only)*
                text: { [$($($text)?)*] [$($($hidden)* $($shown)? $($secret)? $($masked)?)* $($exception)?] },
                equality: { [$($($equality)?)*] [$($($hidden)* $($keyed)? $($ignored)?)*] },
                default: [$($($init)?)* $($no_args)? $($exception)?], params: $params,
                bounds: [$($param)* $($where)*], fields: { inits: [$([$($init)?])*], $body }
            },
            derives: $derives,
        }
    };
    (
        @declare {
            place: $place:tt, shape: $shape:ident, guard: $guard:tt, this: $this:tt, fields: $fields:tt,
            places: $places:tt, inits: $inits:tt, hidden: $hidden:tt, no_args: $no_args:tt, exception: $exception:tt,
            builders: $builders:tt, text: $text:tt, equality: $equality:tt, source: $source:tt, parent: $parent:tt,
            bodies: $bodies:tt, default: $marked:tt, declaration: $declaration:tt,
        }
        $others:tt serde: { field_attrs: $field_attrs:tt, deserialize: $deserialize:tt, accepted: $accepted:tt },
        for: $families:tt, attrs: $attrs:tt, $($impls:tt)*
    ) => {
        $crate::__without_derives! {
            then: [
                __without_stray_annotations $attrs $fields $places $field_attrs [
                    __declare_struct others: $others, inits: $inits, rewritten: $accepted, place: $place, shape: $shape,
                    exception: $exception, places: $places, $declaration
                ]
            ],
            $attrs deserialize: $deserialize, accepted: $accepted
        }
    };
    (
        @implement {
            place: $place:tt, shape: $shape:ident, guard: $guard:tt, this: $this:tt, fields: $fields:tt,
            places: $places:tt, inits: $inits:tt, hidden: $hidden:tt, no_args: $no_args:tt, exception: $exception:tt,
            builders: $builders:tt, text: $text:tt, equality: $equality:tt, source: $source:tt, parent: $parent:tt,
            bodies: $bodies:tt, default: $marked:tt, $($declaration:tt)*
        }
        for: [$(text $($t:lifetime)?)? $(equality $($e:lifetime)?)? $(default $($d:lifetime)?)?],
        attrs: $attrs:tt, text: $debug:tt, default: $default:tt, equality: $derived:tt, kept: $kept:tt,
    ) => {
        $($($t)? $crate::__struct_text! {
            $text derived: $debug, exception: $exception, place: $place, shape: $shape, this: $this, source: $source,
            fields: $fields, places: $places, hidden: $hidden, parent: $parent, builders: $builders, bodies: $bodies
        })?
        $($($e)? $crate::__struct_equality! {
            $equality derived: $derived, kept: $kept, place: $place, this: $this, source: $source,
            fields: $fields, places: $places, hidden: $hidden, parent: $parent, bodies: $bodies
        })?
        $($($d)? $crate::__derived_default! {
            derived: $default, exception: $exception, no_args: $no_args, guard: $guard, this: $this, fields: $fields,
            inits: $inits, default: $marked
        })?
    };

    ($sifted:tt $jacksonized:tt $attrs:tt $field_attrs:tt $model:tt $entrances:tt) => {
        $crate::__derives! {
            $sifted then: [__struct_traits @derives { $sifted $jacksonized $attrs $field_attrs } $model $entrances]
        }
    };
}

/// Takes the entrances, the derives that are entrances too, and the model; reports the rules that are idle, and
/// warns of each way round one.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_entrances {
    (
        {
            body: $body:tt, non_null: $non_null:tt, default: $default:tt, every: $every:tt, exclude: $exclude:tt,
            singular: $singular:tt, lazy: $lazy:tt, getter: $getter:tt, delegate: $delegate:tt, types: $types:tt,
            spelling: $spelling:tt, ways_in: $ways_in:tt
        }
        { default: $derived:tt, deserialize: $deserialize:tt, unseen: $unseen:tt }
        {
            place: $place:tt, shape: $shape:ident, guard: $guard:tt, this: $this:tt, fields: $fields:tt,
            places: $places:tt, inits: $inits:tt, hidden: $hidden:tt, no_args: $no_args:tt, exception: $exception:tt,
            builders: $builders:tt, text: $text:tt, equality: $equality:tt, source: $source:tt, parent: $parent:tt,
            $($declaration:tt)*
        }
    ) => {
        $crate::__ways_in! { $deserialize $ways_in guard: $guard, place: $place, places: $places }
        $crate::__unguarded_default! { $guard $place $derived $unseen }
        $crate::__check_non_null! {
            non_null: $non_null, types: $types, spelling: $spelling, no_args: $no_args,
            derived: $derived, guard: $guard,
            places: $places, fields: $fields, inits: $inits, default: $default, exclude: $exclude, hidden: $hidden,
            getter: $getter, delegate: $delegate, parent: $parent
        }
    };
}
