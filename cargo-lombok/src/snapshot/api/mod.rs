//! What a caller sees of generated code, one line for each thing.
//!
//! The code is taken apart into an [inventory], from which the [lines] are written, with types made
//! [plain] and a note on each of a builder's [fields].
//!
//! This reads the code of every release of the runtime, so it goes by shapes. Of the runtime's
//! internals it knows only that their names, or that of their module, start with `__`.

mod bounds;
mod fields;
mod inventory;
mod lines;
mod marks;
mod parts;
mod plain;
mod projections;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parser;

use self::inventory::Inventory;
use crate::syntax::tokens;

/// The text of an outline that has no line.
const NOTHING: &str = "// nothing is public\n";

/// `None` if `code` is not Rust.
pub fn outline(code: &str) -> Option<String> {
    // A stored file may have been edited into something too deep to parse.
    tokens::check_runs(&tokens::lex_file(code).ok()?).ok()?;
    let statements = syn::Block::parse_within.parse_str(code).ok()?;
    let sections = lines::sections(&Inventory::of(&statements));
    let sections: Vec<String> = (sections.iter().map(|lines| lines.join("\n") + "\n")).collect();
    Some(match &sections[..] {
        [] => NOTHING.to_owned(),
        sections => sections.join("\n"),
    })
}

/// Whether it is a name that the runtime made up.
fn is_invented(name: &impl ToString) -> bool {
    name.to_string().trim_start_matches('\'').starts_with("__")
}

/// Whether `code` has a name, at any depth, that is `wanted`.
fn has_name(code: &impl ToTokens, wanted: &impl Fn(&syn::Ident) -> bool) -> bool {
    any_token(
        code.to_token_stream(),
        &|token| matches!(token, TokenTree::Ident(name) if wanted(name)),
    )
}

fn any_token(code: TokenStream, wanted: &impl Fn(&TokenTree) -> bool) -> bool {
    code.into_iter().any(|token| match token {
        TokenTree::Group(group) => any_token(group.stream(), wanted),
        token => wanted(&token),
    })
}

/// The last segment of a type that is a plain path.
fn head(ty: &syn::Type) -> Option<&syn::PathSegment> {
    match ty {
        syn::Type::Path(ty) if ty.qself.is_none() => ty.path.segments.last(),
        _ => None,
    }
}

/// The types among the arguments of `segment`.
fn arguments(segment: &syn::PathSegment) -> Vec<&syn::Type> {
    let syn::PathArguments::AngleBracketed(list) = &segment.arguments else {
        return Vec::new();
    };
    let types = list.args.iter().filter_map(|argument| match argument {
        syn::GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}

/// For comparing syntax.
fn spelling(code: &impl ToTokens) -> String {
    let text = code.to_token_stream().to_string();
    text.replace(' ', "").replace(",>", ">")
}

/// What `item` reads between `before` and `after`, once it is formatted on one line.
fn one_line(item: TokenStream, before: &str, after: &str) -> String {
    let text = syn::parse2(item.clone())
        .map_or_else(|_| item.to_string(), |file| prettyplease::unparse(&file));
    let mut line = String::new();
    for part in text.lines().map(str::trim) {
        let closes = part.starts_with([')', '>', ']', '}']);
        if closes && line.ends_with(',') {
            line.pop();
        }
        if !(line.is_empty() || line.ends_with(['(', '<', '[']) || closes) || part.starts_with('}')
        {
            line.push(' ');
        }
        line += part;
    }
    let inner = line.strip_prefix(before).unwrap_or(&line);
    inner.strip_suffix(after).unwrap_or(inner).trim().to_owned()
}
