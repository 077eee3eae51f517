//! The attributes and annotations that begin a declaration.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Token, parenthesized, token};

use super::parse::Grammar;
use super::plain::separated;
use super::{Annotation, AnnotationOption, Attribute, Declaration, Kind};
use crate::syntax::tokens;

impl Grammar {
    /// A declaration with only its attributes and annotations, which come in any order.
    pub fn head(&self, input: ParseStream<'_>) -> syn::Result<Declaration> {
        let first = self.position(input);
        let (mut attributes, mut annotations) = (Vec::new(), Vec::new());
        loop {
            if input.peek(Token![#]) {
                let outer = input.call(syn::Attribute::parse_outer)?;
                attributes.extend(outer.iter().map(|attribute| self.attribute(attribute)));
            } else if input.peek(Token![@]) {
                annotations.push(self.annotation(input)?);
            } else {
                break;
            }
        }
        let start = self.position(input);
        Ok(Declaration {
            kind: Kind::Other,
            span: first..start,
            start,
            name: String::new(),
            name_span: start..start,
            attributes,
            annotations,
            generics: Vec::new(),
            ty: None,
            initialiser: None,
            body: None,
            members: Vec::new(),
        })
    }

    fn attribute(&self, attribute: &syn::Attribute) -> Attribute {
        let segments: Vec<String> = attribute
            .path()
            .segments
            .iter()
            .map(|segment| segment.ident.to_string())
            .collect();
        let span = self.span(attribute.pound_token.span).start
            ..self.span(attribute.bracket_token.span.join()).end;
        Attribute {
            path: segments.join("::"),
            span,
        }
    }

    fn annotation(&self, input: ParseStream<'_>) -> syn::Result<Annotation> {
        let start = self.position(input);
        input.parse::<Token![@]>()?;
        let mut name = input.parse::<Ident>()?.to_string();
        while input.parse::<Option<Token![.]>>()?.is_some() {
            name = format!("{name}.{}", input.parse::<Ident>()?);
        }
        let name_span = start..self.end(input);
        let (mut arguments, mut options) = (None, Vec::new());
        if input.peek(token::Paren) && !is_tuple_type(input) {
            let content;
            arguments = Some(self.span(parenthesized!(content in input).span.join()));
            // The runtime lets a comma stand with no option before it.
            let entry = |input: ParseStream<'_>, _| {
                let is_empty = input.peek(Token![,]);
                (!is_empty).then(|| self.option(input)).transpose()
            };
            options.extend(separated(&content, entry)?.into_iter().flatten());
        }
        Ok(Annotation {
            name,
            span: start..self.end(input),
            name_span,
            arguments,
            options,
        })
    }

    fn option(&self, input: ParseStream<'_>) -> syn::Result<AnnotationOption> {
        let start = self.position(input);
        let key = input
            .cursor()
            .ident()
            .map(|(word, _)| word.unraw().to_string())
            .unwrap_or_default();
        let mut value = None;
        if !key.is_empty() && input.peek2(Token![=]) && !input.peek2(Token![==]) {
            input.call(Ident::parse_any)?;
            input.parse::<Token![=]>()?;
            value = Some(self.spanned(input, skip_to_comma)?);
        } else {
            if !key.is_empty() && input.peek2(token::Paren) {
                input.call(Ident::parse_any)?;
                value = Some(tokens::interior(
                    &self.span(input.fork().parse::<TokenTree>()?.span()),
                ));
            }
            skip_to_comma(input)?;
        }
        Ok(AnnotationOption {
            key,
            span: start..self.end(input),
            value,
        })
    }
}

/// Whether the parentheses at the front are all that is left of a tuple's field, and so its type.
fn is_tuple_type(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    ahead.parse::<TokenTree>().is_ok()
        && (ahead.is_empty() || ahead.peek(Token![,]) || ahead.peek(Token![=]))
}

/// Skips an option's value, in which a comma may belong to a type or a closure.
fn skip_to_comma(input: ParseStream<'_>) -> syn::Result<()> {
    fn skip<T: Parse>(input: ParseStream<'_>) -> bool {
        let ahead = input.fork();
        let is_whole = ahead.parse::<T>().is_ok()
            && (ahead.is_empty() || ahead.peek(Token![,]))
            // Tokens left over inside brackets show only when a whole input is parsed.
            && syn::parse2::<T>(between(input.cursor(), ahead.cursor())).is_ok();
        if is_whole {
            input.advance_to(&ahead);
        }
        is_whole
    }
    if input.is_empty() || input.peek(Token![,]) {
        return Err(input.error("expected an option or its value"));
    }
    while !(input.is_empty()
        || input.peek(Token![,])
        || skip::<syn::Type>(input)
        || skip::<syn::Expr>(input))
    {
        input.parse::<TokenTree>()?;
    }
    Ok(())
}

fn between(mut from: Cursor<'_>, to: Cursor<'_>) -> TokenStream {
    let next = || {
        let (tree, rest) = from.token_tree().filter(|_| from != to)?;
        from = rest;
        Some(tree)
    };
    std::iter::from_fn(next).collect()
}
