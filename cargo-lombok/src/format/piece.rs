//! Rust that stands where rustfmt cannot see it, and the item in which rustfmt will take it.

use proc_macro2::Delimiter;

use crate::syntax::tokens::{self, Span, Token};

pub struct Piece {
    pub host: Host,
    pub span: Span,
    /// How many levels further in than the items of its call it would stand on a line of its own.
    pub depth: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Host {
    Expression,
    /// `= expression`, after so many columns of other text.
    Value {
        lead: usize,
    },
    Type,
    /// `name: Type`
    Field,
    /// Attributes, or a visibility.
    Prefix,
    /// One of a `where` clause.
    Predicate,
    Items,
}

impl Piece {
    /// The body of a function that has `text`, the piece's own, at its depth.
    pub fn wrap(&self, text: &str) -> String {
        // The comment keeps the array from being put on one line.
        let host = match self.host {
            Host::Expression => format!("[\n//\n{text},\n];"),
            Host::Value { lead } => format!("[\n//\n{}{text},\n];", "x".repeat(lead.max(1))),
            Host::Type => format!("struct S {{ x: {text} }}"),
            Host::Field => format!("struct S {{ {text} }}"),
            Host::Prefix => format!("struct S {{ {text} x: S }}"),
            Host::Predicate => format!("struct S where {text} {{}}"),
            Host::Items => format!("fn f() {{\n{text}\n}}"),
        };
        (1..self.depth).fold(host, |inner, _| format!("fn f() {{\n{inner}\n}}"))
    }

    /// Finds the piece again in `body`, the braces of that function in `text`.
    pub fn unwrap<'a>(&self, mut body: &Token, text: &'a str) -> Option<&'a str> {
        for _ in 1..self.depth {
            body = body.children()?.last()?;
        }
        let host = body.children()?;
        let span = match self.host {
            Host::Expression => {
                tokens::span_of(without_comma(host.first()?.inside(Delimiter::Bracket)?))
            }
            Host::Value { .. } => match without_comma(host.first()?.inside(Delimiter::Bracket)?) {
                [lead, .., last] => Some(lead.span.end..last.span.end),
                _ => None,
            },
            Host::Type => tokens::span_of(fields(host)?.get(2..)?),
            Host::Field => tokens::span_of(fields(host)?),
            Host::Prefix => tokens::span_of(fields(host)?.split_last_chunk::<3>()?.0),
            Host::Predicate => tokens::span_of(without_comma(host.get(3..host.len() - 1)?)),
            Host::Items => return Some(text[tokens::interior(&host.last()?.span)].trim()),
        };
        Some(&text[span?])
    }
}

fn fields(structure: &[Token]) -> Option<&[Token]> {
    structure.last()?.children().map(without_comma)
}

fn without_comma(list: &[Token]) -> &[Token] {
    match list {
        [rest @ .., comma] if comma.is_punct(',') => rest,
        _ => list,
    }
}
