//! Lays out an annotation: on one line if it fits, and else with a line for each option.

use syn::parse::{Parse, ParseStream, Parser};

use super::comments;
use super::piece::{Host, Piece};
use crate::project::rustfmt::Style;
use crate::syntax::declaration::Annotation;
use crate::syntax::tokens::{self, Angles, Span, Token};

/// An annotation, or a part of one.
pub enum Layout {
    Text(String),
    /// Some text, and then the piece with this index.
    Piece(String, usize, Host),
    /// A name, and entries in parentheses.
    List(String, Vec<Layout>),
}

/// Reads annotations of `text`, and adds to `pieces` what rustfmt is to format in them.
pub struct Reader<'a> {
    pub text: &'a str,
    pub pieces: &'a mut Vec<Piece>,
}

impl Reader<'_> {
    /// One with a comment between its options, or with an option that is not Rust, stays as written.
    pub fn annotation(&mut self, annotation: &Annotation, depth: usize) -> Layout {
        let known = self.pieces.len();
        let layout = self.regular(annotation, depth);
        let is_kept = |comment: Span| {
            (self.pieces[known..].iter()).any(|piece| tokens::encloses(&piece.span, &comment))
        };
        match layout {
            Some(layout) if comments::within(self.text, &annotation.span).all(is_kept) => layout,
            _ => {
                self.pieces.truncate(known);
                Layout::Text(self.text[annotation.span.clone()].to_owned())
            }
        }
    }

    fn regular(&mut self, annotation: &Annotation, depth: usize) -> Option<Layout> {
        let name = format!("@{}", annotation.name);
        let Some(arguments) = &annotation.arguments else {
            return Some(Layout::Text(name));
        };
        let inside = tokens::interior(arguments);
        let all = tokens::lex(self.text, inside.clone()).ok()?;
        let mut options = annotation.options.iter().map(|option| option.span.clone());
        let mut entries = Vec::new();
        while let Some(mut span) = options.next() {
            if !starts_item(tokens::within(&all, &span)) {
                entries.push(self.option(tokens::within(&all, &span), depth + 1)?);
                continue;
            }
            // Items may have commas of their own, and comments around them.
            while !self.text[span.clone()].ends_with([';', '}']) {
                span.end = options.next()?.end;
            }
            let before = all.iter().rfind(|token| token.span.end <= span.start);
            let after = all.iter().find(|token| token.span.start >= span.end);
            let start = before.map_or(inside.start, |comma| comma.span.end);
            let end = after.map_or(inside.end, |comma| comma.span.start);
            syn::Block::parse_within.parse_str(&self.text[span]).ok()?;
            entries.push(self.piece("", Host::Items, start..end, depth + 1));
        }
        Some(Layout::List(name, entries))
    }

    fn option(&mut self, option: &[Token], depth: usize) -> Option<Layout> {
        let span = tokens::span_of(option)?;
        let source = |token: &Token| &self.text[token.span.clone()];
        match option {
            [only] if only.children().is_none() => Some(Layout::Text(source(only).to_owned())),
            [key, predicates] if key.is_word("bound") => {
                let predicates = predicates.children()?.split(Angles::outside(','));
                let entries = predicates.filter_map(tokens::span_of).map(|span| {
                    parses::<syn::WherePredicate>(&self.text[span.clone()])
                        .then(|| self.piece("", Host::Predicate, span, depth + 1))
                });
                Some(Layout::List(
                    "bound".to_owned(),
                    entries.collect::<Option<_>>()?,
                ))
            }
            [key, attributes] if key.word().is_some_and(|key| key.starts_with("on_")) => {
                let span = tokens::span_of(attributes.children()?)?;
                let key = source(key).to_owned();
                is_prefix(&self.text[span.clone()])
                    .then(|| Layout::List(key, vec![self.piece("", Host::Prefix, span, depth + 1)]))
            }
            [key, equals, value @ ..]
                if key.word().is_some()
                    && equals.is_punct('=')
                    && !value.first()?.is_punct('=') =>
            {
                let (name, value) = (source(key).to_owned(), tokens::span_of(value)?);
                Some(match host(&self.text[value.clone()])? {
                    Host::Expression => {
                        let host = Host::Value { lead: name.len() };
                        self.piece(&name, host, key.span.end..value.end, depth)
                    }
                    host => self.piece(&format!("{name} = "), host, value, depth),
                })
            }
            _ => Some(self.piece("", host(&self.text[span.clone()])?, span, depth)),
        }
    }

    fn piece(&mut self, before: &str, host: Host, span: Span, depth: usize) -> Layout {
        self.pieces.push(Piece { host, span, depth });
        Layout::Piece(before.to_owned(), self.pieces.len() - 1, host)
    }
}

