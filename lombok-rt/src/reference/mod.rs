//! An entry for every annotation. An editor shows the same entry on hover.

// A module here is named as its annotation is.
#![allow(non_snake_case)]

/// Takes the options of the entry that it stands in, for an editor to offer. Each is another name for that entry.
macro_rules! options {
    ($($option:ident)*) => {
        #[cfg(not(doc))]
        #[doc(hidden)]
        pub mod options {
            $(pub use super::{self as $option};)*
        }
    };
}

pub mod accessors;
pub mod behaviour;
pub mod builder;
pub mod construction;
pub mod values;

#[doc = include_str!("derives.md")]
pub mod derives {}

#[doc = include_str!("limits.md")]
pub mod limits {}
