//! The pieces of syntax that every generator needs.

/// Takes `this` and a body; gives an `impl` with the type's generics.
///
/// `bounds` is `[predicates,]`, or `{ each: Trait }` for that bound on every type parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl {
    (
        {
            ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
            where: [$($where:tt)*], lints: [$($lint:tt)*]
        }
        $body:tt
    ) => {
        $($lint)* impl<$($lifetime)* $($param)*> $ty where $($where)* $body
    };
    (
        {
            ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
            where: [$($where:tt)*], lints: [$($lint:tt)*]
        },
        attrs: [$($attr:tt)*], trait: [$($trait:tt)*], bounds: [$($bound:tt)*], $body:tt
    ) => {
        $($attr)* $($lint)* impl<$($lifetime)* $($param)*> $($trait)* for $ty where $($bound)* $($where)* $body
    };
    // For another type, such as a view, or for a trait with a lifetime of its own.
    (
        {
            ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
            where: [$($where:tt)*], lints: [$($lint:tt)*]
        },
        lifetimes: [$($own_lifetime:tt)*], head: [$($head:tt)*],
        bounds: [$($bound:tt)*], $body:tt
    ) => {
        $($lint)* impl<$($own_lifetime)* $($lifetime)* $($param)*> $($head)*
        where $($bound)* $($where)* $body
    };
    (
        {
            ty: $ty:tt, generics: {
                lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: $args:tt, types: [$($type:tt)*],
                $($more:tt)*
            },
            where: [$($where:tt)*], lints: [$($lint:tt)*]
        },
        attrs: [$($attr:tt)*], trait: [$($trait:tt)*], bounds: { each: $each:path }, $body:tt
    ) => {
        $($attr)* $($lint)* impl<$($lifetime)* $($param)*> $($trait)* for $ty where $($type: $each,)* $($where)* $body
    };
}

/// Takes `this`, a trait, the cell of a `bound(..)` option and a body; implements the trait with
/// those bounds, or else with the trait (or `each`) as a bound on each type parameter, as a derive would.
#[doc(hidden)]
#[macro_export]
macro_rules! __derive {
    (@joined $this:tt $trait:path, $body:tt list: $bounds:tt,) => {
        $crate::__impl! { $this, attrs: [], trait: [$trait], bounds: $bounds, $body }
    };
    ($this:tt $trait:path, bound: [], $body:tt) => {
        $crate::__impl! { $this, attrs: [], trait: [$trait], bounds: { each: $trait }, $body }
    };
    ($this:tt $trait:path, each: $each:path, bound: [], $body:tt) => {
        $crate::__impl! { $this, attrs: [], trait: [$trait], bounds: { each: $each }, $body }
    };
    ($this:tt $trait:path, each: $each:path, $($rest:tt)*) => { $crate::__derive! { $this $trait, $($rest)* } };
    ($this:tt $trait:path, bound: [()], $body:tt) => {
        $crate::__impl! { $this, attrs: [], trait: [$trait], bounds: [], $body }
    };
    ($this:tt $trait:path, bound: [($($bound:tt)+)], $body:tt) => {
        $crate::__with_comma! { then: [__derive @joined $this $trait, $body], $($bound)+ }
    };
}

/// Takes the tokens of a list; gives `list: [..],` in which the last entry has its comma.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_comma {
    (then: $then:tt,) => { $crate::__then! { $then list: [], } };
    (then: $then:tt, $($token:tt)+) => { $crate::__with_comma! { @last $then [] $($token)+ } };
    (@last $then:tt [$($seen:tt)*] $a:tt $b:tt $c:tt $d:tt $($rest:tt)+) => {
        $crate::__with_comma! { @last $then [$($seen)* $a $b $c $d] $($rest)+ }
    };
    (@last $then:tt [$($seen:tt)*] $(,)?) => { $crate::__then! { $then list: [$($seen)*,], } };
    (@last $then:tt [$($seen:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__with_comma! { @last $then [$($seen)* $next] $($rest)* }
    };
}

/// Takes candidates for a visibility, of which the first wins, and for each method its field's
/// attributes, the cell of `on_method` and the rest of it; gives the methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __methods {
    ([[$vis:vis] $($else:tt)*] $([$($attr:tt)*] [] [$($method:tt)*])*) => {
        $($($attr)* #[inline] $vis $($method)*)*
    };
    // `#[inline]` is left to a user who gives attributes, as a second one would be a warning.
    ([[$vis:vis] $($else:tt)*] $([$($attr:tt)*] [($(# $own:tt $(,)?)*)] [$($method:tt)*])*) => {
        $($($attr)* $(# $own)* $vis $($method)*)*
    };
}

/// Takes `this` and `[excuses] type;` for each field that starts as `Default::default()`; gives
/// `bounds: [..],`. A type with no type parameters needs none, and a `cfg` field can have none.
#[doc(hidden)]
#[macro_export]
macro_rules! __default_bounds {
    (
        then: [$next:ident $($state:tt)*],
        { ty: $ty:tt, generics: { lifetimes: $lifetimes:tt, params: [], $($more:tt)* }, $($this:tt)* } $($rows:tt)*
    ) => {
        $crate::$next! { $($state)* bounds: [], }
    };
    (then: [$next:ident $($state:tt)*], $this:tt $($([] $ty:tt)? $([$($excuse:tt)+] $excused:tt)? ;)*) => {
        $crate::$next! { $($state)* bounds: [$($($ty: ::core::default::Default,)?)*], }
    };
}

/// Takes the cell of an initialiser; gives the value that the field starts with.
#[doc(hidden)]
#[macro_export]
macro_rules! __initial {
    ([]) => {
        ::core::default::Default::default()
    };
    ([$init:expr]) => {
        $init
    };
}

/// Takes the owner's type and one of its fields; moves the field out, or clones it if the owner
/// implements `Drop`, which forbids the move.
#[doc(hidden)]
#[macro_export]
macro_rules! __take {
    ($owner:ty, $field:expr) => {
        match $crate::__private::take::part::<$owner, _>(&$field).copy() {
            ::core::option::Option::Some(__copy) => __copy,
            ::core::option::Option::None => {
                // For an owner with `Drop` this never returns, so the move is not borrow-checked.
                $crate::__private::take::whole::<$owner>().split();
                $field
            }
        }
    };
}

/// Takes a function's parameters and a list of attributes; gives `attrs: [..],` with clippy's limit
/// lifted if they are past it. It is not lifted always, as an `allow` is an error under `forbid`.
#[doc(hidden)]
#[macro_export]
macro_rules! __allow_many {
    (then: [$next:ident $($state:tt)*], [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $($more:tt)+] [$($attr:tt)*]) => {
        $crate::$next! { $($state)* attrs: [$($attr)* #[allow(clippy::too_many_arguments)]], }
    };
    (then: [$next:ident $($state:tt)*], $params:tt $attrs:tt) => { $crate::$next! { $($state)* attrs: $attrs, } };
}
