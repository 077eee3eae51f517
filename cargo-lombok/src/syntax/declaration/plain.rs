//! Small parsers for the plain Rust between the annotations.

use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Token, braced, token};

pub fn repeated<T>(
    input: ParseStream<'_>,
    one: impl Fn(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push(one(input)?);
    }
    Ok(all)
}

pub fn separated<T>(
    input: ParseStream<'_>,
    one: impl Fn(ParseStream<'_>, usize) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push(one(input, all.len())?);
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(all)
}

/// Skips one `const`, `async`, `unsafe` or `extern "abi"`, and says whether there was one.
pub fn skip_qualifier(input: ParseStream<'_>) -> syn::Result<bool> {
    if input.peek(Token![const]) || input.peek(Token![async]) || input.peek(Token![unsafe]) {
        return input.call(Ident::parse_any).map(|_| true);
    }
    Ok(input.parse::<Option<syn::Abi>>()?.is_some())
}

/// `syn` does not expect the `=` of a forwarding function after a `where` clause.
pub fn where_clause_before_body(input: ParseStream<'_>) -> syn::Result<()> {
    input.parse::<Token![where]>()?;
    let mut open_angles = 0_usize;
    while open_angles > 0
        || !(input.peek(token::Brace) || input.peek(Token![;]) || input.peek(Token![=]))
    {
        if input.parse::<Option<Token![->]>>()?.is_some() {
            continue;
        }
        match input.parse()? {
            TokenTree::Punct(punct) if punct.as_char() == '<' => open_angles += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' => {
                open_angles = open_angles.saturating_sub(1)
            }
            _ => {}
        }
    }
    Ok(())
}

pub fn function_body(input: ParseStream<'_>) -> syn::Result<()> {
    let content;
    braced!(content in input);
    content.call(syn::Attribute::parse_inner)?;
    content.call(syn::Block::parse_within).map(drop)
}

pub fn parameter_name(parameter: &syn::GenericParam) -> String {
    match parameter {
        syn::GenericParam::Lifetime(parameter) => parameter.lifetime.to_string(),
        syn::GenericParam::Type(parameter) => parameter.ident.to_string(),
        syn::GenericParam::Const(parameter) => parameter.ident.to_string(),
    }
}

/// The one word that best names a type.
pub fn type_word(ty: &syn::Type) -> String {
    let last = |path: &syn::Path| {
        path.segments
            .last()
            .map(|segment| segment.ident.unraw().to_string())
    };
    let word = match ty {
        syn::Type::Path(ty) => last(&ty.path),
        syn::Type::Reference(ty) => Some(type_word(&ty.elem)),
        syn::Type::Paren(ty) => Some(type_word(&ty.elem)),
        syn::Type::TraitObject(ty) => ty.bounds.iter().find_map(|bound| match bound {
            syn::TypeParamBound::Trait(bound) => last(&bound.path),
            _ => None,
        }),
        syn::Type::Slice(_) => Some("slice".to_owned()),
        syn::Type::Array(_) => Some("array".to_owned()),
        syn::Type::Tuple(_) => Some("tuple".to_owned()),
        _ => None,
    };
    word.unwrap_or_else(|| "type".to_owned())
}
