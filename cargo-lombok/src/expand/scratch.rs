//! The crate that the compiler expands: the runtime's own source, followed by the masked calls.
//!
//! Nothing is built for it, so there is no cache to go stale and nothing for cargo to rebuild.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use anyhow::{Context as _, Result, anyhow, bail};
use camino::Utf8Path;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::unit::Masked;
use super::{Runtime, stand_in};
use crate::project::context::Context;
use crate::syntax::names;
use crate::syntax::tokens::{self, Token, TokenKind};

const CRATE: &str = "__scratch";
const MODULE: &str = "__calls";
const UNIT: &str = "__UNIT";

/// What `module_path!()` gives in the scratch crate.
pub const MODULE_PATH: &str = "__scratch::__calls";

/// One unit's tokens, or the first error that the compiler found in it.
pub type Expanded = Result<TokenStream, String>;

pub struct Scratch<'a> {
    context: &'a Context,
    dir: &'a Utf8Path,
    runtime: String,
    features: Vec<String>,
}

impl<'a> Scratch<'a> {
    /// The compiler will run in `dir`, whose toolchain file applies.
    pub fn new(runtime: &Runtime, dir: &'a Utf8Path, context: &'a Context) -> Result<Self> {
        let text = &runtime.source;
        let items = tokens::lex_file(text).map_err(|error| anyhow!(error.message))?;
        let mut edits = stand_in::in_macros(&items);
        drop_docs(&items, &mut edits);
        Ok(Self {
            context,
            dir,
            runtime: tokens::splice(text, 0..text.len(), edits),
            features: runtime
                .features
                .iter()
                .map(|name| format!("--cfg=feature={name:?}"))
                .collect(),
        })
    }

    pub fn expand(&self, units: &[Masked]) -> Result<Vec<Expanded>> {
        let (source, first_lines) = self.source(units);
        let compiler = (self.context.rustc(self.dir))
            .env("RUSTC_BOOTSTRAP", "1")
            .args(["-", "-Zunpretty=expanded", "--edition=2021"])
            .args(["--crate-type=lib", "--crate-name", CRATE])
            .args(["--cap-lints=allow", "--error-format=json"])
            .args(&self.features)
            .stdin(source);
        let output = compiler.output()?;
        let mut errors = first_errors(&output.stderr, &first_lines)?;
        let blocks = blocks(&output.stdout)?;
        // An error can stop the compiler before it prints anything. The other units then go alone.
        let is_whole = blocks.len() == units.len();
        if !is_whole && errors.is_empty() {
            bail!("`{compiler}` failed\n{}", output.stderr.trim_end());
        }
        let mut blocks = blocks.into_iter();
        let outcome = |index| match (errors.remove(&index), blocks.next()) {
            (Some(message), _) => Ok(Err(message)),
            (None, Some(block)) if is_whole => Ok(Ok(block)),
            (None, _) => Ok(self.expand(&units[index..=index])?.remove(0)),
        };
        (0..units.len()).map(outcome).collect()
    }

    /// The crate's text, and the line on which each unit starts.
    fn source(&self, units: &[Masked]) -> (String, Vec<usize>) {
        let mut source = format!("#![recursion_limit = \"1024\"]\n{}\n", self.runtime);
        // For each name that it cannot resolve, the compiler searches all of std for a suggestion.
        // A failing glob import keeps it quiet, and declaring the likely names keeps it quick.
        source += "mod __quiet { use __missing::*; }\n";
        let _ = writeln!(source, "mod {MODULE} {{");
        let names: BTreeSet<&str> = units
            .iter()
            .flat_map(|unit| likely_names(&unit.call))
            .collect();
        for name in names {
            let _ = write!(source, "type {name} = (); fn {name}() {{}} ");
        }
        source.push('\n');

        let mut line = 1 + source.matches('\n').count();
        let mut first_lines = Vec::new();
        for Masked { context, call, .. } in units {
            let text = format!("const _: () = {{ {context} const {UNIT}: () = {{ {call} }}; }};\n");
            first_lines.push(line);
            line += text.matches('\n').count();
            source += &text;
        }
        (source + "}\n", first_lines)
    }
}

