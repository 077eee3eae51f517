//! Reads a type's `derive` lists, and writes them again without what the macro has taken over.
//!
//! A *when* is `[(condition)..]`, the conditions of the `cfg_attr`s around a derive.

/// Takes a type's attributes, as `__attributes` has sifted them with those of its fields; gives `derives: none,` if
/// there are only docs, and else
///
/// ```text
/// derives: {
///     debug: [when..], default: [..], partial_eq: [..], eq: [..], hash: [..], partial_ord: [..], ord: [..],
///     deserialize: [{ when [path] }..], readers: [when..], foreign: [Name..], others: [when..],
///     unseen: [(tokens)..], lists: [..]
/// },
/// ```
///
/// `readers` are the other derives that accept `#[serde]`. `foreign` names the derives of other crates that are
/// called as one of std's is, and `others` are the rest of other crates'. `lists` is for `__without_derives`.
#[doc(hidden)]
#[macro_export]
macro_rules! __derives {
    (none then: [$next:ident $($state:tt)*]) => { $crate::$next! { $($state)* derives: none, } };
    (
        {
            $unseen:tt
            [
                [$(
                    $(derive { $when:tt [derive($($entry:tt)*)] })? $(serde $a:tt)?
                    $(serde_as $b:tt)? $(serde_with $c:tt)?
                    $(
                        $(doc)? $(cfg)? $(allow)? $(expect)? $(deprecated)? $(repr)?
                        $(other)? { $condition:tt $attr:tt }
                    )? ;
                )*]
                $($fields:tt)*
            ]
        }
        then: $then:tt
    ) => {
        $crate::__derives! {
            @cut { $then $unseen }
            $(
                $($when ($($entry)*) ($($entry)*))? $(serde $a)? $(serde $b)?
                $(serde $c)? $(plain { $condition $attr })? ;
            )*
        }
    };
    // A `derive` has no list, which the compiler reports.
    ($malformed:tt then: $then:tt) => { $crate::__then! { $then derives: none, } };

    // Cuts the lists into paths, each to look at and to keep: a derive's hygiene is that of its whole path.
    // The other attributes are kept in runs between the lists.
    (
        @cut $job:tt
        $($(serde $a:tt)? $(plain $b:tt)? ;)*
        $(
            [$($condition:tt)*] ($($first:tt $($word:ident)? $(:: $path:ident)*),* $(,)?)
            ($($whole:meta),* $(,)?);
            $($(serde $c:tt)? $(plain $d:tt)? ;)*
        )*
    ) => {
        $crate::__derives! {
            @pair $job [$($(serde $a)? $(plain $b)?;)*]
            $([$($condition)*] [$($(serde $c)? $(plain $d)?;)*] ($([$first $($word)? $(:: $path)*] [$whole])*))*
        }
    };
    (@pair { $($job:tt)* } $before:tt $($when:tt $after:tt ($($path:tt $whole:tt)*))*) => {
        $crate::__derive_entries! { { $($job)* $before } [] $(list $when $after; $($path { $when $whole };)*)* }
    };
    (@cut { $then:tt $($job:tt)* } $($malformed:tt)*) => { $crate::__then! { $then derives: none, } };

    (@twice $job:tt $entries:tt) => { $crate::__derives! { @read $job $entries $entries } };
    (
        @read { [$next:ident $($state:tt)*] [$($unseen:tt)*] $before:tt }
        [$(
            $(list $when:tt $after:tt)? $(:)?
            $(Debug { $debug:tt $a:tt })? $(Default { $default:tt $b:tt })? $(PartialEq { $partial_eq:tt $c:tt })?
            $(Eq { $eq:tt $d:tt })? $(Hash { $hash:tt $e:tt })? $(PartialOrd { $partial_ord:tt $f:tt })?
            $(Ord { $ord:tt $g:tt })? $(Deserialize $deserialize:tt)? $(reader { $reader:tt $h:tt })?
            $(foreign $foreign:tt $i:tt)? $(unseen { $j:tt [$forwarded:tt] })?
            $(other { $other:tt $k:tt })? $(own $l:tt)? ;
        )*]
        $entries:tt
    ) => {
        $crate::$next! {
            $($state)*
            derives: {
                debug: [$($($debug)?)*], default: [$($($default)?)*], partial_eq: [$($($partial_eq)?)*],
                eq: [$($($eq)?)*], hash: [$($($hash)?)*], partial_ord: [$($($partial_ord)?)*], ord: [$($($ord)?)*],
                deserialize: [$($($deserialize)?)*], readers: [$($($reader)?)*], foreign: [$($($foreign)?)*],
                others: [$($($other)? $($j)?)*],
                unseen: [$($unseen)* $($(($forwarded))?)*], lists: [$before $entries]
            },
        }
    };
}

