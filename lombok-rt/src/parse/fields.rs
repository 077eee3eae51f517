//! Reads the fields of a struct.
//!
//! The result is a set of columns, each with one cell for every field. A later stage takes the
//! columns it needs and passes the others on unopened, so what a type does not use costs nothing.

/// Takes `{ named fields }` or `(tuple fields)`, and the macro that sorts their annotations; gives the columns
/// `attrs`, `annotations`, `vis`, `names`, `types`, `inits` and `spelling`.
///
/// A name's cell starts with the name, and is empty in a tuple. A type is in parentheses.
/// For `spelling` see `__spelling`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fields {
    // `$vis:vis` cannot follow an optional `(..)`, so `pub(crate) name` is taken as words.
    (
        then: [$next:ident $($state:tt)*], place: $place:tt, sorter: $sorter:ident, raw: $raw:tt,
        {$(
            $(# $attr:tt)*
            $(@ $name:tt $(. $sub:tt)? $(($($option:tt)*))? $(# $later:tt)*)*
            $first:ident $($(($($scope:tt)*))? $second:ident)? : $ty:ty $(= $init:expr)?
        ),* $(,)?}
    ) => {
        $crate::$next! {
            $($state)*
            attrs: [$([$(# $attr)* $($(# $later)*)*])*],
            annotations: [$([$(@[$name $($sub)?] ($($($option)*)?))*])*],
            vis: [$([$($first $(($($scope)*))?)?])*],
            names: [$([$($second)? $first])*],
            types: [$(($ty))*],
            inits: [$([$($init)?])*],
            spelling: $raw,
        }
    };
    // The visibilities come from a user's macro, and no annotation has options; or each has.
    (
        then: [$next:ident $($state:tt)*], place: $place:tt, sorter: $sorter:ident, raw: $raw:tt,
        {$(
            $(# $attr:tt)* $(@ $name:tt $(. $sub:tt)? $(# $later:tt)*)*
            $vis:vis $field:ident : $ty:ty $(= $init:expr)?
        ),* $(,)?}
    ) => {
        $crate::$next! {
            $($state)*
            attrs: [$([$(# $attr)* $($(# $later)*)*])*],
            annotations: [$([$(@[$name $($sub)?] ())*])*],
            vis: [$([$vis])*],
            names: [$([$field])*],
            types: [$(($ty))*],
            inits: [$([$($init)?])*],
            spelling: [$([? ($ty)])*],
        }
    };
    (
        then: [$next:ident $($state:tt)*], place: $place:tt, sorter: $sorter:ident, raw: $raw:tt,
        {$(
            $(# $attr:tt)* $(@ $name:tt $(. $sub:tt)? ($($option:tt)*) $(# $later:tt)*)*
            $vis:vis $field:ident : $ty:ty $(= $init:expr)?
        ),* $(,)?}
    ) => {
        $crate::__field_by_field! {
            @next { [$next $($state)*] $place named }
            [$({
                [$(# $attr)* $($(# $later)*)*] [$(@[$name $($sub)?] ($($option)*))*] [$vis] [$field] ($ty) [$($init)?]
                [? ($ty)]
            })*]
        }
    };
    (then: $then:tt, place: $place:tt, sorter: $sorter:ident, raw: $raw:tt, { $($token:tt)* }) => {
        $crate::__field_by_field! { @next { $then $place named } [] $($token)* }
    };
    (then: $then:tt, place: $place:tt, sorter: $sorter:ident, raw: $raw:tt, $tuple:tt) => {
        $crate::__fields! { @tuple { $then $place tuple } $sorter $tuple $tuple }
    };

    // A tuple matches at once if each annotation has options, so that `(..)` cannot be the type.
    (
        @tuple { [$next:ident $($state:tt)*] $($job:tt)* } $sorter:ident $raw:tt
        ($(
            $(# $attr:tt)* $(@ $name:tt $(. $sub:tt)? ($($option:tt)*) $(# $later:tt)*)*
            $vis:vis $ty:ty $(= $init:expr)? $(; $none:lifetime)?
        ),+ $(,)?)
    ) => {
        $crate::$next! {
            $($state)*
            attrs: [$([$(# $attr)* $($(# $later)*)*])+], annotations: [$([$(@[$name $($sub)?] ($($option)*))*])+],
            vis: [$([$vis])+], names: [$([$($none)?])+], types: [$(($ty))+], inits: [$([$($init)?])+], spelling: $raw,
        }
    };
    (@tuple { $then:tt $($job:tt)* } $sorter:ident $raw:tt ($($token:tt)*)) => {
        $crate::$sorter! {
            @tuple $then { $crate::__field_by_field! { @next { $then $($job)* } [] $($token)* } } $raw $raw
        }
    };
}

/// Does the work of `__fields` one field at a time, where no single pattern fits them all.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_by_field {
    (
        @next { [$next:ident $($state:tt)*] $place:tt $shape:ident }
        [$({ $attrs:tt $annotations:tt $vis:tt $name:tt $ty:tt $init:tt $spelling:tt })*]
    ) => {
        $crate::$next! {
            $($state)*
            attrs: [$($attrs)*],
            annotations: [$($annotations)*],
            vis: [$($vis)*],
            names: [$($name)*],
            types: [$($ty)*],
            inits: [$($init)*],
            spelling: [$($spelling)*],
        }
    };
    (@next $job:tt $done:tt $(# $attr:tt)* @ $($token:tt)+) => {
        $crate::__annotations_one_by_one! {
            [__field_by_field @name $job $done] [] [] $(# $attr)* @ $($token)+
        }
    };
    (@next $job:tt $done:tt $($token:tt)+) => {
        $crate::__field_by_field! { @name $job $done attrs: [], annotations: [], $($token)+ }
    };

    (
        @name { $then:tt $place:tt named } $done:tt attrs: [$($attrs:tt)*], annotations: $annotations:tt,
        $(# $attr:tt)* $name:ident : $($rest:tt)+
    ) => {
        $crate::__field_by_field! {
            @type { $then $place named } $done [[$($attrs)* $(# $attr)*] $annotations [] [$name]] $($rest)+
        }
    };
    (
        @name { $then:tt $place:tt named } $done:tt attrs: [$($attrs:tt)*], annotations: $annotations:tt,
        $(# $attr:tt)* $vis:vis $name:ident : $($rest:tt)+
    ) => {
        $crate::__field_by_field! {
            @type { $then $place named } $done [[$($attrs)* $(# $attr)*] $annotations [$vis] [$name]] $($rest)+
        }
    };
    (
        @name { $then:tt $place:tt tuple } $done:tt attrs: [$($attrs:tt)*], annotations: $annotations:tt,
        $(# $attr:tt)+ pub $($rest:tt)+
    ) => {
        $crate::__field_by_field! {
            @name { $then $place tuple } $done attrs: [$($attrs)* $(# $attr)+], annotations: $annotations, pub $($rest)+
        }
    };
    (@name { $then:tt $place:tt tuple } $done:tt attrs: $attrs:tt, annotations: $annotations:tt, pub $($rest:tt)+) => {
        $crate::__field_by_field! { @vis { $then $place tuple } $done [$attrs $annotations] pub $($rest)+ }
    };
    (
        @name { $then:tt $place:tt tuple } $done:tt attrs: [$($attrs:tt)*], annotations: $annotations:tt,
        $(# $attr:tt)* $word:ident $($rest:tt)*
    ) => {
        $crate::__field_by_field! {
            @type { $then $place tuple } $done [[$($attrs)* $(# $attr)*] $annotations [] []] $word $($rest)*
        }
    };
    (
        @name { $then:tt $place:tt tuple } $done:tt attrs: [$($attrs:tt)*], annotations: $annotations:tt,
        $(# $attr:tt)* $vis:vis $ty:ty $(= $init:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__field_by_field! {
            @type { $then $place tuple } $done [[$($attrs)* $(# $attr)*] $annotations [$vis] []]
            $ty $(= $init)? $(, $($rest)*)?
        }
    };
    // After `pub`, parentheses may be a scope or a tuple type.
    (@vis $job:tt $done:tt [$($prefix:tt)*] pub ($scope:tt) $next:tt $($rest:tt)*) => {
        $crate::__field_by_field! { @type $job $done [$($prefix)* [pub ($scope)] []] $next $($rest)* }
    };
    (@vis $job:tt $done:tt [$($prefix:tt)*] pub (in $($path:tt)*) $($rest:tt)+) => {
        $crate::__field_by_field! { @type $job $done [$($prefix)* [pub (in $($path)*)] []] $($rest)+ }
    };
    (@vis $job:tt $done:tt [$($prefix:tt)*] pub $($rest:tt)+) => {
        $crate::__field_by_field! { @type $job $done [$($prefix)* [pub] []] $($rest)+ }
    };

    (@type $job:tt [$($done:tt)*] [$($prefix:tt)*] Option<$inner:ty $(,)?> $(= $init:expr)? $(, $($rest:tt)*)?) => {
        $crate::__field_by_field! {
            @next $job [$($done)* { $($prefix)* (Option<$inner>) [$($init)?] [option ($inner)] }] $($($rest)*)?
        }
    };
    (@type $job:tt [$($done:tt)*] [$($prefix:tt)*] $ty:ty $(= $init:expr)? $(, $($rest:tt)*)?) => {
        $crate::__field_by_field! {
            @next $job [$($done)* { $($prefix)* ($ty) [$($init)?] [plain ($ty)] }] $($($rest)*)?
        }
    };

    (
        @name { $then:tt $place:tt $shape:ident } $done:tt attrs: $attrs:tt, annotations: $annotations:tt,
        $($found:tt $($rest:tt)*)?
    ) => {
        $crate::__error! {
            $(at $found,)? $place "expected a field" $(" at " ($found))?
            "; write `name: Type` or `name: Type = default`, with annotations before it and a comma after it"
        }
        $crate::__resume_fields! { { $then $place $shape } $done $($($rest)*)? }
    };
    (
        @type { $then:tt $place:tt $shape:ident } $done:tt [$attrs:tt $annotations:tt $vis:tt [$($name:tt)?]]
        $($found:tt $($rest:tt)*)?
    ) => {
        $crate::__error! {
            $(at $found,)? $place "expected a type" $(" for " ($name))? ", then `= default` or a comma"
        }
        $crate::__resume_fields! { { $then $place $shape } $done $($found $($rest)*)? }
    };
}

/// Takes the fields so far, and the tokens after a mistake; goes on at the next named field, so that one that is half
/// typed hides no other. Each token that is passed over burns one of fuel.
#[doc(hidden)]
#[macro_export]
macro_rules! __resume_fields {
    (@seek $job:tt $done:tt [] $($token:tt)*) => { $crate::__field_by_field! { @next $job $done } };
    (@seek $job:tt $done:tt $fuel:tt) => { $crate::__field_by_field! { @next $job $done } };
    (@seek $job:tt $done:tt $fuel:tt pub $($token:tt)*) => {
        $crate::__resume_fields! { @try $job $done $fuel { pub $($token)* } { $($token)* } }
    };
    // Any other word before a name would pass for its visibility.
    (@seek $job:tt $done:tt [. $($fuel:tt)*] $stray:ident $name:ident $($token:tt)*) => {
        $crate::__resume_fields! { @seek $job $done [$($fuel)*] $name $($token)* }
    };
    (@seek $job:tt $done:tt $fuel:tt $first:tt $($token:tt)*) => {
        $crate::__resume_fields! { @try $job $done $fuel { $first $($token)* } { $($token)* } }
    };
    (
        @try $job:tt [$($done:tt)*] $fuel:tt
        {$(
            $(# $attr:tt)* $(@ $name:ident $(. $sub:ident)? $(($($option:tt)*))? $(# $later:tt)*)*
            $first:ident $($(($($scope:tt)*))? $second:ident)? : $ty:ty $(= $init:expr)?
        ),+ $(,)?}
        $shorter:tt
    ) => {
        $crate::__field_by_field! {
            @next $job
            [$($done)* $({
                [$(# $attr)* $($(# $later)*)*] [$(@[$name $($sub)?] ($($($option)*)?))*]
                [$($first $(($($scope)*))?)?] [$($second)? $first] ($ty) [$($init)?] [? ($ty)]
            })+]
        }
    };
    (@try $job:tt $done:tt [. $($fuel:tt)*] $unreadable:tt { $($token:tt)* }) => {
        $crate::__resume_fields! { @seek $job $done [$($fuel)*] $($token)* }
    };
    ({ $then:tt $place:tt named } $done:tt $($token:tt)*) => {
        $crate::__resume_fields! { @seek { $then $place named } $done [. . . . . . . . . . . .] $($token)* }
    };
    ($tuple:tt $done:tt $($token:tt)*) => { $crate::__field_by_field! { @next $tuple $done } };
}
