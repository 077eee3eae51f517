//! Builds a plan's changes in a mirror, and settles the warnings that they bring.
//!
//! The new code is built first, with each set of features. The old code is built only to tell whether
//! an error or a warning is new. What is left of [`MAX_BUILDS`] goes to checking the cures for warnings,
//! and none is made that could not be checked.

use anyhow::{Result, bail};
use camino::Utf8PathBuf;
use cargo_metadata::diagnostic::Diagnostic;

use super::Plan;
use super::compile::{self, Build, Builder, Features, Lints, Reach};
use super::draft::Draft;
use super::lints::Review;
use super::mirror::Mirror;
use crate::project::context::Context;
use crate::project::private;
use crate::project::transaction::destination;
use crate::project::workspace::Workspace;
use crate::syntax::paths;

const MAX_BUILDS: usize = 4;

/// What to do about code that does not build even before the changes, so that they cannot be checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BrokenCode {
    Refuse,
    Rewrite,
}

pub struct Trial<'a> {
    pub mirror: &'a Mirror,
    /// The user's own, also where the plan is for a copy of it.
    pub original: &'a Workspace,
    pub broken: BrokenCode,
    pub reach: Reach,
    pub context: &'a Context,
}

/// The builds of one trial.
struct Builds<'a> {
    trial: &'a Trial<'a>,
    builder: Builder<'a>,
    /// The workspace in the mirror.
    copy: Workspace,
    has_features: bool,
    count: usize,
    /// Those of the old code.
    before: Vec<Build>,
}

impl Trial<'_> {
    /// Leaves the finished changes in the mirror and in the drafts. Fails if a target that built
    /// before no longer does.
    pub fn run(&self, plan: &mut Plan<'_>) -> Result<()> {
        let copy = self.mirror.load(plan.workspace, self.context)?;
        let target_dir = self.target_dir();
        let builder = Builder::new(&copy, &plan.members, self.reach, &target_dir, self.context);
        let features = builder.features(&copy);
        let mut builds = Builds {
            trial: self,
            builder,
            copy,
            has_features: features.len() > 1,
            count: 0,
            before: Vec::new(),
        };
        for change in plan.transaction.changes() {
            self.mirror
                .put(&destination(change), change.after.as_deref())?;
        }
        self.mirror.keep_dependencies_inside(plan.workspace)?;
        self.revise(plan, |draft| draft.format_regions(self.context))?;
        let after = (features.into_iter()).map(|features| builds.new_code(features, Lints::Capped));
        let after: Vec<Build> = after.collect::<Result<_>>()?;
        builds.judge_failures(plan, &after)?;
        let mut review = builds.settle_lints(plan, &after)?;
        self.revise(plan, |draft| {
            let built = draft.text().to_owned();
            draft.finish(self.context);
            review.follow(draft, &built);
        })?;
        review.name_the_rest(&self.context.shell);
        Ok(())
    }

    /// Not the project's own: there cargo would take these builds for those of the real files.
    fn target_dir(&self) -> Utf8PathBuf {
        let key = private::key(self.original.root());
        self.original.scratch_dir().join(format!("trial-{key}"))
    }

    /// Lets `edit` change each draft, and puts the result in the mirror.
    fn revise(&self, plan: &mut Plan<'_>, mut edit: impl FnMut(&mut Draft)) -> Result<()> {
        for draft in plan.drafts.values_mut() {
            edit(draft);
            let (file, content) = (paths::resolve(draft.path()), draft.content());
            // Cargo need not build again what has not changed.
            if !std::fs::read(self.mirror.counterpart(&file))
                .is_ok_and(|old| old == content.as_bytes())
            {
                self.mirror.put(&file, Some(content.as_bytes()))?;
            }
        }
        Ok(())
    }
}

