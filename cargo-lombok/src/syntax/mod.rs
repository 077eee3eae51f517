//! Text and Rust syntax, with no knowledge of a project: the lowest layer.

pub mod annotation;
pub mod declaration;
pub mod names;
pub mod paths;
pub mod text;
pub mod tokens;
