//! Splits tokens into items, without a parser. Statements come out as pieces that are no items.

use proc_macro2::Delimiter;

use crate::syntax::tokens::{Angles, Token};

/// The items of `list`, each with its attributes and annotations.
pub fn each_item(mut list: &[Token]) -> impl Iterator<Item = &[Token]> {
    std::iter::from_fn(move || {
        let code = after_head(list);
        let runs_to_semicolon = match code {
            [keyword, _, colon, ..] if keyword.is_word("const") => colon.is_punct(':'),
            _ => matches!(
                code.first().and_then(Token::keyword),
                Some("static" | "type" | "use")
            ),
        };
        // A const argument has braces too.
        let mut keywords = code.iter().map_while(Token::keyword).take(4);
        let has_generics = keywords
            .any(|word| matches!(word, "enum" | "fn" | "impl" | "struct" | "trait" | "union"));
        let mut angles = Angles::default();
        let is_end = |token: &Token| {
            angles.pass(token);
            let is_body =
                token.inside(Delimiter::Brace).is_some() && (!has_generics || angles.are_closed());
            token.is_punct(';') || (is_body && !runs_to_semicolon)
        };
        let after = code
            .iter()
            .position(is_end)
            .map_or(0, |end| code.len() - end - 1);
        let item;
        (item, list) = list.split_at(list.len() - after);
        (!item.is_empty()).then_some(item)
    })
}

/// What follows the attributes, annotations and visibility that `tokens` starts with.
pub fn after_head(mut tokens: &[Token]) -> &[Token] {
    let is_list = |token: &Token| token.inside(Delimiter::Parenthesis).is_some();
    loop {
        tokens = match tokens {
            [pound, bang, _, rest @ ..] if pound.is_punct('#') && bang.is_punct('!') => rest,
            [pound, _, rest @ ..] if pound.is_punct('#') => rest,
            [at, _, dot, _, rest @ ..] if at.is_punct('@') && dot.is_punct('.') => rest,
            [at, _, rest @ ..] if at.is_punct('@') => rest,
            [first, rest @ ..] if first.is_doc() || is_list(first) => rest,
            [word, rest @ ..] if matches!(word.keyword(), Some("pub" | "unsafe")) => rest,
            _ => return tokens,
        };
    }
}
