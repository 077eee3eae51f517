//! Names the lifetimes that a signature leaves out, so that its parameters can be a struct's fields.

/// Defines the two macros from rows of `[a type] => [that type with the lifetime] [its spelling]`, of which the first
/// wins. In a row the lifetime is `$lent`; one with no second type has no use for it.
macro_rules! define_borrows {
    ($d:tt $lent:ident $([$($written:tt)*] => [$($named:tt)?] [$($held:tt)?],)*) => {
        /// Takes a lifetime, fuel, the cells that are done, the type of each parameter still to be read, and those
        /// parameters. Gives `params`, which has for each `[(type with the lifetime)]` or `[]`, and then candidates
        /// for its spelling.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __borrowed_params {
            // For depth: the rest are bare names, or have no room for a lifetime.
            (
                [$next:ident $d($state:tt)*] $d $lent:tt $fuel:tt [$d($done:tt $seen:tt)*] [$d($plain:tt)*]
                $d(
                    $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                    $d($word:ident)+ : $d($path:ident)::+ $d(= $init:expr)?
                ),* $d(,)?
            ) => {
                $crate::$next! { $d($state)* params: [$d($done $seen)* $d([] [[plain $plain]])*], }
            };
            (
                $then:tt $d $lent:tt $fuel:tt $done:tt [$a:tt $b:tt $c:tt $d($more:tt)+]
                $d(
                    $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                    $d($word:ident)+ : $d($path:ident)::+ $d(<$d($argument:ident),+>)? $d(= $init:expr)?
                ),* $d(,)?
            ) => {
                $crate::__spelling! {
                    then: [__unborrowed $then $done], types: [$a $b $c $d($more)+],
                    spelling: { $d(field: $d($path)::+ $d(<$d($argument),+>)?,)* }
                }
            };
            $(
                (
                    $then:tt $d $lent:tt [. $d($fuel:tt)*] [$d($done:tt)*] [$plain:tt $d($rows:tt)*]
                    $d(# $attr:tt)* $d(@ $name:ident $d(. $sub:ident)? $d(($d($option:tt)*))? $d(# $later:tt)*)*
                    $d($word:ident)+ : $($written)* $d(= $init:expr)? $d(, $d($rest:tt)*)?
                ) => {
                    $crate::__borrowed_params! {
                        $then $d $lent [$d($fuel)*] [$d($done)* [$($named)?] [$([option $held])? [plain $plain]]]
                        [$d($rows)*] $d($d($rest)*)?
                    }
                };
            )*
            ($then:tt $d $lent:tt $fuel:tt $done:tt $types:tt $d($rest:tt)*) => {
                $crate::__spelling! { then: [__unborrowed $then $done], types: $types, spelling: { $d($rest)* } }
            };
        }

        /// Takes candidates for a lifetime, a function's result, and its tokens; gives that type with the lifetime.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __borrowed_result {
            $(
                ([$d $lent:tt $d($else:tt)*] ($result:ty) $($written)* $d(where $d($bounds:tt)*)?) => {
                    $crate::__first_type!($($named)? ($result))
                };
            )*
            ($lifetimes:tt ($result:ty) $d($unread:tt)*) => { $result };
        }
    };
}

