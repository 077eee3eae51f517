//! `cargo lombok package`

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::project::{Project, TOOL, manifest};

const ORDER: &str = "
lombok_rt::lombok! {
    /// What a customer asks for.
    @Data @Builder(dynamic)
    pub struct Order {
        /// Never reused.
        id: u64,
        #[cfg(feature = \"notes\")]
        note: String,
    }
}
";

/// With `keys` in its `[package]`.
fn shop(keys: &str) -> Project {
    let manifest = manifest("shop").replace("\n\n", &format!("\n{keys}\n\n"));
    let project = Project::library()
        .with("Cargo.toml", manifest + "\n[features]\nnotes = []\n")
        .with("src/lib.rs", ORDER);
    project.lombok(&["add"]).succeeds();
    project
}

/// The files of the archive of `shop` in the folder `target`.
fn unpack(project: &Project, target: &str) -> BTreeMap<String, String> {
    let archive = project.path(&format!("{target}/package/shop-0.1.0.crate"));
    let unpacked = Project::empty().with("archive", std::fs::read(archive).unwrap());
    let tar = unpacked.command("tar", &["-xzf", "archive"]);
    unpacked.run(&tar).succeeds();
    let inside = |(path, text): (String, _)| Some((path.strip_prefix("shop-0.1.0/")?.into(), text));
    unpacked.files().into_iter().filter_map(inside).collect()
}

fn git(project: &Project, args: &[&str]) -> String {
    project.run(&project.command("git", args)).succeeds().stdout
}

fn commit_of(archive: &BTreeMap<String, String>) -> Value {
    serde_json::from_str(&archive[".cargo_vcs_info.json"]).unwrap()
}

#[test]
fn the_archive_is_plain_rust_with_the_files_and_the_commit_that_cargo_would_give_it() {
    let project = shop("")
        .with(".gitignore", "/target\n*.key\n/cache\n")
        .with("assets/logo.txt", "ours")
        .with("assets/deploy.key", "secret")
        .with("cache/page.txt", "stale")
        .with("src/local.key", "secret")
        .with("lombok.config", "config.stopBubbling = true\n");
    project.lombok(&["verify", "--accept"]).succeeds();
    project.cargo(&["generate-lockfile"]).succeeds();
    project.commit();
    let state = || (project.files(), git(&project, &["ls-files", "-v", "-s"]));
    let before = state();

    // A hook of git has this variable, which must not lead the tool to the user's index.
    let package = project.command(TOOL, &["package", "--locked", "-F", "notes"]);
    (project.run(&package.env("GIT_INDEX_FILE", project.path(".git/index"))))
        .succeeds()
        .says("Verifying shop");
    assert_eq!(state(), before);
    let archive = unpack(&project, "target");
    let own = archive.keys().filter(|path| !path.contains("support"));
    let expected = [
        ".cargo_vcs_info.json",
        ".gitignore",
        "Cargo.lock",
        "Cargo.toml",
        "Cargo.toml.orig",
        "assets/logo.txt",
        "src/lib.rs",
    ];
    assert_eq!(own.collect::<Vec<_>>(), expected);
    for (path, text) in &archive {
        for trace in ["lombok-rt", "lombok_rt", "lombok!", "metadata.lombok"] {
            assert!(!text.contains(trace), "`{trace}` is in {path}:\n{text}");
        }
    }
    assert!(archive["Cargo.toml"].contains("[features]\nnotes = []"));
    assert!(archive["src/lib.rs"].contains("/// What a customer asks for."));
    let head = git(&project, &["rev-parse", "HEAD"]);
    let clean = json!({ "git": { "sha1": head.trim() }, "path_in_vcs": "" });
    assert_eq!(commit_of(&archive), clean);
}

#[test]
fn uncommitted_changes_are_refused_unless_allowed_and_then_recorded() {
    let project = shop("exclude = ['notes.txt']");
    project.commit();
    project.write("notes.txt", "in no archive");
    project.write("src/new.txt", "");
    let refusal = "1 files in the working directory contain changes";
    project.refuses(&["package"], 101, refusal);

    let args = ["--allow-dirty", "--no-verify", "--target-dir", "out"];
    (project.lombok_in("src", &[&["package"], &args[..]].concat())).succeeds();
    let archive = unpack(&project, "src/out");
    assert!(archive.contains_key("src/new.txt") && !archive.contains_key("notes.txt"));
    assert_eq!(commit_of(&archive)["git"]["dirty"], true);
    assert!(!project.path("target").exists());
}

#[test]
fn a_member_keeps_what_it_inherits_and_its_include_takes_the_new_code() {
    let root = "[workspace]\nmembers = ['crates/*']\nresolver = '3'\n\
                [workspace.package]\nreadme = 'README.md'\ninclude = ['src/lib.rs']\n";
    let inherits = "\nreadme.workspace = true\ninclude.workspace = true\n\n";
    let manifest = manifest("shop").replace("\n\n", inherits) + "\n[features]\nnotes = []\n";
    let project = Project::workspace(&["shop", "other"])
        .with("Cargo.toml", root)
        .with("README.md", "Sells things.")
        .with("crates/shop/Cargo.toml", manifest)
        .with("crates/shop/src/lib.rs", ORDER)
        .with("crates/shop/tests/order.rs", ORDER);
    project.lombok(&["add", "--workspace"]).succeeds();
    project.commit();

    project.lombok_in("crates/shop", &["package"]).succeeds();
    let archive = unpack(&project, "target");
    assert_eq!(archive["README.md"], "Sells things.");
    assert!(archive.keys().all(|path| !path.starts_with("tests")));
    let commit = commit_of(&archive);
    assert_eq!(commit["path_in_vcs"], "crates/shop");
    assert_eq!(commit["git"]["dirty"], Value::Null);
    assert!(!project.path("target/package/other-0.1.0.crate").exists());
}

#[cfg(unix)]
#[test]
fn submodules_and_links_give_the_files_that_cargo_takes_from_them() {
    let native = Project::empty().with("a.c", "").with(".gitignore", "*.o");
    native.commit();
    let project = shop("").with("data/table.csv", "");
    std::os::unix::fs::symlink("data", project.path("linked")).unwrap();
    git(&project, &["init"]);
    let from = native.path("").display().to_string();
    let add = ["-c", "protocol.file.allow=always", "submodule", "add"];
    git(&project, &[&add[..], &[&from, "native"]].concat());
    project.write("native/a.o", "ignored there");
    project.commit();

    project.lombok(&["package", "--no-verify"]).succeeds();
    let archive = unpack(&project, "target");
    let has = |file: &str| archive.contains_key(file);
    assert!(has("native/a.c") && has("linked/table.csv") && !has("native/a.o"));
    assert_eq!(commit_of(&archive)["git"]["dirty"], Value::Null);
}

#[test]
fn what_needs_the_macros_stops_it_at_its_place() {
    let wrapper = "macro_rules! declare {\n    () => { lombok_rt::lombok! { struct A; } };\n}\n";
    let project = shop("").with("src/lib.rs", wrapper);
    project.refuses(&["package"], 1, "src/lib.rs:2:");
    assert!(!project.path("target/package").exists());
}

#[test]
fn a_list_needs_no_git_and_a_lost_export_is_named() {
    let project = shop("").with("src/lib.rs", "pub use lombok_rt::lombok;\n");
    let run = (project.lombok(&["package", "--list"]).succeeds())
        .says("the archive has no macros")
        .says("src/lib.rs:1:1");
    let files = "Cargo.lock\nCargo.toml\nCargo.toml.orig\nsrc/lib.rs\n";
    assert_eq!(run.stdout.replace('\\', "/"), files);
}
