//! One package of the workspace, and its lombok settings.

use std::fmt;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::{Dependency, Package, Target};
use clap::ValueEnum;
use glob::Pattern;
use serde_json::Value;

use super::{RUNTIME, Workspace, folder_of};
use crate::report::suggest::did_you_mean;
use crate::syntax::paths;

/// Those of `[package.metadata.lombok]` and `[workspace.metadata.lombok]`.
const KEYS: [&str; 3] = ["detail", "ignore", "snapshots"];

/// How much a snapshot holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Detail {
    /// All the generated code
    #[default]
    Full,
    /// What a caller sees, a line for each signature
    Api,
}

impl fmt::Display for Detail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Full => "full",
            Self::Api => "api",
        })
    }
}

#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub workspace: &'a Workspace,
    pub package: &'a Package,
}

impl<'a> Member<'a> {
    pub const DEFAULT_SNAPSHOTS: &'static str = "lombok-snapshots";

    pub fn name(self) -> &'a str {
        &self.package.name
    }

    pub fn dir(self) -> &'a Utf8Path {
        folder_of(&self.package.manifest_path)
    }

    pub fn binaries(self) -> impl Iterator<Item = &'a Target> {
        self.package.targets.iter().filter(|target| target.is_bin())
    }

    /// The library, else `src/main.rs`, else the only binary.
    pub fn main_target(self) -> Option<&'a Target> {
        let is_library = |target: &&Target| {
            !(target.is_bin()
                || target.is_example()
                || target.is_test()
                || target.is_bench()
                || target.is_custom_build())
        };
        let main = self.dir().join("src/main.rs");
        let is_main = |target: &&Target| target.src_path == main || self.binaries().count() == 1;
        let library = self.package.targets.iter().find(is_library);
        library.or_else(|| self.binaries().find(is_main))
    }

    /// Each entry for the runtime: normal, dev, build or per platform, inherited or not.
    pub fn runtime_dependencies(self) -> impl Iterator<Item = &'a Dependency> {
        self.package
            .dependencies
            .iter()
            .filter(|dependency| dependency.name == RUNTIME)
    }

    /// The names by which the package's code can reach the runtime, such as `lombok_rt`.
    pub fn runtime_names(self) -> Vec<String> {
        let mut names: Vec<String> = self.runtime_dependencies().map(crate_name).collect();
        names.sort();
        names.dedup();
        names
    }

    /// The features of the runtime that some of its entries turn on.
    pub fn runtime_features(self, counts: impl Fn(&Dependency) -> bool) -> Vec<String> {
        let mut features = Vec::new();
        for entry in self.runtime_dependencies().filter(|entry| counts(entry)) {
            features.extend(entry.features.iter().cloned());
            features.extend(entry.uses_default_features.then(|| "default".to_owned()));
        }
        features
    }

    /// Each of its own features that turns on one of the runtime's, with that one.
    pub fn forwarded_runtime_features(self) -> Vec<(&'a str, String)> {
        let mut pairs = Vec::new();
        for (own, enabled) in &self.package.features {
            for (name, feature) in enabled.iter().filter_map(|entry| entry.split_once('/')) {
                let name = name.trim_end_matches('?').replace('-', "_");
                if self.runtime_names().contains(&name) {
                    pairs.push((own.as_str(), feature.to_owned()));
                }
            }
        }
        pairs
    }

    /// The folder of the package's snapshots, which lies inside the package.
    pub fn snapshot_dir(self) -> Result<Utf8PathBuf> {
        let Some((value, place)) = self.setting("snapshots")? else {
            return Ok(self.dir().join(Self::DEFAULT_SNAPSHOTS));
        };
        let Value::String(folder) = value else {
            bail!("{place}: `snapshots` must be a string, not `{value}`");
        };
        let dir = paths::normalize(&self.dir().join(folder));
        if dir == self.dir() || !dir.starts_with(self.dir()) {
            bail!("{place}: `snapshots` must name a folder inside the package, not `{folder}`");
        }
        Ok(dir)
    }

    pub fn snapshot_detail(self) -> Result<Detail> {
        let Some((value, place)) = self.setting("detail")? else {
            return Ok(Detail::default());
        };
        let detail = (value.as_str()).and_then(|word| Detail::from_str(word, false).ok());
        detail.with_context(|| {
            format!("{place}: `detail` must be \"api\" or \"full\", not `{value}`")
        })
    }

    /// The files and folders, from the package's own, whose code is never compiled.
    pub fn ignored(self) -> Result<Vec<Pattern>> {
        let Some((value, place)) = self.setting("ignore")? else {
            return Ok(Vec::new());
        };
        let Ok(globs) = serde_json::from_value::<Vec<String>>(value.clone()) else {
            bail!("{place}: `ignore` must be a list of strings, not `{value}`");
        };
        let pattern = |glob: &String| {
            Pattern::new(glob.trim_start_matches("./").trim_matches('/'))
                .with_context(|| format!("{place}: `{glob}` in `ignore` is no glob"))
        };
        globs.iter().map(pattern).collect()
    }

    /// The package's value for `key`, or else the workspace's, with its place for messages.
    fn setting(self, key: &str) -> Result<Option<(&'a Value, String)>> {
        let own = (
            &self.package.metadata,
            self.package.manifest_path.clone(),
            "package",
        );
        let workspace = self.workspace;
        let inherited = (
            &workspace.metadata.workspace_metadata,
            workspace.root_manifest(),
            "workspace",
        );
        for (metadata, manifest, section) in [own, inherited] {
            let place = format!(
                "{}: `[{section}.metadata.lombok]`",
                workspace.display(&manifest)
            );
            let settings = match &metadata["lombok"] {
                Value::Null => continue,
                Value::Object(settings) => settings,
                _ => bail!("{place} must be a table"),
            };
            if let Some(key) = settings.keys().find(|key| !KEYS.contains(&key.as_str())) {
                bail!("{place} has no key `{key}`{}", did_you_mean(key, KEYS));
            }
            if let Some(value) = settings.get(key) {
                return Ok(Some((value, place)));
            }
        }
        Ok(None)
    }
}

/// The name that code uses for `dependency`.
pub fn crate_name(dependency: &Dependency) -> String {
    dependency
        .rename
        .as_ref()
        .unwrap_or(&dependency.name)
        .replace('-', "_")
}
