//! `expand`.

use crate::project::Project;
use crate::verify::ORDER;

fn shop() -> Project {
    let root =
        "pub mod new;\npub mod old;\nlombok_rt::lombok! { @Getter pub struct Cart { n: u8 } }";
    Project::with_runtime()
        .with("src/lib.rs", root)
        .with("src/new.rs", ORDER)
        .with("src/old.rs", ORDER)
}

fn titles(project: &Project, args: &[&str]) -> Vec<String> {
    let run = project.lombok(args).succeeds();
    let titles = run
        .stdout
        .lines()
        .filter_map(|line| line.strip_prefix("// "));
    titles.map(str::to_owned).collect()
}

#[test]
fn a_name_or_a_path_picks_the_items() {
    let project = shop();
    let before = project.files();
    let (new, old) = (
        "new::Order (src/new.rs:5:16)",
        "old::Order (src/old.rs:5:16)",
    );
    assert_eq!(
        titles(&project, &["expand"]),
        [new, old, "Cart (src/lib.rs:3:41)"]
    );
    assert_eq!(titles(&project, &["expand", "Order"]), [new, old]);
    for path in ["old::Order", "crate::old::Order", "shop::old::Order"] {
        assert_eq!(titles(&project, &["expand", path]), [old]);
    }
    assert_eq!(project.files(), before);
}

#[test]
fn it_prints_what_verify_records() {
    let project = shop();
    let run = project.lombok(&["expand", "Cart"]).succeeds();
    let (_, code) = run.stdout.split_once('\n').unwrap();
    assert!(code.contains("pub const fn n(&self) -> &u8"));
    project.lombok(&["verify", "--accept"]).succeeds();
    assert!(
        project
            .read("lombok-snapshots/lib__Cart.snap")
            .ends_with(&format!("---\n{code}"))
    );
}

#[test]
fn colour_is_for_terminals() {
    let project = shop();
    assert!(
        !project
            .lombok(&["expand", "Cart"])
            .stdout
            .contains('\u{1b}')
    );
    let coloured = project.lombok(&["expand", "Cart", "--color", "always"]);
    coloured.prints("\u{1b}[35mimpl\u{1b}[0m");
}

#[test]
fn a_near_name_is_suggested() {
    shop().refuses(&["expand", "Ordr"], 2, "did you mean `Order`?");
}

#[test]
fn a_mistake_in_another_item_is_no_obstacle() {
    let project = shop().with("src/old.rs", ORDER.replace("@Getter", "@Gettr"));
    project.lombok(&["expand", "Cart"]).succeeds();
    let run = project.lombok(&["expand", "Order"]).exits(101);
    run.prints("new::Order").says("src/old.rs:3:5");
}

#[test]
fn on_param_reaches_both_methods_of_a_singular_field() {
    let field = "@Singular(tag) @Builder.Setter(on_param(#[allow(unused)])) tags: Vec<u8>";
    let source = format!("lombok_rt::lombok! {{ @Builder struct Post {{ {field} }} }}");
    let project = Project::with_runtime().with("src/lib.rs", source);
    let run = project.lombok(&["expand"]).succeeds();
    assert_eq!(run.stdout.matches("#[allow(unused)]").count(), 2);
}
