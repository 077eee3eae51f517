//! The runtime's entries in a workspace's manifests.

mod add;
mod features;
mod neighbours;
mod no_std;
mod remove;
mod source;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::{Dependency, DependencyKind};
use toml_edit::{InlineTable, Value};

use crate::project::manifest::{KeyPath, Manifest};
use crate::project::workspace::RUNTIME;
use crate::syntax::paths;

pub use add::{Request, add};
pub use features::{Need, require};
pub use neighbours::{Neighbours, files_under};
pub use no_std::Library;
pub use remove::{inherited_from, remove};
pub use source::{GitReference, Source};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Normal,
    Dev,
    Build,
}

impl Kind {
    /// Whether a target that has dependencies of this kind can name `dependency`.
    pub fn can_use(self, dependency: &Dependency) -> bool {
        match dependency.kind {
            DependencyKind::Build => self == Self::Build,
            DependencyKind::Development => self == Self::Dev,
            _ => self != Self::Build,
        }
    }

    /// The table's name, then the spelling that editions before 2024 also take.
    fn spellings(self) -> [&'static str; 2] {
        match self {
            Self::Normal => ["dependencies"; 2],
            Self::Dev => ["dev-dependencies", "dev_dependencies"],
            Self::Build => ["build-dependencies", "build_dependencies"],
        }
    }

    /// The table for this kind that holds on every platform.
    fn table(self, manifest: &Manifest) -> KeyPath {
        self.table_under(manifest, &KeyPath::default())
    }

    /// The table for this kind under `parent`, which is the top or a `[target.x]`.
    fn table_under(self, manifest: &Manifest, parent: &KeyPath) -> KeyPath {
        let [usual, old] = self.spellings().map(|name| parent.join(name));
        if manifest.get(&usual).is_none() && manifest.get(&old).is_some() {
            old
        } else {
            usual
        }
    }
}

fn workspace_table() -> KeyPath {
    KeyPath::new(["workspace", "dependencies"])
}

/// The tool's settings in `[package]` or `[workspace]`.
fn settings(table: &KeyPath) -> KeyPath {
    table.join("metadata").join("lombok")
}

/// The runtime's entries in `[workspace.dependencies]`.
fn shared_entries(root: &Manifest) -> Vec<KeyPath> {
    let mut entries = root.children(&workspace_table());
    entries.retain(|entry| package_name(root, entry) == RUNTIME);
    entries
}

/// The entries of every dependency table of a package.
fn all_entries(manifest: &Manifest) -> Vec<KeyPath> {
    let parents = [KeyPath::default()]
        .into_iter()
        .chain(manifest.children(&KeyPath::new(["target"])));
    parents
        .flat_map(|parent| {
            [Kind::Normal, Kind::Dev, Kind::Build].map(|kind| kind.table_under(manifest, &parent))
        })
        .flat_map(|table| manifest.children(&table))
        .collect()
}

/// Where each dependency, patch and replacement would have its `path`.
fn path_keys(manifest: &Manifest) -> Vec<KeyPath> {
    let mut tables = manifest.children(&KeyPath::new(["patch"]));
    tables.extend([workspace_table(), KeyPath::new(["replace"])]);
    let mut entries = all_entries(manifest);
    entries.extend(tables.iter().flat_map(|table| manifest.children(table)));
    entries.iter().map(|entry| entry.join("path")).collect()
}

/// Replaces each `path` that leads to another package.
pub fn move_paths(manifest: &mut Manifest, moved: impl Fn(&Utf8Path) -> String) -> Result<()> {
    for key in path_keys(manifest) {
        if let Some(path) = manifest.string(&key) {
            manifest.set(&key, moved(path.into()))?;
        }
    }
    Ok(())
}

/// The runtime's entries in every dependency table of a package.
fn own_entries(manifest: &Manifest, shared: &[KeyPath]) -> Vec<KeyPath> {
    all_entries(manifest)
        .into_iter()
        .filter(|entry| {
            if is_inherited(manifest, entry) {
                shared.iter().any(|shared| shared.last() == entry.last())
            } else {
                package_name(manifest, entry) == RUNTIME
            }
        })
        .collect()
}

fn package_name<'a>(manifest: &'a Manifest, entry: &'a KeyPath) -> &'a str {
    manifest
        .string(&entry.join("package"))
        .unwrap_or(entry.last())
}

fn is_inherited(manifest: &Manifest, entry: &KeyPath) -> bool {
    manifest.get(&entry.join("workspace")).is_some()
}

/// The folder that `entry` names, if it is a path dependency.
fn folder(manifest: &Manifest, entry: &KeyPath) -> Option<Utf8PathBuf> {
    let path = manifest.string(&entry.join("path"))?;
    Some(paths::normalize(&manifest.dir().join(path)))
}

/// Makes `name = "1"` into `name = { version = "1" }`, which has room for more keys.
fn make_table(manifest: &mut Manifest, entry: &KeyPath) -> Result<()> {
    match manifest.string(entry) {
        Some(version) => manifest.set(entry, inline([("version", version.into())])),
        None => Ok(()),
    }
}

fn inline<'a>(keys: impl IntoIterator<Item = (&'a str, Value)>) -> InlineTable {
    let mut table = InlineTable::from_iter(keys);
    table.fmt();
    table
}
