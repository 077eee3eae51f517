//! The options of `--builder`.

use std::str::FromStr;

use anyhow::{Error, Result, bail};

use crate::report::suggest::did_you_mean;
use crate::syntax::names;

/// The words that go into `@Builder(..)` as they are.
const WORDS: [&str; 5] = ["dynamic", "mutable", "into", "strip_option", "to_builder"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BuilderOption {
    /// One of [`WORDS`].
    Word(&'static str),
    /// The path of the type that `build` fails with.
    Error(String),
    /// `derive(Default)` on the builder.
    Default,
    /// `@Builder.Default` on the type.
    Optional,
    /// A `maybe_x` method for each `Option`.
    Maybe,
}

impl FromStr for BuilderOption {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Some(path) = text.strip_prefix("error=") {
            if !path.split("::").all(names::is_word) {
                bail!("expected the name of a type, as in `error=ApiError`");
            }
            return Ok(Self::Error(path.to_owned()));
        }
        Ok(match text.replace('-', "_").as_str() {
            "default" => Self::Default,
            "optional" => Self::Optional,
            "maybe" => Self::Maybe,
            word if let Some(word) = WORDS.into_iter().find(|known| *known == word) => {
                Self::Word(word)
            }
            _ => {
                let known = [&WORDS[..], &["default", "optional", "maybe", "error=TYPE"]].concat();
                let hint = did_you_mean(text, known.iter().copied());
                bail!("expected one of {}{hint}", known.join(", "))
            }
        })
    }
}

/// A builder that was asked for.
#[derive(Clone, Copy)]
pub struct Builder<'a>(pub &'a [BuilderOption]);

impl<'a> Builder<'a> {
    pub fn has(self, option: &BuilderOption) -> bool {
        self.0.contains(option)
    }

    fn errors(self) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter_map(|option| match option {
            BuilderOption::Error(path) => Some(path.as_str()),
            _ => None,
        })
    }

    pub fn error(self) -> Option<&'a str> {
        self.errors().next()
    }

    /// Fails on options that do not go together.
    pub fn check(self) -> Result<()> {
        let can_fail = ["dynamic", "mutable"].map(|word| self.has(&BuilderOption::Word(word)));
        match self.errors().count() {
            1 if !can_fail.contains(&true) => {
                bail!(
                    "`error` is for a builder that is checked at run time; add `dynamic` or `mutable`"
                )
            }
            2.. => bail!("a builder has one `error`"),
            _ => Ok(()),
        }
    }

    /// What goes on the type.
    pub fn annotations(self) -> Vec<String> {
        let words = (WORDS.into_iter()).filter(|word| self.has(&BuilderOption::Word(word)));
        let mut options = Vec::from_iter(words.map(str::to_owned));
        options.extend(self.error().map(|path| format!("error = {path}")));
        if self.has(&BuilderOption::Default) {
            options.push("derive(Default)".to_owned());
        }
        let mut annotations = vec![match options[..] {
            [] => "@Builder".to_owned(),
            _ => format!("@Builder({})", options.join(", ")),
        }];
        if self.has(&BuilderOption::Optional) {
            annotations.push("@Builder.Default".to_owned());
        }
        annotations
    }
}
