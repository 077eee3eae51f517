//! From labelled parts to the one model that every generator reads.
//!
//! The model of a type is a set of *columns*, each with one cell for every field, and `this`,
//! which holds what an `impl` for the type needs. The columns that most generators take are:
//!
//! - `fields`: a *record*, `{ name member (type) [cfg] [attrs] }`, where `attrs` are the attributes for
//!   a method made from the field. A tuple's members are `0`, `1`.., named `f0`, `f1`.. Records have no
//!   labels, which would be carried once for every field at every step.
//! - `places`: where an error about the field is said to be.
//! - `hidden`: not empty if the field is no part of the value, being `@Transient` or lazy.
//! - `inputs`: `{ (type) [[via]..] }`, the parameter that stands for the field, and the functions
//!   that turn it into the field's value.
//! - one for each field annotation, whose cells are `[(options)]` or `[]`.

mod columns;
mod enumeration;
mod function;
mod inputs;
mod structure;
mod targets;
