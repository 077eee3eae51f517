//! Enough of Rust's name resolution to tell the runtime's macros from others of the same name.

use std::collections::{HashMap, HashSet};

use camino::Utf8PathBuf;

use super::imports::Import;
use super::{Macro, RuntimeNames};

/// A module or a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScopeId(usize);

/// What a path refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Module(ScopeId),
    /// The root of the runtime.
    Runtime,
    /// Some part of another crate that may re-export the runtime.
    Facade,
    Macro(Macro),
    /// A trait declared in a macro's input. Under `@Delegatable` it is a macro as well.
    Trait(usize),
    Other,
}

/// Modules and macros of one name do not clash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Namespace {
    Modules,
    Macros,
}

#[derive(Debug, Default)]
struct Scope {
    parent: Option<ScopeId>,
    is_module: bool,
    modules: HashMap<String, ScopeId>,
    traits: HashMap<String, usize>,
    imports: Vec<Import>,
}

/// The scopes of one crate.
#[derive(Debug)]
pub struct Scopes {
    scopes: Vec<Scope>,
    runtime: RuntimeNames,
    /// The file of each trait, and the offset of its name.
    traits: Vec<(Utf8PathBuf, usize)>,
    /// The names that `extern crate` items give, and the crates that they stand for.
    crate_aliases: HashMap<String, String>,
    has_macro_use: bool,
    own_macros: HashSet<String>,
}

/// The look-ups already made for one path. Imports may form cycles.
type Seen = HashSet<(ScopeId, String, Namespace)>;

impl Scopes {
    pub const ROOT: ScopeId = ScopeId(0);

