//! The runtime that a package builds with: its source, and the features that can be on.

use std::collections::BTreeSet;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use toml_edit::Item;

use crate::project::context::Context;
use crate::project::graph::{self, Graph};
use crate::project::manifest::{KeyPath, Manifest};
use crate::project::source;
use crate::project::workspace::{Member, RUNTIME};

pub struct Runtime {
    /// The whole crate as one file.
    pub source: String,
    /// Those that the workspace turns on, or that one of its own features would.
    pub features: BTreeSet<String>,
    pub manifest: Manifest,
}

impl Runtime {
    pub fn of(member: Member<'_>, context: &Context) -> Result<Self> {
        // A path needs no resolving, which could download packages and write `Cargo.lock`.
        let (dir, mut features) = match at_path(member, context) {
            Some(found) => found,
            None => resolve(member, context)?,
        };
        features.extend(member.workspace.members().flat_map(requested_features));
        Self::read(&dir, features).with_context(|| format!("could not read `{RUNTIME}` in `{dir}`"))
    }

    /// `features`, and those that they turn on.
    pub fn implied_by(&self, features: Vec<String>) -> BTreeSet<String> {
        implied_by(&self.manifest, features)
    }

    fn read(dir: &Utf8Path, features: Vec<String>) -> Result<Self> {
        let manifest = Manifest::read(&dir.join("Cargo.toml"))?;
        let mut features = implied_by(&manifest, features);
        // It only includes the crate's own files.
        features.remove("__source");
        let root = manifest
            .get(&KeyPath::new(["lib", "path"]))
            .and_then(Item::as_str);
        Ok(Self {
            source: source::flatten(&dir.join(root.unwrap_or("src/lib.rs")))?,
            features,
            manifest,
        })
    }
}

fn requested_features(member: Member<'_>) -> impl Iterator<Item = String> {
    let forwarded = member.forwarded_runtime_features().into_iter();
    (member.runtime_features(|_| true).into_iter()).chain(forwarded.map(|(_, feature)| feature))
}

fn implied_by(manifest: &Manifest, mut pending: Vec<String>) -> BTreeSet<String> {
    let mut features = BTreeSet::new();
    while let Some(feature) = pending.pop() {
        let implied = manifest.strings(&KeyPath::new(["features", &feature]));
        if !feature.contains([':', '/']) && features.insert(feature) {
            pending.extend(implied.into_iter().map(str::to_owned));
        }
    }
    features
}

/// The folder and features of the runtime, if nothing but paths lead to it from `member`.
fn at_path(member: Member<'_>, context: &Context) -> Option<(Utf8PathBuf, Vec<String>)> {
    let package = Graph::new(member.workspace, context).nearest_user(member.package)?;
    let user = Member {
        package: &package,
        ..member
    };
    let dir = user
        .runtime_dependencies()
        .find_map(|entry| entry.path.clone())?;
    Some((dir, requested_features(user).collect()))
}

/// Asks cargo for the folder and features of the runtime nearest to `member` in the graph.
fn resolve(member: Member<'_>, context: &Context) -> Result<(Utf8PathBuf, Vec<String>)> {
    let metadata = graph::resolved(member, context)?;
    let graph = metadata
        .resolve
        .as_ref()
        .context("cargo resolved no dependencies")?;
    let mut queue = vec![&member.package.id];
    let mut next = 0;
    while let Some(&id) = queue.get(next) {
        if metadata[id].name == RUNTIME {
            let dir = metadata[id].manifest_path.with_file_name("");
            return Ok((
                dir,
                graph[id].features.iter().map(ToString::to_string).collect(),
            ));
        }
        for dependency in &graph[id].dependencies {
            if !queue.contains(&dependency) {
                queue.push(dependency);
            }
        }
        next += 1;
    }
    bail!(
        "`{}` does not depend on `{RUNTIME}`; run `cargo lombok add`",
        member.name()
    )
}
