//! Reads the signature of a function.

use super::with_strides;

/// Takes the head of a function; gives
///
/// ```text
/// vis: [..], qualifiers: { const: [..], async: [..], safety: [..] }, name: f, generics: { .. },
/// receiver: [..], params: [..], returns: [..], where: [..], forward: [..], written: [..],
/// ```
///
/// `params` leaves out the receiver, for which see `__receiver`. `forward` is the function that
/// follows a final `=`, and `written` has the tokens from the parameters on.
/// A head that is no function's continues with `otherwise`.
#[doc(hidden)]
#[macro_export]
macro_rules! __signature {
    (
        then: [$($then:tt)*], otherwise: $otherwise:tt,
        $vis:vis $(const $($const:lifetime)?)? $(async $($async:lifetime)?)? $(unsafe $($safety:lifetime)?)?
        $(extern $($abi:literal)?)? fn $name:ident $($rest:tt)*
    ) => {
        $crate::__generics! {
            then: [
                __signature @params [
                    $($then)*
                    vis: [$vis],
                    qualifiers: {
                        const: [$(const $($const)?)?], async: [$(async $($async)?)?],
                        safety: [$(unsafe $($safety)?)? $(extern $($abi)?)?]
                    },
                    name: $name,
                ]
            ],
            $($rest)*
        }
    };
    (then: $then:tt, otherwise: { $($otherwise:tt)* }, $($head:tt)*) => { $($otherwise)* };

    (@params [$($then:tt)*] generics: $generics:tt, rest: $rest:tt,) => {
        $crate::__signature! { @result [$($then)* generics: $generics,] $rest $rest }
    };
    // `!` stays a token.
    (@result $then:tt $written:tt [$params:tt -> ! $(where $($where:tt)*)?]) => {
        $crate::__signature! { @where { $then $params $params } $written [!] [] $($($where)*)? }
    };
    (@result $then:tt $written:tt [$params:tt $(-> $returns:ty)? $(= $forward:expr)?]) => {
        $crate::__receiver! {
            $then $params $params { returns: [$($returns)?], where: [], forward: [$($forward)?], written: $written, }
        }
    };
    (@result $then:tt $written:tt [$params:tt $(-> $returns:ty)? where $($where:tt)*]) => {
        $crate::__signature! { @where { $then $params $params } $written [$($returns)?] [] $($where)* }
    };
    (@result $($malformed:tt)*) => {
        ::core::compile_error! { "expected `(parameters) -> Type` after the name of a function" }
    };
    (@where { $($job:tt)* } $written:tt $returns:tt $where:tt $(= $($forward:ident)::+)?) => {
        $crate::__receiver! {
            $($job)* { returns: $returns, where: $where, forward: [$($($forward)::+)?], written: $written, }
        }
    };
    (@where $job:tt $written:tt $returns:tt [$($where:tt)*] $($rest:tt)*) => {
        $crate::__find_equals! { [__signature @where $job $written $returns] [$($where)*] $($rest)* }
    };
}

/// Defines `__find_equals`, with an arm for each distance to the next `=`.
macro_rules! define_find_equals {
    ($d:tt strides: [$first:tt $([$($token:ident)*])*], longest: [$($skipped:ident)*]) => {
        /// Takes `[seen] tokens`; moves at least one token to `seen`, and stops before an `=`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __find_equals {
            $(
                ($then:tt [$d($seen:tt)*] $($d $token:tt)* = $d($rest:tt)*) => {
                    $crate::__then! { $then [$d($seen)* $($d $token)*] = $d($rest)* }
                };
            )*
            ($then:tt [$d($seen:tt)*] $($d $skipped:tt)* $d($rest:tt)*) => {
                $crate::__find_equals! { $then [$d($seen)* $($d $skipped)*] $d($rest)* }
            };
            ($then:tt [$d($seen:tt)*] $d($rest:tt)*) => { $crate::__then! { $then [$d($seen)* $d($rest)*] } };
        }
    };
}

with_strides! { define_find_equals! { $ } a b c e f g h i j k l m }

