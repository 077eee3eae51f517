//! Sorts a function's attributes, for the annotations that make several items of one function.

/// Takes attributes; gives them by what they speak of:
///
/// - `docs`, which is never empty;
/// - `gates`, for `cfg`, and `lints`, for `allow`, which every item needs;
/// - `deprecations` and `must_use`, which a caller sees;
/// - `hints`, for `track_caller`, `cold` and `inline`, which hold only if each function between
///   the caller and the body has them;
/// - `others`, which stay with the body;
/// - `opaque`, those of the others that came from a user's macro as `$meta`.
///
/// An `expect` becomes an `allow`: its lint arises in one of the items, and would be missed in the rest.
///
/// An attribute is read as `when [meta]`, where `when` is `#`, or the `(predicate)` of a `cfg_attr`.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_attributes {
    // This arm is for depth.
    (then: [$next:ident $($state:tt)*], $(#[doc $($doc:tt)*])+) => {
        $crate::$next! {
            $($state)* docs: [$(#[doc $($doc)*])+], gates: [], lints: [], deprecations: [], must_use: [], hints: [],
            others: [], opaque: [],
        }
    };
    (then: $then:tt,) => { $crate::__function_attributes! { then: $then, #[doc = " See the definition."] } };
    (then: $then:tt, $($attr:tt)*) => { $crate::__function_attributes! { @next $then [] [] $($attr)* } };

    (@next $then:tt $docs:tt [$($kind:ident $(# $plain:tt)? $(($($when:tt)*) [$($meta:tt)*])?;)*]) => {
        $crate::__function_attributes! {
            @sorted $then $docs $($kind $($plain)? $([cfg_attr($($when)*, $($meta)*)])?;)*
        }
    };

    // So is this.
    (
        @next $then:tt [$($docs:tt)*] $rows:tt
        #[doc $($a:tt)*] #[doc $($b:tt)*] #[doc $($c:tt)*] #[doc $($d:tt)*] #[doc $($e:tt)*] #[doc $($f:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__function_attributes! {
            @next $then
            [$($docs)* #[doc $($a)*] #[doc $($b)*] #[doc $($c)*] #[doc $($d)*] #[doc $($e)*] #[doc $($f)*]]
            $rows $($rest)*
        }
    };
    (@next $then:tt [$($docs:tt)*] $rows:tt #[doc $($doc:tt)*] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then [$($docs)* #[doc $($doc)*]] $rows $($rest)* }
    };
    (@next $then:tt [$($docs:tt)*] $rows:tt ($($when:tt)*) [doc $($doc:tt)*] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then [$($docs)* #[cfg_attr($($when)*, doc $($doc)*)]] $rows $($rest)* }
    };

    (
        @next $then:tt $docs:tt $rows:tt $outer:tt
        [cfg_attr(
            $key:tt $(($($nested:tt)*))? $(= $text:tt)?,
            $($($name:ident)::+ $(($($argument:tt)*))? $(= $value:expr)?),* $(,)?
        )]
        $($rest:tt)*
    ) => {
        $crate::__function_attributes! {
            @open $outer ($key $(($($nested)*))? $(= $text)?) [$([$($name)::+ $(($($argument)*))? $(= $value)?])*]
            { $then $docs $rows } $($rest)*
        }
    };
    (@open # $when:tt [$($meta:tt)*] { $($state:tt)* } $($rest:tt)*) => {
        $crate::__function_attributes! { @next $($state)* $($when $meta)* $($rest)* }
    };
    (@open ($($outer:tt)*) ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__function_attributes! { @open # (all($($outer)*, $($inner)*)) $($rest)* }
    };

    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [cfg $predicate:tt] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* gate $when [cfg $predicate];] $($rest)* }
    };
    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [$(allow)? $(expect)? ($($lint:tt)*)] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* lint $when [allow($($lint)*)];] $($rest)* }
    };
    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [deprecated $($note:tt)*] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* old $when [deprecated $($note)*];] $($rest)* }
    };
    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [must_use $($note:tt)*] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* result $when [must_use $($note)*];] $($rest)* }
    };
    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [track_caller] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* hint $when [track_caller];] $($rest)* }
    };
    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [cold] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* hint $when [cold];] $($rest)* }
    };
    (@next $then:tt $docs:tt [$($row:tt)*] $when:tt [inline $($how:tt)?] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* hint $when [inline $($how)?];] $($rest)* }
    };
    (@next $then:tt $docs:tt $rows:tt $when:tt $meta:tt $($rest:tt)*) => {
        $crate::__function_attributes! { @other $meta [$when $meta;] $then $docs $rows $($rest)* }
    };
    (@other [$(::)? $name:ident $($more:tt)*] [$($other:tt)*] $then:tt $docs:tt [$($row:tt)*] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* other $($other)*] $($rest)* }
    };
    (@other $meta:tt [$($other:tt)*] $then:tt $docs:tt [$($row:tt)*] $($rest:tt)*) => {
        $crate::__function_attributes! { @next $then $docs [$($row)* other $($other)* opaque $($other)*] $($rest)* }
    };

    (@sorted $then:tt [] $($row:tt)*) => {
        $crate::__function_attributes! { @sorted $then [#[doc = " See the definition."]] $($row)* }
    };
    (
        @sorted [$next:ident $($state:tt)*] $docs:tt
        $(
            $(gate $gate:tt)? $(lint $lint:tt)? $(old $old:tt)? $(result $result:tt)? $(hint $hint:tt)?
            $(other $other:tt)? $(opaque $opaque:tt)?;
        )*
    ) => {
        $crate::$next! {
            $($state)*
            docs: $docs, gates: [$($(# $gate)?)*], lints: [$($(# $lint)?)*], deprecations: [$($(# $old)?)*],
            must_use: [$($(# $result)?)*], hints: [$($(# $hint)?)*], others: [$($(# $other)?)*],
            opaque: [$($(# $opaque)?)*],
        }
    };
}

/// Takes the attributes of a trait's item, or of what becomes one; gives those for its declaration,
/// as `declared`, and those for its definition, as `defined`.
#[doc(hidden)]
#[macro_export]
macro_rules! __trait_item_attributes {
    (then: $then:tt, $($attr:tt)*) => {
        $crate::__function_attributes! { then: [__trait_item_attributes $then], $($attr)* }
    };
    (
        [$next:ident $($state:tt)*]
        docs: [$($doc:tt)*], gates: [$($gate:tt)*], lints: [$($lint:tt)*], deprecations: [$($deprecation:tt)*],
        must_use: [$($must_use:tt)*], hints: [$($hint:tt)*], others: [$($other:tt)*], opaque: $opaque:tt,
    ) => {
        $crate::$next! {
            $($state)*
            declared: [$($doc)* $($gate)* $($lint)* $($deprecation)* $($must_use)*],
            defined: [$($gate)* $($lint)* $($hint)* $($other)*],
        }
    };
}
