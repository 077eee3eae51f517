//! `cargo lombok fmt`

use anyhow::{Result, bail};

use crate::project::context::Context;
use crate::report::outcome::Outcome;

/// Format the code, inside the calls too
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: &Args, _: &Context) -> Result<Outcome> {
    bail!("this command is not written yet")
}
