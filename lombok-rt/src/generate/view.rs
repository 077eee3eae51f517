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
/// Of the type's `options` the first wins. A field whose cell in `barred` is not empty gets no method;
/// the cell says why. A row is a record whose type is what the method takes, and which ends with
/// `(via more)`.
///
/// The macro `methods` takes `@declare` and the view's parts; or `view`, the `{ type guard }`, a
/// visibility, `on_method`, `on_param` and rows; or the same with `named`, a name and one row.
#[doc(hidden)]
#[macro_export]
macro_rules! __view {
    (
        annotation: $annotation:tt, methods: $methods:ident,
        on_type: $own:tt, options: [$options:tt $($else:tt)*], on_fields: $column:tt, barred: $barred:tt,
        of: { place: $place:tt, ty: $ty:tt, vis: $vis:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt },
        docs: $docs:tt, places: $places:tt, rows: $rows:tt
    ) => {
        $crate::__needs_names! { $shape $place $annotation $own $column }
        $crate::__view_options! {
            then: [
                __view @type $shape $this $annotation { $methods { $ty $guard } $vis }
                { $column $barred $rows } $docs
            ],
            at: [$place $annotation], $options
        }
        $crate::__view! { @idle [$place $annotation] $own }
        $crate::__check_mutators! { $shape $annotation on_fields: $column, barred: $barred, places: $places }
    };

    // With `none`, each field has its own annotation, which replaces the type's.
    (@idle $at:tt [($($option:tt)+)]) => {
        $crate::__view_options! { then: [__view @off $at], at: [[] []], ($($option)+) }
    };
    (@idle $($bare:tt)*) => {};
    (@off $at:tt vis: $vis:tt, off: [none], view: $view:tt, on_method: $on_method:tt, on_param: $on_param:tt,) => {
        $crate::__ignored! { $at "with `none`", on_method: $on_method, on_param: $on_param }
    };
    (@off $($on:tt)*) => {};

    (
        @type $shape:ident $this:tt $annotation:tt $job:tt { [$([])*] $($columns:tt)* } $docs:tt
        vis: $vis:tt, off: [none], $($rest:tt)*
    ) => {};
    (@type $shape:ident $this:tt $annotation:tt $job:tt { [] $($columns:tt)* } $($options:tt)*) => {};
    (
        @type named $this:tt $annotation:tt { $methods:ident { $ty:tt $guard:tt } $vis:tt } $columns:tt $docs:tt
        vis: [$($given:tt)?], off: $off:tt, view: $view:tt, on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::__view! {
            @list $off $columns $docs [
                $methods @declare $annotation $view [$($given)? $vis] $this $guard {
                    $crate::__view! {
                        @each { $methods { $ty $guard } $vis } $columns
                        { vis: [$($given)?], off: $off, name: [], on_method: $on_method, on_param: $on_param, }
                    }
                }
            ]
        }
        $crate::__view! { @named $this { $methods { $ty $guard } $vis } $columns }
    };
    (@type tuple $this:tt $annotation:tt $job:tt $columns:tt $($options:tt)*) => {
        $crate::__view! { @named $this $job $columns }
    };

    // The fields, for the view's docs. With `none` on the type, those that have no annotation are barred too.
    // For speed: a name is not the view's concern.
    (
        @list [] { [$([$((name = $named:tt))?])*] [$([])*] [$({ $name:tt $member:tt $input:tt $cfg:tt $a:tt $b:tt })*] }
        [$($docs:tt)*] $then:tt
    ) => {
        $crate::__field_list! { then: $then, renames: [], [$({ $name $cfg $docs [] [] [] } (""))*] }
    };
    (
        @list [] { [$($cell:tt)*] [$($barred:tt)*] [$({ $name:tt $member:tt $input:tt $cfg:tt $($row:tt)* })*] }
        [$($docs:tt)*] $then:tt
    ) => {
        $crate::__field_list! { then: $then, renames: [], [$({ $name $cfg $docs $barred [] $cell } (""))*] }
    };
    (@list [none] { [$($cell:tt)*] $barred:tt $rows:tt } $($job:tt)*) => {
        $crate::__view! { @only [$($cell;)*] $barred $rows $($job)* }
    };
    (@only [$($([] $($off:lifetime)?)? $([$options:tt])?;)*] $barred:tt $rows:tt $($job:tt)*) => {
        $crate::__view! { @list [] { [$([$((none) $($off)?)? $($options)?])*] $barred $rows } $($job)* }
    };

    // The view's methods, all at once if no field differs from the type. A name makes no difference here.
    (
        @each { $methods:ident $of:tt $vis:tt } { [$([$((name = $name:ident))?])*] [$([])*] $rows:tt }
        { vis: [], off: [], name: [], on_method: [], on_param: [], }
    ) => {
        $crate::$methods! { view $of [$vis] [] [] $rows }
    };
    (@each $job:tt { [$([])*] [$([])*] $rows:tt } { $($inherited:tt)* }) => {
        $crate::__view! { @methods $job $rows $($inherited)* }
    };
    (@each $job:tt { [$($cell:tt)*] [$($barred:tt)*] [$($row:tt)*] } $inherited:tt) => {
        $($crate::__view! { @field $cell $barred $job $row $inherited })*
    };
    (
        @field [] [] { $methods:ident $of:tt $vis:tt } $row:tt
        { vis: [$($given:tt)?], off: [], name: [], on_method: $on_method:tt, on_param: $on_param:tt, }
    ) => {
        $crate::$methods! { view $of [$($given)? $vis] $on_method $on_param [$row] }
    };
    (@field [$options:tt] [] $job:tt $row:tt $inherited:tt) => {
        $crate::__mutator_options! { then: [__view @methods $job [$row]], at: [[] []], $options }
    };
    (@field $($unwanted:tt)*) => {};
    (
        @methods { $methods:ident $of:tt $vis:tt } $rows:tt
        vis: [$($given:tt)?], off: [], name: $name:tt, on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::$methods! { view $of [$($given)? $vis] $on_method $on_param $rows }
    };
    (@methods $($off:tt)*) => {};

    // The named methods.
    (@named $this:tt $job:tt { [$([])*] $($columns:tt)* }) => {};
    (@named $this:tt $job:tt { [$([$($options:tt)?])*] [$($barred:tt)*] [$($row:tt)*] }) => {
        $crate::__impl! {
            $this {
                $($($crate::__mutator_options! { then: [__view @method $barred $job $row], at: [[] []], $options })?)*
            }
        }
    };
    (
        @method [] { $methods:ident $of:tt $vis:tt } $row:tt
        vis: [$($given:tt)?], off: [], name: [$method:ident], on_method: $on_method:tt, on_param: $on_param:tt,
    ) => {
        $crate::$methods! { named $of [$($given)? $vis] $on_method $on_param $method $row }
    };
    (@method $($barred_or_unnamed:tt)*) => {};
}

