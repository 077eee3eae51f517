//! `@Builder.Default`, and the values of the fields that were left out.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Builder.Default` on a type.
    __type_default_options {
        functions: { from },
    }
}

options! {
    $
    /// Reads the options of `@Builder.Default` on a field.
    __default_options {
        lists: { reads },
    }
}

/// Takes the cell of `@Builder.Default` on a type; gives `from: [expression],` or `from: [],`.
#[doc(hidden)]
#[macro_export]
macro_rules! __default_source {
    (then: $then:tt, place: $place:tt, [$(($($option:tt)*))?]) => {
        $crate::__type_default_options! {
            then: [__default_source @read $then], at: [$place [Builder Default]], ($($($option)*)?)
        }
    };
    (@read [$next:ident $($state:tt)*] from: [$([$form:ident $($from:tt)+])?],) => {
        $crate::$next! { $($state)* from: [$($($from)+)?], }
    };
}

/// Takes a place and the options of `@Builder.Default` on a field; reports what is wrong with them.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_default {
    ($place:tt ($(reads($($read:tt),* $(,)?) $(,)?)?)) => {};
    ($place:tt (reads $list:tt $(,)?)) => {
        $crate::__error! { $place [Builder Default] " wants the names of fields, as in `reads(start, step)`" }
    };
    ($place:tt $options:tt) => {
        $crate::__default_options! { then: [__discard], at: [$place [Builder Default]], $options }
    };
}

/// Takes `{ [default options] name [initialiser] place }` for each field; reports each `reads` that cannot be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_reads {
    ($({ [$(())?] $($field:tt)* })*) => {};
    ($({ [$(($(reads($($read:tt),* $(,)?) $(,)?)?))?] $name:tt $init:tt $place:tt })*) => {
        $crate::__check_reads! { @define ($) [$($name)*] $($($($([$read $name $init $place])*)?)?)* }
    };
    (@define ($d:tt) [$($field:tt)*] $([$read:tt $name:tt $init:tt $place:tt])*) => {
        const _: () = {
            // The arms are in the order of the fields, so the earlier of the two decides.
            macro_rules! __if_not_earlier {
                $(
                    ($d read:tt $field { $d($d error:tt)* }) => { $d($d error)* };
                    ($field $d reader:tt $d error:tt) => {};
                )*
            }
            $(
                __if_not_earlier! {
                    $read $name {
                        $crate::__error! { at $read, $place "`reads` takes earlier fields, and " ($read) " is not one" }
                    }
                }
                $crate::__if_empty! {
                    [$init] { $crate::__error! { $place "`reads` has no effect without an initialiser" } }
                }
            )*
        };
    };
    ($($malformed:tt)*) => {};
}

/// Takes `this`, the type's `from`, the host, where the slots are held, `{ cell origin value }` for each field, and
/// what `__required` gives. Continues with that, with the `bounds` that the defaults need, and with what
/// `__read_fields` gives.
#[doc(hidden)]
#[macro_export]
macro_rules! __defaults {
    (
        then: [$($then:tt)*], this: $this:tt, from: [$($from:expr)?], host: $host:tt, holder: ($holder:expr),
        values: [$({
            [$($cell:tt)*] [$($origin:tt)*] { $name:tt $member:tt $ty:tt [$($cfg:tt)*] $default:tt $need:tt }
        })*],
        $($checks:tt)*
    ) => {
        $crate::__default_bounds! {
            then: [
                __read_fields then: [$($then)* $($checks)*], before: { $(let __base: Self = $from;)? },
                [$({
                    $default [$($origin)*] $name $member $ty [$($cfg)*] ($holder.$name)
                    ($crate::__slot_value!(
                        [$($cell)*] [$($origin)*] { $need $name $ty [$($cfg)*] $host __base } $holder.$name
                    ))
                })*]
            ],
            $this $([$($cfg)* $($origin)* $($cell)*] $ty;)*
        }
    };
}

/// Takes a field's cell and origin, `{ need name (type) [cfg] host base }`, and its slot; gives its value.
#[doc(hidden)]
#[macro_export]
macro_rules! __slot_value {
    ([] [] $field:tt $slot:expr) => { $slot.unwrap_or_default() };
    ([] [from $member:tt] { $need:tt $name:tt $ty:tt $cfg:tt $host:tt $base:ident } $slot:expr) => {
        match $slot {
            ::core::option::Option::Some(__value) => __value,
            ::core::option::Option::None => $crate::__take!(Self, $base.$member),
        }
    };
    ([] [$literal:literal] $field:tt $slot:expr) => { $slot.unwrap_or($literal) };
    ([] [$init:expr] $field:tt $slot:expr) => { $slot.unwrap_or_else(|| $init) };

    // It is required, and `__required` has seen to it that it is there.
    ([required] $origin:tt $field:tt $slot:expr) => { $slot.unwrap() };
    (
        [[$($get:tt)*] $($cell:tt)*] $origin:tt { [$need:ident $($else:tt)?] $name:tt $ty:tt [] $($more:tt)* }
        $slot:expr
    ) => {
        <$ty as $crate::__private::builder::$need<$($get)*, (__field::$name)>>::VALUE($slot)
    };
    (
        [[$($get:tt)*] $set:tt [$row:tt, $column:tt]] $origin:tt
        { [$need:ident $($else:tt)?] $name:tt $ty:tt $cfg:tt $host:tt $base:ident } $slot:expr
    ) => {
        <(<$host as __Conditional<$row, $column>>::Value) as $crate::__private::builder::$need<
            $($get)*, (<$host as __Conditional<$row, $column>>::Name)
        >>::VALUE($slot)
    };
}

