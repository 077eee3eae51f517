//! The user's project: reading it, editing it, and running its toolchain.

pub mod config;
pub mod context;
pub mod dependency;
pub mod disk;
pub mod git;
pub mod graph;
pub mod interrupt;
pub mod journal;
pub mod manifest;
pub mod private;
pub mod process;
pub mod rustc;
pub mod rustfmt;
pub mod settings;
pub mod source;
pub mod transaction;
pub mod vendor;
pub mod workspace;
