//! `cargo lombok new-type`

use anyhow::{Context as _, Result, bail};
use cargo_metadata::{Dependency, DependencyKind, Edition, Target};

use crate::config::Resolver;
use crate::context::Context;
use crate::dependency::Library;
use crate::outcome::{self, Outcome, UsageError, bail_usage};
use crate::policy;
use crate::rustfmt::Rustfmt;
use crate::scaffold::{Blueprint, Description, Draft, Host, Site, Style};
use crate::snapshot;
use crate::source::{Overlay, Sources};
use crate::suggest::did_you_mean;
use crate::text::TextFile;
use crate::transaction::{Transaction, WriteMode};
use crate::workspace::{Member, RUNTIME, Selection, Workspace, crate_name};

/// Write a new type in a file of its own
///
/// Declares the modules that lead to it, fills in names such as set_age and UserBuilder, and
/// records its snapshot.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok new-type model::User id:u64 name:String 'age:u32=18' 'tags:Vec<String>' --builder
  cargo lombok new-type model::Shape --kind enum Dot 'Circle(f64)' --derive Clone
  cargo lombok new-type ParseError --kind error")]
pub struct Args {
    #[command(flatten)]
    description: Description,
    /// Put it in this binary [default: the library, else the main binary]
    #[arg(long, value_name = "NAME")]
    bin: Option<String>,
    /// Print the type's source, and write nothing
    #[arg(long, conflicts_with = "dry_run")]
    stdout: bool,
    #[command(flatten)]
    mode: WriteMode,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let blueprint =
        Blueprint::new(&args.description).map_err(|error| UsageError(format!("{error:#}")))?;
    let (workspace, _lock) = Workspace::load_locked(context)?;
    let [member] = args.selection.or_current(&workspace)?[..] else {
        bail_usage!("a type goes in one package; choose it with `-p`");
    };
    let target = target(member, args.bin.as_deref())?;
    let entry = runtime_entry(member);
    let runtime = match entry {
        Some(entry) => crate_name(entry),
        None if args.stdout => RUNTIME.replace('-', "_"),
        None => bail!(
            "`{RUNTIME}` is not in the [dependencies] of `{}`; run `cargo lombok add` first",
            member.name()
        ),
    };

    let style = Style::of(&Sources::scan(member, &Overlay::new())?);
    let wants_docs = wants_docs(member, target)?;
    let site = Site::find(member, target, blueprint.path(), style, wants_docs)?;
    if !args.stdout {
        site.check_is_free()?;
    }
    let file = site.file();
    let mut resolver = Resolver::default();
    let config = resolver.for_file(&file)?;
    let library = Library::of_target(target)?;
    let host = Host {
        site: &site,
        runtime: &runtime,
        library,
        wants_docs,
        config: &config,
    };
    let draft = Draft::new(&blueprint, &host)?;

    let mut findings = resolver.take_problems();
    findings.extend(policy::check_item(&draft.file, &draft.item, &config));
    if outcome::of_findings(&findings, workspace.root(), shell) == Outcome::Findings {
        return Ok(Outcome::Findings);
    }
    for name in &draft.unresolved {
        shell.warn(format_args!(
            "no module above the new one has `{name}` in scope; add a `use` or a dependency for it"
        ));
    }
    if entry.is_some_and(is_conditional) {
        shell.warn(format_args!(
            "`{RUNTIME}` is not a dependency in every build; put the new module under the same `cfg`"
        ));
    }
    let rustfmt = Rustfmt::of(context, target);
    let text = draft.file.text();
    let text = site.match_line_ends(rustfmt.format(text).as_deref().unwrap_or(text));
    if args.stdout {
        shell.print(&text)?;
        return Ok(Outcome::Clean);
    }

    let mut transaction = Transaction::new(&workspace);
    transaction.create(&file, &text)?;
    let mut overlay = Overlay::from([(file.clone(), text)]);
    for module in site.declare(&draft.types(), &rustfmt)? {
        let path = module.file.path();
        if path.exists() {
            transaction.edit(&module.file, &module.text);
        } else {
            transaction.create(path, &module.text)?;
        }
        overlay.insert(path.to_owned(), module.text);
    }
    snapshot::record_file(context, member, &overlay, &file, &mut transaction)?;
    if transaction.finish(args.mode, shell)?.is_some() {
        shell.status(
            "Created",
            format_args!("{} in {}", draft.item.name, workspace.display(&file)),
        );
    }
    Ok(Outcome::Clean)
}

fn target<'a>(member: Member<'a>, bin: Option<&str>) -> Result<&'a Target> {
    let binaries = || {
        member
            .package
            .targets
            .iter()
            .filter(|target| target.is_bin())
    };
    let target = match bin {
        Some(name) => binaries()
            .find(|target| target.name == name)
            .with_context(|| {
                let hint = did_you_mean(name, binaries().map(|target| target.name.as_str()));
                UsageError(format!("`{}` has no binary `{name}`{hint}", member.name()))
            }),
        None => member.main_target().with_context(|| {
            UsageError(format!(
                "`{}` has no library and no main binary; choose one with `--bin`",
                member.name()
            ))
        }),
    }?;
    if target.edition == Edition::E2015 {
        bail!(
            "`{}` is of edition 2015; set `edition` to 2018 or later",
            member.name()
        );
    }
    Ok(target)
}

fn runtime_entry(member: Member<'_>) -> Option<&Dependency> {
    (member.runtime_dependencies())
        .filter(|entry| entry.kind == DependencyKind::Normal)
        .min_by_key(|entry| is_conditional(entry))
}

fn is_conditional(entry: &Dependency) -> bool {
    entry.optional || entry.target.is_some()
}

/// Whether the crate root or a manifest names the lint.
fn wants_docs(member: Member<'_>, target: &Target) -> Result<bool> {
    for path in [
        &target.src_path,
        &member.package.manifest_path,
        &member.workspace.root_manifest(),
    ] {
        if TextFile::read(path)?
            .text()
            .replace('-', "_")
            .contains("missing_docs")
        {
            return Ok(true);
        }
    }
    Ok(false)
}
