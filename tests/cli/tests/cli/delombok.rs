//! `delombok`: the code that it writes.

use std::fs;

use crate::project::{Project, manifest, repository, runtime_dir};

pub const IN_PLACE: &[&str] = &["delombok", "--allow-no-vcs"];

/// Asserts that the project is tidy, and passes its tests without the runtime.
#[track_caller]
pub fn stands_alone(project: &Project) {
    for (path, text) in project.files() {
        let names_runtime = text.contains("lombok_rt") || text.contains("\"lombok-rt\"");
        assert!(!names_runtime, "{path} is:\n{text}");
    }
    project.cargo(&["fmt", "--all", "--check"]).succeeds();
    let lints = ["clippy", "--workspace", "--all-targets", "--", "-Dwarnings"];
    project.cargo(&lints).succeeds();
    project
        .cargo(&["test", "--workspace", "--tests"])
        .succeeds();
}

#[test]
fn accessors_and_constructors_become_code_to_keep() {
    let source = r#"//! A shop.

use lombok_rt::lombok;

// Before the call.
lombok! {
    // Inside the call.
    /// An order.
    @Getter @RequiredArgsConstructor
    #[derive(Clone, Debug)]
    pub struct Order {
        /// Never reused.
        @Getter(copy) id: u64, // The key.
        @Into @Getter(deref) @Setter(name = set_name) name: String,

        // Rarely set.
        @Getter(as_deref) note: Option<String> = None,
        #[cfg(any())]
        gone: NoSuchType,
        @Getter(deref) sizes: Vec<u8> = vec![1, /* two */ 2],
    }

    /* Not annotated. */
    pub const LIMIT: u8 = 3;
}
"#;
    let project = Project::library().with("src/lib.rs", source);
    project.lombok(&["add"]).succeeds();
    project.lombok(&["verify", "--accept"]).succeeds();
    project.lombok(IN_PLACE).succeeds().says("Replaced 1 call");

    let files: Vec<_> = project.files().into_keys().collect();
    assert_eq!(files, ["Cargo.lock", "Cargo.toml", "src/lib.rs"]);
    assert_eq!(project.read("Cargo.toml"), manifest("shop"));
    let code = project.read("src/lib.rs");
    let declaration = "//! A shop.

// Before the call.
// Inside the call.
/// An order.
#[derive(Clone, Debug)]
pub struct Order {
    /// Never reused.
    id: u64, // The key.
    name: String,

    // Rarely set.
    note: Option<String>,
    #[cfg(any())]
    gone: NoSuchType,
    sizes: Vec<u8>,
}

impl Order {
";
    assert!(code.starts_with(declaration), "{code}");
    for part in [
        "fn new(id: u64, name: impl Into<String>, #[cfg(any())] gone: NoSuchType) -> Self {",
        "name: name.into(),",
        "sizes: vec![1, /* two */ 2],",
        "fn name(&self) -> &str {",
        "fn note(&self) -> Option<&str> {",
        "fn sizes(&self) -> &[u8] {",
        "\n\n/* Not annotated. */\npub const LIMIT: u8 = 3;\n",
    ] {
        assert!(code.contains(part), "no `{part}` in\n{code}");
    }
    assert!(!code.contains("::") && !code.contains("allow"), "{code}");
    stands_alone(&project);
}

#[test]
fn targets_share_the_support_code_that_they_use() {
    let project = Project::with_runtime()
        .with(
            "src/lib.rs",
            "use lombok_rt::{MissingField, lombok};

lombok! {
    @Builder(dynamic) @Getter
    pub struct Order { id: u64 }
}

pub fn empty() -> Result<Order, MissingField> {
    Order::builder().build()
}
",
        )
        .with(
            "src/main.rs",
            "lombok_rt::lombok! {
    @Data
    struct Point { id: (u64, f32) }
}

fn main() {
    println!(\"{}\", Point::new((1, 0.5)));
}
",
        )
        .with(
            "tests/api.rs",
            "use lombok_rt as lk;

#[test]
fn names_the_field() {
    let error: lk::MissingField = shop::empty().err().unwrap();
    assert!(error.to_string().contains(\"id\"));
}
",
        );
    project.lombok(IN_PLACE).succeeds();
    stands_alone(&project);
    let support = project.read("src/lombok_support.rs");
    assert!(support.contains("struct MissingField") && !support.contains("Monitor"));
    assert!(
        project
            .read("tests/api.rs")
            .starts_with("use shop::lombok_support;")
    );
    assert!(project.read("src/main.rs").contains("#[allow(dead_code, "));
}

#[test]
fn bodies_and_the_calls_inside_them_come_back() {
    let source = r#"use lombok_rt::*;

lombok! {
    @SneakyThrows
    pub fn double(text: &str) -> u8 {
        use std::io::Write;
        cleanup! { let mut out = Vec::<u8>::new() => flush; }
        // Two lines, in one string.
        write!(out, "a
  b")?;
        assert_eq!(*out, b"a\n  b");
        text.parse::<u8>()? * 2 // Doubled.
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg(any())]
    lombok! { @Getter struct Off { n: NoSuchType } }

    #[test]
    fn doubles() {
        lombok! { @Getter @AllArgsConstructor struct Local { n: u8 } }
        assert_eq!(Local::new(crate::double("2")).n(), &4);
    }
}
"#;
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.lombok(IN_PLACE).succeeds().says("Replaced 4 calls");
    stands_alone(&project);
    let code = project.read("src/lib.rs");
    assert!(code.contains("// Two lines, in one string.") && code.contains("* 2 // Doubled."));
    assert!(code.contains("#[cfg(any())]\n    impl Off"), "{code}");
}

#[test]
fn every_byte_outside_the_calls_stays() {
    let (before, after) = (
        "\u{feff}pub  fn  untidy( ) { }\r\n\r\nmod  inner {\r\n    ",
        "\r\n}  // é",
    );
    let call = "lombok_rt::lombok! {\r\n  /// Id.\r\n  @Getter pub struct Id { n: u8 }\r\n}";
    let project = Project::with_runtime().with("src/lib.rs", [before, call, after].concat());
    project.lombok(IN_PLACE).succeeds();
    let code = project.read("src/lib.rs");
    assert!(code.starts_with(before) && code.ends_with(after), "{code}");
    assert!(
        code.contains("    /// Id.\r\n    pub struct Id {\r\n        n: u8,\r\n    }"),
        "{code}"
    );
    assert_eq!(code.matches('\n').count(), code.matches("\r\n").count());
}

#[test]
fn paths_stay_long_where_a_short_one_would_mean_something_else() {
    let item = "::lombok_rt::lombok! { @Data @Builder pub struct Order { id: u64, note: ::core::option::Option<u8> } }\n";
    let shadows =
        "pub type Result = ();\npub struct Option;\npub trait Default {}\npub mod core {}\n";
    let root = format!("#![no_std]\n\n{shadows}\n{item}");
    let entry = format!(
        "lombok-rt = {{ path = '{}', default-features = false }}\n",
        runtime_dir().display()
    );
    let project = Project::library()
        .with(
            "Cargo.toml",
            manifest("shop").replace("2024", "2018") + &entry,
        )
        .with("src/lib.rs", root)
        .with(
            "tests/bare.rs",
            format!("#![no_implicit_prelude]\n\n{item}"),
        );
    project.lombok(IN_PLACE).succeeds();
    stands_alone(&project);
    assert!(!project.read("src/lombok_support.rs").contains("std::"));
}

#[test]
fn features_become_direct_dependencies_where_they_are_needed() {
    let entry = format!(
        "lombok-rt = {{ path = '{}', features = ['log', 'serde'] }}\n",
        runtime_dir().display()
    );
    let source = "lombok_rt::lombok! { @Log pub struct Shop; }\n\npub fn open() {\n    Shop::LOG.info(\"open\");\n}\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + &entry)
        .with("src/lib.rs", source);
    project.lombok(IN_PLACE).succeeds();
    stands_alone(&project);
    let manifest = project.read("Cargo.toml");
    assert!(
        manifest.contains("\nlog = ") && !manifest.contains("serde"),
        "{manifest}"
    );
}

#[test]
fn a_parents_builder_still_works_from_another_package() {
    let project = Project::workspace(&["dogs", "pets"])
        .with(
            "crates/dogs/Cargo.toml",
            manifest("dogs") + "pets = { path = \"../pets\" }\n",
        )
        .with(
            "crates/pets/src/lib.rs",
            "lombok_rt::lombok! { @SuperBuilder pub struct Pet { pub legs: u8 } }\n",
        )
        .with(
            "crates/dogs/src/lib.rs",
            "lombok_rt::lombok! { @SuperBuilder pub struct Dog { @Super pub base: pets::Pet } }

#[test]
fn builds() {
    assert_eq!(Dog::builder().base(|pet| pet.legs(4)).build().base.legs, 4);
}
",
        );
    let root = project.read("Cargo.toml");
    project.lombok(&["add", "--workspace"]).succeeds();
    project.lombok(IN_PLACE).succeeds();
    stands_alone(&project);
    assert_eq!(project.read("Cargo.toml"), root);
    assert!(!project.path("vendor").exists());
}

#[test]
fn every_comment_comes_back_once() {
    let source = "#[cfg(not(any()))] // c1
lombok_rt::lombok! { // c2
    @Getter // c3
    @AllArgsConstructor(/* c4 */ name = of)
    pub struct Pair<T /* c5 */>( // c6
        // c7
        @Getter(name = left) T, // c8
        pub u8 = /* c9 */ 1,
        // c10
    ) where T: Copy /* c11 */; // c12

    impl<T: Copy> Pair<T> {
        const TWO: u8 = 2; // c13

        @Builder
        pub fn sum(
            first: u8, // c14
            rest: Vec<u8> = vec![Self::TWO /* c15 */; 2],
        ) -> u8 { first + rest[1] } // c16
        // c17
    }
    // c18
} // c19

#[test]
fn sums() {
    assert_eq!(Pair::<u8>::sum().first(1).call(), 3);
}
";
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.lombok(IN_PLACE).succeeds();
    project.cargo(&["test", "--lib"]).succeeds();
    let code = project.read("src/lib.rs");
    for comment in (1..=19).map(|number| format!("c{number}")) {
        let count = code
            .split_whitespace()
            .filter(|word| *word == comment)
            .count();
        assert_eq!(count, 1, "{comment} in\n{code}");
    }
}

#[test]
fn docs_on_a_call_become_plain_comments() {
    let source = "/// Quiet.\n///! Loud.\nlombok_rt::lombok! { pub struct Id; }\n";
    let project = Project::with_runtime().with("src/lib.rs", source);
    let run = project.lombok(&["delombok", "--dry-run"]).succeeds();
    run.prints("+// Quiet.\n+// ! Loud.\n+pub struct Id;");
}

#[test]
fn a_string_that_looks_like_a_placeholder_stays() {
    let attribute = "#[must_use = \"__mask+0\"]";
    let source = format!("lombok_rt::lombok! {{ @Getter {attribute} struct Id {{ n: u8 = 1 }} }}");
    let project = Project::with_runtime().with("src/lib.rs", source);
    let run = project.lombok(&["delombok", "--dry-run"]).succeeds();
    run.prints(&format!("+{attribute}"));
}

#[test]
fn a_feature_that_was_passed_on_still_decides() {
    let path = runtime_dir().display().to_string();
    let tables = format!(
        "lk = {{ package = 'lombok-rt', path = '{path}', default-features = false }}

[dev-dependencies]
lk = {{ package = 'lombok-rt', path = '{path}' }}

[features]
std = ['lk/std']
"
    );
    let source = "#![no_std]\n\n#[macro_use]\nextern crate lk;\n\nlombok! { @Value pub struct Id { n: (f32, u8) } }\n";
    let project = Project::library()
        .with("Cargo.toml", manifest("shop") + &tables)
        .with("src/lib.rs", source);
    project.lombok(IN_PLACE).succeeds();
    assert_eq!(
        project.read("Cargo.toml"),
        manifest("shop") + "\n[features]\nstd = []\n"
    );
    let support = project.read("src/lombok_support.rs");
    assert!(support.contains("#[cfg(feature = \"std\")]\npub extern crate std;"));
}

#[test]
fn every_feature_does_without_the_prelude() {
    let fixture =
        |name| fs::read_to_string(repository().join("tests/compile/hosts").join(name)).unwrap();
    let head = "#![no_implicit_prelude]\nmod std {}\nuse ::lombok_rt as runtime;\n";
    let source = [head, &fixture("core.rs"), &fixture("std.rs")].concat();
    let project = Project::with_runtime().with("src/lib.rs", source);
    let run = project
        .lombok(IN_PLACE)
        .succeeds()
        .says("Removed lombok-rt");
    // The fixtures' own: a `@Transient` field that nothing reads, and a lifetime.
    run.says("has 2 new warnings")
        .says("field `hits` is never read")
        .says("could be elided");
}
