//! Names for the parts of a field's type, which a macro cannot look into.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};
#[cfg(feature = "std")]
use std::{
    ffi::{OsStr, OsString},
    path::{Path, PathBuf},
    sync::Arc,
};

/// The type of field `N`, for use where `Self` is not the struct.
pub trait Field<const N: usize> {
    type Type: ?Sized;
}

#[diagnostic::on_unimplemented(
    message = "`@NonNull` needs an `Option` here, not `{Self}`; remove it"
)]
pub trait Optional {
    type Value;
}

impl<T> Optional for Option<T> {
    type Value = T;
}

#[diagnostic::on_unimplemented(
    message = "a lazy getter needs a field of type `OnceLock<T>` or `OnceCell<T>`, not `{Self}`"
)]
pub trait Once {
    type Value;
}

impl<T> Once for core::cell::OnceCell<T> {
    type Value = T;
}

#[cfg(feature = "std")]
impl<T> Once for std::sync::OnceLock<T> {
    type Value = T;
}

#[diagnostic::on_unimplemented(
    message = "`@Singular(.., map)` needs a collection of pairs, not of `{Self}`"
)]
pub trait Pair {
    type Key;
    type Value;
}

impl<K, V> Pair for (K, V) {
    type Key = K;
    type Value = V;
}

/// The key of a map.
pub type Key<M> = <<M as IntoIterator>::Item as Pair>::Key;
/// The value of a map.
pub type Value<M> = <<M as IntoIterator>::Item as Pair>::Value;

/// What `@Into` accepts for an `Option`. A blanket `impl` over `Into` would overlap with the one
/// for the `Option` itself, so the conversions are listed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be converted into `{Target}`",
    note = "pass the `Option`, the value, or `Some(value.into())`"
)]
pub trait IntoOption<Target> {
    fn into_option(self) -> Target;
}

impl<T> IntoOption<Option<T>> for Option<T> {
    #[inline]
    fn into_option(self) -> Self {
        self
    }
}

impl<T> IntoOption<Option<T>> for T {
    #[inline]
    fn into_option(self) -> Option<T> {
        Some(self)
    }
}

#[cfg(feature = "alloc")]
macro_rules! conversions {
    ($([$($generics:tt)*] $from:ty => $into:ty;)*) => {$(
        impl<$($generics)*> IntoOption<Option<$into>> for $from {
            #[inline]
            fn into_option(self) -> Option<$into> {
                Some(self.into())
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
conversions! {
    [] &str => String;
    [] &String => String;
    [] &str => Box<str>;
    [] String => Box<str>;
    [] &str => Rc<str>;
    ['a] &'a str => Cow<'a, str>;
    ['a] String => Cow<'a, str>;
    [T: Clone] &[T] => Vec<T>;
    [T, const N: usize] [T; N] => Vec<T>;
}

#[cfg(feature = "std")]
conversions! {
    [] &str => Arc<str>;
    [] &str => PathBuf;
    [] String => PathBuf;
    [] &Path => PathBuf;
    [] &str => OsString;
    [] &OsStr => OsString;
}

#[diagnostic::on_unimplemented(
    message = "`@Getter(copy)` cannot copy a field of type `{Self}`",
    label = "this type is not `Copy`",
    note = "write `@Getter(clone)`, or `@Getter` for a reference"
)]
pub trait Copyable {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Copyable for T {}

/// Does nothing. Its error underlines the field's type, where that of a move would underline the whole call.
#[inline]
pub const fn copyable<T: Copyable>() {}
