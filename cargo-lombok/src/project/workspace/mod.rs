//! The cargo workspace, as `cargo metadata` describes it.

mod lock;
mod member;
mod recovery;
mod selection;

use std::mem;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::{Metadata, MetadataCommand};
use toml_edit::DocumentMut;

use crate::project::context::Context;
use crate::project::private;
use crate::report::output::Shell;
use crate::syntax::paths;
use crate::syntax::text::TextFile;

pub use lock::Lock;
pub use member::{Detail, Member, crate_name};
pub use selection::Selection;

/// The runtime's package name.
pub const RUNTIME: &str = "lombok-rt";

pub struct Workspace {
    /// Describes the members only: dependencies are not resolved.
    pub metadata: Metadata,
    /// The manifest that the command was run on.
    pub current_manifest: Utf8PathBuf,
    /// Where cargo is run, which decides the configuration that it reads.
    pub working_dir: Utf8PathBuf,
}

impl Workspace {
    /// Finds the workspace as cargo would, once any interrupted edit of it is settled. Touches
    /// neither the network nor `Cargo.lock`.
    pub fn load(context: &Context) -> Result<Self> {
        let manifest = find_manifest(context.manifest_path.as_deref())?;
        recovery::settle_around(&manifest, context)?;
        Self::at(context, manifest)
    }

    /// The workspace as it is once every other run has ended.
    pub fn load_locked(context: &Context) -> Result<(Self, Lock)> {
        // The first look only finds what to lock. It can fail if another run is just replacing
        // the manifests, as cargo may then read an old root and a new member.
        let unlocked = Self::load(context).or_else(|_| Self::load(context))?;
        let lock = unlocked.lock(&context.shell)?;
        recovery::settle(unlocked.root(), &lock, context)?;
        Ok((Self::at(context, unlocked.current_manifest)?, lock))
    }

    /// Waits for any other run on this workspace to end. A run must not lock twice.
    pub fn lock(&self, shell: &Shell) -> Result<Lock> {
        Lock::on(self.root(), shell)
    }

    /// The workspace of the manifest at an absolute path, just as it stands.
    pub fn at(context: &Context, manifest: Utf8PathBuf) -> Result<Self> {
        let working_dir = working_dir(folder_of(&manifest));
        Self::seen_from(context, manifest, working_dir)
    }

    /// The same, with the configuration of cargo that holds in `working_dir`.
    pub fn seen_from(
        context: &Context,
        current_manifest: Utf8PathBuf,
        working_dir: Utf8PathBuf,
    ) -> Result<Self> {
        let output = context
            .cargo("metadata", &working_dir)
            .args(["--format-version", "1", "--no-deps", "--manifest-path"])
            .arg(&current_manifest)
            .output()?;
        if !output.success {
            bail!(
                "cargo cannot load `{current_manifest}`\n{}",
                output.stderr.trim_end()
            );
        }
        let metadata = MetadataCommand::parse(&output.stdout)
            .context("could not understand the output of `cargo metadata`")?;
        Ok(Self {
            metadata,
            current_manifest,
            working_dir,
        })
    }

    pub fn root(&self) -> &Utf8Path {
        &self.metadata.workspace_root
    }

    pub fn root_manifest(&self) -> Utf8PathBuf {
        self.root().join("Cargo.toml")
    }

    pub fn lock_file(&self) -> Utf8PathBuf {
        self.root().join("Cargo.lock")
    }

    /// Whether `members` would take a new folder `name` in the root for a package.
    pub fn has_pattern_for(&self, name: &str) -> bool {
        let toml = read_toml(&self.root_manifest()).unwrap_or_default();
        let members = (toml.get("workspace")).and_then(|table| table.get("members")?.as_array());
        let mut patterns = members.into_iter().flatten().filter_map(|dir| dir.as_str());
        patterns.any(|pattern| pattern_takes(pattern, name))
    }

    /// As `--target-dir` would. A build folder that is set apart stays where it is.
    pub fn move_target_dir(&mut self, dir: Utf8PathBuf) {
        let old = mem::replace(&mut self.metadata.target_directory, dir);
        self.metadata.build_directory.take_if(|dir| *dir == old);
    }

    /// The tool's own folder under cargo's target folder. It may not exist yet.
    pub fn scratch_dir(&self) -> Utf8PathBuf {
        self.metadata.target_directory.join("lombok")
    }

    pub fn members(&self) -> impl Iterator<Item = Member<'_>> {
        (self.metadata.packages.iter()).map(|package| Member {
            workspace: self,
            package,
        })
    }

    /// The member whose manifest the command was run on. A virtual root has none.
    pub fn current_member(&self) -> Option<Member<'_>> {
        self.members()
            .find(|member| member.package.manifest_path == self.current_manifest)
    }

    /// `path` as messages show it: from the workspace's root, as in cargo's own.
    pub fn display(&self, path: &Utf8Path) -> String {
        paths::relative(path, self.root())
    }
}

fn find_manifest(given: Option<&Utf8Path>) -> Result<Utf8PathBuf> {
    if let Some(given) = given {
        if !given.is_file() {
            bail!("there is no file `{given}`; `--manifest-path` takes the path of a Cargo.toml");
        }
        return paths::absolute(given);
    }
    let current = paths::absolute(".".into())?;
    let mut candidates = current.ancestors().map(|dir| dir.join("Cargo.toml"));
    let nearest = candidates.find(|manifest| manifest.is_file());
    nearest.with_context(|| {
        format!(
            "could not find `Cargo.toml` in `{current}` or any folder above it; \
             run this in a cargo project, or pass `--manifest-path`"
        )
    })
}

fn folder_of(manifest: &Utf8Path) -> &Utf8Path {
    manifest.parent().unwrap_or(manifest)
}

/// Whether `pattern`, of a workspace's `members`, takes the folder `name` in the root.
pub fn pattern_takes(pattern: &str, name: &str) -> bool {
    let pattern = pattern.trim_start_matches("./").trim_end_matches('/');
    glob::Pattern::new(pattern).is_ok_and(|pattern| pattern.matches(name))
}

/// Cargo reads the configuration around the current folder. Where that adds none to the one
/// around `package`, the package's own applies too.
fn working_dir(package: &Utf8Path) -> Utf8PathBuf {
    let has_more = |current: &Utf8PathBuf| {
        let own = (current.ancestors()).take_while(|dir| !package.starts_with(dir));
        let mut files = own.flat_map(config_files);
        // The one in cargo's home applies everywhere.
        files.any(|file| file.is_file() && file.parent() != private::cargo_home().ok().as_deref())
    };
    let current = paths::absolute(".".into()).ok().filter(has_more);
    current.unwrap_or_else(|| package.to_owned())
}

/// Where `dir` may hold a configuration of cargo.
pub fn config_files(dir: &Utf8Path) -> [Utf8PathBuf; 2] {
    ["config.toml", "config"].map(|name| dir.join(".cargo").join(name))
}

fn read_toml(path: &Utf8Path) -> Option<DocumentMut> {
    TextFile::read(path).ok()?.text().parse().ok()
}
