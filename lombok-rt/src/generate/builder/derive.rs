//! `@Builder(derive(Clone, Debug, Default))`.

/// Takes the list of `derive(..)`, the marks for text, `hidden`, and a builder; gives the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_derive {
    ({ ($($trait:tt $(:: $path:ident)*),* $(,)?) $text:tt $hidden:tt } $place:tt $builder:tt $slots:tt) => {
        $($crate::__builder_derive! { @one [$trait $(:: $path)*] $place $builder $builder $slots $hidden $text })*
    };

    (
        @one [Clone] $place:tt $builder:tt { name: $name:tt, vis: $vis:tt, this: $this:tt, $($more:tt)* } $slots:tt
        $hidden:tt $text:tt
    ) => {
        $crate::__builder_derive! {
            @impl $this $builder ::core::clone::Clone, {
                #[inline]
                fn clone(&self) -> Self { $crate::__cloned_builder!($builder $slots $hidden self) }
            }
        }
    };
    (
        @one [Default] $place:tt $builder:tt
        {
            name: $name:ident, vis: $vis:tt, this: $this:tt, open: [$($open:tt)*], nest: $nest:tt, host: $host:tt,
            receiver: [], state: $state:tt
        }
        $slots:tt $($unused:tt)*
    ) => {
        $crate::__impl! {
            $this, lifetimes: [], head: [::core::default::Default for $($open)*>], bounds: [], {
                #[inline]
                fn default() -> Self { $crate::__blank_builder!($name $nest $slots) }
            }
        }
    };
    (@one [Default] $place:tt $($job:tt)*) => {
        $crate::__error! { $place "a method's builder holds its receiver, and so cannot derive `Default`" }
    };
    // It shows the fields that are set, and keeps the secrets that the type's own text keeps.
    (
        @one [Debug] $place:tt $builder:tt
        { name: $name:ident, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: [$($nest:ident)?], $($more:tt)* }
        $slots:tt $hidden:tt { on_type: [$(($($option:tt)*))?], implied: $implied:tt, $($marks:tt)* }
    ) => {
        $crate::__builder_derive! {
            @impl $this $builder ::core::fmt::Debug, {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let __slots = $crate::__builder_derive!(@holder self $($nest)?);
                    let mut __out = $crate::__builder_derive!(@writer __f $name);
                    $crate::__text_policy! {
                        then: [__builder_derive @fields __slots __out $slots $hidden { $($marks)* }], ($($($option)*)?)
                    }
                    __out.finish()
                }
            }
        }
    };
    (@one [$($other:tt)*] $place:tt $($job:tt)*) => {
        $crate::__error! {
            $place "a builder cannot derive " ($($other)*) "; it can derive `Clone`, `Debug` and `Default`"
        }
    };

    (@holder $self:ident) => { $self };
    (@holder $self:ident $nest:ident) => { &$self.$nest };
    (@writer $f:ident __Builder) => { $crate::__private::text::Record::new($f, "Builder") };
    (@writer $f:ident $name:ident) => { $crate::__private::text::Record::new($f, ::core::stringify!($name)) };
    (
        @fields $self:ident $out:ident
        [$({ $name:tt $member:tt $($record:tt)* } $($row:lifetime)?)*] $hidden:tt
        { include: $include:tt, exclude: $exclude:tt, mask: $mask:tt }
        policy: $policy:tt,
    ) => {
        $crate::__text_fields! {
            {
                source: slot, fields: [$({ $name $name $($record)* })*], hidden: $hidden,
                include: $include, exclude: $exclude, mask: $mask, parent: [$([$($row)?])*]
            }
            style: debug, self: $self, out: $out, policy: $policy, call_super: [],
        }
    };

    (
        @impl {
            ty: $ty:tt, generics: {
                lifetimes: $lifetimes:tt, params: $params:tt, args: $args:tt, types: [$($type:ident)*], $($more:tt)*
            }, $($this:tt)*
        }
        $builder:tt $trait:path, $body:tt
    ) => {
        $crate::__builder_impl! { $builder [$trait for] [$($type: $trait,)*] $body }
    };
    ($malformed:tt $place:tt $($job:tt)*) => {
        $crate::__error! { $place "`@Builder` wants `derive(Clone, Debug, Default)`, or some of them" }
    };
}

/// Takes a field's cell in `hidden` and a slot; gives the slot, or an empty one for a hidden field.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_hidden {
    ([] $slot:expr) => {
        $slot
    };
    ($hidden:tt $slot:expr) => {
        ::core::option::Option::None
    };
}
