//! The way out of a struct's builder.

/// Takes a builder's state, its `error`, the guard, the struct, a name for the builder, its description, the parts of
/// the method, and what `__defaults` gives; gives `build`.
///
/// The work is in `BuiltFrom`, by which a child's builder can finish its parent's, and where `Self` is the struct.
#[doc(hidden)]
#[macro_export]
macro_rules! __built {
    // The error is the one asked for, else the guard's, else for a run-time builder `MissingField`.
    (
        [$state:tt] [] [] $ty:tt $self:ident $builder:tt $method:tt flags: $flags:tt, check: {}, bounds: $bounds:tt,
        $($value:tt)*
    ) => {
        $crate::__built! {
            @emit $ty [#[inline] #[must_use]] [] [$self] { $crate::__struct_value!(Self $($value)*) }
            $flags $bounds $builder $builder $method
        }
    };
    ([] [] [] $($job:tt)*) => { $crate::__built! { [] [$crate::MissingField] [] $($job)* } };
    ($state:tt [] [$error:ty] $($job:tt)*) => { $crate::__built! { $state [$error] [$error] $($job)* } };
    (
        $state:tt [$error:ty] $guard:tt $ty:tt $self:ident $builder:tt $method:tt flags: $flags:tt,
        check: { $(if $($check:tt)*)? }, bounds: $bounds:tt, $($value:tt)*
    ) => {
        $crate::__built! {
            @emit (::core::result::Result<$ty, $error>) [#[inline]]
            [#[doc = ""] #[doc = " # Errors"] #[doc = ""] #[doc = $crate::__built!(@errors $state $guard)]]
            [$(mut [$($check)*])? $self]
            { $(if $($check)*)? $crate::__built!(@ok $guard $crate::__struct_value!(Self $($value)*)) }
            $flags $bounds $builder $builder $method
        }
    };
    (@errors [] []) => { " If a required field was not set." };
    (@errors [] $guard:tt) => { " If a required field was not set, or the value is not valid." };
    (@errors $checked:tt $guard:tt) => { " If the value is not valid." };
    (@ok [] $value:expr) => { ::core::result::Result::Ok($value) };
    (@ok $guard:tt $value:expr) => { $crate::__guarded!(value $guard $value) };

    (
        @emit $output:tt $attrs:tt $errors:tt [$($binding:ident $([$($check:tt)*])?)+] $body:tt [$($flag:tt)*]
        [$($bound:tt)*]
        {
            name: $name:tt, vis: $vis:tt,
            this: {
                ty: $ty:tt,
                generics: {
                    lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: $args:tt, types: $types:tt,
                    $($more:tt)*
                },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], nest: $nest:tt, host: $host:tt, receiver: [],
            state: [$($state:tt $($checked:lifetime)?)?]
        }
        $builder:tt $method:tt
    ) => {
        #[doc(hidden)]
        $($lint)* impl<$($lifetime)* $($param)* $(__S $($checked)?)?>
        $crate::__private::builder::BuiltFrom<$($open)* $(__S $($checked)?)?>, $output> for $ty
        where $($flag)* $($bound)* $($where)* {
            #[inline]
            fn built_from($($binding)+: $($open)* $(__S $($checked)?)?>) -> $output $body
        }
        $($lint)* impl<$($lifetime)* $($param)* $(__S $($checked)?)?> $($open)* $(__S $($checked)?)?>
        where $($where)* {
            $crate::__built! {
                @method $method $attrs $errors $name [$($flag)*] [$($bound)*] $types $ty $output $vis $builder
            }
        }
    };
    (
        @method { $finish:ident $on_build:tt [mutable] $slots:tt $hidden:tt } $attrs:tt [$($errors:tt)*] $name:tt []
        [$($bound:tt)*] [$($type:ident)*] $ty:tt $output:tt $vis:tt $builder:tt
    ) => {
        $crate::__builder_end! {
            $on_build $attrs [
                /// Makes a value from clones of what is set. A field that was not set takes its default.
                $($errors)*
            ]
            $vis fn $finish(&self) -> $output where $($type: ::core::clone::Clone,)* $($bound)* {
                <$ty as $crate::__private::builder::BuiltFrom<Self, $output>>::built_from(
                    $crate::__cloned_builder!($builder $slots $hidden self)
                )
            }
        }
    };
    (
        @method { $finish:ident $on_build:tt $($more:tt)* } $attrs:tt [$($errors:tt)*] $name:tt $flags:tt
        $bounds:tt $types:tt $ty:tt $output:tt $vis:tt $builder:tt
    ) => {
        $crate::__finishing_method! {
            $name $flags $bounds
            [
                $on_build $attrs [
                    /// Makes the value. A field that was not set takes its default.
                    $($errors)*
                ]
                $vis fn $finish(self) -> $output
            ]
            { <$ty as $crate::__private::builder::BuiltFrom<Self, $output>>::built_from(self) }
        }
    };
}

/// Takes a builder's name, its `flags`, other bounds, what `__builder_end` takes up to the `where`, and a body; gives
/// the method that finishes the builder.
///
/// With the flags on the method itself, the error for a missing field is short. They would say nothing to a reader,
/// so rustdoc is shown the method without them.
#[doc(hidden)]
#[macro_export]
macro_rules! __finishing_method {
    ($name:tt [] [$($bound:tt)*] [$($head:tt)*] $body:tt) => {
        $crate::__builder_end! { $($head)* where $($bound)* $body }
    };
    (__Builder [$($flag:tt)*] [$($bound:tt)*] [$($head:tt)*] $body:tt) => {
        $crate::__builder_end! { $($head)* where $($flag)* $($bound)* $body }
    };
    ($name:tt [$($flag:tt)*] [$($bound:tt)*] [$own:tt $attrs:tt [$($doc:tt)*] $($head:tt)*] $body:tt) => {
        $crate::__builder_end! { $own $attrs [$($doc)* #[cfg(not(doc))]] $($head)* where $($flag)* $($bound)* $body }
        $crate::__builder_end! {
            $own [] [$($doc)* #[cfg(doc)]] $($head)* where $($bound)* { loop {} }
        }
    };
}
