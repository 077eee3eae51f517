//! What Rust accepts as a name.

/// Strict and reserved, in any edition.
const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// Whether `text` has the shape of an identifier. It may be a keyword.
pub fn is_word(text: &str) -> bool {
    let mut chars = text.chars();
    chars
        .next()
        .is_some_and(|first| first == '_' || unicode_ident::is_xid_start(first))
        && chars.all(unicode_ident::is_xid_continue)
        && text != "_"
}

pub fn is_identifier(text: &str) -> bool {
    is_word(text) && !KEYWORDS.contains(&text)
}

/// `word` as it must be written in code, `r#type` for `type`, if there is any way to.
pub fn escape(word: &str) -> Option<String> {
    if is_identifier(word) {
        return Some(word.to_owned());
    }
    let can_be_raw = is_word(word) && !["Self", "crate", "self", "super"].contains(&word);
    can_be_raw.then(|| format!("r#{word}"))
}

pub fn unraw(identifier: &str) -> &str {
    identifier.strip_prefix("r#").unwrap_or(identifier)
}
