//! The one thing that the runtime does inside a body: under `@SneakyThrows`, `return x` becomes
//! `return Ok(x)`. It never sees a masked body, so the same is done to the mask.

use proc_macro2::{Delimiter, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::visit::Visit;

use crate::source::SourceFile;
use crate::tokens::{self, Span, Token};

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
    wrapper.list(tokens::within(&file.tokens, body));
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
            let is_macro_input = index >= 2 && tokens::macro_call(&list[index - 2..]).is_some();
            let is_opaque = is_macro_input && token.inside(Delimiter::Brace).is_none();
            if is_opaque
                || self
                    .foreign
                    .iter()
                    .any(|part| part.contains(&token.span.start))
            {
                continue;
            }
            self.list(token.children().unwrap_or_default());
            if self.file.slice(&token.span) == "return" {
                let (head, end) = match self.value(&list[index + 1..]) {
                    Some(value) => (token.span.start..value.start, (value.end, ")")),
                    None => (token.span.clone(), (token.span.end, "())")),
                };
                let comments = self.file.slice(&(token.span.end..head.end)).trim_start();
                self.edits.push((head, format!("{RETURN_OK}{comments}")));
                self.edits.push((end.0..end.0, end.1.to_owned()));
            }
        }
    }

    /// The expression that `rest` starts with.
    fn value(&self, rest: &[Token]) -> Option<Span> {
        let span = rest.first()?.span.start..rest.last()?.span.end;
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