/// Defines `__derive_entries` from the derives of std that may be taken over, and the paths of serde's and its kin's.
macro_rules! define_derive_entries {
    ($d:tt std: [$($module:ident::$trait:ident)*], $([$($parent:ident)*] $name:ident => $kind:ident,)*) => {
        /// Takes `[path] entry;` for each derive, and `list ..;` before each list; puts its kind before each.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __derive_entries {
            // What is left is std's or serde's, and needs no step for each.
            (
                $job:tt [$d($done:tt)*]
                $d(
                    $d(list $when:tt $after:tt)?
                    $($d([$d(::)? $d(std::)? $d(core::)? $d($module::)? $trait] $d $trait:tt)?)*
                    $d([$d(::)? $d(std::)? $d(core::)? $d(clone::)? $d(marker::)? $d(Clone)? $d(Copy)?] $own:tt)?
                    $d([$d(serde::)? Deserialize] $deserialize:tt)? $d([$d(serde::)? Serialize] $reader:tt)? ;
                )*
            ) => {
                $crate::__derives! {
                    @twice $job [
                        $d($done)*
                        $d(
                            $d(list $when $after)? $($d(: $trait $d $trait)?)* $d(: own $own)?
                            $d(: Deserialize $deserialize)? $d(: reader $reader)? ;
                        )*
                    ]
                }
            };
            ($job:tt [$d($done:tt)*] list $when:tt $after:tt; $d($rest:tt)*) => {
                $crate::__derive_entries! { $job [$d($done)* list $when $after;] $d($rest)* }
            };
            $(
                (
                    $job:tt [$d($done:tt)*]
                    [$d(::)? $d(std::)? $d(core::)? $d($module::)? $d(prelude::$edition:ident::)? $trait]
                    $entry:tt; $d($rest:tt)*
                ) => {
                    $crate::__derive_entries! { $job [$d($done)* : $trait $entry;] $d($rest)* }
                };
                ($job:tt [$d($done:tt)*] [$d(::)? $krate:ident::$trait] $entry:tt; $d($rest:tt)*) => {
                    $crate::__derive_entries! { $job [$d($done)* : foreign $trait $entry;] $d($rest)* }
                };
            )*
            $(
                ($job:tt [$d($done:tt)*] [$d(::)? $($d $parent:ident::)* $name] $entry:tt; $d($rest:tt)*) => {
                    $crate::__derive_entries! { $job [$d($done)* : $kind $entry;] $d($rest)* }
                };
            )*
            ($job:tt [$d($done:tt)*] [$d(::)? $d($segment:ident)::+] $entry:tt; $d($rest:tt)*) => {
                $crate::__derive_entries! { $job [$d($done)* : other $entry;] $d($rest)* }
            };
            ($job:tt [$d($done:tt)*] $forwarded:tt $entry:tt; $d($rest:tt)*) => {
                $crate::__derive_entries! { $job [$d($done)* : unseen $entry;] $d($rest)* }
            };
        }
    };
}

