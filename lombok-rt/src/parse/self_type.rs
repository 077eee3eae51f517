//! Deals with `Self` in tokens that must be used outside their own `impl`.
//!
//! Inside a builder or a view, `Self` would be the builder or the view. A type that mentions it is
//! therefore rewritten, if it is in a signature or a short struct. Else it is named from outside, through
//! `field::Field`, which is always correct but makes for a poorer signature.

use super::with_strides;

/// Takes `(word [next state..])` and a struct's body, where the word is `Self` or the struct's name. Gives
/// `mentions_self:` and `yes,`, `no,` or, if a user's macro has forwarded parts of it, `unknown,`.
#[doc(hidden)]
#[macro_export]
macro_rules! __mentions_self {
    // A bare name cannot be `Self`, which would contain itself; only the arguments matter.
    // The first arm is the second without annotations and defaults, which is far cheaper to match.
    (
        then: $then:tt,
        { $($(# $attr:tt)* $vis:vis $name:ident: $($head:ident)::+ $(<$($argument:ident),+>)?),* $(,)? }
    ) => {
        $crate::__has_self! { $then $($($(; $argument)+)?)* }
    };
    (
        then: $then:tt,
        {$(
            $(# $attr:tt)*
            $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $first:ident $(($($scope:tt)*))? $($second:ident)?
            : $($head:ident)::+ $(<$($argument:ident),+>)? $(= $init:expr)?
        ),* $(,)?}
    ) => {
        $crate::__has_self! { $then $($($(; $argument)+)?)* }
    };
    (then: $then:tt, $({ $($named:tt)* })? $(($($tuple:tt)*))?) => {
        $crate::__mentions_self! { @size $then $({ $($named)* })? $(($($tuple)*))? [$($($named)*)? $($($tuple)*)?] }
    };
    // Looking into groups takes quadratic time, which a long struct is spared.
    (
        @size $then:tt
        {$(
            $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $($word:ident $(($($scope:tt)*))?)+ : $ty:ty $(= $init:expr)?
        ),* $(,)?}
        [$($token:tt)*]
    ) => {
        $crate::__by_length! {
            [$(($ty))*]
            short: { $crate::__mentions_self! { @open $then [$($token)*] $(~ $token)* } },
            long: { $crate::__mentions_self! { @outer $then [$($token)*] $($token)* } }
        }
    };
    (@size $then:tt { $($forwarded:tt)* } $tokens:tt) => { $crate::__has_self! { $then unknown } };
    (@size $then:tt $tuple:tt [$($token:tt)*]) => {
        $crate::__by_length! {
            [$($token)*]
            short: { $crate::__mentions_self! { @open $then [] $(~ $token)* } },
            long: { $crate::__has_self! { $then $(; $token)* } }
        }
    };
    // With `~` before each token, one pattern can list every kind that a token may be. A number
    // is not a kind that can be listed, so the token after an operator is taken whatever it is.
    (
        @open $then:tt $named:tt
        $(
            ~ $(# ~ $attr:tt)? $($word:ident)? $($lifetime:lifetime)?
            $(($($round:tt)*))? $([$($square:tt)*])? $({ $($curly:tt)* })?
            $(= ~ $value:tt)? $(* ~ $factor:tt)? $(+ ~ $term:tt)?
            $(,)? $(:)? $(::)? $(<)? $(>)? $(>>)? $(&)? $(->)? $(@)? $(.)? $(!)? $(?)? $(||)? $(|)?
        )*
    ) => {
        $crate::__has_self! { $then $($(; $word)? $($(; $round)*)? $($(; $square)*)? $(; $value)?)* }
    };
    (@open $then:tt [] $($unreadable:tt)*) => { $crate::__has_self! { $then unknown } };
    (@open $then:tt [$($token:tt)*] $($unreadable:tt)*) => {
        $crate::__mentions_self! { @outer $then [$($token)*] $($token)* }
    };

    // What could not be read may be a literal or a forwarded type. The first field decides which.
    (
        @outer $then:tt $tokens:tt
        $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
        $($word:ident $(($($scope:tt)*))?)+ : $($rest:tt)*
    ) => {
        $crate::__mentions_self! { @first $then $tokens $($rest)* }
    };
    (@first $then:tt $tokens:tt $ty:tt $(, $($rest:tt)*)?) => { $crate::__mentions_self! { @kind $then $tokens $ty } };
    (@first $then:tt $tokens:tt $ty:tt = $($rest:tt)*) => { $crate::__mentions_self! { @kind $then $tokens $ty } };
    (@first $then:tt $tokens:tt $($written:tt)*) => { $crate::__mentions_self! { @kind $then $tokens } };
    (@kind $then:tt [$($token:tt)*] $($word:ident)? $(($($round:tt)*))? $([$($square:tt)*])?) => {
        $crate::__has_self! { $then $(; $token)* }
    };
    (@kind $then:tt $tokens:tt $forwarded:tt) => { $crate::__has_self! { $then unknown } };
}

/// Takes `(word then)` and tokens; says whether one is that word.
#[doc(hidden)]
#[macro_export]
macro_rules! __has_self {
    (
        ($word:tt [$next:ident $($state:tt)*])
        $(; $(String)? $(str)? $(u8)? $(u16)? $(u32)? $(u64)? $(usize)? $(i32)? $(i64)? $(f64)? $(bool)?)*
    ) => {
        $crate::$next! { $($state)* mentions_self: no, }
    };
    (($word:tt $then:tt) unknown) => { $crate::__then! { $then mentions_self: unknown, } };
    (($word:tt [$next:ident $($state:tt)*]) $(; $token:tt)*) => {
        $crate::__among! {
            $word [$($token)*]
            yes: { $crate::$next! { $($state)* mentions_self: yes, } },
            no: { $crate::$next! { $($state)* mentions_self: no, } }
        }
    };
}

/// Takes a struct's type, the column of initialisers and its body. Gives `outer`, its fields' types with `Self` spelled
/// out; or `outer: unread,` if one cannot be read or, for depth, there are more than 12.
#[doc(hidden)]
#[macro_export]
macro_rules! __spell_out_self {
    (
        then: [$next:ident $($state:tt)*], $ty:tt
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $($more:tt)+] $body:tt
    ) => {
        $crate::$next! { $($state)* outer: unread, }
    };
    (then: $then:tt, $ty:tt $inits:tt $body:tt) => {
        $crate::__type_tokens! { then: [__spell_out_self @cut $then $ty], inits: $inits, $body }
    };
    // Each type is rewritten where it is used, which adds no depth here.
    (@cut $then:tt $ty:tt spelled: [$(($first:tt $($rest:tt)*))*],) => {
        $crate::__spell_out_self! {
            @reached $then [$($first;)*]
            [$(($crate::__replace_self!([__spell_out_self @type] $ty [] [] $first $($rest)*)))*]
        }
    };
    (
        @reached [$next:ident $($state:tt)*]
        [$($($word:ident)? $(($($round:tt)*))? $([$($square:tt)*])? $(&)? $(*)? $(::)? $(<)?;)*] $outer:tt
    ) => {
        $crate::$next! { $($state)* outer: $outer, }
    };
    (@reached [$next:ident $($state:tt)*] $($unread:tt)*) => { $crate::$next! { $($state)* outer: unread, } };
    (@type $ty:ty) => { $ty };
}

/// Defines `__replace_self`, with a set of arms for each distance to the next token of interest.
macro_rules! define_replace_self {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes `[then] type [] [] tokens`; continues with the tokens, the type in place of `Self`.
        /// The first list is a stack of the groups that have been entered; the second is what is done.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __replace_self {
            $(
                ($then:tt $ty:tt $stack:tt [$d($done:tt)*] $($d $token:tt)* Self :: $d($rest:tt)*) => {
                    $crate::__replace_self! { $then $ty $stack [$d($done)* $($d $token)* <$ty>::] $d($rest)* }
                };
                ($then:tt $ty:tt $stack:tt [$d($done:tt)*] $($d $token:tt)* Self $d($rest:tt)*) => {
                    $crate::__replace_self! { $then $ty $stack [$d($done)* $($d $token)* $ty] $d($rest)* }
                };
                ($then:tt $ty:tt $stack:tt [$d($done:tt)*] $($d $token:tt)* ($d($inner:tt)+) $d($rest:tt)*) => {
                    $crate::__replace_self! {
                        $then $ty [() [$d($done)* $($d $token)*] [$d($rest)*] $stack] [] $d($inner)+
                    }
                };
                ($then:tt $ty:tt $stack:tt [$d($done:tt)*] $($d $token:tt)* [$d($inner:tt)+] $d($rest:tt)*) => {
                    $crate::__replace_self! {
                        $then $ty [[] [$d($done)* $($d $token)*] [$d($rest)*] $stack] [] $d($inner)+
                    }
                };
            )*
            ($then:tt $ty:tt $stack:tt [$d($done:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__replace_self! { $then $ty $stack [$d($done)* $($d $skipped)*] $d($rest)* }
            };
            ($then:tt $ty:tt [() [$d($before:tt)*] [$d($after:tt)*] $stack:tt] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::__replace_self! { $then $ty $stack [$d($before)* ($d($done)* $d($rest)*)] $d($after)* }
            };
            ($then:tt $ty:tt [[] [$d($before:tt)*] [$d($after:tt)*] $stack:tt] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::__replace_self! { $then $ty $stack [$d($before)* [$d($done)* $d($rest)*]] $d($after)* }
            };
            ([$next:ident $d($state:tt)*] $ty:tt [] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::$next! { $d($state)* $d($done)* $d($rest)* }
            };
        }
    };
}

with_strides! { define_replace_self! { $ } a b c e f g h i j k l m }
