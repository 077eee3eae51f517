//! Picks the runtime's calls and imports out of all that the walk met.

use std::sync::Arc;

use super::Walker;
use super::place::{OuterMacro, Place};
use crate::project::source::imports::Import;
use crate::project::source::net::{Lookalike, has_our_input};
use crate::project::source::scopes::{Meaning, Namespace, ScopeId};
use crate::project::source::{Call, Enclosure, ImportItem, Leaf, Macro, SourceFile};
use crate::syntax::tokens::{self, MacroCall, Span, Token};

/// A call that may be ours. Whose macro it is can be told only once all imports are known.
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
    pub is_public: bool,
    pub leaves: Vec<Import>,
}

/// Whether `call` is worth remembering. Ours can have any name, but take only items and `let`s.
pub fn may_be_ours(call: &MacroCall<'_>, file: &SourceFile) -> bool {
    const STARTS: &[&str] = &[
        "const", "enum", "extern", "fn", "impl", "let", "mod", "static", "struct", "trait", "type",
        "union", "use",
    ];
    let input = call.input.children().unwrap_or_default();
    call.path
        .last()
        .is_some_and(|name| Macro::named(name).is_some())
        || (input.iter().filter_map(Token::keyword)).any(|word| STARTS.contains(&word))
        || file.slice(&call.input.span).contains('@')
}

impl Invocation {
    fn lookalike(&self, meaning: Meaning<'_>) -> Option<Lookalike> {
        let (file, name) = (&self.place.file, &self.name);
        let is_defined = matches!(meaning, Meaning::Defined);
        let has_our_name = !is_defined && self.path.last()? == Macro::Lombok.name();
        let looks_ours = has_our_name || has_our_input(file.text(), name.start..self.input.end + 1);
        looks_ours.then(|| Lookalike {
            name: file.slice(name).trim_end_matches('!').trim_end().to_owned(),
            location: file.locate(name),
            is_defined,
        })
    }

    /// Whether `other` is in its input.
    fn contains(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.place.file, &other.place.file)
            && tokens::encloses(&self.input, &other.span)
    }
}

impl Walker<'_, '_> {
    /// The runtime's calls, and those that only look like them.
    pub fn calls(&self) -> (Vec<Call>, Vec<Lookalike>) {
        let (mut calls, mut lookalikes) = (Vec::new(), Vec::new());
        // Going backwards, what is inside a call comes just before it.
        let mut last_found = None;
        for invocation in self.invocations.iter().rev() {
            let meaning = self.meaning(invocation);
            if let Meaning::Macro(callee) = meaning {
                last_found = Some(invocation);
                calls.push(self.call(invocation, callee));
            } else if !last_found.is_some_and(|inner| invocation.contains(inner))
                && let Some(lookalike) = invocation.lookalike(meaning)
            {
                last_found = Some(invocation);
                lookalikes.push(lookalike);
            }
        }
        calls.reverse();
        lookalikes.reverse();
        (calls, lookalikes)
    }

    fn call(&self, invocation: &Invocation, callee: Macro) -> Call {
        let place = &invocation.place;
        Call {
            callee,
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
        }
    }

    fn meaning(&self, Invocation { place, path, .. }: &Invocation) -> Meaning<'_> {
        // A path in a macro's definition is resolved wherever that macro is called.
        let in_definition =
            (place.macros.iter()).any(|outer| matches!(outer, OuterMacro::Definition(_)));
        match self.scopes.resolve_macro(place.scope, path) {
            Meaning::Other
                if in_definition && path.len() > 1 && path.ends_with(&["lombok".to_owned()]) =>
            {
                Meaning::Macro(Macro::Lombok)
            }
            meaning => meaning,
        }
    }

    fn enclosure(&self, macros: &[OuterMacro]) -> Enclosure {
        let foreign = macros.iter().find_map(|outer| match outer {
            OuterMacro::Definition(name) => Some(name),
            OuterMacro::Invocation(scope, path) => path
                .last()
                .filter(|_| !matches!(self.scopes.resolve_macro(*scope, path), Meaning::Macro(_))),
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
                let meaning = |namespace| {
                    self.scopes
                        .resolve_import(item.scope, &import.path, namespace)
                };
                let may_be_macro = import.name.is_some() && !item.is_extern_crate;
                Leaf {
                    import: import.clone(),
                    is_macro: may_be_macro
                        && matches!(meaning(Namespace::Macros), Some(Meaning::Macro(_))),
                    names_runtime: matches!(meaning(Namespace::Modules), Some(Meaning::Runtime)),
                }
            };
            let leaves: Vec<Leaf> = item.leaves.iter().map(leaf).collect();
            let is_ours = leaves
                .iter()
                .any(|leaf| leaf.is_macro || leaf.names_runtime);
            is_ours.then(|| ImportItem {
                file: Arc::clone(&item.file),
                span: item.span.clone(),
                is_extern_crate: item.is_extern_crate,
                is_public: item.is_public,
                leaves,
                scope_id: item.scope,
            })
        };
        self.imports.iter().filter_map(item).collect()
    }
}
