//! The files that a package may compile, whether or not the walk came to them.

use std::collections::{BTreeSet, HashSet};

use camino::{Utf8Path, Utf8PathBuf};
use walkdir::{DirEntry, WalkDir};

use crate::project::source::{Crate, SourceFile};
use crate::project::workspace::Member;
use crate::syntax::{paths, tokens};

/// `walked` is the files of `crates`.
pub fn candidates(
    member: Member<'_>,
    crates: &[Crate],
    walked: &HashSet<&Utf8Path>,
) -> Vec<Utf8PathBuf> {
    // Where a macro picks files, they may be outside the package, and have any ending.
    let has_picker = |krate: &&Crate| {
        !krate.opaque_includes.is_empty() || krate.files.iter().any(|file| picks_modules(file))
    };
    let hosts = || {
        crates
            .iter()
            .filter(has_picker)
            .flat_map(|krate| &krate.files)
    };
    let folders = hosts().filter_map(|file| Some(file.path().parent()?.to_owned()));
    let mut files = rust_files(member, folders.collect(), walked);
    files.extend(hosts().flat_map(|file| named_in_macros(file)));
    files
}

/// Whether it has a `mod $name` or a `path = $file`.
fn picks_modules(file: &SourceFile) -> bool {
    let mut is_found = false;
    if file.text().contains('$') {
        file.each_suffix(|rest| {
            is_found |= matches!(rest, [word, next, ..] if word.is_word("mod") && next.is_punct('$'))
                || matches!(rest, [word, _, next, ..] if word.is_word("path") && next.is_punct('$'));
        });
    }
    is_found
}

/// What each string that is given to a macro would name as a path.
fn named_in_macros(file: &SourceFile) -> BTreeSet<Utf8PathBuf> {
    let mut names = BTreeSet::new();
    file.each_suffix(|rest| {
        if let Some(call) = tokens::macro_call(rest)
            && !matches!(call.path[..], [.., "include_str" | "include_bytes"])
        {
            let input = call.input.children().unwrap_or_default().iter();
            let strings = input.filter(|token| file.slice(&token.span).starts_with(['"', 'r']));
            names.extend(strings.filter_map(|token| token.string(file.text())));
        }
    });
    let beside = |name: String| Some(paths::normalize(&file.path().parent()?.join(name)));
    names
        .into_iter()
        .filter_map(beside)
        .filter(|path| path.is_file())
        .collect()
}

/// The Rust files in the package's folder, beside any crate root that lies outside it, and
/// under `tops`.
fn rust_files(
    member: Member<'_>,
    mut tops: BTreeSet<Utf8PathBuf>,
    walked: &HashSet<&Utf8Path>,
) -> Vec<Utf8PathBuf> {
    let dir = member.dir();
    let roots = member.package.targets.iter();
    let beside = roots.filter_map(|target| Some(paths::normalize(target.src_path.parent()?)));
    tops.extend(beside);
    tops.retain(|top| !top.starts_with(dir));
    tops.insert(dir.to_owned());

    let target_dir = &member.workspace.metadata.target_directory;
    let is_foreign = |entry: &DirEntry| {
        let path = entry.path();
        // A link at the top, such as to a build's output, may lead to a whole system.
        let is_idle_link = entry.depth() == 1
            && entry.path_is_symlink()
            && !walked.iter().any(|file| file.starts_with(path));
        is_idle_link
            || path == target_dir
            || matches!(
                entry.file_name().to_str(),
                Some(".git" | ".hg" | ".jj" | ".svn")
            )
            || ["Cargo.toml", "CACHEDIR.TAG"]
                .iter()
                .any(|mark| path.join(mark).exists())
    };
    let entries = tops.into_iter().flat_map(|top| {
        let entries = WalkDir::new(top)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter();
        entries.filter_entry(|entry| {
            entry.depth() == 0 || !entry.file_type().is_dir() || !is_foreign(entry)
        })
    });
    // What the tool cannot read, the compiler cannot either.
    (entries.flatten())
        .filter_map(|entry| Utf8PathBuf::try_from(entry.into_path()).ok())
        .filter(|path| path.as_str().trim_end_matches(".in").ends_with(".rs"))
        .collect()
}
