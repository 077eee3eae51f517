//! The rules that write on the type itself.

use heck::ToShoutySnakeCase;

use super::Rules;
use crate::conventions::model::{self, generates, has, has_option};
use crate::conventions::{Name, Usage};
use crate::project::config::keys;
use crate::syntax::declaration::Kind;

impl Rules<'_> {
    /// These come second, as they depend on what the fields gain.
    pub(super) fn type_rules(&mut self) {
        if self.item.kind == Kind::Struct {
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
    }

    fn chain(&mut self) {
        let is_unstated = |declaration| !has(declaration, "Accessors");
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
            let is_shared =
                !pattern.contains('*') && self.neighbours.builders(self.file.path()) > 1;
            if !has_option(self.item, annotation, "name")
                && !is_shared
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
            let option = "include_field_names = false";
            self.option("ToString", keys::INCLUDE_FIELD_NAMES, option);
        }
        if self.config.flag(keys::ONLY_INCLUDED) == Some(true) && !chooses_fields {
            self.option("ToString", keys::ONLY_INCLUDED, "only_explicitly_included");
        }
    }

    fn call_super(&mut self, annotation: &'static str, key: &'static str) {
        if self.config.get(key) == Some("call")
            && self.item.members.iter().any(|field| has(field, "Super"))
        {
            self.option(annotation, key, "call_super");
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
            gap.retires = Some(Name::new(default, Usage::Bare));
        }
    }

    /// Asks for an option on the type, if it has `annotation` and that is silent on the matter.
    fn option(&mut self, annotation: &'static str, key: &'static str, option: &str) {
        let name = option.split_once(' ').map_or(option, |(name, _)| name);
        if generates(self.item, annotation) && !has_option(self.item, annotation, name) {
            self.add(self.item, annotation, key, option.to_owned());
        }
    }
}
