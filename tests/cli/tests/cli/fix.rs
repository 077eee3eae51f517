//! `cargo lombok fix`: what each key writes, and what stays.

use crate::project::Project;

fn source(items: &str) -> String {
    format!("use lombok_rt::lombok;\n\nlombok! {{\n{items}\n}}\n")
}

fn project(keys: &str, items: &str) -> Project {
    Project::with_runtime()
        .with("lombok.config", keys)
        .with("src/lib.rs", source(items))
}

/// Keys without their `lombok.`, a declaration, and what becomes of it.
#[rustfmt::skip]
const CASES: &[(&str, &str, &str)] = &[
    (
        "accessors.fluent = false",
        "@Data @With pub struct A { r#type: u8, @Final id: u8, @Setter(name = put) @With(none) n: u8 }",
        "@Data @With pub struct A { @Setter(name = set_type) @With(name = with_type) r#type: u8, \
         @Final @With(name = with_id) id: u8, @Setter(name = put) @With(none) n: u8 }",
    ),
    (
        "accessors.fluent = false",
        "@Setter pub struct A { pub a: u8, pub b: u8 } impl A { pub fn set_a(&self) {} }",
        "@Setter pub struct A { pub a: u8, @Setter(name = set_b) pub b: u8 } impl A { pub fn set_a(&self) {} }",
    ),
    (
        "accessors.chain = true",
        "pub struct A { @Setter(name = set_a) pub a: u8 } @Data pub struct B { b: u8 }",
        "@Accessors(chain) pub struct A { @Setter(name = set_a) pub a: u8 } @Data pub struct B { b: u8 }",
    ),
    (
        "accessors.prefix += m_",
        "@Value @Builder pub struct A { m_size: u8, mode: u8 }",
        "@Value @Builder pub struct A { @Builder.Setter(name = size) @Getter(name = size) m_size: u8, mode: u8 }",
    ),
    (
        "getter.noIsPrefix = false",
        "@Value pub struct A { @Getter(copy,) on: bool, is_new: bool }",
        "@Value pub struct A { @Getter(copy, name = is_on,) on: bool, is_new: bool }",
    ),
    (
        "builder.className = *Maker",
        "@Builder() pub struct A { pub a: u8 } @Builder(name = Own) pub struct B { pub b: u8 }",
        "@Builder(name = AMaker) pub struct A { pub a: u8 } @Builder(name = Own) pub struct B { pub b: u8 }",
    ),
    (
        "singular.auto = true",
        "@Builder pub struct A { @Singular pub entries: Vec<u8>, @Singular pub caches: std::collections::BTreeMap<u8, u8> }",
        "@Builder pub struct A { @Singular(entry) pub entries: Vec<u8>, @Singular(cache, map) pub caches: std::collections::BTreeMap<u8, u8> }",
    ),
    (
        "toString.includeFieldNames = false",
        "@Data pub struct A { a: u8 } @ToString(include_field_names = true) pub struct B { b: u8 }",
        "@Data @ToString(include_field_names = false) pub struct A { a: u8 } @ToString(include_field_names = true) pub struct B { b: u8 }",
    ),
    (
        "toString.onlyExplicitlyIncluded = true",
        "@ToString pub struct A { @ToString.Include a: u8 }",
        "@ToString(only_explicitly_included) pub struct A { @ToString.Include a: u8 }",
    ),
    (
        "toString.callSuper = call\nequalsAndHashCode.callSuper = call",
        "@Value pub struct A { a: u8 } @Value pub struct B { @Super base: A }",
        "@Value pub struct A { a: u8 } @Value @EqualsAndHashCode(call_super) @ToString(call_super) pub struct B { @Super base: A }",
    ),
    (
        "log.fieldName = auditLog\nfieldNameConstants.innerTypeName = Columns",
        "@Log @FieldNameConstants pub struct A { pub a: u8 }",
        "@Log(name = AUDIT_LOG) @FieldNameConstants(name = COLUMNS) pub struct A { pub a: u8 }",
    ),
    (
        "copyableAnnotations += allow",
        "@Getter pub struct A { #[allow(missing_docs)] a: u8 }",
        "@Getter pub struct A { #[allow(missing_docs)] @Getter(on_method(#[allow(missing_docs)])) a: u8 }",
    ),
    (
        "accessors.fluent = false\ngetter.noIsPrefix = false",
        "@Getter(copy) @Setter(view = edit, on_method(#[inline])) pub struct A { on: bool }",
        "@Getter(copy) @Setter(view = edit, on_method(#[inline])) pub struct A { \
         @Getter(copy, name = is_on) @Setter(on_method(#[inline]), name = set_on) on: bool }",
    ),
    (
        "getter.noIsPrefix = false",
        "@Value @Getter(auto) pub struct A { on: bool, @Getter(pub) up: bool, @Getter(name = lit) b: bool }",
        "@Value @Getter(auto) pub struct A { @Getter(auto, name = is_on) on: bool, \
         @Getter(pub, name = is_up) up: bool, @Getter(name = lit) b: bool }",
    ),
    (
        "accessors.fluent = false\naccessors.chain = true",
        "@Data(pub, static_constructor = of) @Accessors(none) pub struct A { a: u8 }",
        "@Data(pub, static_constructor = of) @Accessors(none) pub struct A { @Setter(pub, name = set_a) a: u8 }",
    ),
    (
        "accessors.prefix += m_",
        "@Builder pub struct A { @Singular pub m_tags: Vec<u8> }",
        "@Builder pub struct A { @Singular(tag) @Builder.Setter(name = tags) pub m_tags: Vec<u8> }",
    ),
    (
        "builder.className = Maker",
        "@Builder pub struct A { @Builder.Default pub a: u8 }",
        "@Builder(name = Maker) pub struct A { @Builder.Default pub a: u8 }",
    ),
    (
        "builder.className = Maker",
        "@Builder pub struct A { pub a: u8 } @Builder pub struct B { pub b: u8 }",
        "@Builder pub struct A { pub a: u8 } @Builder pub struct B { pub b: u8 }",
    ),
    (
        "builder.className = *Maker",
        "@Builder pub struct A { pub a: u8 } @Builder(name = AMaker) pub struct B { pub b: u8 }",
        "@Builder pub struct A { pub a: u8 } @Builder(name = AMaker) pub struct B { pub b: u8 }",
    ),
];

