//! A builder's setters, `@Builder.Setter`, and the parent's setter under `@SuperBuilder`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Builder.Setter`.
    __builder_setter_options {
        visibility: vis,
        values: { name: ident },
        lists: { on_method, on_param },
    }
}

/// Takes a builder and its fields; gives an `impl` with the setters, the required fields' first.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_setters {
    (builder: $builder:tt, slots: $slots:tt, required: $required:tt, optional: $optional:tt) => {
        $crate::__builder_impl! {
            $builder [] [] {
                $crate::__builder_setters! { @required $builder $required }
                $crate::__builder_setters! { @optional $builder $optional }
                $crate::__builder_cast! { $builder $slots }
            }
        }
    };

    // Each field gets an outcome: `[start of the type returned] [its end] [what follows self]`.
    (
        @required {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, host: $host:tt, receiver: $receiver:tt,
            state: [$state:tt]
        }
        [$($row:tt { $get:tt [$($set:tt)*] })*]
    ) => {
        $crate::__builder_setters! { @list $vis $host $($row [] { $open [$($set)*>] [.__cast()] })* }
    };
    (
        @$kind:ident {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, host: $host:tt, $($more:tt)*
        } [$($row:tt $key:tt)*]
    ) => {
        $crate::__builder_setters! { @list $vis $host $($row $key { [Self] [] [] })* }
    };

    // No field is marked.
    (
        @list [$vis:vis] $host:tt
        $(
            {
                { name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: $cfg:tt, attrs: [$($attr:tt)*] }
                $outer:tt { ty: [$($input:tt)*], via: [$([$($via:tt)*])*] } $init:tt $place:tt { $need:tt [] [] }
            }
            $key:tt { [$($returns:tt)*] [$($end:tt)*] [$($cast:tt)*] }
        )*
    ) => {
        $($($attr)* #[inline] $vis fn $name(mut self, $name: $($input)*) -> $($returns)* $($end)* {
            $(let $name = $($via)*($name);)*
            self.$name = ::core::option::Option::Some($name);
            self $($cast)*
        })*
    };
    (
        @list $vis:tt $host:tt
        $(
            {
                $field:tt $outer:tt $input:tt $init:tt $place:tt { $need:tt $kind:tt [$(($($option:tt)*))?] }
            } $key:tt $outcome:tt
        )*
    ) => {
        $($crate::__builder_setter_options! {
            then: [__builder_setters @name $kind $vis $field { $outer $input $outcome { $host $key $init $place } }],
            at: [$place [Builder Setter]], ($($($option)*)?)
        })*
    };
    (
        @name $kind:tt $vis:tt {
            name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: $cfg:tt, attrs: $attrs:tt
        } $job:tt
        vis: [$($given:tt)?], name: [$($method:ident)?], on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::__builder_setters! {
            @one $kind [$($method)? $name] $name { [$($given)? $vis] $attrs $on_method } $on_param $job
        }
    };

    (@one [closed $($more:tt)*] $($job:tt)*) => {};
    (
        @one [singular $options:tt $($more:tt)*] [$method:ident $($else:tt)*] $name:ident $head:tt $on_param:tt
        { $outer:tt $input:tt $outcome:tt $origin:tt }
    ) => {
        $crate::__singular! { $options $method $name $head $outer $input $origin }
    };
    (
        @one [parent $options:tt] [$method:ident $($else:tt)*] $name:ident { $($head:tt)* } [$(($($on_param:tt)*))?]
        { $outer:tt $input:tt { [$($returns:tt)*] [$($end:tt)*] [$($cast:tt)*] } $origin:tt }
    ) => {
        $crate::__methods! {
            $($head)* [
                fn $method<__Blank, __Filled, __Built>(
                    mut self,
                    $($($on_param)*)? $name: impl ::core::ops::FnOnce(__Blank) -> __Filled,
                ) -> __Built::Then<$($returns)* $($end)*>
                where
                    $outer: $crate::__private::builder::Start<__Blank>,
                    __Filled: $crate::__private::builder::Finish<__Built>,
                    __Built: $crate::__private::builder::Outcome<$outer>,
                {
                    let __blank = <$outer as $crate::__private::builder::Start<__Blank>>::start();
                    let __built = $crate::__private::builder::Finish::finish($name(__blank));
                    $crate::__private::builder::Outcome::then(__built, |$name| {
                        self.$name = ::core::option::Option::Some($name);
                        self $($cast)*
                    })
                }
            ]
        }
    };
    (
        @one [] [$method:ident $($else:tt)*] $name:ident { $($head:tt)* } [$(($($on_param:tt)*))?]
        {
            $outer:tt { ty: [$($input:tt)*], via: [$([$($via:tt)*])*] }
            { [$($returns:tt)*] [$($end:tt)*] [$($cast:tt)*] } $origin:tt
        }
    ) => {
        $crate::__methods! {
            $($head)* [fn $method(mut self, $($($on_param)*)? $name: $($input)*) -> $($returns)* $($end)* {
                $(let $name = $($via)*($name);)*
                self.$name = ::core::option::Option::Some($name);
                self $($cast)*
            }]
        }
    };
}
