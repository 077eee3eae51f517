//! Reads the options of an annotation.

/// Defines a macro that reads one annotation's options, from a table:
///
/// - `visibility: label`, for `pub` and `pub(..)`, whose cell is `[[pub(..)]]`;
/// - `words`, each a set of alternatives such as `mode: copy | clone`, whose cell is `[copy]`;
/// - `values`, for `key = value`, with the fragment that a value must be;
/// - `functions`, for `key = path` or `key = closure`, whose cell is for `__call`, and for any
///   other expression that may be more than one token;
/// - `lists`, for `key(..)`, whose cell is `[(..)]`.
///
/// The macro takes `then`, `at: [place @Name]` and `(options)`. It gives `label: cell,` for each
/// row, in that order. An option that is unknown, repeated or in conflict is reported and dropped.
macro_rules! options {
    (
        $d:tt $(#[$doc:meta])* $reader:ident {
            $(visibility: $vis:ident,)?
            $(words: { $($set:ident: $($word:ident)|+),+ $(,)? },)?
            $(values: { $($key:ident: $fragment:ident),+ $(,)? },)?
            $(functions: { $($function:ident),+ },)?
            $(lists: { $($list:ident),+ },)?
        }
    ) => {
        $crate::parse::options! {
            @place {
                $d $(#[$doc])* $reader
                accepted: [
                    $($($(($word))+)+)? $($(($key = ..))+)? $($(($function = ..))+)? $($(($list(..)))+)?
                ]
                visibility: [$($vis)?]
                words: [$($($($set $word)+)+)?]
                values: [$($($key $fragment)+)?]
                functions: [$($($function)+)?]
                lists: [$($($list)+)?]
            }
            [] []
            $({ $vis })? $($({ $set $((($word) [$word]))+ })+)?
            $($({ $key (($key = $d value:$fragment) [$d value]) })+)? $($({ $function })+)? $($({ $list })+)?
        }
    };

    // Takes each label with the `((option) cell)` that can stand alone; gives those the labels before and after them.
    (@place $table:tt [$($done:tt)*] [$($before:ident)*] { $label:ident $($lone:tt)* } $({ $($later:tt)* })*) => {
        $crate::parse::options! {
            @place $table [$($done)* { [$($before)*] $label [$({ $($later)* })*] $($lone)* }] [$($before)* $label]
            $({ $($later)* })*
        }
    };
    (@place { $($table:tt)* } [$({ $before:tt $label:ident $after:tt $($lone:tt)* })*] $labels:tt) => {
        $crate::parse::options! {
            @define $($table)* labels: $labels alone: [$($({ $lone $before $label $after })*)*]
        }
    };

    (
        @define $d:tt $(#[$doc:meta])* $reader:ident
        accepted: [$($accepted:tt)*]
        visibility: [$($vis:ident)?]
        words: [$($set:ident $word:ident)*]
        values: [$($key:ident $fragment:ident)*]
        functions: [$($function:ident)*]
        lists: [$($list:ident)*]
        labels: [$($label:ident)*]
        alone: [$({ ($option:tt $cell:tt) [$($before:ident)*] $own:ident [$({ $after:ident $($its:tt)* })*] })*]
    ) => {
        $(#[$doc])*
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $reader {
            (then: [$next:ident $d($state:tt)*], at: $at:tt, ()) => {
                $crate::$next! { $d($state)* $($label: [],)* }
            };
            // One word, or one value, is the commonest case, and is spared two steps.
            $(
                (then: [$next:ident $d($state:tt)*], at: $at:tt, $option) => {
                    $crate::$next! { $d($state)* $($before: [],)* $own: $cell, $($after: [],)* }
                };
            )*
            (then: $then:tt, at: $at:tt, ($d($token:tt)+)) => {
                $crate::$reader! { @read { $then $at } [] $d($token)+ }
            };

            (@read { $then:tt $at:tt } [$d(; $($d($label $d $label:tt)?)*)*]) => {
                $crate::__once_each! { $then $at $($label [$d($d($d $label)?)*])* }
            };
            $(
                (@read $job:tt [$d($done:tt)*] pub $d(($d($scope:tt)*))? $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $vis [pub $d(($d($scope)*))?]] $d($d($rest)*)? }
                };
            )?
            $(
                (@read $job:tt [$d($done:tt)*] $word $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $set $word] $d($d($rest)*)? }
                };
            )*
            $(
                (@read $job:tt [$d($done:tt)*] $key = $value:$fragment $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $key $value] $d($d($rest)*)? }
                };
            )*
            $(
                (@read $job:tt [$d($done:tt)*] $function = $d($segment:ident)::+ $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $function [path $d($segment)::+]] $d($d($rest)*)? }
                };
                (@read $job:tt [$d($done:tt)*] $function = $closure:expr $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $function [closure $closure]] $d($d($rest)*)? }
                };
            )*
            $(
                (@read $job:tt [$d($done:tt)*] $list ($d($entry:tt)*) $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $list ($d($entry)*)] $d($d($rest)*)? }
                };
            )*
            $(
                // A `$vis` from a user's macro.
                (@read $job:tt [$d($done:tt)*] $forwarded:vis $d(, $d($rest:tt)*)?) => {
                    $crate::$reader! { @read $job [$d($done)* ; $vis [$forwarded]] $d($d($rest)*)? }
                };
            )?
            (@read { $then:tt $at:tt } $done:tt $bad:tt $d($rest:tt)*) => {
                $crate::$reader! { @report $at $bad $bad $d($rest)* }
                $crate::__skip_option! { [$reader @read { $then $at } $done] $d($rest)* }
            };

            $((@report $at:tt $bad:tt $key $d($rest:tt)*) => { $crate::__malformed_option! { $at $bad $fragment } };)*
            $((@report $at:tt $bad:tt $word = $d($rest:tt)*) => { $crate::__malformed_option! { $at $bad word } };)*
            $((@report $at:tt $bad:tt $list $d($rest:tt)*) => { $crate::__malformed_option! { $at $bad list } };)*
            (@report [$place:tt $annotation:tt] $unknown:tt $d($rest:tt)*) => {
                $crate::__unknown_option! { $unknown $place $annotation $unknown [$($vis)?] { $($accepted)* } }
            };
        }
    };
}
pub(crate) use options;

