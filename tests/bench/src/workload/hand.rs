//! The code that a person writes without any macro.

use super::{Features, Field, each, template};

/// Accessors, and a builder that is checked at run time, as a person would write them.
pub fn methods(name: &str, fields: &[Field], features: Features) -> String {
    let accessors = each(fields, |Field { name, ty, .. }| {
        format!(
            "/// The value of {name}.\npub fn {name}(&self) -> &{ty} {{ &self.{name} }}\n\
             /// The value of {name}.\npub fn set_{name}(&mut self, value: {ty}) -> &mut Self {{ self.{name} = value; self }}\n"
        )
    });
    let slots = each(fields, |Field { name, ty, .. }| {
        format!("{name}: Option<{ty}>,")
    });
    let empty = each(fields, |field| format!("{}: None,", field.name));
    let setters = each(fields, |Field { name, ty, .. }| {
        format!(
            "/// The value of {name}.\npub fn {name}(mut self, value: {ty}) -> Self {{ self.{name} = Some(value); self }}\n"
        )
    });
    let values = each(fields, |field @ Field { name, .. }| match field.value {
        Some(_) if field.has_default => format!("{name}: self.{name}.unwrap_or(3),"),
        Some(_) => format!("{name}: self.{name}?,"),
        None => format!("{name}: self.{name}.flatten(),"),
    });
    let (params, names) = (
        each(fields, |Field { name, ty, .. }| format!("{name}: {ty},")),
        each(fields, |field| format!("{},", field.name)),
    );
    let data = if features.has_data() {
        format!(
            "impl {name} {{ pub fn new({params}) -> Self {{ Self {{ {names} }} }} }}
            impl std::fmt::Display for {name} {{
                fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {{
                    let Self {{ {names} }} = self;
                    write!(f, \"{}\")
                }}
            }}",
            template(name, fields)
        )
    } else {
        String::new()
    };
    format!(
        "impl {name} {{ {accessors} pub fn builder() -> {name}Builder {{ {name}Builder {{ {empty} }} }} }}
        pub struct {name}Builder {{ {slots} }}
        impl {name}Builder {{ {setters} pub fn build(self) -> Option<{name}> {{ Some({name} {{ {values} }}) }} }}
        {data}\n"
    )
}
