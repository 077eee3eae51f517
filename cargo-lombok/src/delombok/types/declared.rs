//! The traits of a struct or an enum of the package.

use super::scopes::ScopeId;
use super::{Has, Shape, Trait, Traits};
use crate::syntax::tokens::{self, Angles, Token};

/// Attributes that implement nothing.
const INERT: &str =
    "allow cfg deny deprecated doc expect forbid must_use non_exhaustive repr serde warn";

/// Derives that implement their own trait and no other.
const PLAIN_DERIVES: &str =
    "Clone Copy Debug Default Deserialize Eq Hash Ord PartialEq PartialOrd Serialize";

pub struct Declared {
    pub name: String,
    pub scope: ScopeId,
    /// What its derives and annotations give it, as long as its arguments have the same.
    derived: Traits,
    implemented: Traits,
    /// How many type and const parameters it has.
    arity: usize,
    may_be_unsized: bool,
}

impl Declared {
    /// `head` has its attributes and annotations, and `rest` what follows its name.
    pub fn new(scope: ScopeId, head: &[Token], name: &str, rest: &[Token]) -> Self {
        let none = Traits::from_fn(|_| Has::No);
        let mut declared = Self {
            name: name.to_owned(),
            scope,
            derived: none,
            implemented: none,
            arity: arity(rest),
            may_be_unsized: rest.iter().any(|token| token.is_punct('?')) || ends_unsized(rest),
        };
        for at in 0..head.len() {
            if let Some((_, meta)) = tokens::attribute(&head[at..]) {
                declared.read_attribute(meta, Has::Yes);
            }
        }
        declared.read_annotations(head);
        if tokens::has_word(rest, "Delegate") {
            declared.doubt();
        }
        declared
    }

    pub fn implement(&mut self, found: Trait, has: Has) {
        self.implemented.raise(found, has);
    }

    pub fn shape(&self, arguments: &[Shape]) -> Shape {
        let leaf = Shape::Leaf(Traits::from_fn(|wanted| {
            let is_met = arguments.len() == self.arity
                && (arguments.iter()).all(|argument| argument.has(wanted) == Has::Yes);
            let most = if is_met { Has::Yes } else { Has::Maybe };
            (self.derived.get(wanted).min(most)).max(self.implemented.get(wanted))
        }));
        if self.may_be_unsized {
            Shape::Unknown
        } else {
            leaf
        }
    }

    fn doubt(&mut self) {
        (Trait::ALL.into_iter()).for_each(|any| self.implement(any, Has::Maybe));
    }

    /// `has` is how sure it is that the attribute applies.
    fn read_attribute(&mut self, meta: &[Token], has: Has) {
        let arguments = meta.get(1).and_then(Token::children).unwrap_or_default();
        let parts = (arguments.split(|token| token.is_punct(','))).filter(|part| !part.is_empty());
        match meta.first().and_then(Token::word).unwrap_or_default() {
            "cfg_attr" => (parts.skip(1)).for_each(|inner| self.read_attribute(inner, Has::Maybe)),
            "derive" => {
                for name in parts.filter_map(|path| path.last()?.word()) {
                    if let Some(found) = Trait::named(name) {
                        self.derived.raise(found, has);
                    }
                    if !PLAIN_DERIVES.split(' ').any(|plain| plain == name) {
                        self.doubt();
                    }
                }
            }
            name if INERT.split(' ').any(|inert| inert == name) => {}
            _ => self.doubt(),
        }
    }

    fn read_annotations(&mut self, head: &[Token]) {
        let options = |name: &str| {
            let at = (head.windows(2))
                .position(|pair| pair[0].is_punct('@') && pair[1].is_word(name))?;
            Some(
                head.get(at + 2)
                    .and_then(Token::children)
                    .unwrap_or_default(),
            )
        };
        let bundle = options("Data").or(options("Value")).map(|_| &[][..]);
        let text = options("ToString").or(bundle);
        let equality = options("EqualsAndHashCode").or(bundle);
        let exception = options("StandardException").map(|_| &[][..]);
        for (given, options, unless) in [
            (Trait::Debug, exception.or(text), "display"),
            (Trait::Display, exception.or(text), "debug"),
            (Trait::Eq, equality, "partial"),
        ] {
            let Some(options) = options else { continue };
            let is_set = |word: &str| options.iter().any(|option| option.is_word(word));
            let is_in_doubt = [unless, "none", "bound"].into_iter().any(is_set);
            (self.derived).raise(given, if is_in_doubt { Has::Maybe } else { Has::Yes });
        }
    }
}

/// How many type and const parameters are in the `<..>` that `rest` may start with.
pub fn arity(rest: &[Token]) -> usize {
    let list = &rest[..generics_length(rest)];
    let Some([_, parameters @ .., _]) = Some(list) else {
        return 0;
    };
    let mut is_separator = Angles::outside(',');
    let parameters = parameters.split(|token| is_separator(token));
    (parameters.filter(|parameter| parameter.first().is_some_and(|first| !first.is_punct('\''))))
        .count()
}

/// How many of `tokens` are the `<..>` that they may start with.
pub fn generics_length(tokens: &[Token]) -> usize {
    if !tokens.first().is_some_and(|first| first.is_punct('<')) {
        return 0;
    }
    let mut angles = Angles::default();
    let end = tokens.iter().position(|token| {
        angles.pass(token);
        angles.are_closed()
    });
    end.map_or(tokens.len(), |last| last + 1)
}

/// Whether the last of the fields in `rest` is spelled as a type without a size.
fn ends_unsized(rest: &[Token]) -> bool {
    let fields = rest
        .iter()
        .rev()
        .find_map(Token::children)
        .unwrap_or_default();
    let last = (fields.rsplit(|token| token.is_punct(','))).find(|field| !field.is_empty());
    let last = last.unwrap_or_default();
    let is_slice = |token: &Token| {
        let inner = token.inside(proc_macro2::Delimiter::Bracket);
        inner.is_some_and(|inner| !inner.iter().any(|token| token.is_punct(';')))
    };
    let is_unsized = |token: &Token| {
        is_slice(token) || matches!(token.word(), Some("str" | "Path" | "CStr" | "OsStr"))
    };
    !last
        .iter()
        .any(|token| token.is_punct('&') || token.is_punct('<') || token.is_punct('='))
        && (last.last().is_some_and(is_unsized) || last.iter().any(|token| token.is_word("dyn")))
}
