//! One rule for each key that shapes a declaration.

mod fields;
mod types;

use std::collections::HashMap;

pub use self::fields::copying_option;
use super::model::{self, has, has_option};
use super::{Gap, Neighbours, Slot};
use crate::project::config::Config;
use crate::project::source::SourceFile;
use crate::syntax::declaration::Declaration;
use crate::syntax::names;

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
        self.field_rules();
        self.type_rules();
        self.gaps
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
            || self
                .neighbours
                .has_member(self.file.path(), &self.item.name, name)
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

    /// The options that `target` has from elsewhere, and loses with an `annotation` of its own.
    fn inherited(&self, target: &Declaration, annotation: &str) -> Vec<String> {
        if has(target, annotation) {
            return Vec::new();
        }
        let options = model::options_for_fields(self.item, annotation).into_iter();
        options
            .map(|option| self.file.slice(&option.span).to_owned())
            .collect()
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
            inherited: self.inherited(target, annotation),
            slot: Slot::of(target, written),
        });
    }
}
