//! `--package`, `--workspace` and `--exclude`, with cargo's meaning.

use anyhow::{Result, bail};

use super::{Member, Workspace};
use crate::report::outcome::bail_usage;
use crate::report::suggest::did_you_mean;

#[derive(clap::Args)]
#[command(next_help_heading = "Package selection")]
pub struct Selection {
    /// Package to work on; may be a glob
    #[arg(short, long, value_name = "SPEC")]
    package: Vec<String>,
    /// Work on every package of the workspace
    #[arg(long, alias = "all")]
    workspace: bool,
    /// Package to leave out of `--workspace`; may be a glob
    #[arg(long, value_name = "SPEC", requires = "workspace")]
    exclude: Vec<String>,
}

impl Selection {
    /// The packages that `cargo build` would take. For commands that check.
    pub fn or_default_members<'a>(&self, workspace: &'a Workspace) -> Result<Vec<Member<'a>>> {
        if let Some(members) = self.named(workspace)? {
            return Ok(members);
        }
        let defaults = &workspace.metadata.workspace_default_members;
        if defaults.is_missing() {
            bail!(
                "a cargo before 1.71 does not name the default packages; pass `-p` or `--workspace`"
            );
        }
        let is_default = |member: &Member<'_>| defaults.contains(&member.package.id);
        Ok(workspace.members().filter(is_default).collect())
    }

    /// The packages that `cargo add` would take: at a virtual root the user must choose.
    pub fn or_current<'a>(&self, workspace: &'a Workspace) -> Result<Vec<Member<'a>>> {
        match (self.named(workspace)?, workspace.current_member()) {
            (Some(members), _) => Ok(members),
            (None, Some(current)) => Ok(vec![current]),
            (None, None) => {
                let names: Vec<&str> = workspace.members().map(Member::name).collect();
                bail_usage!(
                    "this is the root of a virtual workspace; choose with `-p` among: {}, \
                     or take all with `--workspace`",
                    names.join(", ")
                )
            }
        }
    }

    pub fn is_given(&self) -> bool {
        self.workspace || !self.package.is_empty()
    }

    fn named<'a>(&self, workspace: &'a Workspace) -> Result<Option<Vec<Member<'a>>>> {
        if !self.is_given() {
            return Ok(None);
        }
        for spec in self.package.iter().chain(&self.exclude) {
            if !workspace.members().any(|member| matches(spec, member)) {
                let hint = did_you_mean(spec, workspace.members().map(Member::name));
                bail_usage!("the workspace has no package `{spec}`{hint}");
            }
        }
        let any = |specs: &[String], member| specs.iter().any(|spec| matches(spec, member));
        let members = workspace.members().filter(|&member| {
            (self.workspace || any(&self.package, member)) && !any(&self.exclude, member)
        });
        Ok(Some(members.collect()))
    }
}

/// Whether `spec` (a name, a glob, `name@version` or a package id) means `member`.
fn matches(spec: &str, member: Member<'_>) -> bool {
    let (name, version) = spec.split_once('@').unwrap_or((spec, ""));
    let actual = member.package.version.to_string();
    let version_fits =
        version.is_empty() || actual == version || actual.starts_with(&format!("{version}."));
    let name_fits = glob::Pattern::new(name).is_ok_and(|pattern| pattern.matches(member.name()));
    (name_fits && version_fits) || spec == member.package.id.repr
}
