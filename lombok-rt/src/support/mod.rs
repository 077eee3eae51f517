//! Ordinary traits and types that generated code calls. Logic lives here so that little is emitted,
//! because what a build pays for is checking the emitted code.
//!
//! Every cold build compiles this too. So a function is generic or `#[inline]`, and no machine code is made for it
//! until a user calls it; and `Eq` is implemented by hand, as its derive is slow to check.

#[cfg(feature = "alloc")]
pub extern crate alloc;
#[cfg(feature = "serde")]
pub use ::serde;

pub mod builder;
pub mod call;
pub mod cleanup;
pub mod equality;
#[cfg(feature = "alloc")]
pub mod exception;
pub mod familiar;
pub mod field;
pub mod hashing;
pub mod inherit;
#[cfg(feature = "serde")]
pub mod keys;
#[cfg(feature = "std")]
pub mod lock;
pub mod logger;
#[cfg(feature = "std")]
pub mod monitor;
pub mod name;
pub mod ordering;
pub mod position;
pub mod probe;
pub mod read;
pub mod route;
pub mod shape;
pub mod show;
pub mod slot;
pub mod sneaky;
pub mod state;
pub mod style;
pub mod take;
pub mod text;
#[cfg(feature = "std")]
pub mod type_monitor;
