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
    /// The functions and constants of inherent `impl` blocks, by the name of their type.
    members: HashMap<String, HashSet<String>>,
    /// The types that each file declares or imports.
    types: HashMap<Utf8PathBuf, HashSet<String>>,
}

impl Neighbours {
    pub fn of<'a>(files: impl IntoIterator<Item = &'a SourceFile>) -> Self {
        let mut neighbours = Self::default();
        for file in files {
            let types = neighbours.types.entry(file.path().to_owned()).or_default();
            tokens::each_suffix(&file.tokens, &mut |tokens| match tokens[0].word() {
                Some("struct" | "enum" | "union" | "trait" | "type") => {
                    types.extend(word_at(tokens, 1))
                }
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
                        members.extend(declarations.filter_map(|pair| word_at(pair, 1)));
                    }
                }
                _ => {}
            });
        }
        neighbours
    }

    pub fn has_member(&self, owner: &str, name: &str) -> bool {
        self.members
            .get(owner)
            .is_some_and(|members| members.contains(name))
    }

    pub fn has_type(&self, file: &Utf8Path, name: &str) -> bool {
        self.types
            .get(file)
            .is_some_and(|types| types.contains(name))
    }
}

/// A place where each of `names` stands as `.name(` or `::name`, if there is one.
pub fn find_uses<'a>(
    names: &HashSet<&str>,
    files: impl IntoIterator<Item = &'a SourceFile>,
) -> HashMap<String, Location> {
    let mut uses = HashMap::new();
    for file in files {
        tokens::each_suffix(&file.tokens, &mut |tokens| {
            let used = match tokens {
                [dot, name, call, ..]
                    if dot.is_punct('.') && call.inside(Delimiter::Parenthesis).is_some() =>
                {
                    Some(name)
                }
                _ => tokens::after_separator(tokens).and_then(<[Token]>::first),
            };
            if let Some(token) = used
                && let Some(name) = token.word().filter(|name| names.contains(name))
            {
                uses.entry(name.to_owned())
                    .or_insert_with(|| file.locate(&token.span));
            }
        });
    }
    uses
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

fn word_at(tokens: &[Token], index: usize) -> Option<String> {
    tokens.get(index)?.word().map(str::to_owned)
}
