//! Small questions about the line that an offset is on.

/// From the start of the line up to `offset`.
pub fn before(text: &str, offset: usize) -> &str {
    text[..offset].rsplit('\n').next().unwrap_or_default()
}

/// From `offset` to the end of the line.
pub fn after(text: &str, offset: usize) -> &str {
    text[offset..].split('\n').next().unwrap_or_default()
}

pub fn indentation(text: &str, offset: usize) -> &str {
    let line = before(text, offset);
    &line[..line.len() - line.trim_start().len()]
}

/// Where the white space at `offset` ends.
pub fn skip_space(text: &str, offset: usize) -> usize {
    text.len() - text[offset..].trim_start().len()
}

/// Whether more follows `offset` on its line.
pub fn goes_on(text: &str, offset: usize) -> bool {
    !text[offset..skip_space(text, offset)].contains('\n')
}

/// The last line of `text`, without its indentation.
pub fn last(text: &str) -> &str {
    before(text, text.len()).trim_start()
}
