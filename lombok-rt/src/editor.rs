//! Completion and hover for the annotations, in rust-analyzer.
//!
//! There `lombok!` also writes a `use` of each annotation's entry in the reference, and of each option, with the
//! user's own token for the name. The editor completes and explains that token as it would any import.
//! The compiler sees none of this: for it, `__enter` is another name for `__split`.
//!
//! To complete, rust-analyzer expands the call twice, once with 18 letters added at the cursor, and keeps the two in
//! step by offset. Each earlier copy of that token puts it 18 bytes too far on. So a macro that is passed a token more
//! than once needs that much *slack* after the copy that it keeps, or the cursor falls out of the call.

#![allow(unexpected_cfgs)]

/// Takes items for rust-analyzer, and others for the compiler.
#[cfg(rust_analyzer)]
macro_rules! by_reader {
    (editor: { $($editor:tt)* } compiler: $compiler:tt) => { $($editor)* };
}

/// The same where that `cfg` is not set, as in any dependency from git or a registry. To the compiler a type that a
/// macro passes on is opaque, and to rust-analyzer it is still its tokens.
#[cfg(not(rust_analyzer))]
macro_rules! by_reader {
    (editor: $editor:tt compiler: $compiler:tt) => { by_reader! { @pass u8, $editor $compiler } };
    (@pass $probe:ty, $($items:tt)*) => { by_reader! { @look $probe, $($items)* } };
    (@look u8, { $($editor:tt)* } $compiler:tt) => { $($editor)* };
    (@look $opaque:ty, $editor:tt { $($compiler:tt)* }) => { $($compiler)* };
}

by_reader! {
    editor: {
        #[path = "reference/mod.rs"]
        pub mod reference;

        /// Every entry of the reference, by its annotation's name.
        pub mod annotations {
            pub use super::reference::{accessors::*, behaviour::*, builder::*, construction::*, values::*};
        }

        pub use crate::{__define_macro_in_editor as __define_macro, __enter_with_hints as __enter};
    }
    compiler: {
        pub use crate::{__define_macro, __split as __enter};
    }
}

/// Takes what `__define_macro` does. Of several `macro_rules!` with one name, rust-analyzer imports only the last. But
/// it takes this form, which the compiler keeps for nightly.
#[doc(hidden)]
#[macro_export]
macro_rules! __define_macro_in_editor {
    ($name:ident $pattern:tt $body:tt) => { pub(crate) macro $name $pattern $body };
}

/// Takes what `__split` does. The hints come first, as the editor completes by a token's first use.
#[doc(hidden)]
#[macro_export]
macro_rules! __enter_with_hints {
    (each: $each:tt, $($token:tt)*) => {
        const _: () = { $crate::__hints! { @list call $($token)* } };
        $crate::__split! {
            each: [__item_with_slack $each], $($token)*
            ::core::log_syntax! { "Slack, for a cursor near the end of the last item. This gives nothing." }
        }
    };
}

/// Takes a stage and an item for it; keeps completion working at the item's end, which is where most is typed.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_with_slack {
    (
        [$next:ident]
        attrs: $attrs:tt, annotations: $annotations:tt, head: [impl $($head:tt)*], body: { $($member:tt)* },
    ) => {
        $crate::$next! {
            attrs: $attrs, annotations: $annotations, head: [impl $($head)*],
            body: {
                $($member)*
                ::core::log_syntax! { "Slack, for a cursor near the end of the last member. This gives nothing." }
            },
        }
    };
    ([$next:ident] attrs: $attrs:tt, annotations: $annotations:tt, head: $head:tt, body: $body:tt,) => {
        $crate::$next! { attrs: $attrs, annotations: $annotations, head: $head, body: $body, }
        $crate::__types_again! { $head $body }
    };
}

/// Takes the head and body of an item; gives the types and defaults of its fields or parameters once more. No slack
/// can follow the last of those, so where the editor loses the cursor on the way to the item, it finds it here.
#[doc(hidden)]
#[macro_export]
macro_rules! __types_again {
    (
        [$vis:vis enum $($head:tt)*]
        {$(
            $(# $attr:tt)* $(@ $name:ident $(($($option:tt)*))? $(# $later:tt)*)*
            $variant:ident $({ $($named:tt)* })? $(($($tuple:tt)*))? $(= $discriminant:expr)?
        ),* $(,)?}
    ) => {
        $($crate::__types_again! { @list ($($($named)*)? $($($tuple)*)?) })*
    };
    ([$vis:vis struct $($head:tt)*] { $($field:tt)* }) => { $crate::__types_again! { @list ($($field)*) } };
    ([$($head:tt)*] $body:tt) => { $($crate::__types_again! { @list $head })* };

    (
        @list ($(
            $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $($word:ident $(($($scope:tt)*))?)+ : $ty:ty $(= $init:expr)?
        ),+ $(,)?)
    ) => {
        const _: () = { $(let _: $ty $(= $init)?;)+ };
    };
    (
        @list ($(
            $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? ($($option:tt)*))* $vis:vis $ty:ty $(= $init:expr)?
        ),+ $(,)?)
    ) => {
        const _: () = { $(let _: $ty $(= $init)?;)+ };
    };
    (@list $other:tt) => {};
}

