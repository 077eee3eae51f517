//! A builder's type, and the expressions that make one.
//!
//! A checked builder's setter returns another type, so it must move every slot. Where `nest` is `[__slots]`, they
//! are in a struct of their own, and move as one: a debug build then makes far less machine code. Where it is `[]`,
//! they are the builder's fields. That is so in a dynamic builder, whose type never changes, and in a named one,
//! which is declared where a second struct would need a name that a macro cannot make up.
//!
//! Generated code takes `{ self (holder) }`, in which the holder, `self` or `self.__slots`, has the slots as fields.

/// Takes `[]`, a builder's description and its slots; gives the struct. With `[name]` it has been given.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_storage {
    ([$declared:ident] $($rest:tt)*) => {};
    (
        []
        {
            name: $builder:ident, vis: [$vis:vis],
            this: {
                ty: $ty:tt,
                generics: {
                    lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:lifetime,)*] $args:tt],
                    types: [$($type:ident)*], declared: [$($generic:tt)*]
                },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: $open:tt, nest: [], host: $host:tt, receiver: [$([$receiver:ty])?],
            state: [$({ trait: $trait:ident, $($checked:lifetime)? blank: ($blank:ty), full: $full:ident })?]
        }
        [$({ $name:tt $member:tt $outer:tt [$($cfg:tt)*] $attrs:tt })*]
    ) => {
        /// Takes values one at a time, by name and in any order.
        #[must_use = "a builder does nothing until it is finished"]
        $($lint)*
        $vis struct $builder<$($generic)* $(__S = $blank)?> where $($where)* {
            $($($cfg)* $name: ::core::option::Option<$outer>,)*
            $(__receiver: $receiver,)?
            __state: ::core::marker::PhantomData<fn() -> ($(&$borrow (),)* $(*const $type,)* $(__S, $($checked)?)?)>,
        }
    };
    (
        []
        {
            name: $builder:ident, vis: [$vis:vis],
            this: {
                ty: $ty:tt,
                generics: {
                    lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:lifetime,)*] [$($arg:tt)*]],
                    types: [$($type:ident)*], declared: [$($generic:tt)*]
                },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: $open:tt, nest: [__slots], host: $host:tt, receiver: [$([$receiver:ty])?],
            state: [{ trait: $trait:ident, blank: ($blank:ty), full: $full:ident }]
        }
        [$({ $name:tt $member:tt $outer:tt [$($cfg:tt)*] $attrs:tt })*]
    ) => {
        /// Takes values one at a time, by name and in any order.
        #[must_use = "a builder does nothing until it is finished"]
        $($lint)*
        $vis struct $builder<$($generic)* __S = $blank> where $($where)* {
            __slots: __Slots<$($borrow,)* $($arg)*>,
            __state: ::core::marker::PhantomData<fn() -> __S>,
        }
        $($lint)*
        struct __Slots<$($generic)*> where $($where)* {
            $($($cfg)* $name: ::core::option::Option<$outer>,)*
            $(__receiver: $receiver,)?
            __state: ::core::marker::PhantomData<fn() -> ($(&$borrow (),)* $(*const $type,)*)>,
        }
    };
}

/// Takes a builder's name, its `nest`, and the value of each slot; gives the builder.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_value {
    ($builder:ident [] { $($slot:tt)* }) => { $builder { $($slot)* __state: ::core::marker::PhantomData } };
    ($builder:ident [__slots] { $($slot:tt)* }) => {
        $builder {
            __slots: __Slots { $($slot)* __state: ::core::marker::PhantomData },
            __state: ::core::marker::PhantomData,
        }
    };
}

/// Takes a builder's name, its `nest`, its fields, and perhaps a receiver; gives a builder with nothing set.
#[doc(hidden)]
#[macro_export]
macro_rules! __blank_builder {
    ($builder:ident [] [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*] $($receiver:ident)?) => {
        $builder {
            $($($cfg)* $name: ::core::option::Option::None,)*
            $(__receiver: $receiver,)?
            __state: ::core::marker::PhantomData,
        }
    };
    ($builder:ident [__slots] $fields:tt $($receiver:ident)?) => {
        $builder {
            __slots: $crate::__blank_builder!(__Slots [] $fields $($receiver)?),
            __state: ::core::marker::PhantomData,
        }
    };
}

/// Takes a checked builder's name, its type up to the state, its receiver and its slots; gives
/// `__cast`, which changes the state of one that has no `nest`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_cast {
    (
        $builder:ident [$($open:tt)*] [$([$receiver:ty] $($has_receiver:lifetime)?)?]
        [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*]
    ) => {
        #[inline]
        fn __cast<__Next>(self) -> $($open)* __Next> {
            $builder {
                $($($cfg)* $name: self.$name,)*
                $(__receiver: self.__receiver, $($has_receiver)?)?
                __state: ::core::marker::PhantomData,
            }
        }
    };
}

/// Takes a builder's description, its slots, the column `hidden`, and a reference to it; gives a clone.
#[doc(hidden)]
#[macro_export]
macro_rules! __cloned_builder {
    (
        {
            name: $builder:ident, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: [$($nest:ident)?],
            host: $host:tt, receiver: [$([$receiver:ty] $($has_receiver:lifetime)?)?], state: $state:tt
        }
        [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*] [$($hidden:tt)*] $self:ident
    ) => {{
        let __slots = $crate::__builder_derive!(@holder $self $($nest)?);
        $crate::__builder_value!(Self [$($nest)?] {
            $($($cfg)* $name: $crate::__unless_hidden!($hidden ::core::clone::Clone::clone(&__slots.$name)),)*
            $(__receiver: ::core::clone::Clone::clone(&__slots.__receiver), $($has_receiver)?)?
        })
    }};
}
