//! A builder's setters, and `@Builder.Setter`.
//!
//! ```text
//! __builder_setters -> __builder_setter -> @options -> __option_content -> @kind -> __singular
//!                                                                                -> __parent_setter
//!                                                                                -> __value_setter
//! ```
//!
//! What holds for every setter of one builder is its *frame*:
//!
//! - `self: { self (holder) [receiver] [its type] }`, with the type that a setter returns if it raises no flag;
//! - `raise: [[Name<] State (the builder in its next state)]`, which is empty in a run-time builder;
//! - `vis`, and `of: { this, host, mentions, from, resumes, finish }`, which few setters read.
//!
//! A builder's *style* is `{ mutable, { into, strip } { mentions body } mentions, from, resumes, finish }`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Builder.Setter`.
    __builder_setter_options {
        visibility: vis,
        words: { into: into | no_into, strip: strip_option | keep_option },
        values: { name: ident, maybe: ident },
        lists: { on_method, on_param },
    }
}

/// Takes the column of `@Builder.Setter`, and the places; reports wrong options. The setters read them again inside
/// an `impl`, where an error could not point.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_setters {
    ([$([$($options:tt)?])*] [$($place:tt)*]) => {
        $($($crate::__builder_setter_options! { then: [__discard], at: [$place [Builder Setter]], $options })?)*
    };
}

/// Takes a builder, its style, the builder again, its slots, the column `unsure`, and `{ setter note origin cell }` for
/// each field; gives the `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_setters {
    (
        {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: [], host: $host:tt,
            receiver: $receiver:tt, state: [{ trait: $trait:ident, $($state:tt)* }]
        }
        { mutable: [], $style:tt $source:tt $($more:tt)* } $builder:tt $slots:tt $unsure:tt $rows:tt
    ) => {
        $crate::__builder_impl! {
            $builder [] [] {
                $crate::__builder_setters! {
                    @spell $unsure $source $style $rows {
                        self: { self (self) [mut self] [Self] }, raise: [$open $trait (self.__cast())], vis: $vis,
                        of: { this: $this, host: $host, $($more)* }
                    }
                }
                $crate::__builder_cast! { $name $open $receiver $slots }
            }
        }
    };
    (
        {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: [__slots], host: $host:tt,
            receiver: $receiver:tt, state: [{ trait: $trait:ident, $($state:tt)* }]
        }
        { mutable: [], $style:tt $source:tt $($more:tt)* } $builder:tt $slots:tt $unsure:tt $rows:tt
    ) => {
        $crate::__builder_impl! {
            $builder [] [] {
                $crate::__builder_setters! {
                    @spell $unsure $source $style $rows {
                        self: { self (self.__slots) [mut self] [Self] },
                        raise: [$open $trait ($name { __slots: self.__slots, __state: ::core::marker::PhantomData })],
                        vis: $vis, of: { this: $this, host: $host, $($more)* }
                    }
                }
            }
        }
    };
    (
        {
            name: $name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, nest: [], host: $host:tt,
            receiver: $receiver:tt, state: []
        }
        { mutable: [$(mutable $($mutable:lifetime)?)?], $style:tt $source:tt $($more:tt)* }
        $builder:tt $slots:tt $unsure:tt $rows:tt
    ) => {
        $crate::__builder_impl! {
            $builder [] [] {
                $crate::__builder_setters! {
                    @receiver [$([&mut self] [&mut Self] $($mutable)?)? [mut self] [Self]] self
                    { raise: [], vis: $vis, of: { this: $this, host: $host, $($more)* } } $unsure $source $style $rows
                }
            }
        }
    };
    (@receiver [$receiver:tt $same:tt $($else:tt)*] $self:ident { $($frame:tt)* } $($job:tt)*) => {
        $crate::__builder_setters! { @spell $($job)* { self: { $self ($self) $receiver $same }, $($frame)* } }
    };

    // The types' tokens are of use to `@Singular`, and to `strip_option` where the spelling leaves a type open.
    (@spell [$([])*] { [$(no)? $(yes)? $(respelled)?] $body:tt } $style:tt [$($row:tt)*] $frame:tt) => {
        $($crate::__builder_setter! { $style $frame $row (?) })*
    };
    (@spell $unsure:tt { $mentions:tt $body:tt } { into: $into:tt, strip: [$strip:tt] } [$($row:tt)*] $frame:tt) => {
        $crate::__type_start! {
            [__builder_setter { into: $into, strip: [$strip] } $frame] [$({ [$strip] $row })*] $body $body
        }
    };
    // For depth, `@Singular` does without them in a long struct.
    (@spell [$($why:tt)*] { $mentions:tt $body:tt } $style:tt [$($row:tt)*] $frame:tt) => {
        $crate::__by_length! {
            [$($why)*]
            short: { $crate::__type_start! { [__builder_setter $style $frame] [$({ $why $row })*] $body $body } },
            long: { $($crate::__builder_setter! { $style $frame $row (?) })* }
        }
    };
}

