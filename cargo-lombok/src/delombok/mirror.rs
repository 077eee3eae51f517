//! A place where changes can be built without touching the user's files.
//!
//! A build may reach out of its workspace: to a path dependency, a `README.md`, a `.proto` file,
//! git, or cargo's configuration. So a mirror is a temporary folder that stands for the whole file
//! system. The folders that lead to the workspace are real, its code is copied, and all else is a
//! link to the original. It is kept out of the target folder, where tools would follow those links.

use std::collections::{BTreeSet, HashSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::{env, io};

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Component, Utf8Path, Utf8PathBuf};
use tempfile::TempDir;

use crate::project::context::Context;
use crate::project::manifest::Manifest;
use crate::project::workspace::{Member, Workspace};
use crate::project::{dependency, private};
use crate::syntax::paths;

/// A larger file is linked, unless it is to be changed.
const MAX_COPIED_BYTES: u64 = 1 << 20;

pub struct Mirror {
    _dir: TempDir,
    /// Resolved.
    top: Utf8PathBuf,
    /// The folders whose code is copied, resolved.
    trees: Vec<Utf8PathBuf>,
    /// What must be no link, resolved: whatever will be written, and each folder on the way there.
    real: HashSet<PathBuf>,
    /// Build output, which holds Rust but is not worth a copy.
    target_dir: Utf8PathBuf,
}

impl Mirror {
    /// Removes what interrupted runs left of their mirrors. The workspace must be locked.
    pub fn sweep(workspace: &Workspace) {
        let prefix = prefix(workspace);
        for entry in env::temp_dir().read_dir().into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().starts_with(&prefix) {
                // This follows no link. What cannot be removed is in nobody's way.
                let _ = fs::remove_dir_all(entry.path());
            }
        }
    }

    /// With a copy of `workspace`, in which the resolved `files` can be changed.
    pub fn of(workspace: &Workspace, files: Vec<Utf8PathBuf>) -> Result<Self> {
        let members = workspace.members().map(Member::dir);
        let trees: Vec<&Utf8Path> = members.chain([workspace.root()]).collect();
        // The way to a folder may lead through links, and cargo takes `..` before following them.
        let ways = trees.iter().flat_map(|tree| tree.ancestors());
        let lock_file = workspace.lock_file();
        let real = (ways.chain([lock_file.as_path()]).map(paths::resolve)).chain(files);
        let resolved = trees.iter().map(|tree| paths::resolve(tree)).collect();
        let mirror = Self::new(workspace, resolved, real.collect())?;
        mirror.keep_dependencies_inside(workspace)?;
        Ok(mirror)
    }

    /// With nothing of its own but the resolved `dir`, which is empty.
    pub fn around(dir: &Utf8Path, workspace: &Workspace) -> Result<Self> {
        let mirror = Self::new(workspace, Vec::new(), vec![dir.to_owned()])?;
        fs::create_dir_all(mirror.counterpart(dir))?;
        Ok(mirror)
    }

    fn new(workspace: &Workspace, trees: Vec<Utf8PathBuf>, real: Vec<Utf8PathBuf>) -> Result<Self> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let dir = (builder.prefix(&prefix(workspace)).tempdir())
            .context("could not create a temporary folder")?;
        let mirror = Self {
            top: paths::resolve(dir.path().try_into()?),
            _dir: dir,
            trees,
            target_dir: paths::resolve(&workspace.metadata.target_directory),
            real: (real.iter().flat_map(|path| path.ancestors()))
                .map(Into::into)
                .collect(),
        };
        let drives: BTreeSet<_> =
            (real.iter().filter_map(|path| path.ancestors().last())).collect();
        for drive in drives {
            mirror.reflect(drive.as_ref(), mirror.counterpart(drive).as_ref())?;
        }
        Ok(mirror)
    }

    /// What stands for the absolute `path` here. A path of the mirror stands for itself.
    pub fn counterpart(&self, path: &Utf8Path) -> Utf8PathBuf {
        if path.starts_with(&self.top) {
            return path.to_owned();
        }
        let steps = path.components().filter_map(|step| match step {
            Utf8Component::Prefix(drive) => Some(drive.as_str().replace([':', '\\', '/', '?'], "")),
            Utf8Component::RootDir => None,
            step => Some(step.as_str().to_owned()),
        });
        steps.fold(self.top.clone(), |path, step| path.join(step))
    }

    /// What stands for `workspace` here.
    pub fn load(&self, workspace: &Workspace, context: &Context) -> Result<Workspace> {
        let manifest = self.counterpart(&workspace.current_manifest);
        Workspace::seen_from(context, manifest, self.counterpart(&workspace.working_dir))
    }

    /// `error` with the user's paths in place of the mirror's.
    pub fn explain(&self, error: &anyhow::Error) -> anyhow::Error {
        anyhow::Error::msg(format!("{error:#}").replace(self.top.as_str(), ""))
    }

    /// Replaces the counterpart of `file`, or without content removes it.
    pub fn put(&self, file: &Utf8Path, content: Option<&[u8]>) -> Result<()> {
        let path = self.counterpart(file);
        let dir = paths::resolve(&path.with_file_name(""));
        if !dir.starts_with(&self.top) {
            bail!("cannot try out a change to `{file}`, as a link leads to it");
        }
        let permissions = path.metadata().map(|file| file.permissions());
        let replace = || {
            if path.symlink_metadata().is_ok() {
                fs::remove_file(&path)?;
            }
            let Some(content) = content else {
                let _ = dir.ancestors().try_for_each(fs::remove_dir);
                return Ok(());
            };
            fs::create_dir_all(&dir)?;
            fs::write(&path, content)?;
            permissions.map_or(Ok(()), |permissions| {
                fs::set_permissions(&path, permissions)
            })
        };
        replace().with_context(|| format!("could not write a copy of `{file}`"))
    }

    /// An absolute `path` in a manifest would lead back to the original of a member.
    pub fn keep_dependencies_inside(&self, workspace: &Workspace) -> Result<()> {
        let members = workspace.members().map(Member::dir);
        for dir in members.chain([workspace.root()]) {
            let file = self.counterpart(&dir.join("Cargo.toml"));
            // A member that is being removed has none.
            if !file.exists() {
                continue;
            }
            let mut manifest = Manifest::read(&file)?;
            let before = manifest.content();
            dependency::move_paths(&mut manifest, |path| {
                let is_copied = path.is_absolute() && self.is_copied(paths::resolve(path).as_ref());
                if is_copied {
                    self.counterpart(path).into()
                } else {
                    path.to_string()
                }
            })?;
            if manifest.content() != before {
                self.put(&file, Some(manifest.content().as_bytes()))?;
            }
        }
        Ok(())
    }

    /// Makes the folder `to`, with a copy of or a link to everything in `from`.
    fn reflect(&self, from: &Path, to: &Path) -> Result<()> {
        fs::create_dir_all(to)?;
        // A folder may let us through without showing what it holds.
        let listed = from.read_dir().into_iter().flatten().flatten();
        let known = self.real.iter().filter(|path| path.parent() == Some(from));
        let entries: BTreeSet<_> =
            (listed.map(|entry| entry.path()).chain(known.cloned())).collect();
        let is_copied = self.is_copied(from);
        for entry in entries.iter().filter(|entry| **entry != self.top) {
            let (Ok(found), Some(name)) = (entry.symlink_metadata(), entry.file_name()) else {
                continue;
            };
            let (is_real, copy) = (self.real.contains(entry), to.join(name));
            if found.is_dir()
                && (is_real || is_copied && *entry != self.target_dir && holds_own_code(entry))
            {
                self.reflect(entry, &copy)?;
                continue;
            }
            let is_small = is_copied && found.len() <= MAX_COPIED_BYTES;
            // What cannot be read is linked, and the build will say if it minds.
            if found.is_file()
                && (is_real || is_small)
                && let Ok(source) = File::open(entry)
            {
                copy_file(source, &copy)
                    .with_context(|| format!("could not copy `{}`", entry.display()))?;
            } else if let Err(error) = link(&self.link_target(entry), &copy, entry)
                && is_copied
            {
                bail!("could not link to `{}`: {error}", entry.display());
            }
        }
        Ok(())
    }

    /// Where the link for `entry` leads. One of the user's to something copied leads to the copy.
    fn link_target(&self, entry: &Path) -> PathBuf {
        let link = Utf8Path::from_path(entry).filter(|entry| entry.is_symlink() && entry.exists());
        match link.map(paths::resolve) {
            Some(end) if self.real.contains(end.as_std_path()) || self.is_copied(end.as_ref()) => {
                self.counterpart(&end).into()
            }
            _ => entry.to_owned(),
        }
    }

    fn is_copied(&self, resolved: &Path) -> bool {
        self.trees.iter().any(|tree| resolved.starts_with(tree))
    }
}

