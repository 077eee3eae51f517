//! The user's own rustfmt, which need not be installed.

mod edition;
mod style;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::{Edition, Target};

pub use self::style::Style;
use crate::project::context::Context;
use crate::project::process::{Output, Process};

/// Formats with one edition, and with the `rustfmt.toml` that holds in one folder.
#[derive(Clone)]
pub struct Rustfmt<'a> {
    context: &'a Context,
    dir: Utf8PathBuf,
    /// `None` leaves it to `rustfmt.toml`.
    edition: Option<Edition>,
}

/// What rustfmt said of code that it would not format.
pub struct Refusal(pub String);

/// A file that rustfmt reaches from a crate's root.
pub struct Module {
    pub path: Utf8PathBuf,
    pub is_formatted: bool,
}

impl<'a> Rustfmt<'a> {
    /// As `cargo fmt` runs it for `target`.
    pub fn of(context: &'a Context, target: &Target) -> Self {
        let dir = target.src_path.parent().unwrap_or(&target.src_path);
        Self {
            context,
            dir: dir.to_owned(),
            edition: Some(target.edition),
        }
    }

    /// For the file at the absolute `path`, which need not exist.
    pub fn for_file(context: &'a Context, path: &Utf8Path) -> Result<Self> {
        let mut folders = path.ancestors().skip(1);
        let dir = folders.find(|dir| dir.is_dir()).unwrap_or(path);
        Ok(Self {
            context,
            dir: dir.to_owned(),
            edition: edition::around(dir, context)?,
        })
    }

    /// `None` if rustfmt is missing, turned off, or refuses the text.
    pub fn format(&self, text: &str) -> Option<String> {
        let formatted = self.run(text).ok()?.ok()?;
        (!formatted.is_empty()).then_some(formatted)
    }

    /// Only a failure to start rustfmt is an error.
    pub fn run(&self, text: &str) -> Result<Result<String, Refusal>> {
        let output = self.command().stdin(text).output()?;
        Ok(if output.success {
            Ok(output.stdout)
        } else {
            Err(Refusal::of(&output))
        })
    }

    /// The files that `cargo fmt` would format in the crate at `root`. Changes none of them.
    pub fn modules(&self, root: &Utf8Path) -> Result<Result<Vec<Module>, Refusal>> {
        let check = ["--check", "--verbose", "--files-with-diff"];
        let output = self.command().args(check).arg(root).output()?;
        let lines = || output.stdout.lines();
        let modules: Vec<Module> = lines()
            .filter_map(|line| line.strip_prefix("Formatting "))
            .map(|path| Module {
                path: path.into(),
                is_formatted: lines().all(|line| line != path),
            })
            .collect();
        // A difference fails the check too, but only once the whole crate has been parsed.
        Ok(if output.success || !modules.is_empty() {
            Ok(modules)
        } else {
            Err(Refusal::of(&output))
        })
    }

    pub fn style(&self) -> Style {
        Style::in_dir(&self.dir)
    }

    fn command(&self) -> Process<'a> {
        let edition = self.edition.map(|edition| ["--edition", edition.as_str()]);
        (self.context.rustfmt(&self.dir)).args(edition.into_iter().flatten())
    }
}

impl Refusal {
    fn of(output: &Output) -> Self {
        Self(output.stderr.trim_end().to_owned())
    }
}
