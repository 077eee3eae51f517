//! Finishing a builder.

use super::state::{No, Yes};

/// A type that the builder `B` can make as it stands. `Output` is what `build` returns.
pub trait BuiltFrom<B, Output> {
    fn built_from(builder: B) -> Output;
}

/// A field's type, if the field has a value: because it was set, or because it is an `Option`.
#[diagnostic::on_unimplemented(
    message = "required field `{Name}` was not set",
    label = "set `{Name}` before this call"
)]
pub trait Filled<Flag, Name>: Sized {
    /// Empties the slot. A method would be compiled again for each `Name`.
    const VALUE: fn(Option<Self>) -> Self = given;
}

#[diagnostic::do_not_recommend]
impl<T, Name> Filled<Yes, Name> for T {}

#[diagnostic::do_not_recommend]
impl<T, Name> Filled<No, Name> for Option<T> {
    const VALUE: fn(Option<Self>) -> Self = Option::flatten;
}

#[inline]
fn given<T>(slot: Option<T>) -> T {
    slot.expect("the flag says that the slot is set")
}

/// The type of a `@NonNull` field, if the field was set.
#[diagnostic::on_unimplemented(
    message = "required field `{Name}` was not set",
    label = "set `{Name}` before this call"
)]
pub trait Required<Flag, Name>: Sized {
    const VALUE: fn(Option<Self>) -> Self = given;
}

#[diagnostic::do_not_recommend]
impl<T, Name> Required<Yes, Name> for T {}
