//! `@Setter`, `@Accessors`, `@Final` and `@NonFinal`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Accessors`.
    __accessors_options {
        words: { style: chain | none },
    }
}

/// Takes `@Setter` on the type and on the fields; gives the view `set` and the named setters.
#[doc(hidden)]
#[macro_export]
macro_rules! __setter {
    // Adds the `lazy` fields, as `{ name member cfg }`, where there is a check to see them.
    (@lazy [] $lazy:tt $fields:tt $marks:tt hidden: $hidden:tt, $($rest:tt)*) => {
        $crate::__setter! { $marks hidden: $hidden, lazy: [], $($rest)* }
    };
    (
        @lazy $guard:tt [$([$($make:tt $($lazy:lifetime)?)?])*] [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*]
        $marks:tt hidden: $hidden:tt, $($rest:tt)*
    ) => {
        $crate::__setter! { $marks hidden: $hidden, lazy: [$($({ $name $member $cfg } $($lazy)?)?)*], $($rest)* }
    };
    (
        {
            on_type: [], implied: [], on_fields: [$([])*], chain: [], chains: [$([])*],
            all_final: $all_final:tt, final: $final:tt, non_final: [$([])*]
        }
        $($rest:tt)*
    ) => {};
    // Where not every field is final, those marked `@Final` are.
    (
        {
            on_type: [$($own:tt)?], implied: [$($implied:tt)?], on_fields: $column:tt, chain: $chain:tt,
            chains: [$($chains:tt)*],
            all_final: [], final: [$([$(() $($final:lifetime)?)?])*], non_final: $non_final:tt
        }
        hidden: [$([$($hidden:tt)*])*], lazy: $lazy:tt, of: $of:tt,
        columns: {
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*], docs: $docs:tt, places: $places:tt,
            inputs: [$({ $input:tt $via:tt })*]
        }
    ) => {
        $crate::__setter! { @check $chain [$($chains)*] $non_final $of $places $column }
        $crate::__view! {
            annotation: [Setter], methods: __setters,
            on_type: [$($own)?], options: [$($own)? $($implied)? (none)], on_fields: $column,
            barred: [$([$($hidden)* $(final $($final)?)?])*],
            of: $of, docs: $docs, places: $places,
            rows: [$({ $name $member $input $cfg $attrs ($via $lazy $chains $chain) })*]
        }
    };
    // Where every field is, those not marked `@NonFinal` are taken as marked `@Final`.
    (
        {
            on_type: $on_type:tt, implied: $implied:tt, on_fields: $column:tt, chain: $chain:tt, chains: $chains:tt,
            all_final: $all_final:tt, final: $final:tt, non_final: [$($non_final:tt)*]
        }
        hidden: $hidden:tt, lazy: $lazy:tt, of: $of:tt,
        columns: { fields: $fields:tt, docs: $docs:tt, places: $places:tt, inputs: $inputs:tt }
    ) => {
        $crate::__conflict! { places: $places, [Final]: $final, [NonFinal]: [$($non_final)*], remedy: "keep one" }
        $crate::__setter! {
            @invert [$($non_final;)*] {
                on_type: $on_type, implied: $implied, on_fields: $column, chain: $chain, chains: $chains,
            }
            hidden: $hidden, lazy: $lazy, of: $of,
            columns: { fields: $fields, docs: $docs, places: $places, inputs: $inputs }
        }
    };
    (@invert [$($([] $($final:lifetime)?)? $([()])? ;)*] { $($marks:tt)* } $($rest:tt)*) => {
        $crate::__setter! { { $($marks)* all_final: [], final: [$([$(() $($final)?)?])*], non_final: [] } $($rest)* }
    };

    (@check [] [$([])*] [$([])*] $($rest:tt)*) => {};
    (
        @check $chain:tt [$($chains:tt)*] $non_final:tt { place: $of_type:tt, $($of:tt)* }
        [$($place:tt)*] [$($cell:tt)*]
    ) => {
        $crate::__setter! { @accessors $of_type $chain [$($cell)*] }
        $($crate::__setter! { @accessors $place $chains [$cell] })*
        $crate::__idle! {
            places: [$($place)*], [NonFinal]: $non_final,
            reason: ["without `@Value` or `@FieldDefaults(make_final)` on the type"]
        }
    };
    (@accessors $place:tt [] $setters:tt) => {};
    (@accessors $place:tt [()] $setters:tt) => {
        $crate::__error! { $place [Accessors] " has no effect without `chain`" }
    };
    (@accessors $place:tt [(chain $(,)?)] [$([])*]) => {
        $crate::__error! { at [Accessors], $place "`@Accessors(chain)` has no effect without a `@Setter(name = ..)`" }
    };
    (@accessors $place:tt [$options:tt] $setters:tt) => {
        $crate::__accessors_options! { then: [__discard], at: [$place [Accessors]], $options }
    };
}

