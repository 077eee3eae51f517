//! Puts planned changes on the disk.
//!
//! All new content is first written beside its destination, which is where a full disk or a
//! missing permission shows. Only then are files renamed into place, and a failure among the
//! renames is undone.

use std::collections::HashSet;
use std::fs::{self, Permissions};
use std::io::{self, Write};

use anyhow::{Context, Result, anyhow, bail};
use camino::{Utf8Path, Utf8PathBuf};
use tempfile::TempPath;

use super::Change;
use crate::syntax::{paths, text};

/// Changes that were made, and can still be taken back.
#[derive(Default)]
pub struct Applied {
    replaced: Vec<Original>,
    new_dirs: Vec<Utf8PathBuf>,
}

/// What was at a path before.
struct Original {
    path: Utf8PathBuf,
    content: Option<Vec<u8>>,
    permissions: Option<Permissions>,
}

/// A change that only needs its rename, or with no replacement its removal.
struct Staged {
    original: Original,
    replacement: Option<TempPath>,
}

/// A removal prunes empty folders, up to the nearest of `roots`.
pub fn apply(changes: Vec<Change>, roots: &[Utf8PathBuf]) -> Result<Applied> {
    let mut applied = Applied::default();
    let removed: Vec<Utf8PathBuf> = (changes.iter())
        .filter(|change| change.after.is_none())
        .map(|change| change.path.clone())
        .collect();
    if let Err(error) = applied
        .stage_all(changes)
        .and_then(|staged| applied.install(staged))
    {
        return Err(applied.undo_after(error));
    }
    for path in removed {
        let dirs = path.ancestors().skip(1);
        for dir in dirs.take_while(|dir| !roots.contains(&paths::resolve(dir))) {
            if fs::remove_dir(dir).is_err() {
                break;
            }
        }
    }
    Ok(applied)
}

impl Applied {
    /// Adds changes that were made since, to be taken back together with these.
    pub fn extend(&mut self, later: Self) {
        self.replaced.extend(later.replaced);
        self.new_dirs.extend(later.new_dirs);
    }

    /// Takes the changes back because of `error`, and returns the error to report.
    pub fn undo_after(self, error: anyhow::Error) -> anyhow::Error {
        let mut report = format!("{error:#}");
        let mut complete = true;
        for original in self.replaced.iter().rev() {
            if let Err(error) = original.restore() {
                report += &format!("\ncould not restore `{}`: {error}", original.path);
                complete = false;
            }
        }
        for dir in self.new_dirs.iter().rev() {
            // A folder that somebody else has put a file in is theirs now.
            let _ = fs::remove_dir(dir);
        }
        if complete {
            report += "\nnothing was changed";
        }
        anyhow!(report)
    }

    fn stage_all(&mut self, changes: Vec<Change>) -> Result<Vec<Staged>> {
        let mut seen = HashSet::new();
        let mut staged = Vec::new();
        for change in changes {
            let next = self.stage(change)?;
            if !seen.insert(next.original.path.clone()) {
                bail!(
                    "`{}` would be changed twice; is it linked?",
                    next.original.path
                );
            }
            staged.push(next);
        }
        Ok(staged)
    }

    fn stage(&mut self, change: Change) -> Result<Staged> {
        let Change {
            path,
            before,
            after,
        } = change;
        if text::read_bytes(&path)? != before {
            bail!("`{path}` was changed by another program just now; run the command again");
        }
        let permissions = fs::metadata(&path)
            .ok()
            .map(|metadata| metadata.permissions());
        if permissions.as_ref().is_some_and(Permissions::readonly) {
            bail!("`{path}` is read-only");
        }
        // Writing to where a link leads keeps the link.
        let path = if after.is_some() {
            paths::resolve(&path)
        } else {
            path
        };
        let replacement = after
            .map(|content| {
                self.create_dirs(&path)?;
                write_beside(&path, &content, permissions.clone())
            })
            .transpose()
            .with_context(|| format!("could not write `{path}`"))?;
        Ok(Staged {
            original: Original {
                path,
                content: before,
                permissions,
            },
            replacement,
        })
    }

