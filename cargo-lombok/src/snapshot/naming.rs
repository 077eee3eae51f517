//! The file name of each item's snapshot. No name depends on a line number.

use std::collections::HashMap;
use std::hash::Hasher;

use crate::expand::Unit;
use crate::syntax::declaration::Kind;

/// In bytes. File systems allow 255, and the name also takes a checksum and `.snap.new`.
const MAX_STEM: usize = 180;

/// A name for each of `units`, without its extension. No two differ only in letter case.
pub fn stems(units: &[Unit<'_>]) -> Vec<String> {
    let plain: Vec<String> = units.iter().map(plain_stem).collect();
    let mut sharers: HashMap<String, usize> = HashMap::new();
    for stem in &plain {
        *sharers.entry(shortened(stem).to_lowercase()).or_default() += 1;
    }
    let mut taken: HashMap<String, usize> = HashMap::new();
    let unique = |(unit, stem): (&Unit<'_>, &String)| {
        let short = shortened(stem);
        if short == stem && sharers[&short.to_lowercase()] == 1 {
            return stem.clone();
        }
        let marked = format!("{short}-{:08x}", checksum(unit));
        let count = taken.entry(marked.to_lowercase()).or_default();
        *count += 1;
        if *count == 1 {
            marked
        } else {
            format!("{marked}-{count}")
        }
    };
    units.iter().zip(&plain).map(unique).collect()
}

fn plain_stem(unit: &Unit<'_>) -> String {
    let stem = format!("{}__{}", unit.krate.label(), unit.path().join("__"));
    stem.replace(
        |c: char| !(c == '-' || unicode_ident::is_xid_continue(c)),
        "-",
    )
}

fn shortened(stem: &str) -> &str {
    &stem[..stem.floor_char_boundary(MAX_STEM)]
}

/// Tells apart items of one name: by their exact path, their `cfg`s, and for an `impl` by its
/// type and first member.
fn checksum(unit: &Unit<'_>) -> u32 {
    let file = &unit.call.file;
    let mut marks: Vec<&str> = unit.path();
    marks.extend(unit.call.conditions.iter().map(String::as_str));
    if let Some(item) = &unit.item {
        marks.extend(item.conditions().map(|span| file.slice(span)));
        if item.kind == Kind::Impl {
            marks.push(file.slice(&item.name_span));
            marks.extend(item.members.first().map(|member| member.name.as_str()));
        }
    }
    let mut hasher = fnv::FnvHasher::default();
    for piece in marks.join("/").split_whitespace() {
        hasher.write(piece.as_bytes());
    }
    hasher.finish() as u32
}
