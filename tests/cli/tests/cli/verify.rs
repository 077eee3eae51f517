//! `verify`: snapshots, and the reports on them.

use crate::project::{Project, TOOL};

pub const ORDER: &str = "\
lombok_rt::lombok! {
    /// An order.
    @Getter @AllArgsConstructor
    #[derive(Clone)]
    pub struct Order {
        id: u64,
        qty: u32,
    }
}
";
pub const STRICT: &[&str] = &["verify", "--accept", "--deny-unchecked"];
const SNAPSHOT: &str = "lombok-snapshots/lib__Order.snap";
const PENDING: &str = "lombok-snapshots/lib__Order.snap.new";

pub fn recorded(source: &str) -> Project {
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.lombok(&["verify", "--accept"]).succeeds();
    project
}

pub fn snapshots(project: &Project) -> Vec<String> {
    let paths = project.files().into_keys();
    paths.filter(|path| path.contains(".snap")).collect()
}

#[test]
fn a_change_is_reported_until_it_is_accepted() {
    let project = recorded(ORDER);
    project
        .lombok(&["verify"])
        .succeeds()
        .says("1 snapshot unchanged");
    let recorded = project.read(SNAPSHOT);

    project.replace("src/lib.rs", "id: u64", "code: u64");
    project.replace("src/lib.rs", "qty: u32", "qty: u16");
    project
        .lombok(&["verify"])
        .exits(1)
        .prints("the code generated for `Order` has changed")
        .prints("src/lib.rs:5:16")
        .prints("added    Order: pub const fn code(&self) -> &u64")
        .prints("removed  Order: pub const fn id(&self) -> &u64")
        .prints("changed  Order: pub const fn qty(&self) -> &u32")
        .prints("to  Order: pub const fn qty(&self) -> &u16")
        .prints("-    qty: u32,")
        .prints("+    qty: u16,");
    assert_eq!(project.read(SNAPSHOT), recorded);
    let proposed = project.read(PENDING);

    project
        .lombok(&["verify", "--accept"])
        .succeeds()
        .says("Recorded");
    assert_eq!(snapshots(&project), [SNAPSHOT]);
    assert_eq!(project.read(SNAPSHOT), proposed);
    project.lombok(&["verify"]).succeeds();
}

#[test]
fn a_missing_snapshot_is_recorded_only_when_asked() {
    let project = Project::with_runtime().with("src/lib.rs", ORDER);
    let in_ci = project.command("env", &["CI=true", TOOL, "verify"]);
    project
        .run(&in_ci)
        .exits(1)
        .prints("`Order` has no snapshot");
    let dry_run = project.lombok(&["verify", "--accept", "--dry-run"]);
    dry_run.succeeds().prints("+pub struct Order {");
    assert_eq!(snapshots(&project), [""; 0]);

    project.lombok(&["verify"]).exits(1);
    assert_eq!(snapshots(&project), [PENDING]);
}

#[test]
fn a_proposal_goes_once_the_change_is_taken_back() {
    let project = recorded(ORDER).with("src/lib.rs", ORDER.replace("u32", "u8"));
    project.lombok(&["verify"]).exits(1);
    project.write("src/lib.rs", ORDER);
    project.lombok(&["verify"]).succeeds();
    assert_eq!(snapshots(&project), [SNAPSHOT]);
}

#[test]
fn only_our_own_stale_snapshots_are_removed() {
    let foreign = "lombok-snapshots/theirs.snap";
    let project = recorded(ORDER)
        .with(foreign, "---\nsource: tests/x.rs\n---\n1\n")
        .with("src/lib.rs", "");
    project.refuses(&["verify"], 1, "verification failed");
    project
        .lombok(&["verify"])
        .prints("lib__Order.snap` is stale");
    project
        .lombok(&["verify", "--accept"])
        .succeeds()
        .says("Removed");
    assert_eq!(snapshots(&project), [foreign]);
}

#[test]
fn a_damaged_snapshot_is_named() {
    let project = recorded(ORDER);
    let body = project.read(SNAPSHOT);
    project.write(SNAPSHOT, body.replace("format 1", "format 2"));
    project.refuses(
        &["verify", "--accept"],
        101,
        "written by a newer cargo-lombok",
    );
    project.write(SNAPSHOT, [body.as_bytes(), b"\xff"].concat());
    project.lombok(&["verify"]).exits(1).prints("is not UTF-8");
    project.write(SNAPSHOT, format!("<<<<<<< HEAD\n{body}"));
    project.lombok(&["verify"]).exits(1).prints("is damaged");
    project.lombok(&["verify", "--accept"]).succeeds();
    assert_eq!(project.read(SNAPSHOT), body);
}

