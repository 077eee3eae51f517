//! Puts the user's own text, comments and all, in place of the placeholders in printed code.

use std::collections::HashSet;

use super::comments::Placement;
use super::placeholder::{self, Mask, Masks, Role};

pub fn fill(code: &str, masks: &Masks) -> String {
    let mut filler = Filler {
        masks,
        output: String::new(),
        placed: HashSet::new(),
        beside: Vec::new(),
        below: Vec::new(),
    };
    code.lines().for_each(|line| filler.line(line));
    filler.finish()
}

struct Filler<'a> {
    masks: &'a Masks,
    output: String,
    /// The placeholders of the comments met so far. The runtime may repeat one.
    placed: HashSet<&'a str>,
    /// Comments that wait for the end of the next line of code.
    beside: Vec<&'a str>,
    /// Comments, each after its indent, that wait for a line which is indented less.
    below: Vec<(&'a str, &'a str)>,
}

impl<'a> Filler<'a> {
    fn line(&mut self, line: &'a str) {
        let code = line.trim_start();
        let indent = &line[..line.len() - code.len()];
        let ends_list =
            |(inner, _): &mut (&str, &str)| indent.len() < inner.len() && !code.is_empty();
        while let Some((inner, text)) = self.below.pop_if(ends_list) {
            self.output += &format!("{inner}{}\n", indented(text, inner));
        }

        let filled = self.substitute(line, indent);
        let mask = self.masks.get(code.trim_matches(['#', '[', ']']));
        if !filled.trim().is_empty() {
            self.output += &filled;
        } else if !code.is_empty() && !mask.is_some_and(Mask::is_blank_line) {
            return;
        }
        if !code.starts_with('#') {
            self.output
                .extend(self.beside.drain(..).flat_map(|text| [" ", text]));
        }
        self.output.push('\n');
    }

    fn substitute(&mut self, mut rest: &'a str, indent: &'a str) -> String {
        let mut filled = String::new();
        while let Some((before, word, after)) = placeholder::split_at_placeholder(rest) {
            let Some(mask) = self.masks.get(word) else {
                filled.extend([before, word]);
                rest = after;
                continue;
            };
            let (open, close) = match mask.role {
                Role::Atom | Role::Expression | Role::Template => ("", ""),
                Role::Text => ("\"", "\""),
                Role::Statements => ("", ";"),
                Role::Member => ("type ", " = ();"),
                Role::Doc | Role::Attribute | Role::Comment(_) => ("#[", "]"),
            };
            filled += before.strip_suffix(open).unwrap_or(before);
            rest = after.strip_prefix(close).unwrap_or(after);
            let text = self.text(word, mask, indent);
            filled += &text;
            // A comment must not swallow the rest of its line, such as a field of a tuple.
            if !matches!(mask.role, Role::Atom | Role::Expression)
                && text.lines().last().is_some_and(|last| last.contains("//"))
                && !rest.trim().is_empty()
            {
                filled.extend(["\n", indent]);
            }
        }
        filled + rest
    }

    /// What stands in place of `word`. A comment that belongs further on is put aside.
    fn text(&mut self, word: &'a str, mask: &'a Mask, indent: &'a str) -> String {
        match mask.role {
            Role::Comment(_) if !self.placed.insert(word) => {}
            Role::Comment(Placement::Beside) => self.beside.push(&mask.text),
            Role::Comment(Placement::Below) => self.below.push((indent, &mask.text)),
            _ => return indented(&mask.text, indent),
        }
        String::new()
    }

    /// A comment whose declaration the runtime did not pass on goes to the top.
    fn finish(self) -> String {
        let is_lost = |(word, mask): &(String, &Mask)| {
            matches!(mask.role, Role::Comment(_))
                && !mask.is_blank_line()
                && !self.placed.contains(word.as_str())
        };
        let line = |text| indented(text, "") + "\n";
        let lost = self.masks.iter().filter(is_lost);
        let mut text: String = lost.map(|(_, mask)| line(&mask.text)).collect();
        text += &self.output;
        text.extend(self.below.iter().map(|(_, comment)| line(comment)));
        text
    }
}

/// Lines up a run of line comments. In other text the white space may be part of a string.
fn indented(text: &str, indent: &str) -> String {
    let lines: Vec<&str> = text.lines().map(str::trim_start).collect();
    if lines.iter().all(|line| line.starts_with("//")) {
        lines.join(&format!("\n{indent}"))
    } else {
        text.to_owned()
    }
}