// A lifetime that stands where a type is expected is fatal, so each shape is first tried with one.
define_borrows! {
    $ lent
    [&'_ $(mut $($unique:literal)?)? $ty:ty] => [(&$lent $(mut $($unique)?)? $ty)] [],
    [&$own:lifetime $(mut)? $ty:ty] => [] [],
    [&[&$own:lifetime $($item:tt)*]] => [(&$lent [&$own $($item)*])] [],
    [&[&$($item:tt)*]] => [(&$lent [&$lent $($item)*])] [],
    [&$(mut $($unique:literal)?)? $ty:ty] => [(&$lent $(mut $($unique)?)? $ty)] [],
    [$(::)? $(std::option::)? $(core::option::)? Option<&$own:lifetime $(mut $($unique:literal)?)? $ty:ty $(,)?>]
        => [] [(&$own $(mut $($unique)?)? $ty)],
    [$(::)? $(std::option::)? $(core::option::)? Option<&$(mut $($unique:literal)?)? $ty:ty $(,)?>]
        => [(::core::option::Option<&$lent $(mut $($unique)?)? $ty>)] [(&$lent $(mut $($unique)?)? $ty)],
    [$(::)? $(std::option::)? $(core::option::)? Option<$ty:ty $(,)?>] => [] [($ty)],
    [$($path:ident)::+<&$own:lifetime $(mut)? $ty:ty $(, $more:ty)* $(,)?>] => [] [],
    [$($path:ident)::+<&$(mut $($unique:literal)?)? $ty:ty $(, $more:ty)* $(,)?>]
        => [($($path)::+<&$lent $(mut $($unique)?)? $ty $(, $more)*>)] [],
    [$($path:ident)::+<'_ $(, $ty:ty)? $(,)?>] => [($($path)::+<$lent $(, $ty)?>)] [],
    [$ty:ty] => [] [],
}

/// Ends `__borrowed_params` where its fuel has run out.
#[doc(hidden)]
#[macro_export]
macro_rules! __unborrowed {
    ([$next:ident $($state:tt)*] [$($done:tt)*] spelling: [$($spelling:tt)*],) => {
        $crate::$next! { $($state)* params: [$($done)* $([] [$spelling])*], }
    };
}

/// Takes candidates for a type; gives the first.
#[doc(hidden)]
#[macro_export]
macro_rules! __first_type {
    (($first:ty) $($else:tt)*) => {
        $first
    };
}

/// Takes fuel and the tokens of a type, which `__borrowed_params` or `__borrowed_result` has read. If it has what they
/// cannot name, continues with `found: elided,` for a lifetime or `found: anonymous,` for an `impl Trait`.
#[doc(hidden)]
#[macro_export]
macro_rules! __still_unnamed {
    (@scan $then:tt $fuel:tt $(where $($bounds:tt)*)?) => {};
    (@scan $then:tt [] $($unread:tt)*) => {};
    (@scan $then:tt [. $($fuel:tt)*] $(mut)? ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__still_unnamed! { @scan $then [$($fuel)*] $($inner)*, $($rest)* }
    };
    (@scan $then:tt [. $($fuel:tt)*] [$($inner:tt)*] $($rest:tt)*) => {
        $crate::__still_unnamed! { @scan $then [$($fuel)*] $($inner)*, $($rest)* }
    };
    (@scan $then:tt [. $($fuel:tt)*] impl $($rest:tt)*) => {
        $crate::__then! { $then found: anonymous, }
        $crate::__still_unnamed! { @scan $then [$($fuel)*] $($rest)* }
    };
    // The lifetimes in the signature of a callable are its own.
    (@scan $then:tt $fuel:tt $callable:ident ($($param:tt)*) $($rest:tt)*) => {};
    (@scan $then:tt $fuel:tt $(&)? '_ $($rest:tt)*) => { $crate::__then! { $then found: elided, } };
    (@scan $then:tt [. $($fuel:tt)*] &$named:lifetime $($rest:tt)*) => {
        $crate::__still_unnamed! { @scan $then [$($fuel)*] $($rest)* }
    };
    (@scan $then:tt $fuel:tt & $($rest:tt)*) => { $crate::__then! { $then found: elided, } };
    (@scan $then:tt $fuel:tt && $($rest:tt)*) => { $crate::__then! { $then found: elided, } };
    (@scan $then:tt [. $($fuel:tt)*] $other:tt $($rest:tt)*) => {
        $crate::__still_unnamed! { @scan $then [$($fuel)*] $($rest)* }
    };

    // The first reference is passed over, as it has been named.
    ($then:tt $fuel:tt &[&$($rest:tt)*] $($bounds:tt)*) => { $crate::__still_unnamed! { @scan $then $fuel $($rest)* } };
    ($then:tt $fuel:tt $($($path:ident)::+<)? $(&)? '_ $($rest:tt)*) => {
        $crate::__still_unnamed! { @scan $then $fuel $($rest)* }
    };
    ($then:tt $fuel:tt $($($path:ident)::+<)? & $($rest:tt)*) => {
        $crate::__still_unnamed! { @scan $then $fuel $($rest)* }
    };
    ($then:tt $fuel:tt $($token:tt)*) => { $crate::__still_unnamed! { @scan $then $fuel $($token)* } };
}
