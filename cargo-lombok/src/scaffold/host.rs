//! The crate that a new type goes in.

use anyhow::{Context, Result, bail};
use cargo_metadata::{Dependency, DependencyKind, Edition, Target};

use crate::project::dependency::Library;
use crate::project::workspace::{Member, RUNTIME, crate_name};
use crate::report::outcome::UsageError;
use crate::report::suggest::did_you_mean;
use crate::syntax::text::TextFile;

pub struct Host<'a> {
    pub member: Member<'a>,
    pub target: &'a Target,
    pub library: Library,
    pub docs: Docs,
    /// Its entry in `[dependencies]`: one that every build has, if there is a choice.
    runtime: Option<&'a Dependency>,
}

impl<'a> Host<'a> {
    /// The binary called `bin`, or else the package's main target.
    pub fn of(member: Member<'a>, bin: Option<&str>) -> Result<Self> {
        let target = find_target(member, bin)?;
        if target.edition == Edition::E2015 {
            let package = member.name();
            bail!("`{package}` is of edition 2015; set `edition` to 2018 or later");
        }
        let runtime = member
            .runtime_dependencies()
            .filter(|entry| entry.kind == DependencyKind::Normal)
            .min_by_key(|entry| is_conditional(entry));
        Ok(Self {
            member,
            target,
            library: Library::of_target(target)?,
            docs: Docs::of(member, target)?,
            runtime,
        })
    }

    pub fn check_has_runtime(&self) -> Result<()> {
        if self.runtime.is_none() {
            bail!(
                "`{RUNTIME}` is not in the [dependencies] of `{}`; run `cargo lombok add` first",
                self.member.name()
            );
        }
        Ok(())
    }

    /// Whether the runtime is optional, or only for some platforms.
    pub fn has_conditional_runtime(&self) -> bool {
        self.runtime.is_some_and(is_conditional)
    }

    /// The name by which it reaches the runtime, or will once that is added.
    pub fn runtime_name(&self) -> String {
        self.runtime
            .map_or_else(|| RUNTIME.replace('-', "_"), crate_name)
    }

    /// Whether a path that starts with `name` leads into another crate.
    pub fn knows_crate(&self, name: &str) -> bool {
        let mut dependencies = self.member.package.dependencies.iter().map(crate_name);
        Library::is_name(name) || dependencies.any(|dependency| dependency == name)
    }
}

/// Whether public names need a line of documentation, for the lint `missing_docs`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Docs {
    Required,
    Optional,
}

impl Docs {
    /// They are required if the crate root or a manifest names the lint.
    fn of(member: Member<'_>, target: &Target) -> Result<Self> {
        let root_manifest = member.workspace.root_manifest();
        for path in [
            &target.src_path,
            &member.package.manifest_path,
            &root_manifest,
        ] {
            let text = TextFile::read(path)?.text().replace('-', "_");
            if text.contains("missing_docs") {
                return Ok(Self::Required);
            }
        }
        Ok(Self::Optional)
    }

    /// The line about `name` that starts with `marker`, if one is required.
    pub fn line(self, marker: &str, name: &str) -> String {
        match self {
            Self::Required => format!("{marker} `{name}`.\n"),
            Self::Optional => String::new(),
        }
    }
}

fn find_target<'a>(member: Member<'a>, bin: Option<&str>) -> Result<&'a Target> {
    let package = member.name();
    let Some(name) = bin else {
        return member.main_target().with_context(|| {
            UsageError(format!(
                "`{package}` has no library and no main binary; choose one with `--bin`"
            ))
        });
    };
    let found = member.binaries().find(|target| target.name == name);
    found.with_context(|| {
        let hint = did_you_mean(name, member.binaries().map(|target| target.name.as_str()));
        UsageError(format!("`{package}` has no binary `{name}`{hint}"))
    })
}

fn is_conditional(entry: &Dependency) -> bool {
    entry.optional || entry.target.is_some()
}
