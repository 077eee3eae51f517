//! What is measured: this checkout's runtime and tool, and the runtime of a release.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

/// The commit of the latest release.
pub const RELEASE: &str = "39b2e3b";

pub struct Product {
    /// This checkout's `cargo-lombok`, which writes workloads and is not timed.
    pub tool: PathBuf,
    /// The workspace as it was released.
    pub released: TempDir,
}

impl Product {
    pub fn new(revision: &str) -> Result<Self> {
        Ok(Self {
            released: export(revision)
                .with_context(|| format!("could not check out `{revision}`; see `--released`"))?,
            tool: build_tool(Profile::Debug)?,
        })
    }
}

pub fn workspace() -> &'static Path {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    package.ancestors().nth(2).unwrap_or(package)
}

/// The line of `[dependencies]` for the runtime in `workspace`.
pub fn dependency(workspace: &Path) -> String {
    format!("lombok-rt = {{ path = {:?} }}", workspace.join("lombok-rt"))
}

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

/// Builds `cargo-lombok`, and gives the binary's path.
pub fn build_tool(profile: Profile) -> Result<PathBuf> {
    let (name, folder) = match profile {
        Profile::Debug => ("dev", "debug"),
        Profile::Release => ("release", "release"),
    };
    let target = workspace().join("target");
    run(Command::new(env!("CARGO"))
        .args(["build", "--quiet", "--package", "cargo-lombok"])
        .args(["--profile", name, "--target-dir"])
        .arg(&target))?;
    Ok(target.join(folder).join("cargo-lombok"))
}

/// A copy of the workspace at `revision`.
fn export(revision: &str) -> Result<TempDir> {
    let folder = TempDir::new()?;
    let archive = folder.path().join("workspace.tar");
    run(Command::new("git")
        .args(["archive", "--output"])
        .arg(&archive)
        .args(["--end-of-options", revision]))?;
    run(Command::new("tar")
        .arg("-xf")
        .arg(&archive)
        .arg("-C")
        .arg(folder.path()))?;
    Ok(folder)
}

fn run(command: &mut Command) -> Result<()> {
    let status = command.current_dir(workspace()).status();
    let status = status.with_context(|| format!("could not start {command:?}"))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}
