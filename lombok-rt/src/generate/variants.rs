//! `@ToString` and `@EqualsAndHashCode` on an enum.

/// Takes an enum's `@ToString`; gives `Display` and `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enum_text {
    (on_type: [], derived: { bounded: $bounded:tt }, $($rest:tt)*) => {};
    (on_type: [], $($rest:tt)*) => { $crate::__enum_text! { on_type: [(none)], $($rest)* } };
    (
        on_type: [$options:tt], derived: $derived:tt, place: $place:tt, this: $this:tt, members: $members:tt,
        variants: $variants:tt, bodies: $bodies:tt
    ) => {
        $crate::__text! {
            $options derived: $derived, place: $place, this: $this, members: $members, parent: [],
            bodies: $bodies, body: [__enum_text @body $place $variants]
        }
    };
    (
        @body [$of_type:tt $name:ident] [$({ $variant:ident [$($cfg:tt)*] $body:tt })*]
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
    (on_type: [], derived: { bounded: $bounded:tt }, $($rest:tt)*) => {};
    (on_type: [], $($rest:tt)*) => { $crate::__enum_equality! { on_type: [(none)], $($rest)* } };
    (
        on_type: [$options:tt], derived: $derived:tt, kept: $kept:tt, place: $place:tt, this: $this:tt,
        members: $members:tt, variants: $variants:tt, bodies: $bodies:tt
    ) => {
        $crate::__equality! {
            $options derived: $derived, kept: $kept, place: $place, this: $this, members: $members, parent: [],
            bodies: $bodies, body: [__enum_equality @body $variants]
        }
    };
    (@body [$($variant:tt)*] operation: $operation:tt, of: $of:tt, call_super: $call_super:tt, policy: $policy:tt,) => {
        $crate::__enum_equality! { @tag $operation $of }
        $($crate::__enum_equality! { @variant $variant { $operation $of $policy } })*
    };

    (@tag [eq $laws:ident] [$self:ident $left:ident $other:ident $right:ident]) => {
        if ::core::mem::discriminant($self) != ::core::mem::discriminant($other) {
            return false;
        }
    };
    (@tag [hash $state:ident] [$self:ident $binding:ident]) => {
        ::core::hash::Hash::hash(&::core::mem::discriminant($self), $state);
    };
    (@tag [total] $of:tt) => {};
    (@tag [$order:ident $laws:ident] [$($owner:ident $binding:ident)+]) => {
        $crate::__operate! { [$order std] (_) [] cfg: [], values: $(&$crate::__private::position::of($owner)),+ }
    };

    (@variant { $variant:ident $cfg:tt [] } $how:tt) => {};
    (@variant { $variant:ident [] $body:tt } $how:tt) => {
        $crate::__variant! { then: [__enum_equality @fields $how], place: [], { $variant [] $body } }
    };
    (@variant { $variant:ident [$($cfg:tt)*] $body:tt } $how:tt) => {
        $($cfg)* { $crate::__enum_equality! { @variant { $variant [] $body } $how } }
    };
    (
        @fields { $operation:tt $of:tt $policy:tt }
        places: $places:tt, inits: $inits:tt, text: $text:tt, equality: $columns:tt,
    ) => {
        $crate::__equality_fields! { $columns operation: $operation, of: $of, call_super: [], policy: $policy, }
    };
}
