//! A short way for a *plain* struct: one whose fields have only docs, a visibility and a type, and
//! whose own annotations are the common ones, in their common forms.
//!
//! Such a struct's model is one column, `fields`, so it is spared sorting and carrying the others.
//! It gets the same code as by the long way, `__struct @sort`, to which every stage falls back.

/// Takes a struct's attributes, annotations and body, and then all that the long way takes; gives
/// the struct and everything generated from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_struct {
    (
        [$(#[$(doc = $line:tt)? $(derive($(Clone)? $(,)? $(Copy)?))?])*]
        [$(
            @ $([Data] $data:tt)? $([Value] $value:tt)? $([Getter] $getter:tt)? $([Setter] $setter:tt)?
            $([ToString] $text:tt)? $([EqualsAndHashCode] $equals:tt)? $([Builder] $builder:tt)?
        )*]
        { $($(#[doc = $doc:tt])* $vis:vis $name:ident: $ty:ty),+ $(,)? }
        $body:tt $struct:tt
    ) => {
        $crate::__mentions_self! { then: (Self [__plain_struct
            @document [$($name ($ty) [$(#[doc = $doc])* ~])+]
            {
                alone: [
                    [$($($data)? $($value)?)*] [$($($value)? $($setter)?)*] [$($($getter)?)*] [$($($text)?)*]
                    [$($($equals)?)*]
                ],
                getter: [$($($data)? $($value)? $($getter)?)*], setter: [$($($data)? $($setter)?)*],
                constructor: [$($(required $data)? $(all $value)?)*], text: [$($($data)? $($value)? $($text)?)*],
                equality: [$($($data)? $($value)? $($equals)?)*], builder: [$($($builder)?)*],
            }
            { $($(#[doc = $doc])* $vis $name: $ty,)+ } $struct
        ]), $body }
    };
    (
        @document [$($name:tt $ty:tt [$($(# $doc:tt)+ ~)? $(~ $($undocumented:lifetime)?)?])+] $asked:tt $written:tt
        $struct:tt mentions_self: no,
    ) => {
        $crate::__plain_struct! {
            @generate $asked $written $struct
            [$({ $name $name $ty [] [$($(# $doc)+)? $(#[doc = " Accesses the field."] $($undocumented)?)?] })+]
        }
    };

    // What must stand `alone` is there at most once, and without options.
    (
        @generate {
            alone: [$([$(())?])*],
            getter: [$($(())+ $($getter:lifetime)?)?], setter: [$($(())+ $($setter:lifetime)?)?],
            constructor: [$($constructor:ident ())?], text: [$($(())+ $($text:lifetime)?)?],
            equality: [$($(())+ $($equality:lifetime)?)?], builder: [$(($(dynamic $($dynamic:lifetime)?)?))?],
        }
        $written:tt
        {
            $name:ident $annotations:tt $attrs:tt $body:tt
            { vis: $vis:tt, shape: named, ty: $ty:tt, this: $this:tt, written_where: $where:tt, }
        }
        $fields:tt
    ) => {
        $crate::__declare_struct! { @written $attrs $vis $name $this $where $written }
        $($($text)? $crate::__struct_text! {
            @read [()] { bounded: [] } $name named $this $fields []
            { source: borrowed, fields: $fields, hidden: [], include: [], exclude: [], mask: [], parent: [] }
        })?
        $($($equality)? $crate::__struct_equality! {
            @read [()] { bounded: [] } [] $name $this $fields []
            { source: borrowed, fields: $fields, hidden: [], include: [], exclude: [], parent: [] }
        })?
        $($crate::__plain_struct! { @construct $constructor $name { vis: $vis, this: $this, guard: [] } $fields })?
        $($($setter)? $crate::__setters! {
            @declare [Setter] [] [$vis] $this [] { $crate::__setters! { view { $ty [] } [$vis] [] [] $fields } }
        })?
        $($crate::__plain_struct! { @builder [$(dynamic $($dynamic)?)?] $name $vis $ty $this $fields })?
        $($($getter)? $crate::__impl! { $this { $crate::__getters! { [] [$vis] [] $fields } } })?
    };
    (
        @builder [dynamic] $name:ident $vis:tt $ty:tt
        { ty: $same:tt, generics: { lifetimes: [], params: [], $($more:tt)* }, where: [], lints: [] } $fields:tt
    ) => {
        $crate::__bare_builder! { $name $vis $fields }
    };
    (@builder $dynamic:tt $name:ident $vis:tt $ty:tt $this:tt $fields:tt) => {
        $crate::__builder! {
            {
                named: [], place: [$name], then: [__builder_ends $name [] $dynamic [builder] [build] []],
                name: [__Builder], vis: [$vis], derive: [], host: $ty, receiver: [], this: $this,
                slots: $fields, optional: []
            }
            dynamic: $dynamic, required: $fields,
        }
    };
    (@construct $kind:ident $owner:ident $of:tt [$({ $name:tt $member:tt $ty:tt $none:tt $attrs:tt })+]) => {
        $crate::__constructor! {
            $kind {
                [$owner] $of
                {
                    fields: [$({ $name $member $ty $none $attrs })+], inputs: [$({ $ty [] })+], inits: [$($none)+],
                    hidden: [$($none)+]
                }
                { default: [$($none)+], singular: [$($none)+] }
            }
            vis: [], name: [new], on_constructor: [], on_param: [],
        }
    };

    // Not plain.
    (@document $fields:tt $asked:tt $written:tt $struct:tt $($self:tt)*) => { $crate::__struct! { @sort $struct } };
    (@generate $asked:tt $written:tt $struct:tt $fields:tt) => { $crate::__struct! { @sort $struct } };
    ($attrs:tt $annotations:tt $fields:tt $body:tt $struct:tt) => { $crate::__struct! { @sort $struct } };
}
