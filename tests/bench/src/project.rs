//! A scratch cargo project, and the cost of running a command in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use tempfile::TempDir;
use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The most that the command, or any one process under it, held at once.
    pub megabytes: f64,
}

/// The cheapest of several runs, which is the one that the rest of the machine disturbed least.
pub fn best(runs: usize, mut run: impl FnMut(usize) -> Result<Cost>) -> Result<Cost> {
    let mut best = run(1)?;
    for number in 2..=runs {
        let cost = run(number)?;
        best = if cost.seconds < best.seconds {
            cost
        } else {
            best
        };
    }
    Ok(best)
}

#[derive(Clone, Copy)]
pub enum Stream {
    Out,
    Err,
}

pub struct Project {
    folder: TempDir,
    /// The lines of `[dependencies]`.
    pub dependencies: String,
}

impl Project {
    /// A library with its dependencies downloaded and nothing built.
    pub fn new(dependencies: &str) -> Result<Self> {
        let project = Self {
            folder: TempDir::new()?,
            dependencies: dependencies.to_owned(),
        };
        fs::create_dir(project.path().join("src"))?;
        fs::write(
            project.path().join("Cargo.toml"),
            format!(
                "[package]\nname = \"subject\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependencies}\n"
            ),
        )?;
        project.write("")?;
        project.run(Command::new(env!("CARGO")).arg("fetch"))?;
        Ok(project)
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn write(&self, source: &str) -> Result<()> {
        Ok(fs::write(self.path().join("src/lib.rs"), source)?)
    }

    pub fn clean(&self) -> Result<()> {
        self.run(Command::new(env!("CARGO")).arg("clean")).map(drop)
    }

    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command.args([subcommand, "--offline"]);
        command
    }

    /// What the last command wrote to `stream`.
    pub fn output(&self, stream: Stream) -> Result<String> {
        Ok(fs::read_to_string(self.log(stream))?)
    }

    fn log(&self, stream: Stream) -> PathBuf {
        self.path().join(match stream {
            Stream::Out => "stdout",
            Stream::Err => "stderr",
        })
    }

    pub fn run(&self, command: &mut Command) -> Result<Cost> {
        // Or rustup would heed a toolchain file that a peer's crate ships with.
        let toolchain = option_env!("RUSTUP_TOOLCHAIN").map(|name| ("RUSTUP_TOOLCHAIN", name));
        command
            .envs(toolchain)
            .current_dir(self.path())
            .env("CARGO_TARGET_DIR", self.path().join("target"))
            .stdout(fs::File::create(self.log(Stream::Out))?)
            .stderr(fs::File::create(self.log(Stream::Err))?);
        let start = Instant::now();
        let end = command.spawn()?.wait4()?;
        let seconds = start.elapsed().as_secs_f64();
        ensure!(
            end.status.success(),
            "{command:?} failed:\n{:.2000}",
            self.output(Stream::Err)?
        );
        Ok(Cost {
            seconds,
            megabytes: end.rusage.maxrss as f64 / 1e6,
        })
    }
}
