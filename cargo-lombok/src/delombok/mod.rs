//! Replaces the runtime's calls with plain Rust.
//!
//! First the [calls] become code that is [plain] where it can be, and else still names the runtime.
//! Where none stays, the package is [detached](detach) from it. The result is built in a [mirror] of
//! the workspace, and only after that [trial] is it [written](mod@write).

mod authors;
mod calls;
mod client;
mod compile;
mod detach;
mod draft;
mod examples;
mod imports;
mod interface;
mod items;
mod layout;
mod lints;
mod locals;
mod mirror;
mod package;
mod plain;
mod projections;
mod references;
mod replica;
mod safeguard;
mod short_paths;
mod support;
mod trial;
mod types;
mod write;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::Dependency;

use self::draft::Drafts;
pub use self::mirror::Mirror;
use self::package::Package;
pub use self::replica::Replica;
pub use self::safeguard::Safeguard;
pub use self::trial::BrokenCode;
use self::types::Types;
use crate::expand::Runtime;
use crate::project::context::Context;
use crate::project::dependency::{self, Neighbours};
use crate::project::manifest::Manifests;
use crate::project::source::{Overlay, Scanner, SourceFile, Sources};
use crate::project::transaction::{Transaction, destination};
use crate::project::workspace::{Member, Workspace, crate_name};
use crate::report::finding::{Finding, Level, Location};
use crate::snapshot;
use crate::syntax::paths;

/// All that a run will change.
pub struct Plan<'a> {
    workspace: &'a Workspace,
    /// The packages with anything to change.
    members: Vec<Member<'a>>,
    scanner: Scanner<'a>,
    drafts: Drafts,
    /// The changes to anything but source files.
    transaction: Transaction,
    summary: Summary,
    /// Whether code that was not read may use what the compiler calls an unused import.
    has_doubts: bool,
}

#[derive(Default)]
pub struct Summary {
    pub calls: usize,
    /// What keeps a package from doing without the runtime.
    pub left: Vec<Finding>,
    /// The packages that no longer depend on it.
    pub detached: Vec<String>,
}

impl<'a> Plan<'a> {
    /// For the files of `members` at or under `chosen`, which are resolved; for all if there is none.
    pub fn new(
        workspace: &'a Workspace,
        members: &[Member<'a>],
        chosen: &[Utf8PathBuf],
        context: &'a Context,
    ) -> Result<Self> {
        let mut plan = Self {
            workspace,
            members: Vec::new(),
            scanner: Scanner::new(workspace, context),
            drafts: Drafts::new(),
            transaction: Transaction::new(workspace),
            summary: Summary::default(),
            has_doubts: false,
        };
        let neighbours = Neighbours::of(workspace, context);
        let mut packages = Vec::new();
        for &member in members {
            packages.extend(plan.replace_calls(member, chosen, &neighbours, context)?);
        }
        for package in &mut packages {
            let is_writable = |path: &Utf8Path| plan.transaction.is_allowed(path);
            imports::remove_idle(package, is_writable, &mut plan.drafts);
            package.sources = plan.scan(package.member)?;
        }
        plan.detach(&packages, &neighbours, context)?;
        plan.members = packages.iter().map(|package| package.member).collect();
        Ok(plan)
    }

    /// What the plan does, and what it leaves.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    fn is_empty(&self) -> bool {
        self.drafts.is_empty() && self.transaction.is_empty()
    }

    /// The files that will appear, change or go, resolved.
    pub fn files(&self) -> Vec<Utf8PathBuf> {
        let drafts = self.drafts.keys().map(|path| paths::resolve(path));
        (drafts.chain(self.transaction.changes().iter().map(destination))).collect()
    }

    fn replace_calls(
        &mut self,
        member: Member<'a>,
        chosen: &[Utf8PathBuf],
        neighbours: &Neighbours<'_>,
        context: &Context,
    ) -> Result<Option<Package<'a>>> {
        let sources = self.scan(member)?;
        let is_named = |path: &Utf8Path| {
            chosen.is_empty()
                || chosen
                    .iter()
                    .any(|top| paths::resolve(path).starts_with(top))
        };
        let doubts: Vec<Finding> = (sources.doubts.iter().filter(|doubt| is_named(&doubt.path)))
            .map(|doubt| doubt.finding(Level::Error).note("it is left as it is"))
            .collect();
        let has_calls =
            !doubts.is_empty() || sources.calls().any(|call| is_named(call.file.path()));
        if !has_calls && (!chosen.is_empty() || member.runtime_names().is_empty()) {
            return Ok(None);
        }
        let package = member.package;
        context.shell.status(
            "Delomboking",
            format_args!("{} v{}", package.name, package.version),
        );
        let _progress = context.shell.progress("Expanding", member.name());

