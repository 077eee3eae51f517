//! The slots of a builder that is checked at run time.

use core::fmt;

use super::name::unraw;

/// The error of a builder, checked at run time, that was finished with a required field not set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MissingField {
    field: &'static str,
}

impl Eq for MissingField {}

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

/// The error for the first field that is `lacking`, if there is one. Dots separate the `names`.
#[inline]
pub fn missing<const N: usize>(lacking: [bool; N], names: &'static str) -> Option<MissingField> {
    let index = lacking.iter().position(|lacks| *lacks)?;
    let field = unraw(names.split('.').nth(index)?.trim());
    Some(MissingField { field })
}

/// The slot of an `Option`, which may be left out. Method lookup finds this before [`Needed`].
pub trait Spared {
    /// Fills the slot if it is empty, so that it lacks nothing.
    fn __lacks(&mut self) -> bool;
}

impl<T> Spared for Option<Option<T>> {
    #[inline]
    fn __lacks(&mut self) -> bool {
        self.get_or_insert(None);
        false
    }
}

/// Any other slot.
pub trait Needed {
    fn __lacks(&mut self) -> bool;
}

impl<T> Needed for &mut Option<T> {
    #[inline]
    fn __lacks(&mut self) -> bool {
        self.is_none()
    }
}
