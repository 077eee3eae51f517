//! Sees which field types are written `Option<T>`.
//!
//! A type that has been matched as `$ty` cannot be looked into, so this reads the body again. It
//! runs only for `@Into`, `@NonNull` and builders, whose signatures depend on it.

use super::with_strides;

/// Takes a struct's `spelling`, which is its body or the finished column; gives `spelling: [..],`
/// where a cell is `[option T]`, `[plain T]`, or `[? T]` if the type was not seen. A caller that can do without
/// saves depth by giving less `fuel`.
#[doc(hidden)]
#[macro_export]
macro_rules! __spelling {
    (then: [$next:ident $($state:tt)*], types: $types:tt, spelling: [$($cell:tt)*] $(, fuel: $fuel:tt)?) => {
        $crate::$next! { $($state)* spelling: [$($cell)*], }
    };
    (then: $then:tt, types: $types:tt, spelling: { $($body:tt)* }, fuel: $fuel:tt) => {
        $crate::__spell! { { , $($body)* } $types $fuel [] $then }
    };
    (then: $then:tt, types: $types:tt, spelling: $tuple:tt, fuel: $fuel:tt) => {
        $crate::__spelling! { then: $then, types: $types, spelling: $tuple }
    };
    // A tuple's types have nothing before them to find them by, so only a short one is read again.
    (
        then: $then:tt, types: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($more:tt)+], spelling: ($($body:tt)*)
    ) => {
        $crate::__then! { $then spelling: [[? $a] [? $b] [? $c] [? $d] [? $e] [? $f] [? $g] [? $h] $([? $more])+], }
    };
    (then: $then:tt, types: $types:tt, spelling: ($($body:tt)*)) => {
        $crate::__field_by_field! { @next { [__spelling @tuple $then] [] tuple } [] $($body)* }
    };
    (
        @tuple $then:tt attrs: $a:tt, annotations: $b:tt, vis: $v:tt, names: $n:tt, types: $t:tt, inits: $i:tt,
        spelling: $spelling:tt,
    ) => {
        $crate::__then! { $then spelling: $spelling, }
    };
    (then: $then:tt, types: $types:tt, spelling: { $($body:tt)* }) => {
        $crate::__spell! {
            { , $($body)* } $types [. . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .] [] $then
        }
    };
}

/// Defines `__spell`, with an arm for each number of fields before the next `Option`.
///
/// An arm is a list of *runs*, `[[other fields] [Options]]`, with the names that its pattern needs for each field.
macro_rules! define_spell {
    ($d:tt strides: [$none:tt [$a:tt] [$same:tt $b:tt] $($stride:tt)*], longest: $longest:tt) => {
        define_spell! {
            @arms $d
            // For depth: where one `Option` is, there are often more.
            { [[] $longest] }
            {
                [[] [[x0 x1 x2 x3 x4 x5 x6 x7 x8 x9] [y0 y1 y2 y3 y4 y5 y6 y7 y8 y9] [z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]]
            }
            { [[] [[y0 y1 y2 y3 y4 y5 y6 y7 y8 y9] [z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            { [[] [[y0 y1 y2 y3 y4 y5 y6 y7 y8 y9]]] [[$a] [[z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            { [[] [[z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            { [[$a] [[y0 y1 y2 y3 y4 y5 y6 y7 y8 y9] [z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            { [[$a] [[y0 y1 y2 y3 y4 y5 y6 y7 y8 y9]]] [[$b] [[z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            { [[$a] [[z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            { [[$a $b] [[z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] }
            $({ [$stride [[z0 z1 z2 z3 z4 z5 z6 z7 z8 z9]]] })*
            { [$longest []] }
        }
    };
    (
        @arms $d:tt
        $({$([
            [$([$attr:tt $name:tt $sub:tt $option:tt $later:tt $word:tt $scope:tt $ty:tt $init:tt $seen:tt])*]
            [
                $(
                    [
                        $attr2:tt $name2:tt $sub2:tt $option2:tt $later2:tt $word2:tt $scope2:tt $inner:tt $init2:tt
                        $seen2:tt
                    ]
                )*
            ]
        ])+})*
    ) => {
        /// Takes the rest of a body after a comma, the types still to be seen, fuel, and the finished cells.
        /// A step burns one token of fuel; when that runs out, the rest are not seen.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __spell {
            ($body:tt [$d($unseen:tt)*] [] [$d($done:tt)*] [$next:ident $d($state:tt)*]) => {
                $crate::$next! { $d($state)* spelling: [$d($done)* $d([? $unseen])*], }
            };
            $(
                (
                    {
                        $(
                            $(
                                , $d(# $d $attr:tt)*
                                $d(@ $d $name:ident $d(. $d $sub:ident)? $d(($d($d $option:tt)*))? $d(# $d $later:tt)*)*
                                $d($d $word:ident $d(($d($d $scope:tt)*))?)+ : $d $ty:ty $d(= $d $init:expr)?
                            )*
                            $(
                                , $d(# $d $attr2:tt)*
                                $d(
                                    @ $d $name2:ident $d(. $d $sub2:ident)? $d(($d($d $option2:tt)*))?
                                    $d(# $d $later2:tt)*
                                )*
                                $d($d $word2:ident $d(($d($d $scope2:tt)*))?)+ :
                                $d(::)? $d(std::option::)? $d(core::option::)? Option<$d $inner:ty $d(,)?>
                                $d(= $d $init2:expr)?
                            )*
                        )+
                        $d(, $d($rest:tt)*)?
                    }
                    [$($($d $seen:tt)* $($d $seen2:tt)*)+ $d($unseen:tt)*] [. $d($fuel:tt)*] [$d($done:tt)*] $then:tt
                ) => {
                    $crate::__spell! {
                        { $d(, $d($rest)*)? } [$d($unseen)*] [$d($fuel)*]
                        [$d($done)* $($([plain $d $seen])* $([option ($d $inner)])*)+] $then
                    }
                };
            )*
            // Too few are left for a whole stride, and none is an `Option`.
            ($body:tt [$d($plain:tt)*] $fuel:tt [$d($done:tt)*] [$next:ident $d($state:tt)*]) => {
                $crate::$next! { $d($state)* spelling: [$d($done)* $d([plain $plain])*], }
            };
        }
    };
}

with_strides! {
    define_spell! { $ }
    [a0 a1 a2 a3 a4 a5 a6 a7 a8 a9] [b0 b1 b2 b3 b4 b5 b6 b7 b8 b9] [c0 c1 c2 c3 c4 c5 c6 c7 c8 c9]
    [d0 d1 d2 d3 d4 d5 d6 d7 d8 d9] [e0 e1 e2 e3 e4 e5 e6 e7 e8 e9] [f0 f1 f2 f3 f4 f5 f6 f7 f8 f9]
    [g0 g1 g2 g3 g4 g5 g6 g7 g8 g9] [h0 h1 h2 h3 h4 h5 h6 h7 h8 h9]
}
