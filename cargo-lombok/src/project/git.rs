//! What git knows of the project's files. Nothing here changes a repository.

use std::collections::{HashMap, HashSet};

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

use crate::project::context::Context;
use crate::project::process::Process;
use crate::syntax::paths;

/// How much of a file git could bring back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Committed,
    /// It is new or changed, so the next commit would save it.
    Uncommitted,
    /// It is ignored, or outside the repository.
    Untracked,
}

/// A working tree. The paths that it takes and gives are absolute and resolved.
pub struct Repository<'a> {
    context: &'a Context,
    top: Utf8PathBuf,
}

/// A repository's files at one moment.
struct Status {
    uncommitted: HashSet<Utf8PathBuf>,
    index: HashMap<Utf8PathBuf, Watch>,
}

enum Watch {
    Watched,
    /// `git status` was told to assume that the file is still this object.
    Assumed(String),
}

impl<'a> Repository<'a> {
    /// The one that tracks the workspace at `root`, if there is one and git is installed.
    pub fn of(root: &Utf8Path, context: &'a Context) -> Option<Self> {
        let git = context.program("git", root);
        let top = git.args(["rev-parse", "--show-toplevel"]).read().ok()?;
        let top = paths::resolve(top.trim_end_matches(['\r', '\n']).into());
        let repository = Self { context, top };
        let manifest = paths::resolve(root).join("Cargo.toml");
        let is_ignored = !repository.ignored([manifest]).is_empty();
        (!is_ignored).then_some(repository)
    }

    /// Those of `files` that `git add` would pass over. They need not exist.
    pub fn ignored(&self, files: impl IntoIterator<Item = Utf8PathBuf>) -> Vec<Utf8PathBuf> {
        let names = files.into_iter().map(|file| self.name(&file) + "\0");
        let check = self.git(&["check-ignore", "-z", "--stdin"]);
        let listed = check.stdin(names.collect::<String>()).read();
        self.files(&listed.unwrap_or_default())
    }

    /// The tracked files called `name`, in any folder.
    pub fn find(&self, name: &str) -> Result<Vec<Utf8PathBuf>> {
        let pattern = format!(":(glob)**/{name}");
        Ok(self.files(&self.git(&["ls-files", "-z", &pattern]).read()?))
    }

    /// The standing of each of `files`.
    pub fn standings(&self, files: &[Utf8PathBuf]) -> Result<Vec<Standing>> {
        let mut statuses = HashMap::new();
        let mut standings = Vec::new();
        for file in files {
            // A submodule or another repository answers for its own files.
            let nearest = file.ancestors().find(|dir| dir.join(".git").exists());
            let owner = Self {
                context: self.context,
                top: nearest.unwrap_or(&self.top).to_owned(),
            };
            if !statuses.contains_key(&owner.top) {
                statuses.insert(owner.top.clone(), owner.status()?);
            }
            standings.push(owner.standing(file, &statuses[&owner.top])?);
        }
        Ok(standings)
    }

    fn standing(&self, file: &Utf8Path, status: &Status) -> Result<Standing> {
        let is_committed = match status.index.get(file) {
            _ if status.uncommitted.contains(file) => false,
            None => return Ok(Standing::Untracked),
            Some(Watch::Watched) => true,
            Some(Watch::Assumed(object)) => {
                let hash = self.git(&["hash-object", "--", &self.name(file)]);
                hash.read()?.trim() == object
            }
        };
        Ok(if is_committed {
            Standing::Committed
        } else {
            Standing::Uncommitted
        })
    }

    fn status(&self) -> Result<Status> {
        let changes = self.git(&["status", "--porcelain", "-z", "--no-renames", "-uall"]);
        let changes = changes.read()?;
        let changed = changes.split('\0').filter_map(|entry| entry.get(3..));
        let index = self.git(&["ls-files", "-z", "-v", "--stage"]).read()?;
        // Each entry is `<tag> <mode> <object> <stage>\t<path>`.
        let indexed = index.split('\0').filter_map(|entry| {
            let (facts, path) = entry.split_once('\t')?;
            let watch = match facts.split(' ').collect::<Vec<_>>()[..] {
                [tag, _, object, _] if tag != "H" => Watch::Assumed(object.to_owned()),
                _ => Watch::Watched,
            };
            Some((self.top.join(path), watch))
        });
        Ok(Status {
            uncommitted: changed.map(|path| self.top.join(path)).collect(),
            index: indexed.collect(),
        })
    }

    /// Without its optional locks, a killed git leaves no `index.lock` behind.
    fn git(&self, args: &[&str]) -> Process<'a> {
        let git = self.context.program("git", &self.top);
        git.arg("--no-optional-locks").args(args)
    }

    fn name(&self, file: &Utf8Path) -> String {
        paths::relative(file, &self.top)
    }

    fn files(&self, listing: &str) -> Vec<Utf8PathBuf> {
        let names = listing.split_terminator('\0');
        names.map(|name| self.top.join(name)).collect()
    }
}
