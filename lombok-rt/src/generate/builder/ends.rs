//! The ways into a struct's builder, and the way out.

/// Takes what `__builder` gives; gives `builder` and `build`, and all that the options add to them.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_ends {
    (
        $name:ident $guard:tt $dynamic:tt [$start:ident $($else:tt)*] [$finish:ident $($other:tt)*]
        [$(to_builder $types:tt $hidden:tt)?]
        builder: $builder:tt, this: $this:tt, nest: [$($nest:ident)?], host: $host:tt, state: $state:tt,
        slots: $slots:tt, required: $required:tt, optional: $optional:tt,
    ) => {
        $crate::__builder_start! { $start $builder $slots }
        $($crate::__to_builder! { $types $hidden $builder $slots })?
        $crate::__builder_finish! {
            optional: $optional, required: $required, state: $state, this: $this, host: $host,
            self: { self (self $(.$nest)?) }, then: [__built $dynamic $guard $host $name $finish $builder],
        }
    };
}

/// Takes a name, a builder and its slots; gives the function that starts it, and `Start`, by which
/// a child's builder can start its parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_start {
    (
        $start:ident
        {
            name: $builder:ident, vis: [$vis:vis],
            this: {
                ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], nest: $nest:tt, $($description:tt)*
        }
        $slots:tt
    ) => {
        $($lint)* impl<$($lifetime)* $($param)*> $ty where $($where)* {
            /// Starts a builder with nothing set.
            #[inline]
            $vis const fn $start() -> $($open)*> {
                $crate::__blank_builder!($builder $nest $slots)
            }
        }
        $($lint)* impl<$($lifetime)* $($param)*> $crate::__private::builder::Start<$($open)*>> for $ty
        where $($where)* {
            #[inline]
            fn start() -> $($open)*> { Self::$start() }
        }
    };
}

/// Takes whether a builder is dynamic, its guard, and its values; gives `build`.
///
/// The work is in `Finish`, by which a child's builder can finish its parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __built {
    (
        $dynamic:tt $guard:tt $ty:tt $name:ident $finish:ident $builder:tt
        receiver: $receiver:tt, bounds: $bounds:tt, check: $check:tt,
        values: [$({ [$($cfg:tt)*] $member:tt $field:tt [$($value:tt)*] })*],
    ) => {
        $crate::__built! {
            @wrap $dynamic $guard $ty $check [$name { $($($cfg)* $member: $($value)*,)* }]
            $finish $receiver $bounds $builder
        }
    };
    (@wrap [] [] $ty:tt {} [$($value:tt)*] $($job:tt)*) => {
        $crate::__built! { @emit [#[must_use]] [$ty] { $($value)* } $($job)* }
    };
    (@wrap [dynamic] [] $ty:tt { $($check:tt)* } [$($value:tt)*] $($job:tt)*) => {
        $crate::__built! {
            @emit [] [::core::result::Result<$ty, $crate::MissingField>]
            { $($check)* ::core::result::Result::Ok($($value)*) } $($job)*
        }
    };
    (@wrap $dynamic:tt [$error:ty] $ty:tt { $($check:tt)* } [$($value:tt)*] $($job:tt)*) => {
        $crate::__built! {
            @emit [] [::core::result::Result<$ty, $error>]
            { $($check)* $crate::__guarded! { value [$error] $($value)* } } $($job)*
        }
    };
    (
        @emit [$($attr:tt)*] [$($output:tt)*] $body:tt $finish:ident [$($receiver:tt)*] [$($bound:tt)*]
        {
            name: $name:tt, vis: [$vis:vis],
            this: {
                ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], nest: $nest:tt, host: $host:tt, receiver: [],
            state: [$({ trait: $trait:ident, $($checked:lifetime)? blank: $blank:ident, full: $full:ident })?]
        }
    ) => {
        $($lint)* impl<$($lifetime)* $($param)* $(__S: $crate::__private::builder::$trait)?>
        $crate::__private::builder::Finish<$($output)*> for $($open)* $(__S $($checked)?)?>
        where $($bound)* $($where)* {
            #[inline]
            fn finish($($receiver)*) -> $($output)* $body
        }
        $($lint)* impl<$($lifetime)* $($param)* $(__S: $crate::__private::builder::$trait)?>
        $($open)* $(__S $($checked)?)?> where $($where)* {
            /// Makes the value. A field that was not set takes its default.
            #[inline]
            $($attr)*
            $vis fn $finish(self) -> $($output)* where Self: $crate::__private::builder::Finish<$($output)*> {
                $crate::__private::builder::Finish::finish(self)
            }
        }
    };
}

/// Takes the columns `types` and `hidden`, a builder and its slots; gives `to_builder` and `into_builder`.
#[doc(hidden)]
#[macro_export]
macro_rules! __to_builder {
    (
        [$($ty:tt)*] [$([$($hidden:tt)*])*] $builder:tt [$({ $name:tt $member:tt $outer:tt [$($cfg:tt)*] $attrs:tt })*]
    ) => {
        $crate::__partition! {
            then: [__to_builder @emit $builder [$([$($cfg)*] $name $member [$($hidden)*])*]],
            $([$($cfg)* $($hidden)*] $ty;)*
        }
    };
    (
        @emit {
            name: $builder:ident, vis: [$vis:vis], this: $this:tt, open: [$($open:tt)*], nest: $nest:tt,
            host: $host:tt, receiver: [], state: [$({ trait: $trait:ident, blank: $blank:ident, full: $full:ident })?]
        }
        [$([$($cfg:tt)*] $name:tt $member:tt $hidden:tt)*] unmarked: [$($cloned:tt)*], marked: $others:tt,
    ) => {
        $crate::__impl! {
            $this {
                /// Starts a builder with every field set to a clone of this value's.
                // `for<>` makes a field without `Clone` an error only where this is called.
                #[inline]
                $vis fn to_builder(&self) -> $($open)* $($crate::__private::builder::$full)?>
                where $(for<'__a> $cloned: ::core::clone::Clone,)*
                {
                    $crate::__builder_value!($builder $nest {
                        $($($cfg)* $name: $crate::__unless_hidden!(
                            $hidden ::core::option::Option::Some(::core::clone::Clone::clone(&self.$member))
                        ),)*
                    })
                }

                /// Starts a builder with every field set to this value's.
                #[inline]
                $vis fn into_builder(self) -> $($open)* $($crate::__private::builder::$full)?> {
                    $crate::__builder_value!($builder $nest {
                        $($($cfg)* $name: $crate::__unless_hidden!(
                            $hidden ::core::option::Option::Some($crate::__take!(Self, self.$member))
                        ),)*
                    })
                }
            }
        }
    };
}
