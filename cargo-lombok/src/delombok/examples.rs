//! Finds the doc examples that use the runtime. No build of ours sees them, but `cargo test` does.

use std::collections::BTreeSet;

use camino::{Utf8Path, Utf8PathBuf};
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use crate::project::source::{Crate, Macro, SourceFile, Sources};
use crate::report::finding::{Finding, Location};
use crate::syntax::paths;
use crate::syntax::text::TextFile;
use crate::syntax::tokens::{self, Span, Token, TokenKind};

/// What rustdoc takes after a fence without ceasing to see Rust. Some go on, as in `edition2021`.
const RUST_TAGS: [&str; 9] = [
    "E0",
    "compile_fail",
    "edition",
    "ignore",
    "no_run",
    "should_panic",
    "standalone_crate",
    "test_harness",
    "{",
];

/// A finding for each example in a package that reaches the runtime, be it by one of `names`.
pub fn using_runtime(sources: &Sources, package: &Utf8Path, names: &[String]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for krate in sources.crates.iter().filter(|krate| krate.target.doctest) {
        let mut reader = Reader {
            package,
            docs: Vec::new(),
            included: BTreeSet::new(),
            has_unknown_docs: false,
        };
        for file in &krate.files {
            file.with_tokens(|tokens| reader.read(file, tokens));
        }
        if reader.has_unknown_docs {
            sources
                .files()
                .for_each(|file| reader.read_named_pages(file));
        }
        let vocabulary = Vocabulary::of(krate, names);
        let places = reader.docs.iter().flat_map(|doc| doc.uses(&vocabulary));
        findings.extend(places.map(|place| {
            let finding = Finding::error("doc-example", "this example uses the runtime");
            finding.at(place).help("rewrite it by hand")
        }));
    }
    findings
}

/// The words by which an example can reach the runtime.
struct Vocabulary {
    crates: Vec<String>,
    macros: Vec<String>,
}

impl Vocabulary {
    fn of(krate: &Crate, names: &[String]) -> Self {
        let is_redefined = |name: &&str| {
            let definition = format!("macro_rules! {name} ");
            (krate.files.iter()).any(|file| file.text().contains(&definition))
        };
        let own = [Macro::Lombok, Macro::Cleanup].map(Macro::name).into_iter();
        let mut macros: Vec<String> =
            (own.filter(|name| !is_redefined(name)).map(Into::into)).collect();
        let mut crates = names.to_vec();
        let exports = krate.imports.iter().filter(|item| item.is_public);
        for leaf in exports.flat_map(|item| &item.leaves) {
            let name = leaf.import.name.clone();
            macros.extend(name.clone().filter(|_| leaf.is_macro));
            crates.extend(name.filter(|_| leaf.names_runtime));
        }
        Self { crates, macros }
    }

    /// The first place in `code` with such a word.
    fn find(&self, code: &str) -> Option<Span> {
        let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
        let first = |words: &[String], leads: &[&str], tail: &str| {
            let found = words.iter().flat_map(|word| code.match_indices(word));
            let spans = found.map(|(start, word)| start..start + word.len());
            let is_use = |span: &Span| {
                let (before, after) = (&code[..span.start], &code[span.end..]);
                let is_whole = !before.ends_with(is_in_word) && !after.starts_with(is_in_word);
                let is_led = leads.iter().any(|lead| before.trim_end().ends_with(lead));
                is_whole && (is_led || after.trim_start().starts_with(tail))
            };
            spans.filter(is_use).min_by_key(|span| span.start)
        };
        first(&self.crates, &["use", "crate", "::"], "::").or_else(|| first(&self.macros, &[], "!"))
    }
}

/// The Markdown of one item, put together from its comments and attributes.
#[derive(Default)]
struct Doc<'a> {
    text: String,
    /// Where each part starts in the text.
    parts: Vec<(usize, Origin<'a>)>,
}

enum Origin<'a> {
    Source(&'a SourceFile, Span),
    Page(TextFile),
}

