//! Keeps two runs from editing one workspace at the same time.

use std::fs::{self, File, TryLockError};
use std::io;

use anyhow::{Context as _, Result};

use super::Workspace;
use crate::project::context::Context;
use crate::report::output::Shell;

/// Held by a run from before it reads what it will change. The system frees it if the run dies.
#[must_use = "the workspace is locked only while this guard lives"]
pub struct Lock {
    _file: File,
}

impl Workspace {
    /// The workspace as it is once every other run has ended.
    pub fn load_locked(context: &Context) -> Result<(Self, Lock)> {
        // The first look only finds what to lock. It can fail if another run is just replacing
        // the manifests, as cargo may then read an old root and a new member.
        let unlocked = Self::load(context).or_else(|_| Self::load(context))?;
        let lock = unlocked.lock(&context.shell)?;
        Ok((Self::load(context)?, lock))
    }

    /// Waits for any other run on this workspace to end. A run must not lock twice.
    pub fn lock(&self, shell: &Shell) -> Result<Lock> {
        // Locking the folder itself writes nothing, and works whatever the target folder is.
        if let Ok(folder) = File::open(self.root())
            && acquire(&folder, shell).is_ok()
        {
            return Ok(Lock { _file: folder });
        }
        // Windows and network file systems lock only files.
        let path = self.scratch_dir().join("workspace.lock");
        let file = fs::create_dir_all(self.scratch_dir())
            .and_then(|()| {
                File::options()
                    .create(true)
                    .truncate(false)
                    .write(true)
                    .open(&path)
            })
            .with_context(|| format!("could not lock `{path}`"))?;
        // Some have no locks at all. A transaction still notices a changed file.
        let _ = acquire(&file, shell);
        Ok(Lock { _file: file })
    }
}

fn acquire(file: &File, shell: &Shell) -> io::Result<()> {
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => {
            shell.status(
                "Blocking",
                "waiting for another `cargo lombok` in this workspace",
            );
            file.lock()
        }
        result => Ok(result?),
    }
}
