//! How a command ends, and the exit code for each way.

use std::fmt;
use std::process::ExitCode;

use anyhow::Result;
use camino::Utf8Path;

use crate::report::finding::{Finding, Level, MessageFormat};
use crate::report::output::Shell;

const FINDINGS: u8 = 1;
const USAGE: u8 = 2;
const COULD_NOT_RUN: u8 = 101;

/// The result of a command that ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Clean,
    /// Differing snapshots, policy errors or config problems, all reported already.
    Findings,
}

/// A mistake on the command line. Any other error means that the command could not run.
#[derive(Debug)]
pub struct UsageError(pub String);

impl fmt::Display for UsageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for UsageError {}

/// The failure of another program, which has told the user itself.
#[derive(Debug)]
pub struct Reported;

impl fmt::Display for Reported {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("see the error above")
    }
}

impl std::error::Error for Reported {}

/// Like `bail!`, for a [`UsageError`].
macro_rules! bail_usage {
    ($($message:tt)*) => {
        return Err($crate::report::outcome::UsageError(format!($($message)*)).into())
    };
}
pub(crate) use bail_usage;

/// Prints `findings` for people, with paths from `base`. A warning alone is no failure.
pub fn of_findings(findings: &[Finding], base: &Utf8Path, shell: &Shell) -> Outcome {
    for finding in findings {
        shell.eprint(&finding.render(MessageFormat::Human, base));
    }
    if findings
        .iter()
        .any(|finding| finding.level() == Level::Error)
    {
        Outcome::Findings
    } else {
        Outcome::Clean
    }
}

pub fn report(result: Result<Outcome>, shell: &Shell) -> ExitCode {
    match result {
        Ok(Outcome::Clean) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => FINDINGS.into(),
        Err(error) if error.is::<Reported>() => COULD_NOT_RUN.into(),
        Err(error) => {
            shell.error(format_args!("{error:#}"));
            let is_usage = error.is::<UsageError>();
            if is_usage { USAGE } else { COULD_NOT_RUN }.into()
        }
    }
}

/// Prints what clap has to say, which for `--help` and `--version` is no failure.
pub fn report_usage(error: &clap::Error) -> ExitCode {
    // With the stream closed there is nobody left to tell.
    let _ = error.print();
    if error.use_stderr() { USAGE } else { 0 }.into()
}
