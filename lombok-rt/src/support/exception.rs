//! What a `@StandardException` holds.

/// The error that caused another.
pub type Source = alloc::boxed::Box<dyn core::error::Error + Send + Sync>;
