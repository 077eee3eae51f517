//! Cargo's layouts, flags and configuration, and what an edit keeps of a file.

use crate::delombok::IN_PLACE;
use crate::project::{Project, TOOL, manifest};

fn members(project: &Project) -> Vec<String> {
    let run = project.cargo(&["metadata", "--no-deps", "--format-version=1"]);
    let metadata: serde_json::Value = serde_json::from_str(&run.succeeds().stdout).unwrap();
    let packages = metadata["packages"].as_array().unwrap().iter();
    let mut names: Vec<_> = packages.map(|it| it["name"].to_string()).collect();
    names.sort();
    names
}

#[test]
fn add_keeps_the_members_of_any_workspace() {
    for (workspace, other) in [
        ("members = ['.', 'sub']\ndefault-members = ['.']", "sub"),
        ("members = ['./', 'a/*']\nexclude = ['a']", "a/sub"),
        ("members = ['', 'sub']", "sub"),
        ("members = ['vendor']", "vendor"),
        ("members = ['v*']", "vendor"),
        ("members = ['vendor/*']", "vendor/sub"),
        ("members = ['*']\nexclude = ['src', 'target']", "sub"),
        (
            "members = ['*/**/sub', 'v*']\nexclude = ['various']",
            "various/sub",
        ),
    ] {
        let root = format!("{}\n[workspace]\n{workspace}\n", manifest("shop"));
        let project = Project::library()
            .with("Cargo.toml", root)
            .with(&format!("{other}/Cargo.toml"), manifest("sub"))
            .with(&format!("{other}/src/lib.rs"), "");
        let before = members(&project);
        project.lombok(&["add", "--workspace"]).succeeds();
        assert_eq!(members(&project), before, "{workspace}");
        project.refuses(&["add", "--workspace"], 0, "Unchanged");
    }
}

#[test]
fn a_copy_that_is_listed_as_a_member_stays_one_until_it_goes() {
    let project = Project::library();
    project.lombok(&["add"]).succeeds();
    let listing = "\n[workspace]\nmembers = ['vendor/lombok-rt']\n";
    project.write("Cargo.toml", project.read("Cargo.toml") + listing);
    project.refuses(&["add"], 0, "Unchanged");
    project.write("vendor/lombok-rt/src/lib.rs", "");
    project.lombok(&["add", "--upgrade", "--force"]).succeeds();
    project.lombok(IN_PLACE).succeeds();
    assert_eq!(members(&project), ["\"shop\""]);
}

#[test]
fn a_member_may_lie_outside_the_root_and_use_the_old_table_name() {
    let member = "[project]\nname = 'shop'\nversion = '0.1.0'\nworkspace = '../root'\n";
    let project = Project::empty()
        .with("root/Cargo.toml", "[workspace]\nmembers = ['../shop']\n")
        .with("shop/Cargo.toml", member)
        .with("shop/src/lib.rs", "");
    project.lombok_in("root", &["add"]).succeeds();
    assert!(
        project
            .read("shop/Cargo.toml")
            .contains("[project.metadata.lombok]")
    );
    project.lombok_in("shop", IN_PLACE).succeeds();
    assert!(!project.read("shop/Cargo.toml").contains("lombok"));
    assert!(!project.path("root/vendor").exists());
}

#[test]
fn locked_keeps_the_lock_file_up_to_date() {
    let project = Project::library();
    project.cargo(&["generate-lockfile"]).succeeds();
    project.refuses(&["add", "--locked"], 101, "`Cargo.toml` needs to change");
    project.lombok(&["add"]).succeeds();
    project.cargo(&["generate-lockfile"]).succeeds();
    project.refuses(&["add", "--frozen"], 0, "Unchanged");
    project.refuses(&[IN_PLACE, &["--frozen"]].concat(), 101, "needs to change");

    project.replace(
        "vendor/lombok-rt/Cargo.toml",
        "\nversion = \"",
        "\nversion = \"9",
    );
    let upgrade = ["add", "--upgrade", "--force", "--locked"];
    project.refuses(&upgrade, 101, "the version of `lombok-rt` needs to change");
}