/// Takes a shape, one of the three annotations, and its column; reports what is wrong with it on each field.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_mutators {
    // For speed: a name alone cannot be wrong.
    (
        $shape:ident $annotation:tt on_fields: [$([$((name = $name:ident))?])*], barred: [$([])*], places: $places:tt
    ) => {};
    (
        $shape:ident $annotation:tt on_fields: [$([$($options:tt)?])*], barred: [$($barred:tt)*],
        places: [$($place:tt)*]
    ) => {
        $($($crate::__check_mutators! { @field $options $barred $shape $place $annotation })?)*
    };

    (@field (none) $($unwanted:tt)*) => {};
    (@field $options:tt [] $shape:ident $place:tt $annotation:tt) => {
        $crate::__mutator_options! {
            then: [__check_mutators @options $shape $place $annotation], at: [$place $annotation], $options
        }
    };
    (@field $options:tt [final $($more:tt)*] $shape:ident $place:tt $annotation:tt) => {
        $crate::__error! {
            $place $annotation " is on a final field; remove it, or remove `@Final`, or add `@NonFinal`"
        }
    };
    (@field $options:tt $hidden:tt $shape:ident $place:tt $annotation:tt) => {
        $crate::__error! {
            $place $annotation " is on a field that is `@Transient` or lazy, and so cannot be set; remove it"
        }
    };

    (@options $shape:ident $place:tt $annotation:tt vis: $vis:tt, off: [none], $($rest:tt)*) => {
        $crate::__error! { $place $annotation " with `none` generates nothing, so it takes no other option" }
    };
    (@options tuple $place:tt $annotation:tt vis: $vis:tt, off: [], name: [], $($rest:tt)*) => {
        $crate::__error! { $place "a tuple's field has no name to give its method; give " $annotation " a `name = ..`" }
    };
    (@options $($fine:tt)*) => {};
}

/// Takes a view's names, its methods, and any other items; gives its type and the method that makes one.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_view {
    (
        name: [$view:ident $($else:tt)*], type: $view_type:ident, doc: $doc:literal, fields: [$($field:tt)*],
        receiver: [$($receiver:tt)*], vis: [[$vis:vis] $($other:tt)*],
        this: {
            ty: $ty:tt, generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
            where: [$($where:tt)*], lints: [$($lint:tt)*]
        },
        methods: $methods:tt $($item:tt)*
    ) => {
        const _: () = {
            #[doc = $doc]
            pub struct $view_type<T>(T);

            $($lint)* impl<$($lifetime)* $($param)*> $ty where $($where)* {
                #[doc = $doc]
                $($field)*
                #[inline]
                #[must_use = "nothing changes until a field's method is called"]
                $vis fn $view($($receiver)* self) -> $view_type<$($receiver)* Self> {
                    $view_type(self)
                }
            }
            $($lint)* impl<$($lifetime)* $($param)*> $view_type<$($receiver)* $ty> where $($where)* $methods
            $($item)*
        };
    };
}
