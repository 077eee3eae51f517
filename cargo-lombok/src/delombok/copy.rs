//! The copy of a workspace that `--out` works on.

use std::fs;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use tempfile::TempDir;
use walkdir::WalkDir;

use crate::project::dependency;
use crate::project::manifest::Manifests;
use crate::project::transaction::Transaction;
use crate::project::workspace::Workspace;
use crate::syntax::paths;

/// It stands beside its destination until it is whole, and vanishes if it is dropped before.
pub struct Replica {
    staging: TempDir,
    root: Utf8PathBuf,
    destination: Utf8PathBuf,
    original: Utf8PathBuf,
}

impl Replica {
    pub fn new(workspace: &Workspace, destination: &Utf8Path) -> Result<Self> {
        let destination = paths::resolve(&paths::absolute(destination)?);
        let is_empty = (destination.read_dir()).is_ok_and(|mut entries| entries.next().is_none());
        if destination.symlink_metadata().is_ok() && !is_empty {
            bail!("`{destination}` exists; `--out` takes a new or empty folder");
        }
        let original = workspace.root().to_owned();
        if let Some(member) = (workspace.members()).find(|m| !m.dir().starts_with(&original)) {
            bail!(
                "cannot copy the workspace: `{}` is outside its folder",
                member.name()
            );
        }
        let parent = destination.ancestors().skip(1).find(|dir| dir.is_dir());
        let staging = tempfile::Builder::new()
            .prefix(".lombok-")
            .tempdir_in(parent.unwrap_or(&destination))
            .with_context(|| format!("could not create `{destination}`"))?;
        let replica = Self {
            root: staging.path().to_owned().try_into()?,
            staging,
            destination,
            original,
        };
        replica
            .copy_files(&workspace.metadata.target_directory)
            .context("could not copy the workspace")?;
        replica.move_dependencies(workspace)?;
        Ok(replica)
    }

    /// What stands for the original's `path`, resolved or not, in the copy.
    pub fn counterpart(&self, path: &Utf8Path) -> Utf8PathBuf {
        (path.strip_prefix(&self.original))
            .or_else(|_| path.strip_prefix(paths::resolve(&self.original)))
            .map_or_else(|_| path.to_owned(), |rest| self.root.join(rest))
    }

    pub fn keep(mut self) -> Result<()> {
        let Self { destination, .. } = &self;
        // An empty folder in the way stops a rename on Windows.
        let _ = fs::remove_dir(destination);
        fs::create_dir_all(destination.parent().unwrap_or(destination))
            .and_then(|()| fs::rename(&self.root, destination))
            .with_context(|| format!("could not create `{destination}`"))?;
        self.staging.disable_cleanup(true);
        Ok(())
    }

    /// Links are followed, so that no edit of the copy can reach the original.
    fn copy_files(&self, target_dir: &Utf8Path) -> Result<()> {
        let is_wanted = |entry: &walkdir::DirEntry| {
            let path = entry.path();
            let is_cache = path == target_dir || path.join("CACHEDIR.TAG").exists();
            let is_own = Some(entry.file_name()) == self.staging.path().file_name();
            !(is_cache || is_own || entry.file_name() == ".git" || path == self.destination)
        };
        let entries = WalkDir::new(&self.original).min_depth(1).follow_links(true);
        for entry in entries.into_iter().filter_entry(is_wanted) {
            let entry = match entry {
                // A link that loops or leads nowhere holds nothing to copy.
                Err(error) if error.loop_ancestor().is_some() => continue,
                Err(error) if error.path().is_some_and(|path| !path.exists()) => continue,
                entry => entry?,
            };
            let from = entry.path();
            let to = self.staging.path().join(from.strip_prefix(&self.original)?);
            let copied = match entry.file_type() {
                kind if kind.is_dir() => fs::create_dir(to),
                kind if kind.is_file() => fs::copy(from, to).map(drop),
                _ => Ok(()),
            };
            copied.with_context(|| format!("could not copy `{}`", from.display()))?;
        }
        Ok(())
    }

    /// A `path` that leaves the workspace is made absolute, and one that stays in it relative.
    fn move_dependencies(&self, workspace: &Workspace) -> Result<()> {
        let mut transaction = Transaction::new(workspace);
        transaction.allow(&self.root);
        for manifest in Manifests::read(workspace)?.iter_mut() {
            let dir = manifest.dir().to_owned();
            dependency::move_paths(manifest, |path| {
                let folder = paths::normalize(&dir.join(path));
                if !folder.starts_with(&self.original) {
                    folder.into_string()
                } else if path.is_absolute() {
                    paths::relative(&folder, &dir)
                } else {
                    path.to_string()
                }
            })?;
            let path = self.counterpart(&dir.join("Cargo.toml"));
            transaction.write(&path, &manifest.content())?;
        }
        transaction.commit().map(drop)
    }
}
