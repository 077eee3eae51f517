//! From the model to items: a file for each annotation, and a few for what they share.
//!
//! A generator's first arm matches "not asked for" and gives nothing, so a type pays for an
//! annotation that it does not use with one cheap match.
//!
//! Generated code must mean the same as plain text, which is what `cargo lombok delombok` makes of
//! it. So it does not lean on hygiene, and the names that it brings into the user's scope start
//! with `__`. It calls no formatting macro, and no derive but the user's own.

mod builder;
mod bundles;
mod claims;
mod clashes;
mod constants;
mod constructors;
mod declaration;
mod default;
mod delegatable;
mod delegate;
mod dispatch;
mod emit;
mod enumeration;
mod equality;
mod equality_fields;
mod exception;
mod extension;
mod field_names;
mod forward;
mod forward_call;
mod getter;
mod getter_modes;
mod locks;
mod log;
mod names;
mod non_null;
mod parent;
mod selection;
mod serde;
mod setter;
mod sneaky;
mod text;
mod text_fields;
mod traits;
mod validate;
mod variants;
mod view;
mod with;
