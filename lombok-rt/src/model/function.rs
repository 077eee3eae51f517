//! The model of a function, and of the `impl` or trait that owns it.
//!
//! An owner is `[]` for a free function, `[Name member]` inside an inherent `impl`, `[Name trait]`
//! inside a trait or its `impl`, and `[Name builders [this deprecations]]` on the second reading of an
//! inherent `impl`, which gives the methods that have a builder, since they need items beside the `impl`.

/// Takes an `impl` from `__item`; gives it, with its methods' annotations applied.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_block {
    (attrs: $attrs:tt, annotations: [], head: $head:tt, body: $body:tt,) => {
        $crate::__members! { then: [__impl_block $attrs $head $head $body], $body }
    };
    ([$($attr:tt)*] [$($head:tt)*] $same:tt $body:tt members: untouched,) => { $($attr)* $($head)* $body };
    ($attrs:tt $head:tt [$(unsafe)? impl $($rest:tt)*] $body:tt members: $members:tt,) => {
        $crate::__generics! { then: [__own_lifetimes ($) [__impl_block @target $attrs $head $members]], $($rest)* }
    };
    (
        @target [$($attr:tt)*] [$($head:tt)*] { $($members:tt)* } generics: $generics:tt,
        rest: [$ty:ty $(where $($where:tt)*)?],
    ) => {
        $($attr)* $($head)* {
            $crate::__split! { each: [__function owner: [($ty) member],], $($members)* }
        }
        $crate::__function_attributes! {
            then: [__impl_block @builders { $($members)* } ($ty) $generics [$($($where)*)?]], $($attr)*
        }
    };
    (@target [$($attr:tt)*] [$($head:tt)*] { $($members:tt)* } $($of_a_trait:tt)*) => {
        $($attr)* $($head)* {
            $crate::__split! { each: [__function owner: [impl trait],], $($members)* }
        }
    };
    (
        @builders { $($members:tt)* } $ty:tt $generics:tt $where:tt
        docs: $docs:tt, gates: [$($gate:tt)*], lints: $lints:tt, deprecations: $deprecations:tt, $($unused:tt)*
    ) => {
        $($gate)*
        $crate::__split! {
            each: [
                __function
                owner: [$ty builders [{ ty: $ty, generics: $generics, where: $where, lints: $lints } $deprecations]],
            ], $($members)*
        }
    };

    // The `impl` itself has annotations.
    (attrs: $attrs:tt, annotations: $annotations:tt, head: $head:tt, body: $body:tt,) => {
        $crate::__impl_block! { @annotated $annotations { $attrs $head $body } $head }
    };
    (@annotated $annotations:tt $item:tt [$(unsafe)? impl $($rest:tt)*]) => {
        $crate::__generics! { then: [__impl_block @sort $annotations $item], $($rest)* }
    };
    (
        @sort [$(@[$annotation:tt $($sub:tt)?] $options:tt)*] $item:tt generics: $generics:tt,
        rest: [$ty:ty $(where $($where:tt)*)?],
    ) => {
        $crate::__impl_annotations! {
            then: [__impl_block @sorted $item [{ $([$annotation $($sub)?])* } ($ty)] $generics [$($($where)*)?]],
            places: [[{ $([$annotation $($sub)?])* } ($ty)]], annotations: [[$(@$annotation $(.$sub)?: $options)*]]
        }
    };
    (@sort [$(@[$annotation:tt $($sub:tt)?] $options:tt)*] $item:tt $($of_a_trait:tt)*) => {
        $crate::__no_annotations! {
            then: [__impl_block @sorted $item], places: [[{ $([$annotation $($sub)?])* } impl]],
            annotations: [[$(@$annotation $(.$sub)?: $options)*]]
        }
    };
    (@sorted { $attrs:tt $head:tt $body:tt } $place:tt $generics:tt $where:tt extension: [[$options:tt]],) => {
        $crate::__extension! { $options attrs: $attrs, place: $place, generics: $generics, where: $where, body: $body }
    };
    (@sorted { $attrs:tt $head:tt $body:tt } $($refused:tt)*) => {
        $crate::__impl_block! { attrs: $attrs, annotations: [], head: $head, body: $body, }
    };
}

