//! What every command is given: where to write, and which project and toolchain to use.

use std::env;
use std::ffi::OsString;
use std::path::{self, Path};

use camino::{Utf8Path, Utf8PathBuf};

use crate::project::process::Process;
use crate::project::settings::Override;
use crate::report::output::Shell;

/// How an error ends when `--locked` stops an edit.
pub const LOCKED: &str = "but `--locked` or `--frozen` was passed to keep Cargo.lock as it is";

#[derive(Clone)]
pub struct Context {
    pub shell: Shell,
    /// As given by `--manifest-path`.
    pub manifest_path: Option<Utf8PathBuf>,
    pub offline: bool,
    pub locked: bool,
    pub config: Vec<Override>,
}

/// The variables that name a folder for cargo, from the current one.
const FOLDER_VARIABLES: [&str; 4] = [
    "CARGO_BUILD_BUILD_DIR",
    "CARGO_BUILD_TARGET_DIR",
    "CARGO_HOME",
    "CARGO_TARGET_DIR",
];
/// Those that name a program, by a path from there or by its name alone.
const PROGRAM_VARIABLES: [&str; 6] = [
    "CARGO_BUILD_RUSTC",
    "CARGO_BUILD_RUSTC_WORKSPACE_WRAPPER",
    "CARGO_BUILD_RUSTC_WRAPPER",
    "RUSTC",
    "RUSTC_WORKSPACE_WRAPPER",
    "RUSTC_WRAPPER",
];

impl Context {
    /// The same, where cargo neither downloads anything nor writes `Cargo.lock`.
    pub fn frozen(&self) -> Self {
        Self {
            offline: true,
            locked: true,
            ..self.clone()
        }
    }

    /// `cargo <subcommand>`, run in `dir` so that the project's toolchain file and cargo
    /// configuration apply.
    pub fn cargo(&self, subcommand: &str, dir: &Utf8Path) -> Process<'_> {
        let mut cargo = self.program(tool("CARGO", "cargo"), dir);
        let folders = FOLDER_VARIABLES.map(|name| (name, pinned_folder(name)));
        let programs = PROGRAM_VARIABLES.map(|name| (name, Some(tool(name, ""))));
        for (name, value) in folders.into_iter().chain(programs) {
            let given = env::var_os(name).unwrap_or_default();
            if let Some(pinned) = value.filter(|value| *value != given) {
                cargo = cargo.env(name, pinned);
            }
        }
        cargo
            .arg(subcommand)
            .args(self.offline.then_some("--offline"))
            .args(self.locked.then_some("--locked"))
            .args(
                self.config
                    .iter()
                    .flat_map(|given| ["--config", &given.argument]),
            )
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

/// The folder that `variable` names, as a path that means the same wherever cargo runs.
fn pinned_folder(variable: &str) -> Option<OsString> {
    let value = env::var(variable).ok()?;
    // Cargo fills in a template such as `{workspace-root}`.
    let path = path::absolute(&value)
        .ok()
        .filter(|_| !value.starts_with('{'));
    path.map(Into::into)
}
