//! The cost of `cargo lombok delombok`.

use anyhow::{Result, bail};

pub fn report() -> Result<()> {
    bail!("this part is not written yet")
}
