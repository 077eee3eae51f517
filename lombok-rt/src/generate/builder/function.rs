//! `@Builder` on a function or a method.
//!
//! The function is made to return a builder, whose fields are the parameters. The body moves to a
//! hidden function, or for a method to a hidden trait, where `self` and `Self` keep their meaning.

use crate::parse::options;

options! {
    $
    /// Reads the options of a function's builder.
    __function_builder_options {
        words: { dynamic: dynamic },
        values: { name: ident, build_method: ident },
        lists: { derive },
    }
}

/// Takes the options of `@Builder` and a function; gives the function and its builder.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_builder {
    (
        $options:tt $place:tt $owner:tt $body:tt
        {
            vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, generics: $generics:tt,
            receiver: $receiver:tt, params: [$($param:tt)*], returns: $returns:tt, where: $where:tt,
            forward: $forward:tt,
        }
        lints: $lints:tt, attrs: $attrs:tt,
    ) => {
        $crate::__columns! {
            then: [
                __function_builder @options $options $place
                { $owner $vis $name $generics $where $receiver } { $qualifiers $returns $body } $lints $attrs
            ],
            place: $place, attrs: [], sorter: __parameter_annotations, { $($param)* }
        }
    };
    (@options $options:tt $place:tt $head:tt $tail:tt $lints:tt $attrs:tt owner: $unused:tt, $($columns:tt)*) => {
        $crate::__function_builder_options! {
            then: [
                __function_scope $head [__function_builder @inputs $place $head $tail $lints { $($columns)* } $attrs]
            ],
            at: [$place [Builder]], $options
        }
    };
    (
        @inputs $place:tt $head:tt $tail:tt $lints:tt
        {
            marks: {
                into: $into:tt, singular: $singular:tt, builder_setter: $rename:tt, non_null: $non_null:tt,
                builder_default: $default:tt, builder_exclude: $exclude:tt, text_exclude: $secret:tt,
                text_mask: $mask:tt,
            },
            written: {
                attrs: $param_attrs:tt, vis: $mutable:tt, names: [$($name:tt $($row:lifetime)?)*], types: $types:tt
            },
            fields: $fields:tt, places: $places:tt, inits: $inits:tt, spelling: $spelling:tt, sifted: $sifted:tt,
            marked: $marked:tt,
        }
        $attrs:tt dynamic: $dynamic:tt, named: $named:tt, build_method: $call:tt, derive: $derive:tt, $($scope:tt)*
    ) => {
        $crate::__unshown_params! { $derive { exclude: $secret, mask: $mask } $places }
        $crate::__inputs! {
            @convert {
                [
                    __function_builder @build $place $head $tail $lints $attrs $mutable $fields $places $inits
                    [$([$($row)?])*]
                    { on_type: [], implied: [], include: [$([$($row)?])*], exclude: $secret, mask: $mask }
                    {
                        singular: $singular, rename: $rename, default: $default, exclude: $exclude,
                        non_null: $non_null, parent: [$([$($row)?])*]
                    }
                    dynamic: $dynamic, named: $named, build_method: $call, derive: $derive, $($scope)*
                ]
                places: $places, spelling: $spelling, every: [], into: $into, non_null: $non_null
            }
            $types no
        }
    };
    (
        @build $place:tt { $owner:tt $vis:tt $($head:tt)* } $tail:tt [$($lint:tt)*] $attrs:tt $mutable:tt $fields:tt
        $places:tt $inits:tt $none:tt
        $text:tt $marks:tt
        dynamic: $dynamic:tt, named: $named:tt, build_method: [$($call:ident)?], derive: [$($derive:tt)?],
        builder: $builder:ident, ty: $ty:tt, generics: $generics:tt, where: $where:tt, lints: [$($owner_lint:tt)*],
        receiver: $receiver:tt, returned: $returned:tt, outer: $outer:tt, inputs: $inputs:tt,
    ) => {
        $crate::__if_empty! {
            [$owner] { $crate::__function_start! { { $owner $vis $($head)* } $attrs $builder [] $returned $fields } }
        }
        $crate::__builder_rows! {
            then: [
                __function_builder @rows $dynamic {
                    named: $named, place: $place,
                    then: [
                        __function_builder @finish [$($call)? call] $tail $attrs $mutable $fields
                        { $owner $vis $($head)* } $builder $returned
                    ],
                    name: [$builder], vis: [$vis], derive: [$({ $derive $text $none })?],
                    host: $ty, receiver: $receiver,
                    this: { ty: $ty, generics: $generics, where: $where, lints: [$($owner_lint)* $($lint)*] },
                }
            ],
            place: $place, places: $places,
            columns: { fields: $fields, inputs: $inputs, outer: $outer, inits: $inits, hidden: $none }, marks: $marks
        }
    };
    (@rows $dynamic:tt { $($job:tt)* } slots: $slots:tt, optional: $optional:tt, required: $required:tt,) => {
        $crate::__builder! { { $($job)* slots: $slots, optional: $optional } dynamic: $dynamic, required: $required, }
    };
    (
        @finish [$call:ident $($else:tt)*] $tail:tt $attrs:tt $mutable:tt $fields:tt { $owner:tt $($head:tt)* }
        $name:ident $returned:tt
        builder: $builder:tt, this: $this:tt, nest: [$($nest:ident)?], host: $host:tt, state: $state:tt,
        slots: $slots:tt, required: $required:tt, optional: $optional:tt,
    ) => {
        $crate::__if_empty! {
            [$owner] {}
            else { $crate::__function_start! { { $owner $($head)* } $attrs $name [$($nest)?] $returned $fields } }
        }
        $crate::__function_builder! { @body { $owner $($head)* } $tail $attrs $mutable $fields }
        $crate::__builder_finish! {
            optional: $optional, required: $required, state: $state, this: $this, host: $host,
            self: { self (self $(.$nest)?) },
            then: [__function_call $call $attrs { $owner $($head)* } $tail $fields $builder $state (self $(.$nest)?)],
        }
    };
    (@body $head:tt $tail:tt $attrs:tt $mutable:tt [$($field:tt)*]) => {
        $crate::__allow_many! { then: [__function_body $head $tail $attrs $mutable [$($field)*]], [self $($field)*] [] }
    };
}

