//! What holds for every command.

use crate::project::{Project, TOOL};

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

#[cfg(unix)]
#[test]
fn bash_completes_both_spellings_and_leaves_the_rest_of_cargo() {
    let project = Project::empty();
    let script = project.lombok(&["completions", "bash"]).succeeds().stdout;
    project.write("script", script);
    let session = r#"
        own() { COMPREPLY=(build); }
        complete -F own cargo
        source ./script; source ./script
        tab() {
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
            [[ $(complete -p "$1") =~ -F\ ([^ ]+) ]]
            "${BASH_REMATCH[1]}" "$1" "${@: -1}" "${@: -2:1}"
            echo "${COMPREPLY[*]}"
        }
        tab cargo-lombok new-type --ki
        tab cargo lombok ver
        tab cargo lombok new-type A --kind e
        tab cargo bu
    "#;
    let run = project.run(&project.command("bash", &["-c", session]));
    assert_eq!(run.succeeds().stdout, "--kind\nverify\nenum error\nbuild\n");
}

#[test]
fn quiet_says_nothing_and_verbose_shows_each_command() {
    assert_eq!(
        Project::library().lombok(&["add", "-q"]).succeeds().stderr,
        ""
    );
    let verbose = Project::library()
        .lombok(&["-v", "add", "--frozen"])
        .succeeds();
    verbose
        .says("Running `")
        .says(" metadata --offline --locked ");
}

#[test]
fn colour_follows_the_flag_and_the_environment() {
    let project = Project::library();
    let is_coloured = |args: &[&str], variables: &[&'static str]| {
        let command = project.command(TOOL, &[&["add", "--dry-run"], args].concat());
        let command = variables
            .iter()
            .fold(command, |command, name| command.env(name, "1"));
        project.run(&command).succeeds().stdout.contains('\x1b')
    };
    assert!(!is_coloured(&[], &[]));
    assert!(is_coloured(&["--color", "always"], &[]));
    assert!(is_coloured(&[], &["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&[], &["CLICOLOR_FORCE", "NO_COLOR"]));
    assert!(!is_coloured(&["--color", "never"], &["CLICOLOR_FORCE"]));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let project = Project::library();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    project
        .run(
            &project
                .command(TOOL, &["add", "--dry-run"])
                .stdout_file(writer),
        )
        .succeeds();
}

#[cfg(unix)]
#[test]
fn a_cargo_that_names_no_default_members_needs_a_selection() {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    let script = "#!/bin/sh\n\"$NEW_CARGO\" \"$@\" | sed s/workspace_default_members/unknown/\n";
    let project = Project::library().with("old-cargo", script);
    fs::set_permissions(project.path("old-cargo"), Permissions::from_mode(0o755)).unwrap();
    let run = |args| {
        let command = project.command(TOOL, args).env("CARGO", "./old-cargo");
        project.run(&command.env("NEW_CARGO", env!("CARGO")))
    };
    run(&["fix"]).exits(101).says("pass `-p` or `--workspace`");
    run(&["fix", "--workspace"]).succeeds();
}

#[test]
fn an_oversized_file_is_refused() {
    let project = Project::library().with("src/lib.rs", vec![b' '; (16 << 20) + 1]);
    project
        .lombok(&["add"])
        .exits(101)
        .says("larger than the limit of 16 MiB");
}

#[test]
fn source_past_a_limit_is_refused_and_overflows_no_stack() {
    let nested = |open: &str, close: &str| {
        let ty = format!("{}u8{}", open.repeat(20_000), close.repeat(20_000));
        format!("lombok_rt::lombok! {{ struct A {{ a: {ty} }} }}")
    };
    let project = Project::with_runtime();
    for (source, message) in [
        (nested("(", ")"), "more than 256 deep"),
        (nested("Box<", ">"), "more than 10000 tokens"),
        ("#[path = \"lib.rs\"] mod a;".to_owned(), "form a cycle"),
    ] {
        project.write("src/lib.rs", source);
        project.refuses(&["fix"], 101, message);
    }

    project.write("src/lib.rs", "#[path = \"0.rs\"] mod a;");
    for level in 0..130 {
        let next = format!("#[path = \"{}.rs\"] mod a;", level + 1);
        project.write(&format!("src/{level}.rs"), next);
    }
    project.refuses(&["fix"], 101, "more than 128");
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_ends() {
    let project = Project::with_runtime()
        .with("src/lib.rs", "mod a;")
        .with("src/a.rs", "mod a;");
    std::os::unix::fs::symlink(".", project.path("src/a")).unwrap();
    project.refuses(&["fix"], 101, "form a cycle");
}
