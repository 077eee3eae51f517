//! What holds for every command.

use crate::project::Project;

#[test]
fn every_command_has_an_example_in_its_help() {
    let project = Project::empty();
    let help = project.lombok(&["--help"]).succeeds().stdout;
    let listing = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<&str> = listing
        .map_while(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.contains(&"completions"), "{help}");
    for command in commands.into_iter().filter(|command| *command != "help") {
        let help = project
            .lombok(&[command, "--help"])
            .succeeds()
            .prints("Example");
        help.prints(&format!("\n  cargo lombok {command}"));
    }
}

#[test]
fn an_unknown_command_is_a_usage_error() {
    Project::empty().refuses(&["frobnicate"], 2, "frobnicate");
}

#[test]
fn completions_cover_the_flags_in_each_shell() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        Project::empty()
            .lombok(&["completions", shell])
            .succeeds()
            .prints("manifest-path");
    }
}
