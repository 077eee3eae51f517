//! Tells the kinds of item apart.

/// Takes the tokens of a call; hands each item to the model of its kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __items {
    // Structs with named fields and no generics have a head that needs no reading.
    ($(
        $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
        $(pub $(($($scope:tt)*))?)? struct $struct:ident { $($field:tt)* }
    )*) => {
        $($crate::__mentions_self! {
            then: [
                __struct @simple [$(# $attr)* $($(# $later)*)*] [$(@[$name $($sub)?] ($($($option)*)?))*]
                { $($field)* } $(pub $(($($scope)*))?)? struct $struct
            ],
            { $($field)* }
        })*
    };
    ($($token:tt)*) => { $crate::__split! { each: [__item], $($token)* } };
}

/// Takes one item from `__split`; hands it to the model of its kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (
        attrs: $attrs:tt, annotations: $annotations:tt,
        head: [$vis:vis struct $name:ident $($rest:tt)*], body: $body:tt,
    ) => {
        $crate::__generics! {
            then: [
                __struct @shape
                attrs: $attrs, vis: [$vis], name: $name, annotations: $annotations, body: $body,
            ],
            $($rest)*
        }
    };
    (
        attrs: $attrs:tt, annotations: $annotations:tt,
        head: [$vis:vis enum $name:ident $($rest:tt)*], body: $body:tt,
    ) => {
        $crate::__generics! {
            then: [
                __enum @variants
                attrs: $attrs, vis: [$vis], name: $name, annotations: $annotations, body: $body,
            ],
            $($rest)*
        }
    };
    (attrs: $attrs:tt, annotations: $annotations:tt, head: [$(unsafe)? impl $($rest:tt)*], body: ;,) => {
        ::core::compile_error! { "an `impl` needs a body in braces" }
    };
    (attrs: $attrs:tt, annotations: $annotations:tt, head: [impl $($rest:tt)*], body: $body:tt,) => {
        $crate::__impl_block! { attrs: $attrs, annotations: $annotations, safety: [], head: [$($rest)*], body: $body, }
    };
    (attrs: $attrs:tt, annotations: $annotations:tt, head: [$safety:ident impl $($rest:tt)*], body: $body:tt,) => {
        $crate::__impl_block! {
            attrs: $attrs, annotations: $annotations, safety: [$safety], head: [$($rest)*], body: $body,
        }
    };
    (
        attrs: $attrs:tt, annotations: $annotations:tt,
        head: [$vis:vis trait $name:ident $($rest:tt)*], body: $body:tt,
    ) => {
        $crate::__trait! {
            attrs: $attrs, annotations: $annotations,
            vis: [$vis], name: $name, header: [$($rest)*], body: $body,
        }
    };
    ($($other:tt)*) => {
        $crate::__function! { owner: [], $($other)* }
    };
}
