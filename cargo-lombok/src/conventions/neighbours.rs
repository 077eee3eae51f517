//! The names in the rest of the code, which a written name must neither repeat nor take away.
//!
//! This goes by spelling alone, so it errs towards finding a name.

use std::collections::{HashMap, HashSet};

use camino::{Utf8Path, Utf8PathBuf};
use proc_macro2::Delimiter;

use crate::finding::Location;
use crate::source::{SourceFile, imports};
use crate::tokens::{self, Token};

/// What a package declares by hand.
#[derive(Default)]
pub struct Neighbours {
    /// The functions and constants of inherent `impl` blocks, by the name of their type and their file.
    members: HashMap<String, HashMap<Utf8PathBuf, HashSet<String>>>,
    /// The structs and enums that each file declares.
    declared: HashSet<(Utf8PathBuf, String)>,
    /// The types that each file declares or imports, named builders too.
    types: HashMap<Utf8PathBuf, HashSet<String>>,
    /// How many builders each file asks for.
    builders: HashMap<Utf8PathBuf, usize>,
}

impl Neighbours {
    pub fn of<'a>(files: impl IntoIterator<Item = &'a SourceFile>) -> Self {
        let mut neighbours = Self::default();
        for file in files {
            let types = neighbours.types.entry(file.path().to_owned()).or_default();
            tokens::each_suffix(&file.tokens, &mut |tokens| match tokens[0].word() {
                Some("struct" | "enum") if let Some(name) = word_at(tokens, 1) => {
                    neighbours
                        .declared
                        .insert((file.path().to_owned(), name.clone()));
                    types.insert(name);
                }
                Some("union" | "trait" | "type") => types.extend(word_at(tokens, 1)),
                Some("use") => {
                    let tree = tokens[1..]
                        .split(|token| token.is_punct(';'))
                        .next()
                        .unwrap_or_default();
                    types.extend(
                        imports::leaves(tree)
                            .into_iter()
                            .filter_map(|leaf| leaf.name),
                    );
                }
                Some("impl") => {
                    if let Some((owner, body)) = inherent_impl(&tokens[1..]) {
                        let declarations = body
                            .windows(2)
                            .filter(|pair| pair[0].is_word("fn") || pair[0].is_word("const"));
                        let members = neighbours.members.entry(owner.to_owned()).or_default();
                        let members = members.entry(file.path().to_owned()).or_default();
                        members.extend(declarations.filter_map(|pair| word_at(pair, 1)));
                    }
                }
                None if let Some(options) = builder_options(tokens) => {
                    *neighbours
                        .builders
                        .entry(file.path().to_owned())
                        .or_default() += 1;
                    let name = options.windows(3).find(|option| option[0].is_word("name"));
                    types.extend(name.and_then(|option| word_at(option, 2)));
                }
                _ => {}
            });
        }
        neighbours
    }

    /// Whether `owner`, which `file` declares, may have a hand-written `name`.
    pub fn has_member(&self, file: &Utf8Path, owner: &str, name: &str) -> bool {
        let has_namesake = |other: &Utf8PathBuf| {
            other != file && self.declared.contains(&(other.clone(), owner.to_owned()))
        };
        let mut blocks = self.members.get(owner).into_iter().flatten();
        blocks.any(|(other, members)| members.contains(name) && !has_namesake(other))
    }

    pub fn builders(&self, file: &Utf8Path) -> usize {
        self.builders.get(file).copied().unwrap_or_default()
    }

    pub fn has_type(&self, file: &Utf8Path, name: &str) -> bool {
        self.types
            .get(file)
            .is_some_and(|types| types.contains(name))
    }
}

/// A generated method or constant, as its callers spell it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub text: String,
    usage: Usage,
}

/// Tells a getter from the builder's method of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Usage {
    Bare,
    WithArguments,
}

impl Name {
    pub fn new(text: &str, usage: Usage) -> Self {
        let text = text.to_owned();
        Self { text, usage }
    }
}

/// A place where each of `names` stands as `.name(..)` or `::name`, if there is one.
pub fn find_uses<'a>(
    names: &HashSet<&Name>,
    files: impl IntoIterator<Item = &'a SourceFile>,
) -> HashMap<Name, Location> {
    let mut uses = HashMap::new();
    for file in files {
        tokens::each_suffix(&file.tokens, &mut |tokens| {
            let Some((token, usages)) = use_at(tokens) else {
                return;
            };
            let spelled = usages
                .iter()
                .filter_map(|&usage| Some(Name::new(token.word()?, usage)));
            for name in spelled.filter(|name| names.contains(name)) {
                uses.entry(name).or_insert_with(|| file.locate(&token.span));
            }
        });
    }
    uses
}

/// The name in the method call or path segment that `tokens` start with, and what it may be.
fn use_at(tokens: &[Token]) -> Option<(&Token, &'static [Usage])> {
    match tokens {
        [dot, name, call, ..] if dot.is_punct('.') => match call.inside(Delimiter::Parenthesis)? {
            [] => Some((name, &[Usage::Bare])),
            _ => Some((name, &[Usage::WithArguments])),
        },
        _ => Some((
            tokens::after_separator(tokens)?.first()?,
            &[Usage::Bare, Usage::WithArguments],
        )),
    }
}

/// The type's name and the body, if what follows an `impl` is an inherent block.
fn inherent_impl(tokens: &[Token]) -> Option<(&str, &[Token])> {
    let (mut owner, mut open_angles, mut in_where) = (None, 0_usize, false);
    for (index, token) in tokens.iter().enumerate() {
        if token.is_punct('<') {
            open_angles += 1;
        } else if token.is_punct('>') && !tokens[index.saturating_sub(1)].is_punct('-') {
            open_angles = open_angles.checked_sub(1)?;
        } else if open_angles == 0 {
            if let Some(body) = token.inside(Delimiter::Brace) {
                return Some((owner?, body));
            }
            in_where |= token.is_word("where");
            if token.is_punct(';') || (token.is_word("for") && !in_where) {
                return None;
            }
            owner = token.word().filter(|_| !in_where).or(owner);
        }
    }
    None
}

/// What is in its parentheses, if `tokens` start with an annotation that makes a builder.
fn builder_options(tokens: &[Token]) -> Option<&[Token]> {
    let [at, name, next, ..] = tokens else {
        return None;
    };
    let is_builder = name.is_word("Builder") || name.is_word("SuperBuilder");
    (at.is_punct('@') && is_builder && !next.is_punct('.'))
        .then(|| next.inside(Delimiter::Parenthesis).unwrap_or_default())
}

fn word_at(tokens: &[Token], index: usize) -> Option<String> {
    tokens.get(index)?.word().map(str::to_owned)
}
