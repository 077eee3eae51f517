//! The model of an enum.
//!
//! Its variants are read as if they were the fields of a struct. Each variant's own fields are read
//! where they are needed, as reading them all in turn would nest too deep.

/// Takes an enum from `__item`; gives its declaration, and everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum {
    (
        @variants attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, annotations: $annotations:tt,
        body: {$(
            $(# $attr:tt)*
            $(@ $annotation:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $variant:ident $({ $($named:tt)* })? $(($($tuple:tt)*))? $(= $discriminant:expr)?
        ),* $(,)?},
        generics: $generics:tt, rest: [$(where $($bound:tt)*)?],
    ) => {
        $crate::__declare_enum! {
            then: [
                __enum @read $name $vis $attrs $annotations $generics $generics [$($($bound)*)?]
                {$(
                    $(# $attr)* $(@ $annotation $(. $sub)? $(($($option)*))? $(# $later)*)* $variant: (),
                )*}
                { [$([$(named { $($named)* })? $(tuple ($($tuple)*))?])*] [$([$(= $discriminant)?])*] }
            ]
            { $attrs $vis $name $generics [$($($bound)*)?] }
            $([$(# $attr)* $($(# $later)*)* $variant] $({ $($named)* })? $(($($tuple)*))? [$(= $discriminant)?])*
        }
    };
    (@variants attrs: $attrs:tt, vis: $vis:tt, name: $name:ident, $($malformed:tt)*) => {
        $crate::__error! {
            [$name] "expected variants in braces, each with its annotations before it and a comma after it"
        }
    };

    (
        @read $name:ident $vis:tt $attrs:tt $annotations:tt $generics:tt
        { lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($more:tt)* }
        $where:tt $variants:tt $bodies:tt members: $members:tt,
    ) => {
        $crate::__enum_annotations! {
            then: [
                __enum @columns $name $attrs $variants ($name<$($borrow)* $($arg)*>)
                { $vis $generics $where $bodies $members }
            ],
            places: [[$name]], annotations: [$annotations]
        }
    };
    (@columns $name:ident $attrs:tt $variants:tt $ty:tt $head:tt $($sorted:tt)*) => {
        $crate::__columns! {
            then: [__enum @gate $name $ty $head $($sorted)*], place: [$name], attrs: $attrs,
            sorter: __variant_annotations, $variants
        }
    };
    (
        @gate $name:ident $ty:tt { $vis:tt $generics:tt $where:tt { [$($body:tt)*] $discriminants:tt } $members:tt }
        to_string: [$to_string:tt], equals: [$equals:tt], constants: [$constants:tt], log: [$log:tt],
        owner: { cfg: [$($cfg:tt)*], lints: $lints:tt, reprs: $reprs:tt }, marks: { values: $values:tt, },
        written: $written:tt,
        fields: [$({ $variant:tt $member:tt $unit:tt $variant_cfg:tt $attrs:tt })*],
        places: $places:tt, inits: $inits:tt, spelling: $spelling:tt, marked: $marked:tt,
    ) => {
        $($cfg)*
        $crate::__generate_enum! {
            name: $name, vis: $vis, this: { ty: $ty, generics: $generics, where: $where, lints: $lints },
            variants: [$({ $variant $variant_cfg $body })*], places: $places, members: $members,
            order: { $reprs $discriminants },
            to_string: $to_string, equals: $equals, constants: $constants, values: $values, log: $log
        }
    };
}

/// Takes an enum's variants; declares it without its fields' annotations, and gives `members`, the
/// names of those fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_enum {
    // Before a type, `(..)` could be either options or the type, so a tuple's annotations are
    // matched by name.
    (
        then: $then:tt $head:tt
        $(
            $variant:tt
            $({$(
                $(# $attr:tt)* $(@ $annotation:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
                $field:ident : $ty:ty
            ),* $(,)?})?
            $(($(
                $(# $element_attr:tt)*
                $(@ToString.Include($($text:tt)*))? $(@ToString.Exclude)? $(@ToString.Mask)?
                $(@EqualsAndHashCode.Include($($key:tt)*))? $(@EqualsAndHashCode.Exclude)? $(@Transient)?
                $element:ty
            ),* $(,)?))?
            [$($discriminant:tt)*]
        )*
    ) => {
        $crate::__declare_enum! {
            @emit $head
            $(
                $variant
                [$({ $($(# $attr)* $($(# $later)*)* $field: $ty,)* })? $(($($(# $element_attr)* $element,)*))?]
                [$($discriminant)*]
            )*
        }
        $crate::__then! { $then members: [$($($($field)*)?)*], }
    };
    (
        @emit {
            [$($attr:tt)*] [$vis:vis] $name:ident
            { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $t:tt, declared: [$($generic:tt)*] } [$($where:tt)*]
        }
        $([$($variant:tt)*] [$($fields:tt)?] [$($discriminant:tt)*])*
    ) => {
        $($attr)* $vis enum $name<$($generic)*> where $($where)* {
            $($($variant)* $($fields)? $($discriminant)*,)*
        }
    };

    // Any other enum is read a variant at a time.
    (@next $then:tt $head:tt [$($done:tt)*] [$($member:tt)*]) => {
        $crate::__declare_enum! { @emit $head $($done)* }
        $crate::__then! { $then members: [$($member)*], }
    };
    (@next $then:tt $head:tt [$($done:tt)*] $members:tt $variant:tt [$($discriminant:tt)*] $($later:tt)*) => {
        $crate::__declare_enum! { @next $then $head [$($done)* $variant [] [$($discriminant)*]] $members $($later)* }
    };
    (@next $then:tt $head:tt $done:tt $members:tt $variant:tt $fields:tt $($later:tt)*) => {
        $crate::__fields! {
            then: [
                __declare_enum @read $fields $then $head $done $members $variant [$($later)*]
            ], place: [], raw: $fields, $fields
        }
    };
    (
        @read { $($raw:tt)* } $then:tt $head:tt [$($done:tt)*] [$($member:tt)*] $variant:tt
        [$discriminant:tt $($later:tt)*]
        attrs: [$([$($attr:tt)*])*], annotations: $annotations:tt, vis: $vis:tt, names: [$([$field:tt $($else:tt)?])*],
        types: [$(($ty:ty))*], $($rest:tt)*
    ) => {
        $crate::__declare_enum! {
            @next $then $head [$($done)* $variant [{ $($($attr)* $field: $ty,)* }] $discriminant]
            [$($member)* $($field)*] $($later)*
        }
    };
    (
        @read $raw:tt $then:tt $head:tt [$($done:tt)*] $members:tt $variant:tt [$discriminant:tt $($later:tt)*]
        attrs: [$([$($attr:tt)*])*], annotations: $annotations:tt, vis: $vis:tt, names: $names:tt,
        types: [$(($ty:ty))*], $($rest:tt)*
    ) => {
        $crate::__declare_enum! {
            @next $then $head [$($done)* $variant [($($($attr)* $ty,)*)] $discriminant] $members $($later)*
        }
    };
    (then: $then:tt $head:tt $($variant:tt)*) => { $crate::__declare_enum! { @next $then $head [] [] $($variant)* } };
}

/// Takes the finished model; calls each generator.
#[doc(hidden)]
#[macro_export]
macro_rules! __generate_enum {
    (
        name: $name:ident, vis: $vis:tt, this: $this:tt, variants: $variants:tt, places: $places:tt,
        members: $members:tt,
        order: $order:tt,
        to_string: $to_string:tt, equals: $equals:tt, constants: $constants:tt, values: $values:tt, log: $log:tt
    ) => {
        $crate::__check_variants! { $name $to_string $equals $variants }
        $crate::__enum_text! { on_type: $to_string, name: $name, this: $this, members: $members, variants: $variants }
        $crate::__enum_equality! {
            on_type: $equals, name: $name, this: $this, members: $members, variants: $variants, order: $order
        }
        $crate::__constants! {
            on_type: $constants, values: $values, name: $name, vis: $vis, this: $this, variants: $variants,
            places: $places
        }
        $crate::__log! { on_type: $log, name: $name, vis: $vis, this: $this }
    };
}

/// Takes a variant, `{ name cfg [shape fields] }`; continues with its columns for text and
/// equality, unless it has no fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __variant {
    (then: $then:tt, place: $place:tt, { $variant:ident $cfg:tt [] }) => {};
    (then: $then:tt, place: $place:tt, { $variant:ident $cfg:tt [$shape:ident $fields:tt] }) => {
        $crate::__columns! {
            then: [__variant @read $then $variant], place: $place, attrs: [], sorter: __variant_field_annotations,
            $fields
        }
    };
    (
        @read $then:tt $variant:ident owner: $owner:tt,
        marks: {
            text_include: $text_include:tt, equals_include: $equals_include:tt, transient: $transient:tt,
            text_exclude: $text_exclude:tt, text_mask: $mask:tt, equals_exclude: $equals_exclude:tt,
        },
        written: { attrs: [$($attrs:tt $($row:lifetime)?)*], $($written:tt)* }, fields: $fields:tt, places: $places:tt,
        inits: $inits:tt, spelling: $spelling:tt, marked: $marked:tt,
    ) => {
        $crate::__then! {
            $then places: $places, inits: $inits,
            text: {
                source: [$variant], fields: $fields, hidden: $transient,
                include: $text_include, exclude: $text_exclude, mask: $mask, parent: [$([$($row)?])*]
            },
            equality: {
                source: [$variant], fields: $fields, hidden: $transient,
                include: $equals_include, exclude: $equals_exclude, parent: [$([$($row)?])*]
            },
        }
    };
}

/// Takes an enum's variants; reports what is wrong with their fields. Every other reading is quiet.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_variants {
    ($name:ident $to_string:tt $equals:tt [$({ $variant:ident $cfg:tt $body:tt })*]) => {
        $(
            $crate::__variant! {
                then: [__check_variants @read $to_string $equals], place: [$name $variant], { $variant $cfg $body }
            }
        )*
    };
    (
        @read $to_string:tt $equals:tt places: $places:tt, inits: $inits:tt,
        text: {
            source: $source:tt, fields: $fields:tt, hidden: $hidden:tt, include: $include:tt, exclude: $exclude:tt,
            mask: $mask:tt, parent: $none:tt
        },
        equality: {
            source: $s:tt, fields: $f:tt, hidden: $h:tt, include: $equals_include:tt, exclude: $equals_exclude:tt,
            parent: $p:tt
        },
    ) => {
        $crate::__idle! { places: $places, ["an initialiser"]: $inits, reason: ["in an enum; remove it"] }
        $crate::__check_text_marks! {
            on_type: $to_string, builders: [], places: $places, hidden: $hidden, include: $include, exclude: $exclude,
            mask: $mask
        }
        $crate::__check_equality_marks! {
            on_type: $equals, places: $places, hidden: $hidden, include: $equals_include, exclude: $equals_exclude
        }
    };
}
