//! The copy of a workspace that `--out` works on.

use std::fs::{self, File};
use std::path::Path;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use walkdir::WalkDir;

use super::mirror::{Mirror, copy_file};
use crate::project::context::Context;
use crate::project::manifest::Manifests;
use crate::project::workspace::Workspace;
use crate::project::{dependency, disk, interrupt};
use crate::syntax::paths;

/// Until it is whole, it stands at its destination's place in a [`Mirror`], and so builds just if
/// it will build there.
pub struct Replica<'a> {
    pub(super) mirror: Mirror,
    pub(super) original: &'a Workspace,
    root: Utf8PathBuf,
    destination: Utf8PathBuf,
}

impl<'a> Replica<'a> {
    pub fn new(original: &'a Workspace, destination: &Utf8Path) -> Result<Self> {
        let destination = paths::resolve(&paths::absolute(destination)?);
        let staging = staging(&destination);
        disk::remove_ignored_dir(&staging)
            .with_context(|| format!("could not remove `{staging}`"))?;
        let is_empty = (destination.read_dir()).is_ok_and(|mut entries| entries.next().is_none());
        if destination.symlink_metadata().is_ok() && !is_empty {
            bail!("`{destination}` exists; `--out` takes a new or empty folder");
        }
        if let Some(member) = (original.members()).find(|m| !m.dir().starts_with(original.root())) {
            bail!(
                "cannot copy the workspace: `{}` is outside its folder",
                member.name()
            );
        }
        let mirror = Mirror::around(&destination, original)?;
        let replica = Self {
            root: mirror.counterpart(&destination),
            mirror,
            original,
            destination,
        };
        let is_wanted = |path: &Path| {
            let is_cache =
                path == original.metadata.target_directory || path.join("CACHEDIR.TAG").exists();
            !(is_cache || path == replica.destination || replica.root.starts_with(path))
        };
        copy_tree(original.root(), &replica.root, is_wanted)
            .context("could not copy the workspace")?;
        replica.move_dependencies()?;
        Ok(replica)
    }

    /// The copy as a workspace.
    pub fn load(&self, context: &Context) -> Result<Workspace> {
        let manifest = self.counterpart(&self.original.current_manifest);
        let working_dir = self.counterpart(&self.original.working_dir);
        Workspace::seen_from(context, manifest, working_dir).map_err(|error| {
            let error = self.mirror.explain(&error);
            error.context("the copy would not build where it is to go")
        })
    }

    /// What stands for the original's `path`, resolved or not, in the copy.
    pub fn counterpart(&self, path: &Utf8Path) -> Utf8PathBuf {
        let original = self.original.root();
        (path.strip_prefix(original))
            .or_else(|_| path.strip_prefix(paths::resolve(original)))
            .map_or_else(|_| path.to_owned(), |rest| self.root.join(rest))
    }

    /// Makes the copy appear at its destination, all at once.
    pub fn keep(self) -> Result<()> {
        interrupt::deferred(move || {
            let staging = staging(&self.destination);
            let moved = self.move_through(&staging);
            let removed = disk::remove_ignored_dir(&staging).map_err(Into::into);
            (moved.and(removed)).with_context(|| format!("could not create `{}`", self.destination))
        })
    }

    fn move_through(&self, staging: &Utf8Path) -> Result<()> {
        let whole = staging.join("copy");
        disk::create_ignored_dir(staging)?;
        fs::create_dir(&whole)?;
        copy_tree(&self.root, &whole, |_| true)?;
        // An empty folder in the way stops a rename on Windows.
        let _ = fs::remove_dir(&self.destination);
        Ok(fs::rename(whole, &self.destination)?)
    }

    /// A `path` that leaves the workspace is made absolute, and one that stays in it relative.
    fn move_dependencies(&self) -> Result<()> {
        for manifest in Manifests::read(self.original)?.iter_mut() {
            let dir = manifest.dir().to_owned();
            dependency::move_paths(manifest, |path| {
                let folder = paths::normalize(&dir.join(path));
                if !folder.starts_with(self.original.root()) {
                    folder.into_string()
                } else if path.is_absolute() {
                    paths::relative(&folder, &dir)
                } else {
                    path.to_string()
                }
            })?;
            let path = self.counterpart(&dir.join("Cargo.toml"));
            self.mirror
                .put(&path, Some(manifest.content().as_bytes()))?;
        }
        Ok(())
    }
}

/// The folder beside `destination` in which the copy waits for its rename.
fn staging(destination: &Utf8Path) -> Utf8PathBuf {
    let name = destination.file_name().unwrap_or_default();
    destination.with_file_name(format!(".lombok-out-{name}"))
}

/// Links are followed, so that no edit of the copy can reach the original.
fn copy_tree(from: &Utf8Path, to: &Utf8Path, is_wanted: impl Fn(&Path) -> bool) -> Result<()> {
    let entries = WalkDir::new(from)
        .min_depth(1)
        .follow_links(true)
        .into_iter();
    for entry in
        entries.filter_entry(|found| found.file_name() != ".git" && is_wanted(found.path()))
    {
        let entry = match entry {
            // A link that loops or leads nowhere holds nothing to copy.
            Err(error) if error.loop_ancestor().is_some() => continue,
            Err(error) if error.path().is_some_and(|path| !path.exists()) => continue,
            entry => entry?,
        };
        let source = entry.path();
        let copy = to.as_std_path().join(source.strip_prefix(from)?);
        let copied = match entry.file_type() {
            kind if kind.is_dir() => fs::create_dir(copy),
            kind if kind.is_file() => File::open(source).and_then(|file| copy_file(file, &copy)),
            _ => Ok(()),
        };
        copied.with_context(|| format!("could not copy `{}`", source.display()))?;
    }
    Ok(())
}
