//! `@ToString` and `@EqualsAndHashCode` on an enum.

/// Takes an enum's `@ToString`; gives `Display` and `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum_text {
    (on_type: [], $($rest:tt)*) => {};
    (on_type: [$options:tt], name: $name:ident, this: $this:tt, members: $members:tt, variants: $variants:tt) => {
        $crate::__text! {
            $options name: $name, this: $this, members: $members, parent: [], body: [__enum_text @body $name $variants]
        }
    };
    (
        @body $name:ident [$({ $variant:ident [$($cfg:tt)*] $body:tt })*]
        style: $style:ident, self: $self:ident, f: $f:ident, labels: $labels:tt, methods: $methods:tt,
        policy: $policy:tt, call_super: $call_super:tt,
    ) => {
        match *$self {$(
            $($cfg)*
            Self::$variant { .. } => {
                let mut __out = $crate::__enum_text!(@writer $body $style $f $labels $name $variant);
                $crate::__variant! {
                    then: [__enum_text @fields $style $self __out $policy], place: [], { $variant [] $body }
                }
                $crate::__text_methods! { $style $self __out $methods }
                __out.finish()
            }
        )*}
    };
    (@writer [] $style:ident $($rest:tt)*) => { $crate::__text_writer!($style unit $($rest)*) };
    (@writer [$shape:ident $fields:tt] $style:ident $($rest:tt)*) => {
        $crate::__text_writer!($style $shape $($rest)*)
    };
    (
        @fields $style:ident $self:ident $out:ident $policy:tt places: $places:tt, inits: $inits:tt, text: $columns:tt,
        $($rest:tt)*
    ) => {
        $crate::__text_fields! { $columns style: $style, self: $self, out: $out, policy: $policy, call_super: [], }
    };
}

/// Takes an enum's `@EqualsAndHashCode`; gives the `impl`s. Variants are ordered by discriminant, as std's are.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum_equality {
    (on_type: [], $($rest:tt)*) => {};
    (
        on_type: [$options:tt], name: $name:ident, this: $this:tt, members: $members:tt, variants: $variants:tt,
        order: $order:tt
    ) => {
        $crate::__equality! {
            $options name: $name, this: $this, members: $members, parent: [],
            body: [__enum_equality @body $order $variants $variants]
        }
    };
    (
        @body $order:tt $variants:tt [$($variant:tt)*] operation: $operation:tt, call_super: $call_super:tt,
        policy: $policy:tt,
    ) => {
        $crate::__enum_equality! { @tag $operation $order $variants }
        $($crate::__enum_equality! { @variant $variant $operation $policy })*
    };

    (@tag [eq $self:ident $other:ident] $order:tt $variants:tt) => {
        if ::core::mem::discriminant($self) != ::core::mem::discriminant($other) {
            return false;
        }
    };
    (@tag [hash $self:ident $state:ident] $order:tt $variants:tt) => {
        ::core::hash::Hash::hash(&::core::mem::discriminant($self), $state);
    };
    // Only an enum without fields can be cast to its discriminant.
    (
        @tag [cmp $self:ident $other:ident] { [$($repr:tt)*] [$([$($discriminant:tt)*])*] }
        [$({ $variant:ident [$($cfg:tt)*] $body:tt })*]
    ) => {
        $(#[repr $repr])*
        enum __Tag { $($($cfg)* $variant $($discriminant)*,)* }
        let __position = |__value: &Self| -> i128 {
            match *__value { $($($cfg)* Self::$variant { .. } => __Tag::$variant as i128,)* }
        };
        match ::core::cmp::Ord::cmp(&__position($self), &__position($other)) {
            ::core::cmp::Ordering::Equal => {}
            __unequal => return __unequal,
        }
    };

    (@variant { $variant:ident $cfg:tt [] } $operation:tt $policy:tt) => {};
    (@variant { $variant:ident [] $body:tt } $operation:tt $policy:tt) => {
        $crate::__variant! { then: [__enum_equality @fields $operation $policy], place: [], { $variant [] $body } }
    };
    (@variant { $variant:ident [$($cfg:tt)*] $body:tt } $operation:tt $policy:tt) => {
        $($cfg)* { $crate::__enum_equality! { @variant { $variant [] $body } $operation $policy } }
    };
    (@fields $operation:tt $policy:tt places: $places:tt, inits: $inits:tt, text: $text:tt, equality: $columns:tt,) => {
        $crate::__equality_fields! { $columns operation: $operation, call_super: [], policy: $policy, }
    };
}
