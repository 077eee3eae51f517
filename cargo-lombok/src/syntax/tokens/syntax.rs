//! The few shapes of Rust that are recognised without a parser.

use proc_macro2::Delimiter;

use super::{Span, Token, TokenKind};

/// The `name!(..)` or `path::to::name!(..)` at the start of a list of tokens.
pub struct MacroCall<'a> {
    pub path: Vec<&'a str>,
    pub input: &'a Token,
    /// How many tokens it takes up.
    pub length: usize,
}

pub fn macro_call(tokens: &[Token]) -> Option<MacroCall<'_>> {
    let mut rest = after_separator(tokens).unwrap_or(tokens);
    let mut path = Vec::new();
    loop {
        let segment = rest.first()?;
        if segment.keyword().is_some_and(precedes_expression) {
            return None;
        }
        path.push(segment.word()?);
        match after_separator(&rest[1..]) {
            Some(next) => rest = next,
            None => break,
        }
    }
    let [_, bang, input, after @ ..] = rest else {
        return None;
    };
    let length = tokens.len() - after.len();
    (bang.is_punct('!') && input.children().is_some()).then_some(MacroCall {
        path,
        input,
        length,
    })
}

/// Whether `list[index]` is the brackets of a macro call.
pub fn is_macro_input(list: &[Token], index: usize) -> bool {
    index >= 2 && macro_call(&list[index - 2..=index]).is_some()
}

/// Keywords after which `!` is an operator, and `::` starts a path.
pub fn precedes_expression(word: &str) -> bool {
    matches!(
        word,
        "break" | "else" | "if" | "in" | "match" | "mut" | "return" | "while" | "yield"
    )
}

/// The tokens after a leading `::`.
pub fn after_separator(tokens: &[Token]) -> Option<&[Token]> {
    match tokens {
        [first, second, rest @ ..]
            if first.is_punct(':')
                && second.is_punct(':')
                && first.span.end == second.span.start =>
        {
            Some(rest)
        }
        _ => None,
    }
}

/// How many of `tokens` are the outer attributes and docs that it starts with.
pub fn attribute_count(tokens: &[Token]) -> usize {
    let is_part = |token: &&Token| {
        matches!(
            token.kind,
            TokenKind::DocComment | TokenKind::Punct('#') | TokenKind::Group(Delimiter::Bracket, _)
        )
    };
    tokens.iter().take_while(is_part).count()
}

/// The `#[..]` that `tokens` starts with: its span, and what is between its brackets.
pub fn attribute(tokens: &[Token]) -> Option<(Span, &[Token])> {
    let [pound, brackets, ..] = tokens else {
        return None;
    };
    let inner = brackets.inside(Delimiter::Bracket)?;
    (pound.is_punct('#')).then_some((pound.span.start..brackets.span.end, inner))
}

/// The tokens of the `#![..]` or the inner doc comment that `tokens` of `text` starts with.
pub fn inner_attribute<'a>(tokens: &'a [Token], text: &str) -> Option<&'a [Token]> {
    match tokens {
        [pound, bang, _, ..] if pound.is_punct('#') && bang.is_punct('!') => Some(&tokens[..3]),
        [doc, ..] if doc.is_inner_doc(text) => Some(&tokens[..1]),
        _ => None,
    }
}

/// What is between the brackets of each `#![..]` that `tokens` of `text` starts with.
pub fn inner_attributes<'a>(
    mut tokens: &'a [Token],
    text: &str,
) -> impl Iterator<Item = &'a [Token]> {
    let next = move || {
        let attribute = inner_attribute(tokens, text)?;
        tokens = &tokens[attribute.len()..];
        attribute.last()
    };
    std::iter::from_fn(next).filter_map(Token::children)
}

/// The value of each `key = ".."` in `attribute`, also inside a `cfg_attr`.
pub fn settings(attribute: &[Token], key: &str, text: &str) -> Vec<String> {
    let mut values = Vec::new();
    super::each_suffix(attribute, &mut |rest| {
        if let [name, equals, value, ..] = rest
            && name.is_word(key)
            && equals.is_punct('=')
        {
            values.extend(value.string(text));
        }
    });
    values
}

/// Counts the open angle brackets along a list of tokens, as the lexer does not pair them.
#[derive(Default)]
pub struct Angles {
    open: usize,
    follows_minus: bool,
}

impl Angles {
    pub fn pass(&mut self, token: &Token) {
        match token.kind {
            TokenKind::Punct('<') => self.open += 1,
            TokenKind::Punct('>') if !self.follows_minus => self.open = self.open.saturating_sub(1),
            _ => {}
        }
        self.follows_minus = token.is_punct('-');
    }

    pub fn are_closed(&self) -> bool {
        self.open == 0
    }

    /// A test to put to each token in turn: whether it is `punct`, outside any angle brackets.
    pub fn outside(punct: char) -> impl FnMut(&Token) -> bool {
        let mut angles = Self::default();
        move |token| {
            angles.pass(token);
            token.is_punct(punct) && angles.are_closed()
        }
    }
}
