//! The model of a struct.

/// Takes a struct from `__item`; gives its declaration, and everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct {
    // From `__items`: a struct with no generics, whose head is known without reading.
    (@simple $attrs:tt $annotations:tt $body:tt $vis:vis struct $name:ident mentions_self: $mentions:ident,) => {
        $crate::__plain_struct! {
            $attrs $annotations $body mentions_self: $mentions,
            {
                $annotations $body name: $name, attrs: $attrs, vis: [$vis], shape: named, ty: ($name),
                this: {
                    ty: ($name), generics: { lifetimes: [], params: [], args: [[] []], types: [], declared: [] },
                    where: [], lints: []
                },
                written_where: [],
            }
        }
    };
    (
        @shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: ;, generics: $generics:tt, rest: [($($field:tt)*) $(where $($bound:tt)*)?],
    ) => {
        $crate::__struct! { @read $name $attrs $annotations ($($field)*) $vis tuple $generics [$($($bound)*)?] }
    };
    (
        @shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: ;, generics: $generics:tt, rest: [$(where $($bound:tt)*)?],
    ) => {
        $crate::__struct! { @read $name $attrs $annotations {} $vis unit $generics [$($($bound)*)?] }
    };
    (
        @shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: $body:tt, generics: $generics:tt, rest: [$(where $($bound:tt)*)?],
    ) => {
        $crate::__struct! { @read $name $attrs $annotations $body $vis named $generics [$($($bound)*)?] }
    };
    (@shape attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, $($malformed:tt)*) => {
        $crate::__error! { [$name] "expected `{ fields }`, `(fields);` or `;` after the struct's name" }
    };

    // Every step costs in proportion to all that it carries. So what concerns the type alone is
    // settled first, while the fields are still the few tokens that the user wrote.
    (
        @read $name:ident $attrs:tt $annotations:tt $body:tt $vis:tt $shape:ident
        { lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($generics:tt)* }
        $where:tt
    ) => {
        $crate::__mentions_self! {
            then: [
                __struct @type ($name<$($borrow)* $($arg)*>) $where $name $annotations $attrs $body $vis $shape
                { lifetimes: $lifetimes, params: $params, args: [[$($borrow)*] [$($arg)*]], $($generics)* }
            ],
            $body
        }
    };
    (@type $ty:tt [] $($rest:tt)*) => { $crate::__struct! { @head $ty [] { $($rest)* } } };
    (@type $ty:tt [$($where:tt)*] $($rest:tt)*) => {
        $crate::__replace_self! { [__struct @head $ty [$($where)*] { $($rest)* }] $ty [] [] $($where)* }
    };
    (
        @head $ty:tt $written:tt
        {
            $name:ident $annotations:tt $attrs:tt $body:tt $vis:tt $shape:ident $generics:tt
            mentions_self: $mentions:ident,
        }
        $($where:tt)*
    ) => {
        $crate::__plain_struct! {
            $attrs $annotations $body mentions_self: $mentions,
            {
                $annotations $body name: $name, attrs: $attrs, vis: $vis, shape: $shape, ty: $ty,
                this: { ty: $ty, generics: $generics, where: [$($where)*], lints: [] }, written_where: $written,
            }
        }
    };
    (@sort { $annotations:tt $body:tt name: $name:ident, attrs: $attrs:tt, $($head:tt)* } $($mentions:tt)*) => {
        $crate::__struct_annotations! {
            then: [__struct @imply $name $attrs $body { $($head)* $($mentions)* }],
            places: [[$name]], annotations: [$annotations]
        }
    };
    (
        @imply $name:ident $attrs:tt $body:tt $head:tt
        data: [$data:tt], value: [$value:tt], getter: [$getter:tt], setter: [$setter:tt], to_string: [$to_string:tt],
        equals: [$equals:tt], builder: [$builder:tt], field_defaults: [$field_defaults:tt], validate: [$validate:tt],
        $($label:ident: [$cell:tt],)*
    ) => {
        $crate::__bundles! {
            [$name] { data: $data, value: $value, field_defaults: $field_defaults }
            [__validate [$name] $validate [
                __struct @fields $name $attrs $body $head {
                    getter: $getter, setter: $setter, to_string: $to_string, equals: $equals, builder: $builder,
                    field_defaults: $field_defaults, $($label: $cell,)*
                }
            ]]
        }
    };
    (@fields $name:ident $attrs:tt $body:tt $($state:tt)*) => {
        $crate::__columns! {
            then: [__struct @derive { name: $name, attrs: $attrs, $($state)* }],
            place: [$name], attrs: $attrs, sorter: __field_annotations, $body
        }
    };

    // Adds `source`, and the column `lazy`.
    (
        @derive $type:tt owner: { cfg: $cfg:tt, lints: $lints:tt, reprs: [] },
        marks: { getter: [$([$($none:lifetime)?])*], $($marks:tt)* }, $($columns:tt)*
    ) => {
        $crate::__generate_struct! {
            $type cfg: $cfg, lints: $lints, marks: { getter: [$([$($none)?])*], $($marks)* }, $($columns)*
            source: borrowed, lazy: [$([$($none)?])*],
        }
    };
    (
        @derive $type:tt owner: { cfg: $cfg:tt, lints: $lints:tt, reprs: $reprs:tt },
        marks: { getter: $getter:tt, $($marks:tt)* }, $($columns:tt)*
    ) => {
        $crate::__layout! {
            $reprs [__lazy $getter [
                __generate_struct $type cfg: $cfg, lints: $lints, marks: { getter: $getter, $($marks)* }, $($columns)*
            ]]
        }
    };
}

/// Takes a struct's `repr`s; adds `source: copied,` if it is packed, else `source: borrowed,`.
#[doc(hidden)]
#[macro_export]
macro_rules! __layout {
    ([$(($($(C)? $(Rust)? $(transparent)? $(align $bytes:tt)?),+))*] [$next:ident $($state:tt)*]) => {
        $crate::$next! { $($state)* source: borrowed, }
    };
    ($packed:tt $then:tt) => {
        $crate::__then! { $then source: copied, }
    };
}

/// Takes the column of `@Getter`; adds the column `lazy`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy {
    (
        [$([$(($(
            $(none)? $(copy)? $(clone)? $(deref)? $(as_ref)? $(as_deref)? $(pub $(($($scope:tt)*))?)?
            $(name = $name:tt)? $(mut = $mutable:tt)? $(on_method $attrs:tt)? $(lazy = $lazy:expr)?
        ),+))?])*]
        [$next:ident $($state:tt)*] $($found:tt)*
    ) => {
        $crate::$next! { $($state)* $($found)* lazy: [$([$($($((lazy $lazy))?)+)?])*], }
    };
    // An option is wrong, which `@Getter` reports.
    ([$([$($options:tt)?] $($none:lifetime)?)*] $then:tt $($found:tt)*) => {
        $crate::__then! { $then $($found)* lazy: [$([$($none)?])*], }
    };
}
