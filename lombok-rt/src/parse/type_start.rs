//! Finds where the type of a field starts, for a reader that can stop by itself.
//!
//! `type_tokens` also finds where it ends, which takes a step for each field before it. This takes one for each eight.

use super::with_strides;

/// Defines `__type_start`, with an arm for each number of fields before the one that is wanted.
macro_rules! define_type_start {
    (
        $d:tt
        strides: [$([
            $([$row:tt $attr:tt $name:tt $sub:tt $option:tt $later:tt $word:tt $scope:tt $ty:tt $init:tt])*
        ])*],
        longest: [$([$r:tt $a:tt $n:tt $s:tt $o:tt $l:tt $w:tt $c:tt $t:tt $i:tt])*]
    ) => {
        /// Takes `{ [wanted] row }` for each field, and the body twice. Continues for each field with its row and
        /// `(tokens)` from its type on, or `(?)` if they were not wanted or cannot be found.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __type_start {
            (@skip [$next:ident $d($state:tt)*] { [] $own:tt } $d($unread:tt)*) => {
                $crate::$next! { $d($state)* $own (?) }
            };
            $(
                (
                    @skip [$next:ident $d($state:tt)*] { $wanted:tt $own:tt } [$($d $row:tt)*]
                    {
                        $(
                            $d(# $d $attr:tt)*
                            $d(@ $d $name:ident $d(. $d $sub:ident)? $d(($d($d $option:tt)*))? $d(# $d $later:tt)*)*
                            $d($d $word:ident $d(($d($d $scope:tt)*))?)+ : $d $ty:ty $d(= $d $init:expr)?,
                        )*
                        $d(# $doc:tt)* $d(@ $mark:ident $d(. $part:ident)? $d(($d($given:tt)*))? $d(# $after:tt)*)*
                        $d($field:ident $d(($d($within:tt)*))?)+ : $d($rest:tt)*
                    }
                ) => {
                    $crate::$next! { $d($state)* $own ($d($rest)*) }
                };
            )*
            (@skip [$next:ident $d($state:tt)*] { $wanted:tt $own:tt } $d($unread:tt)*) => {
                $crate::$next! { $d($state)* $own (?) }
            };

            (
                $then:tt [$($d $r:tt)* $d($rows:tt)+] $body:tt
                {
                    $(
                        $d(# $d $a:tt)* $d(@ $d $n:ident $d(. $d $s:ident)? $d(($d($d $o:tt)*))? $d(# $d $l:tt)*)*
                        $d($d $w:ident $d(($d($d $c:tt)*))?)+ : $d $t:ty $d(= $d $i:expr)?,
                    )*
                    $d($rest:tt)+
                }
            ) => {
                $crate::__type_start! { $then [$($d $r)*] $body {} }
                $crate::__type_start! { $then [$d($rows)+] { $d($rest)+ } { $d($rest)+ } }
            };
            (
                $then:tt [$d($A:tt $d($B:tt $d($C:tt $d($D:tt $d($E:tt $d($F:tt $d($G:tt $d($H:tt)?)?)?)?)?)?)?)?]
                $body:tt $again:tt
            ) => {
                $d($crate::__type_start! { @skip $then $A [] $body }
                $d($crate::__type_start! { @skip $then $B [.] $body }
                $d($crate::__type_start! { @skip $then $C [. .] $body }
                $d($crate::__type_start! { @skip $then $D [. . .] $body }
                $d($crate::__type_start! { @skip $then $E [. . . .] $body }
                $d($crate::__type_start! { @skip $then $F [. . . . .] $body }
                $d($crate::__type_start! { @skip $then $G [. . . . . .] $body }
                $d($crate::__type_start! { @skip $then $H [. . . . . . .] $body })?)?)?)?)?)?)?)?
            };
            // A tuple, or a body that a user's macro has forwarded.
            ($then:tt [$d($rows:tt)*] $d($body:tt)*) => { $d($crate::__type_start! { @skip $then $rows [] () })* };
        }
    };
}

with_strides! {
    define_type_start! { $ }
    [a0 a1 a2 a3 a4 a5 a6 a7 a8 a9] [b0 b1 b2 b3 b4 b5 b6 b7 b8 b9] [c0 c1 c2 c3 c4 c5 c6 c7 c8 c9]
    [d0 d1 d2 d3 d4 d5 d6 d7 d8 d9] [e0 e1 e2 e3 e4 e5 e6 e7 e8 e9] [f0 f1 f2 f3 f4 f5 f6 f7 f8 f9]
    [g0 g1 g2 g3 g4 g5 g6 g7 g8 g9] [h0 h1 h2 h3 h4 h5 h6 h7 h8 h9]
}
