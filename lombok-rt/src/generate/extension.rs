//! `@ExtensionMethod`.

use crate::parse::options;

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
    ($options:tt attrs: $attrs:tt, ty: $ty:tt, $($rest:tt)*) => {
        $crate::__extension_options! {
            then: [__extension @read $attrs $ty { $($rest)* }], at: [[$ty] [ExtensionMethod]], $options
        }
    };
    (@read $attrs:tt $ty:tt $rest:tt vis: $vis:tt, fallback: $fallback:tt, name: [],) => {
        $crate::__error! {
            [$ty] "`@ExtensionMethod` needs a name for its trait, as in `@ExtensionMethod(name = StrExt)`"
        }
    };
    (@read [$($attr:tt)*] $ty:tt $rest:tt vis: [$($vis:tt)?], fallback: $fallback:tt, name: [$name:ident],) => {
        $crate::__trait_item_attributes! {
            then: [__extension @emit $fallback [$($vis)? [pub]] $name $ty $rest], $($attr)*
        }
    };
    (
        @emit $fallback:tt [[$vis:vis] $($else:tt)*] $name:ident $ty:tt
        {
            generics: {
                lifetimes: [$($lifetime:tt)*], params: [$($param:tt)*], args: [[$($borrow:tt)*] [$($arg:tt)*]],
                $($more:tt)*
            },
            where: [$($where:tt)*], body: { $($item:tt)* }
        }
        declared: [$($declared:tt)*], defined: $defined:tt,
    ) => {
        $($declared)*
        $vis trait $name<$($lifetime)* $($param)*> where $($where)* {
            $crate::__split! { each: [__extension_item declare $ty], $($item)* }
        }
        $crate::__extension! {
            @impl $fallback $defined [$($lifetime)* $($param)*] $name [$($borrow)* $($arg)*] $ty [$($where)*] $($item)*
        }
    };

    (@impl [] [$($attr:tt)*] [$($generic:tt)*] $name:ident [$($arg:tt)*] $ty:tt [$($where:tt)*] $($item:tt)*) => {
        $($attr)* impl<$($generic)*> $name<$($arg)*> for $ty where $($where)* {
            $crate::__split! { each: [__extension_item define $ty], $($item)* }
        }
    };
    // Method lookup tries `&T` before `&&T`, so an `impl` for the reference loses to any other.
    // The bodies stay in an `impl` for the type itself, where `self` and `Self` are as written.
    (
        @impl [fallback] [$($attr:tt)*] [$($generic:tt)*] $name:ident [$($arg:tt)*] $ty:tt [$($where:tt)*] $($item:tt)*
    ) => {
        $($attr)*
        const _: () = {
            trait __General<$($generic)*> where $($where)* {
                $crate::__split! { each: [__extension_item declare $ty], $($item)* }
            }
            $crate::__extension! { @impl [] [] [$($generic)*] __General [$($arg)*] $ty [$($where)*] $($item)* }
            impl<$($generic)*> $name<$($arg)*> for &$ty where $($where)* {
                $crate::__split! { each: [__extension_item [<$ty as __General<$($arg)*>>] $ty], $($item)* }
            }
        };
    };
}

/// Takes what to do and one item of an extension; gives it for the trait (`declare`), for the
/// `impl` (`define`), or as a call to the same method of `[path]`.
///
/// `Self` is replaced in signatures: in the trait it could be any type, with none of this one's bounds.
#[doc(hidden)]
#[macro_export]
macro_rules! __extension_item {
    ($task:tt $ty:tt attrs: [$($attr:tt)*], $($item:tt)*) => {
        $crate::__trait_item_attributes! { then: [__extension_item @kind $task $ty { $($item)* }], $($attr)* }
    };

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
                __signature then: [__extension_item @params $task $ty $annotations { $($attrs)* }],
                otherwise: { $crate::__extension_item! { @other $task $ty } },
            ]
            $ty [] [] $($head)*
        }
    };
    (@other declare $ty:tt) => { $crate::__error! { [$ty] "an extension can hold only functions and constants" } };
    (@other $($reported:tt)*) => {};
    (
        @params $task:tt $ty:tt $annotations:tt $attrs:tt
        vis: $vis:tt, qualifiers: { const: $const:tt, async: $async:tt, safety: [$($safety:tt)*] }, name: $name:ident,
        generics: {
            lifetimes: [$($lifetime:tt)*], params: [$($generic:tt)*], args: [$borrows:tt $args:tt], $($more:tt)*
        },
        receiver: $receiver:tt, params: [$($param:tt)*], returns: [$($returns:ty)?], where: [$($where:tt)*],
        forward: $forward:tt,
    ) => {
        $crate::__named_params! {
            then: [
                __extension_item @method $task { $ty $name $annotations $attrs $args $forward } $async $receiver
                [$($safety)* fn $name<$($lifetime)* $($generic)*>] [$(-> $returns)? where $($where)*]
            ],
            place: [$ty $name], [$($param)*]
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
    (@emit define { $ty:tt $name:ident $($job:tt)* } $($rest:tt)*) => {
        $crate::__error! { [$ty $name] "an extension method needs a body, or `= path::to::function;`" }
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
            $crate::__error! {
                [$ty $name] "a `fallback` extension is called on a reference, so its methods must take `&self`"
            }
        }
    };
}
