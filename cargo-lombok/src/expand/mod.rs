//! What the runtime generates for an item, by the real compiler and the project's own runtime.
//!
//! The item is [masked](mask), expanded in a [scratch] crate, [restored](restore), [tidied](tidy)
//! and [printed](mod@print). Where the user's text is to stay as written, it is
//! [filled](fill) in last. What masks could hide is left to the [judge].

mod comments;
mod conditions;
mod diagnostics;
mod fill;
pub mod judge;
mod mask;
mod placeholder;
pub mod print;
mod restore;
mod returns;
mod runtime;
mod scratch;
mod stand_in;
pub mod tidy;
mod unit;
mod warnings;

use std::num::NonZero;
use std::sync::Mutex;
use std::thread;

use anyhow::Result;
use proc_macro2::TokenStream;

use self::placeholder::Masks;
use self::restore::Restorer;
pub use self::returns::RETURN_OK;
pub use self::runtime::Runtime;
use self::scratch::{Expanded, Scratch};
pub use self::unit::{Unit, obstacle};
use crate::project::context::Context;
use crate::project::source::Dialect;
use crate::project::workspace::Member;
use crate::report::finding::{Finding, Level};
use crate::syntax::declaration::Declaration;
use crate::syntax::tokens;

/// What expanded code calls the runtime's crate, and the module of its support code.
pub const RUNTIME_ROOT: &str = "lombok_rt";
pub const PRIVATE: &str = "__private";

/// How many units one run of the compiler takes: enough to pay for its start, and few enough to
/// keep memory flat.
const BATCH: std::ops::RangeInclusive<usize> = 8..=50;

/// How many bytes of large calls may be parsed side by side.
const PARALLEL_BYTES: usize = 200_000;

/// How the user's own parts of an item come back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Formatted with the rest and without comments, so that their layout makes no difference.
    Canonical,
    /// Byte for byte, with the comments around them.
    AsWritten,
}

/// The generated code of one unit.
pub struct Code<'a> {
    pub statements: Vec<syn::Stmt>,
    /// Whether it may be near its crate's recursion limit, which only the [judge] can tell.
    pub is_deep: bool,
    /// What the runtime warns of. The code itself no longer does.
    pub warnings: Vec<Finding>,
    masks: &'a Masks,
    style: Style,
}

impl<'a> Code<'a> {
    /// Puts `attribute`, such as a `cfg`, on every statement.
    pub fn put_under(&mut self, attribute: &str) {
        // What the compiler cannot split into tokens it never built.
        let attribute: TokenStream = attribute.parse().unwrap_or_default();
        for statement in &mut self.statements {
            if let Ok(marked) = syn::parse2(quote::quote!(#attribute #statement)) {
                *statement = marked;
            }
        }
    }

    /// The user's text that the placeholder `word` stands for.
    pub fn hidden(&self, word: &str) -> Option<&'a str> {
        Some(&self.masks.get(word)?.text)
    }

    pub fn into_text(self) -> String {
        let text = print::format(tidy::tidy(self.statements));
        match self.style {
            Style::Canonical => text,
            Style::AsWritten => fill::fill(&text, self.masks),
        }
    }
}

pub struct Expander<'a> {
    scratch: Scratch<'a>,
    style: Style,
}

/// The code of one unit, or the mistake that the runtime found in it.
pub type Expansion<T = String> = Result<T, Finding>;

impl<'a> Expander<'a> {
    pub fn new(
        runtime: &Runtime,
        member: Member<'a>,
        style: Style,
        context: &'a Context,
    ) -> Result<Self> {
        Ok(Self {
            scratch: Scratch::new(runtime, member.dir(), context)?,
            style,
        })
    }

