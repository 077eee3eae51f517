//! Has rustfmt format the inside of the calls, together with the rest of their file.
//!
//! ```text
//! calls -> plan -> disguise -> rustfmt -> restore -> check
//! ```
//!
//! rustfmt passes over a macro's braces, so each call goes to it disguised as a function. An
//! attribute, the *marker*, holds the place of what is not Rust: annotations, and a default. The Rust
//! within those is lifted out in *pieces*, each into a function of its own after the call's.
//!
//! A piece is laid out for the room that its declaration leaves, and a list of parameters for the
//! room that its pieces take. Both are first measured in the source, which is right for code that was
//! formatted before. Only if the result measures otherwise does rustfmt run again.

mod annotation;
mod calls;
mod check;
mod comments;
mod disguise;
mod lines;
mod piece;
mod plan;
mod restore;
mod sameness;

use anyhow::{Result, bail};
use camino::Utf8Path;

use self::plan::Plan;
pub use self::sameness::is_same_code;
use crate::project::context::Context;
use crate::project::rustfmt::{Refusal, Rustfmt, Style};
use crate::project::source::locate_in;
use crate::report::finding::{Finding, Location};
use crate::syntax::text::{TextFile, to_lf};
use crate::syntax::tokens::SyntaxError;

/// A run can settle a declaration, then its pieces, the list around those, and the first two again.
const MAX_RUNS: usize = 6;

pub struct Formatted {
    pub text: String,
    /// One for each part that was left as it is: a call, or the whole file.
    pub findings: Vec<Finding>,
    /// Whether it is the whole file.
    pub was_refused: bool,
}

/// Formats the [text](TextFile::text) of `file`. Only a failure to start rustfmt is an error.
pub fn file(file: &TextFile, rustfmt: &Rustfmt<'_>) -> Result<Formatted> {
    let source = to_lf(file.text());
    let style = rustfmt.style();
    let job = Job {
        rustfmt,
        style: &style,
    };
    let mut faults = Vec::new();
    let text = match job.settle(&source, &mut faults)? {
        Ok(text) if style.keeps_line_ends => file.match_line_ends(&text),
        Ok(text) => text,
        Err(Refusal(said)) => {
            let said = said.replace("<stdin>", file.path().as_str());
            let finding = Finding::error("rustfmt", "rustfmt cannot format this file");
            return Ok(Formatted {
                text: file.text().to_owned(),
                findings: vec![finding.at(Location::file(file.path())).note(said)],
                was_refused: true,
            });
        }
    };
    faults.sort_by_key(|fault| fault.span.start);
    let report = |fault: SyntaxError| {
        Finding::error("syntax", fault.message)
            .at(locate_in(file.path(), &source, &fault.span))
            .note("this call was left as it is")
    };
    let findings = faults.into_iter().map(report).collect();
    Ok(Formatted {
        text,
        findings,
        was_refused: false,
    })
}

/// The same, until another run changes nothing. Now and then rustfmt changes its own output.
pub fn file_for_good(original: &TextFile, rustfmt: &Rustfmt<'_>) -> Result<Formatted> {
    let mut formatted = file(original, rustfmt)?;
    let mut before = original.text().to_owned();
    for _ in 0..MAX_RUNS {
        if formatted.text == before {
            break;
        }
        before.clone_from(&formatted.text);
        formatted.text = file(&TextFile::new(original.path(), before.clone()), rustfmt)?.text;
    }
    Ok(formatted)
}

/// `text` formatted as far as it can be, for a file at `path` that the tool is about to write.
pub fn if_possible(path: &Utf8Path, text: &str, rustfmt: &Rustfmt<'_>) -> String {
    let formatted = file_for_good(&TextFile::new(path, text.to_owned()), rustfmt);
    formatted.map_or_else(|_| text.to_owned(), |formatted| formatted.text)
}

/// `edited`, the new text of `original`, formatted if that was. Any other file keeps its layout.
pub fn like(original: &TextFile, edited: String, context: &Context) -> String {
    let Ok(rustfmt) = Rustfmt::for_file(context, original.path()) else {
        return edited;
    };
    let formatted = |text| if_possible(original.path(), text, &rustfmt);
    if formatted(original.text()) == original.text() {
        formatted(&edited)
    } else {
        edited
    }
}

