//! Refuses to overwrite work that version control could not bring back.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use crate::project::context::Context;
use crate::syntax::paths;

/// The flags that `cargo fix` has for this.
#[derive(clap::Args)]
pub struct Safeguard {
    /// Edit files that have uncommitted changes
    #[arg(long)]
    allow_dirty: bool,
    /// Edit files that are not under version control
    #[arg(long)]
    allow_no_vcs: bool,
}

impl Safeguard {
    /// Fails unless `files`, of the workspace at `root`, may be changed.
    pub fn check<'a>(
        &self,
        root: &Utf8Path,
        files: impl Iterator<Item = &'a Utf8Path>,
        context: &Context,
    ) -> Result<()> {
        if self.allow_no_vcs {
            return Ok(());
        }
        let git = |args: &[&str]| context.program("git", root).args(args).read();
        let is_ignored = git(&["check-ignore", "--quiet", "Cargo.toml"]).is_ok();
        let (Ok(top), false) = (git(&["rev-parse", "--show-toplevel"]), is_ignored) else {
            bail!(
                "git does not track this project, so the change could not be taken back; \
                 commit it, write a copy with `--out DIR`, or pass `--allow-no-vcs`"
            );
        };
        if self.allow_dirty {
            return Ok(());
        }
        let top = paths::resolve(top.trim_end_matches(['\r', '\n']).into());
        let mut statuses = HashMap::new();
        let mut dirty = String::new();
        for file in files {
            let resolved = paths::resolve(file);
            // A submodule or a nested repository answers for its own files.
            let repository = (resolved.ancestors())
                .take_while(|dir| dir.starts_with(&top))
                .find(|dir| dir.join(".git").exists())
                .unwrap_or(&top);
            if !statuses.contains_key(repository) {
                statuses.insert(repository.to_owned(), uncommitted(repository, context)?);
            }
            if statuses[repository].contains(&resolved) {
                dirty += &format!("\n  {}", paths::relative(file, root));
            }
        }
        if !dirty.is_empty() {
            bail!(
                "these files have uncommitted changes; commit them, or pass `--allow-dirty`{dirty}"
            );
        }
        Ok(())
    }
}

/// The changed and untracked files of the repository whose top folder is `top`.
fn uncommitted(top: &Utf8Path, context: &Context) -> Result<HashSet<Utf8PathBuf>> {
    let status = (context.program("git", top))
        .args(["status", "--porcelain", "-z", "--no-renames", "-uall"])
        .read()?;
    let paths = status.split('\0').filter_map(|entry| entry.get(3..));
    Ok(paths.map(|path| top.join(path)).collect())
}
