//! `@Into` and `@NonNull`: what a generated method takes in place of a field's own type.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Into` on a field.
    __into_options {
        words: { off: none },
    }
}

/// Takes a struct's `{ inits body }`, its fields with the type's `@Into` and their own, and what `__mentions_self`
/// gives. Gives `this`, `fields`, `places` and `hidden` back, with whether the types `mentions` `Self`, their
/// `spelling`, which is the finished column if it was needed, and the columns `outer` and `inputs`. An outer type is
/// the field's type in a form that holds outside the type's `impl`. `wanted` has the annotations that would use them.
///
/// ```text
/// @outer -> @convert -> __spelling -> @choose -> @decide -> __input_table
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __inputs {
    (
        $source:tt
        {
            every: [], into: [$([])*], non_null: [$([])*], this: $this:tt, types: [$($ty:tt)*], spelling: $spelling:tt,
            fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, wanted: $wanted:tt,
            then: [$next:ident $($state:tt)*]
        }
        mentions_self: no,
    ) => {
        $crate::$next! {
            $($state)* this: $this, fields: $fields, places: $places, hidden: $hidden, mentions: [no],
            spelling: $spelling, outer: [$($ty)*], inputs: [$({ $ty [] })*],
        }
    };
    (
        $source:tt
        {
            every: $every:tt, into: $into:tt, non_null: $non_null:tt, this: $this:tt, types: $types:tt,
            spelling: $spelling:tt, fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, wanted: $wanted:tt,
            then: [$($then:tt)*]
        }
        mentions_self: $mentions:ident,
    ) => {
        $crate::__inputs! {
            @outer $mentions $wanted {
                [$($then)* this: $this, fields: $fields, places: $places, hidden: $hidden, mentions: [$mentions],]
                places: $places, spelling: $spelling, every: $every, into: $into, non_null: $non_null
            }
            $types $this $source $this $fields $hidden
        }
    };

    // Without generics, a constant can ask whether a type that was not seen is an `Option`.
    (
        @outer no $wanted:tt $job:tt $types:tt
        { ty: $ty:tt, generics: { lifetimes: [], params: [], $($more:tt)* }, $($this:tt)* } $($unused:tt)*
    ) => {
        $crate::__inputs! { @convert $job $types solid fuel: [. . . . . . . . . . . . . . . . . . . .] }
    };
    (@outer no $wanted:tt $job:tt $types:tt $($unused:tt)*) => { $crate::__inputs! { @convert $job $types no } };
    // A type that is more private than the struct cannot be named from outside, so none is that need not be.
    (@outer $mentions:ident { builders: [[] []], others: [$([$([])*])*] } $job:tt $types:tt $($unused:tt)*) => {
        $crate::__inputs! { @convert $job $types no }
    };
    // So it can of a forwarded type.
    (
        @outer unknown $wanted:tt $job:tt $types:tt
        { ty: $ty:tt, generics: { lifetimes: [], params: [], $($more:tt)* }, $($this:tt)* } $($rest:tt)*
    ) => {
        $crate::__inputs! { @outer concrete $wanted $job $types { ty: $ty, } $($rest)* }
    };
    // Where `Self` can be spelled out, the types stay plain, and as private as they are.
    (@outer yes $wanted:tt $job:tt $types:tt { ty: $ty:tt, $($this:tt)* } { $inits:tt $body:tt } $($rest:tt)*) => {
        $crate::__spell_out_self! {
            then: [__inputs @spelled_out $job { yes $wanted $job $types { ty: $ty, } {} $($rest)* }], $ty $inits $body
        }
    };
    (@spelled_out $job:tt { $($again:tt)* } outer: unread,) => { $crate::__inputs! { @outer $($again)* } };
    (@spelled_out $job:tt $again:tt outer: $outer:tt,) => { $crate::__inputs! { @convert $job $outer yes } };
    (
        @outer $mentions:ident { builders: $builders:tt, others: $others:tt } $job:tt $types:tt
        { ty: $ty:tt, $($more:tt)* } $source:tt $($rest:tt)*
    ) => {
        $crate::__number! {
            then: [__inputs @project [$job $mentions] $ty $builders $($rest)*], place: [], indices: $types
        }
    };
    (
        @project [$job:tt $mentions:ident] $ty:tt $builders:tt $this:tt [$($field:tt)*] [$($hidden:tt)*]
        indices: [$($index:tt)*],
    ) => {
        $($crate::__inputs! { @define $hidden $builders $this $field $index })*
        $crate::__inputs! { @convert $job [$((<$ty as $crate::__private::field::Field<$index>>::Type))*] $mentions }
    };
    // Only a builder needs a hidden field's type.
    (@define [$($hidden:tt)+] [[] []] $($unneeded:tt)*) => {};
    (@define $hidden:tt $builders:tt $this:tt { $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt } $index:tt) => {
        $crate::__impl! {
            $this, attrs: [#[doc(hidden)] $($cfg)*], trait: [$crate::__private::field::Field<$index>], bounds: [],
            { type Type = $ty; }
        }
    };

    (
        @convert {
            [$next:ident $($state:tt)*]
            places: $places:tt, spelling: $spelling:tt, every: [], into: [$([])*], non_null: [$([])*]
        }
        [$($outer:tt)*] $mentions:ident $(fuel: $fuel:tt)?
    ) => {
        $crate::$next! { $($state)* spelling: $spelling, outer: [$($outer)*], inputs: [$({ $outer [] })*], }
    };
    (
        @convert {
            $then:tt places: [$($place:tt)*], spelling: $spelling:tt, every: $every:tt,
            into: [$([$($into:tt)?])*], non_null: $non_null:tt
        }
        $outer:tt $mentions:ident $(fuel: $fuel:tt)?
    ) => {
        $($($crate::__into_options! { then: [__discard], at: [$place [Into]], $into })?)*
        $crate::__spelling! {
            then: [__inputs @choose $every [$([$($into)?])*] $then $mentions $outer $non_null],
            types: $outer, spelling: $spelling $(, fuel: $fuel)?
        }
    };

    // Whether each field converts: `[into]`, or else `[]` or `[into off]`.
    (
        @choose [] [$([$(() $($on:lifetime)?)? $((none))?])*] [$($then:tt)*] $mentions:ident $outer:tt $non_null:tt
        spelling: $spelling:tt,
    ) => {
        $crate::__inputs! {
            @decide [$($then)* spelling: $spelling,] $mentions $outer [$([$(into $($on)?)?])*] $non_null
            spelling: $spelling,
        }
    };
    (
        @choose [()] [$([$(())? $((none) $($off:lifetime)?)?])*] [$($then:tt)*] $mentions:ident $outer:tt $non_null:tt
        spelling: $spelling:tt,
    ) => {
        $crate::__inputs! {
            @decide [$($then)* spelling: $spelling,] $mentions $outer [$([into $(off $($off)?)?])*] $non_null
            spelling: $spelling,
        }
    };
    (@choose $every:tt [$([$(($($reported:tt)*) $($on:lifetime)?)?])*] $($job:tt)*) => {
        $crate::__inputs! { @choose [] [$([$(() $($on)?)?])*] $($job)* }
    };
    (@decide $then:tt no [$($outer:tt)*] [$($into:tt)*] [$($non_null:tt)*] spelling: [$($spelling:tt)*],) => {
        $crate::__input_table! { [$([$into $non_null $spelling $outer];)*] [$($outer)*] $then }
    };
    (
        @decide $then:tt solid [$($outer:tt)*] [$($into:tt)*] [$($non_null:tt)*]
        spelling: [$([$(option $inner:tt)? $(plain $plain:tt)? $(? $unseen:tt)?])*],
    ) => {
        $crate::__input_table! {
            [$([$into $non_null [$(option $inner)? $(plain $plain)? $(probe $unseen)?] $outer];)*] [$($outer)*] $then
        }
    };
    (
        @decide $then:tt yes $outer:tt $into:tt $non_null:tt
        spelling: [$([$(option $inner:tt)? $(plain $plain:tt)? $(? $unseen:tt)?])*],
    ) => {
        $crate::__inputs! {
            @decide $then no $outer $into $non_null spelling: [$([$(alias $inner)? $(plain $plain)? $(? $unseen)?])*],
        }
    };
    (@decide $then:tt concrete [$($outer:tt)*] $into:tt $non_null:tt spelling: $spelling:tt,) => {
        $crate::__inputs! { @decide $then no [$($outer)*] $into $non_null spelling: [$([probe $outer])*], }
    };
    (
        @decide $then:tt unknown $outer:tt $into:tt $non_null:tt
        spelling: [$([$(option $inner:tt)? $(plain $plain:tt)? $(? $unseen:tt)?])*],
    ) => {
        $crate::__inputs! {
            @decide $then no $outer $into $non_null spelling: [$([$(alias $inner)? $(? $plain)? $(? $unseen)?])*],
        }
    };
}

/// Takes `[into non_null spelling type];` for each field; gives `outer` and `inputs`. The spelling
/// `alias` is an `Option` whose content must be named from outside, and `probe` is left to the compiler.
#[doc(hidden)]
#[macro_export]
macro_rules! __input_table {
    // Each alternative adds to the cost of a match, so `@Into` alone is tried first.
    (
        [$(
            $([[] [] $a:tt $plain:tt])?
            $([[into] [] [plain $b:tt] $into:tt])?
            $([[into] [] [option $c:tt] $into_option:tt])?
            ;
        )*]
        $outer:tt [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            outer: $outer,
            inputs: [$(
                $({ $plain [] })?
                $({ (impl ::core::convert::Into<$into>) [[::core::convert::Into::into]] })?
                $({
                    (impl $crate::__private::field::IntoOption<$into_option>)
                    [[$crate::__private::field::IntoOption::into_option]]
                })?
            )*],
        }
    };
    (
        [$(
            $([[$(into off)?] [] $a:tt $plain:tt])?
            $([[$(into off)?] [()] [plain $k:tt] $promised:tt])?
            $([[$(into off)?] [()] [option $some:tt] $b:tt])?
            $([[$(into off)?] [()] [$(alias $c:tt)? $(? $d:tt)?] $wrapped:tt])?
            $([[into] [] [$(plain $m:tt)? $(? $e:tt)?] $into:tt])?
            $([[into] [] [$(option $f:tt)? $(alias $g:tt)?] $into_option:tt])?
            $([[into] [()] [plain $l:tt] $into_promised:tt])?
            $([[into] [()] [option $into_some:tt] $h:tt])?
            $([[into] [()] [$(alias $i:tt)? $(? $j:tt)?] $into_wrapped:tt])?
            $([[$(into off)?] [()] [probe $n:tt] $probed_non_null:tt])?
            $([[into] [] [probe $o:tt] $probed_into:tt])?
            $([[into] [()] [probe $p:tt] $probed_both:tt])?
            ;
        )*]
        $outer:tt [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            outer: $outer,
            inputs: [$(
                $({ $plain [] })?
                $({ $promised [] })?
                $({ $some [[::core::option::Option::Some]] })?
                $({
                    (<$wrapped as $crate::__private::field::Optional>::Value)
                    [[::core::option::Option::Some]]
                })?
                $({ (impl ::core::convert::Into<$into>) [[::core::convert::Into::into]] })?
                $({
                    (impl $crate::__private::field::IntoOption<$into_option>)
                    [[$crate::__private::field::IntoOption::into_option]]
                })?
                $({ (impl ::core::convert::Into<$into_promised>) [[::core::convert::Into::into]] })?
                $({
                    (impl ::core::convert::Into<$into_some>)
                    [[::core::convert::Into::into] [::core::option::Option::Some]]
                })?
                $({
                    (impl ::core::convert::Into<<$into_wrapped as $crate::__private::field::Optional>::Value>)
                    [[::core::convert::Into::into] [::core::option::Option::Some]]
                })?
                $({
                    ($crate::__content!($probed_non_null))
                    [[::core::convert::Into::<$probed_non_null>::into]]
                })?
                $({
                    (impl $crate::__private::probe::Accept<$probed_into, { $crate::__is_option!($probed_into) }>)
                    [[$crate::__private::probe::Accept::accept]]
                })?
                $({
                    (impl ::core::convert::Into<$crate::__content!($probed_both)>)
                    [[::core::convert::Into::into] [::core::convert::Into::<$probed_both>::into]]
                })?
            )*],
        }
    };
}

/// Takes a type that has no generic parameters in it; gives a constant that says if it is an `Option`.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_option {
    ($ty:ty) => {{
        use $crate::__private::probe::Otherwise as _;
        $crate::__private::probe::Is::<$ty>::OPTION
    }};
}

/// Takes such a type; gives what it holds if it is an `Option`, and else the type itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __content {
    ($ty:ty) => {
        <$ty as $crate::__private::probe::Content<{ $crate::__is_option!($ty) }>>::Value
    };
}
