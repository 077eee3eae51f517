//! A builder's type, and the expressions that make one.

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
            open: $open:tt, host: $host:tt, receiver: [$([$receiver:ty])?],
            state: [$({ trait: $trait:ident, $($checked:lifetime)? blank: $blank:ident, full: $full:ident })?]
        }
        [$({ $name:tt $member:tt $outer:tt [$($cfg:tt)*] $attrs:tt })*]
    ) => {
        /// Takes values one at a time, by name and in any order.
        #[must_use = "a builder does nothing until it is finished"]
        $($lint)*
        $vis struct $builder<$($generic)* $(__S = $crate::__private::builder::$blank)?> where $($where)* {
            $($($cfg)* $name: ::core::option::Option<$outer>,)*
            $(__receiver: $receiver,)?
            __state: ::core::marker::PhantomData<fn() -> ($(&$borrow (),)* $(*const $type,)* $(__S, $($checked)?)?)>,
        }
    };
}

/// Takes a builder's name, its fields, and perhaps a receiver; gives a builder with nothing set.
#[doc(hidden)]
#[macro_export]
macro_rules! __blank_builder {
    ($builder:ident [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*] $($receiver:ident)?) => {
        $builder {
            $($($cfg)* $name: ::core::option::Option::None,)*
            $(__receiver: $receiver,)?
            __state: ::core::marker::PhantomData,
        }
    };
}

/// Takes a checked builder's name, its type up to the state, its receiver and its slots; gives
/// `__cast`, which changes its state.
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
