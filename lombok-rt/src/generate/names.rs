//! Two slips in a struct's fields: a name that is repeated, and an annotation that is written as an attribute.
//!
//! The compiler would refuse both, but with no remedy, and the first with an error for each thing generated. A field
//! that is under a `cfg` is left to it, as that may not exist.

/// Takes a struct's fields; reports the names that are repeated.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_names {
    (
        cfg: [], shape: named, body: $body:tt, fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })+],
        places: [$($place:tt)+]
    ) => {
        $crate::__partition! { then: [__check_each_name $body], $($cfg ($name $place);)+ }
    };
    ($($unnamed:tt)*) => {};
}

/// Takes a body, and a `(name place)` for each field; checks each.
///
/// A macro is defined that knows each name, and the one after its first use. At the end of a run of repeated names,
/// that is not the one that does follow.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_each_name {
    // Each name's check carries the body, to point into. A long struct is spared that square.
    ($body:tt unmarked: [($first:tt $its:tt) $(($name:tt $place:tt))*], marked: $gated:tt,) => {
        $crate::__by_length! {
            [$first $($name)*]
            short: {
                $crate::__check_each_name! { @define ($) $body [$first $($name)*] [$($name)* ;] [$its $($place)*] }
            },
            long: { $crate::__check_each_name! { @define ($) {} [$first $($name)*] [$($name)* ;] [$its $($place)*] } }
        }
    };
    ($body:tt unmarked: [], marked: $gated:tt,) => {};
    (@define ($d:tt) $body:tt [$($name:tt)+] [$($next:tt)+] [$($place:tt)+]) => {
        macro_rules! __check_name {$(
            ($name $next $d field:tt) => {};
            ($name $d other:tt $d field:tt) => { $crate::__repeated_field! $d field };
        )+}
        $(__check_name! { $name $next { $name $body $place } })+
    };
}

/// Takes a field that has the name of an earlier one; reports it.
#[doc(hidden)]
#[macro_export]
macro_rules! __repeated_field {
    (@report $place:tt $token:tt) => {
        // Macros that wait for an import are expanded last to first, so this error comes second.
        use $crate::__fields_need_distinct_names as __stop;
        __stop! { $token }
        $crate::__error! { at $token, $place "the field is declared twice; rename one, or remove it" }
    };
    ($name:tt $body:tt $place:tt) => { $crate::__name_as_written! { $name $body [__repeated_field @report $place] } };
}

/// Takes nothing. A call that fails to match ends the compilation, and so spares the user an error for each method.
#[doc(hidden)]
#[macro_export]
macro_rules! __fields_need_distinct_names {
    () => {};
}

/// Takes a struct's attributes as `__claims` gives them, its fields with their places and attributes, and `attrs`.
/// Gives `field_attrs` and `attrs`. An annotation that is written as an attribute is reported and left out, unless
/// another crate's macro on the struct could have given it a meaning.
#[doc(hidden)]
#[macro_export]
macro_rules! __without_stray_annotations {
    // There are only docs.
    (
        { written: $written:tt, lists: [], } $fields:tt $places:tt $on_fields:tt [$next:ident $($state:tt)*]
        attrs: $attrs:tt,
    ) => {
        $crate::$next! { $($state)* field_attrs: $on_fields, attrs: $attrs, }
    };
    (
        {
            written: [$(#[
                $(doc = $line:tt)? $(allow $lints:tt)? $(repr $repr:tt)? $(non_exhaustive)? $(serde $keys:tt)?
                $(derive($(
                    $(Clone)? $(Copy)? $(Debug)? $(Default)? $(PartialEq)? $(Eq)? $(Hash)? $(PartialOrd)? $(Ord)?
                    $(Serialize)? $(Deserialize)?
                ),+))?
            ])*],
            $($lists:tt)*
        }
        [$({ $name:tt $member:tt $ty:tt $cfg:tt $docs:tt })*] [$($place:tt)*] [$([$(# $attr:tt)*])*] $then:tt
        attrs: $attrs:tt,
    ) => {
        $crate::__without_stray_annotations! { @name [$([$($cfg $attr $place)*])*] [$([$(# $attr)*])*] $then $attrs }
    };
    (@name [$([$([$($cfg:tt)*] [$first:tt $($rest:tt)*] $place:tt)*])*] [$([$(# $attr:tt)*])*] $($job:tt)*) => {
        $crate::__without_stray_annotations! {
            @sort [$([$({ $($cfg)* $first: $attr $first $place })*])*] [$([$(# $attr)*])*] $($job)*
        }
    };
    (
        @sort [$([$({
            $(
                $(Getter)? $(Setter)? $(With)? $(WithBy)? $(Into)? $(Singular)? $(Final)? $(NonFinal)? $(NonNull)?
                $(Transient)? $(Delegate)? $(Super)? $(Accessors)? $(PackagePrivate)? : $stray:tt $token:tt $place:tt
            )?
            $(
                $(# $cfg:tt)* $(doc)? $(cfg)? $(cfg_attr)? $(allow)? $(expect)? $(deprecated)? $(serde)? $(rustfmt)?
                $(clippy)? : $kept:tt $name:tt $its:tt
            )?
        })*])*]
        $on_fields:tt [$next:ident $($state:tt)*] $attrs:tt
    ) => {
        $($($($crate::__error! {
            at $token, $place "an annotation is no attribute; write " [$token] " with no `#[..]`"
        })?)*)*
        $crate::$next! { $($state)* field_attrs: [$([$($(# $kept)?)*])*], attrs: $attrs, }
    };

    // Another attribute is there, which the compiler judges.
    (@$stage:ident $unknown:tt $on_fields:tt [$next:ident $($state:tt)*] $attrs:tt) => {
        $crate::$next! { $($state)* field_attrs: $on_fields, attrs: $attrs, }
    };
    ($on_type:tt $fields:tt $places:tt $on_fields:tt [$next:ident $($state:tt)*] attrs: $attrs:tt,) => {
        $crate::$next! { $($state)* field_attrs: $on_fields, attrs: $attrs, }
    };
}
