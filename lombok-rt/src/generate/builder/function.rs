//! `@Builder` on a function or a method.
//!
//! The function is made to return a builder, whose fields are the parameters. The body moves to a
//! hidden function, or for a method to a hidden trait, where `self` and `Self` keep their meaning.

use crate::parse::options;

options! {
    $
    /// Reads the options of a function's builder.
    __function_builder_options {
        words: { dynamic: dynamic, into: into, strip: strip_option },
        values: { name: ident, build_method: ident, error: ty },
        lists: { derive },
    }
}

/// Takes the options of `@Builder` and a function; gives the function and its builder.
///
/// ```text
/// __columns -> __borrowed_params -> __lend -> __function_builder_options -> __function_scope
///           -> __inputs -> __builder_rows -> __builder -> @finish
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __function_builder {
    (
        $options:tt $place:tt $owner:tt $body:tt
        {
            vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, generics: $generics:tt,
            receiver: $receiver:tt, params: [$($param:tt)*], returns: $returns:tt, where: $where:tt,
            forward: $forward:tt, written: $written:tt,
        }
        lints: $lints:tt, attrs: $attrs:tt,
    ) => {
        $crate::__columns! {
            then: [
                __function_builder @columns $options $place [$($param)*]
                { $owner $vis $name $generics $where $receiver } { $qualifiers $returns $body }
                $receiver $returns $written $lints $attrs
            ],
            place: $place, attrs: [], sorter: __parameter_annotations, { $($param)* }
        }
    };
    (
        @columns $options:tt $place:tt [$($param:tt)*] $head:tt $tail:tt $receiver:tt $returns:tt $written:tt
        $lints:tt $attrs:tt owner: $unused:tt, marks: $marks:tt,
        written: { attrs: $own:tt, vis: $mutable:tt, names: [$($name:tt $($row:lifetime)?)*], types: $types:tt },
        fields: $fields:tt, docs: $docs:tt, places: $places:tt, inits: $inits:tt, spelling: $spelling:tt,
        $($sifted:tt)*
    ) => {
        $crate::__check_signature! { $place $places $inits { $($param)* } $written }
        $crate::__borrowed_params! {
            [
                __lend [
                    __function_builder @options $options $place {
                        $lints $attrs { $head $tail $mutable $fields } $marks [$([$($row)?])*]
                        { $fields $docs $places $inits { $($param)* } }
                    }
                ]
                $head $receiver $returns $written $types
            ]
            '__arg [. . . . . . . . . . . . . . . .] [] $types $($param)*
        }
    };
    // For depth.
    (@options () $place:tt $job:tt head: $head:tt, $($lent:tt)*) => {
        $crate::__function_scope! {
            $head [__function_builder @inputs $place $head $job { $($lent)* }] dynamic: [], name: [], derive: [],
            style: { into: [], strip: [] }, call: { [call] [] },
        }
    };
    (@options $options:tt $place:tt $job:tt head: $head:tt, $($lent:tt)*) => {
        $crate::__function_builder_options! {
            then: [__function_builder @scope $place $head $job { $($lent)* }], at: [$place [Builder]], $options
        }
    };
    (
        @scope $place:tt $head:tt $job:tt $lent:tt
        dynamic: $dynamic:tt, into: $into:tt, strip: $strip:tt, name: $name:tt, build_method: [$($call:ident)?],
        error: $error:tt, derive: $derive:tt,
    ) => {
        $crate::__check_builder_ends! { [$place [Builder]] $dynamic $error [] [] }
        $crate::__function_scope! {
            $head [__function_builder @inputs $place $head $job $lent] dynamic: $dynamic, name: $name,
            derive: $derive, style: { into: $into, strip: $strip }, call: { [$($call)? call] $error },
        }
    };
    (
        @inputs $place:tt $head:tt
        {
            $lints:tt $attrs:tt $original:tt
            {
                into: $into:tt, singular: $singular:tt, builder_setter: $rename:tt, builder_default: $default:tt,
                non_null: $non_null:tt, builder_exclude: $exclude:tt, text_exclude: [$([$($secret:tt)?])*],
                text_mask: [$([$($mask:tt)?])*],
            }
            $none:tt { $fields:tt $docs:tt $places:tt $inits:tt $params:tt }
        }
        { types: $types:tt, spelling: $spelling:tt, mentions: $mentions:tt, returns: $returns:tt, }
        dynamic: $dynamic:tt, named: $named:tt, derive: $derive:tt, $($scope:tt)*
    ) => {
        $crate::__unshown_params! { $derive { exclude: [$([$($secret)?])*], mask: [$([$($mask)?])*] } $places }
        $crate::__inputs! {
            @convert {
                [
                    __function_builder @build $place $head $lints { $attrs $original $returns } $none $mentions
                    { $fields $docs $places $inits $params } [$([$($secret)? $($mask)?])*]
                    { on_type: [], implied: [], include: $none, exclude: [$([$($secret)?])*], mask: [$([$($mask)?])*] }
                    {
                        singular: $singular, rename: $rename, default: $default, exclude: $exclude,
                        non_null: $non_null, parent: $none
                    }
                    dynamic: $dynamic, named: $named, derive: $derive, $($scope)*
                ]
                places: $places, spelling: $spelling, every: [], into: $into, non_null: $non_null
            }
            $types no
        }
    };
    (
        @build $place:tt { [$($owner:tt)?] $vis:tt $($head:tt)* } [$($lint:tt)*] { $attrs:tt $original:tt $returns:tt }
        $none:tt $mentions:tt { $fields:tt $docs:tt $places:tt $inits:tt $params:tt } $secret:tt $text:tt $marks:tt
        dynamic: $dynamic:tt, named: $named:tt, derive: $derive:tt, style: $style:tt, call: $call:tt,
        builder: $builder:ident, ty: $ty:tt, generics: $generics:tt, where: $where:tt, lints: [$($owner_lint:tt)*],
        receiver: $receiver:tt, returned: $returned:tt, spelling: $spelling:tt, outer: $outer:tt, inputs: $inputs:tt,
    ) => {
        $crate::__builder_rows! {
            then: [
                __builder_cells then: [
                    __builder {
                        named: $named, place: $place,
                        beside: [
                            __function_builder @free [$($owner)?]
                            [__function_start { [] $vis $($head)* } $attrs $call $builder [] $returned]
                        ],
                        then: [
                            __function_builder @finish [$($owner)?]
                            { ty: $ty, generics: $generics, where: $where, lints: [$($owner_lint)* $($lint)*] }
                            $call $attrs $original $returns { [$($owner)?] $vis $($head)* } $builder $returned
                        ],
                        name: [$builder], vis: [$vis], derive: $derive $text $none, host: $ty, receiver: $receiver,
                        style: {
                            mutable: [], $style { $mentions $params }
                            mentions: $mentions, from: [], resumes: [], finish: [call] []
                        },
                        this: { ty: $ty, generics: $generics, where: $where, lints: [$($owner_lint)* $($lint)*] },
                    }
                ],
                place: $place, dynamic: $dynamic,
            ],
            columns: {
                fields: $fields, docs: $docs, inputs: $inputs, outer: $outer, inits: $inits, hidden: $none,
                places: $places
            },
            marks: $marks, every: $none, secret: $secret, spelling: $spelling,
        }
    };

    // A free function stands beside its builder's scope, and a method's `impl` inside it.
    (@free [] [$($start:tt)*] slots: $slots:tt, listing: $listing:tt,) => {
        $crate::__field_list! { then: [$($start)* $slots], renames: [yes], $listing }
    };
    (@free $($method:tt)*) => {};
    (
        @finish $owner:tt $this:tt $call:tt $attrs:tt
        { $original:tt $tail:tt $mutable:tt [$($field:tt)*] } $returns:tt $head:tt $name:ident $returned:tt
        builder: $builder:tt, nest: [$($nest:ident)?], state: $state:tt, host: $host:tt, slots: $slots:tt,
        listing: $listing:tt, values: $values:tt, required: $required:tt,
    ) => {
        $crate::__function_builder! {
            @method $owner [__function_start $head $attrs $call $name [$($nest)?] $returned $slots] $listing
        }
        $crate::__allow_many! {
            then: [__function_body $original $tail $attrs $mutable [$($field)*]], [self $($field)*] []
        }
        $crate::__required! {
            state: $state, required: $required, this: $this, host: $host, holder: (self $(.$nest)?),
            then: [
                __defaults then: [
                    __function_call $builder $name self (self $(.$nest)?) { $call $attrs $original $tail $returns }
                ],
                this: $this, from: [], host: $host, holder: (self $(.$nest)?), values: $values,
            ]
        }
    };
    (@method [] $($free:tt)*) => {};
    (@method $owner:tt $then:tt $listing:tt) => { $crate::__field_list! { then: $then, renames: [yes], $listing } };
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
    // For depth.
    (
        @owner $receiver:tt $named:tt $elided:tt { ty: $ty:tt, generics: $outer:tt, where: [], lints: $lints:tt }
        [$($job:tt)*] $generics:tt $own_where:tt
    ) => {
        $crate::__function_scope! {
            @join $($job)* $receiver $named $elided $lints $outer $generics $own_where list: [],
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
        @join [$next:ident $($state:tt)*] {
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
        $crate::$next! {
            $($state)* dynamic: $dynamic, named: [$($named)?], $($options)*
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
