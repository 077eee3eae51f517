//! `delombok`: that its output is plain, means the same, and costs few builds.

use std::fmt::Write;

use crate::delombok::{IN_PLACE, stands_alone};
use crate::project::{Project, manifest};

/// Asserts that the program prints the same before and after, and gives its new code.
#[track_caller]
fn prints_the_same(project: &Project) -> String {
    let before = project.cargo(&["run", "--quiet"]).succeeds().stdout;
    project.lombok(IN_PLACE).succeeds();
    let after = project.cargo(&["run", "--quiet"]).succeeds().stdout;
    assert!(!before.is_empty());
    for (before, after) in before.lines().zip(after.lines()) {
        assert_eq!(before, after);
    }
    assert_eq!(before.len(), after.len());
    project.read("src/main.rs")
}

/// Prints all that the traits of `@Data` tell about two values.
const REPORT: &str = r#"
fn report<T: std::fmt::Debug + std::fmt::Display + Eq + std::hash::Hash>(one: T, other: T) {
    use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
    let hash = |value: &T| BuildHasherDefault::<DefaultHasher>::default().hash_one(value);
    println!("{one} {other:9.1} {one:4.1?} {other:#?} {} {}", hash(&one), hash(&other));
    println!("{} {} {}", one == other, one.eq(&one), other.eq(&other));
}
"#;

#[test]
fn ordinary_types_become_derives_and_need_no_support() {
    let root = "pub mod order;

/// It has no `Display`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum State {
    Open,
}
";
    let order = "use std::collections::BTreeMap;

use crate::State;

type Sku = String;

lombok_rt::lombok! {
    /// An order.
    @Data
    #[derive(Clone)]
    pub struct Order { id: u64, note: Option<String>, state: State, lines: BTreeMap<Sku, u8> }

    @ToString(debug) @EqualsAndHashCode
    pub enum Size<T> { Any, Exactly(T), Between { low: T, high: T } }

    @EqualsAndHashCode(ord)
    pub enum Rank { Low, High(u8) }

    @Getter @ToString(debug) @EqualsAndHashCode
    pub struct Login { user: String, @ToString.Mask @EqualsAndHashCode.Exclude token: u64, score: f64 }
}
";
    let project = Project::with_runtime()
        .with("src/lib.rs", root)
        .with("src/order.rs", order);
    let run = project.lombok(IN_PLACE).succeeds();
    assert_eq!(run.stderr.matches("Checking").count(), 1, "{}", run.stderr);
    assert_eq!(project.read("src/lib.rs"), root);
    let code = project.read("src/order.rs");
    for part in [
        "/// An order.\n#[derive(Clone, Debug, PartialEq, Eq, Hash)]\npub struct Order {",
        "write!(f, \", state={:?}, lines={{\", self.state)?;",
        "#[derive(Debug, PartialEq, Eq, Hash)]\npub enum Size<T> {",
        "#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]\npub enum Rank {",
        ".field(\"token\", &format_args!(\"***\"))",
        "self.user == other.user\n",
    ] {
        assert!(code.contains(part), "no `{part}` in\n{code}");
    }
    assert!(
        !code.contains("lombok_support") && !code.contains("allow"),
        "{code}"
    );
    stands_alone(&project);
}

