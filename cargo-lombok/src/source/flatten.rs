//! A tree of module files as one text.

use anyhow::{Result, bail};
use camino::Utf8Path;
use proc_macro2::Delimiter;

use super::SourceFile;
use super::modules::ModuleDir;
use crate::text::{self, TextFile};
use crate::tokens::{self, Span, Token};

const MAX_DEPTH: usize = 32;

/// The crate at `root` with each `mod x;` made inline. A module with no file comes out empty.
pub fn flatten(root: &Utf8Path) -> Result<String> {
    file(root, &ModuleDir::beside(root), 0).map(|text| text::to_lf(&text))
}

fn file(path: &Utf8Path, dir: &ModuleDir, depth: usize) -> Result<String> {
    if depth > MAX_DEPTH {
        bail!("modules nest more than {MAX_DEPTH} files deep at `{path}`, which is the limit");
    }
    let file = SourceFile::new(TextFile::read(path)?)?;
    let mut edits = Vec::new();
    inline(&file.tokens, dir, depth, &mut edits)?;
    Ok(tokens::splice(file.text(), 0..file.text().len(), edits))
}

fn inline(
    items: &[Token],
    dir: &ModuleDir,
    depth: usize,
    edits: &mut Vec<(Span, String)>,
) -> Result<()> {
    for window in items.windows(3) {
        let (true, Some(name), body) = (window[0].is_word("mod"), window[1].word(), &window[2])
        else {
            continue;
        };
        if let Some(items) = body.inside(Delimiter::Brace) {
            inline(items, &dir.inline(name, None), depth, edits)?;
            continue;
        }
        let found = dir
            .candidates(name)
            .into_iter()
            .find(|(path, _)| path.is_file());
        let text = found
            .map(|(path, dir)| file(&path, &dir, depth + 1))
            .transpose()?;
        edits.push((
            body.span.clone(),
            format!(" {{\n{}\n}}", text.unwrap_or_default()),
        ));
    }
    Ok(())
}
