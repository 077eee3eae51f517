//! The cost of `cargo lombok fmt --stdin`.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::product::{self, Profile};
use crate::project::{Project, Stream, best};

const LINES: usize = 500;
const RUNS: usize = 30;

/// The modules of the example crate, which mix calls with plain Rust.
const MODULES: [&str; 4] = ["customer", "money", "order", "stock"];

pub fn report() -> Result<()> {
    let tool = product::build_tool(Profile::Release)?;
    let project = Project::new("")?;
    let seconds = |program: &OsStr, arguments: &[&str], input: &str| -> Result<f64> {
        project.write(input)?;
        let run = |_| {
            let input = File::open(project.path().join("src/lib.rs"))?;
            project.run(Command::new(program).args(arguments).stdin(input))
        };
        Ok(best(RUNS, run)?.seconds)
    };
    let ours = |input: &str| seconds(tool.as_os_str(), &["fmt", "--stdin"], input);

    ours(&source()?)?;
    let formatted = project.output(Stream::Out)?;
    let lines = formatted.lines().count();
    println!("| {lines} lines | rustfmt, ms | `fmt --stdin`, ms | ratio |\n|---|---:|---:|---:|");
    for (label, input) in [
        ("formatted", formatted.clone()),
        ("not indented", formatted.replace("    ", "")),
        ("no space after any `:`", formatted.replace(": ", ":")),
        // A parameter's default changes its width, which takes a second run of rustfmt.
        (
            "more space after any `=`",
            formatted.replace(" = ", " =    "),
        ),
    ] {
        let alone = seconds("rustfmt".as_ref(), &["--edition", "2024"], &input)?;
        let with_calls = ours(&input)?;
        ensure!(
            project.output(Stream::Out)? == formatted,
            "the file was not formatted"
        );
        let (ratio, [alone, with_calls]) = (
            with_calls / alone,
            [alone, with_calls].map(|time| time * 1e3),
        );
        println!("| {label} | {alone:.0} | {with_calls:.0} | {ratio:.1} |");
    }
    Ok(())
}

fn source() -> Result<String> {
    let folder = product::workspace().join("tests/example/src");
    let mut source = String::new();
    for (number, name) in MODULES.iter().cycle().enumerate() {
        if source.lines().count() >= LINES {
            break;
        }
        let module = fs::read_to_string(folder.join(format!("{name}.rs")))?;
        source += &format!("mod {name}{number} {{\n{module}}}\n");
    }
    Ok(source)
}
