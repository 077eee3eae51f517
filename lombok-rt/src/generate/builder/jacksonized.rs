//! `@Jacksonized`: `serde::Deserialize` through the builder.

/// Takes `@Jacksonized`; says that it needs a feature.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __jacksonized {
    ($serde:tt $name:ident $($rest:tt)*) => {
        $crate::__error! {
            [$name] "`@Jacksonized` needs the feature `serde` of `lombok-rt`; run `cargo lombok add --features serde`"
        }
    };
}

/// Takes `@Jacksonized`, the attributes as written, and the builder; gives the `impl`.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __jacksonized {
    (
        {
            { () $attrs:tt [$($field_attrs:tt)*] }
            {
                singular: $singular:tt, rename: $rename:tt, default: $default:tt, exclude: [$([$($exclude:tt)?])*],
                non_null: [$($non_null:tt)*], parent: $parent:tt
            }
        }
        $name:ident $start:ident $guard:tt $builder:tt
        [$({ $field:tt $member:tt $outer:tt $cfg:tt $docs:tt })*] [$([$($hidden:tt)*])*] $required:tt
    ) => {
        $crate::__partition! {
            then: [__jacksonized @emit $name $start $guard $attrs $builder $required],
            $([$($exclude)? $($hidden)*] { $cfg $field $outer $field_attrs $non_null };)*
        }
    };
    (
        @emit $name:ident $start:ident $guard:tt [$(# $attr:tt)*]
        {
            name: $builder:ident, vis: $vis:tt,
            this: {
                ty: $ty:tt,
                generics: {
                    lifetimes: $lifetimes:tt, params: $params:tt, args: [[$($borrow:lifetime,)*] $args:tt],
                    types: [$($type:ident)*], $($more:tt)*
                },
                $($this:tt)*
            },
            open: $open:tt, nest: [$($nest:ident)?], host: $host:tt, receiver: [], state: $state:tt
        }
        [$(
            {
                $needed:tt $member:tt $input:tt [$($needed_cfg:tt)*] $docs:tt
                ($via:tt $needed_kind:tt $rename:tt $non_null:tt $($extra:tt)*)
            }
            $([$($cell:tt)*])?
        )*]
        unmarked: [$({ [$($cfg:tt)*] $field:tt $outer:tt [$(# $field_attr:tt)*] $kind:tt })*], marked: $closed:tt,
    ) => {
        const __KEYS: &[$crate::__private::keys::Key] = &[$($($cfg)* {
            let __key = $crate::__private::keys::Key::new(::core::stringify!($field));
            $($crate::__serde_attribute! { field __key [$name $field] $field_attr })*
            __key
        },)*];
        const __NAMES: [&str; __KEYS.len()] = $crate::__private::keys::names(__KEYS);
        const __FORMAT: $crate::__private::keys::Format = {
            let __format = $crate::__private::keys::Format::new(::core::stringify!($name), __KEYS, &__NAMES);
            $($crate::__serde_attribute! { container __format [$name] $attr })*
            __format
        };

        struct __Visitor<T>(::core::marker::PhantomData<T>);

        $crate::__impl! {
            { ty: $ty, generics: { lifetimes: $lifetimes, params: $params, }, $($this)* },
            lifetimes: ['__de,], head: [$crate::__private::serde::de::Visitor<'__de> for __Visitor<$ty>],
            bounds: [$('__de: $borrow,)* $($type: $crate::__private::serde::Deserialize<'__de>,)*], {
                type Value = $ty;

                fn expecting(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __FORMAT.expecting(__f)
                }

                fn visit_map<__Map>(self, mut __map: __Map) -> ::core::result::Result<$ty, __Map::Error>
                where
                    __Map: $crate::__private::serde::de::MapAccess<'__de>,
                {
                    use $crate::__private::slot::Otherwise as _;

                    let mut __builder = <$ty>::$start() $(.$nest)?;
                    while let ::core::option::Option::Some(__field) = __FORMAT.next_field(&mut __map)? {
                        $($($cfg)* if __field.is(::core::stringify!($field)) {
                            __field.once::<__Map::Error>(__builder.$field.is_some())?;
                            $crate::__jacksonized! { @read $kind __builder __map $field $outer }
                        })*
                    }
                    $($($needed_cfg)* {
                        __builder.$needed = ::core::option::Option::Some(__FORMAT.require::<_, __Map::Error>(
                            ::core::stringify!($needed),
                            $crate::__jacksonized!(@slot $non_null __builder.$needed).value(),
                        )?);
                    })*
                    $crate::__jacksonized!(@finish $state $guard $open [$($nest)?] __builder)
                }
            }
        }
        $crate::__impl! {
            { ty: $ty, generics: { lifetimes: $lifetimes, params: $params, }, $($this)* },
            lifetimes: ['__de,], head: [$crate::__private::serde::Deserialize<'__de> for $ty],
            bounds: [$('__de: $borrow,)* $($type: $crate::__private::serde::Deserialize<'__de>,)*], {
                fn deserialize<__D>(__input: __D) -> ::core::result::Result<Self, __D::Error>
                where
                    __D: $crate::__private::serde::Deserializer<'__de>,
                {
                    __FORMAT.read(__input, __Visitor::<Self>(::core::marker::PhantomData))
                }
            }
        }
    };

    (@slot [] $slot:expr) => { $crate::__private::slot::Filled($slot) };
    (@slot [()] $slot:expr) => { $crate::__private::slot::Required($slot) };

    // With `@NonNull`, a `null` leaves the slot empty.
    (@read [()] $builder:ident $map:ident $field:ident $ty:tt) => {
        $builder.$field = $map.next_value()?;
    };
    (@read $kind:tt $builder:ident $map:ident $field:ident $ty:tt) => {
        $builder.$field = ::core::option::Option::Some($map.next_value()?);
    };

    (@finish [$state:tt] [] $($builder:tt)*) => {
        ::core::result::Result::Ok(
            $crate::__private::builder::Finish::finish($crate::__jacksonized!(@full [$state] $($builder)*))
        )
    };
    (@finish $state:tt $guard:tt $($builder:tt)*) => {
        $crate::__private::builder::Finish::finish($crate::__jacksonized!(@full $state $($builder)*))
            .map_err($crate::__private::serde::de::Error::custom)
    };

    // The builder in the state where everything is set, from what holds its slots.
    (@full [] $open:tt [] $holder:ident) => { $holder };
    (@full [{ trait: $trait:ident, blank: $blank:ident, full: $full:ident }] $open:tt [] $holder:ident) => {
        $holder.__cast::<$crate::__private::builder::$full>()
    };
    (
        @full [{ trait: $trait:ident, blank: $blank:ident, full: $full:ident }] [$name:ident $($open:tt)*] [__slots]
        $holder:ident
    ) => {
        $name::$($open)* $crate::__private::builder::$full> { __slots: $holder, __state: ::core::marker::PhantomData }
    };
}

/// Takes one attribute of a `container` or a `field`; gives the statements that apply what it asks
/// of deserialising, or an error where that cannot be done.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_attribute {
    ($on:ident $target:ident $place:tt [serde($($key:ident $(= $value:literal)? $(($($inner:tt)*))?),* $(,)?)]) => {
        $($crate::__serde_attribute! { @$on $target $place $key $(= $value)? $(($($inner)*))? })*
    };
    ($on:ident $target:ident $place:tt [cfg_attr($predicate:meta, serde $($rest:tt)*)]) => {
        $crate::__error! {
            $place "`@Jacksonized` cannot follow `serde` inside `cfg_attr`; write `#[serde(..)]` itself"
        }
    };
    ($on:ident $target:ident $place:tt $other:tt) => {};

    (@$on:ident $target:ident $place:tt rename = $name:literal) => { let $target = $target.rename($name); };
    (@$on:ident $target:ident $place:tt rename($($direction:ident = $name:literal),* $(,)?)) => {
        $($crate::__serde_attribute! { @direction $direction $target $name })*
    };
    (@direction deserialize $target:ident $name:literal) => { let $target = $target.rename($name); };
    (@direction serialize $target:ident $name:literal) => {};
    (@field $target:ident $place:tt alias = $name:literal) => { let $target = $target.alias($name); };
    (@container $target:ident $place:tt deny_unknown_fields) => { let $target = $target.deny_unknown_fields(); };
    // These concern only `Serialize`.
    (
        @$on:ident $target:ident $place:tt
        $(skip_serializing)? $(skip_serializing_if)? $(serialize_with)? $(into)? $(crate)? $(= $value:literal)?
    ) => {};
    (@$on:ident $target:ident $place:tt $key:ident $($detail:tt)*) => {
        $crate::__error! {
            $place "`@Jacksonized` cannot honour " (#[serde($key)]) "; it honours `rename`, `alias` and "
            "`deny_unknown_fields`, and takes defaults from the builder; for more, derive `Deserialize`"
        }
    };
}
