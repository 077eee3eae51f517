//! The constructors: which there are, and those that take arguments.

use crate::parse::options;

options! {
    $
    /// Reads the options of a constructor that takes arguments.
    __constructor_options {
        visibility: vis,
        words: { off: none },
        values: { name: ident },
        lists: { on_constructor, on_param },
    }
}

/// Takes the three annotations, and the one that `@Data` or `@Value` implies; gives the constructors.
///
/// They are taken in turn, with the names used so far. The implied one comes last, and yields to a
/// constructor of its kind or of its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __constructors {
    ({ all: [], required: [], none: [], implied: [], $($marks:tt)* } $($rest:tt)*) => {};
    (
        {
            all: [$all:tt], required: $required:tt, none: $none:tt, implied: [all $options:tt], $($marks:tt)*
        } $($rest:tt)*
    ) => {
        $crate::__constructors! { @replaced $options [Value] $($rest)* }
        $crate::__constructors! { { all: [$all], required: $required, none: $none, implied: [], $($marks)* } $($rest)* }
    };
    (
        {
            all: $all:tt, required: [$required:tt], none: $none:tt, implied: [required $options:tt], $($marks:tt)*
        } $($rest:tt)*
    ) => {
        $crate::__constructors! { @replaced $options [Data] $($rest)* }
        $crate::__constructors! { { all: $all, required: [$required], none: $none, implied: [], $($marks)* } $($rest)* }
    };
    (
        {
            all: [$($all:tt)?], required: [$($required:tt)?], none: [$($none:tt)?],
            implied: [$($kind:ident $implied:tt)?], $($marks:tt)*
        }
        place: $place:tt, of: $of:tt, columns: $columns:tt
    ) => {
        $crate::__constructors! {
            @next { $place $of $columns { $($marks)* } } taken: []
            $(all [AllArgsConstructor] $all)? $(required [RequiredArgsConstructor] $required)?
            $(none [NoArgsConstructor] $none)? $($kind [] $implied)?
        }
    };

    (@replaced ($(pub $(($($scope:tt)*))?,)? name = $function:ident) $bundle:tt place: $place:tt, $($rest:tt)*) => {
        $crate::__ignored! {
            [$place $bundle] "beside a constructor of the same kind", static_constructor: [$function]
        }
    };
    (@replaced $($unnamed:tt)*) => {};

    (@next $job:tt taken: $taken:tt) => {};
    (@next { $place:tt $($job:tt)* } taken: $taken:tt none $annotation:tt $options:tt $($later:tt)*) => {
        $crate::__no_args_options! {
            then: [__constructors @read { $place $($job)* } $taken [$($later)*] none $annotation],
            at: [$place $annotation], $options
        }
    };
    (@next { $place:tt $($job:tt)* } taken: $taken:tt $kind:ident $annotation:tt $options:tt $($later:tt)*) => {
        $crate::__constructor_options! {
            then: [__constructors @read { $place $($job)* } $taken [$($later)*] $kind $annotation],
            at: [$place $annotation], $options
        }
    };

    (
        @read { $place:tt $($job:tt)* } $taken:tt [$($later:tt)*] $kind:ident $annotation:tt vis: $vis:tt, off: [none],
        $($option:ident: $cell:tt,)*
    ) => {
        $crate::__ignored! { [$place $annotation] "with `none`", $($option: $cell),* }
        $crate::__constructors! { @next { $place $($job)* } taken: $taken $($later)* }
    };
    (@read $job:tt $taken:tt [$($later:tt)*] none $annotation:tt vis: $vis:tt, off: [], name: [], $($rest:tt)*) => {
        $crate::__no_args! { $job vis: $vis, name: [], $($rest)* }
        $crate::__constructors! { @next $job taken: $taken $($later)* }
    };
    (
        @read $job:tt $taken:tt $later:tt $kind:ident $annotation:tt vis: $vis:tt, off: [], name: [$($name:ident)?],
        $($rest:tt)*
    ) => {
        $crate::__constructors! { @named $job $taken $later $kind $annotation [$($name)? new] $vis { $($rest)* } }
    };
    (
        @named $job:tt [$($taken:tt)*] [$($later:tt)*] $kind:ident $annotation:tt [$name:ident $($else:tt)*]
        $vis:tt { $($rest:tt)* }
    ) => {
        $crate::__among! {
            $name [$($taken)*]
            yes: { $crate::__constructors! { @clash $job $annotation $name } },
            no: { $crate::__constructor! { $kind $job vis: $vis, name: [$name], $($rest)* } }
        }
        $crate::__constructors! { @next $job taken: [$($taken)* $name] $($later)* }
    };
    (@clash $job:tt [] $name:ident) => {};
    (@clash { $place:tt $($job:tt)* } $annotation:tt $name:ident) => {
        $crate::__error! {
            $place "two constructors are called " ($name) "; give " $annotation " another `name = ..`"
        }
    };
}

