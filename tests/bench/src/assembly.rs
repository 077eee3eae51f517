//! Run-time cost: the optimised assembly of the same uses, over our type and a hand-written one.

use std::fs;

use anyhow::{Context, Result};

use crate::product;
use crate::project::Project;

const USES: &str = include_str!("../runtime/uses.rs");

/// The instructions of a library that has one use, with all that it calls.
fn instructions(project: &Project, declaration: &str, function: &str) -> Result<Vec<String>> {
    project.write(&format!(
        "#![allow(dead_code)]\n{declaration}\n#[unsafe(no_mangle)]\n{function}"
    ))?;
    let output = project.path().join("subject.s");
    let mut command = project.cargo("rustc");
    command
        .args(["--release", "--", "-Ccodegen-units=1"])
        .arg(format!("--emit=asm={}", output.display()));
    project.run(&mut command)?;
    let text = fs::read_to_string(output)?;
    let lines = text.lines().filter_map(|line| line.strip_prefix('\t'));
    Ok(lines
        .filter(|line| !line.starts_with(['.', '#']))
        .map(str::to_owned)
        .collect())
}

fn allocations(instructions: &[String]) -> usize {
    let allocates = |line: &&String| {
        ["rust_alloc", "rust_realloc", "grow"]
            .iter()
            .any(|name| line.contains(name))
    };
    instructions.iter().filter(allocates).count()
}

pub fn report() -> Result<()> {
    let project = Project::new(&product::dependency(product::workspace()))?;
    println!(
        "| use | instructions | by hand | calls that allocate | by hand |\n|---|---:|---:|---:|---:|"
    );
    for function in USES.split("\n\n") {
        let label = function
            .lines()
            .next()
            .and_then(|line| line.strip_prefix("/// "))
            .context("a use has no label")?;
        let ours = instructions(&project, include_str!("../runtime/lombok.rs"), function)?;
        let hand = instructions(&project, include_str!("../runtime/hand.rs"), function)?;
        println!(
            "| {label} | {} | {} | {} | {} |",
            ours.len(),
            hand.len(),
            allocations(&ours),
            allocations(&hand)
        );
    }
    Ok(())
}
