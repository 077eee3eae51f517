//! Resolves a path to everything that it may mean.

use super::scopes::{Binding, Meaning, Path, ScopeId, Scopes, Source};
use super::standard;
use crate::project::dependency::Library;

/// How many names one path may look up. Glob imports of each other can multiply them.
const MAX_STEPS: usize = 2000;

/// Names that are taken to be std's even beside a glob import from another package. Were they not,
/// the code written for them would mean the same or fail to build.
const TRUSTED: [&str; 2] = ["Option", "String"];

impl Scopes {
    /// Never empty.
    pub fn resolve(&self, scope: ScopeId, path: &Path) -> Vec<Meaning> {
        let mut search = Search {
            scopes: self,
            open: Vec::new(),
            steps: 0,
        };
        let mut meanings = search.path(scope, path);
        meanings.dedup();
        if meanings.is_empty() || search.steps > MAX_STEPS {
            return vec![Meaning::Unknown];
        }
        meanings
    }

    fn ancestors(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&inner| self.all[inner].parent)
    }

    /// The modules around `scope`, from the inside out.
    fn modules(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        self.ancestors(scope).filter(|&at| !self.all[at].is_block)
    }
}

struct Search<'a> {
    scopes: &'a Scopes,
    /// The lookups under way.
    open: Vec<(ScopeId, &'a str)>,
    steps: usize,
}

/// What one scope has under a name.
#[derive(Default)]
struct Found {
    meanings: Vec<Meaning>,
    /// Whether it has it in every configuration.
    is_sure: bool,
    /// Whether it has a glob import whose names are not known.
    is_open: bool,
}

impl<'a> Search<'a> {
    fn path(&mut self, scope: ScopeId, path: &'a Path) -> Vec<Meaning> {
        let Some((first, rest)) = path.segments.split_first() else {
            return vec![Meaning::Unknown];
        };
        let module = |found: Option<ScopeId>| vec![found.map_or(Meaning::Unknown, Meaning::Module)];
        let mut meanings = match first.as_str() {
            _ if path.is_absolute => vec![self.implicit(scope, first).unwrap_or(Meaning::Unknown)],
            "crate" => module(self.scopes.modules(scope).last()),
            "self" => module(self.scopes.modules(scope).next()),
            "super" => module(self.scopes.modules(scope).nth(1)),
            _ => self.lexical(scope, first),
        };
        for name in rest {
            let step = |outer: Meaning| match outer {
                Meaning::Module(inner) if name == "super" => {
                    module(self.scopes.modules(inner).nth(1))
                }
                Meaning::Module(inner) => {
                    let mut found = self.member(inner, name, scope);
                    found
                        .meanings
                        .extend(found.is_open.then_some(Meaning::Unknown));
                    found.meanings
                }
                Meaning::Standard(path) => vec![Meaning::Standard(join(&path, name))],
                _ => vec![Meaning::Unknown],
            };
            meanings = meanings.into_iter().flat_map(step).collect();
        }
        meanings
    }

    /// What `name` means at the start of a path.
    fn lexical(&mut self, scope: ScopeId, name: &'a str) -> Vec<Meaning> {
        let is_trusted =
            TRUSTED.contains(&name) || standard::is_primitive(name) || Library::is_name(name);
        let mut meanings = Vec::new();
        for at in self.scopes.ancestors(scope) {
            let found = self.member(at, name, scope);
            meanings.extend(found.meanings);
            meanings.extend((found.is_open && !is_trusted).then_some(Meaning::Unknown));
            if found.is_sure {
                return meanings;
            }
            if !self.scopes.all[at].is_block {
                break;
            }
        }
        meanings.extend(self.implicit(scope, name));
        meanings.extend(meanings.is_empty().then_some(Meaning::Unknown));
        meanings
    }

    /// A crate, or a name of the prelude.
    fn implicit(&self, scope: ScopeId, name: &str) -> Option<Meaning> {
        let libraries = self
            .scopes
            .libraries
            .get(&self.scopes.modules(scope).last()?);
        match libraries.and_then(|libraries| libraries.get(name)) {
            Some(root) => Some(Meaning::Module(*root)),
            None if Library::is_name(name) => Some(Meaning::Standard(String::new())),
            None => standard::implicit(name).map(Meaning::Standard),
        }
    }

    /// What `scope` has under `name` for code in `viewer`.
    fn member(&mut self, scope: ScopeId, name: &'a str, viewer: ScopeId) -> Found {
        let mut found = Found::default();
        self.steps += 1;
        if self.steps > MAX_STEPS || self.open.contains(&(scope, name)) {
            return found;
        }
        self.open.push((scope, name));
        let scopes = self.scopes;
        let is_inside = scopes.ancestors(viewer).any(|at| at == scope);
        let is_visible = |binding: &&Binding| is_inside || !binding.is_private;
        let bindings = scopes.all[scope].names.get(name).into_iter().flatten();
        for binding in bindings.filter(is_visible) {
            let meanings = self.binding(scope, binding);
            found.is_sure |= !binding.is_conditional && !meanings.is_empty();
            found.meanings.extend(meanings);
        }
        if !found.is_sure {
            for glob in scopes.all[scope].globs.iter().filter(is_visible) {
                self.glob(scope, glob, name, &mut found);
            }
        }
        self.open.pop();
        found
    }

    /// Adds what `glob` may bring. That is never sure, as a restricted `pub` may not reach so far.
    fn glob(&mut self, scope: ScopeId, glob: &'a Binding, name: &'a str, found: &mut Found) {
        for source in self.binding(scope, glob) {
            match source {
                Meaning::Module(module) => {
                    let inner = self.member(module, name, scope);
                    found.meanings.extend(inner.meanings);
                    found.is_open |= inner.is_open;
                }
                Meaning::Standard(module) => {
                    let path = Some(join(&module, name)).filter(|path| standard::is_known(path));
                    found.meanings.extend(path.map(Meaning::Standard));
                }
                Meaning::Unknown => found.is_open = true,
                // The variants of an enum.
                Meaning::Declared(_) | Meaning::Alias(..) => {}
            }
        }
    }

    fn binding(&mut self, scope: ScopeId, binding: &'a Binding) -> Vec<Meaning> {
        match &binding.source {
            Source::Import(path) => self.path(scope, path),
            Source::Item(meaning) => vec![meaning.clone()],
        }
    }
}

fn join(module: &str, name: &str) -> String {
    if module.is_empty() {
        name.to_owned()
    } else {
        format!("{module}::{name}")
    }
}
