//! `@Getter`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Getter` on a type.
    __type_getter_options {
        visibility: vis,
        words: { mode: none | auto | copy | clone | deref | as_ref | as_deref },
        lists: { on_method },
    }
}

options! {
    $
    /// Reads the options of `@Getter` on a field.
    __getter_options {
        visibility: vis,
        words: { mode: none | auto | copy | clone | deref | as_ref | as_deref },
        values: { name: ident, mut: ident },
        functions: { lazy },
        lists: { on_method },
    }
}

/// Takes `@Getter` on the type and on the fields; gives an `impl` with the getters.
#[doc(hidden)]
#[macro_export]
macro_rules! __getter {
    (
        { on_type: [], implied: [], transient: $transient:tt } place: $place:tt, vis: $vis:tt, shape: $shape:ident,
        $model:tt on_fields: [$([])*]
    ) => {};
    (
        { on_type: [$($own:tt)?], implied: [$($implied:tt)?], transient: $transient:tt }
        place: $place:tt, vis: $vis:tt, shape: $shape:ident, { $($model:tt)* } on_fields: $column:tt
    ) => {
        $crate::__needs_names! { $shape $place [Getter] [$($own)?] $column }
        $crate::__getter! { @read [$($own)? $($implied)? (none)] $place { $vis $shape $column $transient $($model)* } }
    };
    (@read [$options:tt $($else:tt)*] $place:tt $job:tt) => {
        $crate::__type_getter_options! { then: [__getter @type $place $job], at: [$place [Getter]], $options }
    };

    (@type $place:tt $job:tt vis: $vis:tt, mode: [none], on_method: [$on_method:tt],) => {
        $crate::__ignored! { [$place [Getter]] "with `none`", on_method: [$on_method] }
        $crate::__getter! { @type $place $job vis: $vis, mode: [none], on_method: [], }
    };
    // No field differs from the type, whose mode has no use for the spelling.
    (
        @type $place:tt
        {
            $vis:tt named [$([])+] [$([])+] this: $this:tt, guard: $guard:tt, source: borrowed, fields: $fields:tt,
            $($more:tt)*
        }
        vis: [$($given:tt)?],
        mode: [$(none $($none:lifetime)?)? $(copy $($copy:lifetime)?)? $(clone $($clone:lifetime)?)?],
        on_method: $on_method:tt,
    ) => {
        $crate::__impl! {
            $this {
                $crate::__getters! {
                    [$(none $($none)?)? $(copy $($copy)?)? $(clone $($clone)?)?] [$($given)? $vis] $on_method $fields
                }
            }
        }
    };
    (
        @type $type_place:tt
        {
            $vis:tt $shape:ident [$($cell:tt)*] [$($transient:tt)*] this: $this:tt, guard: $guard:tt,
            source: $source:tt, fields: [$($field:tt)*], places: $places:tt, inits: $inits:tt, body: $body:tt
        }
        vis: $given:tt, mode: $mode:tt, on_method: $on_method:tt,
    ) => {
        $crate::__check_getters! {
            type: { $type_place $mode }, shape: $shape, guard: $guard, source: $source, on_fields: [$($cell)*],
            transient: [$($transient)*], places: $places
        }
        $crate::__impl! {
            $this {
                $crate::__spelled_runs! {
                    then: [
                        __getter @run $shape $vis $source
                        { vis: $given, mode: $mode, name: [], mut: [], lazy: [], on_method: $on_method, }
                    ],
                    rows: [$({ $cell $transient $field })*], inits: $inits, $body $body
                }
            }
        }
    };
    (
        @run $shape:ident $vis:tt $source:tt $inherited:tt
        rows: [$({ $cell:tt $transient:tt $field:tt })*], spelled: [$($spelled:tt)*],
    ) => {
        $($crate::__getter! { @field $shape $cell $transient { $vis $source $field $spelled } $inherited })*
    };

    // From here on a mistake gives nothing, or the nearest that makes sense: `__check_getters` reports it.
    (
        @field named [] [] { $vis:tt borrowed $field:tt $spelled:tt }
        { vis: [$($given:tt)?], mode: [auto], name: [], mut: [], lazy: [], on_method: $on_method:tt, }
    ) => {
        $crate::__type_kind! { [__spelled_getter [auto] { [$($given)? $vis] $on_method $field }] $spelled }
    };
    (@field named [] [] $job:tt { $($inherited:tt)* }) => { $crate::__getter! { @options $job $($inherited)* } };
    (@field $shape:ident [$options:tt] [] $job:tt $inherited:tt) => {
        $crate::__getter_options! { then: [__getter @options $job], at: [[] []], $options }
    };
    (@field $($unwanted:tt)*) => {};

    (@options $job:tt vis: $vis:tt, mode: [none], $($rest:tt)*) => {};
    (
        @options { $vis:tt $source:tt { $field:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $spelled:tt }
        vis: [$($given:tt)?], mode: $mode:tt, name: [$($name:ident)?], mut: [$($mutable:ident)?], lazy: $lazy:tt,
        on_method: $on_method:tt,
    ) => {
        $crate::__getter! {
            @shared $source $mode $lazy [$($given)? $vis] $attrs $on_method [$($name)? $field] $member $ty $spelled
        }
        $crate::__methods! {
            [$($given)? $vis] $($attrs $on_method [const fn $mutable(&mut self) -> &mut $ty { &mut self.$member }])?
        }
    };

    // Nothing of a packed struct can be lent, so by value is what a person would write.
    (@shared copied [auto] $($rest:tt)*) => { $crate::__getter! { @shared copied [copy] $($rest)* } };
    (@shared copied [$(clone)? $(deref)? $(as_ref)? $(as_deref)?] $($refused:tt)*) => {};
    (
        @shared $source:tt [$(copy $($copy:lifetime)?)? $(clone $($clone:lifetime)?)?] [] $vis:tt $attrs:tt
        $on_method:tt [$name:ident $($else:tt)*] $member:tt $ty:tt $spelled:tt
    ) => {
        $crate::__getters! {
            [$(copy $($copy)?)? $(clone $($clone)?)?] $vis $on_method [{ $name $member $ty [] $attrs }]
        }
    };
    (
        @shared $source:tt $mode:tt [] $vis:tt $attrs:tt $on_method:tt [$name:ident $($else:tt)*] $member:tt $ty:tt
        $spelled:tt
    ) => {
        $crate::__type_kind! { [__spelled_getter $mode { $vis $on_method { $name $member $ty [] $attrs } }] $spelled }
    };
    (
        @shared $source:tt $mode:tt [$make:tt] $vis:tt $attrs:tt $on_method:tt [$name:ident $($else:tt)*]
        $member:tt $ty:tt $spelled:tt
    ) => {
        $crate::__methods! {
            $vis $attrs $on_method [fn $name(&self) -> &<$ty as $crate::__private::field::Once>::Value {
                self.$member.get_or_init(|| $crate::__call!($make self))
            }]
        }
    };
}

/// Takes the type's place and mode, and `@Getter` on its fields; reports what is wrong with them.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_getters {
    (
        type: $type:tt, shape: $shape:ident, guard: $guard:tt, source: $source:tt, on_fields: [$([$($options:tt)?])*],
        transient: [$($transient:tt)*], places: [$($place:tt)*]
    ) => {
        $crate::__check_getters! { @inherited $shape $source $type $([$($options)?] $transient;)* }
        $($($crate::__check_getters! { @field $options $transient $place { $shape $guard $source } })?)*
    };

    // The type's mode matters if a field has none of its own.
    (@inherited named copied $type:tt $($([$($own:tt)+] $hidden:tt)? $([] [()])?;)*) => {};
    (@inherited named copied { $place:tt $mode:tt } $($fields:tt)*) => {
        $crate::__check_getters! { @packed $place copied $mode }
    };
    (@inherited $($aligned:tt)*) => {};

    (@field (none) $($unwanted:tt)*) => {};
    (@field $options:tt [] $place:tt $of:tt) => {
        $crate::__getter_options! { then: [__check_getters @options $place $of], at: [$place [Getter]], $options }
    };
    (@field $options:tt $transient:tt $place:tt $of:tt) => {
        $crate::__error! { $place [Getter] " conflicts with `@Transient`, which has no accessors; keep one" }
    };

    (@options $place:tt $of:tt vis: [], mode: [none], name: [], mut: [], lazy: [], on_method: [],) => {};
    (@options $place:tt $of:tt vis: $vis:tt, mode: [none], $($rest:tt)*) => {
        $crate::__error! { at [Getter], $place "`@Getter(none)` generates nothing, so it takes no other option" }
    };
    (@options $place:tt { tuple $($of:tt)* } vis: $vis:tt, mode: $mode:tt, name: [], $($rest:tt)*) => {
        $crate::__error! {
            at [Getter], $place "a tuple's field has no name to give its getter; write `@Getter(name = ..)`"
        }
    };
    (
        @options $place:tt { $shape:ident $guard:tt $source:tt }
        vis: $vis:tt, mode: $mode:tt, name: $name:tt, mut: $mutable:tt, lazy: $lazy:tt, on_method: $on_method:tt,
    ) => {
        $crate::__check_getters! { @packed $place $source $mode }
        $crate::__check_getters! { @lazy $place $lazy $mode }
        $crate::__check_getters! { @mutable $place $mutable $guard $lazy }
    };

    (@packed $place:tt copied [$(clone)? $(deref)? $(as_ref)? $(as_deref)?]) => {
        $crate::__error! { at [Getter], $place "a field of a packed struct cannot be borrowed; write `@Getter(copy)`" }
    };
    (@lazy $place:tt [$make:tt] [auto]) => {};
    (@lazy $place:tt [$make:tt] [$mode:ident]) => {
        $crate::__error! { at [Getter], $place "a lazy getter always gives a reference; remove " ($mode) }
    };
    (@mutable $place:tt [$name:ident] [] [$make:tt]) => {
        $crate::__error! { at [Getter], $place "`@Getter(lazy = ..)` conflicts with `mut = ..`; keep one" }
    };
    (@mutable $place:tt [$name:ident] [$error:ty] $lazy:tt) => {
        $crate::__error! {
            at [Getter], $place "`@Getter(mut = ..)` would let a change bypass `@Validate`; use a setter"
        }
    };
    (@$check:ident $($fine:tt)*) => {};
}