/// A random type, and two values of it.
fn random_field(random: &mut fastrand::Rng, depth: usize) -> (String, [String; 2]) {
    const LEAVES: &[(&str, &[&str])] = &[
        ("u8", &["1", "2"]),
        ("&'static str", &["\"{a}\"", "\"b\\n\""]),
        ("f64", &["1.0", "0.0", "-0.0", "f64::NAN", "-f64::NAN"]),
        ("f32", &["0.1", "0.0", "-0.0", "f32::NAN"]),
        ("Metres", &["2.0", "f64::NAN"]),
        ("Shown", &["Shown(1)", "Shown(2)"]),
        ("Unshown", &["Unshown(1)", "Unshown(2)"]),
        ("std::path::PathBuf", &["\"a\".into()", "\"b\".into()"]),
        ("(u8, bool)", &["(1, true)", "(1, false)"]),
    ];
    // Hash tables have one entry, as their order differs from run to run.
    const CONTAINERS: &[(&str, &[&str])] = &[
        ("Option<$>", &["Some($)", "Some($)", "None"]),
        ("Vec<$>", &["vec![$, $]", "vec![$, $]", "vec![]"]),
        ("[$; 1]", &["[$]"]),
        ("Box<$>", &["Box::new($)"]),
        ("std::rc::Rc<[$]>", &["std::rc::Rc::<[_]>::from([$])"]),
        (
            "BTreeMap<char, $>",
            &["BTreeMap::from([('a', $), ('b', $)])"],
        ),
        ("HashMap<u8, $>", &["HashMap::from([(1, $)])"]),
    ];
    let is_leaf = depth == 0 || random.u8(..3) == 0;
    let (ty, values) = *random
        .choice(if is_leaf { LEAVES } else { CONTAINERS })
        .unwrap();
    let values = [(); 2].map(|()| (*random.choice(values).unwrap()).to_owned());
    if is_leaf {
        return (ty.to_owned(), values);
    }
    let (inner, parts) = random_field(random, depth - 1);
    (
        ty.replace('$', &inner),
        [0, 1].map(|at| values[at].replace('$', &parts[at])),
    )
}

#[test]
fn random_types_print_compare_and_hash_as_they_did() {
    let mut source = format!(
        "#![allow(clippy::all, dead_code)]
use std::collections::*;
type Metres = f64;
#[derive(Debug, PartialEq, Eq, Hash)]
struct Unshown(u8);
lombok_rt::lombok! {{ @ToString @EqualsAndHashCode struct Shown(u8); }}
{REPORT}"
    );
    let (mut random, mut main) = (fastrand::Rng::with_seed(7), String::new());
    for number in 0..45 {
        let (ty, [one, other]) = random_field(&mut random, 2);
        let (item, value) = match number % 3 {
            0 => (
                format!(
                    "struct T{number} {{ r#in: u8, #[cfg(any())] no: u8, #[cfg(not(any()))] x: {ty} }}"
                ),
                " { r#in: 1, x: $ }",
            ),
            1 => (
                format!("struct T{number}({ty}, @ToString.Mask u8);"),
                "($, 1)",
            ),
            _ => (
                format!("enum T{number} {{ A, B {{ f: {ty} }}, C(u8) }}"),
                "::B { f: $ }",
            ),
        };
        let [one, other] =
            [one, other].map(|field| format!("T{number}{}", value.replace('$', &field)));
        writeln!(
            source,
            "lombok_rt::lombok! {{ @ToString @EqualsAndHashCode {item} }}"
        )
        .unwrap();
        writeln!(main, "report({one}, {other});").unwrap();
    }
    let project =
        Project::with_runtime().with("src/main.rs", format!("{source}fn main() {{\n{main}}}\n"));
    let code = prints_the_same(&project);
    assert!(
        !code.contains("::style::") && !code.contains("::text::"),
        "{code}"
    );
}

