//! `cargo lombok add` on one package.

use crate::project::{Project, TOOL, manifest, runtime_dir};

const PACKAGE: &str = "[package]\nname = \"shop\"\nversion = \"0.1.0\"\nedition = \"2021\"\n";
const SETTINGS: &str = "\n[package.metadata.lombok]\nsnapshots = \"lombok-snapshots\"\n";
const ENTRY: &str = "lombok-rt = { path = \"vendor/lombok-rt\" }\n";

/// What follows `[dependencies]` after `add` with `args`.
fn added(project: &Project, args: &[&str]) -> String {
    project.lombok(&[&["add"], args].concat()).succeeds();
    let manifest = project.read("Cargo.toml");
    manifest
        .split_once("[dependencies]\n")
        .unwrap()
        .1
        .trim()
        .to_owned()
}

#[test]
fn the_vendored_copy_builds_with_no_registry_and_no_warning() {
    let project = Project::library().with("src/lib.rs", "pub use lombok_rt;\n");
    project
        .lombok_in("src", &["lombok", "add"])
        .succeeds()
        .says("Vendored lombok-rt");

    let check = project
        .command(env!("CARGO"), &["check"])
        .env("CARGO_HOME", project.path("target/home"));
    let check = project.run(&check).succeeds();
    assert!(!check.stderr.contains("warning"), "{}", check.stderr);

    project.write("vendor/lombok-rt/src/lib.rs", "pub   fn untidy( ){}");
    project.cargo(&["fmt", "--all", "--check"]).succeeds();
}

#[test]
fn the_vendored_manifest_matches_the_runtimes_own() {
    let project = Project::library();
    project.lombok(&["add"]).succeeds();
    let vendored = project.read("vendor/lombok-rt/Cargo.toml");
    let own = std::fs::read_to_string(runtime_dir().join("Cargo.toml")).unwrap();
    let tables = own
        .split("\n[")
        .filter(|table| table.starts_with("features]") || table.starts_with("dependencies]"));
    let lines = tables
        .flat_map(str::lines)
        .chain(own.lines().filter(|line| line.starts_with("rust-version")));
    for line in lines.filter(|line| !line.starts_with(['#', '_'])) {
        assert!(
            vendored.contains(line),
            "the vendored manifest lacks `{line}`"
        );
    }
}

