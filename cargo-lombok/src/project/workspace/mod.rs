//! The cargo workspace, as `cargo metadata` describes it.

mod lock;
mod member;
mod selection;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::{Metadata, MetadataCommand};

use crate::project::context::Context;
use crate::syntax::paths;

pub use member::{Member, crate_name};
pub use selection::Selection;

/// The runtime's package name.
pub const RUNTIME: &str = "lombok-rt";

pub struct Workspace {
    /// Describes the members only: dependencies are not resolved.
    pub metadata: Metadata,
    /// The manifest that the command was run on.
    pub current_manifest: Utf8PathBuf,
}

impl Workspace {
    /// Finds the workspace as cargo would. Touches neither the network nor `Cargo.lock`.
    pub fn load(context: &Context) -> Result<Self> {
        Self::at(context, find_manifest(context.manifest_path.as_deref())?)
    }

    /// The workspace of the manifest at an absolute path.
    pub fn at(context: &Context, current_manifest: Utf8PathBuf) -> Result<Self> {
        let output = context
            .cargo("metadata", folder_of(&current_manifest))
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
        })
    }

    pub fn root(&self) -> &Utf8Path {
        &self.metadata.workspace_root
    }

    pub fn root_manifest(&self) -> Utf8PathBuf {
        self.root().join("Cargo.toml")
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
