//! One item, forwarded to a field.
//!
//! It goes `via` one of these:
//!
//! - `inherent`: to whatever method lookup finds on the field;
//! - `itself`: to the type's own method of that name;
//! - `[Trait]`: to the field's `impl` of the trait, or if there is none, to its inherent method; see `support::route`.

/// Takes `this`, attributes, a trait, `each` and items; gives the `impl`, in which `each` is called with the trait
/// and an item. `restated` holds the items again if the user wrote them for this field, and not for the trait.
///
/// Two helpers come before it, side by side for depth: `__Trait`, by which a search names the trait, and
/// `__trait_function`, which adds to a call what a function without a receiver needs.
#[doc(hidden)]
#[macro_export]
macro_rules! __forwarding_impl {
    (
        this: $this:tt, attrs: [$($attr:tt)*], trait: [$($trait:tt)*], each: [$($each:tt)*],
        items: { $($item:tt)* }, restated: { $($restated:tt)* },
    ) => {
        const _: () = {
            $crate::__name_lifetimes! {
                [__forwarding_impl @helpers $this [$($attr)*] { $($restated)* }] [] [] [] $($trait)*
            }
            $crate::__impl! {
                $this, attrs: [$($attr)*], trait: [$($trait)*], bounds: [],
                { $crate::__split! { each: [$($each)* [$($trait)*]], $($item)* } }
            }
        };
    };
    (@helpers $this:tt [$($attr:tt)*] { $($restated:tt)* } $named:tt $bound:tt) => {
        $crate::__function_attributes! { then: [__forwarding_impl @marker $this $named $bound], $($attr)* }
        $crate::__leading_words! { then: [__forwarding_impl @functions { $named $bound $this }], $($restated)* }
    };
    (
        @marker {
            ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
            $($this:tt)*
        }
        [$($named:tt)?] [$($bound:tt)*] docs: $docs:tt, gates: $gates:tt, $($unused:tt)*
    ) => {
        enum __Trait {}
        $crate::__impl! {
            {
                ty: $ty,
                generics: {
                    lifetimes: [$($named,)? $($lifetime)*],
                    params: [$($param)* __F: ?::core::marker::Sized + for<'__x> $crate::__private::route::Itself<'__x>],
                    $($more)*
                },
                $($this)*
            },
            attrs: $gates, trait: [$crate::__private::route::Accepts<__Trait, __F>],
            bounds: [for<'__x> <__F as $crate::__private::route::Itself<'__x>>::Type: $($bound)*,], {}
        }
    };
    // A signature that spells out an associated type fits no other `impl`, so it cannot be made generic.
    (@functions $generic:tt words: $words:tt,) => {
        $crate::__among! {
            type $words
            yes: { $crate::__forwarding_impl! { @define ($) inherent } },
            no: { $crate::__forwarding_impl! { @define ($) $generic } }
        }
    };
    (@define ($d:tt) $how:tt) => {
        macro_rules! __trait_function {
            ($d trait:tt $d($d call:tt)*) => { $crate::__forwarded_call! { @function $how $d trait $d($d call)* } };
        }
    };
}

