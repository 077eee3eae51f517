//! Rust tokens that know their bytes in the text they came from.

mod lex;
mod limits;
mod scan;
mod span;
mod syntax;
#[cfg(test)]
mod tests;

use compact_str::CompactString;
use proc_macro2::Delimiter;

pub use self::lex::{Outline, code_start, lex, lex_file, outline, outline_of};
pub use self::limits::{MAX_TOKENS, check_runs, spawn_parser};
pub use self::scan::{Lexeme, scan};
pub use self::span::{Span, encloses, interior, shift, splice};
pub use self::syntax::{
    Angles, MacroCall, after_separator, attribute, attribute_count, inner_attribute,
    inner_attributes, is_macro_input, macro_call, precedes_expression, settings,
};

/// Text that is not Rust, or is past a limit.
#[derive(Debug)]
pub struct SyntaxError {
    pub message: String,
    pub span: Span,
    /// Whether the compiler may well take the text.
    pub is_limit: bool,
}

impl SyntaxError {
    pub fn new(message: String, span: Span) -> Self {
        Self {
            message,
            span,
            is_limit: false,
        }
    }

    /// `excess` says what there is too much of.
    pub fn limit(excess: &str, span: Span) -> Self {
        Self {
            message: format!("{excess}, which is the limit"),
            span,
            is_limit: true,
        }
    }

    /// Places an error that `syn` found in the part of a file that starts at `offset`.
    pub fn from_syn(error: &syn::Error, offset: usize) -> Self {
        Self::new(error.to_string(), shift(error.span().byte_range(), offset))
    }
}

/// One token, or one pair of brackets with the tokens between them.
#[derive(Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum TokenKind {
    /// An identifier or a keyword, without the `r#` of a raw identifier.
    Word(CompactString),
    Punct(char),
    Literal,
    DocComment,
    Group(Delimiter, Box<[Token]>),
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            TokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    /// The word, unless it is a raw identifier such as `r#use`, which is never a keyword.
    pub fn keyword(&self) -> Option<&str> {
        self.word().filter(|word| word.len() == self.span.len())
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.word() == Some(word)
    }

    pub fn is_punct(&self, punct: char) -> bool {
        matches!(self.kind, TokenKind::Punct(found) if found == punct)
    }

    pub fn is_doc(&self) -> bool {
        matches!(self.kind, TokenKind::DocComment)
    }

    /// Whether it is a `//!` or `/*!` comment in `text`.
    pub fn is_inner_doc(&self, text: &str) -> bool {
        self.is_doc() && text[self.span.start + 2..].starts_with('!')
    }

    /// The tokens between the brackets, of whatever kind those are.
    pub fn children(&self) -> Option<&[Token]> {
        match &self.kind {
            TokenKind::Group(_, tokens) => Some(tokens),
            _ => None,
        }
    }

    /// The tokens between the brackets, if those are of the given kind.
    pub fn inside(&self, delimiter: Delimiter) -> Option<&[Token]> {
        match &self.kind {
            TokenKind::Group(found, tokens) if *found == delimiter => Some(tokens),
            _ => None,
        }
    }

    /// The value of a string literal in `text`.
    pub fn string(&self, text: &str) -> Option<String> {
        syn::parse_str::<syn::LitStr>(&text[self.span.clone()])
            .ok()
            .map(|literal| literal.value())
    }
}

/// Calls `visit` with the rest of its list at every token, at every depth.
pub fn each_suffix<'a>(tokens: &'a [Token], visit: &mut impl FnMut(&'a [Token])) {
    for (index, token) in tokens.iter().enumerate() {
        visit(&tokens[index..]);
        each_suffix(token.children().unwrap_or_default(), visit);
    }
}

/// Whether `word` is among `tokens`, at any depth.
pub fn has_word(tokens: &[Token], word: &str) -> bool {
    let has_it =
        |token: &Token| token.is_word(word) || has_word(token.children().unwrap_or_default(), word);
    tokens.iter().any(has_it)
}

/// From the first of `tokens` to the last, if there are any.
pub fn span_of(tokens: &[Token]) -> Option<Span> {
    Some(tokens.first()?.span.start..tokens.last()?.span.end)
}

/// The neighbouring tokens, at whatever depth of `tokens`, that make up `span`.
pub fn within<'a>(tokens: &'a [Token], span: &Span) -> &'a [Token] {
    let rest = &tokens[tokens.partition_point(|token| token.span.end <= span.start)..];
    match rest.first() {
        Some(outer) if outer.span.start < span.start => {
            within(outer.children().unwrap_or_default(), span)
        }
        _ => &rest[..rest.partition_point(|token| token.span.end <= span.end)],
    }
}
