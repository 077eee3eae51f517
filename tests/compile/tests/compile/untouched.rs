//! An item with no annotation comes out of a call as the tokens that went in.

use crate::rustc::Program;

/// What the compiler says of `items`, which must be the same inside a call and outside.
fn same_inside_a_call(items: &str) -> Vec<String> {
    let messages = |source: String| {
        let diagnostics = Program::new(source).check().into_iter();
        let mut found: Vec<_> = diagnostics.map(|it| (it.line, it.message)).collect();
        found.sort();
        found
    };
    let outside = messages(items.to_owned());
    assert_eq!(
        messages(format!("lombok_rt::lombok! {{ {items} }}")),
        outside
    );
    outside.into_iter().map(|(_, message)| message).collect()
}

#[test]
fn items_keep_their_lints() {
    let messages = same_inside_a_call(
        "fn unused((a, b): (u8, u8), c @ _: u8) -> u8 { a + b + c }
        const UNUSED: u8 = if true { 1 } else { 2 } + unsafe { 3 } as u8;
        static lower: [u8; 1] = [0];
        use std::fmt::{Debug, Display};
        type Unused = u8;
        mod empty { fn inner() {} }
        trait Private: 'static {
            type Letter: 'static;
        }
        pub trait Public: Private {}
        pub unsafe trait Marked { fn method(&self, _: impl Iterator<Item = u8>) {} }
        #[warn(missing_docs, unsafe_code)]
        unsafe impl Marked for u8 {}
        impl dyn Marker {
            #![allow(unused_variables)]
            fn Method<F: Fn(u8) -> u8>(&self, function: F) {}
        }
        pub trait Marker {}
        #[expect(dead_code)] extern \"C\" fn expected() {}
        #[inline] #[inline] pub fn twice() {}",
    );
    assert!(messages.len() >= 12, "{messages:#?}");
}

#[test]
fn a_long_impl_keeps_its_own_lints() {
    let member = |n| {
        format!(
            "/// Docs.
            pub const C{n}: i8 = {n} | 1;
            /// Docs.
            pub fn m{n}<'a, T: Into<Vec<u8>>>(&'a self, _: T) -> Option<&'a Self> where T: Copy {{ None }}"
        )
    };
    let members: String = (0..100).map(member).collect();
    let messages = same_inside_a_call(&format!(
        "#[warn(unused_lifetimes)] impl<'unused> dyn Marker {{ {members} }} pub trait Marker {{}}"
    ));
    assert_eq!(messages, ["lifetime parameter `'unused` never used"]);
}

#[test]
fn a_type_with_no_annotation_keeps_its_lints() {
    Program::new(
        "lombok_rt::lombok! {
            #[expect(dead_code)] struct Named<T> where T: Copy { value: T }
            #[expect(dead_code)] struct Pair<T>(pub T, (u8, u8));
            #[expect(dead_code)] enum Either { Left(u8), Right { value: u8 } }
            #[expect(non_camel_case_types)] pub struct unit;
        }",
    )
    .assert_clean();
}

#[test]
fn other_crates_derives_see_the_types_as_they_are_spelled() {
    let source = r#"
        use std::error::Error as _;
        use clap::Parser as _;

        lombok_rt::lombok! {
            @AllArgsConstructor
            #[derive(Debug, thiserror::Error)]
            #[error("no {what}")]
            struct Missing { @Into what: String, @ToString.Mask source: Option<std::fmt::Error> = None }

            @Log
            #[derive(Debug, thiserror::Error)]
            enum Fault {
                #[error("read")] Read { source: Option<Missing> },
                #[error("key")] Key(@ToString.Mask u8),
            }

            @Getter(auto)
            #[derive(clap::Parser, serde::Deserialize)]
            struct Options { #[arg(long)] @Getter(clone) tag: Vec<String>, #[arg(long)] quiet: bool, limit: Option<u8> = None }
        }

        fn main() {
            let fault = Fault::Read { source: Some(Missing::new("file", None)) };
            let cause = fault.source().unwrap();
            let options = Options::parse_from(["", "--tag", "a", "--quiet"]);
            print!("{cause} {:?} {:?} {} ", cause.source().is_some(), Fault::Key(1), Fault::LOG.target());
            print!("{:?}", (options.tag(), options.quiet(), options.limit()));
        }"#;
    let program = Program {
        libraries: true,
        ..Program::new(source)
    };
    assert_eq!(
        program.run(),
        "no file false Key(***) program::Fault ([\"a\"], true, None)"
    );
}

/// thiserror takes a source for optional only if it sees the word `Option`, and else does not compile.
#[test]
fn they_are_spelled_so_in_every_shape() {
    let many = |count: usize, mark: &str| -> String {
        (0..count).map(|n| format!("{mark} f{n}: u8,")).collect()
    };
    let (unmarked, marked) = (many(100, "/** Docs. */"), many(30, "@Getter(copy)"));
    let source = format!(
        r#"
        use std::error::Error as _;
        use std::fmt::Error as Cause;

        lombok_rt::lombok! {{
            @ToString(debug)
            #[derive(thiserror::Error)]
            #[error("pair")]
            struct Pair(@ToString.Mask @Getter(name = key) pub u8, @ToString.Exclude (u8, u8), #[source] Option<Cause>);

            @ToString(debug)
            #[derive(thiserror::Error)]
            #[repr(u8)]
            enum Fault {{
                #[error("plain")] Plain,
                #[error("named")] Named {{ @ToString.Mask key: u8, @ToString.Exclude source: Option<Cause> }} = 4,
                #[error("between")] Between(u8),
                #[error("tuple")] Tuple(#[source] @ToString.Include(name = "cause") Option<Cause>, @Transient (u8, u8)),
            }}

            @Setter
            #[derive(Debug, Default, thiserror::Error)]
            #[error("long")]
            struct Long {{ {unmarked} source: Option<Cause> }}

            #[derive(Debug, Default, thiserror::Error)]
            #[error("marked")]
            struct Marked {{ source: Option<Cause>, {marked} }}
        }}

        fn main() {{
            let pair = Pair(1, (2, 3), Some(Cause));
            let faults = [Fault::Plain, Fault::Named {{ key: 1, source: None }}, Fault::Between(2), Fault::Tuple(Some(Cause), (3, 4))];
            print!("{{pair:?}} {{faults:?}} {{:?}} ", faults.each_ref().map(|fault| fault.source().is_some()));
            print!("{{:?}}", [pair.source(), Long::default().source(), Marked::default().source()]);
        }}"#
    );
    let program = Program {
        libraries: true,
        ..Program::new(format!("#![allow(dead_code)] {source}"))
    };
    assert_eq!(
        program.run(),
        "Pair(***, Some(Error)) [Plain, Named { key: *** }, Between(2), Tuple(Some(Error))] \
         [false, false, false, true] [Some(Error), None, None]"
    );
}
