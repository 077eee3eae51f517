//! The rules that write on fields.

use heck::ToSnakeCase;

use super::Rules;
use crate::conventions::model::{self, Accessor, is_positional};
use crate::conventions::singular::singular;
use crate::conventions::{Name, Usage};
use crate::project::config::{Config, keys};
use crate::project::source::SourceFile;
use crate::syntax::declaration::{Declaration, Kind};
use crate::syntax::names;

/// Attributes that the runtime copies to accessors by itself.
const ALWAYS_COPIED: [&str; 3] = ["cfg", "deprecated", "doc"];

impl<'a> Rules<'a> {
    pub(super) fn field_rules(&mut self) {
        for (field, _) in model::bare_singulars(self.item) {
            self.singular(field);
        }
        if self.item.kind != Kind::Struct {
            return;
        }
        for field in &self.item.members {
            if !is_positional(field) {
                self.getter_name(field);
                self.setter_name(field, Accessor::Setter, "set");
                self.setter_name(field, Accessor::With, "with");
                self.builder_method_name(field);
            }
            self.copyable_attributes(field);
        }
    }

    fn getter_name(&mut self, field: &'a Declaration) {
        let base = base_name(&field.name, self.config);
        let wants_is = self.type_of(field) == "bool"
            && self.config.flag(keys::NO_IS_PREFIX) == Some(false)
            && !base.starts_with("is_");
        let (key, name) = if wants_is {
            (keys::NO_IS_PREFIX, prefixed("is", &base))
        } else {
            (keys::PREFIX, base)
        };
        if Accessor::Getter.reaches(self.item, field) {
            self.rename(field, "Getter", key, &name, Usage::Bare);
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
            self.name(field, accessor.annotation(), key, &prefixed(verb, &base));
        }
    }

    fn builder_method_name(&mut self, field: &'a Declaration) {
        if model::has_plain_builder_method(self.item, field) {
            let (key, name) = (keys::PREFIX, base_name(&field.name, self.config));
            self.rename(field, "Builder.Setter", key, &name, Usage::WithArguments);
        }
    }

    fn singular(&mut self, field: &'a Declaration) {
        if self.config.flag(keys::SINGULAR_AUTO) != Some(false)
            && let Some(one) = singular(&base_name(&field.name, self.config))
            && let Some(one) = self.claim(field, &one)
        {
            let path = self.type_of(field).split('<').next().unwrap_or_default();
            let is_map = path.trim_end().ends_with("Map");
            let options = if is_map { one + ", map" } else { one };
            self.add(field, "Singular", keys::SINGULAR_AUTO, options);
        }
    }

    fn copyable_attributes(&mut self, field: &Declaration) {
        let Some(option) = copying_option(self.file, field, self.config) else {
            return;
        };
        for accessor in Accessor::ALL {
            let annotation = accessor.annotation();
            if accessor.reaches(self.item, field)
                && accessor
                    .governing(self.item, field)
                    .is_none_or(|written| written.option("on_method").is_none())
            {
                self.add(field, annotation, keys::COPYABLE, option.clone());
            }
        }
    }

    fn type_of(&self, field: &Declaration) -> &str {
        field.ty.as_ref().map_or("", |ty| self.file.slice(ty))
    }

    /// Asks for `name` in place of the field's own.
    fn rename(
        &mut self,
        field: &'a Declaration,
        annotation: &'static str,
        key: &'static str,
        name: &str,
        usage: Usage,
    ) {
        if name != field.name
            && let Some(gap) = self.name(field, annotation, key, name)
        {
            gap.retires = Some(Name::new(&field.name, usage));
        }
    }
}

/// The option that gives an accessor the copyable attributes of `field`, if it has any.
pub fn copying_option(file: &SourceFile, field: &Declaration, config: &Config) -> Option<String> {
    let paths: Vec<String> = config
        .list(keys::COPYABLE)
        .iter()
        .map(|item| keys::attribute_path(&item.text))
        .collect();
    let copied: Vec<&str> = (field.attributes.iter())
        .filter(|attribute| {
            paths.contains(&attribute.path) && !ALWAYS_COPIED.contains(&attribute.path.as_str())
        })
        .map(|attribute| file.slice(&attribute.span))
        .collect();
    (!copied.is_empty()).then(|| format!("on_method({})", copied.join(" ")))
}

/// `set_size`, for both `size` and `_size`.
fn prefixed(verb: &str, name: &str) -> String {
    format!("{verb}_{}", name.trim_start_matches('_'))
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
