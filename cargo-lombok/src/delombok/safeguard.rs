//! Refuses to overwrite work that version control could not bring back.

use anyhow::{Result, bail};
use camino::Utf8PathBuf;

use super::Plan;
use crate::project::context::Context;
use crate::project::git::{Repository, Standing};
use crate::project::transaction::destination;
use crate::report::output::count;
use crate::syntax::paths;

/// The flags that `cargo fix` has for this.
#[derive(clap::Args)]
pub struct Safeguard {
    /// Edit files that have uncommitted changes, or that git ignores
    #[arg(long)]
    allow_dirty: bool,
    /// Edit files that are not under version control
    #[arg(long)]
    allow_no_vcs: bool,
}

impl Safeguard {
    /// Fails unless the files of `plan` may be changed. An ignored one that would only go stays.
    pub fn apply(&self, plan: &mut Plan<'_>, context: &Context) -> Result<()> {
        if self.allow_no_vcs || plan.is_empty() {
            return Ok(());
        }
        let root = plan.workspace.root();
        let Some(repository) = Repository::of(root, context) else {
            bail!(
                "git does not track this project, so the change could not be taken back; \
                 commit it, write a copy with `--out DIR`, or pass `--allow-no-vcs`"
            );
        };
        if self.allow_dirty {
            return Ok(());
        }
        let removals = plan.transaction.changes().iter();
        let removed: Vec<Utf8PathBuf> = (removals.filter(|change| change.after.is_none()))
            .map(destination)
            .collect();
        let mut files = plan.files();
        files.retain(|file| file.symlink_metadata().is_ok());
        let root = paths::resolve(root);
        let (mut unsaved, mut spared) = (String::new(), Vec::new());
        for (file, standing) in files.iter().zip(repository.standings(&files)?) {
            let shown = paths::relative(file, &root);
            match standing {
                Standing::Committed => {}
                Standing::Uncommitted => unsaved += &format!("\n  {shown}"),
                Standing::Untracked if removed.contains(file) => spared.push(file),
                Standing::Untracked => unsaved += &format!("\n  {shown} (git does not track it)"),
            }
        }
        if !unsaved.is_empty() {
            bail!(
                "these files have uncommitted changes; commit them, or pass `--allow-dirty`{unsaved}"
            );
        }
        if let Some(first) = spared.first() {
            context.shell.note(format_args!(
                "leaving {} that git could not bring back, such as `{}`",
                count(spared.len(), "unused file"),
                paths::relative(first, &root)
            ));
        }
        (plan.transaction).retain(|change| !spared.contains(&&destination(change)));
        Ok(())
    }
}
