//! The same structs, written for each stack.

mod hand;
mod peers;
mod scaffolded;
mod uniform;

use std::path::Path;

use anyhow::Result;

pub use self::scaffolded::api_test;
pub use self::uniform::revise;
use crate::project::Project;
use crate::stack::Stack;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Features {
    /// What `cargo lombok new-type --builder` writes, where each `i32` has a default
    NewType,
    /// The same, with serde's derives
    Serde,
    /// Getters, setters and a builder, with nothing on a field but its docs
    Accessors,
    /// Accessors, where each `i32` has a default
    Defaults,
    /// Accessors, with a constructor, `Display`, `Debug`, equality and hashing
    Data,
}

impl Features {
    /// Whether there are a constructor, `Display`, `Debug`, equality and hashing.
    pub fn has_data(self) -> bool {
        !matches!(self, Self::Accessors | Self::Defaults)
    }

    pub fn is_scaffolded(self) -> bool {
        matches!(self, Self::NewType | Self::Serde)
    }

    /// The attribute with the derives of std and serde, for a stack other than ours.
    fn derives(self) -> &'static str {
        match self {
            Self::Accessors | Self::Defaults => "",
            Self::NewType | Self::Data => "#[derive(Debug, PartialEq, Eq, Hash)]\n",
            Self::Serde => {
                "#[derive(Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]\n"
            }
        }
    }
}

#[derive(Clone, Copy, clap::Args)]
pub struct Workload {
    /// What each struct has
    #[arg(value_enum, default_value_t = Features::NewType)]
    pub features: Features,
    /// How many structs there are
    #[arg(long, default_value_t = 100)]
    pub structs: usize,
    /// How many fields each has
    #[arg(long, default_value_t = 10)]
    pub fields: usize,
}

/// Each type, and a value to build with. The call leaves an `Option` out.
const TYPES: [(&str, Option<&str>); 7] = [
    ("u64", Some("1")),
    ("String", Some("String::new()")),
    ("bool", Some("true")),
    ("Option<u32>", None),
    ("Vec<u8>", Some("Vec::new()")),
    ("i32", Some("2")),
    ("Option<String>", None),
];

struct Field {
    name: String,
    ty: &'static str,
    value: Option<&'static str>,
    /// The default is 3.
    has_default: bool,
}

impl Workload {
    /// The library for `stack`. `tool` is the `cargo-lombok` that writes types for its `project`.
    pub fn source(self, stack: Stack, project: &Project, tool: &Path) -> Result<String> {
        if self.features.is_scaffolded() {
            scaffolded::source(self, stack, project, tool)
        } else {
            Ok(uniform::source(self, stack))
        }
    }

    /// The name and the fields of a struct. Each starts one further along in [`TYPES`].
    fn record(self, number: usize) -> (String, Vec<Field>) {
        let has_defaults = !matches!(self.features, Features::Accessors | Features::Data);
        let field = |index: usize| {
            let (ty, value) = TYPES[(number + index) % TYPES.len()];
            Field {
                name: format!("field{index}"),
                ty,
                value,
                has_default: has_defaults && ty == "i32",
            }
        };
        let fields = (0..self.fields).map(field).collect();
        (format!("Record{number}"), fields)
    }
}

fn each(fields: &[Field], part: impl Fn(&Field) -> String) -> String {
    fields.iter().map(part).collect()
}

/// The format string of `Display`.
fn template(name: &str, fields: &[Field]) -> String {
    let fields = each(fields, |Field { name, .. }| {
        format!("{name}={{{name}:?}}, ")
    });
    format!("{name}({fields})")
}

/// A function that calls the builder.
fn call(stack: Stack, name: &str, fields: &[Field]) -> String {
    let setters = each(fields, |Field { name, value, .. }| {
        value.map_or(String::new(), |value| format!(".{name}({value})"))
    });
    let chain = chain(stack, name, &setters);
    let function = name.to_lowercase();
    format!("pub fn make_{function}() -> {name} {{ {chain} }}\n")
}

/// The expression that builds a `name` with the calls `setters`.
fn chain(stack: Stack, name: &str, setters: &str) -> String {
    match stack {
        Stack::DeriveBuilder => format!("{name}Builder::default(){setters}.build().unwrap()"),
        Stack::Hand | Stack::Dynamic | Stack::ReleasedDynamic => {
            format!("{name}::builder(){setters}.build().unwrap()")
        }
        Stack::Lombok | Stack::Released | Stack::TypedBuilder | Stack::Bon => {
            format!("{name}::builder(){setters}.build()")
        }
    }
}
