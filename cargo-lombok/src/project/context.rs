//! What every command is given: where to write, and which project and toolchain to use.

use std::env;
use std::ffi::OsString;
use std::path::{self, Path};

use camino::{Utf8Path, Utf8PathBuf};

use crate::project::process::Process;
use crate::report::output::Shell;

pub struct Context {
    pub shell: Shell,
    /// As given by `--manifest-path`.
    pub manifest_path: Option<Utf8PathBuf>,
    pub offline: bool,
    pub locked: bool,
}

impl Context {
    /// `cargo <subcommand>`, run in `dir` so that the project's toolchain file and cargo
    /// configuration apply.
    pub fn cargo(&self, subcommand: &str, dir: &Utf8Path) -> Process<'_> {
        self.program(tool("CARGO", "cargo"), dir)
            .arg(subcommand)
            .args(self.offline.then_some("--offline"))
            .args(self.locked.then_some("--locked"))
    }

    pub fn rustfmt(&self, dir: &Utf8Path) -> Process<'_> {
        self.program(tool("RUSTFMT", "rustfmt"), dir)
    }

    pub fn program(&self, program: impl Into<OsString>, dir: &Utf8Path) -> Process<'_> {
        Process::new(&self.shell, program.into(), dir)
    }
}

/// The program that `variable` names. A relative path is pinned, as the program runs elsewhere.
fn tool(variable: &str, default: &str) -> OsString {
    match env::var_os(variable).filter(|value| !value.is_empty()) {
        Some(value) if Path::new(&value).components().count() > 1 => {
            path::absolute(&value).map_or(value, Into::into)
        }
        Some(value) => value,
        None => default.into(),
    }
}
