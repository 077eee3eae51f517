//! Follows one path, through any number of imports and crates.

use std::collections::HashMap;
use std::ptr;

use super::{Binding, Extern, GLOB, Scope, ScopeId, Scopes, Site};
use crate::project::source::Macro;

/// What a path refers to.
#[derive(Clone, Copy)]
pub enum Meaning<'a> {
    Module(Spot<'a>),
    /// The root of the runtime.
    Runtime,
    Macro(Macro),
    /// A trait declared in a macro's input. Under `@Delegatable` it is a macro as well.
    Trait(&'a Site),
    /// A `macro_rules!` of a crate that was walked.
    Defined,
    Other,
}

/// Modules and macros of one name do not clash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Namespace {
    Modules,
    Macros,
}

/// A scope of some crate.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    krate: &'a Scopes,
    id: ScopeId,
}

impl<'a> Spot<'a> {
    pub fn new(krate: &'a Scopes, id: ScopeId) -> Self {
        Self { krate, id }
    }

    fn scope(self) -> &'a Scope {
        &self.krate.scopes[self.id.0]
    }

    fn root(self) -> Self {
        Self::new(self.krate, Scopes::ROOT)
    }

    fn parent(self) -> Option<Self> {
        Some(Self::new(self.krate, self.scope().parent?))
    }

    /// Itself and the scopes around it, as far as its module.
    fn outwards(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |spot| {
            spot.parent().filter(|_| !spot.scope().is_module)
        })
    }

    fn module(self) -> Self {
        self.outwards().last().unwrap_or(self)
    }

    fn external(self, name: &str) -> Option<Meaning<'a>> {
        let name = self
            .krate
            .crate_aliases
            .get(name)
            .map_or(name, String::as_str);
        if name == "self" {
            return Some(Meaning::Module(self.root()));
        }
        Some(match self.krate.externs.get(name)? {
            Extern::Runtime => Meaning::Runtime,
            Extern::Library(library) => Meaning::Module(Self::new(library, Scopes::ROOT)),
        })
    }
}

/// A name that is looked for, and the crate that asks.
#[derive(Clone, Copy)]
struct Query<'a, 'name> {
    name: &'name str,
    namespace: Namespace,
    asker: &'a Scopes,
}

/// A scope, a name in it, and whether another crate asks.
type Key = (*const Scopes, ScopeId, String, Namespace, bool);

#[derive(Default)]
pub struct Lookup<'a> {
    /// Imports may form cycles, so a look-up that is under way has the answer `None`.
    answers: HashMap<Key, Option<Meaning<'a>>>,
}

impl<'a> Lookup<'a> {
    pub fn call(&mut self, from: Spot<'a>, path: &[String]) -> Meaning<'a> {
        let found = self.follow(from, path, Namespace::Macros);
        // An import that cannot be followed may still supply it, and the name `lombok` is evidence
        // enough. The name `cleanup` is not.
        found.unwrap_or(match path {
            [name] if name == Macro::Lombok.name() => Meaning::Macro(Macro::Lombok),
            _ => Meaning::Other,
        })
    }

    pub fn import(
        &mut self,
        from: Spot<'a>,
        path: &[String],
        namespace: Namespace,
    ) -> Option<Meaning<'a>> {
        let is_relative = matches!(path.first()?.as_str(), "self" | "super");
        let is_from_root = from.krate.imports_from_root && !is_relative;
        self.follow(
            if is_from_root { from.root() } else { from },
            path,
            namespace,
        )
    }

    pub fn into_names_in(self, krate: &Scopes) -> Vec<(ScopeId, String)> {
        let own = self.answers.into_keys().filter(|key| ptr::eq(key.0, krate));
        own.map(|(_, scope, name, ..)| (scope, name)).collect()
    }

