//! serde's own derive, behind the struct's rules.
//!
//! The derive goes on a *twin*: a struct with the same fields and `#[serde]` attributes, where a default names the
//! initialiser. The struct's `Deserialize` reads a twin, takes its fields, and admits the value.
//!
//! - The twin has the struct's name, which serde shows to formats and in errors. If the fields or attributes may
//!   mention that name, it must go on meaning the struct. The twin is then `__Twin`, and `renamed` mends what is shown.
//! - `from`, `try_from` and `default = ".."` on the struct deal in the struct's own type. The twin is then a `remote`
//!   description, which makes the struct itself, but whose bounds cannot be named.
//!
//! Which fields get a default is left to `cfg_attr`, as the attributes that decide it may have conditions.

/// Takes a struct's description, its sorted keys and its rows; gives the twin and the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __twin {
    (
        $of:tt derives: [$({ [$($when:tt)*] $derive:tt })*], serde: $serde:tt, rename: $rename:tt,
        jacksonized: $jacksonized:tt, helpers: $helpers:tt, keys: $keys:tt, paths: $paths:tt,
        conversions: $conversions:tt, transparent: $transparent:tt, $($rows:tt)*
    ) => {
        $crate::__refuse_reads! { $jacksonized $keys $of $($rows)* }
        $crate::__twin! {
            @real $of [$({ [$(#[cfg $when])*] $derive })*] $of
            { $keys $helpers $paths $conversions $transparent $rename }
            { $serde $jacksonized $transparent $helpers $keys $($rows)* }
        }
    };
    (
        @real {
            name: $name:ident, annotations: $annotations:tt, shape: $shape:ident,
            this: {
                ty: $ty:tt,
                generics: { lifetimes: $l:tt, params: $p:tt, args: [[$($borrow:tt)*] [$($arg:tt)*]], $($g:tt)* },
                $($this:tt)*
            },
            $($of:tt)*
        }
        $($job:tt)*
    ) => {
        $crate::__twin! { @each (__Real<$($borrow)* $($arg)*>) $($job)* }
    };
    (@each $real:tt [$($derive:tt)*] $of:tt $clues:tt $job:tt) => {
        $($crate::__twin! { @kind $clues $of { $derive $of $real $job } })*
    };

    // Gives `kind: moved` or `remote`, the twin's `name`, and `rename`.
    (
        @kind {
            [{ bare: $bare:tt, source: [], $($container:tt)* } $($fields:tt)*]
            [$on_type:tt $([])*] [] [] $transparent:tt $rename:tt
        }
        {
            name: $name:ident, annotations: $annotations:tt, shape: $shape:ident,
            this: {
                ty: $ty:tt, generics: { lifetimes: $l:tt, params: [$($param:tt)*], $($more:tt)* },
                where: [], lints: $lints:tt
            },
            guard: $guard:tt, inits: $inits:tt, body: $body:tt
        }
        $job:tt
    ) => {
        $crate::__among! {
            $name [$($param)*]
            yes: { $crate::__twin! { @other moved $transparent $rename $job } },
            no: { $crate::__mentions_self! { then: ($name [__twin @own $name $transparent $rename $job]), $body } }
        }
    };
    (
        @kind {
            [{ bare: $bare:tt, source: [], $($container:tt)* } $($fields:tt)*] $helpers:tt
            $paths:tt [] $transparent:tt $rename:tt
        }
        $of:tt $job:tt
    ) => {
        $crate::__twin! { @other moved $transparent $rename $job }
    };
    (@kind { $keys:tt $helpers:tt $paths:tt $conversions:tt [$($transparent:tt)*] $rename:tt } $of:tt $job:tt) => {
        $crate::__twin! { @remote $conversions [$($transparent)*] $rename $job }
    };
    (@remote [$($conversion:tt)*] [$($transparent:tt)*] $($job:tt)*) => {
        $crate::__twin! { @other remote [$($conversion)* $($transparent)*] $($job)* }
    };
    (@own $name:ident $nameless:tt $rename:tt $job:tt mentions_self: no,) => {
        $crate::__twin! { @defaults moved $name [] $job }
    };
    (@own $name:ident $nameless:tt $rename:tt $job:tt mentions_self: $maybe:ident,) => {
        $crate::__twin! { @other moved $nameless $rename $job }
    };
    (@other $kind:ident [] $rename:tt $job:tt) => { $crate::__twin! { @defaults $kind __Twin $rename $job } };
    (@other $kind:ident $nameless:tt $rename:tt $job:tt) => { $crate::__twin! { @defaults $kind __Twin [] $job } };

    // Gives the conditions under which each initialiser is a default, and each optional field has one.
    (
        @defaults $kind:ident $twin:ident $rename:tt
        {
            $derive:tt $of:tt $real:tt
            {
                $serde:tt [$(() $($jacksonized:lifetime)?)?] [$([$($transparent:tt)*])*]
                [$helpers:tt $($field_helpers:tt)*]
                [{ bare: [$([$($bare:tt)*])*], source: $source:tt, skipped: $skipped:tt, kept: $kept:tt } $($keys:tt)*]
                rows: [$($row:tt)*], numbers: [$(($index:tt $path:tt))*],
            }
        }
    ) => {
        $crate::__twin! {
            @fields { $kind $twin $rename $derive $serde $of $helpers $kept [$([$($bare)*])*] [$($row $index)*] } $real
            initial: (
                all(any($(all($(all $bare),*),)* $(all() $($jacksonized)?)?), not(any($(all($(all $transparent),*)),*)))
            ),
            optional: (any($(all() $($jacksonized)?)?)),
            $($row $path $keys $field_helpers $index)*
        }
    };
    (
        @fields $job:tt $real:tt initial: $initial:tt, optional: $jacksonized:tt,
        $(
            { $record:tt [$($init:tt)?] [$($optional:tt)*] [$($closed:tt)*] $($marks:tt)* } $path:tt $keys:tt
            $helpers:tt $index:tt
        )*
    ) => {
        $crate::__twin! {
            @types $job $real
            [$({
                $record $index $keys $helpers
                [
                    $($init { $initial [serde(default = $path)] })? $($optional { $jacksonized [serde(default)] })*
                    _ { (any()) [serde(default)] }
                ]
                [$($closed $jacksonized)* _ (any())]
            })*]
        }
    };

    // In the twin, `Self` would be the twin.
    (
        @types {
            $kind:ident $twin:ident $rename:tt $derive:tt $serde:tt
            {
                name: $name:ident, annotations: $annotations:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt,
                inits: $inits:tt, body: $body:tt
            }
            $($more:tt)*
        }
        $real:tt $fields:tt
    ) => {
        $crate::__mentions_self! {
            then: (Self [
                __twin @project $this $real $fields
                { $kind $twin $rename $derive $serde $name $shape $guard $this $($more)* }
            ]),
            $body
        }
    };
    (
        @project $this:tt $real:tt
        [$({ { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } $index:tt $($rules:tt)* })*] $job:tt
        mentions_self: yes,
    ) => {
        $crate::__twin_items! {
            $job $this [$({ $name $member (<$real as __Outer<$index>>::Type) $cfg $attrs $($rules)* })*] {
                trait __Outer<const __N: ::core::primitive::usize> {
                    type Type;
                }
                $($crate::__impl! { $this, attrs: $cfg, trait: [__Outer<$index>], bounds: [], { type Type = $ty; } })*
            }
        }
    };
    (@project $this:tt $same:tt [$({ { $($record:tt)* } $index:tt $($rules:tt)* })*] $job:tt $($no:tt)*) => {
        $crate::__twin_items! { $job $this [$({ $($record)* $($rules)* })*] {} }
    };
}

/// Takes `@Jacksonized`, the sorted keys, a struct's description and its rows; reports each default that serde is
/// asked for and that `reads` other fields, as serde's derive makes every default alone.
#[doc(hidden)]
#[macro_export]
macro_rules! __refuse_reads {
    (
        $jacksonized:tt [{ bare: $on_type:tt, $($container:tt)* } $($keys:tt)*]
        { name: $name:ident, annotations: $annotations:tt, $($of:tt)* }
        rows: [$({ { $field:tt $($record:tt)* } $init:tt $optional:tt $($marks:tt)* })*], $($numbers:tt)*
    ) => {
        $($crate::__refuse_reads! { @field $optional $jacksonized $on_type $keys [$annotations $name $field] })*
    };
    // Nothing asks, or only under a condition; or the field names a default of its own.
    (
        @field $optional:tt [] [$([$($on_type:tt)+])*] { bare: [$([$($on_field:tt)+])*], $($keys:tt)* } $place:tt
    ) => {};
    (@field $optional:tt $jacksonized:tt $on_type:tt { bare: [], source: [$($own:tt)+], $($keys:tt)* } $place:tt) => {};
    (@field [(reads $($list:tt)*) $($why:tt)*] $jacksonized:tt $on_type:tt $keys:tt $place:tt) => {
        $crate::__error! {
            at [Jacksonized], $place "serde's derive cannot make a default that `reads` other fields; write "
            "`@Jacksonized` with no derive of `Deserialize`, which can"
        }
    };
    ($($fine:tt)*) => {};
}
