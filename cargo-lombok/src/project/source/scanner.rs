//! Reads packages, and the libraries through which they may have the runtime's macros.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use anyhow::Result;
use camino::Utf8PathBuf;
use cargo_metadata::{DependencyKind, Package, PackageId, Target};

use super::loader::Loader;
use super::net::{Evidence, Net};
use super::scopes::{Extern, Externs, Scopes};
use super::{Crate, Overlay, Sources, walk};
use crate::project::context::Context;
use crate::project::graph::{Graph, Link};
use crate::project::workspace::{Member, RUNTIME, Workspace, crate_name};
use crate::syntax::paths;

/// Reads each library once, however many packages of the workspace depend on it.
pub struct Scanner<'a> {
    graph: Graph<'a>,
    /// As they were on disk when first needed.
    libraries: HashMap<PackageId, Library>,
    /// The files of every member, resolved.
    members_files: Option<HashSet<Utf8PathBuf>>,
}

#[derive(Clone, Default)]
struct Library {
    /// `None` if it has no known way to the runtime.
    scopes: Option<Arc<Scopes>>,
    has_unknown: bool,
}

/// The ways from a package to the runtime.
#[derive(Default)]
struct Reach {
    externs: Externs,
    /// Whether an unknown package may hide another.
    has_unknown: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(workspace: &Workspace, context: &'a Context) -> Self {
        Self {
            graph: Graph::new(workspace, context),
            libraries: HashMap::new(),
            members_files: None,
        }
    }

    /// Reads the package, unless it has no way to reach the runtime. A fault in a source file
    /// comes back as a [`Finding`](crate::report::finding::Finding).
    pub fn scan(&mut self, member: Member<'_>, overlay: &Overlay) -> Result<Sources> {
        let reach = self.reach(member.package, |_| true);
        let is_reached = !reach.externs.is_empty();
        if !is_reached && !reach.has_unknown {
            return Ok(Sources::default());
        }
        let sources = self.read(member, &reach.externs, overlay)?;
        // Resolving is slow and may need the network, so it waits for a call that it could explain.
        let is_unexplained = if is_reached {
            sources.crates.iter().any(Crate::has_mystery)
        } else {
            sources.calls().next().is_some() || !sources.doubts.is_empty()
        };
        if reach.has_unknown && is_unexplained {
            match self.graph.resolve(member) {
                Ok(()) => self.libraries.clear(),
                Err(error) if !is_reached && sources.calls().next().is_some() => return Err(error),
                // What is unexplained is reported as unchecked.
                Err(_) => return Ok(sources),
            }
            drop(sources);
            let externs = self.reach(member.package, |_| true).externs;
            if externs.is_empty() {
                return Ok(Sources::default());
            }
            return self.read(member, &externs, overlay);
        }
        Ok(if is_reached {
            sources
        } else {
            Sources::default()
        })
    }

    fn read(
        &mut self,
        member: Member<'_>,
        externs: &Externs,
        overlay: &Overlay,
    ) -> Result<Sources> {
        let evidence = Evidence::new(externs);
        let mut loader = Loader::new(member.dir(), overlay, &evidence);
        let mut crates = match self.crates(member.package, externs, &mut loader) {
            // A package that may have nothing to do with the runtime must not stop the tool.
            Err(_) if externs.is_empty() => Vec::new(),
            crates => crates?,
        };
        let net = Net::new(member, &evidence)?;
        let mut strays = net.strays(&crates, &loader);
        if !strays.is_empty() && member.workspace.members().nth(1).is_some() {
            let shared = self.members_files(member.workspace);
            strays.retain(|stray| !shared.contains(&paths::resolve(&stray.path)));
        }
        let doubts = net.doubts(strays, &crates, &loader.absent)?;
        for krate in &mut crates {
            krate.is_whole = doubts.is_empty();
        }
        Ok(Sources { crates, doubts })
    }

    fn crates(
        &mut self,
        package: &Package,
        externs: &Externs,
        loader: &mut Loader<'_>,
    ) -> Result<Vec<Crate>> {
        let mut crates = Vec::new();
        for target in &package.targets {
            let mut externs = externs.clone();
            if !is_library(target) && !externs.is_empty() {
                externs.extend(self.library_as(package, None, &mut false));
            }
            crates.extend(walk::walk(target, externs, loader)?);
        }
        Ok(crates)
    }

    /// A file in one member's folder may be a module of another.
    fn members_files(&mut self, workspace: &Workspace) -> &HashSet<Utf8PathBuf> {
        self.members_files.get_or_insert_with(|| {
            let targets = (workspace.members()).flat_map(|Member { package, .. }| {
                package.targets.iter().map(move |target| (package, target))
            });
            targets
                .filter_map(|(package, target)| walk_alone(package, target, Externs::new()))
                .flat_map(|krate| krate.files)
                .map(|file| paths::resolve(file.path()))
                .collect()
        })
    }

    fn reach(&mut self, package: &Package, counts: fn(DependencyKind) -> bool) -> Reach {
        let mut reach = Reach::default();
        for entry in package
            .dependencies
            .iter()
            .filter(|entry| counts(entry.kind))
        {
            if entry.name == RUNTIME {
                reach.externs.insert(crate_name(entry), Extern::Runtime);
                continue;
            }
            match self.graph.follow(package, entry) {
                Link::Package(other) => {
                    let rename = entry.rename.as_deref();
                    (reach.externs).extend(self.library_as(&other, rename, &mut reach.has_unknown));
                }
                Link::Unused => {}
                Link::Unknown => reach.has_unknown = true,
            }
        }
        reach
    }

    /// The library of `package` under the name that code has for it, if it leads to the runtime.
    fn library_as(
        &mut self,
        package: &Package,
        rename: Option<&str>,
        has_unknown: &mut bool,
    ) -> Option<(String, Extern)> {
        let target = package.targets.iter().find(|target| is_library(target))?;
        let library = self.library(package, target);
        *has_unknown |= library.has_unknown;
        let name = rename.unwrap_or(&target.name).replace('-', "_");
        Some((name, Extern::Library(library.scopes?)))
    }

    fn library(&mut self, package: &Package, target: &Target) -> Library {
        if let Some(known) = self.libraries.get(&package.id) {
            return known.clone();
        }
        // Cargo refuses a cycle, but only when it resolves.
        self.libraries
            .insert(package.id.clone(), Library::default());
        let Reach {
            externs,
            has_unknown,
        } = self.reach(package, |kind| kind == DependencyKind::Normal);
        // Of a library that cannot be read, no export is known.
        let scopes = (!externs.is_empty()).then(|| {
            walk_alone(package, target, externs).map_or_else(Default::default, |krate| krate.scopes)
        });
        let library = Library {
            scopes: scopes.map(Arc::new),
            has_unknown,
        };
        self.libraries.insert(package.id.clone(), library.clone());
        library
    }
}

/// A crate as it is on disk. Its faults are for its own package to report.
fn walk_alone(package: &Package, target: &Target, externs: Externs) -> Option<Crate> {
    let (overlay, evidence) = (Overlay::new(), Evidence::new(&externs));
    let mut loader = Loader::new(package.manifest_path.parent()?, &overlay, &evidence);
    walk::walk(target, externs, &mut loader).ok()?
}

fn is_library(target: &Target) -> bool {
    target.is_lib() || target.is_rlib() || target.is_dylib()
}
