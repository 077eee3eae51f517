//! Types as a person would write them.
//!
//! What has no spelling outside the generated code is described in braces, as `{Order::builder}`.

use std::mem;

use heck::ToSnakeCase;
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericArgument, Ident, Path, PathArguments, Type, TypeParamBound, parse_quote};

use super::inventory::{Inventory, is_state};
use super::{arguments, head, is_invented, one_line, projections, spelling};
use crate::expand::RUNTIME_ROOT;

/// The modules of std in which a name means what it does alone.
const FAMILIAR: [&str; 19] = [
    "borrow",
    "boxed",
    "clone",
    "cmp",
    "convert",
    "default",
    "error",
    "ffi",
    "future",
    "hash",
    "iter",
    "marker",
    "ops",
    "option",
    "path",
    "primitive",
    "result",
    "string",
    "vec",
];

/// Writes the types at one place in the code.
#[derive(Clone)]
pub struct Plain<'a> {
    pub inventory: &'a Inventory<'a>,
    pub scope: &'a [usize],
    /// How the type that is `Self` here would be written elsewhere.
    pub own: Option<String>,
    /// What stands for a type parameter that the runtime made up.
    pub unknown: String,
}

impl<'a> Plain<'a> {
    pub fn new(inventory: &'a Inventory<'a>, scope: &'a [usize]) -> Self {
        Self {
            inventory,
            scope,
            own: None,
            unknown: "_".to_owned(),
        }
    }

    pub fn resolved(&self, ty: &Type) -> Type {
        let mut ty = ty.clone();
        projections::resolve(&mut ty, self.inventory, self.scope);
        ty
    }

    pub fn ty(&self, ty: &Type) -> String {
        let mut ty = self.resolved(ty);
        let mut rewriter = Rewriter::new(self);
        rewriter.visit_type_mut(&mut ty);
        rewriter.print(&ty)
    }

    pub fn bound(&self, bound: &TypeParamBound) -> String {
        let TypeParamBound::Trait(of_trait) = bound else {
            return spelling(bound);
        };
        let binder = of_trait.lifetimes.iter().flat_map(|it| &it.lifetimes);
        let binder: Vec<String> = (binder.map(spelling).filter(|it| !is_invented(it))).collect();
        let mut text = String::new();
        if !binder.is_empty() {
            text = format!("for<{}> ", binder.join(", "));
        }
        if spelling(bound).starts_with('?') {
            text.push('?');
        }
        text + &self.name_of_trait(&of_trait.path)
    }

    pub fn name_of_trait(&self, path: &Path) -> String {
        let ty = syn::parse2(quote!(dyn #path)).map_or_else(|_| spelling(path), |ty| self.ty(&ty));
        ty.strip_prefix("dyn ").unwrap_or(&ty).to_owned()
    }

    /// Whether a caller cannot name the trait or type at `path`.
    pub fn is_internal(&self, path: &Path) -> bool {
        match self.inventory.find_path(path, self.scope) {
            Some(entry) => !entry.has_name(),
            None => (shortened(path).segments.iter()).any(|segment| is_invented(&segment.ident)),
        }
    }
}

struct Rewriter<'a> {
    plain: &'a Plain<'a>,
    /// The texts that are no Rust. Each has a name in its place until the type is printed.
    holes: Vec<String>,
}

impl<'a> Rewriter<'a> {
    fn new(plain: &'a Plain<'a>) -> Self {
        let holes = Vec::new();
        Self { plain, holes }
    }

