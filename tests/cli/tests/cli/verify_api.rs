//! Snapshots with `detail = "api"`, and the report's list of signatures.

use crate::project::Project;

const SNAPSHOT: &str = "lombok-snapshots/lib__Order.snap";

const ORDER: &str = "
lombok_rt::lombok! {
    /// What a customer asks for.
    @Getter(auto) @Setter @ToString @Builder
    #[derive(Clone)]
    pub struct Order {
        id: u64,
        @Into note: Option<String>,
        qty: u32 = 1,
    }
}
";

fn recorded(code: &str, detail: &str) -> Project {
    let project = Project::library().with("src/lib.rs", code);
    project.lombok(&["add", "--detail", detail]).succeeds();
    project.lombok(&["verify", "--accept"]).succeeds();
    project
}

/// The lines under "Public signatures" in the report of a change.
fn signatures(project: &Project) -> Vec<String> {
    let report = project.lombok(&["verify"]).exits(1).stdout;
    let (_, rest) = report
        .split_once("Public signatures:\n")
        .unwrap_or_default();
    let lines = rest.lines().take_while(|line| !line.is_empty());
    lines.map(|line| line.trim().to_owned()).collect()
}

#[test]
fn an_outline_shows_what_a_caller_sees_of_each_annotation() {
    let project = recorded(include_str!("fixtures/outlined.rs"), "api");
    let mut files = project.files();
    files.retain(|path, _| path.starts_with("lombok-snapshots/"));
    let bodies = files
        .values()
        .map(|text| text.rsplit("---\n").next().unwrap());
    insta::assert_snapshot!(Vec::from_iter(bodies).join("\n"));
}

#[test]
fn one_more_field_is_a_line_for_each_method_in_either_form() {
    let added = [
        "added    Order: pub const fn code(&self) -> u8",
        "added    {Order::builder}: pub fn code(self, code: u8) -> Self  // required",
        "added    {Order::set}: pub fn code(self, code: u8) -> Self",
    ];
    for detail in ["full", "api"] {
        let project = recorded(ORDER, detail);
        project.replace("src/lib.rs", "id: u64,", "code: u8, id: u64,");
        assert_eq!(signatures(&project), added, "{detail}");
        if detail == "api" {
            let old = project.read(SNAPSHOT);
            let new = project.read(&format!("{SNAPSHOT}.new"));
            let kept = new.lines().filter(|line| !line.contains("fn code("));
            assert!(kept.eq(old.lines()), "{new}");
        }
    }
}

#[test]
fn a_field_that_becomes_required_is_a_change_in_either_form_and_builder() {
    let changed = [
        "changed  {Order::builder}: pub fn qty(self, qty: u32) -> Self  // has a default",
        "to  {Order::builder}: pub fn qty(self, qty: u32) -> Self  // required",
    ];
    for (detail, builder) in [("full", "@Builder(dynamic)"), ("api", "@Builder")] {
        let project = recorded(&ORDER.replace("@Builder", builder), detail);
        project.replace("src/lib.rs", " = 1", "");
        assert_eq!(signatures(&project), changed, "{detail}");
    }
}

#[test]
fn a_builder_that_outgrows_its_state_changes_no_signature() {
    let fields = String::from_iter((0..16).map(|number| format!("f{number}: u8, ")));
    let code = format!(
        "lombok_rt::lombok! {{ @Builder(name = B, to_builder) pub struct A {{ {fields} }} }}"
    );
    let project = recorded(&code, "full");
    project.replace("src/lib.rs", "f0: u8", "more: u8, f0: u8");
    let added = "added    B: pub fn more(self, more: u8) -> Self  // required";
    assert_eq!(signatures(&project), [added]);
}

#[test]
fn other_code_for_the_same_api_changes_no_outline_and_another_api_does() {
    let edit_runtime = |project: &Project, edits: &[(&str, &str)]| {
        for (path, text) in project.files() {
            if path.starts_with("vendor/lombok-rt/src/generate") {
                let edit = |text: String, &(from, to): &(&str, &str)| text.replace(from, to);
                project.write(&path, edits.iter().fold(text, edit));
            }
        }
    };
    let internals = [
        ("#[inline]", "#[cold]"),
        ("__Setters", "__Changes"),
        ("__Builder", "__Maker"),
        ("__slots", "__parts"),
    ];
    let full = recorded(ORDER, "full");
    edit_runtime(&full, &internals);
    assert_eq!(signatures(&full), [""; 0]);

    let project = recorded(ORDER, "api");
    edit_runtime(&project, &internals);
    project.replace("src/lib.rs", "= 1", "= 2");
    project.replace("src/lib.rs", "asks for", "wants");
    project.lombok(&["verify"]).succeeds();
    edit_runtime(&project, &[("fmt::Display", "fmt::LowerHex")]);
    let changes = signatures(&project);
    assert!(
        changes.contains(&"removed  impl Display for Order".to_owned()),
        "{changes:?}"
    );
}

#[test]
fn a_new_detail_asks_for_new_snapshots_and_leaves_expand_as_it_is() {
    let project = recorded(ORDER, "full");
    let code = project.lombok(&["expand"]).succeeds().stdout;
    (project.lombok(&["add", "--detail", "api"]).succeeds()).says("verify --accept");
    assert!(
        project
            .read("Cargo.toml")
            .contains("snapshots\"\ndetail = \"api\"\n")
    );
    let run = (project.lombok(&["verify"]).exits(1)).prints("`detail` is \"api\"");
    assert!(!run.stdout.contains("Public signatures"), "{}", run.stdout);
    assert_eq!(project.lombok(&["expand"]).succeeds().stdout, code);

    project.lombok(&["verify", "--accept"]).succeeds();
    project.lombok(&["new-type", "Cart", "id:u8"]).succeeds();
    project
        .lombok(&["verify"])
        .succeeds()
        .says("2 snapshots unchanged");

    project.replace("Cargo.toml", "\"api\"", "\"brief\"");
    project.refuses(&["verify"], 101, "`detail` must be \"api\" or \"full\"");
}
