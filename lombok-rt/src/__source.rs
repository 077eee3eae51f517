//! The crate's own text. `cargo package` cannot reach into a sibling folder, so this is how
//! `cargo lombok` comes to carry the runtime. This file is not part of a vendored copy.

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!($path))),*] };
}

/// Every other file under `src/`, as its path from there and its text.
pub const FILES: &[(&str, &str)] = files! {
    "lib.rs"
};
