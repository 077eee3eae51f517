//! Decides which of std's derives would contradict a declaration, and takes those over.
//!
//! Each family of annotations gives a *verdict*, which is `[]` if a derive would agree with it. A derive is taken
//! out of the type's attributes, and its generator implements the trait instead, if the verdict is not `[]`:
//!
//! ```text
//! __text_verdict -> __equality_verdict -> __mentions (if it matters) -> @exact -> @settle
//! ```

/// Takes a type's attributes; what is `asked` of its text, its equality and its `Default`, with its fields as
/// `__mentions` takes them; and its derives. Gives
///
/// - `for`, the families whose `impl`s are to be given now; it may continue more than once;
/// - `attrs`, for `__without_derives`;
/// - `text`, `default` and `equality`, each `{ bounded: [types] Trait when .. }`: the types that a derive would put
///   bounds on, which may be missing or `?` if nothing is taken over, and the `impl`s to give in place of a derive;
/// - `kept`, the traits of `@EqualsAndHashCode` that are left to a derive.
///
/// With `only: declaration`, it gives the same `attrs`, but finds no bounds and gives no warnings.
#[doc(hidden)]
#[macro_export]
macro_rules! __claims {
    (then: [$next:ident $($state:tt)*], place: $place:tt, attrs: $attrs:tt, asked: $asked:tt, derives: none,) => {
        $crate::$next! {
            $($state)* for: [text equality default], attrs: { written: $attrs, lists: [], },
            text: { bounded: [] }, default: { bounded: [] }, equality: { bounded: [] }, kept: [],
        }
    };
    // For speed and depth: none of these derives can contradict anything.
    (
        then: [$($then:tt)*], place: $place:tt, attrs: $attrs:tt, asked: $asked:tt,
        derives: {
            debug: [], default: [], partial_eq: [], eq: [], hash: [], partial_ord: [], ord: [], deserialize: $h:tt,
            readers: $i:tt, foreign: [], others: $k:tt, unseen: [], lists: $lists:tt
        },
    ) => {
        $crate::__claims! {
            @give [$($then)* for: [text equality default],] [] { written: $attrs, lists: $lists, } [] [] [] [] []
        }
    };
    (
        then: [$($then:tt)*], place: $place:tt, attrs: $attrs:tt,
        asked: {
            only: declaration, text: $text:tt, equality: $equality:tt, default: $default:tt, params: $params:tt,
            $($asked:tt)*
        },
        derives: {
            debug: $a:tt, default: $b:tt, partial_eq: $c:tt, eq: $d:tt, hash: $e:tt, partial_ord: $f:tt, ord: $g:tt,
            deserialize: $h:tt, readers: $i:tt, foreign: $j:tt, others: $k:tt, unseen: $l:tt, lists: $lists:tt
        },
    ) => {
        $crate::__text_verdict! {
            then: [
                __claims @text { [$($then)* for: [],] $place $attrs }
                { $a $b $c $d $e $f $g foreign: [], unseen: [], lists: $lists }
                { equality: $equality, default: $default, params: [], $($asked)* }
            ],
            $text
        }
    };
    (
        then: [$($then:tt)*], place: $place:tt, attrs: $attrs:tt,
        asked: {
            text: $text:tt, equality: $equality:tt, default: $default:tt, params: $params:tt,
            bounds: [$($free:ident,)*], fields: $fields:tt
        },
        derives: {
            debug: $a:tt, default: $b:tt, partial_eq: $c:tt, eq: $d:tt, hash: $e:tt, partial_ord: $f:tt, ord: $g:tt,
            deserialize: $h:tt, readers: $i:tt, foreign: $j:tt, others: $k:tt, unseen: $l:tt, lists: $lists:tt
        },
    ) => {
        $crate::__text_verdict! {
            then: [
                __claims @text { [$($then)* for: [text equality default],] $place $attrs }
                { $a $b $c $d $e $f $g foreign: $j, unseen: $l, lists: $lists }
                { equality: $equality, default: $default, params: $params, bounds: [$($free,)*], fields: $fields }
            ],
            $text
        }
    };
    // A parameter with a bound may have associated types, and there is depth for only one search. So each family
    // goes on alone, with only its own derives: one that has none is left to search for itself.
    (
        then: [$($then:tt)*], place: $place:tt, attrs: $attrs:tt, asked: { text: $text:tt, $($asked:tt)* },
        derives: {
            debug: $a:tt, default: $b:tt, partial_eq: $c:tt, eq: $d:tt, hash: $e:tt, partial_ord: $f:tt, ord: $g:tt,
            deserialize: $h:tt, readers: $i:tt, foreign: $j:tt, others: $k:tt, unseen: $l:tt, lists: $lists:tt
        },
    ) => {
        $crate::__text_verdict! {
            then: [
                __claims @text { [$($then)* for: [text],] $place $attrs }
                { $a [] [] [] [] [] [] foreign: $j, unseen: $l, lists: [] } { $($asked)* }
            ],
            $text
        }
        $crate::__text_verdict! {
            then: [
                __claims @text { [$($then)* for: [equality],] $place $attrs }
                { [] [] $c $d $e $f $g foreign: [], unseen: [], lists: [] } { $($asked)* }
            ],
            $text
        }
        $crate::__text_verdict! {
            then: [
                __claims @text { [$($then)* for: [default],] $place $attrs }
                { [] $b [] [] [] [] [] foreign: [], unseen: [], lists: [] } { $($asked)* }
            ],
            $text
        }
    };

    // From here on the derives are `{ Debug Default PartialEq Eq Hash PartialOrd Ord foreign, unseen, lists }`.
    (@text $job:tt $derives:tt { equality: $equality:tt, $($asked:tt)* } verdict: $text:tt,) => {
        $crate::__equality_verdict! {
            then: [__claims @equality $job $derives $derives { $($asked)* } $text], $equality
        }
    };

    (
        @equality $job:tt $derives:tt
        { [] [] [] [] [] [] [] $($others:tt)* }
        { default: $default:tt, params: $params:tt, bounds: $bounds:tt, fields: $fields:tt }
        $text:tt verdict: $equality:tt,
    ) => {
        $crate::__claims! { @settle { $job [] $text $default } [] $equality $equality [] $derives }
    };
    // The types matter for their bounds, and to tell if std's `PartialEq` would compare as `@EqualsAndHashCode` does.
    (
        @equality $job:tt $derives:tt
        { $debug:tt $derived:tt $partial_eq:tt $($others:tt)* }
        { default: $default:tt, params: $params:tt, bounds: $bounds:tt, fields: $fields:tt }
        $text:tt verdict: $equality:tt,
    ) => {
        $crate::__claims! {
            @look $equality $partial_eq $bounds $params [$text $default $equality] $fields
            [__claims @exact $equality $derives { $job $params $text $default } $derives]
        }
    };
    // A parameter with no bound has no associated type.
    (@look $equality:tt $partial_eq:tt [$($unbounded:ident,)*] $params:tt $($job:tt)*) => {
        $crate::__claims! { @look $equality $partial_eq none [] $($job)* }
    };
    // A long type is spared the depth: it is no pattern.
    (
        @look [floats] [[]] none $params:tt $verdicts:tt
        {
            inits: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $($more:tt)+],
            $($bodies:tt)*
        }
        [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! { $($state)* projections: [], words: unseen, }
    };
    (@look [floats] [[]] $bounds:tt $params:tt $verdicts:tt { $($fields:tt)* } $then:tt) => {
        $crate::__mentions! { then: $then, params: $params, $($fields)* }
    };
    (@look $equality:tt $partial_eq:tt $bounds:tt $params:tt [$([])*] $fields:tt [$next:ident $($state:tt)*]) => {
        $crate::$next! { $($state)* projections: [?], words: unseen, }
    };
    (@look $equality:tt $partial_eq:tt $bounds:tt [] $verdicts:tt $fields:tt [$next:ident $($state:tt)*]) => {
        $crate::$next! { $($state)* projections: [], words: unseen, }
    };
    // Only the projections are wanted, which a field's name does not disturb.
    (
        @look $equality:tt $partial_eq:tt $bounds:tt $params:tt $verdicts:tt
        { inits: [$([])*], $({ $($named:tt)* })? $(($($tuple:tt)*))? } $then:tt
    ) => {
        $crate::__words! { then: $then, params: $params, $($($named)*)? $($($tuple)*)? }
    };
    (@look $equality:tt $partial_eq:tt $bounds:tt $params:tt $verdicts:tt { $($fields:tt)* } $then:tt) => {
        $crate::__mentions! { then: $then, params: $params, $($fields)* }
    };

    // The two differ only over floats. An alias may hide one, but then std's `Eq` does not compile.
    (
        @exact [floats] { $debug:tt $default:tt [[]] [[]] $($others:tt)* } $job:tt $derives:tt
        projections: $projections:tt, words: [$($word:tt)*],
    ) => {
        $crate::__among! {
            [f32 f64] [$($word)*]
            yes: { $crate::__claims! { @settle $job $projections [floats] [floats] [] $derives } },
            no: { $crate::__claims! { @settle $job $projections [] [floats] [PartialEq Eq] $derives } }
        }
    };
    (
        @exact [floats] { $debug:tt $default:tt [[]] [] $($others:tt)* } $job:tt $derives:tt
        projections: $projections:tt, words: [$($word:tt)*],
    ) => {
        $crate::__claims! { @primitive { $job $projections $derives } $(; $word)* }
    };
    (@exact $verdict:tt $unused:tt $job:tt $derives:tt projections: $projections:tt, words: $words:tt,) => {
        $crate::__claims! { @settle $job $projections $verdict $verdict [] $derives }
    };
    (
        @primitive { $job:tt $projections:tt $derives:tt }
        $(
            ; $($lifetime:lifetime)? $(u8)? $(u16)? $(u32)? $(u64)? $(u128)? $(usize)? $(i8)? $(i16)? $(i32)? $(i64)?
            $(i128)? $(isize)? $(bool)? $(char)? $(str)? $(String)? $(Option)? $(Vec)? $(pub)? $(crate)?
        )*
    ) => {
        $crate::__claims! { @settle $job $projections [] [floats] [PartialEq] $derives }
    };
    (@primitive { $job:tt $projections:tt $derives:tt } $($words:tt)*) => {
        $crate::__claims! { @settle $job $projections [floats] [floats] [] $derives }
    };

    (
        @settle { { $then:tt $place:tt $attrs:tt } [$($param:tt)*] $text:tt $default:tt } [$($projection:tt)*]
        $equality:tt $order:tt $kept:tt
        {
            [$($debug:tt)*] [$($derived:tt)*] [$($partial_eq:tt)*] [$($eq:tt)*] [$($hash:tt)*] [$($partial_ord:tt)*]
            [$($ord:tt)*] foreign: $foreign:tt, unseen: $unseen:tt, lists: $lists:tt
        }
    ) => {
        $crate::__claims! {
            @taken $then [$($param)* $($projection)*] { written: $attrs, lists: $lists, }
            $kept
            $text [$(Debug $debug)*]; $default [$(Default $derived)*]; $equality [$(PartialEq $partial_eq)* $(Eq $eq)*];
            $order [$(Hash $hash)* $(PartialOrd $partial_ord)* $(Ord $ord)*];
        }
        $crate::__out_of_reach! { $text $place $foreign $unseen [Debug] "would show what `@ToString`'s marks hide" }
        $crate::__out_of_reach! { $default $place $foreign $unseen [Default] "would ignore the initialisers" }
        $crate::__out_of_reach! {
            $order $place $foreign $unseen [PartialEq Hash PartialOrd Ord] "would disagree with the type's equality"
        }
    };
    (@taken $then:tt $bounded:tt $attrs:tt $kept:tt $($([] $left:tt)? $([$($why:tt)+] [$($taken:tt)*])?;)*) => {
        $crate::__claims! { @give $then $bounded $attrs $kept $([$($($taken)*)?])* }
    };
    (
        @give [$next:ident $($state:tt)*] $bounded:tt { $($attrs:tt)* } $kept:tt
        [$($debug:tt)*] [$($default:tt)*] [$($equality:tt)*] [$($order:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            attrs: {
                $($attrs)* debug: [$($debug)*], default: [$($default)*], equality: [$($equality)*], order: [$($order)*],
            },
            text: { bounded: $bounded $($debug)* }, default: { bounded: $bounded $($default)* },
            equality: { bounded: $bounded $($equality)* $($order)* }, kept: $kept,
        }
    };
}

/// Takes a verdict, the derives that cannot be taken over, some traits, and what deriving them would do; warns if
/// one of those is derived after all.
#[doc(hidden)]
#[macro_export]
macro_rules! __out_of_reach {
    ([] $($agrees:tt)*) => {};
    ($verdict:tt $place:tt [] [] $($all_seen:tt)*) => {};
    ($verdict:tt $place:tt $foreign:tt $unseen:tt [$($trait:ident)*] $harm:literal) => {$(
        $crate::__among! {
            $trait $foreign
            yes: {
                $crate::__warning! {
                    $place "another crate's derive of " ($trait) " " $harm "; derive std's, or write the `impl`"
                }
            },
            no: {}
        }
        $crate::__if_forwarded! { $unseen [$trait] $place "a derive of " ($trait) " " $harm }
    )*};
}

/// Takes attributes that were not seen, a word, perhaps other attributes `with` another word, a place and the pieces
/// of a message; warns if each word is in its attributes. The macro cannot read them, but a constant can read
/// their text.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_forwarded {
    ([] $($none:tt)*) => {};
    (
        [$(($($unseen:tt)*))+] [$word:ident] $(with [$(([$($other:tt)*]))*] [$also:ident])?
        [$($place:tt)*] $($piece:tt)*
    ) => {
        $crate::__warning! {
            if (
                $crate::__private::name::mentions(&[$(::core::stringify!($($unseen)*)),+], ::core::stringify!($word))
                $(
                    && $crate::__private::name::mentions(
                        &[$(::core::stringify!($($other)*)),*], ::core::stringify!($also)
                    )
                )?
            )
            [$($place)*] $($piece)* ", as your macro forwards an attribute as a `meta` or a `path`; "
            "forward attributes as `$(#[$($attr:tt)*])*`"
        }
    };
}

/// Takes `this`, the types that a derive would put bounds on, a `when`, a trait and a body; gives the `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_place_of_derive {
    // Clippy refuses a `Hash` that looks derived beside the annotation's `PartialEq`.
    ($this:tt [$($bounded:tt)*] [$($when:tt)*] ::core::hash::Hash, $body:tt) => {
        $crate::__impl! {
            $this, attrs: [$(#[cfg $when])*], trait: [::core::hash::Hash],
            bounds: [$($bounded: ::core::hash::Hash,)*], $body
        }
    };
    ($this:tt [$($bounded:tt)*] [$($when:tt)*] $trait:path, $body:tt) => {
        $crate::__impl! {
            $this, attrs: [$(#[cfg $when])* #[automatically_derived]], trait: [$trait],
            bounds: [$($bounded: $trait,)*], $body
        }
    };
}
