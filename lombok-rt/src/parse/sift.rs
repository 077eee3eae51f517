//! Picks attributes out by name, wherever `cfg_attr` has put them.
//!
//! A pattern cannot say "any name but these", and a step for each attribute would nest too deep. So the other
//! names are learnt first, and then one pattern lists them all:
//!
//! ```text
//! @tag -> @order -> @learn (again for each new name) -> done, or @nested -> @open -> @tag for a level of `cfg_attr`
//! ```
//!
//! An *entry* is `{ [(condition)..] [attribute] }`.

/// Takes `@tag { ($) then [wanted names] [familiar ones, which need not be learnt] }` and a column of
/// `[attribute] entry ..`. Gives
///
/// - `unseen`, what a user's macro may have forwarded as `$meta`, whose name cannot be read;
/// - `sifted`, a column of `name entry;` in the order written, where a name that is not wanted is `other`;
/// - that column `again`, to be passed on whole.
#[doc(hidden)]
#[macro_export]
macro_rules! __sift {
    // Puts each entry's name before it, and lists the names. If none has a value, they are in order.
    (@tag $job:tt [$([$([$name:ident $(:: $path:ident)* $(($($list:tt)*))?] $entry:tt)*])*]) => {
        $crate::__sift! { @learn $job $job { [] [$([$([$name] $name: $entry;)*])*] } [$($([$name])*)*] }
    };
    (@tag $job:tt [$([$([$name:ident $($detail:tt)*] $entry:tt)*])*]) => {
        $crate::__sift! {
            @order $job { [] [$([$([$name] $name: $entry;)*])*] } $($([$($detail)*] $name;)*)*
        }
    };
    // A `$meta` is one token that is no name. Where there is one, only longer attributes get theirs.
    (@tag $job:tt [$([$([$first:tt $($($detail:tt)+)?] $entry:tt)*])*]) => {
        $crate::__sift! {
            @unseen $job [$([$($([$first] [$($detail)+])? : $entry)*])*]
            [$($([$($($detail)+)?] $first;)*)*]
        }
    };
    (
        @unseen $job:tt [$([$($([$(::)? $($name:ident)?] $detail:tt)? : $entry:tt)*])*]
        [$($([] $lone:tt)? $([$($more:tt)+] $first:tt)? ;)*]
    ) => {
        $crate::__sift! {
            @order $job { [$($(($lone))?)*] [$([$($($([$name] $name)?)? : $entry;)*])*] }
            $($($($($detail $name;)?)?)*)*
        }
    };

    // Lines of docs are many. With all that is `name = value` at the end, they are passed over at once.
    (
        @order $job:tt $rows:tt
        $($([$(:: $($path:tt)*)? $(($($list:tt)*))?] $name:tt)? $([= $($value:tt)*] $valued:tt)? ;)*
    ) => {
        $crate::__sift! { @learn $job $job $rows [$($([$name])?)* $($([$valued])?)*] }
    };
    (@order $job:tt $rows:tt $($detail:tt $name:tt;)*) => { $crate::__sift! { @learn $job $job $rows [$([$name])*] } };

    (@learn { ($d:tt) $then:tt [$($wanted:ident)*] [$($other:ident)*] } $job:tt $rows:tt $names:tt) => {
        macro_rules! __sort_by_name {
            (
                [$d([$($d($wanted)?)* $($d($other)?)*])*]
                { $d dollar:tt [$d next:ident $d($d state:tt)*] $d($d job:tt)* }
                {
                    $d unseen:tt
                    [$d([$d(
                        $d([$($d($wanted)?)*] $d name:ident: $d found:tt)?
                        $d($d([$($d($other)?)*] $d skipped:ident)?: $d passed:tt)? ;
                    )*])*]
                }
            ) => {
                $crate::$d next! {
                    $d($d state)* unseen: $d unseen,
                    sifted: [$d([$d($d($d name $d found)? $d(other $d passed)?;)*])*],
                    again: [$d([$d($d($d name $d found)? $d(other $d passed)?;)*])*],
                }
            };
            (
                [$d([$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?])*] $d job:tt
                {
                    $d unseen:tt
                    [$d([$d(
                        $d($d([$($d($wanted)?)* $($d($other)?)*] $d name:ident)?: $d flat:tt)?
                        $d([cfg_attr] cfg_attr: $d nested:tt)? ;
                    )*])*]
                }
            ) => {
                $crate::__sift! { @nested $d job [$d([$d($d(flat $d flat)? $d(nested $d nested)?;)*])*] }
            };
            (
                [
                    [$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?] [$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?]
                    [$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?] [$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?]
                    [$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?] [$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?]
                    $d($d name:tt)*
                ]
                $d job:tt $d rows:tt
            ) => { __sort_by_name! { [$d($d name)*] $d job $d rows } };
            ([[$($d($wanted)?)* $($d($other)?)* $d(cfg_attr)?] $d($d name:tt)*] $d job:tt $d rows:tt) => {
                __sort_by_name! { [$d($d name)*] $d job $d rows }
            };
            ([[$d new:tt] $d($d name:tt)*] { $d dollar:tt $d then:tt $d wanted:tt [$d($d other:tt)*] } $d rows:tt) => {
                $crate::__sift! {
                    @learn { $d dollar $d then $d wanted [$d($d other)* $d new] }
                    { $d dollar $d then $d wanted [$d($d other)* $d new] } $d rows [$d($d name)*]
                }
            };
        }
        __sort_by_name! { $names $job $rows }
    };

    // A `cfg_attr` adds its condition, and `@open` gives that to each attribute in it.
    (
        @nested $job:tt
        [$([$(
            $(flat { $condition:tt $attr:tt })?
            $(nested {
                [$($when:tt)*]
                [cfg_attr(
                    $key:tt $(= $value:tt)? $(($($predicate:tt)*))?,
                    $($first:tt $($word:ident)? $(:: $path:ident)* $(($($list:tt)*))? $(= $text:expr)?),* $(,)?
                )]
            })? ;
        )*])*]
    ) => {
        $crate::__sift! {
            @open $job [$([$(
                $($condition ($attr))?
                $(
                    [$($when)* ($key $(= $value)? $(($($predicate)*))?)]
                    ($([$first $($word)? $(:: $path)* $(($($list)*))? $(= $text)?])*)
                )?
            )*])*]
        }
    };
    // One is malformed, which the compiler reports.
    (@nested { $dollar:tt $then:tt $($names:tt)* } [$([$($kind:ident $entry:tt;)*])*]) => {
        $crate::__then! { $then unseen: [], sifted: [$([$(other $entry;)*])*], again: [], }
    };
    (@open $job:tt [$([$($when:tt ($($attr:tt)*))*])*]) => {
        $crate::__sift! { @tag $job [$([$($($attr { $when $attr })*)*])*] }
    };
}
