//! Coloured unified diffs.

use anstyle::{AnsiColor, Style};
use similar::{ChangeTag, TextDiff};

/// The hunks that turn `old` into `new`, without a file header.
pub fn hunks(old: &str, new: &str) -> String {
    let diff = TextDiff::from_lines(old, new);
    let mut text = String::new();
    for hunk in diff.unified_diff().iter_hunks() {
        text += &line(AnsiColor::Cyan.on_default(), &hunk.header().to_string());
        for change in hunk.iter_changes() {
            let style = match change.tag() {
                ChangeTag::Delete => AnsiColor::Red.on_default(),
                ChangeTag::Insert => AnsiColor::Green.on_default(),
                ChangeTag::Equal => Style::new(),
            };
            let content = change.value().strip_suffix('\n').unwrap_or(change.value());
            text += &line(style, &format!("{}{content}", change.tag()));
            if change.missing_newline() {
                text += "\\ No newline at end of file\n";
            }
        }
    }
    text
}

/// A patch for one file, in git's form. `None` is a file that does not exist.
pub fn patch(path: &str, old: Option<&str>, new: Option<&str>) -> String {
    let header = |mark: &str, side: &str, content: Option<&str>| {
        let name = content.map_or("/dev/null".to_owned(), |_| format!("{side}/{path}"));
        line(Style::new().bold(), &format!("{mark} {name}"))
    };
    header("---", "a", old)
        + &header("+++", "b", new)
        + &hunks(old.unwrap_or_default(), new.unwrap_or_default())
}

fn line(style: Style, text: &str) -> String {
    format!("{style}{text}{style:#}\n")
}
