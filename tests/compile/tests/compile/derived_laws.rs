//! Random declarations with random derives mean one thing, whichever way a value is made, printed or compared.

use fastrand::Rng;

use crate::rustc::Program;

/// A type, and two values of it that differ.
type Kind = (&'static str, [&'static str; 2]);

const EXACT: &[Kind] = &[
    ("u8", ["1", "2"]),
    ("String", ["\"a\".to_owned()", "String::from(\"b\")"]),
    ("Option<char>", ["Some('c')", "Some('d')"]),
    ("Vec<(u8, bool)>", ["vec![(1, true)]", "vec![(2, false)]"]),
];
/// Only `@EqualsAndHashCode` makes these `Eq`.
const FLOATS: &[Kind] = &[
    ("f64", ["0.0", "-0.0"]),
    ("(u8, f32)", ["(1, 0.5)", "(1, 1.5)"]),
];
const DERIVES: &[(&str, &str)] = &[
    ("std::clone", "Clone"),
    ("::core::fmt", "Debug"),
    ("std::cmp", "PartialEq"),
    ("core::cmp", "Eq"),
    ("std::hash", "Hash"),
    ("::std::cmp", "PartialOrd"),
    ("std::cmp", "Ord"),
];
const SECRET: &str = "86753";

struct Field {
    name: String,
    kind: Kind,
    counts: bool,
    has_initialiser: bool,
}

/// The derives, bare or by path, in lists of any length, some of them inside `cfg_attr`.
fn derives(rng: &mut Rng, more: &[(&str, &str)]) -> String {
    let mut names: Vec<_> = (DERIVES.iter().chain(more))
        .map(|(module, name)| match rng.bool() {
            true => format!("{module}::{name}"),
            false => name.to_string(),
        })
        .collect();
    rng.shuffle(&mut names);
    let list = |names: &[String]| match rng.u8(..3) {
        0 => format!("#[cfg_attr(all(), derive({}))]", names.join(", ")),
        _ => format!("#[derive({},)]", names.join(", ")),
    };
    let length = 2 + names.len() % 5;
    names.chunks(length).map(list).collect()
}

fn fields(rng: &mut Rng, kinds: &[Kind]) -> Vec<Field> {
    let field = |number| Field {
        name: format!("field_{number}"),
        kind: *rng.choice(kinds).unwrap(),
        counts: rng.u8(..3) > 0,
        has_initialiser: rng.bool(),
    };
    (0..4).map(field).collect()
}

fn each(fields: &[Field], part: impl Fn(&Field) -> String) -> String {
    fields.iter().map(part).collect()
}

/// A module that declares one type and checks it.
fn case(rng: &mut Rng, number: usize) -> String {
    let annotated = rng.bool();
    let kinds = [EXACT, if annotated { FLOATS } else { &[] }].concat();
    let fields = fields(rng, &kinds);
    let equality = match annotated {
        true => rng
            .choice([
                "@EqualsAndHashCode",
                "@EqualsAndHashCode(ord)",
                "@EqualsAndHashCode(partial)",
            ])
            .unwrap(),
        false => "",
    };
    let text = rng.choice(["", "@ToString", "@ToString(display)"]).unwrap();
    let secret = rng.choice(["@ToString.Mask", "@ToString.Exclude"]).unwrap();
    let (params, generic) = match rng.bool() {
        true => ("<T = u8>", "extra: Option<T>,"),
        false => ("", "extra: Option<u8>,"),
    };
    let mark = |field: &Field| {
        if field.counts {
            ""
        } else {
            "@EqualsAndHashCode.Exclude"
        }
    };
    let is_struct = rng.u8(..3) > 0;
    let path = if is_struct { "Case" } else { "Case::Full" };
    let literal = |changed: &str| {
        let value = |field: &Field| field.kind.1[usize::from(field.name == changed)];
        let values = each(&fields, |field| {
            format!("{}: {},", field.name, value(field))
        });
        format!("{path} {{ {values} secret: {SECRET}, extra: None::<u8> }}")
    };
    let comparisons = each(&fields, |field| {
        format!(
            "compare({}, {}, {});",
            literal(""),
            literal(&field.name),
            !field.counts
        )
    });

    let (item, ways_in) = if is_struct {
        structure(
            rng,
            &fields,
            &format!("{params} {{"),
            &format!("{secret} secret: u32 = {SECRET}, {generic} }}"),
            mark,
        )
    } else {
        let declared = each(&fields, |field| {
            format!("{} {}: {},", mark(field), field.name, field.kind.0)
        });
        let item = format!(
            "{} pub enum Case{params} {{ Empty, Full {{ {declared} {secret} secret: u32, {generic} }} }}",
            derives(rng, &[])
        );
        (
            item,
            format!("compare(Case::Empty, {}, false);", literal("")),
        )
    };
    format!(
        "mod case{number} {{
            use super::*;
            lombok_rt::lombok! {{ {text} {equality} {item} }}
            pub fn check() {{
                assert!(!format!(\"{{0:?}} {{0:#?}}\", {}).contains(\"{SECRET}\"));
                {comparisons} {ways_in}
            }}
        }}",
        literal("")
    )
}

