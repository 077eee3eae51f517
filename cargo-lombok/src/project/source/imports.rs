//! The names that a `use` or `extern crate` item brings into scope.

use proc_macro2::Delimiter;

use crate::syntax::tokens::{self, Span, Token, after_separator, precedes_expression};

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
    let Some(span) = tokens::span_of(tree) else {
        return;
    };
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

/// Calls `visit` with each path in `code`, of any length and at any depth: with the offset at which
/// it starts, and with its tokens from the first word on. One in a `use` ends in its list or glob.
pub fn each_path(mut code: &[Token], visit: &mut impl FnMut(usize, &[Token])) {
    let mut is_qualified = false;
    while let Some(first) = code.first() {
        let path = after_separator(code).unwrap_or(code);
        let mut length = 1;
        if path.first().is_some_and(may_start_path) {
            while let Some([next, ..]) = after_separator(&path[length..])
                && !next.is_punct('<')
            {
                length += 3;
            }
            if !(is_qualified && path.len() < code.len()) {
                visit(first.span.start, &path[..length]);
            }
            length += code.len() - path.len();
        } else {
            each_path(first.children().unwrap_or_default(), visit);
        }
        // As in `<T>::new`, but not in `-> ::core::..`, `=> ::core::..` or `impl<T> ::core::..`.
        is_qualified = first.is_punct('>')
            && code
                .get(1)
                .is_some_and(|next| next.span.start == first.span.end);
        code = &code[length..];
    }
}

fn may_start_path(token: &Token) -> bool {
    let precedes_path =
        |word| precedes_expression(word) || matches!(word, "as" | "dyn" | "for" | "impl" | "use");
    token.word().is_some() && !token.keyword().is_some_and(precedes_path)
}
