//! Names as people read them.

/// An identifier without its `r#`.
#[inline]
pub const fn unraw(name: &str) -> &str {
    match name.as_bytes() {
        [b'r', b'#', rest @ ..] => match core::str::from_utf8(rest) {
            Ok(plain) => plain,
            Err(_) => name,
        },
        _ => name,
    }
}

/// Whether any of `attributes`, other than docs, has `word` outside its strings.
#[inline]
pub const fn mentions(mut attributes: &[&str], word: &str) -> bool {
    while let [attribute, rest @ ..] = attributes {
        if has_word(attribute.as_bytes(), word.as_bytes()) {
            return true;
        }
        attributes = rest;
    }
    false
}

#[inline]
const fn has_word(mut text: &[u8], word: &[u8]) -> bool {
    if matches!(text, [b'd', b'o', b'c', b' ' | b'=' | b'\n', ..]) {
        return false;
    }
    // How much of `word` the current word has matched, or more than its length if they differ.
    let (mut matched, mut is_quoted) = (0, false);
    while let [byte, rest @ ..] = text {
        if byte.is_ascii_alphanumeric() || *byte == b'_' {
            let fits = !is_quoted && matched < word.len() && word[matched] == *byte;
            matched = if fits { matched + 1 } else { word.len() + 1 };
        } else if matched == word.len() {
            return true;
        } else {
            (matched, is_quoted) = (0, is_quoted != (*byte == b'"'));
        }
        text = rest;
    }
    matched == word.len()
}
