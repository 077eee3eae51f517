//! Settles the warnings that leaving the macros brings.
//!
//! The compiler says nothing of an unused getter that a macro wrote, but does once it is plain text.
//! Generated code gets an `#[allow]`, and an import that only the calls used goes. The rest is named.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::diagnostic::{Applicability, Diagnostic, DiagnosticSpan};

use super::authors::Items;
use super::compile::{self, Build, Features};
use super::draft::{Draft, Edit};
use super::mirror::Mirror;
use super::{Plan, imports};
use crate::project::context::Context;
use crate::report::output::{Shell, count};
use crate::syntax::paths;
use crate::syntax::tokens::Span;

/// Goes into every `#[allow]` that the tool writes.
pub const REASON: &str = "generated";

/// Lints about `#[allow]`s. To allow one would only excuse another.
const ABOUT_ALLOWS: [&str; 2] = [
    "clippy::allow_attributes",
    "clippy::allow_attributes_without_reason",
];

/// What is to be done about the new warnings of some builds.
#[derive(Default)]
pub struct Review {
    /// By the path of the draft.
    cures: BTreeMap<Utf8PathBuf, Vec<Edit>>,
    warnings: Vec<Warning>,
}

struct Warning {
    /// As the compiler names it.
    file: String,
    draft: Option<Utf8PathBuf>,
    line: usize,
    column: usize,
    lint: String,
    message: String,
    is_curable: bool,
    /// Whether it is about code that the tool wrote.
    is_generated: bool,
    /// Those with which it appears.
    features: Vec<Features>,
}

/// The cures for one draft.
struct Cures<'a> {
    draft: &'a Draft,
    items: Items<'a>,
    /// The items that trip each lint.
    allows: BTreeMap<&'a str, BTreeSet<usize>>,
    removals: BTreeMap<usize, Edit>,
}

impl Review {
    /// `after` are builds of the drafts as they stand in `mirror`, whose paths start at `root`.
    pub fn of(
        plan: &Plan<'_>,
        after: &[Build],
        before: &[Build],
        mirror: &Mirror,
        root: &Utf8Path,
    ) -> Self {
        let built = |draft: &Draft| paths::resolve(&mirror.counterpart(draft.path()));
        let drafts: HashMap<_, _> = plan
            .drafts
            .values()
            .map(|draft| (built(draft), draft))
            .collect();
        let mut cures: BTreeMap<&Utf8Path, Cures<'_>> = BTreeMap::new();
        let mut review = Self::default();
        let mut seen = BTreeSet::new();
        for found in after.iter().flat_map(|build| &build.diagnostics) {
            let spans = Vec::from_iter(
                found
                    .spans
                    .iter()
                    .filter(|span| span.is_primary)
                    .map(call_site),
            );
            let (Some(lint), Some(first)) = (compile::lint(found), spans.first()) else {
                continue;
            };
            if !seen.insert((&first.file_name, first.byte_start, &found.message)) {
                continue;
            }
            let draft = drafts
                .get(&paths::resolve(&root.join(&first.file_name)))
                .copied();
            let mut own = draft.map(|draft| {
                cures
                    .entry(draft.path())
                    .or_insert_with(|| Cures::new(draft))
            });
            let is_generated = own.as_ref().is_some_and(|own| own.is_generated(&spans));
            if !is_generated && before.iter().any(|build| build.has(found)) {
                continue;
            }
            let is_curable = own.as_mut().is_some_and(|own| match lint {
                _ if is_generated => own.allow(lint, &spans),
                "unused_imports" if !plan.has_doubts && own.is_always_unused(found, after) => {
                    own.remove(found)
                }
                _ => false,
            });
            review.warnings.push(Warning {
                file: first.file_name.clone(),
                draft: draft.map(|draft| draft.path().to_owned()),
                line: first.line_start,
                column: first.column_start,
                lint: lint.to_owned(),
                message: found.message.clone(),
                is_curable,
                is_generated,
                features: (after
                    .iter()
                    .filter(|build| build.has(found))
                    .map(|build| build.features))
                .collect(),
            });
        }
        review.cures = (cures
            .into_iter()
            .map(|(path, own)| (path.to_owned(), own.into_edits())))
        .collect();
        review
    }

    pub fn has_cures(&self) -> bool {
        self.warnings.iter().any(|warning| warning.is_curable)
    }

    /// Whether any warning is about the user's code, and so may have been there before.
    pub fn has_others(&self) -> bool {
        self.warnings.iter().any(|warning| !warning.is_generated)
    }

    /// Whether any warning could stop `cargo build`, if the project denies it.
    pub fn may_fail(&self) -> bool {
        (self.warnings.iter()).any(|warning| !warning.lint.starts_with("clippy::"))
    }

    pub fn cure(&mut self, draft: &mut Draft, context: &Context) {
        if let Some(edits) = self
            .cures
            .remove(draft.path())
            .filter(|edits| !edits.is_empty())
        {
            let built = draft.text().to_owned();
            draft.apply(edits);
            draft.format_regions(context);
            self.follow(draft, &built);
        }
    }

    /// Keeps the warnings of an `earlier` review that do not appear with `features`, which this one is about.
    pub fn after(mut self, earlier: Self, features: Features) -> Self {
        let is_unseen = |old: &Warning| !old.is_curable && !old.features.contains(&features);
        self.warnings
            .extend(earlier.warnings.into_iter().filter(is_unseen));
        self
    }

