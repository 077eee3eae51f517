//! The cost of `cargo lombok verify`.

use std::process::Command;

use anyhow::{Result, ensure};

use crate::project::{Cost, Project, best, workspace};
use crate::workload::{Features, Stack, Workload};

pub fn report() -> Result<()> {
    let target = workspace().join("target");
    let mut build = Command::new(env!("CARGO"));
    build
        .args([
            "build",
            "--quiet",
            "--release",
            "--package",
            "cargo-lombok",
            "--target-dir",
        ])
        .arg(&target);
    ensure!(
        build.current_dir(workspace()).status()?.success(),
        "the tool did not build"
    );

    let project = Project::new(&Stack::Checked.dependencies(Features::Accessors))?;
    let tool = |arguments: &[&str]| {
        project.run(Command::new(target.join("release/cargo-lombok")).args(arguments))
    };
    let verify = |structs: usize| -> Result<Cost> {
        project.write(
            &Workload {
                structs,
                fields: 10,
                features: Features::Accessors,
            }
            .source(Stack::Checked, 0),
        )?;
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
