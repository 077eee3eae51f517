//! Holds the source to `lombok.config`: forbidden features, and keys that are not written out.

use anyhow::Result;

use crate::conventions::{self, Gap, Neighbours, generates, has, has_option};
use crate::project::config::{Config, Resolver, keys};
use crate::project::source::{Call, Macro, SourceFile, Sources};
use crate::report::finding::{Finding, Level};
use crate::syntax::annotation;
use crate::syntax::declaration::{Annotation, AnnotationOption, Declaration};
use crate::syntax::tokens::Span;

/// Checks any number of packages, and reports each faulty line of a `lombok.config` once.
#[derive(Default)]
pub struct Policy {
    resolver: Resolver,
}

impl Policy {
    pub fn check(&mut self, sources: &Sources) -> Result<Vec<Finding>> {
        // A faulty file is a finding even before there is a call below it.
        for file in sources.files() {
            self.resolver.for_file(file.path())?;
        }
        let mut findings = self.resolver.take_problems();
        let neighbours = Neighbours::of(sources.files().map(AsRef::as_ref));
        for call in sources.calls() {
            let config = self.resolver.for_file(call.file.path())?;
            let judge = Judge {
                file: &call.file,
                config: &config,
            };
            findings.extend(judge.call(call, &neighbours)?);
        }
        Ok(findings)
    }
}

/// What `config` forbids or discourages in one item, which need not be on disk yet.
pub fn check_item(file: &SourceFile, item: &Declaration, config: &Config) -> Vec<Finding> {
    Judge { file, config }.item(item)
}

struct Judge<'a> {
    file: &'a SourceFile,
    config: &'a Config,
}

impl Judge<'_> {
    fn call(&self, call: &Call, neighbours: &Neighbours) -> Result<Vec<Finding>> {
        let mut findings = Vec::new();
        if call.callee == Macro::Cleanup {
            findings.extend(self.usage("cleanup!", &call.name, &[keys::CLEANUP]));
        }
        for item in call.items()? {
            findings.extend(self.item(&item));
            let gaps = conventions::gaps(self.file, &item, self.config, neighbours);
            let unwritten = gaps.iter().filter(|gap| self.config.get(gap.key).is_some());
            findings.extend(unwritten.map(|gap| self.gap(gap)));
        }
        Ok(findings)
    }

    fn item(&self, item: &Declaration) -> Vec<Finding> {
        let declarations = item.descendants().into_iter();
        declarations
            .flat_map(|owner| {
                (owner.annotations.iter()).flat_map(|annotation| self.annotation(annotation, owner))
            })
            .chain(self.unstated_call_super(item, "ToString", keys::TEXT_CALL_SUPER))
            .chain(self.unstated_call_super(item, "EqualsAndHashCode", keys::EQUALS_CALL_SUPER))
            .collect()
    }

    fn annotation(&self, annotation: &Annotation, owner: &Declaration) -> Vec<Finding> {
        let mut shown = format!("@{}", annotation.name);
        let mut features = annotation::find(&annotation.name)
            .map_or(&[][..], |info| info.features)
            .to_vec();
        if annotation.name == "Getter" && annotation.option("lazy").is_some() {
            shown += "(lazy)";
            features.insert(0, keys::LAZY_GETTER);
        }
        // What one key asks for, another does not forbid.
        if annotation.name == "Accessors"
            && annotation.option("chain").is_some()
            && self.config.flag(keys::CHAIN) == Some(true)
        {
            features.clear();
        }
        let pasted = (annotation.options.iter())
            .filter(|option| !self.is_copy(option, owner))
            .filter(|option| {
                ["on_method", "on_param", "on_constructor"].contains(&option.key.as_str())
            })
            .filter_map(|option| self.usage(&option.key, &option.span, &[keys::ON_X]));
        self.usage(&shown, &annotation.name_span, &features)
            .into_iter()
            .chain(pasted)
            .collect()
    }

    /// Whether `option` is the one that `lombok.copyableAnnotations` asks of `field`.
    fn is_copy(&self, option: &AnnotationOption, field: &Declaration) -> bool {
        conventions::copying_option(self.file, field, self.config)
            .is_some_and(|asked| asked == self.file.slice(&option.span))
    }

    /// The strictest of the keys for `features` wins, and among equals the first.
    fn usage(&self, shown: &str, span: &Span, features: &[&str]) -> Option<Finding> {
        let verdicts = features
            .iter()
            .rev()
            .map(|feature| keys::flag_usage(feature))
            .filter_map(|key| match self.config.get(&key)? {
                "error" => Some((Level::Error, "is not allowed here", key)),
                "warning" => Some((Level::Warning, "is discouraged here", key)),
                _ => None,
            });
        let (level, verdict, key) = verdicts.max_by_key(|(level, ..)| *level)?;
        Some(self.cite(
            Finding::new(level, "flag-usage", format!("`{shown}` {verdict}")),
            span,
            &key,
        ))
    }

    fn gap(&self, gap: &Gap) -> Finding {
        let message = format!(
            "`{}` lacks `@{}({})`",
            gap.subject, gap.annotation, gap.option
        );
        self.cite(
            Finding::error("config-not-applied", message),
            &gap.span,
            gap.key,
        )
        .help("`cargo lombok fix` writes it")
    }

    fn unstated_call_super(
        &self,
        item: &Declaration,
        annotation: &str,
        key: &str,
    ) -> Option<Finding> {
        let parent = item.members.iter().find(|field| has(field, "Super"))?;
        let is_unstated =
            generates(item, annotation) && !has_option(item, annotation, "call_super");
        (is_unstated && self.config.get(key) == Some("warn")).then(|| {
            let message = format!(
                "`{}` has a `@Super` field, but its `@{annotation}` has no `call_super`",
                item.name
            );
            self.cite(
                Finding::new(Level::Warning, "call-super", message),
                &parent.name_span,
                key,
            )
        })
    }

    /// Points `finding` at `span`, and names the line of configuration behind it.
    fn cite(&self, finding: Finding, span: &Span, key: &str) -> Finding {
        let finding = finding.at(self.file.locate(span));
        match self
            .config
            .list(key)
            .last()
            .and_then(|value| value.origin.clone())
        {
            Some(origin) => finding.because(self.config.line(key), origin),
            None => finding,
        }
    }
}
