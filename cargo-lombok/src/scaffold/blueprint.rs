//! The type that was asked for, and its declaration before any name is filled in.

use std::collections::BTreeSet;

use anyhow::Result;
use syn::visit::Visit;

use super::arguments::{Brackets, Field, Singular, TypePath, Variant, VariantField};
use super::builder::{Builder, BuilderOption};
use super::description::{Description, Kind};
use super::getters::{Getters, Mode};
use super::host::Docs;
use super::types::{self, FirstNames, Shape, Shapes};
use crate::conventions::GENERATED;
use crate::report::outcome::bail_usage;
use crate::syntax::names;

/// Traits that the annotations implement, so that a derive would clash.
const IMPLEMENTED: [&str; 7] = [
    "Debug",
    "Display",
    "Eq",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
];

/// A description that has been checked.
pub struct Blueprint<'a> {
    description: &'a Description,
    fields: Vec<Field>,
    variants: Vec<Variant>,
}

impl<'a> Blueprint<'a> {
    pub fn new(description: &'a Description) -> Result<Self> {
        description.check_kind()?;
        let (fields, variants) = match description.kind {
            Kind::Enum => (Vec::new(), description.variants()?),
            _ => (description.fields()?, Vec::new()),
        };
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
        let error = self.description.builder().and_then(Builder::error);
        let paths = self.derives().into_iter().chain(error);
        (names.0).extend(paths.filter_map(|path| Some(path.split("::").next()?.to_owned())));
        names.0
    }

    /// Fails on a flag that the types of the fields are sure not to suit.
    pub fn check_types(&self, shapes: &Shapes<'_>) -> Result<()> {
        if self.description.derives("Copy") && self.types().any(|ty| shapes.owns_memory(ty)) {
            bail_usage!(
                "`{}` owns text or a collection, so it cannot be `Copy`; derive `Clone`",
                self.path().name
            );
        }
        for Field { name, ty, .. } in &self.fields {
            let is_named = |given: &Singular| given.field == *name && given.one.is_some();
            let is_single = matches!(shapes.of(ty), Shape::Copy | Shape::Text | Shape::Mutable);
            if is_single && self.description.singular.iter().any(is_named) {
                bail_usage!("`{name}` is not a collection, so it takes no `--singular`");
            }
        }
        Ok(())
    }

    fn types(&self) -> impl Iterator<Item = &syn::Type> {
        let in_variants = self.variants.iter().flat_map(|variant| &variant.fields);
        (self.fields.iter().map(|field| &field.ty)).chain(in_variants.map(|field| &field.ty))
    }

    /// The item, indented to stand in a call.
    pub fn declaration(&self, shapes: &Shapes<'_>, docs: Docs, getters: Getters) -> String {
        let name = &self.path().name;
        let getters = self.plainest(getters, shapes);
        let mut head = docs.line("    ///", name);
        head += &format!("    {}\n", self.annotations(getters).join(" "));
        let derives = self.derives();
        if !derives.is_empty() {
            head += &format!("    #[derive({})]\n", derives.join(", "));
        }

        let mut body = String::new();
        for field in &self.fields {
            let mut words = self.field_annotations(field, shapes, getters);
            words.push(format!("{}: {}", field.name, field.definition));
            body += &format!("        {},\n", words.join(" "));
        }
        for (index, variant) in self.variants.iter().enumerate() {
            body += &docs.line("        ///", &variant.name);
            if index == 0 && self.description.derives("Default") {
                body += "        #[default]\n";
            }
            body += &format!("        {},\n", variant_code(variant, shapes, docs));
        }

        match self.description.kind {
            Kind::Error | Kind::Utility => format!("{head}    pub struct {name};\n"),
            Kind::Enum => format!("{head}    pub enum {name} {{\n{body}    }}\n"),
            _ if body.is_empty() => format!("{head}    pub struct {name} {{}}\n"),
            _ => format!("{head}    pub struct {name} {{\n{body}    }}\n"),
        }
    }

    /// `getters`, unless `auto` would stand in for no field's mode.
    fn plainest(&self, getters: Getters, shapes: &Shapes<'_>) -> Getters {
        let is_spared = |field: &Field| {
            self.getter(field, shapes, getters).is_none()
                && self.getter(field, shapes, Getters::PerField).is_some()
        };
        if self.fields.iter().any(is_spared) {
            getters
        } else {
            Getters::PerField
        }
    }

