//! Every editing command, stopped by a signal in the middle of one change after another.
//!
//! The long edits are sampled. `EVERY_POINT=1` tries all of their changes.
#![cfg(all(target_os = "linux", target_env = "gnu"))]

use std::collections::BTreeMap;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs};

use crate::delombok::IN_PLACE;
use crate::project::{Project, TOOL, manifest};

const INTERRUPT: &str = "2";
const KILL: &str = "9";
const FIX: &[&str] = &["fix", "--names"];
/// A command that reads the workspace and edits nothing.
const LOOK: &[&str] = &["fix", "--dry-run"];

type Files = BTreeMap<String, String>;

static TRIPWIRE: LazyLock<PathBuf> = LazyLock::new(|| {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/fixtures/tripwire.rs");
    let dir = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let flags = "--edition=2024 --crate-type=cdylib -Cstrip=debuginfo --out-dir".split(' ');
    let args = flags.map(Path::new).chain([dir, &source]);
    duct::cmd("rustc", args).run().unwrap();
    dir.join("libtripwire.so")
});

/// Runs the tool with a signal at its change number `point`. Says whether it got that far.
fn stop(project: &Project, args: &[&str], point: usize, signal: &str) -> bool {
    // The loader splits `LD_PRELOAD` at spaces, which the library's folder may have.
    let command = (project.command(TOOL, args))
        .env("LD_LIBRARY_PATH", TRIPWIRE.parent().unwrap())
        .env("LD_PRELOAD", TRIPWIRE.file_name().unwrap())
        .env("TRIP_IN", project.path("").canonicalize().unwrap())
        .env("TRIP_AT", point.to_string())
        .env("TRIP_SIGNAL", signal);
    let run = project.run(&command);
    assert!(matches!(run.code, None | Some(0)), "{}", run.stderr);
    run.code.is_none()
}

fn reset(project: &Project, files: &Files) {
    for path in project.files().keys() {
        if !files.contains_key(path) {
            fs::remove_file(project.path(path)).unwrap();
            let dirs = Path::new(path).ancestors().skip(1);
            let _ = dirs
                .map(|dir| project.path("").join(dir))
                .try_for_each(fs::remove_dir);
        }
    }
    (files.iter()).for_each(|(path, text)| project.write(path, text));
}

/// The files that git would offer for a commit.
fn visible(project: &Project) -> Files {
    let mut files = project.files();
    let is_hidden = files
        .get(".lombok-edit/.gitignore")
        .is_some_and(|rule| rule.starts_with('*'));
    files.retain(|path, _| !(is_hidden && path.starts_with(".lombok-edit/")));
    files
}

/// Stops `args` at every `stride`th change. Returns how often that left the project half-changed.
fn sweep(project: &Project, args: &[&str], signal: &str, stride: usize) -> usize {
    let stride = env::var_os("EVERY_POINT").map_or(stride, |_| 1);
    let before = project.files();
    project.lombok(args).succeeds();
    let after = project.files();
    assert_ne!(before, after);
    let mut halves = 0;
    for point in (0..).step_by(stride) {
        reset(project, &before);
        if !stop(project, args, point, signal) {
            assert!(point > 0, "the signal was never sent");
            break;
        }
        let (left, shown) = (project.files(), visible(project));
        let is_known = |path: &String| before.contains_key(path) || after.contains_key(path);
        assert_eq!(
            shown.keys().find(|path| !is_known(path)),
            None,
            "at {point}"
        );
        halves += usize::from(shown != before && shown != after);
        let is_whole = left == before || left == after;
        assert!(is_whole || signal == KILL, "at {point}");

        let next = project.lombok(LOOK).succeeds();
        assert!(
            is_whole || next.stderr.contains("interrupted"),
            "at {point}"
        );
        let settled = project.files();
        assert!(settled == before || settled == after, "at {point}");
        assert!(!project.path(".lombok-edit").exists(), "at {point}");
    }
    halves
}

fn three_modules(project: Project) -> Project {
    for name in ["a", "b", "c"] {
        let call = "lombok_rt::lombok! { @Setter pub struct Item { n: u8 } }\n";
        project.write(&format!("src/{name}.rs"), call);
    }
    project.with("src/lib.rs", "pub mod a;\npub mod b;\npub mod c;\n")
}

/// A project in which `fix` was killed when it had changed `a.rs` alone, and its files before.
fn half_fixed() -> (Project, Files) {
    let project = three_modules(Project::with_runtime());
    let before = project.files();
    for point in 0.. {
        assert!(stop(&project, FIX, point, KILL));
        if project.read("src/a.rs") != before["src/a.rs"] {
            break;
        }
        project.lombok(LOOK).succeeds();
        reset(&project, &before);
    }
    assert_eq!(project.read("src/b.rs"), before["src/b.rs"]);
    (project, before)
}

#[test]
fn add_survives_a_kill() {
    // While `vendor/lombok-rt` is half there, cargo cannot load this workspace.
    let project = Project::workspace(&["api", "db"]);
    project.replace("Cargo.toml", "\"crates/*\"", "\"crates/*\", \"v*/*\"");
    project.write("various/x/Cargo.toml", manifest("x"));
    project.write("various/x/src/lib.rs", "");
    assert!(sweep(&project, &["add", "--workspace"], KILL, 19) > 0);
}

#[test]
fn fix_survives_a_kill_also_where_it_writes_in_place() {
    let project = three_modules(Project::with_runtime());
    fs::create_dir(project.path("target")).unwrap();
    fs::hard_link(project.path("src/b.rs"), project.path("target/twin")).unwrap();
    assert!(sweep(&project, FIX, KILL, 1) > 2);
    assert!(project.read("target/twin").contains("set_n"));
}