/// Takes a kind of constructor and its options; gives the function.
#[doc(hidden)]
#[macro_export]
macro_rules! __constructor {
    (none $($job:tt)*) => { $crate::__no_args! { $($job)* } };
    (
        all {
            $place:tt $of:tt
            { fields: [$($field:tt)*], inputs: [$($input:tt)*], inits: [$($init:tt)*], hidden: [$($hidden:tt)*] }
            { default: [$($default:tt)*], singular: $singular:tt }
        }
        vis: $vis:tt, name: [$name:ident], on_constructor: $attrs:tt, on_param: $on_param:tt,
    ) => {
        $crate::__partition! {
            then: [__constructor @bound $of { $vis $name $attrs " Makes a value from all its fields." }],
            $($hidden { $field $input $init $on_param $default };)*
        }
    };
    (
        required {
            $place:tt $of:tt
            {
                fields: [$($field:tt)*], inputs: [$($input:tt)*], inits: [$([$($init:expr)?])*],
                hidden: [$([$($hidden:tt)*])*]
            }
            { default: [$([$($default:tt)?])*], singular: [$([$($singular:tt)?])*] }
        }
        vis: $vis:tt, name: [$name:ident], on_constructor: $attrs:tt, on_param: $on_param:tt,
    ) => {
        $crate::__partition! {
            then: [
                __constructor @bound $of { $vis $name $attrs " Makes a value from the fields that have no default." }
            ],
            $([$($init)? $($hidden)* $($default)? $($singular)?] {
                $field $input [$($init)?] $on_param [$($default)?]
            };)*
        }
    };

    (
        @bound { vis: $vis:tt, this: $this:tt, guard: $guard:tt } $options:tt unmarked: $given:tt,
        marked: [$({
            { $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt }
            $input:tt [$($init:expr)?] $on_param:tt $default:tt
        })*],
    ) => {
        $crate::__default_bounds! {
            then: [
                __constructor @lint $vis $this $guard $options $given
                [$({ $name $member $ty [$($cfg)*] $default } [$($init)?])*]
            ],
            $this $([$($cfg)* $($init)?] $ty;)*
        }
    };
    (
        @lint $vis:tt $this:tt $guard:tt { $given:tt $function:ident $on_constructor:tt $doc:literal } $params:tt
        $others:tt $($rest:tt)*
    ) => {
        $crate::__allow_many! {
            then: [
                __constructor @const $guard $on_constructor $params $others
                { $vis $this $guard { $given $function $on_constructor } $params $others $($rest)* }
            ],
            $params [#[doc = $doc]]
        }
    };
    // It is `const` if it only moves its arguments and literals, and has no attribute that might rewrite it.
    (
        @const [] [$(($(#[$(doc)? $(must_use)? $(deprecated)? $(allow)? $(= $text:tt)? $(($($list:tt)*))?] $(,)?)*))?]
        [$({ $record:tt { $input:tt [$([::core::option::Option::Some])?] } $($more:tt)* })*]
        [$({ $name:tt $member:tt $ty:tt $cfg:tt [$(())?] } [$init:literal])*] { $($job:tt)* } $($attrs:tt)*
    ) => {
        $crate::__constructor! { @emit [const] $($job)* $($attrs)* }
    };
    (@const $guard:tt $on_constructor:tt $params:tt $others:tt { $($job:tt)* } $($attrs:tt)*) => {
        $crate::__constructor! { @emit [] $($job)* $($attrs)* }
    };
    (
        @emit [$($const:tt)?] $vis:tt $this:tt $guard:tt { [$($given:tt)?] $function:ident $on_constructor:tt }
        [$({
            { $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt }
            { $input:tt $via:tt } $unused:tt [$(($($on_param:tt)*))?] $default:tt
        })*]
        [$({ $other_name:tt $other:tt $other_ty:tt $other_cfg:tt $reads:tt } $init:tt)*]
        bounds: [$($bound:tt)*], attrs: $function_attrs:tt,
    ) => {
        $crate::__impl! {
            $this {
                $crate::__methods! {
                    [$($given)? $vis] $function_attrs $on_constructor [
                        $($const)? fn $function($($($cfg)* $($($on_param)*)? $name: $input),*)
                            -> $crate::__guarded!(type $guard Self)
                        where $($bound)*
                        {
                            $crate::__guarded!(value $guard $crate::__read_fields! {
                                then: [__struct_value Self], before: {},
                                [
                                    $({ [] [] $name $member $ty [$($cfg)*] () ($crate::__convert!($via $name)) })*
                                    $({
                                        $reads $init $other_name $other $other_ty $other_cfg
                                        (::core::option::Option::None) ($crate::__initial!($init))
                                    })*
                                ]
                            })
                        }
                    ]
                }
            }
        }
    };
}

/// Takes an input's `via` and the argument; gives the field's value.
#[doc(hidden)]
#[macro_export]
macro_rules! __convert {
    ([] $value:expr) => { $value };
    ([[$($via:tt)*] $($later:tt)*] $value:expr) => { $crate::__convert!([$($later)*] $($via)*($value)) };
}
