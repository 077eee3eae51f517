//! `cargo lombok completions`

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;

use crate::cli::Cli;
use crate::context::Context;
use crate::outcome::Outcome;
use crate::text;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok completions bash > ~/.cargo-lombok.bash
  cargo lombok completions zsh > ~/.zfunc/_cargo-lombok")]
pub struct Args {
    /// The shell to complete in
    shell: Shell,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let script = match args.shell {
        // clap's script for bash finds no subcommand of a program with `-` in its name.
        Shell::Bash => {
            generate(Shell::Bash, "cargo_lombok")?.replace(" cargo_lombok\n", " cargo-lombok\n")
                + &text::to_lf(include_str!("completions.bash"))
        }
        shell => generate(shell, "cargo-lombok")?,
    };
    context.shell.print(&script)?;
    Ok(Outcome::Clean)
}

fn generate(shell: Shell, program: &str) -> Result<String> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), program, &mut script);
    Ok(String::from_utf8(script)?)
}
