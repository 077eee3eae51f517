//! Takes imports out of a file.

use std::collections::HashSet;

use camino::Utf8Path;

use super::Package;
use super::draft::{Batch, Drafts, Edit};
use crate::project::source::{Crate, ImportItem, SourceFile};
use crate::syntax::tokens::Span;

/// Removes the imports of the runtime's macros that no call of `package` needs now.
pub fn remove_idle(
    package: &Package<'_>,
    is_writable: impl Fn(&Utf8Path) -> bool,
    drafts: &mut Drafts,
) {
    let crates = &package.sources.crates;
    let used: HashSet<_> = crates.iter().flat_map(Crate::imports_in_use).collect();
    let mut seen = HashSet::new();
    let mut batch = Batch::default();
    for krate in crates {
        for item in &krate.imports {
            let path = item.file.path();
            let may_go = (package.is_leaving || !item.is_public) && is_writable(path);
            let idle: Vec<Span> = (item.leaves.iter())
                .filter(|leaf| leaf.is_macro && !used.contains(&(path, leaf.import.span.start)))
                .map(|leaf| leaf.import.span.clone())
                .collect();
            if may_go && !idle.is_empty() && seen.insert((path, item.span.start)) {
                batch.add(&item.file.source, &krate.target, remove_leaves(item, &idle));
            }
        }
    }
    batch.apply(drafts);
}

/// Removes `leaves` from `item`, or all of it if it has no others.
pub fn remove_leaves(item: &ImportItem, leaves: &[Span]) -> Vec<Edit> {
    if leaves.len() == item.leaves.len() {
        return vec![remove_item(item.file.text(), item.span.clone())];
    }
    let edits = leaves.iter().map(|leaf| with_comma(&item.file, leaf));
    edits.map(|span| Edit::amend(span, "")).collect()
}

/// Removes `text[span]`, with its line if nothing else is on it, and without leaving two blank
/// lines together.
pub fn remove_item(text: &str, mut span: Span) -> Edit {
    let before = text[..span.start].trim_end_matches([' ', '\t']);
    let mut lines = text[span.end..].split_inclusive('\n');
    let is_blank = |line: &&str| line.trim().is_empty();
    if (before.is_empty() || before.ends_with('\n'))
        && let Some(rest) = lines.next().filter(is_blank)
    {
        span = before.len()..span.end + rest.len();
        let previous = before.lines().next_back().unwrap_or_default().trim();
        if previous.is_empty() || previous.ends_with('{') {
            span.end += lines.next().filter(is_blank).map_or(0, str::len);
        }
    }
    Edit::amend(span, "")
}

/// A leaf of a `{..}` list with the comma after it. The last one may leave a comma before it.
fn with_comma(file: &SourceFile, leaf: &Span) -> Span {
    let mut span = leaf.clone();
    file.each_suffix(|rest| {
        if let [last, comma, ..] = rest
            && last.span.end == leaf.end
            && comma.is_punct(',')
        {
            span.end = file.text().len() - file.text()[comma.span.end..].trim_start().len();
        }
    });
    span
}
