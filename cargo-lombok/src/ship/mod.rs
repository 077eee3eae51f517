//! Makes the copy of a workspace, in plain Rust, from which cargo packages and publishes.
//!
//! Cargo first says what it would take from the user's own files, and refuses what it would refuse
//! there. The copy is then held to those [contents], and given the user's [commit](provenance).

mod contents;
mod provenance;

use anyhow::Result;
use camino::Utf8PathBuf;
use cargo_metadata::{Dependency, DependencyKind};

use self::contents::Contents;
pub use self::contents::Dirty;
use crate::delombok::{Mirror, Plan};
use crate::project::context::Context;
use crate::project::process::Process;
use crate::project::source::{Overlay, Scanner};
use crate::project::workspace::{Member, RUNTIME, Workspace};
use crate::report::finding::{Finding, Level};
use crate::report::outcome;

pub struct PlainCopy<'a> {
    workspace: &'a Workspace,
    mirror: Mirror,
    /// Never `--locked`: the copy's `Cargo.lock` has to lose the runtime.
    context: Context,
}

pub enum Prepared<'a> {
    Ready(Box<PlainCopy<'a>>),
    /// By what cannot do without the runtime.
    Blocked(Vec<Finding>),
}

impl<'a> PlainCopy<'a> {
    /// For cargo to make the archives of `shipped`. The workspace must be locked.
    pub fn prepare(
        workspace: &'a Workspace,
        shipped: &[Member<'a>],
        dirty: Dirty,
        context: &Context,
    ) -> Result<Prepared<'a>> {
        Mirror::sweep(workspace);
        let mut shipped = shipped.to_vec();
        shipped.retain(|member| member.name() != RUNTIME);
        let mut archives = Contents::of_each(&shipped, dirty, context)?;

        let context = Context {
            locked: false,
            ..context.clone()
        };
        let plan = Plan::new(workspace, &with_dependencies(&shipped), &[], &context)?;
        if !plan.summary().left.is_empty() {
            return Ok(Prepared::Blocked(plan.summary().left.clone()));
        }
        let warnings = lost_exports(workspace, &shipped, &context)?;
        outcome::of_findings(&warnings, workspace.root(), &context.shell);

        let mut new_files = plan.files();
        new_files.retain(|file| !file.exists());
        let copied: Vec<Utf8PathBuf> = archives.iter().flat_map(Contents::sources).collect();
        let copy = Self {
            workspace,
            mirror: plan.write_mirror(copied, &context)?,
            context,
        };
        for archive in &mut archives {
            archive.follow(&new_files, &copy.mirror);
        }
        provenance::record(&archives, &copy.mirror, &copy.context)?;
        for archive in &archives {
            archive.impose_on(&copy)?;
        }
        Ok(Prepared::Ready(Box::new(copy)))
    }

    /// `cargo <subcommand>` for the copy.
    pub fn cargo(&self, subcommand: &str) -> Process<'_> {
        let manifest = self.mirror.counterpart(&self.workspace.current_manifest);
        cargo(subcommand, self.workspace, &self.context)
            .args(["--manifest-path", manifest.as_str()])
            // The user's own files have been checked.
            .arg("--allow-dirty")
    }
}

/// With the configuration and the folders for output that `workspace` has, whatever it works on.
fn cargo<'a>(subcommand: &str, workspace: &Workspace, context: &'a Context) -> Process<'a> {
    let target_dir = &workspace.metadata.target_directory;
    let cargo = (context.cargo(subcommand, &workspace.working_dir))
        .args(["--target-dir", target_dir.as_str()]);
    match &workspace.metadata.build_directory {
        Some(dir) if dir != target_dir => cargo.env("CARGO_BUILD_BUILD_DIR", dir),
        _ => cargo,
    }
}

/// `members`, and the members that their archives depend on, whose types they may use or extend.
fn with_dependencies<'a>(members: &[Member<'a>]) -> Vec<Member<'a>> {
    // Cargo drops a dev-dependency that has no version.
    let is_published = |entry: &&Dependency| {
        entry.kind != DependencyKind::Development || !entry.req.comparators.is_empty()
    };
    let mut found = members.to_vec();
    let mut next = 0;
    while let Some(&member) = found.get(next) {
        for entry in member.package.dependencies.iter().filter(is_published) {
            let mut members = member.workspace.members();
            let used = members.find(|other| entry.path.as_deref() == Some(other.dir()));
            let is_new = |used: &Member<'_>| found.iter().all(|it| it.name() != used.name());
            found.extend(used.filter(is_new).filter(|used| used.name() != RUNTIME));
        }
        next += 1;
    }
    found
}

/// A warning for each `pub use` of the macros, which no crate in plain Rust can keep.
fn lost_exports(
    workspace: &Workspace,
    shipped: &[Member<'_>],
    context: &Context,
) -> Result<Vec<Finding>> {
    let mut scanner = Scanner::new(workspace, context);
    let mut warnings = Vec::new();
    for &member in shipped {
        let sources = scanner.scan(member, &Overlay::new())?;
        let libraries = sources.crates.iter().filter(|it| it.label() == "lib");
        for item in libraries.flat_map(|library| &library.imports) {
            let mut leaves = item.leaves.iter();
            if item.is_public && leaves.any(|leaf| leaf.is_macro || leaf.names_runtime) {
                let message = "the archive has no macros, so it cannot export them";
                let warning = Finding::new(Level::Warning, "export-lost", message);
                warnings.push(warning.at(item.file.locate(&item.span)));
            }
        }
    }
    Ok(warnings)
}
