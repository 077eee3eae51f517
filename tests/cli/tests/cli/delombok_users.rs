//! `delombok`: what others still count on, be it a feature, an example or the vendored copy.

use crate::delombok::IN_PLACE;
use crate::project::{Project, manifest, runtime_dir};

const CALL: &str = "lombok_rt::lombok! { @Getter pub struct Id { n: u8 } }\n";
const PREVIEW: &[&str] = &["delombok", "--dry-run"];

fn runtime_with(keys: &str) -> String {
    let path = runtime_dir().display().to_string();
    format!("lombok-rt = {{ path = '{path}', {keys} }}\n")
}

/// What follows `[dependencies]` in the manifest.
fn tables(project: &Project) -> String {
    let manifest = project.read("Cargo.toml");
    manifest.split_once("[dependencies]\n").unwrap().1.into()
}

#[test]
fn an_optional_runtime_stays_a_feature_and_takes_its_support_along() {
    let entries = runtime_with("optional = true, features = ['log']")
        + "\n[features]\nfull = ['lombok-rt/alloc']\nweak = ['lombok-rt?/alloc']\n";
    let root = "#![no_std]\n\n#[cfg(feature = \"lombok-rt\")]\npub mod model;\n";
    let model = "lombok_rt::lombok! { @Log @Data pub struct Shop { n: f32 } }\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + &entries)
        .with("src/lib.rs", root)
        .with("src/model.rs", model);
    project.lombok(IN_PLACE).succeeds();
    insta::assert_snapshot!(tables(&project), @r#"
    log = { version = "0.4.21", default-features = false, optional = true }

    [features]
    full = ["dep:log", "lombok-rt"]
    weak = []
    lombok-rt = ["dep:log"]
    "#);
    let gate = "#[cfg(any(feature = \"full\", feature = \"lombok-rt\"))]\npub mod";
    assert!(project.read("src/lib.rs").contains(gate));
}

#[test]
fn a_runtime_named_with_dep_leaves_no_feature_behind() {
    let entries = runtime_with("optional = true") + "\n[features]\nmodel = ['dep:lombok-rt']\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + &entries)
        .with("src/lib.rs", format!("#[cfg(feature = \"model\")]\n{CALL}"));
    project.lombok(IN_PLACE).succeeds();
    assert_eq!(tables(&project), "\n[features]\nmodel = []\n");
}

#[test]
fn an_optional_log_that_the_support_code_needs_keeps_its_feature() {
    let entries = "log = { version = '0.4', optional = true }\n".to_owned()
        + &runtime_with("features = ['log']")
        + "\n[features]\nloud = ['log?/std']\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + &entries)
        .with("src/lib.rs", "lombok_rt::lombok! { @Log pub struct Shop; }");
    project.lombok(IN_PLACE).succeeds();
    insta::assert_snapshot!(tables(&project), @r#"
    log = { version = '0.4' }

    [features]
    loud = ["log/std"]
    log = []
    "#);
}

#[test]
fn an_example_keeps_the_dependency_wherever_it_is_written() {
    let readme = "# Shop\n\n~~~rust\nuse lombok_rt as rt;\n~~~\n";
    let project = Project::with_runtime().with("README.md", readme);
    for (source, place) in [
        ("#![doc = include_str!(\"../README.md\")]", "README.md:4:5"),
        (
            "#[cfg_attr(doctest, doc = include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/README.md\")))] struct A;",
            "README.md:4:5",
        ),
        ("doc_comment::doctest!(\"../README.md\");", "README.md:4:5"),
        (
            "macro_rules! page { ($p:expr) => { #[doc = include_str!($p)] struct A; } } page!(\"../README.md\");",
            "README.md:4:5",
        ),
        (
            "#![doc = \"```\\nextern crate lombok_rt;\\n```\"]",
            "src/lib.rs:1:",
        ),
        (
            "//! Text.\n//!\n//!     lombok_rt::Monitor::new();",
            "src/lib.rs:3:",
        ),
        (
            "/**\n * ```no_run\n * lombok_rt::lombok! {}\n * ```\n */\nstruct A;",
            "src/lib.rs:1:",
        ),
        (
            "//! ```\n//! shop::plain! {}\n//! ```\npub use lombok_rt::lombok as plain;",
            "src/lib.rs:2:",
        ),
    ] {
        project.write("src/lib.rs", source);
        let run = project.lombok(PREVIEW).exits(1);
        run.says("this example uses the runtime").says(place);
    }
}

#[test]
fn prose_and_other_languages_are_no_examples() {
    let readme = "Uses `lombok_rt::lombok!`.\n\n```text\nlombok_rt::x\n```\n\n```\nlet my_lombok_rt = 1;\n```\n";
    let source = "#![doc = include_str!(\"../README.md\")]\nmod a {\n    /**\n     Not `lombok_rt::Monitor`.\n    */\n    struct A;\n}\n";
    let project = Project::with_runtime()
        .with("README.md", readme)
        .with("src/lib.rs", source);
    project.lombok(PREVIEW).succeeds().prints("-lombok-rt = ");
}

#[test]
fn the_vendored_copy_stays_for_a_crate_that_is_no_member() {
    let user = |path| manifest("user") + &format!("lombok-rt.path = '{path}'\n[workspace]\n");
    let patch = "[patch.crates-io]\nlombok-rt.path = 'vendor/lombok-rt'\n".to_owned();
    for (file, text) in [
        ("apps/shop/fuzz/Cargo.toml", user("../vendor/lombok-rt")),
        ("apps/beside/Cargo.toml", user("../shop/vendor/lombok-rt")),
        (
            "far/away/Cargo.toml",
            user("../../apps/shop/vendor/lombok-rt"),
        ),
        ("apps/shop/.cargo/config.toml", patch),
    ] {
        let project = Project::empty()
            .with("apps/shop/Cargo.toml", manifest("shop"))
            .with("apps/shop/src/lib.rs", "")
            .with(file, text);
        project.lombok_in("apps/shop", &["add"]).succeeds();
        project.commit();
        let run = project.lombok_in("apps/shop", PREVIEW).succeeds();
        assert!(!run.stdout.contains("a/vendor/"), "{file}");
        run.says("`vendor/lombok-rt` stays, as")
            .prints("-lombok-rt = ");
    }
}

#[test]
fn a_re_export_stays_for_a_crate_that_is_no_member() {
    let fuzz = manifest("fuzz") + "shop.path = '..'\n[workspace]\n";
    let project = Project::with_runtime()
        .with("src/lib.rs", "pub use lombok_rt::lombok;\n")
        .with("fuzz/Cargo.toml", fuzz)
        .with("fuzz/src/lib.rs", CALL.replace("lombok_rt", "shop"));
    project.lombok(PREVIEW).exits(1).says("fuzz/src/lib.rs");
    project.write("fuzz/src/lib.rs", "");
    project.lombok(PREVIEW).succeeds();
}

#[test]
fn what_git_cannot_bring_back_is_neither_overwritten_nor_removed() {
    let project = Project::library()
        .with("src/lib.rs", "pub mod local;\n")
        .with("src/local.rs", CALL)
        .with(".gitignore", "local.rs\nvendor\n");
    project.lombok(&["add"]).succeeds();
    project.commit();
    project.refuses(&["delombok"], 101, "src/local.rs (git does not track it)");

    project.write(".gitignore", "vendor\n");
    project.commit();
    let hide = ["update-index", "--skip-worktree", "src/local.rs"];
    project.run(&project.command("git", &hide)).succeeds();
    project.write("src/local.rs", CALL.replace("u8", "u16"));
    project.refuses(&["delombok"], 101, "`--allow-dirty`\n  src/local.rs\n");

    project.write("src/local.rs", CALL);
    let run = project.lombok(&["delombok"]).succeeds();
    run.says("unused files that git could not bring back");
    assert!(project.path("vendor/lombok-rt/src/lib.rs").exists());
}

#[test]
fn code_that_does_not_build_is_rewritten_only_on_request() {
    let source = format!("{CALL}pub const N: u8 = missing;\n");
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.refuses(IN_PLACE, 101, "cannot find value `missing`");
    let run = project.lombok(&[IN_PLACE, &["--broken-code"]].concat());
    run.succeeds().says("are not checked");
    assert!(project.read("src/lib.rs").contains("impl Id"));
}

#[test]
fn a_build_may_reach_outside_the_workspace_unless_it_is_to_move() {
    let script = "fn main() {\n    std::fs::read(\"../../schema/api.proto\").unwrap();\n}\n";
    let project = Project::empty()
        .with("schema/api.proto", "")
        .with(
            "apps/shop/Cargo.toml",
            manifest("shop") + &runtime_with("features = []"),
        )
        .with("apps/shop/build.rs", script)
        .with("apps/shop/src/lib.rs", CALL);
    project
        .lombok_in("apps/shop", &["delombok", "--out=../../plain"])
        .exits(101)
        .says("the copy would not build where it is to go")
        .says("build.rs:2:");
    assert!(!project.path("plain").exists());
    let run = project.lombok_in("apps/shop", IN_PLACE).succeeds();
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
}

#[test]
fn a_runtime_for_the_tests_alone_leaves_support_for_them_alone() {
    let test = "#[test]\nfn locks() {\n    let _ = lombok_rt::Monitor::new();\n}\n";
    let entries = "\n[dev-dependencies]\n".to_owned() + &runtime_with("features = []");
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + &entries)
        .with("src/lib.rs", test)
        .with("tests/api.rs", test);
    project.lombok(IN_PLACE).succeeds();
    assert!(project.read("src/lib.rs").starts_with("#[cfg(test)]\n"));
    project.cargo(&["test", "--tests"]).succeeds();
}

#[test]
fn an_edit_made_during_the_builds_is_not_overwritten() {
    let project = Project::with_runtime().with("src/lib.rs", CALL);
    let original = project.path("src/lib.rs");
    let script = format!("fn main() {{ std::fs::write({original:?}, \"// Mine.\").unwrap(); }}");
    project.write("build.rs", script);
    let mut wanted = project.files();
    wanted.insert("src/lib.rs".into(), "// Mine.".into());
    let run = project.lombok(IN_PLACE).exits(101);
    run.says("changed by another program");
    assert_eq!(project.files(), wanted);
}
