//! `@Singular`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Singular` that follow its name.
    __singular_options {
        words: { map: map },
        values: { clear: ident },
    }
}

/// Takes the options of `@Singular` and its field; gives the methods that add one, add many and clear.
#[doc(hidden)]
#[macro_export]
macro_rules! __singular {
    (
        ($one:ident $(, $($option:tt)*)?) $many:ident $name:ident $head:tt [$(($($on_param:tt)*))?]
        $outer:tt $input:tt $self:tt { $host:tt [$index:tt] $init:tt $place:tt }
    ) => {
        $crate::__singular_options! {
            then: [
                __singular @emit $one $many [$($($on_param)*)?] $input $outer
                { $name $head $outer $self [$host $outer $index $init] } $name $head $self
            ],
            at: [[] []], ($($($option)*)?)
        }
    };
    // It has no name, which `__check_builder_marks` reports.
    ($(($($nameless:tt)*))? $many:ident $($job:tt)*) => {};

    (
        @emit $one:ident $many:ident $on_param:tt $input:tt $outer:tt $target:tt $name:ident
        { $vis:tt $attrs:tt $on_method:tt } { $self:ident ($holder:expr) } map: $map:tt, clear: [$($clear:ident)?],
    ) => {
        $crate::__singular! { @one $map $input $one $on_param $outer $target }
        $crate::__singular! { @many $map $input $many $name $on_param $outer $target }
        $crate::__methods! {
            $vis
            $($attrs $on_method [
                fn $clear(mut $self) -> Self {
                    $holder.$name = ::core::option::Option::Some(::core::default::Default::default());
                    $self
                }
            ])?
        }
    };

    // `@Into` on a collection applies to its items.
    (@one [] { $ty:tt [] } $one:ident [$($attr:tt)*] $outer:tt $target:tt) => {
        $crate::__singular! { @add $one $target ($($attr)* $one: <$outer as ::core::iter::IntoIterator>::Item) [$one] }
    };
    (@one [] $converted:tt $one:ident [$($attr:tt)*] $outer:tt $target:tt) => {
        $crate::__singular! {
            @add $one $target
            ($($attr)* $one: impl ::core::convert::Into<<$outer as ::core::iter::IntoIterator>::Item>)
            [::core::convert::Into::into($one)]
        }
    };
    (@one [map] { $ty:tt [] } $one:ident [$($attr:tt)*] $outer:tt $target:tt) => {
        $crate::__singular! {
            @add $one $target
            (
                $($attr)* __key: $crate::__private::field::Key<$outer>,
                $($attr)* __value: $crate::__private::field::Value<$outer>
            )
            [(__key, __value)]
        }
    };
    (@one [map] $converted:tt $one:ident [$($attr:tt)*] $outer:tt $target:tt) => {
        $crate::__singular! {
            @add $one $target
            (
                $($attr)* __key: impl ::core::convert::Into<$crate::__private::field::Key<$outer>>,
                $($attr)* __value: impl ::core::convert::Into<$crate::__private::field::Value<$outer>>
            )
            [(::core::convert::Into::into(__key), ::core::convert::Into::into(__value))]
        }
    };
    (@many [] { $ty:tt [$($via:tt)+] } $many:ident $name:ident [$($attr:tt)*] $outer:tt $target:tt) => {
        $crate::__singular! {
            @add $many $target
            (
                $($attr)* $name: impl ::core::iter::IntoIterator<
                    Item = impl ::core::convert::Into<<$outer as ::core::iter::IntoIterator>::Item>
                >
            )
            ::core::iter::Iterator::map(::core::iter::IntoIterator::into_iter($name), ::core::convert::Into::into)
        }
    };
    (@many $map:tt $input:tt $many:ident $name:ident [$($attr:tt)*] $outer:tt $target:tt) => {
        $crate::__singular! {
            @add $many $target
            ($($attr)* $name: impl ::core::iter::IntoIterator<Item = <$outer as ::core::iter::IntoIterator>::Item>)
            $name
        }
    };

    (
        @add $method:ident { $name:ident { $($head:tt)* } $outer:tt { $self:ident ($holder:expr) } $origin:tt }
        ($($param:tt)*) $items:expr
    ) => {
        $crate::__methods! {
            $($head)* [
                fn $method(mut $self, $($param)*) -> Self
                where
                    $outer: ::core::iter::Extend<<$outer as ::core::iter::IntoIterator>::Item>,
                {
                    let mut __all = $crate::__builder_initial!($origin $holder.$name);
                    ::core::iter::Extend::<<$outer as ::core::iter::IntoIterator>::Item>::extend(&mut __all, $items);
                    $holder.$name = ::core::option::Option::Some(__all);
                    $self
                }
            ]
        }
    };
}
