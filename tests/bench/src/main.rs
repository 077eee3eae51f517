//! `cargo run --bin bench` prints the tables of `docs/performance.md`.

mod assembly;
mod build_time;
mod delombok;
mod format;
mod product;
mod project;
mod stack;
mod verify;
mod workload;

use anyhow::Result;
use clap::Parser;

use crate::build_time::Size;
use crate::product::Product;
use crate::stack::Stack;
use crate::workload::Workload;

/// Prints the tables of docs/performance.md: all of them, or one part's
#[derive(Parser)]
struct Cli {
    #[command(subcommand)]
    part: Option<Part>,
    /// The commit whose runtime is measured beside this one
    #[arg(long, global = true, value_name = "REV", default_value = product::RELEASE)]
    released: String,
}

#[derive(clap::Subcommand)]
enum Part {
    /// Build time, against the peers and the release
    Build {
        /// Small workloads and one round: shows that the benchmark works, and nothing else
        #[arg(long)]
        smoke: bool,
    },
    /// The cost of `cargo lombok verify`
    Verify,
    /// The cost of `cargo lombok delombok`
    Delombok {
        /// A few types and one round: shows that the benchmark works, and nothing else
        #[arg(long)]
        smoke: bool,
    },
    /// The cost of `cargo lombok fmt --stdin`
    Fmt,
    /// Instructions at run time, against code written by hand
    Runtime,
    /// Print a workload's source, to profile it
    Source {
        #[command(flatten)]
        workload: Workload,
        /// Whose macros it uses
        #[arg(long, value_enum, default_value_t = Stack::Lombok)]
        stack: Stack,
    },
}

impl Part {
    fn run(&self, released: &str) -> Result<()> {
        match *self {
            Self::Build { smoke } => {
                let size = if smoke { Size::Smoke } else { Size::Full };
                build_time::report(&Product::new(released)?, size)
            }
            Self::Verify => verify::report(),
            Self::Delombok { smoke } => {
                delombok::report(if smoke { Size::Smoke } else { Size::Full })
            }
            Self::Fmt => format::report(),
            Self::Runtime => assembly::report(),
            Self::Source { workload, stack } => {
                let product = Product::new(released)?;
                let project = stack.project(workload.features, &product)?;
                print!("{}", workload.source(stack, &project, &product.tool)?);
                Ok(())
            }
        }
    }
}

fn main() -> Result<()> {
    let Cli { part, released } = Cli::parse();
    if let Some(part) = part {
        return part.run(&released);
    }
    for part in [
        Part::Build { smoke: false },
        Part::Verify,
        Part::Delombok { smoke: false },
        Part::Fmt,
        Part::Runtime,
    ] {
        part.run(&released)?;
        println!();
    }
    Ok(())
}
