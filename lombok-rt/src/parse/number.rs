//! Gives each field a number, and names to the fields that have none.

/// Takes a column; gives `indices`, which counts its cells from 0.
#[doc(hidden)]
#[macro_export]
macro_rules! __number {
    // Most types are this short, and are spared the rest of the table.
    (then: $then:tt, place: $place:tt, indices: [$($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
        $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
    ) => {
        $crate::__zip! {
            @paired $then indices [$([0 $a] $([1 $b] $([2 $c] $([3 $d] $([4 $e] $([5 $f] $([6 $g] $([7 $h]
                $([8 $i] $([9 $j] $([10 $k] $([11 $l] $([12 $m] $([13 $n] $([14 $o] $([15 $p]
            )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
        }
    };
    (then: $then:tt, place: $place:tt, indices: $column:tt) => {
        $crate::__zip! {
            $then $place indices $column [
                [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]
                [16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31]
                [32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47]
                [48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63]
                [64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79]
                [80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95]
                [96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111]
                [112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127]
                [128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143]
                [144 145 146 147 148 149 150 151 152 153 154 155 156 157 158 159]
                [160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175]
                [176 177 178 179 180 181 182 183 184 185 186 187 188 189 190 191]
                [192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207]
                [208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223]
                [224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239]
                [240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255]
            ]
        }
    };
}

/// Takes a column; gives `indices`, and `names` for parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __number_and_name {
    // Most tuples are this short, and are spared the tables.
    (
        then: $then:tt, place: $place:tt,
        [$($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?)?]
    ) => {
        $crate::__number_and_name! {
            @paired $then
            $([0 f0 $a] $([1 f1 $b] $([2 f2 $c] $([3 f3 $d] $([4 f4 $e] $([5 f5 $f] $([6 f6 $g] $([7 f7 $h]
            )?)?)?)?)?)?)?)?
        }
    };
    (@paired [$next:ident $($state:tt)*] $([$index:tt $name:tt $cell:tt])*) => {
        $crate::$next! { $($state)* indices: [$($index)*], names: [$($name)*], }
    };
    (then: $then:tt, place: $place:tt, $column:tt) => {
        $crate::__number! { then: [__number_and_name @name $then $place], place: $place, indices: $column }
    };
    (@name [$($then:tt)*] $place:tt indices: $indices:tt,) => {
        $crate::__zip! {
            [$($then)* indices: $indices,] $place names $indices [
                [f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15]
                [f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31]
                [f32 f33 f34 f35 f36 f37 f38 f39 f40 f41 f42 f43 f44 f45 f46 f47]
                [f48 f49 f50 f51 f52 f53 f54 f55 f56 f57 f58 f59 f60 f61 f62 f63]
                [f64 f65 f66 f67 f68 f69 f70 f71 f72 f73 f74 f75 f76 f77 f78 f79]
                [f80 f81 f82 f83 f84 f85 f86 f87 f88 f89 f90 f91 f92 f93 f94 f95]
                [f96 f97 f98 f99 f100 f101 f102 f103 f104 f105 f106 f107 f108 f109 f110 f111]
                [f112 f113 f114 f115 f116 f117 f118 f119 f120 f121 f122 f123 f124 f125 f126 f127]
                [f128 f129 f130 f131 f132 f133 f134 f135 f136 f137 f138 f139 f140 f141 f142 f143]
                [f144 f145 f146 f147 f148 f149 f150 f151 f152 f153 f154 f155 f156 f157 f158 f159]
                [f160 f161 f162 f163 f164 f165 f166 f167 f168 f169 f170 f171 f172 f173 f174 f175]
                [f176 f177 f178 f179 f180 f181 f182 f183 f184 f185 f186 f187 f188 f189 f190 f191]
                [f192 f193 f194 f195 f196 f197 f198 f199 f200 f201 f202 f203 f204 f205 f206 f207]
                [f208 f209 f210 f211 f212 f213 f214 f215 f216 f217 f218 f219 f220 f221 f222 f223]
                [f224 f225 f226 f227 f228 f229 f230 f231 f232 f233 f234 f235 f236 f237 f238 f239]
                [f240 f241 f242 f243 f244 f245 f246 f247 f248 f249 f250 f251 f252 f253 f254 f255]
            ]
        }
    };
}

/// Takes a column and a table in rows of 16; gives as many entries of the table as the column has cells.
#[doc(hidden)]
#[macro_export]
macro_rules! __zip {
    (@paired [$next:ident $($state:tt)*] $label:ident [$([$entry:tt $cell:tt])*]) => {
        $crate::$next! { $($state)* $label: [$($entry)*], }
    };
    ($then:tt $place:tt $label:ident $column:tt $table:tt) => {
        $crate::__in_rows! { then: [__zip @rows $then $place $label], $column $table }
    };
    (
        @rows $then:tt $place:tt $label:ident
        rows: [$(
            [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
                $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?]
            [$A:tt $B:tt $C:tt $D:tt $E:tt $F:tt $G:tt $H:tt $I:tt $J:tt $K:tt $L:tt $M:tt $N:tt $O:tt $P:tt]
        )*],
    ) => {
        $crate::__zip! {
            @paired $then $label
            [$([$A $a] $([$B $b] $([$C $c] $([$D $d] $([$E $e] $([$F $f] $([$G $g] $([$H $h]
                $([$I $i] $([$J $j] $([$K $k] $([$L $l] $([$M $m] $([$N $n] $([$O $o] $([$P $p]
            )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)*]
        }
    };
    (@rows $then:tt $place:tt $label:ident rows: too_many,) => {
        $crate::__error! { $place "more than 256 fields; move some of them into a struct of their own" }
    };
}

/// Takes a column and 16 headings; gives `rows: [[cells] heading ..],` with 16 cells to a row, or `rows: too_many,`.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_rows {
    // With 15 empty places after the cells, the last row is whole, and too few are left for another.
    (then: $then:tt, [$($cell:tt)*] $headings:tt) => {
        $crate::__in_rows! { @cut $then $headings $(; [$cell])* ;;;;; ;;;;; ;;;;; }
    };
    (
        @cut $then:tt $headings:tt
        $(
            ; $([$a:tt])? ; $([$b:tt])? ; $([$c:tt])? ; $([$d:tt])?
            ; $([$e:tt])? ; $([$f:tt])? ; $([$g:tt])? ; $([$h:tt])?
            ; $([$i:tt])? ; $([$j:tt])? ; $([$k:tt])? ; $([$l:tt])?
            ; $([$m:tt])? ; $([$n:tt])? ; $([$o:tt])? ; $([$p:tt])?
        )*
        $(;)*
    ) => {
        $crate::__in_rows! {
            @head $then $headings
            $([
                $($a)? $($b)? $($c)? $($d)? $($e)? $($f)? $($g)? $($h)?
                $($i)? $($j)? $($k)? $($l)? $($m)? $($n)? $($o)? $($p)?
            ])*
        }
    };
    (
        @head [$next:ident $($state:tt)*]
        [$A:tt $B:tt $C:tt $D:tt $E:tt $F:tt $G:tt $H:tt $I:tt $J:tt $K:tt $L:tt $M:tt $N:tt $O:tt $P:tt]
        $($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt
            $($i:tt $($j:tt $($k:tt $($l:tt $($m:tt $($n:tt $($o:tt $($p:tt)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
    ) => {
        $crate::$next! {
            $($state)*
            rows: [$($a $A $($b $B $($c $C $($d $D $($e $E $($f $F $($g $G $($h $H
                $($i $I $($j $J $($k $K $($l $L $($m $M $($n $N $($o $O $($p $P
            )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?],
        }
    };
    (@head $then:tt $($rows:tt)*) => { $crate::__then! { $then rows: too_many, } };
}
