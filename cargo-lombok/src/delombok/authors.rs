//! Tells the items that the tool wrote from the user's own, which a call's replacement holds too.
//!
//! An item is the user's if the file had one of that name, in the same kind of place, to begin with.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use proc_macro2::Delimiter;

use super::draft::Draft;
use super::items::{after_head, each_item};
use crate::syntax::tokens::{self, Angles, Span, Token};

/// What holds the body of a function with a builder.
const MOVED_BODY: &str = "__body";

/// Whatever can take an attribute in a draft, each before what is inside it.
pub struct Items<'a> {
    text: &'a str,
    all: Vec<Item>,
}

struct Item {
    span: Span,
    /// Where its attributes end.
    start: usize,
    parent: Option<usize>,
    key: Key,
    has_body: bool,
    /// Whether neither it nor anything inside it is the user's.
    is_tools: bool,
}

/// What an item is known by.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Key {
    /// The trait of the `impl` that it is, or is in.
    of_trait: String,
    /// The type of that `impl`, or the trait that it is declared in.
    owner: String,
    /// Its keyword and its name.
    name: String,
}

impl<'a> Items<'a> {
    pub fn of(draft: &'a Draft) -> Self {
        let own: HashSet<Key> = read(draft.original())
            .into_iter()
            .map(|item| item.key)
            .collect();
        let mut all = read(draft.text());
        for item in &mut all {
            let Key { owner, name, .. } = item.key.clone();
            // `@ExtensionMethod` gives an `impl` a trait.
            let inherent = Key {
                of_trait: String::new(),
                owner,
                name,
            };
            let is_known = match inherent.name.as_str() {
                "impl" => !item.key.of_trait.is_empty() && own.contains(&item.key),
                "const _" => false,
                name => {
                    own.contains(&item.key)
                        || own.contains(&inherent)
                        || (item.has_body && name.ends_with(MOVED_BODY))
                }
            };
            item.is_tools = !is_known && draft.region_at(item.start).is_some();
        }
        for index in (0..all.len()).rev() {
            if let (false, Some(parent)) = (all[index].is_tools, all[index].parent) {
                all[parent].is_tools = false;
            }
        }
        Self {
            text: draft.text(),
            all,
        }
    }

    pub fn is_generated(&self, offset: usize) -> bool {
        self.around(offset)
            .next()
            .is_some_and(|index| self.all[index].is_tools)
    }

    /// The smallest item of the tool's around `offset` that does not allow `lint` yet. Some lints
    /// only heed an attribute further out.
    pub fn place_for(&self, lint: &str, offset: usize) -> Option<usize> {
        let mut generated = self
            .around(offset)
            .take_while(|&index| self.all[index].is_tools);
        generated.find(|&index| !self.allows(index, lint))
    }

    /// Where the attributes go that allow `lint` on the items at `places`. Several in an item of the
    /// tool's share one.
    pub fn gather(&self, lint: &str, mut places: BTreeSet<usize>) -> Vec<usize> {
        let mut counts: BTreeMap<usize, usize> = BTreeMap::new();
        for outer in places.iter().flat_map(|&index| self.ancestors(index)) {
            *counts.entry(outer).or_default() += 1;
        }
        let is_shared = |outer: &usize| {
            let holds_as_many = |(inner, count): (&usize, &usize)| {
                self.all[*inner].parent == Some(*outer) && *count == counts[outer]
            };
            self.all[*outer].is_tools
                && !self.allows(*outer, lint)
                && !counts.iter().any(holds_as_many)
        };
        places.extend(counts.keys().copied().filter(is_shared));
        let is_outermost = |index: &&usize| {
            !self
                .ancestors(**index)
                .skip(1)
                .any(|outer| places.contains(&outer))
        };
        places
            .iter()
            .filter(is_outermost)
            .map(|&index| self.all[index].start)
            .collect()
    }

    fn allows(&self, index: usize, lint: &str) -> bool {
        let Item { span, start, .. } = &self.all[index];
        (self.text[span.start..*start].split(['(', ')', ',', ' ', '\r', '\n']))
            .any(|word| word == lint)
    }

    /// From the inside out.
    fn around(&self, offset: usize) -> impl Iterator<Item = usize> {
        let last = self
            .all
            .partition_point(|item| item.span.start <= offset)
            .checked_sub(1);
        let candidates = last.into_iter().flat_map(|last| self.ancestors(last));
        candidates.filter(move |&index| self.all[index].span.contains(&offset))
    }

    /// Itself first.
    fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&inner| self.all[inner].parent)
    }
}

/// The items of `text`, also those in macro calls.
fn read(text: &str) -> Vec<Item> {
    let mut all = Vec::new();
    list(
        &tokens::lex_file(text).unwrap_or_default(),
        None,
        &Key::default(),
        &mut all,
    );
    all
}

/// `place` is the key of the `impl` or the trait that `code` is the body of.
fn list(code: &[Token], parent: Option<usize>, place: &Key, all: &mut Vec<Item>) {
    for part in each_item(code) {
        let (Some(span), rest) = (tokens::span_of(part), after_head(part)) else {
            continue;
        };
        let key = key(rest, place);
        let body = part.last().and_then(|last| last.inside(Delimiter::Brace));
        let inner = key.as_ref().map_or(parent, |_| Some(all.len()));
        let inside = match &key {
            Some(key) if key.name == "impl" => key.clone(),
            Some(key) if key.name.starts_with("trait ") => Key {
                owner: key.name.clone(),
                ..Key::default()
            },
            _ => Key::default(),
        };
        all.extend(key.map(|key| {
            Item {
                start: part
                    .get(tokens::attribute_count(part))
                    .map_or(span.start, |first| first.span.start),
                span,
                parent,
                key,
                has_body: body.is_some(),

                is_tools: false,
            }
        }));
        for group in rest.iter().filter_map(Token::children) {
            list(group, inner, &inside, all);
        }
    }
}

/// `None` unless `code`, which follows a visibility, is an item.
fn key(code: &[Token], place: &Key) -> Option<Key> {
    let is_qualifier = |token: &&Token| {
        matches!(
            token.keyword(),
            Some("async" | "const" | "extern" | "unsafe")
        ) || matches!(token.kind, tokens::TokenKind::Literal)
    };
    let qualifiers = code.iter().take_while(is_qualifier).count();
    let code = if code
        .get(qualifiers)
        .is_some_and(|token| token.is_word("fn"))
    {
        &code[qualifiers..]
    } else {
        code
    };
    let name = match code.first()?.keyword()? {
        "impl" => return Some(impl_key(code)),
        "use" => code
            .iter()
            .filter_map(Token::word)
            .collect::<Vec<_>>()
            .join(" "),
        keyword @ ("const" | "enum" | "fn" | "mod" | "static" | "struct" | "trait" | "type"
        | "union") => {
            format!("{keyword} {}", code.get(1)?.word()?)
        }
        _ => return None,
    };
    Some(Key {
        name,
        ..place.clone()
    })
}

fn impl_key(code: &[Token]) -> Key {
    let mut angles = Angles::default();
    let outer = code[1..].iter().filter(|token| {
        angles.pass(token);
        angles.are_closed()
    });
    let words: Vec<&str> = outer
        .filter_map(Token::word)
        .take_while(|word| *word != "where")
        .collect();
    let mut names = words
        .rsplit(|word| *word == "for")
        .map(|path| path.last().copied().unwrap_or_default());
    Key {
        owner: names.next().unwrap_or_default().to_owned(),
        of_trait: names.next().unwrap_or_default().to_owned(),
        name: "impl".to_owned(),
    }
}
