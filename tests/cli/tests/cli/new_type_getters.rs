//! `cargo lombok new-type`: the same getters, whether or not the runtime has `@Getter(auto)`.

use crate::new_type::command;
use crate::project::{Project, manifest};

/// A field's type, what its getter returns, and the annotation that it needs beside `auto`.
#[rustfmt::skip]
const FIELDS: &[(&str, &str, &str)] = &[
    ("u64", "u64", ""),
    ("f32", "f32", ""),
    ("&'static[u8]", "&'static [u8]", ""),
    ("String", "&str", ""),
    ("Vec<Tag>", "&[Tag]", ""),
    ("std::path::PathBuf", "&std::path::Path", ""),
    ("Option<char>", "Option<char>", ""),
    ("Option<String>", "Option<&str>", ""),
    ("Option<Vec<u8>>", "Option<&[u8]>", ""),
    ("Option<Tag>", "Option<&Tag>", ""),
    ("Option<Option<String>>", "Option<&Option<String>>", ""),
    ("Tag", "&Tag", ""),
    ("own::String", "&own::String", ""),
    ("[u8;2]", "&[u8; 2]", ""),
    ("Option<Option<u8>>", "Option<Option<u8>>", "@Getter(copy)"),
    ("(u8,bool)", "(u8, bool)", "@Getter(copy)"),
    ("Duration", "std::time::Duration", "@Getter(copy)"),
    ("Option<Duration>", "Option<std::time::Duration>", "@Getter(copy)"),
    ("Box<str>", "&str", "@Getter(deref)"),
    ("Option<Box<Tag>>", "Option<&Tag>", "@Getter(as_deref)"),
    // The project's own, which `auto` would take for the standard one.
    ("PathBuf", "&PathBuf", "@Getter"),
    ("Option<PathBuf>", "Option<&PathBuf>", "@Getter(as_ref)"),
];

const OWN_TYPES: &str = "#[derive(Debug, PartialEq, Eq, Hash)] pub struct Tag;
#[derive(Debug, PartialEq, Eq, Hash)] pub struct PathBuf;
pub mod own { #[derive(Debug, PartialEq, Eq, Hash)] pub struct String; }
";

fn vendored() -> Project {
    let project = Project::library().with("src/lib.rs", OWN_TYPES);
    project.lombok(&["add"]).succeeds();
    project
}

/// Makes the vendored runtime one that refuses `auto`, by giving the mode another name.
fn take_auto_away(project: &Project) {
    for (path, text) in project.files() {
        if path.starts_with("vendor/") && path.ends_with(".rs") {
            let pieces = text.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_');
            let renamed = pieces.map(|piece| match piece.strip_prefix("auto") {
                Some(end) if !end.starts_with(|c: char| c.is_alphanumeric() || c == '_') => {
                    format!("another{end}")
                }
                _ => piece.to_owned(),
            });
            project.write(&path, renamed.collect::<String>());
        }
    }
}

/// Writes a type with all of [`FIELDS`], has the compiler check each getter, and gives the source.
#[track_caller]
fn checked_source(project: &Project) -> String {
    let (mut line, mut uses) = ("Row --kind value new:u8".to_owned(), String::new());
    for (index, (ty, returned, _)) in FIELDS.iter().enumerate() {
        line += &format!(" f{index}:{ty}");
        uses += &format!("const _: fn(&Row) -> {returned} = Row::f{index};\n");
    }
    uses += "const _: fn(&Row) -> u8 = Row::get_new;\n";
    project.lombok(&command(&line)).succeeds();
    project.write("src/lib.rs", project.read("src/lib.rs") + &uses);
    project.cargo(&["check"]).succeeds();
    project.lombok(&["verify"]).succeeds();
    project.read("src/row.rs")
}

#[test]
fn only_a_field_that_auto_does_not_suit_has_a_mode() {
    let source = checked_source(&vendored());
    assert!(source.contains("@Value @Getter(auto)\n"), "{source}");
    assert!(source.contains("@Getter(copy, name = get_new)"), "{source}");
    let lines: Vec<&str> = source.lines().map(str::trim).collect();
    for (index, (ty, _, wanted)) in FIELDS.iter().enumerate() {
        let name = format!("f{index}:");
        let line = lines.iter().position(|line| line.starts_with(&name));
        let mut above = lines[line.unwrap() - 1].split(' ');
        let written = above.find(|word| word.starts_with("@Getter"));
        assert_eq!(written.unwrap_or_default(), *wanted, "{ty}");
    }
}

#[test]
fn an_older_runtime_gets_the_same_getters_from_a_mode_on_each_field() {
    let project = vendored();
    take_auto_away(&project);
    let source = checked_source(&project);
    assert!(!source.contains("auto"), "{source}");
    assert!(source.contains("@Getter(copy)\n        f0:"), "{source}");
}

#[test]
fn a_member_with_no_runtime_yet_goes_by_the_workspaces() {
    let project = Project::workspace(&["a", "b"]);
    project.lombok(&["add", "-p", "a"]).succeeds();
    let print = || {
        project
            .lombok(&command("Row id:u8 -p b --stdout"))
            .succeeds()
    };
    print().prints("@Getter(auto)");
    take_auto_away(&project);
    print().prints("@Getter(copy)");
}

#[test]
fn printing_fetches_no_runtime_and_writes_what_any_takes() {
    let dependency = "lombok-rt = { git = 'file:///nowhere/lombok.git' }\n";
    let project = Project::library().with("Cargo.toml", manifest("shop") + dependency);
    let before = project.files();
    let run = project.lombok(&command("Row id:u8 --stdout")).succeeds();
    assert_eq!(run.prints("@Getter(copy)").stderr, "");
    assert_eq!(project.files(), before);
}

#[test]
fn auto_is_left_out_where_it_would_replace_no_mode() {
    let project = vendored().with("lombok.config", "lombok.getter.flagUsage = error");
    project.lombok(&command("Row tag:Tag")).succeeds();
    assert!(!project.read("src/row.rs").contains("@Getter"));
}

#[test]
fn a_getter_that_fix_renames_keeps_its_type() {
    let project = vendored();
    let line = "Lamp on:bool m_label:String m_wait:Duration";
    project.lombok(&command(line)).succeeds();
    let keys = "lombok.getter.noIsPrefix = false\nlombok.accessors.prefix += m_\n";
    project.write("lombok.config", keys);
    let run = project.lombok(&["verify"]).exits(1);
    run.prints("`Lamp.on` lacks `@Getter(name = is_on)`");
    project.lombok(&["fix"]).succeeds();
    project.lombok(&["verify", "--accept"]).succeeds();
    let uses = "const _: fn(&Lamp) -> bool = Lamp::is_on;
        const _: fn(&Lamp) -> &str = Lamp::label;
        const _: fn(&Lamp) -> std::time::Duration = Lamp::wait;";
    project.write("src/lib.rs", project.read("src/lib.rs") + uses);
    project.cargo(&["check"]).succeeds();
}
