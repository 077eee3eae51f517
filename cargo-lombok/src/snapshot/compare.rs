//! Holds a package's snapshots against its folder, and plans the changes to that folder.

use std::collections::BTreeMap;
use std::io;

use anyhow::{Context, Result};
use camino::{Utf8Path, Utf8PathBuf};

use super::file::{self, Body, Stored};
use super::{Current, Snapshot, api, signatures};
use crate::project::transaction::Transaction;
use crate::project::workspace::{Detail, Workspace};
use crate::report::diff;
use crate::report::finding::{Finding, Level, Location};

const ACCEPT: &str = "if this is intended, run `cargo lombok verify --accept`";

pub enum Difference {
    Missing(Snapshot),
    Changed {
        new: Snapshot,
        old: Body,
    },
    /// The file at the snapshot's path has lost its header.
    Damaged(Snapshot),
    /// One of our files that no item has.
    Stale(Utf8PathBuf),
}

#[derive(Default)]
pub struct Comparison {
    pub matching: usize,
    pub differences: Vec<Difference>,
    /// Our files that no item has, but that an unchecked one may.
    unclaimed: Vec<Utf8PathBuf>,
    /// Our `.snap.new` files from earlier runs.
    pending: Vec<Utf8PathBuf>,
}

impl Comparison {
    /// Adds the comparison of `current` with the files in `dir`.
    pub fn add(&mut self, current: Current, dir: &Utf8Path) -> Result<()> {
        let mut files = list(dir)?;
        for mut new in current.snapshots {
            // Where case is ignored, a name that changed only in case is still the old file.
            let namesakes = files.entry(new.path.as_str().to_lowercase()).or_default();
            let exact = namesakes.iter().position(|path| *path == new.path);
            if !namesakes.is_empty() {
                new.path = namesakes.remove(exact.unwrap_or_default());
            }
            match file::read(&new.path)? {
                Stored::Snapshot(old) if file::is_same(&old, &new.body) => self.matching += 1,
                Stored::Snapshot(old) => self.differences.push(Difference::Changed { new, old }),
                Stored::Absent => self.differences.push(Difference::Missing(new)),
                Stored::Foreign => self.differences.push(Difference::Damaged(new)),
            }
        }
        for path in files.into_values().flatten() {
            match (file::read(&path)?, path.extension()) {
                (Stored::Snapshot(_), Some("new")) => self.pending.push(path),
                (Stored::Snapshot(_), _) if !current.unchecked.is_empty() => {
                    self.unclaimed.push(path)
                }
                (Stored::Snapshot(_), _) => self.differences.push(Difference::Stale(path)),
                _ => {}
            }
        }
        Ok(())
    }

    /// A warning for each file that would be stale if nothing were unchecked.
    pub fn unclaimed(&self, workspace: &Workspace) -> impl Iterator<Item = Finding> {
        self.unclaimed.iter().map(|path| {
            let message = format!(
                "`{}` is kept, as it may belong to unchecked code",
                workspace.display(path)
            );
            Finding::new(Level::Warning, "snapshot-unclaimed", message)
                .at(Location::file(path))
                .help("if its item is gone, delete the file")
        })
    }

    /// Plans to make the folders match the source.
    pub fn accept(&self, transaction: &mut Transaction) -> Result<()> {
        for difference in &self.differences {
            match difference.snapshot() {
                Some(new) => transaction.write(&new.path, &new.content())?,
                None => transaction.remove(difference.path())?,
            }
        }
        self.pending
            .iter()
            .try_for_each(|path| transaction.remove(path))
    }

    /// Plans a `.snap.new` for each snapshot that differs, and for no other.
    pub fn propose(&self, transaction: &mut Transaction) -> Result<()> {
        let proposals: BTreeMap<Utf8PathBuf, &Snapshot> = (self.differences.iter())
            .filter_map(Difference::snapshot)
            .map(|new| (new.path.with_extension("snap.new"), new))
            .collect();
        for (path, new) in &proposals {
            transaction.write(path, &new.content())?;
        }
        let mut outdated = self
            .pending
            .iter()
            .filter(|path| !proposals.contains_key(*path));
        outdated.try_for_each(|path| transaction.remove(path))
    }
}

impl Difference {
    pub fn snapshot(&self) -> Option<&Snapshot> {
        match self {
            Self::Missing(new) | Self::Changed { new, .. } | Self::Damaged(new) => Some(new),
            Self::Stale(_) => None,
        }
    }

    pub fn path(&self) -> &Utf8Path {
        match self {
            Self::Missing(new) | Self::Changed { new, .. } | Self::Damaged(new) => &new.path,
            Self::Stale(path) => path,
        }
    }

    pub fn finding(&self, workspace: &Workspace) -> Finding {
        let path = workspace.display(self.path());
        let finding = match self {
            Self::Missing(new) => Finding::error(
                "snapshot-missing",
                format!("`{}` has no snapshot", new.name),
            )
            .note(format!("it belongs in `{path}`")),
            Self::Changed { new, old } => changed(new, old, &path),
            Self::Damaged(new) => Finding::error(
                "snapshot-damaged",
                format!("the snapshot of `{}` is damaged", new.name),
            )
            .note(format!(
                "`{path}` is not UTF-8 text that starts with a snapshot's header"
            )),
            Self::Stale(_) => Finding::error(
                "snapshot-stale",
                format!("`{path}` is stale: no item has this snapshot"),
            ),
        };
        let location = self
            .snapshot()
            .map_or_else(|| Location::file(self.path()), |new| new.location.clone());
        finding.at(location).help(ACCEPT)
    }
}

fn changed(new: &Snapshot, old: &Body, path: &str) -> Finding {
    let (name, new) = (&new.name, &new.body);
    let message = match (old.detail, new.detail) {
        (Detail::Full, Detail::Full) => format!("the code generated for `{name}` has changed"),
        (Detail::Api, Detail::Api) => format!("the API of `{name}` has changed"),
        (old, new) => format!("`detail` is \"{new}\", but the snapshot of `{name}` is \"{old}\""),
    };
    let outline = |body: &Body| match body.detail {
        Detail::Full => api::outline(&body.text),
        Detail::Api => Some(body.text.clone()),
    };
    // Where either is not Rust, the diff still tells.
    let outlines = outline(old).zip(outline(new));
    let signatures = outlines.map(|(old, new)| signatures::changes(&old, &new));
    let finding = Finding::error("snapshot-changed", message)
        .note(format!("its snapshot is `{path}`"))
        .changes(
            signatures.unwrap_or_default(),
            diff::hunks(&old.text, &new.text),
        );
    if old.detail == new.detail && file::looks_same(&old.text, &new.text) {
        finding.note("a string differs in the white space at the end of a line")
    } else {
        finding
    }
}

/// The `.snap` and `.snap.new` files in `dir`, by their paths in lower case.
fn list(dir: &Utf8Path) -> Result<BTreeMap<String, Vec<Utf8PathBuf>>> {
    let context = || format!("could not read the folder `{dir}`");
    let entries = match dir.read_dir() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(BTreeMap::new()),
        entries => entries.with_context(context)?,
    };
    let mut files: BTreeMap<String, Vec<Utf8PathBuf>> = BTreeMap::new();
    for entry in entries {
        if let Ok(path) = Utf8PathBuf::try_from(entry.with_context(context)?.path())
            && path.as_str().trim_end_matches(".new").ends_with(".snap")
            && path.is_file()
        {
            files
                .entry(path.as_str().to_lowercase())
                .or_default()
                .push(path);
        }
    }
    Ok(files)
}
