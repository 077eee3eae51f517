//! Gives each required field its cell in a checked builder's state.

/// Takes the required fields; gives `state: [..], required: [field { get set } ..],`, where `get`
/// is the field's flag in the state `__S`, and `set` is that state with the flag raised.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_cells {
    (then: [$next:ident $($state:tt)*], place: $place:tt, dynamic: [dynamic], [$($field:tt)*]) => {
        $crate::$next! { $($state)* state: [], required: [$($field {})*], }
    };
    (then: $then:tt, place: $place:tt, dynamic: [], $fields:tt) => {
        $crate::__builder_row! { [__builder_cells @first $then $place] $fields }
    };

    // Up to 16 fit in one row, which is the cheaper to check.
    (@first [$next:ident $($state:tt)*] $place:tt row: [$([$field:tt $get:ident $set:ident])*], rest: []) => {
        $crate::$next! {
            $($state)*
            state: [{ trait: Row, blank: Blank, full: Full }],
            required: [$($field { [__S::$get] [__S::$set] })*],
        }
    };
    (@first $then:tt $place:tt $($row:tt)*) => {
        $crate::__builder_cells! {
            @grid $then $place []
            [
                Row0 With0 Row1 With1 Row2 With2 Row3 With3 Row4 With4 Row5 With5 Row6 With6 Row7 With7
                Row8 With8 Row9 With9 Row10 With10 Row11 With11 Row12 With12 Row13 With13 Row14 With14 Row15 With15
            ]
            $($row)*
        }
    };
    (@grid [$next:ident $($state:tt)*] $place:tt $done:tt $unused:tt row: [], rest: []) => {
        $crate::$next! { $($state)* state: [{ trait: Grid, blank: BlankGrid, full: FullGrid }], required: $done, }
    };
    (
        @grid $then:tt $place:tt [$($done:tt)*] [$row:ident $with:ident $($later:tt)*]
        row: [$([$field:tt $get:ident $set:ident])*], rest: $rest:tt
    ) => {
        $crate::__builder_row! {
            [
                __builder_cells @grid $then $place
                [$($done)* $($field {
                    [<__S::$row as $crate::__private::builder::Row>::$get]
                    [__S::$with<<__S::$row as $crate::__private::builder::Row>::$set>]
                })*]
                [$($later)*]
            ]
            $rest
        }
    };
    (@grid $then:tt $place:tt $done:tt [] $($rest:tt)*) => {
        $crate::__error! {
            $place "a checked builder takes at most 256 required fields; give some a default, "
            "or write `@Builder(dynamic)`"
        }
    };
}

/// Takes fields; gives the first 16 as `row`, each with its names in a `Row`, and the `rest`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_row {
    (
        [$next:ident $($state:tt)*]
        [$($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
            $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt $($rest:tt)*
        )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
    ) => {
        $crate::$next! {
            $($state)*
            row: [
                $([$a Get0 Set0] $([$b Get1 Set1] $([$c Get2 Set2] $([$d Get3 Set3]
                $([$e Get4 Set4] $([$f Get5 Set5] $([$g Get6 Set6] $([$h Get7 Set7]
                $([$i Get8 Set8] $([$j Get9 Set9] $([$k Get10 Set10] $([$l Get11 Set11]
                $([$m Get12 Set12] $([$n Get13 Set13] $([$o Get14 Set14] $([$p Get15 Set15]
                )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
            ],
            rest: [$($($($($($($($($($($($($($($($($($rest)*)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
        }
    };
}
