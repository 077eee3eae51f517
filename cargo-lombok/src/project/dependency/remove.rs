//! Takes the runtime out of packages that no longer use it.

use anyhow::Result;
use toml_edit::Value;

use super::{Kind, folder, inline, own_entries, shared_entries, workspace_table};
use crate::project::manifest::{KeyPath, Manifest, Manifests};
use crate::project::transaction::Transaction;
use crate::project::vendor::{self, State, VendoredCopy};
use crate::project::workspace::Member;
use crate::report::output::Shell;

/// Removes the runtime and its settings from `members`. If they were its last users, the
/// workspace's entry goes too, and so does the vendored copy unless it was edited.
pub fn remove(
    manifests: &mut Manifests,
    members: &[Member<'_>],
    transaction: &mut Transaction,
    shell: &Shell,
) -> Result<()> {
    let shared = shared_entries(manifests.root());
    for &member in members {
        remove_from_package(manifests.of(member), &shared)?;
    }
    if manifests
        .iter_mut()
        .any(|manifest| !own_entries(manifest, &shared).is_empty())
    {
        return Ok(());
    }

    let root = manifests.root();
    for entry in &shared {
        root.remove(entry)?;
        root.remove_if_empty(&workspace_table())?;
    }
    remove_settings(root, "workspace")?;
    remove_vendored_copy(root, transaction, shell)
}

/// The runtime's own dependencies, as entries for a package that takes over its code.
pub fn inherited_from(runtime: &Manifest) -> Vec<(String, Value)> {
    let entry = |path: KeyPath| {
        let keys = ["version", "default-features", "features"].into_iter();
        let values = keys.filter_map(|key| {
            let value = runtime.get(&path.join(key))?.as_value()?;
            Some((key, value.clone()))
        });
        (path.last().to_owned(), inline(values).into())
    };
    let entries = runtime.children(&KeyPath::new(["dependencies"]));
    entries.into_iter().map(entry).collect()
}

/// Makes `name` a direct dependency, unless it is one.
pub fn require(
    manifest: &mut Manifest,
    kind: Kind,
    name: &str,
    entry: impl Into<Value>,
) -> Result<()> {
    let path = |kind: Kind| kind.table(manifest).join(name);
    let is_there = |kind| manifest.get(&path(kind)).is_some();
    if is_there(kind) || (kind == Kind::Dev && is_there(Kind::Normal)) {
        return Ok(());
    }
    manifest.set(&path(kind), entry)
}

fn remove_from_package(manifest: &mut Manifest, shared: &[KeyPath]) -> Result<()> {
    for entry in own_entries(manifest, shared) {
        manifest.remove(&entry)?;
        // `cargo new` writes an empty `[dependencies]`, so that one may stay.
        if entry.parent() != KeyPath::new(["dependencies"]) {
            manifest.remove_if_empty(&entry.parent())?;
        }
        let features = KeyPath::new(["features"]);
        let is_own_feature = manifest.get(&features.join(entry.last())).is_some();
        for feature in manifest.children(&features) {
            manifest.retain(&feature, |enabled| match enabled.split_once('/') {
                Some((dependency, _)) => dependency.trim_end_matches('?') != entry.last(),
                None if enabled == entry.last() => is_own_feature,
                None => enabled.strip_prefix("dep:") != Some(entry.last()),
            })?;
        }
    }
    remove_settings(manifest, "package")
}

fn remove_settings(manifest: &mut Manifest, table: &str) -> Result<()> {
    let settings = KeyPath::new([table, "metadata", "lombok"]);
    if manifest.get(&settings).is_none() {
        return Ok(());
    }
    manifest.remove(&settings)?;
    manifest.remove_if_empty(&settings.parent())
}

fn remove_vendored_copy(
    root: &mut Manifest,
    transaction: &mut Transaction,
    shell: &Shell,
) -> Result<()> {
    let copy = VendoredCopy::at(root.dir())?;
    let registries = root.children(&KeyPath::new(["patch"]));
    let mut patches = registries
        .iter()
        .flat_map(|registry| root.children(registry));
    if patches.any(|patch| folder(root, &patch).as_deref() == Some(copy.dir())) {
        return Ok(());
    }
    match copy.state()? {
        State::Missing | State::Foreign => {}
        State::Edited(file) => shell.note(format_args!(
            "`{}` stays, as its `{file}` was edited",
            vendor::FOLDER
        )),
        State::Current | State::Outdated => {
            copy.remove(transaction)?;
            let exclude = KeyPath::new(["workspace", "exclude"]);
            if root.strings(&exclude).contains(&vendor::FOLDER) {
                root.retain(&exclude, |dir| dir != vendor::FOLDER)?;
                root.remove_if_empty(&exclude)?;
            }
        }
    }
    Ok(())
}
