//! Asks the compiler what it thinks of the project.

use std::collections::BTreeSet;

use anyhow::Result;
use camino::Utf8Path;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use cargo_metadata::{Message, Target};

use crate::project::context::Context;
use crate::project::workspace::{Member, Workspace};
use crate::syntax::paths;

const ERRORS_SHOWN: usize = 5;
const FORBID_HELP: &str =
    "help: generated code needs an `#[allow]`; lower that `forbid` to `deny`, and run this again";

/// Checks all targets of some packages, with their default features and with all.
pub struct Builder<'a> {
    context: &'a Context,
    workspace: &'a Workspace,
    members: Vec<Member<'a>>,
    target_dir: &'a Utf8Path,
    has_clippy: bool,
}

#[derive(Default)]
pub struct Build {
    compiled: BTreeSet<Artifact>,
    pub diagnostics: Vec<Diagnostic>,
    /// What cargo said, if it failed.
    failure: Option<String>,
}

/// One target, in one of the ways that it is built.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Artifact {
    /// Its first file, from the root of the workspace or of a copy.
    root: String,
    is_test: bool,
    feature_flag: Option<&'static str>,
}

impl Build {
    /// Whether it has the same complaint about the same file, on whatever line.
    pub fn has(&self, wanted: &Diagnostic) -> bool {
        let file = |diagnostic: &Diagnostic| Some(diagnostic.spans.first()?.file_name.clone());
        (self.diagnostics.iter())
            .any(|own| own.message == wanted.message && file(own) == file(wanted))
    }

    /// Whether `target`, of the workspace at `root`, compiled in at least one way.
    pub fn has_built(&self, target: &Target, root: &Utf8Path) -> bool {
        let file = paths::relative(&target.src_path, root);
        self.compiled.iter().any(|artifact| artifact.root == file)
    }

    /// Why it failed, if it did.
    pub fn errors(&self) -> Option<String> {
        self.errors_since(&Self::default())
    }

    /// Why a target that compiled `before` no longer does, if there is one.
    pub fn regression(&self, before: &Self) -> Option<String> {
        let has_lost_one = !before.compiled.is_subset(&self.compiled);
        self.errors_since(before).filter(|_| has_lost_one)
    }

    fn errors_since(&self, before: &Self) -> Option<String> {
        let failure = self.failure.as_ref()?;
        let errors: Vec<&Diagnostic> = (self.diagnostics.iter())
            .filter(|found| found.level == DiagnosticLevel::Error && !found.spans.is_empty())
            .collect();
        if errors.is_empty() {
            return Some(failure.clone());
        }
        let new: BTreeSet<&str> = (errors.iter().filter(|error| !before.has(error)))
            .filter_map(|error| error.rendered.as_deref())
            .collect();
        // Without new errors, a lint that was capped `before` stopped it then too.
        if new.is_empty() {
            return None;
        }
        let is_forbidden = (new.iter()).any(|error| error.contains("overruled by previous forbid"));
        let shown = new.into_iter().take(ERRORS_SHOWN);
        Some(shown.chain(is_forbidden.then_some(FORBID_HELP)).collect())
    }
}

impl<'a> Builder<'a> {
    /// For the members that have the names of `changed`, and those that depend on them.
    pub fn new(
        workspace: &'a Workspace,
        changed: &[Member<'_>],
        target_dir: &'a Utf8Path,
        context: &'a Context,
    ) -> Self {
        let is_changed = |member: &Member<'_>| changed.iter().any(|it| it.name() == member.name());
        let mut members: Vec<Member<'a>> = workspace.members().filter(is_changed).collect();
        while let Some(dependent) = workspace.members().find(|other| {
            let mut dependencies = other.package.dependencies.iter();
            members.iter().all(|known| known.name() != other.name())
                && dependencies.any(|entry| members.iter().any(|known| known.name() == entry.name))
        }) {
            members.push(dependent);
        }
        let version = context
            .cargo("clippy", &workspace.working_dir)
            .arg("--version");
        Self {
            context,
            workspace,
            members,
            target_dir,
            has_clippy: version.read().is_ok(),
        }
    }

    /// With clippy if it is installed, which then lets no lint stop the build.
    pub fn lint(&self) -> Result<Build> {
        if self.has_clippy {
            self.run("clippy", &["--", "--cap-lints=warn"])
        } else {
            self.check()
        }
    }

    pub fn check(&self) -> Result<Build> {
        self.run("check", &[])
    }

    fn run(&self, subcommand: &str, last_args: &[&str]) -> Result<Build> {
        let packages = || self.members.iter().map(|member| member.package);
        let has_features = packages().any(|package| !package.features.is_empty());
        let mut build = Build::default();
        let all_features = has_features.then_some(Some("--all-features"));
        for feature_flag in [None].into_iter().chain(all_features) {
            let output = (self.context.cargo(subcommand, &self.workspace.working_dir))
                .env("CARGO_BUILD_BUILD_DIR", self.target_dir)
                .args(["--manifest-path", self.workspace.root_manifest().as_str()])
                .args(["--all-targets", "--keep-going"])
                .args(["--message-format=json", "--quiet"])
                .args(["--target-dir", self.target_dir.as_str()])
                .args(packages().flat_map(|package| ["--package", &package.id.repr]))
                .args(feature_flag)
                .args(last_args)
                .output()?;
            for message in Message::parse_stream(output.stdout.as_bytes()) {
                match message? {
                    Message::CompilerMessage(found) => build.diagnostics.push(found.message),
                    Message::CompilerArtifact(built)
                        if packages().any(|package| package.id == built.package_id) =>
                    {
                        build.compiled.insert(Artifact {
                            root: paths::relative(&built.target.src_path, self.workspace.root()),
                            is_test: built.profile.test,
                            feature_flag,
                        });
                    }
                    _ => {}
                }
            }
            if !output.success {
                build.failure.get_or_insert(output.stderr);
            }
        }
        Ok(build)
    }
}
