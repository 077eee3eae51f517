//! What the keys of `lombok.config` ask of a declaration.
//!
//! One list of [`Gap`]s serves three commands: `verify` reports it; `fix` and `new-type` fill it.

mod functions;
mod model;
mod neighbours;
mod plan;
pub mod policy;
mod rules;
mod singular;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use crate::project::config::Config;
use crate::project::source::SourceFile;
use crate::syntax::declaration::{Annotation, Declaration};
use crate::syntax::tokens::{self, Span};

pub use self::model::{bare_singulars, generates, has, has_option};
pub use self::neighbours::Neighbours;
use self::neighbours::{Name, Usage};
pub use self::plan::{Naming, Plan};
pub use self::rules::{GENERATED, copying_option};

/// An option that a key asks for, and that the source lacks.
#[derive(Clone, Debug)]
pub struct Gap {
    pub key: &'static str,
    /// The name of the type, or `Type.field`.
    pub subject: String,
    /// Where to point: at the annotation, or at the name of what lacks one.
    pub span: Span,
    pub annotation: &'static str,
    pub option: String,
    /// The generated name that goes away when the option is written.
    retires: Option<Name>,
    /// Options of the type that a new annotation on a field must repeat.
    inherited: Vec<String>,
    slot: Slot,
}

/// Where the option goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    AfterOption(usize),
    InEmptyParentheses(usize),
    AfterBareName(usize),
    AfterOtherAnnotation(usize),
    BeforeDeclaration(usize),
}

impl Slot {
    fn of(declaration: &Declaration, annotation: Option<&Annotation>) -> Self {
        let Some(annotation) = annotation else {
            let last = declaration.annotations.last();
            return last.map_or(Self::BeforeDeclaration(declaration.start), |last| {
                Self::AfterOtherAnnotation(last.span.end)
            });
        };
        match (annotation.options.last(), &annotation.arguments) {
            (Some(last), _) => Self::AfterOption(last.span.end),
            (None, Some(parentheses)) => Self::InEmptyParentheses(parentheses.start + 1),
            (None, None) => Self::AfterBareName(annotation.span.end),
        }
    }

    fn fill(self, annotation: &str, options: &str) -> (Span, String) {
        let (at, text) = match self {
            Self::AfterOption(at) => (at, format!(", {options}")),
            Self::InEmptyParentheses(at) => (at, options.to_owned()),
            Self::AfterBareName(at) => (at, format!("({options})")),
            Self::AfterOtherAnnotation(at) => (at, format!(" @{annotation}({options})")),
            Self::BeforeDeclaration(at) => (at, format!("@{annotation}({options}) ")),
        };
        (at..at, text)
    }
}

/// What `config` asks of `item`, which stands in `file`. An option in the source beats a key.
pub fn gaps(
    file: &SourceFile,
    item: &Declaration,
    config: &Config,
    neighbours: &Neighbours,
) -> Vec<Gap> {
    rules::Rules::new(file, item, config, neighbours).apply()
}

/// `text` with `gaps` filled. Nothing but insertions, so comments and layout stay.
pub fn fill(text: &str, gaps: &[Gap]) -> String {
    let mut options: BTreeMap<(Slot, &str), Vec<&str>> = BTreeMap::new();
    for gap in gaps {
        options
            .entry((gap.slot, gap.annotation))
            .or_insert_with(|| gap.inherited.iter().map(String::as_str).collect())
            .push(&gap.option);
    }
    let insertions = options
        .into_iter()
        .map(|((slot, annotation), options)| slot.fill(annotation, &options.join(", ")));
    tokens::splice(text, 0..text.len(), insertions.collect())
}
