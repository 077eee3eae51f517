use proc_macro2::{TokenStream, TokenTree};
use proptest::prelude::*;

use super::{Span, check_runs, each_suffix, lex_file, outline};

/// The span of every token, as `proc_macro2` has it. It makes several of a doc comment.
fn spans(stream: TokenStream, all: &mut Vec<Span>) {
    for tree in stream {
        all.push(tree.span().byte_range());
        if let TokenTree::Group(group) = tree {
            spans(group.stream(), all);
        }
    }
}

#[rustfmt::skip]
const PIECES: &[&str] = &[
    " ", " ", "\n", "\r\n", "a", "é", "_", "r#fn ", "b", "r", "e", "1", "0x1e", "2.5", "1e-3", "1_u8",
    ".", "..", "-", "/", "*", "!", ",", "'a ", "'r#a ", "'a'", "'\\''", "'\"'", "b'\\\\'", "'é'",
    "\"a\\\"//\"", "c\"\"", "r\"\\\"", "br##\"\"#\"##", "(a)", "[{1}]", "//\"\n", "/// d\r\n", "//! d\n",
    "//// c\n", "/**/", "/***/", "/** d */", "/*! d */", "/* /* \" */ */",
];

proptest! {
    #![proptest_config(proptest::test_runner::Config { cases: 4000, ..crate::seeded() })]

    #[test]
    fn tokens_end_where_proc_macro2_ends_them(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..10),
    ) {
        let text = pieces.concat();
        let ours = lex_file(&text);
        if let Ok(stream) = text.parse() {
            let (mut expected, mut actual) = (Vec::new(), Vec::new());
            spans(stream, &mut expected);
            expected.dedup();
            each_suffix(&ours.unwrap(), &mut |rest| actual.push(rest[0].span.clone()));
            prop_assert_eq!(actual, expected, "{}", text);
        }
    }

    #[test]
    fn an_error_lies_in_the_text(text in "[\"'#rb/*\\\\é()\\[\\]0.e!, \n]{0,12}") {
        if let Err(error) = outline(&text, 0) {
            prop_assert!(text.get(error.span).is_some());
        }
    }
}

#[test]
fn an_outline_drops_data_and_keeps_every_word() {
    let rows = "(-1, \"a\", [2, 3]), ".repeat(1000);
    let text = format!("[{rows} (kept, 1), {rows} /* noted */ 4, {rows}]");
    let outline = outline(&text, 0).unwrap();
    let mut slices = Vec::new();
    each_suffix(&outline.tokens, &mut |rest| {
        slices.push(&text[rest[0].span.clone()])
    });
    assert_eq!(outline.count, slices.len());
    assert!(slices.len() < 400 && slices.contains(&"kept") && slices.contains(&"4"));
}

#[test]
fn only_nesting_makes_a_run_long() {
    let check = |piece: &str| check_runs(&lex_file(&piece.repeat(11_000)).unwrap());
    for flat in [
        "1 << 2,",
        "A << 2,",
        "A << B,",
        "A | B,",
        "a || b,",
        "f(1) < 2,",
        "|a, b| a,",
    ] {
        assert!(check(flat).is_ok(), "{flat}");
    }
    for nested in [
        "A<u8, ",
        "A<<B<u8, ",
        "|a, b| ",
        "move |a, b| ",
        "a | |b, c| ",
        "1 + ",
    ] {
        assert!(check(nested).is_err(), "{nested}");
    }
}
