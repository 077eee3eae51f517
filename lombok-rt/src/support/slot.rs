//! The slots of a builder that is checked at run time.

use core::fmt;

use super::name::unraw;

/// The error of a `@Builder(dynamic)` that was finished with a required field not set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MissingField {
    field: &'static str,
}

impl MissingField {
    /// The name of the field.
    #[must_use]
    #[inline]
    pub const fn field(&self) -> &'static str {
        self.field
    }
}

impl fmt::Display for MissingField {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "required field `{}` was not set", self.field)
    }
}

impl core::error::Error for MissingField {}

#[cfg(feature = "alloc")]
impl From<MissingField> for alloc::string::String {
    #[inline]
    fn from(error: MissingField) -> Self {
        alloc::string::ToString::to_string(&error)
    }
}

/// The error for the first field that is `lacking`, if there is one.
#[inline]
pub fn missing<T, E: From<MissingField>>(lacking: &[Option<&'static str>]) -> Option<Result<T, E>> {
    let field = unraw(lacking.iter().find_map(|name| *name)?);
    Some(Err(E::from(MissingField { field })))
}

/// The slot of an `Option`, which may be left out. Method lookup finds this before [`Needed`].
pub trait Spared {
    /// Fills the slot if it is empty.
    fn __lacks(&mut self, field: &'static str) -> Option<&'static str>;
}

impl<T> Spared for Option<Option<T>> {
    #[inline]
    fn __lacks(&mut self, _field: &'static str) -> Option<&'static str> {
        self.get_or_insert(None);
        None
    }
}

/// Any other slot.
pub trait Needed {
    /// Gives `field` back if the slot is empty.
    fn __lacks(&self, field: &'static str) -> Option<&'static str>;
}

impl<T> Needed for &mut Option<T> {
    #[inline]
    fn __lacks(&self, field: &'static str) -> Option<&'static str> {
        self.is_none().then_some(field)
    }
}

/// The slot of a field that may be left out if it is an `Option`.
pub struct Filled<T>(pub Option<T>);

/// The slot of a field that must be set.
pub struct Required<T>(pub Option<T>);

impl<T> Required<T> {
    #[inline]
    pub fn value(self) -> Option<T> {
        self.0
    }
}

// An inherent method is preferred to a trait's.
impl<T> Filled<Option<T>> {
    #[inline]
    pub fn value(self) -> Option<Option<T>> {
        Some(self.0.flatten())
    }
}

/// `Filled::value` for every type but `Option`.
pub trait Otherwise<T> {
    fn value(self) -> Option<T>;
}

impl<T> Otherwise<T> for Filled<T> {
    #[inline]
    fn value(self) -> Option<T> {
        self.0
    }
}