    /// Moves the warnings of `draft`, whose text was `built`, to the lines where their code is now.
    pub fn follow(&mut self, draft: &Draft, built: &str) {
        let mut own = (self.warnings.iter_mut())
            .filter(|it| it.draft.as_deref() == Some(draft.path()))
            .peekable();
        if own.peek().is_none() {
            return;
        }
        let diff = similar::TextDiff::from_lines(built, draft.text());
        for warning in own {
            let line = warning.line - 1;
            if let Some(change) = diff
                .ops()
                .iter()
                .find(|change| change.old_range().contains(&line))
            {
                let (old, new) = (change.old_range(), change.new_range());
                warning.line = new.start + (line - old.start).min(new.len().saturating_sub(1)) + 1;
            }
        }
    }

    pub fn name_the_rest(mut self, shell: &Shell) {
        if self.warnings.is_empty() {
            return;
        }
        self.warnings
            .sort_by_key(|warning| (warning.file.clone(), warning.line, warning.column));
        let lines = self.warnings.iter().map(
            |Warning {
                 file,
                 line,
                 column,
                 lint,
                 message,
                 ..
             }| { format!("\n  {file}:{line}:{column}: {message} [{lint}]") },
        );
        let warnings = count(self.warnings.len(), "new warning");
        shell.warn(format_args!(
            "the plain code has {warnings}{}",
            lines.collect::<String>()
        ));
    }
}

impl<'a> Cures<'a> {
    fn new(draft: &'a Draft) -> Self {
        Self {
            draft,
            items: Items::of(draft),
            allows: BTreeMap::new(),
            removals: BTreeMap::new(),
        }
    }

    fn place(&self, span: &DiagnosticSpan) -> Option<Span> {
        let range =
            self.draft.index(span.byte_start as usize)..self.draft.index(span.byte_end as usize);
        self.draft.text().get(range.clone()).map(|_| range)
    }

    fn offsets(&self, spans: &[&DiagnosticSpan]) -> Vec<usize> {
        let own = spans
            .iter()
            .filter(|span| span.file_name == spans[0].file_name);
        own.filter_map(|span| Some(self.place(span)?.start))
            .collect()
    }

    fn is_generated(&self, spans: &[&DiagnosticSpan]) -> bool {
        self.draft.is_new()
            || self
                .offsets(spans)
                .into_iter()
                .any(|at| self.items.is_generated(at))
    }

    /// Says whether there is a place for it.
    fn allow(&mut self, lint: &'a str, spans: &[&DiagnosticSpan]) -> bool {
        if ABOUT_ALLOWS.contains(&lint) {
            return false;
        }
        let places: Vec<usize> = if self.draft.is_new() {
            Vec::from_iter((!self.draft.text().contains(lint)).then_some(0))
        } else {
            let offsets = self.offsets(spans).into_iter();
            offsets
                .filter_map(|at| self.items.place_for(lint, at))
                .collect()
        };
        self.allows.entry(lint).or_default().extend(&places);
        !places.is_empty()
    }

    /// With other features an import may be needed, unless its file is the same with any.
    fn is_always_unused(&self, found: &Diagnostic, after: &[Build]) -> bool {
        !self.draft.text().contains("cfg") || after.iter().all(|build| build.has(found))
    }

    /// Makes the replacements that the compiler suggests, and is sure of. Says whether there are any.
    fn remove(&mut self, found: &Diagnostic) -> bool {
        let spans = found.children.iter().flat_map(|child| &child.spans);
        let sure = spans
            .filter(|span| span.suggestion_applicability == Some(Applicability::MachineApplicable));
        let edits = Vec::from_iter(sure.filter_map(|span| {
            let place = self.place(span)?;
            Some((
                place.start,
                removal(
                    self.draft.text(),
                    place,
                    span.suggested_replacement.as_deref()?,
                ),
            ))
        }));
        let has_any = !edits.is_empty();
        self.removals.extend(edits);
        has_any
    }

    fn into_edits(self) -> Vec<Edit> {
        let text = self.draft.text();
        let mut lists: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
        for (lint, places) in self
            .allows
            .into_iter()
            .filter(|(_, places)| !places.is_empty())
        {
            let starts = match self.draft.is_new() {
                true => vec![text.find('\n').map_or(0, |title_end| title_end + 1)],
                false => self.items.gather(lint, places),
            };
            (starts.into_iter()).for_each(|start| lists.entry(start).or_default().push(lint));
        }
        let opening = if self.draft.is_new() { "#!" } else { "#" };
        let attribute = |(start, lints): (usize, Vec<&str>)| {
            let lints = lints.join(", ");
            Edit::amend(
                start..start,
                format!("{opening}[allow({lints}, reason = {REASON:?})]\n"),
            )
        };
        lists
            .into_iter()
            .map(attribute)
            .chain(self.removals.into_values())
            .collect()
    }
}

fn call_site(mut span: &DiagnosticSpan) -> &DiagnosticSpan {
    while let Some(expansion) = &span.expansion {
        span = &expansion.span;
    }
    span
}

fn removal(text: &str, span: Span, replacement: &str) -> Edit {
    let removed = &text[span.clone()];
    if !removed.trim_end().ends_with(';') {
        return Edit::amend(span, replacement);
    }
    let start = span.end - removed.trim_start().len();
    imports::remove_item(text, start..start + removed.trim().len())
}
