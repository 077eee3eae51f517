//! Makes sure that a builder's required fields are set.

/// Takes a builder's state, `this`, its host, where its slots are held, and `cell value origin value;` for each field.
/// Gives the items that the check needs, and continues with
///
/// - `flags`, the bounds under which a checked builder can finish;
/// - `check: { .. }`, the statement by which a run-time builder returns early with an error;
/// - `rows`, for `__defaults`, in which a required field's origin is `(given value)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __required {
    // At run time, one test of all the slots is far cheaper to check than an early return for each, and
    // one string of names than a string for each.
    (
        then: $then:tt, state: [], this: $this:tt, host: $host:tt, holder: ($holder:expr), values: [$(
            $([] $optional:tt $origin:tt $kept:tt)?
            $([required] { $name:tt $member:tt $ty:tt $cfg:tt $default:tt $non_null:tt } $unused:tt $value:tt)?;
        )*],
    ) => {
        $crate::__required! {
            @check $then ($holder) [$($({ $name $cfg $non_null })?)*]
            [$($($origin $kept)? $((given $holder.$name.unwrap()) $value)?;)*]
        }
    };
    (@check [$next:ident $($state:tt)*] $holder:tt [] $rows:tt) => {
        $crate::$next! { $($state)* flags: [], check: {}, rows: $rows, }
    };
    // A field that a `cfg` removes keeps its place in both lists.
    // With `@NonNull` a slot is asked through `as_ref`, which hides that it is for an `Option`.
    (
        @check [$next:ident $($state:tt)*] ($holder:expr)
        [$({ $name:tt [$($(#[cfg $predicate:tt])+)?] [$(() $($non_null:lifetime)?)?] })+] $rows:tt
    ) => {
        use $crate::__private::slot::{Needed as _, Spared as _};

        $crate::$next! {
            $($state)* flags: [],
            check: {
                if let ::core::option::Option::Some(__error) = $crate::__private::slot::missing(
                    [$(
                        $(#[cfg(not(all($(all $predicate),+)))] false, $(#[cfg $predicate])+)?
                        (&mut $holder.$name $(.as_ref() $($non_null)?)?).__lacks(),
                    )+],
                    ::core::stringify!($($name).+),
                ) {
                    return ::core::result::Result::Err(::core::convert::From::from(__error));
                }
            },
            rows: $rows,
        }
    };

    // Of the candidates for a trait and for a pair of types, the first wins.
    // A bound cannot have a `cfg`, so there it is made of types that depend on one.
    (
        then: $then:tt, state: [{ trait: $trait:ident, $($state:tt)* }], this: $this:tt, host: $host:tt,
        holder: $holder:tt,
        values: [$(
            $([] $optional:tt $origin:tt $kept:tt)?
            $(
                [[$($get:tt)*] $set:tt [$row:tt, $column:tt]]
                { $name:tt $member:tt $ty:tt [$($($cfg:tt)+)?] $default:tt [$($non_null:tt)?] } $unused:tt $value:tt
            )?;
        )*],
    ) => {
        $crate::__required! { @conditional $this [$($($([$($cfg)+] $name $ty [$row, $column])?)?)*] }
        $crate::__required! {
            @checked $trait $then $holder
            $(
                $([$origin $kept])?
                $(
                    { $name $ty [$($($cfg)+)?] [$($get)*] [$(Required $non_null)? Filled] $value }
                    [
                        $(
                            [$($cfg)+] (<$host as __Conditional<$row, $column>>::Value)
                            (<$host as __Conditional<$row, $column>>::Name)
                        )?
                        [] $ty (__field::$name)
                    ]
                )?;
            )*
        }
    };
    (
        @checked $trait:ident [$next:ident $($state:tt)*] ($holder:expr)
        $(
            $([$origin:tt $kept:tt])?
            $(
                { $name:tt $ty:tt [$($cfg:tt)*] [$($get:tt)*] [$need:ident $($else:tt)*] $value:tt }
                [$when:tt $bounded:tt $marker:tt $($other:tt)*]
            )?;
        )*
    ) => {
        /// A type for each required field, by which an error can name it.
        #[allow(non_camel_case_types)]
        mod __field {
            $($($($cfg)* pub enum $name {})?)*
        }

        $crate::$next! {
            $($state)*
            flags: [
                __S: $crate::__private::state::$trait,
                $($($bounded: $crate::__private::builder::$need<$($get)*, $marker>,)?)*
            ],
            check: {},
            rows: [$(
                $($origin $kept)?
                $(
                    (given <$bounded as $crate::__private::builder::$need<$($get)*, $marker>>::VALUE($holder.$name))
                    $value
                )?;
            )*],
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
