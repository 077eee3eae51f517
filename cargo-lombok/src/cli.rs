//! The command line: the subcommands and the flags that they share.

use std::ffi::OsString;

use anyhow::Result;
use camino::Utf8PathBuf;
use clap::{Args, ColorChoice, Parser, Subcommand};

use crate::commands;
use crate::context::Context;
use crate::outcome::Outcome;

/// Adds, scaffolds, verifies and removes lombok-rt annotations
#[derive(Parser)]
#[command(name = "cargo-lombok", bin_name = "cargo lombok", version)]
#[command(styles = clap_cargo::style::CLAP_STYLING)]
#[command(after_help = "\
Example:
  cargo lombok add
  cargo lombok new-type shop::Order id:u64 'qty:u32=1' --builder
  cargo lombok verify

Exit status: 0 fine, 1 findings, 2 wrong usage, 101 could not run")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub global: GlobalArgs,
}

impl Cli {
    /// Parses `cargo-lombok ..`, or `cargo-lombok lombok ..`, which is how cargo calls it.
    pub fn from_args(args: impl IntoIterator<Item = OsString>) -> Result<Self, clap::Error> {
        let mut args: Vec<OsString> = args.into_iter().collect();
        if args.get(1).is_some_and(|arg| arg == "lombok") {
            args.remove(1);
        }
        Self::try_parse_from(args)
    }
}

#[derive(Subcommand)]
pub enum Command {
    Add(Box<commands::add::Args>),
    NewType(Box<commands::new_type::Args>),
    Config(commands::config::Args),
    Fix(commands::fix::Args),
    Verify(commands::verify::Args),
    Expand(commands::expand::Args),
    Delombok(commands::delombok::Args),
    Completions(commands::completions::Args),
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Add(args) => commands::add::run(&args, context),
            Self::NewType(args) => commands::new_type::run(&args, context),
            Self::Config(args) => commands::config::run(&args, context),
            Self::Fix(args) => commands::fix::run(&args, context),
            Self::Verify(args) => commands::verify::run(&args, context),
            Self::Expand(args) => commands::expand::run(&args, context),
            Self::Delombok(args) => commands::delombok::run(&args, context),
            Self::Completions(args) => commands::completions::run(&args, context),
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Global options")]
pub struct GlobalArgs {
    /// Path to Cargo.toml
    #[arg(long, global = true, value_name = "PATH")]
    pub manifest_path: Option<Utf8PathBuf>,
    /// Run cargo without the network
    #[arg(long, global = true)]
    pub offline: bool,
    /// Let cargo change no Cargo.lock
    #[arg(long, global = true)]
    pub locked: bool,
    /// Both --offline and --locked
    #[arg(long, global = true)]
    pub frozen: bool,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN")]
    pub color: Option<ColorChoice>,
    /// Print no status lines
    #[arg(short, long, global = true, conflicts_with = "verbose")]
    pub quiet: bool,
    /// Print each command that is run
    #[arg(short, long, global = true, overrides_with = "verbose")]
    pub verbose: bool,
}
