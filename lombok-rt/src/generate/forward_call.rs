//! The body of a forwarded function. For `via` see `forward`.

/// Takes `via field [self kind] { [generic arguments] [type parameters] [the same] } name [turbofish] [await]
/// [arguments] { guard signature }`; gives the statements that make the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __forwarded_call {
    // If the type has no such method, the two traits clash, where one alone would recurse for ever.
    (
        itself $field:tt [$($self:ident $kind:tt)?] $generics:tt $name:ident [$($turbofish:tt)*] [$($await:tt)*]
        [$([$($attr:tt)*] $arg:tt)*] $signature:tt
    ) => {
        trait __WriteTheExcludedMethodOnTheType {
            fn $name() {}
        }
        impl<__T: ?::core::marker::Sized> __WriteTheExcludedMethodOnTheType for __T {}
        Self::$name $($turbofish)* ($($self,)? $($($attr)* $arg),*) $($await)*
    };

    // A trait's method. Each arm makes the field the same kind of receiver, and adds three things: that receiver,
    // the type of `self`, and the value.
    ([$($trait:tt)*] { $field:tt $member:tt $ty:tt $($more:tt)* } [$self:ident [&mut $($l:tt)?]] $($call:tt)*) => {
        $crate::__forwarded_call! { @method [$($trait)*] { (&mut $ty) (&mut Self) (&mut $self.$member) } $($call)* }
    };
    ([$($trait:tt)*] { $field:tt $member:tt $ty:tt $($more:tt)* } [$self:ident [& $($l:tt)?]] $($call:tt)*) => {
        $crate::__forwarded_call! { @method [$($trait)*] { (&$ty) (&Self) (&$self.$member) } $($call)* }
    };
    ([$($trait:tt)*] { $field:tt $member:tt $ty:tt $($more:tt)* } [$self:ident []] $($call:tt)*) => {
        $crate::__forwarded_call! {
            @method [$($trait)*] { ($crate::__private::route::Owned<$ty>) (Self) ($self.$member) } $($call)*
        }
    };
    // Under `@Validate` a pin is not opened.
    (
        [$($trait:tt)*] { $field:tt $member:tt $ty:tt $($more:tt)* }
        [$self:ident [: $(::)? $(std::)? $(core::)? $(pin::)? Pin<& $($l:lifetime)? mut Self>]]
        $generics:tt $name:ident $turbofish:tt $await:tt $args:tt { [] $($signature:tt)* }
    ) => {
        $crate::__forwarded_call! {
            @method [$($trait)*] {
                (::core::pin::Pin<&mut $ty>) (::core::pin::Pin<&mut Self>)
                (::core::pin::Pin::new(&mut ::core::pin::Pin::get_mut($self).$member))
            }
            $generics $name $turbofish $await $args {}
        }
    };
    ([$($trait:tt)*] { $field:tt $member:tt $ty:tt $($more:tt)* } [$self:ident [: Box<Self>]] $($call:tt)*) => {
        $crate::__forwarded_call! {
            @method [$($trait)*] { ($crate::__private::route::Boxed<Box<$ty>>) (Box<Self>) (Box::new($self.$member)) }
            $($call)*
        }
    };
    // Where the trait is found, the inherent call is checked against `__Any`, which takes any arguments. It cannot
    // take constant parameters, which show as more generic arguments than types; then the field has to do.
    (@method $trait:tt $on:tt { [$arg:tt, $($args:tt)*] [$type:tt $($types:tt)*] $all:tt } $($call:tt)*) => {
        $crate::__forwarded_call! { @method $trait $on { [$($args)*] [$($types)*] $all } $($call)* }
    };
    (
        @method [$($trait:tt)*] { ($receiver:ty) $own:tt $value:tt }
        { [$($constant:tt)*] [] [$($type:tt)*] } $name:ident [$($turbofish:tt)*] $await:tt
        [$([$($attr:tt)*] $arg:tt)*] $signature:tt
    ) => {
        $crate::__if_empty! {
            [[$($constant)*]] {
                struct __Any;
                impl __Any {
                    fn $name<$($type: ?::core::marker::Sized),*>(
                        self, $($($attr)* _: impl ::core::marker::Sized),*
                    ) -> Self {
                        self
                    }
                }
            }
        }
        $crate::__forwarded_call! {
            @route ($receiver) $own ($crate::__forwarded_call!(@any ($receiver) $($constant)*)) $value $await
            __field => (<_ as $($trait)*>::$name $($turbofish)* (__field, $($($attr)* $arg),*)),
            __field => (__field.$name $($turbofish)* ($($($attr)* $arg),*))
        }
    };
    (@any $receiver:tt) => { __Any };
    (@any ($receiver:ty) $($constant:tt)+) => { <$receiver as $crate::__private::route::Receiver>::Value };

    // A trait's function has no receiver to tell whose it is, so `__Static` gives it one.
    ([$($trait:tt)*] $field:tt [] $($call:tt)*) => { __trait_function! { [$($trait)*] $field [] $($call)* } };
    (@function inherent $trait:tt $($call:tt)*) => { $crate::__forwarded_call! { inherent $($call)* } };
    (
        @function {
            [$($named:tt)?] [$($bound:tt)*] {
                ty: $owner:tt,
                generics: {
                    lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: [[$($borrow:tt)*] [$($outer:tt)*]],
                    $($others:tt)*
                },
                where: [$($where:tt)*], $($this:tt)*
            }
        }
        [$($trait:tt)*] { $field:tt $member:tt $ty:tt $($more:tt)* } [] $generics:tt $name:ident
        [$($turbofish:tt)*] [$($await:tt)*] [$([$($attr:tt)*] $arg:tt)*]
        { $guard:tt [$($keyword:tt)*] [$($own:tt)*] [$($declared:tt)*] [$($tail:tt)*] }
    ) => {
        trait __Static<$($named,)? $($lifetime)* $($param)*>: $($bound)* where $($where)* {
            $($keyword)* __call $($own)* (_: ::core::marker::PhantomData<Self>, $($declared)*) $($tail)* {
                <Self as $($trait)*>::$name $($turbofish)* ($($($attr)* $arg),*) $($await)*
            }
        }
        impl<$($named,)? $($lifetime)* $($param)* __F: ?::core::marker::Sized + $($bound)*>
            __Static<$($named,)? $($borrow)* $($outer)*> for __F where $($where)* {}
        $crate::__forwarded_call! {
            @route (::core::marker::PhantomData<$ty>) (::core::marker::PhantomData<Self>) (())
            (::core::marker::PhantomData) [$($await)*]
            __field => (<_ as __Static<$($outer)*>>::__call $($turbofish)* (__field, $($($attr)* $arg),*)),
            _ => (<$ty>::$name $($turbofish)* ($($($attr)* $arg),*))
        }
    };

    (
        @route ($receiver:ty) ($own:ty) ($any:ty) ($value:expr) [$($await:tt)*]
        $found:tt => ($of_trait:expr), $missing:tt => ($inherent:expr)
    ) => {
        let __route = $crate::__private::route::search::<Self, __Trait, $receiver>().route();
        let __result = match __route.fork::<$own, $any>($value) {
            ::core::result::Result::Ok($found) => ::core::result::Result::Ok($of_trait),
            ::core::result::Result::Err($missing) => ::core::result::Result::Err($inherent),
        };
        __route.join(__result) $($await)*
    };

    (
        $via:tt { $field:tt $member:tt $($more:tt)* } [$self:ident $kind:tt] $generics:tt $name:ident
        [$($turbofish:tt)*] [$($await:tt)*] [$([$($attr:tt)*] $arg:tt)*] $signature:tt
    ) => {
        $self.$member.$name $($turbofish)* ($($($attr)* $arg),*) $($await)*
    };
    (
        inherent { $field:tt $member:tt $ty:tt $($more:tt)* } [] $generics:tt $name:ident
        [$($turbofish:tt)*] [$($await:tt)*] [$([$($attr:tt)*] $arg:tt)*] $signature:tt
    ) => {
        <$ty>::$name $($turbofish)* ($($($attr)* $arg),*) $($await)*
    };
}