define_derive_entries! {
    $ std: [fmt::Debug default::Default cmp::PartialEq cmp::Eq hash::Hash cmp::PartialOrd cmp::Ord],
    [] Deserialize => Deserialize, [a] Deserialize => Deserialize, [a b] Deserialize => Deserialize,
    [] Serialize => reader, [a] Serialize => reader, [a b] Serialize => reader,
    [] Clone => own, [] Copy => own, [] JsonSchema => reader, [a] JsonSchema => reader,
}

/// Takes a type's attributes as `written`, their `lists`, and for each kind of derive a cell that is not empty if
/// it is taken over; gives `attrs: [..],` without those. serde's own attributes then stay only where one of the
/// predicates in `accepted` holds, if that cell is not empty.
#[doc(hidden)]
#[macro_export]
macro_rules! __without_derives {
    (
        then: [$next:ident $($state:tt)*], { written: $attrs:tt, lists: $lists:tt, $($kind:ident: [],)* }
        deserialize: [], accepted: []
    ) => {
        $crate::$next! { $($state)* attrs: $attrs, }
    };
    (then: $then:tt, { written: $attrs:tt, lists: [], } $($serde:tt)*) => { $crate::__then! { $then attrs: $attrs, } };
    (
        then: $then:tt,
        {
            written: $attrs:tt,
            lists: [
                [$($(serde $first_serde:tt)? $(plain $first_plain:tt)?;)*]
                [$(
                    list $when:tt [$($(serde $serde:tt)? $(plain $plain:tt)?;)*];
                    $(
                        : $(Debug $a:tt)? $(Default $b:tt)? $(PartialEq $c:tt)? $(Eq $d:tt)? $(Hash $e:tt)?
                        $(PartialOrd $f:tt)? $(Ord $g:tt)? $(Deserialize $h:tt)? $(reader $i:tt)?
                        $(foreign $name:tt $j:tt)? $(unseen $k:tt)? $(other $l:tt)? $(own $m:tt)? ;
                    )*
                )*]
            ],
            debug: $debug:tt, default: $default:tt, equality: $equality:tt, order: $order:tt,
        }
        deserialize: $deserialize:tt, accepted: $accepted:tt
    ) => {
        $crate::__without_derives! {
            @write $then [$($($accepted $first_serde)? $([] $first_plain)?;)*]
            $($when [$($($accepted $serde)? $([] $plain)?;)*] [$(
                $($debug $a)? $($default $b)? $($equality $c)? $($equality $d)? $($order $e)? $($order $f)?
                $($order $g)? $($deserialize $h)? $([] $i)? $([] $j)? $([] $k)? $([] $l)? $([] $m)? ;
            )*])*
        }
    };
    // What has no condition stays the user's own attribute.
    (
        @write [$next:ident $($state:tt)*]
        [$(
            $([] { [] $first_plain:tt })? $([] { [$($a:tt)+] [$($first_other:tt)*] })?
            $([$first_only:tt] { [$($b:tt)*] [$($first_serde:tt)*] })? ;
        )*]
        $(
            [$($when:tt)*]
            [$(
                $([] { [] $plain:tt })? $([] { [$($c:tt)+] [$($other:tt)*] })?
                $([$only:tt] { [$($d:tt)*] [$($serde:tt)*] })? ;
            )*]
            [$($([] { $same:tt [$($kept:tt)*] })? $([$($taken:tt)+] $entry:tt)? ;)*]
        )*
    ) => {
        $crate::$next! {
            $($state)*
            attrs: [
                $(
                    $(# $first_plain)? $(#[cfg_attr(all($(all $a),+), $($first_other)*)])?
                    $(#[cfg_attr(all($(all $b,)* any $first_only), $($first_serde)*)])?
                )*
                $(
                    #[cfg_attr(all($(all $when),*), derive($($($($kept)*,)?)*))]
                    $(
                        $(# $plain)? $(#[cfg_attr(all($(all $c),+), $($other)*)])?
                        $(#[cfg_attr(all($(all $d,)* any $only), $($serde)*)])?
                    )*
                )*
            ],
        }
    };
}