fn prefix(workspace: &Workspace) -> String {
    format!("cargo-lombok-{}-", private::key(workspace.root()))
}

/// Whether `dir` has Rust that may reach a changed file by `..`, and is no package of its own.
fn holds_own_code(dir: &Path) -> bool {
    let is_rust = |file: Utf8PathBuf| file.extension() == Some("rs");
    !dir.join("Cargo.toml").exists()
        && Utf8Path::from_path(dir).is_some_and(|dir| dependency::files_under(dir).any(is_rust))
}

/// Unlike `fs::copy` on some systems, it makes a file that cargo knows to be new.
pub fn copy_file(mut source: File, to: &Path) -> io::Result<()> {
    let mut copy = File::create_new(to)?;
    io::copy(&mut source, &mut copy)?;
    copy.set_permissions(source.metadata()?.permissions())
}

/// Makes `path` lead to `target`, which is like `original`.
#[cfg(unix)]
fn link(target: &Path, path: &Path, _original: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(target, path)
}

/// Most users of Windows may not make symbolic links.
#[cfg(windows)]
fn link(target: &Path, path: &Path, original: &Path) -> io::Result<()> {
    if original.is_dir() {
        return junction::create(target, path);
    }
    std::os::windows::fs::symlink_file(target, path)
        .or_else(|_| fs::hard_link(original, path))
        .or_else(|_| copy_file(File::open(original)?, path))
}
