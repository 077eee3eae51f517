//! The same structs, written for each stack.

use crate::project::workspace;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stack {
    Hand,
    Checked,
    Dynamic,
    DeriveBuilder,
    /// derive_builder with `pattern = "owned"`, which clones nothing and is the quickest to check.
    Owned,
    TypedBuilder,
    Bon,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Features {
    /// Getters, setters and a builder.
    Accessors,
    /// The same, where each `i32` has a default. Our macros take their longer way for that.
    Defaults,
    /// Those, with a constructor, `Display`, `Debug`, equality and hashing.
    Data,
}

#[derive(Clone, Copy)]
pub struct Workload {
    pub structs: usize,
    pub fields: usize,
    pub features: Features,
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

impl Stack {
    pub const ALL: [Self; 7] = [
        Self::Hand,
        Self::Checked,
        Self::Dynamic,
        Self::DeriveBuilder,
        Self::Owned,
        Self::TypedBuilder,
        Self::Bon,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Hand => "by hand",
            Self::Checked => "lombok",
            Self::Dynamic => "lombok, dynamic",
            Self::DeriveBuilder => "derive_builder",
            Self::Owned => "derive_builder, owned",
            Self::TypedBuilder => "typed-builder",
            Self::Bon => "bon",
        }
    }

    pub fn dependencies(self, features: Features) -> String {
        let builder = match self {
            Self::Hand => return String::new(),
            Self::Checked | Self::Dynamic => {
                return format!(
                    "lombok-rt = {{ path = {:?} }}",
                    workspace().join("lombok-rt")
                );
            }
            Self::DeriveBuilder | Self::Owned => "derive_builder = \"0.20\"",
            Self::TypedBuilder => "typed-builder = \"0.23\"",
            Self::Bon => "bon = \"3\"",
        };
        let data = match features {
            Features::Accessors | Features::Defaults => "",
            Features::Data => {
                "derive-new = \"0.7\"\nderive_more = { version = \"2\", features = [\"display\"] }"
            }
        };
        format!("{builder}\ngetset = \"0.1\"\n{data}")
    }
}

struct Field {
    name: String,
    ty: &'static str,
    value: Option<&'static str>,
    has_default: bool,
}

impl Field {
    fn declaration(&self, stack: Stack) -> String {
        use Stack::{Bon, Checked, DeriveBuilder, Dynamic, Owned, TypedBuilder};

        let Self { name, ty, .. } = self;
        let (attribute, initialiser) = match stack {
            Checked | Dynamic if self.has_default => ("", " = 3"),
            DeriveBuilder | Owned if self.has_default => ("#[builder(default = \"3\")]", ""),
            TypedBuilder | Bon if self.has_default => ("#[builder(default = 3)]", ""),
            DeriveBuilder | Owned | TypedBuilder if self.value.is_none() => {
                ("#[builder(default)]", "")
            }
            _ => ("", ""),
        };
        format!("    /// The value of {name}.\n    {attribute} {name}: {ty}{initialiser},\n")
    }
}

impl Workload {
    /// A library. `revision` changes one line of it, a doc comment in the first struct.
    pub fn source(self, stack: Stack, revision: usize) -> String {
        let one = |number: usize| {
            let fields: Vec<Field> = (0..self.fields)
                .map(|index| {
                    let (ty, value) = TYPES[(number + index) % TYPES.len()];
                    Field {
                        name: format!("field{index}"),
                        ty,
                        value,
                        has_default: self.features == Features::Defaults && ty == "i32",
                    }
                })
                .collect();
            let name = format!("Record{number}");
            let docs = format!(
                "/// A record, in revision {}.\n",
                if number == 0 { revision } else { 0 }
            );
            self.declaration(stack, &name, &docs, &fields) + &call(stack, &name, &fields)
        };
        (0..self.structs).map(one).collect()
    }

    fn declaration(self, stack: Stack, name: &str, docs: &str, fields: &[Field]) -> String {
        let body = each(fields, |field| field.declaration(stack));
        let item = format!("pub struct {name} {{\n{body}}}\n");
        let data = self.features == Features::Data;
        let derives = if data {
            "#[derive(Debug, PartialEq, Eq, Hash)]\n"
        } else {
            ""
        };
        let builder = match stack {
            Stack::Hand => {
                return format!(
                    "{docs}{derives}{item}{}",
                    by_hand(name, fields, self.features)
                );
            }
            Stack::Checked | Stack::Dynamic => {
                let annotations = if data { "@Data" } else { "@Getter @Setter" };
                let options = if stack == Stack::Dynamic {
                    "(dynamic)"
                } else {
                    ""
                };
                return format!(
                    "lombok_rt::lombok! {{\n{docs}{annotations} @Builder{options}\n{item}}}\n"
                );
            }
            Stack::DeriveBuilder => "#[derive(derive_builder::Builder)]",
            Stack::Owned => "#[derive(derive_builder::Builder)]\n#[builder(pattern = \"owned\")]",
            Stack::TypedBuilder => "#[derive(typed_builder::TypedBuilder)]",
            Stack::Bon => "#[derive(bon::Builder)]",
        };
        let more = match self.features {
            Features::Accessors | Features::Defaults => String::new(),
            Features::Data => format!(
                "#[derive(derive_new::new, derive_more::Display)]\n#[display(\"{}\")]\n",
                template(name, fields)
            ),
        };
        format!(
            "{docs}{derives}{more}{builder}\n#[derive(getset::Getters, getset::Setters)]\n\
             #[getset(get = \"pub\", set = \"pub\")]\n{item}"
        )
    }
}

fn each(fields: &[Field], part: impl Fn(&Field) -> String) -> String {
    fields.iter().map(part).collect()
}

fn template(name: &str, fields: &[Field]) -> String {
    format!(
        "{name}({})",
        each(fields, |Field { name, .. }| format!(
            "{name}={{{name}:?}}, "
        ))
    )
}

fn call(stack: Stack, name: &str, fields: &[Field]) -> String {
    let setters = each(fields, |field| {
        field
            .value
            .map_or(String::new(), |value| format!(".{}({value})", field.name))
    });
    let chain = match stack {
        Stack::DeriveBuilder | Stack::Owned => {
            format!("{name}Builder::default(){setters}.build().unwrap()")
        }
        Stack::Hand | Stack::Dynamic => format!("{name}::builder(){setters}.build().unwrap()"),
        Stack::Checked | Stack::TypedBuilder | Stack::Bon => {
            format!("{name}::builder(){setters}.build()")
        }
    };
    format!(
        "pub fn make_{}() -> {name} {{ {chain} }}\n",
        name.to_lowercase()
    )
}

/// Accessors, and a builder that is checked at run time, as a person would write them.
fn by_hand(name: &str, fields: &[Field], features: Features) -> String {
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
    let data = match features {
        Features::Accessors | Features::Defaults => String::new(),
        Features::Data => format!(
            "impl {name} {{ pub fn new({params}) -> Self {{ Self {{ {names} }} }} }}
            impl std::fmt::Display for {name} {{
                fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {{
                    let Self {{ {names} }} = self;
                    write!(f, \"{}\")
                }}
            }}",
            template(name, fields)
        ),
    };
    format!(
        "impl {name} {{ {accessors} pub fn builder() -> {name}Builder {{ {name}Builder {{ {empty} }} }} }}
        pub struct {name}Builder {{ {slots} }}
        impl {name}Builder {{ {setters} pub fn build(self) -> Option<{name}> {{ Some({name} {{ {values} }}) }} }}
        {data}\n"
    )
}
