//! Hides what is the user's behind numbered placeholders, so that only the runtime's macros expand.

use proc_macro2::Delimiter;

use super::comments::{self, Placement};
use super::{Style, returns, stand_in};
use crate::declaration::{Declaration, Kind};
use crate::source::SourceFile;
use crate::text;
use crate::tokens::{self, Span, Token, TokenKind, after_separator};

pub const PREFIX: &str = "__mask";

/// What a placeholder stands for, and so what it looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// `__mask0`, for text that needs no parentheses anywhere.
    Atom,
    /// `__mask0`
    Expression,
    /// `(__mask0, Self::__mask0)`, for a default in which the runtime may give `Self` another name.
    Template,
    /// `__mask0;`, for all that is inside a function's braces.
    Statements,
    /// `type __mask0 = ();`, for a macro call among the members of an `impl` or a trait.
    Member,
    /// `#[doc = "__mask0"]` for docs, else `#[rustfmt::__mask0]`.
    Attribute,
    /// `#[rustfmt::__mask0]` on the nearest declaration. An empty one is a blank line.
    Comment(Placement),
}

#[derive(Debug)]
pub struct Mask {
    pub role: Role,
    pub text: String,
}

/// The masks of one expansion.
#[derive(Debug, Default)]
pub struct Masks(Vec<Mask>);

impl Masks {
    /// The mask that the identifier `word` stands for.
    pub fn get(&self, word: &str) -> Option<&Mask> {
        self.0
            .get(word.strip_prefix(PREFIX)?.parse::<usize>().ok()?)
    }

    pub fn has(&self, role: Role) -> bool {
        self.0.iter().any(|mask| mask.role == role)
    }

    /// Each mask with its placeholder.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (String, &Mask)> {
        let numbered = self.0.iter().enumerate();
        numbered.map(|(number, mask)| (format!("{PREFIX}{number}"), mask))
    }

    /// `prose` with each placeholder in it spelt out.
    pub fn unmask(&self, prose: &str) -> String {
        // From the last, as `__mask1` is the start of `__mask10`.
        (self.iter().rev()).fold(prose.to_owned(), |prose, (word, mask)| {
            prose.replace(&word, &mask.text)
        })
    }

    fn add(&mut self, role: Role, text: &str) -> String {
        let text = text::to_lf(text);
        self.0.push(Mask { role, text });
        format!("{PREFIX}{}", self.0.len() - 1)
    }
}

/// Masks one item, or the whole input of a `cleanup!`.
pub struct Masker<'a> {
    file: &'a SourceFile,
    /// Changes to the user's own text, which the masks take on.
    rewrites: Vec<(Span, String)>,
    masks: &'a mut Masks,
    edits: Vec<(Span, String)>,
    /// Parts that are dealt with already, in the order of the source.
    hidden: Vec<Span>,
    templates: Vec<Span>,
    reads_serde: bool,
}

impl<'a> Masker<'a> {
    pub fn new(file: &'a SourceFile, nested: &[(Span, String)], masks: &'a mut Masks) -> Self {
        Self {
            file,
            rewrites: nested.to_vec(),
            masks,
            edits: Vec::new(),
            hidden: Vec::new(),
            templates: Vec::new(),
            reads_serde: false,
        }
    }

    /// Hides `span`, and returns its placeholder.
    pub fn atom(&mut self, span: Span) -> String {
        self.hide(span, Role::Atom, |word| word.to_owned())
    }

    /// The text of `span`, which is `item` if there is one, as the compiler is to see it.
    pub fn finish(mut self, span: Span, item: Option<&Declaration>, style: Style) -> String {
        if let Some(item) = item {
            self.reads_serde = item.annotation("Jacksonized").is_some();
            // The runtime lets the compiler judge these before it generates anything.
            for condition in item.conditions() {
                self.hide(condition.clone(), Role::Attribute, |_| String::new());
            }
            item.descendants()
                .into_iter()
                .for_each(|part| self.declaration(part));
        }
        let tokens = tokens::within(&self.file.tokens, &span);
        if item.is_none() {
            self.resources(tokens);
        }
        self.list(tokens);
        if style == Style::AsWritten {
            for comment in comments::find(self.file.text(), tokens, &span, item) {
                // A template comes back as tokens, without its comments.
                let is_in_template = self
                    .templates
                    .iter()
                    .any(|span| span.contains(&comment.offset));
                if is_in_template || !self.is_hidden(comment.offset) {
                    let word = self
                        .masks
                        .add(Role::Comment(comment.placement), comment.text);
                    let attribute = comment
                        .anchor
                        .map(|at| (at..at, format!(" #[rustfmt::{word}]")));
                    self.edits.extend(attribute);
                }
            }
        }
        tokens::splice(self.file.text(), span, self.edits)
    }

