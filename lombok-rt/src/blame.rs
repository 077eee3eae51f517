//! Makes an error underline one of the user's tokens, and not the whole call.
//!
//! `compile_error!` underlines its own call, from its first token on. So it is imported under the name of the token at
//! fault, and called by that token. Three things are needed for that:
//!
//! - The token has travelled as a `tt`. Once matched as an `ident`, it stands where the pattern does.
//! - The call is in a macro that is defined on the spot. Else the compiler takes it for ours, and shows `lombok!`.
//! - There is a block to keep the import in, which an `impl` has no room for.

/// Takes a token, the annotations of a place, and a message with its pieces; gives the error at that token, else at
/// the first annotation that the message names, else at the first that the place has.
#[doc(hidden)]
#[macro_export]
macro_rules! __blame {
    (
        ($d:tt) token: $token:tt, annotations: [$([$name:tt $($sub:tt)?])*], pieces: [$($piece:tt)*],
        message: $message:tt
    ) => {
        const _: () = {
            macro_rules! __first_named {
                $(([$name $($sub)?] $d($d later:tt)*) => { $crate::__blame! { @choose $token [$name] $message } };)*
                ($d other:tt $d($d later:tt)*) => { __first_named! { $d($d later)* } };
                () => { $crate::__blame! { @choose $token [$($name)*] $message } };
            }
            $crate::__blame! { @search __first_named $token $($piece)* }
        };
    };
    (@search $first_named:ident [$($token:tt)?] $($piece:tt)*) => { $first_named! { $($token)? $($piece)* } };

    // Each candidate comes twice, to be looked at and to be kept. Only a name can be imported.
    (@choose [$($token:tt)?] [$($name:tt)*] $message:tt) => {
        $crate::__blame! { @try $message $([$token] $token)? $([$name] $name)* }
    };
    (
        @try $message:tt
        [
            $(as)? $(async)? $(await)? $(box)? $(break)? $(const)? $(continue)? $(crate)? $(do)? $(dyn)? $(else)?
            $(enum)? $(extern)? $(false)? $(final)? $(fn)? $(for)? $(gen)? $(if)? $(impl)? $(in)? $(let)? $(loop)?
            $(macro)? $(match)? $(mod)? $(move)? $(mut)? $(override)? $(priv)? $(pub)? $(ref)? $(return)? $(self)?
            $(Self)? $(static)? $(struct)? $(super)? $(trait)? $(true)? $(try)? $(type)? $(typeof)? $(unsafe)?
            $(unsized)? $(use)? $(virtual)? $(where)? $(while)? $(yield)? $(abstract)? $(become)? $(cfg)? $(cfg_attr)?
        ]
        $reserved:tt $($later:tt)*
    ) => {
        $crate::__blame! { @try $message $($later)* }
    };
    // `cargo lombok` knows these errors by the name of this macro.
    (@try $message:tt [$word:ident] $token:tt $($later:tt)*) => {
        macro_rules! __point {
            () => { $token! $message };
        }
        use ::core::compile_error as $token;
        __point! {}
    };
    (@try $message:tt $other:tt $token:tt $($later:tt)*) => { $crate::__blame! { @try $message $($later)* } };
    (@try $message:tt) => { ::core::compile_error! $message };
}

/// Takes a field's name, the body that declares it, and `[macro state..]`; calls that with the user's own token for
/// the name, which is the last that a colon follows. A macro finds the first match, so the body is reversed.
/// With no body it gives a `;`, which nothing can point at.
#[doc(hidden)]
#[macro_export]
macro_rules! __name_as_written {
    ($name:tt {} $then:tt) => { const _: () = { $crate::__then! { $then ; } }; };
    ($name:tt { $($token:tt)* } $then:tt) => { $crate::__name_as_written! { @reverse ($name $then) [] $($token)* } };
    (
        @reverse $job:tt [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt $p:tt
        $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)*
    ) => {
        $crate::__name_as_written! {
            @reverse $job [$z $y $x $w $v $u $t $s $r $q $p $o $n $m $l $k $j $i $h $g $f $e $d $c $b $a $($done)*]
            $($rest)*
        }
    };
    (@reverse $job:tt [$($done:tt)*] $a:tt $($b:tt $($c:tt $($d:tt $($rest:tt)*)?)?)?) => {
        $crate::__name_as_written! { @reverse $job [$($($($d)? $c)? $b)? $a $($done)*] $($($($($rest)*)?)?)? }
    };
    (@reverse $job:tt [$last:tt $($token:tt)*]) => {
        $crate::__name_as_written! { @pairs $job [$($token)* ;] [$last $($token)*] }
    };
    (@pairs ($name:tt $then:tt) [$($token:tt)*] [$($next:tt)*]) => {
        const _: () = {
            macro_rules! __find {
                $(($token $next) => { $crate::__then! { $then $token } };)*
            }
            __find! { $name : }
        };
    };
}
