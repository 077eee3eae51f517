//! The settings of a crate that decide how the compiler expands its macros.

use cargo_metadata::{Edition, Target};

use crate::syntax::tokens::{self, Token};

const DEFAULT_RECURSION_LIMIT: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dialect {
    /// Whether its edition is 2024 or later.
    pub is_2024: bool,
    pub recursion_limit: usize,
}

impl Dialect {
    /// `root` is the tokens of the crate root, whose text is `text`.
    pub fn of(target: &Target, root: &[Token], text: &str) -> Self {
        let attributes = tokens::inner_attributes(root, text);
        let limits = attributes.flat_map(|inner| tokens::settings(inner, "recursion_limit", text));
        let highest = limits.filter_map(|limit| limit.parse().ok()).max();
        Self {
            is_2024: target.edition >= Edition::E2024,
            recursion_limit: highest.unwrap_or(DEFAULT_RECURSION_LIMIT),
        }
    }
}
