//! The struct itself, and `@FieldDefaults` and `@UtilityClass`, which change how it is declared.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@FieldDefaults`, once `level =` is taken off.
    __field_defaults_table {
        visibility: level,
        words: { make_final: make_final },
    }
}

/// Reads the options of `@FieldDefaults`.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_defaults_options {
    (then: $then:tt, at: $at:tt, ($(make_final, $($first:lifetime)?)? level = $($rest:tt)*)) => {
        $crate::__field_defaults_table! { then: $then, at: $at, ($(make_final, $($first)?)? $($rest)*) }
    };
    ($($call:tt)*) => { $crate::__field_defaults_table! { $($call)* } };
}

/// Takes the cell of `@FieldDefaults`; gives `make_final: [..],`, which is empty without that option.
#[doc(hidden)]
#[macro_export]
macro_rules! __makes_final {
    (then: $then:tt, [$(($($option:tt)*))?]) => {
        $crate::__field_defaults_options! { then: [__makes_final $then], at: [[] []], ($($($option)*)?) }
    };
    ($then:tt level: $level:tt, make_final: $final:tt, $($more:tt)*) => {
        $crate::__then! { $then make_final: $final, }
    };
}

/// Takes a struct's parts; gives the struct as it was written, less annotations and initialisers.
///
/// A type that has been matched as `$ty` reaches a derive wrapped, which some of other crates' cannot see through.
/// Where there are such `others`, they come with the body twice, and the types are taken from there.
///
/// ```text
/// __unannotated -> @tuple
/// __type_tokens -> @spelled -> @seen -> @parts -> (with `@FieldDefaults`: @level -> @apply) -> @emit
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_struct {
    // Nothing in the body has to change.
    (
        others: [{ $($(# $on_field:tt)* $field_vis:vis $field:ident: $ty:ty),* $(,)? } $body:tt], inits: $inits:tt,
        rewritten: [], place: [$of_type:tt $name:ident], shape: named, exception: [], places: $places:tt,
        {
            vis: [$vis:vis],
            generics: { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $t:tt, declared: [$($generic:tt)*] },
            where: [$($where:tt)*], utility: [], field_defaults: [], $($fields:tt)*
        }
        field_attrs: $field_attrs:tt, attrs: [$($attr:tt)*],
    ) => {
        $($attr)* $vis struct $name<$($generic)*> where $($where)* $body
    };
    (others: [($($token:tt)*) $body:tt], inits: [$([])*], rewritten: [], $($parts:tt)*) => {
        $crate::__unannotated! {
            { $($token)* } [. . . . . . . . . . . . . . . . . . . . . . . .] [] [__declare_struct @tuple { $($parts)* }]
        }
    };
    (
        others: [$body:tt $same:tt], inits: $inits:tt, rewritten: $rewritten:tt, place: $place:tt, shape: named,
        exception: $exception:tt, places: $places:tt, $declaration:tt $($attrs:tt)*
    ) => {
        $crate::__type_tokens! {
            then: [
                __declare_struct @spelled $declaration
                { place: $place, shape: named, exception: $exception, places: $places, $declaration $($attrs)* }
            ],
            inits: $inits, $body
        }
    };
    (others: $others:tt, inits: $inits:tt, rewritten: $rewritten:tt, $($parts:tt)*) => {
        $crate::__declare_struct! { @parts [] { $($parts)* } }
    };

    (
        @tuple {
            place: [$of_type:tt $name:ident], shape: tuple, exception: [], places: $places:tt,
            {
                vis: [$vis:vis],
                generics: { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $t:tt, declared: [$($generic:tt)*] },
                where: [$($where:tt)*], utility: [], field_defaults: [], fields: $fields:tt, private: [$([])*]
            }
            field_attrs: $field_attrs:tt, attrs: [$($attr:tt)*],
        }
        fuel: $fuel:tt, fields: [$($field:tt)*],
    ) => {
        $($attr)* $vis struct $name<$($generic)*>($($field)*) where $($where)*;
    };
    (@tuple $parts:tt $($unread:tt)*) => { $crate::__declare_struct! { @parts [] $parts } };

    // A type that was not reached stays wrapped.
    (
        @spelled {
            vis: $vis:tt, generics: $generics:tt, where: $where:tt, utility: $utility:tt, field_defaults: $defaults:tt,
            fields: { vis: $field_vis:tt, names: $names:tt, types: [$($ty:tt)*] }, private: $private:tt
        }
        $parts:tt spelled: [$(($first:tt $($token:tt)*))*],
    ) => {
        $crate::__declare_struct! { @seen [$({ ($first) ($first $($token)*) $ty })*] $parts }
    };
    (
        @seen [$({
            $((?) $unread:tt $wrapped:tt)?
            $(($($word:ident)? $(::)? $(&)? $(*)? $(<)? $(($($round:tt)*))? $([$($square:tt)*])?) $spelled:tt $ty:tt)?
        })*]
        $parts:tt
    ) => {
        $crate::__declare_struct! { @parts [[$($($wrapped)? $($spelled)?)*]] $parts }
    };
    (@seen $forwarded:tt $parts:tt) => { $crate::__declare_struct! { @parts [] $parts } };

    (
        @parts [$($spelled:tt)?]
        {
            place: $place:tt, shape: $shape:ident, exception: $exception:tt, places: $places:tt,
            {
                vis: $vis:tt, generics: $generics:tt, where: $where:tt, utility: $utility:tt, field_defaults: [],
                fields: { vis: $field_vis:tt, names: $names:tt, types: $types:tt }, private: [$([])*]
            }
            field_attrs: $field_attrs:tt, attrs: $attrs:tt,
        }
    ) => {
        $crate::__declare_struct! {
            @emit $shape $exception $utility { $attrs $vis $place $generics $where }
            { attrs: $field_attrs, vis: $field_vis, names: $names, types: [$($spelled)? $types] }
        }
    };
    (
        @parts [$($spelled:tt)?]
        {
            place: $place:tt, shape: $shape:ident, exception: $exception:tt, places: $places:tt,
            {
                vis: $vis:tt, generics: $generics:tt, where: $where:tt, utility: $utility:tt,
                field_defaults: [$(($($option:tt)*))?],
                fields: { vis: $field_vis:tt, names: $names:tt, types: $types:tt }, private: $private:tt
            }
            field_attrs: $field_attrs:tt, attrs: $attrs:tt,
        }
    ) => {
        $crate::__declare_struct! { @idle $place [$(($($option)*))?] }
        $crate::__field_defaults_options! {
            then: [
                __declare_struct @level [$shape $exception $utility { $attrs $vis $place $generics $where }]
                { attrs: $field_attrs, vis: $field_vis, names: $names, types: [$($spelled)? $types] } $places $private
            ],
            at: [$place [FieldDefaults]], ($($($option)*)?)
        }
    };
    (@idle $place:tt [()]) => {
        $crate::__error! { $place [FieldDefaults] " has no effect without `level = ..` or `make_final`" }
    };
    (@idle $($fine:tt)*) => {};

    (@level [$($head:tt)*] $fields:tt $places:tt $private:tt level: [], make_final: $final:tt,) => {
        $crate::__idle! {
            places: $places, [PackagePrivate]: $private,
            reason: ["without `@FieldDefaults(level = ..)` on the type"]
        }
        $crate::__declare_struct! { @emit $($head)* $fields }
    };
    (
        @level $head:tt { attrs: $attrs:tt, vis: [$($vis:tt)*], $($rest:tt)* } $places:tt [$($private:tt)*]
        level: [$level:tt], make_final: $final:tt,
    ) => {
        $crate::__conflict! {
            places: $places, [PackagePrivate]: [$($private)*], "the field's visibility": [$($vis)*], remedy: "keep one"
        }
        $crate::__declare_struct! { @apply $head $attrs { $($rest)* } $level $($vis $private;)* }
    };
    (
        @apply [$($head:tt)*] $attrs:tt { $($rest:tt)* } [$level:vis]
        $($([] [] $($unstated:lifetime)?)? $([] [()])? $([$($stated:tt)+] $private:tt)? ;)*
    ) => {
        $crate::__declare_struct! {
            @emit $($head)* { attrs: $attrs, vis: [$([$($level $($unstated)?)? $($($stated)+)?])*], $($rest)* }
        }
    };

    (
        @emit named [] []
        {
            [$($attr:tt)*] [$vis:vis] [$of_type:tt $name:ident]
            { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $t:tt, declared: [$($generic:tt)*] }
            [$($where:tt)*]
        }
        {
            attrs: [$([$($field_attr:tt)*])*], vis: [$([$($field_vis:tt)*])*],
            names: [$($field:tt)*], types: [[$(($($ty:tt)*))*] $($else:tt)*]
        }
    ) => {
        $($attr)* $vis struct $name<$($generic)*> where $($where)* {
            $($($field_attr)* $($field_vis)* $field: $($ty)*,)*
        }
    };
    (
        @emit $shape:ident $exception:tt $utility:tt
        {
            $attrs:tt $vis:tt $place:tt
            { lifetimes: $l:tt, params: $p:tt, args: $a:tt, types: $t:tt, declared: $generics:tt } $where:tt
        }
        $fields:tt
    ) => {
        $crate::__declare_struct! { @other $shape $exception $utility $attrs $vis $place $generics $where $fields }
    };
    (
        @other tuple [] [] [$($attr:tt)*] [$vis:vis] [$of_type:tt $name:ident] [$($generic:tt)*] [$($where:tt)*]
        {
            attrs: [$([$($field_attr:tt)*])*], vis: [$([$($field_vis:tt)*])*], names: $names:tt,
            types: [[$(($($ty:tt)*))*]]
        }
    ) => {
        $($attr)* $vis struct $name<$($generic)*>($($($field_attr)* $($field_vis)* $($ty)*,)*) where $($where)*;
    };
    (
        @other unit [] [] [$($attr:tt)*] [$vis:vis] [$of_type:tt $name:ident] [$($generic:tt)*] [$($where:tt)*]
        $fields:tt
    ) => {
        $($attr)* $vis struct $name<$($generic)*> where $($where)*;
    };
    (
        @other unit [] [()] [$($attr:tt)*] [$vis:vis] [$of_type:tt $name:ident] [$($generic:tt)*] [$($where:tt)*]
        $fields:tt
    ) => {
        $($attr)* $vis enum $name<$($generic)*> where $($where)* {}
    };
    (@other unit [$options:tt] [$($utility:tt)?] $attrs:tt $vis:tt $place:tt $generics:tt $where:tt $fields:tt) => {
        $($crate::__error! { $place [UtilityClass] " conflicts with `@StandardException`; keep one" }
        $crate::__discard! { $utility })?
        $crate::__exception! { @declare $attrs $vis $place $generics $where }
    };
    (
        @other $shape:ident [$($exception:tt)?] [$($utility:tt)?]
        $attrs:tt $vis:tt $place:tt $generics:tt $where:tt $fields:tt
    ) => {
        $($crate::__declare_struct! { @unit_only $place [StandardException] $exception })?
        $($crate::__declare_struct! { @unit_only $place [UtilityClass] $utility })?
        $crate::__declare_struct! {
            @emit $shape [] []
            { $attrs $vis $place { lifetimes: [], params: [], args: [], types: [], declared: $generics } $where }
            $fields
        }
    };
    (@unit_only [$of_type:tt $name:ident] $annotation:tt $options:tt) => {
        $crate::__error! { [$of_type $name] $annotation " needs a unit struct; write " (struct $name;) }
    };
}
