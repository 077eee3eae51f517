//! `@Delegate` and `@Delegatable`.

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
            $place "a type can `Deref` to one field only; list what to forward, as in "
            "`@Delegate(fn len(&self) -> usize;)`"
        }
    };
    (@field (excludes $excludes:tt, types $types:tt $(,)?) $($job:tt)*) => {
        $crate::__delegate! { @field (types $types, excludes $excludes) $($job)* }
    };
    (@field (types $types:tt $(,)?) $($job:tt)*) => {
        $crate::__delegate! { @field (types $types, excludes()) $($job)* }
    };
    (@field (types($($($trait:ident)::+),+ $(,)?), excludes $excludes:tt $(,)?) $this:tt $field:tt $to:tt) => {
        $($($trait)::+! { [$($trait)::+] $excludes $this $field $to })+
    };
    (
        @field (
            $(types)? $(excludes)? $(($($malformed:tt)*) $($rest:tt)*)? $(= $($value:tt)*)?
        ) $this:tt $field:tt { $place:tt $($to:tt)* }
    ) => {
        $crate::__error! { $place "`@Delegate` wants `types(Trait, ..)`, and then perhaps `excludes(method, ..)`" }
    };
    (@field ($($name:ident),+) $this:tt $field:tt { $place:tt $($to:tt)* }) => {
        $crate::__error! { $place "`@Delegate` wants whole signatures, as in `@Delegate(fn len(&self) -> usize;)`" }
    };
    (
        @field ($($item:tt)*) $this:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $to:tt
    ) => {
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
        $crate::__forward! { $to [$($cfg)* $($attr)*] pub $($head)* }
    };
    (
        @method [$($cfg:tt)*] { $place:tt [$vis:vis] $($to:tt)* } attrs: [$($attr:tt)*], annotations: [],
        head: [$($head:tt)*], body: ;,
    ) => {
        $crate::__forward! { { $place [$vis] $($to)* } [$($cfg)* $($attr)*] $vis $($head)* }
    };
    (@method $cfg:tt { $place:tt $($to:tt)* } $($item:tt)*) => {
        $crate::__error! { $place "`@Delegate` wants signatures with no body, each ending in `;`" }
    };

    (
        @impl $this:tt [$($cfg:tt)*] $to:tt
        attrs: [$($attr:tt)*], annotations: $annotations:tt, head: [impl $($trait:tt)*], body: { $($item:tt)* },
    ) => {
        $crate::__impl! {
            $this, attrs: [$($cfg)* $($attr)*], trait: [$($trait)*], bounds: [],
            { $crate::__split! { each: [__delegate @listed [$($trait)*] $to], $($item)* } }
        }
    };
    (@impl $($method:tt)*) => {};
    // What has a body or a value is the user's own.
    (
        @listed $trait:tt $to:tt attrs: [$($attr:tt)*], annotations: [],
        head: [$keyword:ident $name:ident $(: $ty:ty)? = $($value:tt)*], body: ;,
    ) => {
        $($attr)* $keyword $name $(: $ty)? = $($value)*;
    };
    (@listed $trait:tt $to:tt attrs: $attrs:tt, annotations: [], head: [$($head:tt)*], body: ;,) => {
        $crate::__forward! { trait $trait $to $attrs $($head)* }
    };
    (@listed $trait:tt $to:tt $($item:tt)*) => { $crate::__function! { owner: [impl trait], $($item)* } };
}

/// Takes a trait and `@Delegatable`; gives a macro of the trait's name that carries its items to
/// `__delegate_trait`. Importing the trait imports the macro with it.
#[doc(hidden)]
#[macro_export]
macro_rules! __delegatable {
    ($d:tt $name:ident $head:tt $items:tt delegatable: [[]],) => {};
    ($d:tt $name:ident [$vis:vis unsafe $($head:tt)*] $items:tt delegatable: $delegatable:tt,) => {
        $crate::__error! { [$name] "`@Delegatable` cannot vouch for an `unsafe` trait; implement it by hand" }
    };
    ($d:tt $name:ident [$vis:vis trait $same:ident < $($header:tt)*] $items:tt delegatable: $delegatable:tt,) => {
        $crate::__error! {
            [$name] "`@Delegatable` cannot carry a generic trait; write `@Delegate(impl Trait<..> { .. })` on the field"
        }
    };
    (($d:tt) $name:ident $head:tt $items:tt delegatable: $delegatable:tt,) => {
        macro_rules! __companion {
            ($d($d job:tt)*) => { $crate::__delegate_trait! { ($d) $d($d job)* $items } };
        }
        pub(crate) use __companion as $name;
    };
}