    /// Expands `units` on all cores, and makes each one's text with `finish`. In the code that
    /// it is given, the runtime is `::lombok_rt`.
    pub fn expand<T: Send>(
        &self,
        units: &[Unit<'_>],
        finish: impl Fn(&Unit<'_>, Code<'_>) -> T + Sync,
    ) -> Result<Vec<Expansion<T>>> {
        in_batches(
            units,
            |unit| (unit.krate.dialect, unit.span().len()),
            |batch, dialect| self.batch(batch, dialect, &finish),
        )
    }

    fn batch<T>(
        &self,
        units: &[Unit<'_>],
        dialect: Dialect,
        finish: &impl Fn(&Unit<'_>, Code<'_>) -> T,
    ) -> Result<Vec<Expansion<T>>> {
        let masked: Vec<_> = units.iter().map(|unit| unit.mask(self.style)).collect();
        let expanded = self.scratch.expand(&masked, dialect)?;
        let expansions = (units.iter().zip(&masked).zip(expanded))
            .map(|((unit, masked), expanded)| {
                let code = self.code(unit, &masked.masks, expanded)?;
                Ok(finish(unit, code))
            })
            .collect();
        // The lexer keeps every text that this thread gave it, and no span of them is left.
        proc_macro2::extra::invalidate_current_thread_spans();
        Ok(expansions)
    }

    /// What the compiler made of `unit`, in the user's terms.
    fn code<'m>(
        &self,
        unit: &Unit<'_>,
        masks: &'m Masks,
        expanded: Expanded,
    ) -> Result<Code<'m>, Finding> {
        let style = self.style;
        let finding = |level: Level, code: &'static str, message: &str| {
            let message = masks.unmask(&stand_in::in_message(message));
            Finding::new(level, code, &message).at(unit.locate_error(&message))
        };
        let mut statements = (expanded.result)
            .and_then(|tokens| {
                print::parse(Restorer { masks, style }.restore(conditions::settle(tokens))).map_err(
                    |error| format!("the code generated for this is not valid Rust: {error}"),
                )
            })
            .map_err(|message| finding(Level::Error, "expansion", &message))?;
        let warnings = (warnings::take(&mut statements).iter())
            .map(|message| finding(Level::Warning, "declaration", message))
            .collect();
        let mut code = Code {
            warnings,
            statements,
            is_deep: expanded.is_deep,
            masks,
            style,
        };
        for condition in unit.item.iter().flat_map(Declaration::conditions) {
            code.put_under(unit.call.file.slice(condition));
        }
        Ok(code)
    }
}

/// Shares `inputs` out to all cores in batches of one dialect, and joins the results in order.
/// `describe` gives an input's dialect and its size in bytes.
fn in_batches<I: Sync, T: Send>(
    inputs: &[I],
    describe: impl Fn(&I) -> (Dialect, usize) + Sync,
    process: impl Fn(&[I], Dialect) -> Result<Vec<T>> + Sync,
) -> Result<Vec<T>> {
    let dialect = |input: &I| describe(input).0;
    let largest = inputs
        .iter()
        .map(|input| describe(input).1)
        .fold(1, usize::max);
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let cores = (PARALLEL_BYTES / largest).clamp(1, cores);
    let size = (inputs.len().div_ceil(cores)).clamp(*BATCH.start(), *BATCH.end());
    let batches: Vec<&[I]> = (inputs.chunk_by(|a, b| dialect(a) == dialect(b)))
        .flat_map(|alike| alike.chunks(size))
        .collect();
    let count = cores.min(batches.len());
    let queue = Mutex::new(batches.into_iter().enumerate());
    let next = || queue.lock().ok()?.next();
    let work = || -> Vec<_> {
        std::iter::from_fn(next)
            .map(|(index, batch)| (index, process(batch, dialect(&batch[0]))))
            .collect()
    };
    let mut results: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = (0..count)
            .map(|_| tokens::spawn_parser(scope, work))
            .collect();
        workers.into_iter().flat_map(|wait| wait()).collect()
    });
    results.sort_by_key(|&(index, _)| index);
    let results: Result<Vec<_>> = results.into_iter().map(|(_, result)| result).collect();
    Ok(results?.into_iter().flatten().collect())
}
