//! Which fields a builder needs.
//!
//! A field is *checked* if setting it changes the builder's type, or if the builder hands it to a
//! function together with its name, which is for the error at run time. Any other has a default.

use std::collections::{HashMap, HashSet};

use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Expr, FnArg, ImplItem, ImplItemFn, ItemImpl, Member, Type};

use super::inventory::{Entry, output};
use super::plain::Plain;
use super::{any_token, arguments, has_name, head, is_invented, spelling};

#[derive(Clone, Copy)]
pub enum Need {
    Required,
    /// An `Option` that is `None` unless it is set.
    Optional,
    Default,
}

impl Need {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Required => "required",
            Self::Optional => "optional",
            Self::Default => "has a default",
        }
    }
}

/// By the name of each method that sets a field. It is empty unless `declared` is a builder.
pub fn needs(declared: &Entry<'_>, plain: &Plain<'_>) -> HashMap<String, Need> {
    let Some(item) = declared
        .as_struct()
        .filter(|item| is_builder(item, declared))
    else {
        return HashMap::new();
    };
    let mut checked = HashSet::new();
    let mut setters: Vec<(String, &ImplItemFn)> = Vec::new();
    let mut blank = HashSet::new();
    let inventory = plain.inventory;
    for block in (inventory.impls_of(declared)).chain(inventory.impls_taking(declared)) {
        let of_trait = block.trait_.as_ref().map(|(path, _)| path);
        if of_trait.is_some_and(|path| !plain.is_internal(path)) {
            continue;
        }
        for member in &block.items {
            let ImplItem::Fn(function) = member else {
                continue;
            };
            let mut uses = Uses::default();
            uses.visit_block(&function.block);
            checked.extend(uses.named);
            blank.extend(uses.blank);
            let gives_builder = output(&function.sig)
                .is_some_and(|ty| has_name(ty, &|name| name == "Self" || *name == item.ident));
            if let (true, None, Some(field)) = (gives_builder, of_trait, uses.fields.first())
                && !is_invented(&function.sig.ident)
            {
                checked.extend(changes_state(function, block).then(|| field.clone()));
                setters.push((field.clone(), function));
            }
        }
    }
    let need = |field: &String| {
        let own = setters.iter().filter(|(other, _)| other == field);
        let mut inputs = own.flat_map(|(_, setter)| &setter.sig.inputs);
        // Under `@NonNull` the field is an `Option`, but no method takes one.
        let is_optional = |option: String| {
            inputs.any(|it| matches!(it, FnArg::Typed(it) if takes(&plain.ty(&it.ty), &option)))
        };
        if blank.contains(field) && option_in(field, declared, plain).is_some() {
            Need::Optional
        } else if !checked.contains(field) {
            Need::Default
        } else if option_in(field, declared, plain).is_some_and(is_optional) {
            Need::Optional
        } else {
            Need::Required
        }
    };
    let by_method =
        |(field, setter): &(String, &ImplItemFn)| (setter.sig.ident.to_string(), need(field));
    setters.iter().map(by_method).collect()
}

/// A view of a value is a tuple, and the user's own struct has no made-up field.
fn is_builder(item: &syn::ItemStruct, declared: &Entry<'_>) -> bool {
    let mut names = item.fields.iter().filter_map(|field| field.ident.as_ref());
    names.any(|name| is_invented(name) || !declared.has_name())
}

fn changes_state(setter: &ImplItemFn, block: &ItemImpl) -> bool {
    let (Some(output), Some(builder)) = (output(&setter.sig), head(&block.self_ty)) else {
        return false;
    };
    has_name(output, &|name| *name == builder.ident)
        && !spelling(output).contains(&spelling(&block.self_ty))
}

/// Whether a parameter of type `input` is for a whole `value`, not for a function of one.
fn takes(input: &str, value: &str) -> bool {
    input.contains(value) && !input.starts_with("impl Fn")
}

/// The type of `field`, if it is an `Option`. Its slot is in the builder or in a struct beside it.
fn option_in(field: &str, builder: &Entry<'_>, plain: &Plain<'_>) -> Option<String> {
    let own = &builder.as_struct()?.fields;
    let inner = own.iter().filter_map(|part| {
        let storage = plain
            .inventory
            .find(&head(&part.ty)?.ident, &builder.scope)?;
        Some(&storage.as_struct()?.fields)
    });
    let mut slots = own.iter().chain(inner.flatten());
    let slot =
        slots.find(|slot| (slot.ident.as_ref()).is_some_and(|name| name.unraw() == field))?;
    let ty: Type = plain.resolved(arguments(head(&slot.ty)?).first()?);
    (head(&ty)?.ident == "Option").then(|| plain.ty(&ty))
}

/// The fields of `self` that some code uses, without `r#`.
#[derive(Default)]
struct Uses {
    fields: Vec<String>,
    /// Those that it passes to a function with their names.
    named: Vec<String>,
    /// Those that are `Default::default()` unless they are set.
    blank: Vec<String>,
}

impl Visit<'_> for Uses {
    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        let before = self.fields.len();
        visit::visit_expr_method_call(self, call);
        if call.method == "unwrap_or_default" {
            self.blank.extend_from_slice(&self.fields[before..]);
        }
    }

    fn visit_expr_field(&mut self, access: &syn::ExprField) {
        visit::visit_expr_field(self, access);
        if let Member::Named(name) = &access.member
            && !is_invented(name)
            && is_storage(&access.base)
        {
            self.fields.push(name.unraw().to_string());
        }
    }

    fn visit_expr_call(&mut self, call: &syn::ExprCall) {
        let before = self.fields.len();
        visit::visit_expr_call(self, call);
        // Those of a struct that is being built are not passed, but are its parts.
        let texts = call
            .args
            .iter()
            .filter(|it| matches!(it, Expr::Lit(_) | Expr::Macro(_)));
        let texts: Vec<&Expr> = texts.collect();
        let is_named = |field: &&String| texts.iter().any(|text| has_word(text, field));
        (self.named).extend(self.fields[before..].iter().filter(is_named).cloned());
    }
}

/// The builder, as `self` or by a made-up name, or a made-up part of it.
fn is_storage(expression: &Expr) -> bool {
    match expression {
        Expr::Path(it) => (it.path.get_ident()).is_some_and(|it| it == "self" || is_invented(it)),
        Expr::Field(it) => is_invented(&spelling(&it.member)) && is_storage(&it.base),
        _ => false,
    }
}

fn has_word(text: &Expr, word: &str) -> bool {
    any_token(text.to_token_stream(), &|token| {
        let is_apart = |letter| !unicode_ident::is_xid_continue(letter);
        matches!(token, TokenTree::Literal(_))
            && token.to_string().split(is_apart).any(|it| it == word)
    })
}
