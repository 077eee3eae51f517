//! `cargo lombok verify` as the enforcer of `lombok.config`.

use serde_json::Value;

use crate::fix;
use crate::project::Project;

fn modules(cases: &[(&str, &str)]) -> Project {
    let source = |code| format!("use lombok_rt::*;\n{code}\n");
    fix::modules(cases.iter().map(|(keys, code)| (*keys, source(code))))
}

/// What accepting the snapshots does not settle, one finding a line.
#[track_caller]
fn findings(project: &Project, code: i32) -> String {
    let run = project.lombok(&["verify", "--accept", "--message-format", "json"]);
    let describe = |line| {
        let finding: Value = serde_json::from_str(line).unwrap();
        let [file, level, code, message] =
            ["file", "level", "code", "message"].map(|key| finding[key].as_str().unwrap());
        let (line, column) = (&finding["line"], &finding["column"]);
        format!("{file}:{line}:{column} {level} {code}: {message}\n")
    };
    run.exits(code).stdout.lines().map(describe).collect()
}

#[test]
fn each_use_is_flagged_by_the_stricter_of_its_key_and_its_group() {
    let project = modules(&[
        (
            "experimental.flagUsage = error\nwithBy.flagUsage = allow",
            "lombok! { @WithBy @Getter struct A { a: u8 } }",
        ),
        (
            "anyConstructor.flagUsage = warning\nnoArgsConstructor.flagUsage = error",
            "lombok! { @AllArgsConstructor @NoArgsConstructor struct A { a: u8 } }",
        ),
        (
            "getter.lazy.flagUsage = error\nonX.flagUsage = warning",
            "lombok! { struct A { @Getter(lazy = f) a: OnceCell<u8>, @Getter(on_method(#[inline])) b: u8 } }",
        ),
        (
            "cleanup.flagUsage = error\nsneakyThrows.flagUsage = error",
            "lombok! { impl A { @SneakyThrows fn f() { cleanup! { let a = open() => close; } } } }",
        ),
        (
            "log.flagUsage = error",
            "#[cfg(any())] lombok! { @Log struct A; }",
        ),
    ]);
    insta::assert_snapshot!(findings(&project, 1), @r"
    src/case0/mod.rs:2:11 error flag-usage: `@WithBy` is not allowed here
    src/case1/mod.rs:2:11 warning flag-usage: `@AllArgsConstructor` is discouraged here
    src/case1/mod.rs:2:31 error flag-usage: `@NoArgsConstructor` is not allowed here
    src/case2/mod.rs:2:22 error flag-usage: `@Getter(lazy)` is not allowed here
    src/case2/mod.rs:2:65 warning flag-usage: `on_method` is discouraged here
    src/case3/mod.rs:2:20 error flag-usage: `@SneakyThrows` is not allowed here
    src/case3/mod.rs:2:43 error flag-usage: `cleanup!` is not allowed here
    src/case4/mod.rs:2:25 error flag-usage: `@Log` is not allowed here
    ");
}

#[test]
fn parts_of_data_and_what_a_key_asks_for_are_not_flagged() {
    let project = modules(&[
        (
            "getter.flagUsage = error\ntoString.flagUsage = error",
            "lombok! { @Data struct A { a: u8 } }",
        ),
        (
            "experimental.flagUsage = error\naccessors.chain = true\n\
             onX.flagUsage = error\ncopyableAnnotations += allow",
            "lombok! { struct A { #[allow(unused)] @Setter(name = set_a) a: u8 } }",
        ),
    ]);
    project.lombok(&["fix"]).succeeds().says("2 options");
    assert_eq!(findings(&project, 0), "");
}

#[test]
fn a_warning_passes_and_a_folder_can_lift_its_parents_ban() {
    let code = "lombok! { @Value struct A { @Super base: B } }";
    let project = modules(&[
        ("value.flagUsage = allow\ntoString.callSuper = warn", code),
        ("value.flagUsage = warning", code),
    ])
    .with("lombok.config", "lombok.value.flagUsage = error");
    insta::assert_snapshot!(findings(&project, 0), @r"
    src/case0/mod.rs:2:36 warning call-super: `A` has a `@Super` field, but its `@ToString` has no `call_super`
    src/case1/mod.rs:2:11 warning flag-usage: `@Value` is discouraged here
    ");
}

#[test]
fn a_faulty_line_is_reported_once_for_a_workspace_with_no_call() {
    let project = Project::workspace(&["api", "db"]).with("lombok.config", "\nlombok.data = no");
    project.lombok(&["add", "--workspace"]).succeeds();
    let findings = findings(&project, 1);
    assert!(findings.starts_with("lombok.config:2:1 error config:"));
    assert_eq!(findings.lines().count(), 1, "{findings}");
}

#[test]
fn a_key_that_is_not_written_out_fails_until_fix_has_run() {
    let project = modules(&[(
        "accessors.fluent = false\ntoString.includeFieldNames = false",
        "lombok! { @Data struct A { a: u8, @Setter(name = put) b: u8 } }",
    )]);
    insta::assert_snapshot!(findings(&project, 1), @r"
    src/case0/mod.rs:2:28 error config-not-applied: `A.a` lacks `@Setter(name = set_a)`
    src/case0/mod.rs:2:24 error config-not-applied: `A` lacks `@ToString(include_field_names = false)`
    ");
    project.lombok(&["fix"]).succeeds();
    assert_eq!(findings(&project, 0), "");
}
