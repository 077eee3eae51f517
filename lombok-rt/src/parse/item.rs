//! Tells the kinds of item apart.

/// Takes one item from `__split`; hands it to the model of its kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (attrs: $attrs:tt, annotations: [], head: $head:tt, body: $body:tt,) => {
        $crate::__unmarked_type! { $head $body { $attrs $head $body } }
    };
    (
        $(@marked)? attrs: $attrs:tt, annotations: [$(@[$annotation:tt $($sub:tt)?] $options:tt)*],
        head: [$vis:vis struct $name:ident $($rest:tt)*], body: $body:tt,
    ) => {
        $crate::__generics! {
            then: [__own_lifetimes ($) [
                __struct @shape [{ $([$annotation $($sub)?])* } $name]
                { attrs: $attrs, vis: [$vis], annotations: [$(@$annotation $(.$sub)?: $options)*] } body: $body,
            ]],
            $($rest)*
        }
    };
    (
        $(@marked)? attrs: $attrs:tt, annotations: [$(@[$annotation:tt $($sub:tt)?] $options:tt)*],
        head: [$vis:vis enum $name:ident $($rest:tt)*], body: $body:tt,
    ) => {
        $crate::__generics! {
            then: [__own_lifetimes ($) [
                __enum @variants attrs: $attrs, vis: [$vis], place: [{ $([$annotation $($sub)?])* } $name],
                annotations: [$(@$annotation $(.$sub)?: $options)*], body: $body,
            ]],
            $($rest)*
        }
    };
    // The head goes on twice, as it must come out with the user's own keywords.
    ($(@marked)? attrs: $attrs:tt, annotations: $annotations:tt, head: $head:tt, body: $body:tt,) => {
        $crate::__item! { @other $head $body attrs: $attrs, annotations: $annotations, head: $head, body: $body, }
    };
    (@other [$(unsafe)? impl $($rest:tt)*] ; $($item:tt)*) => {
        ::core::compile_error! { "an `impl` needs a body in braces" }
    };
    (@other [$(unsafe)? impl $($rest:tt)*] $body:tt $($item:tt)*) => { $crate::__impl_block! { $($item)* } };
    (@other [$vis:vis $(unsafe)? trait $name:tt $($rest:tt)*] ; $($item:tt)*) => {
        $crate::__error! { at $name, [{} $name] "a trait needs a body in braces" }
    };
    (@other [$vis:vis $(unsafe)? trait $name:ident $($rest:tt)*] $body:tt $($item:tt)*) => {
        $crate::__trait! { name: $name, $($item)* }
    };
    (@other $head:tt $body:tt $($item:tt)*) => { $crate::__function! { owner: [], $($item)* } };
}

/// Takes the head and body of an item that has no annotation before it, and then all of it. Gives a struct or an enum
/// back as it is if nothing inside is ours either, so that it keeps its lints; hands anything else to `__item`.
#[doc(hidden)]
#[macro_export]
macro_rules! __unmarked_type {
    ([$vis:vis struct $name:ident $($rest:tt)*] ; $item:tt) => {
        $crate::__generics! { then: [__unmarked_type @tuple $item], $($rest)* }
    };
    (
        @tuple $item:tt generics: $generics:tt,
        rest: [$(($($(# $attr:tt)* $vis:vis $ty:ty),* $(,)?))? $(where $($bound:tt)*)?],
    ) => {
        $crate::__unmarked_type! { @keep $item }
    };
    ([$vis:vis struct $($head:tt)*] { $($(# $attr:tt)* $field_vis:vis $field:ident: $ty:ty),* $(,)? } $item:tt) => {
        $crate::__unmarked_type! { @keep $item }
    };
    (
        [$vis:vis enum $($head:tt)*]
        {$(
            $(# $attr:tt)* $variant:ident $({ $($(# $on_field:tt)* $field:ident: $ty:ty),* $(,)? })?
            $(($($(# $on_element:tt)* $element:ty),* $(,)?))? $(= $discriminant:expr)?
        ),* $(,)?}
        $item:tt
    ) => {
        $crate::__unmarked_type! { @keep $item }
    };
    // For depth: `__item` would come to the same.
    ([$(unsafe)? impl $($rest:tt)*] { $($member:tt)* } { $attrs:tt $head:tt $body:tt }) => {
        $crate::__impl_block! { attrs: $attrs, annotations: [], head: $head, body: $body, }
    };
    (@keep { [$($attr:tt)*] [$($head:tt)*] $body:tt }) => { $($attr)* $($head)* $body };

    (@tuple $item:tt $($marked:tt)*) => { $crate::__unmarked_type! { [] ; $item } };
    ($seen:tt $also:tt { $attrs:tt $head:tt $body:tt }) => {
        $crate::__item! { @marked attrs: $attrs, annotations: [], head: $head, body: $body, }
    };
}
