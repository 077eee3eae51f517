//! Something wrong in the user's project, with its place.

mod render;

use std::fmt;

use camino::{Utf8Path, Utf8PathBuf};

pub use self::render::MessageFormat;
use crate::syntax::paths;
use crate::syntax::tokens::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Warning,
    Error,
}

/// One report. It is also an error, for a fault that stops a command.
#[derive(Clone, Debug)]
pub struct Finding(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    level: Level,
    /// The kind of finding, for programs: `snapshot-changed`, `flag-usage`.
    code: &'static str,
    message: String,
    location: Option<Location>,
    notes: Vec<String>,
    /// The setting that makes it a finding, and the line that holds the setting.
    cause: Option<(String, Location)>,
    help: Option<String>,
    signatures: Vec<SignatureChange>,
    diff: Option<String>,
}

/// How the public interface of generated code differs from its snapshot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SignatureChange {
    Added(String),
    Removed(String),
    Changed { old: String, new: String },
}

impl Finding {
    pub fn new(level: Level, code: &'static str, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            level,
            code,
            message: message.into(),
            location: None,
            notes: Vec::new(),
            cause: None,
            help: None,
            signatures: Vec::new(),
            diff: None,
        }))
    }

    pub fn error(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Level::Error, code, message)
    }

    pub fn at(mut self, location: Location) -> Self {
        self.0.location = Some(location);
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.0.notes.push(note.into());
        self
    }

    /// Names the `setting` that makes this a finding, which stands at `origin`.
    pub fn because(mut self, setting: String, origin: Location) -> Self {
        self.0.cause = Some((setting, origin));
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Adds a summary of changed signatures, and the coloured diff behind it.
    pub fn changes(mut self, signatures: Vec<SignatureChange>, diff: String) -> Self {
        (self.0.signatures, self.0.diff) = (signatures, Some(diff));
        self
    }

    pub fn level(&self) -> Level {
        self.0.level
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(location) = &self.0.location {
            write!(f, "{}: ", location.describe(Utf8Path::new("")))?;
        }
        f.write_str(&self.0.message)?;
        self.0
            .help
            .iter()
            .try_for_each(|help| write!(f, "\nhelp: {help}"))
    }
}

impl std::error::Error for Finding {}

/// A file, or a part of one of its lines.
#[derive(Clone, Debug)]
pub struct Location {
    path: Utf8PathBuf,
    excerpt: Option<Excerpt>,
}

#[derive(Clone, Debug)]
struct Excerpt {
    /// Counted from 1.
    line: usize,
    /// The first column of the highlight and the one after its last, in characters from 1.
    columns: (usize, usize),
    /// The line and the bytes to highlight, unless those are too far along it to show.
    quote: Option<(String, Span)>,
}

/// How many bytes of a line are kept. Generated code may be all on one.
const MAX_QUOTE: usize = 4096;

impl Location {
    pub fn file(path: &Utf8Path) -> Self {
        Self {
            path: path.to_owned(),
            excerpt: None,
        }
    }

    /// The bytes `highlight` of the first line of `text`, which is line number `line` of its file.
    pub fn in_line(path: &Utf8Path, line: usize, text: &str, highlight: Span) -> Self {
        let text = text.lines().next().unwrap_or_default();
        let highlight =
            text.floor_char_boundary(highlight.start)..text.floor_char_boundary(highlight.end);
        let column = |offset: usize| text[..offset].chars().count() + 1;
        let columns = (column(highlight.start), column(highlight.end));
        let shown = &text[..text.floor_char_boundary(MAX_QUOTE)];
        let quote = (highlight.start <= shown.len()).then(|| {
            (
                shown.to_owned(),
                highlight.start..highlight.end.min(shown.len()),
            )
        });
        Self {
            path: path.to_owned(),
            excerpt: Some(Excerpt {
                line,
                columns,
                quote,
            }),
        }
    }

    pub fn path(&self) -> &Utf8Path {
        &self.path
    }

    /// The path from `base`, with forward slashes.
    fn path_from(&self, base: &Utf8Path) -> String {
        paths::relative(&self.path, base)
    }

    /// `src/lib.rs:3:5`, with the path from `base`.
    pub fn describe(&self, base: &Utf8Path) -> String {
        match &self.excerpt {
            Some(excerpt) => format!(
                "{}:{}:{}",
                self.path_from(base),
                excerpt.line,
                excerpt.columns.0
            ),
            None => self.path_from(base),
        }
    }
}
