//! Text to a flat stream of lexemes, in constant memory.
//!
//! `proc_macro2` builds a whole tree and keeps its text, which for a generated table takes a
//! hundred times the file's size. This finds only where each lexeme ends. It takes the code of
//! every edition, and leaves it to the compiler to judge what is inside a literal.

use proc_macro2::Delimiter;

use super::{Span, SyntaxError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lexeme<'a> {
    /// An identifier or a keyword, without the `r#` of a raw identifier.
    Word(&'a str),
    Punct(char),
    Literal,
    DocComment,
    Comment,
    Open(Delimiter),
    Close(Delimiter),
}

/// The lexemes of `text[span]`. After an error it goes on at the next character.
pub fn scan(
    text: &str,
    span: Span,
) -> impl Iterator<Item = Result<(Lexeme<'_>, Span), SyntaxError>> {
    let mut rest = &text[span.clone()];
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_space);
        let first = rest.chars().next()?;
        let found = lexeme(first, rest);
        let length = found.map_or(first.len_utf8(), |(_, length)| length);
        let start = span.end - rest.len();
        let span = start..start + length;
        rest = &rest[length..];
        Some(match found {
            Some((lexeme, _)) => Ok((lexeme, span)),
            None => Err(SyntaxError::new(complaint(first), span)),
        })
    })
}

fn complaint(first: char) -> String {
    if "\"/bcr".contains(first) {
        "this string or comment is malformed, or never ends".to_owned()
    } else {
        format!(
            "`{}` does not start a Rust token here",
            first.escape_debug()
        )
    }
}

/// The lexeme that `text` starts with, and its length.
fn lexeme(first: char, text: &str) -> Option<(Lexeme<'_>, usize)> {
    let literal = |length: usize| (Lexeme::Literal, length + word_length(&text[length..]));
    let single = match first {
        '(' => Lexeme::Open(Delimiter::Parenthesis),
        '[' => Lexeme::Open(Delimiter::Bracket),
        '{' => Lexeme::Open(Delimiter::Brace),
        ')' => Lexeme::Close(Delimiter::Parenthesis),
        ']' => Lexeme::Close(Delimiter::Bracket),
        '}' => Lexeme::Close(Delimiter::Brace),
        '/' if text[1..].starts_with(['/', '*']) => return comment(text),
        '"' => return quoted(text, b'"').map(literal),
        '\'' if is_lifetime(&text[1..]) => Lexeme::Punct('\''),
        '\'' => return quoted(text, b'\'').map(literal),
        '0'..='9' => return Some(literal(number(text))),
        '~' | '!' | '@' | '#' | '$' | '%' | '^' | '&' | '*' | '-' | '=' | '+' | '|' | ';' | ':'
        | ',' | '<' | '.' | '>' | '/' | '?' => Lexeme::Punct(first),
        _ => {
            let (word, after) = text.split_at(word_length(text));
            let length = match (word, after.bytes().next()) {
                ("", _) => return None,
                ("b" | "c", Some(quote @ b'"')) | ("b", Some(quote @ b'\'')) => {
                    quoted(after, quote)
                }
                ("r" | "br" | "cr", _) if after.trim_start_matches('#').starts_with('"') => {
                    raw(after)
                }
                ("r", Some(b'#')) if let length @ 1.. = word_length(&after[1..]) => {
                    return Some((Lexeme::Word(&after[1..=length]), 2 + length));
                }
                _ => return Some((Lexeme::Word(word), word.len())),
            };
            return Some(literal(word.len() + length?));
        }
    };
    Some((single, 1))
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200e}' | '\u{200f}')
}

fn word_length(text: &str) -> usize {
    if !text.starts_with(|c| c == '_' || unicode_ident::is_xid_start(c)) {
        return 0;
    }
    text.find(|c| !unicode_ident::is_xid_continue(c))
        .unwrap_or(text.len())
}

/// Whether the `'` before `text` starts a lifetime or a label, and no character.
fn is_lifetime(text: &str) -> bool {
    let length = word_length(text);
    length > 0 && !text[length..].starts_with('\'')
}

/// The length of what `text` has between two of `quote`, with both.
fn quoted(text: &str, quote: u8) -> Option<usize> {
    let mut bytes = text.bytes().enumerate().skip(1);
    loop {
        match bytes.next()? {
            (index, byte) if byte == quote => return Some(index + 1),
            (_, b'\\') => drop(bytes.next()),
            (_, b'\n') if quote == b'\'' => return None,
            _ => {}
        }
    }
}

/// The length of the raw string whose `r` stands before `text`.
fn raw(text: &str) -> Option<usize> {
    let (hashes, inside) = text.split_once('"')?;
    let end = inside.find(&format!("\"{hashes}"))?;
    Some(end + 2 * (hashes.len() + 1))
}

fn number(text: &str) -> usize {
    let end_of = |from: usize, is_part: fn(char) -> bool| {
        text.len() - text[from..].trim_start_matches(is_part).len()
    };
    let digits = |from| end_of(from, |c| c.is_ascii_digit() || c == '_');
    if ["0x", "0o", "0b"].iter().any(|base| text.starts_with(base)) {
        return end_of(0, |c| c.is_ascii_alphanumeric() || c == '_');
    }
    let mut end = digits(0);
    // `1..2` is a range, and `1.max(2)` a call.
    if let Some(after) = text[end..].strip_prefix('.')
        && !after.starts_with('.')
        && word_length(after) == 0
    {
        end = digits(end + 1);
    }
    match text.as_bytes()[end..] {
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9' | b'_', ..] => digits(end + 2),
        _ => end,
    }
}

fn comment(text: &str) -> Option<(Lexeme<'_>, usize)> {
    let bytes = text.as_bytes();
    let kind = match bytes[1..] {
        [b'/', b'/', b'/', ..] | [b'*', b'*', b'*' | b'/', ..] => Lexeme::Comment,
        [b'/', b'/' | b'!', ..] | [b'*', b'*' | b'!', ..] => Lexeme::DocComment,
        _ => Lexeme::Comment,
    };
    if bytes[1] == b'/' {
        return Some((kind, text.find('\n').unwrap_or(text.len())));
    }
    let (mut end, mut depth) = (2, 1_usize);
    while depth > 0 {
        (end, depth) = match bytes.get(end..end + 2)? {
            b"/*" => (end + 2, depth + 1),
            b"*/" => (end + 2, depth - 1),
            _ => (end + 1, depth),
        };
    }
    Some((kind, end))
}
