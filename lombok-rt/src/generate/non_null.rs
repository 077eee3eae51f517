//! The ways round `@NonNull` that generated code would open, and cannot close without changing an API.

/// Takes the column of `@NonNull`, what would give every field its default, and what would give one field its default
/// or lend it out; warns of each `Option` that could so become `None`.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_non_null {
    (non_null: [$([])*], $($rest:tt)*) => {};
    (non_null: $non_null:tt, types: $types:tt, spelling: $spelling:tt, $($rest:tt)*) => {
        $crate::__spelling! {
            then: [__check_non_null @each $non_null { $($rest)* }], types: $types, spelling: $spelling
        }
    };
    (
        @each [$($non_null:tt)*]
        {
            no_args: $no_args:tt, derived: $derived:tt, guard: $guard:tt, places: [$($place:tt)*],
            fields: [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*], inits: [$($init:tt)*],
            default: [$($default:tt)*], exclude: [$($exclude:tt)*], hidden: [$($hidden:tt)*], getter: [$($getter:tt)*],
            delegate: [$($delegate:tt)*], parent: [$($parent:tt)*]
        }
        spelling: [$($spelling:tt)*],
    ) => {$(
        $($cfg)*
        $crate::__check_non_null! {
            @field $non_null $spelling $place { $init [$no_args $derived $default $exclude $hidden] }
            { $guard $delegate $parent } $getter
        }
    )*};

    (@field [] $($nullable:tt)*) => {};
    (@field [()] [plain $ty:tt] $($no_option:tt)*) => {};
    (@field [()] $spelling:tt $place:tt $start:tt $lent:tt $getter:tt) => {
        $crate::__check_non_null! { @start $place $start }
        $crate::__mutable_getter! { then: [__check_non_null @lent $place $lent], $getter }
    };

    (@start $place:tt { [$init:tt] $ways:tt }) => {};
    (@start $place:tt { [] [$([$((none))?])*] }) => {};
    (@start $place:tt $defaulted:tt) => {
        $crate::__warning! { $place "the field is `@NonNull`, but its default is `None`; give it an initialiser" }
    };

    // A guard keeps these from being generated.
    (@lent $place:tt { [$error:ty] $($ways:tt)* } $($options:tt)*) => {};
    (@lent $place:tt { [] [$(($($forwarded:tt)+))?] [] } mut: [],) => {$(
        $crate::__warning! {
            if ($crate::__private::name::mentions(&[::core::stringify!($($forwarded)+)], "mut"))
            $place "the field is `@NonNull`, but a method that `@Delegate` forwards could set it to `None`; forward "
            "only what takes `&self`"
        }
    )?};
    (@lent $place:tt $($ways:tt)*) => {
        $crate::__warning! {
            $place "the field is `@NonNull`, but `@Getter(mut = ..)`, `@Delegate` or `@Super` lets it be set to "
            "`None`; remove that, and use a setter"
        }
    };
}
