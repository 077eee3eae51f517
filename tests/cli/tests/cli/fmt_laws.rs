//! What `cargo lombok fmt` promises of any code, shown on the calls of this project and on other crates.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use proc_macro2::{Spacing, TokenStream, TokenTree};

use crate::project::{Project, repository};

fn rng() -> Rng {
    Rng::with_seed(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()))
}

fn rust_files(dir: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(dir)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut files =
        Vec::from_iter(paths.filter(|path| path.extension().is_some_and(|ext| ext == "rs")));
    files.sort();
    files
}

/// Changes the white space in calls, but not what the layout follows: blank lines, the line of
/// a comma, and whether an annotation shares a line with its neighbours.
struct Mangler<'a> {
    text: &'a str,
    rng: &'a mut Rng,
    edits: Vec<(Range<usize>, String)>,
}

impl Mangler<'_> {
    fn mangle(text: &str, rng: &mut Rng) -> String {
        let edits = Vec::new();
        let mut mangler = Mangler { text, rng, edits };
        mangler.list(text.parse().unwrap(), false);
        mangler.edits.sort_by_key(|(gap, _)| gap.start);
        let mut mangled = text.to_owned();
        for (gap, space) in mangler.edits.iter().rev() {
            mangled.replace_range(gap.clone(), space);
        }
        mangled
    }

    fn list(&mut self, list: TokenStream, is_in_call: bool) {
        let list = Vec::from_iter(list);
        let words = Vec::from_iter(
            list.iter()
                .map(|token| &self.text[token.span().byte_range()]),
        );
        for (index, token) in list.iter().enumerate() {
            let before = &words[..index];
            if let TokenTree::Group(group) = token {
                match before {
                    [.., "lombok" | "cleanup", "!"] => self.list(group.stream(), true),
                    // rustfmt may leave these as they are.
                    [.., "!" | "#"] | [.., "macro_rules", "!", _] => {}
                    _ if words[index].starts_with('/') => {}
                    _ => self.list(group.stream(), is_in_call),
                }
            }
            let is_joined = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
            if is_in_call && index > 0 && !is_joined(&list[index - 1]) {
                let is_by_annotation = words[index.saturating_sub(5)..=index].contains(&"@");
                let is_by_doc = words[index - 1..=index]
                    .iter()
                    .any(|word| word.starts_with('/'));
                let gap = list[index - 1].span().byte_range().end..token.span().byte_range().start;
                self.gap(gap, is_by_annotation || is_by_doc || words[index] == ",");
            }
        }
    }

    fn gap(&mut self, gap: Range<usize>, keeps_line: bool) {
        let Some(old) = self
            .text
            .get(gap.clone())
            .filter(|old| old.trim().is_empty())
        else {
            return;
        };
        let breaks = match old.matches('\n').count() {
            0 | 1 if !keeps_line => usize::from(self.rng.u8(..5) == 0),
            breaks => breaks,
        };
        let spaces = self.rng.usize(usize::from(!old.is_empty())..4);
        self.edits
            .push((gap, "\n".repeat(breaks) + &" ".repeat(spaces)));
    }
}

/// A library with a module for each file of this project that has calls and is `wanted`.
fn own_calls(wanted: fn(&String) -> bool) -> (Project, Vec<String>) {
    let project = Project::with_runtime();
    let folders = ["tests/behaviour/tests/behaviour", "tests/example/src"];
    let texts = (folders
        .iter()
        .flat_map(|dir| rust_files(&repository().join(dir))))
    .map(|file| fs::read_to_string(file).unwrap())
    .filter(|text| text.contains("lombok! {"))
    .filter(wanted);
    let mut paths = Vec::new();
    for (index, text) in texts.enumerate() {
        paths.push(format!("src/m{index}.rs"));
        project.write(&paths[index], text);
    }
    let modules = (0..paths.len()).map(|index| format!("mod m{index};\n"));
    project.write("src/lib.rs", String::from_iter(modules));
    (project, paths)
}

#[test]
fn mangled_calls_come_back() {
    let (project, paths) =
        own_calls(|text| text.contains("\nlombok! {") && !text.contains("rustfmt::skip]"));
    project.lombok(&["fmt"]).succeeds();
    assert!(paths.len() > 20);
    let (formatted, mut rng) = (project.files(), rng());
    for path in &paths {
        project.write(path, Mangler::mangle(&formatted[path], &mut rng));
        assert_ne!(project.read(path), formatted[path]);
    }
    project.lombok(&["fmt"]).succeeds();
    for path in &paths {
        assert_same(path, &project.read(path), &formatted[path]);
    }
    project.lombok(&["fmt", "--check"]).succeeds();
    project.cargo(&["fmt", "--check"]).succeeds();
}

/// In narrow lines rustfmt adds the most commas and braces, and the runtime must see past them all.
#[test]
fn no_snapshot_changes() {
    let (project, paths) =
        own_calls(|text| !text.contains("@Jacksonized") && !text.contains("serde"));
    assert!(paths.len() > 20);
    project.write("rustfmt.toml", "max_width = 30\n");
    project.lombok(&["verify", "--accept"]).succeeds();
    project.lombok(&["fmt"]).succeeds();
    project.lombok(&["fmt", "--check"]).succeeds();
    project.lombok(&["verify"]).succeeds();
}

#[test]
fn the_items_of_other_crates_come_back_as_in_a_module() {
    let project = Project::library();
    let manifest = repository().join("Cargo.toml");
    let metadata = [
        "metadata",
        "--format-version=1",
        "--filter-platform=host-tuple",
        "--manifest-path",
    ];
    let metadata = project
        .cargo(&[&metadata[..], &[manifest.to_str().unwrap()]].concat())
        .succeeds();
    let metadata: serde_json::Value = serde_json::from_str(&metadata.stdout).unwrap();
    let is_chosen = |package: &&serde_json::Value| {
        ["anyhow", "camino", "serde_json", "similar", "toml_edit"]
            .contains(&package["name"].as_str().unwrap())
    };
    let mut files: Vec<PathBuf> = (metadata["packages"]
        .as_array()
        .unwrap()
        .iter()
        .filter(is_chosen))
    .map(|package| Path::new(package["manifest_path"].as_str().unwrap()).with_file_name("src"))
    .flat_map(|dir| rust_files(&dir))
    .filter(|file| !file.ends_with("lib.rs"))
    .collect();
    rng().shuffle(&mut files);

    let rustfmt = |text: String| {
        let command = project
            .command("rustfmt", &["--edition=2024"])
            .stdin_bytes(text);
        project.run(&command).succeeds().stdout
    };
    for file in &files[..12] {
        let text = fs::read_to_string(file).unwrap();
        let items =
            (text.lines()).skip_while(|line| line.is_empty() || line.starts_with(['/', '#']));
        let module = rustfmt(format!(
            "mod wrapped {{\n{}\n}}\n",
            Vec::from_iter(items).join("\n")
        ));
        let call = |module: &str| module.replacen("mod wrapped", "lombok!", 1);
        project.write("src/lib.rs", call(&module));
        project.lombok(&["fmt", "src/lib.rs"]).succeeds();
        assert_same(
            file.to_str().unwrap(),
            &project.read("src/lib.rs"),
            &call(&rustfmt(module)),
        );
    }
}

#[track_caller]
fn assert_same(name: &str, actual: &str, expected: &str) {
    for (index, (actual, expected)) in actual.lines().zip(expected.lines()).enumerate() {
        assert_eq!(actual, expected, "{name}:{}", index + 1);
    }
    assert_eq!(actual, expected, "{name}");
}
