//! Each file under `errors/` has a mistake on a line, and under it `//~`, the word that is underlined
//! and the one error that it must give. With `BLESS=1` the files are rewritten to say what the compiler says.

use std::path::Path;

use crate::rustc::Program;

fn pinned(name: &str, features: &'static str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("errors/{name}.rs"));
    let expected = std::fs::read_to_string(&path)
        .unwrap()
        .replace("\r\n", "\n");
    let code: Vec<_> = expected
        .lines()
        .filter(|line| !line.starts_with("//~"))
        .collect();
    let diagnostics = Program {
        features,
        ..Program::new(code.join("\n"))
    }
    .check();
    assert!(
        diagnostics
            .iter()
            .all(|diagnostic| diagnostic.line <= code.len()),
        "{diagnostics:#?}"
    );

    let mut actual = String::new();
    for (index, line) in code.iter().enumerate() {
        actual += &format!("{line}\n");
        for diagnostic in diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.line == index + 1)
        {
            let word: String = (line.chars().skip(diagnostic.column - 1))
                .take_while(|&c| c.is_alphanumeric() || c == '_')
                .collect();
            actual += &format!("//~ [{word}] {}\n", diagnostic.message);
        }
    }
    if std::env::var_os("BLESS").is_some() {
        return std::fs::write(path, actual).unwrap();
    }
    let difference = expected
        .lines()
        .zip(actual.lines())
        .find(|(expected, actual)| expected != actual);
    assert_eq!(difference, None);
    assert_eq!(expected.lines().count(), actual.lines().count());
}

#[test]
fn a_default_that_reads_is_refused_only_where_serdes_derive_would_need_it() {
    let field = "@Builder.Default(reads(start)) end: u8 = start + 1";
    let is_refused = |on_type: &str, on_field: &str| {
        let source = format!(
            "lombok_rt::lombok! {{
                @Builder #[derive(serde::Deserialize)] {on_type}
                pub struct Span {{ pub start: u8, {on_field} {field} }}
            }}"
        );
        let program = Program {
            libraries: true,
            ..Program::new(format!("#![allow(dead_code)] {source}"))
        };
        let first = program.check().into_iter().next();
        first
            .inspect(|it| assert!(it.message.contains("`reads` other fields"), "{it:?}"))
            .is_some()
    };
    assert!(is_refused("@Jacksonized", ""));
    assert!(is_refused("#[serde(default)]", ""));
    assert!(is_refused("", "#[serde(default)]"));
    assert!(!is_refused("", ""));
    assert!(!is_refused(
        "@Jacksonized",
        "#[serde(default = \"u8::default\")]"
    ));
}

macro_rules! files {
    ($($name:ident: $features:literal,)*) => {$(
        #[test]
        fn $name() {
            pinned(stringify!($name), $features);
        }
    )*};
}

files! {
    accessors: "std",
    agreement: "std",
    annotations: "std",
    behaviour: "std",
    builder: "std",
    builder_signatures: "std",
    features: "",
    function_warnings: "std",
    functions: "std",
    jacksonized: "serde",
    missing_fields: "std",
    repeated_field: "std",
    syntax: "std",
    types: "std",
    value: "std",
    warnings: "std",
}
