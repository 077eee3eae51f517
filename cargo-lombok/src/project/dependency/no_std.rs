//! Tells how much of the standard library a package may use.

use anyhow::Result;
use cargo_metadata::Target;

use crate::project::workspace::Member;
use crate::syntax::text::TextFile;
use crate::syntax::tokens::{self, Token};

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
        let tokens = root.and_then(|file| tokens::lex_file(file.text()).ok());
        let tokens = tokens.unwrap_or_default();

        let is_no_std = tokens.array_windows().any(|[hash, bang, attribute]| {
            hash.is_punct('#') && bang.is_punct('!') && declares_no_std(attribute)
        });
        let has_alloc = tokens
            .array_windows()
            .any(|[keyword, name]| keyword.is_word("crate") && name.is_word("alloc"));
        Ok(match (is_no_std, has_alloc) {
            (false, _) => Self::Std,
            (true, true) => Self::Alloc,
            (true, false) => Self::Core,
        })
    }
}

fn declares_no_std(attribute: &Token) -> bool {
    match attribute.children() {
        Some([name]) => name.is_word("no_std"),
        Some([name, arguments]) if name.is_word("cfg_attr") => {
            let arguments = arguments.children().unwrap_or_default();
            arguments
                .iter()
                .skip(1)
                .any(|token| token.is_word("no_std"))
        }
        _ => false,
    }
}
