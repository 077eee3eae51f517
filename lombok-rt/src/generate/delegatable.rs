//! `@Delegatable`, and `@Delegate(types(..))`, which reads what it leaves.

/// Takes a trait and `@Delegatable`; gives a macro of the trait's name, which takes a task for
/// `__delegate_trait` and adds the trait's items. Importing the trait imports the macro with it.
#[doc(hidden)]
#[macro_export]
macro_rules! __delegatable {
    ($d:tt $place:tt $head:tt $items:tt delegatable: [[]],) => {};
    ($d:tt $place:tt [$vis:vis unsafe $($head:tt)*] $items:tt delegatable: $delegatable:tt,) => {
        $crate::__error! { $place [Delegatable] " cannot vouch for an `unsafe` trait; implement it by hand" }
    };
    ($d:tt $place:tt [$vis:vis trait $same:ident < $($head:tt)*] $items:tt delegatable: $delegatable:tt,) => {
        $crate::__error! {
            $place [Delegatable] " cannot carry a generic trait; write `@Delegate(impl Trait<..> { .. })` on the field"
        }
    };
    (($d:tt) [$annotations:tt $name:ident] $head:tt $items:tt delegatable: $delegatable:tt,) => {
        $crate::__editor::__define_macro! {
            $name ($d($d task:tt)*) { $crate::__delegate_trait! { $d($d task)* ($d) $items } }
        }
    };
}

/// Takes a name and one rule; gives a macro that the crate can import by that name, which a trait may have too.
#[doc(hidden)]
#[macro_export]
macro_rules! __define_macro {
    ($name:ident $pattern:tt $body:tt) => {
        macro_rules! __companion { $pattern => $body; }
        pub(crate) use __companion as $name;
    };
}

/// Takes traits, the names to exclude, a destination and `this`; implements each trait by forwarding.
#[doc(hidden)]
#[macro_export]
macro_rules! __delegate_types {
    ([$([$($trait:tt)*])+] $excluded:tt $to:tt $this:tt) => {
        $($($trait)*! { @implement [$($trait)*] $excluded $to $this })+
        $crate::__delegate_trait! { @gather [$([$($trait)*])+] $excluded $to {} ($) {} }
    };
}

/// Takes a task and a trait's items.
///
/// `@implement` gives the `impl`. An excluded item keeps the trait's default; a method that has none calls the
/// type's own method of that name. `@gather` visits each trait, and warns of an excluded name that none has.
#[doc(hidden)]
#[macro_export]
macro_rules! __delegate_trait {
    (
        @implement $trait:tt [$($excluded:ident)*]
        { $place:tt $vis:tt $guard:tt { $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt } } $this:tt
        ($d:tt) { $($item:tt)* }
    ) => {
        macro_rules! __is_excluded {
            $(($excluded { $d($d chosen:tt)* } $d other:tt) => { $d($d chosen)* };)*
            ($d name:tt $d other:tt { $d($d chosen:tt)* }) => { $d($d chosen)* };
        }
        $crate::__forwarding_impl! {
            this: $this, attrs: $cfg, trait: $trait,
            each: [__delegate_trait @item __is_excluded { $place $vis $guard { $name $member $ty $cfg $attrs } }],
            items: { $($item)* }, restated: {},
        }
        $crate::__if_empty! {
            [[$($excluded)*]] {}
            else { $crate::__split! { each: [__delegate_trait @required __is_excluded $place], $($item)* } }
        }
    };
    (
        @item $is_excluded:ident $to:tt $via:tt
        attrs: [$($attr:tt)*], annotations: $annotations:tt, head: $head:tt, body: $body:tt,
    ) => {
        $crate::__function_attributes! {
            then: [__delegate_trait @attrs { $is_excluded $to $via $body $head } $head], $($attr)*
        }
    };
    (
        @attrs $job:tt $head:tt docs: $docs:tt, gates: [$($gate:tt)*], lints: [$($lint:tt)*],
        deprecations: [$(# $($deprecated:lifetime)? [$($note:tt)*] $($more:tt)*)?], must_use: $must_use:tt,
        hints: [$($hint:tt)*], others: [$($other:tt)*], opaque: $opaque:tt,
    ) => {
        $crate::__delegate_trait! {
            @name $job [$($gate)* $($lint)* $(#[allow(deprecated)] $($deprecated)?)? $($hint)* $($other)*] $head
        }
    };
    (
        @name { $is_excluded:ident $to:tt $via:tt $body:tt [$($head:tt)*] } $attrs:tt
        [$(const)? $(async)? $(unsafe)? $(extern $($abi:literal)?)? fn $name:ident $($rest:tt)*]
    ) => {
        $is_excluded! {
            $name
            { $crate::__delegate_trait! { @excluded $body $to $attrs $($head)* } }
            { $crate::__forward! { $via $to $attrs $($head)* } }
        }
    };
    (
        @name { $is_excluded:ident $to:tt $via:tt $body:tt $head:tt } $attrs:tt
        [const $name:ident: $ty:ty = $($default:tt)*]
    ) => {
        $is_excluded! { $name {} { $crate::__forward! { $via $to $attrs const $name: $ty } } }
    };
    (@name { $is_excluded:ident $to:tt $via:tt $body:tt [$($head:tt)*] } $attrs:tt $same:tt) => {
        $crate::__forward! { $via $to $attrs $($head)* }
    };
    (@excluded ; { $place:tt $vis:tt $guard:tt $field:tt } $($item:tt)*) => {
        $crate::__forward! { itself { $place $vis [] $field } $($item)* }
    };
    (@excluded $default:tt $($item:tt)*) => {};

    (
        @required $is_excluded:ident $place:tt attrs: $attrs:tt, annotations: $annotations:tt,
        head: [$(type $type:ident $($rest:tt)*)? $(const $constant:ident: $ty:ty)?], body: ;,
    ) => {
        $is_excluded! {
            $($constant)? $($type)?
            {
                $crate::__warning! {
                    $place ($($constant)? $($type)?) " has no default in its trait, so it is forwarded all the same; "
                    "remove it from `excludes`"
                }
            }
            {}
        }
    };
    (@required $($item:tt)*) => {};

    (@gather $traits:tt [] $($job:tt)*) => {};
    (@gather [[$($trait:tt)*] $($more:tt)*] $excluded:tt $to:tt { $($seen:tt)* } $d:tt { $($item:tt)* }) => {
        $($trait)*! { @gather [$($more)*] $excluded $to { $($seen)* $($item)* } }
    };
    (@gather [] $excluded:tt { $place:tt $($to:tt)* } { $($seen:tt)* } $d:tt { $($item:tt)* }) => {
        $crate::__leading_words! { then: [__delegate_trait @known $place $excluded], $($seen)* $($item)* }
    };
    (@known $place:tt $excluded:tt words: [?],) => {};
    (@known $place:tt [$($excluded:ident)*] words: $words:tt,) => {
        $($crate::__among! {
            $excluded $words
            yes: {},
            no: {
                $crate::__warning! {
                    $place "`excludes` names " ($excluded) ", which no trait in `types` has; correct it or remove it"
                }
            }
        })*
    };
}
