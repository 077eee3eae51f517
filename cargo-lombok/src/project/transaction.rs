//! Edits to many files that happen together or not at all.

use std::collections::HashSet;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use crate::project::journal::{self, Change, Check, Place};
use crate::project::workspace::Workspace;
use crate::report::diff;
use crate::report::output::Shell;
use crate::syntax::paths;
use crate::syntax::text::{self, TextFile};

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
    place: Place,
    /// The only folders in which files may be created or removed, with links resolved.
    allowed: Vec<Utf8PathBuf>,
    changes: Vec<Change>,
}

/// Shows that the changes are on the disk.
pub struct Committed;

impl Transaction {
    pub fn new(workspace: &Workspace) -> Self {
        let members = workspace.members().map(|member| member.dir());
        let folders = [workspace.root()].into_iter().chain(members);
        Self {
            root: workspace.root().to_owned(),
            // Cargo would take the journal for a package without a manifest, and load nothing.
            place: if workspace.has_pattern_for(journal::FOLDER) {
                Place::Home
            } else {
                Place::Root
            },
            allowed: folders.map(paths::resolve).collect(),
            changes: Vec::new(),
        }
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

    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// Gives up the changes that are not `wanted`.
    pub fn retain(&mut self, wanted: impl FnMut(&Change) -> bool) {
        self.changes.retain(wanted);
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// Commits, or under `--dry-run` prints the diff and returns `None`.
    pub fn finish(self, mode: WriteMode, shell: &Shell) -> Result<Option<Committed>> {
        self.finish_checked(mode, None, shell)
    }

    /// The same, but the changes are taken back if they fail `check`.
    pub fn finish_checked(
        self,
        mode: WriteMode,
        check: Option<Check<'_>>,
        shell: &Shell,
    ) -> Result<Option<Committed>> {
        if !mode.dry_run {
            return self.apply(check).map(Some);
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
    pub fn commit(self) -> Result<Committed> {
        self.apply(None)
    }

    fn apply(mut self, check: Option<Check<'_>>) -> Result<Committed> {
        let mut seen = HashSet::new();
        for change in &mut self.changes {
            let obstacle = obstacle(change)?;
            change.path = destination(change);
            let is_repeat = !seen.insert(change.path.clone());
            let repeat = is_repeat.then_some("would be changed twice; is it linked?");
            if let Some(obstacle) = obstacle.or(repeat) {
                bail!("`{}` {obstacle}\nnothing was changed", change.path);
            }
        }
        if !self.is_empty() {
            journal::apply(&self.root, self.place, &self.changes, &self.allowed, check)?;
        }
        Ok(Committed)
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

fn obstacle(change: &Change) -> Result<Option<&'static str>> {
    if text::read_bytes(&change.path)? != change.before {
        return Ok(Some(
            "was changed by another program just now; run the command again",
        ));
    }
    let is_read_only = (change.path.metadata()).is_ok_and(|file| file.permissions().readonly());
    Ok(is_read_only.then_some("is read-only"))
}

/// The file that `change` is really about. A write goes through a link; a removal takes the link.
pub fn destination(change: &Change) -> Utf8PathBuf {
    match (&change.after, change.path.parent(), change.path.file_name()) {
        (None, Some(dir), Some(name)) => paths::resolve(dir).join(name),
        _ => paths::resolve(&change.path),
    }
}
