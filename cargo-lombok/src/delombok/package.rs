//! A package whose chosen calls have been replaced, and what still ties it to the runtime.

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

use super::examples;
use super::interface::Parent;
use crate::expand::{RUNTIME_ROOT, Runtime};
use crate::project::dependency::{self, Neighbours};
use crate::project::source::{Macro, Overlay, Scanner, Sources};
use crate::project::workspace::Member;
use crate::report::finding::{Finding, Location};
use crate::syntax::text::TextFile;

pub struct Package<'a> {
    pub member: Member<'a>,
    pub runtime: Runtime,
    /// As the drafts have them.
    pub sources: Sources,
    /// The types of other packages whose builders its own extend.
    pub foreign_parents: Vec<Parent>,
    /// Whether nothing in it needs the runtime's macros, and it is to lose the dependency.
    pub is_leaving: bool,
}

impl Package<'_> {
    /// What its code, old or new, may call the runtime.
    pub fn runtime_names(&self) -> Vec<String> {
        let mut names = self.member.runtime_names();
        names.extend(names.is_empty().then(|| runtime_name(self.member)));
        names
    }

    /// What still needs the runtime, though every call was replaced.
    pub fn obstacles(
        &self,
        neighbours: &Neighbours<'_>,
        scanner: &mut Scanner<'_>,
    ) -> Result<Vec<Finding>> {
        let calls = self.sources.calls().map(|call| {
            let message = "cannot replace a call inside an annotation's options or a type";
            Finding::error("unchecked", message).at(Location::file(call.file.path()))
        });
        let mut findings: Vec<Finding> = calls.collect();
        let (dir, names) = (self.member.dir(), self.runtime_names());
        findings.extend(examples::using_runtime(&self.sources, dir, &names));
        let exports = self.exported_macros();
        if !exports.is_empty() {
            findings.extend(self.examples_of_dependents(scanner)?);
            findings.extend(self.callers_among(neighbours, &exports));
        }
        Ok(findings)
    }

    /// The names of the runtime's macros, if other crates can have them through this package.
    fn exported_macros(&self) -> Vec<&str> {
        let imports = self.sources.crates.iter().flat_map(|krate| &krate.imports);
        let exports = imports.filter(|item| item.is_public);
        let mut names = Vec::new();
        for leaf in exports.flat_map(|item| &item.leaves) {
            if leaf.names_runtime {
                names.extend([Macro::Lombok, Macro::Cleanup].map(Macro::name));
            }
            names.extend(leaf.import.name.as_deref().filter(|_| leaf.is_macro));
        }
        names
    }

    /// The code of other members is built before anything is written, but their examples are not.
    fn examples_of_dependents(&self, scanner: &mut Scanner<'_>) -> Result<Vec<Finding>> {
        let mut findings = Vec::new();
        for other in self.member.workspace.members() {
            let mut entries = other.package.dependencies.iter();
            if entries.any(|entry| entry.name == self.member.name()) {
                let sources = scanner.scan(other, &Overlay::new())?;
                findings.extend(examples::using_runtime(&sources, other.dir(), &[]));
            }
        }
        Ok(findings)
    }

    /// The crates outside the workspace that depend on this package, and call one of `macros`.
    fn callers_among(&self, neighbours: &Neighbours<'_>, macros: &[&str]) -> Vec<Finding> {
        let own = |file: &Utf8Path| self.sources.files().any(|own| own.path() == file);
        let calls =
            |file: &TextFile| (macros.iter()).any(|name| file.text().contains(&format!("{name}!")));
        let caller = |manifest: &Utf8Path| {
            dependency::files_under(manifest.parent()?)
                .filter(|file| file.extension() == Some("rs") && !own(file))
                .find(|file| TextFile::read(file).is_ok_and(|file| calls(&file)))
        };
        let message = format!(
            "this file may have the macros through `{}`, and is not in the workspace",
            self.member.name()
        );
        let files = neighbours.users_of(self.member.dir()).filter_map(caller);
        let finding = |file: Utf8PathBuf| {
            let finding = Finding::error("outside", &message).at(Location::file(&file));
            finding.help("delombok its package first, or remove the re-export if it is not used")
        };
        files.map(finding).collect()
    }
}

/// What new code in `member` calls the runtime.
pub fn runtime_name(member: Member<'_>) -> String {
    let first = member.runtime_names().into_iter().next();
    first.unwrap_or_else(|| RUNTIME_ROOT.to_owned())
}
