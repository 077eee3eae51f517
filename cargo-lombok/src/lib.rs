//! The code of the `cargo lombok` command. Its interface is the command line, not this crate.

mod commands;
mod conventions;
mod delombok;
mod expand;
mod format;
mod project;
mod report;
mod scaffold;
mod ship;
mod snapshot;
mod syntax;

use std::ffi::OsString;
use std::process::ExitCode;

use crate::commands::Cli;
use crate::report::outcome;
use crate::syntax::tokens;

/// Runs the command line `args`, which starts with the program's name.
pub fn run(args: impl IntoIterator<Item = OsString>) -> ExitCode {
    let cli = match Cli::from_args(args) {
        Ok(cli) => cli,
        Err(error) => return outcome::report_usage(&error),
    };
    let context = cli.global.context();
    let command = || outcome::report(cli.command.run(&context), &context.shell);
    std::thread::scope(|scope| tokens::spawn_parser(scope, command)())
}

/// Settings under which a property test tries the same cases on every run.
#[cfg(test)]
fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}
