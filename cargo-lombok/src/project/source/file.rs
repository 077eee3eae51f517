//! One Rust file: its exact text, its tokens, and places in it.

use std::sync::OnceLock;

use camino::Utf8Path;

use crate::report::finding::{Finding, Location};
use crate::syntax::text::TextFile;
use crate::syntax::tokens::{self, Lexeme, Span, SyntaxError, Token};

/// A source file that splits into tokens. They take many times the room of its text, so they are
/// kept only on request.
#[derive(Debug)]
pub struct SourceFile {
    pub source: TextFile,
    pub(super) token_count: usize,
    tokens: OnceLock<Vec<Token>>,
    line_starts: OnceLock<Vec<usize>>,
}

impl SourceFile {
    pub fn new(source: TextFile) -> Result<Self, Finding> {
        let mut file = Self::unread(source);
        let outline = tokens::outline(file.text(), 0).map_err(|error| file.syntax_error(error))?;
        (file.token_count, file.tokens) = (outline.count, outline.tokens.into());
        Ok(file)
    }

    /// It is for the caller to check that it splits.
    pub(super) fn unread(source: TextFile) -> Self {
        Self {
            source,
            token_count: 0,
            tokens: OnceLock::new(),
            line_starts: OnceLock::new(),
        }
    }

    /// Its [outline](tokens::outline), which stays in memory. For a file that has a call.
    pub fn tokens(&self) -> &[Token] {
        self.tokens.get_or_init(|| self.outline())
    }

    /// The same for one look, as in a pass over every file.
    pub fn with_tokens<T>(&self, look: impl FnOnce(&[Token]) -> T) -> T {
        match self.tokens.get() {
            Some(tokens) => look(tokens),
            None => look(&self.outline()),
        }
    }

    /// Calls `visit` with the rest of its list at every token, at every depth.
    pub fn each_suffix(&self, mut visit: impl FnMut(&[Token])) {
        self.with_tokens(|tokens| tokens::each_suffix(tokens, &mut visit));
    }

    fn outline(&self) -> Vec<Token> {
        tokens::outline(self.text(), 0).map_or_else(|_| Vec::new(), |outline| outline.tokens)
    }

    pub fn path(&self) -> &Utf8Path {
        self.source.path()
    }

    /// The text that spans index: no byte-order mark, and line ends as on disk.
    pub fn text(&self) -> &str {
        self.source.text()
    }

    pub fn slice(&self, span: &Span) -> &str {
        &self.text()[span.clone()]
    }

    /// Whether the code, not counting comments and strings, has this identifier.
    pub fn has_word(&self, word: &str) -> bool {
        let text = self.text();
        let mut lexemes = tokens::scan(text, tokens::code_start(text)..text.len()).flatten();
        text.contains(word) && lexemes.any(|(lexeme, _)| lexeme == Lexeme::Word(word))
    }

    pub fn locate(&self, span: &Span) -> Location {
        let starts = self.line_starts.get_or_init(|| line_starts(self.text()));
        locate(self.path(), self.text(), starts, span)
    }

    pub fn syntax_error(&self, error: SyntaxError) -> Finding {
        Finding::error("syntax", error.message).at(self.locate(&error.span))
    }
}

/// The place of `span` in `text`, which need not be Rust.
pub fn locate_in(path: &Utf8Path, text: &str, span: &Span) -> Location {
    locate(path, text, &line_starts(&text[..span.start]), span)
}

fn line_starts(text: &str) -> Vec<usize> {
    let after_line_ends = text.match_indices('\n').map(|(index, _)| index + 1);
    std::iter::once(0).chain(after_line_ends).collect()
}

fn locate(path: &Utf8Path, text: &str, line_starts: &[usize], span: &Span) -> Location {
    let line = line_starts.partition_point(|&start| start <= span.start);
    let start = line_starts[line - 1];
    Location::in_line(
        path,
        line,
        &text[start..],
        span.start - start..span.end - start,
    )
}
