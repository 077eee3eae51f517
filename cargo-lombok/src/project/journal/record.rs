//! The list of what an edit changes, as the journal stores it.

use std::collections::BTreeSet;
use std::{fs, io};

use anyhow::{Context, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use serde::{Deserialize, Serialize};

use super::Change;
use crate::project::{disk, private};
use crate::syntax::paths;
use crate::syntax::text::TextFile;

const NAME: &str = "record.json";
const VERSION: u64 = 1;

/// Its paths are absolute and resolved.
#[derive(Serialize, Deserialize)]
pub struct Record {
    version: u64,
    pub root: Utf8PathBuf,
    /// Whether the edit stands only if cargo can load the result.
    pub is_checked: bool,
    pub files: Vec<Entry>,
    /// The folders that the edit creates, inner ones first.
    pub new_dirs: Vec<Utf8PathBuf>,
    /// Those that it may leave empty, inner ones first.
    pub emptied_dirs: Vec<Utf8PathBuf>,
}

/// A file with its checksums. `None` is a file that does not exist.
#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub path: Utf8PathBuf,
    pub before: Option<String>,
    pub after: Option<String>,
}

impl Record {
    pub fn new(
        root: &Utf8Path,
        changes: &[Change],
        tops: &[Utf8PathBuf],
        is_checked: bool,
    ) -> Self {
        let (mut new_dirs, mut emptied_dirs) = (BTreeSet::new(), BTreeSet::new());
        for change in changes {
            let dirs = change.path.ancestors().skip(1).map(Utf8Path::to_owned);
            match change.after {
                Some(_) => new_dirs.extend(dirs.take_while(|dir| !dir.exists())),
                None => emptied_dirs.extend(dirs.take_while(|dir| !tops.contains(dir))),
            }
        }
        let entry = |change: &Change| Entry {
            path: change.path.clone(),
            before: change.before.as_deref().map(private::checksum),
            after: change.after.as_deref().map(private::checksum),
        };
        Self {
            version: VERSION,
            root: paths::resolve(root),
            is_checked,
            files: changes.iter().map(entry).collect(),
            new_dirs: new_dirs.into_iter().rev().collect(),
            emptied_dirs: emptied_dirs.into_iter().rev().collect(),
        }
    }

    pub fn exists(dir: &Utf8Path) -> bool {
        dir.join(NAME).exists()
    }

    /// The record in `dir`, for the workspace that is now at `root`.
    pub fn read(dir: &Utf8Path, root: &Utf8Path) -> Result<Option<Self>> {
        let Some(file) = TextFile::read_if_exists(&dir.join(NAME))? else {
            return Ok(None);
        };
        let damaged = || format!("`{}` is damaged", file.path());
        let value: serde_json::Value = serde_json::from_str(file.text()).with_context(damaged)?;
        if value["version"].as_u64().with_context(damaged)? != VERSION {
            bail!("a newer cargo-lombok made it; run that one");
        }
        let mut record: Self = serde_json::from_value(value).with_context(damaged)?;
        record.move_to(paths::resolve(root))?;
        Ok(Some(record))
    }

    /// It appears whole or not at all.
    pub fn write(&self, dir: &Utf8Path) -> Result<()> {
        let (path, draft) = (dir.join(NAME), dir.join("record.draft"));
        let model = self.root.join("Cargo.toml");
        disk::write_like(&draft, &serde_json::to_vec(self)?, &model)
            .and_then(|()| fs::rename(draft, &path))
            .with_context(|| format!("could not write `{path}`"))
    }

    pub fn remove(dir: &Utf8Path) -> io::Result<()> {
        match fs::remove_file(dir.join(NAME)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
            result => result,
        }
    }

    /// A journal that came with a moved or copied project has no say over anything outside it.
    fn move_to(&mut self, root: Utf8PathBuf) -> Result<()> {
        if root == self.root {
            return Ok(());
        }
        let files = self.files.iter_mut().map(|file| &mut file.path);
        for path in files
            .chain(&mut self.new_dirs)
            .chain(&mut self.emptied_dirs)
        {
            let rest = path.strip_prefix(&self.root).ok();
            let moved = rest.map(|rest| paths::resolve(&root.join(rest)));
            *path = moved
                .filter(|moved| moved.starts_with(&root))
                .with_context(|| format!("the project has moved, and `{path}` is outside it"))?;
        }
        self.root = root;
        Ok(())
    }
}