/// Takes the builder's `{ into, strip }`, the frame, one field's row, and the tokens from the field's type on;
/// gives the field's methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_setter {
    (
        $style:tt $frame:tt { { $name:tt $ty:tt $input:tt $attrs:tt [closed $($why:tt)*] $($more:tt)* } $($row:tt)* }
        $spelled:tt
    ) => {};
    // It would be a second `build`. `__find_clashes` reports that unless the field has a `cfg`, so none may match.
    (
        $style:tt
        {
            self: $self:tt, raise: $raise:tt, vis: $vis:tt,
            of: { this: $t:tt, host: $h:tt, mentions: $m:tt, from: $f:tt, resumes: $r:tt, finish: [] [] }
        }
        {
            {
                build $ty:tt $input:tt [$(#[$(doc)? $(allow)? $(deprecated)? $(= $text:tt)? $(($($list:tt)*))?])*]
                [] [] $($more:tt)*
            }
            $($row:tt)*
        }
        $spelled:tt
    ) => {};
    // For speed: nothing has an option.
    (
        { into: [], strip: [] } { self: $self:tt, raise: $raise:tt, vis: $vis:tt, of: $of:tt }
        { { $name:tt $ty:tt $input:tt [$($attr:tt)*] [] [] $($more:tt)* } ($note:expr) $origin:tt $cell:tt }
        $spelled:tt
    ) => {
        $crate::__value_setter! {
            @set $cell $raise $self $name $name { [$vis] [$($attr)* #[doc = ""] #[doc = $note]] [] } [] $input
        }
    };
    // For depth: this field has none.
    (
        $style:tt $frame:tt
        { { $name:tt $ty:tt $input:tt [$($attr:tt)*] $kind:tt [] $($more:tt)* } ($note:expr) $origin:tt $cell:tt }
        $spelled:tt
    ) => {
        $crate::__builder_setter! {
            @options $style $frame $spelled $kind $name $ty $input [$($attr)* #[doc = ""] #[doc = $note]]
            { $($more)* } $origin $cell vis: [], into: [], strip: [], name: [], maybe: [], on_method: [], on_param: [],
        }
    };
    (
        $style:tt $frame:tt
        {
            { $name:tt $ty:tt $input:tt [$($attr:tt)*] $kind:tt [$options:tt] $($more:tt)* }
            ($note:expr) $origin:tt $cell:tt
        }
        $spelled:tt
    ) => {
        $crate::__builder_setter_options! {
            then: [
                __builder_setter @options $style $frame $spelled $kind $name $ty $input
                [$($attr)* #[doc = ""] #[doc = $note]] { $($more)* } $origin $cell
            ],
            at: [[] []], $options
        }
    };

    // The same second `build`, `@Singular` or with options that do not rename it.
    (
        @options $style:tt
        {
            self: $self:tt, raise: $raise:tt, vis: $vis:tt,
            of: { this: $t:tt, host: $h:tt, mentions: $m:tt, from: $f:tt, resumes: $r:tt, finish: [] [] }
        }
        $spelled:tt [$(singular $($kind:tt)*)?] build $ty:tt $input:tt
        [$(#[$(doc)? $(allow)? $(deprecated)? $(= $text:tt)? $(($($list:tt)*))?])*] $more:tt $origin:tt $cell:tt
        vis: $given:tt, into: $into:tt, strip: $strip:tt, name: [], maybe: $maybe:tt, on_method: [], $($rest:tt)*
    ) => {};
    (
        @options { into: [$($all_into:tt)?], strip: [$($all_strip:tt)?] }
        {
            self: $self:tt, raise: $raise:tt, vis: $vis:tt,
            of: { this: $this:tt, host: $host:tt, mentions: $mentions:tt, $($of:tt)* }
        }
        $spelled:tt $kind:tt $name:tt $ty:tt $input:tt $attrs:tt { $non_null:tt $spelling:tt $place:tt }
        $origin:tt $cell:tt
        vis: [$($given:tt)?], into: [$($into:tt)?], strip: [$($strip:tt)?], name: [$($method:ident)?],
        maybe: $maybe:tt, on_method: $on_method:tt, on_param: [$(($($on_param:tt)*))?],
    ) => {
        $crate::__option_content! {
            [
                __builder_setter @kind $kind $maybe [$($method)? $name] [$($into)? $($all_into)? no_into]
                [$(own $strip)? $(inherited $all_strip)?]
                {
                    place: $place, name: $name, ty: $ty, input: $input, self: $self, raise: $raise, cell: $cell,
                    head: { [$($given)? $vis] $attrs $on_method }, on_param: [$($($on_param)*)?],
                }
                {
                    non_null: $non_null, spelled: $spelled, origin: $origin, this: $this, host: $host,
                    mentions: $mentions, $($of)*
                }
                $cell $ty
            ]
            $mentions $spelling $spelled $ty
        }
    };

    (
        @kind [$($kind:tt)+] [$maybe:ident] $method:tt $into:tt $strip:tt { place: $place:tt, $($field:tt)* }
        $($job:tt)*
    ) => {
        $crate::__error! {
            in fn $maybe, $place [Builder Setter] " has no `maybe` for a field that is `@Singular` or `@Super`"
        }
    };
    (
        @kind [singular $options:tt $($kind:tt)*] [] [$method:ident $($else:tt)*] [$into:tt $($other:tt)*] $strip:tt
        $($job:tt)*
    ) => {
        $crate::__singular! { $options $method $into $($job)* }
    };
    (@kind [parent $options:tt] [] [$method:ident $($else:tt)*] $into:tt $strip:tt $($job:tt)*) => {
        $crate::__parent_setter! { $method $($job)* }
    };
    (
        @kind [] [$($maybe:ident)?] [$method:ident $($else:tt)*] [$into:tt $($other:tt)*]
        [$($whose:tt $strip:tt $($overruled:tt)*)?] $field:tt
        { non_null: $non_null:tt, $($of:tt)* } $cell:tt $ty:tt content: $content:tt,
    ) => {
        $crate::__value_setter! { $non_null [$($strip $whose)?] $into $content $cell $ty $method $field }
        $crate::__value_setter! { @maybe [$($maybe)?] $non_null [$($strip $whose)?] $into $content $field }
    };
}

/// Takes whether the types mention `Self`, or are `respelled` and so differ from their tokens; and a field's spelling,
/// tokens and type. Gives `content: [(T)],` for an `Option<T>`, `[]` for another type, and `[?]` for one that cannot
/// be seen.
#[doc(hidden)]
#[macro_export]
macro_rules! __option_content {
    ([$next:ident $($state:tt)*] [$(no)? $(respelled)?] [option $content:tt] $($rest:tt)*) => {
        $crate::$next! { $($state)* content: [$content], }
    };
    ($then:tt $mentions:tt $spelling:tt ($(::)? $(std::option::)? $(core::option::)? Option<$($rest:tt)*) $ty:tt) => {
        $crate::__then! { $then content: [(<$ty as $crate::__private::field::Optional>::Value)], }
    };
    ($then:tt $mentions:tt [option $content:tt] $spelled:tt $ty:tt) => {
        $crate::__option_content! { $then $mentions [] (Option<) $ty }
    };
    ([$next:ident $($state:tt)*] [$(no)? $(respelled)? $(yes)?] [$plain:tt] $($rest:tt)*) => {
        $crate::$next! { $($state)* content: [], }
    };
    ($then:tt $mentions:tt $spelling:tt ($first:tt $($rest:tt)*) $ty:tt) => {
        $crate::__option_content! { @starts $then $first }
    };
    (@starts $then:tt $($word:ident)? $(($($round:tt)*))? $([$($square:tt)*])? $(&)? $(*)? $(::)? $(<)?) => {
        $crate::__then! { $then content: [], }
    };
    (@starts $then:tt $unseen:tt) => { $crate::__then! { $then content: [?], } };
}
