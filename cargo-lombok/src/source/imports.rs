//! The names that a `use` or `extern crate` item brings into scope.

use proc_macro2::Delimiter;

use crate::tokens::{Span, Token, after_separator};

/// One leaf of a `use` tree.
#[derive(Clone, Debug)]
pub struct Import {
    pub path: Vec<String>,
    /// The name that it gives, or `None` for a glob.
    pub name: Option<String>,
    /// Its part of the innermost `{..}` list, or the whole tree if there is no list.
    pub span: Span,
}

/// The leaves of the tree between `use` and `;`.
pub fn leaves(tree: &[Token]) -> Vec<Import> {
    let mut imports = Vec::new();
    collect(tree, Vec::new(), &mut imports);
    imports
}

fn collect(tree: &[Token], mut path: Vec<String>, imports: &mut Vec<Import>) {
    let (Some(first), Some(last)) = (tree.first(), tree.last()) else {
        return;
    };
    let span = first.span.start..last.span.end;
    let mut rest = after_separator(tree).unwrap_or(tree);
    while let Some((token, after)) = rest.split_first() {
        if let Some(list) = token.inside(Delimiter::Brace) {
            for branch in list.split(|token| token.is_punct(',')) {
                collect(branch, path.clone(), imports);
            }
            return;
        }
        if token.is_punct('*') {
            return imports.push(Import {
                path,
                name: None,
                span,
            });
        }
        let Some(word) = token.word() else { return };
        if word != "self" || path.is_empty() {
            path.push(word.to_owned());
        }
        let Some(next) = after_separator(after) else {
            let name = match after {
                [keyword, alias] if keyword.is_word("as") => alias.word().map(str::to_owned),
                _ => path.last().cloned(),
            };
            return imports.extend(name.map(|name| Import {
                path,
                name: Some(name),
                span,
            }));
        };
        rest = next;
    }
}
