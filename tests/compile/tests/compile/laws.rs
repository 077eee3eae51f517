//! Random declarations, compiled as one program, obey the laws whatever features they combine.

use fastrand::Rng;

use crate::rustc::Program;

/// A type, and two values of it that differ.
const TYPES: &[(&str, [&str; 2])] = &[
    ("u8", ["1_u8", "2_u8"]),
    ("String", ["String::from(\"a\")", "String::from(\"b\\n\")"]),
    ("f64", ["f64::NAN", "-0.0_f64"]),
    ("Option<f32>", ["Some(0.0_f32)", "None::<f32>"]),
    (
        "Option<String>",
        ["None::<String>", "Some(String::from(\"c\"))"],
    ),
    (
        "Vec<Option<u16>>",
        ["vec![Some(1_u16), None]", "Vec::<Option<u16>>::new()"],
    ),
    (
        "BTreeMap<u8, Vec<f64>>",
        [
            "BTreeMap::from([(1_u8, vec![f64::NAN])])",
            "BTreeMap::<u8, Vec<f64>>::new()",
        ],
    ),
    (
        "HashSet<u8>",
        ["HashSet::from([3_u8])", "HashSet::from([4_u8])"],
    ),
    ("(u8, f64)", ["(1_u8, 1.0_f64)", "(1_u8, 2.0_f64)"]),
];
const GENERIC_TYPES: &[(&str, [&str; 2])] = &[
    ("T", ["5_i64", "6_i64"]),
    ("&'a str", ["\"d\"", "\"e\""]),
    ("[u8; N]", ["[1_u8, 2]", "[3_u8, 4]"]),
];
const NAMES: &[&str] = &[
    "id", "r#type", "f", "other", "value", "state", "fmt", "clone", "eq", "hash", "out", "finish",
];
const NOISE: &[&str] = &[
    "/// Docs.\n",
    "#[allow(unused)]",
    "#[cfg(all())]",
    "#[rustfmt::skip]",
    "#[doc(hidden)]",
];
const SECRET: &str = "86753";

struct Field {
    name: &'static str,
    ty: &'static str,
    values: [&'static str; 2],
    declaration: String,
}

fn field(
    rng: &mut Rng,
    name: &'static str,
    (ty, values): (&'static str, [&'static str; 2]),
) -> Field {
    let mut marks: Vec<_> = NOISE
        .iter()
        .filter(|_| rng.u8(..4) == 0)
        .map(|noise| noise.to_string())
        .collect();
    let stem = name.trim_start_matches("r#");
    let optional = [
        "@Into".to_owned(),
        "@Getter(clone)".to_owned(),
        format!("@Setter(name = set_{stem}, pub(crate))"),
        format!("@With(name = with_{stem})"),
        "@ToString.Include".to_owned(),
        "@EqualsAndHashCode.Include".to_owned(),
    ];
    marks.extend(optional.into_iter().filter(|_| rng.u8(..4) == 0));
    rng.shuffle(&mut marks);
    let visibility = rng.choice(["", "pub", "pub(crate)"]).unwrap();
    let init = if ty != "T" && !ty.contains('N') && rng.bool() {
        format!("= {}", values[1])
    } else {
        String::new()
    };
    let gone = if rng.u8(..6) == 0 {
        format!("#[cfg(any())] @Into {name}: NoSuchType,")
    } else {
        String::new()
    };
    Field {
        name,
        ty,
        values,
        declaration: format!(
            "{gone} {} {visibility} {name}: {ty} {init},",
            marks.join(" ")
        ),
    }
}

