//! `cargo lombok new-type`: where the file goes, and how its modules are declared.

use crate::new_type::command;
use crate::project::{Project, TOOL, manifest};

#[track_caller]
fn create(project: &Project, line: &str) {
    project.lombok(&command(line)).succeeds();
}

fn sources(project: &Project) -> Vec<String> {
    let paths = project.files().into_keys();
    paths.filter(|path| path.ends_with(".rs")).collect()
}

#[test]
fn missing_modules_are_made_in_the_projects_style() {
    let named = Project::with_runtime();
    create(&named, "shop::model::LineItem qty:u8 --builder");
    assert_eq!(
        sources(&named),
        [
            "src/lib.rs",
            "src/shop.rs",
            "src/shop/model.rs",
            "src/shop/model/line_item.rs"
        ]
    );
    assert_eq!(named.read("src/lib.rs"), "pub mod shop;\n");
    assert_eq!(
        named.read("src/shop/model.rs"),
        "pub mod line_item;\n\npub use self::line_item::{LineItem, LineItemBuilder};\n"
    );

    let nested = Project::with_runtime()
        .with("src/lib.rs", "mod db;\n")
        .with("src/db/mod.rs", "");
    create(&nested, "crate::shop::order::Order id:u8");
    assert_eq!(
        sources(&nested),
        [
            "src/db/mod.rs",
            "src/lib.rs",
            "src/shop/mod.rs",
            "src/shop/order.rs"
        ]
    );
    assert_eq!(nested.read("src/shop/mod.rs"), "pub mod order;\n");
}

#[test]
fn only_the_new_lines_differ() {
    let cases = [
        (
            "//! Docs.\n#![no_implicit_prelude]\n",
            "//! Docs.\n#![no_implicit_prelude]\n\npub mod cart;\n",
        ),
        (
            "mod api; // why\nmod db;\n",
            "mod api; // why\npub mod cart;\nmod db;\n",
        ),
        (
            "/// Storage.\nmod db;",
            "pub mod cart;\n/// Storage.\nmod db;",
        ),
        (
            "\u{feff}mod api;\r\n\r\nfn f() {}\r\n",
            "\u{feff}mod api;\r\npub mod cart;\r\n\r\nfn f() {}\r\n",
        ),
        (
            "mod api; /* a\nb */\n",
            "mod api;\npub mod cart; /* a\nb */\n",
        ),
        (
            "// Licence.\n\n// About f.\nfn f() {}\n",
            "// Licence.\n\npub mod cart;\n\n// About f.\nfn f() {}\n",
        ),
        (
            "// Licence.\n\n// é\n    fn f() {}\n",
            "// Licence.\n\npub mod cart;\n\n// é\n    fn f() {}\n",
        ),
        (
            "// No final newline",
            "// No final newline\n\npub mod cart;\n",
        ),
    ];
    for (before, after) in cases {
        let project = Project::with_runtime()
            .with("src/lib.rs", before)
            .with("src/api.rs", "")
            .with("src/db.rs", "");
        create(&project, "cart::Cart id:u8");
        assert_eq!(project.read("src/lib.rs"), after);
        assert_eq!(
            project.read("src/cart.rs").contains('\r'),
            before.contains('\r')
        );
    }
}

#[test]
fn inline_and_path_modules_are_followed() {
    let project = Project::with_runtime()
        .with(
            "src/lib.rs",
            "pub mod shop {}\n#[path = \"../extra/db.rs\"]\npub mod db;\n",
        )
        .with("extra/db.rs", "");
    create(&project, "shop::Type id:u8");
    create(&project, "db::Row id:u8");
    assert_eq!(
        sources(&project),
        [
            "extra/db.rs",
            "extra/row.rs",
            "src/lib.rs",
            "src/shop/type.rs"
        ]
    );
    let inline = "pub mod shop {\n    pub mod r#type;\n\n    pub use self::r#type::Type;\n}\n";
    assert!(
        project.read("src/lib.rs").starts_with(inline),
        "{}",
        project.read("src/lib.rs")
    );
}

#[test]
fn comments_in_an_inline_module_stay_whole() {
    let (added, item) = ("    pub mod cart;\n\n", "    fn f() {}\n}\n");
    for (above, below) in [
        ("mod shop { // About shop.\n", ""),
        ("mod shop {\n", "// é\n"),
        ("mod shop {\n", "    // About f.\n"),
    ] {
        let project = Project::with_runtime().with("src/lib.rs", [above, below, item].concat());
        create(&project, "shop::cart::Cart id:u8");
        assert_eq!(
            project.read("src/lib.rs"),
            [above, added, below, item].concat()
        );
    }
}

#[test]
fn a_type_that_is_called_like_a_constant_is_not_exported() {
    let project = Project::with_runtime().with("src/lib.rs", "pub const A: u8 = 1;\n");
    create(&project, "A id:u8");
    assert_eq!(
        project.read("src/lib.rs"),
        "pub mod a;\n\npub const A: u8 = 1;\n"
    );
}

#[test]
fn a_module_beside_other_binaries_does_not_become_one() {
    let project = Project::with_runtime().with("src/bin/server.rs", "fn main() {}\n");
    create(&project, "Session id:u8 --bin server");
    assert_eq!(
        sources(&project),
        ["src/bin/server.rs", "src/bin/session/mod.rs", "src/lib.rs"]
    );
}

