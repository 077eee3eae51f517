//! Tells the kinds of item apart.

/// Takes one item from `__split`; hands it to the model of its kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (
        attrs: $attrs:tt, annotations: $annotations:tt,
        head: [$vis:vis struct $name:ident $($rest:tt)*], body: $body:tt,
    ) => {
        $crate::__generics! {
            then: [__struct @shape $name { attrs: $attrs, vis: [$vis], annotations: $annotations } body: $body,],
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
    // The head goes on twice, as it must come out with the user's own keywords.
    (attrs: $attrs:tt, annotations: $annotations:tt, head: $head:tt, body: $body:tt,) => {
        $crate::__item! { @other $head $body attrs: $attrs, annotations: $annotations, head: $head, body: $body, }
    };
    (@other [$(unsafe)? impl $($rest:tt)*] ; $($item:tt)*) => {
        ::core::compile_error! { "an `impl` needs a body in braces" }
    };
    (@other [$(unsafe)? impl $($rest:tt)*] $body:tt $($item:tt)*) => { $crate::__impl_block! { $($item)* } };
    (@other [$vis:vis $(unsafe)? trait $name:ident $($rest:tt)*] ; $($item:tt)*) => {
        $crate::__error! { [$name] "a trait needs a body in braces" }
    };
    (@other [$vis:vis $(unsafe)? trait $name:ident $($rest:tt)*] $body:tt $($item:tt)*) => {
        $crate::__trait! { name: $name, $($item)* }
    };
    (@other $head:tt $body:tt $($item:tt)*) => { $crate::__function! { owner: [], $($item)* } };
}
