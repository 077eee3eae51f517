//! Looks over all the members of an `impl` or a trait at once.
//!
//! One that has nothing for us is given back as the tokens that came in, so that it keeps its lints, and an
//! attribute macro on it sees its members.

/// Takes the body of an `impl` or a trait; gives `members: untouched,` if none of them has an annotation, on itself
/// or on a parameter. Else gives `members: { .. },` which holds them as `__split` takes them.
#[doc(hidden)]
#[macro_export]
macro_rules! __members {
    (then: $then:tt, { $($token:tt)* }) => { $crate::__cut_items! { then: [__members $then], $($token)* } };
    ($then:tt rows: $rows:tt, rest: $rest:tt,) => { $crate::__members! { @look $then $rows $rows $rest } };
    (
        @look $then:tt $rows:tt
        [$([
            [
                $([# ~ $hash:tt] $([! ~ $inner:tt])? [[$($meta:tt)*] ~ $attr:tt])*
                [$word:ident ~ $first:tt] $([$t:tt ~ $token:tt])*
            ]
            $($body:tt)?
        ])*]
        $rest:tt
    ) => {
        $crate::__members! { @bare $then $rows $rest $([$word $($token)*])* }
    };
    (@look [$next:ident $($state:tt)*] $rows:tt $same:tt $rest:tt) => {
        $crate::$next! { $($state)* members: { rows: $rows, rest: $rest, }, }
    };
    (@bare $then:tt $rows:tt [] $([$($token:tt)*])*) => {
        $crate::__if_plain_params! {
            yes: { $crate::__then! { $then members: untouched, } },
            no: { $crate::__then! { $then members: { rows: $rows, rest: [], }, } },
            $([$([$token])* [>];])*
        }
    };
    (@bare $then:tt $rows:tt $rest:tt $($head:tt)*) => {
        $crate::__cut_items! { then: [__members $then], rows: $rows, rest: $rest, }
    };
}

/// Takes heads, each as `[[token].. [>];]`; continues with `no` if a parameter in one of them may have an
/// annotation or a default, and else with `yes`. It is quick and not exact: `__named_params` has the last word.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_plain_params {
    // The parameters are the parentheses after a leading word or, where there are generics, after a `>`.
    (
        yes: $yes:tt, no: $no:tt,
        $([
            $([$word:ident] $([$abi:literal])? $([($($param:tt)*)])?)+
            $(
                [<]
                $(
                    $(
                        [
                            $(,)? $(:)? $(::)? $(<)? $(->)? $(&)? $(+)? $(?)? $(=)? $(!)? $(*)? $(#)?
                            $([$($square:tt)*])? $({ $($curly:tt)* })? $($lifetime:lifetime)? $($name:ident)?
                        ]
                        $([($($round:tt)*)])?
                    )*
                    [$(>)? $(>>)?] $([($($generic_param:tt)*)])?
                )+;
            )?
            $([$(>)? $(->)? $(:)? $(::)? $(=)? $(!)? $(&)? $($bounded:lifetime)?] $($tail:tt)*)?
        ])*
    ) => {
        $crate::__if_plain_params! { @lists $yes $no $($($(($($param)*))?)+ $($($(($($generic_param)*))?)+)?)* }
    };
    // There is a token of another kind, such as a literal. A lone function can be read in full.
    (yes: $yes:tt, no: { $($no:tt)* }, $head:tt) => { $($no)* };
    (yes: { $($yes:tt)* }, $($heads:tt)*) => { $($yes)* };

    (
        @lists { $($yes:tt)* } $no:tt
        $(($(
            $(# $attr:tt)* $(&)? $(&&)? $($lifetime:lifetime)? $(_)? $($word:ident $(::)?)*
            $(($($round:tt)*))? $([$($square:tt)*])? $({ $($curly:tt)* })? $(: $ty:ty)?
        ),+))*
    ) => {
        $($yes)*
    };
    (@lists $yes:tt { $($no:tt)* } $($list:tt)*) => { $($no)* };
}

/// Takes the members of an `impl` or a trait; gives `words: [..],` with the keywords and the name that each starts
/// with, or `words: [?],` if a user's macro has hidden one.
#[doc(hidden)]
#[macro_export]
macro_rules! __leading_words {
    (then: $then:tt, $($token:tt)*) => { $crate::__cut_items! { then: [__leading_words $then []], $($token)* } };
    (
        $then:tt [$($seen:tt)*]
        rows: [$([
            [
                $([# ~ $hash:tt] $attr:tt)*
                $(
                    [@ ~ $at:tt] $annotation:tt $([. ~ $dot:tt] $sub:tt)? $([($($option:tt)*) ~ $options:tt])?
                    $([# ~ $later_hash:tt] $later:tt)*
                )*
                $([$w:ident ~ $word:tt] $([$a:literal ~ $abi:tt])?)+
                $([$(<)? $(:)? $(::)? $(=)? $(!)? $(($($param:tt)*))? ~ $next:tt] $($tail:tt)*)?
            ]
            $body:tt
        ])*],
        rest: $rest:tt,
    ) => {
        $crate::__leading_words! { @more $then [$($seen)* $($($word)+)*] $rest }
    };
    (@more $then:tt $words:tt []) => { $crate::__then! { $then words: $words, } };
    (@more $then:tt $words:tt $rest:tt) => {
        $crate::__cut_items! { then: [__leading_words $then $words], rows: [], rest: $rest, }
    };
    ($then:tt $($unreadable:tt)*) => { $crate::__then! { $then words: [?], } };
}
