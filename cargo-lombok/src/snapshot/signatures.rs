//! How the interface of generated code differs between two bodies.

use std::collections::BTreeMap;

use quote::{ToTokens, quote};
use syn::visit::{self, Visit};

use crate::report::finding::SignatureChange;
use crate::syntax::tokens;

/// Nothing, if either body is not Rust: the diff still tells.
pub fn changes(old: &str, new: &str) -> Vec<SignatureChange> {
    let (Some(mut old), Some(new)) = (signatures(old), signatures(new)) else {
        return Vec::new();
    };
    let mut changes = Vec::new();
    for (key, new) in new {
        match old.remove(&key) {
            None => changes.push(SignatureChange::Added(new)),
            Some(old) if old != new => changes.push(SignatureChange::Changed { old, new }),
            Some(_) => {}
        }
    }
    changes.extend(old.into_values().map(SignatureChange::Removed));
    changes
}

/// Each signature, by a name that stays when the signature changes.
fn signatures(body: &str) -> Option<BTreeMap<String, String>> {
    // The file may have been edited into something too deep to parse.
    tokens::check_runs(&tokens::lex_file(body).ok()?).ok()?;
    let mut collector = Collector::default();
    collector.visit_file(&syn::parse_file(body).ok()?);
    Some(collector.found)
}

#[derive(Default)]
struct Collector {
    /// The type or trait whose members are being visited.
    owner: Option<String>,
    found: BTreeMap<String, String>,
}

impl Collector {
    /// Notes `item`, which is a whole item with an empty body.
    fn add(&mut self, name: &str, item: impl ToTokens) {
        if name.starts_with("__") || name == "_" {
            return;
        }
        let owner = self
            .owner
            .as_ref()
            .map_or_else(String::new, |owner| format!("{owner}: "));
        let mut key = format!("{owner}{name}");
        // Under different `cfg`s a name may come twice.
        while self.found.contains_key(&key) {
            key.push('\'');
        }
        self.found.insert(key, owner + &one_line(item));
    }

    fn within(&mut self, owner: String, visit: impl FnOnce(&mut Self)) {
        let outer = self.owner.replace(owner);
        visit(self);
        self.owner = outer;
    }
}

impl Visit<'_> for Collector {
    fn visit_item_struct(&mut self, item: &syn::ItemStruct) {
        let syn::ItemStruct {
            vis,
            ident,
            generics,
            ..
        } = item;
        self.add(&ident.to_string(), quote!(#vis struct #ident #generics {}));
        for (index, field) in item.fields.iter().enumerate() {
            let syn::Field { vis, ty, .. } = field;
            if !matches!(vis, syn::Visibility::Inherited) {
                let name = field
                    .ident
                    .as_ref()
                    .map_or_else(|| index.to_string(), ToString::to_string);
                let ty = one_line(quote!(#vis type T = #ty;)).replacen(
                    "type T =",
                    &format!("{name}:"),
                    1,
                );
                self.found
                    .insert(format!("{ident}.{name}"), format!("{ident}: {ty}"));
            }
        }
    }

    fn visit_item_enum(&mut self, item: &syn::ItemEnum) {
        let syn::ItemEnum {
            vis,
            ident,
            generics,
            ..
        } = item;
        self.add(&ident.to_string(), quote!(#vis enum #ident #generics {}));
        for variant in &item.variants {
            let name = format!("{ident}::{}", variant.ident);
            self.found.insert(name.clone(), name);
        }
    }

    fn visit_item_fn(&mut self, item: &syn::ItemFn) {
        let syn::ItemFn { vis, sig, .. } = item;
        self.add(&sig.ident.to_string(), quote!(#vis #sig {}));
    }

    fn visit_item_trait(&mut self, item: &syn::ItemTrait) {
        let syn::ItemTrait {
            vis,
            ident,
            generics,
            ..
        } = item;
        if !ident.to_string().starts_with("__") {
            self.add(&ident.to_string(), quote!(#vis trait #ident #generics {}));
            self.within(ident.to_string(), |this| {
                visit::visit_item_trait(this, item)
            });
        }
    }

    fn visit_trait_item_fn(&mut self, item: &syn::TraitItemFn) {
        let sig = &item.sig;
        self.add(&sig.ident.to_string(), quote!(#sig {}));
    }

    fn visit_item_impl(&mut self, item: &syn::ItemImpl) {
        let syn::ItemImpl {
            generics, self_ty, ..
        } = item;
        let Some((path, _)) = &item.trait_ else {
            let owner = one_line(quote!(impl #self_ty {}));
            let owner = owner
                .trim_start_matches("impl ")
                .split('<')
                .next()
                .unwrap_or_default();
            return self.within(owner.to_owned(), |this| visit::visit_item_impl(this, item));
        };
        let is_internal = path
            .segments
            .iter()
            .any(|segment| segment.ident.to_string().starts_with("__"));
        if !is_internal {
            let bounds = &generics.where_clause;
            let name = quote!(impl #path for #self_ty).to_string();
            self.add(&name, quote!(impl #generics #path for #self_ty #bounds {}));
        }
    }

    fn visit_impl_item_fn(&mut self, item: &syn::ImplItemFn) {
        let syn::ImplItemFn { vis, sig, .. } = item;
        self.add(&sig.ident.to_string(), quote!(#vis #sig {}));
    }

    fn visit_impl_item_const(&mut self, item: &syn::ImplItemConst) {
        let syn::ImplItemConst { vis, ident, ty, .. } = item;
        self.add(&ident.to_string(), quote!(#vis const #ident: #ty;));
    }
}

/// The head of an item, formatted on one line.
fn one_line(item: impl ToTokens) -> String {
    let tokens = item.into_token_stream();
    let text = syn::parse2(tokens.clone())
        .map_or_else(|_| tokens.to_string(), |file| prettyplease::unparse(&file));
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let joined = [
        ("( ", "("),
        (", )", ")"),
        ("< ", "<"),
        (", >", ">"),
        ("(mut self", "(self"),
    ]
    .iter()
    .fold(text, |text, (from, to)| text.replace(from, to));
    joined
        .trim_end_matches(['{', '}', ';', ',', ' '])
        .to_owned()
}