#[test]
fn a_type_is_not_taken_for_what_its_name_suggests() {
    let source = r#"#![allow(dead_code, non_camel_case_types)]
mod units {
    pub type String = f64;
    pub use std::primitive::f32 as Count;
    pub mod plain { #[derive(Debug, PartialEq, Eq, Hash)] pub struct Id(pub u8); }
    pub mod float { pub type Id = f64; }
}
macro_rules! shown { ($name:ident) => { impl std::fmt::Display for $name {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { f.write_str("by macro") }
} }; }
#[derive(Debug, PartialEq, Eq, Hash)] struct ByMacro;
shown!(ByMacro);
#[derive(Debug, PartialEq, Eq, Hash)] struct ByAlias;
#[derive(PartialEq, Eq, Hash)] struct OnlyShown;
mod elsewhere {
    use std::fmt::{Display as Text, Formatter, Result};
    use super::ByAlias as Other;
    impl Text for Other { fn fmt(&self, f: &mut Formatter) -> Result { f.write_str("by alias") } }
    impl Text for crate::OnlyShown { fn fmt(&self, f: &mut Formatter) -> Result { f.write_str("only") } }
}
#[cfg(any())] type Real = u8;
#[cfg(not(any()))] type Real = f64;
#[derive(Debug, PartialEq, Eq, Hash)] struct Vec<T>(T);
macro_rules! write { ($($any:tt)*) => { compile_error!("not std's") }; }

mod globbed {
    use super::units::*;
    lombok_rt::lombok! { @Value pub struct A { a: String, b: Count, c: float::Id, d: plain::Id } }
}
lombok_rt::lombok! {
    @Value struct B { a: ByMacro, b: ByAlias, c: OnlyShown, d: Real, e: Vec<u8> }
    @Value struct C<f64> { a: f64 }
}

fn main() {
    let a = |x: f64| globbed::A::new(x, x as f32, x, units::plain::Id(1));
    report(a(0.0), a(-0.0));
    let b = |x| B::new(ByMacro, ByAlias, OnlyShown, x, Vec(1));
    report(b(1.0), b(f64::NAN));
    report(C::new("a"), C::new("b"));
    type u8 = f32;
    lombok_rt::lombok! { @Value struct D { a: u8 } }
    report(D::new(1.0), D::new(f32::NAN));
}
"#;
    prints_the_same(&Project::with_runtime().with("src/main.rs", format!("{source}{REPORT}")));
}

#[test]
fn only_generated_code_is_excused_and_the_rest_is_named() {
    let source = "#![warn(clippy::allow_attributes_without_reason)]

use std::fmt::Debug;

lombok_rt::lombok! {
    @Getter @Builder @ToString(debug, bound(T: Debug))
    struct Pair<T> { left: T, right: T }

    @NoArgsConstructor
    struct Idle { never: u8 }

    impl Idle {
        @SneakyThrows
        fn parse(text: &str) -> u8 { text.parse()? }
    }
}

fn main() {
    let _ = (Pair::builder().left(1).right(2).build(), Idle::default());
}
";
    let project = Project::with_runtime().with("src/main.rs", source);
    project.write(
        "Cargo.toml",
        project.read("Cargo.toml") + "\n[features]\nextra = []\n",
    );
    let run = project.lombok(IN_PLACE).succeeds();
    assert_eq!(run.stderr.matches("Checking").count(), 4, "{}", run.stderr);
    let run = run
        .says("with all features (build 2 of at most 4)")
        .says("has 2 new warnings");

    let code = project.read("src/main.rs");
    assert!(
        code.contains("\n\n#[derive(Default)]\nstruct Idle {\n")
            && code.contains("impl Idle {\n    fn parse"),
        "{code}"
    );
    assert_eq!(
        code.matches("#[allow(").count(),
        code.matches("reason = ").count()
    );
    assert_eq!(code.matches("allow_attributes").count(), 1);
    let clippy = project
        .cargo(&["clippy", "--message-format=short"])
        .succeeds()
        .stderr;
    let places = Vec::from_iter(
        clippy
            .lines()
            .filter_map(|line| line.split_once(": warning: ")),
    );
    assert_eq!(places.len(), 2, "{clippy}");
    for (place, message) in places {
        assert!(
            run.stderr
                .contains(&format!("{place}: {message} [dead_code]")),
            "{place} {}",
            run.stderr
        );
    }
}

#[test]
fn a_denied_warning_about_the_users_code_stops_the_change() {
    let source = "#![deny(warnings)]
lombok_rt::lombok! { @NoArgsConstructor struct Idle { never: u8 } }
fn main() { let _ = Idle::default(); }
";
    let project = Project::with_runtime().with("src/main.rs", source);
    project.refuses(IN_PLACE, 101, "mend or allow it");
}

#[test]
fn a_type_in_the_api_is_in_the_docs_and_nothing_else_is() {
    let source = "//! A shop.
#![deny(missing_docs)]

lombok_rt::lombok! {
    /// An order.
    @Builder(dynamic)
    pub struct Order {
        /// Its key.
        pub id: u64,
        @Builder.Exclude lock: lombok_rt::Monitor = lombok_rt::Monitor::new(),
    }

    impl Order {
        /// Its key.
        @Synchronized(lock)
        pub fn key(&self) -> u64 { self.id }
    }
}
";
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.lombok(IN_PLACE).succeeds();
    project.cargo(&["doc"]).succeeds();
    let all = project.read("target/doc/shop/all.html");
    assert!(all.contains(">lombok_support::MissingField<"), "{all}");
    assert_eq!(all.matches(">lombok_support::").count(), 1, "{all}");
    assert!(
        !project
            .read("src/lombok_support.rs")
            .contains("macro_rules")
    );
}

#[test]
fn a_library_comes_out_the_same_whoever_extends_it() {
    let pets =
        "lombok_rt::lombok! { @Builder(dynamic, to_builder) pub struct Pet { pub legs: u8 } }\n";
    let dogs = "lombok_rt::lombok! {
    @SuperBuilder
    pub struct Dog { @Super pub base: pets::Pet, pub a: u8, pub b: u8, @Into pub c: Option<String> = None }

    @Value
    pub struct Meal { size: bowls::Size }

    @SuperBuilder
    pub struct Dish { @Super pub base: bowls::Bowl }
}

#[test]
fn builds() -> Result<(), lombok_rt::MissingField> {
    let ready: bowls::BowlBuilder<lombok_rt::Complete> = bowls::Bowl::builder().n(1);
    assert_eq!(Dish::builder().base(|_| ready).build().base.n, 1);
    let dog = Dog::builder().a(1).b(2).base(|pet| pet.legs(4))?.build();
    assert_eq!(dog.base.legs, 4);
    Ok(())
}
";
    let kennel = |members: &[&str]| {
        let project = Project::workspace(members).with("crates/pets/src/lib.rs", pets);
        if members.contains(&"dogs") {
            let entries = "bowls.path = '../bowls'\npets.path = '../pets'\n";
            project.write("crates/dogs/Cargo.toml", manifest("dogs") + entries);
            project.write("crates/dogs/src/lib.rs", dogs);
            project.write(
                "crates/bowls/src/lib.rs",
                "lombok_rt::lombok! { @Builder(name = BowlBuilder) pub struct Bowl { pub n: u8 } }
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Size;
",
            );
        }
        project.lombok(&["add", "--workspace"]).succeeds();
        project.lombok(IN_PLACE).succeeds();
        project
    };
    let (alone, together) = (kennel(&["pets"]), kennel(&["bowls", "dogs", "pets"]));
    for file in [
        "crates/pets/src/lib.rs",
        "crates/pets/src/lombok_support.rs",
    ] {
        assert_eq!(alone.read(file), together.read(file));
    }
    let dogs = together.read("crates/dogs/src/lib.rs");
    assert!(
        dogs.contains("#[derive(Debug, PartialEq, Eq, Hash)]\npub struct Meal"),
        "{dogs}"
    );
    together
        .cargo(&["test", "--package=dogs", "--lib"])
        .succeeds();
}

#[cfg(unix)]
#[test]
fn without_clippy_a_denied_warning_is_still_cured() {
    use std::os::unix::fs::PermissionsExt;

    use crate::project::TOOL;

    let source = "#![deny(warnings)]
lombok_rt::lombok! { @Getter struct Id { n: u8 } }
fn main() { let _ = Id { n: 1 }.n; }
";
    let project = Project::with_runtime().with("src/main.rs", source);
    let script = "#!/bin/sh\n[ $1 != clippy ] && exec \"$REAL\" \"$@\"\n";
    let tools = Project::empty().with("cargo", script);
    std::fs::set_permissions(tools.path("cargo"), PermissionsExt::from_mode(0o755)).unwrap();
    let command = project.command(TOOL, IN_PLACE).env("REAL", env!("CARGO"));
    let run = project
        .run(&command.env("CARGO", tools.path("cargo")))
        .succeeds();
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    project.cargo(&["check"]).succeeds();
}
