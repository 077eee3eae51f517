//! `@Builder`: what a struct's builder and a function's have in common.
//!
//! A builder has a slot, an `Option`, for each field. A checked builder also has one type
//! parameter that records which of the required fields are set; see `support::builder`.
//! The simplest dynamic builders use none of these parts; see `bare`.
//!
//! Its parts share a description,
//! `{ name, vis, this, open: [Name<'a, T,], nest, host, receiver, state: [{ trait, blank, full }] }`,
//! in which `state` is empty for a dynamic builder, and `host` is the type that carries initialisers.
//! For `nest` see `storage`, and for `slots`, `required` and `optional` see `rows`.

mod bare;
mod call;
mod cells;
mod derive;
mod ends;
mod finish;
mod function;
mod rows;
mod setters;
mod singular;
mod storage;
mod structure;

/// Takes a builder's options and rows; gives its type and setters, and continues, inside a scope that
/// the builder's helpers share, with `builder`, `this`, `nest`, `host`, `state`, and the rows.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder {
    ({ named: [], place: $place:tt, $($job:tt)* } dynamic: [], required: $required:tt,) => {
        $crate::__builder_cells! {
            $required place: $place, then: [__builder { named: [], place: $place, $($job)* } nest: __slots,]
        }
    };
    ({ named: $named:tt, place: $place:tt, $($job:tt)* } dynamic: [], required: $required:tt,) => {
        $crate::__builder_cells! {
            $required place: $place, then: [__builder { named: $named, place: $place, $($job)* }]
        }
    };
    (
        {
            named: $named:tt, place: $place:tt, then: $then:tt, name: [$name:ident $($else:tt)*],
            vis: [$vis:tt $($other:tt)*], derive: $derive:tt, host: $host:tt, receiver: $receiver:tt,
            this: {
                ty: $ty:tt,
                generics: { lifetimes: $l:tt, params: $p:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($generics:tt)* },
                $($this:tt)*
            },
            slots: $slots:tt, optional: $optional:tt
        }
        $(dynamic: [dynamic],)? $(nest: $nest:ident,)? $(state: $state:tt,)? required: $required:tt,
    ) => {
        $crate::__builder! {
            @emit $named $then $place $derive $slots $required $optional
            [
                this: { ty: $ty, generics: { lifetimes: $l, params: $p, }, $($this)* }, nest: [$($nest)?], host: $host,
                state: [$($state)?],
            ]
            {
                name: $name, vis: $vis,
                this: {
                    ty: $ty,
                    generics: { lifetimes: $l, params: $p, args: [[$($borrow)*] [$($arg)*]], $($generics)* },
                    $($this)*
                },
                open: [$name<$($borrow)* $($arg)*], nest: [$($nest)?], host: $host, receiver: $receiver,
                state: [$($state)?]
            }
        }
    };
    // A named builder is declared outside the scope.
    (
        @emit [$($named:ident $($outside:lifetime)?)?] [$next:ident $($state:tt)*] $place:tt [$($derive:tt)?] $slots:tt
        $required:tt $optional:tt [$($parts:tt)*] $builder:tt
    ) => {
        $($crate::__builder_storage! { $($outside)? [] $builder $slots })?
        const _: () = {
            $crate::__builder_storage! { [$($named)?] $builder $slots }
            $crate::__builder_setters! { $builder slots: $slots, required: $required, optional: $optional }
            $($crate::__builder_derive! { $derive $place $builder $slots })?
            $crate::$next! {
                $($state)* builder: $builder, $($parts)* slots: $slots, required: $required, optional: $optional,
            }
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
            open: [$($open:tt)*], nest: $nest:tt, host: $host:tt, receiver: $receiver:tt,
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
