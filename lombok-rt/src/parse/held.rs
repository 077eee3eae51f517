//! Finds the associated types, such as `T::Item`, that an annotation's `impl`s need a bound on.
//!
//! std's derives bound every one that a field mentions. Here a bound that is not needed would take the `impl` from
//! types that have it. So one counts only in a field that the annotation's marks leave as it is. And inside any type
//! but std's containers, which may ask nothing of its argument, the bound is on the field's whole type.
//!
//! ```text
//! __held -> @glance -> __find_held -> __words @paths
//! ```

/// Takes a family, `text` or `equality`; how it chooses its bounds and fields; what `__claims` gave it; `this`; and the
/// bodies, `{ named }` and then `(tuple)`. Gives `projections: [(T::Item)..],`, the types to bound.
#[doc(hidden)]
#[macro_export]
macro_rules! __held {
    // A parameter with no bound has no associated type.
    (
        then: [$next:ident $($state:tt)*], $family:ident bound: $bound:tt, policy: $policy:tt, derived: $derived:tt,
        { ty: $ty:tt, generics: { lifetimes: $l:tt, params: [$($free:ident,)*], $($g:tt)* }, where: [], $($t:tt)* }
        $bodies:tt
    ) => {
        $crate::$next! { $($state)* projections: [], }
    };
    // `__claims` has looked, and left no depth for a second look. What it found serves a family that is derived too.
    (
        then: [$next:ident $($state:tt)*], $family:ident bound: [], policy: [all],
        derived: { bounded: [$($param:ident)+ $(($($held:tt)*))*] $($trait:ident $when:tt)+ }, $($rest:tt)*
    ) => {
        $crate::$next! { $($state)* projections: [$(($($held)*))*], }
    };
    (
        then: $then:tt, $family:ident bound: [], policy: [all], derived: { bounded: [$($($param:ident)+ ?)?] },
        {
            ty: $ty:tt, generics: { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $params:tt, $($g:tt)* },
            $($this:tt)*
        }
        [$({ $($named:tt)* })? $(($($tuple:tt)*))?]
    ) => {
        $crate::__held! {
            @glance { $then $params } $family [$($($named)*,)? $($($tuple)*)?] $($(~ $named)*)? $($(~ $tuple)*)?
        }
    };
    (then: [$next:ident $($state:tt)*], $($other:tt)*) => { $crate::$next! { $($state)* projections: [], } };

    // For depth: most types have no `::`, and no brackets that could hide one.
    (
        @glance { [$next:ident $($state:tt)*] $params:tt } $family:ident $tokens:tt
        $(
            ~ $(# ~ $attr:tt)? $(= ~ $value:tt)? $($lifetime:lifetime)? $($word:ident $(~ ($($list:tt)*))?)?
            $(@)? $(.)? $(,)? $(:)? $(<)? $(>)? $(>>)? $(&)?
        )*
    ) => {
        $crate::$next! { $($state)* projections: [], }
    };
    (@glance $job:tt $family:ident [$($token:tt)*] $($same:tt)*) => {
        $crate::__find_held! { [. . . . . . . . . . . . . . . . . . . . . .] [] $family $job () (), $($token)* }
    };
}

/// Takes fuel, the paths found, the family, the job for `__words @paths`, `(what is left to look at)` of one field's
/// type, and the fields from that type on. Before an annotated field's type come its `[annotations]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_held {
    ([$(.)?] $found:tt $family:ident $job:tt $($unread:tt)*) => { $crate::__words! { @paths $job $found } };

    // A field counts if it has only the other family's marks, and annotations that have no say in either.
    (
        [. $($fuel:tt)*] $found:tt $family:ident $job:tt
        (@ [$(@[
            $(Getter)? $(Setter)? $(With)? $(WithBy)? $(Accessors)? $(Into)? $(NonNull)? $(Final)? $(NonFinal)?
            $(Singular)? $(Builder $builder:tt)? $(ToString $shown:tt)? $(EqualsAndHashCode $compared:tt)?
        ])+] $($type:tt)*)
        $($rest:tt)*
    ) => {
        $crate::__find_held! {
            [$($fuel)*] $found $family $job (@ $family [$($($shown)?)+] [$($($compared)?)+] $($type)*) $($rest)*
        }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt (@ text [] $other:tt $($type:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($type)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt (@ equality $other:tt [] $($type:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($type)*) $($rest)* }
    };

    // Arguments are looked into. After `?` they are those of a type that is not known.
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt (<$($qualified:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job () $($rest)* }
    };
    (
        [. $($fuel:tt)*] $found:tt $family:ident $job:tt
        (
            $(Option)? $(Result)? $(Box)? $(Rc)? $(Arc)? $(Vec)? $(VecDeque)? $(BTreeSet)? $(HashSet)? $(BTreeMap)?
            $(HashMap)? < $($inner:tt)*
        )
        $($rest:tt)*
    ) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($inner)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt (&$lifetime:lifetime $($inner:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($inner)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt ([$($inner:tt)*] $($after:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($inner)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt (($($inner:tt)*) $($after:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($inner)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt ($(?)? $other:ident<$($inner:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job (? $($inner)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt (? $skipped:tt, $($later:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job (? $($later)*) $($rest)* }
    };
    (
        [. . $($fuel:tt)*] [$($found:tt)*] $family:ident $job:tt (? $head:ident::$($path:tt)*)
        $ty:ty $(= $init:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__find_held! { [$($fuel)*] [$($found)* $head ($ty)] $family $job () $ty $(, $($rest)*)? }
    };
    // The second of a pair, or a map's value. In a tuple it may be the next field, which then has no mark.
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt ($key:ident, $head:ident::$($path:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($head::$($path)*) $($rest)* }
    };

    // A path that goes on is a module's, and one with arguments is not read.
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt ($head:ident::$name:ident::$($path:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job ($($path)*) $($rest)* }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt ($head:ident::$name:ident<$($args:tt)*) $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job () $($rest)* }
    };
    // This burns more, for the step that asks if it starts with a parameter.
    (
        [. . $($fuel:tt)*] [$($found:tt)*] $family:ident $job:tt ($head:ident::$name:ident $($after:tt)*) $($rest:tt)*
    ) => {
        $crate::__find_held! {
            [$($fuel)*] [$($found)* $head ($head::$name)] $family $job ($name $($after)*) $($rest)*
        }
    };

    // For depth: a type that is made of bare names has no path, so such fields are passed over, four at a time or one.
    (
        [. $($fuel:tt)*] $found:tt $family:ident $job:tt $done:tt $ty:ty $(= $init:expr)?
        , $(# $a0:tt)* $(@ $a1:ident $(. $a2:ident)? $(($($a3:tt)*))? $(# $a4:tt)*)* $($a5:ident $(($($a6:tt)*))?)+
        : $a7:ident $(<$($a8:ident),+>)? $(= $a9:expr)?
        , $(# $b0:tt)* $(@ $b1:ident $(. $b2:ident)? $(($($b3:tt)*))? $(# $b4:tt)*)* $($b5:ident $(($($b6:tt)*))?)+
        : $b7:ident $(<$($b8:ident),+>)? $(= $b9:expr)?
        , $(# $c0:tt)* $(@ $c1:ident $(. $c2:ident)? $(($($c3:tt)*))? $(# $c4:tt)*)* $($c5:ident $(($($c6:tt)*))?)+
        : $c7:ident $(<$($c8:ident),+>)? $(= $c9:expr)?
        , $(# $d0:tt)* $(@ $d1:ident $(. $d2:ident)? $(($($d3:tt)*))? $(# $d4:tt)*)* $($d5:ident $(($($d6:tt)*))?)+
        : $d7:ident $(<$($d8:ident),+>)? $(= $d9:expr)?
        $(, $($rest:tt)*)?
    ) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job () () $(, $($rest)*)? }
    };
    (
        [. $($fuel:tt)*] $found:tt $family:ident $job:tt $done:tt $ty:ty $(= $init:expr)?
        , $(# $a0:tt)* $(@ $a1:ident $(. $a2:ident)? $(($($a3:tt)*))? $(# $a4:tt)*)* $($a5:ident $(($($a6:tt)*))?)+
        : $a7:ident $(<$($a8:ident),+>)? $(= $a9:expr)?
        $(, $($rest:tt)*)?
    ) => {
        $crate::__find_held! { [$($fuel)*] $found $family $job () () $(, $($rest)*)? }
    };

    // On to the next field: a named one, or a tuple's.
    ($fuel:tt $found:tt $family:ident $job:tt $done:tt $ty:ty $(= $init:expr)? $(,)*) => {
        $crate::__words! { @paths $job $found }
    };
    (
        [. $($fuel:tt)*] $found:tt $family:ident $job:tt $done:tt $ty:ty $(= $init:expr)?, $(,)* $(# $attr:tt)*
        $($(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)+)?
        $first:ident $($(($($scope:tt)*))? $second:ident)? : $($rest:tt)*
    ) => {
        $crate::__find_held! {
            [$($fuel)*] $found $family $job ($(@ [$(@[$name $($sub)?])+])? $($rest)*) $($rest)*
        }
    };
    ([. $($fuel:tt)*] $found:tt $family:ident $job:tt $done:tt $ty:ty $(= $init:expr)?, $($rest:tt)*) => {
        $crate::__find_held_in_tuple! { [$($fuel)*] { $found $family $job } [] $($rest)* }
    };
    ($fuel:tt $found:tt $family:ident $job:tt $($malformed:tt)*) => { $crate::__words! { @paths $job $found } };
}

/// Takes the state of `__find_held`, the annotations so far, and a tuple's fields; goes on at the first one's type.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_held_in_tuple {
    ([. $($fuel:tt)*] $state:tt $marks:tt $(,)? $(# $attr:tt)+ $word:ident $($rest:tt)*) => {
        $crate::__find_held_in_tuple! { [$($fuel)*] $state $marks $word $($rest)* }
    };
    ([. $($fuel:tt)*] $state:tt $marks:tt , $($rest:tt)*) => {
        $crate::__find_held_in_tuple! { [$($fuel)*] $state $marks $($rest)* }
    };
    ([. . . $($fuel:tt)*] $state:tt [] $(# $attr:tt)* @ $($rest:tt)*) => {
        $crate::__annotations_one_by_one! { [__find_held_in_tuple [$($fuel)*] $state] [] [] @ $($rest)* }
    };
    ($fuel:tt $state:tt attrs: $attrs:tt, annotations: [$(@ $name:tt $options:tt)*], $($rest:tt)*) => {
        $crate::__find_held_in_tuple! { $fuel $state [@ [$(@ $name)*]] $($rest)* }
    };
    ([. $($fuel:tt)*] $state:tt $marks:tt pub ($(crate)? $(super)?) $($rest:tt)+) => {
        $crate::__find_held_in_tuple! { [$($fuel)*] $state $marks $($rest)+ }
    };
    ([. $($fuel:tt)*] $state:tt $marks:tt pub $($rest:tt)+) => {
        $crate::__find_held_in_tuple! { [$($fuel)*] $state $marks $($rest)+ }
    };
    ([. $($fuel:tt)*] { $($state:tt)* } [$($marks:tt)*] $($rest:tt)*) => {
        $crate::__find_held! { [$($fuel)*] $($state)* ($($marks)* $($rest)*) $($rest)* }
    };
    ([] { $($state:tt)* } $($unread:tt)*) => { $crate::__find_held! { [] $($state)* } };
}
