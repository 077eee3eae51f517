//! The attributes that the peers take in every workload.

use super::{Features, Field, template};
use crate::stack::Stack;

/// All that a struct needs for a peer, apart from getset.
pub fn on_type(stack: Stack, features: Features, name: &str, fields: &[Field]) -> String {
    let data = if features.has_data() {
        let template = template(name, fields);
        format!("#[derive(derive_new::new, derive_more::Display)]\n#[display(\"{template}\")]\n")
    } else {
        String::new()
    };
    let builder = match stack {
        Stack::DeriveBuilder => {
            "#[derive(derive_builder::Builder)]\n#[builder(pattern = \"owned\")]"
        }
        Stack::TypedBuilder => "#[derive(typed_builder::TypedBuilder)]",
        _ => "#[derive(bon::Builder)]",
    };
    format!("{}{data}{builder}\n", features.derives())
}

/// The option of `#[builder(..)]` that lets `field` be left out, if it may be and needs one.
pub fn default(stack: Stack, field: &Field) -> Option<&'static str> {
    match stack {
        Stack::DeriveBuilder if field.has_default => Some("default = \"3\""),
        _ if field.has_default => Some("default = 3"),
        Stack::Bon => None,
        _ => field.value.is_none().then_some("default"),
    }
}

/// `#[name(options)]`, unless there are no options.
pub fn attribute(name: &str, options: &[Option<&str>]) -> String {
    let options: Vec<&str> = options.iter().flatten().copied().collect();
    if options.is_empty() {
        String::new()
    } else {
        format!("#[{name}({})] ", options.join(", "))
    }
}