    fn print(&self, ty: &Type) -> String {
        let text = match ty {
            Type::Path(ty) if let (None, Some(name)) = (&ty.qself, ty.path.get_ident()) => {
                name.to_string()
            }
            _ => one_line(quote!(type T = #ty;), "type T =", ";"),
        };
        let holes = self.holes.iter().enumerate();
        holes.fold(text, |text, (index, hole)| {
            text.replace(&hole_name(index).to_string(), hole)
        })
    }

    fn hole(&mut self, text: String) -> Type {
        let name = hole_name(self.holes.len());
        self.holes.push(text);
        parse_quote!(#name)
    }

    /// The arguments of `path`, such as ` of Vec<u8>` for the word "of".
    fn arguments_after(&self, word: &str, path: &Path) -> String {
        let given = path.segments.iter().flat_map(arguments);
        let given: Vec<String> = given.map(|ty| self.plain.ty(ty)).collect();
        match &given[..] {
            [] => String::new(),
            given => format!("{word}{}", given.join(", ")),
        }
    }

    /// For a type that a caller cannot name.
    fn describe(&self, ty: &syn::TypePath) -> Option<String> {
        let Plain {
            inventory, scope, ..
        } = self.plain;
        let (first, last) = (ty.path.segments.first()?, ty.path.segments.last()?);
        let what = last.ident.to_string().to_snake_case();
        if !self.plain.is_internal(&ty.path) {
            return None;
        }
        if let Some(owner) = &ty.qself {
            return Some(format!("{{{what} of {}}}", self.plain.ty(&owner.ty)));
        }
        if let Some(entry) = inventory.find_path(&ty.path, scope) {
            let label = inventory.label(entry);
            // Without a label it is a twin, which stands for its namesake.
            return label.or_else(|| is_invented(&last.ident).then(|| "_".to_owned()));
        }
        if !is_invented(&first.ident) {
            return Some(format!(
                "{{{what}{}}}",
                self.arguments_after(" of ", &ty.path)
            ));
        }
        // A made-up parameter, or something that it makes of another type.
        Some(match arguments(last)[..] {
            [inner] => self.plain.ty(inner),
            _ => self.plain.unknown.clone(),
        })
    }

    /// Takes the arguments for a builder's state, and made-up lifetimes, out of `path`.
    fn drop_state(&self, path: &mut Path) {
        let declared = self.plain.inventory.find_path(path, self.plain.scope);
        let declared = declared.and_then(|entry| Some(&entry.as_struct()?.generics.params));
        let Some(last) = path.segments.last_mut() else {
            return;
        };
        let PathArguments::AngleBracketed(list) = &mut last.arguments else {
            return;
        };
        let mut parameters = declared.into_iter().flatten();
        let is_kept = |argument: &GenericArgument| {
            let is_state = parameters.next().is_some_and(is_state);
            !(is_state || matches!(argument, GenericArgument::Lifetime(it) if is_invented(it)))
        };
        list.args = mem::take(&mut list.args)
            .into_iter()
            .filter(is_kept)
            .collect();
        if list.args.is_empty() {
            last.arguments = PathArguments::None;
        }
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let description = match &*ty {
            Type::Path(path) => self.describe(path),
            Type::ImplTrait(it) => it.bounds.iter().find_map(|bound| match bound {
                TypeParamBound::Trait(it) if self.plain.is_internal(&it.path) => {
                    Some(format!("{{{}}}", self.arguments_after("into ", &it.path)))
                }
                _ => None,
            }),
            _ => None,
        };
        match description {
            Some(text) => *ty = self.hole(text),
            None => visit_mut::visit_type_mut(self, ty),
        }
        let own = self.plain.own.as_ref();
        if own.is_some_and(|own| head(ty).is_some() && *own == self.print(ty)) {
            *ty = parse_quote!(Self);
        }
    }

    fn visit_type_path_mut(&mut self, ty: &mut syn::TypePath) {
        let length = ty.path.segments.len();
        visit_mut::visit_type_path_mut(self, ty);
        if let Some(owner) = &mut ty.qself {
            owner.position = (owner.position + ty.path.segments.len()).saturating_sub(length);
        }
    }

    fn visit_path_mut(&mut self, path: &mut Path) {
        self.drop_state(path);
        *path = shortened(path);
        visit_mut::visit_path_mut(self, path);
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        reference.lifetime.take_if(|lifetime| is_invented(lifetime));
        visit_mut::visit_type_reference_mut(self, reference);
    }
}

fn hole_name(index: usize) -> Ident {
    format_ident!("Hole{index}__")
}

/// `path` without the way from a crate's root, which only generated code spells out.
fn shortened(path: &Path) -> Path {
    let names: Vec<String> = (path.segments.iter().map(|it| it.ident.to_string())).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let is_std = |name: &str| matches!(name, "alloc" | "core" | "std");
    let is_familiar = |module: &str, name: &str| {
        FAMILIAR.contains(&module) || matches!((module, name), ("fmt", "Debug" | "Display"))
    };
    let skipped = match names[..] {
        _ if path.leading_colon.is_none() => 0,
        [root, module, name, ..] if is_std(root) && is_familiar(module, name) => 2,
        // The runtime hands on these crates.
        [RUNTIME_ROOT, _, root, module, name, ..] if is_std(root) && is_familiar(module, name) => 4,
        [RUNTIME_ROOT, _, "serde", .., _] | ["serde", .., _] => names.len() - 1,
        [RUNTIME_ROOT, next, ..] if !is_invented(&next) => 1,
        _ => 0,
    };
    Path {
        leading_colon: path.leading_colon.filter(|_| skipped == 0),
        segments: path.segments.iter().skip(skipped).cloned().collect(),
    }
}
