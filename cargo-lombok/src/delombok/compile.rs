//! Asks the compiler what it thinks of the project.

use std::collections::{BTreeSet, HashSet};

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
const DENY_HELP: &str =
    "help: the macro kept the compiler quiet about this; mend or allow it, and run this again";

/// Checks all targets of some packages, with clippy if it is installed.
pub struct Builder<'a> {
    context: &'a Context,
    /// The names of the packages.
    packages: Vec<String>,
    target_dir: &'a Utf8Path,
    has_clippy: bool,
}

/// The packages to build.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Changed,
    /// Also the members that depend on them.
    Dependents,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Features {
    Default,
    All,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lints {
    /// None stops the build, so that the packages after it are seen too.
    Capped,
    AsConfigured,
}

pub struct Build {
    pub features: Features,
    compiled: BTreeSet<Artifact>,
    /// Each once, though a file is compiled for a library and for its tests.
    pub diagnostics: Vec<Diagnostic>,
    complaints: HashSet<Complaint>,
    /// What cargo said, if it failed.
    failure: Option<String>,
}

/// One target, in one of the ways that it is built.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Artifact {
    /// Its first file, from the root of the workspace or of a copy.
    root: String,
    is_test: bool,
}

/// A message and its file.
type Complaint = (String, Option<String>);

fn complaint(diagnostic: &Diagnostic) -> Complaint {
    let file = diagnostic.spans.first().map(|span| span.file_name.clone());
    (diagnostic.message.clone(), file)
}

/// The name of the lint behind `diagnostic`. An error has a number instead.
pub fn lint(diagnostic: &Diagnostic) -> Option<&str> {
    let code = &diagnostic.code.as_ref()?.code;
    code.starts_with(char::is_lowercase).then_some(code)
}

impl Build {
    /// Whether it has the same complaint about the same file, on whatever line.
    pub fn has(&self, wanted: &Diagnostic) -> bool {
        self.complaints.contains(&complaint(wanted))
    }

    /// Whether `target`, of the workspace at `root`, compiled in at least one way.
    pub fn has_built(&self, target: &Target, root: &Utf8Path) -> bool {
        let file = paths::relative(&target.src_path, root);
        self.compiled.iter().any(|artifact| artifact.root == file)
    }

    /// How much of the project it has seen.
    pub fn coverage(&self) -> usize {
        self.compiled.len()
    }

    pub fn has_denied_lint(&self) -> bool {
        (self.diagnostics.iter())
            .any(|found| found.level == DiagnosticLevel::Error && lint(found).is_some())
    }

    /// Whether a target that compiled `before` no longer does.
    pub fn has_lost_any(&self, before: &Self) -> bool {
        !before.compiled.is_subset(&self.compiled)
    }

    /// Why it failed, if not for errors that `is_known` alone.
    pub fn errors_but(&self, is_known: impl Fn(&Diagnostic) -> bool) -> Option<String> {
        let failure = self.failure.as_ref()?;
        let mut errors: Vec<&Diagnostic> = (self.diagnostics.iter())
            .filter(|found| found.level == DiagnosticLevel::Error && !found.spans.is_empty())
            .collect();
        if errors.is_empty() {
            return Some(failure.clone());
        }
        errors.retain(|error| !is_known(error));
        let is_forbidden =
            |error: &&Diagnostic| error.code.as_ref().is_some_and(|it| it.code == "E0453");
        let help = if errors.iter().any(is_forbidden) {
            Some(FORBID_HELP)
        } else {
            errors
                .iter()
                .all(|error| lint(error).is_some())
                .then_some(DENY_HELP)
        };
        let shown = errors.iter().filter_map(|error| error.rendered.as_deref());
        (!errors.is_empty()).then(|| shown.take(ERRORS_SHOWN).chain(help).collect())
    }
}

impl<'a> Builder<'a> {
    /// For the members of `workspace` that have the names of `changed`.
    pub fn new(
        workspace: &Workspace,
        changed: &[Member<'_>],
        reach: Reach,
        target_dir: &'a Utf8Path,
        context: &'a Context,
    ) -> Self {
        let mut packages: Vec<String> = changed
            .iter()
            .map(|member| member.name().to_owned())
            .collect();
        while let Some(dependent) = workspace.members().find(|other| {
            let mut dependencies = other.package.dependencies.iter();
            reach == Reach::Dependents
                && packages.iter().all(|known| known != other.name())
                && dependencies.any(|entry| packages.contains(&entry.name))
        }) {
            packages.push(dependent.name().to_owned());
        }
        let version = context
            .cargo("clippy", &workspace.working_dir)
            .arg("--version");
        Self {
            context,
            packages,
            target_dir,
            has_clippy: version.read().is_ok(),
        }
    }

    /// The sets of features that make a difference to the packages.
    pub fn features(&self, workspace: &Workspace) -> Vec<Features> {
        let has_any = self
            .members(workspace)
            .any(|member| !member.package.features.is_empty());
        [Features::Default]
            .into_iter()
            .chain(has_any.then_some(Features::All))
            .collect()
    }

    pub fn run(&self, workspace: &Workspace, features: Features, lints: Lints) -> Result<Build> {
        let ids: Vec<_> = self
            .members(workspace)
            .map(|member| &member.package.id)
            .collect();
        let subcommand = if self.has_clippy { "clippy" } else { "check" };
        let cap = (self.has_clippy && lints == Lints::Capped).then_some(["--", "--cap-lints=warn"]);
        let output = (self.context.cargo(subcommand, &workspace.working_dir))
            .env("CARGO_BUILD_BUILD_DIR", self.target_dir)
            .args(["--manifest-path", workspace.root_manifest().as_str()])
            .args(["--all-targets", "--keep-going"])
            .args(["--message-format=json", "--quiet"])
            .args(["--target-dir", self.target_dir.as_str()])
            .args(ids.iter().flat_map(|id| ["--package", &id.repr]))
            .args((features == Features::All).then_some("--all-features"))
            .args(cap.into_iter().flatten())
            .output()?;
        let (mut compiled, mut diagnostics, mut seen) =
            (BTreeSet::new(), Vec::new(), HashSet::new());
        for message in Message::parse_stream(output.stdout.as_bytes()) {
            match message? {
                Message::CompilerMessage(found) if seen.insert(found.message.rendered.clone()) => {
                    diagnostics.push(found.message);
                }
                Message::CompilerArtifact(built) if ids.contains(&&built.package_id) => {
                    compiled.insert(Artifact {
                        root: paths::relative(&built.target.src_path, workspace.root()),
                        is_test: built.profile.test,
                    });
                }
                _ => {}
            }
        }
        Ok(Build {
            features,
            compiled,
            complaints: diagnostics.iter().map(complaint).collect(),
            diagnostics,
            failure: (!output.success).then_some(output.stderr),
        })
    }

    fn members<'w>(&self, workspace: &'w Workspace) -> impl Iterator<Item = Member<'w>> {
        (workspace.members())
            .filter(|member| self.packages.iter().any(|name| name == member.name()))
    }
}
