//! How a mistake is reported.

/// Takes a place and the pieces of a message; gives one `compile_error!`. A piece is a string, `[Name Sub]` for an
/// annotation, or `(tokens)` to quote the user's own.
///
/// A place is `[{ annotations } Type member]`, with as many names as it takes. The annotations, the member's and then
/// its owner's, are the user's own tokens for `__blame` to point at. `at token,` before the place says which token or
/// annotation is at fault.
///
/// Nothing can point from directly inside an `impl`. There `in fn name,` gives the error a function of its own, in
/// place of the one at fault, and `in impl,` underlines the whole call, as a place with no braces does.
/// Where the same options are read more than once, every reading but one has a place with no names, and is silent.
#[doc(hidden)]
#[macro_export]
macro_rules! __error {
    (in fn $name:ident, $($message:tt)*) => { fn $name() { $crate::__error! { $($message)* } } };
    ($(at $token:tt,)? $(in impl,)? [$({ $($annotation:tt)* })?] $($piece:tt)*) => {};
    ($(at $token:tt,)? [{ $($annotation:tt)* } $($name:tt)+] $($piece:tt)*) => {
        $crate::__blame! {
            ($) token: [$($token)?], annotations: [$($annotation)*], pieces: [$($piece)*],
            message: { $crate::__message!([$($name)+] $($piece)*) }
        }
    };
    ($(at $token:tt,)? $(in impl,)? [$($place:tt)*] $($piece:tt)*) => {
        ::core::compile_error! { $crate::__message!([$($place)*] $($piece)*) }
    };
}

/// Takes what `__error` takes; gives an item that makes the compiler warn. After `if (constant)`, it warns only
/// if that is true.
///
/// A macro has no way to warn but to use something deprecated. `cargo lombok` knows these items by their name.
#[doc(hidden)]
#[macro_export]
macro_rules! __warning {
    ($(if $condition:tt)? [$({ $($annotation:tt)* })?] $($piece:tt)*) => {};
    (if ($condition:expr) $($message:tt)*) => {
        const _: () = {
            struct __Warning<const APPLIES: bool>;
            impl __Warning<true> {
                #[deprecated = $crate::__message!($($message)*)]
                const __LOMBOK: () = ();
            }
            impl __Warning<false> {
                const __LOMBOK: () = ();
            }
            __Warning::<{ $condition }>::__LOMBOK
        };
    };
    ($($message:tt)*) => {
        const _: () = {
            #[deprecated = $crate::__message!($($message)*)]
            const __LOMBOK: () = ();
            __LOMBOK
        };
    };
}

/// Takes a place and the pieces of a message; gives its text.
#[doc(hidden)]
#[macro_export]
macro_rules! __message {
    ([{ $($annotation:tt)* } $($name:tt)*] $($piece:tt)*) => { $crate::__message!([$($name)*] $($piece)*) };
    ([($ty:ty) $($member:tt)*] $($piece:tt)*) => { $crate::__message!([$ty $($member)*] $($piece)*) };
    ([$item:tt $($member:tt)*] $($piece:tt)*) => {
        ::core::concat!(
            "on `", ::core::stringify!($item), $(".", ::core::stringify!($member),)* "`: ",
            $($crate::__error_piece!($piece),)*
        )
    };
}

/// Takes one piece of a message; gives its text. `[A B]` is the annotation `@A.B`.
#[doc(hidden)]
#[macro_export]
macro_rules! __error_piece {
    (($list:ident($($entry:tt)*))) => {
        ::core::concat!("`", ::core::stringify!($list), "(", ::core::stringify!($($entry)*), ")`")
    };
    (($($quoted:tt)*)) => {
        ::core::concat!("`", ::core::stringify!($($quoted)*), "`")
    };
    ({ $first:tt $($more:tt)* }) => {
        ::core::concat!($crate::__error_piece!($first), $(", ", $crate::__error_piece!($more),)*)
    };
    ([text $text:literal]) => {
        $text
    };
    ([$name:tt $($sub:tt)?]) => {
        ::core::concat!("`@", ::core::stringify!($name), $(".", ::core::stringify!($sub),)? "`")
    };
    ($text:literal) => {
        $text
    };
}

/// Takes a column of one field annotation that nothing on the type reads, and the remedy; gives
/// an error for each field that has it.
#[doc(hidden)]
#[macro_export]
macro_rules! __idle {
    (places: $places:tt, $([$($annotation:tt)+]: [$([])*],)+ reason: $reason:tt) => {};
    (places: $places:tt, $([$($annotation:tt)+]: $column:tt,)+ reason: $reason:tt) => {
        $($crate::__idle! { @column $places [$($annotation)+] $column $reason })+
    };
    (@column [$($place:tt)*] $annotation:tt [$($cell:tt)*] $reason:tt) => {
        $($crate::__idle! { @cell $place $annotation $cell $reason })*
    };
    (@cell $place:tt $annotation:tt [] $reason:tt) => {};
    (@cell $place:tt $annotation:tt $cell:tt [$($reason:tt)*]) => {
        $crate::__error! { $place $annotation " has no effect " $($reason)* }
    };
}

/// Takes `[place @Name]`, a reason, and the cells of some options; warns of each that is given.
#[doc(hidden)]
#[macro_export]
macro_rules! __ignored {
    ($at:tt $reason:literal, $($option:ident: []),*) => {};
    ([$place:tt $annotation:tt] $reason:literal, $($option:ident: [$($value:tt $($given:lifetime)?)?]),*) => {$($(
        $crate::__warning! { $($given)? $place $annotation " ignores " ($option) " " $reason "; remove it" }
    )?)*};
}

/// Takes the columns of two field annotations and the remedy; gives an error for each field that
/// has both.
#[doc(hidden)]
#[macro_export]
macro_rules! __conflict {
    (places: $places:tt, $one:tt: [$([])*], $($rest:tt)*) => {};
    (places: $places:tt, $one:tt: $column:tt, $other:tt: [$([])*], remedy: $remedy:tt) => {};
    (
        places: [$($place:tt)*], $one:tt: [$($first:tt)*], $other:tt: [$($second:tt)*],
        remedy: $remedy:tt
    ) => {
        $($crate::__conflict! { @cell $place $one $first $other $second $remedy })*
    };
    (@cell $place:tt $one:tt [$($first:tt)+] $other:tt [$($second:tt)+] $remedy:tt) => {
        $crate::__error! { $place $one " conflicts with " $other "; " $remedy }
    };
    (@cell $($fine:tt)*) => {};
}