/// Takes a function's head and its builder's options; adds the builder's name and type, its generics,
/// which are the `impl`'s and the function's together, its `receiver`, and the type `returned`.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_scope {
    // A free function cannot be in a scope with its builder, so the builder takes its name.
    (
        { [] $vis:tt $name:ident $generics:tt $where:tt $receiver:tt } $then:tt dynamic: $dynamic:tt,
        name: [$($given:ident)?], $($options:tt)*
    ) => {
        $crate::__function_scope! {
            @join $then { dynamic: $dynamic, named: [$($given)? $name], $($options)* } [$($given)? $name] [] [] []
            [#[allow(non_camel_case_types)]]
            { lifetimes: [], params: [], args: [[] []], types: [], declared: [] } $generics $where list: [],
        }
    };
    (
        { [$this:tt] $vis:tt $name:ident $generics:tt $where:tt $receiver:tt } $then:tt dynamic: $dynamic:tt,
        name: [$($given:ident)?], $($options:tt)*
    ) => {
        $crate::__function_scope! {
            @receiver $receiver $this [
                $then { dynamic: $dynamic, named: [$($given)?], $($options)* } [$($given)? __Builder]
            ] $generics $where
        }
    };

    (@receiver [] $($job:tt)*) => { $crate::__function_scope! { @owner [] [] [] $($job)* } };
    (@receiver [$self:ident [: $ty:ty] $($forms:tt)*] $($job:tt)*) => {
        $crate::__function_scope! { @owner [[$ty]] [] [] $($job)* }
    };
    (@receiver [$self:ident [] $($forms:tt)*] { ty: $ty:tt, $($this:tt)* } $($job:tt)*) => {
        $crate::__function_scope! { @owner [[$ty]] [] [] { ty: $ty, $($this)* } $($job)* }
    };
    (
        @receiver [$self:ident [& $(mut $($mutable:literal)?)? $lifetime:lifetime] $($forms:tt)*]
        { ty: $ty:tt, $($this:tt)* } $($job:tt)*
    ) => {
        $crate::__function_scope! {
            @owner [[&$lifetime $(mut $($mutable)?)? $ty]] [] [] { ty: $ty, $($this)* } $($job)*
        }
    };
    (@receiver [$self:ident [& $($mutable:ident)?] $($forms:tt)*] { ty: $ty:tt, $($this:tt)* } $($job:tt)*) => {
        $crate::__function_scope! {
            @owner [[&'__self $($mutable)? $ty]] ['__self,] ['_,] { ty: $ty, $($this)* } $($job)*
        }
    };
    (
        @owner $receiver:tt $named:tt $elided:tt {
            ty: $ty:tt, generics: $outer:tt, where: [$($where:tt)*], lints: $lints:tt
        }
        [$($job:tt)*] $generics:tt $own_where:tt
    ) => {
        $crate::__with_comma! {
            then: [
                __function_scope @join $($job)* $receiver $named $elided $lints $outer $generics $own_where
            ], $($where)*
        }
    };
    (
        @join $then:tt {
            dynamic: $dynamic:tt, named: [$($named:ident $($unused:ident)?)?], $($options:tt)*
        } [$builder:ident $($else:tt)*]
        $receiver:tt [$($self:tt)*] [$($elided:tt)*] $lints:tt
        {
            lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: [[$($borrow:tt)*] [$($arg:tt)*]],
            types: [$($type:tt)*], declared: $declared:tt
        }
        {
            lifetimes: [$($own_lifetime:tt)*], params: [$($own_param:tt)*],
            args: [[$($own_borrow:tt)*] [$($own_arg:tt)*]],
            types: [$($own_type:tt)*], declared: $own_declared:tt
        }
        [$($own_where:tt)*] list: [$($where:tt)*],
    ) => {
        $crate::__then! {
            $then dynamic: $dynamic, named: [$($named)?], $($options)*
            builder: $builder, ty: ($builder<$($self)* $($borrow)* $($own_borrow)* $($arg)* $($own_arg)*>),
            generics: {
                lifetimes: [$($self)* $($lifetime)* $($own_lifetime)*], params: [$($param)* $($own_param)*],
                args: [
                    [$($self)* $($borrow)* $($own_borrow)*] [$($arg)* $($own_arg)*]
                ], types: [$($type)* $($own_type)*],
                declared: [$($self)* $($lifetime)* $($own_lifetime)* $($param)* $($own_param)*]
            },
            where: [$($where)* $($own_where)*], lints: $lints, receiver: $receiver,
            returned: [$builder<$($elided)* $($borrow)* $($own_borrow)* $($arg)* $($own_arg)*>],
        }
    };
}
