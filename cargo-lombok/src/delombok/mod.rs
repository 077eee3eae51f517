//! Replaces the runtime's calls with plain Rust.
//!
//! First the [calls] become code that still names the runtime. Where none stays, the package is
//! [detached](detach) from it. The result is [written](write) and [compiled](compile).

mod calls;
mod compile;
mod copy;
mod detach;
mod draft;
mod imports;
mod layout;
mod lints;
mod locals;
mod projections;
mod references;
mod short_paths;
mod support;
mod vcs;
mod write;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

pub use self::copy::Replica;
use self::draft::{Draft, Drafts};
use self::references::References;
pub use self::vcs::Safeguard;
use crate::context::Context;
use crate::expand::{RUNTIME_ROOT, Runtime};
use crate::finding::{Finding, Location};
use crate::manifest::Manifests;
use crate::source::{Overlay, Sources};
use crate::transaction::Transaction;
use crate::workspace::{Member, Workspace};
use crate::{dependency, paths, snapshot};

/// All that a run will change.
pub struct Plan<'a> {
    workspace: &'a Workspace,
    /// The packages with anything to change.
    members: Vec<Member<'a>>,
    drafts: Drafts,
    /// The changes to anything but source files.
    transaction: Transaction,
    pub summary: Summary,
}

#[derive(Default)]
pub struct Summary {
    pub calls: usize,
    /// What keeps a package from doing without the runtime.
    pub left: Vec<Finding>,
    /// The packages that no longer depend on it.
    pub detached: Vec<String>,
}

/// A package whose chosen calls have been replaced.
struct Package<'a> {
    member: Member<'a>,
    runtime: Runtime,
    /// As the drafts have them.
    sources: Sources,
    has_super_builder: bool,
    /// Whether nothing in it needs the runtime's macros, and it is to lose the dependency.
    is_leaving: bool,
}

impl<'a> Plan<'a> {
    /// For the files of `members` at or under `chosen`, which are resolved; for all if there is none.
    pub fn new(
        workspace: &'a Workspace,
        members: &[Member<'a>],
        chosen: &[Utf8PathBuf],
        context: &Context,
    ) -> Result<Self> {
        let mut plan = Self {
            workspace,
            members: Vec::new(),
            drafts: Drafts::new(),
            transaction: Transaction::new(workspace),
            summary: Summary::default(),
        };
        let mut packages = Vec::new();
        for &member in members {
            packages.extend(plan.replace_calls(member, chosen, context)?);
        }
        let leaving: Vec<Member<'_>> = (packages.iter().filter(|package| package.is_leaving))
            .map(|package| package.member)
            .collect();
        for package in &mut packages {
            plan.remove_imports(package)?;
        }
        // One that has the macros through another crate cannot name the runtime at all.
        let detached: Vec<&Package<'_>> = (packages.iter())
            .filter(|package| package.is_leaving || package.member.runtime_names().is_empty())
            .collect();
        let mut manifests = Manifests::read(workspace)?;
        detach::detach(&detached, &mut plan.drafts, &mut manifests)?;
        if !leaving.is_empty() {
            dependency::remove(
                &mut manifests,
                &leaving,
                &mut plan.transaction,
                &context.shell,
            )?;
        }
        manifests.save(&mut plan.transaction);
        let direct = leaving
            .iter()
            .filter(|member| !member.runtime_names().is_empty());
        plan.summary.detached = direct.map(|member| member.name().to_owned()).collect();
        plan.members = packages.iter().map(|package| package.member).collect();
        Ok(plan)
    }

    pub fn is_empty(&self) -> bool {
        self.drafts.is_empty() && self.transaction.is_empty()
    }

    /// The files that will change or go.
    pub fn files(&self) -> impl Iterator<Item = &Utf8Path> {
        (self.drafts.values().map(Draft::path)).chain(self.transaction.paths())
    }

    fn replace_calls(
        &mut self,
        member: Member<'a>,
        chosen: &[Utf8PathBuf],
        context: &Context,
    ) -> Result<Option<Package<'a>>> {
        let sources = self.scan(member)?;
        let is_named = |path: &Utf8Path| {
            chosen.is_empty()
                || chosen
                    .iter()
                    .any(|top| paths::resolve(path).starts_with(top))
        };
        let has_calls = sources.calls().any(|call| is_named(call.file.path()));
        if !has_calls && (!chosen.is_empty() || member.runtime_names().is_empty()) {
            return Ok(None);
        }
        let package = member.package;
        context.shell.status(
            "Delomboking",
            format_args!("{} v{}", package.name, package.version),
        );
        let _progress = context.shell.progress("Expanding", member.name());

        let mut left = Vec::new();
        let is_writable = |path: &Utf8Path| self.transaction.is_allowed(path);
        for file in sources
            .files()
            .filter(|file| is_named(file.path()) && !is_writable(file.path()))
        {
            let has_call = sources.calls().any(|call| call.file.path() == file.path());
            if has_call
                || member
                    .runtime_names()
                    .iter()
                    .any(|name| file.has_word(name))
            {
                let finding = Finding::error("outside", "this file is outside the workspace");
                left.push(
                    finding
                        .at(Location::file(file.path()))
                        .note("it is left as it is"),
                );
            }
        }
        let runtime = Runtime::of(member, context)?;
        let is_chosen = |path: &Utf8Path| is_named(path) && is_writable(path);
        let replaced = calls::replace(
            member,
            &runtime,
            &sources,
            is_chosen,
            &mut self.drafts,
            context,
        )?;
        left.extend(replaced.left);
        self.summary.calls += replaced.calls.len();

        let mut package = Package {
            member,
            runtime,
            has_super_builder: sources.files().any(|file| file.has_word("SuperBuilder")),
            sources: self.scan(member)?,
            is_leaving: false,
        };
        if chosen.is_empty() && left.is_empty() {
            left.extend(package.obstacles());
            package.is_leaving = left.is_empty();
        }
        self.summary.left.extend(left);
        match package.is_leaving {
            true => snapshot::forget_all(member, &mut self.transaction)?,
            false => snapshot::forget(member, &sources, &replaced.calls, &mut self.transaction)?,
        }
        Ok(Some(package))
    }

