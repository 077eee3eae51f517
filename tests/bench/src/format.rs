//! The cost of `cargo lombok fmt --stdin`.

use anyhow::{Result, bail};

pub fn report() -> Result<()> {
    bail!("this part is not written yet")
}