/// Takes a parameter list twice, once to see `self` and once to keep the user's own token, which
/// hygiene tells from ours. Gives `receiver` and `params`.
///
/// A receiver is `[]`, or `[self kind [as declared] [as defined]]`, where the kind is
/// `[& 'a]`, `[&mut 'a]` or `[]` for a value, however that is spelled, or else `[: Type]`. A simple
/// pointer to `Self` stays as tokens there.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver {
    (
        $then:tt (& $($a:lifetime)? mut self $(, $($r:tt)*)?)
        (& $($lifetime:lifetime)? mut $self:ident $(, $($rest:tt)*)?) { $($more:tt)* }
    ) => {
        $crate::__then! {
            $then receiver: [$self [&mut $($lifetime)?] [& $($lifetime)? mut $self] [& $($lifetime)? mut $self]],
            params: [$($($rest)*)?], $($more)*
        }
    };
    (
        $then:tt (& $($a:lifetime)? self $(, $($r:tt)*)?) (& $($lifetime:lifetime)? $self:ident $(, $($rest:tt)*)?)
        { $($more:tt)* }
    ) => {
        $crate::__then! {
            $then receiver: [$self [& $($lifetime)?] [& $($lifetime)? $self] [& $($lifetime)? $self]],
            params: [$($($rest)*)?], $($more)*
        }
    };
    ($then:tt ($(mut)? self: $($spelled:tt)*) ($($word:ident)+: $ty:ty $(, $($rest:tt)*)?) { $($more:tt)* }) => {
        $crate::__receiver! {
            @typed { $then [$($word)+] [$($word)+: $ty] { params: [$($($rest)*)?], $($more)* } } ($ty) $($spelled)*
        }
    };
    ($then:tt (mut self $($r:tt)*) (mut $self:ident $(, $($rest:tt)*)?) { $($more:tt)* }) => {
        $crate::__then! { $then receiver: [$self [] [$self] [mut $self]], params: [$($($rest)*)?], $($more)* }
    };
    ($then:tt (self $(, $($r:tt)*)?) ($self:ident $(, $($rest:tt)*)?) { $($more:tt)* }) => {
        $crate::__then! { $then receiver: [$self [] [$self] [$self]], params: [$($($rest)*)?], $($more)* }
    };
    ($then:tt $same:tt ($($param:tt)*) { $($more:tt)* }) => {
        $crate::__then! { $then receiver: [], params: [$($param)*], $($more)* }
    };

    (@typed $job:tt $ty:tt Self $(, $($rest:tt)*)?) => { $crate::__receiver! { @kind $job $ty [] } };
    (@typed $job:tt $ty:tt & $($lifetime:lifetime)? $(mut $($unique:literal)?)? Self $(, $($rest:tt)*)?) => {
        $crate::__receiver! { @kind $job $ty [& $(mut $($unique)?)? $($lifetime)?] }
    };
    (
        @typed $job:tt $ty:tt $(:: $($global:lifetime)?)? $($pointer:ident)::+
        <$(& $($lifetime:lifetime)? $(mut $($unique:literal)?)?)? Self> $(, $($rest:tt)*)?
    ) => {
        $crate::__receiver! {
            @kind $job $ty [: $(:: $($global)?)? $($pointer)::+ <$(& $($lifetime)? $(mut $($unique)?)?)? Self>]
        }
    };
    (@typed $job:tt $ty:tt Pin<$pointer:ident<Self>> $(, $($rest:tt)*)?) => {
        $crate::__receiver! { @kind $job $ty [: Pin<$pointer<Self>>] }
    };
    (@typed $job:tt $ty:tt & $pointer:ident<Self> $(, $($rest:tt)*)?) => {
        $crate::__receiver! { @kind $job $ty [: &$pointer<Self>] }
    };
    (@typed $job:tt ($ty:ty) $($spelled:tt)*) => { $crate::__receiver! { @kind $job ($ty) [: $ty] } };
    (@kind { $then:tt [$mutable:ident $self:ident] $($job:tt)* } $($found:tt)*) => {
        $crate::__receiver! { @kind { $then [$self] $($job)* } $($found)* }
    };
    (@kind { $then:tt [$self:ident] $defined:tt { $($more:tt)* } } ($ty:ty) $kind:tt) => {
        $crate::__then! { $then receiver: [$self $kind [$self: $ty] $defined], $($more)* }
    };
}

