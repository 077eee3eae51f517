//! The type that was asked for, and its declaration before any name is filled in.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::str::FromStr;

use anyhow::{Context, Error, Result, bail};
use syn::visit::Visit;

use super::arguments::{self, Field, Singular, TypePath, Variant};
use super::types::{self, FirstNames, Shape, Shapes};
use crate::conventions::GENERATED;
use crate::names;
use crate::suggest::did_you_mean;

/// Traits that the annotations implement, so that a derive would clash.
const IMPLEMENTED: [&str; 5] = ["Debug", "Display", "Eq", "Hash", "PartialEq"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Kind {
    /// A struct with getters, setters, text, equality and a constructor
    Data,
    /// The same, without setters
    Value,
    /// An enum with text and equality
    Enum,
    /// An error with a message and a source
    Error,
    /// A namespace that cannot be instantiated
    Utility,
}

/// The command line's description of a type.
#[derive(clap::Args)]
pub struct Description {
    /// The type's path in the crate, such as model::User
    #[arg(value_name = "PATH")]
    pub path: TypePath,
    /// A field as name:Type or name:Type=default; for an enum, a variant
    #[arg(value_name = "FIELD")]
    members: Vec<String>,
    /// What sort of type to write
    #[arg(long, value_enum, default_value_t = Kind::Data)]
    kind: Kind,
    /// Add a builder
    #[arg(long)]
    builder: bool,
    /// Add with_x methods, which return a changed value
    #[arg(long)]
    with: bool,
    /// Traits to derive
    #[arg(long, value_name = "TRAITS", value_delimiter = ',', value_parser = arguments::derive_path)]
    derive: Vec<String>,
    /// A field to print as ***
    #[arg(long, value_name = "FIELD", value_delimiter = ',', value_parser = arguments::member_name)]
    secret: Vec<String>,
    /// The builder's method for one item of a collection, or `none`
    #[arg(long, value_name = "FIELD=NAME", requires = "builder")]
    singular: Vec<Singular>,
}

/// A description that has been checked.
pub struct Blueprint<'a> {
    description: &'a Description,
    fields: Vec<Field>,
    variants: Vec<Variant>,
}

impl<'a> Blueprint<'a> {
    pub fn new(description: &'a Description) -> Result<Self> {
        let Description {
            members,
            kind,
            derive,
            secret,
            singular,
            ..
        } = description;
        let (mut fields, mut variants) = (Vec::<Field>::new(), Vec::<Variant>::new());
        let shapes_fields = description.builder || description.with || !secret.is_empty();
        match kind {
            Kind::Data | Kind::Value => fields = parse_each(members)?,
            _ if shapes_fields => bail!(
                "`--builder`, `--with` and `--secret` are for `--kind data` and `--kind value`"
            ),
            Kind::Enum if members.is_empty() => bail!("an enum needs at least one variant"),
            Kind::Enum => variants = parse_each(members)?,
            Kind::Error | Kind::Utility if members.is_empty() && derive.is_empty() => {}
            Kind::Error | Kind::Utility => {
                bail!("`--kind error` and `--kind utility` take no fields and no `--derive`")
            }
        }

        let field_names = || fields.iter().map(|field| field.name.as_str());
        arguments::check_distinct("field", field_names())?;
        arguments::check_distinct(
            "variant",
            variants.iter().map(|variant| variant.name.as_str()),
        )?;
        arguments::check_distinct(
            "singular of",
            singular.iter().map(|given| given.field.as_str()),
        )?;
        let singulars = singular.iter().filter_map(|given| given.one.as_deref());
        let builder_methods = field_names()
            .filter(|name| *name != "build")
            .chain(singulars)
            .chain(["build"]);
        arguments::check_distinct("builder method", builder_methods)?;
        for name in secret
            .iter()
            .chain(singular.iter().map(|given| &given.field))
        {
            if !field_names().any(|field| field == name) {
                bail!(
                    "there is no field `{name}`{}",
                    did_you_mean(name, field_names())
                );
            }
        }
        let holds_data = |variant: &Variant| !matches!(variant.fields, syn::Fields::Unit);
        if variants.iter().any(holds_data)
            && variants
                .iter()
                .any(|variant| variant.discriminant.is_some())
        {
            bail!("variants can have numbers or fields, but not both");
        }
        if description.derives("Default") && variants.first().is_some_and(holds_data) {
            bail!("the first variant becomes the default, so it cannot have fields");
        }
        Ok(Self {
            description,
            fields,
            variants,
        })
    }

    pub fn path(&self) -> &TypePath {
        &self.description.path
    }

    /// The names of types, derives, modules and crates that must be in scope.
    pub fn needed_names(&self) -> BTreeSet<String> {
        let mut names = FirstNames::default();
        self.types().for_each(|ty| names.visit_type(ty));
        let defaults = self.fields.iter().flat_map(|field| &field.default);
        defaults.for_each(|default| names.visit_expr(default));
        let derives = self.derives().into_iter();
        (names.0).extend(derives.filter_map(|path| Some(path.split("::").next()?.to_owned())));
        names.0
    }

    /// Whether `--derive Copy` is given and is sure to fail.
    pub fn derives_copy_in_vain(&self, shapes: &Shapes<'_>) -> bool {
        self.description.derives("Copy") && self.types().any(|ty| shapes.owns_memory(ty))
    }

    fn types(&self) -> impl Iterator<Item = &syn::Type> {
        let in_variants = self.variants.iter().flat_map(|variant| &variant.fields);
        (self.fields.iter().map(|field| &field.ty)).chain(in_variants.map(|field| &field.ty))
    }

