//! Sorts annotations by name.

/// Defines a macro that sorts the annotations of one kind of target.
///
/// The macro takes `places: [..], annotations: [..]`, two columns, in which an annotation is `@Name.Sub: (options)`.
/// It gives a column for each label in the table, whose cells are `[(options)]` or `[]`. An annotation that is unknown,
/// repeated, or has options where it takes none, is reported and dropped.
///
/// Each row adds to the cost of a match, so those under `rarely` are tried only when the others do not suffice.
macro_rules! annotations {
    (
        $d:tt $(#[$doc:meta])* $sorter:ident for $target:literal {
            with options: { $($label:ident: $name:tt,)* } $(rarely { $($rare:ident: $rare_name:tt,)* })?
            bare: { $($bare:ident: $bare_name:tt,)* } $(rarely { $($rare_bare:ident: $rare_bare_name:tt,)* })?
        }
    ) => {
        $crate::parse::annotations! {
            @define $d $(#[$doc])* $sorter $target
            all: [$($label $name)* $($($rare $rare_name)*)? $($bare $bare_name)* $($($rare_bare $rare_bare_name)*)?]
            optioned: [$($label $name)* $($($rare $rare_name)*)?]
            bare: [$($bare $bare_name)* $($($rare_bare $rare_bare_name)*)?]
            tries: [
                { [$($label $name)*] [$($($rare)*)?] [$($bare $bare_name)*] [$($($rare_bare)*)?] }
                {
                    [$($label $name)* $($($rare $rare_name)*)?] []
                    [$($bare $bare_name)* $($($rare_bare $rare_bare_name)*)?] []
                }
            ]
        }
    };
    (
        @define $d:tt $(#[$doc:meta])* $sorter:ident $target:literal
        all: [$($any:ident $any_name:tt)*]
        optioned: [$($optioned:ident [$first:ident $($second:ident)?])*]
        bare: [$($lone:ident [$lone_first:ident $($lone_second:ident)?])*]
        tries: [$({
            [$($label:ident [$($word:ident)+])*] [$($absent:ident)*]
            [$($bare:ident [$($bare_word:ident)+])*] [$($absent_bare:ident)*]
        })*]
    ) => {
        $(#[$doc])*
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $sorter {
            (then: [$next:ident $d($state:tt)*], places: $places:tt, annotations: [$d([] $d($row:lifetime)?)*]) => {
                $crate::$next! { $d($state)* $($any: [$d([$d($row)?])*],)* }
            };
            $(
                (
                    then: $then:tt, places: $places:tt,
                    annotations: [$d(
                        [$d(@ $($d($($word).+: $d $label:tt)?)* $($d($($bare_word).+: $d $bare:tt)?)*)*]
                        $d($row:lifetime)?
                    )*]
                ) => {
                    $crate::__settle! {
                        [$($label [$($word)+] [$d([$d($d($d $label)?)*])*])*] { $($absent: [$d([$d($row)?])*],)* }
                        [$($bare [$($bare_word)+] [$d([$d($d($d $bare)?)*])*])*]
                        { $($absent_bare: [$d([$d($row)?])*],)* } $places $then
                    }
                };
            )*
            // In a tuple, `(..)` after a name may be its options or the type. Only this table can tell, so it is here
            // that `__fields` has a tuple read at once, if each field's annotations are in the table's order.
            (
                @tuple [$next:ident $d($state:tt)*] $otherwise:tt $raw:tt
                ($d(
                    $d(# $attr:tt)* $($d(@ $first $(.$second)? ($d($d $optioned:tt)*))?)*
                    $($d(@ $lone_first $(.$lone_second)? $d(; $d $lone:lifetime)?)?)*
                    $vis:vis $ty:ty $d(= $init:expr)? $d(; $none:lifetime)?
                ),+ $d(,)?)
            ) => {
                $crate::$next! {
                    $d($state)*
                    attrs: [$d([$d(# $attr)*])+],
                    annotations: [$d([
                        $($d(@[$first $($second)?] ($d($d $optioned)*))?)*
                        $($d(@[$lone_first $($lone_second)?] ($d($d $lone)?))?)*
                    ])+],
                    vis: [$d([$vis])+], names: [$d([$d($none)?])+], types: [$d(($ty))+], inits: [$d([$d($init)?])+],
                    spelling: $raw,
                }
            };
            (@tuple $then:tt { $d($otherwise:tt)* } $d($unread:tt)*) => { $d($otherwise)* };

            // One of them is unknown.
            (
                then: $then:tt, places: [$d($place:tt)*],
                annotations: [$d([$d(@$name:tt $d(.$sub:tt)?: $options:tt)*])*]
            ) => {
                $crate::$sorter! {
                    @weed { $then [$d($place)*] } kept: []
                    [$d((;) $d((@[$name $d($sub)?] ($options $place)))*)*]
                }
            };

            // Runs of entries are tried whole, and cut up until the unknown one stands alone.
            (
                @weed $job:tt kept: [$d($kept:tt)*]
                [$d(($d(; $d($row:lifetime)?)? $($d(@ $any_name $d $any:tt)?)*))*] $d($run:tt)*
            ) => {
                $crate::$sorter! {
                    @weed $job
                    kept: [$d($kept)* $d($d(; $d($row)?)? $($d(@ $any_name $d $any)?)*)*]
                    $d($run)*
                }
            };
            (@weed $job:tt kept: $kept:tt [(@ $found:tt ($options:tt $place:tt))] $d($run:tt)*) => {
                $crate::__unknown_annotation! { $place $found $target { $($any_name)* } }
                $crate::$sorter! { @weed $job kept: $kept $d($run)* }
            };
            (@weed $job:tt kept: $kept:tt $suspect:tt $d($run:tt)*) => {
                $crate::__cut! { [$sorter @weed $job kept: $kept] $suspect $d($run)* }
            };
            (@weed { $then:tt $places:tt } kept: [$d(; $d(@[$name:tt $d($sub:tt)?] ($options:tt $place:tt))*)*]) => {
                $crate::$sorter! {
                    then: $then, places: $places, annotations: [$d([$d(@$name $d(.$sub)?: $options)*])*]
                }
            };
        }
    };
}
pub(crate) use annotations;

/// Takes a run of entries and the runs after it; cuts 32 entries off a long run, and a short run
/// into single entries.
#[doc(hidden)]
#[macro_export]
macro_rules! __cut {
    (
        [$next:ident $($state:tt)*]
        [
            $a0:tt $a1:tt $a2:tt $a3:tt $a4:tt $a5:tt $a6:tt $a7:tt
            $b0:tt $b1:tt $b2:tt $b3:tt $b4:tt $b5:tt $b6:tt $b7:tt
            $c0:tt $c1:tt $c2:tt $c3:tt $c4:tt $c5:tt $c6:tt $c7:tt
            $d0:tt $d1:tt $d2:tt $d3:tt $d4:tt $d5:tt $d6:tt $d7:tt
            $($more:tt)+
        ]
        $($run:tt)*
    ) => {
        $crate::$next! {
            $($state)*
            [
                $a0 $a1 $a2 $a3 $a4 $a5 $a6 $a7 $b0 $b1 $b2 $b3 $b4 $b5 $b6 $b7
                $c0 $c1 $c2 $c3 $c4 $c5 $c6 $c7 $d0 $d1 $d2 $d3 $d4 $d5 $d6 $d7
            ]
            [$($more)+] $($run)*
        }
    };
    ([$next:ident $($state:tt)*] [$($entry:tt)*] $($run:tt)*) => {
        $crate::$next! { $($state)* $([$entry])* $($run)* }
    };
}

/// Takes sorted columns, each list followed by those known to be empty; checks that a cell holds at
/// most one annotation, and that a bare one has no options. Gives `label: column,` for each.
#[doc(hidden)]
#[macro_export]
macro_rules! __settle {
    (
        [$($label:ident $name:tt [$([$($options:tt)?])*])*] { $($absent:tt)* }
        [$($bare:ident $bare_name:tt [$([$(($($none:lifetime)?))?])*])*] { $($absent_bare:tt)* }
        $places:tt [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            $($label: [$([$($options)?])*],)* $($absent)* $($bare: [$([$(($($none)?))?])*],)* $($absent_bare)*
        }
    };
    (
        [$($label:ident $name:tt $column:tt)*] $absent:tt
        [$($bare:ident $bare_name:tt $bare_column:tt)*] $absent_bare:tt $places:tt $then:tt
    ) => {
        $($crate::__settle! { @column options $places $name $column })*
        $($crate::__settle! { @column bare $places $bare_name $bare_column })*
        $crate::__settle! { @first [$($label $column)*] $absent [$($bare $bare_column)*] $absent_bare $then }
    };
    (@column $kind:ident [$($place:tt)*] $name:tt [$($cell:tt)*]) => {
        $($crate::__settle! { @cell $kind $place $name $cell })*
    };
    (@cell $kind:ident $place:tt $name:tt [$first:tt $($again:tt)+]) => {
        $crate::__error! { $place $name " is repeated; write it once, with all its options" }
    };
    (@cell bare $place:tt $name:tt [($($option:tt)+)]) => {
        $crate::__error! { $place $name " takes no options; remove " ($($option)+) }
    };
    (@cell $($fine:tt)*) => {};
    (
        @first [$($label:ident [$([$($options:tt $($again:tt)*)?])*])*] { $($absent:tt)* }
        [$($bare:ident [$([$($($none:lifetime)? ($($dropped:tt)*) $($repeat:tt)*)?])*])*] { $($absent_bare:tt)* }
        [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            $($label: [$([$($options)?])*],)* $($absent)* $($bare: [$([$(($($none)?))?])*],)* $($absent_bare)*
        }
    };
}
