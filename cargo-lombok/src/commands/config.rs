//! `cargo lombok config`

use anyhow::{Result, bail};
use camino::Utf8PathBuf;

use crate::project::config::{Resolver, report};
use crate::project::context::Context;
use crate::report::outcome::{self, Outcome};
use crate::syntax::paths;

/// Print the lombok.config keys that are set for a folder
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok config src/model --explain
  cargo lombok config --list")]
pub struct Args {
    /// The folder, or a file in it [default: the current folder]
    dir: Option<Utf8PathBuf>,
    /// Say which line set each value
    #[arg(long)]
    explain: bool,
    /// Describe every key
    #[arg(long, conflicts_with_all = ["dir", "explain"])]
    list: bool,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    if args.list {
        shell.print(&report::every_key())?;
        return Ok(Outcome::Clean);
    }
    let given = args
        .dir
        .as_deref()
        .or(context.manifest_path.as_deref())
        .unwrap_or(".".into());
    let (path, current) = (paths::absolute(given)?, paths::absolute(".".into())?);
    if !path.exists() {
        bail!("there is no folder `{given}`");
    }
    let mut resolver = Resolver::default();
    let config = if path.is_dir() {
        resolver.for_folder(&path)
    } else {
        resolver.for_file(&path)
    }?;
    let origins_from = args.explain.then_some(current.as_path());
    shell.print(&report::settings(&config, origins_from))?;
    let problems = resolver.take_problems();
    Ok(outcome::of_findings(&problems, &current, shell))
}
