//! Arithmetic on paths.

use std::path;

use anyhow::{Context, Result};
use camino::{Utf8Component, Utf8Path, Utf8PathBuf};

/// `path` from the root, with `.` and `..` folded and links left alone, as cargo has its paths.
pub fn absolute(path: &Utf8Path) -> Result<Utf8PathBuf> {
    let absolute = path::absolute(path).with_context(|| format!("could not locate `{path}`"))?;
    let absolute =
        Utf8PathBuf::try_from(absolute).context("the current folder's path is not UTF-8")?;
    Ok(normalize(&plain(absolute)))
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
pub fn resolve(path: &Utf8Path) -> Utf8PathBuf {
    let resolved = path.ancestors().find_map(|ancestor| {
        let real = plain(ancestor.canonicalize_utf8().ok()?);
        Some(real.join(path.strip_prefix(ancestor).ok()?))
    });
    normalize(resolved.as_deref().unwrap_or(path))
}

/// Windows gives a canonical path as `\\?\C:\x`, which git, cargo and a process's working folder
/// do not take. The standard library puts the prefix back wherever a long path needs it.
fn plain(path: Utf8PathBuf) -> Utf8PathBuf {
    match path.as_str().strip_prefix(r"\\?\") {
        Some(rest) if let Some(share) = rest.strip_prefix(r"UNC\") => format!(r"\\{share}").into(),
        Some(rest) if rest.get(1..3) == Some(r":\") => rest.into(),
        _ => path,
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_verbatim_prefix_goes_where_the_path_has_another_spelling() {
        for (given, wanted) in [
            (r"\\?\C:\shop\src", r"C:\shop\src"),
            (r"\\?\UNC\files\team\shop", r"\\files\team\shop"),
            (r"\\?\Volume{1}\shop", r"\\?\Volume{1}\shop"),
            ("/shop/src", "/shop/src"),
        ] {
            assert_eq!(super::plain(given.into()).as_str(), wanted);
        }
    }
}
