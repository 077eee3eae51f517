//! Hides what is the user's behind numbered placeholders, so that only the runtime's macros expand.

use proc_macro2::Delimiter;

use super::comments::{self, Comment};
use super::placeholder::{Masks, Role};
use super::{Style, returns, stand_in};
use crate::project::source::SourceFile;
use crate::syntax::declaration::{Declaration, Kind};
use crate::syntax::tokens::{self, Angles, Span, Token, TokenKind, after_separator};

/// The attributes that the runtime reads, and that do nothing during expansion.
const READ_ATTRIBUTES: &[&str] = &[
    "allow",
    "cold",
    "deprecated",
    "expect",
    "inline",
    "must_use",
    "repr",
    "track_caller",
];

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
        }
    }

    /// Hides `span`, and returns its placeholder.
    pub fn atom(&mut self, span: Span) -> String {
        self.hide(span, Role::Atom)
    }

    /// The text of `span`, which is `item` if there is one, as the compiler is to see it.
    pub fn finish(mut self, span: Span, item: Option<&Declaration>, style: Style) -> String {
        let tokens = tokens::within(self.file.tokens(), &span);
        match item {
            Some(item) => self.item(item),
            None => self.resources(tokens),
        }
        self.list(tokens);
        if style == Style::AsWritten {
            for comment in comments::find(self.file.text(), tokens, &span, item) {
                self.comment(&comment);
            }
        }
        tokens::splice(self.file.text(), span, self.edits)
    }

    fn item(&mut self, item: &Declaration) {
        // The runtime lets the compiler judge these before it generates anything.
        for condition in item.conditions() {
            self.replace(condition.clone(), String::new());
        }
        for part in item.descendants() {
            self.declaration(part);
        }
    }

    fn comment(&mut self, comment: &Comment<'_>) {
        // A template comes back as tokens, without its comments.
        let is_in_template = (self.templates.iter()).any(|span| span.contains(&comment.offset));
        if is_in_template || !self.is_hidden(comment.offset) {
            let role = Role::Comment(comment.placement);
            let word = self.masks.add(role, comment.text);
            self.edits
                .extend(comment.anchor.map(|at| (at..at, role.spell(&word))));
        }
    }

    fn declaration(&mut self, part: &Declaration) {
        // The runtime has one word for the option and the attribute.
        let options = part
            .annotations
            .iter()
            .flat_map(|annotation| &annotation.options);
        for option in options.filter(|option| option.key == "derive") {
            let word = tokens::within(self.file.tokens(), &option.span)[0]
                .span
                .clone();
            self.edits
                .extend(stand_in::of(&option.key).map(|name| (word, name.to_owned())));
        }
        if let Some(span) = &part.initialiser {
            let code = tokens::within(self.file.tokens(), span);
            if part.kind == Kind::Parameter && tokens::has_word(code, "Self") {
                self.templates.push(span.clone());
                self.hide(span.clone(), Role::Template);
            } else if is_literal(code) {
                self.hide(span.clone(), Role::Text);
            } else {
                self.hide(span.clone(), Role::Expression);
            }
        }
        if let Some(body) = &part.body {
            if part.annotation("SneakyThrows").is_some() {
                self.rewrites.extend(returns::wrap(self.file, body));
            }
            self.hide(tokens::interior(body), Role::Statements);
        }
        let span = part.start..part.span.end;
        if part.kind == Kind::Other
            && tokens::macro_call(tokens::within(self.file.tokens(), &span)).is_some()
        {
            self.hide(span, Role::Member);
        }
    }

    /// Hides the expression of each `let name = expression => method;` in a `cleanup!`.
    fn resources(&mut self, input: &[Token]) {
        for statement in input.split(|token| token.is_punct(';')) {
            let is_arrow = |pair: &[Token]| pair[0].is_punct('=') && pair[1].is_punct('>');
            let equals = statement.iter().position(Angles::outside('='));
            let arrow = statement.windows(2).rposition(is_arrow);
            let end = arrow.unwrap_or(statement.len());
            if let Some(span) = equals.and_then(|at| tokens::span_of(statement.get(at + 1..end)?)) {
                self.hide(span, Role::Expression);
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
            self.hide(span(docs), Role::Doc);
            return docs;
        }
        if let Some((span, inner)) = tokens::attribute(tokens) {
            self.attribute(span, inner);
            return 2;
        }
        if let Some(call) = tokens::macro_call(tokens) {
            self.atom(span(call.length));
            return call.length;
        }
        // Only from edition 2024 on does a macro take this for an expression, as the runtime's do.
        if let [keyword, block, ..] = tokens
            && keyword.keyword() == Some("const")
            && block.inside(Delimiter::Brace).is_some()
        {
            self.atom(span(2));
            return 2;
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
            token.is_doc()
                && !token.is_inner_doc(self.file.text())
                && self.file.slice(&gap).trim().is_empty()
        };
        tokens.iter().take_while(is_next).count()
    }

    fn attribute(&mut self, span: Span, inner: &[Token]) {
        if !self.show(inner) {
            let is_doc = inner.first().is_some_and(|name| name.is_word("doc"));
            self.hide(span, if is_doc { Role::Doc } else { Role::Attribute });
        }
    }

    /// Lets the runtime see the attribute that holds `meta`, if it is one that it reads.
    fn show(&mut self, meta: &[Token]) -> bool {
        let arguments = match meta {
            [_, group] => group.children(),
            _ => None,
        };
        let name = meta.first().and_then(Token::word).unwrap_or_default();
        let is_serde_with = name.starts_with("serde_");
        match (name, stand_in::of(name), arguments) {
            (_, Some(stand_in), _) if arguments.is_some() || is_serde_with => {
                self.edits.push((meta[0].span.clone(), stand_in.to_owned()));
                match (name, arguments.unwrap_or_default()) {
                    ("cfg_attr", arguments) => self.conditional(arguments),
                    // Its key `as` is a keyword, which the compiler refuses there.
                    ("serde_as", keys) => drop(tokens::span_of(keys).map(|span| self.atom(span))),
                    _ => {}
                }
                true
            }
            ("doc", ..) => arguments.is_some(),
            _ => READ_ATTRIBUTES.contains(&name),
        }
    }

    /// Masks the predicate of a `cfg_attr`, and the attributes that follow it.
    fn conditional(&mut self, arguments: &[Token]) {
        let mut parts = arguments.split(|token| token.is_punct(','));
        if let Some(predicate) = parts.next().and_then(tokens::span_of) {
            self.atom(predicate);
        }
        for meta in parts {
            let (hidden, role) = match meta {
                [name, equals, text @ ..] if name.is_word("doc") && equals.is_punct('=') => {
                    (text, Role::Text)
                }
                _ if self.show(meta) => continue,
                _ => (meta, Role::Atom),
            };
            if let Some(span) = tokens::span_of(hidden) {
                self.hide(span, role);
            }
        }
    }

    fn hide(&mut self, span: Span, role: Role) -> String {
        let inside = (self.rewrites.iter()).filter(|(part, _)| tokens::encloses(&span, part));
        let text = tokens::splice(self.file.text(), span.clone(), inside.cloned().collect());
        let word = self.masks.add(role, text.trim());
        self.replace(span, role.spell(&word));
        word
    }

    fn replace(&mut self, span: Span, text: String) {
        let index = (self.hidden).partition_point(|other| other.start < span.start);
        self.hidden.insert(index, span.clone());
        self.edits.push((span, text));
    }

    fn is_hidden(&self, offset: usize) -> bool {
        let after = self.hidden.partition_point(|span| span.start <= offset);
        self.hidden[..after]
            .last()
            .is_some_and(|span| span.contains(&offset))
    }
}

/// Whether a macro would take `code` for a literal.
fn is_literal(code: &[Token]) -> bool {
    let is_bare = |token: &Token| {
        matches!(token.kind, TokenKind::Literal) || token.is_word("true") || token.is_word("false")
    };
    match code {
        [only] => is_bare(only),
        [sign, number] => sign.is_punct('-') && is_bare(number),
        _ => false,
    }
}