/// Takes parameters; gives `params: [[attributes] name type ..],`. A pattern is replaced by a name.
///
/// An annotation or a default is an error. Anything else that cannot be read continues with `otherwise`, or is an
/// error if that is not given.
#[doc(hidden)]
#[macro_export]
macro_rules! __named_params {
    (then: $then:tt, place: $place:tt, function: $function:ident, $(otherwise: $otherwise:tt,)? [$($param:tt)*]) => {
        $crate::__named_params! {
            @next { ($function $place) $then $($otherwise)? } [] [
                arg0 arg1 arg2 arg3 arg4 arg5 arg6 arg7 arg8 arg9 arg10 arg11 arg12 arg13 arg14 arg15
            ] $($param)*
        }
    };
    (
        @next { $place:tt [$next:ident $($state:tt)*] $($otherwise:tt)? } [$($done:tt)*] $spare:tt
        $($(# $attr:tt)* $name:ident : $ty:ty),* $(,)?
    ) => {
        $crate::$next! { $($state)* params: [$($done)* $([$(# $attr)*] $name ($ty))*], }
    };
    (@next $job:tt [$($done:tt)*] $spare:tt $(# $attr:tt)* mut $name:ident : $ty:ty $(, $($rest:tt)*)?) => {
        $crate::__named_params! { @next $job [$($done)* [$(# $attr)*] $name ($ty)] $spare $($($rest)*)? }
    };
    (@next $job:tt [$($done:tt)*] $spare:tt $(# $attr:tt)* $name:ident : $ty:ty $(, $($rest:tt)*)?) => {
        $crate::__named_params! { @next $job [$($done)* [$(# $attr)*] $name ($ty)] $spare $($($rest)*)? }
    };

    (@next $job:tt $done:tt $spare:tt $(# $attr:tt)* @ $name:tt . $sub:tt $($rest:tt)*) => {
        $crate::__named_params! { @needs_builder $job $name [$name $sub] " on a parameter" }
    };
    (@next $job:tt $done:tt $spare:tt $(# $attr:tt)* @ $name:tt $($rest:tt)*) => {
        $crate::__named_params! { @needs_builder $job $name [$name] " on a parameter" }
    };
    (@next $job:tt $done:tt $spare:tt $(# $attr:tt)* mut $name:tt : $ty:ty = $($rest:tt)*) => {
        $crate::__named_params! { @needs_builder $job $name "the default of " (mut $name) }
    };
    (@next $job:tt $done:tt $spare:tt $(# $attr:tt)+ $name:ident : $ty:ty = $value:tt $($rest:tt)*) => {
        $crate::__named_params! { @needs_builder $job $value "the default of " ($name) }
    };
    (@next $job:tt $done:tt $spare:tt $name:tt : $ty:ty = $($rest:tt)*) => {
        $crate::__named_params! { @needs_builder $job $name "the default of " ($name) }
    };
    (@needs_builder { ($function:ident $place:tt) $($job:tt)* } $token:tt $($what:tt)*) => {
        $crate::__error! {
            in fn $function, at $token, $place $($what)*
            " is for a function that has `@Builder`; add that, or remove it"
        }
    };

    (@next $job:tt $done:tt $spare:tt $($rest:tt)*) => {
        $crate::__named_params! { @pattern $job $done $spare [] $($rest)* }
    };
    (@pattern $job:tt $done:tt [$name:ident $($spare:ident)*] [$($attr:tt)*] : $($rest:tt)+) => {
        $crate::__named_params! { @next $job $done [$($spare)*] $($attr)* $name : $($rest)+ }
    };
    (@pattern $job:tt $done:tt $spare:tt [$($attr:tt)*] # $more:tt $($rest:tt)*) => {
        $crate::__named_params! { @pattern $job $done $spare [$($attr)* # $more] $($rest)* }
    };
    (@pattern $job:tt $done:tt $spare:tt $attrs:tt $skipped:tt $($rest:tt)*) => {
        $crate::__named_params! { @pattern $job $done $spare $attrs $($rest)* }
    };
    (@pattern { $place:tt $then:tt { $($otherwise:tt)* } } $($malformed:tt)*) => { $($otherwise)* };
    (@pattern { ($function:ident $place:tt) $then:tt } $($malformed:tt)*) => {
        $crate::__error! {
            in fn $function, $place "expected parameters of the form `name: Type`, of which at most 16 may be patterns"
        }
    };
}
