//! The names in the rest of the code, which a written name must neither repeat nor take away.
//!
//! This goes by spelling alone, so it errs towards finding a name.

use std::collections::{HashMap, HashSet};

use camino::{Utf8Path, Utf8PathBuf};
use proc_macro2::Delimiter;

use crate::project::source::{SourceFile, imports};
use crate::report::finding::Location;
use crate::syntax::tokens::{self, Token};

/// What a package declares by hand.
#[derive(Default)]
pub struct Neighbours {
    files: HashMap<Utf8PathBuf, Declared>,
    /// For a type and a name, the files whose inherent `impl` of that type has that name.
    members: HashMap<(String, String), Vec<Utf8PathBuf>>,
}

#[derive(Default)]
struct Declared {
    structs_and_enums: HashSet<String>,
    /// Those, and every other type that it declares or imports, named builders too.
    types: HashSet<String>,
    builders: usize,
}

impl Neighbours {
    pub fn of<'a>(files: impl IntoIterator<Item = &'a SourceFile>) -> Self {
        let mut neighbours = Self::default();
        for file in files {
            let declared = neighbours.files.entry(file.path().to_owned()).or_default();
            file.each_suffix(|tokens| {
                declared.add(tokens);
                for member in inherent_members(tokens) {
                    let files = neighbours.members.entry(member).or_default();
                    files.push(file.path().to_owned());
                }
            });
        }
        neighbours
    }

    /// Whether `owner`, which `file` declares, may have a hand-written `name`.
    pub fn has_member(&self, file: &Utf8Path, owner: &str, name: &str) -> bool {
        let has_namesake = |other: &Utf8PathBuf| {
            other != file && self.files[other].structs_and_enums.contains(owner)
        };
        let files = self.members.get(&(owner.to_owned(), name.to_owned()));
        files.is_some_and(|files| !files.iter().all(has_namesake))
    }

    /// How many builders `file` asks for.
    pub fn builders(&self, file: &Utf8Path) -> usize {
        self.files.get(file).map_or(0, |declared| declared.builders)
    }

    pub fn has_type(&self, file: &Utf8Path, name: &str) -> bool {
        self.files
            .get(file)
            .is_some_and(|declared| declared.types.contains(name))
    }
}

impl Declared {
    /// Takes in the type, import or builder that `tokens` start with, if any.
    fn add(&mut self, tokens: &[Token]) {
        match tokens[0].word() {
            Some("struct" | "enum") => {
                self.structs_and_enums.extend(word_at(tokens, 1));
                self.types.extend(word_at(tokens, 1));
            }
            Some("union" | "trait" | "type") => self.types.extend(word_at(tokens, 1)),
            Some("use") => {
                let tree = tokens[1..].split(|token| token.is_punct(';')).next();
                let leaves = imports::leaves(tree.unwrap_or_default());
                self.types
                    .extend(leaves.into_iter().filter_map(|leaf| leaf.name));
            }
            None if let Some(options) = builder_options(tokens) => {
                self.builders += 1;
                let name = options.windows(3).find(|option| option[0].is_word("name"));
                self.types
                    .extend(name.and_then(|option| word_at(option, 2)));
            }
            _ => {}
        }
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
        file.each_suffix(|tokens| {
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

/// Each function and constant after its type's name, if `tokens` start with an inherent `impl`.
fn inherent_members(tokens: &[Token]) -> Vec<(String, String)> {
    if tokens[0].is_word("impl")
        && let Some((owner, body)) = inherent_impl(&tokens[1..])
    {
        body.array_windows()
            .filter(|[keyword, _]| keyword.is_word("fn") || keyword.is_word("const"))
            .filter_map(|[_, name]| Some((owner.to_owned(), name.word()?.to_owned())))
            .collect()
    } else {
        Vec::new()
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
