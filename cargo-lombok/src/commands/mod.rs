//! The command line: the subcommands and the flags that they share.
//!
//! Each subcommand has one thin file: its arguments, and the order in which it calls the layers
//! below.

mod add;
mod completions;
mod config;
mod delombok;
mod expand;
mod fix;
mod fmt;
mod new_type;
mod package;
mod verify;

use std::ffi::OsString;

use anyhow::Result;
use camino::Utf8PathBuf;
use clap::{ArgAction, Args, ColorChoice, CommandFactory, Parser, Subcommand, ValueEnum};

use crate::project::context::Context;
use crate::project::settings::{self, Override};
use crate::report::outcome::Outcome;
use crate::report::output::{Shell, Verbosity};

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
    Add(Box<add::Args>),
    NewType(Box<new_type::Args>),
    Config(config::Args),
    Fix(fix::Args),
    Fmt(fmt::Args),
    Verify(verify::Args),
    Expand(expand::Args),
    Delombok(delombok::Args),
    Package(package::PackageArgs),
    Publish(package::PublishArgs),
    Completions(completions::Args),
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Add(args) => add::run(&args, context),
            Self::NewType(args) => new_type::run(&args, context),
            Self::Config(args) => config::run(&args, context),
            Self::Fix(args) => fix::run(&args, context),
            Self::Fmt(args) => fmt::run(&args, context),
            Self::Verify(args) => verify::run(&args, context),
            Self::Expand(args) => expand::run(&args, context),
            Self::Delombok(args) => delombok::run(&args, context),
            Self::Package(args) => package::package(&args, context),
            Self::Publish(args) => package::publish(&args, context),
            Self::Completions(args) => completions::run(&args, Cli::command(), context),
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
    /// Make no change that Cargo.lock would have to follow
    #[arg(long, global = true)]
    pub locked: bool,
    /// Both --offline and --locked
    #[arg(long, global = true)]
    pub frozen: bool,
    /// Override a value of cargo's configuration
    #[arg(long, global = true, value_name = "KEY=VALUE|PATH", value_parser = Override::parse)]
    pub config: Vec<Override>,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN")]
    pub color: Option<ColorChoice>,
    /// Print no status lines
    #[arg(short, long, global = true, conflicts_with = "verbose")]
    pub quiet: bool,
    /// Print each command that is run
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub verbose: u8,
}

impl GlobalArgs {
    pub fn context(self) -> Context {
        // A configuration that cannot be read is for cargo to report.
        let term = settings::load(&self.config).map(|config| config.term);
        let term = term.unwrap_or_default();
        let verbosity = match (self.quiet, self.verbose) {
            (true, _) => Verbosity::Quiet,
            (_, 1) => Verbosity::Verbose,
            (_, 2..) => Verbosity::VeryVerbose,
            _ if term.quiet == Some(true) => Verbosity::Quiet,
            _ if term.verbose == Some(true) => Verbosity::Verbose,
            _ => Verbosity::Normal,
        };
        let configured = || ColorChoice::from_str(term.color?.as_str(), true).ok();
        let color = self.color.or_else(configured).unwrap_or_default();
        Context {
            shell: Shell::new(verbosity, color),
            manifest_path: self.manifest_path,
            offline: self.offline || self.frozen,
            locked: self.locked || self.frozen,
            config: self.config,
        }
    }
}
