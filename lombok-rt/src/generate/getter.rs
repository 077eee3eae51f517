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
    ({ on_type: [], implied: [], on_fields: [$([])*], $($transient:tt)* } $($rest:tt)*) => {};
    (
        { on_type: [$($own:tt)?], implied: [$($implied:tt)?], on_fields: $column:tt, transient: $transient:tt }
        name: $name:ident, vis: $vis:tt, shape: $shape:ident, $($rest:tt)*
    ) => {
        $crate::__needs_names! { $shape $name [Getter] [$($own)?] $column }
        $crate::__getter! { @read [$($own)? $($implied)? (none)] $name { $vis $shape $column $transient $($rest)* } }
    };
    (@read [$options:tt $($else:tt)*] $name:ident $job:tt) => {
        $crate::__type_getter_options! { then: [__getter @type [$name] $job], at: [[$name] [Getter]], $options }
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
            source: $source:tt, fields: [$($field:tt)*], places: [$($place:tt)*], inits: $inits:tt, body: $body:tt
        }
        vis: $given:tt, mode: $mode:tt, on_method: $on_method:tt,
    ) => {
        $crate::__impl! {
            $this {
                $crate::__spelled_runs! {
                    then: [
                        __getter @run $shape $vis $guard $source
                        { vis: $given, mode: $mode, name: [], mut: [], lazy: [], on_method: $on_method, }
                    ],
                    rows: [$({ $cell $transient $place $field })*], inits: $inits, $body $body
                }
            }
        }
    };
    (
        @run $shape:ident $vis:tt $guard:tt $source:tt $inherited:tt
        rows: [$({ $cell:tt $transient:tt $place:tt $field:tt })*], spelled: [$($spelled:tt)*],
    ) => {
        $(
            $crate::__getter! {
                @field $shape $cell $transient { $place $vis $guard $source $field $spelled } $inherited
            }
        )*
    };

    (
        @field named [] [] { $place:tt $vis:tt $guard:tt borrowed $field:tt $spelled:tt }
        { vis: [$($given:tt)?], mode: $mode:tt, name: [], mut: [], lazy: [], on_method: $on_method:tt, }
    ) => {
        $crate::__spelled_getter! { $mode $spelled [$($given)? $vis] $on_method $field }
    };
    (@field named [] [] $job:tt { $($inherited:tt)* }) => {
        $crate::__getter! { @options named $job $($inherited)* }
    };
    (@field $shape:ident [$((none))?] $($unwanted:tt)*) => {};
    (@field $shape:ident [$options:tt] [] { $place:tt $($job:tt)* } $inherited:tt) => {
        $crate::__getter_options! {
            then: [__getter @options $shape { $place $($job)* }], at: [$place [Getter]], $options
        }
    };
    (@field $shape:ident $options:tt $transient:tt { $place:tt $($job:tt)* } $inherited:tt) => {
        $crate::__error! { $place "`@Getter` conflicts with `@Transient`, which has no accessors; keep one" }
    };

    (@options $shape:ident $job:tt vis: [], mode: [none], name: [], mut: [], lazy: [], on_method: [],) => {};
    (@options $shape:ident { $place:tt $($job:tt)* } vis: $vis:tt, mode: [none], $($rest:tt)*) => {
        $crate::__error! { $place "`@Getter(none)` generates nothing, so it takes no other option" }
    };
    (@options tuple { $place:tt $($job:tt)* } vis: $vis:tt, mode: $mode:tt, name: [], $($rest:tt)*) => {
        $crate::__error! { $place "a tuple's field has no name to give its getter; write `@Getter(name = ..)`" }
    };
    (
        @options $shape:ident
        { $place:tt $vis:tt $guard:tt $source:tt { $field:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $spelled:tt }
        vis: [$($given:tt)?], mode: $mode:tt, name: [$($name:ident)?], mut: $mutable:tt, lazy: $lazy:tt,
        on_method: $on_method:tt,
    ) => {
        $crate::__getter! {
            @shared $place $source $mode $lazy [$($given)? $vis] $attrs $on_method [$($name)? $field] $member $ty
            $spelled
        }
        $crate::__getter! { @mutable $place $guard $lazy [$($given)? $vis] $attrs $on_method $mutable $member $ty }
    };

    // Nothing of a packed struct can be lent, so by value is what a person would write.
    (@shared $place:tt copied [auto] $($rest:tt)*) => { $crate::__getter! { @shared $place copied [copy] $($rest)* } };
    (@shared $place:tt copied [$(clone)? $(deref)? $(as_ref)? $(as_deref)?] $($rest:tt)*) => {
        $crate::__error! { $place "a field of a packed struct cannot be borrowed; write `@Getter(copy)`" }
    };
    (
        @shared $place:tt $source:tt $mode:tt [] $vis:tt $attrs:tt $on_method:tt [$name:ident $($else:tt)*]
        $member:tt $ty:tt $spelled:tt
    ) => {
        $crate::__spelled_getter! { $mode $spelled $vis $on_method { $name $member $ty [] $attrs } }
    };
    (
        @shared $place:tt $source:tt [] [$make:tt] $vis:tt $attrs:tt $on_method:tt [$name:ident $($else:tt)*]
        $member:tt $ty:tt $spelled:tt
    ) => {
        $crate::__methods! {
            $vis $attrs $on_method [fn $name(&self) -> &<$ty as $crate::__private::field::Once>::Value {
                self.$member.get_or_init(|| $crate::__call!($make self))
            }]
        }
    };
    (@shared $place:tt $source:tt [auto] $($rest:tt)*) => { $crate::__getter! { @shared $place $source [] $($rest)* } };
    (@shared $place:tt $source:tt [$mode:ident] $($rest:tt)*) => {
        $crate::__error! { $place "a lazy getter always gives a reference; remove " ($mode) }
    };

    (@mutable $place:tt $guard:tt $lazy:tt $vis:tt $attrs:tt $on_method:tt [] $($field:tt)*) => {};
    (@mutable $place:tt [] [] $vis:tt $attrs:tt $on_method:tt [$name:ident] $member:tt $ty:tt) => {
        $crate::__methods! { $vis $attrs $on_method [const fn $name(&mut self) -> &mut $ty { &mut self.$member }] }
    };
    (@mutable $place:tt [] $($lazy:tt)*) => {
        $crate::__error! { $place "`@Getter(lazy = ..)` conflicts with `mut = ..`; keep one" }
    };
    (@mutable $place:tt $($guarded:tt)*) => {
        $crate::__error! { $place "`@Getter(mut = ..)` would let a change bypass `@Validate`; use a setter" }
    };
}

/// Takes an accessor annotation on a type and on its fields; reports it if it is idle because the
/// type is a tuple whose fields give no names.
#[doc(hidden)]
#[macro_export]
macro_rules! __needs_names {
    (tuple $name:ident $annotation:tt [(none)] $column:tt) => {};
    (tuple $name:ident $annotation:tt [$options:tt] [$([])*]) => {
        $crate::__error! {
            [$name] $annotation " has no effect on a tuple struct; put it on each field, with `name = ..`"
        }
    };
    ($($fine:tt)*) => {};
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
