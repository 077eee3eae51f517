//! `@EqualsAndHashCode` on a type: its options, and the `impl`s.
//!
//! The traits go by one of two sets of *laws*. Under `lombok` NaN equals NaN. Under `std` each field is compared by
//! its own operators: that is for a derive that is taken over only because some fields do not count.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@EqualsAndHashCode`.
    __equality_options {
        words: {
            traits: none | partial | ord,
            call_super: call_super,
            explicit: only_explicitly_included,
        },
        lists: { method, bound, of, exclude },
    }
}

/// Takes `{ [options..] [marks] }`, where the first options win; gives the `verdict` on the derives of equality,
/// hashing and order. It is `[floats]` if they would differ over nothing else.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality_verdict {
    (then: [$next:ident $($state:tt)*], { [] [] }) => { $crate::$next! { $($state)* verdict: [], } };
    (then: [$next:ident $($state:tt)*], { [() $($else:tt)*] [] }) => {
        $crate::$next! { $($state)* verdict: [floats], }
    };
    (then: $then:tt, { [$options:tt $($else:tt)*] [] }) => {
        $crate::__equality_options! { then: [__equality_verdict @read $then], at: [[] []], $options }
    };
    (then: [$next:ident $($state:tt)*], $marked:tt) => { $crate::$next! { $($state)* verdict: [fields], } };
    (
        @read $then:tt traits: [none], call_super: $c:tt, explicit: [], method: [], bound: $b:tt, of: [], exclude: [],
    ) => {
        $crate::__then! { $then verdict: [], }
    };
    (@read $then:tt traits: $t:tt, call_super: $c:tt, explicit: [], method: [], bound: [], of: [], exclude: [],) => {
        $crate::__then! { $then verdict: [floats], }
    };
    (@read $then:tt $($options:tt)*) => { $crate::__then! { $then verdict: [fields], } };
}

/// Takes a struct's `@EqualsAndHashCode`, its fields' marks, and what is `derived` and `kept`; gives the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_equality {
    ({ on_type: [[] []], include: [$([])*], exclude: [$([])*] } derived: { bounded: $bounded:tt }, $($rest:tt)*) => {};
    (
        { on_type: [$([$($options:tt)?])*], include: $include:tt, exclude: $exclude:tt }
        derived: $derived:tt, kept: $kept:tt, place: $place:tt, this: $this:tt, source: $source:tt,
        fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, parent: $parent:tt, bodies: $bodies:tt
    ) => {
        $crate::__check_equality_marks! {
            derived: $derived, on_type: [$($($options)?)*], places: $places, hidden: $hidden, include: $include,
            exclude: $exclude
        }
        $crate::__struct_equality! {
            @read [$($($options)?)* (none)] $derived $kept $place $this $fields $parent $bodies
            { source: $source, fields: $fields, hidden: $hidden, include: $include, exclude: $exclude, parent: $parent }
        }
    };
    (
        @read [$options:tt $($else:tt)*] $derived:tt $kept:tt $place:tt $this:tt
        [$({ $field:tt $member:tt $($record:tt)* })*] $parent:tt $bodies:tt $columns:tt
    ) => {
        $crate::__equality! {
            $options derived: $derived, kept: $kept, place: $place, this: $this, members: [$($member)*],
            parent: $parent, bodies: $bodies, body: [__equality_fields $columns]
        }
    };
}

