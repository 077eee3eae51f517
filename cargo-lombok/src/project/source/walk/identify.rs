//! Picks the runtime's calls and imports out of all that the walk met.

use std::sync::Arc;

use super::Walker;
use super::place::{OuterMacro, Place};
use crate::project::source::imports::Import;
use crate::project::source::scopes::{Meaning, Namespace, ScopeId};
use crate::project::source::{Call, Enclosure, ImportItem, Leaf, Macro, SourceFile};
use crate::syntax::tokens::{self, Span};

/// A call of any macro. Whose macro it is can be told only once all imports are known.
pub struct Invocation {
    pub place: Place,
    pub path: Vec<String>,
    pub span: Span,
    pub name: Span,
    pub input: Span,
    pub attributes: Vec<Span>,
}

pub struct UseItem {
    pub file: Arc<SourceFile>,
    pub scope: ScopeId,
    pub span: Span,
    pub is_extern_crate: bool,
    pub leaves: Vec<Import>,
}

impl Walker<'_, '_> {
    pub fn calls(&self) -> Vec<Call> {
        let call = |invocation: &Invocation| {
            let place = &invocation.place;
            Some(Call {
                callee: self.callee(invocation)?,
                file: Arc::clone(&place.file),
                span: invocation.span.clone(),
                name: invocation.name.clone(),
                input: invocation.input.clone(),
                attributes: invocation.attributes.clone(),
                scope: place.names.clone(),
                depth: place.macros.len(),
                scope_id: place.scope,
                path: invocation.path.clone(),
                conditions: place.conditions.clone(),
                enclosure: self.enclosure(&place.macros),
            })
        };
        self.invocations.iter().filter_map(call).collect()
    }

    fn callee(&self, Invocation { place, path, .. }: &Invocation) -> Option<Macro> {
        // A path in a macro's definition is resolved wherever that macro is called.
        let in_definition = place
            .macros
            .iter()
            .any(|outer| matches!(outer, OuterMacro::Definition(_)));
        let may_be_ours =
            in_definition && path.len() > 1 && path.last().is_some_and(|name| name == "lombok");
        self.scopes
            .resolve_macro(place.scope, path)
            .or(may_be_ours.then_some(Macro::Lombok))
    }

    fn enclosure(&self, macros: &[OuterMacro]) -> Enclosure {
        let foreign = macros.iter().find_map(|outer| match outer {
            OuterMacro::Definition(name) => Some(name),
            OuterMacro::Invocation(scope, path) => path
                .last()
                .filter(|_| self.scopes.resolve_macro(*scope, path).is_none()),
        });
        match foreign {
            Some(name) => Enclosure::Macro(name.clone()),
            None if macros.is_empty() => Enclosure::Code,
            None => Enclosure::RuntimeCall,
        }
    }

    pub fn runtime_imports(&self) -> Vec<ImportItem> {
        let item = |item: &UseItem| {
            let leaf = |import: &Import| {
                let meaning = |namespace| self.scopes.resolve(item.scope, &import.path, namespace);
                let may_be_macro = import.name.is_some() && !item.is_extern_crate;
                Leaf {
                    import: import.clone(),
                    is_macro: may_be_macro
                        && matches!(meaning(Namespace::Macros), Some(Meaning::Macro(_))),
                    names_runtime: meaning(Namespace::Modules) == Some(Meaning::Runtime),
                }
            };
            let leaves: Vec<Leaf> = item.leaves.iter().map(leaf).collect();
            let is_ours = leaves
                .iter()
                .any(|leaf| leaf.is_macro || leaf.names_runtime);
            is_ours.then(|| {
                let code = tokens::within(&item.file.tokens, &item.span);
                let is_public = matches!(
                    &code[tokens::attribute_count(code)..],
                    [first, next, ..] if first.is_word("pub") && next.word().is_some()
                );
                ImportItem {
                    file: Arc::clone(&item.file),
                    span: item.span.clone(),
                    is_extern_crate: item.is_extern_crate,
                    is_public,
                    leaves,
                    scope_id: item.scope,
                }
            })
        };
        self.imports.iter().filter_map(item).collect()
    }
}
