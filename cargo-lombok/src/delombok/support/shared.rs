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
    /// A struct at the runtime's root, with all that reaches into it.
    Type(String),
    /// A name at the root for the state of a builder. Generated code does not use it, so it stands alone.
    State(String),
}

impl Group {
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Inheritance => None,
            Self::Type(name) | Self::State(name) => Some(name),
        }
    }
}

impl Support {
    pub fn groups(&self) -> Vec<Group> {
        let group = |name: &str| match self.public_item(name) {
            Some(item) if self.pieces[item].is_struct => Group::Type(name.to_owned()),
            _ => Group::State(name.to_owned()),
        };
        self.public_names()
            .map(group)
            .chain([Group::Inheritance])
            .collect()
    }

    /// Whether any of `group` is kept, or for a state all that it is made of.
    pub fn has(&self, group: &Group) -> bool {
        let Group::State(name) = group else {
            return !self.members(group).is_disjoint(&self.kept);
        };
        self.public_item(name).is_some_and(|item| {
            let Piece { module, paths, .. } = &self.pieces[item];
            let parts = paths
                .iter()
                .flat_map(|path| self.follow(module, path).pieces);
            let parts = Vec::from_iter(parts.filter(|&part| part != item));
            self.kept.contains(&item)
                || (!parts.is_empty() && parts.iter().all(|it| self.kept.contains(it)))
        })
    }

    /// Keeps all of `group`, and its name at the top.
    pub fn keep_group(&mut self, group: &Group) {
        let mut paths = Vec::from_iter(self.members(group).into_iter().map(|at| self.path_of(at)));
        paths.extend(group.name().map(|name| vec![name.to_owned()]));
        self.keep(&paths);
    }

    /// Takes `group` from the support module at `lender`. Nothing must be kept yet.
    pub fn borrow(&mut self, group: &Group, lender: &str) {
        (self.members(group).into_iter()).for_each(|index| self.borrow_piece(index, lender));
    }

    /// Whether `path` leads into a module that has to do with a parent's builder.
    pub fn is_about_parents(&self, path: &[String]) -> bool {
        let members = self.members(&Group::Inheritance);
        let module = Vec::from_iter(
            path.iter()
                .filter(|step| !super::is_folded(step))
                .take(1)
                .cloned(),
        );
        members.iter().any(|&at| self.pieces[at].module == module)
    }

    /// Takes from `lender` all that is not [about parents](Self::is_about_parents).
    pub fn borrow_the_rest(&mut self, lender: &str) {
        let rest = Vec::from_iter(
            self.public_items()
                .filter(|&at| !self.is_about_parents(&self.pieces[at].module)),
        );
        rest.into_iter()
            .for_each(|index| self.borrow_piece(index, lender));
    }

    fn borrow_piece(&mut self, index: usize, lender: &str) {
        let path = self.path_of(index).join("::");
        self.pieces[index].text = format!("pub use {lender}::{path};");
        self.pieces[index].paths.clear();
        self.borrowed.insert(index);
    }

    fn path_of(&self, index: usize) -> Vec<String> {
        let Piece { module, names, .. } = &self.pieces[index];
        [module, &names[..1]].concat()
    }

    fn public_items(&self) -> impl Iterator<Item = usize> {
        let is_item =
            |piece: &Piece| matches!(piece.role, Role::Item | Role::Trait) && piece.is_public;
        (0..self.pieces.len()).filter(move |&at| is_item(&self.pieces[at]))
    }

    /// The item that has `name` at the root.
    fn public_item(&self, name: &str) -> Option<usize> {
        let trail = self.follow(&[], &[name.to_owned()]).pieces;
        self.public_items().find(|at| trail.contains(at))
    }

    /// Its public items. Those of a type are in its module, where its fields are not private.
    fn members(&self, group: &Group) -> BTreeSet<usize> {
        let items = || self.public_items();
        let name_of = |index: usize| self.pieces[index].names[0].as_str();
        let first = match group {
            Group::Type(name) => self.public_item(name),
            Group::Inheritance => {
                return items()
                    .filter(|&at| INHERITANCE.contains(&name_of(at)))
                    .collect();
            }
            Group::State(name) => {
                let is_name = |piece: &Piece| piece.module.is_empty() && piece.names.contains(name);
                return (0..self.pieces.len())
                    .filter(|&at| is_name(&self.pieces[at]))
                    .collect();
            }
        };
        let Some(first) = first else {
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
