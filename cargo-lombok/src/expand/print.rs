//! Generated code as text.

use std::collections::HashSet;

use syn::{Item, Stmt};

use super::comments::Placement;
use super::mask::{self, Mask, Masks, Role};

/// Formats `statements`, the same with every toolchain.
pub fn format(statements: Vec<Stmt>) -> String {
    let unparse = |items| {
        let mut file: syn::File = syn::parse_quote!();
        file.items = items;
        prettyplease::unparse(&file)
    };
    let text = if statements
        .iter()
        .all(|statement| matches!(statement, Stmt::Item(_)))
    {
        let items = statements
            .into_iter()
            .filter_map(|statement| match statement {
                Stmt::Item(item) => Some(item),
                _ => None,
            });
        unparse(items.collect())
    } else {
        let mut function: syn::ItemFn = syn::parse_quote!(
            fn f() {}
        );
        function.block.stmts = statements;
        let text = unparse(vec![Item::Fn(function)]);
        let start = text.find('\n').unwrap_or_default() + 1;
        text[start..]
            .trim_end()
            .trim_end_matches('}')
            .trim_start()
            .to_owned()
    };
    text.trim_end().to_owned() + "\n"
}

/// Puts the user's own text, comments and all, in place of the placeholders in `code`.
pub fn fill(code: &str, masks: &Masks) -> String {
    let mut filler = Filler {
        masks,
        output: String::new(),
        placed: HashSet::new(),
        beside: Vec::new(),
        below: Vec::new(),
    };
    code.lines().for_each(|line| filler.line(line));
    // A comment whose declaration the runtime did not pass on goes to the top.
    let is_lost = |(word, mask): &(String, &Mask)| {
        matches!(mask.role, Role::Comment(_))
            && !mask.text.is_empty()
            && !filler.placed.contains(word.as_str())
    };
    let lost: String = masks
        .iter()
        .filter(is_lost)
        .map(|(_, mask)| indented(&mask.text, "") + "\n")
        .collect();
    let rest: String = filler
        .below
        .iter()
        .map(|(_, text)| indented(text, "") + "\n")
        .collect();
    lost + &filler.output + &rest
}

struct Filler<'a> {
    masks: &'a Masks,
    output: String,
    placed: HashSet<&'a str>,
    /// Comments that wait for the end of the next line of code.
    beside: Vec<&'a str>,
    /// Comments that wait for a line that is indented less than this.
    below: Vec<(&'a str, &'a str)>,
}

impl<'a> Filler<'a> {
    fn line(&mut self, line: &'a str) {
        let indent = &line[..line.len() - line.trim_start().len()];
        let ends_list =
            |(inner, _): &mut (&str, &str)| indent.len() < inner.len() && !line.trim().is_empty();
        while let Some((inner, text)) = self.below.pop_if(ends_list) {
            self.output += &format!("{inner}{}\n", indented(text, inner));
        }

        let mut filled = String::new();
        let mut rest = line;
        while let Some(start) = rest.find(mask::PREFIX) {
            let digits =
                rest[start + mask::PREFIX.len()..].trim_start_matches(|c: char| c.is_ascii_digit());
            let (before, word, after) = (
                &rest[..start],
                &rest[start..rest.len() - digits.len()],
                digits,
            );
            let Some(mask) = self.masks.get(word) else {
                filled += &rest[..rest.len() - after.len()];
                rest = after;
                continue;
            };
            let (open, close) = match mask.role {
                Role::Atom | Role::Expression | Role::Template => ("", ""),
                Role::Statements => ("", ";"),
                Role::Member => ("type ", " = ();"),
                Role::Attribute | Role::Comment(_) => ("#[", "]"),
            };
            filled += before.strip_suffix(open).unwrap_or(before);
            rest = after.strip_prefix(close).unwrap_or(after);
            let text = self.text(word, mask, indent);
            filled += &text;
            // As on a field of a tuple, which shares its line.
            if !matches!(mask.role, Role::Atom | Role::Expression)
                && text.lines().last().is_some_and(|last| last.contains("//"))
                && !rest.trim().is_empty()
            {
                filled += &format!("\n{indent}");
            }
        }
        filled += rest;

        let is_blank_line = self
            .masks
            .get(line.trim().trim_matches(['#', '[', ']']))
            .is_some_and(|mask| matches!(mask.role, Role::Comment(_)) && mask.text.is_empty());
        if filled.trim().is_empty() && !line.trim().is_empty() && !is_blank_line {
            return;
        }
        self.output += if filled.trim().is_empty() {
            ""
        } else {
            &filled
        };
        if !line.trim_start().starts_with('#') {
            self.output
                .extend(self.beside.drain(..).flat_map(|text| [" ", text]));
        }
        self.output.push('\n');
    }

    fn text(&mut self, word: &'a str, mask: &'a Mask, indent: &'a str) -> String {
        match mask.role {
            Role::Comment(_) if !self.placed.insert(word) => {}
            Role::Comment(Placement::Beside) => self.beside.push(&mask.text),
            Role::Comment(Placement::Below) => self.below.push((indent, &mask.text)),
            _ => return indented(&mask.text, indent),
        }
        String::new()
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
