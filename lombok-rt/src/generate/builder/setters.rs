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
            open: [$($open:tt)*], nest: $nest:tt, host: $host:tt, receiver: $receiver:tt, state: []
        }
        slots: $slots:tt, required: [$($required:tt)*], optional: [$($optional:tt)*]
    ) => {
        $($lint)* impl<$($lifetime)* $($param)*> $($open)*> where $($where)* {
            $crate::__builder_methods! { same $vis $host { self (self) } [$($required)* $($optional)*] }
        }
    };
    (
        {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: [], host: $host:tt,
            receiver: $receiver:tt, state: $state:tt
        }
        slots: $slots:tt, required: [$($row:tt [$get:tt $set:tt])*], optional: $optional:tt
    ) => {
        $crate::__builder_impl! {
            {
                name: $name, vis: $vis, this: $this, open: $open, nest: [], host: $host, receiver: $receiver,
                state: $state
            }
            [] [] {
                $crate::__builder_methods! { raising $vis $host { self (self) } (self.__cast()) [$($row $open $set)*] }
                $crate::__builder_methods! { same $vis $host { self (self) } $optional }
                $crate::__builder_cast! { $name $open $receiver $slots }
            }
        }
    };
    (
        {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: $nest:tt, host: $host:tt,
            $($more:tt)*
        }
        slots: $slots:tt, required: [$($row:tt [$get:tt $set:tt])*], optional: $optional:tt
    ) => {
        $crate::__builder_impl! {
            { name: $name, vis: $vis, this: $this, open: $open, nest: $nest, host: $host, $($more)* }
            [] [] {
                $crate::__builder_methods! {
                    raising $vis $host { self (self.__slots) }
                    ($name { __slots: self.__slots, __state: ::core::marker::PhantomData }) [$($row $open $set)*]
                }
                $crate::__builder_methods! { same $vis $host { self (self.__slots) } $optional }
            }
        }
    };
}

/// Takes rows whose setters keep the builder's type the `same`, or are `raising` a flag, with the
/// expression for the builder in its next state; gives the setters.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_methods {
    // No row has a kind or a new name.
    (
        same [$vis:vis] $host:tt { $self:ident ($holder:expr) }
        [$(
            { $name:tt $member:tt $input:tt $cfg:tt [$($attr:tt)*] $(([$([$($via:tt)*])*] [] [] $($more:tt)*))? }
            $([$index:tt])?
        )*]
    ) => {
        $($($attr)* #[inline] $vis fn $name(mut $self, $name: $input) -> Self {
            $($(let $name = $($via)*($name);)*)?
            $holder.$name = ::core::option::Option::Some($name);
            $self
        })*
    };
    (
        raising [$vis:vis] $host:tt { $self:ident ($holder:expr) } ($raised:expr)
        [$(
            { $name:tt $member:tt $input:tt $cfg:tt [$($attr:tt)*] $(([$([$($via:tt)*])*] [] [] $($more:tt)*))? }
            [$($open:tt)*] [$($set:tt)*]
        )*]
    ) => {
        $($($attr)* #[inline] $vis fn $name(mut $self, $name: $input) -> $($open)* $($set)*> {
            $($(let $name = $($via)*($name);)*)?
            $holder.$name = ::core::option::Option::Some($name);
            $raised
        })*
    };

    // Each row gets an outcome: `{ [the type returned] (its value) }`.
    (same $vis:tt $host:tt { $self:ident $holder:tt } [$({ $($row:tt)* } $([$index:tt])?)*]) => {
        $($crate::__builder_methods! {
            @read $vis $host [$($index)?] { $self $holder } { [Self] ($self) } $($row)*
        })*
    };
    (raising $vis:tt $host:tt $self:tt $raised:tt [$({ $($row:tt)* } [$($open:tt)*] [$($set:tt)*])*]) => {
        $($crate::__builder_methods! { @read $vis $host [] $self { [$($open)* $($set)*>] $raised } $($row)* })*
    };
    (
        @read $vis:tt $host:tt [$($index:tt)?] $self:tt $outcome:tt $name:tt $member:tt $input:tt $cfg:tt $attrs:tt
        ($via:tt $kind:tt [$(($($option:tt)*))?] $non_null:tt $outer:tt $init:tt $place:tt)
    ) => {
        $crate::__builder_setter_options! {
            then: [
                __builder_methods @name $kind $vis $name $attrs
                { $outer { $input $via } $self $outcome { $host [$($index)?] $init $place } }
            ],
            at: [[] []], ($($($option)*)?)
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
        { $outer:tt $input:tt $self:tt $outcome:tt $origin:tt }
    ) => {
        $crate::__singular! { $options $method $name $head $on_param $outer $input $self $origin }
    };
    (
        @one [parent $options:tt] [$method:ident $($else:tt)*] $name:ident { $($head:tt)* } [$(($($on_param:tt)*))?]
        { $outer:tt $input:tt { $self:ident ($holder:expr) } { [$($returns:tt)*] ($next:expr) } $origin:tt }
    ) => {
        $crate::__methods! {
            $($head)* [
                fn $method<__Blank, __Filled, __Built>(
                    mut $self,
                    $($($on_param)*)? $name: impl ::core::ops::FnOnce(__Blank) -> __Filled,
                ) -> __Built::Then<$($returns)*>
                where
                    $outer: $crate::__private::builder::Start<__Blank>,
                    __Filled: $crate::__private::builder::Finish<__Built>,
                    __Built: $crate::__private::builder::Outcome<$outer>,
                {
                    let __blank = <$outer as $crate::__private::builder::Start<__Blank>>::start();
                    let __built = $crate::__private::builder::Finish::finish($name(__blank));
                    $crate::__private::builder::Outcome::then(__built, |$name| {
                        $holder.$name = ::core::option::Option::Some($name);
                        $next
                    })
                }
            ]
        }
    };
    (
        @one [] [$method:ident $($else:tt)*] $name:ident { $($head:tt)* } [$(($($on_param:tt)*))?]
        {
            $outer:tt { $input:tt [$([$($via:tt)*])*] }
            { $self:ident ($holder:expr) } { [$($returns:tt)*] ($next:expr) } $origin:tt
        }
    ) => {
        $crate::__methods! {
            $($head)* [fn $method(mut $self, $($($on_param)*)? $name: $input) -> $($returns)* {
                $(let $name = $($via)*($name);)*
                $holder.$name = ::core::option::Option::Some($name);
                $next
            }]
        }
    };
}