/// A module that declares one type and checks it.
fn case(rng: &mut Rng, number: usize) -> String {
    let generic = rng.bool();
    let mut types: Vec<_> = (0..rng.usize(1..8))
        .map(|_| *rng.choice(TYPES).unwrap())
        .collect();
    types.extend(GENERIC_TYPES.iter().filter(|_| generic));
    let mut names = NAMES.to_vec();
    rng.shuffle(&mut types);
    rng.shuffle(&mut names);
    let fields: Vec<_> = names
        .into_iter()
        .zip(types)
        .map(|(name, ty)| field(rng, name, ty))
        .collect();
    let each = |part: &dyn Fn(&Field) -> String| fields.iter().map(part).collect::<String>();

    let (dynamic, validated) = (rng.bool(), rng.bool());
    let changed = if validated { ".unwrap()" } else { "" };
    let built = if validated || dynamic {
        ".build().unwrap()"
    } else {
        ".build()"
    };
    let builder = format!(
        "@Builder(to_builder, derive(Debug){}{})",
        if dynamic { ", dynamic" } else { "" },
        if rng.bool() { ", name = Named" } else { "" }
    );
    let mut marks = vec![
        rng.choice(["@Data", "@Getter @Setter @ToString @EqualsAndHashCode"])
            .unwrap(),
        "@With @WithBy",
        &builder,
    ];
    marks.extend(validated.then_some("@Validate(|_| Ok(()), error = String)"));
    marks.extend(
        ["@FieldNameConstants", "@Into", "/// Docs.\n", "@Log"]
            .into_iter()
            .filter(|_| rng.bool()),
    );
    rng.shuffle(&mut marks);

    let (params, arguments) = match generic {
        true => (
            "<'a, T: Clone = u8, const N: usize = 2> where T: Send",
            "::<i64, 2>",
        ),
        false => ("", ""),
    };
    let (secret, mirrored) = match rng.bool() {
        true => ("@ToString.Mask", ["pub secret: Stars", "secret: Stars"]),
        false => ("@ToString.Exclude", ["", ""]),
    };
    format!(
        "mod case{number} {{
            use super::*;
            lombok_rt::lombok! {{ {marks} pub struct Case{params} {{ {declarations} {secret} secret: u32 }} }}
            mod derived {{ use super::*; #[derive(Debug)] pub struct Case{params} {{ {plain} {} }} }}

            pub fn check() {{
                let filled = || Case{arguments}::builder(){setters}.secret({SECRET}_u32);
                let make = || filled(){built};
                assert_eq!(make().to_builder(){built}, make());
                assert_eq!(make().into_builder(){built}, make());
                assert_eq!(hash(&make()), hash(&make()));

                let derived = derived::Case {{ {literal} {} }};
                assert_eq!(format!(\"{{0:?}} {{0:#?}}\", make()), format!(\"{{derived:?}} {{derived:#?}}\"));
                assert!(!format!(\"{{0}} {{0:?}} {{1:?}}\", make(), filled()).contains(\"{SECRET}\"));
                {changes}
            }}
        }}",
        mirrored[0],
        mirrored[1],
        marks = marks.join(" "),
        declarations = each(&|field| field.declaration.clone()),
        plain = each(&|field| format!("pub {}: {},", field.name, field.ty)),
        setters = each(&|field| format!(".{}({})", field.name, field.values[0])),
        literal = each(&|field| format!("{}: {},", field.name, field.values[0])),
        changes = each(&|Field { name, values: [_, new], .. }| format!(
            "let mut case = make();
            case.set().{name}({new}){changed};
            assert_eq!(format!(\"{{:?}}\", Case::{name}(&case)), format!(\"{{:?}}\", {new}));
            assert_ne!(case, make());
            assert_eq!(case, make().with().{name}({new}){changed});
            assert_eq!(hash(&case), hash(&make().with_by().{name}(|_| {new}){changed}));"
        )),
    )
}

#[test]
fn random_declarations_obey_the_laws() {
    const CASES: usize = 60;
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut rng = Rng::with_seed(seed);
    let cases: String = (0..CASES).map(|number| case(&mut rng, number)).collect();
    let calls: String = (0..CASES)
        .map(|number| format!("case{number}::check(); print!(\".\");"))
        .collect();
    let program = format!(
        "#![allow(dead_code, unused_imports)]
        use std::collections::{{BTreeMap, HashSet}};
        use std::hash::{{BuildHasher, BuildHasherDefault, DefaultHasher, Hash}};
        fn hash(value: &impl Hash) -> u64 {{ BuildHasherDefault::<DefaultHasher>::default().hash_one(value) }}
        struct Stars;
        impl std::fmt::Debug for Stars {{
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {{ f.write_str(\"***\") }}
        }}
        {cases}
        fn main() {{ {calls} }}"
    );
    assert_eq!(Program::new(program).run(), ".".repeat(CASES));
}
