//! Text to tokens.

use proc_macro2::{TokenStream, TokenTree};

use super::limits::MAX_DEPTH;
use super::{Span, SyntaxError, Token, TokenKind, shift};

/// Splits `text[span]` into tokens, whose spans count from the start of `text`.
pub fn lex(text: &str, span: Span) -> Result<Vec<Token>, SyntaxError> {
    convert(stream(text, span.clone())?, text, span.start, 0)
}

/// Splits a whole file into tokens.
pub fn lex_file(text: &str) -> Result<Vec<Token>, SyntaxError> {
    lex(text, code_start(text)..text.len())
}

/// Where a file's code starts: after the `#!` line, if it has one.
pub fn code_start(text: &str) -> usize {
    let is_shebang = text
        .strip_prefix("#!")
        .is_some_and(|rest| !rest.trim_start().starts_with('['));
    if is_shebang {
        text.find('\n').unwrap_or(text.len())
    } else {
        0
    }
}

fn stream(text: &str, span: Span) -> Result<TokenStream, SyntaxError> {
    text[span.clone()]
        .parse()
        .map_err(|error: proc_macro2::LexError| {
            let start = span.start + error.span().byte_range().start;
            let found = text.get(start..).and_then(|rest| rest.chars().next());
            let message = match found {
                Some(open @ ('(' | '[' | '{')) => format!("this `{open}` is never closed"),
                Some(close @ (')' | ']' | '}')) => format!("this `{close}` closes nothing"),
                Some('"' | '/') => "this string or comment is malformed, or never ends".to_owned(),
                Some(other) => format!(
                    "`{}` does not start a Rust token here",
                    other.escape_debug()
                ),
                None => "the text ends in the middle of a token".to_owned(),
            };
            SyntaxError {
                message,
                span: start..start + found.map_or(0, char::len_utf8),
            }
        })
}

fn convert(
    stream: TokenStream,
    text: &str,
    offset: usize,
    depth: usize,
) -> Result<Vec<Token>, SyntaxError> {
    let mut tokens: Vec<Token> = Vec::new();
    for tree in stream {
        let span = shift(tree.span().byte_range(), offset);
        // A doc comment arrives as the tokens of `#[doc = ".."]`, each with the comment's span.
        if tokens
            .last()
            .is_some_and(|last| last.is_doc() && span.start < last.span.end)
        {
            continue;
        }
        let kind = match tree {
            TokenTree::Punct(punct)
                if punct.as_char() == '#' && text[span.clone()].starts_with('/') =>
            {
                TokenKind::DocComment
            }
            TokenTree::Punct(punct) => TokenKind::Punct(punct.as_char()),
            TokenTree::Ident(_) => {
                TokenKind::Word(text[span.clone()].trim_start_matches("r#").to_owned())
            }
            TokenTree::Literal(_) => TokenKind::Literal,
            TokenTree::Group(_) if depth == MAX_DEPTH => {
                let message =
                    format!("brackets nest more than {MAX_DEPTH} deep here, which is the limit");
                return Err(SyntaxError {
                    message,
                    span: span.start..span.start + 1,
                });
            }
            TokenTree::Group(group) => {
                let (delimiter, inner) = (group.delimiter(), group.stream());
                drop(group); // Lets `inner` hand over its tokens without copying them.
                TokenKind::Group(delimiter, convert(inner, text, offset, depth + 1)?)
            }
        };
        tokens.push(Token { kind, span });
    }
    Ok(tokens)
}
