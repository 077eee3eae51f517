//! Has the compiler judge whole calls as they are written.
//!
//! Expanding the masked units finds their mistakes, but not those in the rest of a call, and a
//! masked unit nests to another depth than the real one. Here the runtime sees all that it
//! would read. The user's own macros are missing, so only what the runtime's refuse is a mistake.

use anyhow::Result;
use proc_macro2::Delimiter;

use super::diagnostics::Fault;
use super::scratch::Scratch;
use super::{Runtime, in_batches};
use crate::project::context::Context;
use crate::project::source::{Call, Crate};
use crate::project::workspace::Member;
use crate::report::finding::Finding;
use crate::syntax::annotation;
use crate::syntax::declaration::Declaration;
use crate::syntax::tokens::{self, Span};

/// How much deeper than its masked units a call of at most [`FEW_ITEMS`] and [`FEW_TOKENS`] nests.
pub const MARGIN: usize = 24;
const FEW_ITEMS: usize = 8;
const FEW_TOKENS: usize = 400;

/// A `[..]` longer than this is a table.
const TABLE_BYTES: usize = 4096;

/// Whether expanding the masked `units` of `call` one by one may hide a mistake: that it passes the
/// recursion limit, or has an annotation written as an attribute.
pub fn has_doubts(call: &Call, units: usize) -> bool {
    let (mut count, mut is_miswritten) = (0, false);
    tokens::each_suffix(
        tokens::within(call.file.tokens(), &call.input),
        &mut |rest| {
            count += 1;
            let name = tokens::attribute(rest).and_then(|(_, inner)| inner.first()?.word());
            is_miswritten |= name.and_then(annotation::find).is_some();
        },
    );
    units > FEW_ITEMS || count > FEW_TOKENS || is_miswritten
}

/// A finding for each of `calls` that the runtime refuses.
pub fn refusals(
    calls: &[(&Crate, &Call)],
    runtime: &Runtime,
    member: Member<'_>,
    context: &Context,
) -> Result<Vec<Finding>> {
    let scratch = Scratch::as_written(runtime, member.dir(), context)?;
    let findings = in_batches(
        calls,
        |(krate, call)| (krate.dialect, call.input.len()),
        |batch, dialect| {
            let text = |(_, call): &(&Crate, &Call)| {
                let input = input(call);
                format!("crate::{}! {{ {input}\n}}", call.callee.name())
            };
            let faults = scratch.refusals(&batch.iter().map(text).collect::<Vec<_>>(), dialect)?;
            let findings = (batch.iter().zip(faults))
                .map(|((_, call), fault)| Some(finding(call, &fault?, dialect.recursion_limit)));
            Ok(findings.collect())
        },
    )?;
    Ok(findings.into_iter().flatten().collect())
}

/// The input of `call` without its bodies and tables. The runtime passes those on unopened, and
/// the compiler would search at length for each name in them.
fn input(call: &Call) -> String {
    let items = call.items().unwrap_or_default();
    let parts = items.iter().flat_map(Declaration::descendants);
    let mut unread: Vec<Span> = (parts.filter(|part| part.annotation("SneakyThrows").is_none()))
        .filter_map(|part| part.body.clone())
        .collect();
    tokens::each_suffix(
        tokens::within(call.file.tokens(), &call.input),
        &mut |rest| {
            if let [before, list, ..] = rest
                && !before.is_punct('#')
                && list.inside(Delimiter::Bracket).is_some()
                && list.span.len() > TABLE_BYTES
            {
                unread.push(list.span.clone());
            }
        },
    );
    let edits = unread
        .iter()
        .map(|group| (tokens::interior(group), String::new()));
    tokens::splice(call.file.text(), call.input.clone(), edits.collect())
}

fn finding(call: &Call, fault: &Fault, limit: usize) -> Finding {
    let finding = Finding::error("expansion", &fault.message).at(call.file.locate(&call.name));
    if !fault.is_overflow() {
        return finding;
    }
    let raised = limit.saturating_mul(4);
    finding.help(format!(
        "put `#![recursion_limit = \"{raised}\"]` at the top of the crate"
    ))
}
