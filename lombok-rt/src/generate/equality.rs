//! `@EqualsAndHashCode`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@EqualsAndHashCode`.
    __equality_options {
        words: {
            traits: none | partial | ord,
            call_super: call_super,
            explicit: only_explicitly_included,
        },
        lists: { bound, of, exclude },
    }
}

options! {
    $
    /// Reads the options of `@EqualsAndHashCode.Include`.
    __equality_include_options {
        functions: { key },
    }
}

/// Takes a struct's `@EqualsAndHashCode` and its fields' marks; gives the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __struct_equality {
    ({ on_type: [], implied: [], include: [$([])*], exclude: [$([])*] } $($rest:tt)*) => {};
    (
        { on_type: [$($own:tt)?], implied: [$($implied:tt)?], include: $include:tt, exclude: $exclude:tt }
        name: $name:ident, this: $this:tt, source: $source:ident,
        fields: $fields:tt, places: $places:tt, hidden: $hidden:tt, parent: $parent:tt
    ) => {
        $crate::__check_equality_marks! {
            on_type: [$($own)? $($implied)?], places: $places, hidden: $hidden, include: $include, exclude: $exclude
        }
        $crate::__struct_equality! {
            @read [$($own)? $($implied)? (none)] $name $this $fields $parent
            { source: $source, fields: $fields, hidden: $hidden, include: $include, exclude: $exclude, parent: $parent }
        }
    };
    (
        @read [$options:tt $($else:tt)*] $name:ident $this:tt
        [$({ $field:tt $member:tt $($record:tt)* })*] $parent:tt $columns:tt
    ) => {
        $crate::__equality! {
            $options name: $name, this: $this, members: [$($member)*], parent: $parent,
            body: [__equality_fields $columns]
        }
    };
}

/// Takes the options of `@EqualsAndHashCode` and a stage that gives the statements for one
/// operation; gives the `impl`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality {
    ($options:tt name: $name:ident, this: $this:tt, members: $members:tt, parent: $parent:tt, body: $body:tt) => {
        $crate::__equality_options! {
            then: [__equality @policy [[$name] [EqualsAndHashCode]] $members $parent $this $body],
            at: [[$name] [EqualsAndHashCode]], $options
        }
    };
    (
        @policy $at:tt $members:tt $parent:tt $this:tt $body:tt
        traits: $traits:tt, call_super: $call_super:tt, explicit: $explicit:tt, bound: $bound:tt, $($lists:tt)*
    ) => {
        $crate::__needs_parent! { $at $call_super $parent }
        $crate::__policy! {
            then: [__equality @impl $traits $this $bound $body call_super: $call_super,],
            at: $at, members: $members, explicit: $explicit, $($lists)*
        }
    };

    (@impl [none] $($job:tt)*) => {};
    (@impl [partial] $this:tt $bound:tt [$next:ident $($state:tt)*] $($selection:tt)*) => {
        $crate::__derive! {
            $this ::core::cmp::PartialEq, bound: $bound, {
                #[inline]
                fn eq(&self, __other: &Self) -> bool {
                    $crate::$next! { $($state)* operation: [eq self __other], $($selection)* }
                    true
                }
            }
        }
    };
    (@impl [] $this:tt $bound:tt [$next:ident $($state:tt)*] $($selection:tt)*) => {
        $crate::__equality! { @impl [partial] $this $bound [$next $($state)*] $($selection)* }
        $crate::__derive! { $this ::core::cmp::Eq, bound: $bound, {} }
        $crate::__derive! {
            $this ::core::hash::Hash, bound: $bound, {
                #[inline]
                fn hash<__H: ::core::hash::Hasher>(&self, __state: &mut __H) {
                    $crate::$next! { $($state)* operation: [hash self __state], $($selection)* }
                }
            }
        }
    };
    (@impl [ord] $this:tt $bound:tt [$next:ident $($state:tt)*] $($selection:tt)*) => {
        $crate::__equality! { @impl [] $this $bound [$next $($state)*] $($selection)* }
        $crate::__equality! { @partial_ord $this $bound }
        $crate::__derive! {
            $this ::core::cmp::Ord, bound: $bound, {
                #[inline]
                fn cmp(&self, __other: &Self) -> ::core::cmp::Ordering {
                    $crate::$next! { $($state)* operation: [cmp self __other], $($selection)* }
                    ::core::cmp::Ordering::Equal
                }
            }
        }
    };
    // It defers to `Ord`, so it needs the bounds of `Ord`.
    (@partial_ord $this:tt $bound:tt) => {
        $crate::__derive! {
            $this ::core::cmp::PartialOrd, each: ::core::cmp::Ord, bound: $bound, {
                #[inline]
                fn partial_cmp(&self, __other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                    ::core::option::Option::Some(::core::cmp::Ord::cmp(self, __other))
                }
            }
        }
    };
}

