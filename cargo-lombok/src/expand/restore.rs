//! Turns the compiler's output back into the user's terms.

use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use super::placeholder::{self, Mask, Masks, Role};
use super::scratch::MODULE_PATH;
use super::{PRIVATE, Style, stand_in};

pub struct Restorer<'a> {
    pub masks: &'a Masks,
    /// Under [`Style::AsWritten`] the placeholders stay, for [`super::fill`] to fill in.
    pub style: Style,
}

impl Restorer<'_> {
    pub fn restore(&self, stream: TokenStream) -> TokenStream {
        let trees: Vec<TokenTree> = stream.into_iter().collect();
        let mut output = TokenStream::new();
        let mut index = 0;
        while index < trees.len() {
            let (before, rest) = trees.split_at(index);
            index += self.construct(before.last(), rest, &mut output);
        }
        output
    }

    /// Restores what is at the front of `rest`, and says how long it is.
    fn construct(
        &self,
        previous: Option<&TokenTree>,
        rest: &[TokenTree],
        output: &mut TokenStream,
    ) -> usize {
        use TokenTree::{Group as G, Ident as I, Literal as L, Punct as P};
        let is_canonical = self.style == Style::Canonical;
        match rest {
            [P(pound), G(group), ..]
                if pound.as_char() == '#' && group.delimiter() == Delimiter::Bracket =>
            {
                output.extend(self.attribute(group));
                return 2;
            }
            // One name for `core` is enough.
            [I(root), P(_), P(_), I(private), P(_), P(_), I(core), ..]
                if root == "crate" && private == PRIVATE && core == "core" =>
            {
                output.extend(quote!(::core));
                return 7;
            }
            [I(word), P(colon), ..] if word == "crate" && colon.as_char() == ':' => {
                output.extend(quote!(::lombok_rt))
            }
            [I(keyword), I(name), ..]
                if is_canonical
                    && keyword == "type"
                    && let Some(mask) = self.mask(name) =>
            {
                output.extend(lex(mask));
                return rest
                    .iter()
                    .position(|tree| is_punct(tree, ";"))
                    .map_or(2, |end| end + 1);
            }
            [I(word), after @ ..] if let Some(mask) = self.mask(word) => {
                let code = if is_canonical {
                    lex(mask)
                } else {
                    quote!(#word)
                };
                let needs_parentheses = mask.role == Role::Expression
                    && is_operand(previous, after.first())
                    && !binds_tightly(mask);
                output.extend(if needs_parentheses {
                    quote!((#code))
                } else {
                    code
                });
                // The statements take the place of the placeholder's `;` too.
                if is_canonical && mask.role == Role::Statements && !after.is_empty() {
                    return 2;
                }
            }
            [G(group), ..] if let Some(filled) = self.template(group) => output.extend(filled),
            [G(group), ..] => output.extend([G(Group::new(
                group.delimiter(),
                self.restore(group.stream()),
            ))]),
            [L(literal), ..] => output.extend(self.literal(literal)),
            _ => output.extend([rest[0].clone()]),
        }
        1
    }

    /// The default that `group` stands for, with `Self` spelt as the runtime has spelt it there.
    fn template(&self, group: &Group) -> Option<TokenStream> {
        // Looking into a group copies it.
        if !self.masks.has(Role::Template) {
            return None;
        }
        let Some(TokenTree::Ident(word)) = group.stream().into_iter().next() else {
            return None;
        };
        let mask = self
            .mask(&word)
            .filter(|mask| mask.role == Role::Template)?;
        let trees = Vec::from_iter(group.stream());
        let owner = trees.get(2..trees.len().checked_sub(3)?)?;
        Some(replace_self(
            lex(mask),
            &self.restore(owner.iter().cloned().collect()),
        ))
    }

    fn attribute(&self, brackets: &Group) -> TokenStream {
        let inner: Vec<TokenTree> = brackets.stream().into_iter().collect();
        let last = match inner.last() {
            Some(TokenTree::Group(_)) | None => String::new(),
            Some(last) => last.to_string(),
        };
        let word = last.trim_matches('"');
        match self.masks.get(word) {
            Some(mask) if self.style == Style::Canonical => lex(mask),
            Some(_) => {
                let word = Ident::new(word, Span::call_site());
                quote!(#[#word])
            }
            None => {
                let meta = self.meta(&inner);
                quote!(#[#meta])
            }
        }
    }

    /// What an attribute holds, under its own name.
    fn meta(&self, meta: &[TokenTree]) -> TokenStream {
        let original = match meta.first() {
            Some(TokenTree::Ident(name)) => stand_in::original(&name.to_string()),
            _ => None,
        };
        match (original, meta.get(1..).unwrap_or_default()) {
            (Some("cfg_attr"), [TokenTree::Group(arguments)]) => {
                let arguments = Vec::from_iter(arguments.stream());
                let parts = arguments.split(|tree| is_punct(tree, ","));
                let parts = parts.map(|part| self.meta(part));
                quote!(cfg_attr(#(#parts),*))
            }
            (Some(original @ ("cfg" | "serde_as")), masked) => {
                let name = Ident::new(original, Span::call_site());
                let arguments = self.restore(masked.iter().cloned().collect());
                quote!(#name #arguments)
            }
            (Some(original), rest) => {
                let name = Ident::new(original, Span::call_site());
                quote!(#name #(#rest)*)
            }
            (None, _) => self.restore(meta.iter().cloned().collect()),
        }
    }

    /// Undoes what `stringify!` and `module_path!` made of the scratch crate.
    fn literal(&self, literal: &Literal) -> TokenStream {
        let spelling = literal.to_string();
        let is_affected = spelling.contains(placeholder::PREFIX) || spelling.contains(MODULE_PATH);
        let (true, Ok(string)) = (is_affected, syn::parse_str::<syn::LitStr>(&spelling)) else {
            return quote!(#literal);
        };
        if let Some(mask) = self.masks.get(&string.value())
            && mask.role == Role::Text
        {
            return match self.style {
                Style::Canonical => lex(mask),
                Style::AsWritten => quote!(#literal),
            };
        }
        let value = self.masks.unmask_string(&string.value());
        match value.split_once(MODULE_PATH) {
            None => quote!(#value),
            Some(("", "")) => quote!(::core::module_path!()),
            Some(("", after)) => quote!(::core::concat!(::core::module_path!(), #after)),
            Some((before, after)) => {
                quote!(::core::concat!(#before, ::core::module_path!(), #after))
            }
        }
    }

    fn mask(&self, word: &Ident) -> Option<&Mask> {
        self.masks.get(&word.to_string())
    }
}

/// `owner` is what stands before a `::`: `Self`, or a type in angle brackets.
fn replace_self(code: TokenStream, owner: &TokenStream) -> TokenStream {
    let mut output = TokenStream::new();
    let mut trees = code.into_iter().peekable();
    while let Some(tree) = trees.next() {
        output.extend(match tree {
            TokenTree::Ident(word) if word == "Self" => match &Vec::from_iter(owner.clone())[..] {
                [_, ty @ .., _] if !trees.peek().is_some_and(|next| is_punct(next, ":")) => {
                    quote!(#(#ty)*)
                }
                _ => owner.clone(),
            },
            TokenTree::Group(group) => {
                let inner = replace_self(group.stream(), owner);
                TokenTree::Group(Group::new(group.delimiter(), inner)).into()
            }
            other => other.into(),
        });
    }
    output
}

fn lex(mask: &Mask) -> TokenStream {
    mask.text.parse().expect("a mask should hold whole tokens")
}

fn is_punct(tree: &TokenTree, among: &str) -> bool {
    matches!(tree, TokenTree::Punct(punct) if among.contains(punct.as_char()))
}

/// Whether an expression between these neighbours is part of a larger one.
fn is_operand(previous: Option<&TokenTree>, next: Option<&TokenTree>) -> bool {
    previous.is_some_and(|tree| is_punct(tree, "&*!-"))
        || next.is_some_and(|tree| !is_punct(tree, ",;"))
}

/// Whether the expression can be called, or have a method called on it, without parentheses.
fn binds_tightly(mask: &Mask) -> bool {
    use syn::Expr::{Array, Call, Index, Lit, Macro, MethodCall, Paren, Path, Repeat, Tuple};
    matches!(
        syn::parse_str(&mask.text),
        Ok(Array(_)
            | Call(_)
            | Index(_)
            | Lit(_)
            | Macro(_)
            | MethodCall(_)
            | Paren(_)
            | Path(_)
            | Repeat(_)
            | Tuple(_))
    )
}
