//! `@Builder`: what a struct's builder and a function's have in common.
//!
//! A builder has a slot, an `Option`, for each field. A checked builder also has one type
//! parameter that records which of the required fields are set; see `support::builder`.
//!
//! Its parts share a description,
//! `{ name, vis, this, open: [Name<'a, T,], host, receiver, state: [{ trait, blank, full }] }`,
//! in which `state` is empty for a dynamic builder, and `host` is the type that carries initialisers.

mod call;
mod cells;
mod derive;
mod finish;
mod function;
mod jacksonized;
mod setters;
mod singular;
mod storage;
mod structure;

/// Takes a builder's options and columns; gives its type and setters, and continues with `builder`,
/// `required` and `optional` inside a scope that the builder's helpers share.
///
/// Each of the last two is a list of `{ field outer input init place marks } key`. The key of a
/// required field is its cell in the state, and that of an optional one is its number.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder {
    (
        then: $then:tt, place: $place:tt, named: $named:tt, name: [$name:ident $($else:tt)*],
        vis: [$vis:tt $($other:tt)*], dynamic: $dynamic:tt, derive: $derive:tt,
        this: {
            ty: $ty:tt,
            generics: {
                lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($generics:tt)*
            },
            $($this:tt)*
        },
        host: $host:tt, receiver: $receiver:tt, places: [$($field_place:tt)*],
        columns: {
            fields: [$($field:tt)*], inputs: [$($input:tt)*], outer: [$($outer:tt)*],
            inits: [$([$($init:expr)?])*], hidden: [$([$($hidden:tt)*])*]
        },
        marks: {
            singular: [$([$($singular:tt)?])*], rename: [$([$($rename:tt)?])*], default: [$([$($default:tt)?])*],
            exclude: [$([$($exclude:tt)?])*], non_null: [$([$($non_null:tt)?])*], parent: [$([$($parent:tt)?])*]
        }
    ) => {
        $crate::__builder! {
            @partition
            [$(
                [$($init)? $($hidden)* $($singular)? $($default)? $($exclude)?]
                {
                    $field $outer $input [$($init)?] $field_place
                    {
                        [$(Required $non_null)? Filled]
                        [$(closed $hidden)* $(closed $exclude)? $(singular $singular)? $(parent $parent)?] [$($rename)?]
                    }
                };
            )*]
            $place $dynamic
            {
                $then $named $place $derive { fields: [$($field)*], outer: [$($outer)*], hidden: [$([$($hidden)*])*] }
                name: $name, vis: $vis,
                this: {
                    ty: $ty,
                    generics: {
                        lifetimes: $lifetimes, params: $params, args: [[$($borrow)*] [$($arg)*]], $($generics)*
                    },
                    $($this)*
                },
                open: [$name<$($borrow)* $($arg)*], host: $host, receiver: $receiver,
            }
        }
    };
    (@partition [$([] $required:tt;)*] $place:tt $dynamic:tt $job:tt) => {
        $crate::__builder_cells! { $dynamic [$($required)*] place: $place, then: [__builder @describe $job []] }
    };
    (@partition [$($row:tt)*] $($job:tt)*) => { $crate::__partition! { then: [__builder @number $($job)*], $($row)* } };
    (@number $place:tt $dynamic:tt $job:tt unmarked: $required:tt, marked: $optional:tt,) => {
        $crate::__number! {
            then: [__builder @cells $place $dynamic $job $required $optional], place: $place, indices: $optional
        }
    };
    (@cells $place:tt $dynamic:tt $job:tt $required:tt [$($optional:tt)*] indices: [$($index:tt)*],) => {
        $crate::__builder_cells! {
            $dynamic $required place: $place, then: [__builder @describe $job [$($optional $index)*]]
        }
    };
    (
        @describe { $then:tt $named:tt $place:tt $derive:tt $slots:tt $($description:tt)* } $optional:tt
        state: $state:tt, required: $required:tt,
    ) => {
        $crate::__builder! {
            @emit $named $then $place $derive $slots $required $optional { $($description)* state: $state }
        }
    };
    // A named builder is declared outside the scope.
    (
        @emit [$($named:ident $($outside:lifetime)?)?] [$next:ident $($state:tt)*] $place:tt [$($derive:tt)?] $slots:tt
        $required:tt $optional:tt $builder:tt
    ) => {
        $($crate::__builder_storage! { $($outside)? [] $builder $slots })?
        const _: () = {
            $crate::__builder_storage! { [$($named)?] $builder $slots }
            $crate::__builder_setters! { builder: $builder, slots: $slots, required: $required, optional: $optional }
            $($crate::__builder_derive! { $derive $place $builder $slots })?
            $crate::$next! { $($state)* builder: $builder, slots: $slots, required: $required, optional: $optional, }
        };
    };
}

/// Takes a builder's description and a body; gives an `impl` for the builder in any state, `__S`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_impl {
    (
        {
            name: $name:tt, vis: $vis:tt,
            this: {
                ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], host: $host:tt, receiver: $receiver:tt,
            state: [$({ trait: $trait:ident, $($checked:lifetime)? blank: $blank:ident, full: $full:ident })?]
        }
        [$($head:tt)*] [$($bound:tt)*] $body:tt
    ) => {
        $($lint)*
        impl<$($lifetime)* $($param)* $(__S: $crate::__private::builder::$trait)?> $($head)* $($open)*
        $(__S $($checked)?)?>
        where $($bound)* $($where)* $body
    };
}
