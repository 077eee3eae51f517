//! The tool's modules keep to their layers.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::project::repository;

/// From the lowest.
const LAYERS: [&[&str]; 5] = [
    &["syntax"],
    &["report"],
    &["project"],
    &[
        "conventions",
        "delombok",
        "expand",
        "format",
        "scaffold",
        "ship",
        "snapshot",
    ],
    &["commands"],
];

type Imports = BTreeMap<String, BTreeSet<String>>;

fn layer(path: &[&str]) -> usize {
    let found = LAYERS.iter().position(|layer| layer.contains(&path[0]));
    found.unwrap_or_else(|| panic!("`{}` is in no layer", path[0]))
}

/// The module that `path` lies in. The three lowest layers are folders of modules.
fn module(path: &[&str]) -> String {
    path[..path.len().min(if layer(path) < 3 { 2 } else { 1 })].join("::")
}

/// What the `use` items of the file at `own` name, from the crate's root.
fn used<'a>(text: &'a str, own: &[&'a str]) -> Vec<Vec<&'a str>> {
    let mut paths = Vec::new();
    let items = text
        .split("\nuse ")
        .skip(1)
        .chain(text.split("\npub use ").skip(1));
    for item in items.filter_map(|rest| rest.split(';').next()) {
        let (prefix, list) = item.split_once("::{").unwrap_or((item, ""));
        let mut path: Vec<&str> = prefix.split("::").collect();
        let ups = path.iter().take_while(|word| **word == "super").count();
        match path[0] {
            "crate" => drop(path.remove(0)),
            "super" => drop(path.splice(..ups, own[..own.len() - ups].iter().copied())),
            _ => continue,
        }
        let leaves = list.split([',', '}']).map(str::trim);
        let mut leaves: Vec<_> = leaves.filter(|leaf| !leaf.is_empty()).map(Some).collect();
        leaves.extend(leaves.is_empty().then_some(None));
        paths.extend(
            leaves
                .into_iter()
                .map(|leaf| [&path[..], leaf.as_slice()].concat()),
        );
    }
    paths
}

fn collect(folder: &Path, above: &[&str], imports: &mut Imports) {
    for entry in fs::read_dir(folder).unwrap() {
        let file = entry.unwrap().path();
        let name = file.file_stem().unwrap().to_str().unwrap();
        let own = [
            above,
            if name == "mod" {
                &[]
            } else {
                std::slice::from_ref(&name)
            },
        ]
        .concat();
        if file.is_dir() {
            collect(&file, &own, imports);
        } else if file.extension().is_some_and(|ending| ending == "rs")
            && !["lib", "main"].contains(&own[0])
        {
            let text = fs::read_to_string(&file).unwrap();
            for path in used(&text, &own) {
                assert!(
                    layer(&path) <= layer(&own),
                    "{file:?} uses {path:?}, from a layer above"
                );
                imports
                    .entry(module(&own))
                    .or_default()
                    .insert(module(&path));
            }
        }
    }
}

#[test]
fn imports_go_downwards_and_form_no_circle() {
    let mut imports = Imports::new();
    collect(&repository().join("cargo-lombok/src"), &[], &mut imports);
    assert!(imports["snapshot"].contains("project::source"));
    let free = |imports: &Imports| {
        let is_free = |name: &&String| {
            (imports[*name].iter()).all(|other| other == *name || !imports.contains_key(other))
        };
        imports.keys().find(is_free).cloned()
    };
    while let Some(name) = free(&imports) {
        imports.remove(&name);
    }
    assert!(imports.is_empty(), "a circle is among {imports:#?}");
}
