//! The text of the support module.

use std::collections::HashSet;
use std::fmt::Write;

use proc_macro2::Delimiter;

use super::piece::{Piece, Role};
use super::{Features, Predicate, Support, is_folded};
use crate::project::source::imports;
use crate::syntax::tokens::{self, Span, Token};

/// The crate that the module goes into.
pub struct Host<'a> {
    /// The module's name, at the crate's root.
    pub module: &'a str,
    pub has_std: bool,
    pub has_prelude: bool,
    /// The types that are part of its API. Its docs show these, and no more of the module.
    pub exposed: Vec<&'a str>,
}

impl Support {
    pub fn render(&self, host: &Host<'_>) -> String {
        let title = "//! The types and traits that this crate's generated code shares.";
        format!("{title}\n\n{}", self.module(&[], &Predicate::Always, host))
    }

    /// As the module `name` inside the support module of `host`.
    pub fn render_inside(&self, name: &str, host: &Host<'_>) -> String {
        let inner = Host {
            module: &format!("{}::{name}", host.module),
            exposed: Vec::new(),
            ..*host
        };
        let body = self.module(&[], &Predicate::Always, &inner);
        format!(
            "\n#[doc(hidden)]\npub mod {name} {{\n{}}}\n",
            body.trim_start()
        )
    }

    /// `outer` is the condition that the module itself is under.
    fn module(&self, module: &[String], outer: &Predicate, host: &Host<'_>) -> String {
        let mut crates = HashSet::new();
        let (imports, items): (Vec<&Piece>, Vec<&Piece>) = (self.kept())
            .filter(|piece| piece.module == module)
            .filter(|piece| match piece.role {
                Role::Crate => !host.has_std && crates.insert(&piece.names),
                _ => !is_in_prelude(piece, host),
            })
            .partition(|piece| matches!(piece.role, Role::Import { .. }));
        let mut text = String::new();
        if !host.has_prelude && !items.is_empty() {
            text += "use ::core::prelude::v1::*;\n";
        }
        for (pieces, gap) in [(imports, ""), (items, "\n")] {
            for piece in pieces {
                text += gap;
                text += &attribute(&piece.condition, outer);
                if module.is_empty() {
                    text += host.listing(&piece.names);
                }
                let _ = writeln!(text, "{}", relocate(piece, host));
            }
        }
        let mut children: Vec<&[String]> = (self.kept())
            .filter(|piece| piece.module.starts_with(module))
            .filter_map(|piece| piece.module.get(..=module.len()))
            .collect();
        children.sort();
        children.dedup();
        for child in children {
            let (docs, name) = (&self.modules[child], &child[module.len()]);
            let inside = self.kept().filter(|piece| piece.module.starts_with(child));
            let mut conditions: Vec<_> = inside.map(|piece| &piece.condition).collect();
            conditions.dedup();
            let shared = if let [only] = conditions[..] {
                only
            } else {
                outer
            };
            let (cfg, body) = (attribute(shared, outer), self.module(child, shared, host));
            let listing = if module.is_empty() {
                host.listing(&[])
            } else {
                ""
            };
            let _ = write!(
                text,
                "\n{docs}{cfg}{listing}pub mod {name} {{\n{}}}\n",
                body.trim_start()
            );
        }
        text
    }
}

impl Host<'_> {
    /// The attribute for what has these `names` at the top of the module.
    fn listing(&self, names: &[String]) -> &'static str {
        match names.first() {
            _ if self.exposed.is_empty() => "",
            Some(name) if self.exposed.contains(&name.as_str()) => "#[doc(inline)]\n",
            _ => "#[doc(hidden)]\n",
        }
    }
}

/// Whether `piece` imports what the host has anyway.
fn is_in_prelude(piece: &Piece, host: &Host<'_>) -> bool {
    let Role::Import { leaf } = &piece.role else {
        return false;
    };
    let path = leaf.path.join("::");
    host.has_std
        && host.has_prelude
        && !piece.is_public
        && leaf.name.as_ref() == leaf.path.last()
        && matches!(
            path.strip_prefix("alloc::"),
            Some("borrow::ToOwned" | "boxed::Box" | "string::String" | "vec::Vec")
        )
}

fn attribute(condition: &Predicate, outer: &Predicate) -> String {
    if condition == outer {
        String::new()
    } else {
        format!("#[cfg({condition})]\n")
    }
}

