//! `cargo lombok completions`

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;

use crate::project::context::Context;
use crate::report::outcome::Outcome;
use crate::syntax::text;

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

pub fn run(args: &Args, cli: Command, context: &Context) -> Result<Outcome> {
    let script = match args.shell {
        // clap's script for bash finds no subcommand of a program with `-` in its name.
        Shell::Bash => {
            generate(Shell::Bash, cli, "cargo_lombok")?
                .replace(" cargo_lombok\n", " cargo-lombok\n")
                + &text::to_lf(include_str!("completions.bash"))
        }
        shell => generate(shell, cli, "cargo-lombok")?,
    };
    context.shell.print(&script)?;
    Ok(Outcome::Clean)
}

fn generate(shell: Shell, mut cli: Command, program: &str) -> Result<String> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut cli, program, &mut script);
    Ok(String::from_utf8(script)?)
}
