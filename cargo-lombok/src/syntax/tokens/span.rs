//! Arithmetic on ranges of bytes.

use std::cmp::Reverse;
use std::ops::Range;

/// A range of bytes in a file's text.
pub type Span = Range<usize>;

pub fn shift(span: Span, offset: usize) -> Span {
    span.start + offset..span.end + offset
}

/// What lies between a pair of brackets.
pub fn interior(brackets: &Span) -> Span {
    brackets.start + 1..brackets.end - 1
}

pub fn encloses(outer: &Span, inner: &Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// Copies `text[span]` with some parts replaced. A part inside an earlier, wider one is ignored.
pub fn splice(text: &str, span: Span, mut replacements: Vec<(Span, String)>) -> String {
    replacements.sort_by_key(|(part, _)| (part.start, !part.is_empty(), Reverse(part.end)));
    let mut result = String::new();
    let mut copied = span.start;
    for (part, replacement) in replacements {
        if part.start >= copied {
            result.push_str(&text[copied..part.start]);
            result.push_str(&replacement);
            copied = part.end;
        }
    }
    result + &text[copied..span.end]
}
