//! An entry for every annotation.

#[doc = include_str!("accessors.md")]
pub mod accessors {}

#[doc = include_str!("construction.md")]
pub mod construction {}

#[doc = include_str!("builder.md")]
pub mod builder {}

#[doc = include_str!("values.md")]
pub mod values {}

#[doc = include_str!("behaviour.md")]
pub mod behaviour {}

#[doc = include_str!("derives.md")]
pub mod derives {}

#[doc = include_str!("limits.md")]
pub mod limits {}
