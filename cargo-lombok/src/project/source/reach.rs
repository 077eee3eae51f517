//! The crate names through which a package can reach the runtime.

use toml_edit::DocumentMut;

use crate::project::workspace::{Member, RUNTIME, Workspace, crate_name};
use crate::syntax::text::TextFile;

#[derive(Clone, Debug, Default)]
pub struct RuntimeNames {
    /// The names of its dependencies on the runtime itself.
    pub direct: Vec<String>,
    /// The names of crates that depend on the runtime, and so may re-export it.
    pub facades: Vec<String>,
}

impl RuntimeNames {
    pub fn of(member: Member<'_>) -> Self {
        let workspace = member.workspace;
        let mut dependents = outside_dependents(workspace);
        let members = workspace
            .members()
            .filter(|other| other.runtime_dependencies().next().is_some());
        dependents.extend(members.map(|other| other.name().to_owned()));

        let direct = member.runtime_names();
        let dependencies = member.package.dependencies.iter();
        let mut facades: Vec<String> = dependencies
            .filter(|dependency| dependents.contains(&dependency.name))
            .map(crate_name)
            .collect();
        if !(direct.is_empty() && facades.is_empty()) {
            let library = member
                .package
                .targets
                .iter()
                .find(|target| target.is_lib() || target.is_rlib());
            facades.extend(library.map(|target| target.name.replace('-', "_")));
        }
        Self { direct, facades }
    }

    pub fn is_empty(&self) -> bool {
        self.direct.is_empty() && self.facades.is_empty()
    }
}

/// The packages outside the workspace that depend on the runtime, as far as `Cargo.lock` tells.
fn outside_dependents(workspace: &Workspace) -> Vec<String> {
    // A lock file that cannot be read is for cargo to report.
    let lock = TextFile::read(&workspace.root().join("Cargo.lock")).ok();
    let lock = lock
        .and_then(|file| file.text().parse::<DocumentMut>().ok())
        .unwrap_or_default();
    let packages = lock
        .get("package")
        .and_then(|packages| packages.as_array_of_tables());
    let dependent = |package: &toml_edit::Table| {
        let name = package.get("name")?.as_str()?;
        let mut dependencies = package
            .get("dependencies")?
            .as_array()?
            .iter()
            .filter_map(|entry| entry.as_str());
        let depends = dependencies.any(|entry| entry.split(' ').next() == Some(RUNTIME));
        (depends && workspace.members().all(|member| member.name() != name))
            .then(|| name.to_owned())
    };
    packages
        .into_iter()
        .flatten()
        .filter_map(dependent)
        .collect()
}
