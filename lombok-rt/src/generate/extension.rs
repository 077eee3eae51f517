//! `@ExtensionMethod`.

use crate::parse::{options, with_strides};

options! {
    $
    /// Reads the options of `@ExtensionMethod`.
    __extension_options {
        visibility: vis,
        words: { fallback: fallback },
        values: { name: ident },
    }
}

/// Takes `@ExtensionMethod` and its `impl`; gives a trait, with the `impl`'s generics, and its `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __extension {
    ($options:tt attrs: $attrs:tt, place: $place:tt, $($rest:tt)*) => {
        $crate::__extension_options! {
            then: [__extension @read $attrs $place { $($rest)* }], at: [$place [ExtensionMethod]], $options
        }
    };
    (@read $attrs:tt $place:tt $rest:tt vis: $vis:tt, fallback: $fallback:tt, name: [],) => {
        $crate::__error! {
            $place [ExtensionMethod] " needs a name for its trait, as in `@ExtensionMethod(name = StrExt)`"
        }
    };
    (
        @read $attrs:tt [$annotations:tt $ty:tt] { generics: $generics:tt, where: $where:tt, body: { $($item:tt)* } }
        vis: [$($vis:tt)?], fallback: $fallback:tt, name: [$name:ident],
    ) => {
        $crate::__cut_items! {
            then: [__extension @cut $annotations $attrs { $fallback [$($vis)? [pub]] $name $ty $generics $where }],
            $($item)*
        }
    };
    (@cut $annotations:tt $attrs:tt $job:tt $($members:tt)*) => {
        $crate::__leading_words! { [__extension @words ($) $annotations $attrs $job { $($members)* }] [] $($members)* }
    };
    (@words ($d:tt) $annotations:tt [$($attr:tt)*] { $($job:tt)* } $members:tt words: [$($word:tt)*],) => {
        // Takes the names of a place, and a message; gives the error, at the annotation.
        macro_rules! __refuse_item {
            ([$d($d name:tt)*] $d message:tt) => { $crate::__error! { [$annotations $d($d name)*] $d message } };
        }
        macro_rules! __is_own {
            $(($word { $d($d chosen:tt)* } $d other:tt) => { $d($d chosen)* };)*
            ($d name:tt $d other:tt { $d($d chosen:tt)* }) => { $d($d chosen)* };
        }
        $crate::__trait_item_attributes! { then: [__extension @emit __is_own $($job)* $members], $($attr)* }
    };
    (
        @emit $is_own:ident $fallback:tt [[$vis:vis] $($else:tt)*] $name:ident $ty:tt
        {
            lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: [[$($borrow:tt)*] [$($arg:tt)*]],
            $($more:tt)*
        }
        [$($where:tt)*] { $($item:tt)* }
        declared: [$($declared:tt)*], defined: $defined:tt,
    ) => {
        $($declared)*
        $vis trait $name<$($lifetime)* $($param)*> where $($where)* {
            $crate::__split! { each: [__extension_item $is_own declare $ty], $($item)* }
        }
        $crate::__extension! {
            @impl $fallback $is_own $defined [$($lifetime)* $($param)*] $name [$($borrow)* $($arg)*] $ty [$($where)*]
            $($item)*
        }
    };

    (
        @impl [] $is_own:ident [$($attr:tt)*] [$($generic:tt)*] $name:ident [$($arg:tt)*] $ty:tt [$($where:tt)*]
        $($item:tt)*
    ) => {
        $($attr)* impl<$($generic)*> $name<$($arg)*> for $ty where $($where)* {
            $crate::__split! { each: [__extension_item $is_own define $ty], $($item)* }
        }
    };
    // Method lookup tries `&T` before `&&T`, so an `impl` for the reference loses to any other.
    // The bodies stay in an `impl` for the type itself, where `self` and `Self` are as written.
    (
        @impl [fallback] $is_own:ident [$($attr:tt)*] [$($generic:tt)*] $name:ident [$($arg:tt)*] $ty:tt
        [$($where:tt)*] $($item:tt)*
    ) => {
        $($attr)*
        const _: () = {
            trait __General<$($generic)*> where $($where)* {
                $crate::__split! { each: [__extension_item $is_own declare $ty], $($item)* }
            }
            $crate::__extension! {
                @impl [] $is_own [] [$($generic)*] __General [$($arg)*] $ty [$($where)*] $($item)*
            }
            impl<$($generic)*> $name<$($arg)*> for &$ty where $($where)* {
                $crate::__split! { each: [__extension_item $is_own [<$ty as __General<$($arg)*>>] $ty], $($item)* }
            }
        };
    };
}

