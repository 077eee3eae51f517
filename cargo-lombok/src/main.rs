//! `cargo lombok`.

fn main() {}
