//! What looks like a call and was not checked is never passed in silence.

use crate::project::{Project, manifest, runtime_dir};
use crate::verify::{ORDER, STRICT, recorded, snapshots};

const BY_MACRO: &str = "macro_rules! declare { ($m:ident) => { pub mod $m; } } declare!(hidden);";

#[test]
fn a_file_that_the_walk_misses_is_listed_if_it_has_a_call() {
    let project = Project::with_runtime().with("src/lib.rs", BY_MACRO);
    let huge = format!("{}\n{ORDER}", " ".repeat(17 << 20));
    let calls: [&[u8]; 7] = [
        b"lombok_rt::lombok! { struct A { x: u8 = 1 } }",
        b"use lombok_rt::lombok as model; model! { struct A { x: u8 = 1 } }",
        b"crate::any_name! { struct A(@Getter(name = x) u8); }",
        b"fn f() { guard! { let mut v = vec![1] => clear; } }",
        b"// \xff\nlombok! { struct A; }",
        b"\" lombok! { struct A; }",
        huge.as_bytes(),
    ];
    for call in calls {
        project.write("src/hidden.rs", call);
        project.lombok(STRICT).exits(1).prints("src/hidden.rs");
    }
    project.write(
        "src/hidden.rs",
        r#"// lombok! { @Getter struct A; }
        const S: &str = "lombok! { @Getter struct A; }";
        m! { fn f() { match 1 { all @ Data => {} } } } m!(@Value 1);
        use lombok_rt::Logger;"#,
    );
    project.lombok(STRICT).succeeds();
}

#[test]
fn a_file_that_a_macro_picks_may_lie_anywhere() {
    let dependency = format!("lombok-rt = {{ path = '{}' }}\n", runtime_dir().display());
    let by_path = "macro_rules! at { ($p:literal) => { #[path = $p] mod m; } } at!(\"../../../far/hidden.inc\");";
    for (root, hidden) in [
        (by_path, "far/hidden.inc"),
        (
            "#[path = \"../../../far/mod.rs\"] mod far;",
            "far/hidden.rs",
        ),
    ] {
        let project = Project::workspace(&["a"])
            .with("crates/a/Cargo.toml", manifest("a") + &dependency)
            .with("crates/a/src/lib.rs", root)
            .with("far/mod.rs", BY_MACRO)
            .with(hidden, ORDER);
        project.lombok(STRICT).exits(1).prints(hidden);
    }
}

#[test]
fn the_net_covers_the_package_and_nothing_else() {
    let dependency = format!("lombok-rt = {{ path = '{}' }}\n", runtime_dir().display());
    let project = Project::with_runtime()
        .with(
            "Cargo.toml",
            manifest("shop") + &dependency + "[workspace]\nmembers = ['other']\n",
        )
        .with("other/Cargo.toml", manifest("other") + &dependency)
        .with(
            "other/src/lib.rs",
            "#[path = \"../../shared/model.rs\"] mod model;",
        )
        .with("shared/model.rs", ORDER)
        .with("target/debug/copy.rs", ORDER)
        .with("tests/ui/wrong.rs", ORDER);
    let run = project
        .lombok(&["verify", "--message-format", "json"])
        .succeeds();
    assert_eq!(run.stdout.lines().count(), 1, "{}", run.stdout);
    run.prints(r#""code":"unchecked""#)
        .prints("tests/ui/wrong.rs");

    let settings = project.read("Cargo.toml") + "[package.metadata.lombok]\n";
    project.write("Cargo.toml", format!("{settings}ignore = ['tests/u*/']"));
    project.lombok(STRICT).succeeds();
    project.write("Cargo.toml", format!("{settings}ignore = 'tests'"));
    project.refuses(&["verify"], 101, "`ignore` must be a list of strings");
}

#[test]
fn a_macro_that_cannot_be_identified_is_listed_if_it_looks_like_ours() {
    let project = Project::with_runtime();
    for (source, message) in [
        (
            "unknown::lombok! { struct A; }",
            "whether `unknown::lombok!` is",
        ),
        (
            "unknown::model! { @Data struct A; }",
            "whether `unknown::model!` is",
        ),
        (
            "fn f() { guard!(let v = f() => close;); }",
            "whether `guard!` is",
        ),
        (
            "macro_rules! apply { ($m:path, $i:tt) => { $m! $i } } apply!(lombok_rt::lombok, { @Data struct A; });",
            "`apply!` is not the runtime's own macro",
        ),
    ] {
        project.write("src/lib.rs", source);
        project.lombok(STRICT).exits(1).prints(message);
    }
    project.write(
        "src/lib.rs",
        "flags! { struct A: u8 { const B = 1; } } fn f() { cleanup!(1); }",
    );
    project.lombok(STRICT).succeeds();
}

#[test]
fn calls_that_a_build_script_writes_are_listed() {
    let project = Project::with_runtime()
        .with(
            "src/lib.rs",
            r#"include!(concat!(env!("OUT_DIR"), "/out.rs"));"#,
        )
        .with("build.rs", r#"fn main() { write("struct A;"); }"#);
    project.lombok(STRICT).succeeds();
    project.replace("build.rs", "struct A;", "lombok! { struct A; }");
    project.lombok(STRICT).exits(1).prints("src/lib.rs:1:1");
}

#[test]
fn no_snapshot_goes_while_something_is_unchecked() {
    let project = Project::with_runtime()
        .with("src/lib.rs", "pub mod hidden;")
        .with("src/hidden.rs", ORDER);
    project.lombok(STRICT).succeeds();
    project.write("src/lib.rs", BY_MACRO);
    let run = project.lombok(&["verify", "--accept"]).succeeds();
    run.prints("lib__hidden__Order.snap` is kept");
    assert_eq!(snapshots(&project).len(), 1);

    project.write("src/hidden.rs", "");
    project.lombok(STRICT).succeeds().says("Removed");
}

#[test]
fn a_partial_checkout_keeps_its_snapshots() {
    let project = recorded("#[cfg(unix)] mod generated;")
        .with("src/generated.rs", ORDER)
        .with("benches/b.rs", ORDER);
    let bench = "[[bench]]\nname = 'b'\npath = 'benches/b.rs'\n";
    project.write("Cargo.toml", project.read("Cargo.toml") + bench);
    project.lombok(STRICT).succeeds();
    for file in ["src/generated.rs", "benches/b.rs"] {
        std::fs::remove_file(project.path(file)).unwrap();
        project
            .lombok(STRICT)
            .exits(1)
            .prints(file)
            .prints("this file is not there");
        assert_eq!(snapshots(&project).len(), 2);
        project.write(file, ORDER);
    }
}

#[test]
fn delombok_keeps_what_unchecked_code_may_need() {
    let off = BY_MACRO.replace("pub mod", "#[cfg(any())] pub mod");
    let root =
        format!("use lombok_rt::lombok;\n{off}\nlombok! {{ @Getter pub struct A {{ x: u8 }} }}\n");
    for hidden in [
        "use super::*; lombok! { @Data struct B; }",
        "use lombok_rt::Logger;",
    ] {
        let project = recorded(&root).with("src/hidden.rs", hidden);
        let run = project.lombok(&["delombok", "--allow-no-vcs"]).exits(1);
        run.says("src/hidden.rs:1:").says("stays");
        assert!(project.read("Cargo.toml").contains("lombok-rt"));
        let root = project.read("src/lib.rs");
        assert!(root.contains("fn x("), "{root}");
        assert!(root.contains("use lombok_rt::lombok;") || !hidden.contains("super"));
        assert_eq!(project.read("src/hidden.rs"), hidden);
    }
}
