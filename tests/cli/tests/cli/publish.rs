//! `cargo lombok publish`, to a registry that the test serves.

use crate::project::{Project, Run, TOOL, manifest};
use crate::registry::{NAME, Registry, TOKEN};

const PETS: &str = "
lombok_rt::lombok! {
    @Data @Builder
    pub struct Pet { @Into name: String }

    @Getter(copy) @Builder(dynamic)
    pub struct Bowl { litres: u8 }
}
";

const DOGS: &str = "
lombok_rt::lombok! {
    @ToString @Getter(copy) @SuperBuilder
    pub struct Dog { @Super(deref) @Getter(none) base: pets::Pet, tricks: u8 = 1 }
}
";

/// It cannot do without the macros, and is not published.
const APP: &str = "
macro_rules! declare {
    ($name:ident) => { lombok_rt::lombok! { @Getter pub struct $name { id: u8 } } };
}
declare!(Kennel);
lombok_rt::lombok! { @SuperBuilder pub struct Cat { @Super base: pets::Pet } }
";

const USER: &str = r#"
fn main() {
    let dog = dogs::Dog::builder().base(|pet| pet.name("Rex")).tricks(2).build();
    let error: pets::lombok_support::MissingField = pets::Bowl::builder().build().err().unwrap();
    println!("{} knows {}, {error}", dog.name(), dog.tricks());
}
"#;

fn kennel() -> Project {
    let project = Project::workspace(&["pets", "dogs", "app"]);
    let on_pets =
        format!("pets = {{ path = '../pets', version = '0.1.0', registry = '{NAME}' }}\n");
    let public = format!("['{NAME}']");
    for (name, publish, dependencies, code) in [
        ("pets", public.as_str(), "", PETS),
        ("dogs", &public, &on_pets, DOGS),
        ("app", "false", &on_pets, APP),
    ] {
        let manifest = manifest(name).replace("\n\n", &format!("\npublish = {publish}\n\n"));
        project.write(
            &format!("crates/{name}/Cargo.toml"),
            manifest + dependencies,
        );
        project.write(&format!("crates/{name}/src/lib.rs"), code);
    }
    project
}

fn publish(registry: &Registry, project: &Project, args: &[&str]) -> Run {
    let args = [&["publish", "--registry", NAME], args].concat();
    registry.run(project, TOOL, &args)
}

#[test]
fn members_published_one_at_a_time_serve_a_project_that_has_no_macro() {
    let (registry, project) = (Registry::start(), kennel());
    (registry.run(&project, TOOL, &["add", "--workspace"])).succeeds();
    project.commit();
    let before = project.files();

    let run = publish(&registry, &project, &["-p", "pets", "-v", "--token", TOKEN]).succeeds();
    assert!(!run.stderr.contains(TOKEN), "{}", run.stderr);
    let rest = ["--workspace", "--exclude", "pets", "--token", TOKEN];
    publish(&registry, &project, &rest).succeeds();
    publish(&registry, &project, &["-p", "app"])
        .exits(101)
        .says("`app` cannot be published");
    assert_eq!(project.files(), before);
    assert_eq!(registry.versions("pets")[0]["deps"], serde_json::json!([]));

    let dependencies = ["pets", "dogs"]
        .map(|name| format!("{name} = {{ version = '0.1.0', registry = '{NAME}' }}\n"));
    let user = Project::empty()
        .with("Cargo.toml", manifest("user") + &dependencies.concat())
        .with("src/main.rs", USER);
    (registry.run(&user, env!("CARGO"), &["run"]))
        .succeeds()
        .prints("Rex knows 2, ")
        .prints("litres");
    assert!(!user.read("Cargo.lock").contains("lombok"));
}

#[test]
fn a_dry_run_of_a_workspace_builds_each_archive_and_uploads_none() {
    let (registry, project) = (Registry::start(), kennel());
    (registry.run(&project, TOOL, &["add", "--workspace"])).succeeds();
    publish(
        &registry,
        &project,
        &["--workspace", "-n", "--token", TOKEN],
    )
    .succeeds()
    .says("Verifying pets")
    .says("Verifying dogs");
    assert!(registry.versions("pets").is_empty() && registry.versions("dogs").is_empty());
}
