//! `verify` refuses what the compiler's expansion refuses, and nothing else.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::project::Project;
use crate::verify::recorded;

/// The lines of `src/lib.rs` that the compiler refuses to expand. Errors with a code come later.
fn refused_by_rustc(project: &Project) -> BTreeSet<usize> {
    let run = project.cargo(&["check", "--message-format", "json"]);
    let lines = run.stdout.lines().filter_map(|json| {
        let mut reader = serde_json::Deserializer::from_str(json);
        reader.disable_recursion_limit();
        let value: serde_json::Value = reader.into_iter().next()?.unwrap();
        let message = &value["message"];
        let mut span = (message["spans"].as_array()?.iter()).find(|s| s["is_primary"] == true)?;
        while span["expansion"].is_object() {
            span = &span["expansion"]["span"];
        }
        (message["level"] == "error" && message["code"].is_null())
            .then(|| span["line_start"].as_u64().unwrap() as usize)
    });
    lines.collect()
}

fn refused_by_verify(project: &Project) -> BTreeSet<usize> {
    let run = project.lombok(&["verify", "--dry-run", "--message-format", "json"]);
    let findings = run.stdout.lines().map(|json| json.parse().unwrap());
    let lines: BTreeSet<usize> = findings
        .filter(|finding: &serde_json::Value| finding["code"] != "snapshot-missing")
        .map(|finding| finding["line"].as_u64().unwrap() as usize)
        .collect();
    assert_eq!(run.code == Some(101), !lines.is_empty(), "{}", run.stderr);
    lines
}

/// Puts each of `calls` on a line of its own, and returns the lines that both refuse.
#[track_caller]
fn agree(calls: &[String]) -> BTreeSet<usize> {
    let project = Project::with_runtime()
        .with("src/lib.rs", calls.join("\n"))
        .with("src/other.rs", "");
    let (rustc, verify) = (refused_by_rustc(&project), refused_by_verify(&project));
    let only = |one: &BTreeSet<usize>, other| -> Vec<_> {
        one.difference(other).map(|line| &calls[line - 1]).collect()
    };
    assert!(
        rustc == verify,
        "only rustc refuses {:#?}\nonly verify refuses {:#?}",
        only(&rustc, &verify),
        only(&verify, &rustc)
    );
    rustc
}

fn pick(rng: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[rng.usize(..choices.len())]
}

/// Attributes of every sort, as each sort takes another way through the runtime.
fn attributes(rng: &mut Rng) -> String {
    let sorts = [
        "#[doc = \"Text.\"]",
        "/** Text. */",
        "#[cfg(all())]",
        "#[allow(unused)]",
        "#[rustfmt::skip]",
        "#[cfg_attr(all(), allow(unused))]",
    ];
    (0..rng.usize(..3)).map(|_| pick(rng, &sorts)).collect()
}

/// A sound item, with `~` wherever an annotation may go.
fn item(rng: &mut Rng) -> String {
    let mut members = |forms: &[&'static str]| -> String {
        let member = |index: usize| {
            let form = pick(rng, forms).replace('%', &index.to_string());
            format!("{} ~ {form} ", attributes(rng))
        };
        (0..3).map(member).collect()
    };
    let fields = members(&[
        "f%: u8,",
        "pub f%: Vec<u8> = vec![1],",
        "@Getter(copy) f%: u8 = 1 + 2,",
        "@Into f%: Option<String>,",
        "@ToString.Exclude f%: (u8, u8),",
    ]);
    let variants = members(&["V%,", "V%(~ u8),", "V% { ~ x: u8 },"]);
    let methods = members(&[
        "fn m%(&self, ~ x: u8) {}",
        "@SneakyThrows fn m%() -> u8 { return 1; }",
        "const C%: u8 = 1;",
    ]);
    let on_struct = pick(rng, &["@Data", "@Value @Builder", "@Data @With"]);
    let item = match rng.usize(..8) {
        0 | 1 => format!("{on_struct} pub struct A {{ {fields} }}"),
        2 => format!("{on_struct} struct A<T: Clone> {{ {fields} t: T }}"),
        3 => format!("@ToString @EqualsAndHashCode enum A {{ {variants} }}"),
        4 => format!("impl B {{ {methods} }} struct B;"),
        5 => "@Getter struct A(~ @Getter(name = a) u8); ~ const C: u8 = 1;".to_owned(),
        _ => "fn f(~ a: u8, ~ b: u8) {}".to_owned(),
    };
    format!("{} ~ {item}", attributes(rng))
}

/// Makes one change to `item`, which is more often than not a mistake.
fn plant(rng: &mut Rng, item: &str) -> String {
    let annotations = [
        "@Gettr",
        "@Getter(cpy)",
        "@Getter(copy, clone)",
        "@Getter(name = \"x\")",
        "@Getter(name = m!())",
        "@Getter(copy,,)",
        "@Getter[copy]",
        "@Setter(name)",
        "@Builder",
        "@Builder.Default",
        "@Singular(one)",
        "@ToString.Exclude @ToString.Include",
        "@ToString(of(missing,))",
        "@Synchronized",
        "@NonNull",
        "@Validate(check)",
        "@Data @Data",
        "@",
        "= 1",
    ];
    let slips = [
        (": ", " "),
        (", ", " "),
        (", ", "; "),
        ("u8", ""),
        ("= 1", "="),
    ];
    let (from, to) = match rng.usize(..5) {
        0 => slips[rng.usize(..slips.len())],
        _ => ("~", pick(rng, &annotations)),
    };
    // What is wrong inside an attribute is not the runtime's to find.
    let is_in_code = |at: &usize| item[..*at].rfind("#[") <= item[..*at].rfind(']');
    let places = item.match_indices(from).map(|(at, _)| at);
    let mut planted = item.to_owned();
    if let Some(at) = rng.choice(places.filter(is_in_code).collect::<Vec<_>>()) {
        planted.replace_range(at..at + from.len(), &format!(" {to} "));
    }
    planted
}

