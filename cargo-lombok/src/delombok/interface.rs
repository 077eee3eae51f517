//! What a package has to do with others, as far as the runtime's types go.

use proc_macro2::Delimiter;

use super::types::{Parameters, Shape, Types};
use crate::expand::PRIVATE;
use crate::project::source::{Crate, Sources};
use crate::syntax::declaration::Declaration;
use crate::syntax::tokens::{self, Angles, Token};

/// A type that a `@SuperBuilder` extends.
pub struct Parent {
    /// As it is written, without white space.
    pub spelling: String,
}

impl Parent {
    pub fn path(&self) -> Vec<&str> {
        let path = self.spelling.split('<').next().unwrap_or_default();
        path.split("::")
            .filter(|segment| !segment.is_empty())
            .collect()
    }
}

/// Each type that a `@SuperBuilder` of the package extends, and that it may not declare.
pub fn foreign_parents(sources: &Sources) -> Vec<Parent> {
    if !sources.files().any(|file| file.has_word("SuperBuilder")) {
        return Vec::new();
    }
    let types = Types::of(sources, &[]);
    let mut parents = Vec::new();
    for call in sources.calls() {
        let viewpoint = types.at(call.file.path(), call.span.start);
        let is_child = |item: &Declaration| item.annotation("SuperBuilder").is_some();
        for child in call.items().into_iter().flatten().filter(is_child) {
            let parameters: Parameters =
                (child.generics.iter().map(|it| (it.clone(), Shape::Unknown))).collect();
            let fields = child
                .members
                .iter()
                .filter(|field| field.annotation("Super").is_some());
            for text in fields.filter_map(|field| Some(call.file.slice(field.ty.as_ref()?))) {
                if let Ok(ty) = syn::parse_str(text)
                    && matches!(viewpoint.shape(&ty, &parameters), Shape::Leaf(_))
                {
                    continue;
                }
                parents.push(Parent {
                    spelling: text.split_whitespace().collect(),
                });
            }
        }
    }
    parents
}

/// Whether `krate` declares a struct called `name`.
pub fn declares(krate: &Crate, name: &str) -> bool {
    any_suffix(
        krate,
        name,
        |rest| matches!(rest, [keyword, it, ..] if keyword.is_word("struct") && it.is_word(name)),
    )
}

/// Whether `krate` has a builder whose name and state can be written, by other crates if `in_public`.
pub fn has_named_builder(krate: &Crate, in_public: bool) -> bool {
    any_suffix(krate, PRIVATE, |rest| {
        let item = match rest {
            [keyword, item @ ..] if in_public && keyword.is_word("pub") => item,
            _ if in_public => return false,
            item => item,
        };
        matches!(item, [keyword, name, ..]
            if keyword.is_word("struct") && name.word().is_some_and(|name| !name.starts_with("__")))
            && tokens::has_word(head(item), PRIVATE)
    })
}

/// Whether the type `name` is part of what other crates may see of `krate`.
pub fn exposes(krate: &Crate, name: &str) -> bool {
    let is_list = |token: &Token| token.inside(Delimiter::Parenthesis).is_some();
    any_suffix(krate, name, |rest| match rest {
        // Under another name it cannot be followed.
        [own, keyword, ..] if own.is_word(name) => keyword.is_word("as"),
        [keyword, scope, ..] if keyword.is_word("pub") && is_list(scope) => false,
        [keyword, item @ ..] if keyword.is_word("pub") => tokens::has_word(head(item), name),
        [keyword, item @ ..] if keyword.is_word("impl") => {
            let is_machinery =
                |token: &Token| token.word().is_some_and(|word| word.starts_with("__"));
            tokens::has_word(head(item), name) && !head(item).iter().any(is_machinery)
        }
        _ => false,
    })
}

/// What others see of the item or field that `tokens` starts with: all but a body or a value.
fn head(tokens: &[Token]) -> &[Token] {
    let is_whole = matches!(
        tokens.first().and_then(Token::keyword),
        Some("enum" | "trait" | "type" | "use")
    );
    let mut is_separator = Angles::outside(',');
    for (index, token) in tokens.iter().enumerate() {
        let is_tuple = index > 1 && tokens[0].is_word("struct") && token.children().is_some();
        if is_tuple || token.inside(Delimiter::Brace).is_some() {
            return &tokens[..index + usize::from(is_whole)];
        }
        if is_separator(token) || token.is_punct(';') {
            return &tokens[..index];
        }
    }
    tokens
}

/// Whether `test` holds at any token of a file that has `word`.
fn any_suffix(krate: &Crate, word: &str, test: impl Fn(&[Token]) -> bool) -> bool {
    let mut holds = false;
    for file in krate.files.iter().filter(|file| file.text().contains(word)) {
        file.each_suffix(|rest| holds = holds || test(rest));
    }
    holds
}
