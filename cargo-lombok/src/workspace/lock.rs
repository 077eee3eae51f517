//! Keeps two runs from editing one workspace at the same time.

use std::fs::{self, File, TryLockError};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;

use anyhow::{Context, Result};

use super::Workspace;
use crate::output::Shell;
use crate::paths;

/// Held by a run from before it reads what it will change. The system frees it if the run dies.
#[must_use = "the workspace is locked only while this guard lives"]
pub struct Lock {
    _file: File,
}

impl Workspace {
    /// Waits for any other run on this workspace to end. A run must not lock twice.
    pub fn lock(&self, shell: &Shell) -> Result<Lock> {
        // Workspaces may share a target folder.
        let mut hasher = DefaultHasher::new();
        paths::resolve(self.root()).hash(&mut hasher);
        let path = self
            .scratch_dir()
            .join(format!("{:016x}.lock", hasher.finish()));

        let acquire = || -> io::Result<File> {
            fs::create_dir_all(self.scratch_dir())?;
            let file = File::options()
                .create(true)
                .truncate(false)
                .write(true)
                .open(&path)?;
            match file.try_lock() {
                Err(TryLockError::WouldBlock) => {
                    shell.status(
                        "Blocking",
                        "waiting for another `cargo lombok` in this workspace",
                    );
                    file.lock()?;
                }
                // Some file systems have no locks. A transaction still notices a changed file.
                Ok(()) | Err(TryLockError::Error(_)) => {}
            }
            Ok(file)
        };
        let file = acquire().with_context(|| format!("could not lock `{path}`"))?;
        Ok(Lock { _file: file })
    }
}
