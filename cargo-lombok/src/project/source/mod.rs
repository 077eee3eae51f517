//! Finds the calls of the runtime's macros in a package, by following its modules as rustc does.
//!
//! No `cfg` is evaluated: code for other platforms and features is found too. The [scanner] has
//! the [walk] follow each target, and what that cannot follow falls into the [net].

mod dialect;
mod file;
mod flatten;
pub mod imports;
mod loader;
mod modules;
mod net;
mod scanner;
mod scopes;
mod walk;

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::{Target, TargetKind};

pub use self::dialect::Dialect;
pub use self::file::{SourceFile, locate_in};
pub use self::flatten::flatten;
pub use self::modules::ModuleDir;
use self::net::Lookalike;
pub use self::net::{Doubt, Sign};
pub use self::scanner::Scanner;
use self::scopes::{Meaning, ScopeId, Scopes};
use crate::project::context::Context;
use crate::project::workspace::Member;
use crate::report::finding::{Finding, Location};
use crate::syntax::declaration::{self, Declaration};
use crate::syntax::tokens::Span;

/// Text to read in place of what is on disk, by absolute path. The files need not exist.
pub type Overlay = BTreeMap<Utf8PathBuf, String>;

/// One of the runtime's public macros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Macro {
    Lombok,
    Cleanup,
}

impl Macro {
    pub fn named(name: &str) -> Option<Self> {
        [Self::Lombok, Self::Cleanup]
            .into_iter()
            .find(|candidate| candidate.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Lombok => "lombok",
            Self::Cleanup => "cleanup",
        }
    }
}

/// What a call sits in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Enclosure {
    /// Ordinary code.
    Code,
    /// A function body or an expression in another call of the runtime.
    RuntimeCall,
    /// The definition or the input of this other macro, so it cannot be expanded alone.
    Macro(String),
}

/// One call of `lombok!` or `cleanup!`.
#[derive(Clone, Debug)]
pub struct Call {
    pub file: Arc<SourceFile>,
    pub callee: Macro,
    /// From its first attribute to its `;`, where it has those.
    pub span: Span,
    /// The path and the `!`.
    pub name: Span,
    /// What is between its brackets.
    pub input: Span,
    /// The `#[..]` attributes on the call itself.
    pub attributes: Vec<Span>,
    /// The modules and functions around it, from the crate root inwards.
    pub scope: Vec<String>,
    /// The `cfg` attributes on it and around it, without white space.
    pub conditions: Vec<String>,
    pub enclosure: Enclosure,
    depth: usize,
    scope_id: ScopeId,
    path: Vec<String>,
}

impl Call {
    /// Whether it means the same wherever it stands, so that it can be read and expanded.
    pub fn stands_alone(&self) -> bool {
        !matches!(self.enclosure, Enclosure::Macro(_))
    }

    /// How many macro calls and definitions are around it.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Whether both are the same text, be it as part of different crates.
    pub fn is(&self, other: &Self) -> bool {
        self.file.path() == other.file.path() && self.span == other.span
    }

    /// The items that it declares: none for `cleanup!`, or for a call inside another macro.
    pub fn items(&self) -> Result<Vec<Declaration>, Finding> {
        if self.callee != Macro::Lombok || !self.stands_alone() {
            return Ok(Vec::new());
        }
        declaration::parse(self.file.text(), self.input.clone())
            .map_err(|error| self.file.syntax_error(error))
    }
}

/// A `use` or `extern crate` item.
#[derive(Clone, Debug)]
pub struct ImportItem {
    pub file: Arc<SourceFile>,
    /// From its first attribute to its `;`.
    pub span: Span,
    pub is_extern_crate: bool,
    /// Whether it is plain `pub`, so that other crates may use it.
    pub is_public: bool,
    pub leaves: Vec<Leaf>,
    scope_id: ScopeId,
}

/// One name or glob that an [`ImportItem`] imports.
#[derive(Clone, Debug)]
pub struct Leaf {
    pub import: imports::Import,
    /// One of the runtime's macros, directly or through re-exports.
    pub is_macro: bool,
    /// The runtime's root, or all that is in it.
    pub names_runtime: bool,
}

