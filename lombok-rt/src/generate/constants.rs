//! `@Constants` and `@Values`.

/// Takes `@Constants` and each variant's `@Values`; gives a `const fn` for each constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __constants {
    (
        on_type: [], values: $values:tt, place: $place:tt, vis: $vis:tt, this: $this:tt, variants: $variants:tt,
        places: $places:tt
    ) => {
        $crate::__idle! { places: $places, [Values]: $values, reason: ["without `@Constants` on the enum"] }
    };
    (
        on_type: [($($(# $attr:tt)* $first:ident $($(($($scope:tt)*))? $second:ident)? : $ty:ty),+ $(,)?)],
        values: [$([$(($($value:expr),* $(,)?))?])*], place: $of_type:tt, vis: $vis:tt, this: $this:tt,
        variants: [$({ $variant:ident $cfg:tt $body:tt })*], places: [$($place:tt)*]
    ) => {
        $crate::__impl! {
            $this {
                $crate::__constants! {
                    @next [$({ [$(# $attr)*] [$([$first $(($($scope)*))?])? $vis] [$($second)? $first] ($ty) })+]
                    $($place $variant $cfg [$($([$value])*)?])*
                }
            }
        }
    };
    (on_type: $malformed:tt, values: $values:tt, place: $place:tt, $($rest:tt)*) => {
        $crate::__error! {
            $place [Constants] " wants names and types, as in `@Constants(code: u8)`, and `@Values` wants expressions"
        }
    };

    // A step takes one constant, and the first value left to each variant.
    (@next [] $($place:tt $variant:ident $cfg:tt $extra:tt)*) => {
        $($crate::__if_empty! {
            [$extra] {}
            else {
                $crate::__constants! { @refuse $variant $place [Values] " has more values than `@Constants` has names" }
            }
        })*
    };
    (@next [{ [] $($constant:tt)* } $($later:tt)*] $($rows:tt)*) => {
        $crate::__constants! {
            @next [{ [#[doc = " This variant's value of the constant."]] $($constant)* } $($later)*] $($rows)*
        }
    };
    (
        @next [{ $attrs:tt $vis:tt [$name:ident $($else:tt)*] $ty:tt } $($later:tt)*]
        $($place:tt $variant:ident [$($cfg:tt)*] [[$value:expr] $($rest:tt)*])*
    ) => {
        $crate::__methods! {
            $vis $attrs [] [const fn $name(&self) -> $ty {
                match *self { $($($cfg)* Self::$variant { .. } => $value,)* }
            }]
        }
        $crate::__constants! { @next [$($later)*] $($place $variant [$($cfg)*] [$($rest)*])* }
    };
    (
        @next [{ $attrs:tt $vis:tt [$name:ident $($else:tt)*] $ty:tt } $($later:tt)*]
        $($place:tt $variant:ident $cfg:tt $values:tt)*
    ) => {
        $($crate::__if_empty! {
            [$values] {
                $crate::__constants! {
                    @refuse $variant $place "no value for the constant " ($name)
                    "; give `@Values(..)` one for each"
                }
            }
        })*
    };
    // A variant has at most one of these, so its name can give the error a block inside the `impl`.
    (@refuse $variant:ident $($message:tt)*) => { const $variant: () = { $crate::__error! { $($message)* } }; };
}