#[test]
fn layout_comments_and_line_ends_change_nothing() {
    let project = recorded(ORDER);
    let moved = format!("\u{feff}// Moved.\n\n{ORDER}")
        .replace("id: u64,", "id :\n u64, // The key.")
        .replace('\n', "\r\n");
    project.write("src/lib.rs", moved);
    project.write(
        SNAPSHOT,
        format!("\u{feff}{}", project.read(SNAPSHOT).replace('\n', "\r\n")),
    );
    project.lombok(&["verify"]).succeeds();
}

#[test]
fn a_snapshot_is_instas_and_leaves_the_users_code_unexpanded() {
    let project = recorded(
        r#"lombok_rt::lombok! {
            @Getter @NoArgsConstructor
            #[derive(Clone, other::Derive)]
            #[cfg(windows)]
            pub struct Order {
                /// Free text.
                #[other(skip)]
                tags: Vec<crate::Tag> = vec![format!("{}", line!())],
                #[cfg(any())]
                gone: NoSuchType,
            }
        }"#,
    );
    let snapshot = insta::Snapshot::from_file(&project.path(SNAPSHOT)).unwrap();
    assert_eq!(snapshot.metadata().source(), None);
    assert_eq!(snapshot.metadata().expression(), Some("Order"));
    let body = snapshot.as_text().unwrap().to_string();
    let declaration = "#[cfg(windows)]
#[derive(Clone, other::Derive)]
pub struct Order {
    /// Free text.
    #[other(skip)]
    tags: Vec<crate::Tag>,
    #[cfg(any())]
    gone: NoSuchType,
}
";
    assert!(body.starts_with(declaration), "{body}");
    for part in [
        "#[cfg(windows)]\nimpl ::core::default::Default for Order {",
        "tags: vec![format!(\"{}\", line!())],",
        "#[cfg(windows)]\nimpl Order {",
        "fn gone(&self) -> &NoSuchType {",
    ] {
        assert!(body.contains(part), "no `{part}` in\n{body}");
    }
}

#[test]
fn nothing_is_built_and_no_rebuild_is_caused() {
    let project = recorded(ORDER)
        .with("build.rs", "fn main() { std::fs::write(\"ran\", \"\").unwrap(); println!(\"cargo::rerun-if-changed=build.rs\"); }");
    project.lombok(&["verify"]).succeeds();
    assert!(!project.path("ran").exists() && !project.path("target").exists());
    assert!(!project.path("Cargo.lock").exists());

    project.cargo(&["check"]).succeeds();
    project.lombok(&["verify"]).succeeds();
    let again = project.cargo(&["check"]).succeeds();
    assert_eq!(again.stderr.lines().count(), 1, "{}", again.stderr);
}

