//! `@FieldNameConstants`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@FieldNameConstants`.
    __field_names_options {
        visibility: vis,
        words: { explicit: only_explicitly_included },
        values: { name: ident, list: ident, as_enum: ident },
    }
}

/// Takes `@FieldNameConstants` and the fields' marks; gives `FIELDS`, `FIELD_NAMES` and the enum.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_names {
    ({ on_type: [], include: [$([])*], exclude: [$([])*] } $($rest:tt)*) => {};
    (
        { on_type: [], include: $include:tt, exclude: $exclude:tt } place: $place:tt, vis: $vis:tt,
        shape: $shape:ident,
        this: $this:tt, fields: $fields:tt, places: $places:tt
    ) => {
        $crate::__idle! {
            places: $places, [FieldNameConstants Include]: $include, [FieldNameConstants Exclude]: $exclude,
            reason: ["without `@FieldNameConstants` on the type"]
        }
    };
    (
        { on_type: $on_type:tt, include: $include:tt, exclude: $exclude:tt } place: $place:tt, vis: $vis:tt,
        shape: tuple, $($rest:tt)*
    ) => {
        $crate::__error! { $place [FieldNameConstants] " has no effect on a tuple struct, whose fields have no names" }
    };
    (
        { on_type: [$options:tt], include: $include:tt, exclude: $exclude:tt } place: $place:tt, vis: $vis:tt,
        shape: $shape:ident, this: $this:tt, fields: $fields:tt, places: $places:tt
    ) => {
        $crate::__conflict! {
            places: $places, [FieldNameConstants Exclude]: $exclude, [FieldNameConstants Include]: $include,
            remedy: "keep one"
        }
        $crate::__field_names_options! {
            then: [__field_names @select $vis $this $fields $include $exclude], at: [$place [FieldNameConstants]],
            $options
        }
    };

    (
        @select $vis:tt $this:tt [$($field:tt)*] $include:tt [$($exclude:tt)*] vis: [$($given:tt)?], explicit: [],
        $($names:tt)*
    ) => {
        $crate::__partition! {
            then: [__field_names @unmarked [$($given)? $vis] $this { $($names)* }], $($exclude $field;)*
        }
    };
    (
        @select $vis:tt $this:tt [$($field:tt)*] [$($include:tt)*] $exclude:tt vis: [$($given:tt)?],
        explicit: $explicit:tt, $($names:tt)*
    ) => {
        $crate::__partition! {
            then: [__field_names @marked [$($given)? $vis] $this { $($names)* }], $($include $field;)*
        }
    };
    (@unmarked $vis:tt $this:tt $names:tt unmarked: $chosen:tt, marked: $others:tt,) => {
        $crate::__field_names! { @marked $vis $this $names unmarked: $others, marked: $chosen, }
    };
    (
        @marked [$vis:tt $($else:tt)*] $this:tt {
            name: [$($name:ident)?], list: [$($list:ident)?], as_enum: [$($enum:ident)?],
        }
        unmarked: $others:tt, marked: $chosen:tt,
    ) => {
        $crate::__field_names! { @constants $vis $this [$($name)? FIELDS] [$($list)? FIELD_NAMES] $chosen }
        $($crate::__field_names! { @enum $vis $this $enum $chosen })?
    };

    (
        @constants [$vis:vis] $this:tt [$constant:ident $($else:tt)*] [$list:ident $($other:tt)*]
        [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] [$($attr:tt)*] })*]
    ) => {
        const _: () = {
            /// The name of each field.
            pub struct __FieldNames {
                $($($attr)* pub $name: &'static ::core::primitive::str,)*
            }

            $crate::__impl! {
                $this {
                    /// The name of each field, under that name.
                    $vis const $constant: __FieldNames = __FieldNames {
                        $($($cfg)* $name: $crate::__private::name::unraw(::core::stringify!($name)),)*
                    };

                    /// The names of the fields, in order.
                    $vis const $list: &'static [&'static ::core::primitive::str] =
                        &[$($($cfg)* Self::$constant.$name,)*];
                }
            }
        };
    };
    (
        @enum [$vis:vis] { ty: $this:tt, generics: $generics:tt, where: $where:tt, lints: [$($lint:tt)*] } $enum:ident
        [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] [$($attr:tt)*] })*]
    ) => {
        /// One of a struct's fields.
        #[allow(non_camel_case_types)]
        $vis enum $enum {
            $($($attr)* $name,)*
        }

        $($lint)*
        impl $enum {
            /// Every field, in order.
            $vis const ALL: &'static [Self] = &[$($($cfg)* Self::$name,)*];

            /// The field's name.
            #[must_use]
            $vis const fn as_str(self) -> &'static ::core::primitive::str {
                match self {
                    $($($cfg)* Self::$name => $crate::__private::name::unraw(::core::stringify!($name)),)*
                }
            }
        }

        impl ::core::marker::Copy for $enum {}
        #[automatically_derived]
        impl ::core::clone::Clone for $enum {
            fn clone(&self) -> Self { *self }
        }
        impl ::core::cmp::Eq for $enum {}
        impl ::core::cmp::PartialEq for $enum {
            fn eq(&self, __other: &Self) -> ::core::primitive::bool {
                ::core::mem::discriminant(self) == ::core::mem::discriminant(__other)
            }
        }
        impl ::core::hash::Hash for $enum {
            fn hash<__H: ::core::hash::Hasher>(&self, __state: &mut __H) {
                ::core::hash::Hash::hash(&::core::mem::discriminant(self), __state);
            }
        }
        impl ::core::fmt::Display for $enum {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { __f.pad(self.as_str()) }
        }
        impl ::core::fmt::Debug for $enum {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { __f.pad(self.as_str()) }
        }
    };
}
