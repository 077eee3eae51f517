//! Where the file of a module is, by rustc's rules, and reading it once.

use std::collections::HashMap;
use std::sync::Arc;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

use super::{Overlay, SourceFile};
use crate::syntax::paths;
use crate::syntax::text::TextFile;

/// The folder in which a module's `mod x;` items look.
#[derive(Clone, Debug)]
pub struct ModuleDir {
    /// What `#[path]` is relative to.
    base: Utf8PathBuf,
    /// `x`, directly inside the file `x.rs`: its children are in the folder `x`.
    stem: Option<String>,
}

impl ModuleDir {
    /// For a file whose children are beside it: a crate root, a `mod.rs`, or one named by a path.
    pub fn beside(file: &Utf8Path) -> Self {
        Self {
            base: file.parent().unwrap_or(file).to_owned(),
            stem: None,
        }
    }

    /// For `mod name { .. }`, with its `#[path]` if it has one.
    pub fn inline(&self, name: &str, path: Option<&str>) -> Self {
        let base = path.map_or_else(|| self.children().join(name), |path| self.base.join(path));
        Self { base, stem: None }
    }

    /// The file that `#[path = ".."] mod x;` names.
    pub fn explicit(&self, path: &str) -> (Utf8PathBuf, Self) {
        let file = self.base.join(path);
        let dir = Self::beside(&file);
        (file, dir)
    }

    /// The two files that `mod name;` may mean.
    pub fn candidates(&self, name: &str) -> [(Utf8PathBuf, Self); 2] {
        let base = self.children();
        let nested = base.join(name).join("mod.rs");
        let nested_dir = Self::beside(&nested);
        [
            (
                base.join(format!("{name}.rs")),
                Self {
                    base,
                    stem: Some(name.to_owned()),
                },
            ),
            (nested, nested_dir),
        ]
    }

    fn children(&self) -> Utf8PathBuf {
        self.stem
            .as_ref()
            .map_or_else(|| self.base.clone(), |stem| self.base.join(stem))
    }
}

/// What a file must hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Contents {
    Module,
    /// Items or an expression, for `include!`.
    Fragment,
}

/// Reads each file once, however many paths and targets lead to it.
pub struct Loader<'a> {
    overlay: HashMap<Utf8PathBuf, &'a str>,
    files: HashMap<Utf8PathBuf, Arc<SourceFile>>,
}

impl<'a> Loader<'a> {
    pub fn new(overlay: &'a Overlay) -> Self {
        let overlay = overlay
            .iter()
            .map(|(path, text)| (paths::resolve(path), text.as_str()))
            .collect();
        Self {
            overlay,
            files: HashMap::new(),
        }
    }

    /// Whether there is anything at the path, be it only a broken link.
    pub fn exists(&self, path: &Utf8Path) -> bool {
        path.symlink_metadata().is_ok() || self.overlay.contains_key(&paths::resolve(path))
    }

    pub fn load(&mut self, path: &Utf8Path, contents: Contents) -> Result<Arc<SourceFile>> {
        let key = paths::resolve(path);
        if let Some(file) = self.files.get(&key) {
            return Ok(Arc::clone(file));
        }
        let tidy = paths::normalize(path);
        let path = if paths::resolve(&tidy) == key {
            tidy
        } else {
            key.clone()
        };
        let text = match self.overlay.get(&key) {
            Some(&text) => TextFile::new(&path, text.to_owned()),
            None => TextFile::read(&path)?,
        };
        let file = Arc::new(SourceFile::new(text)?);
        if contents == Contents::Module {
            file.check_syntax()?;
        }
        self.files.insert(key, Arc::clone(&file));
        Ok(file)
    }
}
