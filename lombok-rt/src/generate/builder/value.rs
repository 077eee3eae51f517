//! The setter that takes a field's value, and what `into`, `strip_option` and `maybe` make of it.

/// Takes `@NonNull`, `[strip_option own]` or the like, `into` or `no_into`, the content of an `Option`, the field's
/// cell and type, a name and the field; gives the setter. With `@maybe` it gives the second one.
#[doc(hidden)]
#[macro_export]
macro_rules! __value_setter {
    // Takes a cell, the frame's `raise` and `self`, the method, the field, and an input.
    (
        @set [$get:tt [$($set:tt)*] $key:tt] [[$($open:tt)*] $trait:ident ($raised:expr)]
        { $self:ident ($holder:expr) $($forms:tt)* } $method:tt $name:tt { $($head:tt)* } [$($on_param:tt)*]
        { $input:tt [$([$($via:tt)*])*] }
    ) => {
        $crate::__methods! {
            $($head)* [
                fn $method(mut $self, $($on_param)* $name: $input) -> $($open)* $($set)*>
                where
                    __S: $crate::__private::state::$trait,
                {
                    $(let $name = $($via)*($name);)*
                    $holder.$name = ::core::option::Option::Some($name);
                    $raised
                }
            ]
        }
    };
    (
        @set $cell:tt $raise:tt { $self:ident ($holder:expr) [$($receiver:tt)*] [$($same:tt)*] } $method:tt $name:tt
        { $($head:tt)* } [$($on_param:tt)*] { $input:tt [$([$($via:tt)*])*] }
    ) => {
        $crate::__methods! {
            $($head)* [fn $method($($receiver)*, $($on_param)* $name: $input) -> $($same)* {
                $(let $name = $($via)*($name);)*
                $holder.$name = ::core::option::Option::Some($name);
                $self
            }]
        }
    };

    // Takes a cell if it raises its flag, the type that it takes, what wraps that, and whether it converts.
    (
        @input $raises:tt $taken:tt [$($wrap:tt)?] no_into $method:tt
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: { $input:tt [] }, self: $self:tt, raise: $raise:tt,
            cell: $cell:tt, head: $head:tt, on_param: $on_param:tt,
        }
    ) => {
        $crate::__value_setter! { @set $raises $raise $self $method $name $head $on_param { $taken [$($wrap)?] } }
    };
    // It has `into`, or the field has `@Into`.
    (
        @input $raises:tt $taken:tt [$($wrap:tt)?] $into:tt $method:tt
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: $input:tt, self: $self:tt, raise: $raise:tt,
            cell: $cell:tt, head: $head:tt, on_param: $on_param:tt,
        }
    ) => {
        $crate::__value_setter! {
            @set $raises $raise $self $method $name $head $on_param
            { (impl ::core::convert::Into<$taken>) [[::core::convert::Into::into] $($wrap)?] }
        }
    };

    (@maybe [] $($unasked:tt)*) => {};
    (@maybe $maybe:tt [] $strip:tt $into:tt [($content:ty)] $field:tt) => {
        $crate::__value_setter! { @converts $into $field $maybe ($content) [::core::option::Option::Some] $field }
    };
    (
        @maybe $maybe:tt [] [strip_option own] $into:tt $unseen:tt
        { place: $place:tt, name: $name:tt, ty: $ty:tt, $($field:tt)* }
    ) => {
        $crate::__value_setter! {
            @maybe $maybe [] [] $into [(<$ty as $crate::__private::field::Optional>::Value)]
            { place: $place, name: $name, ty: $ty, $($field)* }
        }
    };
    // For another field that has a default, `None` stands for that.
    (
        @maybe $maybe:tt [] $strip:tt $into:tt $content:tt
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: $input:tt, self: $self:tt, raise: $raise:tt, cell: [],
            $($more:tt)*
        }
    ) => {
        $crate::__value_setter! {
            @converts $into { place: $place, name: $name, ty: $ty, input: $input, } $maybe $ty []
            { place: $place, name: $name, ty: $ty, input: $input, self: $self, raise: $raise, cell: [], $($more)* }
        }
    };
    (@maybe [$maybe:ident] $non_null:tt $strip:tt $into:tt $content:tt { place: $place:tt, $($field:tt)* }) => {
        $crate::__error! {
            in fn $maybe, $place [Builder Setter] " has `maybe` only for an `Option` or a field with a default, and "
            "not beside `@NonNull`; if the type is an alias of an `Option`, add `strip_option`"
        }
    };
    (
        @converts no_into { place: $place:tt, name: $name:tt, ty: $ty:tt, input: { $input:tt [] }, $($more:tt)* }
        $maybe:tt $taken:tt $wrap:tt $field:tt
    ) => {
        $crate::__value_setter! { @either $maybe $taken [] $wrap $field }
    };
    (@converts $into:tt $converted:tt $maybe:tt $taken:tt $wrap:tt $field:tt) => {
        $crate::__value_setter! {
            @either $maybe (impl ::core::convert::Into<$taken>) [.map(::core::convert::Into::into)] $wrap $field
        }
    };
    (
        @either [$maybe:ident] $taken:tt [$($map:tt)*] [$($($wrap:tt)+)?]
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: $input:tt,
            self: { $self:ident ($holder:expr) [$($receiver:tt)*] [$($same:tt)*] }, raise: $raise:tt, cell: $cell:tt,
            head: { $($head:tt)* }, on_param: [$($on_param:tt)*],
        }
    ) => {
        $crate::__methods! {
            $($head)* [fn $maybe($($receiver)*, $($on_param)* $name: ::core::option::Option<$taken>) -> $($same)* {
                $holder.$name = $crate::__convert!([$([$($wrap)+])?] $name $($map)*);
                $self
            }]
        }
    };

    // A stripped `Option` may be left out, so its setter raises no flag.
    ([] [strip_option $whose:tt] $into:tt [($content:ty)] $cell:tt $ty:tt $($job:tt)*) => {
        $crate::__value_setter! { @input [] ($content) [[::core::option::Option::Some]] $into $($job)* }
    };
    ([] [strip_option own] $into:tt $unseen:tt $cell:tt $ty:tt $($job:tt)*) => {
        $crate::__value_setter! {
            @input [] (<$ty as $crate::__private::field::Optional>::Value) [[::core::option::Option::Some]] $into
            $($job)*
        }
    };
    ([] [strip_option inherited] $into:tt [?] $cell:tt $ty:tt $method:ident { place: $place:tt, $($field:tt)* }) => {
        $crate::__error! {
            in fn $method, $place "`strip_option` cannot see whether this type is an `Option`; say so with "
            "`@Builder.Setter(strip_option)` or `@Builder.Setter(keep_option)`"
        }
    };
    // `@NonNull` strips it too, but it stays required.
    ([()] $strip:tt into [($content:ty)] $cell:tt $ty:tt $($job:tt)*) => {
        $crate::__value_setter! { @input $cell ($content) [[::core::option::Option::Some]] into $($job)* }
    };
    ([()] $strip:tt into [?] $cell:tt $ty:tt $($job:tt)*) => {
        $crate::__value_setter! {
            @input $cell (<$ty as $crate::__private::field::Optional>::Value) [[::core::option::Option::Some]] into
            $($job)*
        }
    };
    ($non_null:tt $strip:tt into $content:tt $cell:tt $ty:tt $($job:tt)*) => {
        $crate::__value_setter! { @input $cell $ty [] into $($job)* }
    };
    (
        $non_null:tt $strip:tt no_into $content:tt $raises:tt $same:tt $method:tt
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: $input:tt, self: $self:tt, raise: $raise:tt,
            cell: $cell:tt, head: $head:tt, on_param: $on_param:tt,
        }
    ) => {
        $crate::__value_setter! { @set $cell $raise $self $method $name $head $on_param $input }
    };
}
