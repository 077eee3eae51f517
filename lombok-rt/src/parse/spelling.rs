//! Sees which field types are written `Option<T>`.
//!
//! A type that has been matched as `$ty` cannot be looked into, so this reads the body again, a
//! field a step. It runs only for `@Into` and `@NonNull`, whose signatures depend on it.

/// Takes a struct's `spelling`, which is its body or the finished column; gives `spelling: [..],`
/// where a cell is `[option T]`, `[plain]`, or `[? ..]` if the type cannot be seen.
#[doc(hidden)]
#[macro_export]
macro_rules! __spelling {
    (then: $then:tt, types: $types:tt, spelling: [$($cell:tt)*]) => {
        $crate::__then! { $then spelling: [$($cell)*], }
    };
    (then: $then:tt, types: $types:tt, spelling: { $($body:tt)* }) => {
        $crate::__by_length! {
            $types
            short: { $crate::__spell! { $then $types [] ; $($body)* } },
            long: { $crate::__spell! { $then $types [] } }
        }
    };
}

/// Defines `__spell`, with an arm for each `[type] => [cell]`.
macro_rules! define_spell {
    ($d:tt $([$($written:tt)*] => [$($cell:tt)*])*) => {
        /// Takes the types still to be seen, the finished cells, and `;` before the rest of a body.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __spell {
            $(
                (
                    $then:tt [$this:tt $d($later:tt)*] [$d($done:tt)*] ;
                    $d(# $attr:tt)*
                    $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $more:tt)*)*
                    $d($word:ident $d(($d($scope:tt)*))?)+ : $($written)* $d(= $init:expr)?
                    $d(, $d($rest:tt)*)?
                ) => {
                    $crate::__spell! { $then [$d($later)*] [$d($done)* [$($cell)*]] ; $d($d($rest)*)? }
                };
            )*
            ($then:tt [$d($unseen:tt)*] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::__then! { $then spelling: [$d($done)* $d([? $unseen])*], }
            };
        }
    };
}

define_spell! {
    $
    [Option<$inner:ty>] => [option $inner]
    [$(::)? $krate:ident::option::Option<$inner:ty>] => [option $inner]
    [$simple:ident] => [plain]
    [($($element:tt)*)] => [plain]
    [[$($element:tt)*]] => [plain]
    // One token that is none of those is a `$ty` from a user's macro.
    [$forwarded:tt] => [?]
    [$other:ty] => [plain]
}
