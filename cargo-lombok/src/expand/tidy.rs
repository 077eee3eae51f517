//! Removes the traces of having been written by a macro. None of it changes what the code means.

use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ImplItem, Item, ItemImpl, Stmt, TraitItem, UseTree};

pub fn tidy(statements: Vec<Stmt>) -> Vec<Stmt> {
    let mut block = Block {
        brace_token: Default::default(),
        stmts: statements,
    };
    Tidy.visit_block_mut(&mut block);
    Space.visit_block_mut(&mut block);
    block.stmts
}

/// The runtime carries every type in parentheses. Only a sum of bounds may need them.
pub fn drop_parentheses(ty: &mut syn::Type) {
    if let syn::Type::Paren(outer) = ty {
        match &*outer.elem {
            syn::Type::TraitObject(inner) if inner.bounds.len() > 1 => {}
            syn::Type::ImplTrait(inner) if inner.bounds.len() > 1 => {}
            inner => *ty = inner.clone(),
        }
    }
}

struct Tidy;

impl VisitMut for Tidy {
    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        let mut kept: Vec<Stmt> = Vec::new();
        for statement in block
            .stmts
            .drain(..)
            .filter(|statement| !is_residue(statement))
        {
            match statement {
                Stmt::Item(Item::Impl(new)) if let Some(twin) = find_twin(&mut kept, &new) => {
                    twin.items.extend(new.items)
                }
                // Nothing in it has a name to hide.
                Stmt::Item(Item::Const(ref item)) if let Some(impls) = only_impls(item) => {
                    kept.extend_from_slice(impls)
                }
                statement => kept.push(statement),
            }
        }
        block.stmts = kept;
        if let [Stmt::Expr(Expr::Block(inner), None)] = &mut block.stmts[..]
            && inner.attrs.is_empty()
            && inner.label.is_none()
        {
            block.stmts = std::mem::take(&mut inner.block.stmts);
        }
    }

    /// `not(all(x))` is `not(x)`.
    fn visit_meta_list_mut(&mut self, attribute: &mut syn::MetaList) {
        if attribute.path.is_ident("cfg")
            && let Some(negated) = only_argument(attribute, "not")
            && let Some(joined) = only_argument(&negated, "all")
            && let Ok(only) = joined.parse_args::<syn::Meta>()
        {
            attribute.tokens = quote::quote!(not(#only));
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        visit_mut::visit_field_value_mut(self, field);
        if let (syn::Member::Named(name), Expr::Path(value)) = (&field.member, &field.expr)
            && value.qself.is_none()
            && value.path.is_ident(name)
        {
            field.colon_token = None;
        }
    }

    fn visit_return_type_mut(&mut self, output: &mut syn::ReturnType) {
        visit_mut::visit_return_type_mut(self, output);
        if let syn::ReturnType::Type(_, ty) = output
            && matches!(&**ty, syn::Type::Tuple(tuple) if tuple.elems.is_empty())
        {
            *output = syn::ReturnType::Default;
        }
    }

    // Of a closure, `-> ()` may be what decides the type.
    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        self.visit_expr_mut(&mut closure.body);
    }

    fn visit_path_arguments_mut(&mut self, arguments: &mut syn::PathArguments) {
        visit_mut::visit_path_arguments_mut(self, arguments);
        if matches!(arguments, syn::PathArguments::AngleBracketed(list) if list.args.is_empty()) {
            *arguments = syn::PathArguments::None;
        }
    }

    fn visit_type_mut(&mut self, ty: &mut syn::Type) {
        visit_mut::visit_type_mut(self, ty);
        drop_parentheses(ty);
    }

    fn visit_visibility_mut(&mut self, visibility: &mut syn::Visibility) {
        if matches!(visibility, syn::Visibility::Restricted(inner) if inner.path.is_ident("self")) {
            *visibility = syn::Visibility::Inherited;
        }
    }
}

/// The runtime's helper macros, their imports, and items that came out empty.
fn is_residue(statement: &Stmt) -> bool {
    let is_invented = |name: &syn::Ident| name.to_string().starts_with("__");
    match statement {
        Stmt::Item(Item::Macro(item)) => item.ident.as_ref().is_some_and(is_invented),
        Stmt::Item(Item::Use(item)) => {
            matches!(&item.tree, UseTree::Rename(tree) if is_invented(&tree.ident))
        }
        Stmt::Item(Item::Impl(item)) => item.trait_.is_none() && item.items.is_empty(),
        Stmt::Item(Item::Const(item)) => {
            item.ident == "_"
                && matches!(&*item.expr, Expr::Block(inner) if inner.block.stmts.is_empty())
        }
        Stmt::Expr(Expr::Verbatim(tokens), _) => tokens.is_empty(),
        _ => false,
    }
}

fn only_argument(list: &syn::MetaList, name: &str) -> Option<syn::MetaList> {
    let argument: syn::MetaList = list.parse_args().ok()?;
    argument.path.is_ident(name).then_some(argument)
}

/// The contents of a plain `const _: () = { .. };` that holds nothing but `impl`s.
fn only_impls(item: &syn::ItemConst) -> Option<&[Stmt]> {
    let Expr::Block(inner) = &*item.expr else {
        return None;
    };
    let is_impl = |statement: &Stmt| matches!(statement, Stmt::Item(Item::Impl(_)));
    let statements = &inner.block.stmts;
    let is_plain = item.attrs.is_empty() && item.ident == "_";
    (is_plain && statements.iter().all(is_impl)).then_some(statements)
}

/// An earlier inherent `impl` with the same head as `new`.
fn find_twin<'a>(earlier: &'a mut [Stmt], new: &ItemImpl) -> Option<&'a mut ItemImpl> {
    let head = |item: &ItemImpl| {
        let ItemImpl {
            attrs,
            generics,
            self_ty,
            ..
        } = item;
        let bounds = generics
            .where_clause
            .as_ref()
            .map(|clause| clause.predicates.to_token_stream());
        item.trait_
            .is_none()
            .then(|| quote::quote!(#(#attrs)* #generics #self_ty #bounds).to_string())
    };
    let wanted = head(new)?;
    earlier.iter_mut().find_map(|statement| match statement {
        Stmt::Item(Item::Impl(item)) if head(item).as_ref() == Some(&wanted) => Some(item),
        _ => None,
    })
}

/// Puts a blank line, which is how an empty item prints, between items.
struct Space;

impl VisitMut for Space {
    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        let is_large = |statement: &Stmt| matches!(statement, Stmt::Item(item) if is_large(item));
        separate(&mut block.stmts, is_large, || Stmt::Item(blank()));
    }

    fn visit_item_mod_mut(&mut self, module: &mut syn::ItemMod) {
        visit_mut::visit_item_mod_mut(self, module);
        if let Some((_, items)) = &mut module.content {
            separate(items, is_large, blank);
        }
    }

    fn visit_item_impl_mut(&mut self, item: &mut ItemImpl) {
        visit_mut::visit_item_impl_mut(self, item);
        let is_large = |member: &ImplItem| matches!(member, ImplItem::Fn(_));
        separate(&mut item.items, is_large, || {
            ImplItem::Verbatim(Default::default())
        });
    }

    fn visit_item_trait_mut(&mut self, item: &mut syn::ItemTrait) {
        visit_mut::visit_item_trait_mut(self, item);
        let is_large = |member: &TraitItem| matches!(member, TraitItem::Fn(_));
        separate(&mut item.items, is_large, || {
            TraitItem::Verbatim(Default::default())
        });
    }
}

fn is_large(item: &Item) -> bool {
    !matches!(item, Item::Use(_))
}

fn blank() -> Item {
    Item::Verbatim(Default::default())
}

fn separate<T>(list: &mut Vec<T>, is_large: impl Fn(&T) -> bool, blank: impl Fn() -> T) {
    for element in std::mem::take(list) {
        if list
            .last()
            .is_some_and(|last| is_large(last) || is_large(&element))
        {
            list.push(blank());
        }
        list.push(element);
    }
}
