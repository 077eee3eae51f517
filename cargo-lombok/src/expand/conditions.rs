//! Works out the `cfg_attr`s that the runtime writes.
//!
//! The runtime leaves its own decisions to predicates such as `all(any(), p)`. The user's predicates are
//! masked, so they are never looked into.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::stand_in;

enum Predicate {
    Known(bool),
    Open(TokenStream),
}

impl Predicate {
    fn of(tokens: &[TokenTree]) -> Self {
        let open = || Self::Open(quote!(#(#tokens)*));
        let [TokenTree::Ident(operator), TokenTree::Group(list)] = tokens else {
            return open();
        };
        let list = Vec::from_iter(list.stream());
        let mut operands = parts(&list).map(Self::of);
        match operator.to_string().as_str() {
            "all" => Self::joined(operator, operands, true),
            "any" => Self::joined(operator, operands, false),
            "not" => match operands.next() {
                Some(Self::Known(value)) => Self::Known(!value),
                Some(Self::Open(operand)) => Self::Open(quote!(not(#operand))),
                None => open(),
            },
            _ => open(),
        }
    }

    /// `neutral` is the value of an operand that decides nothing.
    fn joined(
        operator: impl ToTokens,
        operands: impl Iterator<Item = Self>,
        neutral: bool,
    ) -> Self {
        let mut open = Vec::new();
        for operand in operands {
            match operand {
                Self::Known(value) if value == neutral => {}
                Self::Known(value) => return Self::Known(value),
                Self::Open(tokens) => open.push(tokens),
            }
        }
        match &open[..] {
            [] => Self::Known(neutral),
            [only] => Self::Open(only.clone()),
            _ => Self::Open(quote!(#operator(#(#open),*))),
        }
    }
}

/// `tokens` with each `cfg_attr` in its plainest form, and no `derive` that lists nothing.
pub fn settle(tokens: TokenStream) -> TokenStream {
    let mut output = TokenStream::new();
    let mut trees = tokens.into_iter().peekable();
    while let Some(tree) = trees.next() {
        let is_attribute = |next: &TokenTree| {
            matches!((&tree, next), (TokenTree::Punct(pound), TokenTree::Group(group))
                if pound.as_char() == '#' && group.delimiter() == Delimiter::Bracket)
        };
        match (trees.next_if(is_attribute), &tree) {
            (Some(TokenTree::Group(brackets)), _) => output.extend(attribute(brackets.stream())),
            (_, TokenTree::Group(group)) => {
                proc_macro2::Group::new(group.delimiter(), settle(group.stream()))
                    .to_tokens(&mut output);
            }
            _ => tree.to_tokens(&mut output),
        }
    }
    output
}

fn attribute(meta: TokenStream) -> TokenStream {
    let meta = Vec::from_iter(meta);
    let Some(arguments) = arguments(&meta, "cfg_attr") else {
        return quote!(#[#(#meta)*]);
    };
    // One that the user wrote has a placeholder for its predicate, and stays as it is.
    let [predicate @ [_, _, ..], inner] = parts(&arguments).collect::<Vec<_>>()[..] else {
        return quote!(#[#(#meta)*]);
    };
    let name = &meta[0];
    match Predicate::of(predicate) {
        _ if self::arguments(inner, "derive").is_some_and(|list| list.is_empty()) => quote!(),
        Predicate::Known(false) => quote!(),
        Predicate::Known(true) => quote!(#[#(#inner)*]),
        Predicate::Open(predicate) => quote!(#[#name(#predicate, #(#inner)*)]),
    }
}

/// What `meta` has in its parentheses, if it stands in for the attribute `name`.
fn arguments(meta: &[TokenTree], name: &str) -> Option<Vec<TokenTree>> {
    match meta {
        [TokenTree::Ident(word), TokenTree::Group(list)]
            if stand_in::of(name).is_some_and(|it| word == it) =>
        {
            Some(Vec::from_iter(list.stream()))
        }
        _ => None,
    }
}

fn parts(list: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    list.split(|tree| matches!(tree, TokenTree::Punct(comma) if comma.as_char() == ','))
        .filter(|part| !part.is_empty())
}