#[test]
fn it_can_share_its_folder_with_cargo_vendor() {
    let config = "[source.crates-io]\nreplace-with = 'v'\n[source.v]\ndirectory = 'vendor'\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + "other = '0.1'\n")
        .with(".cargo/config.toml", config)
        .with("vendor/other/Cargo.toml", manifest("other"))
        .with("vendor/other/src/lib.rs", "")
        .with("vendor/other/.cargo-checksum.json", r#"{"files":{}}"#);
    project.lombok(&["add"]).succeeds();
    project
        .cargo(&["tree"])
        .succeeds()
        .prints("other v0.1.0")
        .prints("lombok-rt");
}

#[test]
fn cargo_vendor_spares_the_copy() {
    let project = Project::library();
    project.lombok(&["add"]).succeeds();
    project.cargo(&["vendor"]).succeeds();
    project.refuses(&["add", "--upgrade"], 0, "Unchanged");
}

#[test]
fn a_second_run_changes_nothing() {
    for args in [
        &["add"][..],
        &[
            "add",
            "--dev",
            "--rename",
            "lk",
            "-F",
            "log",
            "--no-default-features",
        ],
    ] {
        let project = Project::library();
        project.lombok(args).succeeds();
        project.refuses(args, 0, "Unchanged");
    }
}

#[test]
fn a_dry_run_prints_the_diff() {
    let project = Project::library();
    let before = project.files();
    project
        .lombok(&["add", "--dry-run"])
        .succeeds()
        .prints("+++ b/Cargo.toml\n")
        .prints(&format!("+{ENTRY}"));
    assert_eq!(project.files(), before);
}

#[test]
fn only_the_new_lines_differ() {
    let untidy = |entry: &str, settings: &str| {
        let text = format!(
            "\u{feff}{PACKAGE}{settings}\n[dependencies] # sorted\na.version = '1'\nb = '1'\na.optional = true\n\
             {entry}\n[dependencies.z]\nversion   = '1' # last"
        );
        text.replace('\n', "\r\n")
    };
    let project = Project::library().with("Cargo.toml", untidy("", ""));
    project.lombok(&["add"]).succeeds();
    assert_eq!(project.read("Cargo.toml"), untidy(ENTRY, SETTINGS));
}

#[test]
fn another_source_replaces_the_last_and_vendors_nothing() {
    let project = Project::library()
        .with("rt/Cargo.toml", manifest("lombok-rt"))
        .with("rt/src/lib.rs", "");
    let git = "file:///srv/lombok.git";
    assert_eq!(
        added(&project, &["--version", "0.1"]),
        r#"lombok-rt = "0.1""#
    );
    assert_eq!(
        added(&project, &["--git", git, "--tag", "v\"1"]),
        format!(r#"lombok-rt = {{ git = "{git}", tag = 'v"1' }}"#)
    );
    assert_eq!(
        added(&project, &["--git", git, "--rev", "abc"]),
        format!(r#"lombok-rt = {{ git = "{git}", rev = "abc" }}"#)
    );
    project
        .lombok_in("src", &["add", "--path", "../rt"])
        .succeeds();
    assert_eq!(added(&project, &[]), r#"lombok-rt = { path = "rt" }"#);

    project.write(
        ".cargo/config.toml",
        "[registries.ours]\nindex = 'file:///srv/index'\n",
    );
    assert_eq!(
        added(&project, &["--version", "1", "--registry", "ours"]),
        r#"lombok-rt = { version = "1", registry = "ours" }"#
    );
    assert!(!project.path("vendor").exists());
}

#[test]
fn features_add_to_a_renamed_entry_and_dev_shares_its_source() {
    let table = "[dependencies]\n[dependencies.lk]\npackage = 'lombok-rt'\nversion = '0.1'\nfeatures = ['log']\n";
    let project = Project::library().with("Cargo.toml", format!("{PACKAGE}{table}"));
    project
        .lombok(&["add", "--features", "serde,log", "--no-default-features"])
        .succeeds();
    insta::assert_snapshot!(added(&project, &["--dev"]), @r#"
    [dependencies.lk]
    package = 'lombok-rt'
    version = '0.1'
    features = ['log', "serde"]
    default-features = false

    [dev-dependencies]
    lk = { package = "lombok-rt", version = "0.1" }
    "#);
}

#[test]
fn a_package_that_promises_an_older_rust_is_warned() {
    let manifest = format!("{PACKAGE}rust-version = '1.84'\n");
    let project = Project::library().with("Cargo.toml", manifest);
    project.lombok(&["add"]).succeeds().says("needs 1.85");
}

#[test]
fn no_std_is_detected() {
    for (source, keys) in [
        ("#![no_std]", ", default-features = false"),
        (
            "#![cfg_attr(not(test), no_std)] extern crate alloc;",
            ", default-features = false, features = [\"alloc\"]",
        ),
        ("// #![no_std]\n#![doc = \"#![no_std]\"]", ""),
    ] {
        let project = Project::library().with("src/lib.rs", source);
        assert_eq!(
            added(&project, &[]),
            format!("lombok-rt = {{ path = \"vendor/lombok-rt\"{keys} }}")
        );
    }
}

#[test]
fn upgrade_refreshes_an_old_copy_but_spares_an_edited_one() {
    let project = Project::library();
    project.refuses(
        &["add", "--upgrade"],
        101,
        "no `vendor/lombok-rt` to upgrade",
    );
    project.lombok(&["add"]).succeeds();
    project.write("vendor/lombok-rt/NOTES", "ours");
    let fresh = project.files();

    // An older release, with one more file. The checksum is that of no bytes.
    project.write("vendor/lombok-rt/src/old.rs", "");
    project.replace(
        "vendor/lombok-rt/.lombok-vendor.json",
        "\"files\": {",
        "\"files\": {\"src/old.rs\": \"cbf29ce484222325\",",
    );
    project.refuses(&["add"], 0, "from another release");
    project.lombok(&["add", "--upgrade"]).succeeds();
    assert_eq!(project.files(), fresh);

    project.replace("vendor/lombok-rt/src/lib.rs", "\n", "\r\n");
    project.refuses(&["add", "--upgrade"], 0, "Unchanged");
    project.write("vendor/lombok-rt/src/lib.rs", "// ours");
    project.refuses(&["add"], 0, "is not as it was written");
    project.refuses(
        &["add", "--upgrade"],
        101,
        "`vendor/lombok-rt/src/lib.rs` was edited",
    );
    project.lombok(&["add", "--upgrade", "--force"]).succeeds();
    assert_eq!(project.files(), fresh);

    project.replace(
        "vendor/lombok-rt/.lombok-vendor.json",
        "src/lib.rs",
        "../../src/lib.rs",
    );
    project.refuses(&["add", "--upgrade", "--force"], 101, "is damaged");
}

#[test]
fn bad_input_changes_nothing() {
    Project::empty().refuses(&["add"], 101, "could not find `Cargo.toml`");
    Project::library()
        .with("Cargo.toml", "[package\n")
        .refuses(&["add"], 101, "Cargo.toml:1:");
    Project::library()
        .with("vendor/lombok-rt/Cargo.toml", "")
        .refuses(&["add"], 101, "did not write");

    let project = Project::library().with("Cargo.toml", manifest("shop") + "log = '0.4'\n");
    project.refuses(&["add", "-F", "sedre"], 2, "did you mean `serde`?");
    project.refuses(&["add", "--rename", "fn"], 2, "could not refer to a crate");
    project.refuses(
        &["add", "--rename", "log"],
        101,
        "another dependency of `shop` is called `log`",
    );
    project.refuses(&["add", "--version", "one"], 2, "--version");
    project.refuses(&["add", "--tag", "v1"], 2, "--git");
    project.refuses(&["add", "--path", "."], 101, "does not hold the package");
    project.refuses(
        &["add", "--version", "1", "--registry", "unknown"],
        101,
        "nothing was changed",
    );
}

#[test]
fn a_snapshot_folder_outside_the_package_is_refused() {
    let settings = "[package.metadata.lombok]\nsnapshots = '../elsewhere'\n";
    let project = Project::library().with("Cargo.toml", manifest("shop") + settings);
    project.refuses(&["add"], 101, "must name a folder inside the package");
}

#[cfg(unix)]
#[test]
fn links_and_modes_survive() {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};

    let project = Project::empty()
        .with("src/lib.rs", "")
        .with("real/manifest", manifest("shop"));
    symlink("manifest", project.path("real/link")).unwrap();
    symlink("real/link", project.path("Cargo.toml")).unwrap();
    fs::set_permissions(project.path("real/manifest"), Permissions::from_mode(0o664)).unwrap();

    project.lombok(&["add"]).succeeds();

    assert!(project.path("Cargo.toml").is_symlink() && project.path("real/link").is_symlink());
    assert!(project.read("real/manifest").ends_with(ENTRY));
    assert_eq!(
        project
            .path("real/manifest")
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o664
    );
}

#[cfg(unix)]
#[test]
fn a_link_does_not_lead_new_files_out_of_the_workspace() {
    let (project, outside) = (Project::library(), Project::empty());
    std::os::unix::fs::symlink(outside.path(""), project.path("vendor")).unwrap();
    project.refuses(&["add"], 101, "outside the workspace");
    assert!(outside.files().is_empty());
}

#[test]
fn a_write_that_fails_part_way_leaves_the_project_as_it_was() {
    let project = Project::library();
    project.make_read_only("Cargo.toml");
    project.refuses(&["add"], 101, "Cargo.toml` is read-only");
    assert!(!project.path("vendor").exists());
}

#[test]
fn the_cargo_of_the_environment_is_used() {
    let project = Project::library();
    let command = project
        .command(TOOL, &["add"])
        .env("CARGO", "no-such-cargo");
    project
        .run(&command)
        .exits(101)
        .says("could not run `no-such-cargo`");
}
