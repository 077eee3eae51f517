//! The three functions that a function with a builder becomes: its start, its body, and `call`.

/// Takes a place and a function's sorted attributes; if its `cfg`s hold, gives `lints`, for the builder, and
/// `attrs: { on_impl, start, body, call }`, the attributes of a method's `impl` and of each of the three.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_builder_attributes {
    (
        then: $then:tt, place: $place:tt, on_impl: $on_impl:tt,
        docs: [$($doc:tt)*], gates: [$($gate:tt)*], lints: [$($lint:tt)*], deprecations: [$($deprecation:tt)*],
        must_use: [$($must_use:tt)*], hints: [$($hint:tt)*], others: [$(# $other:tt)*], opaque: [$(# $opaque:tt)*],
    ) => {
        $($crate::__warning! {
            $place (# $opaque) " arrives as a `$meta`, which `@Builder` cannot read, so it stays on the body; "
            "forward attributes as `$(#[$($attr:tt)*])*`"
        })*
        $($crate::__function_builder_attributes! { @other $place $other })*
        $($gate)*
        $crate::__function_builder_attributes! {
            @give $then [$($lint)*] [$($hint)*] [$($must_use)*]
            on_impl: $on_impl, start: [$($doc)* $($gate)* $($lint)* $($deprecation)*],
            body: [$($gate)* $($lint)* $($hint)* $(# $other)*],
        }
    };
    (@other $place:tt [$(no_mangle)? $(unsafe(no_mangle))?]) => {
        $crate::__warning! {
            $place "`no_mangle` cannot export a function that has a builder; export one that calls it"
        }
    };
    (@other $place:tt $fine:tt) => {};
    // `#[inline]` is left to a user who gives hints.
    (@give [$next:ident $($state:tt)*] $lints:tt [] [$($must_use:tt)*] $($others:tt)*) => {
        $crate::$next! { $($state)* lints: $lints, attrs: { $($others)* call: [#[inline] $($must_use)*], }, }
    };
    (@give [$next:ident $($state:tt)*] $lints:tt [$($hint:tt)*] [$($must_use:tt)*] $($others:tt)*) => {
        $crate::$next! { $($state)* lints: $lints, attrs: { $($others)* call: [$($hint)* $($must_use)*], }, }
    };
}

/// Takes the cell of `derive`, the marks for text and the parameters' places; warns of marks that nothing reads.
#[doc(hidden)]
#[macro_export]
macro_rules! __unshown_params {
    ($derive:tt { exclude: [$([])*], mask: [$([])*] } $places:tt) => {};
    ([$(($($trait:tt)*))?] $marks:tt $places:tt) => {
        $crate::__among! {
            Debug [$($($trait)*)?] yes: {}, no: { $crate::__unshown_params! { @warn $marks $places } }
        }
    };
    (@warn { exclude: [$($exclude:tt)*], mask: [$($mask:tt)*] } [$($place:tt)*]) => {
        $($crate::__unshown_params! { @one $place [ToString Exclude] $exclude })*
        $($crate::__unshown_params! { @one $place [ToString Mask] $mask })*
    };
    (@one $place:tt $annotation:tt []) => {};
    (@one $place:tt $annotation:tt $cell:tt) => {
        $crate::__warning! { $place $annotation " has no effect without `@Builder(derive(Debug))`" }
    };
}

/// Takes a function's head; gives the function that starts its builder.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_start {
    (
        { [{ ty: $ty:tt, generics: $generics:tt, where: $where:tt, lints: [$($lint:tt)*] }] $($head:tt)* }
        { on_impl: [$($attr:tt)*], $($attrs:tt)* } $($rest:tt)*
    ) => {
        $crate::__impl! {
            { ty: $ty, generics: $generics, where: $where, lints: [$($lint)* $($attr)*] }
            { $crate::__function_start! { { [] $($head)* } { on_impl: [], $($attrs)* } $($rest)* } }
        }
    };
    (
        {
            [] [$vis:vis] $name:ident {
                lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)*
            } [$($where:tt)*]
            [$($self:ident $kind:tt [$($receiver:tt)*] $defined:tt)?]
        }
        { on_impl: $on_impl:tt, start: [$($attr:tt)*], $($attrs:tt)* }
        { [$call:ident $($else:tt)*] $error:tt } $builder:ident $nest:tt [$returned:ty] $fields:tt
        docs: [$($doc:tt)*],
    ) => {
        $($attr)*
        ///
        #[doc = ::core::concat!(
            " The arguments are given to a builder, which `", ::core::stringify!($call), "` finishes."
        )]
        $($doc)*
        #[inline]
        $vis fn $name<$($lifetime)* $($param)*>($($($receiver)*)?) -> $returned where $($where)* {
            $crate::__blank_builder!($builder $nest $fields $($self)?)
        }
    };
}

/// Takes a function; gives it again as `__body`, which for a method is in the trait `__Body`.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_body {
    (
        {
            $owner:tt $vis:tt $name:ident {
                lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)*
            } [$($where:tt)*]
            [$($self:ident $kind:tt [$($declared:tt)*] [$($defined:tt)*])?]
        }
        { { const: $const:tt, async: [$($async:tt)?], safety: [$($safety:tt)*] } [$($returns:ty)?] $body:tt }
        { on_impl: $on_impl:tt, start: $start:tt, body: [$($attr:tt)*], call: $call:tt, } [$([$($mutable:tt)*])*]
        [$({ $field:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*]
        attrs: [$($lint:tt)*],
    ) => {
        $crate::__function_body! {
            @place $owner
            [
                $($lint)*
                $($async)? $($safety)* fn __body<$($lifetime)* $($param)*>($($($declared)*,)? $($($cfg)* $field: $ty),*)
                $(-> $returns)? where $($where)*;
            ]
            [
                $($attr)* $($lint)*
                $($async)? $($safety)* fn __body<$($lifetime)*
                $($param)*>($($($defined)*,)? $($($cfg)* $($mutable)* $field: $ty),*)
                $(-> $returns)? where $($where)* $body
            ]
        }
    };
    (@place [] $declaration:tt [$($definition:tt)*]) => { $($definition)* };
    (
        @place [{
            ty: $ty:tt,
            generics: {
                lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: [[$($borrow:tt)*] [$($arg:tt)*]],
                $($more:tt)*
            },
            where: [$($where:tt)*], lints: [$($lint:tt)*]
        }]
        [$($declaration:tt)*] [$($definition:tt)*]
    ) => {
        $($lint)* trait __Body<$($lifetime)* $($param)*> where $($where)* { $($declaration)* }
        $($lint)* impl<$($lifetime)* $($param)*> __Body<$($borrow)* $($arg)*> for $ty where $($where)*
        { $($definition)* }
    };
}

/// Takes a builder, the name and the holder of its `self`, the function, and what `__defaults` gives; gives the method
/// that calls it.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_call {
    (
        $builder:tt $builder_name:ident $self:ident ($holder:expr)
        {
            { [$call:ident $($else:tt)*] [$($error:ty)?] }
            { on_impl: $on_impl:tt, start: $start:tt, body: $on_body:tt, call: [$($attr:tt)*], }
            {
                $owner:tt [$vis:vis] $name:ident {
                    lifetimes: $l:tt, params: $p:tt, args: [$borrows:tt $args:tt], $($more:tt)*
                } $where:tt
                [$($receiver:ident $($has_receiver:lifetime)? [$($kind:tt)*] $declared:tt $defined:tt)?]
            }
            {
                { const: $const:tt, async: [$(async $($async:lifetime)?)?], safety: [$($safety:tt)*] }
                $written:tt $body:tt
            }
            { $returns:tt $lifetimes:tt [$params:tt $($result:tt)*] }
        }
        flags: $flags:tt, check: { $(if $($check:tt)*)? }, bounds: $bounds:tt, before: { $($before:tt)* },
        values: [$({ $([] $member:tt ($value:expr))? $([$($cfg:tt)+] $other:tt ($gated:expr))? })*],
    ) => {
        $crate::__builder_impl! {
            $builder [] [] {
                $crate::__function_call! {
                    @method $flags [$(($error))? ($crate::MissingField)] $returns
                    [$crate::__function_call!(@result $lifetimes $returns $($result)*)]
                    $builder_name $bounds [$($attr)*]
                    [[$vis] $(async $($async)?)? $($safety)* fn $call] [$(mut [$($check)*])? $self]
                    { $(if $($check)*)? $($before)* }
                    $crate::__function_call!(@callee $owner $args)(
                        $($holder.__receiver, $($has_receiver)?)?
                        // A value may be a macro call, which cannot carry the `cfg`.
                        $($($value)? $($($cfg)+ ::core::convert::identity($gated))?),*
                    )
                    $(.await $($async)?)?
                }
            }
        }
    };
    (@callee [] [$($($arg:tt)+)?]) => { __body $(::<$($arg)+>)? };
    (
        @callee [
            {
                ty: $ty:tt, generics: {
                    lifetimes: $l:tt, params: $p:tt, args: [[$($borrow:tt)*] [$($outer:tt)*]], $($more:tt)*
                }, $($this:tt)*
            }
        ]
        [$($($arg:tt)+)?]
    ) => {
        <$ty as __Body<$($borrow)* $($outer)*>>::__body $(::<$($arg)+>)?
    };

    (@result $lifetimes:tt [$returns:ty] -> $($token:tt)*) => {
        $crate::__borrowed_result!($lifetimes ($returns) $($token)*)
    };
    (@result $lifetimes:tt [] $($bounds:tt)*) => { () };

    // `!` cannot come from a macro.
    (@method $flags:tt $errors:tt [!] $named:tt $($rest:tt)*) => {
        $crate::__function_call! { @method $flags $errors [] [!] $($rest)* }
    };
    (
        @method [] [$error:tt $($else:tt)*] $written:tt [$returns:ty] $name:tt [$($bound:tt)*] [$($attr:tt)*]
        [[$vis:vis] $($head:tt)*] [$($own:ident $([$($check:tt)*])?)+] { $($statement:tt)* } $call:expr
    ) => {
        /// Calls the function, unless a required argument was not set.
        $($attr)* $vis $($head)*($($own)+) -> ::core::result::Result<$returns, $error> where $($bound)* {
            $($statement)*
            ::core::result::Result::Ok($call)
        }
    };
    (
        @method $flags:tt $errors:tt $written:tt [$returns:ty] $name:tt $bounds:tt [$($attr:tt)*] [$($head:tt)*]
        [$self:ident] { $($statement:tt)* } $call:expr
    ) => {
        $crate::__finishing_method! {
            $name $flags $bounds
            [
                [] [] [#[doc = " Calls the function. An argument that was not set takes its default."] $($attr)*]
                $($head)*($self) -> $returns
            ]
            { $($statement)* $call }
        }
    };
}
