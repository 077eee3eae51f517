//! `@Builder`: what a struct's builder and a function's have in common.
//!
//! ```text
//! structure, function -> rows -> cells -> __builder -> storage, setters, derive
//!                                                                 -> required -> defaults -> build, call
//! ```
//!
//! A builder has a slot, an `Option`, for each field. A checked builder also has one type
//! parameter that records which of the required fields are set; see `support::state`.
//!
//! Its parts share a description,
//! `{ name, vis, this, open: [Name<'a, T,], nest, host, receiver, state: [{ trait, blank, full }] }`,
//! in which `state` is empty for a run-time builder, and `host` is what `Self` means in an initialiser.
//! For `nest` see `storage`, and for the columns see `rows`.

mod build;
mod call;
mod cells;
mod defaults;
mod derive;
mod ends;
mod function;
mod lend;
mod listing;
mod parent;
mod required;
mod rows;
mod setters;
mod singular;
mod storage;
mod structure;
mod value;

/// Takes a builder's options, and what `rows` and `cells` give; gives its type and setters. It continues, inside a
/// scope that the builder's helpers share, with `builder`, some of its parts, `slots`, `listing`, and two lists:
/// `values`, of `{ cell origin value }` for every field, and `required`, of `{ cell value }` for those that are.
/// It continues with `beside`, if that is given, outside the scope.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder {
    // For speed: see `storage`.
    ({ named: [], $($job:tt)* } columns: $columns:tt, state: [$state:tt], cells: $cells:tt,) => {
        $crate::__builder! { { named: [], $($job)* } nest: __slots, columns: $columns, state: [$state], cells: $cells, }
    };
    (
        {
            named: $named:tt, place: $place:tt, $(beside: $beside:tt,)? then: $then:tt,
            name: [$name:ident $($else:tt)*],
            vis: [$vis:tt $($other:tt)*], derive: $derive:tt $text:tt $hidden:tt, host: $host:tt,
            receiver: $receiver:tt, style: $style:tt,
            this: {
                ty: $ty:tt,
                generics: { lifetimes: $l:tt, params: $p:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($generics:tt)* },
                $($this:tt)*
            },
        }
        $(nest: $nest:ident,)? columns: $columns:tt, state: $state:tt, cells: $cells:tt,
    ) => {
        $crate::__builder! {
            @emit $named [$($beside)?] $then $place $derive $text $hidden $style $columns $cells
            [nest: [$($nest)?], state: $state, host: $host,] {
                name: $name, vis: $vis,
                this: {
                    ty: $ty,
                    generics: { lifetimes: $l, params: $p, args: [[$($borrow)*] [$($arg)*]], $($generics)* },
                    $($this)*
                },
                open: [$name<$($borrow)* $($arg)*], nest: [$($nest)?], host: $host, receiver: $receiver, state: $state
            }
        }
    };
    // A named builder is declared outside the scope.
    (
        @emit [$($named:ident $($outside:lifetime)?)?] $beside:tt [$next:ident $($state:tt)*] $place:tt
        [$($derive:tt)?] $text:tt $hidden:tt $style:tt
        {
            slots: $slots:tt, setters: [$($setter:tt)*], unsure: $unsure:tt, listing: [$($listed:tt)*],
            values: [$($value:tt)*], origins: [$($origin:tt)*], notes: [$([$note:tt $($else:tt)?])*]
        }
        [$([$($get:tt $($cell:tt)*)?])*] [$($part:tt)*] $builder:tt
    ) => {
        $($crate::__builder_storage! { $($outside)? [] $builder $slots })?
        $crate::__builder! { @beside $beside slots: $slots, listing: [$($listed $note)*], }
        const _: () = {
            $crate::__builder_storage! { [$($named)?] $builder $slots }
            $crate::__builder_setters! {
                $builder $style $builder $slots $unsure [$({ $setter $note $origin [$($get $($cell)*)?] })*]
            }
            $($crate::__builder_derive! { { $derive $text $hidden } $place $builder $slots })?
            $crate::$next! {
                $($state)* builder: $builder, $($part)* slots: $slots, listing: [$($listed $note)*],
                values: [$({ [$($get $($cell)*)?] $origin $value })*],
                required: [$($({ [$get $($cell)*] $value })?)*],
            }
        };
    };
    (@beside [] $($unasked:tt)*) => {};
    (@beside [[$next:ident $($state:tt)*]] $($parts:tt)*) => { $crate::$next! { $($state)* $($parts)* } };
}

/// Takes a builder's description, what stands before its type, bounds and a body; gives an `impl` for the builder
/// in any state, `__S`.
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
            state: [$($state:tt $($checked:lifetime)?)?]
        }
        [$($head:tt)*] [$($bound:tt)*] $body:tt
    ) => {
        $($lint)*
        impl<$($lifetime)* $($param)* $(__S $($checked)?)?> $($head)* $($open)* $(__S $($checked)?)?>
        where $($bound)* $($where)* $body
    };
}
