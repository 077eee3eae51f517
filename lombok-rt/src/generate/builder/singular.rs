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
        ($one:ident $(, $($option:tt)*)?) $many:ident $name:ident $head:tt $outer:tt $input:tt
        { $host:tt $index:tt $init:tt $place:tt }
    ) => {
        $crate::__singular_options! {
            then: [__singular @emit $one $many $name $head $outer $input [$host $outer $index $init]],
            at: [$place [Singular]], ($($($option)*)?)
        }
    };
    ($nameless:tt $many:ident $name:ident $head:tt $outer:tt $input:tt { $host:tt $index:tt $init:tt $place:tt }) => {
        $crate::__error! {
            $place "`@Singular` needs the name of one item, which a macro cannot work out; write it first, as in "
            "`@Singular(tag)`, or run `cargo lombok fix`"
        }
    };

    (
        @emit $one:ident $many:ident $name:ident { $vis:tt $attrs:tt $on_method:tt } $outer:tt $input:tt $origin:tt
        map: $map:tt, clear: [$($clear:ident)?],
    ) => {
        $crate::__singular! { @one $map $input $one $name $origin { $vis $attrs $on_method } $outer }
        $crate::__singular! { @many $map $input $many $name $origin { $vis $attrs $on_method } $outer }
        $crate::__methods! {
            $vis
            $($attrs $on_method [
                fn $clear(mut self) -> Self {
                    self.$name = ::core::option::Option::Some(::core::default::Default::default());
                    self
                }
            ])?
        }
    };

    // `@Into` on a collection applies to its items.
    (@one [] { ty: $ty:tt, via: [] } $one:ident $name:ident $origin:tt $head:tt $outer:tt) => {
        $crate::__singular! {
            @add $one $name $origin $head $outer ($one: <$outer as ::core::iter::IntoIterator>::Item) [$one]
        }
    };
    (@one [] $converted:tt $one:ident $name:ident $origin:tt $head:tt $outer:tt) => {
        $crate::__singular! {
            @add $one $name $origin $head $outer (
                $one: impl ::core::convert::Into<<$outer as ::core::iter::IntoIterator>::Item>
            )
            [::core::convert::Into::into($one)]
        }
    };
    (@one [map] { ty: $ty:tt, via: [] } $one:ident $name:ident $origin:tt $head:tt $outer:tt) => {
        $crate::__singular! {
            @add $one $name $origin $head $outer
            (__key: $crate::__private::field::Key<$outer>, __value: $crate::__private::field::Value<$outer>)
            [(__key, __value)]
        }
    };
    (@one [map] $converted:tt $one:ident $name:ident $origin:tt $head:tt $outer:tt) => {
        $crate::__singular! {
            @add $one $name $origin $head $outer
            (
                __key: impl ::core::convert::Into<$crate::__private::field::Key<$outer>>,
                __value: impl ::core::convert::Into<$crate::__private::field::Value<$outer>>
            )
            [(::core::convert::Into::into(__key), ::core::convert::Into::into(__value))]
        }
    };
    (@many [] { ty: $ty:tt, via: [$($via:tt)+] } $many:ident $name:ident $origin:tt $head:tt $outer:tt) => {
        $crate::__singular! {
            @add $many $name $origin $head $outer
            (
                $name: impl ::core::iter::IntoIterator<Item = impl ::core::convert::Into<<$outer
                as ::core::iter::IntoIterator>::Item>>
            )
            ::core::iter::Iterator::map(::core::iter::IntoIterator::into_iter($name), ::core::convert::Into::into)
        }
    };
    (@many $map:tt $input:tt $many:ident $name:ident $origin:tt $head:tt $outer:tt) => {
        $crate::__singular! {
            @add $many $name $origin $head $outer
            ($name: impl ::core::iter::IntoIterator<Item = <$outer as ::core::iter::IntoIterator>::Item>) $name
        }
    };

    (@add $method:ident $name:ident $origin:tt { $($head:tt)* } $outer:tt ($($param:tt)*) $items:expr) => {
        $crate::__methods! {
            $($head)* [
                fn $method(mut self, $($param)*) -> Self
                where
                    $outer: ::core::iter::Extend<<$outer as ::core::iter::IntoIterator>::Item>,
                {
                    let mut __all = $crate::__builder_initial!($origin self.$name);
                    ::core::iter::Extend::<<$outer as ::core::iter::IntoIterator>::Item>::extend(&mut __all, $items);
                    self.$name = ::core::option::Option::Some(__all);
                    self
                }
            ]
        }
    };
}
