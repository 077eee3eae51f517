//! `@StandardException`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@StandardException`.
    __exception_options {
        visibility: vis,
    }
}

/// Takes `@StandardException`; says that it needs an allocator.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __exception {
    (@declare [$($attr:tt)*] [$vis:vis] [$of_type:tt $name:ident] [$($generic:tt)*] [$($where:tt)*]) => {
        $crate::__error! { [$of_type $name] [StandardException] " needs the feature `alloc` of `lombok-rt`" }
        $($attr)* $vis struct $name<$($generic)*> where $($where)*;
    };
    ($($reported:tt)*) => {};
}

/// Takes `@StandardException`; gives the constructors and the traits, or with `@declare` the struct.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __exception {
    (@declare [$($attr:tt)*] [$vis:vis] [$of_type:tt $name:ident] [$($generic:tt)*] [$($where:tt)*]) => {
        $($attr)* $vis struct $name<$($generic)*> where $($where)* {
            message: ::core::option::Option<$crate::__private::alloc::string::String>,
            source: ::core::option::Option<$crate::__private::exception::Source>,
        }
    };
    (on_type: [$options:tt], place: $place:tt, vis: $vis:tt, shape: unit, this: $this:tt) => {
        $crate::__exception_options! {
            then: [__exception @emit $place $vis $this], at: [$place [StandardException]], $options
        }
    };
    (on_type: $($absent_or_reported:tt)*) => {};
    (@emit [$of_type:tt $name:ident] $vis:tt $this:tt vis: [$($given:tt)?],) => {
        $crate::__impl! {
            $this {
                $crate::__methods! {
                    [$($given)? $vis]
                    [#[doc = " An error with a message."]] [] [
                        fn new(__message: impl ::core::convert::Into<$crate::__private::alloc::string::String>) -> Self
                        {
                            Self {
                                message: ::core::option::Option::Some(__message.into()),
                                source: ::core::option::Option::None
                            }
                        }
                    ]
                    [#[doc = " An error with a message, and the error that caused it."]] [] [
                        fn with_source(
                            __message: impl ::core::convert::Into<$crate::__private::alloc::string::String>,
                            __source: impl ::core::convert::Into<$crate::__private::exception::Source>,
                        ) -> Self {
                            Self {
                                message: ::core::option::Option::Some(__message.into()),
                                source: ::core::option::Option::Some(__source.into()),
                            }
                        }
                    ]
                    [#[doc = " An error with the message of the error that caused it."]] [] [
                        fn from_source(__source: impl ::core::convert::Into<$crate::__private::exception::Source>)
                        -> Self {
                            let __source = __source.into();
                            Self::with_source(
                                $crate::__private::alloc::string::ToString::to_string(&__source), __source
                            )
                        }
                    ]
                }
                $crate::__methods! {
                    [$vis] [#[doc = " The message, if there is one."]] [] [
                        fn message(&self) -> ::core::option::Option<&::core::primitive::str> { self.message.as_deref() }
                    ]
                }
            }
        }
        $crate::__derive! {
            $this ::core::default::Default, bound: [()], {
                fn default() -> Self {
                    Self { message: ::core::option::Option::None, source: ::core::option::Option::None }
                }
            }
        }
        $crate::__derive! {
            $this ::core::fmt::Display, bound: [()], {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __f.pad(self.message.as_deref().unwrap_or(::core::stringify!($name)))
                }
            }
        }
        $crate::__derive! {
            $this ::core::fmt::Debug, bound: [()], {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __f.debug_struct(::core::stringify!($name))
                        .field("message", &self.message)
                        .field("source", &self.source)
                        .finish()
                }
            }
        }
        $crate::__derive! {
            $this ::core::error::Error, bound: [()], {
                fn source(&self) -> ::core::option::Option<&(dyn ::core::error::Error + 'static)> {
                    ::core::option::Option::Some(self.source.as_deref()?)
                }
            }
        }
    };
}
