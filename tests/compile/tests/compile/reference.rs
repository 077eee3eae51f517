//! The reference keeps up with the runtime.

use std::fs;
use std::path::Path;

#[test]
fn every_annotation_has_an_entry_with_an_example() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../lombok-rt/src");
    let pages: String = fs::read_dir(source.join("reference"))
        .unwrap()
        .map(|page| fs::read_to_string(page.unwrap().path()).unwrap())
        .collect();
    let targets = fs::read_to_string(source.join("model/targets.rs")).unwrap();
    let names: Vec<_> = targets
        .lines()
        .filter_map(|line| line.split_once(": [")?.1.strip_suffix("],"))
        .map(|name| format!("@{}", name.replace(' ', ".")))
        .collect();
    assert!(names.len() >= 49);
    for name in names {
        let titled = |entry: &&str| entry.lines().next().unwrap().contains(&format!("`{name}`"));
        let entry = pages.split("\n## ").find(titled);
        assert!(
            entry.is_some_and(|entry| entry.contains("```rust")),
            "{name}"
        );
    }
}
