//! The model of a struct.
//!
//! ```text
//! @shape -> @head -> __struct_annotations -> __bundles -> __validate -> __columns -> @layout -> __generate_struct
//! ```
//!
//! Every step costs in proportion to all that it carries. So what concerns the type alone is settled first, while the
//! fields are still the few tokens that the user wrote.

/// Takes a struct from `__item`; gives its declaration, and everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct {
    (@shape $place:tt $item:tt body: ;, generics: $generics:tt, rest: [$(where $($bound:tt)*)?],) => {
        $crate::__struct! { @this $place $item unit {} $generics $generics [$($($bound)*)?] }
    };
    (@shape $place:tt $item:tt body: ;, generics: $generics:tt, rest: [$fields:tt $(where $($bound:tt)*)?],) => {
        $crate::__struct! { @this $place $item tuple $fields $generics $generics [$($($bound)*)?] }
    };
    (@shape $place:tt $item:tt body: $body:tt, generics: $generics:tt, rest: [$(where $($bound:tt)*)?],) => {
        $crate::__struct! { @this $place $item named $body $generics $generics [$($($bound)*)?] }
    };
    (@shape $place:tt $($malformed:tt)*) => {
        $crate::__error! { $place "expected `{ fields }`, `(fields);` or `;` after the struct's name" }
    };

    (
        @this [$marks:tt $name:ident] { attrs: $attrs:tt, vis: $vis:tt, annotations: $annotations:tt }
        $shape:ident $body:tt
        $generics:tt { lifetimes: $l:tt, params: $p:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($more:tt)* } []
    ) => {
        $crate::__struct! {
            @head [$marks $name] $annotations $attrs $body $vis $shape ($name<$($borrow)* $($arg)*>) $generics []
        }
    };
    // Outside the struct's own `impl`, a `Self` in its bounds would be another type.
    (
        @this [$marks:tt $name:ident] { attrs: $attrs:tt, vis: $vis:tt, annotations: $annotations:tt }
        $shape:ident $body:tt
        $generics:tt { lifetimes: $l:tt, params: $p:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($more:tt)* }
        [$($where:tt)*]
    ) => {
        $crate::__replace_self! {
            [
                __struct @head [$marks $name] $annotations $attrs $body $vis $shape ($name<$($borrow)* $($arg)*>)
                $generics [$($where)*]
            ]
            ($name<$($borrow)* $($arg)*>) [] [] $($where)*
        }
    };
    (
        @head $place:tt $annotations:tt $attrs:tt $body:tt $vis:tt $shape:ident $ty:tt $generics:tt $written:tt
        $($where:tt)*
    ) => {
        $crate::__struct_annotations! {
            then: [
                __struct @imply $place $attrs $body {
                    vis: $vis, shape: $shape, ty: $ty,
                    this: { ty: $ty, generics: $generics, where: [$($where)*], lints: [] }, written_where: $written,
                }
            ],
            places: [$place], annotations: [$annotations]
        }
    };
    (
        @imply $place:tt $attrs:tt $body:tt $head:tt
        data: [$data:tt], value: [$value:tt], getter: [$getter:tt], setter: [$setter:tt], to_string: [$to_string:tt],
        equals: [$equals:tt], builder: [$builder:tt], field_defaults: [$field_defaults:tt], validate: [$validate:tt],
        $($label:ident: [$cell:tt],)*
    ) => {
        $crate::__bundles! {
            $place { data: $data, value: $value, field_defaults: $field_defaults }
            [__validate $place $validate [
                __struct @fields $place $attrs $body $head {
                    getter: $getter, setter: $setter, to_string: $to_string, equals: $equals, builder: $builder,
                    field_defaults: $field_defaults, $($label: $cell,)*
                }
            ]]
        }
    };
    (@fields $place:tt $attrs:tt $body:tt $($state:tt)*) => {
        $crate::__columns! {
            then: [__struct @layout { place: $place, attrs: $attrs, body: $body, $($state)* }],
            place: $place, attrs: $attrs, sorter: __field_annotations, $body
        }
    };

    // Adds `source`, which is `copied` where the struct is packed, or the condition under which it is; and
    // the column `lazy`.
    (
        @layout $type:tt
        owner: {
            cfg: $cfg:tt, lints: $lints:tt,
            reprs: [$({ $when:tt [repr($($(C)? $(Rust)? $(transparent)? $(align $bytes:tt)?),*)] })*]
        },
        marks: { getter: $getter:tt, $($marks:tt)* }, $($columns:tt)*
    ) => {
        $crate::__lazy! {
            $getter [
                __generate_struct $type cfg: $cfg, lints: $lints, marks: { getter: $getter, $($marks)* }, $($columns)*
                source: borrowed,
            ]
        }
    };
    (
        @layout $type:tt
        owner: {
            cfg: $cfg:tt, lints: $lints:tt,
            reprs: [{ $when:tt [repr($($(C)? $(Rust)? $(align $bytes:tt)?),*)] } $($more:tt)*]
        },
        $($columns:tt)*
    ) => {
        $crate::__struct! { @layout $type owner: { cfg: $cfg, lints: $lints, reprs: [$($more)*] }, $($columns)* }
    };
    (
        @layout $type:tt owner: { cfg: $cfg:tt, lints: $lints:tt, reprs: [$({ [$($when:tt)+] $repr:tt })+] },
        marks: { getter: $getter:tt, $($marks:tt)* }, $($columns:tt)*
    ) => {
        $crate::__lazy! {
            $getter [
                __generate_struct $type cfg: $cfg, lints: $lints, marks: { getter: $getter, $($marks)* }, $($columns)*
                source: (any($(all($(all $when),+)),+)),
            ]
        }
    };
    (
        @layout $type:tt owner: { cfg: $cfg:tt, lints: $lints:tt, reprs: $packed:tt },
        marks: { getter: $getter:tt, $($marks:tt)* }, $($columns:tt)*
    ) => {
        $crate::__lazy! {
            $getter [
                __generate_struct $type cfg: $cfg, lints: $lints, marks: { getter: $getter, $($marks)* }, $($columns)*
                source: copied,
            ]
        }
    };
}
