//! `cargo lombok package` and `publish`
