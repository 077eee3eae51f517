//! The crate that the compiler expands: the runtime's own source, followed by the masked calls.
//!
//! Nothing is built for it, so there is no cache to go stale and nothing for cargo to rebuild.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::{Result, anyhow, bail};
use camino::Utf8Path;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::diagnostics::{self, Fault};
use super::unit::Masked;
use super::{Runtime, judge, stand_in};
use crate::project::context::Context;
use crate::project::rustc::Rustc;
use crate::project::source::Dialect;
use crate::syntax::names;
use crate::syntax::tokens::{self, Span, Token, TokenKind};

const CRATE: &str = "__scratch";
const MODULE: &str = "__calls";
const UNIT: &str = "__UNIT";

/// What `module_path!()` gives in the scratch crate.
pub const MODULE_PATH: &str = "__scratch::__calls";

/// A masked unit may nest this many times deeper than its crate allows, as the runtime has no
/// short way for a placeholder.
const HEADROOM: usize = 8;

/// What became of one unit.
pub struct Expanded {
    /// Its tokens, or the first error that the compiler found in it.
    pub result: Result<TokenStream, String>,
    /// Whether it may be near its crate's recursion limit.
    pub is_deep: bool,
}

pub struct Scratch<'a> {
    rustc: Rustc<'a>,
    runtime: String,
    features: Vec<String>,
}

/// One run of the compiler.
struct Run {
    stdout: String,
    stderr: String,
    /// Those of each call.
    faults: Vec<Vec<Fault>>,
    /// Those of some call. Where a macro joins tokens, their span may lie in that macro alone.
    strays: Vec<Fault>,
    /// The line on which the calls start, below the runtime.
    first_line: usize,
}

impl Run {
    /// After one call overflows, the compiler cuts the others short and says nothing of it.
    fn has_overflow(&self) -> bool {
        self.faults
            .iter()
            .flatten()
            .chain(&self.strays)
            .any(Fault::is_overflow)
    }
}

impl<'a> Scratch<'a> {
    /// For masked calls. The compiler will run in `dir`.
    pub fn new(runtime: &Runtime, dir: &'a Utf8Path, context: &'a Context) -> Result<Self> {
        Self::with(runtime, stand_in::in_macros, Rustc::new(context, dir)?)
    }

    /// For calls as the user wrote them.
    pub fn as_written(runtime: &Runtime, dir: &'a Utf8Path, context: &'a Context) -> Result<Self> {
        Self::with(runtime, |_| Vec::new(), Rustc::new(context, dir)?)
    }

    fn with(
        runtime: &Runtime,
        adapt: fn(&[Token]) -> Vec<(Span, String)>,
        rustc: Rustc<'a>,
    ) -> Result<Self> {
        let text = &runtime.source;
        let items = tokens::lex_file(text).map_err(|error| anyhow!(error.message))?;
        let mut edits = adapt(&items);
        drop_docs(&items, &mut edits);
        Ok(Self {
            rustc,
            runtime: tokens::splice(text, 0..text.len(), edits),
            features: runtime
                .features
                .iter()
                .map(|name| format!("--cfg=feature={name:?}"))
                .collect(),
        })
    }

    pub fn expand(&self, units: &[Masked], dialect: Dialect) -> Result<Vec<Expanded>> {
        let text = |Masked { context, call, .. }: &Masked| {
            format!("{context} const {UNIT}: () = {{ {call} }};")
        };
        let calls: Vec<String> = units.iter().map(text).collect();
        let up_to = |recursion_limit| Dialect {
            recursion_limit,
            ..dialect
        };
        let limit = dialect.recursion_limit;
        let mut run = self.run(
            &calls,
            up_to(limit.saturating_sub(judge::MARGIN).max(judge::MARGIN)),
        )?;
        let is_deep = run.has_overflow();
        if is_deep {
            run = self.run(&calls, up_to(limit.saturating_mul(HEADROOM)))?;
        }
        let blocks = blocks(&run.stdout)?;
        // An error can stop the compiler before it prints anything. The other units then go alone.
        let is_whole = blocks.len() == units.len() && !run.has_overflow() && run.strays.is_empty();
        if !is_whole && run.strays.is_empty() && run.faults.iter().all(Vec::is_empty) {
            bail!(
                "the compiler did not expand every call\n{}",
                run.stderr.trim_end()
            );
        }
        let mut blocks = blocks.into_iter();
        let outcome = |(index, faults): (usize, Vec<Fault>)| {
            let result = match (faults.into_iter().next(), blocks.next()) {
                (Some(fault), _) => Err(fault.message),
                (None, Some(block)) if is_whole => Ok(block),
                (None, _) => return Ok(self.expand(&units[index..=index], dialect)?.remove(0)),
            };
            Ok(Expanded { result, is_deep })
        };
        run.faults.into_iter().enumerate().map(outcome).collect()
    }

