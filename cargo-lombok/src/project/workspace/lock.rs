//! Keeps two runs from editing one workspace at the same time.

use std::fs::{self, File, TryLockError};
use std::io;

use anyhow::{Context as _, Result};
use camino::Utf8Path;

use crate::project::private;
use crate::report::output::Shell;

/// Held by a run from before it reads what it will change. The system frees it if the run dies.
#[must_use = "the workspace is locked only while this guard lives"]
pub struct Lock {
    _file: File,
}

impl Lock {
    /// Waits for any other run on the workspace at `root` to end. A run must not lock twice.
    pub fn on(root: &Utf8Path, shell: &Shell) -> Result<Self> {
        // Locking the folder itself writes nothing.
        if let Ok(folder) = File::open(root)
            && acquire(&folder, shell).is_ok()
        {
            return Ok(Self { _file: folder });
        }
        // Windows and network file systems lock only files.
        let path = private::in_cargo_home(root, "lock")?;
        let mut options = File::options();
        let file = fs::create_dir_all(path.with_file_name(""))
            .and_then(|()| options.create(true).truncate(false).write(true).open(&path))
            .with_context(|| format!("could not lock `{path}`"))?;
        // Some have no locks at all. A transaction still notices a changed file.
        let _ = acquire(&file, shell);
        Ok(Self { _file: file })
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
