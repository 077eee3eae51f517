//! Tests whose subject is a whole program, and so must call the compiler themselves.

mod derived_laws;
mod errors;
mod hosts;
mod laws;
mod limits;
mod reference;
mod rustc;
mod rustdoc;
mod stages;
mod untouched;
