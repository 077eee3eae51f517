//! One file's part in a journal.
//!
//! Step 7 has up to three files there. `7.new` is the new content, and is gone once the step is
//! taken. `7.old` is the old. `7.open` exists while the file is written in place, and may be cut short.

use std::fs::{self, File};
use std::io::{self, Write};

use camino::{Utf8Path, Utf8PathBuf};

use super::Change;
use super::record::Entry;
use crate::project::{disk, private};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    Due,
    Done,
    /// Somebody changed the old content.
    EditedBefore,
    /// Somebody changed the new content.
    EditedAfter,
    /// It was done, and the file is on its way back or there.
    Reverted,
}

/// What the file holds now.
#[derive(PartialEq, Eq)]
enum Content {
    Old,
    New,
    /// The start of either, from a write that was cut short.
    Torn,
    Other,
}

pub struct Step<'a> {
    entry: &'a Entry,
    new: Utf8PathBuf,
    old: Utf8PathBuf,
    open: Utf8PathBuf,
}

impl<'a> Step<'a> {
    pub fn new(journal: &Utf8Path, index: usize, entry: &'a Entry) -> Self {
        let [new, old, open] =
            ["new", "old", "open"].map(|ending| journal.join(format!("{index}.{ending}")));
        Self {
            entry,
            new,
            old,
            open,
        }
    }

    pub fn path(&self) -> &'a Utf8Path {
        &self.entry.path
    }

    pub fn prepare(&self, change: &Change) -> io::Result<()> {
        if let Some(before) = &change.before {
            disk::write_like(&self.old, before, self.path())?;
        }
        match &change.after {
            Some(after) => disk::write_like(&self.new, after, self.path()),
            None => fs::write(&self.new, ""),
        }
    }

    pub fn progress(&self) -> Progress {
        let is_due = self.new.exists();
        match self.content() {
            Content::New => Progress::Done,
            Content::Old | Content::Torn if is_due => Progress::Due,
            Content::Old | Content::Torn => Progress::Reverted,
            Content::Other if is_due => Progress::EditedBefore,
            Content::Other => Progress::EditedAfter,
        }
    }

    pub fn take(&self) -> io::Result<()> {
        match self.entry.after {
            Some(_) => self.put(&self.new),
            None => fs::remove_file(self.path()).and_then(|()| fs::remove_file(&self.new)),
        }
    }

    /// Leaves a file alone unless it holds just what the step wrote.
    pub fn take_back(&self) -> io::Result<()> {
        match (self.content(), &self.entry.before) {
            (Content::Old | Content::Other, _) => Ok(()),
            (Content::New | Content::Torn, Some(_)) => self.put(&self.old),
            (Content::New | Content::Torn, None) => fs::remove_file(self.path()),
        }
    }

    fn content(&self) -> Content {
        let bytes = match self.path().metadata() {
            Err(_) => None,
            // Opening a named pipe would block for ever.
            Ok(found) if !found.is_file() => return Content::Other,
            Ok(_) => match fs::read(self.path()) {
                Ok(bytes) => Some(bytes),
                Err(_) => return Content::Other,
            },
        };
        let is_start_of = |source: &Utf8Path| {
            let whole = fs::read(source).ok();
            (whole.zip(bytes.as_ref())).is_some_and(|(whole, part)| whole.starts_with(part))
        };
        match bytes.as_deref().map(private::checksum) {
            sum if sum == self.entry.before => Content::Old,
            sum if sum == self.entry.after => Content::New,
            _ if self.open.exists() && (is_start_of(&self.new) || is_start_of(&self.old)) => {
                Content::Torn
            }
            _ => Content::Other,
        }
    }

    /// Moves `source` into the project. It is renamed, unless that would lose the file's owner or
    /// its hard links, or the file is on another file system.
    fn put(&self, source: &Utf8Path) -> io::Result<()> {
        let path = self.path();
        disk::create_dirs(path.parent().unwrap_or(path))?;
        if disk::can_replace(source, path) && fs::rename(source, path).is_ok() {
            return Ok(());
        }
        let content = fs::read(source)?;
        File::create(&self.open)?;
        if path.exists() {
            let mut file = File::create(path)?;
            file.write_all(&content)?;
            file.sync_all()?;
        } else {
            disk::write_like(path, &content, path)?;
        }
        fs::remove_file(&self.open)?;
        fs::remove_file(source)
    }
}
