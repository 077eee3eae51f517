//! The items of generated code, taken out of the `const _` blocks that hide some of them.

use std::cell::OnceCell;

use syn::{Expr, Ident, ImplItem, Item, ItemImpl, ItemStruct, Stmt};

use super::marks::Marks;
use super::{has_name, head, is_invented};
use crate::expand::RUNTIME_ROOT;

pub struct Entry<'a> {
    pub item: &'a Item,
    /// The `cfg`s of the blocks around it.
    pub marks: Marks,
    /// The numbers of those blocks, from the outermost.
    pub scope: Vec<usize>,
    label: OnceCell<Option<String>>,
}

#[derive(Default)]
pub struct Inventory<'a> {
    pub entries: Vec<Entry<'a>>,
    blocks: usize,
}

impl<'a> Inventory<'a> {
    pub fn of(statements: &'a [Stmt]) -> Self {
        let mut inventory = Self::default();
        inventory.add(statements, &Marks::default(), &[]);
        inventory
    }

    fn add(&mut self, statements: &'a [Stmt], marks: &Marks, scope: &[usize]) {
        for statement in statements {
            match statement {
                Stmt::Item(Item::Const(item)) if item.ident == "_" => {
                    if let Expr::Block(inner) = &*item.expr {
                        self.blocks += 1;
                        let scope = [scope, &[self.blocks]].concat();
                        self.add(&inner.block.stmts, &marks.with(&item.attrs), &scope);
                    }
                }
                Stmt::Item(item) => self.entries.push(Entry {
                    item,
                    marks: marks.clone(),
                    scope: scope.to_vec(),
                    label: OnceCell::new(),
                }),
                _ => {}
            }
        }
    }

    pub fn impls(&self) -> impl Iterator<Item = (&Entry<'a>, &'a ItemImpl)> {
        self.entries.iter().filter_map(|entry| match entry.item {
            Item::Impl(item) => Some((entry, item)),
            _ => None,
        })
    }

    /// The type, trait or alias that `name` means in `scope`.
    pub fn find(&self, name: &Ident, scope: &[usize]) -> Option<&Entry<'a>> {
        let visible = (self.entries.iter()).filter(|entry| scope.starts_with(&entry.scope));
        let namesakes = visible.filter(|entry| entry.type_name() == Some(name));
        namesakes.max_by_key(|entry| entry.scope.len())
    }

    /// The same for a path, of which only a lone name can mean an item of ours.
    pub fn find_path(&self, path: &syn::Path, scope: &[usize]) -> Option<&Entry<'a>> {
        let is_lone = path.leading_colon.is_none() && path.segments.len() == 1;
        self.find(&path.segments.first().filter(|_| is_lone)?.ident, scope)
    }

    /// The `impl`s of the struct that `declared` is.
    pub fn impls_of(&self, declared: &Entry<'_>) -> impl Iterator<Item = &'a ItemImpl> {
        let is_for_it = move |(entry, item): &(&Entry<'_>, &ItemImpl)| {
            let found = head(&item.self_ty).and_then(|name| self.find(&name.ident, &entry.scope));
            found.is_some_and(|found| std::ptr::eq(found.item, declared.item))
        };
        self.impls().filter(is_for_it).map(|(_, item)| item)
    }

    /// The `impl`s of a trait that has the struct `declared` among its arguments.
    pub fn impls_taking(&self, declared: &Entry<'_>) -> impl Iterator<Item = &'a ItemImpl> {
        let takes_it = move |(entry, item): &(&Entry<'_>, &ItemImpl)| {
            let means_it = |name: &Ident| {
                let found = self.find(name, &entry.scope);
                found.is_some_and(|found| std::ptr::eq(found.item, declared.item))
            };
            (item.trait_.as_ref()).is_some_and(|(path, _)| has_name(path, &means_it))
        };
        self.impls().filter(takes_it).map(|(_, item)| item)
    }

    /// What to call a struct that has no name outside: `{Order::builder}`, after what gives one.
    pub fn label(&self, declared: &Entry<'_>) -> Option<String> {
        declared
            .label
            .get_or_init(|| self.find_label(declared))
            .clone()
    }

    fn find_label(&self, declared: &Entry<'_>) -> Option<String> {
        let name = declared.type_name()?;
        let names_it = |ty: &syn::Type| has_name(ty, &|word| word == name);
        let mut givers = Vec::new();
        for (entry, item) in self.impls() {
            let sees_it = self.find(name, &entry.scope);
            let Some(owner) = head(&item.self_ty).filter(|owner| !is_invented(&owner.ident)) else {
                continue;
            };
            if item.trait_.is_some()
                || sees_it.is_none_or(|found| !std::ptr::eq(found.item, declared.item))
            {
                continue;
            }
            for member in &item.items {
                let (has_receiver, giver) = match member {
                    ImplItem::Const(constant) if names_it(&constant.ty) => (false, &constant.ident),
                    ImplItem::Fn(function) if output(&function.sig).is_some_and(names_it) => {
                        (function.sig.receiver().is_some(), &function.sig.ident)
                    }
                    _ => continue,
                };
                if !is_invented(giver) {
                    givers.push((has_receiver, format!("{{{}::{giver}}}", owner.ident)));
                }
            }
        }
        givers.into_iter().min().map(|(_, label)| label)
    }
}

impl<'a> Entry<'a> {
    pub fn type_name(&self) -> Option<&'a Ident> {
        match self.item {
            Item::Struct(item) => Some(&item.ident),
            Item::Enum(item) => Some(&item.ident),
            Item::Trait(item) => Some(&item.ident),
            Item::Type(item) => Some(&item.ident),
            _ => None,
        }
    }

    /// Whether code outside can name it.
    pub fn has_name(&self) -> bool {
        self.scope.is_empty() && !self.type_name().is_some_and(is_invented)
    }

    pub fn as_struct(&self) -> Option<&'a ItemStruct> {
        match self.item {
            Item::Struct(item) => Some(item),
            _ => None,
        }
    }
}

pub fn output(signature: &syn::Signature) -> Option<&syn::Type> {
    match &signature.output {
        syn::ReturnType::Type(_, ty) => Some(ty),
        syn::ReturnType::Default => None,
    }
}

/// Whether a generated struct has `parameter` for its own ends, such as a builder's state.
pub fn is_state(parameter: &syn::GenericParam) -> bool {
    has_name(parameter, &|name| is_invented(name) || name == RUNTIME_ROOT)
        && match parameter {
            syn::GenericParam::Type(it) => is_invented(&it.ident) || it.default.is_some(),
            _ => true,
        }
}