    fn create_dirs(&mut self, file: &Utf8Path) -> io::Result<()> {
        let missing: Vec<_> = file
            .ancestors()
            .skip(1)
            .take_while(|dir| !dir.exists())
            .collect();
        for dir in missing.into_iter().rev() {
            fs::create_dir(dir)?;
            self.new_dirs.push(dir.to_owned());
        }
        Ok(())
    }

    fn install(&mut self, staged: Vec<Staged>) -> Result<()> {
        for Staged {
            original,
            replacement,
        } in staged
        {
            match replacement {
                Some(file) => file.persist(&original.path).map_err(io::Error::from),
                None => fs::remove_file(&original.path),
            }
            .with_context(|| format!("could not change `{}`", original.path))?;
            self.replaced.push(original);
        }
        Ok(())
    }
}

impl Original {
    fn restore(&self) -> io::Result<()> {
        let Some(content) = &self.content else {
            return fs::remove_file(&self.path);
        };
        fs::create_dir_all(self.path.parent().unwrap_or(&self.path))?;
        Ok(write_beside(&self.path, content, self.permissions.clone())?.persist(&self.path)?)
    }
}

/// Writes a temporary file in the folder of `path`, with `permissions` or those of any new file.
fn write_beside(
    path: &Utf8Path,
    content: &[u8],
    permissions: Option<Permissions>,
) -> io::Result<TempPath> {
    let mut file = tempfile::Builder::new()
        .prefix(".lombok-")
        .make_in(path.parent().unwrap_or(path), |path| {
            fs::File::create_new(path)
        })?;
    let replaces_a_file = permissions.is_some();
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions)?;
    }
    file.write_all(content)?;
    if replaces_a_file {
        // Or a power cut could leave an empty file in the place of the old one.
        file.as_file().sync_all()?;
    }
    Ok(file.into_temp_path())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::transaction::Transaction;
    use crate::syntax::text::TextFile;

    fn folder() -> (tempfile::TempDir, Utf8PathBuf) {
        let dir = tempfile::tempdir().unwrap();
        let path = Utf8PathBuf::try_from(dir.path().to_owned()).unwrap();
        fs::write(path.join("edited"), "old").unwrap();
        fs::write(path.join("removed"), "old").unwrap();
        (dir, path)
    }

    fn plan(root: &Utf8Path) -> Transaction {
        let mut transaction = Transaction::within(root);
        transaction.edit(&TextFile::read(&root.join("edited")).unwrap(), "new");
        transaction.remove(&root.join("removed")).unwrap();
        transaction
            .create(&root.join("deep/er/created"), "new")
            .unwrap();
        transaction.create(&root.join("last"), "new").unwrap();
        transaction
    }

    fn names(root: &Utf8Path) -> Vec<String> {
        let entries = root.read_dir_utf8().unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().to_owned())
            .collect();
        names.sort();
        names
    }

    #[test]
    fn a_failing_rename_undoes_the_earlier_ones() {
        let (_dir, root) = folder();
        let mut applied = Applied::default();
        let staged = applied.stage_all(plan(&root).changes).unwrap();
        fs::create_dir(root.join("last")).unwrap();

        let error = applied.install(staged).unwrap_err();
        assert_eq!(fs::read_to_string(root.join("edited")).unwrap(), "new");
        let error = applied.undo_after(error).to_string();

        assert!(error.ends_with("nothing was changed"), "{error}");
        assert_eq!(names(&root), ["edited", "last", "removed"]);
        assert_eq!(fs::read_to_string(root.join("edited")).unwrap(), "old");
        assert_eq!(fs::read_to_string(root.join("removed")).unwrap(), "old");
    }

    #[test]
    fn an_edit_made_meanwhile_is_not_overwritten() {
        let (_dir, root) = folder();
        let transaction = plan(&root);
        fs::write(root.join("last"), "theirs").unwrap();

        let error = transaction.commit().err().unwrap().to_string();

        assert!(error.contains("changed by another program"), "{error}");
        assert_eq!(names(&root), ["edited", "last", "removed"]);
        assert_eq!(fs::read_to_string(root.join("last")).unwrap(), "theirs");
    }
}
