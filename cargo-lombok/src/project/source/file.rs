//! One Rust file: its exact text, its tokens, and places in it.

use camino::Utf8Path;

use crate::report::finding::{Finding, Location};
use crate::syntax::text::TextFile;
use crate::syntax::tokens::{self, Span, SyntaxError, Token};

/// A source file that has been split into tokens.
#[derive(Debug)]
pub struct SourceFile {
    pub source: TextFile,
    pub tokens: Vec<Token>,
    line_starts: Vec<usize>,
}

impl SourceFile {
    pub fn new(source: TextFile) -> Result<Self, Finding> {
        let after_line_ends = source
            .text()
            .match_indices('\n')
            .map(|(index, _)| index + 1);
        let line_starts = std::iter::once(0).chain(after_line_ends).collect();
        let mut file = Self {
            source,
            tokens: Vec::new(),
            line_starts,
        };
        file.tokens = tokens::lex_file(file.text()).map_err(|error| file.syntax_error(error))?;
        Ok(file)
    }

    /// Fails unless the file is a list of items, as a module is.
    pub fn check_syntax(&self) -> Result<(), Finding> {
        let start = tokens::code_start(self.text());
        tokens::check_runs(&self.tokens).map_err(|error| self.syntax_error(error))?;
        syn::parse_str::<syn::File>(&self.text()[start..])
            .map(drop)
            .map_err(|error| {
                let mut error = SyntaxError::from_syn(&error, start);
                // An error at the end of the input comes with no place.
                if error.span.is_empty()
                    && let Some(last) = self.tokens.last()
                {
                    error.span = last.span.clone();
                }
                self.syntax_error(error)
            })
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
        self.text().contains(word) && tokens::has_word(&self.tokens, word)
    }

    pub fn locate(&self, span: &Span) -> Location {
        let line = self
            .line_starts
            .partition_point(|&start| start <= span.start);
        let start = self.line_starts[line - 1];
        Location::in_line(
            self.path(),
            line,
            &self.text()[start..],
            span.start - start..span.end - start,
        )
    }

    pub fn syntax_error(&self, error: SyntaxError) -> Finding {
        Finding::error("syntax", error.message).at(self.locate(&error.span))
    }
}
