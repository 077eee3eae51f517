//! Changes many files so that, wherever the process dies, the next run can finish or go back.
//!
//! First a folder is filled with the old and new content of every file, which is where a full disk
//! shows. Its [record](Record) comes last, and only then is the project touched. In the end the
//! record goes first. So a journal without a record means nothing, and one with a record is whole.

mod record;
mod step;

use std::fs;

use anyhow::{Context, Result, anyhow, bail};
use camino::{Utf8Path, Utf8PathBuf};

use self::record::Record;
use self::step::{Progress, Step};
use crate::project::{disk, interrupt, private};
use crate::report::output::{Shell, count};
use crate::syntax::paths;

/// The journal's folder in a workspace's root.
pub const FOLDER: &str = ".lombok-edit";

/// One file's change. `None` is a file that does not exist.
pub struct Change {
    pub path: Utf8PathBuf,
    pub before: Option<Vec<u8>>,
    pub after: Option<Vec<u8>>,
}

/// Where a journal is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// In the root: on the project's own file system, and it moves with the project.
    Root,
    /// In cargo's home, for a root that cannot take one more folder.
    Home,
}

/// Looks at the changed project. If it fails, the changes are taken back.
pub type Check<'a> = &'a dyn Fn() -> Result<()>;

struct Journal {
    dir: Utf8PathBuf,
    record: Record,
}

impl Place {
    fn dir(self, root: &Utf8Path) -> Result<Utf8PathBuf> {
        match self {
            Self::Root => Ok(root.join(FOLDER)),
            Self::Home => private::in_cargo_home(root, "edit"),
        }
    }

    /// Makes the journal's folder, here if that can be done.
    fn create(self, root: &Utf8Path) -> Result<Utf8PathBuf> {
        if is_pending(root) {
            bail!("another run was interrupted just now; run the command again");
        }
        let dir = self.dir(root)?;
        match disk::create_ignored_dir(&dir) {
            Ok(()) => Ok(dir),
            Err(error) => (self == Self::Root)
                .then(|| Self::Home.create(root).ok())
                .flatten()
                .with_context(|| format!("could not create `{dir}`: {error}")),
        }
    }
}

/// Makes all of `changes` to the workspace at `root`, or none. Their paths are resolved. A removal
/// prunes empty folders, up to the nearest of `tops`.
pub fn apply(
    root: &Utf8Path,
    place: Place,
    changes: &[Change],
    tops: &[Utf8PathBuf],
    check: Option<Check<'_>>,
) -> Result<()> {
    interrupt::deferred(|| {
        let journal = Journal {
            dir: place.create(root)?,
            record: Record::new(root, changes, tops, check.is_some()),
        };
        match journal.fill(changes).and_then(|()| journal.advance(check)) {
            Ok(()) => journal.close(),
            Err(error) => Err(match journal.undo() {
                Ok(()) => anyhow!("{error:#}\nnothing was changed"),
                Err(second) => anyhow!("{error:#}\n{second:#}; the next run will try again"),
            }),
        }
    })
}

/// Whether a run is changing the workspace at `root`, or died while it did.
pub fn is_pending(root: &Utf8Path) -> bool {
    find(root).is_some()
}

/// Settles what a dead run left at `root`, if anything. The workspace must be locked.
///
/// The edit is finished, unless the user has since changed a file that it had yet to reach, or
/// reverted one that it had. Then it is taken back. A file that the user changed is never touched.
pub fn recover(root: &Utf8Path, check: Check<'_>, shell: &Shell) -> Result<()> {
    let Some(dir) = find(root) else {
        return Ok(());
    };
    let recovered = interrupt::deferred(|| match Record::read(&dir, root)? {
        Some(record) => {
            let dir = dir.clone();
            Journal { dir, record }.resume(check, shell)
        }
        None => {
            disk::remove_ignored_dir(&dir)?;
            shell.status("Removed", "the temporary files of an interrupted run");
            Ok(())
        }
    });
    recovered.with_context(|| {
        format!("could not recover from an interrupted run; to give it up, delete `{dir}`")
    })
}

fn find(root: &Utf8Path) -> Option<Utf8PathBuf> {
    let places = [Place::Root, Place::Home].into_iter();
    let mut dirs = places.filter_map(|place| place.dir(root).ok());
    dirs.find(|dir| dir.symlink_metadata().is_ok_and(|found| found.is_dir()))
}

