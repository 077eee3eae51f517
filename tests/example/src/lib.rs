//! A small shop, written with lombok-rt. `lombok-snapshots/` holds the code that it generates.

pub mod customer;
pub mod money;
pub mod order;
pub mod stock;
