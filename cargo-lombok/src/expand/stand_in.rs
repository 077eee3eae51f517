//! Attributes that the runtime reads and passes on, but that the compiler must not act on.
//!
//! The compiler would evaluate a `cfg` and leave no trace of it. So in the user's tokens and in
//! the runtime's macros alike, each such attribute takes the name of a built-in one that means
//! nothing until after expansion.

use crate::syntax::tokens::{Span, Token, after_separator};

/// A parameter takes no built-in attribute but `cfg` and the lint levels.
/// `miri` is the name of a tool, and so can start a path.
const STAND_INS: [(&str, &str); 6] = [
    ("cfg", "forbid"),
    ("cfg_attr", "warn"),
    ("derive", "instruction_set"),
    ("serde", "target_feature"),
    ("serde_as", "macro_use"),
    ("serde_with", "miri"),
];

pub fn of(name: &str) -> Option<&'static str> {
    (STAND_INS.into_iter()).find_map(|(original, stand_in)| (original == name).then_some(stand_in))
}

pub fn original(name: &str) -> Option<&'static str> {
    (STAND_INS.into_iter()).find_map(|(original, stand_in)| (stand_in == name).then_some(original))
}

/// `prose` with the attributes that it quotes under their own names.
pub fn in_message(prose: &str) -> String {
    (STAND_INS.iter()).fold(prose.to_owned(), |prose, (original, stand_in)| {
        let quoted = |prose: String, start: &str| {
            prose.replace(
                &format!("{start}{stand_in}("),
                &format!("{start}{original}("),
            )
        };
        ["#[", "`"].into_iter().fold(prose, quoted)
    })
}

/// The edits that make the macro definitions and calls among `items` use the stand-ins.
pub fn in_macros(items: &[Token]) -> Vec<(Span, String)> {
    let mut edits = Vec::new();
    for (index, token) in items.iter().enumerate() {
        let inner = token.children().unwrap_or_default();
        match &items[..index] {
            [.., keyword, _] if keyword.is_word("mod") => edits.extend(in_macros(inner)),
            [.., keyword, _, _] if keyword.is_word("macro_rules") => rename(inner, &mut edits),
            [.., name, bang] if name.word().is_some() && bang.is_punct('!') => {
                rename(inner, &mut edits)
            }
            _ => {}
        }
    }
    edits
}

fn rename(list: &[Token], edits: &mut Vec<(Span, String)>) {
    for (index, token) in list.iter().enumerate() {
        rename(token.children().unwrap_or_default(), edits);
        let Some(stand_in) = token.word().and_then(of) else {
            continue;
        };
        let (before, after) = (&list[..index], &list[index + 1..]);
        let is_variable = before.last().is_some_and(|token| token.is_punct('$'));
        let is_in_path = after_separator(after).is_some()
            || after_separator(&before[index.saturating_sub(2)..]).is_some();
        let first_argument = after.first().and_then(|group| group.children()?.first());
        let is_own_feature = first_argument.is_some_and(|token| token.is_word("feature"));
        if !(is_variable || is_in_path || is_own_feature) {
            edits.push((token.span.clone(), stand_in.to_owned()));
        }
    }
}
