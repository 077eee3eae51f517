//! Builds a plan's changes in a mirror, and settles the warnings that they bring.

use anyhow::{Result, bail};
use camino::Utf8PathBuf;

use super::compile::{Build, Builder};
use super::draft::Draft;
use super::mirror::Mirror;
use super::{Plan, lints};
use crate::project::context::Context;
use crate::project::private;
use crate::project::transaction::destination;
use crate::project::workspace::Workspace;
use crate::report::output::count;
use crate::syntax::paths;

/// Allowing one lint can bring out another, but not often.
const LINT_ROUNDS: usize = 6;

/// What to do about code that does not build even before the changes, so that they cannot be checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BrokenCode {
    Refuse,
    Rewrite,
}

pub struct Trial<'a> {
    mirror: &'a Mirror,
    /// The user's own, also where the plan is for a copy of it.
    original: &'a Workspace,
    broken: BrokenCode,
    /// Not the project's own: there cargo would take these builds for those of the real files.
    target_dir: Utf8PathBuf,
    context: &'a Context,
}

impl<'a> Trial<'a> {
    pub fn new(
        mirror: &'a Mirror,
        original: &'a Workspace,
        broken: BrokenCode,
        context: &'a Context,
    ) -> Self {
        let key = private::key(original.root());
        Self {
            mirror,
            original,
            broken,
            target_dir: original.scratch_dir().join(format!("trial-{key}")),
            context,
        }
    }

    /// Leaves the finished changes in the mirror and in the drafts. Fails if a target that built
    /// before no longer does.
    pub fn run(&self, plan: &mut Plan<'_>) -> Result<()> {
        let shell = &self.context.shell;
        shell.status("Checking", "that the project builds, before and after");
        let _progress = shell.progress("Checking", "the project");
        let copy = self.mirror.load(plan.workspace, self.context)?;
        let builder = Builder::new(&copy, &plan.members, &self.target_dir, self.context);
        let before = builder.lint()?;
        self.check_start(plan, &before)?;

        for change in plan.transaction.changes() {
            self.mirror
                .put(&destination(change), change.after.as_deref())?;
        }
        self.mirror.keep_dependencies_inside(plan.workspace)?;
        self.revise(plan, |draft| draft.format_regions(self.context))?;
        self.settle_lints(plan, &builder, &before, &copy)?;
        self.revise(plan, |draft| draft.finish(self.context))?;
        match builder.check()?.regression(&before) {
            Some(errors) => bail!(
                "the project would no longer build\n\n{}\nnothing was changed",
                errors.trim_end()
            ),
            None => Ok(()),
        }
    }

    /// A target that fails `before` the changes can tell nothing about them.
    fn check_start(&self, plan: &Plan<'_>, before: &Build) -> Result<()> {
        let Some(errors) = before.errors() else {
            return Ok(());
        };
        if self.broken == BrokenCode::Refuse {
            if plan.workspace.root() != self.original.root() {
                self.compare_with_original(plan, before)?;
            }
            let root = plan.workspace.root();
            let mut drafts = plan.drafts.values().map(Draft::target);
            let target = drafts.find(|target| !before.has_built(target, root));
            let package = plan.members.iter().find(|member| {
                let mut targets = member.package.targets.iter();
                !targets.any(|target| !target.is_custom_build() && before.has_built(target, root))
            });
            if let Some(name) = (target.map(|target| &*target.name)).or(package.map(|it| it.name()))
            {
                bail!(
                    "`{name}` does not build as it is, so its new code could not be checked; \
                     mend it, or pass `--broken-code`\n\n{}",
                    errors.trim_end()
                );
            }
        }
        (self.context.shell)
            .warn("not every target builds as it is; those that do not are not checked");
        Ok(())
    }

    /// Fails if a target builds in the user's workspace, but not in the copy for `--out`.
    fn compare_with_original(&self, plan: &Plan<'_>, in_copy: &Build) -> Result<()> {
        let mirror = Mirror::of(self.original, Vec::new())?;
        let original = mirror.load(self.original, self.context)?;
        let builder = Builder::new(&original, &plan.members, &self.target_dir, self.context);
        match in_copy.regression(&builder.lint()?) {
            Some(errors) => bail!(
                "the copy would not build where it is to go, though the workspace does; \
                 it may need a file from outside the workspace\n\n{}",
                errors.trim_end()
            ),
            None => Ok(()),
        }
    }

    fn settle_lints(
        &self,
        plan: &mut Plan<'_>,
        builder: &Builder<'_>,
        before: &Build,
        copy: &Workspace,
    ) -> Result<()> {
        for _ in 0..LINT_ROUNDS {
            let build = builder.lint()?;
            let new: Vec<_> = (build.diagnostics.iter())
                .filter(|found| lints::name(found).is_some() && !before.has(found))
                .collect();
            let mut curable = new.clone();
            curable
                .retain(|found| !(plan.has_doubts && lints::name(found) == Some("unused_imports")));
            let mut has_changed = false;
            self.revise(plan, |draft| {
                let built = self.mirror.counterpart(draft.path());
                has_changed |= lints::settle(draft, &built, &curable, copy.root());
            })?;
            if !has_changed {
                if !new.is_empty() {
                    let warnings = count(new.len(), "new warning");
                    (self.context.shell)
                        .warn(format_args!("`cargo clippy --all-targets` has {warnings}"));
                }
                break;
            }
        }
        Ok(())
    }

    /// Lets `edit` change each draft, and puts the result in the mirror.
    fn revise(&self, plan: &mut Plan<'_>, mut edit: impl FnMut(&mut Draft)) -> Result<()> {
        for draft in plan.drafts.values_mut() {
            edit(draft);
            let (file, content) = (paths::resolve(draft.path()), draft.content());
            self.mirror.put(&file, Some(content.as_bytes()))?;
        }
        Ok(())
    }
}