/// Takes `label [values]` for each row; checks that none has two, and gives `label: cell,`.
#[doc(hidden)]
#[macro_export]
macro_rules! __once_each {
    (@check $at:tt $label:ident [$($value:tt)?]) => {};
    (@check [$place:tt $annotation:tt] $label:ident [$($value:tt)*]) => {
        $crate::__error! {
            $place $annotation " has options that repeat or conflict: " { $(($value))* } "; keep one"
        }
    };
    (@first $then:tt $($label:ident [$($value:tt $($again:tt)*)?])*) => {
        $crate::__then! { $then $($label: [$($value)?],)* }
    };
    ([$next:ident $($state:tt)*] $at:tt $($label:ident [$($value:tt)?])*) => {
        $crate::$next! { $($state)* $($label: [$($value)?],)* }
    };
    ($then:tt $at:tt $($label:ident $values:tt)*) => {
        $($crate::__once_each! { @check $at $label $values })*
        $crate::__once_each! { @first $then $($label $values)* }
    };
}

/// Takes the rest of a bad option; continues with the options after it.
#[doc(hidden)]
#[macro_export]
macro_rules! __skip_option {
    ($then:tt $(, $($rest:tt)*)?) => { $crate::__then! { $then $($($rest)*)? } };
    ($then:tt $skipped:tt $($rest:tt)*) => { $crate::__skip_option! { $then $($rest)* } };
}

/// Takes the value of a `functions` option and a reference; gives the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    // Called by name, so that a `&String` can reach a function of `&str`.
    ([path $($path:tt)*] $argument:expr) => { $($path)*($argument) };
    // Passed on, so that its parameter needs no type.
    ([closure $closure:expr] $argument:expr) => { $crate::__private::call::apply($argument, $closure) };
}