/// The runtime's docs may include files, which are not there for a crate read from stdin.
fn drop_docs(items: &[Token], edits: &mut Vec<(tokens::Span, String)>) {
    for (index, token) in items.iter().enumerate() {
        let inner = token.children().unwrap_or_default();
        match token.kind {
            TokenKind::DocComment => edits.push((token.span.clone(), String::new())),
            TokenKind::Group(Delimiter::Bracket, _)
                if inner.len() > 2 && inner[0].is_word("doc") =>
            {
                edits.push((token.span.clone(), "[doc = \"\"]".to_owned()));
            }
            TokenKind::Group(..) if index >= 2 && items[index - 2].is_word("mod") => {
                drop_docs(inner, edits)
            }
            _ => {}
        }
    }
}

/// The words of `code` that look like a type, a placeholder or the start of a path.
fn likely_names(code: &str) -> impl Iterator<Item = &str> {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    code.split_inclusive(move |c| !is_in_word(c))
        .filter_map(move |piece| {
            let word = piece.trim_end_matches(|c| !is_in_word(c));
            let is_likely =
                piece.ends_with(':') || word.starts_with(|c: char| c.is_uppercase() || c == '_');
            (is_likely && names::is_identifier(word)).then_some(word)
        })
}

/// The first error in each unit that has one, by the unit's index.
fn first_errors(stderr: &str, first_lines: &[usize]) -> Result<BTreeMap<usize, String>> {
    let mut errors = BTreeMap::new();
    for (line, message) in stderr.lines().filter_map(expansion_error) {
        let after = first_lines.partition_point(|&first| first <= line);
        let index = after
            .checked_sub(1)
            .with_context(|| format!("the runtime does not compile: {message}"))?;
        errors.entry(index).or_insert(message);
    }
    Ok(errors)
}

/// The line and text of an error in expanding or parsing, which has no code. Those with a code
/// are about names and types, and mean nothing with the rest of the user's crate missing.
fn expansion_error(json: &str) -> Option<(usize, String)> {
    let diagnostic: Diagnostic = serde_json::from_str(json).ok()?;
    let mut span = diagnostic.spans.iter().find(|span| span.is_primary)?;
    // A macro that cannot be found expands to nothing, which would pass for a result.
    let is_macro = span.text.first().is_some_and(|line| {
        line.text.chars().nth(line.highlight_end.saturating_sub(1)) == Some('!')
    });
    if diagnostic.level != DiagnosticLevel::Error || (diagnostic.code.is_some() && !is_macro) {
        return None;
    }
    while let Some(expansion) = &span.expansion {
        span = &expansion.span;
    }
    Some((span.line_start, diagnostic.message))
}

/// What the compiler printed for each unit.
fn blocks(stdout: &str) -> Result<Vec<TokenStream>> {
    let mut blocks = Vec::new();
    if let Some(start) = stdout.find(&format!("mod {MODULE} ")) {
        let stream = stdout[start..]
            .parse()
            .map_err(|error| anyhow!("could not read the compiler's output: {error}"))?;
        collect_units(stream, &mut blocks);
    }
    Ok(blocks)
}

/// Gathers what is inside the block of each `const __UNIT`.
fn collect_units(stream: TokenStream, blocks: &mut Vec<TokenStream>) {
    let mut is_next = false;
    for tree in stream {
        match tree {
            TokenTree::Ident(word) if word == UNIT => is_next = true,
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                let inner = group.stream();
                drop(group); // Lets `inner` hand over its tokens without copying them.
                if std::mem::take(&mut is_next) {
                    blocks.push(inner);
                } else {
                    collect_units(inner, blocks);
                }
            }
            _ => {}
        }
    }
}
