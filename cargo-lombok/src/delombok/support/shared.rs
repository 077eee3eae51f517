//! The pieces that must be one and the same in two packages, because their types pass between them.
//!
//! Packages are published apart. So a library holds such a group whole or not at all, whoever may
//! borrow it, and a borrower keeps its own copy of everything else.

use std::collections::BTreeSet;

use super::Support;
use super::piece::{Piece, Role};

/// What a type with a builder implements, so that a child's builder can reach it, in any runtime.
const INHERITANCE: [&str; 6] = [
    "Afresh",
    "BuiltFrom",
    "Finish",
    "Resume",
    "Resumed",
    "Start",
];

#[derive(Clone, PartialEq)]
pub enum Group {
    Inheritance,
    /// A type at the runtime's root, with all that reaches into it.
    Type(String),
}

impl Support {
    pub fn groups(&self) -> Vec<Group> {
        let types = self.public_names().map(|name| Group::Type(name.to_owned()));
        types.chain([Group::Inheritance]).collect()
    }

    /// Whether any of `group` is kept.
    pub fn has(&self, group: &Group) -> bool {
        !self.members(group).is_disjoint(&self.kept)
    }

    /// Keeps all of `group`, and the name of its type at the top.
    pub fn keep_group(&mut self, group: &Group) {
        let members = self
            .members(group)
            .into_iter()
            .map(|index| &self.pieces[index]);
        let mut paths: Vec<Vec<String>> =
            (members.map(|it| [&it.module, &it.names[..1]].concat())).collect();
        if let Group::Type(name) = group {
            paths.push(vec![name.clone()]);
        }
        self.keep(&paths);
    }

    /// Takes `group` from the support module at `lender`. Nothing must be kept yet.
    pub fn borrow(&mut self, group: &Group, lender: &str) {
        for index in self.members(group) {
            let piece = &mut self.pieces[index];
            let path = [&piece.module, &piece.names[..1]].concat().join("::");
            piece.text = format!("pub use {lender}::{path};");
            piece.paths.clear();
            self.borrowed.insert(index);
        }
    }

    /// Its public items. Those of a type are in its module, where its fields are not private.
    fn members(&self, group: &Group) -> BTreeSet<usize> {
        let is_item =
            |piece: &Piece| matches!(piece.role, Role::Item | Role::Trait) && piece.is_public;
        let items = || (0..self.pieces.len()).filter(|&at| is_item(&self.pieces[at]));
        let name_of = |index: usize| self.pieces[index].names[0].as_str();
        let Group::Type(name) = group else {
            return items()
                .filter(|&at| INHERITANCE.contains(&name_of(at)))
                .collect();
        };
        let trail = self.follow(&[], std::slice::from_ref(name)).pieces;
        let Some(first) = items().find(|at| trail.contains(at)) else {
            return BTreeSet::new();
        };
        let module = &self.pieces[first].module;
        let items = Vec::from_iter(items().filter(|&at| self.pieces[at].module == *module));
        let is_public = |at: &usize| self.public_names().any(|name| name == name_of(*at));
        let mut members: BTreeSet<usize> = items.iter().copied().filter(is_public).collect();
        loop {
            let reaches = |piece: &&Piece| {
                let mut words = piece.words.iter();
                piece.module == *module
                    && words.any(|word| members.iter().any(|&at| name_of(at) == word))
            };
            let owners = self
                .pieces
                .iter()
                .filter(reaches)
                .flat_map(|piece| match &piece.role {
                    Role::Impl { subjects, .. } => subjects.iter().map(|path| &path[0]).collect(),
                    _ => Vec::from_iter(piece.names.first()),
                });
            let owners: Vec<&String> = owners.collect();
            let count = members.len();
            members.extend(
                items
                    .iter()
                    .filter(|&&at| owners.iter().any(|it| *it == name_of(at))),
            );
            if members.len() == count {
                return members;
            }
        }
    }
}