#[test]
fn new_type_survives_a_kill() {
    let args = ["new-type", "shop::Order", "id:u8"];
    assert!(sweep(&Project::with_runtime(), &args, KILL, 4) > 0);
}

#[test]
fn accepting_snapshots_survives_a_kill() {
    let project = three_modules(Project::with_runtime());
    project.lombok(&["verify", "--accept"]).succeeds();
    project.replace("src/a.rs", "u8", "u16");
    project.replace("src/b.rs", "Item", "Other");
    assert!(sweep(&project, &["verify", "--accept"], KILL, 2) > 0);
}

#[test]
fn delombok_survives_a_kill() {
    let project = three_modules(Project::library());
    project.lombok(&["add"]).succeeds();
    assert!(sweep(&project, IN_PLACE, KILL, 139) > 0);
}

#[test]
fn ctrl_c_leaves_nothing_for_the_next_run() {
    sweep(&three_modules(Project::with_runtime()), FIX, INTERRUPT, 3);
    sweep(&Project::library(), &["add"], INTERRUPT, 61);
}

#[test]
fn an_edit_is_finished_around_what_the_user_built_on_it() {
    let (project, _) = half_fixed();
    let edited = project.read("src/a.rs") + "// Mine.\n";
    project.write("src/a.rs", &edited);
    let run = project.lombok(LOOK).succeeds();
    run.says("finished an interrupted edit of 3 files");
    assert_eq!(project.read("src/a.rs"), edited);
    assert!(project.read("src/c.rs").contains("set_n"));
}

#[test]
fn an_edit_is_taken_back_where_the_user_got_ahead_of_it_or_reverted_it() {
    for (path, addition) in [("src/c.rs", "// Mine.\n"), ("src/a.rs", "")] {
        let (project, mut wanted) = half_fixed();
        *wanted.get_mut(path).unwrap() += addition;
        project.write(path, &wanted[path]);
        let run = project.lombok(LOOK).succeeds();
        run.says(&format!("edit of 3 files: `{path}` has changed since"));
        assert_eq!(project.files(), wanted);
    }
}

#[test]
fn edits_on_both_sides_of_the_interruption_stay() {
    let (project, _) = half_fixed();
    for path in ["src/a.rs", "src/c.rs"] {
        project.write(path, project.read(path) + "// Mine.\n");
    }
    let wanted = visible(&project);
    let run = project.lombok(LOOK).succeeds();
    run.says("`src/a.rs` keeps its part of that edit");
    assert_eq!(project.files(), wanted);
}

#[test]
fn a_recovery_survives_a_kill_too() {
    let (project, mut wanted) = half_fixed();
    *wanted.get_mut("src/c.rs").unwrap() += "// Mine.\n";
    project.write("src/c.rs", &wanted["src/c.rs"]);
    let left = project.files();
    let kills = (0..).take_while(|&point| {
        reset(&project, &left);
        let was_killed = stop(&project, LOOK, point, KILL);
        project.lombok(LOOK).succeeds();
        assert_eq!(project.files(), wanted, "at {point}");
        was_killed
    });
    assert!(kills.count() > 2);
}

#[test]
fn a_copy_of_the_project_recovers_its_own_files() {
    let (project, _) = half_fixed();
    let (left, copy) = (project.files(), Project::empty());
    reset(&copy, &left);
    copy.lombok_in("src", LOOK).succeeds().says("finished");
    assert!(copy.read("src/c.rs").contains("set_n"));
    assert_eq!(project.files(), left);
}

/// A cargo that kills the tool when it is run while `condition` holds.
fn run_with_killing_cargo(project: &Project, args: &[&str], condition: &str) {
    let script = format!(
        "#!/bin/sh\nif {condition}; then kill -9 $PPID; exit 1; fi\nexec \"$REAL\" \"$@\"\n"
    );
    let tools = Project::empty().with("cargo", script);
    fs::set_permissions(tools.path("cargo"), PermissionsExt::from_mode(0o755)).unwrap();
    let command = project.command(TOOL, args).env("REAL", env!("CARGO"));
    let run = project.run(&command.env("CARGO", tools.path("cargo")));
    assert_eq!(run.code, None, "{}", run.stderr);
}

#[test]
fn a_manifest_that_cargo_refuses_does_not_outlast_a_kill() {
    let project = Project::library();
    let before = project.files();
    let args = ["add", "--version=1", "--registry=unknown"];
    run_with_killing_cargo(&project, &args, "grep -q unknown Cargo.toml");
    project.lombok(LOOK).succeeds().says("took back");
    assert_eq!(project.files(), before);
}

#[test]
fn delombok_has_written_nothing_while_it_builds() {
    let project = three_modules(Project::with_runtime());
    let before = project.files();
    for args in [IN_PLACE, &["delombok", "--out=plain"]] {
        run_with_killing_cargo(&project, args, "[ $1 = clippy ] && [ $2 != --version ]");
        assert_eq!(project.files(), before);
    }
    let is_mirror_of_project = |entry: &fs::DirEntry| {
        let inside = project.path("").canonicalize().unwrap();
        entry
            .file_name()
            .to_string_lossy()
            .starts_with("cargo-lombok-")
            && (entry
                .path()
                .join(inside.strip_prefix("/").unwrap())
                .symlink_metadata())
            .is_ok_and(|found| found.is_dir())
    };
    let mirrors = || {
        env::temp_dir()
            .read_dir()
            .unwrap()
            .flatten()
            .filter(is_mirror_of_project)
    };
    assert_eq!(mirrors().count(), 1);
    project.lombok(IN_PLACE).succeeds();
    assert_eq!(mirrors().count(), 0);
}