/// Makes the paths of `piece` hold in the host.
fn relocate(piece: &Piece, host: &Host<'_>) -> String {
    if let (Role::Crate, [name]) = (&piece.role, &piece.names[..]) {
        return format!("pub extern crate {name};");
    }
    // What is borrowed has its final path already.
    if piece.paths.is_empty() {
        return piece.text.clone();
    }
    let text = &piece.text;
    let all = tokens::lex(text, 0..text.len()).unwrap_or_default();
    let home = format!("crate::{}", host.module);
    let mut edits = Vec::new();
    // Without the prelude no crate is in scope, and no tool's attribute either.
    let lead = if host.has_prelude { "" } else { "::" };
    tokens::each_suffix(&all, &mut |rest| {
        if !host.has_prelude
            && let Some((span, [tool, ..])) = tokens::attribute(rest)
            && matches!(tool.word(), Some("clippy" | "diagnostic" | "rustfmt"))
        {
            edits.push((span, String::new()));
        }
    });
    imports::each_path(&all, &mut |_, path| {
        let Some(first) = path[0].word().filter(|_| path.len() > 1) else {
            return;
        };
        let is_absolute = text[..path[0].span.start].ends_with("::");
        let start = path[0].span.start - if is_absolute { 2 } else { 0 };
        let root = match first {
            "crate" => home.clone(),
            "alloc" | "std" if host.has_std => format!("{lead}std"),
            "core" | "log" => format!("{lead}{first}"),
            "alloc" | "std" => format!("{home}::{first}"),
            name if is_folded(name) => "self".to_owned(),
            _ => text[start..path[0].span.end].to_owned(),
        };
        edits.push((start..path[0].span.end, root));
        let folded = path
            .windows(4)
            .filter(|step| step[3].word().is_some_and(is_folded));
        edits.extend(folded.map(|step| (step[0].span.end..step[3].span.end, String::new())));
    });
    tokens::splice(text, 0..text.len(), edits)
}

/// The text of an item, but for its own `cfg`s. Docs lose all after their first paragraph, as
/// their examples and links need the runtime.
pub fn item(whole: &[Token], source: &str, features: &Features) -> String {
    let code_start = whole[tokens::attribute_count(whole)].span.start;
    let mut edits: Vec<(Span, String)> = Vec::new();
    let mut docs_end = 0;
    tokens::each_suffix(whole, &mut |rest| {
        let docs = rest.iter().take_while(|token| token.is_doc()).count();
        if docs > 0 && rest[0].span.start >= docs_end {
            docs_end = rest[docs - 1].span.end;
            edits.push((
                rest[0].span.start..docs_end,
                summary(rest, source).trim_end().into(),
            ));
        }
        edits.extend(dead_method(rest, source, features).map(|span| (span, String::new())));
        edits.extend(attribute_edit(rest, code_start, source, features));
    });
    let span = whole[0].span.start..whole[whole.len() - 1].span.end;
    tokens::splice(source, span, edits)
}

/// What becomes of the attribute that `rest` starts with, in an item whose own attributes end at
/// `code_start`.
fn attribute_edit(
    rest: &[Token],
    code_start: usize,
    source: &str,
    features: &Features,
) -> Option<(Span, String)> {
    let (span, inner) = tokens::attribute(rest)?;
    let end = source.len() - source[span.end..].trim_start().len();
    let removal = Some((span.start..end, String::new()));
    match inner.first()?.word()? {
        "doc" => removal,
        // Its advice is about annotations, or about the runtime's features.
        "diagnostic"
            if ["`@", "lombok"]
                .iter()
                .any(|word| source[span.clone()].contains(word)) =>
        {
            removal
        }
        "cfg" if span.start < code_start => removal,
        name @ ("cfg" | "cfg_attr") => {
            let list = inner.get(1)?.children()?;
            let predicate = list.split(|token| token.is_punct(',')).next()?;
            let span = tokens::span_of(predicate)?;
            match (name, features.evaluate(predicate, source)) {
                ("cfg", Predicate::Always) | ("cfg_attr", Predicate::Never) => removal,
                (_, value) => Some((span, value.to_string())),
            }
        }
        _ => None,
    }
}

/// The method that `rest` starts with, if its `cfg` can never hold.
fn dead_method(rest: &[Token], source: &str, features: &Features) -> Option<Span> {
    let (attributes, code) = rest.split_at(tokens::attribute_count(rest));
    let is_dead = features.of_attributes(attributes, source) == Predicate::Never;
    let is_method = code.iter().take(3).any(|token| token.is_word("fn"));
    let is_end = |token: &&Token| token.is_punct(';') || token.inside(Delimiter::Brace).is_some();
    if !(is_dead && is_method) {
        return None;
    }
    let end = code.iter().find(is_end)?;
    Some(rest[0].span.start..end.span.end)
}

/// The first paragraph of the docs that `tokens` starts with, as outer docs without links.
pub fn summary(tokens: &[Token], source: &str) -> String {
    let docs = tokens.iter().take_while(|token| token.is_doc());
    let lines = docs.map(|token| source[token.span.start + 3..token.span.end].trim_end());
    let mut text: String = (lines.take_while(|line| !line.is_empty()))
        .map(|line| format!("///{line}\n"))
        .collect();
    while let Some((before, rest)) = text.split_once("[`")
        && let Some((label, after)) = rest.split_once("`]")
    {
        let target = after
            .strip_prefix('(')
            .and_then(|link| link.split_once(')'));
        text = format!(
            "{before}`{label}`{}",
            target.map_or(after, |(_, after)| after)
        );
    }
    text
}
