//! `--package`, `--workspace` and `--exclude`, with cargo's meaning.

use anyhow::{Result, bail};

use super::{Member, Workspace};
use crate::report::outcome::bail_usage;
use crate::report::output::Shell;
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
    pub fn or_default_members<'a>(
        &self,
        workspace: &'a Workspace,
        shell: &Shell,
    ) -> Result<Vec<Member<'a>>> {
        if let Some(members) = self.named(workspace, shell)? {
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

    /// The packages that `cargo add` would take: at a virtual root the user must choose, unless
    /// it has one default package.
    pub fn or_current<'a>(
        &self,
        workspace: &'a Workspace,
        shell: &Shell,
    ) -> Result<Vec<Member<'a>>> {
        match (self.named(workspace, shell)?, workspace.current_member()) {
            (Some(members), _) => Ok(members),
            (None, Some(current)) => Ok(vec![current]),
            (None, None) => {
                if let Ok([only]) = self.or_default_members(workspace, shell).as_deref() {
                    return Ok(vec![*only]);
                }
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

    /// The flags for cargo to take `selected`, be it from a copy of `workspace`. They keep the way
    /// of choosing, by which `cargo publish` either passes over a private package or refuses it.
    pub fn flags(&self, workspace: &Workspace, selected: &[Member<'_>]) -> Vec<String> {
        let (taken, left): (Vec<&str>, Vec<&str>) = (workspace.members().map(Member::name))
            .partition(|&name| selected.iter().any(|member| member.name() == name));
        if self.workspace {
            let excluded = left.iter().map(|name| format!("--exclude={name}"));
            excluded.chain(["--workspace".to_owned()]).collect()
        } else if self.is_given() {
            (taken.iter().map(|name| format!("--package={name}"))).collect()
        } else {
            Vec::new()
        }
    }

    fn named<'a>(
        &self,
        workspace: &'a Workspace,
        shell: &Shell,
    ) -> Result<Option<Vec<Member<'a>>>> {
        if !self.is_given() {
            return Ok(None);
        }
        let complaint = |spec: &String| {
            let hint = did_you_mean(spec, workspace.members().map(Member::name));
            let is_known = workspace.members().any(|member| matches(spec, member));
            (!is_known).then(|| format!("the workspace has no package `{spec}`{hint}"))
        };
        if let Some(complaint) = self.package.iter().find_map(complaint) {
            bail_usage!("{complaint}");
        }
        for complaint in self.exclude.iter().filter_map(complaint) {
            shell.warn(format_args!("`--exclude`: {complaint}"));
        }
        let any = |specs: &[String], member| specs.iter().any(|spec| matches(spec, member));
        let members = workspace.members().filter(|&member| {
            (self.workspace || any(&self.package, member)) && !any(&self.exclude, member)
        });
        Ok(Some(members.collect()))
    }
}

/// Whether `spec` means `member`. It is a name or a glob with an optional version, or the URL of a
/// folder with either after a `#`.
fn matches(spec: &str, member: Member<'_>) -> bool {
    if !spec.contains("://") {
        let (name, version) = spec.split_once(['@', ':']).unwrap_or((spec, ""));
        return has_version(member, version)
            && glob::Pattern::new(name).is_ok_and(|pattern| pattern.matches(member.name()));
    }
    let (url, rest) = split_id(spec);
    url == split_id(&member.package.id.repr).0
        && (has_version(member, rest) || matches(rest, member))
}

fn split_id(id: &str) -> (&str, &str) {
    let id = id.strip_prefix("path+").unwrap_or(id);
    id.split_once('#').unwrap_or((id, ""))
}

/// `version` may leave out its last parts, or all of them.
fn has_version(member: Member<'_>, version: &str) -> bool {
    let actual = member.package.version.to_string();
    let rest = actual.strip_prefix(version);
    version.is_empty() || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '+']))
}
