//! The cost of `cargo lombok verify`.

use std::process::Command;

use anyhow::Result;

use crate::product::{self, Profile};
use crate::project::{Cost, Project, best};
use crate::stack::Stack;
use crate::workload::{Features, Workload};

pub fn report() -> Result<()> {
    let binary = product::build_tool(Profile::Release)?;
    let project = Project::new(&product::dependency(product::workspace()))?;
    let tool = |arguments: &[&str]| project.run(Command::new(&binary).args(arguments));
    let verify = |structs: usize| -> Result<Cost> {
        let workload = Workload {
            structs,
            fields: 10,
            features: Features::Accessors,
        };
        project.write(&workload.source(Stack::Lombok, &project, &binary)?)?;
        tool(&["verify", "--accept"])?;
        best(3, |_| project.clean().and_then(|()| tool(&["verify"])))
    };
    let thousand = verify(1000)?;
    let hundred = verify(100)?;
    let check = best(3, |_| {
        project
            .clean()
            .and_then(|()| project.run(&mut project.cargo("check")))
    })?;

    println!("| from an empty target folder | seconds | peak MB |\n|---|---:|---:|");
    for (label, cost) in [
        ("`cargo check`, 100 types", check),
        ("`verify`, 100 types", hundred),
        ("`verify`, 1,000 types", thousand),
    ] {
        println!("| {label} | {:.2} | {:.0} |", cost.seconds, cost.megabytes);
    }
    println!(
        "| `verify` over `cargo check` | {:.2} | |",
        hundred.seconds / check.seconds
    );
    println!(
        "| 1,000 types over 100 | {:.1} | {:.1} |",
        thousand.seconds / hundred.seconds,
        thousand.megabytes / hundred.megabytes
    );
    Ok(())
}