/// A library with one module for each of [`CASES`].
pub fn every_key() -> Project {
    modules(
        CASES
            .iter()
            .map(|(keys, before, _)| (*keys, source(before))),
    )
}

/// A library with one module for each pair of keys, without their `lombok.`, and code.
pub fn modules<'a>(cases: impl IntoIterator<Item = (&'a str, String)>) -> Project {
    let project = Project::with_runtime();
    let mut root = String::new();
    for (index, (keys, code)) in cases.into_iter().enumerate() {
        let keys: String = keys.lines().map(|key| format!("lombok.{key}\n")).collect();
        project.write(&format!("src/case{index}/lombok.config"), keys);
        project.write(&format!("src/case{index}/mod.rs"), code);
        root += &format!("pub mod case{index};\n");
    }
    project.with("src/lib.rs", root)
}

#[test]
fn each_key_is_written_once_and_the_source_beats_it() {
    let project = every_key();
    project.lombok(&["fix"]).succeeds();
    for (index, (_, _, after)) in CASES.iter().enumerate() {
        assert_eq!(
            project.read(&format!("src/case{index}/mod.rs")),
            source(after)
        );
    }
    project.refuses(&["fix"], 0, "nothing to write");
}

#[test]
fn names_need_no_key_and_comments_and_line_ends_stay() {
    let before = "\u{feff}lombok_rt::lombok! {\r\n\t@Data @Builder /* é */\r\n\tstruct A {\r\n\t\t/// Doc.\r\n\t\ta: u8, // why\r\n\t}\r\n}";
    let project = Project::with_runtime().with("src/lib.rs", before);
    project.refuses(&["fix"], 0, "`--names` writes");
    project.refuses(&["fix", "--names", "--dry-run"], 0, "dry run");
    project
        .lombok(&["fix", "--names"])
        .succeeds()
        .says("src/lib.rs (2 options)");
    let after = before
        .replace("@Builder", "@Builder(name = ABuilder)")
        .replace("a: u8", "@Setter(name = set_a) a: u8");
    assert_eq!(project.read("src/lib.rs"), after);
}

