//! The code of the `cargo lombok` command. Its interface is the command line, not this crate.

mod annotation;
mod cli;
mod commands;
mod context;
mod declaration;
mod diff;
mod finding;
mod outcome;
mod output;
mod paths;
mod process;
mod source;
mod suggest;
mod text;
mod tokens;
mod transaction;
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
