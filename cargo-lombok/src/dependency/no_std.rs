//! Tells how much of the standard library a package may use.

use anyhow::Result;
use cargo_metadata::Target;
use proc_macro2::{TokenStream, TokenTree};

use crate::text::TextFile;
use crate::workspace::Member;

/// Each has all that the ones before it have.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Library {
    Core,
    Alloc,
    Std,
}

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::Core => "core",
            Self::Alloc => "alloc",
            Self::Std => "std",
        }
    }

    pub fn is_name(name: &str) -> bool {
        [Self::Core, Self::Alloc, Self::Std]
            .map(Self::name)
            .contains(&name)
    }

    /// Judges by the package's main target.
    pub fn of(member: Member<'_>) -> Result<Self> {
        member.main_target().map_or(Ok(Self::Std), Self::of_target)
    }

    /// Judges by the crate root. A conditional `no_std` counts.
    pub fn of_target(target: &Target) -> Result<Self> {
        let root = TextFile::read_if_exists(&target.src_path)?;
        // A file that does not parse is for the compiler to report.
        let tokens = root.and_then(|file| file.text().parse::<TokenStream>().ok());
        let tokens: Vec<TokenTree> = tokens.into_iter().flatten().collect();

        let is_no_std = tokens.array_windows().any(|[hash, bang, attribute]| {
            is(hash, "#") && is(bang, "!") && declares_no_std(attribute)
        });
        let has_alloc = tokens
            .array_windows()
            .any(|[keyword, name]| is(keyword, "crate") && is(name, "alloc"));
        Ok(match (is_no_std, has_alloc) {
            (false, _) => Self::Std,
            (true, true) => Self::Alloc,
            (true, false) => Self::Core,
        })
    }
}

fn declares_no_std(attribute: &TokenTree) -> bool {
    match &contents(attribute)[..] {
        [name] => is(name, "no_std"),
        [name, arguments] if is(name, "cfg_attr") => contents(arguments)
            .iter()
            .skip(1)
            .any(|token| is(token, "no_std")),
        _ => false,
    }
}

fn contents(token: &TokenTree) -> Vec<TokenTree> {
    match token {
        TokenTree::Group(group) => group.stream().into_iter().collect(),
        _ => Vec::new(),
    }
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}