/// One target of a package: a library, a binary, a test and so on.
#[derive(Debug)]
pub struct Crate {
    pub target: Target,
    pub dialect: Dialect,
    /// The crate root first.
    pub files: Vec<Arc<SourceFile>>,
    pub calls: Vec<Call>,
    /// The items that import the runtime or its macros.
    pub imports: Vec<ImportItem>,
    scopes: Scopes,
    lookalikes: Vec<Lookalike>,
    /// Each `include!` whose file is not known before a build.
    opaque_includes: Vec<Location>,
    /// Whether the net caught nothing that may be a part of it.
    is_whole: bool,
}

impl Crate {
    /// The trait that `path` means where `from` stands, if a call of this crate declares it.
    pub fn find_trait(&self, from: &Call, path: &[String]) -> Option<(&Call, Declaration)> {
        let Meaning::Trait((file, offset)) = self.scopes.resolve_macro(from.scope_id, path) else {
            return None;
        };
        let around = |call: &&Call| call.file.path() == file && call.input.contains(offset);
        let call = self.calls.iter().rfind(around)?;
        let mut items = call.items().ok()?.into_iter();
        Some((call, items.find(|item| item.name_span.start == *offset)?))
    }

    /// The file and offset of each leaf of an import that a call may go through.
    pub fn imports_in_use(&self) -> Vec<(&Utf8Path, usize)> {
        // A path in a macro's definition is resolved wherever that macro is called.
        let uses_any = !self.is_whole || self.calls.iter().any(|call| !call.stands_alone());
        let lookups: HashSet<_> = (self.calls.iter())
            .flat_map(|call| self.scopes.lookups(call.scope_id, &call.path))
            .collect();
        let mut used = Vec::new();
        for item in &self.imports {
            for Leaf { import, .. } in &item.leaves {
                let name = import.name.clone().unwrap_or_default();
                if uses_any || lookups.contains(&(item.scope_id, name)) {
                    used.push((item.file.path(), import.span.start));
                }
            }
        }
        used
    }

    /// What other crates call it.
    pub fn name(&self) -> String {
        self.target.name.replace('-', "_")
    }

    pub fn root(&self) -> &SourceFile {
        &self.files[0]
    }

    pub fn label(&self) -> String {
        label(&self.target)
    }

    /// Whether it has a call that looks like ours, and may come from a crate that was not read.
    fn has_mystery(&self) -> bool {
        self.lookalikes.iter().any(|call| !call.is_defined)
    }
}

/// A name that no other target of the package has: `lib`, `bin-server`, `test-api`.
fn label(target: &Target) -> String {
    match target.kind.first() {
        Some(TargetKind::CustomBuild) => "build".to_owned(),
        Some(
            kind @ (TargetKind::Bin | TargetKind::Test | TargetKind::Example | TargetKind::Bench),
        ) => {
            format!("{kind}-{}", target.name)
        }
        _ => "lib".to_owned(),
    }
}

/// The source of every target of one package.
#[derive(Debug, Default)]
pub struct Sources {
    pub crates: Vec<Crate>,
    /// What looks like ours, and is not among the calls.
    pub doubts: Vec<Doubt>,
}

impl Sources {
    /// Reads one package. For several, a [`Scanner`] is quicker.
    pub fn scan(member: Member<'_>, overlay: &Overlay, context: &Context) -> Result<Self> {
        Scanner::new(member.workspace, context).scan(member, overlay)
    }

    /// Every call once, even if several targets or modules share its file.
    pub fn calls(&self) -> impl Iterator<Item = &Call> {
        self.crate_calls().map(|(_, call)| call)
    }

    /// Every call once, with the first target that has it.
    pub fn crate_calls(&self) -> impl Iterator<Item = (&Crate, &Call)> {
        let mut seen = HashSet::new();
        (self.crates.iter())
            .flat_map(|krate| krate.calls.iter().map(move |call| (krate, call)))
            .filter(move |(_, call)| seen.insert((call.file.path(), call.span.start)))
    }

    /// Every file once.
    pub fn files(&self) -> impl Iterator<Item = &Arc<SourceFile>> {
        let mut seen = HashSet::new();
        self.crates
            .iter()
            .flat_map(|krate| &krate.files)
            .filter(move |file| seen.insert(file.path()))
    }
}
