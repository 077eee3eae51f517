//! The packages behind a package's dependencies.
//!
//! Those at a path are read as they are needed, which touches neither the network nor `Cargo.lock`.
//! The others are unknown until cargo has been asked to [resolve](Graph::resolve) them.

use std::collections::{HashMap, HashSet, VecDeque};
use std::rc::Rc;

use anyhow::{Context as _, Result};
use camino::Utf8PathBuf;
use cargo_metadata::{Dependency, Metadata, MetadataCommand, Package, PackageId};

use super::context::Context;
use super::workspace::{Member, RUNTIME, Workspace};

pub struct Graph<'a> {
    context: &'a Context,
    /// By manifest. `None` is one that cargo cannot load.
    packages: HashMap<Utf8PathBuf, Option<Rc<Package>>>,
    /// What each package depends on, once that is resolved.
    edges: Option<HashMap<PackageId, Vec<Rc<Package>>>>,
}

/// Where a dependency leads.
pub enum Link {
    Package(Rc<Package>),
    /// No build of the workspace turns it on.
    Unused,
    Unknown,
}

impl<'a> Graph<'a> {
    pub fn new(workspace: &Workspace, context: &'a Context) -> Self {
        let mut graph = Self {
            context,
            packages: HashMap::new(),
            edges: None,
        };
        graph.add(workspace.metadata.packages.clone());
        graph
    }

    pub fn follow(&mut self, from: &Package, dependency: &Dependency) -> Link {
        if let Some(dir) = &dependency.path {
            let package = self.at(dir.join("Cargo.toml"));
            return package.map_or(Link::Unknown, Link::Package);
        }
        let Some(edges) = &self.edges else {
            return Link::Unknown;
        };
        let packages = edges.get(&from.id).into_iter().flatten();
        let namesakes = packages.filter(|package| package.name == dependency.name);
        let best = namesakes.max_by_key(|package| dependency.req.matches(&package.version));
        best.cloned().map_or(Link::Unused, Link::Package)
    }

    /// Makes every package of `member`'s workspace known. Cargo may download some.
    pub fn resolve(&mut self, member: Member<'_>) -> Result<()> {
        let metadata = resolved(member, self.context)?;
        let packages = self.add(metadata.packages);
        let by_id: HashMap<_, _> = packages
            .iter()
            .map(|package| (&package.id, package))
            .collect();
        let nodes = metadata.resolve.into_iter().flat_map(|graph| graph.nodes);
        let edges = nodes.map(|node| {
            let known = node.dependencies.iter().filter_map(|id| by_id.get(id));
            let targets = known.map(|&package| Rc::clone(package)).collect();
            (node.id, targets)
        });
        self.edges = Some(edges.collect());
        Ok(())
    }

    /// The known package nearest to `from` that has an entry for the runtime.
    pub fn nearest_user(&mut self, from: &Package) -> Option<Rc<Package>> {
        let mut queue = VecDeque::from([Rc::new(from.clone())]);
        let mut seen = HashSet::new();
        while let Some(package) = queue.pop_front() {
            if (package.dependencies.iter()).any(|entry| entry.name == RUNTIME) {
                return Some(package);
            }
            for dependency in &package.dependencies {
                if let Link::Package(next) = self.follow(&package, dependency)
                    && seen.insert(next.id.clone())
                {
                    queue.push_back(next);
                }
            }
        }
        None
    }

    fn at(&mut self, manifest: Utf8PathBuf) -> Option<Rc<Package>> {
        if !self.packages.contains_key(&manifest)
            && let Ok(workspace) = Workspace::at(self.context, manifest.clone())
        {
            self.add(workspace.metadata.packages);
        }
        self.packages.entry(manifest).or_default().clone()
    }

    fn add(&mut self, packages: Vec<Package>) -> Vec<Rc<Package>> {
        let packages: Vec<Rc<Package>> = packages.into_iter().map(Rc::new).collect();
        for package in &packages {
            (self.packages).insert(package.manifest_path.clone(), Some(Rc::clone(package)));
        }
        packages
    }
}

/// Cargo's description of `member`'s workspace with all that any feature depends on.
pub fn resolved(member: Member<'_>, context: &Context) -> Result<Metadata> {
    let output = context
        .cargo("metadata", &member.workspace.working_dir)
        .args(["--format-version", "1", "--all-features", "--manifest-path"])
        .arg(&member.package.manifest_path)
        .read()?;
    MetadataCommand::parse(&output).context("could not understand the output of `cargo metadata`")
}
