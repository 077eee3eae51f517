//! The ends of a plan: a diff, the user's own files, or a copy of them.

use anyhow::Result;
use camino::Utf8PathBuf;

use super::compile::Reach;
use super::mirror::Mirror;
use super::trial::{BrokenCode, Trial};
use super::{Plan, Replica, Summary};
use crate::project::context::Context;
use crate::project::transaction::WriteMode;
use crate::syntax::text::{self, TextFile};

impl Plan<'_> {
    /// Prints the diff. Nothing is built, so it lacks what [`lints`](super::lints) would add.
    pub fn preview(mut self, context: &Context) -> Result<Summary> {
        for draft in self.drafts.values_mut() {
            draft.finish(context);
            draft.save(&mut self.transaction)?;
        }
        self.transaction
            .finish(WriteMode { dry_run: true }, &context.shell)?;
        Ok(self.summary)
    }

    /// Tries the changes in a mirror, and makes them only once they have built there.
    pub fn write(mut self, broken: BrokenCode, context: &Context) -> Result<Summary> {
        if self.is_empty() {
            return Ok(self.summary);
        }
        let workspace = self.workspace;
        let lock_file = workspace.lock_file();
        let old_lock = text::read_bytes(&lock_file)?;
        let new_lock = {
            let mirror = Mirror::of(workspace, self.files())?;
            let trial = Trial {
                mirror: &mirror,
                original: workspace,
                broken,
                reach: Reach::Dependents,
                context,
            };
            (trial.run(&mut self)).map_err(|error| mirror.explain(&error))?;
            TextFile::read_if_exists(&mirror.counterpart(&lock_file))?
        };
        for draft in self.drafts.values() {
            draft.save(&mut self.transaction)?;
        }
        // If cargo has run meanwhile, its next run will take the runtime out.
        if let Some(new_lock) = new_lock
            && text::read_bytes(&lock_file)? == old_lock
            && self.transaction.is_allowed(&lock_file)
        {
            self.transaction.write(&lock_file, new_lock.content())?;
        }
        self.transaction.commit()?;
        Ok(self.summary)
    }

    /// Makes the changes in a mirror alone, where the resolved files in `copied` are no links either.
    /// What did not build before the changes is rewritten unchecked, and members outside the plan are not built.
    pub fn write_mirror(mut self, copied: Vec<Utf8PathBuf>, context: &Context) -> Result<Mirror> {
        let mirror = Mirror::of(self.workspace, [self.files(), copied].concat())?;
        if !self.is_empty() {
            let trial = Trial {
                mirror: &mirror,
                original: self.workspace,
                broken: BrokenCode::Rewrite,
                reach: Reach::Changed,
                context,
            };
            (trial.run(&mut self)).map_err(|error| mirror.explain(&error))?;
        }
        Ok(mirror)
    }

    /// For a plan of the workspace in `replica`.
    pub fn write_copy(
        mut self,
        replica: Replica<'_>,
        broken: BrokenCode,
        context: &Context,
    ) -> Result<Summary> {
        if !self.is_empty() {
            let trial = Trial {
                mirror: &replica.mirror,
                original: replica.original,
                broken,
                reach: Reach::Dependents,
                context,
            };
            (trial.run(&mut self)).map_err(|error| replica.mirror.explain(&error))?;
        }
        replica.keep()?;
        Ok(self.summary)
    }
}
