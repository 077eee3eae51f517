//! `cargo lombok add`

use anyhow::{Result, bail};
use camino::Utf8PathBuf;
use clap::builder::NonEmptyStringValueParser;

use crate::project::context::{Context, LOCKED};
use crate::project::dependency::{self, GitReference, Kind, Library, Request, Source};
use crate::project::manifest::Manifests;
use crate::project::transaction::{Transaction, WriteMode};
use crate::project::vendor::{self, Edits, FOLDER, State, VendoredCopy};
use crate::project::workspace::{Detail, RUNTIME, Selection, Workspace};
use crate::report::outcome::{Outcome, bail_usage};
use crate::syntax::names;

/// Add the runtime, lombok-rt, to a package
///
/// By default the runtime that this binary carries is written to vendor/lombok-rt, so no network
/// is needed.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok add
  cargo lombok add --workspace --features log,serde
  cargo lombok add --detail api
  cargo lombok add --upgrade")]
pub struct Args {
    /// Features of the runtime to turn on: std, alloc, log, serde
    #[arg(short = 'F', long, value_name = "FEATURES")]
    features: Vec<String>,
    /// Turn off `std`; the default in a `#![no_std]` crate
    #[arg(long, overrides_with = "default_features")]
    no_default_features: bool,
    /// Turn `std` back on
    #[arg(long)]
    default_features: bool,
    /// Add it to [dev-dependencies]
    #[arg(long)]
    dev: bool,
    /// Name the dependency NAME
    #[arg(long, value_name = "NAME", value_parser = parse_rename)]
    rename: Option<String>,
    /// How much the package's snapshots hold
    #[arg(long, value_enum)]
    detail: Option<Detail>,
    /// Only refresh the vendored copy
    #[arg(long, conflicts_with_all = ["source", "features", "no_default_features", "default_features", "dev", "rename", "detail"])]
    upgrade: bool,
    /// Refresh it even if it was edited
    #[arg(long, requires = "upgrade")]
    force: bool,
    #[command(flatten)]
    mode: WriteMode,
    #[command(flatten)]
    source: SourceArgs,
    #[command(flatten)]
    selection: Selection,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Another source")]
struct SourceArgs {
    /// A folder that holds the runtime
    #[arg(long, value_name = "DIR", group = "source")]
    path: Option<Utf8PathBuf>,
    /// A git repository that holds the runtime
    #[arg(long, value_name = "URL", group = "source", value_parser = NonEmptyStringValueParser::new())]
    git: Option<String>,
    /// The commit to take from it
    #[arg(long, requires = "git", group = "reference", conflicts_with_all = ["path", "version"])]
    rev: Option<String>,
    /// The tag to take from it
    #[arg(long, requires = "git", group = "reference", conflicts_with_all = ["path", "version"])]
    tag: Option<String>,
    /// The branch to take from it
    #[arg(long, requires = "git", group = "reference", conflicts_with_all = ["path", "version"])]
    branch: Option<String>,
    /// A version in a registry
    #[arg(long, value_name = "REQ", group = "source", value_parser = Source::parse_version)]
    version: Option<String>,
    /// The registry to take it from
    #[arg(long, value_name = "NAME", requires = "version", conflicts_with_all = ["path", "git"])]
    registry: Option<String>,
}

pub fn run(args: &Args, context: &Context) -> Result<Outcome> {
    let shell = &context.shell;
    let (workspace, _lock) = Workspace::load_locked(context)?;
    let mut transaction = Transaction::new(&workspace);
    let copy = VendoredCopy::at(workspace.root())?;

    let done = if args.upgrade {
        let edits = if args.force {
            Edits::Overwrite
        } else {
            Edits::Spare
        };
        copy.upgrade(edits, &mut transaction)?;
        if context.locked && workspace.lock_file().exists() && !copy.has_carried_version() {
            bail!("the version of `{RUNTIME}` needs to change, {LOCKED}");
        }
        copy.warn_if_ignored(&workspace, context);
        vec![("Upgraded", vendored_message())]
    } else {
        add(args, &workspace, &copy, &mut transaction, context)?
    };
    // Some faults, such as an unknown registry, show only when cargo reads the manifests.
    let loads = || Workspace::at(context, workspace.current_manifest.clone()).map(drop);
    if transaction.is_empty() {
        shell.status("Unchanged", format_args!("{RUNTIME} is already set up"));
    } else if (transaction.finish_checked(args.mode, Some(&loads), shell)?).is_some() {
        for (verb, message) in done {
            shell.status(verb, message);
        }
    }
    Ok(Outcome::Clean)
}

/// Status lines, held back until they are true.
type Report = Vec<(&'static str, String)>;

fn add(
    args: &Args,
    workspace: &Workspace,
    copy: &VendoredCopy,
    transaction: &mut Transaction,
    context: &Context,
) -> Result<Report> {
    let shell = &context.shell;
    let request = args.request()?;
    let mut members = args.selection.or_current(workspace, shell)?;
    members.retain(|member| member.name() != RUNTIME);
    if members.is_empty() {
        bail_usage!("no selected package can depend on `{RUNTIME}`");
    }

    let mut manifests = Manifests::read(workspace)?;
    let mut report = Report::new();
    let mut uses_vendored_copy = false;
    for &member in &members {
        // A faulty setting is better found now than by the first `verify`.
        let has_snapshots = member.snapshot_dir()?.exists();
        match (args.detail, member.snapshot_detail()) {
            (None, Err(fault)) => return Err(fault),
            (Some(new), Ok(old)) if new != old && has_snapshots => shell.note(format_args!(
                "`cargo lombok verify --accept` records the snapshots of {} anew",
                member.name()
            )),
            _ => {}
        }
        let added = dependency::add(&mut manifests, member, &request)?;
        uses_vendored_copy |= added.uses_vendored_copy;
        vendor::warn_of_older_rust(member, shell);
        report.push(("Added", added.describe(member)));
    }

    if uses_vendored_copy {
        vendor::check_features(&request.features)?;
        match copy.state()? {
            State::Missing => {
                copy.write(transaction)?;
                report.insert(0, ("Vendored", vendored_message()));
            }
            State::Foreign if request.source.is_none() && !copy.is_used_in(workspace) => bail!(
                "`{FOLDER}` holds files that this tool did not write; \
                 use them with `--path {FOLDER}`, or replace them with `--upgrade --force`"
            ),
            state if let Some(advice) = state.advice() => shell.note(advice),
            _ => {}
        }
        vendor::membership::keep_out(manifests.root(), workspace, shell)?;
        copy.warn_if_ignored(workspace, context);
    }
    if let Some(Source::Registry { name: None, .. }) = request.source {
        shell.warn(format_args!(
            "this project has not published `{RUNTIME}` on crates.io; check whose crate you get"
        ));
    }
    manifests.save(transaction, context)?;
    Ok(report)
}

fn vendored_message() -> String {
    format!("{RUNTIME} v{} in {FOLDER}", env!("CARGO_PKG_VERSION"))
}

fn parse_rename(name: &str) -> Result<String> {
    let in_code = name.replace('-', "_");
    if name.starts_with('-') || !names::is_identifier(&in_code) || Library::is_name(name) {
        bail!("code could not refer to a crate of that name");
    }
    Ok(name.to_owned())
}

impl Args {
    fn request(&self) -> Result<Request> {
        let features = self.features.iter().flat_map(|list| list.split([',', ' ']));
        Ok(Request {
            source: self.source.to_source()?,
            kind: if self.dev { Kind::Dev } else { Kind::Normal },
            rename: self.rename.clone(),
            features: features
                .filter(|feature| !feature.is_empty())
                .map(str::to_owned)
                .collect(),
            default_features: (self.default_features || self.no_default_features)
                .then_some(self.default_features),
            detail: self.detail,
        })
    }
}

impl SourceArgs {
    fn to_source(&self) -> Result<Option<Source>> {
        let reference = (self.rev.clone().map(GitReference::Rev))
            .or(self.tag.clone().map(GitReference::Tag))
            .or(self.branch.clone().map(GitReference::Branch));
        let git = self.git.clone().map(|url| Source::Git { url, reference });
        let registry = (self.version.clone()).map(|version| Source::Registry {
            version,
            name: self.registry.clone(),
        });
        let path = self.path.as_deref().map(Source::path).transpose()?;
        Ok(path.or(git).or(registry))
    }
}
