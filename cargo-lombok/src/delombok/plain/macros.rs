//! The calls of `write!` and `format_args!` in generated code, whose arguments are mere tokens to `syn`.

use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Expr, Macro, Stmt, Token};

use super::support_call::variable;

type Arguments = Punctuated<Expr, Token![,]>;

pub fn arguments(call: &Macro) -> Option<Arguments> {
    let name = &call.path.segments.last()?.ident;
    let parsed = call.parse_body_with(Arguments::parse_terminated);
    parsed
        .ok()
        .filter(|_| name == "write" || name == "format_args")
}

pub fn edit_arguments(call: &mut Macro, edit: impl FnMut(&mut Expr)) {
    if let Some(mut arguments) = arguments(call) {
        arguments.iter_mut().for_each(edit);
        call.tokens = arguments.to_token_stream();
    }
}

/// Moves variables into the format strings. They cannot be renamed after that.
pub fn capture_arguments(statements: &mut [Stmt]) {
    (statements.iter_mut()).for_each(|statement| Capture.visit_stmt_mut(statement));
}

struct Capture;

impl VisitMut for Capture {
    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if let Some(captured) = arguments(call).and_then(captured) {
            call.tokens = captured.to_token_stream();
        }
    }
}

/// `None` unless each placeholder is `{}` or `{:?}`.
fn captured(arguments: Arguments) -> Option<Arguments> {
    let mut arguments = arguments.into_iter();
    let mut head = Arguments::new();
    let template = loop {
        match arguments.next()? {
            Expr::Lit(syn::ExprLit {
                lit: syn::Lit::Str(text),
                ..
            }) => break text.value(),
            target => head.push(target),
        }
    };
    let (mut text, mut rest, mut tail) = (String::new(), template.as_str(), Vec::new());
    while let Some((before, after)) = rest.split_once('{') {
        text.extend([before, "{"]);
        rest = after.strip_prefix('{').unwrap_or(after);
        if after.starts_with('{') {
            text.push('{');
        } else if after.starts_with('}') || after.starts_with(":?}") {
            let argument = arguments.next()?;
            match variable(&argument).map(ToString::to_string) {
                Some(name) if !name.starts_with("r#") && !name.starts_with("__mask") => {
                    text += &name
                }
                _ => tail.push(argument),
            }
        } else {
            return None;
        }
    }
    text += rest;
    head.push(syn::parse_quote!(#text));
    head.extend(tail.into_iter().chain(arguments));
    Some(head)
}
