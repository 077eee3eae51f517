//! The code of the `cargo lombok` command. Its interface is the command line, not this crate.

mod annotation;
mod cli;
mod commands;
mod config;
mod context;
mod conventions;
mod declaration;
mod delombok;
mod dependency;
mod diff;
mod expand;
mod finding;
mod highlight;
mod manifest;
mod names;
mod outcome;
mod output;
mod paths;
mod policy;
mod process;
mod rustfmt;
mod scaffold;
mod snapshot;
mod source;
mod suggest;
mod text;
mod tokens;
mod transaction;
mod vendor;
mod workspace;

use std::ffi::OsString;
use std::process::ExitCode;

use crate::cli::Cli;
use crate::context::Context;

/// Runs the command line `args`, which starts with the program's name.
pub fn run(args: impl IntoIterator<Item = OsString>) -> ExitCode {
    let cli = match Cli::from_args(args) {
        Ok(cli) => cli,
        Err(error) => return outcome::report_usage(&error),
    };
    let context = Context::new(&cli.global);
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