/// Takes statements, and `{ [default options] [initialiser] name member (type) [cfg] (slot) (value) }` for each field.
/// Passes on what follows them, and gives `before: { statements }, values: [{ [cfg] member (value) }..],`.
///
/// A field that `reads` others has its `slot`, or else its initialiser, which sees only the names that it lists.
#[doc(hidden)]
#[macro_export]
macro_rules! __read_fields {
    (
        then: [$next:ident $($state:tt)*], before: $before:tt,
        [$({ [$(())?] $init:tt $name:tt $member:tt $ty:tt $cfg:tt $slot:tt $value:tt })*] $($found:tt)*
    ) => {
        $crate::$next! { $($state)* $($found)* before: $before, values: [$({ $cfg $member $value })*], }
    };
    (
        then: [$($then:tt)*], before: $before:tt,
        [$({ $default:tt $init:tt $name:tt $member:tt $ty:tt $cfg:tt $($ways:tt)* })*] $($found:tt)*
    ) => {
        $crate::__read_fields! {
            @stage [$($then)* $($found)*] $before [$({ $name $member $ty $cfg } { $default $init $($ways)* })*]
        }
    };

    // The values wait in a struct, so that no name is in scope that was not asked for.
    (
        @stage [$next:ident $($state:tt)*] { $($before:tt)* }
        [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] } $ways:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            before: {
                $($before)*
                let mut __fields = {
                    #[allow(non_camel_case_types)]
                    struct __Fields<$($($cfg)* $name),*> { $($($cfg)* $name: ::core::option::Option<$name>,)* }
                    __Fields { $($($cfg)* $name: $crate::__read_fields!(@first $ty $ways),)* }
                };
                $($crate::__read_fields! { @fill __fields $name [$($cfg)*] $ways })*
            },
            values: [$({ [$($cfg)*] $member (__fields.$name.unwrap()) })*],
        }
    };
    (@first $ty:tt { [(reads($($read:ident),* $(,)?) $(,)?)] [$init:expr] ($slot:expr) $value:tt }) => { $slot };
    (@first $ty:tt { $default:tt $init:tt $slot:tt ($value:expr) }) => { ::core::option::Option::<$ty>::Some($value) };
    (
        @fill $fields:ident $name:tt [$($cfg:tt)*]
        { [(reads($($read:ident),* $(,)?) $(,)?)] [$init:expr] $($ways:tt)* }
    ) => {
        $($cfg)*
        if $fields.$name.is_none() {
            $(let $read = $fields.$read.unwrap();)*
            $fields.$name = ::core::option::Option::Some($init);
            $($fields.$read = ::core::option::Option::Some($read);)*
        }
    };
    (@fill $($given:tt)*) => {};
}

/// Takes a struct's path, and what `__read_fields` gives; gives the struct.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_value {
    ($path:tt before: {}, values: [$({ [$($cfg:tt)*] $member:tt ($value:expr) })*],) => {
        $path { $($($cfg)* $member: $value,)* }
    };
    ($path:tt before: { $($before:tt)* }, values: $values:tt,) => {{
        $($before)*
        $crate::__struct_value! { $path before: {}, values: $values, }
    }};
}

/// Takes the type's `from` and a member; gives that field of it.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_of {
    ($from:expr, $member:tt) => {{
        let __base: Self = $from;
        $crate::__take!(Self, __base.$member)
    }};
}

/// Takes serde's columns and the type's `from`; gives the columns with every field optional, and with an initialiser
/// from there for each that has none and is not hidden.
#[doc(hidden)]
#[macro_export]
macro_rules! __defaults_on_fields {
    (
        $then:tt
        {
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*], inits: [$([$($init:tt)?])*],
            default: [$([$($default:tt)?])*], singular: $singular:tt, exclude: $exclude:tt,
            hidden: [$([$($hidden:tt $($is_hidden:lifetime)?)*])*], $($more:tt)*
        }
        from: $from:tt,
    ) => {
        $crate::__defaults_on_fields! {
            @choose $then [$({ $name $member $ty $cfg $attrs })*]
            [$([$([$init])? $([] $($is_hidden)?)* (from $member $from)] [$($default)? ()])*]
            { singular: $singular, exclude: $exclude, hidden: [$([$($hidden)*])*], $($more)* }
        }
    };
    (@choose $then:tt $fields:tt [$([$init:tt $($a:tt)*] [$default:tt $($b:tt)*])*] $more:tt) => {
        $crate::__defaults_on_fields! { @give $then $fields [$($init;)*] [$([$default])*] $more }
    };
    (
        @give [$next:ident $($state:tt)*] $fields:tt [$($([$($init:tt)?])? $((from $member:tt [$($from:expr)?]))?;)*]
        $default:tt { $($more:tt)* }
    ) => {
        $crate::$next! {
            $($state)*
            columns: {
                fields: $fields,
                inits: [$([$($($init)?)? $($({ $crate::__field_of!($from, $member) })?)?])*],
                default: $default, $($more)*
            }
        }
    };
}