#[test]
fn a_name_that_code_still_uses_is_not_taken_away() {
    let items = "@Getter pub struct A { on: bool }\nfn f(a: A) -> bool { *a.on() }";
    let project = project("lombok.getter.noIsPrefix = false", items);
    project.refuses(&["fix"], 1, "`on` is still in use");
    project.lombok(&["fix", "--broken-code"]).succeeds();
    assert!(project.read("src/lib.rs").contains("name = is_on"));

    let setter_call = "@Data pub struct A { on: bool }\nfn f(a: &mut A) { a.set().on(true); }";
    project.write("src/lib.rs", source(setter_call));
    project.lombok(&["fix"]).succeeds().says("Fixed");
}

#[test]
fn a_method_written_in_another_file_is_not_repeated() {
    let text = source("@Setter pub struct A { a: u8 }") + "mod more;";
    let project = Project::with_runtime()
        .with("src/lib.rs", text)
        .with("src/more.rs", "impl super::A { fn set_a(&self) {} }");
    project.refuses(&["fix", "--names"], 0, "nothing to write");
}

#[test]
fn a_singular_that_cannot_or_may_not_be_guessed_is_left_to_the_user() {
    for (keys, field) in [("", "fish"), ("lombok.singular.auto = false", "tags")] {
        let items = format!("@Builder struct A {{ @Singular {field}: Vec<u8> }}");
        project(keys, &items).refuses(&["fix"], 1, "needs its singular written out");
    }
}

#[test]
fn one_fault_anywhere_stops_every_edit() {
    let project = every_key();
    project.write("src/case3/lombok.config", "lombok.accessors.fluent = no");
    project.refuses(&["fix"], 1, "src/case3/lombok.config:1");

    let project = every_key();
    project.write("src/case5/mod.rs", source("struct A { a }"));
    project.refuses(&["fix"], 101, "src/case5/mod.rs:4");

    let project = every_key();
    project.make_read_only("src/case9/mod.rs");
    project.refuses(&["fix"], 101, "nothing was changed");
}

#[test]
fn only_the_selected_packages_change() {
    let text = source("@Setter struct A { a: u8 }");
    let project = Project::workspace(&["api", "db"])
        .with("crates/api/src/lib.rs", &text)
        .with("crates/db/src/lib.rs", &text);
    project.lombok(&["add", "--workspace"]).succeeds();
    project
        .lombok(&["fix", "--names", "--workspace", "--exclude", "db"])
        .succeeds();
    assert!(project.read("crates/api/src/lib.rs").contains("set_a"));
    assert_eq!(project.read("crates/db/src/lib.rs"), text);
}

#[test]
fn names_reach_the_builders_of_functions_and_methods() {
    let items = |names: [&str; 3]| {
        let [function, method, owner] = names;
        source(&format!(
            "@Builder{function} pub fn open_file(path: &str) -> usize {{ path.len() }}
            @Builder pub fn client(id: u8) -> Client {{ Client {{ id }} }}
            impl Client {{ @Builder{method} pub fn list(&self, limit: u8 = 1) -> u8 {{ self.id + limit }} }}
            @Builder{owner} pub struct Client {{ id: u8 }}"
        ))
    };
    let project = Project::with_runtime().with("src/lib.rs", items([""; 3]));
    project.lombok(&["fix"]).succeeds().says("nothing to write");
    project.lombok(&["fix", "--names"]).succeeds();
    let names = [
        "(name = OpenFileBuilder)",
        "(name = ClientListBuilder)",
        "(name = ClientBuilder)",
    ];
    assert_eq!(project.read("src/lib.rs"), items(names));
    project.cargo(&["check"]).succeeds();
}
