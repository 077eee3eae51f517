//! `cargo lombok config`: the grammar of `lombok.config`, and which file wins.

use crate::project::{Project, TOOL};

fn tree(files: &[(&str, &str)]) -> Project {
    (files.iter()).fold(Project::empty(), |tree, (path, text)| tree.with(path, text))
}

#[track_caller]
fn resolved(project: &Project, folder: &str) -> String {
    project.lombok(&["config", folder]).succeeds().stdout
}

#[test]
fn the_nearest_folder_wins_and_siblings_do_not_count() {
    let project = tree(&[
        (
            "lombok.config",
            "lombok.log.fieldName = top\nlombok.accessors.chain = true\nlombok.data.flagUsage = error",
        ),
        (
            "api/lombok.config",
            "lombok.log.fieldName = api\nclear lombok.data.flagUsage",
        ),
        ("api/v1/lib.rs", ""),
        ("db/lombok.config", "lombok.accessors.chain = false"),
    ]);
    let expected = "lombok.accessors.chain = true\nlombok.log.fieldName = api\n";
    assert_eq!(resolved(&project, "api/v1"), expected);
    assert_eq!(resolved(&project, "api/v1/lib.rs"), expected);
    assert_eq!(project.lombok_in("api", &["config"]).stdout, expected);
}

#[test]
fn stop_bubbling_hides_the_folders_above_also_from_an_import() {
    let project = tree(&[
        ("lombok.config", "lombok.accessors.chain = true"),
        ("own/lombok.config", "config.stopBubbling = true"),
        (
            "imported/lombok.config",
            "import ../own/lombok.config\nconfig.stopBubbling = false",
        ),
        (
            "undone/lombok.config",
            "config.stopBubbling = true\nclear config.stopBubbling",
        ),
    ]);
    assert_eq!(resolved(&project, "own"), "");
    assert_eq!(resolved(&project, "imported"), "");
    assert_eq!(
        resolved(&project, "undone"),
        "lombok.accessors.chain = true\n"
    );
}

#[test]
fn a_list_is_replayed_from_the_top() {
    let key = "lombok.accessors.prefix";
    let project = tree(&[
        (
            "lombok.config",
            &format!("{key} += m_\n{key} += f_\n{key} += the_"),
        ),
        ("moved/lombok.config", &format!("{key} -= f_\n{key} += m_")),
        ("fresh/lombok.config", &format!("clear {key}\n{key} += my_")),
    ]);
    assert_eq!(resolved(&project, "moved"), format!("{key} = the_,m_\n"));
    assert_eq!(resolved(&project, "fresh"), format!("{key} = my_\n"));
}

#[test]
fn a_file_beats_its_imports_and_a_later_import_an_earlier_one() {
    let project = tree(&[
        (
            "lombok.config",
            "import team rules/one\nimport team%20rules/two\nlombok.singular.auto = true",
        ),
        (
            "team rules/one",
            "import two\nlombok.log.fieldName = one\nlombok.accessors.chain = true",
        ),
        (
            "team rules/two",
            "import ../lombok.config\nlombok.log.fieldName = two\nlombok.singular.auto = false",
        ),
    ]);
    assert_eq!(
        resolved(&project, "."),
        "lombok.accessors.chain = true\nlombok.log.fieldName = two\nlombok.singular.auto = true\n"
    );
}

#[test]
fn an_import_may_start_from_a_variable() {
    let project = tree(&[
        ("lombok.config", "import <TEAM_RULES>/base"),
        ("rules/base", "lombok.accessors.chain = true"),
    ]);
    let command = project.command(TOOL, &["config"]);
    let with_variable = command.env("TEAM_RULES", project.path("rules"));
    project
        .run(&with_variable)
        .succeeds()
        .prints("chain = true");
    project.refuses(&["config"], 1, "`TEAM_RULES` is not set");
}

#[test]
fn every_way_to_save_a_file_reads_the_same() {
    let text = "# café\nLOMBOK.Accessors.Chain\t=\tTRUE\n  lombok.data.flagUsage=Error  \n";
    let marked = format!("\u{feff}{text}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let forms: [Vec<u8>; 6] = [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
    ];
    for form in forms {
        assert_eq!(
            resolved(&Project::empty().with("lombok.config", form), "."),
            "lombok.accessors.chain = true\nlombok.data.flagUsage = error\n"
        );
    }
}

#[test]
fn a_faulty_line_is_named_and_skipped() {
    let faults = [
        (
            "lombok.accessors.chain = yes",
            "one of true, false, but was given `yes`",
        ),
        ("lombok.accessors.chain =", "was given nothing"),
        (
            "lombok.accessors.chain = false # why",
            "comment cannot follow a value",
        ),
        ("lombok.accessors.chain += false", "is not a list"),
        ("lombok.accessors.prefix = m_", "is a list"),
        (
            "lombok.acessors.chain = false",
            "did you mean `lombok.accessors.chain`?",
        ),
        (
            "accessors.chain = false",
            "did you mean `lombok.accessors.chain`?",
        ),
        ("lombok.builder.className = A); evil(", "takes a type name"),
        ("chain", "expected `key = value`"),
        ("import gone", "no file `gone`"),
        ("import rules.jar", "archive"),
    ];
    for (line, message) in faults {
        let text = format!("# A comment.\n{line}\n");
        let project = tree(&[
            ("lombok.config", "lombok.accessors.chain = true"),
            ("api/lombok.config", &text),
        ]);
        let run = project.lombok(&["config", "api"]).exits(1);
        let run = run.says("api/lombok.config:2:1").says(message);
        assert_eq!(run.stdout, "lombok.accessors.chain = true\n");
    }
    let late = tree(&[(
        "lombok.config",
        "lombok.singular.auto = true\nimport lombok.config",
    )]);
    late.refuses(&["config"], 1, "must come before the first setting");
    late.refuses(&["config", "gone"], 101, "there is no folder `gone`");
}

#[test]
fn imports_past_the_limit_are_refused() {
    let project = tree(&[("lombok.config", "import 1"), ("65", "")]);
    for level in 1..=64 {
        project.write(&level.to_string(), format!("import {}", level + 1));
    }
    project.refuses(&["config"], 101, "more than 64 deep");
    project.write("64", "lombok.singular.auto = true");
    assert_eq!(resolved(&project, "."), "lombok.singular.auto = true\n");
}

#[test]
fn explain_names_each_origin_and_list_each_key() {
    let project = tree(&[
        (
            "lombok.config",
            "lombok.accessors.prefix += m_\nlombok.val.flagUsage = error",
        ),
        ("api/lombok.config", "\nlombok.accessors.prefix += f_"),
    ]);
    let explained = project.lombok(&["config", "api", "--explain"]).succeeds();
    insta::assert_snapshot!(explained.stdout, @r"
    lombok.accessors.prefix = m_,f_
      # `m_` is from lombok.config:1:1
      # `f_` is from api/lombok.config:2:1
    lombok.val.flagUsage = error
      # `error` is from lombok.config:2:1, and has no effect in Rust
    ");
    let list = project.lombok(&["config", "--list"]).succeeds();
    list.prints("lombok.accessors.prefix += <any text>")
        .prints("lombok.experimental.flagUsage = <one of warning, error, allow>");
}