#[test]
fn packages_are_named_as_cargo_names_them() {
    let project = Project::workspace(&["api", "db"]);
    let args = ["fix", "--workspace", "--exclude", "dp"];
    project.refuses(
        &args,
        0,
        "warning: `--exclude`: the workspace has no package `dp`",
    );

    project.cargo(&["generate-lockfile"]).succeeds();
    let id = project.cargo(&["pkgid", "-p", "db"]).succeeds().stdout;
    let url = id.split_once('#').unwrap().0.trim_start_matches("path+");
    for spec in ["db:0.1.0", id.trim(), url, &format!("{url}#db@0.1")] {
        let run = project.lombok(&["add", "--dry-run", "-p", spec]).succeeds();
        assert!(!run.prints("b/crates/db/").stdout.contains("crates/api"));
    }
    project.refuses(&["add", "-p", &format!("{url}#api")], 2, "has no package");
}

#[test]
fn the_configuration_comes_from_the_flag_and_the_current_folder() {
    let registry = "registries.ours.index = 'file:///srv/index'";
    let project = Project::empty()
        .with("shop/Cargo.toml", manifest("shop"))
        .with("shop/src/lib.rs", "")
        .with("ci/.cargo/config.toml", registry);
    for (folder, flags) in [
        ("shop", &["--config", registry][..]),
        ("shop/src", &["--config", "../../ci/.cargo/config.toml"]),
        ("ci", &["--manifest-path", "../shop/Cargo.toml"]),
    ] {
        project.write("shop/Cargo.toml", manifest("shop"));
        let args = [&["add", "--version=1", "--registry=ours"], flags].concat();
        project.lombok_in(folder, &args).succeeds().says("Added");
    }
}

#[test]
fn delombok_builds_with_the_members_configuration_and_a_relative_target_folder() {
    let project = Project::workspace(&["api"])
        .with("crates/api/.cargo/config.toml", "env.SHOP = 'open'")
        .with(
            "crates/api/src/lib.rs",
            "pub const SHOP: &str = env!(\"SHOP\");\n",
        );
    project.lombok(&["add"]).succeeds();
    let script = "cd crates/api/src && CARGO_TARGET_DIR=out \"$0\" delombok --allow-no-vcs";
    project
        .run(&project.command("sh", &["-c", script, TOOL]))
        .succeeds();
    assert!(project.path("crates/api/src/out/lombok").exists());
}

#[test]
fn add_warns_of_each_way_to_ignore_the_copy() {
    for (rules, warning) in [
        ("vendor/", Some("git ignores `vendor/lombok-rt`, which")),
        ("*.json", Some("git ignores 2 files in `vendor/lombok-rt`")),
        ("vendor/*\n!vendor/lombok-rt", None),
    ] {
        let project = Project::library().with(".gitignore", rules);
        project.commit();
        let run = project.lombok(&["add"]).succeeds();
        assert_eq!(run.stderr.contains("warning"), warning.is_some(), "{rules}");
        run.says(warning.unwrap_or("Added"));
    }
}

#[cfg(unix)]
#[test]
fn files_stay_with_the_projects_owner() {
    use std::os::unix::fs::{MetadataExt, chown};

    let project = Project::with_runtime();
    // Only root can give files away. Anybody else checks that they stay their own.
    for path in ["", "src", "src/lib.rs"] {
        let _ = chown(project.path(path), Some(4321), Some(8765));
    }
    let owner = |path| {
        project
            .path(path)
            .metadata()
            .map(|it| (it.uid(), it.gid()))
            .unwrap()
    };
    let before = owner("src/lib.rs");
    project
        .lombok(&["new-type", "shop::Order", "id:u8"])
        .succeeds();
    for path in [
        "src/lib.rs",
        "src/shop",
        "src/shop/order.rs",
        "lombok-snapshots",
    ] {
        assert_eq!(owner(path), before, "{path}");
    }
}

#[test]
fn the_configuration_also_decides_the_output_and_the_compiler() {
    let project = Project::with_runtime()
        .with(
            ".cargo/config.toml",
            "term = { quiet = true, color = 'always' }",
        )
        .with(
            "src/lib.rs",
            "lombok_rt::lombok! { @Setter struct Id { n: u8 } }",
        );
    let run = project.lombok(&["fix", "--names", "--dry-run"]).succeeds();
    assert_eq!(run.prints("\x1b[").stderr, "");
    let run = project.lombok(&["fix", "--config", "term.quiet=false"]);
    run.succeeds().says("Unchanged");
    let args = ["expand", "--config", "build.rustc='tools/rustc'"];
    project.refuses(&args, 101, "[ROOT]/tools/rustc");
    project.refuses(&["fix", "--config", "nothing"], 2, "--config");
}