/// Takes a trait from `__item`; gives it, with its own and its methods' annotations applied.
#[doc(hidden)]
#[macro_export]
macro_rules! __trait {
    (
        name: $name:ident, attrs: $attrs:tt, annotations: [$(@[$annotation:tt $($sub:tt)?] $options:tt)*],
        head: $head:tt, body: $body:tt,
    ) => {
        $crate::__members! { then: [__trait $name $attrs $head $body], $body }
        $crate::__trait_annotations! {
            then: [__delegatable ($) [{ $([$annotation $($sub)?])* } $name] $head $body],
            places: [[{ $([$annotation $($sub)?])* } $name]], annotations: [[$(@$annotation $(.$sub)?: $options)*]]
        }
    };
    ($name:ident [$($attr:tt)*] [$($head:tt)*] $body:tt members: untouched,) => { $($attr)* $($head)* $body };
    ($name:ident [$($attr:tt)*] [$($head:tt)*] $body:tt members: { $($members:tt)* },) => {
        $($attr)* $($head)* {
            $crate::__split! { each: [__function owner: [$name trait],], $($members)* }
        }
    };
}

/// Takes the owner and the head of what may be a function with no builder, and its finished text; gives that,
/// unless a parameter has what only a builder can give a meaning.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_function {
    (owner: $owner:tt, head: [$($head:tt)*], $finished:tt) => {
        $crate::__if_plain_params! {
            yes: $finished,
            no: { $crate::__signature! { then: [__plain_function $owner $finished], otherwise: $finished, $($head)* } },
            [$([$head])* [>];]
        }
    };
    (
        [$($owner:tt $($kind:tt)*)?] $finished:tt
        vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, generics: $generics:tt, receiver: $receiver:tt,
        params: $params:tt, $($rest:tt)*
    ) => {
        $crate::__named_params! {
            then: [__plain_function $finished], place: [{} $($owner)? $name], function: $name, otherwise: $finished,
            $params
        }
    };
    ({ $($finished:tt)* } params: $params:tt,) => { $($finished)* };
}

