//! Enough of Rust's name resolution to tell the runtime's macros from others of the same name.

mod lookup;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use camino::Utf8PathBuf;

use self::lookup::{Lookup, Spot};
pub use self::lookup::{Meaning, Namespace};
use super::imports::Import;

/// A module or a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScopeId(usize);

/// The other crates that lead to the runtime, by the names that code has for them.
pub type Externs = HashMap<String, Extern>;

#[derive(Clone, Debug)]
pub enum Extern {
    Runtime,
    Library(Arc<Scopes>),
}

/// The file of a trait, and the offset of its name.
pub type Site = (Utf8PathBuf, usize);

/// What a `use` or an `extern crate` item brings in.
#[derive(Debug)]
struct Binding {
    path: Vec<String>,
    is_extern_crate: bool,
    /// Whether other crates can have it.
    is_public: bool,
}

#[derive(Debug, Default)]
struct Scope {
    parent: Option<ScopeId>,
    is_module: bool,
    modules: HashMap<String, ScopeId>,
    traits: HashMap<String, Site>,
    /// By the name that they give, which for a glob is [`GLOB`].
    bindings: HashMap<String, Vec<Binding>>,
}

const GLOB: &str = "*";

/// The scopes of one crate.
#[derive(Debug)]
pub struct Scopes {
    scopes: Vec<Scope>,
    externs: Externs,
    /// Whether the path of a `use` starts at the crate root, as in edition 2015.
    imports_from_root: bool,
    /// The names that `extern crate` items give, and the crates that they stand for.
    crate_aliases: HashMap<String, String>,
    /// The crates under `#[macro_use]`.
    macro_use: Vec<String>,
    own_macros: HashSet<String>,
}

impl Default for Scopes {
    fn default() -> Self {
        Self::new(Externs::new(), false)
    }
}

impl Scopes {
    pub const ROOT: ScopeId = ScopeId(0);

    pub fn new(externs: Externs, imports_from_root: bool) -> Self {
        Self {
            scopes: vec![Scope {
                is_module: true,
                ..Scope::default()
            }],
            externs,
            imports_from_root,
            crate_aliases: HashMap::new(),
            macro_use: Vec::new(),
            own_macros: HashSet::new(),
        }
    }

    pub fn add_block(&mut self, parent: ScopeId) -> ScopeId {
        self.scopes.push(Scope {
            parent: Some(parent),
            ..Scope::default()
        });
        ScopeId(self.scopes.len() - 1)
    }

    /// Forgets `block`, in which nothing was noted, and the blocks inside it.
    pub fn drop_block(&mut self, block: ScopeId) {
        self.scopes.truncate(block.0);
    }

    pub fn add_module(&mut self, parent: ScopeId, name: &str) -> ScopeId {
        let module = self.add_block(parent);
        self.scopes[module.0].is_module = true;
        self.scopes[parent.0]
            .modules
            .insert(name.to_owned(), module);
        module
    }

    pub fn add_trait(&mut self, scope: ScopeId, name: &str, site: Site) {
        self.scopes[scope.0].traits.insert(name.to_owned(), site);
    }

    pub fn add_import(
        &mut self,
        scope: ScopeId,
        import: &Import,
        is_extern_crate: bool,
        is_public: bool,
    ) {
        let name = import.name.as_deref().unwrap_or(GLOB).to_owned();
        if let (true, [krate]) = (is_extern_crate, &import.path[..]) {
            self.crate_aliases.insert(name.clone(), krate.clone());
        }
        let namesakes = self.scopes[scope.0].bindings.entry(name).or_default();
        namesakes.push(Binding {
            path: import.path.clone(),
            is_extern_crate,
            is_public,
        });
    }

    pub fn add_macro_use(&mut self, krate: &str) {
        self.macro_use.push(krate.to_owned());
    }

    pub fn add_own_macro(&mut self, name: &str) {
        self.own_macros.insert(name.to_owned());
    }

    /// What a call by this path reaches.
    pub fn resolve_macro(&self, scope: ScopeId, path: &[String]) -> Meaning<'_> {
        Lookup::default().call(Spot::new(self, scope), path)
    }

    /// What the path of a `use` reaches.
    pub fn resolve_import(
        &self,
        scope: ScopeId,
        path: &[String],
        namespace: Namespace,
    ) -> Option<Meaning<'_>> {
        Lookup::default().import(Spot::new(self, scope), path, namespace)
    }

    /// The names, each with its scope, that are looked up here on the way to the macro at `path`.
    pub fn lookups(&self, scope: ScopeId, path: &[String]) -> Vec<(ScopeId, String)> {
        let mut lookup = Lookup::default();
        lookup.call(Spot::new(self, scope), path);
        lookup.into_names_in(self)
    }
}
