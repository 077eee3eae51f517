//! Arithmetic on paths.

use std::path;

use anyhow::{Context, Result};
use camino::{Utf8Component, Utf8Path, Utf8PathBuf};

/// `path` from the root, with `.` and `..` folded and links left alone, as cargo has its paths.
pub fn absolute(path: &Utf8Path) -> Result<Utf8PathBuf> {
    let absolute = path::absolute(path).with_context(|| format!("could not locate `{path}`"))?;
    let absolute =
        Utf8PathBuf::try_from(absolute).context("the current folder's path is not UTF-8")?;
    Ok(normalize(&absolute))
}

/// Folds the `.` and `..` of an absolute path without looking at the disk.
pub fn normalize(path: &Utf8Path) -> Utf8PathBuf {
    let mut folded = Utf8PathBuf::new();
    for component in path.components() {
        match component {
            Utf8Component::CurDir => {}
            Utf8Component::ParentDir => drop(folded.pop()),
            component => folded.push(component),
        }
    }
    folded
}

/// The way from the folder `base` to `path`, with `/` on every platform. Both are absolute.
pub fn relative(path: &Utf8Path, base: &Utf8Path) -> String {
    let shared = path.iter().zip(base).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return path.to_string();
    }
    let up = base.iter().skip(shared).map(|_| "..");
    let steps: Vec<&str> = up.chain(path.iter().skip(shared)).collect();
    if steps.is_empty() {
        ".".to_owned()
    } else {
        steps.join("/")
    }
}

/// Where a write to the absolute `path` would land: links are followed as far as the path exists.
/// On Windows it has no `\\?\` that it can do without, as other programs refuse those.
pub fn resolve(path: &Utf8Path) -> Utf8PathBuf {
    let resolved = path.ancestors().find_map(|ancestor| {
        let real = Utf8PathBuf::try_from(dunce::canonicalize(ancestor).ok()?).ok()?;
        Some(real.join(path.strip_prefix(ancestor).ok()?))
    });
    normalize(resolved.as_deref().unwrap_or(path))
}
