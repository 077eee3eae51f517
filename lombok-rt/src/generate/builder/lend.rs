//! The references in the signature of a function that has a builder.
//!
//! The builder holds its arguments, so it has one more lifetime, `'__arg`, for those that are borrowed with none.
//! The body keeps the signature as it was written.

/// Takes a function's head, its result, the tokens of that, and what `__borrowed_params` gives. Gives the `head` with
/// that lifetime, the parameters' `types` and `spelling`, `mentions`, and the parts of what `call` `returns`.
/// As in any signature, the result
/// borrows from the receiver, else from the arguments.
#[doc(hidden)]
#[macro_export]
macro_rules! __lend {
    (
        @name [$next:ident $($state:tt)*] [$($lent:tt $($lends:lifetime)? $(($($more:tt)*))*)?]
        {
            $owner:tt $vis:tt $name:ident
            {
                lifetimes: [$($lifetime:tt)*], params: $params:tt, args: [[$($borrow:lifetime,)*] $args:tt],
                types: $generic:tt, declared: $declared:tt
            }
            $where:tt $receiver:tt
        }
        [$($own:tt)*] $returns:tt $written:tt $([$ty:tt $($a:tt)*] [$spelling:tt $($b:tt)*])*
    ) => {
        $crate::$next! {
            $($state)*
            head: {
                $owner $vis $name
                {
                    lifetimes: [$($lifetime)* $('__arg, $($lends)?)?], params: $params,
                    args: [[$($borrow,)* $('__arg, $($lends)?)?] $args], types: $generic, declared: $declared
                }
                $where $receiver
            },
            types: [$($ty)*], spelling: [$($spelling)*], mentions: [$(respelled $($lends)?)?],
            returns: { $returns [$($own)* $('__arg $($lends)?)? $($borrow)*] $written },
        }
    };
    (
        $then:tt $head:tt
        [$($self:ident [$(& $(mut)? $($named:lifetime)? $(; $borrows:lifetime)?)? $(: $($typed:tt)*)?] $($forms:tt)*)?]
        $returns:tt $written:tt [$($ty:tt)*]
        params: [$([$($lent:tt)?] [$([option $held:tt])? $([plain $plain:tt])? $([? $unseen:tt])?])*],
    ) => {
        $crate::__lend! {
            @name $then [$($($lent)?)*] $head [$($($($named)? '__self $($borrows)?)?)?] $returns $written
            $([$($lent)? $ty] [$([option $held])? $([plain $lent])? $([plain $plain])? $([? $unseen])?])*
        }
    };
}

/// Takes a function's place, its parameters with their places and initialisers, and the tokens from the parameters on;
/// reports each type that a builder cannot hold or return.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_signature {
    (rows: [$($place:tt)*], spelled: [$(($($token:tt)*))*],) => {
        $($crate::__still_unnamed! { [__check_signature @param $place] [. . . . . . . . . . . . . . . .] $($token)* })*
    };
    (@param $place:tt found: elided,) => {
        $crate::__error! {
            at [Builder], $place "a builder needs a name for the lifetime inside this type; declare one, as in "
            "`fn f<'a>(pair: (&'a str, u8))`"
        }
    };
    (@param $place:tt found: anonymous,) => {
        $crate::__error! {
            at [Builder], $place "a builder cannot hold an `impl Trait`; write a type parameter, as in "
            "`fn f<T: Trait>(x: T)`, or for `impl Into<T>` write `@Into x: T`"
        }
    };
    (@result $place:tt found: elided,) => {
        $crate::__error! {
            at [Builder], $place "a builder needs a name for the lifetime inside the result; declare one, as in "
            "`fn f<'a>(&'a self) -> (&'a str, u8)`"
        }
    };
    (@result $place:tt found: anonymous,) => {};

    ($place:tt $places:tt $inits:tt $params:tt [$written:tt $(-> $($result:tt)*)?]) => {
        $crate::__spelled_runs! { then: [__check_signature], rows: $places, inits: $inits, $params $params }
        $($crate::__still_unnamed! {
            [__check_signature @result $place] [. . . . . . . . . . . . . . . .] $($result)*
        })?
    };
    ($place:tt $places:tt $inits:tt $params:tt [$written:tt $($bounds:tt)*]) => {
        $crate::__check_signature! { $place $places $inits $params [$written] }
    };
}
