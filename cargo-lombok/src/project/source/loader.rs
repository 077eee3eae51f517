//! Reads the files of one package, within the limits, and passes over those that need not stop it.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use anyhow::{Error, Result, anyhow};
use camino::{Utf8Path, Utf8PathBuf};

use super::net::{Absent, Evidence, Sign};
use super::{Overlay, SourceFile};
use crate::syntax::paths;
use crate::syntax::text::{self, TextFile};
use crate::syntax::tokens::{self, Outline};

/// How much source one package may have.
const MAX_TEXT_MIB: usize = 192;

/// Past this much, files with no call are passed over, to leave room for those with one.
const AMPLE_TEXT_MIB: usize = 128;

/// How many modules, imported names and calls one package may have.
const MAX_NAMES: usize = 250_000;

/// Keeps one copy of each file, however many paths and targets lead to it.
pub struct Loader<'a> {
    pub package_dir: &'a Utf8Path,
    pub evidence: &'a Evidence,
    overlay: HashMap<Utf8PathBuf, &'a str>,
    /// By resolved path.
    files: HashMap<Utf8PathBuf, Arc<SourceFile>>,
    /// The files that were passed over.
    pub skipped: Vec<Utf8PathBuf>,
    pub absent: Vec<Absent>,
    bytes: usize,
    names: usize,
    /// The files that have a call, whose tokens stay in memory.
    kept: HashSet<Utf8PathBuf>,
    kept_tokens: usize,
}

/// Why a file cannot be walked.
enum Obstacle {
    /// The compiler refuses it too.
    Broken(Error),
    Limit(Error),
}

impl<'a> Loader<'a> {
    pub fn new(package_dir: &'a Utf8Path, overlay: &'a Overlay, evidence: &'a Evidence) -> Self {
        let overlay = overlay
            .iter()
            .map(|(path, text)| (paths::resolve(path), text.as_str()))
            .collect();
        Self {
            package_dir,
            evidence,
            overlay,
            files: HashMap::new(),
            skipped: Vec::new(),
            absent: Vec::new(),
            bytes: 0,
            names: 0,
            kept: HashSet::new(),
            kept_tokens: 0,
        }
    }

    /// Whether there is anything at the path, be it only a broken link.
    pub fn exists(&self, path: &Utf8Path) -> bool {
        path.symlink_metadata().is_ok() || self.overlay.contains_key(&paths::resolve(path))
    }

    /// The file and its tokens, while `held` others are in memory. A file that cannot be read is
    /// an error if it seems to have a call, or if it `is_built` for certain and cargo would fail
    /// too. Otherwise it is passed over, and what it declares is left to the net.
    pub fn load(
        &mut self,
        path: &Utf8Path,
        held: usize,
        is_built: bool,
    ) -> Result<Option<(Arc<SourceFile>, Outline)>> {
        match self.open(path, held) {
            Ok(opened) => Ok(Some(opened)),
            Err(Obstacle::Broken(error)) if is_built => Err(error),
            Err(Obstacle::Broken(error) | Obstacle::Limit(error)) if self.has_call(path) => {
                Err(error)
            }
            Err(_) => {
                self.skipped.push(paths::normalize(path));
                Ok(None)
            }
        }
    }

    /// Counts something that the walk will remember of `file`.
    pub fn count_names(&mut self, names: usize, file: &SourceFile) -> Result<()> {
        self.names += names;
        if self.names > MAX_NAMES {
            return Err(excess(
                file.path(),
                &format!("{MAX_NAMES} modules, imported names and calls"),
            ));
        }
        Ok(())
    }

    /// Counts a file that has a call.
    pub fn keep(&mut self, file: &SourceFile) -> Result<()> {
        if self.kept.insert(file.path().to_owned()) {
            self.kept_tokens += file.token_count;
        }
        if self.kept_tokens > tokens::MAX_TOKENS {
            let amount = format!("{} tokens in files with calls", tokens::MAX_TOKENS);
            return Err(excess(file.path(), &amount));
        }
        Ok(())
    }

    fn open(
        &mut self,
        path: &Utf8Path,
        held: usize,
    ) -> Result<(Arc<SourceFile>, Outline), Obstacle> {
        let key = paths::resolve(path);
        let known = self.files.get(&key).cloned();
        let mut file = match known {
            Some(file) => file,
            None => Arc::new(SourceFile::unread(self.read(path, &key)?)),
        };
        let outline = tokens::outline(file.text(), held).map_err(|error| {
            let obstacle = if error.is_limit {
                Obstacle::Limit
            } else {
                Obstacle::Broken
            };
            obstacle(file.syntax_error(error).into())
        })?;
        if let Some(new) = Arc::get_mut(&mut file) {
            new.token_count = outline.count;
            self.bytes += new.text().len();
            self.files.insert(key, Arc::clone(&file));
        }
        Ok((file, outline))
    }

    fn read(&self, path: &Utf8Path, resolved: &Utf8Path) -> Result<TextFile, Obstacle> {
        let tidy = paths::normalize(path);
        let path = if paths::resolve(&tidy) == resolved {
            &tidy
        } else {
            resolved
        };
        if let Some(&text) = self.overlay.get(resolved) {
            return Ok(TextFile::new(path, text.to_owned()));
        }
        let is_huge =
            || (path.metadata()).is_ok_and(|found| found.len() > text::MAX_FILE_MIB << 20);
        let file = TextFile::read(path).map_err(|error| {
            if is_huge() {
                Obstacle::Limit(error)
            } else {
                Obstacle::Broken(error)
            }
        })?;
        let total = self.bytes + file.text().len();
        if total > MAX_TEXT_MIB << 20 || (total > AMPLE_TEXT_MIB << 20 && !self.has_call(path)) {
            return Err(Obstacle::Limit(excess(
                path,
                &format!("{MAX_TEXT_MIB} MiB of source"),
            )));
        }
        Ok(file)
    }

    fn has_call(&self, path: &Utf8Path) -> bool {
        self.overlay.contains_key(&paths::resolve(path))
            || matches!(self.evidence.in_file(path), Some((Sign::Call, _)))
    }
}

fn excess(path: &Utf8Path, amount: &str) -> Error {
    anyhow!("with `{path}` the package has more than {amount}, which is the limit")
}