    fn declaration(&mut self, part: &Declaration) {
        if let Some(span) = &part.initialiser {
            let mut has_self = false;
            tokens::each_suffix(tokens::within(&self.file.tokens, span), &mut |rest| {
                has_self |= rest[0].is_word("Self");
            });
            if has_self && part.kind == Kind::Parameter {
                self.templates.push(span.clone());
                self.hide(span.clone(), Role::Template, |word| {
                    format!("({word}, Self::{word})")
                });
            } else {
                self.hide(span.clone(), Role::Expression, |word| word.to_owned());
            }
        }
        if let Some(body) = &part.body {
            if part.annotation("SneakyThrows").is_some() {
                self.rewrites.extend(returns::wrap(self.file, body));
            }
            self.hide(tokens::interior(body), Role::Statements, |word| {
                format!("{word};")
            });
        }
        let span = part.start..part.span.end;
        if part.kind == Kind::Other
            && tokens::macro_call(tokens::within(&self.file.tokens, &span)).is_some()
        {
            self.hide(span, Role::Member, |word| format!("type {word} = ();"));
        }
    }

    /// Hides the expression of each `let name = expression => method;` in a `cleanup!`.
    fn resources(&mut self, input: &[Token]) {
        for statement in input.split(|token| token.is_punct(';')) {
            let is_arrow = |pair: &[Token]| pair[0].is_punct('=') && pair[1].is_punct('>');
            let mut open_angles = 0;
            let equals = statement.iter().position(|token| {
                open_angles += i32::from(token.is_punct('<')) - i32::from(token.is_punct('>'));
                token.is_punct('=') && open_angles <= 0
            });
            let end = statement
                .windows(2)
                .rposition(is_arrow)
                .unwrap_or(statement.len());
            if let Some([first, .., last] | [first @ last]) =
                equals.and_then(|at| statement.get(at + 1..end))
            {
                self.hide(first.span.start..last.span.end, Role::Expression, |word| {
                    word.to_owned()
                });
            }
        }
    }

    fn list(&mut self, mut rest: &[Token]) {
        while let Some(first) = rest.first() {
            let length = if self.is_hidden(first.span.start) {
                1
            } else {
                self.construct(rest)
            };
            rest = &rest[length..];
        }
    }

    /// Deals with what is at the front of `tokens`, and says how long it is.
    fn construct(&mut self, tokens: &[Token]) -> usize {
        let span = |length: usize| tokens[0].span.start..tokens[length - 1].span.end;
        let docs = self.doc_lines(tokens);
        if docs > 0 {
            self.hide(span(docs), Role::Attribute, |word| {
                format!("#[doc = \"{word}\"]")
            });
            return docs;
        }
        if let [pound, brackets, ..] = tokens
            && pound.is_punct('#')
            && let Some(inner) = brackets.inside(Delimiter::Bracket)
        {
            self.attribute(span(2), inner);
            return 2;
        }
        if let Some(call) = tokens::macro_call(tokens) {
            self.atom(span(call.length));
            return call.length;
        }
        // In the compiler's output `crate::` is to mean the runtime.
        let is_relative = matches!(tokens[0].word(), Some("crate" | "self" | "super"));
        if is_relative && after_separator(&tokens[1..]).is_some() {
            self.atom(span(1));
        }
        self.list(tokens[0].children().unwrap_or_default());
        1
    }

    /// How many outer doc comments, with nothing else among them, `tokens` starts with.
    fn doc_lines(&self, tokens: &[Token]) -> usize {
        let mut end = tokens[0].span.start;
        let is_next = |token: &&Token| {
            let gap = std::mem::replace(&mut end, token.span.end)..token.span.start;
            matches!(token.kind, TokenKind::DocComment)
                && !self.file.slice(&token.span)[2..].starts_with('!')
                && self.file.slice(&gap).trim().is_empty()
        };
        tokens.iter().take_while(is_next).count()
    }

    fn attribute(&mut self, span: Span, inner: &[Token]) {
        let is_plain = inner.len() == 2 && inner[1].children().is_some();
        let name = inner.first().and_then(Token::word).unwrap_or_default();
        let stand_in =
            stand_in::of(name).filter(|_| is_plain && (name != "serde" || self.reads_serde));
        match (name, stand_in) {
            (_, Some(stand_in)) => self
                .edits
                .push((inner[0].span.clone(), stand_in.to_owned())),
            ("allow" | "deprecated" | "must_use" | "repr", _) => {}
            ("doc", _) if is_plain => {}
            ("doc", _) => {
                drop(self.hide(span, Role::Attribute, |word| format!("#[doc = \"{word}\"]")))
            }
            _ => drop(self.hide(span, Role::Attribute, |word| format!("#[rustfmt::{word}]"))),
        }
    }

    fn hide(&mut self, span: Span, role: Role, spell: impl Fn(&str) -> String) -> String {
        let inside = (self.rewrites.iter()).filter(|(part, _)| tokens::encloses(&span, part));
        let text = tokens::splice(self.file.text(), span.clone(), inside.cloned().collect());
        let word = self.masks.add(role, text.trim());
        self.edits.push((span.clone(), spell(&word)));
        let index = self
            .hidden
            .partition_point(|other| other.start < span.start);
        self.hidden.insert(index, span);
        word
    }

    fn is_hidden(&self, offset: usize) -> bool {
        let after = self.hidden.partition_point(|span| span.start <= offset);
        self.hidden[..after]
            .last()
            .is_some_and(|span| span.contains(&offset))
    }
}
