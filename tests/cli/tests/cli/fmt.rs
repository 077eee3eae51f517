//! `cargo lombok fmt`
