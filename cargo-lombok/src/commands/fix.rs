//! `cargo lombok fix`

use anyhow::Result;

use crate::conventions::{Naming, Plan};
use crate::format;
use crate::project::context::Context;
use crate::project::source::Scanner;
use crate::project::transaction::{Transaction, WriteMode};
use crate::project::workspace::{Selection, Workspace};
use crate::report::outcome::{self, Outcome};
use crate::report::output::count;

/// Write the keys of lombok.config into existing declarations
///
/// Only annotations are edited, and a file that was formatted stays so.
/// An option that the source already has stays as it is.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok fix --dry-run
  cargo lombok fix --names --workspace")]
pub struct Args {
    /// Also write set_x, with_x and XBuilder where no key says otherwise
    #[arg(long)]
    names: bool,
    /// Rename a method or constant even if code still uses the old name
    #[arg(long)]
    broken_code: bool,
    #[command(flatten)]
    mode: WriteMode,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let (workspace, _lock) = Workspace::load_locked(context)?;
    let root = workspace.root();

    let naming = if args.names {
        Naming::Usual
    } else {
        Naming::Configured
    };
    let mut plan = Plan::default();
    let mut scanner = Scanner::new(&workspace, context);
    for member in args.selection.or_default_members(&workspace, shell)? {
        plan.add(member, naming, &mut scanner)?;
    }
    let problems = plan.take_config_problems();
    if !problems.is_empty() {
        return Ok(outcome::of_findings(&problems, root, shell));
    }
    if !args.broken_code {
        plan.hold_back_renames(&workspace, &mut scanner)?;
    }

    let mut transaction = Transaction::new(&workspace);
    plan.write(&mut transaction, |file, text| {
        format::like(file, text, context)
    });
    if transaction.is_empty() {
        let hint = match naming {
            Naming::Configured => "; `--names` writes set_x, with_x and XBuilder without a key",
            Naming::Usual => "",
        };
        shell.status("Unchanged", format_args!("there is nothing to write{hint}"));
    } else if transaction.finish(args.mode, shell)?.is_some() {
        for (file, gaps) in plan.edits() {
            let (path, options) = (workspace.display(file.path()), count(gaps.len(), "option"));
            shell.status("Fixed", format_args!("{path} ({options})"));
        }
        shell.note("`cargo lombok verify` shows what this changes in the generated code");
    }
    Ok(outcome::of_findings(&plan.findings, root, shell))
}
