//! The reference keeps up with the runtime.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../lombok-rt/src")
}

/// The text of every Rust file under `folder`.
fn code_in(folder: &Path) -> String {
    let text = |path: PathBuf| match path.extension() {
        None => code_in(&path),
        Some(ending) if ending == "rs" => fs::read_to_string(path).unwrap(),
        Some(_) => String::new(),
    };
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| text(entry.unwrap().path())).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    (text.split(|c: char| !c.is_alphanumeric() && c != '_')).filter(|word| !word.is_empty())
}

/// The docs of each entry, by its annotation's name.
fn entries() -> BTreeMap<String, String> {
    let (mut entries, mut docs, mut outer) = (BTreeMap::new(), String::new(), String::new());
    for line in code_in(&source().join("reference")).lines() {
        if let Some(text) = line.trim_start().strip_prefix("///") {
            docs += text;
        } else if let Some((indent, rest)) = line.split_once("pub mod ") {
            let mut name = words(rest).next().unwrap().to_owned();
            if indent.is_empty() {
                outer.clone_from(&name);
            } else {
                name = format!("{outer}.{name}");
            }
            entries.insert(name, std::mem::take(&mut docs));
        }
    }
    entries
}

#[test]
fn every_annotation_has_an_entry_and_an_example() {
    let entries = entries();
    let examples = entries
        .values()
        .flat_map(|docs| docs.split("```").skip(1).step_by(2));
    let examples = String::from_iter(examples);
    let targets = fs::read_to_string(source().join("model/targets.rs")).unwrap();
    let names: Vec<_> = targets
        .lines()
        .filter_map(|line| line.split_once(": [")?.1.strip_suffix("],"))
        .map(|name| name.replace(' ', "."))
        .collect();
    assert!(names.len() >= 49);
    for name in names {
        assert!(
            entries.get(&name).is_some_and(|docs| !docs.is_empty()),
            "@{name} has no entry"
        );
        let is_shown = [' ', '(']
            .iter()
            .any(|end| examples.contains(&format!("@{name}{end}")));
        assert!(is_shown, "@{name} is in no example");
    }
}

#[test]
fn the_editor_offers_every_option_of_the_tables() {
    let reference = code_in(&source().join("reference"));
    let lists = reference.split(" options! {").skip(1);
    let offered =
        BTreeSet::from_iter(lists.flat_map(|rest| words(rest.split('}').next().unwrap())));

    let runtime = ["generate", "model"]
        .map(|folder| code_in(&source().join(folder)))
        .concat();
    let mut accepted = BTreeSet::new();
    for table in runtime.split("\noptions! {").skip(1) {
        let table = table.split("\n}").next().unwrap();
        for kind in ["words", "values", "functions", "lists"] {
            let rows = table.split(&format!(" {kind}: {{")).nth(1).unwrap_or("}");
            for row in rows.split('}').next().unwrap().split(',') {
                let (label, rest) = row.split_once(':').unwrap_or((row, ""));
                accepted.extend(words(if kind == "words" { rest } else { label }));
            }
        }
    }
    // A keyword cannot be offered.
    assert!(accepted.remove("mut"));
    assert_eq!(Vec::from_iter(accepted.difference(&offered)), [&""; 0]);
}
