//! A field that is called like a generated method, so that its own method would be a second of that name.
//!
//! The compiler would refuse it, but with no remedy. Here it is reported, and the field's method is left out.

use crate::parse::with_strides;

/// Takes a struct's fields, with the annotations that give it methods; reports those that clash. Gives `on_fields`, the
/// column of `@Getter`, with `none` for them. A field under a `cfg` is left to the compiler, as it may not exist.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_clashes {
    (
        fields: [$({ $name:tt $member:tt $ty:tt [$($cfg:tt)*] $attrs:tt })*], places: [$($place:tt)*],
        getter: [$($getter:tt)*], transient: [$($transient:tt)*], closed: [$($closed:tt)*], rename: [$($rename:tt)*],
        body: $body:tt, on_type: { $($label:ident: [$([$($(required)? $(all)? ($($option:tt)*))?])*]),* },
        then: $then:tt
    ) => {
        $crate::__clashes! {
            [$({ [$name $($cfg)*] $getter { $name $place $transient $closed $rename } })*] []
            { $body { $($label: [$($(($($option)*))?)*]),* } $then }
        }
    };
}

/// Defines `__clashes`, with an arm for each number of fields before the next such name.
macro_rules! define_clashes {
    ($d:tt strides: [$([$($row:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes `{ [name cfg] getter { name place marks } }` for each field, the rows that are done, and
        /// `{ body on_type then }`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __clashes {
            $(
                (
                    [
                        $($d $row:tt)*
                        { [$d(build)? $d(builder)? $d(new)? $d(set)? $d(with)? $d(with_by)?] $getter:tt $field:tt }
                        $d($rest:tt)*
                    ]
                    [$d($done:tt)*] $job:tt
                ) => {
                    $crate::__check_clash! { [[$d($rest)*] [$d($done)* $($d $row)*] $job] $getter $field $job }
                };
            )*
            ([$($d $skipped:tt)* $d($rest:tt)*] [$d($done:tt)*] $job:tt) => {
                $crate::__clashes! { [$d($rest)*] [$d($done)* $($d $skipped)*] $job }
            };
            (
                [$d({ $a:tt $later:tt $b:tt })*] [$d({ $c:tt $getter:tt $e:tt })*]
                { $body:tt $on_type:tt [$next:ident $d($state:tt)*] }
            ) => {
                $crate::$next! { $d($state)* on_fields: [$d($getter)* $d($later)*] }
            };
            (@resume [$rest:tt [$d($done:tt)*] $job:tt] $getter:tt) => {
                $crate::__clashes! { $rest [$d($done)* { [] $getter [] }] $job }
            };
        }
    };
}

with_strides! {
    define_clashes! { $ }
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7
}

/// Takes the state of `__clashes`, one field and the job; reports the field if it clashes, and resumes.
///
/// It must never refuse what would compile, so it speaks only where no option could have renamed either method.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_clash {
    ($state:tt $getter:tt { $name:ident $place:tt $($marks:tt)* } { $body:tt $on_type:tt $then:tt }) => {
        $crate::__check_clash! { { $state $getter } @field [$name] { $name $place $body } $getter $($marks)* $on_type }
    };
    // The builder leaves this one's method out by itself.
    (
        $ways:tt @field [build] $field:tt $getter:tt $transient:tt [] [$(($($rename:tt)*))?]
        { builder: [$builder:tt $($else:tt)*], $($on_type:tt)* }
    ) => {
        $crate::__check_clash! {
            $ways @unless $builder [build_method on_build] ($($($rename)*)?) [name on_method] $getter $field
            "the builder has two methods called `build`; write `@Builder(build_method = ..)`, or give the field "
            "`@Builder.Setter(name = ..)`"
        }
    };
    (
        $ways:tt @field [builder] $field:tt $getter:tt [] $closed:tt $rename:tt
        { builder: [$builder:tt $($else:tt)*], getter: $getters:tt, $($on_type:tt)* }
    ) => {
        $crate::__check_clash! {
            $ways @getter $getter $getters $field $builder [builder_method on_builder] "`@Builder(builder_method = ..)`"
        }
    };
    (
        $ways:tt @field [new] $field:tt $getter:tt [] $closed:tt $rename:tt
        { builder: $builder:tt, getter: $getters:tt, constructor: [$constructor:tt $($else:tt)*], $($on_type:tt)* }
    ) => {
        $crate::__check_clash! {
            $ways @getter $getter $getters $field $constructor [name none on_constructor]
            "`name = ..` on the constructor, or `static_constructor = ..` on `@Data` or `@Value`"
        }
    };
    (
        $ways:tt @field [$(set $($set:lifetime)?)? $(with $($with:lifetime)?)? $(with_by $($with_by:lifetime)?)?]
        $field:tt $getter:tt [] $closed:tt $rename:tt
        {
            builder: $builder:tt, getter: $getters:tt, constructor: $constructor:tt, setter: $setter:tt,
            with: $wither:tt, with_by: $mapper:tt
        }
    ) => {
        $crate::__check_clash! {
            $ways @view $getter $getters $field
            $($setter "`@Setter(view = ..)`" $($set)?)? $($wither "`@With(view = ..)`" $($with)?)?
            $($mapper "`@WithBy(view = ..)`" $($with_by)?)?
        }
    };
    ($ways:tt @view $getter:tt $getters:tt $field:tt [$options:tt $($else:tt)*] $remedy:tt) => {
        $crate::__check_clash! { $ways @getter $getter $getters $field $options [view none] $remedy }
    };

    // The field's own `@Getter`, else the type's.
    ($ways:tt @getter [$($own:tt)?] [$($inherited:tt)*] $($job:tt)*) => {
        $crate::__check_clash! { $ways @has_getter [$($own)? $($inherited)*] $($job)* }
    };
    ($ways:tt @has_getter [$getter:tt $($else:tt)*] $field:tt $other:tt $words:tt $remedy:tt) => {
        $crate::__check_clash! {
            $ways @unless $getter [name none on_method] $other $words [(none)] $field
            "its getter has the name of another generated method; write " $remedy
            ", or give the field `@Getter(name = ..)`"
        }
    };

    // Each list of options is followed by the words that would rename its method, or leave it out. Then comes what
    // the field's `@Getter` is to be if they clash.
    (
        { $state:tt $getter:tt } @unless ($($one:tt)*) $words:tt ($($other:tt)*) $other_words:tt $cured:tt
        { $name:tt $place:tt $body:tt } $($piece:tt)*
    ) => {
        $crate::__among! {
            $words [$($one)*] yes: { $crate::__clashes! { @resume $state $getter } },
            no: {
                $crate::__among! {
                    $other_words [$($other)*] yes: { $crate::__clashes! { @resume $state $getter } },
                    no: {
                        $crate::__name_as_written! { $name $body [__check_clash @report $place [$($piece)*]] }
                        $crate::__clashes! { @resume $state $cured }
                    }
                }
            }
        }
    };
    (@report $place:tt [$($piece:tt)*] $token:tt) => { $crate::__error! { at $token, $place $($piece)* } };
    ({ $state:tt $getter:tt } $($fine:tt)*) => { $crate::__clashes! { @resume $state $getter } };
}
