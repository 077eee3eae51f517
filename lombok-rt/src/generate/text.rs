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

/// Takes a struct's `@ToString` and its fields' marks; gives `Display` and `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_text {
    ({ on_type: [], implied: [], include: [$([])*], exclude: [$([])*], mask: [$([])*] } $($rest:tt)*) => {};
    (
        {
            on_type: [$($own:tt)?], implied: [$($implied:tt)?], include: $include:tt, exclude: $exclude:tt,
            mask: $mask:tt
        }
        name: $name:ident, shape: $shape:ident, this: $this:tt, source: $source:ident,
        fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, parent: $parent:tt, builders: $builders:tt
    ) => {
        $crate::__check_text_marks! {
            on_type: [$($own)? $($implied)?], builders: $builders, places: $places,
            hidden: $hidden, include: $include, exclude: $exclude, mask: $mask
        }
        $crate::__struct_text! {
            @read [$($own)? $($implied)? (none)] $name $shape $this $fields $parent
            {
                source: $source, fields: $fields, hidden: $hidden,
                include: $include, exclude: $exclude, mask: $mask, parent: $parent
            }
        }
    };
    (
        @read [$options:tt $($else:tt)*] $name:ident $shape:ident $this:tt
        [$({ $field:tt $member:tt $($record:tt)* })*] $parent:tt $columns:tt
    ) => {
        $crate::__text! {
            $options name: $name, this: $this, members: [$($member)*], parent: $parent,
            body: [__struct_text @body $name $shape $columns]
        }
    };
    (
        @body $name:ident $shape:ident $columns:tt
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
    ($options:tt name: $name:ident, this: $this:tt, members: $members:tt, parent: $parent:tt, body: $body:tt) => {
        $crate::__text_options! {
            then: [__text @policy [[$name] [ToString]] $members $parent $this $body],
            at: [[$name] [ToString]], $options
        }
    };
    (
        @policy $at:tt $members:tt $parent:tt $this:tt $body:tt
        only: $only:tt, call_super: $call_super:tt, explicit: $explicit:tt, include_field_names: [$($labels:tt)?],
        method: $methods:tt, bound: $bound:tt, $($lists:tt)*
    ) => {
        $crate::__needs_parent! { $at $call_super $parent }
        $crate::__text! { @check_methods $at $methods }
        $crate::__policy! {
            then: [__text @which $only $this $bound $body [$($labels)? true] $methods $call_super],
            at: $at, members: $members, explicit: $explicit, $($lists)*
        }
    };
    (@check_methods $at:tt [$(($($label:ident $(= $method:ident)?),* $(,)?))?]) => {};
    (@check_methods [$place:tt $annotation:tt] $malformed:tt) => {
        $crate::__error! { $place "`@ToString` wants `method(area)` or `method(label = area)`" }
    };

    (@which [none] $($job:tt)*) => {};
    (@which [] $($job:tt)*) => {
        $crate::__text! { @impl display ::core::fmt::Display, $($job)* }
        $crate::__text! { @impl debug ::core::fmt::Debug, $($job)* }
    };
    (@which [display] $($job:tt)*) => { $crate::__text! { @impl display ::core::fmt::Display, $($job)* } };
    (@which [debug] $($job:tt)*) => { $crate::__text! { @impl debug ::core::fmt::Debug, $($job)* } };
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
        $out.field(::core::stringify!($label), &$crate::__private::style::$style(&Self::$method($self)).shown());
    };
    ($($none:tt)*) => {};
}
