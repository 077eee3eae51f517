//! What the runtime's `cfg`s come to once its code lives in the user's package.

use std::collections::BTreeMap;
use std::fmt;

use crate::expand::Runtime;
use crate::project::dependency::{Kind, Library, Need};
use crate::project::workspace::Member;
use crate::syntax::tokens::Token;

#[derive(Clone, PartialEq, Eq)]
pub enum Predicate {
    Always,
    Never,
    /// What goes inside `cfg(..)`.
    When(String),
}

impl Predicate {
    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::join("all", Self::Always, parts)
    }

    fn any(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::join("any", Self::Never, parts)
    }

    pub fn of_need(need: &Need) -> Self {
        match need {
            Need::Always => Self::Always,
            Need::With(features) => {
                Self::any((features.iter()).map(|own| Self::When(format!("feature = {own:?}"))))
            }
        }
    }

    fn not(self) -> Self {
        match self {
            Self::Always => Self::Never,
            Self::Never => Self::Always,
            Self::When(inner) => Self::When(format!("not({inner})")),
        }
    }

    fn join(operator: &str, neutral: Self, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut open = Vec::new();
        for part in parts.into_iter().filter(|part| *part != neutral) {
            match part {
                Self::When(inner) => open.push(inner),
                decisive => return decisive,
            }
        }
        match open.len() {
            0 => neutral,
            1 => Self::When(open.remove(0)),
            _ => Self::When(format!("{operator}({})", open.join(", "))),
        }
    }
}

impl fmt::Display for Predicate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Always => "all()",
            Self::Never => "any()",
            Self::When(inner) => inner,
        })
    }
}

/// When each of the runtime's features is on, in terms of a package's own.
#[derive(PartialEq)]
pub struct Features(BTreeMap<String, Need>);

impl Features {
    pub fn all_on(runtime: &Runtime) -> Self {
        let names = runtime.features.iter().cloned();
        Self(names.map(|name| (name, Need::Always)).collect())
    }

    /// For a target that has dependencies of this `kind`, and this much of the standard `library`.
    pub fn of(member: Member<'_>, runtime: &Runtime, kind: Kind, library: Library) -> Self {
        let fixed = runtime.implied_by(member.runtime_features(|entry| kind.can_use(entry)));
        let own = runtime.implied_by(member.runtime_features(|_| true));
        let mut switches: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for (own, forwarded) in member.forwarded_runtime_features() {
            for feature in runtime.implied_by(vec![forwarded]) {
                switches.entry(feature).or_default().push(own.to_owned());
            }
        }
        let need = |feature: &String| match switches.remove(feature) {
            _ if fixed.contains(feature) => Need::Always,
            Some(switches) => Need::With(switches),
            // Another package turns it on, which this one can only lean on if it has `std`.
            None if library == Library::Std && !own.contains(feature) => Need::Always,
            None => Need::With(Vec::new()),
        };
        let names = runtime.features.iter();
        Self(names.clone().cloned().zip(names.map(need)).collect())
    }

    /// When the runtime's `feature` is on, if the package has the runtime at all.
    pub fn need_for(&self, feature: &str) -> Need {
        self.0.get(feature).cloned().unwrap_or(Need::Always)
    }

    /// What the `cfg`s among `attributes` of `text` ask for.
    pub fn of_attributes(&self, attributes: &[Token], text: &str) -> Predicate {
        Predicate::all(
            attributes
                .iter()
                .filter_map(|token| match token.children()? {
                    [name, list] if name.is_word("cfg") => {
                        Some(self.evaluate(list.children()?, text))
                    }
                    _ => None,
                }),
        )
    }

    /// The predicate that `tokens` of `text` spell.
    pub fn evaluate(&self, tokens: &[Token], text: &str) -> Predicate {
        let [first, rest @ ..] = tokens else {
            return Predicate::Always;
        };
        let parts = || {
            let list = rest.first().and_then(Token::children).unwrap_or_default();
            let parts = list.split(|token| token.is_punct(','));
            (parts.filter(|part| !part.is_empty())).map(|part| self.evaluate(part, text))
        };
        match (first.word(), rest.last()) {
            (Some("all"), _) => Predicate::all(parts()),
            (Some("any"), _) => Predicate::any(parts()),
            (Some("not"), _) => Predicate::all(parts()).not(),
            (Some("feature"), Some(name)) => (name.string(text))
                .and_then(|name| self.0.get(&name).map(Predicate::of_need))
                .unwrap_or(Predicate::Never),
            (Some("test" | "doc" | "doctest" | "docsrs"), _) => Predicate::Never,
            (_, last) => {
                Predicate::When(text[first.span.start..last.unwrap_or(first).span.end].into())
            }
        }
    }
}

/// When `member` has the runtime, which may be an optional dependency.
pub fn presence(member: Member<'_>) -> Need {
    let entries = || member.runtime_dependencies();
    let turns_on = |enabled: &String| {
        let name = (enabled.strip_prefix("dep:")).or_else(|| Some(enabled.split_once('/')?.0));
        entries().any(|entry| name == Some(entry.rename.as_ref().unwrap_or(&entry.name)))
    };
    let features = member.package.features.iter();
    let switches: Vec<String> = (features.filter(|(_, enabled)| enabled.iter().any(turns_on)))
        .map(|(own, _)| own.clone())
        .collect();
    if switches.is_empty() || entries().any(|entry| !entry.optional) {
        Need::Always
    } else {
        Need::With(switches)
    }
}