/// Takes `[then] [] [] []` and a trait as the head of an `impl` spells it; gives `[lifetime] [trait]`, in which that
/// lifetime stands for the elided ones, as a bound has none. The first list is a stack of the groups entered.
#[doc(hidden)]
#[macro_export]
macro_rules! __name_lifetimes {
    ([$next:ident $($state:tt)*] [] $named:tt [$($done:tt)*] $($first:ident)? $(:: $segment:ident)*) => {
        $crate::$next! { $($state)* $named [$($done)* $($first)? $(:: $segment)*] }
    };
    ($then:tt [() [$($before:tt)*] [$($after:tt)*] $stack:tt] $named:tt [$($done:tt)*]) => {
        $crate::__name_lifetimes! { $then $stack $named [$($before)* ($($done)*)] $($after)* }
    };
    ($then:tt [[] [$($before:tt)*] [$($after:tt)*] $stack:tt] $named:tt [$($done:tt)*]) => {
        $crate::__name_lifetimes! { $then $stack $named [$($before)* [$($done)*]] $($after)* }
    };
    ($then:tt $stack:tt $named:tt $done:tt ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then [() $done [$($rest)*] $stack] $named [] $($inner)* }
    };
    ($then:tt $stack:tt $named:tt $done:tt [$($inner:tt)*] $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then [[] $done [$($rest)*] $stack] $named [] $($inner)* }
    };
    ($then:tt $stack:tt $named:tt [$($done:tt)*] '_ $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack ['__any] [$($done)* '__any] $($rest)* }
    };
    ($then:tt $stack:tt $named:tt $done:tt && $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named $done & & $($rest)* }
    };
    ($then:tt $stack:tt $named:tt [$($done:tt)*] & $lifetime:lifetime $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named [$($done)* &] $lifetime $($rest)* }
    };
    ($then:tt $stack:tt $named:tt [$($done:tt)*] & $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named [$($done)* &] '_ $($rest)* }
    };
    // In `Fn(&T) -> &U` they mean something else.
    ($then:tt $stack:tt $named:tt [$($done:tt)*] $function:ident ($($input:tt)*) -> & $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named [$($done)* $function($($input)*) -> &] $($rest)* }
    };
    ($then:tt $stack:tt $named:tt [$($done:tt)*] $function:ident ($($input:tt)*) $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named [$($done)* $function($($input)*)] $($rest)* }
    };
    ($then:tt $stack:tt $named:tt [$($done:tt)*] $segment:ident :: $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named [$($done)* $segment ::] $($rest)* }
    };
    ($then:tt $stack:tt $named:tt [$($done:tt)*] $other:tt $($rest:tt)*) => {
        $crate::__name_lifetimes! { $then $stack $named [$($done)* $other] $($rest)* }
    };
}

