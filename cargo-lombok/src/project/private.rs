//! Names for what the tool keeps about a workspace outside of it.

use std::env;
use std::hash::Hasher;

use anyhow::{Context, Result};
use camino::{Utf8Path, Utf8PathBuf};

use crate::syntax::paths;

/// Tells the workspace at `root` from others, by whatever path it was reached.
pub fn key(root: &Utf8Path) -> String {
    checksum(paths::resolve(root).as_str().as_bytes())
}

/// 64-bit FNV-1a.
pub fn checksum(bytes: &[u8]) -> String {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(bytes);
    format!("{:016x}", hasher.finish())
}

/// A path in cargo's home. Unlike the target folder, that is known without a manifest that loads.
pub fn in_cargo_home(root: &Utf8Path, extension: &str) -> Result<Utf8PathBuf> {
    Ok(cargo_home()?.join(format!("lombok/{}.{extension}", key(root))))
}

pub fn cargo_home() -> Result<Utf8PathBuf> {
    let given = env::var_os("CARGO_HOME").filter(|home| !home.is_empty());
    let home = (given.map(Into::into))
        .or_else(|| Some(env::home_dir()?.join(".cargo")))
        .context("could not find cargo's home; set `CARGO_HOME`")?;
    paths::absolute(&Utf8PathBuf::try_from(home)?)
}
