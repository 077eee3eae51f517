//! `cargo lombok verify`

use std::env;

use anyhow::{Result, bail};

use crate::conventions::policy::Policy;
use crate::project::context::Context;
use crate::project::source::{Overlay, Scanner};
use crate::project::transaction::{Transaction, WriteMode};
use crate::project::workspace::{Member, Selection, Workspace};
use crate::report::finding::{Finding, Level, MessageFormat};
use crate::report::outcome::Outcome;
use crate::report::output::{Shell, count};
use crate::snapshot::{Comparison, Current, Difference};

/// Compare the generated code with its snapshots, and enforce lombok.config
///
/// Every annotated item of every target is expanded, whatever its `cfg`. Nothing is built.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok verify
  cargo lombok verify --accept
  cargo lombok verify --workspace --deny-unchecked --message-format github")]
pub struct Args {
    /// Record new and changed snapshots, and remove stale ones
    #[arg(long)]
    accept: bool,
    /// Fail if anything that looks like a call cannot be checked
    #[arg(long)]
    deny_unchecked: bool,
    /// How to print findings
    #[arg(long, value_name = "FORMAT", value_enum, default_value_t)]
    message_format: MessageFormat,
    #[command(flatten)]
    mode: WriteMode,
    #[command(flatten)]
    selection: Selection,
}

/// What checking the packages found.
#[derive(Default)]
struct Report {
    comparison: Comparison,
    /// What `--accept` cannot settle.
    findings: Vec<Finding>,
    /// Code that cannot be parsed or expanded.
    errors: Vec<Finding>,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let workspace = Workspace::load(context)?;
    let members = args.selection.or_default_members(&workspace, shell)?;
    let may_write = args.accept || !(is_ci() || args.mode.dry_run);
    // Checking needs no lock, and a read-only checkout may have nowhere to put one.
    let lock = match may_write.then(|| workspace.lock(shell)).transpose() {
        Err(error) if args.accept => return Err(error),
        lock => lock,
    };

    let mut report = Report::default();
    let mut policy = Policy::default();
    let mut scanner = Scanner::new(&workspace, context);
    for member in members {
        if let Err(error) = check(
            args,
            member,
            &mut scanner,
            &mut policy,
            &mut report,
            context,
        ) {
            report.errors.push(error.downcast()?);
        }
    }
    let Report {
        comparison,
        mut findings,
        errors,
    } = report;
    let render = |finding: &Finding| finding.render(args.message_format, workspace.root());
    if !errors.is_empty() {
        let text: String = errors.iter().map(render).collect();
        match args.message_format {
            MessageFormat::Human => shell.eprint(&text),
            _ => shell.print(&text)?,
        }
        bail!(
            "could not verify, because of {}",
            count(errors.len(), "error")
        );
    }

    findings.extend(comparison.unclaimed(&workspace));
    if !args.accept {
        let differences = comparison.differences.iter();
        findings.extend(differences.map(|difference| difference.finding(&workspace)));
    }
    shell.print(&findings.iter().map(render).collect::<String>())?;
    let mut transaction = Transaction::new(&workspace);
    if args.accept {
        comparison.accept(&mut transaction)?;
        if transaction.finish(args.mode, shell)?.is_some() {
            announce(&comparison.differences, &workspace, shell);
        }
    } else if may_write {
        let proposed = lock.and_then(|_held| {
            comparison.propose(&mut transaction)?;
            transaction.commit().map(drop)
        });
        // The verdict does not depend on being able to write.
        if let Err(error) = proposed
            && !comparison.differences.is_empty()
        {
            shell.warn(format_args!("left no `.snap.new` to review: {error:#}"));
        }
    }
    Ok(conclude(&findings, &comparison, shell))
}

/// Prints the last line.
fn conclude(findings: &[Finding], comparison: &Comparison, shell: &Shell) -> Outcome {
    let failures = findings
        .iter()
        .filter(|finding| finding.level() == Level::Error)
        .count();
    if failures > 0 {
        shell.error(format_args!(
            "verification failed with {}",
            count(failures, "finding")
        ));
        return Outcome::Findings;
    }
    let changed = match comparison.differences.len() {
        0 => String::new(),
        number => format!(", {number} updated"),
    };
    let unchanged = count(comparison.matching, "snapshot");
    shell.status("Finished", format_args!("{unchanged} unchanged{changed}"));
    Outcome::Clean
}

fn check(
    args: &Args,
    member: Member<'_>,
    scanner: &mut Scanner<'_>,
    policy: &mut Policy,
    report: &mut Report,
    context: &Context,
) -> Result<()> {
    let package = member.package;
    context.shell.status(
        "Verifying",
        format_args!("{} v{}", package.name, package.version),
    );
    let sources = scanner.scan(member, &Overlay::new())?;
    let unchecked = if args.deny_unchecked {
        Level::Error
    } else {
        Level::Warning
    };
    let current = Current::take_all(member, &sources, unchecked, context)?;
    if !current.errors.is_empty() {
        report.errors.extend(current.errors);
        return Ok(());
    }
    report.findings.extend(policy.check(&sources)?);
    report.findings.extend(current.warnings.iter().cloned());
    let unchecked = current.unchecked.iter().cloned();
    (report.findings)
        .extend(unchecked.map(|finding| finding.note("its generated code is not checked")));
    report.comparison.add(current, &member.snapshot_dir()?)
}

fn announce(accepted: &[Difference], workspace: &Workspace, shell: &Shell) {
    for difference in accepted {
        let verb = if difference.snapshot().is_some() {
            "Recorded"
        } else {
            "Removed"
        };
        shell.status(verb, workspace.display(difference.path()));
    }
}

/// As insta decides it.
fn is_ci() -> bool {
    match env::var("CI") {
        Ok(value) => !matches!(value.as_str(), "" | "0" | "false"),
        Err(_) => env::var_os("TF_BUILD").is_some(),
    }
}
