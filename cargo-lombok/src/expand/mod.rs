//! What the runtime generates for an item, by the real compiler and the project's own runtime.
//!
//! The item is [masked](mask), expanded in a [scratch] crate, [restored](restore), [tidied](tidy)
//! and [printed](print).

mod comments;
mod mask;
mod print;
mod restore;
mod returns;
mod runtime;
mod scratch;
mod stand_in;
pub mod tidy;
mod unit;

use std::num::NonZero;
use std::sync::Mutex;
use std::thread;

use anyhow::Result;
use proc_macro2::TokenStream;
use syn::parse::Parser;

use self::mask::Masks;
use self::restore::Restorer;
pub use self::returns::RETURN_OK;
pub use self::runtime::Runtime;
use self::scratch::Scratch;
pub use self::unit::{Unit, obstacle};
use crate::context::Context;
use crate::declaration::Declaration;
use crate::finding::Finding;
use crate::tokens;
use crate::workspace::Member;

/// What expanded code calls the runtime's crate, and the module of its support code.
pub const RUNTIME_ROOT: &str = "lombok_rt";
pub const PRIVATE: &str = "__private";

/// How many units one run of the compiler takes: enough to pay for its start, and few enough to
/// keep memory flat.
const BATCH: std::ops::RangeInclusive<usize> = 8..=50;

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
    masks: &'a Masks,
    style: Style,
}

impl Code<'_> {
    /// Puts `attribute`, such as a `cfg`, on every statement.
    pub fn put_under(&mut self, attribute: &str) {
        let attribute: TokenStream = attribute
            .parse()
            .expect("an attribute should be whole tokens");
        for statement in &mut self.statements {
            if let Ok(marked) = syn::parse2(quote::quote!(#attribute #statement)) {
                *statement = marked;
            }
        }
    }

    pub fn into_text(self) -> String {
        let text = print::format(tidy::tidy(self.statements));
        match self.style {
            Style::Canonical => text,
            Style::AsWritten => print::fill(&text, self.masks),
        }
    }
}

pub struct Expander<'a> {
    scratch: Scratch<'a>,
    style: Style,
}

/// The code of one unit, or the mistake that the runtime found in it.
pub type Expansion = Result<String, Finding>;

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
    pub fn expand(
        &self,
        units: &[Unit<'_>],
        finish: impl Fn(&Unit<'_>, Code<'_>) -> String + Sync,
    ) -> Result<Vec<Expansion>> {
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        let size = units
            .len()
            .div_ceil(cores)
            .clamp(*BATCH.start(), *BATCH.end());
        let queue = Mutex::new(units.chunks(size).enumerate());
        let next = || queue.lock().ok()?.next();
        let work = || -> Vec<_> {
            std::iter::from_fn(next)
                .map(|(index, batch)| (index, self.batch(batch, &finish)))
                .collect()
        };
        let mut batches: Vec<_> = thread::scope(|scope| {
            let count = cores.min(units.len().div_ceil(size));
            let workers: Vec<_> = (0..count)
                .map(|_| tokens::spawn_parser(scope, work))
                .collect();
            workers.into_iter().flat_map(|wait| wait()).collect()
        });
        batches.sort_by_key(|&(index, _)| index);
        let batches: Result<Vec<_>> = batches.into_iter().map(|(_, batch)| batch).collect();
        Ok(batches?.into_iter().flatten().collect())
    }

    fn batch(
        &self,
        units: &[Unit<'_>],
        finish: &impl Fn(&Unit<'_>, Code<'_>) -> String,
    ) -> Result<Vec<Expansion>> {
        let masked: Vec<_> = units.iter().map(|unit| unit.mask(self.style)).collect();
        let expansions = (self
            .scratch
            .expand(&masked)?
            .into_iter()
            .zip(units)
            .zip(&masked))
        .map(|((expanded, unit), masked)| {
            let code = expanded.and_then(|tokens| self.code(tokens, &masked.masks));
            code.map(|mut code| {
                for condition in unit.item.iter().flat_map(Declaration::conditions) {
                    code.put_under(unit.call.file.slice(condition));
                }
                finish(unit, code)
            })
            .map_err(|message| {
                let message = masked.masks.unmask(&stand_in::in_message(&message));
                Finding::error("expansion", &message).at(unit.locate_error(&message))
            })
        })
        .collect();
        // The lexer keeps every text that this thread gave it, and no span of them is left.
        proc_macro2::extra::invalidate_current_thread_spans();
        Ok(expansions)
    }

    fn code<'m>(&self, tokens: TokenStream, masks: &'m Masks) -> Result<Code<'m>, String> {
        let style = self.style;
        let restored = Restorer { masks, style }.restore(tokens);
        match syn::Block::parse_within.parse2(restored) {
            Ok(statements) => Ok(Code {
                statements,
                masks,
                style,
            }),
            Err(error) => Err(format!(
                "the code generated for this is not valid Rust: {error}"
            )),
        }
    }
}