/// Whether there may be more to format in `text` than rustfmt sees.
pub fn may_have_calls(text: &str) -> bool {
    calls::are_named_in(text)
}

struct Job<'a> {
    rustfmt: &'a Rustfmt<'a>,
    style: &'a Style,
}

impl Job<'_> {
    /// Formats `source` to a text that plain rustfmt leaves alone too, unless that would alter a string.
    fn settle(
        &self,
        source: &str,
        faults: &mut Vec<SyntaxError>,
    ) -> Result<Result<String, Refusal>> {
        let formatted = self.format(source, faults)?;
        if let Ok(text) = formatted.as_deref().map(to_lf)
            && calls::has_ragged_call(&text, self.style)
            && let Ok(shifted) = self.rustfmt.run(&text)?.as_deref().map(to_lf)
            && shifted != text
            && check::strings(&shifted) == check::strings(&text)
        {
            return self.format(&shifted, &mut Vec::new());
        }
        Ok(formatted)
    }

    /// Formats the calls that can be, and adds a fault for each of the others.
    fn format(
        &self,
        source: &str,
        faults: &mut Vec<SyntaxError>,
    ) -> Result<Result<String, Refusal>> {
        let mut plans = Vec::new();
        for call in calls::find(source) {
            match Plan::of(call.clone(), source, self.style) {
                Ok(plan) => plans.extend(plan),
                Err(fault) => {
                    plans.push(Plan::untouched(call));
                    faults.push(fault);
                }
            }
        }
        loop {
            let (culprit, message) = match self.attempt(source, &mut plans)? {
                Ok(text) => return Ok(Ok(text)),
                Err(Failure::Spoilt(culprit)) => (
                    culprit,
                    "rustfmt would lose a comment or alter a string in this call",
                ),
                Err(Failure::Refused(refusal)) => {
                    if let Err(refusal) = self.rustfmt.run(source)? {
                        return Ok(Err(refusal));
                    }
                    let Some(culprit) = self.first_refused(source, &plans)? else {
                        return Ok(Err(refusal));
                    };
                    (culprit, "rustfmt cannot format the code in this call")
                }
            };
            let call = plans[culprit].call.clone();
            if plans[culprit].contents.is_none() {
                bail!("could not understand the output of rustfmt");
            }
            faults.push(SyntaxError::new(message.to_owned(), call.name.clone()));
            plans[culprit] = Plan::untouched(call);
        }
    }

    fn attempt(&self, source: &str, plans: &mut [Plan]) -> Result<Result<String, Failure>> {
        let mut runs = 0;
        loop {
            let disguised = disguise::file(source, plans);
            let output = match self.rustfmt.run(&disguised)? {
                // Some versions print nothing for a file that they skip.
                Ok(output) if output.is_empty() => return Ok(Ok(source.to_owned())),
                Ok(output) => output,
                Err(refusal) => return Ok(Err(Failure::Refused(refusal))),
            };
            let restored = restore::file(&to_lf(&output), source, plans, self.style);
            runs += 1;
            match restored {
                Err(restore::Spoilt(culprit)) => return Ok(Err(Failure::Spoilt(culprit))),
                Ok(text) if runs == MAX_RUNS || disguise::file(source, plans) == disguised => {
                    let has_crlf = output.contains("\r\n");
                    return Ok(Ok(if has_crlf {
                        text.replace('\n', "\r\n")
                    } else {
                        text
                    }));
                }
                Ok(_) => {}
            }
        }
    }

    /// The grammar of the calls knows no editions, so it takes some code that rustfmt does not.
    fn first_refused(&self, source: &str, plans: &[Plan]) -> Result<Option<usize>> {
        for index in (0..plans.len()).filter(|&index| plans[index].contents.is_some()) {
            let disguised = disguise::file(source, &plans[..=index]);
            if self.rustfmt.run(&disguised)?.is_err() {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }
}

enum Failure {
    Refused(Refusal),
    /// The index of a call that did not come back whole.
    Spoilt(usize),
}
