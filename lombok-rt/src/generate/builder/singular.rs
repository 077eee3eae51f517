//! `@Singular`.
//!
//! ```text
//! __singular -> __item_type -> @options -> @one, @many -> @add
//! ```

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Singular` that follow its name.
    __singular_options {
        words: { map: map },
        values: { clear: ident },
    }
}

/// Takes a place and the options of `@Singular`; reports what is wrong with them.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_singular {
    ($place:tt ($one:ident $(, $($option:tt)*)?)) => {
        $crate::__singular_options! { then: [__discard], at: [$place [Singular]], ($($($option)*)?) }
    };
    ($place:tt $nameless:tt) => {
        $crate::__error! {
            $place [Singular] " needs the name of one item, which a macro cannot work out; write it first, as in "
            "`@Singular(tag)`, or run `cargo lombok fix`"
        }
    };
}

/// Takes the options of `@Singular`, a name, `into` or `no_into`, and the field as `__builder_setter` has it; gives
/// the methods that add one, add many and clear.
#[doc(hidden)]
#[macro_export]
macro_rules! __singular {
    (
        ($one:ident $(, $($option:tt)*)?) $many:ident $into:tt
        {
            place: $place:tt, name: $name:tt, ty: $ty:tt, input: { $input:tt [$($via:tt $($converts:lifetime)?)*] },
            self: $self:tt, raise: $raise:tt, cell: $cell:tt, head: $head:tt, on_param: $on_param:tt,
        }
        {
            non_null: $non_null:tt, spelled: $spelled:tt, origin: $origin:tt, this: $this:tt, host: $host:tt,
            mentions: $mentions:tt, from: $from:tt, resumes: $resumes:tt, $($finish:tt)*
        }
        $same_cell:tt $same_ty:tt content: $content:tt,
    ) => {
        $crate::__item_type! {
            [
                __singular @options ($($($option)*)?) $content
                { $one $many $name $on_param [$(into $($converts)?)* $into] $head $self }
                { $origin $from $this $host $ty }
            ]
            $content $ty $mentions $spelled
        }
    };
    // It has no name, which `__check_singular` reports.
    (($($nameless:tt)*) $($job:tt)*) => {};

    (@options ($($option:tt)+) $($job:tt)*) => {
        $crate::__singular_options! { then: [__singular @options () $($job)*], at: [[] []], ($($option)+) }
    };
    (
        @options () $optional:tt
        { $one:ident $many:ident $name:tt $on_param:tt [$into:tt $($else:tt)*] $head:tt $self:tt }
        $origin:tt item: $item:tt, pair: $pair:tt, bounds: $bounds:tt,
        $(map: [$($map:tt)?], clear: [$($clear:tt)?],)?
    ) => {
        $crate::__singular! {
            @one [$($($map)?)?] $into $one $on_param $item $pair { $optional $item $bounds $origin $head $self $name }
        }
        $crate::__singular! {
            @many [$($($map)?)?] $into $many $name $on_param $item { $optional $item $bounds $origin $head $self $name }
        }
        $crate::__singular! { @clear [$($($clear)?)?] $head $self $name }
    };

    // `into`, or `@Into` on a collection, applies to its items.
    (@one [] no_into $one:ident [$($attr:tt)*] $item:tt $pair:tt $target:tt) => {
        $crate::__singular! { @add $one $target ($($attr)* $one: $item) [$one] }
    };
    (@one [] into $one:ident [$($attr:tt)*] $item:tt $pair:tt $target:tt) => {
        $crate::__singular! {
            @add $one $target ($($attr)* $one: impl ::core::convert::Into<$item>) [::core::convert::Into::into($one)]
        }
    };
    (@one [map] no_into $one:ident [$($attr:tt)*] $item:tt [$key:tt $value:tt] $target:tt) => {
        $crate::__singular! { @add $one $target ($($attr)* __key: $key, $($attr)* __value: $value) [(__key, __value)] }
    };
    (@one [map] into $one:ident [$($attr:tt)*] $item:tt [$key:tt $value:tt] $target:tt) => {
        $crate::__singular! {
            @add $one $target
            ($($attr)* __key: impl ::core::convert::Into<$key>, $($attr)* __value: impl ::core::convert::Into<$value>)
            [(::core::convert::Into::into(__key), ::core::convert::Into::into(__value))]
        }
    };
    (@many [] into $many:ident $name:tt [$($attr:tt)*] $item:tt $target:tt) => {
        $crate::__singular! {
            @add $many $target
            ($($attr)* $name: impl ::core::iter::IntoIterator<Item = impl ::core::convert::Into<$item>>)
            ::core::iter::Iterator::map(::core::iter::IntoIterator::into_iter($name), ::core::convert::Into::into)
        }
    };
    (@many $map:tt $into:tt $many:ident $name:tt [$($attr:tt)*] $item:tt $target:tt) => {
        $crate::__singular! {
            @add $many $target ($($attr)* $name: impl ::core::iter::IntoIterator<Item = $item>) $name
        }
    };

    (
        @add $method:ident
        {
            $optional:tt $item:tt [$($bound:tt)*] $origin:tt { $($head:tt)* }
            { $self:ident ($holder:expr) [$($receiver:tt)*] [$($same:tt)*] } $name:tt
        }
        ($($param:tt)*) $items:expr
    ) => {
        $crate::__methods! {
            $($head)* [fn $method($($receiver)*, $($param)*) -> $($same)* where $($bound)* {
                let __all = $holder.$name.get_or_insert_with($crate::__singular!(@first $origin));
                $crate::__singular! { @extend $optional $item __all $items }
                $self
            }]
        }
    };
    (@extend [$(?)?] $item:tt $all:ident $items:expr) => { ::core::iter::Extend::<$item>::extend($all, $items); };
    (@extend [$optional:tt] $item:tt $all:ident $items:expr) => {
        for __item in $items {
            ::core::iter::Extend::<$item>::extend($all.get_or_insert_with(::core::default::Default::default), [__item]);
        }
    };
    (@clear [] $($unasked:tt)*) => {};
    (
        @clear [$clear:ident] { $($head:tt)* } { $self:ident ($holder:expr) [$($receiver:tt)*] [$($same:tt)*] }
        $name:tt
    ) => {
        $crate::__methods! {
            $($head)* [fn $clear($($receiver)*) -> $($same)* {
                $holder.$name = ::core::option::Option::Some(::core::default::Default::default());
                $self
            }]
        }
    };

    // Gives the function that makes what the first item is added to. In its `impl`, `Self` is the host.
    (@first { [] $($unused:tt)* }) => { ::core::default::Default::default };
    (@first { [from $member:tt] [$from:expr] $($job:tt)* }) => {
        $crate::__singular!(@first { [$crate::__field_of!($from, $member)] [] $($job)* })
    };
    (@first { [$init:expr] $from:tt $this:tt $host:tt $ty:tt }) => {{
        trait __First<__T> {
            fn __first() -> __T;
        }
        $crate::__impl! { $this, attrs: [], trait: [__First<$ty>], bounds: [], { fn __first() -> $ty { $init } } }
        <$host as __First<$ty>>::__first
    }};
}

/// Takes the content of a field's `Option` if it is one, the field's type, whether the types mention `Self`, and the
/// tokens from that type on. Gives the type of an `item`, the `pair` that an item of a map is, and the `bounds` under
/// which one can be added. Std's collections get plain types.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_type {
    (@give [$next:ident $($state:tt)*] $ty:tt $item:tt $(bounded $($bounded:lifetime)?)?) => {
        $crate::$next! {
            $($state)* item: $item,
            pair: [($crate::__private::field::Key<$ty>) ($crate::__private::field::Value<$ty>)],
            bounds: [$($ty: ::core::iter::Extend<$item>, $($bounded)?)?],
        }
    };
    (@pair [$next:ident $($state:tt)*] $ty:tt $key:tt $value:tt) => {
        $crate::$next! {
            $($state)* item: ($key, $value), pair: [$key $value], bounds: [$ty: ::core::iter::Extend<($key, $value)>,],
        }
    };

    // An argument ends with `,`, `>` or, in an `Option`, `>>`.
    (@last [$($job:tt)*] [$($more:tt)?] $last:ty, $($rest:tt)*) => {
        $crate::__item_type! { $($job)* ($last) $($more)? }
    };
    (@last [$($job:tt)*] [$($more:tt)?] $last:ty > $($rest:tt)*) => {
        $crate::__item_type! { $($job)* ($last) $($more)? }
    };
    (@last [$($job:tt)*] [$($more:tt)?] $last:ty >> $($rest:tt)*) => {
        $crate::__item_type! { $($job)* ($last) $($more)? }
    };
    (@last [@$kind:ident $then:tt $ty:tt $($key:tt)?] $($unreadable:tt)*) => {
        $crate::__item_type! { $then [] $ty [] (?) }
    };

    // The collection is what the `Option` holds.
    ($then:tt [($content:ty)] $ty:tt $mentions:tt ($($path:ident)::* < $($spelled:tt)*)) => {
        $crate::__item_type! { $then [] ($content) $mentions ($($spelled)*) }
    };
    ($then:tt [($content:ty)] $ty:tt $mentions:tt $spelled:tt) => {
        $crate::__item_type! { $then [] ($content) $mentions (?) }
    };
    ($then:tt $none:tt $ty:tt [$(no)?] ($(::)? std::$module:ident::$name:ident<$($rest:tt)*)) => {
        $crate::__item_type! { $then [] $ty [] ($name<$($rest)*) }
    };
    // Another crate's type of one of these names may take a lifetime, which is no type.
    ($then:tt $none:tt $ty:tt $mentions:tt ($name:ident<$lifetime:lifetime $($rest:tt)*)) => {
        $crate::__item_type! { $then [] $ty [] (?) }
    };
    ($then:tt $none:tt $ty:tt $mentions:tt (<$($qualified:tt)*)) => { $crate::__item_type! { $then [] $ty [] (?) } };
    (
        $then:tt $none:tt $ty:tt [$(no)?]
        (
            $(Vec)? $(VecDeque)? $(LinkedList)?
            $(BTreeSet $($a:lifetime)?)? $(HashSet $($b:lifetime)?)? $(BinaryHeap $($c:lifetime)?)?
            <$($arguments:tt)*
        )
    ) => {
        $crate::__item_type! {
            @last [@give $then $ty] [$(bounded $($a)?)? $(bounded $($b)?)? $(bounded $($c)?)?] $($arguments)*
        }
    };
    ($then:tt $none:tt $ty:tt [$(no)?] ($(BTreeMap)? $(HashMap)? <$key:ty, $($arguments:tt)*)) => {
        $crate::__item_type! { @last [@pair $then $ty ($key)] [] $($arguments)* }
    };
    ($then:tt $none:tt $ty:tt $mentions:tt ($($unknown:tt)*)) => {
        $crate::__item_type! { @give $then $ty (<$ty as ::core::iter::IntoIterator>::Item) bounded }
    };
}
