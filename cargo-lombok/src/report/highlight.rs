//! Colours for Rust code on a terminal.

use anstyle::{AnsiColor, Style};
use proc_macro2::Delimiter;

use crate::syntax::names;
use crate::syntax::tokens::{self, Span, Token, TokenKind};

/// `code` with ANSI styles, or as it is if it is not Rust.
pub fn highlight(code: &str) -> String {
    let mut styled = Vec::new();
    collect(
        &tokens::lex_file(code).unwrap_or_default(),
        code,
        &mut styled,
    );
    let paint = |(span, colour): (Span, AnsiColor)| {
        let style = Style::new().fg_color(Some(colour.into()));
        let painted = format!("{style}{}{style:#}", &code[span.clone()]);
        (span, painted)
    };
    tokens::splice(code, 0..code.len(), styled.into_iter().map(paint).collect())
}

fn collect(list: &[Token], code: &str, styled: &mut Vec<(Span, AnsiColor)>) {
    for (index, token) in list.iter().enumerate() {
        let text = &code[token.span.clone()];
        let attribute = list
            .get(index + 1)
            .filter(|next| token.is_punct('#') && next.inside(Delimiter::Bracket).is_some());
        let colour = match &token.kind {
            TokenKind::Punct(_) if attribute.is_some() => AnsiColor::Blue,
            TokenKind::DocComment => AnsiColor::BrightBlack,
            TokenKind::Literal => AnsiColor::Green,
            TokenKind::Word(word) if word == text && !names::is_identifier(word) => {
                AnsiColor::Magenta
            }
            TokenKind::Word(word) if word.starts_with(char::is_uppercase) => AnsiColor::Yellow,
            _ => {
                collect(token.children().unwrap_or_default(), code, styled);
                continue;
            }
        };
        styled.push((
            token.span.start..attribute.unwrap_or(token).span.end,
            colour,
        ));
    }
}