#[test]
fn types_of_the_modules_above_are_imported() {
    let project = Project::with_runtime().with(
        "src/lib.rs",
        "use std::time::Instant;\npub struct Duration;\n",
    );
    create(&project, "shop::Address street:String");
    let line = "shop::Order to:Address wait:Duration at:Instant payer:Payer";
    project
        .lombok(&command(line))
        .succeeds()
        .says("`Payer` in scope; add a `use`");
    let text = project.read("src/shop/order.rs");
    let imports = "use std::time::Instant;\n\nuse lombok_rt::lombok;\n\nuse super::Address;\nuse crate::Duration;\n";
    assert!(text.starts_with(imports), "{text}");
    assert_eq!(text.matches("@Getter(copy)").count(), 1, "{text}");
}

#[test]
fn names_in_paths_defaults_and_derives_are_imported_or_reported() {
    let root = "pub mod money {}\nconst FLOAT: u8 = 9;\n";
    let project = Project::with_runtime().with("src/lib.rs", root);
    let line = "Till float:u8=FLOAT cash:money::Euro host:IpAddr=Ipv4Addr::LOCALHOST.into() at:chrono::Utc \
                lock:lombok_rt::Monitor mode:std::fs::Permissions --derive Serialize --stdout";
    let run = project.lombok(&command(line)).succeeds();
    assert_eq!(run.stderr.lines().count(), 2, "{}", run.stderr);
    run.prints("use std::net::{IpAddr, Ipv4Addr};")
        .prints("use crate::{FLOAT, money};")
        .says("`chrono` in scope; add a `use` or a dependency")
        .says("`serde` in scope");
}

#[test]
fn nothing_is_overwritten_or_hidden() {
    let project = Project::with_runtime()
        .with(
            "src/lib.rs",
            "use std::fmt;\nmod inline {}\npub struct Taken;\n",
        )
        .with("src/user.rs", "// Mine.")
        .with("src/cart/mod.rs", "// Mine.");
    project.refuses(&command("User"), 101, "`src/user.rs` already exists");
    project.refuses(&command("Cart"), 101, "`src/cart/mod.rs` already exists");
    for line in ["Taken", "Inline", "fmt::Style", "Std"] {
        project.refuses(
            &command(line),
            101,
            "already means something else in `src/lib.rs`",
        );
    }
}

#[test]
fn a_project_that_is_not_ready_is_told_why() {
    Project::empty().refuses(&command("User"), 101, "could not find `Cargo.toml`");
    Project::library().refuses(&command("User"), 101, "run `cargo lombok add` first");
    let project = Project::with_runtime().with("src/lib.rs", "\nfn broken( {}\n");
    project.refuses(&command("User"), 101, "src/lib.rs:2:");
    project.write("src/lib.rs", "#![no_std]\n");
    project.refuses(&command("User name:String"), 101, "`String` needs `alloc`");
    project.write("Cargo.toml", manifest("shop").replace("2024", "2015"));
    project.refuses(&command("User"), 101, "edition 2015");
}

#[test]
fn an_optional_runtime_is_pointed_out() {
    let project = Project::with_runtime();
    project.replace("Cargo.toml", " }", ", optional = true }");
    project.refuses(&command("User --stdout"), 0, "under the same `cfg`");
}

#[test]
fn a_workspace_needs_one_package_and_may_rename_the_runtime() {
    let project = Project::workspace(&["api", "db"]);
    project
        .lombok(&["add", "--workspace", "--rename", "lk"])
        .succeeds();
    project.refuses(&command("Row"), 2, "choose with `-p`");
    project.refuses(&command("Row --workspace"), 2, "one package");
    create(&project, "Row id:u8 -p db");
    assert!(
        project
            .read("crates/db/src/row.rs")
            .starts_with("use lk::lombok;\n")
    );
}

#[test]
fn a_dry_run_shows_every_file_and_needs_no_rustfmt() {
    let project = Project::with_runtime();
    let before = project.files();
    let dry_run = project.command(TOOL, &command("shop::Order id:u8 --dry-run"));
    let run = project
        .run(&dry_run.env("RUSTFMT", project.path("absent")))
        .succeeds();
    run.prints("+pub mod shop;")
        .prints("+pub use self::order::Order;")
        .prints("+    pub struct Order {");
    assert_eq!(project.files(), before);
}

#[cfg(unix)]
#[test]
fn a_linked_folder_does_not_lead_out_of_the_workspace() {
    let (project, outside) = (Project::with_runtime(), Project::empty());
    std::os::unix::fs::symlink(outside.path(""), project.path("src/shop")).unwrap();
    project.refuses(&command("shop::Order id:u8"), 101, "outside the workspace");
    assert!(outside.files().is_empty());
}

#[test]
fn runs_at_the_same_time_all_take_effect() {
    let project = Project::with_runtime();
    std::thread::scope(|scope| {
        for line in ["shop::Bill id:u8", "shop::Cart id:u8", "shop::Aisle id:u8"] {
            scope.spawn(|| create(&project, line));
        }
    });
    assert_eq!(
        project.read("src/shop.rs"),
        "pub mod aisle;\npub mod bill;\npub mod cart;\n\n\
         pub use self::aisle::Aisle;\npub use self::bill::Bill;\npub use self::cart::Cart;\n"
    );
}
