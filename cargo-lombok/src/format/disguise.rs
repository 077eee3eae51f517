//! Writes the calls of a file as plain Rust.
//!
//! ```text
//! lombok! {                     fn __lombok_call_0(_: lombok!( x )) {
//!     struct S {                    struct S {
//!         @Into a: u8 = 1,              #[ Q____ ] a: u8,
//!     }                             }
//! }                             } fn __lombok_piece() { [ xxxxx = 1, ]; }
//! ```
//!
//! The spaces in `( x )` and `[ Q ]` are there for rustfmt to remove. Where they come back, it has
//! skipped the call or the declaration, for whichever of its many reasons, and so must we.

use super::plan::{Mark, Plan, Room};
use crate::syntax::tokens::{self, Span};

/// With the index of its plan, the name of the function that a call has become.
pub const CALL: &str = "__lombok_call_";
/// With any number of `_`, the name of a marker. It is short so as to stand in for `= 1`.
pub const MARKER: &str = "Q";
/// What stands for the `=>` of a `cleanup!`, and is as wide.
pub const ARROW: &str = "as";

pub fn file(text: &str, plans: &[Plan]) -> String {
    Disguise { text, plans }.part(0..text.len(), Vec::new())
}

struct Disguise<'a> {
    text: &'a str,
    plans: &'a [Plan],
}

impl Disguise<'_> {
    /// `span` with `edits`, and with each call disguised that none of those takes away.
    fn part(&self, span: Span, mut edits: Vec<(Span, String)>) -> String {
        for (index, plan) in self.plans.iter().enumerate() {
            let call = &plan.call.span;
            if tokens::encloses(&span, call)
                && !edits.iter().any(|(edit, _)| tokens::encloses(edit, call))
            {
                edits.push((call.clone(), self.call(index, plan)));
            }
        }
        tokens::splice(self.text, span, edits)
    }

    fn call(&self, index: usize, plan: &Plan) -> String {
        let mut edits = Vec::new();
        for mark in &plan.marks {
            edits.push((mark.span.clone(), marker(mark)));
            let default =
                (mark.default.iter()).map(|default| plan.pieces[default.piece].span.clone());
            edits.extend(default.map(|span| (span, String::new())));
        }
        edits.extend((plan.arrows.iter()).map(|arrow| (arrow.clone(), format!(" {ARROW} "))));
        let input = match plan.contents {
            Some(_) => self.part(plan.call.input.clone(), edits),
            None => String::new(),
        };
        let name = plan.call.path.rsplit(':').next().unwrap_or_default();
        let mut functions = format!("fn {CALL}{index}(_: {name}!( x )) {{{input}}}");
        for piece in &plan.pieces {
            let body = piece.wrap(&self.part(piece.span.clone(), Vec::new()));
            functions += &format!(" fn __lombok_piece() {{\n{body}\n}}");
        }
        functions
    }
}

fn marker(mark: &Mark) -> String {
    match mark.room {
        Room::Given => format!("#[ {MARKER} ]"),
        Room::Columns(width) => {
            let name = width.saturating_sub("#[] ".len());
            format!("#[ {MARKER:_<name$} ]")
        }
        // Two attributes never share a line.
        Room::Lines => format!("#[ {MARKER} ]#[ {MARKER} ]"),
    }
}
