//! The one thing that the runtime does inside a body: under `@SneakyThrows`, `return x` becomes
//! `return Ok(x)`. It never sees a masked body, so the same is done to the mask.

use proc_macro2::{Delimiter, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::visit::Visit;

use crate::project::source::SourceFile;
use crate::syntax::tokens::{self, Span, Token};

/// What a wrapped `return` starts with.
pub const RETURN_OK: &str = "return ::core::result::Result::Ok(";

/// The edits that wrap each `return` of the function with this `body`.
pub fn wrap(file: &SourceFile, body: &Span) -> Vec<(Span, String)> {
    let mut wrapper = Wrapper {
        file,
        offset: body.start,
        foreign: Vec::new(),
        edits: Vec::new(),
    };
    if let Ok(block) = syn::parse_str(file.slice(body)) {
        wrapper.visit_block(&block);
    }
    wrapper.list(tokens::within(file.tokens(), body));
    wrapper.edits
}

struct Wrapper<'a> {
    file: &'a SourceFile,
    offset: usize,
    /// The parts that have a `return` of their own.
    foreign: Vec<Span>,
    edits: Vec<(Span, String)>,
}

impl Wrapper<'_> {
    /// By tokens, as the runtime does: into braces alone, a macro's too, but not into a value that is returned.
    fn list(&mut self, list: &[Token]) {
        let mut resume = 0;
        for (index, token) in list.iter().enumerate() {
            let start = token.span.start;
            if start < resume || self.foreign.iter().any(|part| part.contains(&start)) {
                continue;
            }
            if token.keyword() == Some("return") {
                let value = self.value(&list[index + 1..]);
                resume = value.as_ref().map_or(start, |value| value.end);
                self.wrap(&token.span, value);
            } else if let Some(block) = token.inside(Delimiter::Brace)
                && !opens_own_body(&list[..index])
            {
                self.list(block);
            }
        }
    }

    fn wrap(&mut self, keyword: &Span, value: Option<Span>) {
        let close = if value.is_some() { ")" } else { "())" };
        let Span { start, end } = value.unwrap_or(keyword.end..keyword.end);
        let comments = self.file.slice(&(keyword.end..start)).trim_start();
        self.edits
            .push((keyword.start..start, format!("{RETURN_OK}{comments}")));
        self.edits.push((end..end, close.to_owned()));
    }

    /// The expression that `rest` starts with.
    fn value(&self, rest: &[Token]) -> Option<Span> {
        let span = tokens::span_of(rest)?;
        let first = |input: ParseStream<'_>| {
            let value: syn::Expr = input.parse()?;
            input
                .parse::<TokenStream>()
                .map(|_| value.span().byte_range())
        };
        let value = first.parse_str(self.file.slice(&span)).ok()?;
        Some(tokens::shift(value, span.start))
    }

    fn skip(&mut self, node: &impl Spanned) {
        (self.foreign).push(tokens::shift(node.span().byte_range(), self.offset));
    }
}

/// Whether braces after these tokens look like a closure's or an `async` block's.
/// In a macro's input nothing more is known.
fn opens_own_body(before: &[Token]) -> bool {
    before
        .last()
        .is_some_and(|last| last.is_punct('|') || last.is_word("async") || last.is_word("move"))
}

impl Visit<'_> for Wrapper<'_> {
    fn visit_item(&mut self, item: &syn::Item) {
        if !matches!(item, syn::Item::Macro(_)) {
            self.skip(item);
        }
    }

    fn visit_expr_closure(&mut self, closure: &syn::ExprClosure) {
        self.skip(closure);
    }

    fn visit_expr_async(&mut self, block: &syn::ExprAsync) {
        self.skip(block);
    }
}
