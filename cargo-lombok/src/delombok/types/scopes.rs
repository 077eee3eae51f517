//! The modules and blocks of a package, and the names of types in each.

use std::collections::{HashMap, HashSet};

use camino::{Utf8Path, Utf8PathBuf};
use syn::ext::IdentExt;

use super::declared::Declared;
use super::{Has, Trait, standard};
use crate::syntax::tokens::Span;

pub type ScopeId = usize;

#[derive(Default)]
pub struct Scopes {
    pub all: Vec<Scope>,
    pub declared: Vec<Declared>,
    pub impls: Vec<Impl>,
    /// By the root of a crate, those of the libraries that it can name.
    pub libraries: HashMap<ScopeId, HashMap<String, ScopeId>>,
    pub extents: HashMap<Utf8PathBuf, Vec<(Span, ScopeId)>>,
    /// The words in macros that are not ours. Those may implement anything for a type that they name.
    pub in_macros: HashSet<String>,
    /// Whether some of the package's code was not read.
    pub has_gaps: bool,
}

#[derive(Default)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    /// A block sees the names around it, and a module does not.
    pub is_block: bool,
    pub names: HashMap<String, Vec<Binding>>,
    pub globs: Vec<Binding>,
}

pub struct Binding {
    pub source: Source,
    /// Whether a `cfg` may remove it, and so uncover another.
    pub is_conditional: bool,
    pub is_private: bool,
}

pub enum Source {
    Import(Path),
    Item(Meaning),
}

#[derive(Clone, PartialEq)]
pub enum Meaning {
    Unknown,
    Module(ScopeId),
    /// The path from `std`, `core` or `alloc`.
    Standard(String),
    /// Among [`Scopes::declared`].
    Declared(usize),
    /// The text of a type, and where it is written.
    Alias(ScopeId, String),
}

pub struct Path {
    pub is_absolute: bool,
    pub segments: Vec<String>,
}

/// `impl Trait for Type`
pub struct Impl {
    pub scope: ScopeId,
    pub of_trait: Path,
    pub owner: Path,
    /// Whether it holds for any arguments, wherever its scope is compiled.
    pub is_total: bool,
    /// Whether a `cfg` may remove its scope.
    pub is_gated: bool,
}

impl Path {
    pub fn of(path: &syn::Path) -> Self {
        let names = path.segments.iter().map(|segment| segment.ident.unraw());
        Self {
            is_absolute: path.leading_colon.is_some(),
            segments: names.map(|name| name.to_string()).collect(),
        }
    }
}

impl Scopes {
    /// The innermost scope at `offset`, for each time that the file is included.
    pub fn around(&self, file: &Utf8Path, offset: usize) -> Vec<ScopeId> {
        let extents = self.extents.get(file).into_iter().flatten();
        let holders = extents.filter(|(span, _)| span.contains(&offset));
        let least = holders.clone().map(|(span, _)| span.len()).min();
        let innermost = holders.filter(|(span, _)| Some(span.len()) == least);
        innermost.map(|(_, scope)| *scope).collect()
    }

    /// Tells each declared type of the `impl`s that are, or may be, for it.
    pub fn attach_impls(&mut self) {
        for block in std::mem::take(&mut self.impls) {
            let traits = self.resolve(block.scope, &block.of_trait);
            let known = traits.iter().find_map(standard::trait_of);
            let by_name = || Trait::named(block.of_trait.segments.last()?);
            let Some(found) = known.or_else(by_name) else {
                continue;
            };
            let owners = self.resolve(block.scope, &block.owner);
            let is_sure = block.is_total && known.is_some() && traits.len() + owners.len() == 2;
            for owner in owners {
                match owner {
                    Meaning::Declared(index) => {
                        let declared = &mut self.declared[index];
                        let is_sure = is_sure && (!block.is_gated || block.scope == declared.scope);
                        declared.implement(found, if is_sure { Has::Yes } else { Has::Maybe });
                    }
                    // It may be any type of that name, and through an alias any type at all.
                    Meaning::Unknown => self.in_macros.extend(block.owner.segments.last().cloned()),
                    _ => {
                        (self.declared.iter_mut()).for_each(|any| any.implement(found, Has::Maybe))
                    }
                }
            }
        }
        for declared in &mut self.declared {
            if self.has_gaps || self.in_macros.contains(&declared.name) {
                (Trait::ALL.into_iter()).for_each(|any| declared.implement(any, Has::Maybe));
            }
        }
    }
}
