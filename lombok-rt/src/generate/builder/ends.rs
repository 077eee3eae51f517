//! The ways into a struct's builder. For the way out, see `build`.

/// Takes the options that concern them, and what `__builder` gives; gives `builder`, `build` and `to_builder`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_ends {
    (
        start: [$start:ident $($else:tt)*] $on_builder:tt, finish: [$finish:ident $($other:tt)*] $on_build:tt,
        resume: [$(to_builder $($resumes:lifetime)?)?] $on_to_builder:tt $types:tt, hidden: $hidden:tt,
        mutable: $mutable:tt, error: $error:tt, guard: $guard:tt, from: $from:tt, this: $this:tt,
        builder: $builder:tt, nest: [$($nest:ident)?], state: $state:tt, host: $host:tt, slots: $slots:tt,
        listing: $listing:tt, values: $values:tt, required: $required:tt,
    ) => {
        $crate::__field_list! {
            then: [__builder_start $start $finish $on_builder [$(to_builder $($resumes)?)?] $builder $slots],
            renames: [yes], $listing
        }
        $($crate::__to_builder! { $($resumes)? $on_to_builder $types $hidden $builder $slots })?
        $crate::__required! {
            state: $state, required: $required, this: $this, host: $host, holder: (__builder $(.$nest)?),
            then: [
                __defaults then: [
                    __built $state $error $guard $host __builder $builder { $finish $on_build $mutable $slots $hidden }
                ],
                this: $this, from: $from, host: $host, holder: (__builder $(.$nest)?), values: $values,
            ]
        }
    };
}

/// Takes the names of its ends, the cell of `on_builder`, whether it can be resumed, a builder, its slots and its docs;
/// gives the function that starts it, and `Start`, by which a child's builder can start its parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_start {
    (
        $start:ident $finish:ident $on_builder:tt $resumes:tt
        {
            name: $builder:ident, vis: $vis:tt,
            this: {
                ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], nest: $nest:tt, host: $host:tt, receiver: [],
            state: [$({ trait: $trait:ident, blank: $blank:tt, full: $full:ident })?]
        }
        $slots:tt docs: [$($doc:tt)*],
    ) => {
        $($lint)* impl<$($lifetime)* $($param)*> $ty where $($where)* {
            $crate::__builder_end! {
                $on_builder [#[inline]]
                [
                    #[doc = ::core::concat!(
                        " Starts a builder with nothing set, which `", ::core::stringify!($finish), "` finishes."
                    )]
                    $($doc)*
                ]
                $vis const fn $start() -> $($open)*> { $crate::__blank_builder!($builder $nest $slots) }
            }
        }
        #[doc(hidden)]
        $($lint)* impl<$($lifetime)* $($param)*> $crate::__private::inherit::Start<
            $($open)*>, $crate::__builder_start!(@way $resumes $($open)* $($crate::__private::state::$full)?>)
        > for $ty
        where $($where)* {
            #[inline]
            fn start() -> $($open)*> { $crate::__builder_start!(@blank $on_builder $start $builder $nest $slots) }
        }
    };
    (@way [] $full:ty) => { $crate::__private::inherit::Afresh };
    (@way $resumes:tt $full:ty) => { $crate::__private::inherit::Resumed<$full> };
    (@blank [] $start:ident $($blank:tt)*) => { Self::$start() };
    // The user's attributes may deprecate or remove the function.
    (@blank $on_builder:tt $start:ident $($blank:tt)*) => { $crate::__blank_builder!($($blank)*) };
}

/// Takes the cell of an option such as `on_build`, the attributes that it replaces, docs, a visibility and a method;
/// gives the method. The user's docs come first, as the summary.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_end {
    ([] [$($attr:tt)*] [$($doc:tt)*] [$vis:vis] $($method:tt)*) => { $($doc)* $($attr)* $vis $($method)* };
    ([($(# $own:tt $(,)?)*)] $replaced:tt [$($doc:tt)*] [$vis:vis] $($method:tt)*) => {
        $(# $own)* #[doc = ""] $($doc)* $vis $($method)*
    };
}

/// Takes the cell of `on_to_builder`, the columns `types` and `hidden`, a builder and its slots; gives `to_builder`,
/// `into_builder`, and `Resume`, by which a child's builder can resume its parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __to_builder {
    (
        $on_to_builder:tt [$($ty:tt)*] [$([$($hidden:tt)*])*] $builder:tt
        [$({ $name:tt $member:tt $outer:tt [$($cfg:tt)*] $attrs:tt })*]
    ) => {
        $crate::__partition! {
            then: [__to_builder @emit $on_to_builder $builder [$([$($cfg)*] $name $member [$($hidden)*])*]],
            $([$($cfg)* $($hidden)*] $ty;)*
        }
    };
    (
        @emit $on_to_builder:tt
        {
            name: $builder:ident, vis: $vis:tt,
            this: {
                ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
                where: [$($where:tt)*], lints: [$($lint:tt)*]
            },
            open: [$($open:tt)*], nest: $nest:tt, host: $host:tt, receiver: [],
            state: [$({ trait: $trait:ident, $($checked:lifetime)? blank: $blank:tt, full: $full:ident })?]
        }
        [$([$($cfg:tt)*] $name:tt $member:tt $hidden:tt)*] unmarked: [$($cloned:tt)*], marked: $others:tt,
    ) => {
        $($lint)* impl<$($lifetime)* $($param)*> $ty where $($where)* {
            $crate::__builder_end! {
                $on_to_builder [#[inline]]
                [#[doc = " Starts a builder with every field set to a clone of this value's."]]
                // `for<>` makes a field without `Clone` an error only where this is called.
                $vis fn to_builder(&self) -> $($open)* $($crate::__private::state::$full)?>
                where $(for<'__a> $cloned: ::core::clone::Clone,)*
                {
                    $crate::__builder_value!($builder $nest {
                        $($($cfg)* $name: $crate::__unless_hidden!(
                            $hidden ::core::option::Option::Some(::core::clone::Clone::clone(&self.$member))
                        ),)*
                    })
                }
            }
            $crate::__builder_end! {
                $on_to_builder [#[inline]] [#[doc = " Starts a builder with every field set to this value's."]]
                $vis fn into_builder(self) -> $($open)* $($crate::__private::state::$full)?> {
                    $crate::__private::inherit::Resume::resume(self)
                }
            }
        }
        #[doc(hidden)]
        $($lint)* impl<$($lifetime)* $($param)* $(__S $($checked)?)?>
        $crate::__private::inherit::Resume<$($open)* $(__S $($checked)?)?>> for $ty where $($where)* {
            #[inline]
            fn resume(self) -> $($open)* $(__S $($checked)?)?> {
                $crate::__builder_value!($builder $nest {
                    $($($cfg)* $name: $crate::__unless_hidden!(
                        $hidden ::core::option::Option::Some($crate::__take!(Self, self.$member))
                    ),)*
                })
            }
        }
    };
}
