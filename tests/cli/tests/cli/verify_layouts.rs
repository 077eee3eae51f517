//! What cargo builds, the tool reads: every layout of modules, every edition, and large tables.

use crate::project::Project;
use crate::verify::{ORDER, STRICT, recorded};
use crate::verify_sources::stems;

#[test]
fn every_form_of_path_is_followed() {
    let root = r##"
        #[cfg_attr(all(), path = "one")] mod a { mod x; }
        #[cfg_attr(all(), cfg_attr(all(), path = r#"two.rs"#))] mod b;
        mod c { #![path = "three"] mod x; }
        mod d { #![cfg_attr(all(), path = "four")] mod deep { mod x; } }
        mod e;
        mod f { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/", "six.inc",)); }
        mod g { std::include! { "seven.rs" } }
    "##;
    let project = Project::with_runtime().with("src/lib.rs", root).with(
        "src/e.rs",
        r#"fn f() { mod inner { #[path = "five.rs"] mod x; } }"#,
    );
    for file in [
        "src/one/x.rs",
        "src/two.rs",
        "src/three/x.rs",
        "src/four/deep/x.rs",
        "src/inner/five.rs",
        "six.inc",
        "src/seven.rs",
    ] {
        project.write(file, ORDER);
    }
    project.cargo(&["check"]).succeeds();
    project.lombok(STRICT).succeeds();
    let modules = [
        "a__x",
        "b",
        "c__x",
        "d__deep__x",
        "e__f__inner__x",
        "f",
        "g",
    ];
    assert_eq!(
        stems(&project),
        modules.map(|module| format!("lib__{module}__Order"))
    );
}

#[test]
fn what_is_never_compiled_may_be_missing_or_broken() {
    let root = "mod off; mod inline { #![cfg(any())] mod gone; }
        #[cfg_attr(all(), cfg(any()))] mod also_gone;
        #[cfg(any())] mod twice; #[cfg(any())] mod unclosed; #[cfg(any())] mod binary;";
    let project = Project::with_runtime()
        .with("src/lib.rs", format!("{root}{ORDER}"))
        .with("src/off.rs", "//! Docs.\n#![cfg(any())] mod gone;")
        .with("src/twice.rs", "")
        .with("src/twice/mod.rs", "")
        .with("src/unclosed.rs", "fn f( {")
        .with("src/binary.rs", b"\xff")
        .with("tests/draft.rs", "mod gone; \"");
    let bench = "[[bench]]\nname = 'b'\npath = 'benches/b.rs'\n";
    project.write("Cargo.toml", project.read("Cargo.toml") + bench);
    project.cargo(&["check"]).succeeds();
    project.lombok(STRICT).succeeds();

    project.write("src/unclosed.rs", format!("{ORDER} fn f( {{"));
    project.refuses(&["verify"], 101, "never closed");
    project.write("src/lib.rs", "mod gone;");
    project.refuses(&["verify"], 101, "module `gone` has no file");
}

#[test]
fn code_of_an_old_edition_may_stand_around_the_calls() {
    let old = "pub trait T { fn f(u8, &str); } pub type Hook = Box<Fn(u8) + Send>;
        pub fn dyn(async: u8) -> Result<u8, ()> { match async { 0...9 => Ok(try!(Err(()))), await => Ok(await) } }
        macro_rules! m { ($($t:tt)*) => {} } m!(prefix\"a\" k#b);\n";
    let project = Project::with_runtime().with(
        "src/lib.rs",
        format!("extern crate lombok_rt;\n{old}{ORDER}"),
    );
    project.replace("Cargo.toml", "2024", "2015");
    project.cargo(&["check"]).succeeds();
    project.lombok(STRICT).succeeds();
    assert_eq!(stems(&project), ["lib__Order"]);
    project.lombok(&["fix", "--names"]).succeeds();

    project.replace("Cargo.toml", "2015", "2018");
    project.write("src/lib.rs", "pub type Hook = Box<Fn(u8) + Send>;\n");
    project.lombok(&["new-type", "Item", "id:u8"]).succeeds();
    project.cargo(&["check"]).succeeds();
}

#[test]
fn a_table_is_read_beside_a_call_and_inside_one() {
    let entries = "1 << 2, A | B, ".repeat(6000);
    let project = recorded(&format!(
        "const T: &[u8] = &[{}]; lombok_rt::lombok! {{ @NoArgsConstructor struct A {{ t: T = [{entries}] }} }}",
        "1,".repeat(3_100_000)
    ));
    assert_eq!(stems(&project), ["lib__A"]);
    project.replace("src/lib.rs", "@NoArgsConstructor", "@Nothing");
    project.refuses(&["verify"], 101, "src/lib.rs:1:62000");
}

#[test]
fn a_file_with_no_call_is_held_to_no_limit() {
    let deep = format!("const D: u8 = {}1{};", "(".repeat(300), ")".repeat(300));
    let project = Project::with_runtime()
        .with(
            "src/lib.rs",
            format!("mod huge; mod long; mod model; {deep}"),
        )
        .with("src/huge.rs", " ".repeat(17 << 20))
        .with(
            "src/long.rs",
            format!("const L: u8 = {}1;", "1 + ".repeat(20_000)),
        )
        .with("src/model.rs", ORDER);
    project.lombok(STRICT).succeeds();
    assert_eq!(stems(&project), ["lib__model__Order"]);

    let table = format!("u64 = [{}]", "1,".repeat(100_000));
    project.write("src/model.rs", ORDER.replace("u64", &table));
    project.refuses(
        &["verify"],
        101,
        "more than 200000 tokens, which is the limit",
    );
    project.write("src/huge.rs", project.read("src/huge.rs") + ORDER);
    project.refuses(&["verify"], 101, "larger than the limit of 16 MiB");
}