/// Takes the marks on a list of fields; reports those that are idle, in conflict or malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_equality_marks {
    (on_type: $on_type:tt, places: $places:tt, hidden: $hidden:tt, include: [$([])*], exclude: [$([])*]) => {};
    (
        on_type: [$((none) $($else:tt)*)?], places: $places:tt, hidden: $hidden:tt, include: $include:tt,
        exclude: $exclude:tt
    ) => {
        $crate::__idle! {
            places: $places, [EqualsAndHashCode Include]: $include, [EqualsAndHashCode Exclude]: $exclude,
            reason: ["without `@EqualsAndHashCode` on the type"]
        }
    };
    (
        on_type: $on_type:tt, places: [$($place:tt)*], hidden: $hidden:tt,
        include: [$([$($options:tt)?])*], exclude: $exclude:tt
    ) => {
        $($(
            $crate::__equality_include_options! {
                then: [__discard], at: [$place [EqualsAndHashCode Include]], $options
            }
        )?)*
        $crate::__conflict! {
            places: [$($place)*], [EqualsAndHashCode Exclude]: $exclude,
            [EqualsAndHashCode Include]: [$([$($options)?])*], remedy: "keep one"
        }
        $crate::__conflict! {
            places: [$($place)*], "`@Transient` or `lazy`": $hidden,
            [EqualsAndHashCode Include]: [$([$($options)?])*], remedy: "such a field is never compared"
        }
    };
}

/// Takes a list of fields with their marks, and an operation; gives a statement for each field.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality_fields {
    (
        {
            source: $source:tt,
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*],
            hidden: [$([])*], include: [$([])*], exclude: [$([])*], parent: $parent:tt
        }
        operation: $operation:tt, call_super: $call_super:tt, policy: [all],
    ) => {
        $($crate::__equality_fields! { @reach $operation $source $member $cfg key: [], })*
    };
    (
        {
            source: $source:tt,
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*],
            hidden: [$([$($hidden:tt)*])*], include: [$($include:tt)*], exclude: [$([$($exclude:tt)?])*],
            parent: [$($parent:tt)*]
        }
        operation: $operation:tt, call_super: $call_super:tt, policy: $policy:tt,
    ) => {
        $($crate::__equality_fields! {
            @select $call_super $parent $include $policy $member [$($hidden)* $($exclude)?]
            [$operation $source $member $cfg]
        })*
    };

    (@select [call_super] [$parent:tt] [] $($rest:tt)*) => {
        $crate::__equality_fields! { @select [] [] [()] $($rest)* }
    };
    (@select $call_super:tt $parent:tt [$(($($option:tt)*))?] $policy:tt $member:tt $excluded:tt [$($job:tt)*]) => {
        $crate::__selected! {
            $policy $member [$(($($option)*))?] $excluded {
                $crate::__equality_include_options! {
                    then: [__equality_fields @reach $($job)*], at: [[] []], ($($($option)*)?)
                }
            }
        }
    };
    (@reach [hash $self:ident $state:ident] $source:tt $member:tt $cfg:tt key: $key:tt,) => {
        $crate::__reach! { then: [__equality_fields @apply [hash $state] $key], $source $member $cfg $self __value }
    };
    (@reach [$operation:ident $self:ident $other:ident] $source:tt $member:tt $cfg:tt key: $key:tt,) => {
        $crate::__reach! {
            then: [__equality_fields @apply [$operation] $key], $source $member $cfg $self __left $other __right
        }
    };

    (@apply [eq] [] cfg: [$($cfg:tt)*], values: $left:expr, $right:expr) => {
        $($cfg)*
        if $crate::__private::equality::value($left).differs($right) {
            return false;
        }
    };
    (@apply [hash $state:ident] [] cfg: [$($cfg:tt)*], values: $value:expr) => {
        $($cfg)* $crate::__private::hashing::Hashed::feed($value, $state);
    };
    (@apply [cmp] [] cfg: [$($cfg:tt)*], values: $left:expr, $right:expr) => {
        $($cfg)*
        match $crate::__private::ordering::Ordered::order($left, $right) {
            ::core::cmp::Ordering::Equal => {}
            __unequal => return __unequal,
        }
    };
    (@apply $operation:tt [$key:tt] cfg: $cfg:tt, values: $($value:expr),+) => {
        $crate::__equality_fields! { @apply $operation [] cfg: $cfg, values: $(&$crate::__call!($key $value)),+ }
    };
}
