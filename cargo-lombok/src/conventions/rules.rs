//! One rule for each key that shapes a declaration.

use std::collections::HashMap;

use heck::{ToShoutySnakeCase, ToSnakeCase};

use super::model::{self, Accessor, generates, has, has_option, is_positional};
use super::singular::singular;
use super::{Gap, Neighbours, Slot};
use crate::config::{Config, keys};
use crate::declaration::{Declaration, Kind};
use crate::names;
use crate::source::SourceFile;

/// Methods that the runtime may give a type or its builder.
pub const GENERATED: [&str; 8] = [
    "build",
    "builder",
    "into_builder",
    "new",
    "set",
    "to_builder",
    "with",
    "with_by",
];

/// Attributes that the runtime copies to accessors by itself.
const ALWAYS_COPIED: [&str; 3] = ["cfg", "deprecated", "doc"];

pub struct Rules<'a> {
    file: &'a SourceFile,
    item: &'a Declaration,
    config: &'a Config,
    neighbours: &'a Neighbours,
    /// For each name of a method of the type or its builder, the field that has it.
    owners: HashMap<String, &'a str>,
    gaps: Vec<Gap>,
}

impl<'a> Rules<'a> {
    pub fn new(
        file: &'a SourceFile,
        item: &'a Declaration,
        config: &'a Config,
        neighbours: &'a Neighbours,
    ) -> Self {
        let mut owners: HashMap<String, &str> = GENERATED.map(|name| (name.to_owned(), "")).into();
        for declaration in item.descendants() {
            owners.insert(declaration.name.clone(), &declaration.name);
            for annotation in &declaration.annotations {
                for option in &annotation.options {
                    let value = option
                        .value
                        .as_ref()
                        .map(|value| names::unraw(file.slice(value)));
                    let written = value.or((annotation.name == "Singular").then_some(&option.key));
                    owners.extend(written.map(|name| (name.to_owned(), declaration.name.as_str())));
                }
            }
        }
        Self {
            file,
            item,
            config,
            neighbours,
            owners,
            gaps: Vec::new(),
        }
    }

    pub fn apply(mut self) -> Vec<Gap> {
        for (field, _) in model::bare_singulars(self.item) {
            self.singular(field);
        }
        if self.item.kind == Kind::Struct {
            for field in &self.item.members {
                if !is_positional(field) {
                    self.getter_name(field);
                    self.setter_name(field, Accessor::Setter, "set");
                    self.setter_name(field, Accessor::With, "with");
                    self.builder_method_name(field);
                }
                self.copyable_attributes(field);
            }
            self.chain();
            self.builder_name();
        }
        self.text();
        self.call_super("ToString", keys::TEXT_CALL_SUPER);
        self.call_super("EqualsAndHashCode", keys::EQUALS_CALL_SUPER);
        self.constant_name("Log", keys::LOG_NAME, "LOG");
        if !has_option(self.item, "FieldNameConstants", "as_enum") {
            self.constant_name("FieldNameConstants", keys::CONSTANTS_NAME, "FIELDS");
        }
        self.gaps
    }

    fn getter_name(&mut self, field: &'a Declaration) {
        let base = base_name(&field.name, self.config);
        let is_bool = field
            .ty
            .as_ref()
            .is_some_and(|ty| self.file.slice(ty) == "bool");
        let (key, name) = if is_bool
            && self.config.flag(keys::NO_IS_PREFIX) == Some(false)
            && !base.starts_with("is_")
        {
            (
                keys::NO_IS_PREFIX,
                format!("is_{}", base.trim_start_matches('_')),
            )
        } else {
            (keys::PREFIX, base)
        };
        if Accessor::Getter.reaches(self.item, field) {
            self.rename(field, "Getter", key, &name);
        }
    }

    fn setter_name(&mut self, field: &'a Declaration, accessor: Accessor, verb: &str) {
        let base = base_name(&field.name, self.config);
        let key = match self.config.flag(keys::FLUENT) {
            Some(false) => keys::FLUENT,
            None if base != field.name => keys::PREFIX,
            _ => return,
        };
        if accessor.reaches(self.item, field) {
            self.name(
                field,
                accessor.annotation(),
                key,
                &format!("{verb}_{}", base.trim_start_matches('_')),
            );
        }
    }

    fn builder_method_name(&mut self, field: &'a Declaration) {
        if model::has_plain_builder_method(self.item, field) {
            self.rename(
                field,
                "Builder.Setter",
                keys::PREFIX,
                &base_name(&field.name, self.config),
            );
        }
    }

    fn singular(&mut self, field: &'a Declaration) {
        if self.config.flag(keys::SINGULAR_AUTO) != Some(false)
            && let Some(one) = singular(&base_name(&field.name, self.config))
            && let Some(one) = self.claim(field, &one)
        {
            let is_map = field.ty.as_ref().is_some_and(|ty| {
                self.file
                    .slice(ty)
                    .split('<')
                    .next()
                    .is_some_and(|path| path.trim_end().ends_with("Map"))
            });
            self.add(
                field,
                "Singular",
                keys::SINGULAR_AUTO,
                if is_map { one + ", map" } else { one },
            );
        }
    }

    fn copyable_attributes(&mut self, field: &Declaration) {
        let paths: Vec<String> = self
            .config
            .list(keys::COPYABLE)
            .iter()
            .map(|item| keys::attribute_path(&item.text))
            .collect();
        let copied: Vec<&str> = (field.attributes.iter())
            .filter(|attribute| {
                paths.contains(&attribute.path) && !ALWAYS_COPIED.contains(&attribute.path.as_str())
            })
            .map(|attribute| self.file.slice(&attribute.span))
            .collect();
        for accessor in Accessor::ALL {
            let annotation = accessor.annotation();
            if !copied.is_empty()
                && accessor.reaches(self.item, field)
                && !has_option(field, annotation, "on_method")
            {
                self.add(
                    field,
                    annotation,
                    keys::COPYABLE,
                    format!("on_method({})", copied.join(" ")),
                );
            }
        }
    }

