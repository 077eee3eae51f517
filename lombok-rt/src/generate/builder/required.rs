//! Makes sure that a builder's required fields are set.

/// Takes a builder's state, `this`, its host, where its slots are held, and `{ cell value }` for each required field.
/// Gives the items that the check needs, and continues with
///
/// - `flags`, the bounds under which a checked builder can finish;
/// - `check: { .. }`, the statement by which a run-time builder returns early with an error.
#[doc(hidden)]
#[macro_export]
macro_rules! __required {
    (state: [], required: [], this: $t:tt, host: $h:tt, holder: $holder:tt, then: [$next:ident $($state:tt)*]) => {
        $crate::$next! { $($state)* flags: [], check: {}, }
    };
    // At run time, one test of all the slots is far cheaper to check than an early return for each, and
    // one string of names than a string for each. A field that a `cfg` removes keeps its place in both lists.
    // With `@NonNull` a slot is asked through `as_ref`, which hides that it is for an `Option`.
    (
        state: [],
        required: [$({
            [required] {
                $name:tt $member:tt $ty:tt [$(#[cfg $predicate:tt] $(#[cfg $also:tt])*)?] $default:tt
                [$(Required $($non_null:lifetime)?)? Filled]
            }
        })+],
        this: $this:tt, host: $host:tt, holder: ($holder:expr), then: [$next:ident $($state:tt)*]
    ) => {
        use $crate::__private::slot::{Needed as _, Spared as _};

        $crate::$next! {
            $($state)* flags: [],
            check: {
                if let ::core::option::Option::Some(__error) = $crate::__private::slot::missing(
                    [$(
                        $(#[cfg(not(all(all $predicate $(, all $also)*)))] false, #[cfg $predicate] $(#[cfg $also])*)?
                        (&mut $holder.$name $(.as_ref() $($non_null)?)?).__lacks(),
                    )+],
                    ::core::stringify!($($name).+),
                ) {
                    return ::core::result::Result::Err(::core::convert::From::from(__error));
                }
            },
        }
    };

    // A bound cannot have a `cfg`, so there it is made of types that depend on one.
    (
        state: [{ trait: $trait:ident, $($state:tt)* }],
        required: [$({
            [$get:tt $set:tt [$row:tt, $column:tt]]
            { $name:tt $member:tt $ty:tt [$(# $($cfg:tt)+)?] $default:tt [$need:ident $($else:tt)?] }
        })*],
        this: $this:tt, host: $host:tt, holder: $holder:tt, then: $then:tt
    ) => {
        $crate::__required! { @conditional $this [$($([# $($cfg)+] $name $ty [$row, $column])?)*] }

        /// A type for each required field, by which an error can name it.
        #[allow(non_camel_case_types)]
        mod __field {
            $($(# $($cfg)+)? pub enum $name {})*
        }

        $crate::__required! {
            @flags $trait $then
            $([
                $need $get
                $(
                    [$($cfg)+] (<$host as __Conditional<$row, $column>>::Value)
                    (<$host as __Conditional<$row, $column>>::Name)
                )?
                [] $ty (__field::$name)
            ])*
        }
    };
    (
        @flags $trait:ident [$next:ident $($state:tt)*]
        $([$need:ident [$($get:tt)*] $cfg:tt $ty:tt $marker:tt $($else:tt)*])*
    ) => {
        $crate::$next! {
            $($state)*
            flags: [
                __S: $crate::__private::state::$trait, $($ty: $crate::__private::builder::$need<$($get)*, $marker>,)*
            ],
            check: {},
        }
    };

    (@conditional $this:tt []) => {};
    (@conditional $this:tt [$([$(#[cfg $predicate:tt])+] $name:tt $ty:tt [$row:tt, $column:tt])+]) => {
        // The type and name of each field. Being private, the trait can hold a private type.
        trait __Conditional<const __ROW: ::core::primitive::u8, const __COLUMN: ::core::primitive::u8> {
            type Value;
            type Name;
        }
        $(
            $crate::__impl! {
                $this, attrs: [$(#[cfg $predicate])+], trait: [__Conditional<$row, $column>], bounds: [],
                { type Value = $ty; type Name = __field::$name; }
            }
            $crate::__impl! {
                $this, attrs: [#[cfg(not(all($(all $predicate),+)))]], trait: [__Conditional<$row, $column>],
                bounds: [], { type Value = (); type Name = (); }
            }
        )+
    };
}
