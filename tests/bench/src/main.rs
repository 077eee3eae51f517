//! `cargo run --bin bench [build|verify|runtime]..` prints the tables of `docs/performance.md`.

mod assembly;
mod build_time;
mod project;
mod verify;
mod workload;

use anyhow::{Result, bail};

fn main() -> Result<()> {
    let mut parts: Vec<String> = std::env::args().skip(1).collect();
    if parts.is_empty() {
        parts = ["build", "verify", "runtime"].map(String::from).into();
    }
    for part in parts {
        match part.as_str() {
            "build" => build_time::report()?,
            "verify" => verify::report()?,
            "runtime" => assembly::report()?,
            _ => {
                bail!("no benchmark is called `{part}`; there are `build`, `verify` and `runtime`")
            }
        }
        println!();
    }
    Ok(())
}
