//! `cargo lombok delombok`

use anyhow::Result;
use camino::Utf8PathBuf;

use crate::delombok::{BrokenCode, Mirror, Plan, Replica, Safeguard, Summary};
use crate::project::context::Context;
use crate::project::transaction::WriteMode;
use crate::project::workspace::{Member, RUNTIME, Selection, Workspace};
use crate::report::outcome::{self, Outcome, bail_usage};
use crate::report::output::{Shell, count};
use crate::syntax::paths;

/// Replace the calls with plain Rust, and remove the dependency
///
/// A copy of the project is built before and after. Only what builds there is written.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok delombok
  cargo lombok delombok src/shop/order.rs
  cargo lombok delombok --workspace --out ../plain")]
pub struct Args {
    /// Only these files or folders; the dependency then stays
    #[arg(value_name = "PATH")]
    paths: Vec<Utf8PathBuf>,
    /// Leave the workspace as it is, and write a changed copy of it to this new folder
    #[arg(long, value_name = "DIR")]
    out: Option<Utf8PathBuf>,
    /// Rewrite code that does not build, though the result cannot be checked
    #[arg(long)]
    broken_code: bool,
    #[command(flatten)]
    safeguard: Safeguard,
    #[command(flatten)]
    mode: WriteMode,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let (workspace, _lock) = Workspace::load_locked(context)?;
    let chosen = chosen_paths(args, &workspace)?;
    let members = members(args, &workspace, &chosen, &context.shell)?;
    let broken = if args.broken_code {
        BrokenCode::Rewrite
    } else {
        BrokenCode::Refuse
    };
    Mirror::sweep(&workspace);
    if let Some(out) = args.out.as_deref().filter(|_| !args.mode.dry_run) {
        let replica = Replica::new(&workspace, out)?;
        let copy = replica.load(context)?;
        let is_selected = |copied: &Member<'_>| members.iter().any(|it| it.name() == copied.name());
        let members: Vec<_> = copy.members().filter(is_selected).collect();
        let chosen: Vec<_> = (chosen.iter().map(|path| replica.counterpart(path))).collect();
        let plan = Plan::new(&copy, &members, &chosen, context)?;
        let summary = plan.write_copy(replica, broken, context)?;
        context.shell.status("Created", out);
        return Ok(report(&summary, args.mode, &copy, context));
    }
    let mut plan = Plan::new(&workspace, &members, &chosen, context)?;
    let summary = if args.mode.dry_run {
        plan.preview(context)?
    } else {
        args.safeguard.apply(&mut plan, context)?;
        plan.write(broken, context)?
    };
    Ok(report(&summary, args.mode, &workspace, context))
}

fn chosen_paths(args: &Args, workspace: &Workspace) -> Result<Vec<Utf8PathBuf>> {
    let mut chosen = Vec::new();
    for given in &args.paths {
        let path = paths::resolve(&paths::absolute(given)?);
        if !path.exists() {
            bail_usage!("there is no file or folder `{given}`");
        }
        let mut folders = workspace
            .members()
            .map(Member::dir)
            .chain([workspace.root()]);
        if !folders.any(|folder| path.starts_with(paths::resolve(folder))) {
            bail_usage!("`{given}` is outside the workspace");
        }
        chosen.push(path);
    }
    Ok(chosen)
}

/// A path says which package is meant, unless a flag does.
fn members<'a>(
    args: &Args,
    workspace: &'a Workspace,
    chosen: &[Utf8PathBuf],
    shell: &Shell,
) -> Result<Vec<Member<'a>>> {
    if chosen.is_empty() || args.selection.is_given() {
        return args.selection.or_default_members(workspace, shell);
    }
    let overlaps = |member: &Member<'_>| {
        let dir = paths::resolve(member.dir());
        chosen
            .iter()
            .any(|path| path.starts_with(&dir) || dir.starts_with(path))
    };
    Ok(workspace.members().filter(overlaps).collect())
}

fn report(summary: &Summary, mode: WriteMode, workspace: &Workspace, context: &Context) -> Outcome {
    let shell = &context.shell;
    let outcome = outcome::of_findings(&summary.left, workspace.root(), shell);
    if summary.calls == 0 && summary.detached.is_empty() && summary.left.is_empty() {
        shell.note("there is no call to replace");
    } else if !mode.dry_run {
        shell.status("Replaced", count(summary.calls, "call"));
        for name in &summary.detached {
            shell.status("Removed", format_args!("{RUNTIME} from {name}"));
        }
    }
    if !summary.left.is_empty() {
        shell.note(format_args!("the dependency on `{RUNTIME}` stays"));
    }
    outcome
}
