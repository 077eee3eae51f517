//! The compiler's errors, as far as they come from expanding.

use anyhow::{Context as _, Result};
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel, DiagnosticSpan};
use serde::Deserialize;

/// The macro by which the runtime raises an error at one of the user's tokens.
const POINTER: &str = "__point!";

/// One error in expanding or parsing.
pub struct Fault {
    pub message: String,
    /// The line of the outermost call that it comes from.
    pub line: usize,
    /// The first line of a macro that objects: with a `compile_error!`, or by not matching.
    pub objector: Option<usize>,
}

impl Fault {
    pub fn is_overflow(&self) -> bool {
        self.message.starts_with("recursion limit reached")
    }

    /// Whether it is about a name, such as a macro's, that was not found.
    pub fn is_unresolved(&self) -> bool {
        let starts = ["cannot find", "cannot determine", "failed to resolve"];
        starts.iter().any(|start| self.message.starts_with(start))
    }

    /// Errors with a code are about names and types, and mean nothing with the rest of the user's
    /// crate missing.
    fn of(diagnostic: Diagnostic) -> Option<Self> {
        let mut span = diagnostic.spans.iter().find(|span| span.is_primary)?;
        // A macro that cannot be found expands to nothing, which would pass for a result.
        if diagnostic.level != DiagnosticLevel::Error
            || (diagnostic.code.is_some() && !is_macro_name(span))
        {
            return None;
        }
        let is_raised =
            (span.text.first()).is_some_and(|line| line.text.contains("compile_error!"));
        let pointer = (span.expansion.as_ref())
            .filter(|expansion| expansion.macro_decl_name == POINTER)
            .and_then(|expansion| expansion.def_site_span.as_ref());
        while let Some(expansion) = &span.expansion {
            span = &expansion.span;
        }
        let spans = diagnostic.spans.iter();
        let objectors = spans
            .filter(|other| other.file_name == span.file_name && (is_raised || !other.is_primary));
        Some(Self {
            line: span.line_start,
            objector: (objectors.chain(pointer).map(|other| other.line_start)).min(),
            message: diagnostic.message,
        })
    }
}

/// The faults in the compiler's `stderr`. A diagnostic that cannot be read is an error, as it may
/// be the one that refuses the code.
pub fn faults(stderr: &str) -> Result<Vec<Fault>> {
    let mut faults = Vec::new();
    for json in messages(stderr) {
        let mut reader = serde_json::Deserializer::from_str(json);
        // A span nests twice for each macro on the way to it.
        reader.disable_recursion_limit();
        let diagnostic = Diagnostic::deserialize(&mut reader)
            .context("could not understand a message of the compiler")?;
        faults.extend(Fault::of(diagnostic));
    }
    Ok(faults)
}

/// The lines of `stderr` that are the compiler's messages. A wrapper may print lines of its own.
pub fn messages(stderr: &str) -> impl Iterator<Item = &str> {
    stderr.lines().filter(|line| line.starts_with("{\""))
}

fn is_macro_name(span: &DiagnosticSpan) -> bool {
    span.text.first().is_some_and(|line| {
        line.text.chars().nth(line.highlight_end.saturating_sub(1)) == Some('!')
    })
}