    fn follow(
        &mut self,
        from: Spot<'a>,
        path: &[String],
        namespace: Namespace,
    ) -> Option<Meaning<'a>> {
        let (name, prefix) = path.split_last()?;
        let query = Query {
            name,
            namespace,
            asker: from.krate,
        };
        if prefix.is_empty() {
            return self.lexical(from, query);
        }
        let owner = self.follow(from, prefix, Namespace::Modules);
        let found = owner
            .and_then(|owner| (self.member(owner, query)).or_else(|| self.guess(owner, query)));
        Some(found.unwrap_or(Meaning::Other))
    }

    /// The first segment of a path.
    fn lexical(&mut self, from: Spot<'a>, query: Query<'a, '_>) -> Option<Meaning<'a>> {
        match query.name {
            "crate" => return Some(Meaning::Module(from.root())),
            "self" => return Some(Meaning::Module(from.module())),
            "super" => return self.member(Meaning::Module(from.module()), query),
            _ => {}
        }
        let declared = from.outwards().find_map(|spot| self.declared(spot, query));
        declared.or_else(|| match query.namespace {
            Namespace::Modules => from.external(query.name),
            Namespace::Macros if from.krate.own_macros.contains(query.name) => {
                Some(Meaning::Defined)
            }
            Namespace::Macros => (from.krate.macro_use.iter()).find_map(|krate| {
                let owner = from.external(krate)?;
                self.member(owner, query)
                    .or_else(|| self.guess(owner, query))
            }),
        })
    }

    fn member(&mut self, owner: Meaning<'a>, query: Query<'a, '_>) -> Option<Meaning<'a>> {
        match (owner, query.namespace) {
            (Meaning::Module(module), _) if query.name == "super" => {
                Some(Meaning::Module(module.parent()?.module()))
            }
            (Meaning::Module(module), _) => self.declared(module, query),
            (Meaning::Runtime, Namespace::Macros) => Macro::named(query.name).map(Meaning::Macro),
            _ => None,
        }
    }

    /// What a macro that is named as a member of `owner` must be, though no import shows it.
    fn guess(&mut self, owner: Meaning<'a>, query: Query<'a, '_>) -> Option<Meaning<'a>> {
        let (Meaning::Module(module), Namespace::Macros) = (owner, query.namespace) else {
            return None;
        };
        if module.krate.own_macros.contains(query.name) {
            return Some(Meaning::Defined);
        }
        // A library that leads to the runtime may export it in a way that the walk does not know.
        let as_module = Query {
            namespace: Namespace::Modules,
            ..query
        };
        let is_ours = query.name == Macro::Lombok.name()
            && !ptr::eq(module.krate, query.asker)
            && self.declared(module, as_module).is_none();
        is_ours.then_some(Meaning::Macro(Macro::Lombok))
    }

    fn declared(&mut self, spot: Spot<'a>, query: Query<'a, '_>) -> Option<Meaning<'a>> {
        let Query {
            name,
            namespace,
            asker,
        } = query;
        let scope = spot.scope();
        let own = match namespace {
            Namespace::Modules => {
                (scope.modules.get(name)).map(|&id| Meaning::Module(Spot { id, ..spot }))
            }
            Namespace::Macros => scope.traits.get(name).map(Meaning::Trait),
        };
        if own.is_some() {
            return own;
        }
        let is_outside = !ptr::eq(spot.krate, asker);
        let key = (
            ptr::from_ref(spot.krate),
            spot.id,
            name.to_owned(),
            namespace,
            is_outside,
        );
        if let Some(&answer) = self.answers.get(&key) {
            return answer;
        }
        self.answers.insert(key.clone(), None);
        let visible = |name: &str| {
            let bindings = scope.bindings.get(name).into_iter().flatten();
            bindings.filter(move |binding| binding.is_public || !is_outside)
        };
        let named = best(visible(name).filter_map(|binding| self.bound(spot, binding, namespace)));
        let answer = named.or_else(|| {
            best(visible(GLOB).filter_map(|glob| {
                let owner = self.import(spot, &glob.path, Namespace::Modules)?;
                self.member(owner, query)
            }))
        });
        self.answers.insert(key, answer);
        answer
    }

    fn bound(
        &mut self,
        spot: Spot<'a>,
        binding: &Binding,
        namespace: Namespace,
    ) -> Option<Meaning<'a>> {
        match (binding.is_extern_crate, namespace) {
            (false, _) => self.import(spot, &binding.path, namespace),
            (true, Namespace::Modules) => spot.external(binding.path.first()?),
            (true, Namespace::Macros) => None,
        }
    }
}

/// Of imports that give one name, under different `cfg`s or to different kinds of thing, the first
/// that is understood.
fn best<'a>(meanings: impl Iterator<Item = Meaning<'a>>) -> Option<Meaning<'a>> {
    let mut fallback = None;
    for meaning in meanings {
        match meaning {
            Meaning::Other => fallback = Some(meaning),
            understood => return Some(understood),
        }
    }
    fallback
}
