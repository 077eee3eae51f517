//! Refuses to overwrite work that version control could not bring back.

use anyhow::{Result, bail};
use camino::Utf8Path;

use crate::context::Context;
use crate::paths;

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
        let status = git(&["status", "--porcelain", "-z", "--no-renames", "-uall"])?;
        let changed: Vec<_> = (status.split('\0'))
            .filter_map(|entry| Some(top.join(entry.get(3..)?)))
            .collect();
        let dirty: String = files
            .filter(|file| changed.contains(&paths::resolve(file)))
            .map(|file| format!("\n  {}", paths::relative(file, root)))
            .collect();
        if !dirty.is_empty() {
            bail!(
                "these files have uncommitted changes; commit them, or pass `--allow-dirty`{dirty}"
            );
        }
        Ok(())
    }
}
