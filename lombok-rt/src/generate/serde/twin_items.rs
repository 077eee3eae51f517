//! The items of a twin, once `__twin` has settled what kind it is.

/// Takes the job, `this`, each field with its rules, and items that their types need; gives the twin, and the
/// struct's `Deserialize`. In the inner block the struct is `__Real`, as its name may be the twin's.
#[doc(hidden)]
#[macro_export]
macro_rules! __twin_items {
    (
        {
            $kind:ident $twin:ident $rename:tt { [$($cfg:tt)*] $derive:tt } $serde:tt
            $name:ident $shape:ident $guard:tt $this:tt
            $helpers:tt $kept:tt $bare:tt [$($row:tt $index:tt)*]
        }
        {
            ty: $ty:tt,
            generics: {
                lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], types: $types:tt,
                declared: $declared:tt
            },
            where: $where:tt, lints: [$($lint:tt)*]
        }
        $fields:tt { $($item:tt)* }
    ) => {
        $($cfg)* $($lint)*
        const _: () = {
            $($item)*
            $crate::__initialisers! { $this $($row $index)* }
            $crate::__twin_items! { @alias $kind $name $ty $lifetimes $params }
            $crate::__twin_items! { @blank $kind $bare $this $params $($row)* }

            const _: () = {
                $crate::__twin_items! { @rename $rename $serde $name $shape }
                $crate::__twin_items! {
                    @declare $kind $derive $helpers $kept $bare $shape [$twin $declared $where] $fields
                }
                $crate::__twin_items! {
                    @impls $kind $serde $rename $guard $bare $types [$($borrow)*] [$($row $index)*] $fields
                    ($twin<$($borrow)* $($arg)*>) (__Real<$($borrow)* $($arg)*>)
                    {
                        ty: (__Real<$($borrow)* $($arg)*>), generics: { lifetimes: $lifetimes, params: $params, },
                        where: $where, lints: []
                    }
                }
            };
        };
    };

    (@alias moved $name:ident $ty:tt [$($lifetime:tt)*] [$($param:tt)*]) => {
        #[allow(type_alias_bounds)]
        type __Real<$($lifetime)* $($param)*> = $ty;
    };
    (@alias remote $name:ident $($generics:tt)*) => { use {$name as __Real}; };

    // What `#[serde(default)]` on the struct starts from, if the struct has no `Default`.
    (
        @blank moved [$($bare:tt)+] $this:tt []
        $({ { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $init:tt $($marks:tt)* })*
    ) => {
        $crate::__twin_items! { @bound $this [$($cfg $member $init)*] $($cfg $init $ty;)* }
    };
    (@blank $($unneeded:tt)*) => {};
    (
        @bound $this:tt [$([$($cfg:tt)*] $member:tt $init:tt)*]
        $($([] [] $ty:tt)? $([] [$given:tt] $a:tt)? $([$($conditional:tt)+] $b:tt $c:tt)?;)*
    ) => {
        $crate::__impl! {
            $this, attrs: [], trait: [$crate::__private::read::Blank],
            bounds: [$($(for<'__a> $ty: ::core::default::Default,)?)*],
            { fn blank() -> Self { Self { $($($cfg)* $member: $crate::__initial!($init),)* } } }
        }
    };

    (
        @declare $kind:ident [$($derive:tt)*] [$({ [$($helper_when:tt)*] [$($helper:tt)*] })*]
        [$({ [$($when:tt)*] [$($key:tt)*] })*] [$([$($bare:tt)*])*] $shape:ident $head:tt
        [$({
            $name:tt $member:tt $ty:tt $cfg:tt [$($attr:tt)*]
            {
                bare: [$($asks:tt)*], source: [$($source:tt)*], skipped: [$($skipped:tt)*],
                kept: [$({ $field_when:tt [$($field_key:tt)*] })*]
            }
            [$($field_helper:tt)*] [$why:tt { $default_when:tt $default:tt } $($else:tt)*]
            [$closed:tt $closed_when:tt $($open:tt)*]
        })*]
    ) => {
        $crate::__twin_items! {
            @fields $kind $shape
            [
                $(#[cfg_attr(all($(all $helper_when),*), $($helper)*)])*
                #[derive($($derive)*)]
                $(#[cfg_attr(all($(all $when),*), serde($($key)*))])*
                #[cfg_attr(any($(all($(all $bare),*)),*), serde(default))]
            ]
            $head
            $(
                $name $ty [$($attr)*]
                [$($field_helper;)* $({ $field_when [serde($($field_key)*)] };)* $({ $asks $default };)*]
                $default_when $default [$($asks)* $($source)*] $closed_when [$($skipped)*]
            )*
        }
    };
    // serde_with cannot see into a field's `cfg_attr`, so there is none where there is no condition.
    (
        @fields $kind:ident $shape:ident $attrs:tt $head:tt
        $(
            $name:tt $ty:tt [$($attr:tt)*] [$($({ [] $plain:tt })? $({ [$($when:tt)+] [$($other:tt)*] })?;)*]
            $default_when:tt [$($default:tt)*] [$([$($stated:tt)*])*] $closed_when:tt [$([$($skipped:tt)*])*]
        )*
    ) => {
        $crate::__twin_items! {
            @struct $kind $shape $attrs $head
            [$(
                [
                    $($attr)* $($(# $plain)? $(#[cfg_attr(all($(all $when),+), $($other)*)])?)*
                    #[cfg_attr(all(all $default_when, not(any($(all($(all $stated),*)),*))), $($default)*)]
                    #[cfg_attr(all(all $closed_when, not(any($(all($(all $skipped),*)),*))), serde(skip_deserializing))]
                ]
                $name $ty
            )*]
        }
    };
    (@struct remote $shape:ident [$($attr:tt)*] $($rest:tt)*) => {
        $crate::__twin_items! { @struct moved $shape [$($attr)* #[serde(remote = "__Real")]] $($rest)* }
    };
    (
        @struct moved named [$($attr:tt)*] [$twin:ident [$($generic:tt)*] [$($where:tt)*]]
        [$([$($field_attr:tt)*] $name:tt ($ty:ty))*]
    ) => {
        $($attr)* struct $twin<$($generic)*> where $($where)* { $($($field_attr)* $name: $ty,)* }
    };
    (
        @struct moved tuple [$($attr:tt)*] [$twin:ident [$($generic:tt)*] [$($where:tt)*]]
        [$([$($field_attr:tt)*] $name:tt ($ty:ty))*]
    ) => {
        $($attr)* struct $twin<$($generic)*>($($($field_attr)* $ty,)*) where $($where)*;
    };
    (@struct moved unit [$($attr:tt)*] [$twin:ident [$($generic:tt)*] [$($where:tt)*]] []) => {
        $($attr)* struct $twin<$($generic)*> where $($where)*;
    };

    (
        @impls moved [$($serde:tt)*] $rename:tt $guard:tt $bare:tt $types:tt $borrows:tt $rows:tt
        [$({ $field:tt $member:tt $ty:tt [$($cfg:tt)*] $($rules:tt)* })*] $twin:tt $real:tt $this:tt
    ) => {
        $crate::__twin_items! { @initial [$($serde)*] $rows $twin $real $this }
        $crate::__twin_items! {
            @default $bare $this $twin $real $this [$([$($cfg)*] $member)*]
        }
        $crate::__twin_items! {
            @deserialize [$($serde)*] $guard $rows $this [$twin: $($serde)*::Deserialize<'__de>,] __input ({
                let __twin = <$twin as $($serde)*::Deserialize<'__de>>::deserialize(
                    $crate::__twin_items!(@input $rename __input)
                )?;
                Self { $($($cfg)* $member: __twin.$member,)* }
            })
        }
    };
    (
        @impls remote $serde:tt $rename:tt $guard:tt $bare:tt [$($type:ident)*] [$($borrow:lifetime,)*]
        $rows:tt $fields:tt $twin:tt $real:tt $this:tt
    ) => {
        $crate::__twin_items! { @initial $serde $rows $twin $real $this }
        $crate::__twin_items! {
            @remote $serde [$($type $serde)*] [$('__de: $borrow,)*] $guard $rows $this $twin $rename
        }
    };
    (
        @remote $serde:tt [$($type:ident [$($each:tt)*])*] [$($bound:tt)*]
        $guard:tt $rows:tt $this:tt $twin:tt $rename:tt
    ) => {
        $crate::__twin_items! {
            @deserialize $serde $guard $rows $this [$($bound)* $($type: $($each)*::Deserialize<'__de>,)*] __input
            (<$twin>::deserialize($crate::__twin_items!(@input $rename __input))?)
        }
    };
    (@input [] $input:ident) => { $input };
    (@input [$expecting:tt] $input:ident) => { __Renamed($input) };
    (@rename [] $($own:tt)*) => {};
    (@rename [$expecting:tt] $serde:tt $name:ident $shape:ident) => {
        $crate::__renamed! { $serde $name $shape $expecting }
    };
    (@deserialize [$($serde:tt)*] $guard:tt [$($rows:tt)*] $this:tt $bounds:tt $input:ident $value:tt) => {
        $crate::__twin_items! {
            @head $this [$($serde)*::Deserialize<'__de>] $this $bounds {
                fn deserialize<__D>($input: __D) -> ::core::result::Result<Self, __D::Error>
                where
                    __D: $($serde)*::Deserializer<'__de>,
                {
                    $crate::__admit! { [$($serde)*::de::Error] $guard $value $($rows)* }
                }
            }
        }
    };
    (@head { ty: $ty:tt, $($more:tt)* } [$($trait:tt)*] $this:tt $bounds:tt $body:tt) => {
        $crate::__impl! { $this, lifetimes: ['__de,], head: [$($trait)* for $ty], bounds: $bounds, $body }
    };

    // Where serde calls a default, `Self` is the twin or a visitor that makes one.
    (@initial $serde:tt [$({ $record:tt [] $($marks:tt)* } $index:tt)*] $($none:tt)*) => {};
    (
        @initial [$($serde:tt)*] $rows:tt $twin:tt $real:tt
        {
            ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], },
            where: [$($where:tt)*], lints: []
        }
    ) => {
        fn __i<__Host: __Initial<__T, __N>, __T, const __N: ::core::primitive::usize>() -> __T {
            __Host::initial()
        }
        impl<'__de, __V: $($serde)*::de::Visitor<'__de>, __T, const __N: ::core::primitive::usize>
            __Initial<__T, __N> for __V
        where
            __V::Value: __Initial<__T, __N>,
        {
            fn initial() -> __T { __i::<__V::Value, __T, __N>() }
        }
        impl<$($lifetime)* $($param)* __T, const __N: ::core::primitive::usize> __Initial<__T, __N> for $twin
        where
            $real: __Initial<__T, __N>, $($where)*
        {
            fn initial() -> __T { __i::<$real, __T, __N>() }
        }
    };

    (@default [] $($unasked:tt)*) => {};
    (
        @default $bare:tt { ty: $ty:tt, generics: { lifetimes: $lifetimes:tt, params: [], }, $($more:tt)* }
        $twin:tt $real:tt $($rest:tt)*
    ) => {
        $crate::__twin_items! { @from $bare ($crate::__private::read::origin::<$real>().value()) [] $twin $($rest)* }
    };
    (@default $bare:tt $generic:tt $twin:tt $real:tt $($rest:tt)*) => {
        $crate::__twin_items! {
            @from $bare (<$real as ::core::default::Default>::default())
            [$real: ::core::default::Default,] $twin $($rest)*
        }
    };
    (
        @from [$([$($bare:tt)*])+] ($value:expr) $bounds:tt $twin:tt
        { ty: $ty:tt, generics: $generics:tt, where: $where:tt, lints: [] } [$([$($cfg:tt)*] $member:tt)*]
    ) => {
        $crate::__impl! {
            { ty: $twin, generics: $generics, where: $where, lints: [] },
            attrs: [#[cfg_attr(not(any($(all($(all $bare),*)),+)), cfg(any()))]], trait: [::core::default::Default],
            bounds: $bounds, {
                fn default() -> Self {
                    let __value = $value;
                    Self { $($($cfg)* $member: __value.$member,)* }
                }
            }
        }
    };
}
