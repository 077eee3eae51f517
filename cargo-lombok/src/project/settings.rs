//! Cargo's configuration, where the tool does a job that cargo would do.

use std::env;

use anyhow::{Context, Result};
use camino::{Utf8Path, Utf8PathBuf};
use cargo_config2::Config;
use toml_edit::{DocumentMut, Item};

use crate::syntax::paths;
use crate::syntax::text::TextFile;

/// One `--config`.
#[derive(Clone)]
pub struct Override {
    /// For cargo, in whatever folder it runs.
    pub argument: String,
    values: DocumentMut,
    /// What its paths start from.
    base: Utf8PathBuf,
}

impl Override {
    /// `given` is the path of a file, or else `KEY=VALUE`.
    pub fn parse(given: &str) -> Result<Self> {
        let file = paths::absolute(given.into())?;
        if !Utf8Path::new(given).is_file() {
            return Ok(Self {
                argument: given.to_owned(),
                values: given.parse()?,
                base: paths::absolute(".".into())?,
            });
        }
        Ok(Self {
            values: TextFile::read(&file)?.text().parse()?,
            base: paths::normalize(&file.join("../..")),
            argument: file.into(),
        })
    }

    fn get(&self, table: &str, key: &str) -> Option<&Item> {
        self.values.get(table)?.get(key)
    }

    fn apply(&self, Config { build, term, .. }: &mut Config) {
        for (key, variable, program) in [
            ("rustc", "RUSTC", &mut build.rustc),
            ("rustc-wrapper", "RUSTC_WRAPPER", &mut build.rustc_wrapper),
            (
                "rustc-workspace-wrapper",
                "RUSTC_WORKSPACE_WRAPPER",
                &mut build.rustc_workspace_wrapper,
            ),
        ] {
            // These variables outrank every configuration.
            let given = self
                .get("build", key)
                .filter(|_| env::var_os(variable).is_none());
            match given.and_then(Item::as_str) {
                Some(path) if path.contains(['/', '\\']) => {
                    *program = Some(self.base.join(path).into())
                }
                Some(name) => *program = Some(name.into()),
                None => {}
            }
        }
        let flag = |key| self.get("term", key)?.as_bool();
        term.quiet = flag("quiet").or(term.quiet);
        term.verbose = flag("verbose").or(term.verbose);
        let color = self.get("term", "color").and_then(Item::as_str);
        term.color = color.and_then(|when| when.parse().ok()).or(term.color);
    }
}

/// As cargo has it in the current folder.
pub fn load(overrides: &[Override]) -> Result<Config> {
    let mut config = Config::load().context("could not read cargo's configuration")?;
    overrides.iter().for_each(|given| given.apply(&mut config));
    Ok(config)
}
