//! Finds the calls in one file, by their names alone, as an editor's buffer has no crate around it.

use proc_macro2::Delimiter;

use super::lines;
use crate::project::rustfmt::Style;
use crate::project::source::{Macro, imports};
use crate::syntax::tokens::{self, Span, Token};

#[derive(Clone)]
pub struct Call {
    pub callee: Macro,
    /// The path that it is called by, without white space.
    pub path: String,
    /// That path in the text.
    pub name: Span,
    /// From the path to the closing bracket, or to the `;` that round and square ones need.
    pub span: Span,
    pub input: Span,
}

pub fn are_named_in(text: &str) -> bool {
    ([Macro::Lombok, Macro::Cleanup].iter()).any(|callee| text.contains(callee.name()))
}

/// Each call before those inside it. One in another macro is left out, as rustfmt leaves it too.
pub fn find(text: &str) -> Vec<Call> {
    let mut finder = Finder {
        text,
        aliases: Vec::new(),
        calls: Vec::new(),
    };
    // A file that does not split into tokens is for rustfmt to report.
    if are_named_in(text)
        && let Ok(outline) = tokens::outline(text, 0)
    {
        tokens::each_suffix(&outline.tokens, &mut |rest| finder.read_import(rest));
        finder.search(&outline.tokens, Delimiter::Brace);
    }
    finder.calls
}

/// Whether plain rustfmt may move a line of some call. It shifts all of them so that none starts left
/// of the call, and indents them in its own way; lines that it does not format can be otherwise.
pub fn has_ragged_call(text: &str, style: &Style) -> bool {
    let wrong_indent = if style.indent == "\t" { "  " } else { "\t" };
    find(text).into_iter().any(|call| {
        let margin = lines::indentation(text, call.span.start);
        let mut lines = text[call.span].lines().skip(1);
        lines.any(|line| {
            let indentation = lines::indentation(line, line.len());
            let is_regular = line.starts_with(margin) && !indentation.contains(wrong_indent);
            !line.is_empty() && (!is_regular || line.ends_with(char::is_whitespace))
        })
    })
}

struct Finder<'a> {
    text: &'a str,
    aliases: Vec<(String, Macro)>,
    calls: Vec<Call>,
}

impl Finder<'_> {
    fn read_import(&mut self, tokens: &[Token]) {
        if tokens[0].keyword() != Some("use") {
            return;
        }
        let tree = tokens[1..].split(|token| token.is_punct(';')).next();
        for import in imports::leaves(tree.unwrap_or_default()) {
            let callee = import.path.last().and_then(|name| Macro::named(name));
            self.aliases.extend(import.name.zip(callee));
        }
    }

    fn search(&mut self, list: &[Token], delimiter: Delimiter) {
        let mut index = 0;
        while let Some(token) = list.get(index) {
            if let Some(call) = tokens::macro_call(&list[index..]) {
                let stands_alone = delimiter == Delimiter::Brace && ends_statement(&list[..index]);
                if stands_alone && let Some(found) = self.identify(&list[index..], &call) {
                    self.calls.push(found);
                    self.search(call.input.children().unwrap_or_default(), Delimiter::Brace);
                }
                index += call.length;
            } else if let [name, bang, _, _, ..] = &list[index..]
                && name.is_word("macro_rules")
                && bang.is_punct('!')
            {
                index += 4;
            } else {
                if let tokens::TokenKind::Group(delimiter, children) = &token.kind {
                    self.search(children, *delimiter);
                }
                index += 1;
            }
        }
    }

    /// `tokens` start with `call`.
    fn identify(&self, tokens: &[Token], call: &tokens::MacroCall<'_>) -> Option<Call> {
        let last = *call.path.last()?;
        let alias = self.aliases.iter().find(|(alias, _)| alias == last);
        let callee = alias.map(|(_, callee)| *callee).or(Macro::named(last))?;
        let end = match call.input.inside(Delimiter::Brace) {
            Some(_) => call.input,
            None => tokens.get(call.length).filter(|next| next.is_punct(';'))?,
        };
        let path = &tokens[..call.length - 2];
        Some(Call {
            callee,
            path: (path.iter().map(|token| &self.text[token.span.clone()])).collect(),
            name: tokens::span_of(path)?,
            span: tokens[0].span.start..end.span.end,
            input: tokens::interior(&call.input.span),
        })
    }
}

/// Whether an item or a statement may start after `tokens`.
fn ends_statement(tokens: &[Token]) -> bool {
    tokens.last().is_none_or(|last| {
        let closes = |delimiter| last.inside(delimiter).is_some();
        last.is_punct(';')
            || last.is_doc()
            || closes(Delimiter::Brace)
            || closes(Delimiter::Bracket)
    })
}