impl<'a> Doc<'a> {
    fn push(&mut self, text: &str, origin: Origin<'a>) {
        self.parts.push((self.text.len(), origin));
        self.text += text;
    }

    fn push_page(&mut self, page: TextFile) {
        let text = page.text().to_owned();
        self.push(&text, Origin::Page(page));
    }

    fn uses(&self, vocabulary: &Vocabulary) -> Vec<Location> {
        let events = Parser::new(&self.text).into_offset_iter();
        let examples = events.filter_map(|(event, block)| match event {
            Event::Start(Tag::CodeBlock(kind)) if is_rust(&kind) => Some(block),
            _ => None,
        });
        let found = examples.filter_map(|block| {
            let word = vocabulary.find(&self.text[block.clone()])?;
            self.locate(tokens::shift(word, block.start))
        });
        found.collect()
    }

    fn locate(&self, word: Span) -> Option<Location> {
        let (start, origin) = (self.parts.iter()).rfind(|(start, _)| *start <= word.start)?;
        Some(match origin {
            Origin::Source(file, span) => file.locate(span),
            Origin::Page(page) => {
                let before = page.text().get(..word.start - start)?;
                let line_start = before.rfind('\n').map_or(0, |end| end + 1);
                let line = page.text()[line_start..].lines().next()?;
                let column = before.len() - line_start;
                let (number, end) = (before.matches('\n').count() + 1, column + word.len());
                Location::in_line(page.path(), number, line, column..end.min(line.len()))
            }
        })
    }
}

fn is_rust(kind: &CodeBlockKind<'_>) -> bool {
    let CodeBlockKind::Fenced(info) = kind else {
        return true;
    };
    let tags: Vec<&str> = (info.split([',', ' ', '\t']).filter(|tag| !tag.is_empty())).collect();
    let is_known = |tag: &&str| RUST_TAGS.iter().any(|known| tag.starts_with(known));
    tags.contains(&"rust") || tags.first().is_none_or(is_known)
}

/// Gathers the docs of one crate.
struct Reader<'a> {
    package: &'a Utf8Path,
    docs: Vec<Doc<'a>>,
    included: BTreeSet<Utf8PathBuf>,
    /// Whether a macro or a build script makes some of them.
    has_unknown_docs: bool,
}

impl<'a> Reader<'a> {
    fn read(&mut self, file: &'a SourceFile, tokens: &[Token]) {
        let mut doc = Doc::default();
        for (index, token) in tokens.iter().enumerate() {
            let before = &tokens[..index];
            let is_attribute = match before {
                [.., hash, bang] if bang.is_punct('!') => hash.is_punct('#'),
                _ => before.last().is_some_and(|hash| hash.is_punct('#')),
            };
            if token.is_doc() {
                let text = comment_text(file.slice(&token.span));
                doc.push(&text, Origin::Source(file, token.span.clone()));
            } else if let Some(attribute) = token.children().filter(|_| is_attribute) {
                self.read_attribute(file, attribute, &mut doc);
            } else if !token.is_punct('#') && !token.is_punct('!') {
                if !doc.parts.is_empty() {
                    self.docs.push(std::mem::take(&mut doc));
                }
                // Such as `doc_comment::doctest!("../README.md")`.
                self.has_unknown_docs |= token.word().is_some_and(|name| name.contains("doc"))
                    && tokens.get(index + 1).is_some_and(|next| next.is_punct('!'));
                self.read(file, token.children().unwrap_or_default());
            }
        }
        self.docs.extend((!doc.parts.is_empty()).then_some(doc));
    }

    fn read_attribute(&mut self, file: &'a SourceFile, attribute: &[Token], doc: &mut Doc<'a>) {
        match attribute {
            [name, equals, value @ ..] if name.is_word("doc") && equals.is_punct('=') => {
                self.read_value(file, value, doc);
                doc.text.push('\n');
            }
            [name, list] if name.is_word("cfg_attr") => {
                for inner in arguments(list).skip(1) {
                    self.read_attribute(file, inner, doc);
                }
            }
            _ => {}
        }
    }

