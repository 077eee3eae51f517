//! `cargo lombok fmt`

use std::collections::BTreeMap;
use std::io::{self, Read, Write};

use anyhow::{Context as _, Result, anyhow};
use camino::{Utf8Path, Utf8PathBuf};

use crate::format::{self, Formatted};
use crate::project::context::Context;
use crate::project::rustfmt::{Refusal, Rustfmt};
use crate::project::transaction::Transaction;
use crate::project::workspace::{Selection, Workspace};
use crate::report::diff;
use crate::report::finding::{Finding, Location};
use crate::report::outcome::{self, Outcome, bail_usage};
use crate::syntax::paths;
use crate::syntax::text::TextFile;

/// Format the code, inside the calls too
///
/// Runs your own rustfmt, and so stands in for `cargo fmt`.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok fmt
  cargo lombok fmt --workspace --check
  cargo lombok fmt src/order.rs
  cargo lombok fmt --stdin < src/order.rs")]
pub struct Args {
    /// Format only these files; with --stdin, the file that the input stands for
    #[arg(value_name = "FILE", conflicts_with_all = ["package", "workspace"])]
    files: Vec<Utf8PathBuf>,
    /// Print what would change as a diff, write nothing, and exit with 1 if there is any
    #[arg(long)]
    check: bool,
    /// Format standard input to standard output, for an editor
    #[arg(long, conflicts_with_all = ["package", "workspace"])]
    stdin: bool,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    if args.stdin {
        filter(args, context)
    } else {
        format_files(args, context)
    }
}

fn format_files(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let workspace = Workspace::load(context)?;
    let _lock = workspace.lock(shell)?;
    let mut findings = Vec::new();
    let mut files = BTreeMap::new();
    for path in &args.files {
        let path = paths::resolve(&paths::absolute(path)?);
        files.insert(
            path.clone(),
            (TextFile::read(&path)?, Rustfmt::for_file(context, &path)?),
        );
    }
    if args.files.is_empty() {
        let members = args.selection.or_default_members(&workspace, shell)?;
        for target in members.iter().flat_map(|member| &member.package.targets) {
            let rustfmt = Rustfmt::of(context, target);
            let modules = rustfmt
                .modules(&target.src_path)?
                .unwrap_or_else(|Refusal(said)| {
                    let finding = Finding::error("rustfmt", "rustfmt cannot format this crate");
                    findings.push(finding.at(Location::file(&target.src_path)).note(said));
                    Vec::new()
                });
            for module in modules {
                let file = TextFile::read(&paths::normalize(&module.path))?;
                if !module.is_formatted || format::may_have_calls(file.text()) {
                    files
                        .entry(paths::resolve(file.path()))
                        .or_insert((file, rustfmt.clone()));
                }
            }
        }
    }

    let mut outcome = Outcome::Clean;
    let mut transaction = Transaction::new(&workspace);
    for (file, rustfmt) in files.values() {
        let formatted = format::file_for_good(file, rustfmt)?;
        if args.check {
            outcome = outcome.max(compare(file, &formatted, workspace.root(), context)?);
        } else {
            transaction.edit(file, &formatted.text);
        }
        findings.extend(formatted.findings);
    }
    transaction.commit()?;
    Ok(outcome.max(outcome::of_findings(&findings, workspace.root(), shell)))
}

/// An editor puts the output in place of its buffer, so whatever goes wrong, that is the whole text.
fn filter(args: &Args, context: &Context) -> Result<Outcome> {
    let mut input = Vec::new();
    (io::stdin().read_to_end(&mut input)).context("could not read standard input")?;
    let here = paths::absolute(".".into());
    let result = here.and_then(|here| Ok((format_input(&input, args, context)?, here)));
    if !args.check {
        let text =
            (result.as_ref().ok()).map(|((file, formatted), _)| file.content_with(&formatted.text));
        // Not through the shell, which would strip what looks like a colour.
        let mut stdout = io::stdout();
        (stdout.write_all(text.as_ref().map_or(&input, String::as_bytes)))
            .and_then(|()| stdout.flush())
            .context("could not write to stdout")?;
    }
    let ((file, formatted), here) = result?;
    let outcome = outcome::of_findings(&formatted.findings, &here, &context.shell);
    Ok(if args.check {
        outcome.max(compare(&file, &formatted, &here, context)?)
    } else if formatted.was_refused {
        outcome
    } else {
        // An editor drops the output of a command that fails, and the rest was formatted.
        Outcome::Clean
    })
}

fn format_input(input: &[u8], args: &Args, context: &Context) -> Result<(TextFile, Formatted)> {
    let path = match (&args.files[..], &context.manifest_path) {
        ([path], _) => paths::absolute(path)?,
        ([], Some(manifest)) => paths::absolute(&manifest.with_file_name("<stdin>"))?,
        ([], None) => paths::absolute("<stdin>".into())?,
        _ => bail_usage!("standard input stands for one file, not several"),
    };
    let text = str::from_utf8(input).map_err(|_| anyhow!("standard input is not UTF-8"))?;
    let file = TextFile::new(&path, text.to_owned());
    let formatted = format::file(&file, &Rustfmt::for_file(context, &path)?)?;
    Ok((file, formatted))
}

/// Prints the diff, if there is one, with the path from `base`.
fn compare(
    file: &TextFile,
    formatted: &Formatted,
    base: &Utf8Path,
    context: &Context,
) -> Result<Outcome> {
    if formatted.text == file.text() {
        return Ok(Outcome::Clean);
    }
    let path = paths::relative(file.path(), base);
    context.shell.print(&diff::patch(
        &path,
        Some(file.text()),
        Some(&formatted.text),
    ))?;
    Ok(Outcome::Findings)
}
