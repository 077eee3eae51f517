//! The ways to time one project.

use anyhow::{Context, Result};

use crate::project::{Project, Stream};
use crate::workload;

#[derive(Clone, Copy)]
pub enum Measure {
    /// `cargo build` from an empty target folder.
    Cold,
    /// `cargo check` of the user's crate alone, not incremental.
    Check,
    /// Incremental `cargo check` after an edit to one line.
    Edit,
}

impl Measure {
    pub fn name(self) -> &'static str {
        match self {
            Self::Cold => "cold build",
            Self::Check => "check",
            Self::Edit => "check after an edit",
        }
    }

    /// A cold build is long enough to even out what disturbs a check.
    pub fn rounds(self) -> usize {
        match self {
            Self::Cold => 3,
            Self::Check | Self::Edit => 5,
        }
    }

    /// Builds what the rounds are to find built, so that the first counts like the others.
    pub fn prepare(self, project: &Project, source: &str) -> Result<()> {
        match self {
            Self::Cold => Ok(()),
            Self::Check => self.time(project, "", 0).map(drop),
            Self::Edit => self.time(project, source, 0).map(drop),
        }
    }

    /// The seconds of one round. They are numbered from 1.
    pub fn time(self, project: &Project, source: &str, round: usize) -> Result<f64> {
        let cost = match self {
            Self::Cold => {
                project.write(source)?;
                project.clean()?;
                project.run(&mut project.cargo("build"))
            }
            Self::Check => {
                project.write(source)?;
                project.run(project.cargo("check").env("CARGO_INCREMENTAL", "0"))
            }
            Self::Edit => {
                project.write(&workload::revise(source, round))?;
                project.run(project.cargo("check").env("CARGO_INCREMENTAL", "1"))
            }
        };
        Ok(cost?.seconds)
    }
}

/// A line of `-Z time-passes`.
#[derive(serde::Deserialize)]
struct Pass {
    pass: String,
    time: f64,
}

/// The part of rustc's time for a check that goes to expanding macros: the median of `rounds`.
pub fn expansion_share(project: &Project, source: &str, rounds: usize) -> Result<f64> {
    let mut shares: Vec<f64> = (0..rounds)
        .map(|_| share_of_one_check(project, source))
        .collect::<Result<_>>()?;
    shares.sort_by(f64::total_cmp);
    shares.get(rounds / 2).copied().context("no round was run")
}

fn share_of_one_check(project: &Project, source: &str) -> Result<f64> {
    project.write(source)?;
    let mut command = project.cargo("rustc");
    command
        .args(["--profile", "check", "--"])
        .args(["-Ztime-passes", "-Ztime-passes-format=json"])
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_INCREMENTAL", "0");
    project.run(&mut command)?;
    let log = project.output(Stream::Err)?;
    let passes: Vec<Pass> = (log.lines())
        .filter_map(|line| line.strip_prefix("time: "))
        .map(serde_json::from_str)
        .collect::<Result<_, _>>()?;
    let seconds = |name: &str| {
        let pass = passes.iter().find(|pass| pass.pass == name);
        pass.map(|pass| pass.time)
            .with_context(|| format!("rustc timed no pass `{name}`"))
    };
    Ok(seconds("macro_expand_crate")? / seconds("total")?)
}
