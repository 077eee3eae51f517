//! `cargo lombok fix`

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use anyhow::Result;
use camino::Utf8PathBuf;

use crate::config::Resolver;
use crate::context::Context;
use crate::conventions::{self, Gap, Name, Neighbours};
use crate::declaration::Declaration;
use crate::finding::Finding;
use crate::outcome::{self, Outcome};
use crate::output::count;
use crate::source::{Overlay, SourceFile, Sources};
use crate::transaction::{Transaction, WriteMode};
use crate::workspace::{Member, Selection, Workspace};

/// Write the keys of lombok.config into existing declarations
///
/// Only annotations are edited. An option that the source already has stays as it is.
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

#[derive(Default)]
struct Plan {
    resolver: Resolver,
    files: BTreeMap<Utf8PathBuf, (Arc<SourceFile>, Vec<Gap>)>,
    /// What is left for the user to do.
    findings: Vec<Finding>,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let (workspace, _lock) = Workspace::load_locked(context)?;

    let mut plan = Plan::default();
    for member in args.selection.or_default_members(&workspace)? {
        plan.add(member, args)?;
    }
    let problems = plan.resolver.take_problems();
    if !problems.is_empty() {
        return Ok(outcome::of_findings(&problems, workspace.root(), shell));
    }
    if !args.broken_code {
        plan.hold_back_renames(&workspace)?;
    }
    plan.files.retain(|_, (_, gaps)| !gaps.is_empty());

    let mut transaction = Transaction::new(&workspace);
    for (file, gaps) in plan.files.values() {
        transaction.edit(&file.source, &conventions::fill(file.text(), gaps));
    }
    if transaction.is_empty() {
        let hint = if args.names {
            ""
        } else {
            "; `--names` writes set_x, with_x and XBuilder without a key"
        };
        shell.status("Unchanged", format_args!("there is nothing to write{hint}"));
    } else if transaction.finish(args.mode, shell)?.is_some() {
        for (path, (_, gaps)) in &plan.files {
            shell.status(
                "Fixed",
                format_args!(
                    "{} ({})",
                    workspace.display(path),
                    count(gaps.len(), "option")
                ),
            );
        }
        shell.note("`cargo lombok verify` shows what this changes in the generated code");
    }
    Ok(outcome::of_findings(
        &plan.findings,
        workspace.root(),
        shell,
    ))
}

impl Plan {
    fn add(&mut self, member: Member<'_>, args: &Args) -> Result<()> {
        let sources = Sources::scan(member, &Overlay::new())?;
        let neighbours = Neighbours::of(sources.files().map(AsRef::as_ref));
        let planned: HashSet<Utf8PathBuf> = self.files.keys().cloned().collect();
        for call in sources
            .calls()
            .filter(|call| !planned.contains(call.file.path()))
        {
            let file = &call.file;
            let mut config = self.resolver.for_file(file.path())?;
            if args.names {
                config = config.with_usual_names().into();
            }
            for item in call.items()? {
                let gaps = conventions::gaps(file, &item, &config, &neighbours);
                self.findings.extend(nameless_singulars(file, &item, &gaps));
                let entry = self.files.entry(file.path().to_owned());
                entry
                    .or_insert_with(|| (Arc::clone(file), Vec::new()))
                    .1
                    .extend(gaps);
            }
        }
        Ok(())
    }

    /// Turns each rename that could break the workspace's own code into a finding.
    fn hold_back_renames(&mut self, workspace: &Workspace) -> Result<()> {
        let gaps = self.files.values().flat_map(|(_, gaps)| gaps);
        let retired: HashSet<&Name> = gaps.filter_map(|gap| gap.retires.as_ref()).collect();
        if retired.is_empty() {
            return Ok(());
        }
        let sources: Vec<Sources> = workspace
            .members()
            .map(|member| Sources::scan(member, &Overlay::new()))
            .collect::<Result<_>>()?;
        let uses = conventions::find_uses(
            &retired,
            sources.iter().flat_map(Sources::files).map(AsRef::as_ref),
        );
        for (_, gaps) in self.files.values_mut() {
            gaps.retain(|gap| {
                let Some((old, place)) =
                    gap.retires.as_ref().and_then(|old| uses.get_key_value(old))
                else {
                    return true;
                };
                let message = format!(
                    "`{}` did not get `@{}({})`, as `{}` is still in use",
                    gap.subject, gap.annotation, gap.option, old.text
                );
                let help = "change the callers and run this again, or pass `--broken-code`";
                self.findings.push(
                    Finding::error("name-in-use", message)
                        .at(place.clone())
                        .help(help),
                );
                false
            });
        }
        Ok(())
    }
}

/// The bare `@Singular`s of `item` that `gaps` leave bare.
fn nameless_singulars(file: &SourceFile, item: &Declaration, gaps: &[Gap]) -> Vec<Finding> {
    conventions::bare_singulars(item)
        .filter(|(_, bare)| gaps.iter().all(|gap| gap.span != bare.span))
        .map(|(field, bare)| {
            let name = &field.name;
            let message = format!("`{}.{name}` needs its singular written out", item.name);
            Finding::error("singular", message)
                .at(file.locate(&bare.span))
                .help(format!("write it as in `@Singular(one_{name})`"))
        })
        .collect()
}
