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
    /// By tokens, so as to reach into macro calls with braces too.
    fn list(&mut self, list: &[Token]) {
        for (index, token) in list.iter().enumerate() {
            let is_opaque =
                tokens::is_macro_input(list, index) && token.inside(Delimiter::Brace).is_none();
            let is_foreign = (self.foreign.iter()).any(|part| part.contains(&token.span.start));
            if is_opaque || is_foreign {
                continue;
            }
            self.list(token.children().unwrap_or_default());
            if token.keyword() == Some("return") {
                self.wrap(&token.span, self.value(&list[index + 1..]));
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

impl Visit<'_> for Wrapper<'_> {
    fn visit_item(&mut self, item: &syn::Item) {
        self.skip(item);
    }

    fn visit_expr_closure(&mut self, closure: &syn::ExprClosure) {
        self.skip(closure);
    }

    fn visit_expr_async(&mut self, block: &syn::ExprAsync) {
        self.skip(block);
    }
}
