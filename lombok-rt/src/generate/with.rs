//! `@With` and `@WithBy`.

/// Takes both annotations, on the type and on the fields; gives the views `with` and `with_by`,
/// and the named methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __with {
    ({ on_type: [], on_fields: [$([])*] } { on_type: [], on_fields: [$([])*] } $($rest:tt)*) => {};
    (
        $with:tt $with_by:tt hidden: [$([$(() $($transient:lifetime)?)? $((lazy $lazy:tt))*])*], outer: $outer:tt,
        of: $of:tt,
        columns: { fields: [$($field:tt)*], $($columns:tt)* }
    ) => {
        $crate::__with! {
            @views $with $with_by hidden: [$([$(() $($transient)?)? $($lazy)*])*], lazy: [$($($field $lazy)*)*],
            outer: $outer, of: $of, columns: { fields: [$($field)*], $($columns)* }
        }
    };
    (
        @views { on_type: [$($with:tt)?], on_fields: $withs:tt } { on_type: [$($with_by:tt)?], on_fields: $with_bys:tt }
        hidden: $hidden:tt, lazy: $lazy:tt, outer: [$($outer:tt)*], of: $of:tt,
        columns: { fields: [$($field:tt)*], places: $places:tt, inputs: [$($input:tt)*] }
    ) => {
        $crate::__view! {
            family: {
                annotation: [With], methods: __withers, view: with, type: __Withers,
                doc: " Methods that give this value with one field replaced, each with its field's name.",
                receiver: [], self: self
            },
            on_type: [$($with)?], options: [$($with)? (none)], on_fields: $withs, barred: $hidden,
            of: $of, places: $places, rows: [$({ $field $input [replace $lazy] })*]
        }
        $crate::__view! {
            family: {
                annotation: [WithBy], methods: __withers, view: with_by, type: __Mappers,
                doc: " Methods that give this value with one field mapped, each with its field's name.",
                receiver: [], self: self
            },
            on_type: [$($with_by)?], options: [$($with_by)? (none)], on_fields: $with_bys, barred: $hidden,
            of: $of, places: $places,
            rows: [$({ $field { ty: [impl ::core::ops::FnOnce($outer) -> $outer], via: [] } [map $lazy] })*]
        }
    };
}

/// Takes rows from `__view`; gives the withers. The value is changed in place, so it needs no
/// `Clone` and may implement `Drop`. It stands for a new value, so its lazy fields are emptied.
#[doc(hidden)]
#[macro_export]
macro_rules! __withers {
    (view $ty:tt $guard:tt $vis:tt $($row:tt)*) => {
        $($crate::__withers! { @one $ty $guard $vis $row self (self.0) })*
    };
    (named $ty:tt $guard:tt $vis:tt $row:tt) => {
        $crate::__withers! { @one Self $guard $vis $row self (self) }
    };
    (
        @one $ty:tt $guard:tt $vis:tt
        {
            $attrs:tt $on_method:tt [$(($($on_param:tt)*))?] $method:tt $name:tt $member:tt
            { ty: [$($input:tt)*], via: [$([$($via:tt)*])*] }
            [
                $change:ident [
                    $({ name: $l:tt, member: $lazy:tt, ty: $t:tt, cfg: [$($cfg:tt)*], attrs: $a:tt } $make:tt)*
                ]
            ]
        }
        $self:ident ($target:expr)
    ) => {
        $crate::__withers! {
            @must_use $guard $vis $attrs $on_method [
                fn $method(mut $self, $($($on_param)*)? $name: $($input)*) -> $crate::__guarded!(type $guard $ty) {
                    $(let $name = $($via)*($name);)*
                    $target.$member = $crate::__withers!(@value $change $ty, $name, $target.$member);
                    $($($cfg)* $target.$lazy.take();)*
                    $crate::__guarded!(value $guard $target)
                }
            ]
        }
    };
    (@value replace $ty:ty, $new:ident, $old:expr) => { $new };
    (@value map $ty:ty, $function:ident, $old:expr) => { $function($crate::__take!($ty, $old)) };
    (@must_use [] $vis:tt [$($attr:tt)*] [] $method:tt) => {
        $crate::__methods! { $vis [$($attr)* #[must_use]] [] $method }
    };
    (@must_use $guard:tt $($method:tt)*) => { $crate::__methods! { $($method)* } };
}
