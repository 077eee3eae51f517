//! The text that takes a call's place: its items, and the comments among them.

use crate::expand::Unit;
use crate::project::source::Call;
use crate::syntax::tokens::{self, Span, Token, TokenKind};

/// The `cfg`s on the call itself. The compiler ignores any other attribute there.
pub fn conditions(call: &Call) -> impl Iterator<Item = &str> {
    let is_cfg = |span: &&Span| {
        let brackets = tokens::within(call.file.tokens(), span).last();
        let name = brackets.and_then(|token| token.children()?.first());
        name.is_some_and(|name| name.is_word("cfg"))
    };
    (call.attributes.iter().filter(is_cfg)).map(|span| call.file.slice(span))
}

/// An item without annotations, which only has to come out of the call.
pub fn plain_item(unit: &Unit<'_>) -> String {
    let conditions: String = conditions(unit.call).flat_map(|cfg| [cfg, "\n"]).collect();
    conditions + &tokens::splice(unit.call.file.text(), unit.span(), unit.nested.clone())
}

/// Joins `texts`, which are those of `units`.
pub fn assemble(call: &Call, units: &[Unit<'_>], texts: &[String]) -> String {
    let source = call.file.text();
    let mut output = comment_lines(&preamble(call));
    let mut end = call.input.start;
    for (index, (unit, text)) in units.iter().zip(texts).enumerate() {
        if index > 0 {
            output.push('\n');
        }
        output += &comment_lines(&source[end..unit.span().start]);
        end = unit.span().end;
        // One on the item's last line is about the item, and not about the last `impl` for it.
        let beside = source[end..call.input.end]
            .lines()
            .next()
            .unwrap_or_default();
        if beside.trim_start().starts_with("//") {
            output += &comment_lines(beside);
            end += beside.len();
        }
        output += text.trim_end();
        output.push('\n');
    }
    output += &comment_lines(&source[end..call.input.end]);
    fit(output.trim_end(), call)
}

fn comment_lines(gap: &str) -> String {
    let lines = gap.trim().lines();
    lines.flat_map(|line| [line.trim_start(), "\n"]).collect()
}

/// Makes `code` fit the lines on which `call` starts and ends.
fn fit(code: &str, call: &Call) -> String {
    let source = call.file.text();
    let line = source[..call.span.start].rsplit('\n').next();
    let line = line.unwrap_or_default();
    let indent = &line[..line.len() - line.trim_start().len()];
    let mut output = indented(code, indent);
    // A last comment must not swallow what follows the call on its line.
    let rest = source[call.span.end..].lines().next().unwrap_or_default();
    let may_swallow = output
        .lines()
        .last()
        .is_some_and(|line| line.contains("//"));
    if may_swallow && !rest.trim().is_empty() {
        output.push('\n');
    }
    output
}

/// The comments among a call's attributes. Docs there documented nothing, and become comments.
fn preamble(call: &Call) -> String {
    let span = call.span.start..call.name.start;
    let mut edits: Vec<_> = (call.attributes.iter())
        .map(|span| (span.clone(), String::new()))
        .collect();
    if !span.is_empty() {
        let head = tokens::within(call.file.tokens(), &span).iter();
        let docs = head.filter(|token| token.is_doc());
        edits.extend(docs.map(|doc| as_comment(doc, call.file.text())));
    }
    tokens::splice(call.file.text(), span, edits)
}

/// The edit that takes the third character off `///` or `/**`, without leaving `//!` or `/*!`.
fn as_comment(doc: &Token, text: &str) -> (Span, String) {
    let marker = doc.span.start + 2..doc.span.start + 3;
    let gap = if text[marker.end..].starts_with('!') {
        " "
    } else {
        ""
    };
    (marker, gap.to_owned())
}

/// Indents every line except the first and those inside a string.
fn indented(code: &str, indent: &str) -> String {
    let all = tokens::lex(code, 0..code.len()).unwrap_or_default();
    let mut literals = Vec::new();
    tokens::each_suffix(&all, &mut |rest| {
        let first = &rest[0];
        if matches!(first.kind, TokenKind::Literal) && code[first.span.clone()].contains('\n') {
            literals.push(first.span.clone());
        }
    });
    let starts = (code.match_indices('\n'))
        .filter(|(at, _)| !literals.iter().any(|literal| literal.contains(at)))
        .map(|(at, _)| at + 1)
        .filter(|&start| !code[start..].starts_with(['\n', '\r']));
    let edits = starts.map(|start| (start..start, indent.to_owned()));
    tokens::splice(code, 0..code.len(), edits.collect())
}