/// Takes a macro that knows the extension's own names, what to do, and one item of an extension; gives it for
/// the trait (`declare`), for the `impl` (`define`), or as a call to the same method of `[path]`.
///
/// `Self` is replaced in signatures: in the trait it could be any type, with none of this one's bounds.
#[doc(hidden)]
#[macro_export]
macro_rules! __extension_item {
    (
        $is_own:ident $task:tt $ty:tt attrs: $attrs:tt, annotations: $annotations:tt, head: [$($head:tt)*],
        body: $body:tt,
    ) => {
        $is_own! {
            type
            {
                $crate::__keep_own_types! {
                    [__extension_item @attrs $task $ty $attrs $annotations $body] $is_own [] [] $($head)*
                }
            }
            { $crate::__extension_item! { @attrs $task $ty $attrs $annotations $body $($head)* } }
        }
    };
    (@attrs $task:tt $ty:tt [$($attr:tt)*] $annotations:tt $body:tt $($head:tt)*) => {
        $crate::__trait_item_attributes! {
            then: [__extension_item @kind $task $ty { annotations: $annotations, head: [$($head)*], body: $body, }],
            $($attr)*
        }
    };

    // A type's bounds are for the trait, and its value for the `impl`.
    (
        @kind $task:tt $ty:tt { annotations: [], head: [$vis:vis type $name:ident $($rest:tt)*], body: ;, }
        $($attrs:tt)*
    ) => {
        $crate::__replace_self! {
            [__generics then: [__extension_item @type { $task $ty $name $($attrs)* } []],] $ty [] [] $($rest)*
        }
    };
    (
        @type { declare $ty:tt $name:ident declared: [$($attr:tt)*], defined: $defined:tt, } [$($bound:tt)*]
        generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
        rest: [= $value:ty $(where $($where:tt)*)?],
    ) => {
        $($attr)* type $name<$($lifetime)* $($param)*> $($bound)* $(where $($where)*)?;
    };
    (
        @type { $task:tt $ty:tt $name:ident declared: $declared:tt, defined: [$($attr:tt)*], } $bounds:tt
        generics: { lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], $($more:tt)* },
        rest: [= $value:ty $(where $($where:tt)*)?],
    ) => {
        $($attr)* type $name<$($lifetime)* $($param)*> = $value $(where $($where)*)?;
    };
    (@type $job:tt [$($bound:tt)*] generics: $generics:tt, rest: [$next:tt $($rest:tt)*],) => {
        $crate::__extension_item! { @type $job [$($bound)* $next] generics: $generics, rest: [$($rest)*], }
    };
    (@type { declare $ty:tt $name:ident $($attrs:tt)* } $($malformed:tt)*) => { type $name; };
    // The length of an array has room for the error.
    (@type { define $ty:tt $name:ident $($attrs:tt)* } $($malformed:tt)*) => {
        type $name = [(); {
            __refuse_item! { [$ty $name] "an extension's type needs a value, as in `type Name = u8;`" }
            0
        }];
    };
    (@type $($reported:tt)*) => {};

    (
        @kind $task:tt $ty:tt {
            annotations: [], head: [$vis:vis const $name:ident : $constant:ty = $value:expr], body: ;,
        }
        $($attrs:tt)*
    ) => {
        $crate::__extension_item! { @constant $task $name [$constant] [$value] $($attrs)* }
    };
    (
        @constant declare $name:ident [$ty:ty] $value:tt declared: [$($attr:tt)*],
        defined: $defined:tt,
    ) => {
        $($attr)* const $name: $ty;
    };
    (
        @constant $task:tt $name:ident [$ty:ty] [$value:expr] declared: $declared:tt,
        defined: [$($attr:tt)*],
    ) => {
        $($attr)* const $name: $ty = $value;
    };

    (
        @kind define $ty:tt {
            annotations: $annotations:tt, head: [$vis:vis $word:ident $($head:tt)*], body: { $($body:tt)* },
        }
        declared: $declared:tt, defined: $defined:tt,
    ) => {
        $crate::__replace_self! {
            [__extension_item @define $ty $defined $annotations { $($body)* }] $ty [] [] $word $($head)*
        }
    };
    (@define $ty:tt $attrs:tt $annotations:tt $body:tt $($head:tt)*) => {
        $crate::__function! {
            owner: [$ty trait], attrs: $attrs, annotations: $annotations, head: [$($head)*], body: $body,
        }
    };
    (@kind $task:tt $ty:tt { annotations: $annotations:tt, head: [$($head:tt)*], body: $body:tt, } $($attrs:tt)*) => {
        $crate::__replace_self! {
            [
                __signature then: [__extension_item @params $task $task $ty $annotations { $($attrs)* }],
                otherwise: { $crate::__extension_item! { @other $task $ty } },
            ]
            $ty [] [] $($head)*
        }
    };
    (@other declare $ty:tt) => {
        $crate::__error! {
            [$ty] "an extension can hold only functions, and constants and types that have no annotation"
        }
    };
    (@other $($reported:tt)*) => {};
    (
        @params $task:tt $(define $($reports:lifetime)?)? $(declare)? $([$($general:tt)*])? ($ty:ty)
        $annotations:tt $attrs:tt
        vis: $vis:tt, qualifiers: { const: $const:tt, async: $async:tt, safety: [$($safety:tt)*] }, name: $name:ident,
        generics: {
            lifetimes: [$($lifetime:tt)*], params: [$($generic:tt)*], args: [$borrows:tt $args:tt], $($more:tt)*
        },
        receiver: $receiver:tt, params: [$($param:tt)*], returns: [$($returns:ty)?], where: [$($where:tt)*],
        forward: $forward:tt, written: $written:tt,
    ) => {
        $crate::__named_params! {
            then: [
                __extension_item @method $task { ($ty) $name $annotations $attrs $args $forward } $async $receiver
                [$($safety)* fn $name<$($lifetime)* $($generic)*>] [$(-> $returns)? where $($where)*]
            ],
            place: [$({} ($ty) $name $($reports)?)?], function: $name, [$($param)*]
        }
    };
    (
        @method $task:tt $job:tt [$($async:tt)?] [$($self:ident $kind:tt [$($receiver:tt)*] $defined:tt)?]
        [$($head:tt)*] [$($tail:tt)*]
        params: [$([$($attr:tt)*] $name:tt $ty:tt)*],
    ) => {
        $crate::__extension_item! {
            @emit $task $job [$($async)?] [$($self $kind)?] [$($($attr)* $name,)*]
            [$($async)? $($head)* ($($($receiver)*,)? $($($attr)* $name: $ty),*) $($tail)*]
        }
    };

    (
        @emit declare {
            $ty:tt $name:ident $annotations:tt { declared: [$($attr:tt)*], defined: $defined:tt, }
            $($job:tt)*
        }
        $async:tt $receiver:tt $args:tt [$($signature:tt)*]
    ) => {
        $($attr)* $($signature)*;
    };
    (
        @emit define {
            $ty:tt $name:ident $annotations:tt { declared: $declared:tt, defined: $defined:tt, }
            $generics:tt [$($function:tt)+]
        }
        [$(async $($async:lifetime)?)?] [$($self:ident $kind:tt)?] [$($arg:tt)*] $signature:tt
    ) => {
        $crate::__function! {
            owner: [$ty trait], attrs: $defined, annotations: $annotations, head: $signature,
            body: { $($function)+($($self,)? $($arg)*) $(.await $($async)?)? },
        }
    };
    (@emit define { $ty:tt $name:ident $($job:tt)* } $async:tt $receiver:tt $args:tt [$($signature:tt)*]) => {
        $($signature)* {
            __refuse_item! { [$ty $name] "an extension method needs a body, or `= path::to::function;`" }
            ::core::unreachable!()
        }
    };
    (
        @emit [$($general:tt)*]
        {
            $ty:tt $name:ident $annotations:tt { declared: $declared:tt, defined: [$($attr:tt)*], }
            [$($($generic:tt)+)?] $forward:tt
        }
        [$(async $($async:lifetime)?)?] [$self:ident [& $($lifetime:lifetime)?]] [$($arg:tt)*] [$($signature:tt)*]
    ) => {
        $($attr)* $($signature)* {
            $($general)*::$name $(::<$($generic)+>)? (*$self, $($arg)*) $(.await $($async)?)?
        }
    };
    (@emit $general:tt { $ty:tt $name:ident $($job:tt)* } $async:tt $receiver:tt $args:tt [$($signature:tt)*]) => {
        $($signature)* {
            __refuse_item! {
                [$ty $name] "a `fallback` extension is called on a reference, so its methods must take `&self`"
            }
            ::core::unreachable!()
        }
    };
}

