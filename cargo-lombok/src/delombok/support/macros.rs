//! Has the compiler write out the private macros of the support code, so that its copy is plain Rust.

use std::fmt::Write;

use anyhow::{Result, anyhow};
use proc_macro2::Delimiter;

use crate::delombok::items::each_item;
use crate::project::rustc::Rustc;
use crate::syntax::tokens::{self, Span, Token};

/// A call among the items of a module, or among the members of an `impl`.
struct Call<'a> {
    attributes: &'a [Token],
    /// From its name to its input.
    code: &'a [Token],
    /// With its attributes, and any `;`.
    span: Span,
    is_member: bool,
    /// The macros of its module, each from `macro_rules` to its rules.
    definitions: Vec<&'a [Token]>,
}

/// `source`, with each call of such a macro replaced by its items. One that the compiler would not
/// print as it was written stays, and so does its definition.
pub fn expand(source: &str, rustc: &Rustc<'_>) -> Result<String> {
    let all = tokens::lex_file(source).map_err(|error| anyhow!(error.message))?;
    let text = |code: &[Token]| tokens::span_of(code).map_or("", |span| &source[span]);
    let mut calls = Vec::new();
    tokens::each_suffix(&all, &mut |rest| {
        if let [keyword, name, body, ..] = rest
            && keyword.is_word("mod")
            && name.word().is_some_and(super::is_folded)
        {
            find(body.children().unwrap_or_default(), None, &mut calls);
        }
    });
    let mut scratch = String::new();
    for (index, call) in calls.iter().enumerate() {
        let definitions: String = call.definitions.iter().map(|code| text(code)).collect();
        let holder = if call.is_member {
            "impl Holder"
        } else {
            "mod holder"
        };
        let (name, input) = (
            text(&call.code[..2]),
            text(call.code[2].children().unwrap_or_default()),
        );
        let _ = writeln!(
            scratch,
            "mod call{index} {{ {definitions} {holder} {{ {name} {{ {input} }} }} }}"
        );
    }
    // Names are not resolved there, which is an error, but not one that stops the printing.
    let compiler = rustc.unstable().args([
        "-",
        "-Zunpretty=expanded",
        "--edition=2021",
        "--crate-type=lib",
    ]);
    let output = compiler.stdin(scratch).output()?.stdout;
    let printed = tokens::lex_file(&output).unwrap_or_default();
    let modules = printed
        .iter()
        .filter_map(|token| token.inside(Delimiter::Brace));
    let results: Vec<&[Token]> = modules
        .filter_map(|module| module.last()?.children())
        .collect();
    if results.len() != calls.len() {
        return Ok(source.to_owned());
    }
    let edit = |(call, items): (&Call<'_>, &[Token])| {
        let items = each_item(items).filter_map(tokens::span_of);
        let items: Vec<String> = items
            .map(|span| format!("{} {}", text(call.attributes), &output[span]))
            .collect();
        (!items.is_empty()).then(|| (call.span.clone(), items.join("\n")))
    };
    let edits = calls.iter().zip(results).filter_map(edit).collect();
    Ok(tokens::splice(source, 0..source.len(), edits))
}

/// Adds the calls in `list`. It holds the members of an `impl` if `outer` has its module's macros.
fn find<'a>(list: &'a [Token], outer: Option<&[&'a [Token]]>, calls: &mut Vec<Call<'a>>) {
    let mut definitions = outer.unwrap_or_default().to_vec();
    for item in each_item(list) {
        let (attributes, code) = item.split_at(tokens::attribute_count(item));
        let body = code.last().and_then(Token::children).unwrap_or_default();
        match code {
            [keyword, _, _, _] if keyword.is_word("macro_rules") => definitions.push(code),
            [_, bang, _, ..] if bang.is_punct('!') => {
                let call = tokens::span_of(item).map(|span| Call {
                    attributes,
                    code: &code[..3],
                    span,
                    is_member: outer.is_some(),
                    definitions: definitions.clone(),
                });
                calls.extend(call.filter(Call::survives_printing));
            }
            [keyword, ..] if keyword.is_word("impl") => find(body, Some(&definitions), calls),
            [.., keyword, _, _] if keyword.is_word("mod") => find(body, None, calls),
            _ => {}
        }
    }
}

impl Call<'_> {
    /// The compiler would also expand std's macros and derives, and decide each `cfg`.
    fn survives_printing(&self) -> bool {
        let is_own = |name: &str| self.definitions.iter().any(|code| code[2].is_word(name));
        let mut survives = true;
        for code in self.definitions.iter().copied().chain([self.code]) {
            tokens::each_suffix(code, &mut |rest| {
                survives &= tokens::macro_call(rest)
                    .is_none_or(|call| call.path.into_iter().all(is_own))
                    && !matches!(
                        rest[0].word(),
                        Some("cfg" | "cfg_attr" | "crate" | "derive")
                    );
            });
        }
        survives
    }
}
