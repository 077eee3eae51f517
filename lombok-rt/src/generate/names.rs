//! The names of a struct's fields: one that is repeated, or that a generated method has too.
//!
//! The compiler would refuse both, but with an error for each thing generated, and with no remedy. What is under a
//! `cfg` is left to it, as that may not exist.

/// Takes a struct's fields, with the annotations that give it methods; reports the names that cannot be.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_names {
    (
        cfg: [], shape: named, body: $body:tt, fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })+],
        places: [$($place:tt)+], getter: [$($getter:tt)+], transient: [$($transient:tt)+],
        closed: [$($closed:tt)+], rename: [$($rename:tt)+],
        on_type: { $($label:ident: [$([$($(required)? $(all)? ($($option:tt)*))?])*]),* }
    ) => {
        $crate::__partition! {
            then: [__check_each_name [$($name)+] $body { $($label: [$($(($($option)*))?)*]),* }],
            $($cfg ($name { $place $getter $transient $closed $rename });)+
        }
    };
    ($($unnamed:tt)*) => {};
}

/// Takes all names, a body, the type's annotations, and a `(name { place marks })` for each field; checks each.
///
/// A macro is defined that knows each name, and the one after its first use. At the end of a run of repeated names,
/// that is not the one that does follow.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_each_name {
    // Each name's check carries the body, to point into. A long struct is spared that square.
    ($all:tt $body:tt $on_type:tt unmarked: [($first:tt $its:tt) $(($name:tt $marks:tt))*], marked: $gated:tt,) => {
        $crate::__by_length! {
            $all
            short: {
                $crate::__check_each_name! {
                    @define ($) $body $on_type [$first $($name)*] [$($name)* ;] [$its $($marks)*]
                }
            },
            long: {
                $crate::__check_each_name! {
                    @define ($) {} $on_type [$first $($name)*] [$($name)* ;] [$its $($marks)*]
                }
            }
        }
    };
    ($all:tt $body:tt $on_type:tt unmarked: [], marked: $gated:tt,) => {};
    (@define ($d:tt) $body:tt $on_type:tt [$($name:tt)+] [$($next:tt)+] [$($marks:tt)+]) => {
        macro_rules! __check_name {
            ([$d(build)? $d(builder)? $d(new)? $d(set)? $d(with)? $d(with_by)?] $d after:tt $d field:tt) => {
                $crate::__check_clash! $d field
            };
            $(
                ([$name] $next $d field:tt) => {};
                ([$name] $d other:tt $d field:tt) => { $crate::__repeated_field! $d field };
            )+
        }
        $(__check_name! { [$name] $next { $name $body $marks $on_type } })+
    };
}

/// Takes a field that has the name of an earlier one; reports it.
#[doc(hidden)]
#[macro_export]
macro_rules! __repeated_field {
    ($name:tt $body:tt { $place:tt $($marks:tt)* } $on_type:tt) => {
        $crate::__name_as_written! { $name $body [__repeated_field @report $place] }
    };
    (@report $place:tt $token:tt) => {
        // Macros that wait for an import are expanded last to first, so this error comes second.
        use $crate::__fields_need_distinct_names as __stop;
        __stop! { $token }
        $crate::__error! { at $token, $place "the field is declared twice; rename one, or remove it" }
    };
}

/// Takes nothing. A call that fails to match ends the compilation, and so spares the user an error for each method.
#[doc(hidden)]
#[macro_export]
macro_rules! __fields_need_distinct_names {
    () => {};
}

