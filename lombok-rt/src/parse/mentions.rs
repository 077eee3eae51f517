//! Sees which names a type's fields are made of.

use super::with_strides;

/// Takes the type parameters, the column of initialisers, and bodies: `{ named fields }` and then `(tuple fields)`.
/// Gives what `__words` gives for their types.
#[doc(hidden)]
#[macro_export]
macro_rules! __mentions {
    (then: $then:tt, params: $params:tt, inits: [$([])*], $({ $(,)* })? ($($tuple:tt)*)) => {
        $crate::__words! { then: $then, params: $params, $($tuple)* }
    };
    // A tuple's initialiser could be taken for a type.
    (then: $then:tt, params: $params:tt, inits: $inits:tt, ($($tuple:tt)*)) => {
        $crate::__then! { $then projections: [], words: unseen, }
    };
    // Each field costs a level of recursion, so only twelve are read. The `?` stands for the rest.
    (
        then: $then:tt, params: $params:tt,
        inits: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $($more:tt)+],
        $named:tt $(($($tuple:tt)*))?
    ) => {
        $crate::__type_tokens! {
            then: [__mentions @spelled $then $params [$($($tuple)*)? ?]],
            inits: [$a $b $c $d $e $f $g $h $i $j $k $l], $named
        }
    };
    (then: $then:tt, params: $params:tt, inits: $inits:tt, $named:tt $(($($tuple:tt)*))?) => {
        $crate::__type_tokens! { then: [__mentions @spelled $then $params [$($($tuple)*)?]], inits: $inits, $named }
    };
    (@spelled $then:tt $params:tt [$($tuple:tt)*] spelled: [$(($($token:tt)*))*],) => {
        $crate::__words! { then: $then, params: $params, $($($token)*,)* $($tuple)* }
    };
}

/// Takes the type parameters and the tokens of some types. Gives
///
/// - `projections: [(T::Item)..]`, the associated types of those parameters;
/// - `words: [..]`, the other names and lifetimes outside `PhantomData`; or `unseen`, if some may be missing.
#[doc(hidden)]
#[macro_export]
macro_rules! __words {
    (then: $then:tt, params: $params:tt, $($token:tt)*) => {
        $crate::__scan_types! { { $then $params } [. . . . . . . . . . . . . . . .] [] [] $($token)* }
    };
    // With `~` before each token, one pattern can list every kind that a token may be.
    (
        @kinds $job:tt $paths:tt
        $(
            ~ $($lifetime:lifetime)? $(; ~ $length:tt)? $($word:ident)?
            $(,)? $(<)? $(>)? $(>>)? $(&)? $(&&)? $(*)? $(:)? $(::)? $(+)? $(->)? $(=)?
        )*
    ) => {
        $crate::__words! { @paths $job $paths words: [$($($word)? $($lifetime)?)*], }
    };
    (@kinds $job:tt $paths:tt $($unreadable:tt)*) => { $crate::__words! { @paths $job $paths words: unseen, } };

    (@paths { [$next:ident $($state:tt)*] $params:tt } [] $($words:tt)*) => {
        $crate::$next! { $($state)* projections: [], $($words)* }
    };
    (@paths $job:tt $($rest:tt)*) => { $crate::__words! { @define ($) $job $($rest)* } };
    (@define ($d:tt) { $then:tt [$($param:ident)*] } [$($path:tt)*] $($words:tt)*) => {
        macro_rules! __keep_projections {
            ([$d next:ident $d($d state:tt)*] $d kept:tt { $d($d words:tt)* }) => {
                $crate::$d next! { $d($d state)* projections: $d kept, $d($d words)* }
            };
            $(($d then:tt [$d($d kept:tt)*] $d words:tt $param $d path:tt $d($d rest:tt)*) => {
                __keep_projections! { $d then [$d($d kept)* $d path] $d words $d($d rest)* }
            };)*
            ($d then:tt $d kept:tt $d words:tt $d other:ident $d path:tt $d($d rest:tt)*) => {
                __keep_projections! { $d then $d kept $d words $d($d rest)* }
            };
        }
        __keep_projections! { $then [] { $($words)* } $($path)* }
    };
}