#[test]
fn the_runtimes_errors_point_at_the_users_line() {
    let source = ORDER.replace("qty: u32", "@Getter(cpy) qty: u32");
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.refuses(&["verify", "--accept"], 101, "src/lib.rs:7:9");
    project
        .lombok(&["verify"])
        .exits(101)
        .says("`Order.qty`")
        .says("`cpy`");
    let json = project.lombok(&["verify", "--message-format", "json"]);
    json.exits(101)
        .prints(r#""code":"expansion""#)
        .prints(r#""line":7"#);

    project.write("src/lib.rs", ORDER.replace("qty: u32", "qty u32"));
    project.refuses(&["verify"], 101, "src/lib.rs:7:13");
    project.write("src/lib.rs", "\nfn broken( {}");
    project.refuses(&["verify"], 101, "src/lib.rs:2:");
}

#[test]
fn a_malformed_macro_in_a_body_is_an_error_at_its_item() {
    let source = "lombok_rt::lombok! { @SneakyThrows fn f() { macro_rules! m { a } } }";
    let project = Project::with_runtime().with("src/lib.rs", source);
    let run = project.lombok(&["verify"]).exits(101);
    run.says("each rule of `m!`").says("src/lib.rs:1:39");
}

#[test]
fn a_call_inside_the_users_macro_is_listed() {
    let project = Project::with_runtime().with(
        "src/lib.rs",
        "macro_rules! id { ($name:ident) => {\n lombok_rt::lombok! { @Getter pub struct $name { n: u8 } } }; }\nid!(A);",
    );
    let run = project.lombok(&["verify"]).succeeds();
    run.prints("inside the macro `id!`")
        .prints("src/lib.rs:2:2")
        .prints("not checked");
    project.lombok(&["verify", "--deny-unchecked"]).exits(1);
}

#[test]
fn changes_come_as_json_and_as_annotations() {
    let project = recorded(ORDER).with("src/lib.rs", ORDER.replace("u32", "u8"));
    let json = project
        .lombok(&["verify", "--message-format", "json"])
        .exits(1);
    assert_eq!(json.stdout.lines().count(), 1);
    json.prints(r#""code":"snapshot-changed""#)
        .prints(r#""new":"Order: pub const fn qty(&self) -> &u8""#);
    project
        .lombok(&["verify", "--message-format", "github"])
        .exits(1)
        .prints("::error file=src/lib.rs,line=5,col=16,endColumn=21,title=snapshot-changed::");
    project
        .lombok(&["verify", "--color", "always"])
        .prints("\u{1b}[32m+");
}

#[test]
fn options_and_types_in_parentheses_are_told_apart() {
    let project = recorded(
        "lombok_rt::lombok! {
            @ToString(bound(T: Copy, T: std::fmt::Debug))
            pub enum Shape<T> { Pair(T, @ToString.Mask (u8, u8)) }
        }",
    );
    assert!(
        project
            .read("lombok-snapshots/lib__Shape.snap")
            .contains("Pair(T, (u8, u8)),")
    );
}

#[test]
fn white_space_counts_inside_a_string_and_nowhere_else() {
    for quotes in ["\"@\"", "r#\"@\"#", "*b\"@\"", "concat!(\"@\")"] {
        let source = |text: &str| {
            let value = quotes.replace('@', text);
            format!("lombok_rt::lombok! {{ @NoArgsConstructor struct Order {{ x: T = {value} }} }}")
        };
        let project = recorded(&source("a \t\n \nb"));
        let padded = project.read(SNAPSHOT).replace("{\n", "{  \n") + "\n\n";
        project.write(SNAPSHOT, padded.replace('\n', "\r\n"));
        project.lombok(&["verify"]).succeeds();
        project.write("src/lib.rs", source("a \t\n\nb"));
        project
            .lombok(&["verify"])
            .exits(1)
            .prints("white space at the end of a line");
    }
}

#[test]
fn a_mismatch_is_a_finding_where_nothing_can_be_written() {
    let project = recorded(ORDER).with("src/lib.rs", ORDER.replace("u32", "u8"));
    // Unlike a mode, this stops every user on every system.
    project.write(&format!("{PENDING}/in-the-way"), "");
    let run = project.lombok(&["verify"]).exits(1);
    run.prints("has changed").says("left no `.snap.new`");
}

#[cfg(unix)]
#[test]
fn the_compiler_is_run_as_cargo_would_run_it() {
    use std::os::unix::fs::PermissionsExt;

    let project = recorded(ORDER).with(
        ".cargo/config.toml",
        "[build]\nrustc = 'tools/compiler'\nrustc-wrapper = 'tools/wrapper'\n[env]\nTOKEN = 'hush'\n",
    );
    for (name, next) in [("compiler", "rustc"), ("wrapper", "")] {
        let log = format!("case \"$*\" in *unpretty*) echo {name} $TOKEN >>log;; esac");
        let path = format!("tools/{name}");
        project.write(&path, format!("#!/bin/sh\n{log}\nexec {next} \"$@\"\n"));
        std::fs::set_permissions(project.path(&path), PermissionsExt::from_mode(0o755)).unwrap();
    }
    let log_with = |variables: &[&str]| {
        project.write("log", "");
        let unset = ["-u", "RUSTC", "-u", "RUSTC_WRAPPER"];
        let args = [&unset, variables, &[TOOL, "verify", "-v"]].concat();
        let run = project.run(&project.command("env", &args)).succeeds();
        assert!(!run.stderr.contains("hush"), "{}", run.stderr);
        project.read("log")
    };
    assert_eq!(log_with(&[]), "wrapper hush\ncompiler hush\n");
    assert_eq!(log_with(&["RUSTC_WRAPPER=", "TOKEN=own"]), "compiler own\n");
    assert_eq!(log_with(&["RUSTC=rustc"]), "wrapper hush\n");
}

#[test]
fn the_runtimes_warnings_are_shown_and_not_recorded() {
    let source = "lombok_rt::lombok! {
    @Setter @Validate(|_| Ok(()), error = ())
    #[derive(Debug, Default)]
    pub struct Order { @ToString.Mask qty: u8 = 1 }
}";
    let project = recorded(source);
    project
        .lombok(&["verify", "--deny-unchecked"])
        .succeeds()
        .prints("a derived `Default` cannot refuse a value")
        .prints("src/lib.rs:4:16");
    let snapshot = project.read(SNAPSHOT);
    assert!(snapshot.contains("Self { qty: 1 }") && snapshot.contains("show::mask"));
    assert!(!snapshot.contains("deprecated") && !snapshot.contains("derive("));
}
