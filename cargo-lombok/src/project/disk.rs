//! Makes files and folders that belong to the project's owner, whoever runs the tool.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};

use camino::Utf8Path;

const IGNORE_FILE: &str = ".gitignore";

/// Creates `dir` and the folders above it. Each belongs to the owner of the one that holds it.
pub fn create_dirs(dir: &Utf8Path) -> io::Result<()> {
    let Some(parent) = dir.parent().filter(|_| !dir.is_dir()) else {
        return Ok(());
    };
    create_dirs(parent)?;
    fs::create_dir(dir)?;
    take_owner(dir, &parent.metadata()?);
    Ok(())
}

/// Creates a new folder for work in progress, which git will not offer for a commit.
pub fn create_ignored_dir(dir: &Utf8Path) -> io::Result<()> {
    if dir.symlink_metadata().is_ok() {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    create_dirs(dir)?;
    fs::write(dir.join(IGNORE_FILE), "*\n").inspect_err(|_| drop(fs::remove_dir_all(dir)))
}

/// Removes such a folder, if it is there. It stays ignored while anything is in it.
pub fn remove_ignored_dir(dir: &Utf8Path) -> io::Result<()> {
    if !dir.symlink_metadata().is_ok_and(|found| found.is_dir()) {
        return Ok(());
    }
    for entry in dir.read_dir()? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            fs::remove_dir_all(entry.path())?;
        } else if entry.file_name() != IGNORE_FILE {
            fs::remove_file(entry.path())?;
        }
    }
    fs::remove_dir_all(dir)
}

/// Writes a new file at `path` that is to replace `model`: with its mode and, if the system allows
/// that, its owner. Where `model` does not exist yet, the owner is that of its folder.
pub fn write_like(path: &Utf8Path, content: &[u8], model: &Utf8Path) -> io::Result<()> {
    let nearest = model.ancestors().find_map(|path| path.metadata().ok());
    let nearest = nearest.ok_or(io::ErrorKind::NotFound)?;
    let mut file = File::create_new(path)?;
    take_owner(path, &nearest);
    if !nearest.is_file() {
        return file.write_all(content);
    }
    file.set_permissions(nearest.permissions())?;
    file.write_all(content)?;
    // Or a power cut could leave an empty file in the place of the old one.
    file.sync_all()
}

/// Whether renaming `source` to `target` would change nothing about `target` but its content.
#[cfg(unix)]
pub fn can_replace(source: &Utf8Path, target: &Utf8Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |file: Metadata| (file.uid(), file.gid(), file.mode(), file.nlink());
    match target.metadata().map(identity) {
        Ok(old) => source.metadata().map(identity).is_ok_and(|new| new == old),
        Err(_) => true,
    }
}

/// On Windows a renamed file would bring its own owner and access list.
#[cfg(not(unix))]
pub fn can_replace(_: &Utf8Path, target: &Utf8Path) -> bool {
    !target.exists()
}

/// Only root can give a file away. Others can still choose among their groups.
#[cfg(unix)]
fn take_owner(path: &Utf8Path, model: &Metadata) {
    use std::os::unix::fs::{MetadataExt, lchown};
    let group = Some(model.gid());
    let _ = lchown(path, Some(model.uid()), group).or_else(|_| lchown(path, None, group));
}

#[cfg(not(unix))]
fn take_owner(_: &Utf8Path, _: &Metadata) {}
