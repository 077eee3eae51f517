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

/// Takes a builder and its rows; gives an `impl` with the setters, the required fields' first.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_setters {
    (
        {
            name: $name:tt, vis: $vis:tt,
            this: {
                ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], host: $host:tt, receiver: $receiver:tt, state: []
        }
        slots: $slots:tt, required: [$($required:tt)*], optional: [$($optional:tt)*]
    ) => {
        $($lint)* impl<$($lifetime)* $($param)*> $($open)*> where $($where)* {
            $crate::__builder_methods! { same $vis $host [$($required)* $($optional)*] }
        }
    };
    (
        {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, host: $host:tt, receiver: $receiver:tt,
            state: $state:tt
        }
        slots: $slots:tt, required: [$($row:tt [$get:tt $set:tt])*], optional: $optional:tt
    ) => {
        $crate::__builder_impl! {
            { name: $name, vis: $vis, this: $this, open: $open, host: $host, receiver: $receiver, state: $state }
            [] [] {
                $crate::__builder_methods! { raising $vis $host [$($row $open $set)*] }
                $crate::__builder_methods! { same $vis $host $optional }
                $crate::__builder_cast! { $name $open $receiver $slots }
            }
        }
    };
}

/// Takes rows whose setters keep the builder's type the `same`, or are `raising` a flag; gives the setters.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_methods {
    // No row has a kind or a new name.
    (
        same [$vis:vis] $host:tt
        [$(
            { $name:tt $member:tt $input:tt $cfg:tt [$($attr:tt)*] $(([$([$($via:tt)*])*] [] [] $($more:tt)*))? }
            $([$index:tt])?
        )*]
    ) => {
        $($($attr)* #[inline] $vis fn $name(mut self, $name: $input) -> Self {
            $($(let $name = $($via)*($name);)*)?
            self.$name = ::core::option::Option::Some($name);
            self
        })*
    };
    (
        raising [$vis:vis] $host:tt
        [$(
            { $name:tt $member:tt $input:tt $cfg:tt [$($attr:tt)*] $(([$([$($via:tt)*])*] [] [] $($more:tt)*))? }
            [$($open:tt)*] [$($set:tt)*]
        )*]
    ) => {
        $($($attr)* #[inline] $vis fn $name(mut self, $name: $input) -> $($open)* $($set)*> {
            $($(let $name = $($via)*($name);)*)?
            self.$name = ::core::option::Option::Some($name);
            self.__cast()
        })*
    };

    // Each row gets an outcome: `{ [start of the type returned] [its end] [what follows self] }`.
    (same $vis:tt $host:tt [$({ $($row:tt)* } $([$index:tt])?)*]) => {
        $($crate::__builder_methods! { @read $vis $host [$($index)?] { [Self] [] [] } $($row)* })*
    };
    (raising $vis:tt $host:tt [$({ $($row:tt)* } $open:tt [$($set:tt)*])*]) => {
        $($crate::__builder_methods! { @read $vis $host [] { $open [$($set)*>] [.__cast()] } $($row)* })*
    };
    (
        @read $vis:tt $host:tt [$($index:tt)?] $outcome:tt $name:tt $member:tt $input:tt $cfg:tt $attrs:tt
        ($via:tt $kind:tt [$(($($option:tt)*))?] $non_null:tt $outer:tt $init:tt $place:tt)
    ) => {
        $crate::__builder_setter_options! {
            then: [
                __builder_methods @name $kind $vis $name $attrs
                { $outer { $input $via } $outcome { $host [$($index)?] $init $place } }
            ],
            at: [$place [Builder Setter]], ($($($option)*)?)
        }
    };
    (
        @name $kind:tt $vis:tt $name:tt $attrs:tt $job:tt
        vis: [$($given:tt)?], name: [$($method:ident)?], on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::__builder_methods! {
            @one $kind [$($method)? $name] $name { [$($given)? $vis] $attrs $on_method } $on_param $job
        }
    };

    (@one [closed $($more:tt)*] $($job:tt)*) => {};
    (
        @one [singular $options:tt $($more:tt)*] [$method:ident $($else:tt)*] $name:ident $head:tt $on_param:tt
        { $outer:tt $input:tt $outcome:tt $origin:tt }
    ) => {
        $crate::__singular! { $options $method $name $head $on_param $outer $input $origin }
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
            $outer:tt { $input:tt [$([$($via:tt)*])*] }
            { [$($returns:tt)*] [$($end:tt)*] [$($cast:tt)*] } $origin:tt
        }
    ) => {
        $crate::__methods! {
            $($head)* [fn $method(mut self, $($($on_param)*)? $name: $input) -> $($returns)* $($end)* {
                $(let $name = $($via)*($name);)*
                self.$name = ::core::option::Option::Some($name);
                self $($cast)*
            }]
        }
    };
}
