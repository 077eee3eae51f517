//! Edits to many files that happen together or not at all.

mod apply;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use crate::project::workspace::Workspace;
use crate::report::diff;
use crate::report::output::Shell;
use crate::syntax::paths;
use crate::syntax::text::{self, TextFile};

pub use apply::Applied;

/// The flag of every command that edits.
#[derive(clap::Args, Clone, Copy)]
pub struct WriteMode {
    /// Print the changes as a diff, and write nothing
    #[arg(long)]
    pub dry_run: bool,
}

/// Planned changes. Nothing touches the disk before [`commit`](Self::commit).
pub struct Transaction {
    root: Utf8PathBuf,
    /// The only folders in which files may be created or removed, with links resolved.
    allowed: Vec<Utf8PathBuf>,
    changes: Vec<Change>,
}

/// `None` is a file that does not exist.
struct Change {
    path: Utf8PathBuf,
    before: Option<Vec<u8>>,
    after: Option<Vec<u8>>,
}

impl Transaction {
    pub fn new(workspace: &Workspace) -> Self {
        let mut transaction = Self::within(workspace.root());
        for member in workspace.members() {
            transaction.allow(member.dir());
        }
        transaction
    }

    fn within(root: &Utf8Path) -> Self {
        Self {
            root: root.to_owned(),
            allowed: vec![paths::resolve(root)],
            changes: Vec::new(),
        }
    }

    /// Lets files be created under `dir`, which the user named.
    pub fn allow(&mut self, dir: &Utf8Path) {
        self.allowed.push(paths::resolve(dir));
    }

    /// Replaces the [text](TextFile::text) of `file`, keeping its byte-order mark. If the file
    /// changes on disk in the meantime, the commit fails. Each file takes one edit.
    pub fn edit(&mut self, file: &TextFile, text: &str) {
        self.push(Change {
            path: file.path().to_owned(),
            before: Some(file.content().into()),
            after: Some(file.content_with(text).into()),
        });
    }

    /// Adds a file that must not exist yet, and any missing folders.
    pub fn create(&mut self, path: &Utf8Path, content: &str) -> Result<()> {
        if path.symlink_metadata().is_ok() {
            bail!("`{}` already exists", self.display(path));
        }
        self.write(path, content)
    }

    /// Adds a file, or replaces all of it.
    pub fn write(&mut self, path: &Utf8Path, content: &str) -> Result<()> {
        self.check_allowed(path, &paths::resolve(path))?;
        let before = text::read_bytes(path)?;
        self.push(Change {
            path: path.to_owned(),
            before,
            after: Some(content.into()),
        });
        Ok(())
    }

    /// Removes a file if it exists, and the folders that this leaves empty.
    pub fn remove(&mut self, path: &Utf8Path) -> Result<()> {
        self.check_allowed(path, &paths::resolve(path.parent().unwrap_or(path)))?;
        let before = text::read_bytes(path)?;
        self.push(Change {
            path: path.to_owned(),
            before,
            after: None,
        });
        Ok(())
    }

    /// Whether a write to `path` would land where files may be created.
    pub fn is_allowed(&self, path: &Utf8Path) -> bool {
        self.check_allowed(path, &paths::resolve(path)).is_ok()
    }

    /// The files that will be written or removed.
    pub fn paths(&self) -> impl Iterator<Item = &Utf8Path> {
        self.changes.iter().map(|change| change.path.as_path())
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// Commits, or under `--dry-run` prints the diff and returns `None`.
    pub fn finish(self, mode: WriteMode, shell: &Shell) -> Result<Option<Applied>> {
        if !mode.dry_run {
            return self.commit().map(Some);
        }
        for change in &self.changes {
            let [before, after] = [&change.before, &change.after]
                .map(|bytes| bytes.as_deref().map(String::from_utf8_lossy));
            shell.print(&diff::patch(
                &self.display(&change.path),
                before.as_deref(),
                after.as_deref(),
            ))?;
        }
        shell.note("this was a dry run; nothing was written");
        Ok(None)
    }

    /// Makes every change, in the order they were planned, or none.
    pub fn commit(self) -> Result<Applied> {
        apply::apply(self.changes, &self.allowed)
    }

    fn push(&mut self, change: Change) {
        if change.before != change.after {
            self.changes.push(change);
        }
    }

    fn check_allowed(&self, path: &Utf8Path, resolved: &Utf8Path) -> Result<()> {
        if !self.allowed.iter().any(|dir| resolved.starts_with(dir)) {
            bail!(
                "refusing to change `{}`: it leads to `{resolved}`, outside the workspace",
                self.display(path)
            );
        }
        Ok(())
    }

    fn display(&self, path: &Utf8Path) -> String {
        paths::relative(path, &self.root)
    }
}
