//! `cargo lombok completions`

use anyhow::Result;
use clap::CommandFactory;

use crate::cli::Cli;
use crate::context::Context;
use crate::outcome::Outcome;

/// Print a shell's completion script for `cargo-lombok`
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  cargo lombok completions bash > ~/.local/share/bash-completion/completions/cargo-lombok")]
pub struct Args {
    /// The shell to complete in
    shell: clap_complete::Shell,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "cargo-lombok", &mut script);
    context.shell.print(&String::from_utf8(script)?)?;
    Ok(Outcome::Clean)
}