/// Defines `__scan_types`, with a set of arms for each distance to the next token of interest.
macro_rules! define_scan_types {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes fuel, the paths found, the tokens passed, and the rest; opens every group.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __scan_types {
            ($job:tt [$d(.)?] $found:tt $d($unread:tt)*) => { $crate::__words! { @paths $job $found words: unseen, } };
            $(
                (
                    $job:tt [. $d($fuel:tt)*] $found:tt [$d($seen:tt)*] $($d $token:tt)*
                    $d(# $attr:tt)+ $word:ident $d($rest:tt)*
                ) => {
                    $crate::__scan_types! { $job [$d($fuel)*] $found [$d($seen)* $($d $token)*] $word $d($rest)* }
                };
                // In a tuple, these parentheses may be the type.
                (
                    $job:tt [. $d($fuel:tt)*] $found:tt [$d($seen:tt)*] $($d $token:tt)*
                    @ $name:ident $d(. $sub:ident)? ($d($option:tt)*) $d($rest:tt)*
                ) => {
                    $crate::__scan_types! { $job [$d($fuel)*] $found [$d($seen)* $($d $token)* ?] $d($rest)* }
                };
                (
                    $job:tt [. $d($fuel:tt)*] $found:tt [$d($seen:tt)*] $($d $token:tt)*
                    PhantomData<$unused:tt> $d($rest:tt)*
                ) => {
                    $crate::__scan_types! { $job [$d($fuel)*] $found [$d($seen)* $($d $token)*] $d($rest)* }
                };
                (
                    $job:tt [. $d($fuel:tt)*] $found:tt [$d($seen:tt)*] $($d $token:tt)* ($d($inner:tt)*) $d($rest:tt)*
                ) => {
                    $crate::__scan_types! {
                        $job [$d($fuel)*] $found [$d($seen)* $($d $token)*] $d($inner)*, $d($rest)*
                    }
                };
                (
                    $job:tt [. $d($fuel:tt)*] $found:tt [$d($seen:tt)*] $($d $token:tt)* [$d($inner:tt)*] $d($rest:tt)*
                ) => {
                    $crate::__scan_types! {
                        $job [$d($fuel)*] $found [$d($seen)* $($d $token)*] $d($inner)*, $d($rest)*
                    }
                };
                // A path burns more, for the step that asks if it starts with a parameter.
                (
                    $job:tt [. . $d($fuel:tt)*] [$d($found:tt)*] [$d($seen:tt)*] $($d $token:tt)*
                    $head:ident::$name:ident<$argument:tt> $d($rest:tt)*
                ) => {
                    $crate::__scan_types! {
                        $job [$d($fuel)*] [$d($found)* $head ($head::$name<$argument>)] [$d($seen)* $($d $token)*]
                        $name<$argument> $d($rest)*
                    }
                };
                (
                    $job:tt [. . $d($fuel:tt)*] [$d($found:tt)*] [$d($seen:tt)*] $($d $token:tt)*
                    $head:ident::$name:ident $d($rest:tt)*
                ) => {
                    $crate::__scan_types! {
                        $job [$d($fuel)*] [$d($found)* $head ($head::$name)] [$d($seen)* $($d $token)* $name] $d($rest)*
                    }
                };
            )*
            ($job:tt [. $d($fuel:tt)*] $found:tt [$d($seen:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__scan_types! { $job [$d($fuel)*] $found [$d($seen)* $($d $skipped)*] $d($rest)* }
            };
            ($job:tt $fuel:tt $found:tt [$d($seen:tt)*] $d($rest:tt)*) => {
                $crate::__words! { @kinds $job $found $d(~ $seen)* $d(~ $rest)* }
            };
        }
    };
}

with_strides! { define_scan_types! { $ } a b c e f g h i j k l m n o p q r s t u v w x y z }