/// Takes one field and the annotations of its type; reports it if it is called like a generated method.
///
/// It must never refuse what would compile, so it speaks only where no option could have renamed either method.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_clash {
    ($name:ident $body:tt { $place:tt $($marks:tt)* } $on_type:tt) => {
        $crate::__check_clash! { @field [$name] { $name $place $body } $($marks)* $on_type }
    };
    (
        @field [build] $field:tt $getter:tt $transient:tt [] [$(($($rename:tt)*))?]
        { builder: [$builder:tt $($else:tt)*], $($on_type:tt)* }
    ) => {
        $crate::__check_clash! {
            @unless $builder [build_method on_build] ($($($rename)*)?) [name on_method] $field
            "the builder has two methods called `build`; write `@Builder(build_method = ..)`, or give the field "
            "`@Builder.Setter(name = ..)`"
        }
    };
    (
        @field [builder] $field:tt $getter:tt [] $closed:tt $rename:tt
        { builder: [$builder:tt $($else:tt)*], getter: $getters:tt, $($on_type:tt)* }
    ) => {
        $crate::__check_clash! {
            @getter $getter $getters $field $builder [builder_method on_builder] "`@Builder(builder_method = ..)`"
        }
    };
    (
        @field [new] $field:tt $getter:tt [] $closed:tt $rename:tt
        { builder: $builder:tt, getter: $getters:tt, constructor: [$constructor:tt $($else:tt)*], $($on_type:tt)* }
    ) => {
        $crate::__check_clash! {
            @getter $getter $getters $field $constructor [name none on_constructor]
            "`name = ..` on the constructor, or `static_constructor = ..` on `@Data` or `@Value`"
        }
    };
    (
        @field [$(set $($set:lifetime)?)? $(with $($with:lifetime)?)? $(with_by $($with_by:lifetime)?)?]
        $field:tt $getter:tt [] $closed:tt $rename:tt
        {
            builder: $builder:tt, getter: $getters:tt, constructor: $constructor:tt, setter: $setter:tt,
            with: $wither:tt, with_by: $mapper:tt
        }
    ) => {
        $crate::__check_clash! {
            @view $getter $getters $field
            $($setter "`@Setter(view = ..)`" $($set)?)? $($wither "`@With(view = ..)`" $($with)?)?
            $($mapper "`@WithBy(view = ..)`" $($with_by)?)?
        }
    };
    (@view $getter:tt $getters:tt $field:tt [$options:tt $($else:tt)*] $remedy:tt) => {
        $crate::__check_clash! { @getter $getter $getters $field $options [view none] $remedy }
    };

    // The field's own `@Getter`, else the type's.
    (@getter [$($own:tt)?] [$($inherited:tt)*] $($job:tt)*) => {
        $crate::__check_clash! { @has_getter [$($own)? $($inherited)*] $($job)* }
    };
    (@has_getter [$getter:tt $($else:tt)*] $field:tt $other:tt $words:tt $remedy:tt) => {
        $crate::__check_clash! {
            @unless $getter [name none on_method] $other $words $field
            "its getter has the name of another generated method; write " $remedy
            ", or give the field `@Getter(name = ..)`"
        }
    };

    // Each list of options is followed by the words that would rename its method, or leave it out.
    (
        @unless ($($one:tt)*) $words:tt ($($other:tt)*) $other_words:tt { $name:tt $place:tt $body:tt }
        $($piece:tt)*
    ) => {
        $crate::__among! {
            $words [$($one)*] yes: {},
            no: {
                $crate::__among! {
                    $other_words [$($other)*] yes: {},
                    no: { $crate::__name_as_written! { $name $body [__check_clash @report $place [$($piece)*]] } }
                }
            }
        }
    };
    (@report $place:tt [$($piece:tt)*] $token:tt) => { $crate::__error! { at $token, $place $($piece)* } };
    ($($fine:tt)*) => {};
}

/// Takes the attributes of a struct and of its fields; reports an annotation that is written as an attribute, unless
/// another crate's macro on the struct could have given it a meaning.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_attribute_names {
    (sifted: none, $($only_docs:tt)*) => {};
    (
        sifted: $sifted:tt,
        on_type: [$(#[
            $(doc = $line:tt)? $(allow $lints:tt)? $(repr $repr:tt)? $(non_exhaustive)? $(serde $keys:tt)?
            $(derive($(
                $(Clone)? $(Copy)? $(Debug)? $(Default)? $(PartialEq)? $(Eq)? $(Hash)? $(PartialOrd)? $(Ord)?
                $(Serialize)? $(Deserialize)?
            ),+))?
        ])*],
        on_fields: [$([$(# $attr:tt)*])*], fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*],
        places: [$($place:tt)*]
    ) => {
        $($($crate::__check_attribute_names! { @one $attr $attr $cfg $place })*)*
    };
    (
        @one [
            $(Getter)? $(Setter)? $(With)? $(WithBy)? $(Into)? $(Singular)? $(Final)? $(NonFinal)? $(NonNull)?
            $(Transient)? $(Delegate)? $(Super)? $(Accessors)? $(PackagePrivate)? $(($($option:tt)*))?
        ]
        [$token:tt $($rest:tt)*] [] $place:tt
    ) => {
        $crate::__error! { at $token, $place "an annotation is no attribute; write " [$token] " with no `#[..]`" }
    };
    ($($fine:tt)*) => {};
}
