//! `Default`: `@NoArgsConstructor`, and the derive where it would ignore an initialiser.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@NoArgsConstructor`.
    __no_args_options {
        visibility: vis,
        words: { off: none },
        values: { name: ident },
        lists: { on_constructor, bound },
    }
}

/// Takes the options of `@NoArgsConstructor`; gives `impl Default`, and the function if it is named.
/// `Default` cannot fail, so a type with `@Validate` gets only the function.
#[doc(hidden)]
#[macro_export]
macro_rules! __no_args {
    (
        { $place:tt { vis: $vis:tt, this: $this:tt, guard: [$error:ty] } $($job:tt)* }
        vis: $given:tt, name: [], $($rest:tt)*
    ) => {
        $crate::__error! {
            at [NoArgsConstructor], $place
            "`Default` cannot return the error of `@Validate`; write `@NoArgsConstructor(name = ..)`"
        }
    };
    ({ $place:tt $($job:tt)* } vis: [$given:tt], name: [], $($rest:tt)*) => {
        $crate::__error! { $place "`Default` has no visibility of its own; give " [NoArgsConstructor] " a `name = ..`" }
    };
    (
        {
            $place:tt { vis: $vis:tt, this: $this:tt, guard: [] }
            {
                fields: [$({ $field:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*],
                inputs: $inputs:tt, inits: [$($init:tt)*], hidden: $hidden:tt
            }
            { default: [$($default:tt)*], singular: $singular:tt }
        }
        vis: [$($given:tt)?], name: $name:tt, on_constructor: $on_constructor:tt, bound: $bound:tt,
    ) => {
        $crate::__no_args! {
            @default $this $this $bound [$([$($cfg)*] $init $ty;)*] {
                $crate::__no_args! {
                    @attrs $name $on_constructor
                    [fn default() -> Self {
                        $crate::__default_value!($($default $init $field $member $ty [$($cfg)*])*)
                    }]
                }
            }
        }
        $crate::__no_args! {
            @named $name [$($init)*] { vis: $vis, this: $this, guard: [] } [$($given)?] $on_constructor
            [$({ { $field $member $ty [$($cfg)*] $attrs } [] $init [] $default })*]
        }
    };
    (
        {
            $place:tt $of:tt
            { fields: [$($field:tt)*], inputs: $inputs:tt, inits: [$($init:tt)*], hidden: $hidden:tt }
            { default: [$($default:tt)*], singular: $singular:tt }
        }
        vis: $given:tt, name: [$name:ident], on_constructor: $on_constructor:tt, bound: $bound:tt,
    ) => {
        $crate::__ignored! {
            [$place [NoArgsConstructor]] "beside `@Validate`, where there is no `Default`", bound: $bound
        }
        $crate::__constructor! {
            @bound $of { $given $name $on_constructor " Makes a value from the defaults of its fields." }
            unmarked: [], marked: [$({ $field [] $init [] $default })*],
        }
    };

    // Where a parameter has a bound, a field may be of its associated type. So each that needs `Default` asks for it.
    (
        @default $this:tt
        { ty: $ty:tt, generics: { lifetimes: $l:tt, params: [$($free:ident,)*], $($g:tt)* }, where: [], $($t:tt)* }
        [] $fields:tt $body:tt
    ) => {
        $crate::__derive! { $this ::core::default::Default, bound: [], $body }
    };
    (@default $this:tt $same:tt [] [$([$($cfg:tt)*] [$($init:tt)?] $ty:tt;)*] $body:tt) => {
        $crate::__default_bounds! { then: [__no_args @bounded $this $body], $this $([$($cfg)* $($init)?] $ty;)* }
    };
    (@default $this:tt $same:tt $bound:tt $fields:tt $body:tt) => {
        $crate::__derive! { $this ::core::default::Default, bound: $bound, $body }
    };
    (
        @bounded { ty: $ty:tt, generics: $generics:tt, where: [$($where:tt)*], lints: $lints:tt } $body:tt
        bounds: [$($bound:tt)*],
    ) => {
        $crate::__derive! {
            { ty: $ty, generics: $generics, where: [$($bound)* $($where)*], lints: $lints }
            ::core::default::Default, bound: [], $body
        }
    };

    (@attrs [] [($(# $attr:tt $(,)?)*)] [$($function:tt)*]) => { $(# $attr)* $($function)* };
    (@attrs $name:tt $attrs:tt [$($function:tt)*]) => { #[inline] $($function)* };
    (@named [] $($rest:tt)*) => {};
    // Made of literals, it can be `const`.
    (@named [$name:ident] [$([$init:literal])*] $of:tt $given:tt $on_constructor:tt $rows:tt) => {
        $crate::__constructor! {
            @bound $of { $given $name $on_constructor " Makes a value from the defaults of its fields." }
            unmarked: [], marked: $rows,
        }
    };
    (
        @named [$name:ident] $inits:tt { vis: $vis:tt, this: $this:tt, guard: [] } [$($given:tt)?] $on_constructor:tt
        $rows:tt
    ) => {
        $crate::__impl! {
            $this {
                $crate::__methods! {
                    [$($given)? $vis] [#[doc = " Makes a value from the defaults of its fields."]] $on_constructor [
                        fn $name() -> Self where Self: ::core::default::Default {
                            <Self as ::core::default::Default>::default()
                        }
                    ]
                }
            }
        }
    };
}

/// Takes the `Default` that is `derived`, `@NoArgsConstructor` and the fields; gives the `impl`, unless that
/// annotation does, or `@StandardException`.
#[doc(hidden)]
#[macro_export]
macro_rules! __derived_default {
    (derived: { bounded: $bounded:tt }, $($rest:tt)*) => {};
    (derived: $derived:tt, exception: [$exception:tt], $($rest:tt)*) => {};
    (derived: $derived:tt, exception: [], no_args: [$options:tt], guard: [], $($rest:tt)*) => {
        $crate::__no_args_options! { then: [__derived_default @unless $derived { $($rest)* }], at: [[] []], $options }
    };
    (
        derived: { bounded: $bounded:tt $(Default $when:tt)+ }, exception: [],
        no_args: $no_args:tt, guard: $guard:tt, this: $this:tt,
        fields: [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*], inits: [$($init:tt)*],
        default: [$($default:tt)*]
    ) => {
        $crate::__derived_default! {
            @emit $this $bounded [$($when)+] {
                #[inline]
                fn default() -> Self { $crate::__default_value!($($default $init $name $member $ty [$($cfg)*])*) }
            }
        }
    };
    (@unless $derived:tt { $($rest:tt)* } vis: $vis:tt, off: [none], $($options:tt)*) => {
        $crate::__derived_default! { derived: $derived, exception: [], no_args: [], guard: [], $($rest)* }
    };
    (@unless $($given:tt)*) => {};
    (@emit $this:tt $bounded:tt [$($when:tt)+] $body:tt) => {
        $($crate::__in_place_of_derive! { $this $bounded $when ::core::default::Default, $body })+
    };
}

/// Takes `[default options] [initialiser] name member (type) [cfg]` for each field; gives `Self`, made of defaults.
#[doc(hidden)]
#[macro_export]
macro_rules! __default_value {
    ($($default:tt $init:tt $name:tt $member:tt $ty:tt $cfg:tt)*) => {
        $crate::__read_fields! {
            then: [__struct_value Self], before: {},
            [$({ $default $init $name $member $ty $cfg (::core::option::Option::None) ($crate::__initial!($init)) })*]
        }
    };
}
