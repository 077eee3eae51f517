//! Takes the runtime out of packages that no longer use it.

use anyhow::Result;
use toml_edit::InlineTable;

use super::{
    Neighbours, features, inline, own_entries, path_keys, settings, shared_entries, workspace_table,
};
use crate::project::manifest::{KeyPath, Manifest, Manifests};
use crate::project::transaction::Transaction;
use crate::project::vendor::{self, State, VendoredCopy};
use crate::project::workspace::Member;
use crate::report::output::Shell;
use crate::syntax::paths;

/// Removes the runtime and its settings from `members`. If they were its last users, the
/// workspace's entry goes too, and so does the vendored copy unless it was edited or
/// something else uses it.
pub fn remove(
    manifests: &mut Manifests,
    members: &[Member<'_>],
    neighbours: &Neighbours<'_>,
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
    remove_settings(root, &KeyPath::new(["workspace"]))?;
    remove_vendored_copy(root, neighbours, transaction, shell)
}

/// The runtime's own dependencies, as entries for a package that takes over its code.
pub fn inherited_from(runtime: &Manifest) -> Vec<(String, InlineTable)> {
    let entry = |path: KeyPath| {
        let keys = ["version", "default-features", "features"].into_iter();
        let values = keys.filter_map(|key| {
            let value = runtime.get(&path.join(key))?.as_value()?;
            Some((key, value.clone()))
        });
        (path.last().to_owned(), inline(values))
    };
    let entries = runtime.children(&KeyPath::new(["dependencies"]));
    entries.into_iter().map(entry).collect()
}

fn remove_from_package(manifest: &mut Manifest, shared: &[KeyPath]) -> Result<()> {
    let entries = own_entries(manifest, shared);
    for entry in &entries {
        features::release(manifest, entry.last())?;
    }
    for entry in entries {
        manifest.remove(&entry)?;
        // `cargo new` writes an empty `[dependencies]`, so that one may stay.
        if entry.parent() != KeyPath::new(["dependencies"]) {
            manifest.remove_if_empty(&entry.parent())?;
        }
    }
    remove_settings(manifest, &manifest.package_table())
}

fn remove_settings(manifest: &mut Manifest, table: &KeyPath) -> Result<()> {
    let settings = settings(table);
    if manifest.get(&settings).is_none() {
        return Ok(());
    }
    manifest.remove(&settings)?;
    manifest.remove_if_empty(&settings.parent())
}

fn remove_vendored_copy(
    root: &mut Manifest,
    neighbours: &Neighbours<'_>,
    transaction: &mut Transaction,
    shell: &Shell,
) -> Result<()> {
    let copy = VendoredCopy::at(root.dir())?;
    let reason = match copy.state()? {
        State::Missing | State::Foreign => return Ok(()),
        State::Edited(file) => Some(format!("its `{file}` was edited")),
        State::Current | State::Outdated => {
            let is_copy = |path: &str| paths::normalize(&root.dir().join(path)) == copy.dir();
            let is_patch =
                (path_keys(root).iter()).any(|key| root.string(key).is_some_and(is_copy));
            let user = (is_patch.then(|| "Cargo.toml".to_owned())).or_else(|| {
                let file = neighbours.users_of(copy.dir()).next()?;
                Some(paths::relative(file, root.dir()))
            });
            user.map(|file| format!("`{file}` uses it"))
        }
    };
    if let Some(reason) = reason {
        shell.note(format_args!("`{}` stays, as {reason}", vendor::FOLDER));
        return Ok(());
    }
    copy.remove(transaction)?;
    vendor::membership::forget(root)
}
