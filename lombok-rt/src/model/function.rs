//! The model of a function, and of the `impl` or trait that owns it.
//!
//! An owner is `[]` for a free function, `[Name member]` inside an inherent `impl`, `[Name trait]`
//! inside a trait or its `impl`, and `[Name builders this]` on the second reading of an inherent
//! `impl`, which gives the methods that have a builder, since they need items beside the `impl`.

/// Takes an `impl` from `__item`; gives it, with its methods' annotations applied.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_block {
    (attrs: $attrs:tt, annotations: $annotations:tt, safety: $safety:tt, head: [$($head:tt)*], body: $body:tt,) => {
        $crate::__generics! { then: [__impl_block @target $attrs $annotations $safety [$($head)*] $body], $($head)* }
    };
    (
        @target $attrs:tt $annotations:tt [] $head:tt $body:tt generics: $generics:tt,
        rest: [$ty:ty $(where $($where:tt)*)?],
    ) => {
        $crate::__impl_annotations! {
            then: [__impl_block @inherent $attrs $head $body ($ty) $generics [$($($where)*)?]],
            places: [[($ty)]], annotations: [$annotations]
        }
    };
    (@target [$($attr:tt)*] $annotations:tt [$($safety:tt)?] [$($head:tt)*] { $($item:tt)* } $($generics:tt)*) => {
        $crate::__no_annotations! { then: [__discard], places: [[impl]], annotations: [$annotations] }
        $($attr)* $($safety)? impl $($head)* {
            $crate::__split! { each: [__function owner: [impl trait],], $($item)* }
        }
    };

    (@inherent [$($attr:tt)*] [$($head:tt)*] { $($item:tt)* } $ty:tt $generics:tt $where:tt extension: [[]],) => {
        $($attr)* impl $($head)* {
            $crate::__split! { each: [__function owner: [$ty member],], $($item)* }
        }
        $crate::__function_attributes! { then: [__impl_block @builders { $($item)* } $ty $generics $where], $($attr)* }
    };
    (@inherent $attrs:tt $head:tt $body:tt $ty:tt $generics:tt $where:tt extension: [[$options:tt]],) => {
        $crate::__extension! { $options attrs: $attrs, ty: $ty, generics: $generics, where: $where, body: $body }
    };
    (
        @builders { $($item:tt)* } $ty:tt $generics:tt $where:tt
        docs: $docs:tt, gates: [$($gate:tt)*], lints: $lints:tt, $($unused:tt)*
    ) => {
        $($gate)*
        $crate::__split! {
            each: [
                __function owner: [$ty builders { ty: $ty, generics: $generics, where: $where, lints: $lints }],
            ], $($item)*
        }
    };
}

/// Takes a trait from `__item`; gives it, with its methods' annotations applied.
#[doc(hidden)]
#[macro_export]
macro_rules! __trait {
    (
        attrs: [$($attr:tt)*], annotations: $annotations:tt, vis: [$vis:vis], name: $name:ident,
        header: [$($header:tt)*], body: { $($item:tt)* },
    ) => {
        $($attr)* $vis trait $name $($header)* {
            $crate::__split! { each: [__function owner: [$name trait],], $($item)* }
        }
        $crate::__trait_annotations! {
            then: [__delegatable ($) $name [$($attr)*] [$($header)*] { $($item)* }], places: [[$name]],
            annotations: [$annotations]
        }
    };
    (attrs: $attrs:tt, annotations: $annotations:tt, vis: $vis:tt, name: $name:ident, $($malformed:tt)*) => {
        $crate::__error! { [$name] "a trait needs a body in braces" }
    };
}

/// Takes an owner and an item that may be a function; gives it, with its annotations applied.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    (owner: [$name:tt builders $this:tt], attrs: $attrs:tt, annotations: [], $($rest:tt)*) => {};
    (owner: $owner:tt, attrs: [$($attr:tt)*], annotations: [], head: [$($head:tt)*], body: $body:tt,) => {
        $($attr)* $($head)* $body
    };
    (owner: $owner:tt, attrs: $attrs:tt, annotations: $annotations:tt, head: [$($head:tt)*], body: $body:tt,) => {
        $crate::__signature! {
            then: [__function @place $owner $annotations { $owner $attrs [$($head)*] $body }],
            otherwise: { $crate::__function! { @other $owner $attrs $annotations [$($head)*] $body } },
            $($head)*
        }
    };
    (@other [$name:tt builders $this:tt] $($item:tt)*) => {};
    (@other $owner:tt [$($attr:tt)*] $annotations:tt [$vis:vis $keyword:ident $($head:tt)*] $body:tt) => {
        $crate::__no_annotations! { then: [__discard], places: [[$keyword]], annotations: [$annotations] }
        $($attr)* $vis $keyword $($head)* $body
    };

    (
        @place [$($owner:tt $kind:ident $($this:tt)?)?] $annotations:tt $item:tt
        vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, generics: $generics:tt, receiver: $receiver:tt,
        $($rest:tt)*
    ) => {
        $crate::__function! { @sort [$($kind)?] [$($owner)? $name] $annotations { $item $name $qualifiers $receiver } }
    };
    (@sort [builders] $place:tt $annotations:tt $job:tt) => {
        $crate::__function_annotations! {
            then: [__function @sorted builders $place $job], places: [[]], annotations: [$annotations]
        }
    };
    (@sort [$($kind:ident)?] $place:tt $annotations:tt $job:tt) => {
        $crate::__function_annotations! {
            then: [__function @sorted $($kind)? $place $job], places: [$place], annotations: [$annotations]
        }
    };

    (@sorted builders $place:tt $job:tt builder: [[]], $($others:tt)*) => {};
    (@sorted member $place:tt $job:tt builder: [[$options:tt]], $($others:tt)*) => {};
    (@sorted trait $place:tt $job:tt builder: [[$options:tt]], $($others:tt)*) => {
        $crate::__error! {
            $place "`@Builder` changes a method's signature, so it cannot be used in a trait or its `impl`"
        }
    };
    (
        @sorted $($kind:ident)? [$($place:tt)*] { { $owner:tt [$($attr:tt)*] [$($head:tt)*] ; } $($signature:tt)* }
        $($sorted:tt)*
    ) => {
        $crate::__error! { [$($place)*] "a function needs a body for its annotations to act on" }
        $($attr)* $($head)*;
    };
    (
        @sorted $($kind:ident)? [$($place:tt)*]
        {
            { $owner:tt $attrs:tt $head:tt $body:tt } $name:ident
            { const: $const:tt, async: $async:tt, safety: $safety:tt } $receiver:tt
        }
        builder: [$builder:tt], synchronized: [$synchronized:tt], locked: [$locked:tt], read: [$read:tt],
        write: [$write:tt], sneaky: [$sneaky:tt],
    ) => {
        $crate::__function! {
            @emit $builder [$($place)*] $owner $attrs $head {
                $crate::__locks! {
                    synchronized: $synchronized, locked: $locked, read: $read, write: $write,
                    of: { [$($place)*] $owner $async $receiver }
                }
                $crate::__sneaky! { $sneaky $name $async $body }
            }
        }
    };
    (@emit [] $place:tt $owner:tt [$($attr:tt)*] [$($head:tt)*] $body:tt) => { $($attr)* $($head)* $body };
    (@emit [$options:tt] $($function:tt)*) => { $crate::__function_builder! { $options $($function)* } };
}