        let types = Types::of(&sources, &self.scan_dependencies(member)?);
        let is_writable = |path: &Utf8Path| self.transaction.is_allowed(path);
        let is_outside = |path: &Utf8Path| is_named(path) && !is_writable(path);
        let is_chosen = |path: &Utf8Path| is_named(path) && is_writable(path);
        let mut left = outside_files(member, &sources, is_outside);
        let runtime = Runtime::of(member, context)?;
        let replaced = calls::replace(
            member,
            &runtime,
            &sources,
            types,
            is_chosen,
            &mut self.drafts,
            context,
        )?;
        left.extend(replaced.left);
        left.extend(doubts);
        self.has_doubts |= !sources.doubts.is_empty();
        self.summary.calls += replaced.calls.len();

        let mut package = Package {
            member,
            runtime,
            foreign_parents: interface::foreign_parents(&sources),
            sources: self.scan(member)?,
            is_leaving: false,
        };
        if chosen.is_empty() && left.is_empty() {
            left.extend(package.obstacles(neighbours, &mut self.scanner)?);
            package.is_leaving = left.is_empty();
        }
        self.summary.left.extend(left);
        if package.is_leaving {
            snapshot::forget_all(member, &mut self.transaction)?;
        } else {
            snapshot::forget(member, &sources, &replaced.calls, &mut self.transaction)?;
        }
        Ok(Some(package))
    }

    /// Gives support code to the packages that lose the runtime, and edits their manifests.
    fn detach(
        &mut self,
        packages: &[Package<'_>],
        neighbours: &Neighbours<'_>,
        context: &Context,
    ) -> Result<()> {
        // One that has the macros through another crate cannot name the runtime at all.
        let detached: Vec<&Package<'_>> = (packages.iter())
            .filter(|package| package.is_leaving || package.member.runtime_names().is_empty())
            .collect();
        let mut manifests = Manifests::read(self.workspace)?;
        detach::detach(&detached, &mut self.drafts, &mut manifests, context)?;

        let leaving: Vec<Member<'_>> = (packages.iter().filter(|package| package.is_leaving))
            .map(|package| package.member)
            .collect();
        if !leaving.is_empty() {
            dependency::remove(
                &mut manifests,
                &leaving,
                neighbours,
                &mut self.transaction,
                &context.shell,
            )?;
        }
        manifests.save(&mut self.transaction, context)?;
        let direct = (leaving.iter()).filter(|member| !member.runtime_names().is_empty());
        self.summary.detached = direct.map(|member| member.name().to_owned()).collect();
        Ok(())
    }

    /// The members that `member` depends on, as they are on disk, by the names that it has for them.
    fn scan_dependencies(&mut self, member: Member<'_>) -> Result<Vec<(String, Sources)>> {
        let entries = &member.package.dependencies;
        let mut scanned = Vec::new();
        for other in self
            .workspace
            .members()
            .filter(|other| other.name() != member.name())
        {
            let is_other = |entry: &Dependency| entry.path.as_deref() == Some(other.dir());
            let Some(entry) = entries.iter().find(|entry| is_other(entry)) else {
                continue;
            };
            let library = (other.package.targets.iter()).find(|target| is_library(target));
            let name = match (&entry.rename, library) {
                (None, Some(library)) => library.name.replace('-', "_"),
                _ => crate_name(entry),
            };
            // Another platform may have another package under that name.
            if entries
                .iter()
                .all(|entry| is_other(entry) || crate_name(entry) != name)
            {
                scanned.push((name, self.scanner.scan(other, &Overlay::new())?));
            }
        }
        Ok(scanned)
    }

    /// The package as the drafts have it.
    fn scan(&mut self, member: Member<'_>) -> Result<Sources> {
        let overlay: Overlay = (self.drafts.iter())
            .map(|(path, draft)| (path.clone(), draft.text().to_owned()))
            .collect();
        self.scanner.scan(member, &overlay)
    }
}

/// A finding for each file that uses the runtime, but that may not be changed.
fn outside_files(
    member: Member<'_>,
    sources: &Sources,
    is_outside: impl Fn(&Utf8Path) -> bool,
) -> Vec<Finding> {
    let uses_runtime = |file: &SourceFile| {
        sources.calls().any(|call| call.file.path() == file.path())
            || (member.runtime_names().iter()).any(|name| file.has_word(name))
    };
    (sources.files())
        .filter(|file| is_outside(file.path()) && uses_runtime(file))
        .map(|file| {
            Finding::error("outside", "this file is outside the workspace")
                .at(Location::file(file.path()))
                .note("it is left as it is")
        })
        .collect()
}

/// Whether other targets take their types and support code from `target`.
fn is_library(target: &cargo_metadata::Target) -> bool {
    target.is_lib() || target.is_rlib()
}