    fn read_value(&mut self, file: &'a SourceFile, value: &[Token], doc: &mut Doc<'a>) {
        match value {
            [literal] if let Some(text) = literal.string(file.text()) => {
                doc.push(&text, Origin::Source(file, literal.span.clone()));
            }
            [.., name, _, list] if name.is_word("concat") => {
                arguments(list).for_each(|part| self.read_value(file, part, doc));
            }
            [.., name, _, list] if name.is_word("include_str") => {
                let path = self.path(file, arguments(list).next().unwrap_or_default());
                match path.and_then(|path| self.open(&file.path().with_file_name("").join(path))) {
                    Some(page) => doc.push_page(page),
                    None => self.has_unknown_docs = true,
                }
            }
            _ => self.has_unknown_docs = true,
        }
    }

    /// The value of an expression that names a file, if it is known without a build.
    fn path(&self, file: &SourceFile, value: &[Token]) -> Option<String> {
        match value {
            [literal] => literal.string(file.text()),
            [.., name, _, list] if name.is_word("concat") => {
                arguments(list).map(|part| self.path(file, part)).collect()
            }
            [.., name, _, list] if name.is_word("env") => {
                let variable = self.path(file, arguments(list).next()?)?;
                (variable == "CARGO_MANIFEST_DIR").then(|| self.package.to_string())
            }
            _ => None,
        }
    }

    /// Takes for docs every Markdown file that `file` names.
    fn read_named_pages(&mut self, file: &SourceFile) {
        let mut names = Vec::new();
        file.each_suffix(|rest| {
            if matches!(rest[0].kind, TokenKind::Literal)
                && file.slice(&rest[0].span).contains(".md")
            {
                names.extend(rest[0].string(file.text()));
            }
        });
        if file.text().contains("CARGO_PKG_README") {
            names.push("README.md".to_owned());
        }
        for name in names {
            let beside = file.path().with_file_name("").join(&name);
            for path in [beside, self.package.join(name.trim_start_matches('/'))] {
                if !self.included.contains(&paths::resolve(&path))
                    && let Some(page) = self.open(&path)
                {
                    let mut doc = Doc::default();
                    doc.push_page(page);
                    self.docs.push(doc);
                }
            }
        }
    }

    fn open(&mut self, path: &Utf8Path) -> Option<TextFile> {
        let path = paths::resolve(path);
        let page = TextFile::read(&path).ok()?;
        self.included.insert(path);
        Some(page)
    }
}

fn arguments(list: &Token) -> impl Iterator<Item = &[Token]> {
    let parts = (list.children().unwrap_or_default()).split(|token| token.is_punct(','));
    parts.filter(|part| !part.is_empty())
}

/// The lines of a doc comment without its markers, and without their common margin.
fn comment_text(comment: &str) -> String {
    let Some(block) = comment.strip_prefix("/*") else {
        let line = comment.get(3..).unwrap_or_default();
        return format!("{}\n", line.strip_prefix(' ').unwrap_or(line).trim_end());
    };
    let inner = block.get(1..block.len().saturating_sub(2));
    let (first, rest) = (inner.unwrap_or_default().split_once('\n')).unwrap_or_default();
    let lines = || rest.lines().filter(|line| !line.trim().is_empty());
    let has_stars = lines().all(|line| line.trim_start().starts_with('*'));
    let unstarred = |line: &'_ str| match line.split_once('*') {
        Some((_, after)) if has_stars => after.to_owned(),
        _ => line.to_owned(),
    };
    let indent = |line: String| line.len() - line.trim_start_matches([' ', '\t']).len();
    let written = lines()
        .map(unstarred)
        .filter(|line| !line.trim().is_empty());
    let margin = written.map(indent).min().unwrap_or_default();
    let rest = (rest.lines().map(unstarred))
        .map(|line| format!("{}\n", line.get(margin..).unwrap_or_default()));
    format!("{}\n{}", first.trim(), rest.collect::<String>())
}
