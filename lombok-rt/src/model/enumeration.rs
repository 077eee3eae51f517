//! The model of an enum.
//!
//! Its variants are read as if they were the fields of a struct. Each variant's own fields are read
//! where they are needed, as reading them all in turn would nest too deep.

/// Takes an enum from `__item`; gives its declaration, and everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum {
    (
        @variants attrs: $attrs:tt, vis: $vis:tt, place: $place:tt, annotations: $annotations:tt,
        body: {$(
            $(# $attr:tt)*
            $(@ $annotation:tt $(. $sub:tt)? $(($($option:tt)*))? $(# $later:tt)*)*
            $variant:ident $({ $($named:tt)* })? $(($($tuple:tt)*))? $(= $discriminant:expr)?
        ),* $(,)?},
        generics: $generics:tt, rest: [$(where $($bound:tt)*)?],
    ) => {
        $crate::__enum_fields! {
            then: [
                __enum @read $place $vis $attrs $annotations $generics $generics [$($($bound)*)?]
                {$(
                    $(# $attr)* $(@ $annotation $(. $sub)? $(($($option)*))? $(# $later)*)* $variant: (),
                )*}
                [$([$(# $attr)* $($(# $later)*)* $variant $({ $($named)* })? $(($($tuple)*))? $(= $discriminant)?,])*]
                {
                    [$([$(named { $($named)* })? $(tuple ($($tuple)*))?])*]
                    { $($($($named)*,)?)* } ($($($($tuple)*,)?)*)
                }
            ]
            $([$(# $attr)* $($(# $later)*)* $variant] $({ $($named)* })? $(($($tuple)*))? [$(= $discriminant)?])*
        }
    };
    (@variants attrs: $attrs:tt, vis: $vis:tt, place: $place:tt, $($malformed:tt)*) => {
        $crate::__error! {
            $place "expected variants in braces, each with its annotations before it and a comma after it"
        }
    };

    (
        @read [$of_type:tt $name:ident] $vis:tt $attrs:tt $annotations:tt $generics:tt
        { lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($more:tt)* }
        $where:tt $variants:tt [$($written:tt)*] $bodies:tt stripped: [$($stripped:tt)*], members: $members:tt,
        marks: [$([$($mark:tt)*])*],
    ) => {
        $crate::__enum_annotations! {
            then: [
                __enum @columns [$of_type $name] $attrs $variants ($name<$($borrow)* $($arg)*>)
                {
                    $vis $attrs $generics $generics $where $bodies [$([$($mark)*] $written $stripped;)*]
                    $members [$($($mark)*)*]
                }
            ],
            places: [[$of_type $name]], annotations: [$annotations]
        }
    };
    (@columns $place:tt $attrs:tt $variants:tt $ty:tt $head:tt $($sorted:tt)*) => {
        $crate::__columns! {
            then: [__enum @gate $place $ty $head $($sorted)*], place: $place, attrs: $attrs,
            sorter: __variant_annotations, $variants
        }
    };
    (
        @gate $place:tt $ty:tt
        {
            $vis:tt $attrs:tt $generics:tt
            { lifetimes: $l:tt, params: [$($param:tt)*], args: $a:tt, types: $params:tt, $($more:tt)* }
            [$($where:tt)*] { [$($body:tt)*] $named:tt $tuple:tt } $declared:tt [$($field:tt $($row:lifetime)?)*]
            [
                $(
                    $(ToString $($text:lifetime)?)? $(EqualsAndHashCode $($equality:lifetime)?)?
                    $(Transient $($both:lifetime)?)?;
                )*
            ]
        }
        to_string: [$to_string:tt], equals: [$equals:tt], constants: [$constants:tt], log: [$log:tt],
        owner: { cfg: [$($cfg:tt)*], lints: $lints:tt, reprs: $reprs:tt }, marks: { values: $values:tt, },
        written: $written:tt,
        fields: [$({ $variant:tt $member:tt $unit:tt $variant_cfg:tt $docs:tt })*], docs: $own_docs:tt,
        places: $places:tt, inits: $inits:tt, spelling: $spelling:tt, sifted: $sifted:tt,
    ) => {
        $($cfg)*
        $crate::__generate_enum! {
            sifted: $sifted, place: $place, attrs: $attrs, vis: $vis, declaration: { $generics [$($where)*] $declared },
            this: { ty: $ty, generics: $generics, where: [$($where)*], lints: $lints },
            variants: [$({ $variant $variant_cfg $body })*], places: $places, members: [$($field)*],
            bodies: [$named $tuple],
            to_string: $to_string, equals: $equals, constants: $constants, values: $values, log: $log,
            asked: {
                text: { $to_string [$($(text $($text)?)? $(both $($both)?)?)*] },
                equality: { $equals [$($(equality $($equality)?)? $(both $($both)?)?)*] },
                default: [], params: $params, bounds: [$($param)* $($where)*],
                fields: { inits: [$([$($row)?])*], $named $tuple }
            }
        }
    };
    // A field has an annotation that does not belong there, which `__check_variants` reports.
    (
        @gate $place:tt $ty:tt
        { $vis:tt $attrs:tt $generics:tt $same:tt $where:tt $bodies:tt $declared:tt $members:tt [$($marks:tt)+] }
        $($rest:tt)*
    ) => {
        $crate::__enum! {
            @gate $place $ty { $vis $attrs $generics $same $where $bodies $declared $members [] } $($rest)*
        }
    };
}

/// Takes an enum's variants. Gives each `stripped` of its fields' annotations; `members`, the names of those fields;
/// and for each its `marks`, the first word of each of those annotations, with a `;` after it.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum_fields {
    // Before a type, `(..)` could be either options or the type, so a tuple's annotations are
    // matched by name.
    (
        then: [$next:ident $($state:tt)*]
        $(
            [$($variant:tt)*]
            $({$(
                $(# $attr:tt)* $(@ $annotation:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
                $field:ident : $ty:ty
            ),* $(,)?})?
            $(($(
                $(# $element_attr:tt)*
                $(@ToString.Include($($text:tt)*) $($a:literal)?)? $(@ToString.Exclude $($b:literal)?)?
                $(@ToString.Mask $($c:literal)?)? $(@EqualsAndHashCode.Include($($key:tt)*) $($d:literal)?)?
                $(@EqualsAndHashCode.Exclude $($e:literal)?)? $(@Transient $($f:literal)?)?
                $element:ty
            ),* $(,)?))?
            [$($discriminant:tt)*]
        )*
    ) => {
        $crate::$next! {
            $($state)*
            stripped: [$([
                $($variant)*
                $({ $($(# $attr)* $($(# $later)*)* $field: $ty,)* })? $(($($(# $element_attr)* $element,)*))?
                $($discriminant)*,
            ])*],
            members: [$($($($field)*)?)*],
            marks: [$([
                $($($($annotation;)*)*)?
                $($(
                    $(ToString $($a)?;)? $(ToString $($b)?;)? $(ToString $($c)?;)? $(EqualsAndHashCode $($d)?;)?
                    $(EqualsAndHashCode $($e)?;)? $(Transient $($f)?;)?
                )*)?
            ])*],
        }
    };

    // Any other enum is read a variant at a time.
    (@next $then:tt [$($done:tt)*] $members:tt $marks:tt) => {
        $crate::__then! { $then stripped: [$($done)*], members: $members, marks: $marks, }
    };
    (@next $then:tt [$($done:tt)*] $members:tt [$($marks:tt)*] $variant:tt [$($discriminant:tt)*] $($later:tt)*) => {
        $crate::__enum_fields! { @next $then [$($done)* []] $members [$($marks)* []] $($later)* }
    };
    (@next $then:tt $done:tt $members:tt $marks:tt $variant:tt $fields:tt $($later:tt)*) => {
        $crate::__fields! {
            then: [__enum_fields @read $fields $then $done $members $marks $variant [$($later)*]],
            place: [], sorter: __variant_field_annotations, raw: $fields, $fields
        }
    };
    (
        @read { $($raw:tt)* } $then:tt [$($done:tt)*] [$($member:tt)*] [$($mark:tt)*] [$($variant:tt)*]
        [[$($discriminant:tt)*] $($later:tt)*]
        attrs: [$([$($attr:tt)*])*], annotations: [$([$(@[$name:tt $($sub:tt)?] $options:tt)*])*], vis: $vis:tt,
        names: [$([$field:tt $($else:tt)?])*], types: [$(($ty:ty))*], inits: [$([$($init:tt)?])*], $($rest:tt)*
    ) => {
        $crate::__enum_fields! {
            @next $then [$($done)* [$($variant)* { $($($attr)* $field: $ty,)* } $($discriminant)*,]]
            [$($member)* $($field)*] [$($mark)* [$($($name;)* $($init;)?)*]] $($later)*
        }
    };
    (
        @read $raw:tt $then:tt [$($done:tt)*] $members:tt [$($mark:tt)*] [$($variant:tt)*]
        [[$($discriminant:tt)*] $($later:tt)*]
        attrs: [$([$($attr:tt)*])*], annotations: [$([$(@[$name:tt $($sub:tt)?] $options:tt)*])*], vis: $vis:tt,
        names: $names:tt, types: [$(($ty:ty))*], inits: [$([$($init:tt)?])*], $($rest:tt)*
    ) => {
        $crate::__enum_fields! {
            @next $then [$($done)* [$($variant)* ($($($attr)* $ty,)*) $($discriminant)*,]] $members
            [$($mark)* [$($($name;)* $($init;)?)*]] $($later)*
        }
    };
    (then: $then:tt $($variant:tt)*) => { $crate::__enum_fields! { @next $then [] [] [] $($variant)* } };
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
        @read [$next:ident $($state:tt)*] $variant:ident owner: $owner:tt,
        marks: {
            text_include: $text_include:tt, equals_include: $equals_include:tt, transient: $transient:tt,
            text_exclude: $text_exclude:tt, text_mask: $mask:tt, equals_exclude: $equals_exclude:tt,
        },
        written: { attrs: [$($attrs:tt $($row:lifetime)?)*], $($written:tt)* }, fields: $fields:tt, docs: $docs:tt,
        places: $places:tt, inits: $inits:tt, spelling: $spelling:tt, sifted: $sifted:tt,
    ) => {
        $crate::$next! {
            $($state)* places: $places, inits: $inits,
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
    ([$($place:tt)*] $to_string:tt $equals:tt [$({ $variant:ident $cfg:tt $body:tt })*]) => {
        $(
            $crate::__variant! {
                then: [__check_variants @read $to_string $equals], place: $place, { $variant $cfg $body }
            }
        )*
    };
    (
        @read { $debug:tt $to_string:tt } { $derived:tt $equals:tt } places: $places:tt, inits: $inits:tt,
        text: {
            source: $source:tt, fields: $fields:tt, hidden: $hidden:tt, include: $include:tt, exclude: $exclude:tt,
            mask: $mask:tt, parent: $none:tt
        },
        equality: {
            source: $s:tt, fields: $f:tt, hidden: $h:tt, include: $equals_include:tt, exclude: $equals_exclude:tt,
            parent: $p:tt
        },
    ) => {
        $crate::__idle! { places: $places, [text "an initialiser"]: $inits, reason: ["in an enum; remove it"] }
        $crate::__check_text_marks! {
            derived: $debug, on_type: $to_string, builders: [], places: $places, hidden: $hidden, include: $include,
            exclude: $exclude, mask: $mask
        }
        $crate::__check_equality_marks! {
            derived: $derived, on_type: $equals, places: $places, hidden: $hidden, include: $equals_include,
            exclude: $equals_exclude
        }
    };
}
