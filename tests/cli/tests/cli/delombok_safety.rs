//! `delombok`: what it leaves alone, and what it refuses.

use crate::delombok::{IN_PLACE, stands_alone};
use crate::project::{Project, manifest};
use crate::verify::{ORDER, recorded, snapshots};

#[test]
fn some_files_first_and_the_rest_later() {
    let file = |name: &str| {
        format!(
            "use crate::lombok;\n\nlombok! {{ @Data @Builder pub struct {name} {{ n: u8 }} }}\n"
        )
    };
    let project = Project::with_runtime()
        .with(
            "src/lib.rs",
            "pub mod a;\npub mod b;\n\nuse lombok_rt::lombok;\n",
        )
        .with("src/a.rs", file("A"))
        .with("src/b.rs", file("B"));
    project.lombok(&["verify", "--accept"]).succeeds();
    let before = project.files();

    project
        .lombok_in("src", &["delombok", "a.rs", "--allow-no-vcs"])
        .succeeds();
    for path in ["Cargo.toml", "src/lib.rs", "src/b.rs"] {
        assert_eq!(project.read(path), before[path]);
    }
    assert!(!project.read("src/a.rs").contains("lombok!"));
    assert_eq!(snapshots(&project), ["lombok-snapshots/lib__b__B.snap"]);
    project.lombok(&["verify"]).succeeds();

    project.lombok(IN_PLACE).succeeds();
    stands_alone(&project);
    project.refuses(IN_PLACE, 0, "there is no call to replace");
}

#[test]
fn a_call_that_cannot_be_expanded_stays_with_what_it_needs() {
    let source = format!(
        "use lombok_rt::lombok;

{ORDER}
lombok! {{ @Delegatable pub trait Sized2 {{ fn size(&self) -> u8; }} }}

macro_rules! wrapper {{
    ($name:ident) => {{
        lombok! {{ pub struct $name<T: Sized2> {{ @Delegate(types(Sized2)) inner: T }} }}
    }};
}}
wrapper!(Wrapper);
"
    );
    let project = Project::with_runtime().with("src/lib.rs", source);
    let manifest = project.read("Cargo.toml");
    project
        .lombok(IN_PLACE)
        .exits(1)
        .says("inside the macro `wrapper!`")
        .says("still delegates its trait")
        .says("Replaced 1 call")
        .says("the dependency on `lombok-rt` stays");
    assert_eq!(project.read("Cargo.toml"), manifest);
    project.cargo(&["clippy", "--", "-Dwarnings"]).succeeds();
}

#[test]
fn a_call_with_a_mistake_is_reported_and_left() {
    let wrong = "#[cfg(any())]\nlombok_rt::lombok! { @Gettr struct Wrong; }\n";
    let project = Project::with_runtime().with("src/lib.rs", format!("{ORDER}\n{wrong}"));
    project
        .lombok(IN_PLACE)
        .exits(1)
        .says("`@Gettr`")
        .says("src/lib.rs:12:");
    let code = project.read("src/lib.rs");
    assert!(code.contains("impl Order") && code.ends_with(wrong));
}

#[test]
fn an_example_in_the_docs_keeps_the_dependency() {
    let docs = "//! ```\n//! let _ = lombok_rt::Monitor::new();\n//! ```\n";
    let project = Project::with_runtime().with("src/lib.rs", docs);
    project.refuses(IN_PLACE, 1, "this example uses the runtime");
}

#[test]
fn a_project_that_would_not_build_is_put_back() {
    let project = recorded(ORDER)
        .with(
            "build.rs",
            r#"fn main() {
            let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
            std::fs::write(out.join("x.rs"), "pub use lombok_rt::Monitor;").unwrap();
        }"#,
        )
        .with(
            "src/main.rs",
            "include!(concat!(env!(\"OUT_DIR\"), \"/x.rs\"));\nfn main() {}\n",
        );
    project.cargo(&["generate-lockfile"]).succeeds();
    project.refuses(IN_PLACE, 101, "the project would no longer build");
}

#[test]
fn uncommitted_work_is_not_overwritten() {
    let project = Project::with_runtime().with("src/lib.rs", "");
    project.refuses(&["delombok"], 101, "--allow-no-vcs");
    project.commit();
    project.write("src/lib.rs", ORDER);
    project.refuses(&["delombok"], 101, "pass `--allow-dirty`\n  src/lib.rs\n");
    let before = project.files();
    let dry_run = project.lombok(&["delombok", "--dry-run"]).succeeds();
    dry_run.prints("+impl Order {").prints("-lombok-rt = ");
    assert_eq!(project.files(), before);

    project.commit();
    project.write("notes.txt", "not in the way");
    project.lombok(&["delombok"]).succeeds();
    project.write("src/lib.rs", ORDER);
    project.write("Cargo.toml", &before["Cargo.toml"]);
    project.lombok(&["delombok", "--allow-dirty"]).succeeds();
}