/// Takes an owner and an item that may be a function; gives it, with its annotations applied.
///
/// It reads the signature, then sorts the annotations. On the second reading of an `impl` it sorts them first,
/// to pass over the methods that have no builder, and spells out `Self` in those that have. Those readings are silent:
/// mistakes are reported from the body, where an error has room to point.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    (owner: [$ty:tt builders $this:tt], attrs: $attrs:tt, annotations: [], $($rest:tt)*) => {};
    (
        owner: [$ty:tt builders $this:tt], attrs: $attrs:tt,
        annotations: [$(@[$annotation:tt $($sub:tt)?] $options:tt)*], head: $head:tt, body: $body:tt,
    ) => {
        $crate::__function_annotations! {
            then: [__function @again $ty $this [$(@[$annotation $($sub)?] $options)*] $attrs $head $body],
            places: [[]], annotations: [[$(@$annotation $(.$sub)?: $options)*]]
        }
    };
    (@again $ty:tt $this:tt $annotations:tt $attrs:tt $head:tt $body:tt builder: [[]], $($others:tt)*) => {};
    (@again $ty:tt $this:tt $annotations:tt $attrs:tt [$($head:tt)*] $body:tt $($sorted:tt)*) => {
        $crate::__replace_self! {
            [
                __signature
                then: [__function @named $annotations { [$ty builders $this] $attrs [] $body } { $($sorted)* }],
                otherwise: {},
            ]
            $ty [] [] $($head)*
        }
    };
    (
        @named [$(@[$annotation:tt $($sub:tt)?] $options:tt)*] { [$ty:tt $($kind:tt)*] $($item:tt)* } { $($sorted:tt)* }
        vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, $($rest:tt)*
    ) => {
        $crate::__function! {
            @sorted [{ $([$annotation $($sub)?])* } $ty $name] [$(@$annotation $(.$sub)?: $options)*]
            { [$ty $($kind)*] $($item)* } { vis: $vis, qualifiers: $qualifiers, name: $name, $($rest)* } $($sorted)*
        }
    };

    (owner: $owner:tt, attrs: [$($attr:tt)*], annotations: [], head: [$($head:tt)*], body: $body:tt,) => {
        $crate::__plain_function! { owner: $owner, head: [$($head)*], { $($attr)* $($head)* $body } }
    };
    (owner: $owner:tt, attrs: $attrs:tt, annotations: $annotations:tt, head: [$($head:tt)*], body: $body:tt,) => {
        $crate::__signature! {
            then: [__function @sort $owner $annotations { $owner $attrs [$($head)*] $body }],
            otherwise: { $crate::__function! { @other $owner $attrs $annotations [$($head)*] $body } },
            $($head)*
        }
    };
    (@other [] $attrs:tt [$(@[$annotation:tt $($sub:tt)?] $options:tt)*] $($item:tt)*) => {
        $crate::__function! {
            @refuse [{ $([$annotation $($sub)?])* }] $attrs [$(@$annotation $(.$sub)?: $options)*] $($item)*
        }
    };
    (@other $owner:tt $attrs:tt [$(@[$annotation:tt $($sub:tt)?] $options:tt)*] $($item:tt)*) => {
        $crate::__function! { @refuse [] $attrs [$(@$annotation $(.$sub)?: $options)*] $($item)* }
    };
    (@refuse [$($at:tt)?] [$($attr:tt)*] $annotations:tt [$vis:vis $keyword:ident $($head:tt)*] $body:tt) => {
        $crate::__no_annotations! { then: [__discard], places: [[$($at)? $keyword]], annotations: [$annotations] }
        $($attr)* $vis $keyword $($head)* $body
    };
    (
        @sort [$($owner:tt $kind:ident)?] [$(@[$annotation:tt $($sub:tt)?] $options:tt)*] $item:tt
        vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, $($rest:tt)*
    ) => {
        $crate::__function_annotations! {
            then: [
                __function @sorted [{ $([$annotation $($sub)?])* } $($owner)? $name]
                [$(@$annotation $(.$sub)?: $options)*] $item
                { vis: $vis, qualifiers: $qualifiers, name: $name, $($rest)* }
            ],
            places: [[]], annotations: [[$(@$annotation $(.$sub)?: $options)*]]
        }
    };

    (
        @sorted $place:tt $annotations:tt { [$ty:tt member] $($item:tt)* } $signature:tt builder: [[$options:tt]],
        $($others:tt)*
    ) => {};
    (
        @sorted $place:tt $annotations:tt { [$ty:tt trait] $($item:tt)* }
        { vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, $($rest:tt)* } builder: [[$options:tt]],
        $($others:tt)*
    ) => {
        $crate::__error! {
            in fn $name, $place [Builder] " changes a method's signature, so it cannot be used in a trait or its `impl`"
        }
    };
    (
        @sorted $place:tt $annotations:tt { $owner:tt $attrs:tt $head:tt ; } $signature:tt builder: [[$options:tt]],
        $($others:tt)*
    ) => {
        $crate::__error! { $place "a function needs a body for its annotations to act on" }
    };
    (@sorted $place:tt $annotations:tt { $owner:tt [$($attr:tt)*] [$($head:tt)*] ; } $($rest:tt)*) => {
        $($attr)* $($head)* {
            $crate::__error! { $place "a function needs a body for its annotations to act on" }
            ::core::unreachable!()
        }
    };
    (
        @sorted $place:tt $annotations:tt { $owner:tt $attrs:tt $head:tt $body:tt }
        {
            vis: $vis:tt, qualifiers: { const: $const:tt, async: $async:tt, safety: $safety:tt }, name: $name:ident,
            generics: $generics:tt, receiver: $receiver:tt, $($rest:tt)*
        }
        builder: [$builder:tt], synchronized: [$synchronized:tt], locked: [$locked:tt], read: [$read:tt],
        write: [$write:tt], sneaky: [$sneaky:tt],
    ) => {
        $crate::__function! {
            @emit $builder $place $owner $attrs $head {
                $crate::__function_annotations! { then: [__discard], places: [$place], annotations: [$annotations] }
                $crate::__locks! {
                    synchronized: $synchronized, locked: $locked, read: $read, write: $write,
                    of: { $place $owner $async $receiver }
                }
                $crate::__sneaky! { $sneaky $place $attrs $name $async $body }
            }
            {
                vis: $vis, qualifiers: { const: $const, async: $async, safety: $safety }, name: $name,
                generics: $generics, receiver: $receiver, $($rest)*
            }
        }
    };
    (@emit [] $place:tt $owner:tt [$($attr:tt)*] [$($head:tt)*] $body:tt { $($signature:tt)* }) => {
        $crate::__plain_function! { $owner { $($attr)* $($head)* $body } $($signature)* }
    };
    (
        @emit [$options:tt] $place:tt $owner:tt $attrs:tt $head:tt $body:tt
        { vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident, generics: $generics:tt, $($rest:tt)* }
    ) => {
        $crate::__own_lifetimes! {
            ($) [
                __function @builder $options $place $owner $attrs $body
                { vis: $vis, qualifiers: $qualifiers, name: $name, }
            ]
            generics: $generics, rest: { $($rest)* },
        }
    };
    (
        @builder $options:tt $place:tt [$($ty:tt builders [$this:tt [$($inherited:tt)*]])?] [$($attr:tt)*] $body:tt
        { $($head:tt)* } generics: $generics:tt, rest: { $($rest:tt)* },
    ) => {
        $crate::__function_attributes! {
            then: [
                __function_builder_attributes
                then: [
                    __function_builder $options $place [$($this)?] $body { $($head)* generics: $generics, $($rest)* }
                ],
                place: $place, on_impl: [$($($inherited)*)?],
            ],
            $($attr)*
        }
    };
}