/// Takes the options of `@EqualsAndHashCode` and a stage that gives the statements for one
/// operation; gives the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality {
    (
        $options:tt derived: $derived:tt, kept: $kept:tt, place: $place:tt, this: $this:tt, members: $members:tt,
        parent: $parent:tt, bodies: $bodies:tt, body: $body:tt
    ) => {
        $crate::__equality_options! {
            then: [__equality @policy [$place [EqualsAndHashCode]] $members $parent $bodies $derived $kept $this $body],
            at: [$place [EqualsAndHashCode]], $options
        }
    };
    (
        @policy $at:tt $members:tt $parent:tt $bodies:tt $derived:tt $kept:tt $this:tt $body:tt
        traits: $traits:tt, call_super: $call_super:tt, explicit: $explicit:tt, method: $methods:tt, bound: $bound:tt,
        $($lists:tt)*
    ) => {
        $crate::__needs_parent! { $at $call_super $parent }
        $crate::__check_methods! { $at $methods }
        $crate::__policy! {
            then: [
                __equality @held $derived $bodies { $traits $at $derived $kept } $this $bound
                { $body $methods $call_super }
            ],
            at: $at, members: $members, explicit: $explicit, $($lists)*
        }
    };
    (@held $derived:tt $bodies:tt $job:tt $this:tt $bound:tt $how:tt policy: $policy:tt,) => {
        $crate::__held! {
            then: [__equality @bound $job $this { $bound $how policy: $policy, }],
            equality bound: $bound, policy: $policy, derived: $derived, $this $bodies
        }
    };
    // Each is bounded as a parameter is.
    (
        @bound { $($job:tt)* }
        {
            ty: $ty:tt, generics: { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: [$($type:tt)*], $($g:tt)* },
            $($this:tt)*
        }
        { $($how:tt)* } projections: [$($held:tt)*],
    ) => {
        $crate::__equality! {
            @traits $($job)*
            {
                ty: $ty, generics: { lifetimes: $l, params: $p, args: $a, types: [$($type)* $($held)*], $($g)* },
                $($this)*
            }
            $($how)*
        }
    };

    // Lists the annotation's traits, less those that are kept.
    (@traits [none] $at:tt $derived:tt $kept:tt $this:tt $bound:tt { $($how:tt)* } policy: $policy:tt,) => {
        $crate::__ignored! { $at "with `none`", bound: $bound }
        $crate::__equality! { @derived [none] std $derived $this { $($how)* $policy } }
    };
    (@traits $traits:tt $at:tt $derived:tt $kept:tt $this:tt $bound:tt { $($how:tt)* } policy: $policy:tt,) => {
        $crate::__equality! { @own $traits $kept $this $bound { $($how)* $policy } }
        $crate::__equality! { @derived $traits lombok $derived $this { $($how)* $policy } }
    };
    (@own [partial] [] $this:tt $bound:tt $how:tt) => {
        $crate::__equality_trait! { PartialEq lombok [__derive $this] [bound: $bound,] $how }
    };
    (@own [partial] [PartialEq] $($job:tt)*) => {};
    (@own [partial] [PartialEq Eq] $($job:tt)*) => {};
    (@own [] $kept:tt $this:tt $bound:tt $how:tt) => {
        $crate::__equality! { @own [partial] $kept $this $bound $how }
        $crate::__equality! { @total $kept $this $bound }
        $crate::__equality_trait! { Hash lombok [__derive $this] [bound: $bound,] $how }
    };
    (@own [ord] $kept:tt $this:tt $bound:tt $how:tt) => {
        $crate::__equality! { @own [] $kept $this $bound $how }
        // It defers to `Ord`, so it needs the bounds of `Ord`.
        $crate::__derive! {
            $this ::core::cmp::PartialOrd, each: ::core::cmp::Ord, bound: $bound, {
                #[inline]
                fn partial_cmp(&self, __other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                    ::core::option::Option::Some(::core::cmp::Ord::cmp(self, __other))
                }
            }
        }
        $crate::__equality_trait! { Ord lombok [__derive $this] [bound: $bound,] $how }
    };
    (@total [PartialEq Eq] $($job:tt)*) => {};
    (@total $kept:tt $this:tt $bound:tt) => { $crate::__derive! { $this ::core::cmp::Eq, bound: $bound, {} } };

    // Gives each trait that was derived, unless the annotation gives it.
    (@derived $traits:tt $laws:ident { bounded: $bounded:tt $($trait:ident $when:tt)* } $this:tt $how:tt) => {
        $($crate::__equality! { @unless_given $traits $trait $laws [__in_place_of_derive $this $bounded $when] $how })*
    };
    (@unless_given [ord] $($job:tt)*) => {};
    (@unless_given [$(partial)?] PartialEq $($job:tt)*) => {};
    (@unless_given [] Eq $($job:tt)*) => {};
    (@unless_given [] Hash $($job:tt)*) => {};
    (@unless_given $traits:tt $trait:ident $laws:ident $impl:tt $how:tt) => {
        $crate::__equality_trait! { $trait $laws $impl [] $how }
    };
}

/// Takes a trait, its laws, the macro that writes an `impl` with what it takes before and after the trait, and
/// `{ body methods call_super policy }`; gives the `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality_trait {
    (PartialEq $laws:ident [$impl:ident $($before:tt)*] [$($after:tt)*] $how:tt) => {
        $crate::$impl! {
            $($before)* ::core::cmp::PartialEq, $($after)* {
                #[inline]
                fn eq(&self, __other: &Self) -> ::core::primitive::bool {
                    $crate::__equality_trait! { @each [eq $laws] $how self __other }
                    true
                }
            }
        }
    };
    (Eq lombok [$impl:ident $($before:tt)*] [] $how:tt) => { $crate::$impl! { $($before)* ::core::cmp::Eq, {} } };
    // As with the derive, each field that counts must be `Eq`.
    (Eq std [$impl:ident $this:tt [$($bounded:tt)*] [$($when:tt)*]] [] $how:tt) => {
        $crate::$impl! { $this [$($bounded)*] [$($when)*] ::core::cmp::Eq, {} }
        $crate::__impl! {
            $this, attrs: [$(#[cfg $when])*], trait: [$crate::__private::equality::Total],
            bounds: [$($bounded: ::core::cmp::Eq,)*],
            { fn check(&self) { $crate::__equality_trait! { @each [total] $how self } } }
        }
    };
    (Hash $laws:ident [$impl:ident $($before:tt)*] [$($after:tt)*] $how:tt) => {
        $crate::$impl! {
            $($before)* ::core::hash::Hash, $($after)* {
                #[inline]
                fn hash<__H: ::core::hash::Hasher>(&self, __state: &mut __H) {
                    $crate::__equality_trait! { @each [hash __state] $how self }
                }
            }
        }
    };
    (PartialOrd $laws:ident [$impl:ident $($before:tt)*] [] $how:tt) => {
        $crate::$impl! {
            $($before)* ::core::cmp::PartialOrd, {
                #[inline]
                fn partial_cmp(&self, __other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                    $crate::__equality_trait! { @each [partial_cmp $laws] $how self __other }
                    ::core::option::Option::Some(::core::cmp::Ordering::Equal)
                }
            }
        }
    };
    (Ord $laws:ident [$impl:ident $($before:tt)*] [$($after:tt)*] $how:tt) => {
        $crate::$impl! {
            $($before)* ::core::cmp::Ord, $($after)* {
                #[inline]
                fn cmp(&self, __other: &Self) -> ::core::cmp::Ordering {
                    $crate::__equality_trait! { @each [cmp $laws] $how self __other }
                    ::core::cmp::Ordering::Equal
                }
            }
        }
    };

    // The statements of an operation: for the fields, and then for the methods.
    (
        @each $operation:tt { [$body:ident $($state:tt)*] $methods:tt $call_super:tt $policy:tt }
        $self:ident $($other:ident)?
    ) => {
        $crate::$body! {
            $($state)* operation: $operation, of: [$self __left $($other __right)?], call_super: $call_super,
            policy: $policy,
        }
        $crate::__equality_methods! { $methods $operation [$self $($other)?] }
    };
}