/// Takes `@list`, a level and tokens; gives a `use` for each annotation and option among them.
///
/// It reads no declarations, so that it works on what is half typed. It lays the list beside shifted copies of
/// itself, and so sees each token with the two before it and the five after, at a constant depth.
#[doc(hidden)]
#[macro_export]
macro_rules! __hints {
    (@list $level:tt $($t:tt)*) => {
        $crate::__hints! {
            @zip $level
            [; ; ; ; ; ; ; $($t)*] [; ; ; ; ; ; $($t)* ;] [; ; ; ; ; $($t)* ; ;] [; ; ; ; $($t)* ; ; ;]
            [; ; ; $($t)* ; ; ; ;] [; ; $($t)* ; ; ; ; ;] [; $($t)* ; ; ; ; ; ;] [$($t)* ; ; ; ; ; ; ;]
        }
    };
    (
        @zip $level:tt
        [$($a:tt)*] [$($b:tt)*] [$($token:tt)*] [$($c:tt)*] [$($d:tt)*] [$($e:tt)*] [$($f:tt)*] [$($g:tt)*]
    ) => {
        $($crate::__hints! {
            @at $level [$a $b] $token $c $d $e $f $g
            "Slack, for a cursor in a token that as many as seven calls before this one have too."
            "It is longer than what rust-analyzer adds to all of those."
        })*
    };

    // After a word, `@` binds a pattern, unless that word ends an annotation.
    (@at $level:tt [@ $name:ident] @ $($after:tt)*) => { $crate::__hints! { @name $level $($after)* } };
    (@at $level:tt [. $name:ident] @ $($after:tt)*) => { $crate::__hints! { @name $level $($after)* } };
    (@at $level:tt [$before:tt $binding:ident] @ $($after:tt)*) => {};
    (@at $level:tt $before:tt @ $($after:tt)*) => { $crate::__hints! { @name $level $($after)* } };
    // Of the braces inside an item, only a variant's hold annotations.
    (@at call $before:tt { $($t:tt)* } $($after:tt)*) => { $crate::__hints! { @list braces $($t)* } };
    (@at braces $before:tt { $(# $attr:tt)* @ $($t:tt)* } $($after:tt)*) => {
        $crate::__hints! { @list braces @ $($t)* }
    };
    (@at braces $before:tt { $(# $attr:tt)* $field:ident : $($t:tt)* } $($after:tt)*) => {
        $crate::__hints! { @list braces $($t)* }
    };
    (@at $level:tt $before:tt ($($t:tt)*) $($after:tt)*) => { $crate::__hints! { @list parentheses $($t)* } };
    (@at $($other:tt)*) => {};

    (@name $level:tt $name:ident . $sub:ident $($after:tt)*) => {
        use $crate::__editor::annotations::$name::$sub as _;
        $crate::__hints! { @options $level [$name $sub] $($after)* }
    };
    (@name $level:tt $name:ident $($after:tt)*) => {
        use $crate::__editor::annotations::$name as _;
        $crate::__hints! { @options $level [$name] $($after)* }
    };
    // Where one would be typed.
    (@name $($none:tt)*) => { use $crate::__editor::annotations::*; };

    // Parentheses that end a tuple's field are its type.
    (@options parentheses $name:tt $ty:tt , $($after:tt)*) => {};
    (@options parentheses $name:tt $ty:tt = $($after:tt)*) => {};
    (@options parentheses $name:tt $ty:tt ; $($after:tt)*) => {};
    (@options $level:tt $name:tt ($($t:tt)*) $($after:tt)*) => { $crate::__option_hints! { @first $name $($t)* } };
    (@options $($none:tt)*) => {};
}

/// Takes an annotation's name and its options; gives a `use` for each key, up to anything that is no option.
#[doc(hidden)]
#[macro_export]
macro_rules! __option_hints {
    // These take the user's own names or code: throughout, or in first place.
    (@first [$(Constants)? $(Synchronized)? $(Values)?] $($t:tt)*) => {};
    (@first $name:tt $key:ident = $($t:tt)*) => { $crate::__option_hints! { $name $key = $($t)* } };
    (@first [Locked $($sub:ident)?] $($t:tt)*) => { $crate::__option_hints! { @skip [Locked] $($t)* } };
    (@first [Singular] $($t:tt)*) => { $crate::__option_hints! { @skip [Singular] $($t)* } };
    (@first [Validate] $($t:tt)*) => { $crate::__option_hints! { @skip [Validate] $($t)* } };
    (@first $name:tt $($t:tt)*) => { $crate::__option_hints! { $name $($t)* } };

    (@skip $name:tt pub $(($($scope:tt)*))?, $($t:tt)*) => { $crate::__option_hints! { $name $($t)* } };
    (@skip $name:tt $value:ty, $($t:tt)*) => { $crate::__option_hints! { $name $($t)* } };
    (@skip $name:tt $value:expr, $($t:tt)*) => { $crate::__option_hints! { $name $($t)* } };
    (@skip $($last:tt)*) => {};

    ($name:tt pub $($t:tt)*) => { $crate::__option_hints! { @skip $name pub $($t)* } };
    ($name:tt mut = $($t:tt)*) => { $crate::__option_hints! { @skip $name $($t)* } };
    ([$($name:ident)*] $key:ident = $($t:tt)*) => {
        use $crate::__editor::annotations::$($name::)* options::{$key as _};
        $crate::__option_hints! { @skip [$($name)*] $($t)* }
    };
    ([$($name:ident)*] $key:ident $(($($list:tt)*))? $(, $($t:tt)*)?) => {
        use $crate::__editor::annotations::$($name::)* options::{$key as _};
        $crate::__option_hints! { [$($name)*] $($($t)*)? }
    };
    // Where the next would be typed.
    ([$($name:ident)*]) => { use $crate::__editor::annotations::$($name::)* options::{}; };
    ($($other:tt)*) => {};
}
