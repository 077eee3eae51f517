//! `@With` and `@WithBy`.

/// Takes both annotations, on the type and on the fields; gives the views `with` and `with_by`,
/// and the named methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __with {
    ({ on_type: [], on_fields: [$([])*] } { on_type: [], on_fields: [$([])*] } $($rest:tt)*) => {};
    (
        $with:tt $with_by:tt hidden: [$([$(() $($transient:lifetime)?)? $((lazy $lazy:tt))*])*], outer: $outer:tt,
        non_null: $non_null:tt,
        of: $of:tt, columns: { fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*], $($columns:tt)* }
    ) => {
        $crate::__with! {
            @views $with $with_by hidden: [$([$(() $($transient)?)? $($lazy)*])*],
            lazy: [$($({ $member $cfg $lazy })*)*],
            outer: $outer, non_null: $non_null, of: $of,
            columns: { fields: [$({ $name $member $cfg $attrs })*], $($columns)* }
        }
    };
    (
        @views { on_type: [$($with:tt)?], on_fields: $withs:tt } { on_type: [$($with_by:tt)?], on_fields: $with_bys:tt }
        hidden: $hidden:tt, lazy: $lazy:tt, outer: [$($outer:tt)*], non_null: [$($non_null:tt)*], of: $of:tt,
        columns: {
            fields: [$({ $name:tt $member:tt $cfg:tt $attrs:tt })*], docs: $docs:tt, places: $places:tt,
            inputs: [$({ $input:tt $via:tt })*]
        }
    ) => {
        $crate::__view! {
            annotation: [With], methods: __withers,
            on_type: [$($with)?], options: [$($with)? (none)], on_fields: $withs, barred: $hidden,
            of: $of, docs: $docs, places: $places,
            rows: [$({ $name $member $input $cfg $attrs ($via replace [] $lazy) })*]
        }
        $crate::__view! {
            annotation: [WithBy], methods: __withers,
            on_type: [$($with_by)?], options: [$($with_by)? (none)], on_fields: $with_bys, barred: $hidden,
            of: $of, docs: $docs, places: $places,
            rows: [$({
                $name $member (impl ::core::ops::FnOnce($outer) -> $outer) $cfg $attrs ([] map $non_null $lazy)
            })*]
        }
    };
}

/// Takes what `__view` gives; gives the withers. The value is changed in place, so it needs no
/// `Clone` and may implement `Drop`. It stands for a new value, so its lazy fields are emptied.
#[doc(hidden)]
#[macro_export]
macro_rules! __withers {
    (@declare [With] [$($view:ident)?] $vis:tt $this:tt $guard:tt $methods:tt docs: $docs:tt,) => {
        $crate::__declare_view! {
            name: [$($view)? with], type: __Withers,
            doc: " Methods that give this value with one field replaced, each with its field's name.", fields: $docs,
            receiver: [], vis: $vis, this: $this, methods: $methods
        }
    };
    (@declare [WithBy] [$($view:ident)?] $vis:tt $this:tt $guard:tt $methods:tt docs: $docs:tt,) => {
        $crate::__declare_view! {
            name: [$($view)? with_by], type: __Mappers,
            doc: " Methods that give this value with one field mapped, each with its field's name.", fields: $docs,
            receiver: [], vis: $vis, this: $this, methods: $methods
        }
    };

    (view $of:tt $vis:tt $on_method:tt $on_param:tt [$({ $name:tt $($row:tt)* })*]) => {
        $($crate::__withers! { @one $of $vis $on_method $on_param $name { $name $($row)* } self (self.0) })*
    };
    (named { $ty:tt $guard:tt } $($method:tt)*) => {
        $crate::__withers! { @one { Self $guard } $($method)* self (self) }
    };
    (
        @one { $ty:tt $guard:tt } $vis:tt $on_method:tt [$(($($on_param:tt)*))?] $method:tt
        {
            $name:tt $member:tt $input:tt $own_cfg:tt $attrs:tt
            (
                [$([$($via:tt)*])*] $change:ident [$(() $($non_null:lifetime)?)?]
                [$({ $lazy:tt [$($cfg:tt)*] $make:tt })*]
            )
        }
        $self:ident ($target:expr)
    ) => {
        $crate::__withers! {
            @must_use $guard $vis $attrs $on_method [
                fn $method(mut $self, $($($on_param)*)? $name: $input) -> $crate::__guarded!(type $guard $ty) {
                    $(let $name = $($via)*($name);)*
                    $target.$member = $crate::__withers!(@value $change $ty, $name, $target.$member);
                    $($crate::__private::probe::refuse_null(
                        $crate::__private::probe::Nullable(&$target.$member).is_null(), ::core::stringify!($member)
                    ); $($non_null)?)?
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
