//! Finds where plain code still names the runtime.

use std::collections::{HashMap, HashSet};

use super::draft::Edit;
use super::imports::remove_leaves;
use super::items::each_item;
use super::support::is_folded;
use crate::expand::PRIVATE;
use crate::project::source::{Crate, ImportItem, Macro, SourceFile, imports};
use crate::syntax::tokens::{self, Angles, Span, Token};

/// The runtime's names in one crate.
pub struct References<'a> {
    krate: &'a Crate,
    names: HashSet<String>,
}

/// One path that starts at the runtime.
struct Reference {
    /// The crate's name, with a `::` before it and the folded modules after it.
    root: Span,
    /// From the runtime's root. A `use` may have many.
    paths: Vec<Vec<String>>,
}

impl<'a> References<'a> {
    /// `names` are those that the manifest gives. `extern crate` items add to them.
    pub fn of(krate: &'a Crate, names: &[String]) -> Self {
        let mut names: HashSet<String> = names.iter().cloned().collect();
        for item in krate.imports.iter().filter(|item| item.is_extern_crate) {
            let leaves = item.leaves.iter().filter(|leaf| leaf.names_runtime);
            names.extend(leaves.filter_map(|leaf| leaf.import.name.clone()));
        }
        Self { krate, names }
    }

    /// What the crate uses, from the runtime's root, which has the types `public`.
    pub fn needs(&self, public: &[&str]) -> Vec<Vec<String>> {
        let references = self.krate.files.iter().flat_map(|file| self.in_file(file));
        let mut needs: Vec<Vec<String>> = references.flat_map(|found| found.paths).collect();
        // Through a glob or another name for the crate, any word may mean one of its types.
        if needs.iter().any(Vec::is_empty) {
            let is_used = |name: &&&str| self.krate.files.iter().any(|file| file.has_word(name));
            needs.extend(
                public
                    .iter()
                    .filter(is_used)
                    .map(|&name| vec![name.to_owned()]),
            );
        }
        needs.retain(|path| {
            path.first()
                .is_some_and(|name| Macro::named(name).is_none())
        });
        needs
    }

    /// The paths in the methods of `file` that hand the builder of the type spelled `parent` to a closure,
    /// each after its start.
    pub fn in_setters_of(&self, file: &SourceFile, parent: &str) -> Vec<(usize, Vec<String>)> {
        let mut setters = Vec::new();
        file.each_suffix(|rest| {
            if rest[0].is_word("fn")
                && let Some(method @ [head @ .., _]) = each_item(rest).next()
                && tokens::has_word(head, "FnOnce")
                && let Some(clause) = head.iter().position(|token| token.is_word("where"))
            {
                let mut is_separator = Angles::outside(',');
                let mut bounds = head[clause + 1..]
                    .split(|token| is_separator(token))
                    .filter_map(tokens::span_of);
                let is_on_parent = |bound: Span| {
                    let bound: String = file.slice(&bound).split_whitespace().collect();
                    bound.starts_with(&format!("{parent}:")) && bound.contains(PRIVATE)
                };
                setters.extend(tokens::span_of(method).filter(|_| bounds.any(is_on_parent)));
            }
        });
        let mut references = if setters.is_empty() {
            Vec::new()
        } else {
            self.in_file(file)
        };
        references.retain(|found| {
            setters
                .iter()
                .any(|setter| setter.contains(&found.root.start))
        });
        (references
            .into_iter()
            .filter_map(|found| Some((found.root.start, found.paths.into_iter().next()?))))
        .collect()
    }

    /// The edits that turn `file` to `module`, or from the runtime altogether if there is none.
    /// A path that starts where `annexes` says goes to that part of the module.
    pub fn redirect(
        &self,
        file: &SourceFile,
        module: Option<&str>,
        annexes: &HashMap<usize, String>,
    ) -> Vec<Edit> {
        let mut edits = Vec::new();
        for item in self.imports_in(file) {
            let leaves = item.leaves.iter().filter(|leaf| leaf.names_runtime);
            let leaves: Vec<Span> = leaves.map(|leaf| leaf.import.span.clone()).collect();
            if !leaves.is_empty() && (item.is_extern_crate || module.is_none()) {
                edits.extend(remove_leaves(item, &leaves));
            }
        }
        let Some(module) = module else { return edits };
        let definitions = macro_definitions(file);
        for Reference { root, .. } in self.in_file(file) {
            let is_in_macro = definitions.iter().any(|rules| rules.contains(&root.start));
            let sigil = if is_in_macro { "$" } else { "" };
            let is_bare = file.text()[root.end..]
                .trim_start()
                .starts_with([';', ',', '}']);
            let alias = if is_bare {
                format!(" as {}", file.slice(&root).trim_start_matches(':'))
            } else {
                String::new()
            };
            let annex = annexes
                .get(&root.start)
                .map_or_else(String::new, |annex| format!("::{annex}"));
            edits.push(Edit::amend(
                root,
                format!("{sigil}crate::{module}{annex}{alias}"),
            ));
        }
        edits
    }

    fn imports_in(&self, file: &SourceFile) -> impl Iterator<Item = &ImportItem> {
        (self.krate.imports.iter()).filter(|item| item.file.path() == file.path())
    }

    fn in_file(&self, file: &SourceFile) -> Vec<Reference> {
        let is_import = |span: &Span| {
            let uses = self.imports_in(file).filter(|item| !item.is_extern_crate);
            let mut leaves = uses.flat_map(|item| &item.leaves);
            leaves.any(|leaf| leaf.names_runtime && leaf.import.span.contains(&span.start))
        };
        let mut found = Vec::new();
        let mut visit = |lead, path: &[Token]| {
            let is_ours = path[0].word().is_some_and(|word| self.names.contains(word));
            if !is_ours || !(path.len() > 1 || is_import(&path[0].span)) {
                return;
            }
            let is_hidden = |token: &&Token| token.word().is_some_and(is_folded);
            let last = path.get(3).filter(is_hidden).unwrap_or(&path[0]);
            let leaves = imports::leaves(path).into_iter();
            found.push(Reference {
                root: lead..last.span.end,
                paths: leaves.map(|leaf| leaf.path[1..].to_vec()).collect(),
            });
        };
        file.with_tokens(|tokens| imports::each_path(tokens, &mut visit));
        found
    }
}

fn macro_definitions(file: &SourceFile) -> Vec<Span> {
    let mut spans = Vec::new();
    file.each_suffix(|rest| {
        if let [keyword, _, _, rules, ..] = rest
            && keyword.is_word("macro_rules")
        {
            spans.push(rules.span.clone());
        }
    });
    spans
}
