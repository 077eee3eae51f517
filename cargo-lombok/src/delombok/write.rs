//! Puts a plan on the disk, and takes it back if the project no longer builds.

use std::fs;

use anyhow::{Result, anyhow};
use camino::Utf8Path;

use super::compile::{Build, Builder};
use super::draft::Drafts;
use super::{Plan, Summary, lints};
use crate::project::context::Context;
use crate::project::transaction::{Applied, Transaction, WriteMode};
use crate::project::workspace::Workspace;
use crate::report::output::count;
use crate::syntax::text;

/// Allowing one lint can bring out another, but not often.
const LINT_ROUNDS: usize = 6;

impl Plan<'_> {
    /// Prints the diff. Nothing is built, so it lacks what [`lints`] would add.
    pub fn preview(mut self, context: &Context) -> Result<Summary> {
        for draft in self.drafts.values_mut() {
            draft.finish(context);
            draft.save(&mut self.transaction)?;
        }
        self.transaction
            .finish(WriteMode { dry_run: true }, &context.shell)?;
        Ok(self.summary)
    }

    /// The builds go to `target_dir`.
    pub fn write(mut self, target_dir: &Utf8Path, context: &Context) -> Result<Summary> {
        if self.is_empty() {
            return Ok(self.summary);
        }
        let shell = &context.shell;
        let builder = Builder::new(self.workspace, &self.members, target_dir, context);
        shell.status("Checking", "that the project builds, before and after");
        let _progress = shell.progress("Checking", "the project");
        let lock_path = self.workspace.root().join("Cargo.lock");
        let lock = text::read_bytes(&lock_path)?;
        let before = builder.lint()?;
        if before.failure.is_some() {
            shell.warn(
                "not every target builds as it is; those that do not are rewritten unchecked",
            );
        }

        for draft in self.drafts.values_mut() {
            draft.format_regions(context);
            draft.save(&mut self.transaction)?;
        }
        let mut trial = Trial {
            workspace: self.workspace,
            applied: self.transaction.commit()?,
            drafts: self.drafts,
            context,
        };
        if let Err(error) = trial.polish(&builder, &before) {
            // Cargo has taken the runtime out of it. Should this fail, cargo puts it back.
            let _ = match lock {
                Some(bytes) => fs::write(&lock_path, bytes),
                None => fs::remove_file(&lock_path),
            };
            return Err(trial.applied.undo_after(error));
        }
        Ok(self.summary)
    }
}

/// Changes that are on the disk, but may yet be taken back.
struct Trial<'a> {
    workspace: &'a Workspace,
    drafts: Drafts,
    applied: Applied,
    context: &'a Context,
}

impl Trial<'_> {
    /// Settles the new warnings and formats. Fails if a target that built `before` no longer does.
    fn polish(&mut self, builder: &Builder<'_>, before: &Build) -> Result<()> {
        for _ in 0..LINT_ROUNDS {
            let build = builder.lint()?;
            let new: Vec<_> = (build.diagnostics.iter())
                .filter(|found| lints::name(found).is_some() && !before.has(found))
                .collect();
            let mut has_changed = false;
            for draft in self.drafts.values_mut() {
                has_changed |= lints::settle(draft, &new, self.workspace.root());
            }
            if !has_changed {
                if !new.is_empty() {
                    let warnings = count(new.len(), "new warning");
                    (self.context.shell)
                        .warn(format_args!("`cargo clippy --all-targets` has {warnings}"));
                }
                break;
            }
            self.save()?;
        }
        (self.drafts.values_mut()).for_each(|draft| draft.finish(self.context));
        self.save()?;
        match builder.check()?.regression(before) {
            Some(errors) => Err(anyhow!(
                "the project would no longer build\n\n{}",
                errors.trim_end()
            )),
            None => Ok(()),
        }
    }

    fn save(&mut self) -> Result<()> {
        let mut transaction = Transaction::new(self.workspace);
        for draft in self.drafts.values_mut() {
            draft.save(&mut transaction)?;
        }
        self.applied.extend(transaction.commit()?);
        Ok(())
    }
}
