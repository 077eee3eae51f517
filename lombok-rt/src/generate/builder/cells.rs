//! Gives each required field its cell in a checked builder's state.

/// Takes the required rows; gives `state: { .. }, required: [row [get set] ..],`, where `get` is the
/// field's flag in the state `__S`, and `set` is that state with the flag raised.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_cells {
    // Up to 16 fit in one row, which is the cheaper to check.
    (
        [$($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
            $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt
        )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
        place: $place:tt, then: [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! {
            $($state)*
            state: { trait: Row, blank: Blank, full: Full },
            required: [
                $($a [[__S::Get0] [__S::Set0]] $($b [[__S::Get1] [__S::Set1]]
                $($c [[__S::Get2] [__S::Set2]] $($d [[__S::Get3] [__S::Set3]]
                $($e [[__S::Get4] [__S::Set4]] $($f [[__S::Get5] [__S::Set5]]
                $($g [[__S::Get6] [__S::Set6]] $($h [[__S::Get7] [__S::Set7]]
                $($i [[__S::Get8] [__S::Set8]] $($j [[__S::Get9] [__S::Set9]]
                $($k [[__S::Get10] [__S::Set10]] $($l [[__S::Get11] [__S::Set11]]
                $($m [[__S::Get12] [__S::Set12]] $($n [[__S::Get13] [__S::Set13]]
                $($o [[__S::Get14] [__S::Set14]] $($p [[__S::Get15] [__S::Set15]]
                )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
            ],
        }
    };
    ($fields:tt place: $place:tt, then: $then:tt) => {
        $crate::__in_rows! {
            then: [__builder_grid $place $then], $fields
            [
                [Row0 With0] [Row1 With1] [Row2 With2] [Row3 With3] [Row4 With4] [Row5 With5] [Row6 With6] [Row7 With7]
                [Row8 With8] [Row9 With9] [Row10 With10] [Row11 With11] [Row12 With12] [Row13 With13] [Row14 With14]
                [Row15 With15]
            ]
        }
    };
}

/// Does the work of `__builder_cells` for more than 16 fields, which come in rows.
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
        $crate::__builder_grid! {
            @cells $then { trait: Grid, blank: BlankGrid, full: FullGrid } $a $b $c $d $e $f $g $h $($more)+
        }
    };
    ($place:tt $then:tt rows: [$($row:tt)*],) => {
        $crate::__builder_grid! { @cells $then { trait: Quad, blank: BlankQuad, full: FullQuad } $($row)* }
    };
    (
        @cells $then:tt $grid:tt
        $(
            [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
                $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
            $row:tt
        )*
    ) => {
        $crate::__builder_grid! {
            @done $then $grid
            $(
                $a $row Get0 Set0 $($b $row Get1 Set1 $($c $row Get2 Set2 $($d $row Get3 Set3
                $($e $row Get4 Set4 $($f $row Get5 Set5 $($g $row Get6 Set6 $($h $row Get7 Set7
                $($i $row Get8 Set8 $($j $row Get9 Set9 $($k $row Get10 Set10 $($l $row Get11 Set11
                $($m $row Get12 Set12 $($n $row Get13 Set13 $($o $row Get14 Set14 $($p $row Get15 Set15
                )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
            )*
        }
    };
    (@done [$next:ident $($state:tt)*] $grid:tt $($field:tt [$row:ident $with:ident] $get:ident $set:ident)*) => {
        $crate::$next! {
            $($state)*
            state: $grid,
            required: [$($field [
                [<__S::$row as $crate::__private::builder::Row>::$get]
                [__S::$with<<__S::$row as $crate::__private::builder::Row>::$set>]
            ])*],
        }
    };
}
