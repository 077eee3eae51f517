//! `Deserialize` for a struct that has rules of its own: `@Validate`, `@NonNull`, initialisers or `@Jacksonized`.
//!
//! serde's derive is moved to a `twin`, and `@Jacksonized` alone reads a map by itself. Both end as `admit` says.
//!
//! ```text
//! __serde -> @keys -> @read -> __jacksonized
//!                           -> @sorted -> @needed -> @found -> __twin
//! ```
//!
//! They share the struct's description, `{ name, shape, this, guard, inits, body }`, and its rows,
//! `{ record [initialiser] optional closed non_null lazy }`. A builder need not set an `optional` field, and cannot
//! set a `closed` one. The first entry of `optional` has the options of `@Builder.Default`.

mod admit;
mod jacksonized;
mod numbers;
mod renamed;
mod twin;
mod twin_items;

/// Takes a struct's derives, its attributes and its rules. Gives `Deserialize` if that falls to us, and continues with
/// `serde: { field_attrs, deserialize, accepted },`: how the fields are then to be declared, and the cells for
/// `__without_derives`.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    // `@Jacksonized` has the builder's defaults, so what `@Builder.Default` says on the type is put on each field.
    (
        then: $then:tt, attrs: $attrs:tt, field_attrs: $field_attrs:tt, serde: $serde:tt, jacksonized: [()],
        every: [$options:tt], builders: $builders:tt, checks: $checks:tt, sifted: $sifted:tt, of: $of:tt,
        columns: $columns:tt
    ) => {
        $crate::__default_source! {
            then: [
                __defaults_on_fields [
                    __serde then: $then, attrs: $attrs, field_attrs: $field_attrs, serde: $serde, jacksonized: [()],
                    every: [], builders: $builders, checks: $checks, sifted: $sifted, of: $of,
                ]
                $columns
            ],
            place: [], [$options]
        }
    };
    (
        then: $then:tt, attrs: $attrs:tt, field_attrs: $field_attrs:tt,
        serde: { deserialize: $derives:tt, readers: [$([$($when:tt)*])*], unseen: $unseen:tt },
        jacksonized: $jacksonized:tt, every: $every:tt, builders: $builders:tt, checks: $checks:tt, sifted: $sifted:tt,
        of: $of:tt,
        columns: {
            fields: [$($field:tt $($row:lifetime)?)*], inits: [$([$($init:tt)?])*], default: [$([$($default:tt)?])*],
            singular: [$([$($singular:tt $($many:lifetime)?)?])*], exclude: [$([$($exclude:tt)?])*],
            hidden: [$([$($hidden:tt $($is_hidden:lifetime)?)*])*],
            non_null: [$($non_null:tt)*], lazy: [$($lazy:tt)*]
        }
    ) => {
        $crate::__serde! {
            @keys [$($($init)?)*] $unseen [($(all($(all $when),*)),*)]
            {
                $derives $jacksonized $builders $checks { $then $attrs $field_attrs } $of
                [$({
                    $field [$($init)?] [$($default)? $(() $($many)?)? $($exclude)? $(() $($is_hidden)?)*]
                    [$($exclude)? $($hidden)*] $non_null $lazy
                })*]
            }
            $sifted [[] $([$($row)?])*]
        }
    };

    // There is no rule to keep, or no derive in sight to keep it from.
    (@keys [] $unseen:tt $accepted:tt { $derives:tt [] $builders:tt [] $written:tt $($struct:tt)* } $($sifted:tt)*) => {
        $crate::__serde! { @leave $written }
    };
    (
        @keys $inits:tt $unseen:tt $accepted:tt
        { [] [] $builders:tt $checks:tt $written:tt { name: $name:ident, $($of:tt)* } $rows:tt } $($sifted:tt)*
    ) => {
        $crate::__serde! { @leave $written }
        $crate::__serde! { @forwarded $checks $unseen $written $name }
    };
    (@keys $inits:tt $unseen:tt $accepted:tt $job:tt none $empty:tt) => {
        $crate::__serde! { @read $unseen $job rules: $empty, helpers: $empty, declared: written, }
    };
    // `rules` are the keys in `#[serde(..)]`, and `helpers` the attributes of serde_with, which write more of them.
    (
        @keys $inits:tt $unseen:tt $accepted:tt $job:tt
        {
            $also_unseen:tt
            [$([$(
                $(serde { $when:tt [serde($($key:ident $(= $value:tt)? $(($($list:tt)*))?),* $(,)?)] })?
                $(serde_as $adapter:tt)? $(serde_with $helper:tt)?
                $(
                    $(doc)? $(cfg)? $(allow)? $(expect)? $(deprecated)? $(repr)? $(derive)? $(other)?
                    { $condition:tt $attr:tt }
                )? ;
            )*])*]
        }
        $empty:tt
    ) => {
        $crate::__serde! {
            @read $unseen $job
            rules: [$([$($($({ $when [$key $(= $value)? $(($($list)*))?] })*)?)*])*],
            helpers: [$([$($($adapter)? $($helper)?)*])*],
            declared: {
                $accepted
                $([$(
                    $($accepted { $when [serde($($key $(= $value)? $(($($list)*))?),*)] })? $($accepted $adapter)?
                    $($accepted $helper)? $([] { $condition $attr })? ;
                )*])*
            },
        }
    };
    // One is malformed, which serde reports.
    (@keys $inits:tt $unseen:tt $accepted:tt { $d:tt $j:tt $b:tt $c:tt $written:tt $($struct:tt)* } $($sifted:tt)*) => {
        $crate::__serde! { @leave $written }
    };
    (@leave { [$next:ident $($state:tt)*] $attrs:tt $field_attrs:tt }) => {
        $crate::$next! { $($state)* serde: { field_attrs: $field_attrs, deserialize: [], accepted: [] }, }
    };
    (@forwarded [$($check:tt)+] $unseen:tt $written:tt $name:ident) => {
        $crate::__if_forwarded! {
            $unseen [Deserialize] [$name] "a derive of `Deserialize` would bypass `@Validate` or `@NonNull`"
        }
    };
    (
        @forwarded [] $unseen:tt { $then:tt [$(# $attr:tt)*] [$([$(# $on_field:tt)*])*] }
        $name:ident
    ) => {
        $crate::__if_forwarded! {
            $unseen [Deserialize] with [$(($attr))* $($(($on_field))*)*] [default]
            [$name] "a derive of `Deserialize` would ignore the initialisers"
        }
    };

    (
        @read $unseen:tt { [] $jacksonized:tt $builders:tt $checks:tt $written:tt $of:tt $rows:tt }
        rules: $rules:tt, helpers: $helpers:tt, declared: $declared:tt,
    ) => {
        $crate::__serde! { @declare $unseen $written [] $declared }
        $crate::__jacksonized! { $builders $of unseen: $unseen, rules: $rules, rows: $rows }
    };
    (@read [] $job:tt rules: [$([$({ $when:tt $key:tt })*])*], $($attrs:tt)*) => {
        $crate::__serde! { @sorted $job { $($attrs)* } $([$($key { $when $key };)*])* }
    };
    // A twin would need every attribute.
    (
        @read $unseen:tt { $derives:tt [] $builders:tt [] $written:tt { name: $name:ident, $($of:tt)* } $rows:tt }
        $($more:tt)*
    ) => {
        $crate::__serde! { @leave $written }
        $crate::__serde! { @forwarded [] [(Deserialize)] $written $name }
    };
    (
        @read $unseen:tt { $derives:tt $j:tt $b:tt $checks:tt $written:tt { name: $name:ident, $($of:tt)* } $rows:tt }
        $($more:tt)*
    ) => {
        $crate::__serde! { @leave $written }
        $crate::__warning! {
            [$name] "the derive of `Deserialize` knows nothing of `@Validate`, `@NonNull` or `@Jacksonized`, as your "
            "macro forwards an attribute as a `meta` or a `path`; forward attributes as `$(#[$($attr:tt)*])*`"
        }
    };
    // Only a derive can accept serde's attributes, so they stay on the struct only if such a derive does.
    // An attribute macro cannot see into a field's `cfg_attr`, so there is none where there is no condition.
    (
        @declare [] { [$next:ident $($state:tt)*] $attrs:tt $field_attrs:tt } $derives:tt
        { [($(all($(all $when:tt),+),)* all() $(, all $others:tt)*)] $($declared:tt)* }
    ) => {
        $crate::$next! { $($state)* serde: { field_attrs: $field_attrs, deserialize: $derives, accepted: [] }, }
    };
    (
        @declare [] { [$next:ident $($state:tt)*] $($written:tt)* } $derives:tt
        {
            $accepted:tt $on_type:tt
            $([$(
                $([] { [] $plain:tt })? $([] { [$($condition:tt)+] [$($other:tt)*] })?
                $([$only:tt] { [$($when:tt)*] [$($attr:tt)*] })? ;
            )*])*
        }
    ) => {
        $crate::$next! {
            $($state)*
            serde: {
                field_attrs: [$([$(
                    $(# $plain)? $(#[cfg_attr(all($(all $condition),+), $($other)*)])?
                    $(#[cfg_attr(all($(all $when,)* any $only), $($attr)*)])?
                )*])*],
                deserialize: $derives, accepted: $accepted
            },
        }
    };
    (@declare $unseen:tt $written:tt $($declared:tt)*) => { $crate::__serde! { @leave $written } };

    // Sorts the keys of the struct, and of each field, by what they mean to a twin. `paths` may name the struct.
    (
        @sorted $job:tt $attrs:tt
        $([$(
            $([default] { $bare:tt $a:tt })? $([default = $b:tt] { $source:tt $default:tt })?
            $([$(skip)? $(skip_deserializing)?] { $skipped:tt $skip:tt })?
            $([with = $c:tt] $with:tt)? $([deserialize_with = $d:tt] $function:tt)? $([bound $($e:tt)*] $bound:tt)?
            $([from = $f:tt] $from:tt)? $([try_from = $g:tt] $try_from:tt)?
            $([transparent] { $transparent:tt $through:tt })? $([crate = $h:tt] $krate:tt)?
            $([remote = $i:tt] $remote:tt)?
            $([expecting = $j:tt] $expecting:tt)?
            $(
                [
                    $(rename)? $(rename_all)? $(alias)? $(flatten)? $(borrow)? $(deny_unknown_fields)?
                    $(tag)? $(into)? $(getter)? $(skip_serializing)? $(skip_serializing_if)? $(serialize_with)?
                    $(= $value:tt)? $(($($list:tt)*))?
                ]
                $other:tt
            )? ;
        )*])*
    ) => {
        $crate::__serde! {
            @needed $job $attrs [$([$($($bare)?)*])*]
            {
                keys: [$({
                    bare: [$($($bare)?)*], source: [$($($source)?)*], skipped: [$($($skipped)?)*],
                    kept: [$(
                        $({ $source $default })? $({ $skipped $skip })? $($with)? $($function)? $($bound)? $($from)?
                        $($try_from)? $({ $transparent $through })? $($krate)? $($expecting)? $($other)?
                    )*]
                })*],
                paths: [$($($($source)? $($function)? $($bound)?)*)*],
                conversions: [$($($($from)? $($try_from)?)*)*], transparent: [$($($($transparent)?)*)*],
                krate: [$($($($krate)?)*)*], expecting: [$($($($expecting)?)*)*],
            }
            remote: [$($($($remote)?)*)*]
        }
    };
    (@sorted { $d:tt $j:tt $b:tt $c:tt $written:tt { name: $name:ident, $($of:tt)* } $rows:tt } $($unknown:tt)*) => {
        $crate::__serde! { @leave $written }
        $crate::__warning! {
            [$name] "`#[serde(..)]` has a key that is not known, so the derive of `Deserialize` cannot be made to keep "
            "the type's rules; remove the key, or implement `Deserialize`"
        }
    };

    // With `remote`, the struct is only a description of another.
    (
        @needed { $d:tt $j:tt $b:tt $c:tt $written:tt $($struct:tt)* } $a:tt $bare:tt $keys:tt remote: [$($remote:tt)+]
    ) => {
        $crate::__serde! { @leave $written }
    };
    // Initialisers alone need a twin only where `#[serde(default)]` asks for one of them.
    (
        @needed { $derives:tt [] $builders:tt [] $written:tt $of:tt [$({ $field:tt $init:tt $($marks:tt)* })*] }
        $attrs:tt [[] $($bare:tt)*] $keys:tt remote: []
    ) => {
        $crate::__serde! {
            @asked { $derives [] $builders [] $written $of [$({ $field $init $($marks)* })*] } $attrs $keys
            $($init $bare;)*
        }
    };
    (@needed $job:tt $attrs:tt $bare:tt $keys:tt remote: []) => { $crate::__serde! { @twin $job $attrs $keys } };
    (
        @asked { $d:tt $j:tt $b:tt $c:tt $written:tt $($struct:tt)* } $attrs:tt $keys:tt
        $($([] $bare:tt)? $([$init:tt] [])?;)*
    ) => {
        $crate::__serde! { @leave $written }
    };
    (@asked $job:tt $attrs:tt $keys:tt $($fields:tt)*) => { $crate::__serde! { @twin $job $attrs $keys } };

    (
        @twin $job:tt $attrs:tt {
            keys: $keys:tt, paths: $p:tt, conversions: $c:tt, transparent: $t:tt, krate: $krate:tt, expecting: $e:tt,
        }
    ) => {
        $crate::__serde_crate! {
            [__serde @found $job $attrs $e { keys: $keys, paths: $p, conversions: $c, transparent: $t, }] $krate
        }
    };
    (
        @found { $derives:tt $jacksonized:tt $builders:tt $checks:tt $written:tt $of:tt $rows:tt }
        { helpers: $helpers:tt, declared: $declared:tt, } $expecting:tt { $($keys:tt)* } serde: $serde:tt,
    ) => {
        $crate::__serde! { @declare [] $written $derives $declared }
        $crate::__serde_numbers! {
            then: [
                __twin $of derives: $derives, serde: $serde, rename: [$expecting], jacksonized: $jacksonized,
                helpers: $helpers, $($keys)* rows: $rows,
            ],
            $of $rows
        }
    };
    (@found { $d:tt $j:tt $b:tt $c:tt $written:tt { name: $name:ident, $($of:tt)* } $rows:tt } $($found:tt)*) => {
        $crate::__serde! { @leave $written }
        $crate::__warning! {
            [$name] "with `#[serde(crate = ..)]`, the derive of `Deserialize` keeps the type's rules only with the "
            "feature `serde` of `lombok-rt`; run `cargo lombok add --features serde`"
        }
    };
}

/// Takes the entries of `#[serde(crate = ..)]`; gives `serde: [path],`.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_crate {
    ([$next:ident $($state:tt)*] $krate:tt) => {
        $crate::$next! { $($state)* serde: [$crate::__private::serde], }
    };
}

/// Takes the entries of `#[serde(crate = ..)]`; gives `serde: [path],`, or nothing if the path is in one
/// of those strings. Without the feature, serde is the user's own dependency.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_crate {
    ([$next:ident $($state:tt)*] []) => {
        $crate::$next! { $($state)* serde: [::serde], }
    };
    ($then:tt $krate:tt) => {
        $crate::__then! { $then }
    };
}
