//! `@Delegate`: what is forwarded. For traits that are named in `types(..)` see `delegatable`, and for how an item
//! is forwarded see `forward`.
//!
//! They share a destination, `to`, which is `{ place vis guard field }`.

/// Takes the column of `@Delegate`; gives the `impl`s that forward to those fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __delegate {
    (on_fields: [$([])*], $($rest:tt)*) => {};
    (
        on_fields: [$([$($options:tt)?])*], vis: $vis:tt, this: $this:tt, guard: $guard:tt, fields: [$($field:tt)*],
        places: [$($place:tt)*]
    ) => {
        $crate::__delegate! { @next $this [] $($($options $field { $place $vis $guard $field })?)* }
    };

    (@next $this:tt $deref:tt) => {};
    (@next $this:tt [] () $field:tt { $place:tt $vis:tt $guard:tt $same:tt } $($later:tt)*) => {
        $crate::__deref! { $this $guard $field }
        $crate::__delegate! { @next $this [taken] $($later)* }
    };
    (@next $this:tt $deref:tt $options:tt $field:tt $to:tt $($later:tt)*) => {
        $crate::__delegate! { @field $options $this $field $to }
        $crate::__delegate! { @next $this $deref $($later)* }
    };

    (@field () $this:tt $field:tt { $place:tt $($to:tt)* }) => {
        $crate::__error! {
            at [Delegate], $place "a type can `Deref` to one field only; list what to forward, as in "
            "`@Delegate(fn len(&self) -> usize;)`"
        }
    };

    (
        @field ($(
            $(types($($types:tt)*))? $(excludes($($excludes:tt)*))? $(bound($($bound:tt)*))?
        ),+)
        $($job:tt)*
    ) => {
        $crate::__delegate! {
            @options [$($([$($types)*])?)+] [$($([$($excludes)*])?)+] [$($([$($bound)*])?)+] $($job)*
        }
    };
    (
        @options [[$($($trait:ident)::+),+ $(,)?]] [$([$($excluded:ident),* $(,)?])?] [$([$($bound:tt)*])?]
        $this:tt $field:tt $to:tt
    ) => {
        $crate::__with_comma! {
            then: [__delegate @bounded $this [__delegate_types [$([$($trait)::+])+] [$($($excluded)*)?] $to]],
            $($($bound)*)?
        }
    };
    (@options $types:tt $excludes:tt $bound:tt $this:tt $field:tt { $place:tt $($to:tt)* }) => {
        $crate::__error! {
            $place [Delegate] " wants `types(Trait, ..)`, and then perhaps `excludes(method, ..)` and `bound(..)`"
        }
    };
    (@field (bound($($bound:tt)*), $($item:tt)*) $this:tt $field:tt $to:tt) => {
        $crate::__with_comma! {
            then: [__delegate @bounded $this [__delegate @list { $($item)* } $field $to]], $($bound)*
        }
    };
    (
        @field (
            $(impl $($trait:ident)::+ $(<$($($lifetime:lifetime)? $($argument:ident)?),+>)? { $($item:tt)* })+
            $(,)? bound $bound:tt $(,)?
        )
        $($job:tt)*
    ) => {
        $crate::__delegate! {
            @field (bound $bound, $(impl $($trait)::+ $(<$($($lifetime)? $($argument)?),+>)? { $($item)* })+) $($job)*
        }
    };
    (
        @field ($(types)? $(excludes)? $(bound)? $(($($malformed:tt)*) $($rest:tt)*)? $(= $($value:tt)*)?) $($job:tt)*
    ) => {
        $crate::__delegate! { @options [] [] [] $($job)* }
    };
    (@field ($($name:ident),+) $this:tt $field:tt { $place:tt $($to:tt)* }) => {
        $crate::__error! { $place [Delegate] " wants whole signatures, as in `@Delegate(fn len(&self) -> usize;)`" }
    };
    (@field ($($item:tt)*) $this:tt $field:tt $to:tt) => {
        $crate::__delegate! { @list { $($item)* } $field $to $this }
    };
    (
        @bounded { ty: $ty:tt, generics: $generics:tt, where: [$($where:tt)*], $($more:tt)* } $then:tt
        list: [$($bound:tt)*],
    ) => {
        $crate::__then! { $then { ty: $ty, generics: $generics, where: [$($bound)* $($where)*], $($more)* } }
    };

    // A list is read twice: for its methods, inside an `impl`, and for its `impl`s.
    (@list { $($item:tt)* } { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $to:tt $this:tt) => {
        $crate::__impl! { $this { $crate::__split! { each: [__delegate @method $cfg $to], $($item)* } } }
        $crate::__split! { each: [__delegate @impl $this $cfg $to], $($item)* }
    };

    (
        @method $cfg:tt $to:tt attrs: $attrs:tt, annotations: $annotations:tt, head: [impl $($head:tt)*], $($body:tt)*
    ) => {};
    (@method $cfg:tt $to:tt attrs: [], $($item:tt)*) => {
        $crate::__delegate! { @method $cfg $to attrs: [#[doc = " Forwards to a field."]], $($item)* }
    };
    (@method [$($cfg:tt)*] $to:tt attrs: [$($attr:tt)*], annotations: [], head: [pub $($head:tt)*], body: ;,) => {
        $crate::__forward! { inherent $to [$($cfg)* $($attr)*] pub $($head)* }
    };
    (
        @method [$($cfg:tt)*] { $place:tt [$vis:vis] $($to:tt)* } attrs: [$($attr:tt)*], annotations: [],
        head: [$($head:tt)*], body: ;,
    ) => {
        $crate::__forward! { inherent { $place [$vis] $($to)* } [$($cfg)* $($attr)*] $vis $($head)* }
    };
    // `@impl` reports it, where an error can point.
    (@method $($malformed:tt)*) => {};

    (
        @impl $this:tt [$($cfg:tt)*] { $place:tt $($to:tt)* }
        attrs: [$($attr:tt)*], annotations: [$(@ $name:tt $options:tt)*], head: [impl $($trait:tt)*],
        body: { $($item:tt)* },
    ) => {
        $($crate::__warning! { $place $name " has no effect on an `impl` inside `@Delegate`; remove it" })*
        $crate::__forwarding_impl! {
            this: $this, attrs: [$($cfg)* $($attr)*], trait: [$($trait)*],
            each: [__delegate @listed { $place $($to)* }], items: { $($item)* }, restated: { $($item)* },
        }
    };
    (
        @impl $this:tt $cfg:tt { $place:tt $($to:tt)* }
        attrs: $attrs:tt, annotations: $annotations:tt, head: [impl $($trait:tt)*], body: ;,
    ) => {
        $crate::__warning! {
            $place (impl $($trait)*;) " forwards nothing; list its items in braces, or name it in `types(..)`"
        }
    };
    (@impl $this:tt $cfg:tt $to:tt attrs: $attrs:tt, annotations: [], head: $method:tt, body: ;,) => {};
    (@impl $this:tt $cfg:tt { $place:tt $($to:tt)* } $($item:tt)*) => {
        $crate::__error! { $place [Delegate] " wants signatures with no body, each ending in `;`" }
    };
    // What has a body or a value is the user's own.
    (
        @listed $to:tt $via:tt attrs: [$($attr:tt)*], annotations: [],
        head: [const $name:ident: $ty:ty = $($value:tt)*], body: ;,
    ) => {
        $($attr)* const $name: $ty = $($value)*;
    };
    (@listed $to:tt $via:tt attrs: $attrs:tt, annotations: [], head: [$($head:tt)*], body: ;,) => {
        $crate::__forward! { $via $to $attrs $($head)* }
    };
    (@listed $to:tt $via:tt $($item:tt)*) => { $crate::__function! { owner: [impl trait], $($item)* } };
}
