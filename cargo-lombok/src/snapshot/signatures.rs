//! How two [outlines](super::api) differ.

use crate::report::finding::SignatureChange;

/// The words that may stand before the name of an item or a member.
const LEADS: [&str; 11] = [
    "async", "const", "enum", "extern", "fn", "pub", "safe", "struct", "trait", "type", "unsafe",
];

pub fn changes(old: &str, new: &str) -> Vec<SignatureChange> {
    let (mut old, mut new) = (lines(old), lines(new));
    new.retain(|line| take(&mut old, |other| other == *line).is_none());
    let mut changes = Vec::new();
    for line in new {
        let (wanted, new) = (key(line), line.to_owned());
        changes.push(match take(&mut old, |other| key(other) == wanted) {
            Some(old) => SignatureChange::Changed { old, new },
            None => SignatureChange::Added(new),
        });
    }
    changes.extend(
        old.iter()
            .map(|&line| SignatureChange::Removed(line.into())),
    );
    changes
}

fn lines(outline: &str) -> Vec<&str> {
    let lines = outline.lines().map(str::trim);
    (lines.filter(|line| !line.is_empty() && !line.starts_with("//"))).collect()
}

fn take(lines: &mut Vec<&str>, wanted: impl Fn(&str) -> bool) -> Option<String> {
    let index = lines.iter().position(|line| wanted(line))?;
    Some(lines.remove(index).to_owned())
}

/// What stays of a line when its signature changes: its owner and its name.
fn key(line: &str) -> (&str, &str) {
    let first = word(line);
    if matches!(first, "impl" | "derive") {
        let (head, owner) = line.split_once(" for ").unwrap_or((line, ""));
        let of_trait = head
            .strip_prefix("impl<")
            .and_then(|it| it.split_once("> "));
        let of_trait = of_trait
            .or_else(|| head.split_once(' '))
            .unwrap_or_default();
        return (owner.split([' ', '<']).next().unwrap_or(owner), of_trait.1);
    }
    let member = line.split_once(": ").filter(|_| !LEADS.contains(&first));
    let (owner, rest) = member.unwrap_or(("", line));
    let is_lead = |part: &&str| LEADS.contains(&word(part)) || part.starts_with('"');
    (
        owner,
        rest.split(' ').find(|it| !is_lead(it)).map_or("", word),
    )
}

/// The name that `text` starts with.
fn word(text: &str) -> &str {
    let is_end = |letter| !unicode_ident::is_xid_continue(letter) && letter != '#';
    text.split(is_end).next().unwrap_or(text)
}
