//! Lets cargo record the user's commit in the archive's `.cargo_vcs_info.json`.
//!
//! Cargo writes that file from the repository around the package, and in the user's the copy would
//! always look dirty. So the copy gets a repository of its own, at the same commit, in which git is
//! told to overlook what the tool changed. It borrows the user's objects and writes nothing there.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context as _, Result};
use camino::{Utf8Path, Utf8PathBuf};

use super::contents::{Contents, up_to_link};
use crate::delombok::Mirror;
use crate::project::context::Context;
use crate::project::process::Process;
use crate::syntax::paths;

pub fn record(archives: &[Contents<'_>], mirror: &Mirror, context: &Context) -> Result<()> {
    let mut by_tree: BTreeMap<&Utf8Path, Vec<&Contents<'_>>> = BTreeMap::new();
    for archive in archives.iter().filter(|archive| archive.has_commit) {
        if let Some(top) = (archive.dir.ancestors()).find(|dir| dir.join(".git").exists()) {
            by_tree.entry(top).or_default().push(archive);
        }
    }
    for (top, archives) in by_tree {
        // Cargo needs no git program. Without one it finds the user's repository through a link.
        let Ok(original) = Original::read(top, context) else {
            (context.shell).warn("could not run git, so the archive will call its commit dirty");
            continue;
        };
        let stand_in = StandIn {
            top: mirror.counterpart(top),
            variables: &original.variables,
            context,
        };
        (stand_in.create(&original))
            .and_then(|()| stand_in.overlook(&archives, mirror))
            .context("could not record the commit for the archive")?;
    }
    Ok(())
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

    /// Has git know the files of `archives`, and see changes only in those that the user's has too.
    fn overlook(&self, archives: &[&Contents<'_>], mirror: &Mirror) -> Result<()> {
        let known = self.index()?;
        let is_known = |path: &Utf8Path| {
            (path.ancestors()).any(|path| known.binary_search_by(|it| (**it).cmp(path)).is_ok())
        };
        let mut new = Vec::new();
        for archive in archives {
            let dir = mirror.counterpart(&archive.dir);
            let files = archive.files.iter().map(|file| up_to_link(&dir, file));
            new.extend(files.filter(|file| file.exists() && !is_known(file)));
        }
        if !new.is_empty() {
            let add = self.git(&["--literal-pathspecs", "add", "--force", "--intent-to-add"]);
            (add.args(["--pathspec-from-file=-", "--pathspec-file-nul"]))
                .stdin(self.listing(&new))
                .read()?;
        }

        let mut clean = self.index()?;
        for archive in archives.iter().filter(|archive| archive.is_dirty) {
            let dir = mirror.counterpart(&archive.dir);
            clean.retain(|file| {
                !file
                    .strip_prefix(&dir)
                    .is_ok_and(|it| archive.files.contains(it))
            });
        }
        let mark = self.git(&["update-index", "--assume-unchanged", "-z", "--stdin"]);
        mark.stdin(self.listing(&clean)).read().map(drop)
    }

    /// Its files and submodules, sorted.
    fn index(&self) -> Result<Vec<Utf8PathBuf>> {
        let listing = self.git(&["ls-files", "-z"]).read()?;
        let names = listing.split_terminator('\0');
        // A name that is not UTF-8 is in no archive.
        let names = names.filter(|name| !name.contains(char::REPLACEMENT_CHARACTER));
        let mut files: Vec<Utf8PathBuf> = names.map(|name| self.top.join(name)).collect();
        files.sort();
        Ok(files)
    }

    fn listing(&self, files: &[Utf8PathBuf]) -> String {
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
