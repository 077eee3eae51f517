//! `cargo lombok config`

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use crate::config::keys::{KEYS, STOP_BUBBLING};
use crate::config::{Config, Resolver};
use crate::context::Context;
use crate::outcome::{self, Outcome};
use crate::paths;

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
    if args.list {
        context.shell.print(&list())?;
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
    context
        .shell
        .print(&settings(&config, args.explain.then_some(&current)))?;
    Ok(outcome::of_findings(
        &resolver.take_problems(),
        &current,
        &context.shell,
    ))
}

/// With `origins_from`, each setting is followed by its origins, as paths from that folder.
fn settings(config: &Config, origins_from: Option<&Utf8Path>) -> String {
    let mut text = String::new();
    for key in KEYS
        .iter()
        .filter(|key| key.name != STOP_BUBBLING && config.get(&key.name).is_some())
    {
        text += &(config.line(&key.name) + "\n");
        let Some(base) = origins_from else { continue };
        for value in config.list(&key.name) {
            let place = value
                .origin
                .as_ref()
                .map(|origin| origin.describe(base))
                .unwrap_or_default();
            let remark = if key.effect.is_none() {
                ", and has no effect in Rust"
            } else {
                ""
            };
            text += &format!("  # `{}` is from {place}{remark}\n", value.text);
        }
    }
    text
}

fn list() -> String {
    let (mut text, mut idle) = (String::new(), String::new());
    for key in KEYS.iter() {
        let operator = if key.kind.is_list() { "+=" } else { "=" };
        match &key.effect {
            Some(effect) => {
                text += &format!(
                    "{} {operator} <{}>\n    {effect}\n",
                    key.name,
                    key.kind.expectation()
                )
            }
            None => idle += &format!("    {}\n", key.name),
        }
    }
    format!("{text}\nAccepted for files that Java shares, with no effect:\n{idle}")
}