    fn chain(&mut self) {
        let is_unstated = |declaration| !has_option(declaration, "Accessors", "chain");
        let gains_name = self
            .gaps
            .iter()
            .any(|gap| gap.annotation == "Setter" && gap.key != keys::COPYABLE);
        let has_name = self
            .item
            .members
            .iter()
            .any(|field| has_option(field, "Setter", "name") && is_unstated(field));
        if self.config.flag(keys::CHAIN) == Some(true)
            && is_unstated(self.item)
            && (gains_name || has_name)
        {
            self.add(self.item, "Accessors", keys::CHAIN, "chain".to_owned());
        }
    }

    fn builder_name(&mut self) {
        if let Some(annotation) = model::builder(self.item)
            && let Some(pattern) = self.config.get(keys::BUILDER_NAME)
        {
            let name = pattern.replace('*', &self.item.name);
            if !has_option(self.item, annotation, "name")
                && !self.neighbours.has_type(self.file.path(), &name)
            {
                self.add(
                    self.item,
                    annotation,
                    keys::BUILDER_NAME,
                    format!("name = {name}"),
                );
            }
        }
    }

    fn text(&mut self) {
        let states = |option| has_option(self.item, "ToString", option);
        let has_display = states("display") || !states("debug");
        let chooses_fields = states("of") || states("exclude");
        if self.config.flag(keys::INCLUDE_FIELD_NAMES) == Some(false) && has_display {
            self.option(
                "ToString",
                keys::INCLUDE_FIELD_NAMES,
                "include_field_names",
                " = false",
            );
        }
        if self.config.flag(keys::ONLY_INCLUDED) == Some(true) && !chooses_fields {
            self.option(
                "ToString",
                keys::ONLY_INCLUDED,
                "only_explicitly_included",
                "",
            );
        }
    }

    fn call_super(&mut self, annotation: &'static str, key: &'static str) {
        if self.config.get(key) == Some("call")
            && self.item.members.iter().any(|field| has(field, "Super"))
        {
            self.option(annotation, key, "call_super", "");
        }
    }

    fn constant_name(&mut self, annotation: &'static str, key: &'static str, default: &str) {
        if let Some(name) = self
            .config
            .get(key)
            .map(ToShoutySnakeCase::to_shouty_snake_case)
            && name != default
            && generates(self.item, annotation)
            && let Some(gap) = self.name(self.item, annotation, key, &name)
        {
            gap.retires = Some(default.to_owned());
        }
    }

    /// Asks for an option on the type, if it has `annotation` and that is silent on the matter.
    fn option(&mut self, annotation: &'static str, key: &'static str, option: &str, value: &str) {
        if generates(self.item, annotation) && !has_option(self.item, annotation, option) {
            self.add(self.item, annotation, key, format!("{option}{value}"));
        }
    }

    /// Asks for `name` in place of the field's own.
    fn rename(
        &mut self,
        field: &'a Declaration,
        annotation: &'static str,
        key: &'static str,
        name: &str,
    ) {
        if name != field.name
            && let Some(gap) = self.name(field, annotation, key, name)
        {
            gap.retires = Some(field.name.clone());
        }
    }

    /// Asks for `name = ..`, unless the source gives a name or has another use for this one.
    fn name(
        &mut self,
        target: &'a Declaration,
        annotation: &'static str,
        key: &'static str,
        name: &str,
    ) -> Option<&mut Gap> {
        if has_option(target, annotation, "name")
            || self.neighbours.has_member(&self.item.name, name)
        {
            return None;
        }
        let name = self.claim(target, name)?;
        self.add(target, annotation, key, format!("name = {name}"));
        self.gaps.last_mut()
    }

    /// `name` as code spells it, if no other field has it.
    fn claim(&mut self, target: &'a Declaration, name: &str) -> Option<String> {
        let owner = self.owners.entry(name.to_owned()).or_insert(&target.name);
        names::escape(name).filter(|_| *owner == target.name)
    }

    fn add(
        &mut self,
        target: &Declaration,
        annotation: &'static str,
        key: &'static str,
        option: String,
    ) {
        let written = target.annotation(annotation);
        let is_item = target.span == self.item.span;
        self.gaps.push(Gap {
            key,
            subject: if is_item {
                target.name.clone()
            } else {
                format!("{}.{}", self.item.name, target.name)
            },
            span: written
                .map_or(&target.name_span, |written| &written.span)
                .clone(),
            annotation,
            option,
            retires: None,
            slot: Slot::of(target, written),
        });
    }
}

/// The name of a field without the first of the configured prefixes that fits.
fn base_name(field: &str, config: &Config) -> String {
    let stripped = config.list(keys::PREFIX).iter().find_map(|prefix| {
        let rest = field.strip_prefix(&prefix.text)?;
        // The prefix `m` fits `m_size` and `mSize`, but not `mode`.
        let splits_a_word =
            prefix.text.ends_with(char::is_alphabetic) && rest.starts_with(char::is_lowercase);
        let base = if prefix.text.is_empty() {
            rest.to_owned()
        } else {
            rest.to_snake_case()
        };
        (!splits_a_word && names::is_word(&base)).then_some(base)
    });
    stripped.unwrap_or_else(|| field.to_owned())
}
