//! A file's new text, which remembers the parts that the tool wrote.

use std::collections::BTreeMap;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::Target;

use crate::project::context::Context;
use crate::project::rustfmt::Rustfmt;
use crate::project::transaction::Transaction;
use crate::syntax::text::TextFile;
use crate::syntax::tokens::Span;

/// Fences a region while rustfmt has the file.
const FENCE: &str = "// cargo-lombok region 7c1e90b4";

pub type Drafts = BTreeMap<Utf8PathBuf, Draft>;

/// Whose text a replacement is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Author {
    /// Whole items or statements, which become a region.
    Tool,
    /// A small change that belongs to the text around it.
    User,
}

pub struct Edit {
    span: Span,
    text: String,
    author: Author,
}

impl Edit {
    pub fn amend(span: Span, text: impl Into<String>) -> Self {
        let (text, author) = (text.into(), Author::User);
        Self { span, text, author }
    }

    pub fn generate(span: Span, text: String) -> Self {
        let author = Author::Tool;
        Self { span, text, author }
    }
}

/// Edits to many files. Those of one file are made together, as their spans index the same text.
#[derive(Default)]
pub struct Batch<'a>(BTreeMap<&'a Utf8Path, (&'a TextFile, &'a Target, Vec<Edit>)>);

impl<'a> Batch<'a> {
    pub fn add(
        &mut self,
        file: &'a TextFile,
        target: &'a Target,
        edits: impl IntoIterator<Item = Edit>,
    ) {
        let entry = self.0.entry(file.path());
        let (.., all) = entry.or_insert((file, target, Vec::new()));
        all.extend(edits);
    }

    pub fn apply(self, drafts: &mut Drafts) {
        for (file, target, edits) in self.0.into_values() {
            Draft::of(drafts, file, target).apply(edits);
        }
    }
}

pub struct Draft {
    /// As it is on disk. A file that is yet to be created is empty.
    saved: TextFile,
    text: String,
    /// The generated parts of `text`, in order.
    regions: Vec<Span>,
    target: Target,
}

impl Draft {
    /// For `file`, which is part of `target`.
    fn new(file: &TextFile, target: &Target) -> Self {
        Self {
            saved: file.clone(),
            text: file.text().to_owned(),
            regions: Vec::new(),
            target: target.clone(),
        }
    }

    /// The draft of `file` among `drafts`, begun now if there is none.
    pub fn of<'a>(drafts: &'a mut Drafts, file: &TextFile, target: &Target) -> &'a mut Self {
        (drafts.entry(file.path().to_owned())).or_insert_with(|| Self::new(file, target))
    }

    pub fn path(&self) -> &Utf8Path {
        self.saved.path()
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text on disk.
    pub fn original(&self) -> &str {
        self.saved.text()
    }

    /// Every byte of the new file.
    pub fn content(&self) -> String {
        self.saved.content_with(&self.text)
    }

    pub fn target(&self) -> &Target {
        &self.target
    }

    /// Whether all of the file is the tool's.
    pub fn is_new(&self) -> bool {
        self.saved.content().is_empty()
    }

    /// The place in the text of the byte at `offset` on disk, where there may be a byte-order mark.
    pub fn index(&self, offset: usize) -> usize {
        offset.saturating_sub(self.saved.content().len() - self.saved.text().len())
    }

    pub fn region_at(&self, index: usize) -> Option<&Span> {
        self.regions.iter().find(|region| region.contains(&index))
    }

    /// Makes `edits`, except any that overlaps an earlier one.
    pub fn apply(&mut self, mut edits: Vec<Edit>) {
        edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
        let mut free = 0;
        edits.retain(|edit| {
            let fits = edit.span.start >= free;
            free = if fits { edit.span.end } else { free };
            fits
        });
        for Edit { span, text, author } in edits.into_iter().rev() {
            let text = self.saved.match_line_ends(&text);
            let end = span.start + text.len();
            let moved = |index: usize| index.max(span.end) - span.end + end;
            for region in &mut self.regions {
                let is_inside = author == Author::User && region.contains(&span.start);
                if region.start >= span.start && !is_inside {
                    region.start = moved(region.start);
                }
                if region.end > span.start {
                    region.end = moved(region.end);
                }
            }
            self.regions.retain(|region| !region.is_empty());
            if author == Author::Tool && self.region_at(span.start).is_none() {
                let after = self
                    .regions
                    .partition_point(|other| other.end <= span.start);
                self.regions.insert(after, span.start..end);
            }
            self.text.replace_range(span, &text);
        }
    }

    /// Formats the regions as rustfmt would where they stand, and leaves the rest alone.
    pub fn format_regions(&mut self, context: &Context) {
        if self.regions.is_empty() {
            return;
        }
        let mut fenced = self.text.clone();
        let fence = self.saved.match_line_ends(&format!("\n\n{FENCE}\n\n"));
        for region in self.regions.iter().rev() {
            fenced.insert_str(region.end, &fence);
            fenced.insert_str(region.start, &fence);
        }
        let Some(formatted) = Rustfmt::of(context, &self.target).format(&fenced) else {
            return;
        };
        let parts: Vec<&str> = formatted.split(FENCE).skip(1).step_by(2).collect();
        if parts.len() == self.regions.len() {
            let regions = std::mem::take(&mut self.regions).into_iter();
            let edit = |(region, part): (Span, &str)| {
                let old = &self.text[region.clone()];
                let start = region.end - old.trim_start().len();
                Edit::generate(start..start + old.trim().len(), part.trim().into())
            };
            self.apply(regions.zip(parts).map(edit).collect());
        }
    }

    /// The last step. A file that passed `cargo fmt --check` still does, also where an import went.
    pub fn finish(&mut self, context: &Context) {
        let rustfmt = Rustfmt::of(context, &self.target);
        let original = self.saved.text();
        if !self.is_new() && rustfmt.format(original).as_deref() != Some(original) {
            return self.format_regions(context);
        }
        self.regions.clear();
        // Now and then rustfmt changes its own output.
        for _ in 0..3 {
            match rustfmt.format(&self.text) {
                Some(formatted) if formatted != self.text => self.text = formatted,
                _ => break,
            }
        }
    }

    /// Plans to write the file.
    pub fn save(&self, transaction: &mut Transaction) -> Result<()> {
        if self.is_new() {
            return transaction.create(self.saved.path(), &self.text);
        }
        transaction.edit(&self.saved, &self.text);
        Ok(())
    }
}
