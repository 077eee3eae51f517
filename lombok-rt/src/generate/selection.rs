//! Which fields take part in text or equality, and how their values are reached.

/// Takes the options that choose fields; gives `policy: [..],` for `__selected`. With a list of
/// `members` it also reports a name that is none of them.
#[doc(hidden)]
#[macro_export]
macro_rules! __policy {
    (then: [$next:ident $($state:tt)*], at: $at:tt, members: $members:tt, explicit: [], of: [], exclude: [],) => {
        $crate::$next! { $($state)* policy: [all], }
    };
    (then: $then:tt, at: $at:tt, members: $members:tt, explicit: [$explicit:tt], of: [], exclude: [],) => {
        $crate::__then! { $then policy: [only []], }
    };
    (then: $then:tt, at: $at:tt, members: $members:tt, explicit: [], of: [($($name:tt),* $(,)?)], exclude: [],) => {
        $($crate::__policy! { @known $at $members of $name })*
        $crate::__then! { $then policy: [only [$($name)*]], }
    };
    (then: $then:tt, at: $at:tt, members: $members:tt, explicit: [], of: [], exclude: [($($name:tt),* $(,)?)],) => {
        $($crate::__policy! { @known $at $members exclude $name })*
        $crate::__then! { $then policy: [except [$($name)*]], }
    };
    (then: $then:tt, at: [$place:tt $annotation:tt], $($conflict:tt)*) => {
        $crate::__error! {
            $place $annotation " takes only one of `only_explicitly_included`, `of(a, b)` and `exclude(a, b)`"
        }
        $crate::__then! { $then policy: [only []], }
    };

    (@known $at:tt unchecked $option:ident $name:tt) => {};
    (@known [$place:tt $annotation:tt] [$($member:tt)*] $option:ident $name:tt) => {
        $crate::__among! {
            $name [$($member)*]
            yes: {},
            no: {
                $crate::__error! {
                    $place $annotation " has " ($option($name)) ", but there is no such field; the fields are"
                    $(" " ($member))*
                }
            }
        }
    };
}

/// Takes a policy, a field's member, the marks that include and exclude it, and statements; gives
/// the statements if the field takes part. Exclusion always wins.
#[doc(hidden)]
#[macro_export]
macro_rules! __selected {
    ($policy:tt $member:tt $included:tt [$($excluded:tt)+] $statements:tt) => {};
    ([all] $member:tt $included:tt [] { $($statement:tt)* }) => { $($statement)* };
    ([only $names:tt] $member:tt [$($included:tt)+] [] { $($statement:tt)* }) => { $($statement)* };
    ([only $names:tt] $member:tt [] [] $statements:tt) => {
        $crate::__among! { $member $names yes: $statements, no: {} }
    };
    ([except $names:tt] $member:tt $included:tt [] $statements:tt) => {
        $crate::__among! { $member $names yes: {}, no: $statements }
    };
}

/// Takes where a field lives, its member and `cfg`, and `[owner binding ..]`; continues, as a
/// statement, with `cfg: [..], values:` a reference to the field in each owner.
#[doc(hidden)]
#[macro_export]
macro_rules! __reach {
    (then: [$next:ident $($state:tt)*], borrowed $member:tt $cfg:tt [$($owner:ident $binding:ident)+]) => {
        $crate::$next! { $($state)* cfg: $cfg, values: $(&$owner.$member),+ }
    };
    // A field of a packed struct may be unaligned.
    (then: [$next:ident $($state:tt)*], copied $member:tt $cfg:tt [$($owner:ident $binding:ident)+]) => {
        $crate::$next! { $($state)* cfg: $cfg, values: $(&{ $owner.$member }),+ }
    };
    (then: $then:tt, ($packed:meta) $member:tt [$($cfg:tt)*] $owners:tt) => {
        $crate::__reach! { then: $then, copied $member [$($cfg)* #[cfg($packed)]] $owners }
        $crate::__reach! { then: $then, borrowed $member [$($cfg)* #[cfg(not($packed))]] $owners }
    };
    // A builder's slot, which may be empty.
    (then: [$next:ident $($state:tt)*], slot $member:tt [$($cfg:tt)*] [$owner:ident $binding:ident]) => {
        $($cfg)*
        if let ::core::option::Option::Some($binding) = &$owner.$member {
            $crate::$next! { $($state)* cfg: [], values: $binding }
        }
    };
    (then: [$next:ident $($state:tt)*], [$variant:ident] $member:tt [$($cfg:tt)*] [$owner:ident $binding:ident]) => {
        $($cfg)*
        if let Self::$variant { $member: $binding, .. } = $owner {
            $crate::$next! { $($state)* cfg: [], values: $binding }
        }
    };
    (
        then: [$next:ident $($state:tt)*], [$variant:ident] $member:tt [$($cfg:tt)*] [$($owner:ident $binding:ident)+]
    ) => {
        $($cfg)*
        if let ($(Self::$variant { $member: $binding, .. }),+) = ($($owner),+) {
            $crate::$next! { $($state)* cfg: [], values: $($binding),+ }
        }
    };
}

/// Takes the cell of `call_super` and the column of `@Super`; reports the one without the other.
#[doc(hidden)]
#[macro_export]
macro_rules! __needs_parent {
    ([$place:tt $annotation:tt] [call_super] [$([])*]) => {
        $crate::__error! { $place $annotation " has `call_super`, but no field is marked `@Super`" }
    };
    ($($fine:tt)*) => {};
}

/// Takes the cell of `method(..)`; reports it if it is malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_methods {
    ($at:tt [$(($($label:ident $(= $method:ident)?),* $(,)?))?]) => {};
    ([$place:tt $annotation:tt] $malformed:tt) => {
        $crate::__error! { $place $annotation " wants `method(area)` or `method(label = area)`" }
    };
}
