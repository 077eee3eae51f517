//! Gives each required field its cell in a checked builder's state.
//!
//! A cell is `[[get] [set] [row, column]]`, where `get` is the field's flag in the state `__S`, and `set` is that
//! state with the flag raised. Where the builder is checked at run time it is `[required]`, and for a field that
//! may be left out, `[]`.

/// Takes whether a builder is checked at run time, and what `rows` gives; gives `columns`, `state` and `cells`.
///
/// Cells are dealt to groups, `{ [candidates for the first flag] [the empty cells that follow] }`, so that the fields
/// keep their order.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_cells {
    (
        then: [$($then:tt)*], place: $place:tt, dynamic: [],
        needs: [$([] $($before:lifetime)?)* $([[$(# $($cfg:tt)+)?]] $([] $($after:lifetime)?)*)*], columns: $columns:tt,
    ) => {
        $crate::__builder_cells! {
            @deal $place [[$($then)* columns: $columns,] $([] $($before)?)*]
            [$({
                [
                    $([$crate::__private::state::Absent<{ <[()]>::is_empty(&[# $($cfg)+ ()]) }>])?
                    [$crate::__private::state::No]
                ]
                [$([] $($after)?)*]
            })*]
        }
    };
    (
        then: [$next:ident $($state:tt)*], place: $place:tt, dynamic: $dynamic:tt,
        needs: [$([$($cfg:tt $($required:lifetime)?)?])*], columns: $columns:tt,
    ) => {
        $crate::$next! { $($state)* columns: $columns, state: [], cells: [$([$(required $($required)?)?])*], }
    };

    // Up to 16 fit in one row, which is the cheaper to check.
    (
        @deal $place:tt $then:tt
        [$($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
            $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt
        )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
    ) => {
        $crate::__builder_cells! {
            @dealt $then
            $($a Get0 Set0 0 $($b Get1 Set1 1 $($c Get2 Set2 2 $($d Get3 Set3 3
            $($e Get4 Set4 4 $($f Get5 Set5 5 $($g Get6 Set6 6 $($h Get7 Set7 7
            $($i Get8 Set8 8 $($j Get9 Set9 9 $($k Get10 Set10 10 $($l Get11 Set11 11
            $($m Get12 Set12 12 $($n Get13 Set13 13 $($o Get14 Set14 14 $($p Get15 Set15 15
            )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
        }
    };
    (@deal $place:tt $then:tt $groups:tt) => {
        $crate::__in_rows! {
            then: [__builder_grid $place $then], $groups
            [
                [Row0 With0 0] [Row1 With1 1] [Row2 With2 2] [Row3 With3 3]
                [Row4 With4 4] [Row5 With5 5] [Row6 With6 6] [Row7 With7 7]
                [Row8 With8 8] [Row9 With9 9] [Row10 With10 10] [Row11 With11 11]
                [Row12 With12 12] [Row13 With13 13] [Row14 With14 14] [Row15 With15 15]
            ]
        }
    };
    (
        @dealt [[$next:ident $($state:tt)*] $($before:tt)*]
        $({ [[$($flag:tt)*] $($else:tt)?] [$($after:tt)*] } $get:ident $set:ident $column:tt)*
    ) => {
        $crate::$next! {
            $($state)*
            state: [{ trait: State, blank: ($crate::__private::state::Flags<$($($flag)*),*>), full: Complete }],
            cells: [$($before)* $([[__S::$get] [__S::$set] [0, $column]] $($after)*)*],
        }
    };
}

/// Does the work of `__builder_cells` for more than 16 required fields, which come in rows.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_grid {
    ($place:tt $then:tt rows: too_many,) => {
        $crate::__error! {
            $place "a checked builder takes at most 256 required fields; give some a default, "
            "or write `@Builder(dynamic)`"
        }
    };
    ($place:tt $then:tt rows: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($more:tt)+],) => {
        $crate::__builder_grid! { @deal $then [Grid Rows256 Complete256] $a $b $c $d $e $f $g $h $($more)+ }
    };
    ($place:tt $then:tt rows: [$($row:tt)*],) => {
        $crate::__builder_grid! { @deal $then [Quad Rows64 Complete64] $($row)* }
    };
    (
        @deal $then:tt $names:tt
        $(
            [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
                $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
            $row:tt
        )*
    ) => {
        $crate::__builder_grid! {
            @dealt $then $names
            $([
                $a $row Get0 Set0 0 $($b $row Get1 Set1 1 $($c $row Get2 Set2 2 $($d $row Get3 Set3 3
                $($e $row Get4 Set4 4 $($f $row Get5 Set5 5 $($g $row Get6 Set6 6 $($h $row Get7 Set7 7
                $($i $row Get8 Set8 8 $($j $row Get9 Set9 9 $($k $row Get10 Set10 10 $($l $row Get11 Set11 11
                $($m $row Get12 Set12 12 $($n $row Get13 Set13 13 $($o $row Get14 Set14 14 $($p $row Get15 Set15 15
                )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
            ])*
        }
    };
    (
        @dealt [[$next:ident $($state:tt)*] $($before:tt)*] [$trait:ident $rows:ident $full:ident]
        $([$(
            { [[$($flag:tt)*] $($else:tt)?] [$($after:tt)*] } [$row:ident $with:ident $number:tt]
            $get:ident $set:ident $column:tt
        )*])*
    ) => {
        $crate::$next! {
            $($state)*
            state: [{
                trait: $trait,
                blank: ($crate::__private::state::$rows<$($crate::__private::state::Flags<$($($flag)*),*>),*>),
                full: $full
            }],
            cells: [$($before)* $($(
                [
                    [<__S::$row as $crate::__private::state::State>::$get]
                    [__S::$with<<__S::$row as $crate::__private::state::State>::$set>]
                    [$number, $column]
                ]
                $($after)*
            )*)*],
        }
    };
}
