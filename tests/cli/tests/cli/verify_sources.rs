//! `verify`: which calls it finds, and which runtime expands them.

use crate::project::{Project, TOOL, manifest, repository, runtime_dir};
use crate::verify::{ORDER, recorded, snapshots};

pub fn item(name: &str) -> String {
    format!("{{ @Getter pub struct {name} {{ n: u8 }} }}")
}

pub fn stems(project: &Project) -> Vec<String> {
    let stem = |path: &String| path.replace("lombok-snapshots/", "").replace(".snap", "");
    snapshots(project).iter().map(stem).collect()
}

#[test]
fn every_real_call_is_found_and_nothing_else() {
    let root = format!(
        r#"use lombok_rt::lombok as annotate;
        #[path = "elsewhere/x.rs"] mod moved;
        mod inline {{ use super::annotate; annotate! {} }}
        #[cfg(any())] mod off {{ ::lombok_rt::lombok! {} }}
        fn local() {{ annotate! {} }}
        mod theirs {{ use other::lombok; lombok! {} }}
        const TEXT: &str = "lombok! {{ @Getter struct No; }}"; // lombok! {{ @Getter struct No; }}
        annotate! {{ pub struct Plain; }}"#,
        item("Inline"),
        item("Off"),
        item("Local"),
        item("Theirs"),
    );
    let call = |name| format!("lombok_rt::lombok! {}\nfn main() {{}}", item(name));
    let project = Project::with_runtime()
        .with("src/lib.rs", root)
        .with("src/elsewhere/x.rs", call("Moved"))
        .with("src/unused.rs", call("Unused"))
        .with("src/main.rs", call("Main"))
        .with("tests/api.rs", call("Test"))
        .with("examples/demo.rs", call("Example"))
        .with("benches/speed.rs", call("Bench"));
    project.lombok(&["verify", "--accept"]).succeeds();
    assert_eq!(
        stems(&project),
        [
            "bench-speed__Bench",
            "bin-shop__Main",
            "example-demo__Example",
            "lib__inline__Inline",
            "lib__local__Local",
            "lib__moved__Moved",
            "lib__off__Off",
            "test-api__Test",
        ]
    );
}

#[test]
fn a_raw_identifier_is_no_keyword() {
    let call = format!("lombok_rt::lombok! {}", item("Local"));
    let project = recorded(&format!("fn f() {{ let r#use = {{ {call} }}; }}"));
    assert_eq!(stems(&project), ["lib__f__Local"]);
}

#[test]
fn an_arrow_does_not_end_the_arguments_of_a_delegated_trait() {
    let project = Project::with_runtime().with(
        "src/lib.rs",
        "lombok_rt::lombok! {
            @Delegatable pub trait Run<A, B> { fn run(&self, job: A) -> B; }
            pub struct Pool<T: Run<fn() -> u8, u16>> {
                @Delegate(types(Run<fn() -> u8, u16>)) inner: T,
            }
        }",
    );
    project.refuses(&["expand", "Pool"], 101, "cannot carry a generic trait");
}

#[test]
fn namesakes_have_separate_snapshots_whatever_their_order() {
    let calls = [
        ("#[cfg(unix)]", "Id"),
        ("#[cfg(windows)]", "Id"),
        ("", "ID"),
    ];
    let calls = calls.map(|(cfg, name)| {
        format!(
            "{cfg} lombok_rt::lombok! {{ @Getter struct {name} {{ n: [u8; {}] }} }}\n",
            cfg.len()
        )
    });
    let project = recorded(&calls.concat());
    let mut names: Vec<_> = stems(&project)
        .iter()
        .map(|stem| stem.to_lowercase())
        .collect();
    names.sort();
    names.dedup();
    assert_eq!(names.len(), 3);

    project.write("src/lib.rs", calls.into_iter().rev().collect::<String>());
    project.lombok(&["verify"]).succeeds();
}

