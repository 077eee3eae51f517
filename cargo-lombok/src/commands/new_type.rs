//! `cargo lombok new-type`

use anyhow::Result;

use crate::conventions::policy;
use crate::project::config::Resolver;
use crate::project::context::Context;
use crate::project::rustfmt::Rustfmt;
use crate::project::transaction::{Transaction, WriteMode};
use crate::project::workspace::{RUNTIME, Selection, Workspace};
use crate::report::outcome::{self, Outcome, UsageError, bail_usage};
use crate::scaffold::{Blueprint, Description, Draft, Getters, Host, Site};
use crate::{format, snapshot};

/// Write a new type in a file of its own
///
/// Declares the modules that lead to it, fills in names such as set_age and UserBuilder, and
/// records its snapshot.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok new-type model::User id:u64 name:String 'age:u32=18' 'tags:Vec<String>' --builder
  cargo lombok new-type api::Query model:String 'limit:Option<u32>' --builder=mutable,into,strip_option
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
    let [member] = args.selection.or_current(&workspace, shell)?[..] else {
        bail_usage!("a type goes in one package; choose it with `-p`");
    };
    let host = Host::of(member, args.bin.as_deref())?;
    if !args.stdout {
        host.check_has_runtime()?;
    }
    let site = Site::find(&host, blueprint.path(), context)?;
    if !args.stdout {
        site.check_is_free()?;
    }

    let file = site.file();
    let mut resolver = Resolver::default();
    let config = resolver.for_file(&file)?;
    let getters = if args.stdout {
        Getters::of(member, &context.frozen())
    } else {
        Getters::of(member, context)
    };
    let draft = Draft::new(&blueprint, &site, &config, getters)?;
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
    if host.has_conditional_runtime() {
        shell.warn(format_args!(
            "`{RUNTIME}` is not a dependency in every build; put the new module under the same `cfg`"
        ));
    }

    let rustfmt = Rustfmt::of(context, host.target);
    let text = draft.file.text();
    let text = site.match_line_ends(&format::if_possible(&file, text, &rustfmt));
    if args.stdout {
        shell.print(&text)?;
        return Ok(Outcome::Clean);
    }

    let mut transaction = Transaction::new(&workspace);
    let overlay = site.write(text, &draft.types(), &rustfmt, &mut transaction)?;
    snapshot::record_file(context, member, &overlay, &file, &mut transaction)?;
    if transaction.finish(args.mode, shell)?.is_some() {
        shell.status(
            "Created",
            format_args!("{} in {}", draft.item.name, workspace.display(&file)),
        );
    }
    Ok(Outcome::Clean)
}