/// Takes an accessor annotation on a type and on its fields; reports it if it is idle because the
/// type is a tuple whose fields give no names.
#[doc(hidden)]
#[macro_export]
macro_rules! __needs_names {
    (tuple $place:tt $annotation:tt [(none)] $column:tt) => {};
    (tuple $place:tt $annotation:tt [$options:tt] [$([])*]) => {
        $crate::__error! {
            $place $annotation " has no effect on a tuple struct; put it on each field, with `name = ..`"
        }
    };
    ($($fine:tt)*) => {};
}

/// Takes the cell of a field's `@Getter`; gives `mut: [name],`, which is empty if no getter lends the field mutably.
#[doc(hidden)]
#[macro_export]
macro_rules! __mutable_getter {
    (then: $then:tt, [$(($($option:tt)*))?]) => {
        $crate::__getter_options! { then: [__mutable_getter $then], at: [[] []], ($($($option)*)?) }
    };
    ($then:tt vis: $vis:tt, mode: $mode:tt, name: $name:tt, mut: $mutable:tt, $($more:tt)*) => {
        $crate::__then! { $then mut: $mutable, }
    };
}

/// Takes the column of `@Getter`; adds the column `lazy`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy {
    (
        [$([$(($(
            $(none)? $(auto)? $(copy)? $(clone)? $(deref)? $(as_ref)? $(as_deref)? $(pub $(($($scope:tt)*))?)?
            $(name = $name:tt)? $(mut = $mutable:tt)? $(on_method $attrs:tt)? $(lazy = $lazy:expr)?
        ),+))?])*]
        [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! { $($state)* lazy: [$([$($($((lazy $lazy))?)+)?])*], }
    };
    // An option is wrong, which `@Getter` reports.
    ([$([$($options:tt)?] $($none:lifetime)?)*] $then:tt) => { $crate::__then! { $then lazy: [$([$($none)?])*], } };
}