impl Builds<'_> {
    fn new_code(&mut self, features: Features, lints: Lints) -> Result<Build> {
        self.count += 1;
        let subject = match lints {
            Lints::Capped => "the new code",
            Lints::AsConfigured => "the finished code",
        };
        self.build(&self.copy, subject, features, lints)
    }

    fn old_code(&mut self, features: Features) -> Result<()> {
        self.count += 1;
        let Trial {
            original, context, ..
        } = self.trial;
        let mirror = Mirror::of(original, Vec::new())?;
        let build = self.build(
            &mirror.load(original, context)?,
            "the old code",
            features,
            Lints::Capped,
        );
        self.before
            .push(build.map_err(|error| mirror.explain(&error))?);
        Ok(())
    }

    fn build(
        &self,
        workspace: &Workspace,
        subject: &str,
        features: Features,
        lints: Lints,
    ) -> Result<Build> {
        let features_note = match features {
            Features::All => " with all features",
            Features::Default if self.has_features => " with default features",
            Features::Default => "",
        };
        let (shell, count) = (&self.trial.context.shell, self.count);
        shell.status(
            "Checking",
            format_args!("{subject}{features_note} (build {count} of at most {MAX_BUILDS})"),
        );
        let _progress = shell.progress("Checking", subject);
        self.builder.run(workspace, features, lints)
    }

    fn is_old(&self, found: &Diagnostic) -> bool {
        self.before.iter().any(|build| build.has(found))
    }

    /// A failure stops the trial, unless the old code had it too and the user lets it pass.
    fn judge_failures(&mut self, plan: &Plan<'_>, after: &[Build]) -> Result<()> {
        // Without clippy a lint is not capped, but it may yet be cured.
        let is_lint = |error: &Diagnostic| compile::lint(error).is_some();
        for build in after {
            let new_errors =
                |builds: &Self| build.errors_but(|error| is_lint(error) || builds.is_old(error));
            if new_errors(self).is_some() {
                self.old_code(build.features)?;
                let has_lost_any = self
                    .before
                    .last()
                    .is_some_and(|before| build.has_lost_any(before));
                if let Some(errors) = new_errors(self).filter(|_| has_lost_any) {
                    return self.refuse(plan, &errors);
                }
            }
        }
        let Some(errors) = after.iter().find_map(|build| build.errors_but(is_lint)) else {
            return Ok(());
        };
        let is_built = |target| {
            after
                .iter()
                .any(|build| build.has_built(target, plan.workspace.root()))
        };
        let target = plan
            .drafts
            .values()
            .map(Draft::target)
            .find(|target| !is_built(target));
        let package = plan.members.iter().find(|member| {
            !(member.package.targets.iter())
                .any(|target| !target.is_custom_build() && is_built(target))
        });
        let name = (target.map(|target| &*target.name)).or(package.map(|member| member.name()));
        if let (Some(name), BrokenCode::Refuse) = (name, self.trial.broken) {
            bail!(
                "`{name}` does not build as it is, so its new code could not be checked; \
                 mend it, or pass `--broken-code`\n\n{}",
                errors.trim_end()
            );
        }
        (self.trial.context.shell)
            .warn("not every target builds as it is; those that do not are not checked");
        Ok(())
    }

    fn refuse(&self, plan: &Plan<'_>, errors: &str) -> Result<()> {
        let problem = if plan.workspace.root() == self.trial.original.root() {
            "the project would no longer build"
        } else {
            "the copy would not build where it is to go, though the workspace does; \
             it may need a file from outside the workspace"
        };
        bail!("{problem}\n\n{}\nnothing was changed", errors.trim_end())
    }

    /// Cures what warnings it can, and gives the review of the last build.
    fn settle_lints(&mut self, plan: &mut Plan<'_>, after: &[Build]) -> Result<Review> {
        let mut review = self.review(plan, after);
        let Some(widest) = after.iter().max_by_key(|build| build.coverage()) else {
            return Ok(review);
        };
        if review.has_others() && self.before.is_empty() {
            self.old_code(widest.features)?;
            review = self.review(plan, after);
        }
        let mut last = None;
        // A warning that remains may be one that the project denies.
        while (review.has_cures() || (last.is_none() && review.may_fail()))
            && self.count < MAX_BUILDS
        {
            let context = self.trial.context;
            self.trial
                .revise(plan, |draft| review.cure(draft, context))?;
            let build = last.insert(self.new_code(widest.features, Lints::AsConfigured)?);
            review = self
                .review(plan, std::slice::from_ref(build))
                .after(review, widest.features);
        }
        // Clippy's errors stop no build of cargo's.
        let is_known = |error: &Diagnostic| match compile::lint(error) {
            Some(lint) => lint.starts_with("clippy::") || self.is_old(error),
            None => widest.has(error),
        };
        let is_worse = |last: &&Build| last.has_lost_any(widest) || last.has_denied_lint();
        match last
            .as_ref()
            .filter(is_worse)
            .and_then(|last| last.errors_but(is_known))
        {
            Some(errors) => self.refuse(plan, &errors).map(|()| review),
            None => Ok(review),
        }
    }

    fn review(&self, plan: &Plan<'_>, after: &[Build]) -> Review {
        Review::of(
            plan,
            after,
            &self.before,
            self.trial.mirror,
            self.copy.root(),
        )
    }
}
