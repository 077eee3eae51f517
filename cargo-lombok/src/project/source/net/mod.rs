//! The net under the walk, which will always know less than the compiler: whatever looks like ours
//! and was not identified is a [`Doubt`].

mod evidence;
mod files;

use std::collections::HashSet;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

pub use self::evidence::{Evidence, Sign, has_our_input};
use super::Crate;
use super::loader::Loader;
use crate::project::workspace::Member;
use crate::report::finding::{Finding, Level, Location};
use crate::syntax::paths;
use crate::syntax::tokens::{self, Lexeme};

const IGNORE: &str =
    "if it is never compiled, list its file under `ignore` in `[package.metadata.lombok]`";

/// Something that may need the runtime, and that the tool cannot see into.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub sign: Sign,
    pub path: Utf8PathBuf,
    location: Location,
    message: String,
    help: Option<&'static str>,
}

impl Doubt {
    pub fn finding(&self, level: Level) -> Finding {
        let finding = Finding::new(level, "unchecked", &self.message).at(self.location.clone());
        self.help.into_iter().fold(finding, Finding::help)
    }

    fn call(location: Location, message: String) -> Self {
        Self {
            sign: Sign::Call,
            path: location.path().to_owned(),
            location,
            message,
            help: None,
        }
    }
}

/// A macro call that looks like ours, though its name was not followed to the runtime.
#[derive(Debug)]
pub struct Lookalike {
    pub name: String,
    pub location: Location,
    /// Whether it is known to be someone's `macro_rules!`.
    pub is_defined: bool,
}

/// A target or a module whose file is not there, as in a partial checkout.
pub struct Absent {
    /// The target's [label](super::label), then the modules.
    pub scope: Vec<String>,
    pub path: Utf8PathBuf,
}

pub struct Net<'a> {
    member: Member<'a>,
    evidence: &'a Evidence,
    ignored: Vec<glob::Pattern>,
}

impl<'a> Net<'a> {
    pub fn new(member: Member<'a>, evidence: &'a Evidence) -> Result<Self> {
        Ok(Self {
            member,
            evidence,
            ignored: member.ignored()?,
        })
    }

    /// A doubt for each file that looks like ours, and is in none of `crates`.
    pub fn strays(&self, crates: &[Crate], loader: &Loader<'_>) -> Vec<Doubt> {
        let walked: HashSet<&Utf8Path> = (crates.iter().flat_map(|krate| &krate.files))
            .map(|file| file.path())
            .collect();
        let mut seen: HashSet<Utf8PathBuf> = walked.iter().copied().map(paths::resolve).collect();
        let files =
            (loader.skipped.iter().cloned()).chain(files::candidates(self.member, crates, &walked));
        let stray = |path: Utf8PathBuf| {
            let (sign, location) = self.evidence.in_file(&path)?;
            let (message, help) = match sign {
                _ if loader.skipped.contains(&path) => (
                    "this file names the runtime, and is malformed or past a limit",
                    None,
                ),
                Sign::Call => (
                    "found no `mod` that leads to this file, which seems to have a call",
                    Some(IGNORE),
                ),
                Sign::Mention => (
                    "found no `mod` that leads to this file, which names the runtime",
                    Some(IGNORE),
                ),
            };
            Some(Doubt {
                sign,
                path,
                location,
                message: message.to_owned(),
                help,
            })
        };
        files
            .filter(|path| !walked.contains(path.as_path()) && !self.is_ignored(path))
            .filter(|path| seen.insert(paths::resolve(path)))
            .filter_map(stray)
            .collect()
    }

    /// `strays`, and the doubts about what is in `crates`.
    pub fn doubts(
        &self,
        mut doubts: Vec<Doubt>,
        crates: &[Crate],
        absent: &[Absent],
    ) -> Result<Vec<Doubt>> {
        for Lookalike {
            name,
            location,
            is_defined,
        } in crates.iter().flat_map(|krate| &krate.lookalikes)
        {
            let message = if *is_defined {
                format!("cannot expand this call: `{name}!` is not the runtime's own macro")
            } else {
                format!("cannot tell whether `{name}!` is the runtime's macro")
            };
            doubts.push(Doubt::call(location.clone(), message));
        }
        if crates.iter().any(writes_calls) {
            let message = "cannot read the file that this includes, and the build script seems to write calls";
            let includes = crates.iter().flat_map(|krate| &krate.opaque_includes);
            doubts
                .extend(includes.map(|location| Doubt::call(location.clone(), message.to_owned())));
        }
        for missing in absent {
            if self.has_snapshots(missing, crates)? {
                let message = "this file is not there, but items of it have snapshots";
                doubts.push(Doubt::call(
                    Location::file(&missing.path),
                    message.to_owned(),
                ));
            }
        }
        // Targets can share a file.
        let mut seen = HashSet::new();
        doubts.retain(|doubt| {
            !self.is_ignored(&doubt.path) && seen.insert(doubt.location.describe(self.member.dir()))
        });
        Ok(doubts)
    }

    /// Whether a snapshot's name starts with the scope, and no call that was found accounts for it.
    fn has_snapshots(&self, absent: &Absent, crates: &[Crate]) -> Result<bool> {
        let (label, modules) = absent.scope.split_at(1);
        let has_twin = (crates.iter().filter(|krate| krate.label() == label[0]))
            .flat_map(|krate| &krate.calls)
            .any(|call| call.scope.starts_with(modules));
        let start = absent.scope.join("__") + "__";
        let entries = self.member.snapshot_dir()?.read_dir_utf8();
        let mut files = entries.into_iter().flatten().flatten();
        Ok(!has_twin
            && files.any(|file| {
                file.file_name().starts_with(&start) && file.file_name().ends_with(".snap")
            }))
    }

    fn is_ignored(&self, path: &Utf8Path) -> bool {
        let path = paths::relative(path, self.member.dir());
        let mut folders = Utf8Path::new(&path).ancestors();
        folders.any(|part| self.ignored.iter().any(|glob| glob.matches(part.as_str())))
    }
}

/// Whether `krate` is a build script with a call in one of its strings.
fn writes_calls(krate: &Crate) -> bool {
    let has_call = |text: &str| {
        let mut lexemes = tokens::scan(text, 0..text.len()).flatten();
        lexemes.any(|(lexeme, span)| lexeme == Lexeme::Literal && text[span].contains("lombok!"))
    };
    krate.target.is_custom_build() && krate.files.iter().any(|file| has_call(file.text()))
}
