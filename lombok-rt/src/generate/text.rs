//! `@ToString` on a type: its options, and the two `impl`s.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@ToString`.
    __text_options {
        words: {
            only: none | display | debug,
            call_super: call_super,
            explicit: only_explicitly_included,
        },
        values: { include_field_names: literal },
        lists: { method, bound, of, exclude },
    }
}

/// Takes the options of `@ToString`; gives the `policy` by which they choose fields, for a builder's `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __text_policy {
    (then: $then:tt, $options:tt) => {
        $crate::__text_options! { then: [__text_policy @read $then], at: [[] []], $options }
    };
    (
        @read $then:tt only: $only:tt, call_super: $call_super:tt, explicit: $explicit:tt,
        include_field_names: $labels:tt, method: $methods:tt, bound: $bound:tt, $($lists:tt)*
    ) => {
        $crate::__policy! { then: $then, at: [[] []], members: unchecked, explicit: $explicit, $($lists)* }
    };
}

/// Takes `{ [options..] [marks] }`, where the first options win; gives the `verdict` on a derived `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __text_verdict {
    (then: [$next:ident $($state:tt)*], { [] [] }) => { $crate::$next! { $($state)* verdict: [], } };
    (then: [$next:ident $($state:tt)*], { [() $($else:tt)*] $marks:tt }) => {
        $crate::$next! { $($state)* verdict: [given], }
    };
    (then: $then:tt, { [$options:tt $($else:tt)*] [] }) => {
        $crate::__text_options! { then: [__text_verdict @read $then], at: [[] []], $options }
    };
    (then: [$next:ident $($state:tt)*], $marked:tt) => { $crate::$next! { $($state)* verdict: [fields], } };
    (@read $then:tt only: [$(debug)?], $($options:tt)*) => { $crate::__then! { $then verdict: [given], } };
    (
        @read $then:tt only: $only:tt, call_super: $call_super:tt, explicit: [], include_field_names: $labels:tt,
        method: $methods:tt, bound: $bound:tt, of: [], exclude: [],
    ) => {
        $crate::__then! { $then verdict: [], }
    };
    (@read $then:tt $($options:tt)*) => { $crate::__then! { $then verdict: [fields], } };
}

/// Takes a struct's `@ToString`, its fields' marks, and the `Debug` that is `derived`; gives `Display` and `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_text {
    (
        { on_type: [[] []], include: [$([])*], exclude: [$([])*], mask: [$([])*] } derived: { bounded: $bounded:tt },
        $($rest:tt)*
    ) => {};
    // `@StandardException` gives `Debug` itself.
    ($marks:tt derived: $derived:tt, exception: [$exception:tt], $($rest:tt)*) => {
        $crate::__struct_text! { $marks derived: { bounded: [] }, exception: [], $($rest)* }
    };
    (
        { on_type: [$([$($options:tt)?])*], include: $include:tt, exclude: $exclude:tt, mask: $mask:tt }
        derived: $derived:tt, exception: [], place: $place:tt, shape: $shape:ident, this: $this:tt, source: $source:tt,
        fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, parent: $parent:tt, builders: $builders:tt,
        bodies: $bodies:tt
    ) => {
        $crate::__check_text_marks! {
            derived: $derived, on_type: [$($($options)?)*], builders: $builders, places: $places,
            hidden: $hidden, include: $include, exclude: $exclude, mask: $mask
        }
        $crate::__struct_text! {
            @read [$($($options)?)* (none)] $derived $place $shape $this $fields $parent $bodies
            {
                source: $source, fields: $fields, hidden: $hidden,
                include: $include, exclude: $exclude, mask: $mask, parent: $parent
            }
        }
    };
    (
        @read [$options:tt $($else:tt)*] $derived:tt $place:tt $shape:ident $this:tt
        [$({ $field:tt $member:tt $($record:tt)* })*] $parent:tt $bodies:tt $columns:tt
    ) => {
        $crate::__text! {
            $options derived: $derived, place: $place, this: $this, members: [$($member)*], parent: $parent,
            bodies: $bodies, body: [__struct_text @body $place $shape $columns]
        }
    };
    (
        @body [$of_type:tt $name:ident] $shape:ident $columns:tt
        style: $style:ident, self: $self:ident, f: $f:ident, labels: $labels:tt, methods: $methods:tt, $($selection:tt)*
    ) => {{
        let mut __out = $crate::__text_writer!($style $shape $f $labels $name);
        $crate::__text_fields! { $columns style: $style, self: $self, out: __out, $($selection)* }
        $crate::__text_methods! { $style $self __out $methods }
        __out.finish()
    }};
}

