//! The parent's setter under `@SuperBuilder`.

/// Takes a name and the field, as `__builder_setter` has it; gives the method that sets it through its own builder.
/// In a builder that `resumes`, having `to_builder`, the parent's builder starts from the value that the slot holds.
#[doc(hidden)]
#[macro_export]
macro_rules! __parent_setter {
    (
        $method:ident
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: $input:tt, self: $self:tt, raise: $raise:tt,
            cell: $cell:tt, head: $head:tt, on_param: $on_param:tt,
        }
        {
            non_null: $non_null:tt, spelled: $spelled:tt, origin: $origin:tt, this: $this:tt, host: $host:tt,
            mentions: $mentions:tt, from: $from:tt, resumes: $resumes:tt, $($finish:tt)*
        }
        $same_cell:tt $same_ty:tt content: $content:tt,
    ) => {
        $crate::__parent_setter! { @outcome $cell $raise $self $resumes $self { $method $name $ty $head $on_param } }
    };

    (
        @outcome [[$($get:tt)*] [$($set:tt)*] $key:tt] [[$($open:tt)*] $trait:ident $raised:tt] $same:tt $resumes:tt
        $self:tt $job:tt
    ) => {
        $crate::__parent_setter! {
            @held $resumes $self [$($get)*] $job { [$($open)* $($set)*>] $raised }
            [__S: $crate::__private::state::$trait,]
        }
    };
    (@outcome $cell:tt $raise:tt { $own:ident $holder:tt $receiver:tt $same:tt } $resumes:tt $self:tt $job:tt) => {
        $crate::__parent_setter! { @held $resumes $self [$crate::__private::state::No] $job { $same ($own) } [] }
    };

    (@held [] $self:tt $flag:tt $($job:tt)*) => {
        $crate::__parent_setter! { @emit [] $self [$crate::__private::state::No] $($job)* }
    };
    // A mutable builder outlives a refusal, and so keeps its parent.
    (
        @held $resumes:tt { $self:ident $holder:tt [&mut $($receiver:tt)*] $same:tt } $flag:tt
        { $method:tt $name:tt $ty:tt $($job:tt)* } $outcome:tt []
    ) => {
        $crate::__parent_setter! {
            @emit [clone] { $self $holder [&mut $($receiver)*] $same } $flag { $method $name $ty $($job)* } $outcome
            [$ty: ::core::clone::Clone,]
        }
    };
    (@held $resumes:tt $($job:tt)*) => { $crate::__parent_setter! { @emit [take] $($job)* } };

    (
        @emit $held:tt { $self:ident ($holder:expr) [$($receiver:tt)*] $same:tt } [$($flag:tt)*]
        { $method:tt $name:tt $ty:tt { $vis:tt [$($attr:tt)*] $on_method:tt } [$($on_param:tt)*] }
        { [$($returns:tt)*] ($next:expr) }
        [$($bound:tt)*]
    ) => {
        // The real signature would say nothing to a reader.
        $crate::__methods! {
            $vis
            [
                $($attr)*
                ///
                /// The closure is given the field's own builder. If that can fail, this returns a `Result`.
                #[cfg(doc)]
            ]
            $on_method [
                fn $method<__Open, __Filled>(
                    $($receiver)*, $name: impl ::core::ops::FnOnce(__Open) -> __Filled,
                ) -> $($returns)* where $($bound)* { loop {} }
            ]
        }
        $crate::__methods! {
            $vis [$($attr)* #[cfg(not(doc))]] $on_method [
                fn $method<__Open, __Route, __Filled, __Built>(
                    $($receiver)*,
                    $($on_param)* $name: impl ::core::ops::FnOnce(__Open) -> __Filled,
                ) -> __Built::Then<$($returns)*>
                where
                    $($bound)*
                    $ty: $crate::__private::inherit::Parent<__Open, $($flag)*, __Route>,
                    __Filled: $crate::__private::inherit::Makes<$ty, __Built>,
                    __Built: $crate::__private::inherit::Outcome<$ty>,
                {
                    let __open = <$ty as $crate::__private::inherit::Parent<__Open, $($flag)*, __Route>>::open(
                        $crate::__parent_setter!(@slot $held $holder.$name)
                    );
                    let __built = $crate::__private::inherit::Makes::make($name(__open));
                    $crate::__private::inherit::Outcome::then(__built, move |$name| {
                        $holder.$name = ::core::option::Option::Some($name);
                        $next
                    })
                }
            ]
        }
    };
    (@slot [] $slot:expr) => { ::core::option::Option::None };
    (@slot [$get:ident] $slot:expr) => { $slot.$get() };
}

/// Takes `to_builder`, `this`, the builder's marks, the fields and their places; warns if the parent cannot be resumed.
///
/// A constant could not ask that of a generic type. So the warning is a method that only such a parent has, and which
/// lookup prefers to a trait's.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_parent_resumes {
    (
        [to_builder] $this:tt
        {
            singular: $singular:tt, rename: $rename:tt, default: $default:tt, exclude: $exclude:tt,
            non_null: $non_null:tt, parent: [$([$($options:tt)?])*]
        }
        [$($field:tt)*] [$($place:tt)*]
    ) => {
        $($($crate::__check_parent_resumes! { @parent $options $this $field $place })?)*
    };
    (@parent $options:tt $this:tt { $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt } $place:tt) => {
        $($cfg)*
        const _: () = {
            struct __Warning<P, B>(::core::marker::PhantomData<(P, B)>);
            impl<P: $crate::__private::inherit::Start<B>, B> __Warning<P, B> {
                #[deprecated = $crate::__message!(
                    $place "the parent has no `to_builder`, so after `to_builder` its setter starts from nothing; "
                    "add `to_builder` to the parent"
                )]
                fn __lombok(self) {}
            }
            trait __Resumes: ::core::marker::Sized {
                fn __lombok(self) {}
            }
            impl<P> __Resumes for __Warning<P, ()> {}

            trait __Child {
                fn check();
            }
            $crate::__impl! {
                $this, attrs: [], trait: [__Child], bounds: [],
                { fn check() { __Warning::<$ty, _>(::core::marker::PhantomData).__lombok(); } }
            }
        };
    };
    ($($fine:tt)*) => {};
}
