//! Tells the well-known types by their spelling, for the signatures that a person would write.

/// Defines `__spelled_runs`, from the names that it needs for each field of a run.
macro_rules! define_in_runs {
    (
        $d:tt $([$row:tt $init:tt $attr:tt $name:tt $sub:tt $option:tt $later:tt $word:tt $scope:tt $ty:tt $value:tt])*
    ) => {
        /// Takes rows, the column of initialisers and a body. Continues with `rows: [..], spelled: [..],` for each run
        /// of fields. The runs are siblings, so a long struct nests only one step deeper for each.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __spelled_runs {
            (
                then: [$d($then:tt)*], rows: [$($d $row:tt)* $d($rows:tt)+], inits: [$($d $init:tt)* $d($inits:tt)+],
                $body:tt
                {
                    $(
                        $d(# $d $attr:tt)*
                        $d(@ $d $name:ident $d(. $d $sub:ident)? $d(($d($d $option:tt)*))? $d(# $d $later:tt)*)*
                        $d($d $word:ident $d(($d($d $scope:tt)*))?)+ : $d $ty:ty $d(= $d $value:expr)?,
                    )*
                    $d($rest:tt)+
                }
            ) => {
                $crate::__type_tokens! {
                    then: [$d($then)* rows: [$($d $row)*],], spare: [. . . .], inits: [$($d $init)*], $body
                }
                $crate::__spelled_runs! {
                    then: [$d($then)*], rows: [$d($rows)+], inits: [$d($inits)+], { $d($rest)+ } { $d($rest)+ }
                }
            };
            (then: [$d($then:tt)*], rows: $rows:tt, inits: $inits:tt, { $d($named:tt)* } $body:tt) => {
                $crate::__type_tokens! { then: [$d($then)* rows: $rows,], spare: [. . . .], inits: $inits, $body }
            };
            (then: $then:tt, rows: $rows:tt, inits: $inits:tt, ($d($tuple:tt)*) $body:tt) => {
                $crate::__spelled_tuple! { $then $rows $d($tuple)* }
            };
        }
    };
}

define_in_runs! {
    $
    [a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 aa] [b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 ba] [c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 ca]
    [d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 da] [e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 ea] [f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 fa]
    [g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 ga] [h0 h1 h2 h3 h4 h5 h6 h7 h8 h9 ha] [i0 i1 i2 i3 i4 i5 i6 i7 i8 i9 ia]
    [j0 j1 j2 j3 j4 j5 j6 j7 j8 j9 ja] [k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 ka] [l0 l1 l2 l3 l4 l5 l6 l7 l8 l9 la]
}

/// Does the work of `__spelled_runs` for a tuple, a field a run. What is `spelled` goes on past the type's end.
/// A tuple's types have nothing before them to find them by, so only the first 8 are seen.
#[doc(hidden)]
#[macro_export]
macro_rules! __spelled_tuple {
    ($then:tt [] $($end:tt)*) => {};
    (
        $then:tt
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($more:tt $($row:lifetime)?)+]
        $($tokens:tt)*
    ) => {
        $crate::__spelled_tuple! { $then [$a $b $c $d $e $f $g $h] $($tokens)* }
        $crate::__then! { $then rows: [$($more)+], spelled: [$((? $($row)?))+], }
    };
    ($then:tt $rows:tt $($token:tt)*) => {
        $crate::__annotations_one_by_one! { [__spelled_tuple_field $then $rows] [] [] $($token)* }
    };
}

/// Takes a tuple's field after its annotations; gives its run, and goes on with the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __spelled_tuple_field {
    ($then:tt $rows:tt attrs: $attrs:tt, annotations: $annotations:tt, $($token:tt)*) => {
        $crate::__spelled_tuple_field! { @skip $then $rows ($($token)*) $($token)* }
    };
    (@skip $then:tt $rows:tt ($(# $attr:tt)+ $word:ident $($spelled:tt)*) $($token:tt)*) => {
        $crate::__spelled_tuple_field! { @skip $then $rows ($word $($spelled)*) $($token)* }
    };
    (@skip $then:tt $rows:tt (pub $(($($scope:tt)*))? $word:ident $($spelled:tt)*) $($token:tt)*) => {
        $crate::__spelled_tuple_field! { @skip $then $rows ($word $($spelled)*) $($token)* }
    };
    (@skip $then:tt $rows:tt ($(# $attr:tt)* pub $(($($scope:tt)*))? & $($spelled:tt)*) $($token:tt)*) => {
        $crate::__spelled_tuple_field! { @skip $then $rows (& $($spelled)*) $($token)* }
    };
    (
        @skip $then:tt [$row:tt $($rows:tt)*] $spelled:tt
        $(# $attr:tt)* $vis:vis $ty:ty $(= $init:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__then! { $then rows: [$row], spelled: [$spelled], }
        $crate::__spelled_tuple! { $then [$($rows)*] $($($rest)*)? }
    };
}

/// Takes `(tokens)` that start with a type; gives its `kind`:
///
/// - `[value]` for a number, `bool`, `char` or a shared reference;
/// - `[owner (target)]` for a `String`, a `PathBuf` or a `Vec`;
/// - `[option (content) kind]`;
/// - else `[]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_kind {
    (
        [$next:ident $($state:tt)*]
        (
            $(bool)? $(char)? $(f32)? $(f64)? $(u8)? $(u16)? $(u32)? $(u64)? $(u128)?
            $(usize)? $(i8)? $(i16)? $(i32)? $(i64)? $(i128)? $(isize)?
        )
    ) => {
        $crate::$next! { $($state)* kind: [value], }
    };
    ([$next:ident $($state:tt)*] (String)) => { $crate::$next! { $($state)* kind: [owner (::core::primitive::str)], } };
    ([$next:ident $($state:tt)*] (PathBuf)) => { $crate::$next! { $($state)* kind: [owner (::std::path::Path)], } };
    ([$next:ident $($state:tt)*] ($other:ident)) => { $crate::$next! { $($state)* kind: [], } };
    ($then:tt ($word:ident = $($init:tt)*)) => { $crate::__type_kind! { $then ($word) } };
    ($then:tt ($word:ident, $($later:tt)*)) => { $crate::__type_kind! { $then ($word) } };
    ($then:tt ($word:ident > $($end:tt)*)) => { $crate::__type_kind! { $then ($word) } };

    ($then:tt (&$lifetime:lifetime mut $($rest:tt)*)) => { $crate::__then! { $then kind: [], } };
    ($then:tt (&$lifetime:lifetime $($rest:tt)*)) => { $crate::__then! { $then kind: [value], } };
    ($then:tt (:: $($path:tt)*)) => { $crate::__type_kind! { $then ($($path)*) } };
    ($then:tt ($(std)? $(alloc)? $(core)? :: $module:ident :: $($name:tt)*)) => {
        $crate::__type_kind! { $then ($($name)*) }
    };
    // Another crate's type of that name may take a lifetime, which is no type.
    ($then:tt ($name:ident<$lifetime:lifetime $($rest:tt)*)) => { $crate::__then! { $then kind: [], } };
    ($then:tt (Vec<$item:ty $(,)?> $($rest:tt)*)) => { $crate::__then! { $then kind: [owner ([$item])], } };
    ($then:tt (Vec<$item:ty $(,)?>> $($rest:tt)*)) => { $crate::__then! { $then kind: [owner ([$item])], } };
    ($then:tt (Option<$($rest:tt)*)) => { $crate::__type_kind! { @option $then ($($rest)*) $($rest)* } };
    ($then:tt $other:tt) => { $crate::__then! { $then kind: [], } };

    (@option $then:tt $spelled:tt $content:ty $(,)? > $($end:tt)*) => {
        $crate::__type_kind! { [__type_kind @held $then ($content)] $spelled }
    };
    (@option $then:tt $($other:tt)*) => { $crate::__then! { $then kind: [], } };
    (@held [$next:ident $($state:tt)*] $content:tt kind: $kind:tt,) => {
        $crate::$next! { $($state)* kind: [option $content $kind], }
    };
}
