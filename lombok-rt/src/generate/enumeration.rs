//! Which generator gets which part of an enum's model, and the enum itself.
//!
//! ```text
//! __generate_enum -> __derives -> @derives -> __claims -> @check -> __declare_enum
//!                 -> __derives -> __claims -> @implement
//! ```

/// Takes the model of an enum; declares it, and calls each generator.
#[doc(hidden)]
#[macro_export]
macro_rules! __generate_enum {
    (
        sifted: $sifted:tt, place: $place:tt, attrs: $attrs:tt, vis: $vis:tt, declaration: $declaration:tt,
        this: $this:tt, variants: $variants:tt, places: $places:tt, members: $members:tt, bodies: $bodies:tt,
        to_string: $to_string:tt, equals: $equals:tt, constants: $constants:tt, values: $values:tt, log: $log:tt,
        asked: { $($asked:tt)* }
    ) => {
        $crate::__derives! {
            $sifted then: [
                __generate_enum @derives [@check { $vis $place $declaration } $places $to_string $equals $variants]
                { place: $place, attrs: $attrs, asked: { only: declaration, $($asked)* }, }
            ]
        }
        $crate::__derives! {
            $sifted then: [
                __claims then: [
                    __generate_enum @implement $to_string $equals
                    { place: $place, this: $this, members: $members, variants: $variants, bodies: $bodies }
                ],
                place: $place, attrs: $attrs, asked: { $($asked)* },
            ]
        }
        $crate::__constants! {
            on_type: $constants, values: $values, place: $place, vis: $vis, this: $this, variants: $variants,
            places: $places
        }
        $crate::__log! { on_type: $log, place: $place, vis: $vis, this: $this }
    };

    (@derives [$($check:tt)*] { $($job:tt)* } derives: none,) => {
        $crate::__claims! { then: [__generate_enum $($check)* []], $($job)* derives: none, }
    };
    (
        @derives [$($check:tt)*] { $($job:tt)* }
        derives: {
            debug: $a:tt, default: $b:tt, partial_eq: $c:tt, eq: $d:tt, hash: $e:tt, partial_ord: $f:tt, ord: $g:tt,
            deserialize: $h:tt, readers: $i:tt, foreign: $j:tt, others: $others:tt, $($more:tt)*
        },
    ) => {
        $crate::__claims! {
            then: [__generate_enum $($check)* $others], $($job)*
            derives: {
                debug: $a, default: $b, partial_eq: $c, eq: $d, hash: $e, partial_ord: $f, ord: $g,
                deserialize: $h, readers: $i, foreign: $j, others: $others, $($more)*
            },
        }
    };
    (
        @check { $vis:tt $place:tt { $generics:tt $where:tt $declared:tt } } $places:tt $to_string:tt $equals:tt
        $variants:tt $others:tt
        for: $families:tt, attrs: $attrs:tt, text: $debug:tt, default: $default:tt, equality: $derived:tt,
        kept: $kept:tt,
    ) => {
        $crate::__without_derives! {
            then: [__declare_enum others: $others, $declared { $vis $place $generics $where }],
            $attrs deserialize: [], accepted: []
        }
        $crate::__check_variants! { $places { $debug $to_string } { $derived $equals } $variants }
    };
    (
        @implement $to_string:tt $equals:tt
        { place: $place:tt, this: $this:tt, members: $members:tt, variants: $variants:tt, bodies: $bodies:tt }
        for: [$(text $($t:lifetime)?)? $(equality $($e:lifetime)?)? $(default)?],
        attrs: $attrs:tt, text: $debug:tt, default: $default:tt, equality: $derived:tt, kept: $kept:tt,
    ) => {
        $($($t)? $crate::__enum_text! {
            on_type: $to_string, derived: $debug, place: $place, this: $this, members: $members, variants: $variants,
            bodies: $bodies
        })?
        $($($e)? $crate::__enum_equality! {
            on_type: $equals, derived: $derived, kept: $kept, place: $place, this: $this, members: $members,
            variants: $variants, bodies: $bodies
        })?
    };
}

/// Takes the derives of other crates, `[marks] [as written] [stripped];` for each variant, and the rest of an enum;
/// gives the enum. A stripped variant has its types as `$ty`, which some of those derives cannot see through. So for
/// them the marks are taken out of what was written, as far as the fuel goes.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_enum {
    (others: [], $($rest:tt)*) => { $crate::__declare_enum! { [] $($rest)* } };
    (others: $others:tt, $($rest:tt)*) => {
        $crate::__declare_enum! { [. . . . . . . . . . . . . . . . . . . . . . . . . . . . . .] $($rest)* }
    };
    (
        [. . $($fuel:tt)*]
        [
            $([] $earlier:tt $same:tt;)*
            [$($mark:tt)+]
            [$(# $attr:tt)* $variant:ident $({ $($named:tt)* })? $(($($tuple:tt)*))? $(= $discriminant:expr)?,]
            $stripped:tt; $($later:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__unannotated! {
            { $($($named)*)? $($($tuple)*)? } [$($fuel)*] []
            [
                __declare_enum @variant [$([] $earlier [];)*] [$($later)*] { $($rest)* } $stripped
                [$(# $attr)* $variant] [$({ $($named)* })?] [$(= $discriminant)?,]
            ]
        }
    };
    (
        @variant [$($earlier:tt)*] [$($later:tt)*] { $($rest:tt)* } $stripped:tt [$($head:tt)*] [$braces:tt]
        [$($end:tt)*] fuel: $fuel:tt, fields: [$($field:tt)*],
    ) => {
        $crate::__declare_enum! { $fuel [$($earlier)* [] [$($head)* { $($field)* } $($end)*] []; $($later)*] $($rest)* }
    };
    (
        @variant [$($earlier:tt)*] [$($later:tt)*] { $($rest:tt)* } $stripped:tt [$($head:tt)*] []
        [$($end:tt)*] fuel: $fuel:tt, fields: [$($field:tt)*],
    ) => {
        $crate::__declare_enum! { $fuel [$($earlier)* [] [$($head)* ($($field)*) $($end)*] []; $($later)*] $($rest)* }
    };
    (@variant [$($earlier:tt)*] [$($later:tt)*] { $($rest:tt)* } $stripped:tt $($unread:tt)*) => {
        $crate::__declare_enum! { [] [$($earlier)* [] $stripped []; $($later)*] $($rest)* }
    };

    (
        $fuel:tt [$($([] [$($written:tt)*] $same:tt)? $([$($mark:tt)+] $marked:tt [$($stripped:tt)*])?;)*]
        {
            [$vis:vis] [$of_type:tt $name:ident]
            { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $t:tt, declared: [$($generic:tt)*] } [$($where:tt)*]
        }
        attrs: [$($attr:tt)*],
    ) => {
        $($attr)* $vis enum $name<$($generic)*> where $($where)* { $($($($written)*)? $($($stripped)*)?)* }
    };
}
