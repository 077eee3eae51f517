//! Settles the warnings that leaving the macros brings.
//!
//! The compiler says nothing of an unused getter that a macro wrote, but does once it is plain text.

use std::collections::{BTreeMap, BTreeSet};

use camino::Utf8Path;
use cargo_metadata::diagnostic::{Applicability, Diagnostic, DiagnosticSpan};
use syn::parse::Parser;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use super::draft::{Draft, Edit};
use super::imports;
use crate::syntax::paths;
use crate::syntax::tokens::{self, Span};

/// The name of the lint behind `diagnostic`. An error has a number instead.
pub fn name(diagnostic: &Diagnostic) -> Option<&str> {
    let code = &diagnostic.code.as_ref()?.code;
    code.starts_with(char::is_lowercase).then_some(code)
}

/// Allows the lints of `diagnostics` on the generated code that trips them, and removes imports
/// that only the calls used. The draft was built at `built`, and their paths start at `root`. Says
/// whether anything changed.
pub fn settle(
    draft: &mut Draft,
    built: &Utf8Path,
    diagnostics: &[&Diagnostic],
    root: &Utf8Path,
) -> bool {
    let path = paths::resolve(built);
    let place = |span: &DiagnosticSpan| {
        let range = draft.index(span.byte_start as usize)..draft.index(span.byte_end as usize);
        let is_here = paths::resolve(&root.join(&span.file_name)) == path;
        (is_here && draft.text().get(range.clone()).is_some()).then_some(range)
    };
    let mut allows: BTreeMap<usize, BTreeSet<&str>> = BTreeMap::new();
    let mut removals = BTreeMap::new();
    let mut items = BTreeMap::new();
    for diagnostic in diagnostics {
        let primary = diagnostic.spans.iter().filter(|span| span.is_primary);
        let spans: Vec<Span> = primary.map(call_site).filter_map(place).collect();
        let (Some(lint), Some(first)) = (name(diagnostic), spans.first()) else {
            continue;
        };
        if draft.is_new() {
            let after_title = draft.text().find('\n').map_or(0, |end| end + 1);
            allows.entry(after_title).or_default().insert(lint);
        } else if let Some(region) = draft.region_at(first.start) {
            let items =
                (items.entry(region.start)).or_insert_with(|| Items::of(draft.text(), region));
            let spans: Vec<_> = spans
                .iter()
                .filter(|span| region.contains(&span.start))
                .collect();
            if let Some(start) = items.place_for(lint, &spans, draft.text()) {
                allows.entry(start).or_default().insert(lint);
            }
        } else if lint == "unused_imports" {
            for (span, replacement) in fixes(diagnostic) {
                if let Some(span) = place(span) {
                    removals.insert(span.start, removal(draft.text(), span, replacement));
                }
            }
        }
    }
    let opening = if draft.is_new() { "#!" } else { "#" };
    let attribute = |(start, lints): (usize, BTreeSet<&str>)| {
        let lints = Vec::from_iter(lints).join(", ");
        Edit::amend(start..start, format!("{opening}[allow({lints})]\n"))
    };
    let edits: Vec<Edit> = (allows.into_iter().map(attribute))
        .chain(removals.into_values())
        .collect();
    let has_changed = !edits.is_empty();
    draft.apply(edits);
    has_changed
}

/// The replacements that the compiler suggests for `diagnostic`, and is sure of.
fn fixes(diagnostic: &Diagnostic) -> impl Iterator<Item = (&DiagnosticSpan, &str)> {
    let spans = diagnostic.children.iter().flat_map(|child| &child.spans);
    spans
        .filter(|span| span.suggestion_applicability == Some(Applicability::MachineApplicable))
        .filter_map(|span| Some((span, span.suggested_replacement.as_deref()?)))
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

/// Whatever can take an attribute in one region, each before what is inside it.
struct Items {
    offset: usize,
    spans: Vec<Span>,
}

impl Items {
    fn of(text: &str, region: &Span) -> Self {
        let mut items = Self {
            offset: region.start,
            spans: Vec::new(),
        };
        let statements = syn::Block::parse_within.parse_str(&text[region.clone()]);
        for statement in &statements.unwrap_or_default() {
            if let syn::Stmt::Local(local) = statement {
                items.add(local);
            }
            items.visit_stmt(statement);
        }
        items
    }

    fn add(&mut self, node: &impl Spanned) {
        (self.spans).push(tokens::shift(node.span().byte_range(), self.offset));
    }

    /// After the attributes of the smallest item around `spans` that does not allow `lint` yet.
    /// Some lints only heed an attribute further out.
    fn place_for(&self, lint: &str, spans: &[&Span], text: &str) -> Option<usize> {
        let holds_all = |item: &&Span| spans.iter().all(|span| item.contains(&span.start));
        self.spans.iter().rev().filter(holds_all).find_map(|item| {
            let all = tokens::lex(text, item.clone()).ok()?;
            let start = all.get(tokens::attribute_count(&all))?.span.start;
            let mut words = text[item.start..start].split(['(', ')', ',', ' ', '\r', '\n']);
            (!words.any(|word| word == lint)).then_some(start)
        })
    }
}

impl Visit<'_> for Items {
    fn visit_item(&mut self, item: &syn::Item) {
        self.add(item);
        visit::visit_item(self, item);
    }

    fn visit_impl_item(&mut self, item: &syn::ImplItem) {
        self.add(item);
    }

    fn visit_trait_item(&mut self, item: &syn::TraitItem) {
        self.add(item);
    }
}
