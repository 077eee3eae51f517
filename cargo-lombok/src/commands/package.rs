//! `cargo lombok package` and `cargo lombok publish`

use anyhow::{Result, bail};

use crate::project::context::Context;
use crate::report::outcome::Outcome;

/// Package plain Rust
#[derive(clap::Args)]
pub struct PackageArgs {}

pub fn package(_: &PackageArgs, _: &Context) -> Result<Outcome> {
    bail!("this command is not written yet")
}

/// Publish plain Rust
#[derive(clap::Args)]
pub struct PublishArgs {}

pub fn publish(_: &PublishArgs, _: &Context) -> Result<Outcome> {
    bail!("this command is not written yet")
}
