//! `@EqualsAndHashCode.Include` and `.Exclude`: how each field is compared and hashed.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@EqualsAndHashCode.Include`.
    __equality_include_options {
        functions: { key },
    }
}

/// Takes the marks on a list of fields; reports those that are idle, in conflict or malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_equality_marks {
    (
        derived: $derived:tt, on_type: $on_type:tt, places: $places:tt, hidden: $hidden:tt, include: [$([])*],
        exclude: [$([])*]
    ) => {};
    (
        derived: { bounded: $bounded:tt }, on_type: [$((none) $($else:tt)*)?], places: $places:tt, hidden: $hidden:tt,
        include: $include:tt, exclude: $exclude:tt
    ) => {
        $crate::__idle! {
            places: $places, [EqualsAndHashCode Include]: $include, [EqualsAndHashCode Exclude]: $exclude,
            reason: ["without `@EqualsAndHashCode` on the type"]
        }
    };
    (
        derived: $derived:tt, on_type: $on_type:tt, places: [$($place:tt)*], hidden: $hidden:tt,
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

/// Takes a list of fields with their marks, an operation, and `[owner binding ..]` for each value that it works on;
/// gives a statement for each field.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality_fields {
    // No field is marked.
    (
        {
            source: $source:tt,
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*],
            hidden: [$([])*], include: [$([])*], exclude: [$([])*], parent: $parent:tt
        }
        operation: $operation:tt, of: $of:tt, call_super: $call_super:tt, policy: [all],
    ) => {
        $crate::__equality_fields! { @all $source $of $operation $($ty $member $cfg)* }
    };
    (@all borrowed [$self:ident $binding:ident] $operation:tt $($ty:tt $member:tt $cfg:tt)*) => {
        $crate::__operate! { $operation $($ty [] cfg: $cfg, values: &$self.$member);* }
    };
    (@all borrowed [$self:ident $l:ident $other:ident $r:ident] $operation:tt $($ty:tt $member:tt $cfg:tt)*) => {
        $crate::__operate! { $operation $($ty [] cfg: $cfg, values: &$self.$member, &$other.$member);* }
    };
    (@all $source:tt $of:tt $operation:tt $($ty:tt $member:tt $cfg:tt)*) => {
        $($crate::__reach! { then: [__operate $operation $ty []], $source $member $cfg $of })*
    };

    (
        {
            source: $source:tt,
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*],
            hidden: [$([$($hidden:tt)*])*], include: [$($include:tt)*], exclude: [$([$($exclude:tt)?])*],
            parent: [$($parent:tt)*]
        }
        operation: $operation:tt, of: $of:tt, call_super: $call_super:tt, policy: $policy:tt,
    ) => {
        $($crate::__equality_fields! {
            @select $call_super $parent $policy $include $member [$($hidden)* $($exclude)?]
            [$operation $ty $source $member $cfg $of]
        })*
    };

    (@select [call_super] [$parent:tt] $policy:tt $($rest:tt)*) => {
        $crate::__equality_fields! { @select [] [] [all] $($rest)* }
    };
    (@select $call_super:tt $parent:tt $policy:tt [$(($($option:tt)*))?] $member:tt $excluded:tt [$($job:tt)*]) => {
        $crate::__selected! {
            $policy $member [$(($($option)*))?] $excluded {
                $crate::__equality_include_options! {
                    then: [__equality_fields @reach $($job)*], at: [[] []], ($($($option)*)?)
                }
            }
        }
    };
    (@reach $operation:tt $ty:tt $source:tt $member:tt $cfg:tt $of:tt key: $key:tt,) => {
        $crate::__reach! { then: [__operate $operation $ty $key], $source $member $cfg $of }
    };
}

/// Takes the cell of `method(..)`, an operation and the values that it works on; gives a statement for each method.
#[doc(hidden)]
#[macro_export]
macro_rules! __equality_methods {
    ([($($label:ident $(= $method:ident)?),* $(,)?)] $operation:tt $owners:tt) => {
        $($crate::__equality_methods! { @one [$($method)? $label] $operation $owners })*
    };
    (@one [$method:ident $($else:tt)*] $operation:tt [$($owner:ident)+]) => {
        $crate::__operate! { $operation (_) [] cfg: [], values: $(&Self::$method($owner)),+ }
    };
    ($($none:tt)*) => {};
}

/// Takes an operation, and for each field its type, the cell of `key` and references to one or two values; gives the
/// statements that apply it. The type is named only so that an error underlines it.
#[doc(hidden)]
#[macro_export]
macro_rules! __operate {
    ([eq lombok] $(($ty:ty) [] cfg: [$($cfg:tt)*], values: $left:expr, $right:expr);*) => {$(
        $($cfg)*
        if $crate::__private::equality::value($left).differs::<$ty>($right) {
            return false;
        }
    )*};
    ([hash $state:ident] $(($ty:ty) [] cfg: [$($cfg:tt)*], values: $value:expr);*) => {$(
        $($cfg)* <$ty as $crate::__private::hashing::Hashed<_>>::feed($value, $state);
    )*};
    ([eq std] $(($ty:ty) [] cfg: [$($cfg:tt)*], values: $left:expr, $right:expr);*) => {$(
        $($cfg)*
        if <$ty as ::core::cmp::PartialEq>::ne($left, $right) {
            return false;
        }
    )*};
    ([total] $(($ty:ty) [] cfg: [$($cfg:tt)*], values: $value:expr);*) => {$(
        $($cfg)* $crate::__private::equality::total::<$ty>($value);
    )*};
    ([cmp $laws:ident] $(($ty:ty) [] cfg: [$($cfg:tt)*], values: $left:expr, $right:expr);*) => {$(
        $($cfg)*
        match $crate::__operate!(@cmp $laws $ty, $left, $right) {
            ::core::cmp::Ordering::Equal => {}
            __unequal => return __unequal,
        }
    )*};
    ([partial_cmp $laws:ident] $(($ty:ty) [] cfg: [$($cfg:tt)*], values: $left:expr, $right:expr);*) => {$(
        $($cfg)*
        match $crate::__operate!(@partial_cmp $laws $ty, $left, $right) {
            ::core::option::Option::Some(::core::cmp::Ordering::Equal) => {}
            __unequal => return __unequal,
        }
    )*};
    ($operation:tt $ty:tt [$key:tt] cfg: $cfg:tt, values: $($value:expr),+) => {
        $crate::__operate! { $operation (_) [] cfg: $cfg, values: $(&$crate::__call!($key $value)),+ }
    };

    (@cmp lombok $ty:ty, $left:expr, $right:expr) => {
        <$ty as $crate::__private::ordering::Ordered<_>>::order($left, $right)
    };
    (@cmp std $ty:ty, $left:expr, $right:expr) => { <$ty as ::core::cmp::Ord>::cmp($left, $right) };
    (@partial_cmp lombok $ty:ty, $left:expr, $right:expr) => {
        $crate::__private::ordering::value($left).against::<$ty>($right)
    };
    (@partial_cmp std $ty:ty, $left:expr, $right:expr) => {
        <$ty as ::core::cmp::PartialOrd>::partial_cmp($left, $right)
    };
}