    /// Removes the imports of the runtime's macros that no call needs now.
    fn remove_imports(&mut self, package: &mut Package<'_>) -> Result<()> {
        let crates = &package.sources.crates;
        let used: Vec<_> = crates
            .iter()
            .flat_map(|krate| krate.imports_in_use())
            .collect();
        let mut edits = std::collections::BTreeMap::new();
        let mut seen = std::collections::HashSet::new();
        for krate in crates {
            for item in &krate.imports {
                let may_go = package.is_leaving || !item.is_public;
                let path = item.file.path();
                if !may_go
                    || !self.transaction.is_allowed(path)
                    || !seen.insert((path, item.span.start))
                {
                    continue;
                }
                let idle: Vec<_> = (item.leaves.iter())
                    .filter(|leaf| leaf.is_macro && !used.contains(&(path, leaf.import.span.start)))
                    .map(|leaf| leaf.import.span.clone())
                    .collect();
                if !idle.is_empty() {
                    let (_, _, list) = edits.entry(path).or_insert((item, krate, Vec::new()));
                    list.extend(imports::remove_leaves(item, &idle));
                }
            }
        }
        for (item, krate, edits) in edits.into_values() {
            Draft::of(&mut self.drafts, &item.file.source, &krate.target).apply(edits);
        }
        package.sources = self.scan(package.member)?;
        Ok(())
    }

    /// The package as the drafts have it.
    fn scan(&self, member: Member<'_>) -> Result<Sources> {
        let overlay: Overlay = (self.drafts.iter())
            .map(|(path, draft)| (path.clone(), draft.text().to_owned()))
            .collect();
        Sources::scan(member, &overlay)
    }
}

impl Package<'_> {
    fn runtime_names(&self) -> Vec<String> {
        let mut names = self.member.runtime_names();
        names.extend(names.is_empty().then(|| runtime_name(self.member)));
        names
    }

    /// What still needs the runtime, though every call was replaced.
    fn obstacles(&self) -> Vec<Finding> {
        let calls = self.sources.calls().map(|call| {
            let message = "cannot replace a call inside an annotation's options or a type";
            Finding::error("unchecked", message).at(Location::file(call.file.path()))
        });
        let documented = self
            .sources
            .crates
            .iter()
            .filter(|krate| krate.target.doctest);
        let names = self.runtime_names();
        let examples = documented.flat_map(|krate| References::of(krate, &names).in_examples());
        calls.chain(examples).collect()
    }
}

/// What new code in `member` calls the runtime.
fn runtime_name(member: Member<'_>) -> String {
    let first = member.runtime_names().into_iter().next();
    first.unwrap_or_else(|| RUNTIME_ROOT.to_owned())
}