/// Takes a trait's items, the names to exclude and a field; implements the trait by forwarding.
///
/// An excluded method keeps the trait's default body, or else calls the type's own method of that name.
#[doc(hidden)]
#[macro_export]
macro_rules! __delegate_trait {
    (
        ($d:tt) $trait:tt ($($excluded:ident),* $(,)?) $this:tt
        { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $to:tt { $($item:tt)* }
    ) => {
        macro_rules! __is_excluded {
            $(($excluded { $d($d chosen:tt)* } $d other:tt) => { $d($d chosen)* };)*
            ($d name:tt $d other:tt { $d($d chosen:tt)* }) => { $d($d chosen)* };
        }
        $crate::__impl! {
            $this, attrs: $cfg, trait: $trait, bounds: [],
            { $crate::__split! { each: [__delegate_trait @item __is_excluded $trait $to], $($item)* } }
        }
    };
    (
        @item $is_excluded:ident $trait:tt $to:tt attrs: [$($attr:tt)*], annotations: $annotations:tt, head: $head:tt,
        body: $body:tt,
    ) => {
        $crate::__trait_item_attributes! {
            then: [__delegate_trait @name $is_excluded $trait $to $body $head $head], $($attr)*
        }
    };
    (
        @name $is_excluded:ident $trait:tt $to:tt $body:tt [$($head:tt)*]
        [$(const)? $(async)? $(unsafe)? fn $name:ident $($rest:tt)*] declared: $declared:tt,
        defined: $attrs:tt,
    ) => {
        $is_excluded! {
            $name
            { $crate::__delegate_trait! { @excluded $body $to $attrs $($head)* } }
            { $crate::__forward! { trait $trait $to $attrs $($head)* } }
        }
    };
    (
        @name $is_excluded:ident $trait:tt $to:tt $body:tt [$($head:tt)*] $same:tt
        declared: $declared:tt, defined: $attrs:tt,
    ) => {
        $crate::__forward! { trait $trait $to $attrs $($head)* }
    };
    (@excluded ; { $place:tt $vis:tt $guard:tt $field:tt } $($item:tt)*) => {
        $crate::__forward! { { $place $vis [] itself } $($item)* }
    };
    (@excluded $default:tt $($item:tt)*) => {};
}

/// Takes `{ place vis guard field }`, attributes and the head of an item; gives the item, forwarded
/// to the field, or for `itself` to the type's inherent method.
#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    (
        trait [$($trait:tt)*] {
            $place:tt $vis:tt $guard:tt { $field:tt $member:tt $ty:tt $($more:tt)* }
        }
        [$($attr:tt)*] type $name:ident $(: $($bound:tt)*)?
    ) => {
        $($attr)* type $name = <$ty as $($trait)*>::$name;
    };
    (
        trait [$($trait:tt)*] {
            $place:tt $vis:tt $guard:tt { $field:tt $member:tt $ty:tt $($more:tt)* }
        }
        [$($attr:tt)*] const $name:ident : $constant:ty $(= $default:expr)?
    ) => {
        $($attr)* const $name: $constant = <$ty as $($trait)*>::$name;
    };
    (trait $trait:tt $($method:tt)*) => { $crate::__forward! { $($method)* } };
    ({ $place:tt $($to:tt)* } $attrs:tt $($head:tt)*) => {
        $crate::__signature! {
            then: [__forward @params { $place $($to)* } $attrs],
            otherwise: {
                $crate::__error! {
                    $place "`@Delegate` cannot forward " ($($head)*)
                    "; it takes `fn` signatures, `impl Trait { .. }` or `types(..)`"
                }
            },
            $($head)*
        }
    };

    (
        @params { $place:tt $vis:tt [$error:ty] $field:tt } $attrs:tt vis: $v:tt, qualifiers: $q:tt, name: $name:ident,
        generics: $generics:tt, receiver: [$self:ident [&mut $($lifetime:tt)?] $($forms:tt)*], $($rest:tt)*
    ) => {
        $crate::__error! {
            $place "forwarding " ($name) ", which takes `&mut self`, would let a change bypass `@Validate`"
        }
    };
    (
        @params { $place:tt $default:tt $guard:tt $field:tt } [$($attr:tt)*]
        vis: [$vis:vis], qualifiers: {
            const: [$($const:tt)?], async: [$(async $($async:lifetime)?)?], safety: [$($safety:tt)*]
        },
        name: $name:ident, generics: {
            lifetimes: [$($lifetime:tt)*], params: [$($generic:tt)*], args: [$borrows:tt [$($($arg:tt)+)?]],
            $($more:tt)*
        },
        receiver: [$($self:ident $kind:tt [$($receiver:tt)*] $defined:tt)?], params: [$($param:tt)*],
        returns: [$($returns:ty)?], where: [$($where:tt)*], forward: $forward:tt,
    ) => {
        $crate::__named_params! {
            then: [
                __forward @emit
                [$($attr)* $vis $($const)? $(async $($async)?)? $($safety)* fn $name<$($lifetime)* $($generic)*>]
                [$($($receiver)*,)?] [$(-> $returns)? where $($where)*]
                { $field [$($self)?] $name [$(::<$($arg)+>)?] [$(.await $($async)?)?] }
            ],
            place: $place, [$($param)*]
        }
    };
    (
        @emit [$($head:tt)*] [$($receiver:tt)*] [$($tail:tt)*] { $($call:tt)* }
        params: [$([$($attr:tt)*] $name:tt $ty:tt)*],
    ) => {
        $($head)* ($($receiver)* $($($attr)* $name: $ty),*) $($tail)* {
            $crate::__forward!(@call $($call)* $($($attr)* $name),*)
        }
    };
    // If the type has no such method, the two traits clash, where one alone would recurse for ever.
    (@call itself [$($self:ident)?] $name:ident [$($generics:tt)*] [$($await:tt)*] $($arg:tt)*) => {{
        trait __WriteTheExcludedMethodOnTheType {
            fn $name() {}
        }
        impl<__T: ?::core::marker::Sized> __WriteTheExcludedMethodOnTheType for __T {}
        Self::$name $($generics)* ($($self,)? $($arg)*) $($await)*
    }};
    (
        @call { $field:tt $member:tt $($more:tt)* } [$self:ident] $name:ident [$($generics:tt)*]
        [$($await:tt)*] $($arg:tt)*
    ) => {
        $self.$member.$name $($generics)* ($($arg)*) $($await)*
    };
    (
        @call { $field:tt $member:tt $ty:tt $($more:tt)* } [] $name:ident [$($generics:tt)*]
        [$($await:tt)*] $($arg:tt)*
    ) => {
        <$ty>::$name $($generics)* ($($arg)*) $($await)*
    };
}