    /// The item, indented to stand in a call. With `documented`, each public name gets a line.
    pub fn declaration(&self, shapes: &Shapes<'_>, documented: bool) -> String {
        let Description { path, kind, .. } = self.description;
        let doc = |indent: &str, name: &str| match documented {
            true => format!("{indent}/// `{name}`.\n"),
            false => String::new(),
        };
        let mut text = format!(
            "{}    {}\n",
            doc("    ", &path.name),
            self.annotations().join(" ")
        );
        let derives = self.derives();
        if !derives.is_empty() {
            let _ = writeln!(text, "    #[derive({})]", derives.join(", "));
        }
        let mut body = String::new();
        for field in &self.fields {
            let annotations: String = self.field_annotations(field, shapes).join(" ");
            let line = format!("{annotations} {}: {}", field.name, field.definition);
            let _ = writeln!(body, "        {},", line.trim_start());
        }
        for (index, variant) in self.variants.iter().enumerate() {
            body += &doc("        ", &variant.name);
            if index == 0 && self.description.derives("Default") {
                body += "        #[default]\n";
            }
            let number = variant
                .discriminant
                .iter()
                .map(|value| format!(" = {value}"));
            let _ = writeln!(
                body,
                "        {}{}{},",
                variant.name,
                variant.definition(documented),
                number.collect::<String>()
            );
        }
        let name = &path.name;
        text + &match kind {
            Kind::Error | Kind::Utility => format!("    pub struct {name};\n"),
            Kind::Enum => format!("    pub enum {name} {{\n{body}    }}\n"),
            _ if body.is_empty() => format!("    pub struct {name} {{}}\n"),
            _ => format!("    pub struct {name} {{\n{body}    }}\n"),
        }
    }

    fn annotations(&self) -> Vec<&'static str> {
        let description = self.description;
        let is_enum = description.kind == Kind::Enum;
        let is_ordered = description.derives("Ord") || description.derives("PartialOrd");
        let first = match description.kind {
            Kind::Data => "@Data",
            Kind::Value => "@Value",
            Kind::Enum => "@ToString",
            Kind::Error => "@StandardException",
            Kind::Utility => "@UtilityClass",
        };
        let optional = [
            (is_enum && !is_ordered, "@EqualsAndHashCode"),
            (is_ordered, "@EqualsAndHashCode(ord)"),
            // std's derive would not see the fields' defaults.
            (
                description.derives("Default") && !is_enum,
                "@NoArgsConstructor",
            ),
            (description.builder, "@Builder"),
            (description.with, "@With"),
        ];
        let wanted = optional
            .into_iter()
            .filter_map(|(is_wanted, name)| is_wanted.then_some(name));
        [first].into_iter().chain(wanted).collect()
    }

    /// Those of `--derive` that no annotation stands in for.
    fn derives(&self) -> Vec<&str> {
        let description = self.description;
        let implied = description.derives("Copy").then_some("Clone");
        let mut derives = Vec::new();
        for name in implied
            .into_iter()
            .chain(description.derive.iter().map(String::as_str))
        {
            let has_annotation = IMPLEMENTED.contains(&name)
                || ["Ord", "PartialOrd"].contains(&name)
                || (name == "Default" && description.kind != Kind::Enum);
            if !has_annotation && !derives.contains(&name) {
                derives.push(name);
            }
        }
        derives
    }

    fn field_annotations(&self, field: &Field, shapes: &Shapes<'_>) -> Vec<String> {
        let description = self.description;
        let mut annotations = Vec::new();
        let mut getter: Vec<String> = shapes
            .getter_mode(&field.ty)
            .map(str::to_owned)
            .into_iter()
            .collect();
        if GENERATED.contains(&field.name.as_str()) && field.name != "build" {
            getter.push(format!("name = {}", self.free_name("get", field)));
        }
        if !getter.is_empty() {
            annotations.push(format!("@Getter({})", getter.join(", ")));
        }
        if shapes.takes_into(&field.ty) {
            annotations.push("@Into".to_owned());
        }
        if description.secret.contains(&field.name) {
            annotations.push("@ToString.Mask".to_owned());
        } else if !types::is_printable(&field.ty) {
            annotations.push("@ToString.Exclude".to_owned());
        }
        if !shapes.is_comparable(&field.ty) {
            annotations.push("@EqualsAndHashCode.Exclude".to_owned());
        }
        if description.builder {
            annotations.extend(self.builder_annotation(field, shapes.of(&field.ty)));
        }
        annotations
    }

    fn builder_annotation(&self, field: &Field, shape: Shape) -> Option<String> {
        if field.name == "build" {
            return Some(format!(
                "@Builder.Setter(name = {})",
                self.free_name("with", field)
            ));
        }
        let given = self
            .description
            .singular
            .iter()
            .find(|given| given.field == field.name);
        match (given.map(|given| given.one.as_ref()), shape) {
            (Some(Some(one)), Shape::Map) => Some(format!("@Singular({one}, map)")),
            (Some(Some(one)), _) => Some(format!("@Singular({one})")),
            (None, Shape::Vec | Shape::Collection | Shape::Map) => Some("@Singular".to_owned()),
            _ => None,
        }
    }

    /// A method's name for a field whose own is taken by a generated one.
    fn free_name(&self, verb: &str, field: &Field) -> String {
        let mut name = format!("{verb}_{}", names::unraw(&field.name));
        while self.fields.iter().any(|other| other.name == name) {
            name.push('_');
        }
        name
    }
}

impl Description {
    fn derives(&self, name: &str) -> bool {
        self.derive.iter().any(|derive| derive == name)
    }
}

fn parse_each<T: FromStr<Err = Error>>(arguments: &[String]) -> Result<Vec<T>> {
    let parse = |text: &String| {
        text.parse()
            .with_context(|| format!("invalid argument `{text}`"))
    };
    arguments.iter().map(parse).collect()
}
