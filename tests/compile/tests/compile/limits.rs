//! The sizes that must compile at the default `recursion_limit`.

use crate::rustc::Program;

fn repeat(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

fn docs() -> String {
    "/// A line of docs.\n".repeat(20)
}

fn run(items: &str, main: &str) -> String {
    Program::new(format!(
        "#![allow(dead_code)] lombok_rt::lombok! {{ {items} }} fn main() {{ {main} }}"
    ))
    .run()
}

#[test]
fn a_struct_of_256_fields_with_docs_and_annotations() {
    let fields = repeat(256, |n| {
        let docs = docs();
        format!(
            "{docs} @Getter(copy) #[cfg_attr(any(), x)] @Into @Setter(name = set{n}) @ToString.Include(rank = {n}) f{n}: u32,"
        )
    });
    let calls = repeat(256, |n| format!(".f{n}({n}_u16)"));
    let printed = run(
        &format!("@Data @With @Builder(to_builder) struct Wide {{ {fields} }}"),
        &format!(
            "let mut wide = Wide::builder(){calls}.build();
            assert!(wide.to_builder().build() == wide);
            wide.set255(7_u8);
            print!(\"{{}} {{}}\", wide.f17(), &wide.to_string()[..22]);"
        ),
    );
    assert_eq!(printed, "17 Wide(f255=7, f254=254,");
}

/// A checked builder's state changes its form after 16 required fields, and again after 64.
#[test]
fn a_builder_on_each_side_of_a_change_of_state() {
    for count in [16, 17, 64, 65] {
        let fields = repeat(count, |n| format!("f{n}: usize,"));
        let calls = repeat(count, |n| format!(".f{n}({n})"));
        let sum = repeat(count, |n| format!(" + wide.f{n}"));
        let printed = run(
            &format!("@Builder(to_builder) struct Wide {{ {fields} }}"),
            &format!(
                "let wide = Wide::builder(){calls}.build().into_builder().build();
                print!(\"{{}}\", 0{sum});"
            ),
        );
        assert_eq!(printed, (0..count).sum::<usize>().to_string());
    }
}

#[test]
fn a_hundred_options_are_all_seen() {
    let fields = repeat(100, |n| {
        format!(
            "f{n}: {},",
            if n % 25 == 0 {
                "String"
            } else {
                "Option<String>"
            }
        )
    });
    let calls = repeat(4, |n| format!(".f{}(\"\")", n * 25));
    let printed = run(
        &format!("@Into @Builder struct Wide {{ {fields} }}"),
        &format!("print!(\"{{:?}}\", Wide::builder(){calls}.f99(\"last\").build().f99);"),
    );
    assert_eq!(printed, "Some(\"last\")");
}

#[test]
fn so_are_options_that_stand_apart() {
    let fields = repeat(60, |n| format!("a{n}: u8 = 0, f{n}: Option<String>,"));
    let printed = run(
        &format!("@Into @Setter @Builder(strip_option) struct Wide {{ {fields} }}"),
        "let mut wide = Wide::builder().f59(\"last\").build();
        wide.set().f58(\"set\");
        print!(\"{:?}\", [wide.f57, wide.f58, wide.f59]);",
    );
    assert_eq!(printed, "[None, Some(\"set\"), Some(\"last\")]");
}

#[test]
fn a_builder_with_everything_leaves_room_in_the_recursion_limit() {
    Program::new(
        "#![recursion_limit = \"112\"]
        lombok_rt::lombok! {
            @Builder(to_builder, derive(Clone)) #[cfg_attr(any(), derive(Debug))] #[non_exhaustive]
            pub struct Post<'a, T: Clone> where T: Default {
                @Singular(tag) @Into pub tags: Vec<String>,
                @Singular(vote, map) pub votes: std::collections::BTreeMap<char, u8>,
                #[cfg(all())] @NonNull pub owner: Option<&'a T>,
                @Builder.Default pub replies: Vec<T>,
            }
        }",
    )
    .assert_clean();
}

#[test]
fn a_tuple_of_256_fields() {
    let fields = repeat(256, |n| {
        format!("{} @Getter(name = get{n}, copy) pub u8,", docs())
    });
    let values = repeat(256, |n| format!("{n},"));
    let printed = run(
        &format!("@Value struct Wide({fields});"),
        &format!("print!(\"{{}}\", Wide::new({values}).get255());"),
    );
    assert_eq!(printed, "255");
}

#[test]
fn an_enum_of_256_variants_with_docs_and_annotations() {
    let marks = "@ToString.Mask @EqualsAndHashCode.Exclude";
    let variants = repeat(256, |n| match n % 2 {
        0 => format!("{} @Values({n}) V{n}(u8, {marks} u8),", docs()),
        _ => format!(
            "{} @Values({n}) V{n} {{ {} {marks} @ToString.Include(name = \"x\") a: u8 }},",
            docs(),
            docs()
        ),
    });
    let printed = run(
        &format!(
            "@ToString @EqualsAndHashCode(ord) @Constants(code: u8) enum Wide {{ {variants} }}"
        ),
        "let last = Wide::V255 { a: 1 }; print!(\"{last} {} {}\", last.code(), Wide::V254(1, 2) < last);",
    );
    assert_eq!(printed, "Wide.V255(x=***) 255 true");
}

#[test]
fn a_call_of_32_items_and_a_type_of_12_bounded_parameters() {
    let params = repeat(12, |n| {
        format!("T{n}: Clone + Into<Vec<u8>> + for<'x> PartialEq<&'x str>,")
    });
    let fields = repeat(12, |n| format!("@Getter(clone) f{n}: Option<T{n}>,"));
    let small = |n| {
        format!(
            "{} @Data @Builder struct S{n}<'a, T: Clone> where T: Sized {{ value: &'a T }}",
            docs()
        )
    };
    let items = repeat(15, small)
        + &format!("@Data @Builder struct Generic<{params}> where T0: Sized {{ {fields} }}")
        + &repeat(16, |n| small(n + 15));
    let printed = run(
        &items,
        &format!(
            "print!(\"{{:?}}\", Generic::<{}>::builder().build().f11());",
            "String,".repeat(12)
        ),
    );
    assert_eq!(printed, "None");
}

#[test]
fn an_impl_of_64_methods() {
    let method = |n, annotations| {
        format!(
            "{} {annotations} pub fn m{n}<'a, T: Into<u32>>(&'a self, value: T, text: &'a str) -> Option<u32> where T: Copy {{
                if text.is_empty() {{ return None; }}
                Some(value.into() + text.parse::<u32>()? + {n})
            }}",
            docs()
        )
    };
    let plain = repeat(64, |n| {
        method(
            n,
            if n == 62 {
                "@Builder @SneakyThrows"
            } else {
                "@Synchronized @SneakyThrows"
            },
        )
    });
    let extension = repeat(64, |n| method(n, "@SneakyThrows"));
    let forwarded = repeat(64, |n| {
        format!(
            "{} fn m{n}<T: Into<u32> + Copy>(&self, value: T, text: &str) -> Option<u32>;",
            docs()
        )
    });
    let printed = run(
        &format!(
            "@NoArgsConstructor struct Wide {{ @Transient lock: lombok_rt::Monitor }} impl Wide {{ {plain} }}
            @ExtensionMethod(name = Ext) impl str {{ {extension} }}
            struct Outer(@Delegate({forwarded}) &'static str);"
        ),
        "let wide = Wide::default();
        print!(\"{:?}\", [wide.m63(1_u8, \"1\"), wide.m62().value(1_u8).text(\"1\").call(), Outer(\"\").m63(1_u8, \"2\")]);",
    );
    assert_eq!(printed, "[Some(65), Some(64), Some(66)]");
}

#[test]
fn past_the_builders_limit_is_one_clear_error() {
    let fields = repeat(257, |n| format!("f{n}: u8,"));
    let errors = Program::new(format!(
        "lombok_rt::lombok! {{ @Getter @Builder pub struct Wide {{ {fields} }} }}"
    ))
    .check();
    let messages: Vec<_> = errors.iter().map(|error| error.message.as_str()).collect();
    assert_eq!(
        messages,
        [
            "on `Wide`: a checked builder takes at most 256 required fields; give some a default, or write `@Builder(dynamic)`"
        ]
    );
}

#[test]
fn forwarded_visibilities_on_many_fields() {
    let program = format!(
        "macro_rules! wide {{ ($($vis:vis $name:ident,)*) => {{
            lombok_rt::lombok! {{ @Data @Builder struct Wide {{ $(@Getter(copy) $vis $name: u8 = 7,)* }} }}
        }} }}
        wide!({});
        fn main() {{ print!(\"{{}}\", Wide::builder().build().f99()); }}",
        repeat(100, |n| format!("pub f{n},"))
    );
    assert_eq!(Program::new(program).run(), "7");
}

#[test]
fn auto_sees_every_field_of_a_long_struct() {
    let types = ["Option<Vec<u8>>", "String", "u8"];
    let fields = repeat(256, |n| format!("/// Docs.\n f{n}: {},", types[n % 3]));
    let printed = run(
        &format!("@Getter(auto) @NoArgsConstructor struct Wide {{ {fields} }}"),
        "let wide = Wide::default();
        let last: (&str, u8, Option<&[u8]>) = (wide.f253(), wide.f254(), wide.f255());
        print!(\"{last:?}\");",
    );
    assert_eq!(printed, "(\"\", 0, None)");
}

#[test]
fn a_long_tuple_may_have_annotations_without_options() {
    let fields = repeat(100, |n| {
        format!(
            "@Getter(name = get{n}) @ToString.Mask u8, @Final @EqualsAndHashCode.Exclude (u8,),"
        )
    });
    let printed = run(
        &format!("@ToString @EqualsAndHashCode @NoArgsConstructor struct Wide({fields});"),
        "print!(\"{} {}\", Wide::default().get99(), &Wide::default().to_string()[..14]);",
    );
    assert_eq!(printed, "0 Wide(***, (0,)");
}

#[test]
fn a_long_generic_struct_whose_derives_are_taken_over() {
    let fields = repeat(254, |n| {
        format!("/// A field.\n#[serde(default)] f{n}: u32 = {n},")
    });
    let source = format!(
        "#![allow(dead_code)]
        lombok_rt::lombok! {{
            @Getter @ToString(display)
            #[derive(Debug, Clone, Default)]
            #[cfg_attr(all(), derive(serde::Serialize, serde::Deserialize), serde(rename_all = \"camelCase\"))]
            #[non_exhaustive]
            struct Wide<T: Clone + Default + std::fmt::Debug, U: Clone + Default> {{
                @ToString.Mask secret: T, list: Vec<U>, {fields}
            }}
        }}
        fn main() {{
            let wide: Wide<u8, u8> = serde_json::from_str(r#\"{{\"secret\": 1, \"list\": []}}\"#).unwrap();
            print!(\"{{:.42}}\", format!(\"{{wide:?}}\"));
        }}"
    );
    let program = Program {
        libraries: true,
        ..Program::new(source)
    };
    assert_eq!(program.run(), "Wide { secret: ***, list: [], f0: 0, f1: 1");
}

#[test]
fn an_associated_type_after_sixty_simple_fields() {
    let fields = repeat(30, |n| {
        format!("/** Docs. */ pub a{n}: u8 = 1, @ToString.Exclude b{n}: Vec<u8> = Vec::new(),")
    });
    let printed = run(
        &format!(
            "@ToString(debug) @RequiredArgsConstructor struct Late<I: Iterator> {{ {fields} last: Option<I::Item> }}"
        ),
        "let text = format!(\"{:?}\", Late::<std::ops::Range<u8>>::new(Some(7)));
        print!(\"{}\", &text[text.len() - 23..]);",
    );
    assert_eq!(printed, "a29: 1, last: Some(7) }");
}
