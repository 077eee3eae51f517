//! `@Jacksonized` with no derive beside it: `Deserialize` from a map, with the builder's defaults.

/// Takes the annotations that give a builder, and a struct; reports what `@Jacksonized` lacks, or gives the `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __jacksonized {
    ([$([])*] { name: $name:ident, annotations: $annotations:tt, $($of:tt)* } $($rest:tt)*) => {
        $crate::__error! {
            [$annotations $name] [Jacksonized] " has no effect without `@Builder` or `#[derive(Deserialize)]`"
        }
    };
    ($builders:tt $($job:tt)*) => { $crate::__map_reader! { $($job)* } };
}

/// Takes a struct; says that reading it needs a feature.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __map_reader {
    ({ name: $name:ident, annotations: $annotations:tt, $($of:tt)* } $($rest:tt)*) => {
        $crate::__error! {
            [$annotations $name] [Jacksonized] " needs the feature `serde` of `lombok-rt`; "
            "run `cargo lombok add --features serde`"
        }
    };
}

/// Takes a struct's description, the keys of its `#[serde]` attributes, and its rows; gives the `impl`.
///
/// ```text
/// __type_tokens -> @read -> __words -> @bounds -> __number -> @emit
/// ```
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __map_reader {
    (
        {
            name: $name:ident, annotations: $annotations:tt, shape: $shape:ident, this: $this:tt, guard: $guard:tt,
            inits: $inits:tt, body: $body:tt
        }
        unseen: $unseen:tt, rules: $rules:tt, rows: $rows:tt
    ) => {
        $crate::__if_forwarded! { $unseen [serde] [$name] "`@Jacksonized` cannot honour a `#[serde]` attribute" }
        $crate::__map_reader! { @generic $this $inits $body $rows { [$annotations $name] $this $guard $rules $rows } }
    };

    // Only the parameters in the types that are read get a bound.
    (
        @generic { ty: $ty:tt, generics: { lifetimes: [], params: [], $($more:tt)* }, $($this:tt)* }
        $i:tt $b:tt $r:tt $job:tt
    ) => {
        $crate::__map_reader! { @number [] $job }
    };
    (@generic { ty: $ty:tt, generics: $generics:tt, $($this:tt)* } $inits:tt $body:tt $rows:tt $job:tt) => {
        $crate::__type_tokens! { then: [__map_reader @spelled $generics $job $rows], inits: $inits, $body }
    };
    (
        @spelled $generics:tt $job:tt [$({ $record:tt $init:tt $optional:tt $closed:tt $($marks:tt)* })*]
        spelled: [$($ty:tt)*],
    ) => {
        $crate::__partition! { then: [__map_reader @read $generics $job], $($closed $ty;)* }
    };
    (
        @read { lifetimes: $l:tt, params: $p:tt, args: [$borrows:tt $args:tt], types: $types:tt, $($more:tt)* } $job:tt
        unmarked: [$(($($token:tt)*))*], marked: $closed:tt,
    ) => {
        $crate::__words! { then: [__map_reader @bounds ($) $borrows $types $job], params: $types, $($($token)*,)* }
    };
    (
        @bounds $dollar:tt [$($borrow:lifetime,)*] [$($type:ident)*] $job:tt projections: [$($projection:tt)*],
        words: unseen,
    ) => {
        $crate::__map_reader! {
            @defaults $job
            [
                $('__de: $borrow,)* $($type: $crate::__private::serde::Deserialize<'__de>,)*
                $($projection: $crate::__private::serde::Deserialize<'__de>,)*
            ]
            $job
        }
    };
    // A `where` clause cannot hold a macro call, but a type can be one. A parameter that is not read gives `()`.
    (
        @bounds ($d:tt) [$($borrow:lifetime,)*] [$($type:ident)*] $job:tt projections: [$($projection:tt)*],
        words: [$($word:tt)*],
    ) => {
        macro_rules! __if_read {
            $(($word $d read:ty) => { $d read };)*
            ($d word:tt $d read:ty) => { () };
        }
        $crate::__map_reader! {
            @defaults $job
            [
                $(__if_read!($borrow &'__de ()): $borrow,)*
                $(__if_read!($type $type): $crate::__private::serde::Deserialize<'__de>,)*
                $($projection: $crate::__private::serde::Deserialize<'__de>,)*
            ]
            $job
        }
    };

    // A field that starts as `Default::default()` needs that too.
    (
        @defaults { $place:tt $this:tt $guard:tt $rules:tt [$({ $record:tt $init:tt $optional:tt $($marks:tt)* })*] }
        $($job:tt)*
    ) => {
        $crate::__map_reader! { @blank $this [$($record $init $optional;)*] $($job)* }
    };
    (
        @blank $this:tt
        [$(
            { $field:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt } [$($init:tt)?]
            $([] $($required:lifetime)?)? $([$($optional:tt)+])?;
        )*]
        $bounds:tt $job:tt
    ) => {
        $crate::__default_bounds! {
            then: [__map_reader @join $bounds $job], $this $([$($cfg)* $($init)? $(required $($required)?)?] $ty;)*
        }
    };
    (@join [$($bound:tt)*] $job:tt bounds: [$($default:tt)*],) => {
        $crate::__map_reader! { @number [$($bound)* $($default)*] $job }
    };

    (@number $bounds:tt { $place:tt $this:tt $guard:tt $rules:tt [$($row:tt $($none:lifetime)?)*] }) => {
        $crate::__number! {
            then: [__map_reader @rows $place $this $guard $bounds $rules [$($row)*] [$($row)*]], place: $place,
            indices: [$([$($none)?])*]
        }
    };
    (
        @rows $place:tt $this:tt $guard:tt $bounds:tt [$container:tt $($rules:tt)*] [$($row:tt)*]
        [$({ $record:tt $init:tt $optional:tt $closed:tt $non_null:tt $lazy:tt })*] indices: [$($index:tt)*],
    ) => {
        $crate::__partition! {
            then: [
                __map_reader @emit $place $this $this $guard $bounds $container [$($row $index)*]
                [$({ $record $init $optional $closed [$init $optional $closed $non_null $index] })*]
            ],
            $($closed { $record $rules $non_null };)*
        }
    };
    (
        @emit [$annotations:tt $name:ident] $this:tt { ty: $ty:tt, $($more:tt)* } $guard:tt $bounds:tt [$($rule:tt)*]
        [$($rows:tt)*]
        [$({
            { $each:tt $member:tt $each_ty:tt $each_cfg:tt $each_attrs:tt } $init:tt [$($why:tt $($more_why:tt)*)?]
            $shut:tt $marks:tt
        })*]
        unmarked: [$({ { $field:tt $m:tt $field_ty:tt [$($cfg:tt)*] $attrs:tt } [$($field_rule:tt)*] $non_null:tt })*],
        marked: $closed:tt,
    ) => {
        const _: () = {
            const __KEYS: &[$crate::__private::keys::Key] = &[$($($cfg)* {
                let __key = $crate::__private::keys::Key::new(::core::stringify!($field));
                $($crate::__serde_key! { field __key [$annotations $name $field] $field_rule })*
                __key
            },)*];
            const __NAMES: [&::core::primitive::str; __KEYS.len()] = $crate::__private::keys::names(__KEYS);
            const __FORMAT: $crate::__private::keys::Format = {
                let __format = $crate::__private::keys::Format::new(::core::stringify!($name), __KEYS, &__NAMES);
                $($crate::__serde_key! { container __format [$annotations $name] $rule })*
                __format
            };

            $crate::__initialisers! { $this $($rows)* }
            $crate::__impl! {
                $this, lifetimes: ['__de,], head: [$crate::__private::keys::FromMap<'__de> for $ty], bounds: $bounds, {
                    fn from_map<__Map>(mut __map: __Map) -> ::core::result::Result<Self, __Map::Error>
                    where
                        __Map: $crate::__private::serde::de::MapAccess<'__de>,
                    {
                        $(
                            $($cfg)* let mut $field =
                                $crate::__private::keys::Slot::<$field_ty>(::core::option::Option::None);
                        )*
                        while let ::core::option::Option::Some(__field) = __FORMAT.next_field(&mut __map)? {
                            $($($cfg)* if __field.is(::core::stringify!($field)) {
                                __field.once::<__Map::Error>($field.0.is_some())?;
                                $crate::__map_reader! { @value $non_null __map $field }
                            })*
                        }
                        $crate::__admit! {
                            [$crate::__private::serde::de::Error] $guard
                            ($crate::__read_fields! {
                                then: [__struct_value Self], before: {},
                                [$({
                                    [$($why)?] $init $each $member $each_ty $each_cfg
                                    ($crate::__map_reader!(@slot $each $shut))
                                    ($crate::__map_reader!(@field $each $marks))
                                })*]
                            })
                            $($rows)*
                        }
                    }
                }
            }
            $crate::__impl! {
                $this, lifetimes: ['__de,], head: [$crate::__private::serde::Deserialize<'__de> for $ty],
                bounds: $bounds, {
                    fn deserialize<__D>(__input: __D) -> ::core::result::Result<Self, __D::Error>
                    where
                        __D: $crate::__private::serde::Deserializer<'__de>,
                    {
                        __FORMAT.read(__input)
                    }
                }
            }
        };
    };

    // With `@NonNull`, a `null` leaves the slot empty.
    (@value [()] $map:ident $field:ident) => { $field.0 = $map.next_value()?; };
    (@value [] $map:ident $field:ident) => { $field.0 = ::core::option::Option::Some($map.next_value()?); };

    (@slot $name:tt []) => { $name.0 };
    (@slot $name:tt $closed:tt) => { ::core::option::Option::None };

    // Takes a field's name and `[initialiser optional closed non_null number]`; gives its value.
    (@field $name:tt [[] $optional:tt [$($closed:tt)+] $($more:tt)*]) => { ::core::default::Default::default() };
    (@field $name:tt [$init:tt $optional:tt [$($closed:tt)+] $non_null:tt $index:tt]) => {
        <Self as __Initial<_, $index>>::initial()
    };
    (@field $name:tt [[$init:tt] $optional:tt [] $non_null:tt $index:tt]) => {
        $name.0.unwrap_or_else(<Self as __Initial<_, $index>>::initial)
    };
    (@field $name:tt [[] [$($optional:tt)+] $($more:tt)*]) => { $name.0.unwrap_or_default() };
    (@field $name:tt [[] [] [] [()] $index:tt]) => {
        __FORMAT.require::<_, __Map::Error>(::core::stringify!($name), $name.0)?
    };
    (@field $name:tt [[] [] [] [] $index:tt]) => {{
        use $crate::__private::keys::Otherwise as _;
        __FORMAT.require::<_, __Map::Error>(::core::stringify!($name), $name.value())?
    }};
}

/// Takes one key of a `container` or a `field`; gives the statements that apply what it asks of deserialising, or an
/// error where that cannot be done.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_key {
    ($on:ident $target:ident $place:tt { [$($when:tt)*] [$($key:tt)*] }) => {
        $crate::__serde_key! { @$on $target [$(#[cfg $when])*] $place $($key)* }
    };

    (@$on:ident $target:ident [$($cfg:tt)*] $place:tt rename = $name:literal) => {
        $($cfg)* let $target = $target.rename($name);
    };
    (@$on:ident $target:ident $cfg:tt $place:tt rename($($direction:ident = $name:literal),* $(,)?)) => {
        $($crate::__serde_key! { @direction $direction $target $cfg $name })*
    };
    (@direction deserialize $target:ident [$($cfg:tt)*] $name:literal) => {
        $($cfg)* let $target = $target.rename($name);
    };
    (@direction serialize $target:ident $cfg:tt $name:literal) => {};
    (@field $target:ident [$($cfg:tt)*] $place:tt alias = $name:literal) => {
        $($cfg)* let $target = $target.alias($name);
    };
    (@container $target:ident [$($cfg:tt)*] $place:tt deny_unknown_fields) => {
        $($cfg)* let $target = $target.deny_unknown_fields();
    };
    // These concern only `Serialize`.
    (
        @$on:ident $target:ident $cfg:tt $place:tt
        $(skip_serializing)? $(skip_serializing_if)? $(serialize_with)? $(into)? $(crate)? $(= $value:literal)?
    ) => {};
    (@$on:ident $target:ident [] $place:tt $key:ident $($detail:tt)*) => {
        $crate::__error! {
            $place [Jacksonized] " alone cannot honour " (#[serde($key)]) "; add `#[derive(Deserialize)]` beside it, "
            "and the pair takes every attribute of serde's"
        }
    };
    // Whether it applies is not known here.
    (@$on:ident $target:ident [$($cfg:tt)+] $place:tt $key:ident $($detail:tt)*) => {
        $($cfg)+
        $crate::__warning! {
            $place "`@Jacksonized` alone cannot honour " (#[serde($key)]) "; add `#[derive(Deserialize)]` beside it, "
            "and the pair takes every attribute of serde's"
        }
    };
}
