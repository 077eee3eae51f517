//! Takes the values out of a builder.

/// Takes a builder's rows; gives the items that finishing needs, and continues with
///
/// - the `receiver` of the method that finishes;
/// - the `bounds` under which it can finish;
/// - `check: { .. }`, the statements by which a dynamic builder returns early with an error;
/// - `values: [{ cfg member name value }..]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_finish {
    // The optional fields come first, and leave `defaults` and `bounds`.
    (
        optional: [$(
            {
                $name:tt $member:tt $input:tt [$($cfg:tt)*] $attrs:tt
                ($via:tt $kind:tt $rename:tt $non_null:tt $outer:tt [$($init:expr)?] $place:tt)
            }
            [$index:tt]
        )+],
        required: $required:tt, state: $state:tt, this: $this:tt, host: $host:tt,
        self: { $self:ident ($holder:expr) }, then: $then:tt,
    ) => {
        $($crate::__builder_initial! { @define $this [$($cfg)*] [$host $outer $index [$($init)?]] })+
        $crate::__default_bounds! {
            then: [
                __builder_finish optional: [], required: $required, state: $state, this: $this, host: $host,
                self: { $self ($holder) }, then: $then,
                defaults: [$({
                    [$($cfg)*] $member $name
                    [$crate::__builder_initial!([$host $outer $index [$($init)?]] $holder.$name)]
                })+],
            ],
            $this $([$($cfg)* $($init)?] $outer;)+
        }
    };
    (
        optional: [], required: [], state: [], this: $this:tt, host: $host:tt, self: { $self:ident $holder:tt },
        then: [$next:ident $($state:tt)*], $(defaults: [$($default:tt)*], bounds: [$($bound:tt)*],)?
    ) => {
        $crate::$next! {
            $($state)* receiver: [$self], bounds: [$($($bound)*)?], check: {}, values: [$($($default)*)?],
        }
    };

    // Dynamic. One test of all the slots is far cheaper to check than an early return for each, and
    // one string of names than a string for each. A field that a `cfg` removes keeps its place in both.
    // With `@NonNull` a slot is asked through `as_ref`, which hides that it is for an `Option`.
    (
        optional: [],
        required: [$({
            $name:tt $member:tt $input:tt [$($(#[cfg $predicate:tt])+)?] $attrs:tt
            $(($via:tt $kind:tt $rename:tt [$(() $($non_null:lifetime)?)?] $($more:tt)*))?
        })+],
        state: [], this: $this:tt, host: $host:tt, self: { $self:ident $holder:tt }, then: [$next:ident $($state:tt)*],
        $(defaults: [$($default:tt)*], bounds: [$($bound:tt)*],)?
    ) => {
        use $crate::__private::slot::{Needed as _, Spared as _};

        $crate::$next! {
            $($state)* receiver: [mut $self], bounds: [$($($bound)*)?],
            check: {
                if let ::core::option::Option::Some(__error) = $crate::__private::slot::missing(
                    [$(
                        $(#[cfg(not(all($(all $predicate),+)))] false, $(#[cfg $predicate])+)?
                        (&mut $self.$name $($(.as_ref() $($non_null)?)?)?).__lacks(),
                    )+],
                    ::core::stringify!($($name).+),
                ) {
                    return ::core::result::Result::Err(::core::convert::From::from(__error));
                }
            },
            values: [$({ [$($(#[cfg $predicate])+)?] $member $name [$self.$name.unwrap()] })+ $($($default)*)?],
        }
    };

    // Checked. Of the candidates for a trait and for a type, the first wins.
    (
        optional: [],
        required: [$(
            {
                $name:tt $member:tt $input:tt [] $attrs:tt
                $(($via:tt $kind:tt $rename:tt [$($non_null:tt)?] $outer:tt $($more:tt)*))?
            }
            [$get:tt $set:tt]
        )*],
        state: $state:tt, this: $this:tt, host: $host:tt, $($job:tt)*
    ) => {
        $crate::__builder_finish! {
            @checked [$(
                [] $member $name [$($(Required $non_null)?)? Filled] $get [$([$outer])? [$input]] [__field::$name]
            )*]
            $($job)*
        }
    };
    // A bound cannot have a `cfg`, so it is made of types that depend on one.
    (optional: [], required: [$($row:tt $cell:tt)*], state: $state:tt, $($job:tt)*) => {
        $crate::__number! {
            then: [__builder_finish @conditional [$($row $cell)*] { $($job)* }], place: [], indices: [$($cell)*]
        }
    };
    (
        @conditional
        [$(
            {
                $name:tt $member:tt $input:tt [$(#[cfg($($predicate:tt)*)])*] $attrs:tt
                ($via:tt $kind:tt $rename:tt [$($non_null:tt)?] $outer:tt $($more:tt)*)
            }
            [$get:tt $set:tt]
        )*]
        { this: $this:tt, host: $host:tt, $($job:tt)* } indices: [$($index:tt)*],
    ) => {
        // The type and name of each field. Being private, the trait can hold a private type.
        trait __Conditional<const __N: ::core::primitive::usize> {
            type Value;
            type Name;
        }
        $($crate::__builder_finish! { @slot $this $index $name $outer $(($($predicate)*))* })*
        $crate::__builder_finish! {
            @checked
            [$(
                [$(#[cfg($($predicate)*)])*] $member $name [$(Required $non_null)? Filled] $get
                [[<$host as __Conditional<$index>>::Value]]
                [<$host as __Conditional<$index>>::Name]
            )*]
            $($job)*
        }
    };
    (@slot $this:tt $index:tt $name:tt $outer:tt $(($($predicate:tt)*))*) => {
        $crate::__impl! {
            $this, attrs: [$(#[cfg($($predicate)*)])*], trait: [__Conditional<$index>],
            bounds: [],
            { type Value = $outer; type Name = __field::$name; }
        }
        $crate::__builder_finish! { @absent $this $index $(($($predicate)*))* }
    };
    (@absent $this:tt $index:tt) => {};
    (@absent $this:tt $index:tt $(($predicate:meta $(,)?))+) => {
        $crate::__impl! {
            $this, attrs: [#[cfg(not(all($($predicate),+)))]], trait: [__Conditional<$index>],
            bounds: [],
            { type Value = $crate::__private::builder::Absent; type Name = (); }
        }
    };

    (
        @checked [$(
            [$($cfg:tt)*] $member:tt $name:tt [$need:ident $($else:tt)*] [$($get:tt)*] [[$($value:tt)*] $($other:tt)*]
            [$($marker:tt)*]
        )*]
        self: { $self:ident ($holder:expr) }, then: [$next:ident $($state:tt)*],
        $(defaults: [$($default:tt)*], bounds: [$($bound:tt)*],)?
    ) => {
        /// A type for each required field, by which an error can name it.
        #[allow(non_camel_case_types)]
        mod __field {
            $($($cfg)* pub enum $name {})*
        }

        $crate::$next! {
            $($state)* receiver: [$self],
            bounds: [$($($value)*: $crate::__private::builder::$need<$($get)*, $($marker)*>,)* $($($bound)*)?],
            check: {},
            values: [
                $({
                    [$($cfg)*] $member $name
                    [<$($value)* as $crate::__private::builder::$need<$($get)*, $($marker)*>>::VALUE($holder.$name)]
                })*
                $($($default)*)?
            ],
        }
    };
}

/// Takes `[host type number initialiser]` and a slot; gives its value or else the field's default.
/// With `@define` it gives the `impl` that holds the initialiser, in which `Self` means the host.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_initial {
    ([$host:tt $ty:tt $index:tt []] $slot:expr) => { $slot.unwrap_or_default() };
    ([$host:tt $ty:tt $index:tt $init:tt] $slot:expr) => {
        $slot.unwrap_or_else(<$host as $crate::__private::builder::Initial<$ty, $index>>::initial)
    };
    (@define $this:tt $cfg:tt [$host:tt $ty:tt $index:tt []]) => {};
    (@define $this:tt $cfg:tt [$host:tt $ty:tt $index:tt [$init:expr]]) => {
        $crate::__impl! {
            $this, attrs: $cfg, trait: [$crate::__private::builder::Initial<$ty, $index>], bounds: [], {
                #[inline]
                fn initial() -> $ty { $init }
            }
        }
    };
}
