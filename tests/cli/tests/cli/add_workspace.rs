//! `cargo lombok add` in a workspace.

use std::thread;

use crate::project::{Project, manifest};

/// The runtime's features when `package` is built alone.
fn features(project: &Project, package: &str) -> String {
    let args = [
        "tree",
        "-p",
        package,
        "--prefix",
        "none",
        "--format",
        "{lib}:{f}",
    ];
    let tree = project.cargo(&args).succeeds();
    assert!(!tree.stderr.contains("warning"), "{}", tree.stderr);
    tree.stdout
        .lines()
        .find_map(|line| line.strip_prefix("lombok_rt:"))
        .unwrap()
        .to_owned()
}

#[test]
fn members_inherit_one_entry_and_the_copy_is_no_member() {
    let project = Project::workspace(&["api", "db", "web"]);
    project.refuses(&["add"], 2, "choose with `-p` among: api, db, web");
    project.refuses(&["add", "-p", "apo"], 2, "did you mean `api`?");

    project
        .lombok(&["add", "--workspace", "--exclude", "w*"])
        .succeeds();

    insta::assert_snapshot!(project.read("Cargo.toml"), @r#"
    [workspace]
    resolver = "3"
    members = ["crates/*"]
    exclude = ["vendor/lombok-rt"]

    [workspace.dependencies]
    lombok-rt = { path = "vendor/lombok-rt" }
    "#);
    assert!(
        project
            .read("crates/db/Cargo.toml")
            .ends_with("lombok-rt = { workspace = true }\n")
    );
    assert_eq!(project.read("crates/web/Cargo.toml"), manifest("web"));
    let members = project
        .cargo(&["tree", "--workspace", "--depth", "0"])
        .succeeds()
        .stdout;
    assert!(!members.contains("lombok-rt"), "{members}");
}

#[test]
fn a_root_package_and_a_glob_that_would_take_the_vendor_folder() {
    let root = manifest("shop") + "\n[workspace]\nmembers = ['v*']\n";
    let project = Project::library()
        .with("Cargo.toml", root)
        .with("van/Cargo.toml", manifest("van"))
        .with("van/src/lib.rs", "");
    project.lombok(&["add"]).succeeds();
    assert_eq!(features(&project, "shop"), "alloc,default,std");
    assert_eq!(project.read("van/Cargo.toml"), manifest("van"));
}

#[test]
fn the_copy_is_not_claimed_by_a_workspace_further_up() {
    let project = Project::workspace(&["api"])
        .with("fuzz/Cargo.toml", manifest("fuzz") + "[workspace]\n")
        .with("fuzz/src/lib.rs", "//! Fuzzes.\n");
    project.lombok_in("fuzz", &["add"]).succeeds();
    let format = [
        "fmt",
        "--all",
        "--check",
        "--manifest-path",
        "fuzz/Cargo.toml",
    ];
    project.cargo(&format).succeeds();
}

#[test]
fn a_package_can_become_a_workspace_later() {
    let project = Project::library();
    project.lombok(&["add"]).succeeds();
    project.write("Cargo.toml", project.read("Cargo.toml") + "[workspace]\n");
    project.lombok(&["add"]).succeeds();
    assert!(project.read("Cargo.toml").contains("exclude"));
    project.refuses(&["add", "--upgrade"], 0, "Unchanged");
}

#[test]
fn a_member_takes_the_workspaces_name_and_snapshot_folder() {
    let project = Project::workspace(&["api", "db"]);
    project.write(
        "Cargo.toml",
        project.read("Cargo.toml") + "metadata.lombok.snapshots = 'snaps'\n",
    );
    project
        .lombok(&["add", "-p", "api@0.1", "--rename", "lk"])
        .succeeds();
    project
        .lombok(&["add", "--manifest-path", "crates/db/Cargo.toml"])
        .succeeds();
    assert_eq!(
        project.read("crates/db/Cargo.toml"),
        manifest("db") + "lk = { workspace = true }\n"
    );
    project.refuses(
        &["add", "-p", "db", "--rename", "other"],
        101,
        "under the name `lk`",
    );
}

#[test]
fn one_member_can_do_without_std_while_the_others_keep_it() {
    let project =
        Project::workspace(&["early", "late", "tiny"]).with("crates/tiny/src/lib.rs", "#![no_std]");
    for member in ["early", "tiny", "late"] {
        project
            .lombok_in(&format!("crates/{member}/src"), &["add"])
            .succeeds();
    }
    assert_eq!(features(&project, "tiny"), "");
    assert_eq!(features(&project, "early"), "alloc,default,std");
    assert_eq!(features(&project, "late"), "alloc,default,std");
    project.refuses(&["add", "--workspace"], 0, "Unchanged");
}

#[test]
fn runs_at_the_same_time_all_take_effect() {
    let names = ["a", "b", "c", "d"];
    let [together, in_turn] = [(); 2].map(|()| Project::workspace(&names));
    thread::scope(|scope| {
        for name in names {
            let together = &together;
            scope.spawn(move || together.lombok(&["add", "-p", name]).succeeds());
        }
    });
    in_turn.lombok(&["add", "--workspace"]).succeeds();
    assert_eq!(together.files(), in_turn.files());
}