    pub fn new(runtime: &RuntimeNames) -> Self {
        Self {
            scopes: vec![Scope {
                is_module: true,
                ..Scope::default()
            }],
            runtime: runtime.clone(),
            traits: Vec::new(),
            crate_aliases: HashMap::new(),
            has_macro_use: false,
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

    pub fn add_module(&mut self, parent: ScopeId, name: &str) -> ScopeId {
        let module = self.add_block(parent);
        self.scopes[module.0].is_module = true;
        self.scopes[parent.0]
            .modules
            .insert(name.to_owned(), module);
        module
    }

    pub fn add_trait(&mut self, scope: ScopeId, name: &str, place: (Utf8PathBuf, usize)) {
        self.scopes[scope.0]
            .traits
            .insert(name.to_owned(), self.traits.len());
        self.traits.push(place);
    }

    pub fn add_import(&mut self, scope: ScopeId, import: Import) {
        self.scopes[scope.0].imports.push(import);
    }

    pub fn add_crate_alias(&mut self, alias: &str, name: &str) {
        self.crate_aliases.insert(alias.to_owned(), name.to_owned());
    }

    pub fn add_macro_use(&mut self, name: &str) {
        self.has_macro_use |= self.external(name) == Some(Meaning::Runtime);
    }

    pub fn add_own_macro(&mut self, name: &str) {
        self.own_macros.insert(name.to_owned());
    }

    /// Which of the runtime's macros, if any, a call by this path reaches.
    pub fn resolve_macro(&self, scope: ScopeId, path: &[String]) -> Option<Macro> {
        match (self.resolve(scope, path, Namespace::Macros), path) {
            (Some(Meaning::Macro(found)), _) => Some(found),
            (None, [name]) if !self.own_macros.contains(name) => {
                // An import that cannot be followed may still supply it, and the name `lombok` is
                // evidence enough. The name `cleanup` is not.
                Macro::named(name).filter(|&found| found == Macro::Lombok || self.has_macro_use)
            }
            _ => None,
        }
    }

    /// The file and offset of the name of the trait that `path` reaches.
    pub fn resolve_trait(&self, scope: ScopeId, path: &[String]) -> Option<&(Utf8PathBuf, usize)> {
        match self.resolve(scope, path, Namespace::Macros)? {
            Meaning::Trait(index) => Some(&self.traits[index]),
            _ => None,
        }
    }

    /// The names, each with its scope, that are looked up on the way to the macro at `path`.
    pub fn lookups(&self, scope: ScopeId, path: &[String]) -> HashSet<(ScopeId, String)> {
        let mut seen = Seen::new();
        self.follow(scope, path, Namespace::Macros, &mut seen);
        seen.into_iter()
            .map(|(scope, name, _)| (scope, name))
            .collect()
    }

    pub fn resolve(
        &self,
        scope: ScopeId,
        path: &[String],
        namespace: Namespace,
    ) -> Option<Meaning> {
        self.follow(scope, path, namespace, &mut Seen::new())
    }

    fn follow(
        &self,
        scope: ScopeId,
        path: &[String],
        namespace: Namespace,
        seen: &mut Seen,
    ) -> Option<Meaning> {
        let (last, prefix) = path.split_last()?;
        if prefix.is_empty() {
            return self.lexical(scope, last, namespace, seen);
        }
        let owner = self.follow(scope, prefix, Namespace::Modules, seen);
        Some(
            owner
                .and_then(|owner| self.member(owner, last, namespace, seen))
                .unwrap_or(Meaning::Other),
        )
    }

    /// The first segment of a path.
    fn lexical(
        &self,
        scope: ScopeId,
        name: &str,
        namespace: Namespace,
        seen: &mut Seen,
    ) -> Option<Meaning> {
        let module = self.module_of(scope);
        match name {
            "crate" => return Some(Meaning::Module(Self::ROOT)),
            "self" => return Some(Meaning::Module(module)),
            "super" => return self.member(Meaning::Module(module), name, namespace, seen),
            _ => {}
        }
        let outward = |&inner: &ScopeId| self.scopes[inner.0].parent.filter(|_| inner != module);
        std::iter::successors(Some(scope), outward)
            .find_map(|scope| self.declared(scope, name, namespace, seen))
            .or_else(|| {
                self.external(name)
                    .filter(|_| namespace == Namespace::Modules)
            })
    }

    fn member(
        &self,
        owner: Meaning,
        name: &str,
        namespace: Namespace,
        seen: &mut Seen,
    ) -> Option<Meaning> {
        match (owner, namespace) {
            (Meaning::Module(module), _) if name == "super" => Some(Meaning::Module(
                self.module_of(self.scopes[module.0].parent?),
            )),
            (Meaning::Module(module), _) => self.declared(module, name, namespace, seen),
            (Meaning::Runtime | Meaning::Facade, Namespace::Macros) => {
                Macro::named(name).map(Meaning::Macro)
            }
            (Meaning::Facade, Namespace::Modules) => Some(Meaning::Facade),
            _ => None,
        }
    }

    fn declared(
        &self,
        id: ScopeId,
        name: &str,
        namespace: Namespace,
        seen: &mut Seen,
    ) -> Option<Meaning> {
        let scope = &self.scopes[id.0];
        if let (Namespace::Modules, Some(&module)) = (namespace, scope.modules.get(name)) {
            return Some(Meaning::Module(module));
        }
        if let (Namespace::Macros, Some(&index)) = (namespace, scope.traits.get(name)) {
            return Some(Meaning::Trait(index));
        }
        if !seen.insert((id, name.to_owned(), namespace)) {
            return None;
        }
        let imports = || scope.imports.iter();
        let mut named = imports().filter(|import| import.name.as_deref() == Some(name));
        if let Some(found) = named.find_map(|import| self.follow(id, &import.path, namespace, seen))
        {
            return Some(found);
        }
        let mut globs = imports().filter(|import| import.name.is_none());
        globs.find_map(
            |glob| match self.follow(id, &glob.path, Namespace::Modules, seen)? {
                // A glob from a facade is no evidence that an arbitrary name comes from there.
                Meaning::Facade => None,
                owner => self.member(owner, name, namespace, seen),
            },
        )
    }

    fn external(&self, name: &str) -> Option<Meaning> {
        let name = self.crate_aliases.get(name).map_or(name, String::as_str);
        let is_among = |names: &[String]| names.iter().any(|known| known == name);
        if is_among(&self.runtime.direct) {
            Some(Meaning::Runtime)
        } else {
            is_among(&self.runtime.facades).then_some(Meaning::Facade)
        }
    }

    fn module_of(&self, mut scope: ScopeId) -> ScopeId {
        while let Scope {
            is_module: false,
            parent: Some(parent),
            ..
        } = self.scopes[scope.0]
        {
            scope = parent;
        }
        scope
    }
}
