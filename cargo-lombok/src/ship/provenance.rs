//! Lets cargo record the user's commit in the archive's `.cargo_vcs_info.json`.
//!
//! Cargo writes that file from the repository around the package, and in the user's the copy would
//! always look dirty. So the copy gets a repository of its own, at the same commit, in which git is
//! told to overlook what the tool changed. It borrows the user's objects and writes nothing there.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use super::contents::{Contents, up_to_link};
use crate::delombok::Mirror;
use crate::project::context::Context;
use crate::project::process::Process;
use crate::syntax::paths;

pub fn record(archives: &[Contents<'_>], mirror: &Mirror, context: &Context) -> Result<()> {
    // The files of a submodule are in a tree of their own.
    let mut by_tree: BTreeMap<Utf8PathBuf, Shipped> = BTreeMap::new();
    for archive in archives.iter().filter(|archive| archive.has_commit) {
        let files = (archive.files.iter()).map(|file| up_to_link(&archive.dir, file));
        for file in files.filter(|file| mirror.counterpart(file).exists()) {
            let mut above = file.ancestors().skip(1);
            if let Some(top) = above.find(|dir| dir.join(".git").exists()) {
                let shipped = by_tree.entry(top.to_owned()).or_default();
                shipped.all.insert(mirror.counterpart(&file));
                (shipped.dirty).extend(archive.is_dirty.then(|| mirror.counterpart(&file)));
            }
        }
    }
    for (top, shipped) in &by_tree {
        // Cargo needs no git program. Without one it finds the user's repository through a link.
        let Ok(original) = Original::read(top, context) else {
            context.shell.warn(format_args!(
                "git cannot read `{top}`, so the archive may call its commit dirty"
            ));
            continue;
        };
        let stand_in = StandIn {
            top: mirror.counterpart(top),
            variables: &original.variables,
            context,
        };
        (stand_in.create(&original))
            .and_then(|()| stand_in.overlook(shipped))
            .context("could not record the commit for the archive")?;
    }
    Ok(())
}

/// The files of the copy that archives take from one working tree.
#[derive(Default)]
struct Shipped {
    all: BTreeSet<Utf8PathBuf>,
    /// Those of the packages that have uncommitted changes.
    dirty: BTreeSet<Utf8PathBuf>,
}

/// The user's repository.
struct Original {
    commit: String,
    objects: Utf8PathBuf,
    /// Those that would send git to it from anywhere, such as the `GIT_INDEX_FILE` of a hook.
    variables: Vec<String>,
}

impl Original {
    fn read(top: &Utf8Path, context: &Context) -> Result<Self> {
        let ask = |question: &[&str]| {
            let git = context.program("git", top).arg("rev-parse");
            anyhow::Ok(git.args(question).read()?.trim_end().to_owned())
        };
        let variables = ask(&["--local-env-vars"])?;
        Ok(Self {
            commit: ask(&["HEAD"])?,
            objects: top.join(ask(&["--git-path", "objects"])?),
            variables: variables.lines().map(str::to_owned).collect(),
        })
    }
}

/// The copy's repository.
struct StandIn<'a> {
    top: Utf8PathBuf,
    variables: &'a [String],
    context: &'a Context,
}

impl StandIn<'_> {
    fn create(&self, original: &Original) -> Result<()> {
        if paths::resolve(&self.top) != self.top {
            bail!("`{}` leads out of the copy", self.top);
        }
        let dir = self.top.join(".git");
        // It is a link to the user's, or a file that names it. Neither call follows a link.
        fs::remove_file(&dir).or_else(|_| fs::remove_dir_all(&dir))?;
        self.git(&["init", "--template="]).read()?;
        for (file, text) in [
            ("HEAD", original.commit.as_str()),
            ("objects/info/alternates", original.objects.as_str()),
            // What the archive needs goes in the index. Cargo takes an ignored manifest for a sign
            // that the repository is not the package's.
            ("info/exclude", "*\n!*/\n!Cargo.toml"),
        ] {
            fs::create_dir_all(dir.join(file).with_file_name(""))?;
            fs::write(dir.join(file), format!("{text}\n"))?;
        }
        self.git(&["read-tree", "HEAD"]).read().map(drop)
    }

    /// Has git know all that is `shipped`, and see changes only in the packages that had some.
    fn overlook(&self, shipped: &Shipped) -> Result<()> {
        let new = &shipped.all - &self.index()?;
        if !new.is_empty() {
            let add = self.git(&["--literal-pathspecs", "add", "--force", "--intent-to-add"]);
            (add.args(["--pathspec-from-file=-", "--pathspec-file-nul"]))
                .stdin(self.listing(&new))
                .read()?;
        }

        let clean = &self.index()? - &shipped.dirty;
        let mark = self.git(&["update-index", "--assume-unchanged", "-z", "--stdin"]);
        mark.stdin(self.listing(&clean)).read().map(drop)
    }

    /// Its files and submodules.
    fn index(&self) -> Result<BTreeSet<Utf8PathBuf>> {
        let listing = self.git(&["ls-files", "-z"]).read()?;
        let names = listing.split_terminator('\0');
        // A name that is not UTF-8 is in no archive.
        let names = names.filter(|name| !name.contains(char::REPLACEMENT_CHARACTER));
        Ok(names.map(|name| self.top.join(name)).collect())
    }

    fn listing(&self, files: &BTreeSet<Utf8PathBuf>) -> String {
        let names = files.iter().map(|file| paths::relative(file, &self.top));
        names.map(|name| name + "\0").collect()
    }

    /// None of the user's hooks and monitors is meant for this repository.
    fn git(&self, args: &[&str]) -> Process<'_> {
        let git = self.context.program("git", &self.top);
        (self.variables.iter())
            .fold(git, Process::without_env)
            .args(["-c", "core.hooksPath=.git/hooks"])
            .args(["-c", "core.fsmonitor=", "-c", "core.splitIndex=false"])
            .args(args)
    }
}