    /// For each of `calls`, the first error in which the runtime's macros have a part.
    pub fn refusals(&self, calls: &[String], dialect: Dialect) -> Result<Vec<Option<Fault>>> {
        let run = self.run(calls, dialect)?;
        let is_refusal = |fault: &Fault| {
            let is_runtimes = fault.objector.is_some_and(|line| line < run.first_line);
            fault.is_overflow() || (is_runtimes && !fault.is_unresolved())
        };
        let is_muddled =
            run.stdout.is_empty() || run.has_overflow() || run.strays.iter().any(is_refusal);
        let is_whole = calls.len() == 1 || !is_muddled;
        let outcome =
            |(index, faults): (usize, Vec<Fault>)| match faults.into_iter().find(is_refusal) {
                None if !is_whole => Ok(self.refusals(&calls[index..=index], dialect)?.remove(0)),
                fault => Ok(fault),
            };
        run.faults.into_iter().enumerate().map(outcome).collect()
    }

    fn run(&self, calls: &[String], dialect: Dialect) -> Result<Run> {
        let (source, first_lines) = self.source(calls, dialect.recursion_limit);
        // The runtime's source is valid in both. The edition decides whether `gen` is a keyword.
        let edition = if dialect.is_2024 { "2024" } else { "2021" };
        let compiler = (self.rustc.unstable())
            .args(["-", "-Zunpretty=expanded", "--edition", edition])
            .args(["--crate-type=lib", "--crate-name", CRATE])
            .args(["--cap-lints=allow", "--error-format=json"])
            .args(&self.features)
            .stdin(source);
        let output = compiler.output()?;
        let mut faults: Vec<Vec<Fault>> = calls.iter().map(|_| Vec::new()).collect();
        let mut strays = Vec::new();
        for fault in diagnostics::faults(&output.stderr)? {
            match first_lines.partition_point(|&first| first <= fault.line) {
                0 if calls.is_empty() => bail!("the runtime does not compile: {}", fault.message),
                0 => strays.push(fault),
                after => faults[after - 1].push(fault),
            }
        }
        // With no calls, only the runtime itself can be at fault.
        if !strays.is_empty() {
            self.run(&[], dialect)?;
        }
        if let [only] = &mut faults[..] {
            only.append(&mut strays);
        }
        if output.stdout.is_empty() && diagnostics::messages(&output.stderr).next().is_none() {
            bail!("`{compiler}` failed\n{}", output.stderr.trim_end());
        }
        Ok(Run {
            stdout: output.stdout,
            stderr: output.stderr,
            faults,
            strays,
            first_line: first_lines.first().copied().unwrap_or_default(),
        })
    }

    /// The crate's text, and the line on which each call starts.
    fn source(&self, calls: &[String], recursion_limit: usize) -> (String, Vec<usize>) {
        let mut source = format!(
            "#![recursion_limit = \"{recursion_limit}\"]\n{}\n",
            self.runtime
        );
        // For each name that it cannot resolve, the compiler searches all of std for a suggestion.
        // A failing glob import keeps it quiet, and declaring the likely names keeps it quick.
        source += "mod __quiet { use __missing::*; }\n";
        let _ = writeln!(source, "mod {MODULE} {{");
        let mut names: BTreeSet<&str> = calls.iter().flat_map(|call| likely_names(call)).collect();
        names.remove(UNIT);
        for name in names {
            let _ = write!(source, "type {name} = (); fn {name}() {{}} ");
        }
        source.push('\n');

        let mut line = 1 + source.matches('\n').count();
        let mut first_lines = Vec::new();
        for call in calls {
            let text = format!("const _: () = {{ {call} }};\n");
            first_lines.push(line);
            line += text.matches('\n').count();
            source += &text;
        }
        (source + "}\n", first_lines)
    }
}

/// The runtime's docs may include files, which are not there for a crate read from stdin.
fn drop_docs(items: &[Token], edits: &mut Vec<(Span, String)>) {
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