fn starts_item(option: &[Token]) -> bool {
    let rest = &option[tokens::attribute_count(option)..];
    let is_qualifier = |token: &&Token| token.is_word("pub") || token.children().is_some();
    let keyword = rest.iter().find(|token| !is_qualifier(token));
    matches!(
        keyword.and_then(Token::keyword),
        Some("async" | "const" | "extern" | "fn" | "impl" | "type" | "unsafe")
    )
}

fn host(code: &str) -> Option<Host> {
    if parses::<syn::Expr>(code) {
        Some(Host::Expression)
    } else if parses::<syn::Type>(code) {
        Some(Host::Type)
    } else if is_prefix(code) {
        Some(Host::Prefix)
    } else {
        (syn::Field::parse_named.parse_str(code).ok()).map(|_| Host::Field)
    }
}

fn parses<T: Parse>(code: &str) -> bool {
    syn::parse_str::<T>(code).is_ok()
}

fn is_prefix(code: &str) -> bool {
    let prefix = |input: ParseStream<'_>| {
        input.call(syn::Attribute::parse_outer)?;
        input.parse::<syn::Visibility>()
    };
    prefix.parse_str(code).is_ok()
}

impl Layout {
    /// On one line, if it can be. `pieces` are the formatted ones of its call.
    pub fn flat(&self, pieces: &[&str]) -> Option<String> {
        let text = match self {
            Self::Text(text) => text.clone(),
            Self::Piece(before, index, host) => {
                let piece = pieces[*index];
                if comments::has_line_comment(piece) {
                    return None;
                }
                let lines = || piece.lines().map(str::trim);
                // rustfmt gives each attribute a line.
                if *host == Host::Prefix && lines().skip(1).all(|line| line.starts_with("#[")) {
                    format!("{before}{}", Vec::from_iter(lines()).join(" "))
                } else {
                    format!("{before}{piece}")
                }
            }
            Self::List(name, entries) => {
                let entries = entries.iter().map(|entry| entry.flat(pieces));
                format!(
                    "{name}({})",
                    entries.collect::<Option<Vec<_>>>()?.join(", ")
                )
            }
        };
        (!text.contains('\n')).then_some(text)
    }

    /// For a line of its own, which starts with `indent` and ends with `end`.
    pub fn print(&self, pieces: &[&str], indent: &str, end: &str, style: &Style) -> String {
        let flat = self.flat(pieces);
        let text = match self {
            _ if let Some(flat) =
                flat.filter(|flat| style.fits(&format!("{indent}{flat}{end}"))) =>
            {
                flat
            }
            Self::Text(text) => text.clone(),
            Self::Piece(before, index, _) => format!("{before}{}", pieces[*index]),
            Self::List(name, entries) if entries.is_empty() => format!("{name}()"),
            Self::List(name, entries) => {
                let inner = format!("{indent}{}", style.indent);
                let mut text = format!("{name}(\n");
                for (index, entry) in entries.iter().enumerate() {
                    let is_open_end = index + 1 == entries.len() && entry.refuses_comma(pieces);
                    let end = if is_open_end { "" } else { "," };
                    text += &format!("{inner}{}\n", entry.print(pieces, &inner, end, style));
                }
                format!("{text}{indent})")
            }
        };
        text + end
    }

    /// Whether it is items or attributes, after the last of which the runtime takes no comma.
    fn refuses_comma(&self, pieces: &[&str]) -> bool {
        match self {
            Self::Piece(_, index, Host::Prefix) => !pieces[*index].starts_with("pub"),
            Self::Piece(_, _, host) => *host == Host::Items,
            Self::Text(_) | Self::List(..) => false,
        }
    }
}
