//! Settles an interrupted edit before anything reads the workspace.
//!
//! Cargo cannot be asked where the root is, as a half-made edit may be just what it cannot load.

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

use super::{Lock, Workspace, folder_of, read_toml};
use crate::project::context::Context;
use crate::project::journal;
use crate::syntax::paths;

/// For every workspace that `manifest` may be part of. None of them may be locked by this run.
pub fn settle_around(manifest: &Utf8Path, context: &Context) -> Result<()> {
    for root in possible_roots(manifest) {
        if journal::is_pending(&root) {
            settle(&root, &Lock::on(&root, &context.shell)?, context)?;
        }
    }
    Ok(())
}

/// The lock shows that whoever left a journal at `root` is no longer running.
pub fn settle(root: &Utf8Path, _: &Lock, context: &Context) -> Result<()> {
    let loads = || Workspace::at(context, root.join("Cargo.toml")).map(drop);
    journal::recover(root, &loads, &context.shell)
}

/// Each package or workspace around `manifest`, and the root that it names.
fn possible_roots(manifest: &Utf8Path) -> Vec<Utf8PathBuf> {
    let mut roots = Vec::new();
    for dir in folder_of(manifest).ancestors() {
        let manifest = dir.join("Cargo.toml");
        if manifest.is_file() {
            let toml = read_toml(&manifest).unwrap_or_default();
            let named = (toml.get("package")).and_then(|table| table.get("workspace")?.as_str());
            roots.push(dir.to_owned());
            roots.extend(named.map(|root| paths::normalize(&dir.join(root))));
        }
    }
    roots
}