/// A struct that can be built and read, and the statements that check each way in.
fn structure(
    rng: &mut Rng,
    fields: &[Field],
    head: &str,
    tail: &str,
    mark: impl Fn(&Field) -> &'static str,
) -> (String, String) {
    let validated = rng.bool();
    let mut more = vec![("serde", "Deserialize")];
    more.extend(rng.bool().then_some(("serde", "Serialize")));
    more.extend((!validated).then_some(("std::default", "Default")));
    let (on_type, on_field) = rng
        .choice([
            ("@Jacksonized", ""),
            ("#[serde(default)]", ""),
            ("", "#[serde(default)]"),
        ])
        .unwrap();
    // A generic type's `#[serde(default)]` needs `Default`, which a validated one cannot derive.
    let on_type = if validated && head.contains('T') && on_field.is_empty() {
        "@Jacksonized"
    } else {
        on_type
    };
    let declared = each(fields, |field| {
        let (ty, [initialiser, _]) = field.kind;
        match field.has_initialiser {
            true => format!(
                "{} {on_field} {}: {ty} = {initialiser},",
                mark(field),
                field.name
            ),
            false => format!(
                "{} @Builder.Default {on_field} {}: {ty},",
                mark(field),
                field.name
            ),
        }
    });
    let check = "@Validate(|case| if case.secret > 0 { Ok(()) } else { Err(\"zero\") }, error = &'static str)";
    let item = format!(
        "@Builder {} {} {on_type} #[serde(rename_all = \"UPPERCASE\")] pub struct Case{head} {declared} {on_field} {tail}",
        if validated { check } else { "" },
        derives(rng, &more),
    );

    let unwrap = if validated { ".unwrap()" } else { "" };
    let mut ways = vec![
        format!("Case::builder().build(){unwrap}"),
        "serde_json::from_str(\"{}\").unwrap()".to_owned(),
    ];
    ways.extend((!validated).then(|| "Case::default()".to_owned()));
    let defaults = each(
        fields,
        |Field {
             name,
             kind: (ty, [initialiser, _]),
             has_initialiser,
             ..
         }| {
            let value = if *has_initialiser {
                initialiser
            } else {
                "Default::default()"
            };
            format!(
                "let expected: {ty} = {value}; assert_eq!(format!(\"{{:?}}\", case.{name}), format!(\"{{expected:?}}\"));"
            )
        },
    );
    let checks = format!(
        "let ways: Vec<Case> = vec![{}];
        for case in ways {{ assert_eq!(case.secret, {SECRET}); {defaults} }}
        assert_eq!(serde_json::from_str::<Case>(\"{{\\\"SECRET\\\": 0}}\").is_err(), {validated});",
        ways.join(", ")
    );
    (item, checks)
}

const PRELUDE: &str = "
    #![allow(dead_code, unused_imports)]
    use serde::{Deserialize, Serialize};
    use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

    #[track_caller]
    fn compare<T: Ord + Hash + Clone>(left: T, right: T, equal: bool) {
        let hash = |value: &T| BuildHasherDefault::<DefaultHasher>::default().hash_one(value);
        assert!(left == left.clone());
        assert_eq!(left == right, equal);
        assert_eq!(left.cmp(&right).is_eq(), equal);
        assert_eq!(left.partial_cmp(&right), Some(right.cmp(&left).reverse()));
        assert!(!equal || hash(&left) == hash(&right));
    }";

#[test]
fn random_derives_agree_with_their_declarations() {
    const CASES: usize = 40;
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut rng = Rng::with_seed(seed);
    let cases: String = (0..CASES).map(|number| case(&mut rng, number)).collect();
    let calls: String = (0..CASES)
        .map(|number| format!("case{number}::check(); print!(\".\");"))
        .collect();
    // The runtime's own feature `serde` is off: the derive does not need it.
    let program = Program {
        libraries: true,
        ..Program::new(format!("{PRELUDE} {cases} fn main() {{ {calls} }}"))
    };
    assert_eq!(program.run(), ".".repeat(CASES));
}
