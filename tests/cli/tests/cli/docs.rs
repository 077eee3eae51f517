//! Runs the examples of the tool's manual, each page from top to bottom in one project.
//!
//! The words after a block's language say what it is: `writes PATH`, `shows PATH` (a part of that
//! file), `edits PATH` (a diff), or for `console` an optional `exits CODE`.

use std::fs;

use crate::project::{Project, repository};

fn page(name: &str) -> String {
    let text = fs::read_to_string(repository().join("docs").join(name)).unwrap();
    text.replace("\r\n", "\n")
}

/// Returns how many commands it ran.
fn follow(page: &str, project: &Project) -> usize {
    let mut commands = 0;
    for block in page.split("\n```").skip(1).step_by(2) {
        let (info, body) = block.split_once('\n').unwrap();
        match info.split(' ').collect::<Vec<_>>()[..] {
            [_, "writes", path] => project.write(path, format!("{body}\n")),
            [_, "shows", path] => {
                let text = project.read(path);
                assert!(text.contains(body), "{path} is:\n{text}");
            }
            ["diff", "edits", path] => {
                let (old, new) = body.split_once("\n+").unwrap();
                project.replace(path, old.strip_prefix('-').unwrap(), new);
            }
            ["console", ref rest @ ..] => {
                let code = rest.last().map_or(0, |code| code.parse().unwrap());
                run(body, code, project);
                commands += 1;
            }
            ["json" | "yaml"] => {}
            _ => panic!("what is to be done with a block of `{info}`?"),
        }
    }
    commands
}

fn run(transcript: &str, code: i32, project: &Project) {
    let (line, shown) = transcript.split_once('\n').unwrap();
    let words = shlex::split(line.strip_prefix("$ cargo ").unwrap()).unwrap();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let run = project.lombok(&words).exits(code);
    let output = run.stdout + &run.stderr;
    assert!(output.contains(shown), "{line}\n{output}");
}

#[test]
fn the_examples_of_the_commands_hold() {
    let page = page("commands.md");
    let commands = follow(&page, &Project::library());
    assert_eq!(commands, page.matches("\n$ ").count());
}

#[test]
fn the_examples_of_the_configuration_hold() {
    let page = page("configuration.md");
    let project = Project::with_runtime().with("src/lib.rs", "pub mod billing;\n");
    assert_eq!(follow(&page, &project), page.matches("\n$ ").count());
}

#[test]
fn every_key_with_an_effect_is_described() {
    let page = page("configuration.md");
    let list = Project::empty().lombok(&["config", "--list"]).succeeds();
    let (effective, _) = list.stdout.split_once("\n\n").unwrap();
    let keys = effective.lines().filter_map(|line| line.split(' ').next());
    for key in keys.filter(|key| !key.ends_with(".flagUsage")) {
        assert!(page.contains(key), "`{key}` is not in the manual");
    }
}

#[test]
fn the_examples_of_snapshots_leaving_and_publishing_hold() {
    for page in ["verify.md", "delombok.md", "publishing.md"].map(page) {
        let project = Project::library();
        project.lombok(&["add"]).succeeds();
        assert_eq!(follow(&page, &project), page.matches("\n$ ").count());
    }
}

#[test]
fn the_example_of_formatting_holds() {
    assert_eq!(follow(&page("editor.md"), &Project::library()), 1);
}
