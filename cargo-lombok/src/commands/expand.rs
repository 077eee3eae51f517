//! `cargo lombok expand`

use anyhow::{Result, bail};

use crate::expand::Unit;
use crate::project::context::Context;
use crate::project::source::{Overlay, Scanner};
use crate::project::workspace::{Detail, Selection, Workspace};
use crate::report::finding::{Level, MessageFormat};
use crate::report::highlight::highlight;
use crate::report::outcome::{Outcome, bail_usage};
use crate::report::output::count;
use crate::report::suggest::did_you_mean;
use crate::snapshot::Current;

/// Print the code that the annotations generate
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok expand
  cargo lombok expand Order
  cargo lombok expand shop::Order")]
pub struct Args {
    /// The name or path of a type, trait or function; by default every annotated item
    #[arg(value_name = "TYPE")]
    item: Option<String>,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let workspace = Workspace::load(context)?;
    let mut known = Vec::new();
    let mut all = Current::default();
    let mut scanner = Scanner::new(&workspace, context);
    for member in args
        .selection
        .or_default_members(&workspace, &context.shell)?
    {
        let sources = scanner.scan(member, &Overlay::new())?;
        let is_wanted = |unit: &Unit<'_>| {
            let path = unit.path();
            known.extend((0..path.len()).map(|start| path[start..].join("::")));
            args.item.as_ref().is_none_or(|name| unit.answers_to(name))
        };
        let current = Current::take(
            member,
            &sources,
            is_wanted,
            Detail::Full,
            Level::Warning,
            context,
        )?;
        all.snapshots.extend(current.snapshots);
        all.unchecked.extend(current.unchecked);
        all.errors.extend(current.errors);
        all.warnings.extend(current.warnings);
    }

    let sections: Vec<String> = (all.snapshots.iter())
        .map(|item| {
            let place = item.location.describe(workspace.root());
            highlight(&format!("// {} ({place})\n{}", item.name, item.body.text))
        })
        .collect();
    shell.print(&sections.join("\n"))?;
    // What could not be expanded matters only if it may be what was asked for.
    if args.item.is_some() && !sections.is_empty() {
        all.unchecked.clear();
    }
    for finding in all.unchecked.iter().chain(&all.warnings).chain(&all.errors) {
        shell.eprint(&finding.render(MessageFormat::Human, workspace.root()));
    }
    if !all.errors.is_empty() {
        bail!("could not expand {}", count(all.errors.len(), "item"));
    }
    match &args.item {
        Some(name) if sections.is_empty() => {
            let hint = did_you_mean(name, known.iter().map(String::as_str));
            bail_usage!("there is no annotated item `{name}`{hint}")
        }
        None if sections.is_empty() => shell.note("there is no annotated item"),
        _ => {}
    }
    Ok(Outcome::Clean)
}