#[test]
fn only_the_selected_packages_are_touched() {
    let entry = format!(
        "lk = {{ package = 'lombok-rt', path = '{}' }}\n",
        runtime_dir().display()
    );
    let project = Project::workspace(&["a", "b"]);
    for name in ["a", "b"] {
        project.write(
            &format!("crates/{name}/Cargo.toml"),
            manifest(name) + &entry,
        );
        project.write(
            &format!("crates/{name}/src/lib.rs"),
            ORDER.replace("lombok_rt", "lk"),
        );
    }
    project.lombok(&["verify", "--accept"]).succeeds();
    project.write("crates/a/src/lib.rs", "");
    project.write("crates/b/src/lib.rs", "");
    project
        .lombok_in("crates/a/src", &["verify", "--accept"])
        .succeeds();
    assert_eq!(stems(&project), ["crates/b/lib__Order"]);
    project
        .lombok(&["verify", "--workspace", "--exclude", "b"])
        .succeeds();
    project.lombok(&["verify", "-p", "b"]).exits(1);
}

#[test]
fn the_projects_own_runtime_is_what_expands() {
    let project = Project::library().with("src/lib.rs", ORDER);
    project.lombok(&["add"]).succeeds();
    project.lombok(&["verify", "--accept"]).succeeds();
    project.replace(
        "vendor/lombok-rt/src/generate/emit.rs",
        "#[inline]",
        "#[cold]",
    );
    project.lombok(&["verify"]).exits(1).prints("+    #[cold]");
}

#[test]
fn a_runtime_that_is_not_named_by_path_is_resolved() {
    let patch = format!(
        "[patch.crates-io]\nlombok-rt = {{ path = '{}' }}\n",
        runtime_dir().display()
    );
    let project = recorded(ORDER).with(
        "Cargo.toml",
        manifest("shop") + "lombok-rt = '0.1'\n" + &patch,
    );
    project
        .lombok(&["verify"])
        .succeeds()
        .says("1 snapshot unchanged");
}

#[test]
fn many_items_expand_in_batches_and_each_error_keeps_its_place() {
    let calls = |bad: usize| -> String {
        let annotation = |index| if index == bad { "Gettr" } else { "Getter" };
        (1..=120)
            .map(|n| {
                format!(
                    "lombok_rt::lombok! {{ @{} struct T{n} {{ f{n}: u8 }} }}\n",
                    annotation(n)
                )
            })
            .collect()
    };
    let project = recorded(&calls(0));
    assert_eq!(stems(&project).len(), 120);
    assert!(
        project
            .read("lombok-snapshots/lib__T77.snap")
            .contains("fn f77(")
    );
    project.write("src/lib.rs", calls(77));
    project
        .lombok(&["verify"])
        .exits(101)
        .says("src/lib.rs:77:")
        .says("1 error");
}

#[test]
fn the_example_matches_its_snapshots_on_every_toolchain() {
    let project = Project::empty();
    let manifest = repository().join("tests/example/Cargo.toml");
    let args = [
        "verify",
        "--dry-run",
        "--deny-unchecked",
        "--manifest-path",
        manifest.to_str().unwrap(),
    ];
    project.lombok(&args).succeeds().says("snapshots unchanged");

    let listed = duct::cmd!("rustup", "toolchain", "list")
        .read()
        .unwrap_or_default();
    for name in listed.lines().filter_map(|line| line.split(' ').next()) {
        let rustc = duct::cmd!("rustup", "which", "rustc", "--toolchain", name)
            .read()
            .unwrap();
        let command = project.command(TOOL, &args).env("RUSTC", rustc);
        project.run(&command).succeeds();
    }
}

#[test]
fn an_incomplete_runtime_is_refused() {
    let project = Project::library().with("src/lib.rs", ORDER);
    project.lombok(&["add"]).succeeds();
    let getter = "vendor/lombok-rt/src/generate/getter.rs";
    project.write(getter, "");
    project.refuses(&["verify", "--accept"], 101, "cannot find `__lazy`");
    std::fs::remove_file(project.path(getter)).unwrap();
    project.refuses(
        &["verify", "--accept"],
        101,
        "its module `getter` has no file",
    );
}

#[test]
fn the_carried_runtime_has_every_module() {
    let project = Project::library().with("src/lib.rs", ORDER);
    project
        .lombok(&["add", "--features", "log,serde"])
        .succeeds();
    let mut folders = vec![runtime_dir().join("src")];
    while let Some(folder) = folders.pop() {
        for path in folder
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path())
        {
            let name = path.strip_prefix(runtime_dir()).unwrap();
            if path.is_dir() {
                folders.push(path);
            } else if !name.ends_with("__source.rs") {
                let copy = project.path("vendor/lombok-rt").join(name);
                assert!(copy.exists(), "__source.rs does not list {name:?}");
            }
        }
    }
}