impl Journal {
    fn steps(&self) -> impl DoubleEndedIterator<Item = Step<'_>> {
        let files = self.record.files.iter().enumerate();
        files.map(|(index, file)| Step::new(&self.dir, index, file))
    }

    fn fill(&self, changes: &[Change]) -> Result<()> {
        for (step, change) in self.steps().zip(changes) {
            (step.prepare(change)).with_context(|| format!("could not write `{}`", change.path))?;
        }
        self.record.write(&self.dir)
    }

    fn advance(&self, check: Option<Check<'_>>) -> Result<()> {
        for step in self.steps() {
            let path = step.path();
            match step.progress() {
                Progress::Due => {
                    (step.take()).with_context(|| format!("could not change `{path}`"))?;
                }
                Progress::Done | Progress::EditedAfter => {}
                Progress::EditedBefore | Progress::Reverted => {
                    bail!("`{path}` was changed by another program")
                }
            }
        }
        check.map_or(Ok(()), |check| check())?;
        remove_empty(&self.record.emptied_dirs);
        Ok(())
    }

    fn undo(&self) -> Result<()> {
        if Record::exists(&self.dir) {
            for step in self.steps().rev() {
                (step.take_back())
                    .with_context(|| format!("could not restore `{}`", step.path()))?;
            }
            remove_empty(&self.record.new_dirs);
        }
        self.close()
    }

    fn close(&self) -> Result<()> {
        Record::remove(&self.dir)
            .and_then(|()| disk::remove_ignored_dir(&self.dir))
            .with_context(|| format!("could not remove `{}`", self.dir))
    }

    fn resume(&self, check: Check<'_>, shell: &Shell) -> Result<()> {
        let show = |step: Step<'_>| paths::relative(step.path(), &self.record.root);
        let having = |wanted: &[Progress]| -> Vec<String> {
            let steps = self.steps();
            let found = steps.filter(|step| wanted.contains(&step.progress()));
            found.map(show).collect()
        };
        let built_on = having(&[Progress::EditedAfter]);
        let result = match having(&[Progress::EditedBefore, Progress::Reverted]).first() {
            Some(path) => Err(anyhow!("`{path}` has changed since")),
            // What the user has built on is theirs to put right.
            None => self.advance((self.record.is_checked && built_on.is_empty()).then_some(check)),
        };
        let files = count(self.record.files.len(), "file");
        let Err(cause) = result else {
            shell.warn(format_args!("finished an interrupted edit of {files}"));
            return self.close();
        };
        self.undo()?;
        shell.warn(format_args!(
            "took back an interrupted edit of {files}: {cause:#}"
        ));
        for path in built_on {
            shell.warn(format_args!(
                "`{path}` keeps its part of that edit, as it was changed again afterwards"
            ));
        }
        Ok(())
    }
}

/// A folder that anybody has put a file in stays.
fn remove_empty(dirs: &[Utf8PathBuf]) {
    for dir in dirs {
        let _ = fs::remove_dir(dir);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failing_step_undoes_the_earlier_ones() {
        let folder = tempfile::tempdir().unwrap();
        let root = paths::resolve(folder.path().try_into().unwrap());
        let change = |name, before: Option<&str>, after: Option<&str>| {
            let path = root.join(name);
            before.inspect(|text| fs::write(&path, text).unwrap());
            let [before, after] = [before, after].map(|text| text.map(Into::into));
            Change {
                path,
                before,
                after,
            }
        };
        let changes = [
            change("edited", Some("old"), Some("new")),
            change("removed", Some("old"), None),
            change("deep/er/created", None, Some("new")),
            change("blocked/last", None, Some("new")),
        ];
        let journal = Journal {
            dir: Place::Root.create(&root).unwrap(),
            record: Record::new(&root, &changes, std::slice::from_ref(&root), false),
        };
        journal.fill(&changes).unwrap();
        fs::write(root.join("blocked"), "theirs").unwrap();

        let error = journal.advance(None).unwrap_err().to_string();
        assert!(error.starts_with("could not change"), "{error}");
        assert_eq!(fs::read_to_string(root.join("edited")).unwrap(), "new");
        journal.undo().unwrap();

        let read = |name| fs::read_to_string(root.join(name)).unwrap();
        assert_eq!(
            ["edited", "removed", "blocked"].map(read),
            ["old", "old", "theirs"]
        );
        assert_eq!(root.read_dir().unwrap().count(), 3);
    }
}
