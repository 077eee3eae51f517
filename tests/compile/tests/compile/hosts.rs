//! One fixture that uses every feature compiles, with no warning, in each kind of crate.

use crate::rustc::Program;

const CORE: &str = include_str!("../../hosts/core.rs");
const STD: &str = include_str!("../../hosts/std.rs");

fn host(head: &str) -> Program {
    Program::new(format!(
        "//! A host.\n{head}\nuse ::lombok_rt as runtime;\n{CORE}{STD}"
    ))
}

#[test]
fn no_std_with_no_allocator() {
    let source = format!("#![no_std]\nuse lombok_rt as runtime;\n{CORE}");
    Program {
        features: "",
        ..Program::new(source)
    }
    .assert_clean();
}

#[test]
fn no_prelude_and_shadowed_names() {
    host(
        "#![no_implicit_prelude]
        #![allow(dead_code, non_upper_case_globals, unused_macros)]
        mod core {} mod std {} mod alloc {}
        type Result = (); struct Option; struct Some; struct None; struct Ok; struct Err;
        struct String; struct Vec; struct Box; struct Builder; struct Formatter; struct S; struct H;
        trait Clone {} trait Default {} trait Into {} trait From {} trait Sized {} trait Debug {}
        const value: u8 = 0; const state: u8 = 0; const out: u8 = 0; const error: u8 = 0; const guard: u8 = 0;
        macro_rules! stringify { () => {} } macro_rules! concat { () => {} } macro_rules! write { () => {} }",
    )
    .assert_clean();
}

const STRICT: &str = "
    #![forbid(unused, unsafe_code, missing_docs, future_incompatible, rust_2018_idioms, single_use_lifetimes)]
    #![deny(warnings, missing_debug_implementations, trivial_casts, unreachable_pub, unused_qualifications)]
    #![deny(unused_lifetimes, unused_results, unnameable_types, let_underscore_drop)]";

#[test]
fn strict_lints() {
    host(STRICT).assert_clean();
}

#[test]
fn clippy_pedantic() {
    let head = "#![deny(clippy::all, clippy::pedantic, clippy::nursery)]";
    Program {
        compiler: "clippy-driver".into(),
        ..host(head)
    }
    .assert_clean();
}

#[test]
fn every_edition() {
    for edition in ["2018", "2021", "2024"] {
        Program {
            edition,
            ..host("")
        }
        .assert_clean();
    }
}

#[test]
fn a_renamed_runtime_reached_through_a_re_export() {
    let source = format!("mod runtime {{ pub use lk::*; }}\n{CORE}{STD}");
    Program {
        runtime_name: "lk",
        ..Program::new(source)
    }
    .assert_clean();
}

#[test]
fn a_parent_in_another_crate_is_still_checked() {
    let upstream = Some("lombok_rt::lombok! { @Builder pub struct Pet { pub nickname: char } }");
    let dog = |parent: &str| {
        Program {
        upstream,
        ..Program::new(format!(
            "lombok_rt::lombok! {{ @SuperBuilder struct Dog {{ @Super pet: upstream::Pet }} }}
            pub fn main() {{ print!(\"{{}}\", Dog::builder().pet(|pet| {parent}).build().pet.nickname); }}"
        ))
    }
    };
    assert_eq!(dog("pet.nickname('r')").run(), "r");
    let errors = dog("pet").check();
    assert!(
        errors[0].message.contains("nickname` was not set"),
        "{errors:?}"
    );
}