#[test]
fn a_nested_repository_answers_for_its_own_files() {
    let project = Project::with_runtime()
        .with("src/lib.rs", "pub mod order;\n")
        .with("src/order/mod.rs", "");
    let inner = Project::empty().with("mod.rs", ORDER);
    inner.commit();
    std::fs::rename(inner.path(".git"), project.path("src/order/.git")).unwrap();
    project.commit();

    project.write("src/order/mod.rs", ORDER.replace("u32", "u8"));
    let run = project.lombok(&["delombok"]).exits(101);
    run.says("pass `--allow-dirty`\n  src/order/mod.rs\n");
    project.write("src/order/mod.rs", ORDER);
    project.lombok(&["delombok"]).succeeds();
}

#[cfg(unix)]
#[test]
fn out_finds_the_chosen_files_of_a_workspace_behind_a_link() {
    let project = Project::with_runtime().with("src/lib.rs", ORDER);
    let beside = Project::empty();
    std::os::unix::fs::symlink(project.path(""), beside.path("link")).unwrap();
    let args = [
        "delombok",
        "link/src",
        "--out=out",
        "--manifest-path=link/Cargo.toml",
    ];
    beside.lombok(&args).succeeds().says("Replaced 1 call");
    assert!(beside.read("out/src/lib.rs").contains("impl Order"));
    assert_eq!(project.read("src/lib.rs"), ORDER);
}

#[test]
fn out_writes_a_copy_that_builds_elsewhere() {
    let parent = Project::empty()
        .with("helper/Cargo.toml", manifest("helper"))
        .with("helper/src/lib.rs", "\n")
        .with(
            "shop/Cargo.toml",
            manifest("shop") + "helper = { path = \"../helper\" }\n",
        )
        .with("shop/src/lib.rs", ORDER);
    parent.lombok_in("shop", &["add"]).succeeds();
    let before = parent.files();
    let out = Project::empty();
    let dir = out.path("");
    let args = ["delombok", "--out", dir.to_str().unwrap()];
    parent.lombok_in("shop", &args).succeeds();
    let mut after = parent.files();
    after.retain(|path, _| !path.starts_with("shop/target/"));
    assert_eq!(after, before);
    stands_alone(&out);
    parent
        .lombok_in("shop", &args)
        .exits(101)
        .says("takes a new or empty folder");
}

#[test]
fn nothing_outside_the_workspace_is_changed() {
    let outside = Project::empty().with("order.rs", ORDER);
    let path = outside.path("order.rs");
    let project = Project::with_runtime().with(
        "src/lib.rs",
        format!("#[path = {path:?}]\npub mod order;\n"),
    );
    project.refuses(IN_PLACE, 1, "this file is outside the workspace");
    project.refuses(
        &["delombok", path.to_str().unwrap()],
        2,
        "is outside the workspace",
    );
    project.refuses(
        &["delombok", "src/nothing.rs"],
        2,
        "there is no file or folder",
    );
    assert_eq!(outside.read("order.rs"), ORDER);
}

#[test]
fn a_forbidden_lint_is_explained() {
    let source = "#![forbid(dead_code)]\nlombok_rt::lombok! { @Getter struct Id { n: u8 } }\nfn main() { let _ = Id { n: 1 }.n; }";
    let project = Project::with_runtime().with("src/main.rs", source);
    project.refuses(IN_PLACE, 101, "lower that `forbid` to `deny`");
}

#[test]
fn a_package_that_passes_the_macro_on_leaves_only_with_its_users() {
    let project = Project::workspace(&["app", "base"])
        .with(
            "crates/app/Cargo.toml",
            manifest("app") + "base = { path = \"../base\" }\n",
        )
        .with(
            "crates/app/src/lib.rs",
            "base::lombok! { @Data pub struct Id { n: u8 } }\n",
        )
        .with("crates/base/src/lib.rs", "pub use lombok_rt::lombok;\n");
    project.lombok(&["add", "-p", "base"]).succeeds();
    project.refuses(
        &[IN_PLACE, &["-p", "base"]].concat(),
        101,
        "would no longer build",
    );
    project.lombok(IN_PLACE).succeeds();
    stands_alone(&project);
}
