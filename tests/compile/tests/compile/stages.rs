//! The architecture page shows the tokens that the stages really get.

use crate::rustc::Program;

const PAGE: &str = include_str!("../../../../docs/architecture.md");

fn packed(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Whether `call` starts with the first of the parts between the `..` of `shown`, and has the others in order.
fn is_shown_as(call: &str, shown: &str) -> bool {
    let mut parts = shown.split("..");
    let rest = call.strip_prefix(parts.next().unwrap());
    parts
        .fold(rest, |rest, part| Some(rest?.split_once(part)?.1))
        .is_some()
}

#[test]
fn each_call_on_the_page_is_one_that_the_compiler_makes() {
    let blocks = || PAGE.split("```").skip(1).step_by(2);
    let source = blocks().find_map(|block| block.strip_prefix("rust"));
    let trace = packed(&Program::new(source.unwrap()).trace());
    let calls = trace.split("=note:expanding`");
    let mut calls = calls.map(|call| call.split("`=note:to").next().unwrap());

    let shown = blocks().filter_map(|block| block.strip_prefix("text"));
    let shown: Vec<_> = shown
        .map(packed)
        .filter(|it| it.starts_with("__"))
        .collect();
    assert_eq!(shown.len(), 6);
    for stage in shown {
        assert!(calls.any(|call| is_shown_as(call, &stage)), "{stage}");
    }
}
