//! What `@Setter`, `@With` and `@WithBy` share.
//!
//! A macro cannot make up `set_age`, so each has a *view*, such as `user.set()`, whose methods
//! have the fields' own names. `name = ..` on a field adds a method to the type itself.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Setter`, `@With` or `@WithBy` on a type.
    __view_options {
        visibility: vis,
        words: { off: none },
        values: { view: ident },
        lists: { on_method, on_param },
    }
}

options! {
    $
    /// Reads the options of `@Setter`, `@With` or `@WithBy` on a field.
    __mutator_options {
        visibility: vis,
        words: { off: none },
        values: { name: ident },
        lists: { on_method, on_param },
    }
}

/// Takes a family of methods and its annotations; gives the view and the named methods.
///
/// The family's `methods` macro takes `view` or `named`, the type, the guard, a visibility and rows.
/// Of the type's `options` the first wins. A field whose cell in `barred` is not empty gets no method;
/// the cell says why.
#[doc(hidden)]
#[macro_export]
macro_rules! __view {
    (
        family: { annotation: $annotation:tt, $($family:tt)* },
        on_type: $own:tt, options: [$options:tt $($else:tt)*], on_fields: $column:tt, barred: $barred:tt,
        of: { name: $name:ident, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt },
        places: $places:tt, rows: $rows:tt
    ) => {
        $crate::__needs_names! { $shape $name $annotation $own $column }
        $crate::__view_options! {
            then: [
                __view @type { annotation: $annotation, $($family)* } { $ty $vis $shape $this $guard }
                { $column $barred $places $rows }
            ],
            at: [[$name] $annotation], $options
        }
    };

    (@type $family:tt $of:tt { [$([])*] $($columns:tt)* } vis: $vis:tt, off: [none], $($rest:tt)*) => {};
    (@type $family:tt $of:tt { [] $($columns:tt)* } $($options:tt)*) => {};
    (
        @type
        {
            annotation: $annotation:tt, methods: $methods:ident, view: $default:ident, type: $view_type:ident,
            doc: $doc:literal, receiver: [$($receiver:tt)*], self: $self:ident
        }
        { $ty:tt $vis:tt $shape:ident $this:tt $guard:tt } $columns:tt
        vis: [$($given:tt)?], off: $off:tt, view: [$($view:ident)?], on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::__view! {
            @declare $shape [$($view)? $default] [$($given)? $vis] $view_type $doc [$($receiver)*] $self $ty $this
            $guard {
                $crate::__view! {
                    @each { view $shape $annotation $methods $ty $guard $vis } $columns
                    { vis: [$($given)?], off: $off, name: [], on_method: $on_method, on_param: $on_param, }
                }
            }
        }
        $crate::__view! { @named $this { named $shape $annotation $methods $ty $guard $vis } $columns }
    };

    (
        @declare named [$view:ident $($else:tt)*] [[$vis:vis] $($other:tt)*] $view_type:ident $doc:literal
        [$($receiver:tt)*] $self:ident $ty:tt $this:tt $guard:tt $methods:tt
    ) => {
        const _: () = {
            #[doc = $doc]
            pub struct $view_type<T>(T);

            $crate::__impl! {
                $this {
                    #[doc = $doc]
                    #[inline]
                    #[must_use = "nothing changes until a field's method is called"]
                    $vis fn $view($($receiver)* $self) -> $view_type<$($receiver)* Self> {
                        $view_type($self)
                    }
                }
            }
            $crate::__impl! {
                $this, lifetimes: [], head: [$view_type<$($receiver)* $ty>], bounds: [], $methods
            }
            $crate::__view! { @debug $guard $view_type }
        };
    };
    (@declare $($tuple:tt)*) => {};
    // `Result::unwrap_err` asks for this.
    (@debug [$error:ty] __Setters) => {
        impl<T> ::core::fmt::Debug for __Setters<T> {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.write_str("Setters")
            }
        }
    };
    (@debug $($unneeded:tt)*) => {};

    (@named $this:tt $job:tt { [$([])*] $($columns:tt)* }) => {};
    (@named $this:tt $job:tt $columns:tt) => {
        $crate::__impl! { $this { $crate::__view! { @each $job $columns { off: [none] } } } }
    };

    // No field differs from the type.
    (@each $job:tt { [$([])*] [$([])*] $places:tt $rows:tt } { $($inherited:tt)* }) => {
        $crate::__view! { @emit $job [] $rows $($inherited)* }
    };
    (@each $job:tt { [$($cell:tt)*] [$($barred:tt)*] [$($place:tt)*] [$($row:tt)*] } $inherited:tt) => {
        $($crate::__view! { @field $job $cell $barred $place $row $inherited })*
    };

    (@field $job:tt [] [] $place:tt $row:tt { vis: $vis:tt, off: [], $($inherited:tt)* }) => {
        $crate::__view! { @emit $job $place [$row] vis: $vis, off: [], $($inherited)* }
    };
    (@field $job:tt [$((none))?] $($unwanted:tt)*) => {};
    // Options are read for the view and again for the type. The second reading reports.
    (@field { view $($job:tt)* } [$options:tt] [] $place:tt $row:tt $inherited:tt) => {
        $crate::__mutator_options! { then: [__view @emit { view $($job)* } [] [$row]], at: [[] [Setter]], $options }
    };
    (@field { view $($job:tt)* } $($barred:tt)*) => {};
    (@field { named $shape:ident $annotation:tt $($job:tt)* } [$options:tt] [] $place:tt $row:tt $inherited:tt) => {
        $crate::__mutator_options! {
            then: [__view @emit { named $shape $annotation $($job)* } $place [$row]], at: [$place $annotation], $options
        }
    };
    (
        @field { named $shape:ident $annotation:tt $($job:tt)* } $options:tt [final $($more:tt)*] $place:tt $($rest:tt)*
    ) => {
        $crate::__error! {
            $place $annotation " is on a final field; remove it, or remove `@Final`, or add `@NonFinal`"
        }
    };
    (@field { named $shape:ident $annotation:tt $($job:tt)* } $options:tt $hidden:tt $place:tt $($rest:tt)*) => {
        $crate::__error! {
            $place $annotation " is on a field that is `@Transient` or lazy, and so cannot be set; remove it"
        }
    };

    (
        @emit { $form:ident $shape:ident $annotation:tt $($job:tt)* } $place:tt $rows:tt vis: $vis:tt, off: [none],
        $($rest:tt)*
    ) => {
        $crate::__error! { $place $annotation " with `none` generates nothing, so it takes no other option" }
    };
    (
        @emit { view $shape:ident $annotation:tt $methods:ident $ty:tt $guard:tt $vis:tt } $place:tt
        [
            $(
                {
                    {
                        name: $name:tt, member: $member:tt, ty: $field_ty:tt, cfg: $cfg:tt, attrs: $attrs:tt
                    } $input:tt $extra:tt
                }
            )*
        ]
        vis: [$($given:tt)?], off: [], name: $named:tt, on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::$methods! {
            view $ty $guard [$($given)? $vis] $({ $attrs $on_method $on_param $name $name $member $input $extra })*
        }
    };
    (
        @emit { named $shape:ident $annotation:tt $methods:ident $ty:tt $guard:tt $vis:tt } $place:tt
        [
            {
                {
                    name: $name:tt, member: $member:tt, ty: $field_ty:tt, cfg: $cfg:tt, attrs: $attrs:tt
                } $input:tt $extra:tt
            }
        ]
        vis: [$($given:tt)?], off: [], name: [$method:ident], on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::$methods! {
            named $ty $guard [$($given)? $vis] { $attrs $on_method $on_param $method $name $member $input $extra }
        }
    };
    (@emit { named tuple $annotation:tt $($job:tt)* } $place:tt $($unnamed:tt)*) => {
        $crate::__error! { $place "a tuple's field has no name to give its method; give " $annotation " a `name = ..`" }
    };
    (@emit { named $($job:tt)* } $($unnamed:tt)*) => {};
}