#[test]
fn a_planted_mistake_is_refused_by_both_or_by_neither() {
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut rng = Rng::with_seed(seed);
    let call = |index: usize| {
        let mut item = item(&mut rng);
        if !index.is_multiple_of(4) {
            item = plant(&mut rng, &item);
        }
        let item = item.replace('~', "");
        format!("mod m{index} {{ lombok_rt::lombok! {{ {item} }} }}")
    };
    let refused = agree(&(0..200).map(call).collect::<Vec<_>>());
    assert!(refused.len() > 100, "{refused:?}");
    assert!(refused.iter().all(|line| line % 4 != 1), "{refused:?}");
}

#[test]
fn calls_that_have_no_snapshot_are_judged_too() {
    let parameters: String = (0..17).map(|n| format!("(a{n},): (u8,),")).collect();
    let calls = [
        "fn a() { lombok_rt::cleanup! { let file = 1; } }".to_owned(),
        "fn b() { lombok_rt::cleanup! { let mut v = 1 + => clear; } }".to_owned(),
        "lombok_rt::lombok! { @Getter struct Keyword { gen: u8 } }".to_owned(),
        "fn c() { lombok_rt::cleanup! { let mut v = vec![env!(\"CARGO\")] => clear; } }".to_owned(),
        "macro_rules! own { () => {} } lombok_rt::lombok! { mod m { own! {} } extern crate core; }".to_owned(),
        "lombok_rt::lombok! { #[derive(Clone)] struct P; const N: &str = include_str!(\"lib.rs\"); }".to_owned(),
        "lombok_rt::lombok! { #[path = \"other.rs\"] mod o; @Getter struct Q { x: u8 } const E: &str = env!(\"CARGO_PKG_NAME\"); }".to_owned(),
        format!("lombok_rt::lombok! {{ fn d({parameters}) {{}} }}"),
    ];
    let refused = agree(&calls);
    assert_eq!(Vec::from_iter(refused.range(..7).copied()), [1, 2, 3]);
}

#[test]
fn mistakes_in_the_names_of_fields_and_attributes_are_refused() {
    let calls = [
        "@Data struct A { #[Getter] id: u8 }",
        "@Builder struct B { build: u8 }",
        "@Data struct C { new: u8 }",
        "@Data struct D { #[cfg(any())] id: u8, #[cfg(all())] id: u16 }",
    ]
    .map(|item| format!("lombok_rt::lombok! {{ {item} }}"));
    assert_eq!(Vec::from_iter(agree(&calls)), [1, 2, 3]);
    let repeated = "lombok_rt::lombok! { @Getter struct E { id: u8, id: u16 } }";
    assert_eq!(Vec::from_iter(agree(&[repeated.to_owned()])), [1]);
}

#[test]
fn the_crates_own_recursion_limit_applies() {
    let generics: String = (0..130).map(|n| format!("T{n}: Clone, ")).collect();
    let types = generics.replace(": Clone", "");
    let nested = format!("{}1{}", "concat!(".repeat(150), ")".repeat(150));
    for call in [
        format!("lombok_rt::lombok! {{ @Getter pub struct A<{generics}> {{ all: ({types}) }} }}"),
        // A mask hides all of this depth.
        format!(
            "lombok_rt::lombok! {{ @NoArgsConstructor struct A {{ x: &'static str = {nested} }} }}"
        ),
    ] {
        let source = format!("{}{call}", crate::verify::ORDER);
        let project = Project::with_runtime().with("src/lib.rs", &source);
        assert_eq!(refused_by_verify(&project), refused_by_rustc(&project));
        project.refuses(
            &["verify", "--accept"],
            101,
            "#![recursion_limit = \"512\"]",
        );
        project.write(
            "src/lib.rs",
            format!("#![recursion_limit = \"2048\"]\n{source}"),
        );
        project.lombok(&["verify", "--accept"]).succeeds();
    }
}

#[test]
fn a_small_call_is_held_to_a_low_limit() {
    let source = format!("#![recursion_limit = \"6\"]\n{}", crate::verify::ORDER);
    let project = Project::with_runtime().with("src/lib.rs", source);
    project.refuses(&["verify"], 101, "recursion limit reached");
}

#[test]
fn each_edition_keeps_its_own_words() {
    let project = recorded("lombok_rt::lombok! { @Getter pub struct A { r#gen: u8 } }");
    project.lombok(&["expand"]).prints("fn r#gen(");
    project.replace("Cargo.toml", "2024", "2021");
    project.write(
        "src/lib.rs",
        "lombok_rt::lombok! { @ToString pub struct A { @ToString.Include(rank = const { 1 }) gen: u8 } }",
    );
    project.cargo(&["check"]).succeeds();
    project.lombok(&["expand"]).succeeds().prints("const { 1 }");
}
