//! A tree of module files as one text.

use anyhow::{Result, bail};
use camino::Utf8Path;
use proc_macro2::Delimiter;

use super::SourceFile;
use super::modules::ModuleDir;
use crate::syntax::text::{self, TextFile};
use crate::syntax::tokens::{self, Span, Token};

const MAX_DEPTH: usize = 32;

/// The crate at `root` with each `mod x;` made inline. One under a `cfg` may lack its file.
pub fn flatten(root: &Utf8Path) -> Result<String> {
    file(root, &ModuleDir::beside(root), 0).map(|text| text::to_lf(&text))
}

fn file(path: &Utf8Path, dir: &ModuleDir, depth: usize) -> Result<String> {
    if depth > MAX_DEPTH {
        bail!("modules nest more than {MAX_DEPTH} files deep at `{path}`, which is the limit");
    }
    let file = TextFile::read(path)?;
    // Lexing is most of what a small run costs.
    if !file.text().contains("mod ") {
        return Ok(file.text().to_owned());
    }
    let file = SourceFile::new(file)?;
    let mut edits = Vec::new();
    inline(file.tokens(), file.text(), dir, depth, &mut edits)?;
    Ok(tokens::splice(file.text(), 0..file.text().len(), edits))
}

fn inline(
    items: &[Token],
    text: &str,
    dir: &ModuleDir,
    depth: usize,
    edits: &mut Vec<(Span, String)>,
) -> Result<()> {
    let mut fixed = None;
    for (index, window) in items.windows(3).enumerate() {
        if let Some([key, _, value]) = window[1].inside(Delimiter::Bracket)
            && key.is_word("path")
        {
            fixed = value.string(text);
            edits.push((window[0].span.start..window[1].span.end, String::new()));
        }
        let (true, Some(name), body) = (window[0].is_word("mod"), window[1].word(), &window[2])
        else {
            continue;
        };
        if let Some(items) = body.inside(Delimiter::Brace) {
            inline(
                items,
                text,
                &dir.inline(name, fixed.take().as_deref()),
                depth,
                edits,
            )?;
            continue;
        }
        let candidates = match fixed.take() {
            Some(path) => vec![dir.explicit(&path)],
            None => dir.candidates(name).into(),
        };
        let found = candidates.into_iter().find(|(path, _)| path.is_file());
        if found.is_none() && !is_conditional(&items[..index]) {
            bail!("its module `{name}` has no file");
        }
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

/// Whether the item whose head ends `before` has a `cfg`.
fn is_conditional(before: &[Token]) -> bool {
    let backwards = before.iter().rev();
    backwards
        .take_while(|token| !token.is_punct(';') && token.inside(Delimiter::Brace).is_none())
        .any(|token| matches!(token.children(), Some([name, _]) if name.is_word("cfg")))
}
