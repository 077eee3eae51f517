//! A short way for a *plain* struct: one whose fields have only docs, a visibility and a type, and
//! whose own annotations are the common ones.
//!
//! Such a struct's model is one column, `fields`, so it is spared sorting and carrying the others.
//! It gets the same code as by the long way, `__struct @sort`, to which every stage falls back.

/// Takes a struct's attributes and body, and then what the long way takes; gives the struct and
/// everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_struct {
    (
        [$(#[$(doc = $line:tt)? $(derive $derive:tt)?])*] { $($(#[doc = $doc:tt])* $vis:vis $name:ident: $ty:ty),+ $(,)? }
        $annotations:tt $body:tt $head:tt
    ) => {
        $crate::__mentions_self! {
            then: [
                __plain_struct @sort $annotations [$({ [$vis] $name ($ty) [$(#[doc = $doc])* ~] })+]
                { $annotations $body $head }
            ],
            $body
        }
    };
    (
        @sort [$(
            @ $([Data] $data:tt)? $([Value] $value:tt)? $([Getter] $getter:tt)? $([Setter] $setter:tt)?
            $([ToString] $text:tt)? $([EqualsAndHashCode] $equals:tt)? $([Builder] $builder:tt)?
        )*]
        [$({ $vis:tt $name:tt $ty:tt [$($(# $doc:tt)+ ~)? $(~ $($undocumented:lifetime)?)?] } $($row:lifetime)?)+]
        $struct:tt mentions_self: no,
    ) => {
        $crate::__plain_struct! {
            @generate
            alone: [
                [$($($data)? $($value)?)*] [$($($value)? $($setter)?)*] [$($($getter)?)*] [$($($text)?)*]
                [$($($equals)?)*]
            ],
            getter: [$($($data)? $($value)? $($getter)?)*], setter: [$($($data)? $($setter)?)*],
            constructor: [$($(required $data)? $(all $value)?)*], text: [$($($data)? $($value)? $($text)?)*],
            equality: [$($($data)? $($value)? $($equals)?)*], builder: [$($($builder)?)*],
            fields: [$({ $name $name $ty [] [$($(# $doc)+)? $(#[doc = " Accesses the field."] $($undocumented)?)?] })+],
            written: [$([$($(# $doc)+)?] $vis $name $ty)+], types: [$($ty)+], blank: [$([$($row)?])+], $struct
        }
    };

    // What must stand `alone` is there at most once, and without options.
    (
        @generate alone: [$([$(())?])*],
        getter: [$($(())+ $($getter:lifetime)?)?], setter: [$($(())+ $($setter:lifetime)?)?],
        constructor: [$($constructor:ident ())?], text: [$($(())+ $($text:lifetime)?)?],
        equality: [$($(())+ $($equality:lifetime)?)?], builder: [$($builder:tt)?],
        fields: $fields:tt, written: $written:tt, types: $types:tt, blank: $blank:tt,
        {
            $annotations:tt $body:tt
            { name: $name:ident, attrs: $attrs:tt, vis: $vis:tt, shape: named, ty: $ty:tt, this: $this:tt, where: $where:tt }
        }
    ) => {
        $crate::__declare_struct! { @written $attrs $vis $name $this $where $written }
        $($crate::__plain_struct! { @construct $constructor $name { vis: $vis, this: $this, guard: [] } $fields $types $blank })?
        $($($text)? $crate::__struct_text! {
            @read [()] $name named $this $fields []
            { source: borrowed, fields: $fields, hidden: [], include: [], exclude: [], mask: [], parent: [] }
        })?
        $($($equality)? $crate::__struct_equality! {
            @read [()] $name $this $fields []
            { source: borrowed, fields: $fields, hidden: [], include: [], exclude: [], parent: [] }
        })?
        $($($getter)? $crate::__impl! { $this { $crate::__getters! { [] [$vis] [] $fields } } })?
        $($($setter)? $crate::__setters! {
            @declare [Setter] [] [$vis] $this [] { $crate::__setters! { view { $ty [] } [$vis] [] [] $fields } }
        })?
        $($crate::__builder_options! {
            then: [__struct_builder @start {
                name: $name, ty: $ty, vis: $vis, this: $this, guard: [], types: $types, hidden: $blank,
                text: { on_type: [], implied: [], include: $blank, exclude: $blank, mask: $blank }, serde: [],
                slots: $fields, optional: [], required: $fields,
            }],
            at: [[$name] [Builder]], $builder
        })?
    };
    (@construct $kind:ident $name:ident $of:tt $fields:tt [$($ty:tt)+] $blank:tt) => {
        $crate::__constructor! {
            $kind {
                [$name] $of { fields: $fields, inputs: [$({ $ty [] })+], inits: $blank, hidden: $blank }
                { default: $blank, singular: $blank }
            }
            vis: [], name: [new], on_constructor: [], on_param: [],
        }
    };

    // Not plain.
    (@generate $($label:ident: $column:tt,)+ { $($struct:tt)* }) => { $crate::__struct! { @sort $($struct)* } };
    (@sort $annotations:tt $fields:tt { $($struct:tt)* } $($mentions:tt)*) => { $crate::__struct! { @sort $($struct)* } };
    ($attrs:tt $body:tt $($struct:tt)*) => { $crate::__struct! { @sort $($struct)* } };
}
