//! `@Data` and `@Value`: the annotations that each stands for.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Data` and `@Value`.
    __bundle_options {
        visibility: vis,
        values: { static_constructor: ident },
    }
}

/// Takes `@Data`, `@Value` and `@FieldDefaults`; adds `implied: { .. },` with a cell for each part.
/// `value` stands for both text and equality, and `final` is not empty if every field is final.
#[doc(hidden)]
#[macro_export]
macro_rules! __bundles {
    ($place:tt { data: [], value: [], field_defaults: [] } [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! {
            $($state)* $($found)* implied: { getter: [], setter: [], constructor: [], value: [], final: [] },
        }
    };
    ($place:tt { data: [()], value: [], field_defaults: [] } [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! {
            $($state)* $($found)*
            implied: { getter: [()], setter: [()], constructor: [required ()], value: [()], final: [] },
        }
    };
    ($place:tt { data: [], value: [()], field_defaults: [] } [$next:ident $($state:tt)*] $($found:tt)*) => {
        $crate::$next! {
            $($state)* $($found)*
            implied: { getter: [()], setter: [], constructor: [all ()], value: [()], final: [value] },
        }
    };
    ($place:tt { data: $data:tt, value: $value:tt, field_defaults: $defaults:tt } [$($then:tt)*] $($found:tt)*) => {
        $crate::__makes_final! { then: [__bundles @read $place [$($then)* $($found)*] $data $value], $defaults }
    };

    (@read $place:tt $then:tt [] [] make_final: $final:tt,) => {
        $crate::__then! { $then implied: { getter: [], setter: [], constructor: [], value: [], final: $final }, }
    };
    (@read $place:tt $then:tt [$data:tt] [] make_final: $final:tt,) => {
        $crate::__bundle_options! { then: [__bundles @data $then $final], at: [$place [Data]], $data }
    };
    (@read $place:tt $then:tt [] [$value:tt] $($field_defaults:tt)*) => {
        $crate::__bundle_options! { then: [__bundles @value $then], at: [$place [Value]], $value }
    };
    (@read $place:tt $then:tt $data:tt $value:tt $($field_defaults:tt)*) => {
        $crate::__error! { $place [Data] " conflicts with `@Value`; keep `@Data` if the fields may change" }
        $crate::__bundles! { @read $place $then $data [] $($field_defaults)* }
    };

    (@data $then:tt $final:tt vis: [$([$($vis:tt)*])?], static_constructor: [$($name:ident)?],) => {
        $crate::__then! {
            $then
            implied: {
                getter: [($($($vis)*)?)], setter: [($($($vis)*)?)],
                constructor: [required ($($($vis)*,)? $(name = $name)?)], value: [()], final: $final
            },
        }
    };
    (@value $then:tt vis: [$([$($vis:tt)*])?], static_constructor: [$($name:ident)?],) => {
        $crate::__then! {
            $then
            implied: {
                getter: [($($($vis)*)?)], setter: [],
                constructor: [all ($($($vis)*,)? $(name = $name)?)], value: [()], final: [value]
            },
        }
    };
}
