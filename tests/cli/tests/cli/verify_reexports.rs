//! `verify` follows the macros through other crates.

use crate::project::{Project, manifest, runtime_dir};
use crate::verify::STRICT;
use crate::verify_sources::{item, stems};

/// `shop` depends on `mid`, which depends on `base`, whose library is `core_kit`. They are no
/// workspace, and only `base` has the runtime.
fn chain(base: &str, mid: &str) -> Project {
    let runtime = format!("lombok-rt = {{ path = '{}' }}\n", runtime_dir().display());
    Project::library()
        .with(
            "Cargo.toml",
            manifest("shop") + "kit = { package = 'mid', path = 'libs/mid' }\n",
        )
        .with(
            "libs/mid/Cargo.toml",
            manifest("mid") + "base = { path = '../base' }\n",
        )
        .with("libs/mid/src/lib.rs", mid)
        .with(
            "libs/base/Cargo.toml",
            manifest("base") + &runtime + "[lib]\nname = 'core_kit'\n",
        )
        .with("libs/base/src/lib.rs", base)
}

/// A module for each way to call the macro.
fn calls(ways: &[&str]) -> String {
    let module =
        |(n, way)| format!("mod m{n} {{ {way}! {{ @Getter pub struct A {{ x: u8 }} }} }}\n");
    ways.iter().enumerate().map(module).collect()
}

#[test]
fn a_re_export_is_followed_under_any_name_through_any_crates() {
    let project = chain(
        "pub use lombok_rt::lombok as entity; pub use lombok_rt as rt; pub extern crate lombok_rt as raw;",
        "pub use core_kit::*; pub use core_kit as inner; pub mod prelude { pub use core_kit::entity as model; }",
    );
    let ways = [
        "kit::entity",
        "kit::rt::lombok",
        "kit::raw::lombok",
        "::kit::inner::entity",
        "use kit::prelude::*; model",
        "use kit::{prelude as p}; use p::model as mine; mine",
        "me::k::entity",
        "entity",
    ];
    let head = "#[macro_use] extern crate kit as k; extern crate self as me;\n";
    project.write("src/lib.rs", head.to_owned() + &calls(&ways));
    project.lombok(STRICT).succeeds();
    assert_eq!(stems(&project).len(), ways.len());
    assert!(!project.path("Cargo.lock").exists());
    project.cargo(&["check"]).succeeds();
}

#[test]
fn a_macro_of_the_same_name_in_such_a_crate_is_not_ours() {
    let project = chain(
        "pub use lombok_rt::*;",
        "mod inner { use core_kit::cleanup; } pub use inner::*;
         #[macro_export] macro_rules! cleanup { ($e:expr) => {} }",
    );
    project.write(
        "src/lib.rs",
        "use kit::*; fn f() { cleanup!(1); kit::cleanup!(2); }",
    );
    project.lombok(STRICT).succeeds();
}

#[test]
fn a_crate_from_a_registry_is_resolved_when_a_call_needs_it() {
    let patch = format!(
        "[patch.crates-io]\nlombok-rt = {{ path = '{}' }}\n",
        runtime_dir().display()
    );
    let registry =
        "[source.crates-io]\nreplace-with = 'local'\n[source.local]\ndirectory = 'registry'\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + "kit = '0.1'\n" + &patch)
        .with(".cargo/config.toml", registry)
        .with("registry/kit/.cargo-checksum.json", r#"{"files":{}}"#)
        .with(
            "registry/kit/Cargo.toml",
            manifest("kit") + "lombok-rt = '0.1'\n",
        )
        .with(
            "registry/kit/src/lib.rs",
            "pub use lombok_rt::lombok as model;",
        );
    project.lombok(STRICT).succeeds();
    assert!(!project.path("Cargo.lock").exists());
    project.write("src/lib.rs", format!("kit::model! {}", item("A")));
    project
        .lombok(&[STRICT, &["--locked"]].concat())
        .exits(1)
        .prints("`kit::model!`");
    project.lombok(STRICT).succeeds();
    assert_eq!(stems(&project), ["lib__A"]);
}

#[test]
fn other_targets_have_the_librarys_re_exports() {
    let project = Project::with_runtime()
        .with("src/lib.rs", "pub use lombok_rt::lombok as model;")
        .with(
            "src/main.rs",
            format!("shop::model! {} fn main() {{}}", item("A")),
        );
    project.lombok(STRICT).succeeds();
    assert_eq!(stems(&project), ["bin-shop__A"]);
    project.lombok(&["delombok", "--allow-no-vcs"]).succeeds();
    assert!(!project.read("Cargo.toml").contains("lombok"));
}

#[test]
fn imports_start_at_the_root_in_edition_2015() {
    let head = "extern crate lombok_rt; mod kit { pub use lombok_rt::lombok as model; }\n";
    let source = head.to_owned() + &calls(&["use kit::model; model"]);
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.replace("Cargo.toml", "2024", "2015");
    project.lombok(STRICT).succeeds();
    assert_eq!(stems(&project), ["lib__m0__A"]);
}
