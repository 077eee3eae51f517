//! The items of a module, found by their tokens, so that code of any edition and size can host a
//! new type.

use proc_macro2::Delimiter;

use crate::syntax::tokens::{self, Span, Token};

/// One item, or a part of one that is neither a `mod` nor a `use`.
pub struct Item {
    pub span: Span,
    /// The braces that it ends in.
    pub body: Option<Span>,
    /// A `mod`, without its contents, or a `use`.
    pub syntax: Option<syn::Item>,
}

/// `tokens` are those of `text` that make up one module.
pub fn split(mut tokens: &[Token], text: &str) -> Vec<Item> {
    while let Some(attribute) = tokens::inner_attribute(tokens, text) {
        tokens = &tokens[attribute.len()..];
    }
    let belongs =
        |last: &Token, next: &Token| !last.is_punct(';') && (!is_block(last) || next.is_punct(';'));
    let item = |tokens: &[Token]| {
        let span = tokens::span_of(tokens)?;
        let body = tokens
            .last()
            .filter(|last| is_block(last))
            .map(|last| last.span.clone());
        let emptied = body
            .iter()
            .map(|body| (body.clone(), "{}".to_owned()))
            .collect();
        let mut head = tokens[tokens::attribute_count(tokens)..].iter().take(3);
        let is_wanted = head.any(|token| matches!(token.keyword(), Some("mod" | "use")));
        let syntax = (is_wanted && tokens::check_runs(&tokens[..tokens.len() - 1]).is_ok())
            .then(|| syn::parse_str(&tokens::splice(text, span.clone(), emptied)).ok())
            .flatten();
        Some(Item { span, body, syntax })
    };
    tokens.chunk_by(belongs).filter_map(item).collect()
}

fn is_block(token: &Token) -> bool {
    token.inside(Delimiter::Brace).is_some()
}
