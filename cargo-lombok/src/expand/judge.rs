//! Has the compiler judge whole calls as they are written.
//!
//! Expanding the masked units finds their mistakes, but not those in the rest of a call, and a
//! masked unit nests to another depth than the real one. Here nothing is hidden. The user's own
//! macros are then missing, so only what the runtime's macros refuse is a mistake.

use anyhow::Result;

use super::diagnostics::Fault;
use super::scratch::Scratch;
use super::{Runtime, in_batches};
use crate::project::context::Context;
use crate::project::source::{Call, Crate};
use crate::project::workspace::Member;
use crate::report::finding::Finding;
use crate::syntax::tokens;

/// How much deeper than its masked units a call of at most [`FEW_ITEMS`] and [`FEW_TOKENS`] nests.
pub const MARGIN: usize = 24;
const FEW_ITEMS: usize = 8;
const FEW_TOKENS: usize = 400;

/// Whether expanding the `units` of `call` one by one may hide that it passes the recursion limit.
pub fn is_large(call: &Call, units: usize) -> bool {
    let mut count = 0;
    tokens::each_suffix(tokens::within(call.file.tokens(), &call.input), &mut |_| {
        count += 1;
    });
    units > FEW_ITEMS || count > FEW_TOKENS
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
        |(krate, _)| krate.dialect,
        |batch, dialect| {
            let text = |(_, call): &(&Crate, &Call)| {
                let input = call.file.slice(&call.input);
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
