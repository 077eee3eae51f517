//! The part of the runtime that plain code still calls, as one module for the user's crate.

mod features;
pub mod macros;
pub mod members;
mod piece;
mod render;
mod shared;

use std::collections::{BTreeSet, HashMap, HashSet};

use anyhow::Result;

pub use self::features::{Features, Predicate, presence};
use self::piece::{Piece, Role};
pub use self::render::Host;
pub use self::shared::Group;
use crate::expand::PRIVATE;

type ModulePath = Vec<String>;

/// Whether it is the module that hides the support code. In the copy, its contents are at the top.
pub fn is_folded(module: &str) -> bool {
    module == PRIVATE
}

/// The runtime's ordinary items, and which of them are needed.
pub struct Support {
    pieces: Vec<Piece>,
    /// The first paragraph of each module's docs.
    modules: HashMap<ModulePath, String>,
    kept: BTreeSet<usize>,
    /// Those that another package has, with their `impl`s.
    borrowed: BTreeSet<usize>,
}

/// Where a path leads.
#[derive(Default)]
struct Trail {
    /// The imports on the way, and the items at the end.
    pieces: Vec<usize>,
    /// Set if it ends at a module.
    module: Option<ModulePath>,
    seen: HashSet<(ModulePath, Vec<String>)>,
}

impl Support {
    /// `source` is the whole runtime as one file.
    pub fn new(source: &str, features: &Features) -> Result<Self> {
        let (pieces, modules) = piece::split(source, features)?;
        Ok(Self {
            pieces,
            modules,
            kept: BTreeSet::new(),
            borrowed: BTreeSet::new(),
        })
    }

    /// The types at the runtime's root, such as `Monitor`.
    pub fn public_names(&self) -> impl Iterator<Item = &str> {
        let at_root = self.pieces.iter().filter(|piece| piece.module.is_empty());
        let names = at_root.filter_map(|piece| piece.names.first().map(String::as_str));
        names.filter(|name| name.starts_with(char::is_uppercase))
    }

    /// Keeps what `paths`, from the runtime's root, need. One to a module needs all of it.
    pub fn keep(&mut self, paths: &[Vec<String>]) {
        let mut pending = Vec::new();
        for path in paths {
            let trail = self.follow(&[], path);
            pending.extend(trail.pieces);
            if let Some(module) = trail.module.filter(|module| !module.is_empty()) {
                let is_member = |piece: &Piece| piece.module == module && !piece.names.is_empty();
                pending.extend((0..self.pieces.len()).filter(|&at| is_member(&self.pieces[at])));
            }
        }
        while !pending.is_empty() {
            while let Some(index) = pending.pop() {
                if self.kept.insert(index) {
                    let Piece { module, paths, .. } = &self.pieces[index];
                    pending.extend(
                        paths
                            .iter()
                            .flat_map(|path| self.follow(module, path).pieces),
                    );
                }
            }
            let rest = (0..self.pieces.len()).filter(|index| !self.kept.contains(index));
            pending.extend(rest.filter(|&index| self.is_implied(&self.pieces[index])));
        }
    }

    /// Whether what is kept refers to the crate `name`.
    pub fn needs_crate(&self, name: &str) -> bool {
        self.kept().any(|piece| {
            let is_import = matches!(piece.role, Role::Import { .. });
            (piece.paths.iter()).any(|path| path[0] == name && (is_import || path.len() > 1))
        })
    }

    fn kept(&self) -> impl Iterator<Item = &Piece> {
        self.kept.iter().map(|&index| &self.pieces[index])
    }

    /// Whether `piece`, which nothing names, belongs with what is kept.
    fn is_implied(&self, piece: &Piece) -> bool {
        let items = |paths: &[Vec<String>]| -> Vec<usize> {
            let found = paths
                .iter()
                .flat_map(|path| self.follow(&piece.module, path).pieces);
            found
                .filter(|&at| matches!(self.pieces[at].role, Role::Item | Role::Trait))
                .collect()
        };
        let is_kept = |index: &usize| self.kept.contains(index);
        let is_own = |index: &usize| is_kept(index) && !self.borrowed.contains(index);
        match &piece.role {
            Role::Impl { subjects, others } => match items(subjects) {
                subjects if subjects.is_empty() => items(others).iter().any(is_own),
                subjects => subjects.iter().all(is_kept) && subjects.iter().any(is_own),
            },
            Role::MacroCall { heads } => {
                let (traits, types): (Vec<usize>, Vec<usize>) = (items(heads).into_iter())
                    .partition(|&at| matches!(self.pieces[at].role, Role::Trait));
                let subjects = if traits.is_empty() { types } else { traits };
                subjects.iter().any(is_own)
            }
            // A private import that is never named is there for a trait's methods.
            Role::Import { leaf } if !piece.is_public => {
                let is_neighbour = |other: &&Piece| other.module == piece.module;
                let names_it = |other: &Piece| {
                    other
                        .paths
                        .iter()
                        .any(|path| Some(&path[0]) == leaf.name.as_ref())
                };
                !piece.module.is_empty()
                    && self.kept().any(|other| is_neighbour(&other))
                    && !self.pieces.iter().filter(is_neighbour).any(names_it)
            }
            _ => false,
        }
    }

    fn follow(&self, module: &[String], path: &[String]) -> Trail {
        let mut trail = Trail::default();
        self.step(module, path, &mut trail);
        // The runtime's `extern crate` items can be named from anywhere.
        if path.len() > 1 && matches!(path[0].as_str(), "alloc" | "std") {
            self.step(&[], &path[..1], &mut trail);
        }
        trail
    }

    fn step(&self, module: &[String], path: &[String], trail: &mut Trail) {
        if !trail.seen.insert((module.to_vec(), path.to_vec())) {
            return;
        }
        let Some((first, rest)) = path.split_first() else {
            trail.module = Some(module.to_vec());
            return;
        };
        match first.as_str() {
            "crate" => return self.step(&[], rest, trail),
            "super" => return self.step(&module[..module.len().saturating_sub(1)], rest, trail),
            name if name == "self" || is_folded(name) => return self.step(module, rest, trail),
            _ => {}
        }
        let child = [module, &path[..1]].concat();
        if self.modules.contains_key(&child) {
            self.step(&child, rest, trail);
        }
        for (index, piece) in self.pieces.iter().enumerate() {
            if piece.module != module {
                continue;
            }
            match &piece.role {
                Role::Import { leaf, .. } if leaf.name.is_none() => {
                    let before = trail.pieces.len();
                    self.step(&piece::absolute(module, &leaf.path), path, trail);
                    trail
                        .pieces
                        .extend((trail.pieces.len() > before).then_some(index));
                }
                _ if !piece.names.contains(first) => {}
                Role::Import { leaf, .. } => {
                    trail.pieces.push(index);
                    if leaf.path[0] != *first {
                        self.step(module, &[&leaf.path, rest].concat(), trail);
                    }
                }
                _ => trail.pieces.push(index),
            }
        }
    }
}
