//! Annotations that remove boilerplate, in plain `macro_rules!`.
#![no_std]

#[cfg(feature = "__source")]
#[doc(hidden)]
pub mod __source;
