//! Where the file of a module is, by rustc's rules.

use camino::{Utf8Path, Utf8PathBuf};

/// The folder in which a module's `mod x;` items look.
#[derive(Clone, Debug, PartialEq, Eq)]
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

    /// For a block, which knows nothing of its file's name.
    pub fn block(&self) -> Self {
        Self {
            base: self.base.clone(),
            stem: None,
        }
    }

    pub fn name(&self) -> Option<&str> {
        self.base.file_name()
    }

    pub fn exists(&self) -> bool {
        self.base.is_dir()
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
