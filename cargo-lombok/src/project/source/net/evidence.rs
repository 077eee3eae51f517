//! Whether text looks like ours, judged by its lexemes alone.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;

use camino::Utf8Path;

use crate::project::source::Macro;
use crate::project::source::file::locate_in;
use crate::project::source::scopes::{Extern, Externs};
use crate::report::finding::Location;
use crate::syntax::tokens::{self, Lexeme, Span, SyntaxError};
use crate::syntax::{annotation, text};

/// How many bytes two neighbouring parts of a huge file share.
const OVERLAP: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    /// The runtime's name, as in a path to one of its types.
    Mention,
    /// What seems to be a call of one of its macros.
    Call,
}

pub struct Evidence {
    /// The names of the package's dependencies on the runtime.
    runtime_names: HashSet<String>,
}

impl Evidence {
    pub fn new(externs: &Externs) -> Self {
        let direct = externs
            .iter()
            .filter(|(_, kind)| matches!(kind, Extern::Runtime));
        Self {
            runtime_names: direct.map(|(name, _)| name.clone()).collect(),
        }
    }

    /// The strongest sign in a file of any size and encoding.
    pub fn in_file(&self, path: &Utf8Path) -> Option<(Sign, Location)> {
        // Opening a named pipe would block for ever.
        let mut file = path.is_file().then(|| File::open(path).ok())??;
        let part_size = text::MAX_FILE_MIB << 20;
        let (mut bytes, mut strongest) = (Vec::new(), None);
        for index in 0_usize.. {
            let length = (&mut file).take(part_size).read_to_end(&mut bytes).ok()?;
            let is_last = (length as u64) < part_size;
            let part = String::from_utf8_lossy(&bytes);
            let part = part.trim_start_matches('\u{feff}');
            if index == 0 && is_last {
                let (sign, span) = self
                    .in_code(part)
                    .unwrap_or_else(|_| self.in_rubble(part))?;
                return Some((sign, locate_in(path, part, &span)));
            }
            strongest = strongest.max(self.in_rubble(part).map(|(sign, _)| sign));
            if is_last {
                break;
            }
            bytes.drain(..bytes.len() - OVERLAP);
        }
        strongest.map(|sign| (sign, Location::file(path)))
    }

    /// For text in which strings and comments cannot be told from code.
    fn in_rubble(&self, text: &str) -> Option<(Sign, Span)> {
        if !self.may_be_in(text) {
            return None;
        }
        let bare = text.replace(['"', '\'', '/'], " ");
        self.among(tokens::scan(&bare, 0..bare.len()).flatten())
    }

    fn in_code(&self, text: &str) -> Result<Option<(Sign, Span)>, SyntaxError> {
        if !self.may_be_in(text) {
            return Ok(None);
        }
        let mut error = None;
        let lexemes = tokens::scan(text, tokens::code_start(text)..text.len());
        let found = self.among(lexemes.map_while(|next| next.map_err(|e| error = Some(e)).ok()));
        error.map_or(Ok(found), Err)
    }

    fn may_be_in(&self, text: &str) -> bool {
        let names = self.runtime_names.iter().map(String::as_str);
        names
            .chain(["lombok", "@", "=>"])
            .any(|part| text.contains(part))
    }

    fn among<'a>(&self, lexemes: impl Iterator<Item = (Lexeme<'a>, Span)>) -> Option<(Sign, Span)> {
        use Lexeme::{Punct, Word};
        let (mut reader, mut mention) = (Reader::default(), None);
        let mut last = (Lexeme::Literal, 0..0);
        for (lexeme, span) in lexemes.filter(|(lexeme, _)| is_code(*lexeme)) {
            if let Some(name) = reader.pass(lexeme, &span) {
                return Some((Sign::Call, name));
            }
            let is_runtime = |name: &str| self.runtime_names.contains(name);
            match (last.0, lexeme) {
                (Word(name), Punct('!') | Word("as"))
                    if name == Macro::Lombok.name()
                        && (lexeme == Punct('!') || !is_runtime(name)) =>
                {
                    return Some((Sign::Call, last.1));
                }
                (Word(name), Punct(':') | Word("as")) | (Word("crate"), Word(name))
                    if is_runtime(name) =>
                {
                    mention.get_or_insert((Sign::Mention, last.1));
                }
                _ => {}
            }
            last = (lexeme, span);
        }
        mention
    }
}

/// Whether the macro call at `span` has an input that only our macros take.
pub fn has_our_input(text: &str, span: Span) -> bool {
    let mut reader = Reader::default();
    let mut lexemes = tokens::scan(text, span).flatten();
    lexemes.any(|(lexeme, span)| is_code(lexeme) && reader.pass(lexeme, &span).is_some())
}

fn is_code(lexeme: Lexeme<'_>) -> bool {
    lexeme != Lexeme::Comment
}

/// Watches the input of each outermost macro for an annotated item, or for a `let` that ends in
/// `=> method;`.
#[derive(Default)]
struct Reader<'a> {
    /// The last three lexemes, the latest last.
    recent: [Option<Lexeme<'a>>; 3],
    /// The last word before the input, which is the macro's name.
    name: Span,
    /// How many brackets are open, counting from the macro's.
    depth: usize,
    has_annotation: bool,
    has_item: bool,
    /// The depth of an input that starts with `let`.
    resources: Option<usize>,
}

impl<'a> Reader<'a> {
    /// Gives the macro's name once its input has shown itself to be ours.
    fn pass(&mut self, lexeme: Lexeme<'a>, span: &Span) -> Option<Span> {
        use Lexeme::{Close, Open, Punct, Word};
        let recent = self.recent.map(|lexeme| lexeme.unwrap_or(Lexeme::Literal));
        self.recent.rotate_left(1);
        self.recent[2] = Some(lexeme);
        match (recent, lexeme) {
            ([_, Word(_), Punct('!')] | [Word("macro_rules"), Punct('!'), Word(_)], Open(_))
                if self.depth == 0 =>
            {
                (self.depth, self.has_annotation, self.has_item) = (1, false, false);
            }
            (_, Word(_)) if self.depth == 0 => self.name = span.clone(),
            _ if self.depth == 0 => {}
            (_, Open(_)) => self.depth += 1,
            (_, Close(_)) => {
                self.resources.take_if(|depth| *depth == self.depth);
                self.depth -= 1;
            }
            // After a word, `@` binds a pattern.
            ([.., before, Punct('@')], Word(name)) if !matches!(before, Word(_)) => {
                self.has_annotation |= annotation::find(name).is_some();
            }
            (_, Word("struct" | "enum" | "impl" | "trait" | "fn")) => self.has_item = true,
            ([.., Punct('!'), Open(_)], Word("let")) => self.resources = Some(self.depth),
            ([Punct('='), Punct('>'), Word(_)], Punct(';'))
                if self.resources == Some(self.depth) =>
            {
                return Some(self.name.clone());
            }
            _ => {}
        }
        (self.depth > 0 && self.has_annotation && self.has_item).then(|| self.name.clone())
    }
}
