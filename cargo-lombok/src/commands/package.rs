//! `cargo lombok package` and `cargo lombok publish`

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

use crate::project::context::Context;
use crate::project::workspace::{Member, Selection, Workspace};
use crate::report::outcome::{self, Outcome};
use crate::ship::{Dirty, PlainCopy, Prepared};
use crate::syntax::paths;

/// Run `cargo package` on a copy in plain Rust
///
/// The archive does not depend on lombok-rt. Your sources stay as they are.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok package
  cargo lombok package --workspace --list")]
pub struct PackageArgs {
    /// Print the files of the archive, and make none
    #[arg(short, long)]
    list: bool,
    /// Do not warn of a missing description or licence
    #[arg(long)]
    no_metadata: bool,
    /// Leave Cargo.lock out of the archive
    #[arg(long)]
    exclude_lockfile: bool,
    /// The form of `--list`, with a cargo that has this flag
    #[arg(long, value_name = "FMT")]
    message_format: Option<String>,
    #[command(flatten)]
    shared: SharedArgs,
}

pub fn package(args: &PackageArgs, context: &Context) -> Result<Outcome> {
    let flags = Flags::default()
        .switch("--list", args.list)
        .switch("--no-metadata", args.no_metadata)
        .switch("--exclude-lockfile", args.exclude_lockfile)
        .values("--message-format", &args.message_format);
    ship(Action::Package, flags, &args.shared, context)
}

/// Run `cargo publish` on a copy in plain Rust
///
/// The published crate does not depend on lombok-rt. Your sources stay as they are.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  cargo lombok publish --dry-run
  cargo lombok publish --workspace --registry company")]
pub struct PublishArgs {
    /// Do all but the upload
    #[arg(short = 'n', long)]
    dry_run: bool,
    /// Cargo prefers `cargo login`, or a variable
    #[arg(long, hide = true)]
    token: Option<String>,
    #[command(flatten)]
    shared: SharedArgs,
}

pub fn publish(args: &PublishArgs, context: &Context) -> Result<Outcome> {
    let flags = Flags::default().switch("--dry-run", args.dry_run);
    let token = args.token.as_deref();
    ship(Action::Publish { token }, flags, &args.shared, context)
}

/// The flags that both of cargo's commands have.
#[derive(clap::Args)]
struct SharedArgs {
    /// The registry that the crate is for
    #[arg(long, value_name = "NAME", conflicts_with = "index")]
    registry: Option<String>,
    /// The same, by the address of its index
    #[arg(long, value_name = "URL")]
    index: Option<String>,
    /// Do not build the archive's contents
    #[arg(long)]
    no_verify: bool,
    /// Take files that have uncommitted changes
    #[arg(long)]
    allow_dirty: bool,
    /// Unstable flag of cargo
    #[arg(short = 'Z', value_name = "FLAG")]
    unstable: Vec<String>,
    #[command(flatten)]
    build: BuildArgs,
    #[command(flatten)]
    selection: Selection,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The build of the archive")]
struct BuildArgs {
    /// Features to turn on, with commas or spaces between them
    #[arg(short = 'F', long)]
    features: Vec<String>,
    /// Turn on every feature
    #[arg(long)]
    all_features: bool,
    /// Turn off the feature `default`
    #[arg(long)]
    no_default_features: bool,
    /// Platform to build for
    #[arg(long, value_name = "TRIPLE")]
    target: Vec<String>,
    /// Folder for the archive and the builds
    #[arg(long, value_name = "DIR")]
    target_dir: Option<Utf8PathBuf>,
    /// How many jobs run at once
    #[arg(short, long, value_name = "N", allow_negative_numbers = true)]
    jobs: Option<String>,
    /// Build all that can be built after an error
    #[arg(long)]
    keep_going: bool,
}

impl SharedArgs {
    /// `flags`, and those of these that cargo gets as they were given.
    fn after(&self, flags: Flags) -> Result<Flags> {
        let build = &self.build;
        // Cargo may run in another folder than this one.
        let pinned = |target: &String| match Utf8Path::new(target) {
            file if file.extension() == Some("json") => paths::absolute(file).map(String::from),
            _ => Ok(target.clone()),
        };
        let targets: Vec<String> = build.target.iter().map(pinned).collect::<Result<_>>()?;
        Ok(flags
            .values("--registry", &self.registry)
            .values("--index", &self.index)
            .switch("--no-verify", self.no_verify)
            .values("-Z", &self.unstable)
            .values("--features", &build.features)
            .switch("--all-features", build.all_features)
            .switch("--no-default-features", build.no_default_features)
            .values("--target", &targets)
            .values("--jobs", &build.jobs)
            .switch("--keep-going", build.keep_going))
    }
}

/// Words of cargo's command line.
#[derive(Default)]
struct Flags(Vec<String>);

impl Flags {
    fn switch(mut self, name: &str, is_on: bool) -> Self {
        self.0.extend(is_on.then(|| name.to_owned()));
        self
    }

    /// Each is one word with its flag, so that none can be taken for another flag.
    fn values<'a>(mut self, name: &str, values: impl IntoIterator<Item = &'a String>) -> Self {
        let words = values.into_iter().map(|value| format!("{name}={value}"));
        self.0.extend(words);
        self
    }
}

#[derive(Clone, Copy)]
enum Action<'a> {
    Package,
    Publish { token: Option<&'a str> },
}

impl Action<'_> {
    fn subcommand(self) -> &'static str {
        match self {
            Self::Package => "package",
            Self::Publish { .. } => "publish",
        }
    }

    /// Cargo publishes none that has `publish = false`: it passes over it, or refuses.
    fn takes(self, member: Member<'_>) -> bool {
        let is_private = member.package.publish.as_ref().is_some_and(Vec::is_empty);
        matches!(self, Self::Package) || !is_private
    }
}

fn ship(action: Action<'_>, flags: Flags, args: &SharedArgs, context: &Context) -> Result<Outcome> {
    let (mut workspace, _lock) = Workspace::load_locked(context)?;
    if let Some(dir) = &args.build.target_dir {
        workspace.move_target_dir(paths::absolute(dir)?);
    }
    let selected = (args.selection).or_default_members(&workspace, &context.shell)?;
    let mut shipped = selected.clone();
    shipped.retain(|&member| action.takes(member));
    let dirty = if args.allow_dirty {
        Dirty::Allow
    } else {
        Dirty::Refuse
    };
    let copy = match PlainCopy::prepare(&workspace, &shipped, dirty, context)? {
        Prepared::Ready(copy) => copy,
        Prepared::Blocked(findings) => {
            outcome::of_findings(&findings, workspace.root(), &context.shell);
            context.shell.error(format_args!(
                "cannot {} code that still needs the macros",
                action.subcommand()
            ));
            return Ok(Outcome::Findings);
        }
    };
    let mut cargo = (copy.cargo(action.subcommand()))
        .args(context.shell.cargo_flags())
        .args(args.selection.flags(&workspace, &selected))
        .args(args.after(flags)?.0);
    if let Action::Publish { token: Some(token) } = action {
        cargo = cargo.private_arg(format!("--token={token}"));
    }
    cargo.run()?;
    Ok(Outcome::Clean)
}