/// Takes the options of `@ToString` and a stage that gives the body of `fmt`; gives the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __text {
    (
        $options:tt derived: $derived:tt, place: $place:tt, this: $this:tt, members: $members:tt, parent: $parent:tt,
        bodies: $bodies:tt, body: $body:tt
    ) => {
        $crate::__text_options! {
            then: [__text @policy [$place [ToString]] $members $parent $bodies $derived $this $body],
            at: [$place [ToString]], $options
        }
    };
    (
        @policy $at:tt $members:tt $parent:tt $bodies:tt $derived:tt $this:tt $body:tt
        only: $only:tt, call_super: $call_super:tt, explicit: $explicit:tt, include_field_names: [$($labels:tt)?],
        method: $methods:tt, bound: $bound:tt, $($lists:tt)*
    ) => {
        $crate::__needs_parent! { $at $call_super $parent }
        $crate::__check_methods! { $at $methods }
        $crate::__text! { @idle $at $only [$($labels)?] $methods $bound }
        $crate::__policy! {
            then: [
                __text @held $only $derived $this $bound $bodies
                { $body [$($labels)? true] $methods $call_super }
            ],
            at: $at, members: $members, explicit: $explicit, $($lists)*
        }
    };
    (@idle $at:tt [debug] $labels:tt $($read:tt)*) => {
        $crate::__ignored! { $at "with `debug`", include_field_names: $labels }
    };
    (@idle $at:tt [none] $labels:tt $methods:tt $bound:tt) => {
        $crate::__ignored! { $at "with `none`", include_field_names: $labels, method: $methods, bound: $bound }
    };
    (@idle $($all_read:tt)*) => {};

    (@held $only:tt $derived:tt $this:tt $bound:tt $bodies:tt { $($how:tt)* } policy: $policy:tt,) => {
        $crate::__held! {
            then: [__text @bound $only $derived $this { $bound $($how)* policy: $policy, }],
            text bound: $bound, policy: $policy, derived: $derived, $this $bodies
        }
    };
    (@bound $only:tt $derived:tt $this:tt { $($how:tt)* } projections: [],) => {
        $crate::__text! { @which $only $derived $this $($how)* }
    };
    // Either style can write what has `Debug`. If the type's own bounds speak of `Display`, they may suffice.
    (
        @bound $only:tt $derived:tt
        {
            ty: $ty:tt, generics: { lifetimes: $l:tt, params: [$($param:tt)*], $($more:tt)* }, where: [$($where:tt)*],
            lints: $lints:tt
        }
        $how:tt projections: [$($held:tt)+],
    ) => {
        $crate::__text! {
            @unless_display [$($param)* $($where)*] $only $derived $how
            { ty: $ty, generics: { lifetimes: $l, params: [$($param)*], $($more)* }, }
            [$($where)*] [$($held: ::core::fmt::Debug,)+ $($where)*] $lints
        }
    };
    (@unless_display $bounds:tt $only:tt $derived:tt { $($how:tt)* } { $($this:tt)* } $own:tt $more:tt $lints:tt) => {
        $crate::__among! {
            Display $bounds
            yes: { $crate::__text! { @which $only $derived { $($this)* where: $own, lints: $lints } $($how)* } },
            no: { $crate::__text! { @which $only $derived { $($this)* where: $more, lints: $lints } $($how)* } }
        }
    };

    (@which [none] $($job:tt)*) => { $crate::__text! { @derived $($job)* } };
    (@which [] $derived:tt $($job:tt)*) => {
        $crate::__text! { @impl display ::core::fmt::Display, $($job)* }
        $crate::__text! { @impl debug ::core::fmt::Debug, $($job)* }
    };
    (@which [display] $derived:tt $($job:tt)*) => {
        $crate::__text! { @impl display ::core::fmt::Display, $($job)* }
        $crate::__text! { @derived $derived $($job)* }
    };
    (@which [debug] $derived:tt $($job:tt)*) => { $crate::__text! { @impl debug ::core::fmt::Debug, $($job)* } };
    (
        @impl $style:ident $trait:path, $this:tt $bound:tt [$next:ident $($state:tt)*] [$labels:tt $($else:tt)*]
        $methods:tt $call_super:tt policy: $policy:tt,
    ) => {
        $crate::__derive! {
            $this $trait, bound: $bound, {
                #[inline]
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    $crate::$next! {
                        $($state)*
                        style: $style, self: self, f: __f, labels: $labels, methods: $methods,
                        policy: $policy, call_super: $call_super,
                    }
                }
            }
        }
    };
    // It shows what std's would, less the secrets. So it has no methods, and a parent is a field like any other.
    (
        @derived { bounded: $bounded:tt $(Debug $when:tt)* } $this:tt $bound:tt $body:tt $labels:tt $methods:tt
        $call_super:tt policy: $policy:tt,
    ) => {$(
        $crate::__in_place_of_derive! {
            $this $bounded $when ::core::fmt::Debug, {
                #[inline]
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    $crate::__then! {
                        $body style: debug, self: self, f: __f, labels: true, methods: [], policy: $policy,
                        call_super: [as_field],
                    }
                }
            }
        }
    )*};
}

/// Takes a style, a shape, the formatter, whether fields are labelled, and the name of a type and
/// perhaps of its variant; gives the writer.
#[doc(hidden)]
#[macro_export]
macro_rules! __text_writer {
    (display $shape:ident $f:ident $labels:tt $name:ident) => {
        $crate::__private::text::Fields::of_type($f, ::core::stringify!($name), $labels)
    };
    (display $shape:ident $f:ident $labels:tt $name:ident $variant:ident) => {
        $crate::__private::text::Fields::of_variant(
            $f, ::core::stringify!($name), ::core::stringify!($variant), $labels
        )
    };
    (debug $shape:ident $f:ident $labels:tt $name:ident $variant:ident) => {
        $crate::__text_writer!(debug $shape $f $labels $variant)
    };
    (debug tuple $f:ident $labels:tt $name:ident) => {
        $crate::__private::text::Tuple::new($f, ::core::stringify!($name))
    };
    (debug $shape:ident $f:ident $labels:tt $name:ident) => {
        $crate::__private::text::Record::new($f, ::core::stringify!($name))
    };
}

/// Takes the cell of `method(..)`; gives a statement that writes the result of each.
#[doc(hidden)]
#[macro_export]
macro_rules! __text_methods {
    ($style:ident $self:ident $out:ident [($($label:ident $(= $method:ident)?),* $(,)?)]) => {
        $($crate::__text_methods! { @one $style $self $out $label [$($method)? $label] })*
    };
    (@one $style:ident $self:ident $out:ident $label:ident [$method:ident $($else:tt)*]) => {
        $crate::__write_fields! {
            $style $out (()) [field ::core::stringify!($label)] cfg: [], values: &Self::$method($self)
        }
    };
    ($($none:tt)*) => {};
}