/// Takes `via`, a destination, attributes and the head of an item; gives the item, forwarded.
#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    (
        [$($trait:tt)*] { $place:tt $vis:tt $guard:tt { $field:tt $member:tt $ty:tt $($more:tt)* } }
        [$($attr:tt)*] const $name:ident: $constant:ty
    ) => {
        $($attr)* const $name: $constant = <$ty as $($trait)*>::$name;
    };
    (
        [$($trait:tt)*] { $place:tt $vis:tt $guard:tt { $field:tt $member:tt $ty:tt $($more:tt)* } }
        [$($attr:tt)*] type $name:ident $($rest:tt)*
    ) => {
        $crate::__generics! { then: [__forward @type [$($attr)* type $name] [<$ty as $($trait)*>::$name]], $($rest)* }
    };
    // One that has a value is the user's own.
    (
        @type [$($head:tt)*] $source:tt
        generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* }, rest: [= $($value:tt)*],
    ) => {
        $($head)* <$($lifetime)* $($param)*> = $($value)*;
    };
    (
        @type [$($head:tt)*] [$($source:tt)*]
        generics: {
            lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: [[$($borrow:tt)*] [$($arg:tt)*]], $($more:tt)*
        },
        rest: [$($rest:tt)*],
    ) => {
        $crate::__forward! {
            @where [$($head)* <$($lifetime)* $($param)*> = $($source)* <$($borrow)* $($arg)*>] $($rest)*
        }
    };
    (@where [$($type:tt)*] $(where $($where:tt)*)?) => { $($type)* $(where $($where)*)?; };
    (@where $type:tt $a:tt $(where $($where:tt)*)?) => { $crate::__forward! { @where $type $(where $($where)*)? } };
    (@where $type:tt $a:tt $b:tt $($rest:tt)*) => { $crate::__forward! { @where $type $($rest)* } };

    ($via:tt { $place:tt $($to:tt)* } $attrs:tt $($head:tt)*) => {
        $crate::__signature! {
            then: [__forward @params $via { $place $($to)* } $attrs],
            otherwise: {
                $crate::__error! {
                    in impl, $place "`@Delegate` cannot forward " ($($head)*)
                    "; it takes `fn` signatures, `impl Trait { .. }` or `types(..)`"
                }
            },
            $($head)*
        }
    };
    // What follows the call to a trait's method cannot be reached if that never returns.
    (
        @params [$($trait:tt)*] $to:tt [$($attr:tt)*] vis: $vis:tt, qualifiers: $qualifiers:tt, name: $name:ident,
        generics: $generics:tt, receiver: $receiver:tt, params: $params:tt, returns: [!], $($rest:tt)*
    ) => {
        $crate::__forward! {
            @never [!] {
                [$($trait)*] $to [$($attr)* #[allow(unreachable_code, clippy::diverging_sub_expression)]]
                vis: $vis, qualifiers: $qualifiers,
                name: $name, generics: $generics, receiver: $receiver, params: $params,
            }
            $($rest)*
        }
    };
    // rust-analyzer would still see the `!`, and take the arm above for ever but for `again`.
    (@never [$never:ty] { $($before:tt)* } $($after:tt)*) => {
        $crate::__forward! { again @params $($before)* returns: [$never], $($after)* }
    };
    (
        $(again)? @params $via:tt { $place:tt $default:tt $guard:tt $field:tt } [$($attr:tt)*]
        vis: [$vis:vis],
        qualifiers: { const: [$($const:tt)?], async: [$(async $($async:lifetime)?)?], safety: [$($safety:tt)*] },
        name: $name:ident,
        generics: {
            lifetimes: [$($lifetime:tt)*], params: [$($generic:tt)*], args: [$borrows:tt [$($($arg:tt)+)?]],
            types: $types:tt, $($more:tt)*
        },
        receiver: [$($self:ident $kind:tt [$($receiver:tt)*] $defined:tt)?], params: $params:tt,
        returns: [$($returns:ty)?], where: [$($where:tt)*], forward: [$($($ignored:tt)+)?], written: $written:tt,
    ) => {
        $crate::__named_params! {
            then: [
                __forward @emit
                [$($attr)* $vis $($const)?] [$(async $($async)?)? $($safety)* fn] $name [<$($lifetime)* $($generic)*>]
                [$($($receiver)*,)?] [$(-> $returns)? where $($where)*]
                {
                    $crate::__forward! { @guard $guard $place $name $($kind [$($receiver)*])? }
                    $($crate::__warning! {
                        $place (= $($ignored)+) " has no effect: " ($name) " is forwarded under its own name"
                    })?
                }
                {
                    $guard $via $field [$($self $kind)?] { [$($($arg)+)?] $types $types }
                    $name [$(::<$($arg)+>)?] [$(.await $($async)?)?]
                }
            ],
            place: $place, function: $name, $params
        }
    };
    (
        @emit [$($prefix:tt)*] [$($keyword:tt)*] $name:ident [$($generics:tt)*] [$($receiver:tt)*] [$($tail:tt)*]
        { $($complaint:tt)* } { $guard:tt $($call:tt)* } params: [$([$($attr:tt)*] $param:tt $ty:tt)*],
    ) => {
        $($prefix)* $($keyword)* $name $($generics)* ($($receiver)* $($($attr)* $param: $ty),*) $($tail)* {
            $($complaint)*
            $crate::__forwarded_call! {
                $($call)* [$([$($attr)*] $param)*]
                { $guard [$($keyword)*] [$($generics)*] [$($($attr)* $param: $ty),*] [$($tail)*] }
            }
        }
    };

    // Under `@Validate`, a receiver must consume the value or be unable to change it.
    (@guard [] $($method:tt)*) => {};
    (@guard $guard:tt $place:tt $name:ident $([$(& $($lifetime:lifetime)?)?] $declared:tt)?) => {};
    (
        @guard $guard:tt $place:tt $name:ident
        [: $(::)? $($pointer:ident)::+ <$(& $($lifetime:lifetime)?)? Self>] $declared:tt
    ) => {};
    (@guard $guard:tt $place:tt $name:ident [: Pin<$pointer:ident<Self>>] $declared:tt) => {};
    (@guard $guard:tt $place:tt $name:ident [: &$pointer:ident<Self>] $declared:tt) => {};
    (@guard $guard:tt $place:tt $name:ident $kind:tt [& $($declared:tt)*]) => {
        $crate::__error! {
            at [Delegate], $place
            "forwarding " ($name) ", which takes `&mut self`, would let a change bypass `@Validate`"
        }
    };
    (@guard $guard:tt $place:tt $name:ident $kind:tt [$($declared:tt)*]) => {
        $crate::__warning! {
            $place "forwarding " ($name) ", which takes " ($($declared)*) ", can let a change bypass `@Validate`; "
            "write the method by hand, and check the value in it"
        }
    };
}