    fn annotations(&self, getters: Getters) -> Vec<String> {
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
            (getters == Getters::Auto, "@Getter(auto)"),
            (is_enum && !is_ordered, "@EqualsAndHashCode"),
            (is_ordered, "@EqualsAndHashCode(ord)"),
            // std's derive would not see the fields' defaults.
            (
                description.derives("Default") && !is_enum,
                "@NoArgsConstructor",
            ),
        ];
        let wanted = optional
            .into_iter()
            .filter_map(|(is_wanted, name)| is_wanted.then_some(name));
        let mut annotations = Vec::from_iter([first].into_iter().chain(wanted).map(str::to_owned));
        annotations.extend(
            description
                .builder()
                .into_iter()
                .flat_map(Builder::annotations),
        );
        annotations.extend(description.with.then(|| "@With".to_owned()));
        annotations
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
                || (name == "Default" && description.kind != Kind::Enum);
            if !has_annotation && !derives.contains(&name) {
                derives.push(name);
            }
        }
        derives
    }

    fn field_annotations(
        &self,
        field: &Field,
        shapes: &Shapes<'_>,
        getters: Getters,
    ) -> Vec<String> {
        let description = self.description;
        let mut annotations = Vec::from_iter(self.getter(field, shapes, getters));
        if shapes.takes_into(&field.ty) {
            annotations.push("@Into".to_owned());
        }
        let is_secret = description.secret.contains(&field.name);
        let text = is_secret
            .then_some("@ToString.Mask")
            .or(text_exclusion(&field.ty));
        let equality = equality_exclusion(&field.ty, shapes);
        annotations.extend(text.into_iter().chain(equality).map(str::to_owned));
        if let Some(builder) = description.builder() {
            let singular = self.singular(field, shapes.of(&field.ty));
            let has_maybe = builder.has(&BuilderOption::Maybe)
                && shapes.in_option(&field.ty).is_some()
                && singular.is_none();
            annotations.extend(self.builder_setter(field, has_maybe));
            annotations.extend(singular);
        }
        annotations
    }

    /// The field's own `@Getter`, if it needs one. That replaces the type's, so it has the mode too.
    fn getter(&self, field: &Field, shapes: &Shapes<'_>, getters: Getters) -> Option<String> {
        let mode = Mode::suiting(&field.ty, shapes);
        let is_taken = GENERATED.contains(&field.name.as_str()) && field.name != "build";
        let name = is_taken.then(|| format!("name = {}", self.free_name("get", field)));
        let options = Vec::from_iter(mode.option().into_iter().chain(name.as_deref()));
        (is_taken || mode != getters.implied(&field.ty)).then(|| match options[..] {
            [] => "@Getter".to_owned(),
            _ => format!("@Getter({})", options.join(", ")),
        })
    }

    fn builder_setter(&self, field: &Field, has_maybe: bool) -> Option<String> {
        let name =
            (field.name == "build").then(|| format!("name = {}", self.free_name("with", field)));
        let maybe = has_maybe.then(|| format!("maybe = {}", self.free_name("maybe", field)));
        let options = Vec::from_iter(name.into_iter().chain(maybe));
        (!options.is_empty()).then(|| format!("@Builder.Setter({})", options.join(", ")))
    }

    fn singular(&self, field: &Field, shape: Shape) -> Option<String> {
        if field.name == "build" {
            return None;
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

/// From the variant's name up to its comma.
pub(super) fn variant_code(variant: &Variant, shapes: &Shapes<'_>, docs: Docs) -> String {
    let code = |field: &VariantField| {
        let exclusions = [
            text_exclusion(&field.ty),
            equality_exclusion(&field.ty, shapes),
        ];
        let words = exclusions.into_iter().flatten().chain([&*field.code]);
        Vec::from_iter(words).join(" ")
    };
    let with_doc = |field: &VariantField| {
        let doc = docs.line("            ///", field.name.as_deref().unwrap_or_default());
        format!("{doc}            {},\n", code(field))
    };
    let Variant { name, fields, .. } = variant;
    let list = Vec::from_iter(fields.iter().map(code)).join(", ");
    match (variant.brackets, &variant.discriminant) {
        (Some(Brackets::Curly), _) if docs == Docs::Required => {
            let lines: String = fields.iter().map(with_doc).collect();
            format!("{name} {{\n{lines}        }}")
        }
        (Some(Brackets::Curly), _) => format!("{name} {{ {list} }}"),
        (Some(Brackets::Round), _) => format!("{name}({list})"),
        (None, Some(number)) => format!("{name} = {number}"),
        (None, None) => name.clone(),
    }
}

fn text_exclusion(ty: &syn::Type) -> Option<&'static str> {
    (!types::is_printable(ty)).then_some("@ToString.Exclude")
}

fn equality_exclusion(ty: &syn::Type, shapes: &Shapes<'_>) -> Option<&'static str> {
    (!shapes.is_comparable(ty)).then_some("@EqualsAndHashCode.Exclude")
}