/// Defines `__keep_own_types`, with a set of arms for each distance to the next token of interest.
macro_rules! define_keep_own_types {
    ($d:tt strides: [$([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes `[then] is_own [] [] tokens`; continues with the tokens, in which a `Self` that must stay is a
        /// fragment, and so is not replaced: that before one of the extension's own names, and in `Self: 'a`.
        /// The first list is a stack of the groups entered.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __keep_own_types {
            (@keep { $d($state:tt)* } [$d($done:tt)*] ($self:ty) $d($rest:tt)*) => {
                $crate::__keep_own_types! { $d($state)* [$d($done)* $self] $d($rest)* }
            };
            $(
                (
                    $then:tt $is_own:ident $stack:tt [$d($done:tt)*] $($d $token:tt)* Self :: $name:tt $d($rest:tt)*
                ) => {
                    $is_own! {
                        $name
                        {
                            $crate::__keep_own_types! {
                                @keep { $then $is_own $stack } [$d($done)* $($d $token)* <] (Self) >::$name
                                $d($rest)*
                            }
                        }
                        {
                            $crate::__keep_own_types! {
                                $then $is_own $stack [$d($done)* $($d $token)* Self::$name] $d($rest)*
                            }
                        }
                    }
                };
                (
                    $then:tt $is_own:ident $stack:tt [$d($done:tt)*] $($d $token:tt)* Self: $outlived:lifetime
                    $d($rest:tt)*
                ) => {
                    $crate::__keep_own_types! {
                        @keep { $then $is_own $stack } [$d($done)* $($d $token)*] (Self): $outlived $d($rest)*
                    }
                };
                ($then:tt $is_own:ident $stack:tt $done:tt $($d $token:tt)* ($d($inner:tt)+) $d($rest:tt)*) => {
                    $crate::__keep_own_types! {
                        $then $is_own [() $done [$($d $token)*] [$d($rest)*] $stack] [] $d($inner)+
                    }
                };
                ($then:tt $is_own:ident $stack:tt $done:tt $($d $token:tt)* [$d($inner:tt)+] $d($rest:tt)*) => {
                    $crate::__keep_own_types! {
                        $then $is_own [[] $done [$($d $token)*] [$d($rest)*] $stack] [] $d($inner)+
                    }
                };
            )*
            ($then:tt $is_own:ident $stack:tt [$d($done:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__keep_own_types! { $then $is_own $stack [$d($done)* $($d $skipped)*] $d($rest)* }
            };
            (
                $then:tt $is_own:ident [() [$d($done:tt)*] [$d($before:tt)*] [$d($after:tt)*] $stack:tt]
                [$d($inner:tt)*] $d($rest:tt)*
            ) => {
                $crate::__keep_own_types! {
                    $then $is_own $stack [$d($done)* $d($before)* ($d($inner)* $d($rest)*)] $d($after)*
                }
            };
            (
                $then:tt $is_own:ident [[] [$d($done:tt)*] [$d($before:tt)*] [$d($after:tt)*] $stack:tt]
                [$d($inner:tt)*] $d($rest:tt)*
            ) => {
                $crate::__keep_own_types! {
                    $then $is_own $stack [$d($done)* $d($before)* [$d($inner)* $d($rest)*]] $d($after)*
                }
            };
            ($then:tt $is_own:ident [] [$d($done:tt)*] $d($rest:tt)*) => {
                $crate::__then! { $then $d($done)* $d($rest)* }
            };
        }
    };
}

with_strides! { define_keep_own_types! { $ } a b c e f g h i j k l m }
