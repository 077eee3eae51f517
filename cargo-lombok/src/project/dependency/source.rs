//! Where the runtime comes from, and the keys that say so.

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::semver::VersionReq;
use toml_edit::{Item, Value};

use super::make_table;
use crate::project::manifest::{KeyPath, Manifest};
use crate::project::workspace::RUNTIME;
use crate::syntax::paths;

/// Every key that has a say in a dependency's source.
pub(super) const KEYS: [&str; 7] = ["path", "git", "rev", "tag", "branch", "version", "registry"];

pub enum Source {
    /// An absolute path.
    Path(Utf8PathBuf),
    Git {
        url: String,
        reference: Option<GitReference>,
    },
    Registry {
        version: String,
        name: Option<String>,
    },
}

pub enum GitReference {
    Rev(String),
    Tag(String),
    Branch(String),
}

impl Source {
    /// The runtime in `dir`, which must hold it.
    pub fn path(dir: &Utf8Path) -> Result<Self> {
        let manifest = Manifest::read(&dir.join("Cargo.toml"))?;
        if manifest.string(&KeyPath::new(["package", "name"])) != Some(RUNTIME) {
            bail!("`{dir}` does not hold the package `{RUNTIME}`; pass that package's own folder");
        }
        paths::absolute(dir).map(Self::Path)
    }

    /// Checks a version requirement and keeps its spelling.
    pub fn parse_version(text: &str) -> Result<String> {
        VersionReq::parse(text)?;
        Ok(text.to_owned())
    }

    /// The keys for a manifest in the folder `base`.
    pub(super) fn keys(&self, base: &Utf8Path) -> Vec<(&'static str, Value)> {
        let (first, second) = match self {
            Self::Path(dir) => (("path", paths::relative(dir, base).into()), None),
            Self::Git { url, reference } => {
                let reference = reference.as_ref().map(|reference| match reference {
                    GitReference::Rev(rev) => ("rev", rev.into()),
                    GitReference::Tag(tag) => ("tag", tag.into()),
                    GitReference::Branch(branch) => ("branch", branch.into()),
                });
                (("git", url.into()), reference)
            }
            Self::Registry { version, name } => (
                ("version", version.into()),
                name.as_ref().map(|name| ("registry", name.into())),
            ),
        };
        [first].into_iter().chain(second).collect()
    }

    /// Points an existing entry at this source.
    pub(super) fn replace_in(&self, manifest: &mut Manifest, entry: &KeyPath) -> Result<()> {
        let keys = self.keys(manifest.dir());
        if let [("version", version)] = &keys[..]
            && manifest.get(entry).is_some_and(Item::is_str)
        {
            return manifest.set(entry, version.clone());
        }
        make_table(manifest, entry)?;
        for (key, value) in &keys {
            manifest.set(&entry.join(key), value.clone())?;
        }
        let mut unused = KEYS
            .iter()
            .filter(|key| keys.iter().all(|(used, _)| used != *key));
        unused.try_for_each(|key| manifest.remove(&entry.join(key)))
    }
}
