//! A package whose chosen calls have been replaced, and what still ties it to the runtime.

use super::references::References;
use crate::expand::{RUNTIME_ROOT, Runtime};
use crate::project::source::Sources;
use crate::project::workspace::Member;
use crate::report::finding::{Finding, Location};

pub struct Package<'a> {
    pub member: Member<'a>,
    pub runtime: Runtime,
    /// As the drafts have them.
    pub sources: Sources,
    pub has_super_builder: bool,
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
    pub fn obstacles(&self) -> Vec<Finding> {
        let calls = self.sources.calls().map(|call| {
            let message = "cannot replace a call inside an annotation's options or a type";
            Finding::error("unchecked", message).at(Location::file(call.file.path()))
        });
        let names = self.runtime_names();
        let examples = (self.sources.crates.iter())
            .filter(|krate| krate.target.doctest)
            .flat_map(|krate| References::of(krate, &names).in_examples());
        calls.chain(examples).collect()
    }
}

/// What new code in `member` calls the runtime.
pub fn runtime_name(member: Member<'_>) -> String {
    let first = member.runtime_names().into_iter().next();
    first.unwrap_or_else(|| RUNTIME_ROOT.to_owned())
}
