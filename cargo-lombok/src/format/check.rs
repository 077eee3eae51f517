//! What a call must still have once it is formatted. rustfmt drops comments in odd places, and can
//! indent the lines of a string in a macro.

use super::comments;
use crate::syntax::declaration::Declaration;
use crate::syntax::tokens::{self, Lexeme, Span};

#[derive(PartialEq, Eq)]
pub struct Contents {
    /// Those of its comments, sorted, as rustfmt may wrap comments and moves them with a `use`.
    letters: Vec<char>,
    strings: Vec<String>,
    /// Each declaration that has annotations or a default: its name, theirs, and whether it has that.
    marked: Vec<(String, Vec<String>, bool)>,
}

impl Contents {
    /// Of the call at `span`, which declares `items`.
    pub fn of(text: &str, span: &Span, items: &[Declaration]) -> Self {
        let comments = comments::within(text, span).flat_map(|comment| text[comment].chars());
        let mut letters: Vec<char> = comments.filter(|c| c.is_alphanumeric()).collect();
        letters.sort_unstable();
        let marked = (items.iter().flat_map(Declaration::descendants))
            .filter(|found| !found.annotations.is_empty() || found.initialiser.is_some())
            .map(|found| {
                let names = found
                    .annotations
                    .iter()
                    .map(|annotation| annotation.name.clone());
                (
                    found.name.clone(),
                    names.collect(),
                    found.initialiser.is_some(),
                )
            });
        Self {
            letters,
            strings: strings(&text[span.clone()]),
            marked: marked.collect(),
        }
    }
}

/// The strings in `code`, sorted, without the white space that a `\` at the end of a line skips.
pub fn strings(code: &str) -> Vec<String> {
    let literals = (tokens::scan(code, 0..code.len()).flatten())
        .filter_map(|(lexeme, span)| (lexeme == Lexeme::Literal).then_some(&code[span]));
    let value = |literal: &str| match syn::parse_str(literal) {
        Ok(syn::Lit::Str(text)) => text.value(),
        Ok(syn::Lit::ByteStr(bytes)) => bytes.value().escape_ascii().to_string(),
        Ok(syn::Lit::CStr(text)) => text.value().to_bytes().escape_ascii().to_string(),
        _ => literal.to_owned(),
    };
    // rustfmt writes out the ABI of a bare `extern`.
    let strings = literals.filter(|literal| literal.ends_with(['"', '#']) && *literal != "\"C\"");
    let mut values: Vec<String> = strings.map(value).collect();
    values.sort_unstable();
    values
}