/// Takes what `__view` gives; gives the setters.
#[doc(hidden)]
#[macro_export]
macro_rules! __setters {
    (
        @declare $annotation:tt [$($view:ident)?] $vis:tt $this:tt [$($error:ty $(; $guarded:lifetime)?)?]
        $methods:tt docs: $docs:tt,
    ) => {
        $crate::__declare_view! {
            name: [$($view)? set], type: __Setters,
            doc: " The setters, each with its field's name. Calls can be chained.", fields: $docs,
            receiver: [&mut], vis: $vis, this: $this, methods: $methods

            // `Result::unwrap_err` asks for this.
            $($($guarded)? impl<T> ::core::fmt::Debug for __Setters<T> {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __f.write_str("Setters")
                }
            })?
        }
    };

    (
        view { $ty:tt [] } [[$vis:vis] $($else:tt)*] [] []
        [$({ $name:tt $member:tt $input:tt $cfg:tt [$($attr:tt)*] $(([$([$($via:tt)*])*] $($chain:tt)*))? })*]
    ) => {
        $($($attr)* #[inline] $vis fn $name(self, $name: $input) -> Self {
            $($(let $name = $($via)*($name);)*)?
            self.0.$member = $name;
            self
        })*
    };
    (view { $ty:tt $guard:tt } $vis:tt $on_method:tt $on_param:tt [$({ $name:tt $($row:tt)* })*]) => {
        $($crate::__setters! {
            @one $guard { $vis $on_method $on_param $name } { $name $($row)* } [self] (self.0) [Self] self
        })*
    };
    // The field's `@Accessors`, else the type's.
    (
        named { $ty:tt $guard:tt } $vis:tt $on_method:tt $on_param:tt $method:ident
        { $name:tt $member:tt $input:tt $cfg:tt $attrs:tt ($via:tt $lazy:tt $([])? [(chain $(,)?)] $($else:tt)?) }
    ) => {
        $crate::__setters! {
            @one $guard { $vis $on_method $on_param $method } { $name $member $input $cfg $attrs ($via $lazy) }
            [&mut self] (self) [&mut Self] self
        }
    };
    (named { $ty:tt $guard:tt } $vis:tt $on_method:tt $on_param:tt $method:ident $row:tt) => {
        $crate::__setters! { @one $guard { $vis $on_method $on_param $method } $row [&mut self] (self) [] }
    };

    (
        @one [] { $vis:tt $on_method:tt [$(($($on_param:tt)*))?] $method:tt }
        { $name:tt $member:tt $input:tt $cfg:tt $attrs:tt ([$([$($via:tt)*])*] $($chain:tt)*) }
        [$($receiver:tt)*] ($target:expr) [$($returns:ty)?] $($result:ident)?
    ) => {
        $crate::__methods! {
            $vis $attrs $on_method [fn $method($($receiver)*, $($($on_param)*)? $name: $input) $(-> $returns)? {
                $(let $name = $($via)*($name);)*
                $target.$member = $name;
                $($result)?
            }]
        }
    };
    (@one $guard:tt $head:tt $row:tt $receiver:tt $target:tt []) => {
        $crate::__setters! { @one $guard $head $row $receiver $target [()] () }
    };
    // The check must not see a lazy value of the old state, and a refusal must not leave one of the new.
    (
        @one [$error:ty] { $vis:tt $on_method:tt [$(($($on_param:tt)*))?] $method:tt }
        {
            $name:tt $member:tt $input:tt $cfg:tt $attrs:tt
            ([$([$($via:tt)*])*] [$({ $cached:tt $lazy:tt [$($lazy_cfg:tt)*] })*] $($chain:tt)*)
        }
        [$($receiver:tt)*] ($target:expr) [$returns:ty] $result:tt
    ) => {
        $crate::__methods! {
            $vis $attrs $on_method [
                fn $method($($receiver)*, $($($on_param)*)? $name: $input) -> ::core::result::Result<$returns, $error> {
                    $(let $name = $($via)*($name);)*
                    let __previous = ::core::mem::replace(&mut $target.$member, $name);
                    $($($lazy_cfg)* let $cached = ::core::mem::take(&mut $target.$lazy);)*
                    if let ::core::result::Result::Err(__error) = $target.__validate() {
                        $target.$member = __previous;
                        $($($lazy_cfg)* { $target.$lazy = $cached; })*
                        return ::core::result::Result::Err(__error);
                    }
                    ::core::result::Result::Ok($result)
                }
            ]
        }
    };
}
