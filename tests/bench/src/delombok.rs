//! The cost of `cargo lombok delombok`, beside one `cargo clippy --all-targets` of the same crate.

use std::fs;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::build_time::Size;
use crate::product::{self, Profile};
use crate::project::{Project, Stream, best};
use crate::stack::Stack;
use crate::workload::{Features, Workload};

pub fn report(size: Size) -> Result<()> {
    let (profile, structs, runs) = match size {
        Size::Smoke => (Profile::Debug, 3, 1),
        Size::Full => (Profile::Release, 100, 3),
    };
    let binary = product::build_tool(profile)?;
    let project = Project::new(&product::dependency(product::workspace()))?;
    let workload = Workload {
        structs,
        fields: 10,
        features: Features::NewType,
    };
    let public = workload.source(Stack::Lombok, &project, &binary)?;
    let manifest_file = project.path().join("Cargo.toml");
    let manifest = fs::read_to_string(&manifest_file)?;

    println!(
        "| {structs} types, from an empty target folder | `cargo clippy --all-targets`, s | `delombok`, s | builds \
         | `delombok` over clippy |\n|---|---:|---:|---:|---:|"
    );
    // In a private module most generated methods are unused, which takes further builds to settle.
    let private = format!("mod private {{\n{public}\n}}\n");
    for (label, source, features) in [
        ("public", &public, ""),
        (
            "private, in a crate with features",
            &private,
            "[features]\nextra = []\n",
        ),
    ] {
        let reset = || {
            fs::write(&manifest_file, format!("{manifest}{features}"))?;
            project.write(source).and_then(|()| project.clean())?;
            let support = project.path().join("src/lombok_support.rs");
            anyhow::Ok(
                support
                    .exists()
                    .then(|| fs::remove_file(support))
                    .transpose()?,
            )
        };
        let clippy = best(runs, |_| {
            reset().and_then(|_| project.run(project.cargo("clippy").arg("--all-targets")))
        })?;
        let delombok = best(runs, |_| {
            reset().and_then(|_| {
                project.run(Command::new(&binary).args(["delombok", "--allow-no-vcs"]))
            })
        })?;
        let log = project.output(Stream::Err)?;
        ensure!(
            log.contains("Removed lombok-rt"),
            "the dependency stayed:\n{log}"
        );
        println!(
            "| {label} | {:.2} | {:.2} | {} | {:.1} |",
            clippy.seconds,
            delombok.seconds,
            log.matches("(build ").count(),
            delombok.seconds / clippy.seconds
        );
    }
    Ok(())
}
