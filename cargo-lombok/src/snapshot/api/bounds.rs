//! Generic parameters and their bounds, in one spelling however the code has them.

use std::collections::BTreeSet;
use std::fmt;

use quote::quote;
use syn::{GenericParam, Generics, Ident, ItemImpl, TypeParamBound, WherePredicate};

use super::inventory::is_state;
use super::plain::Plain;
use super::{arguments, has_name, head, is_invented, one_line, spelling};

/// Each is one bound on one type, such as `T: Clone`.
#[derive(Clone, Default)]
pub struct Bounds(pub BTreeSet<String>);

impl Bounds {
    /// Those of `generics` that a caller's types have to meet. `outer` are the generics around them.
    pub fn of(generics: &Generics, outer: &Generics, plain: &Plain<'_>) -> Self {
        let parameters = [generics, outer].map(|it| it.params.iter().map(name));
        let parameters: Vec<&Ident> = parameters.into_iter().flatten().collect();
        let is_generic = |name: &Ident| name == "Self" || parameters.contains(&name);
        let mut found = BTreeSet::new();
        for predicate in predicates(generics) {
            match predicate {
                WherePredicate::Lifetime(it) => found
                    .extend((it.bounds.iter()).map(|longer| format!("{}: {longer}", it.lifetime))),
                WherePredicate::Type(it) => {
                    let ty = plain.resolved(&it.bounded_ty);
                    let is_shown = |bound: &&TypeParamBound| {
                        let is_idle = match bound {
                            TypeParamBound::Trait(it) => {
                                plain.is_internal(&it.path) || always_holds(&ty, &it.path)
                            }
                            _ => false,
                        };
                        // Any other holds for every caller or for none.
                        !is_idle && (has_name(&ty, &is_generic) || has_name(bound, &is_generic))
                    };
                    if has_name(&ty, &is_invented) {
                        continue;
                    }
                    let bounds = it.bounds.iter().filter(is_shown);
                    found
                        .extend(bounds.map(|it| format!("{}: {}", plain.ty(&ty), plain.bound(it))));
                }
                _ => {}
            }
        }
        found.retain(|bound| !bound.contains("'__"));
        Self(found)
    }

    /// What a method of `block` asks by way of `Self: Internal`: the bounds of that trait's `impl`.
    pub fn behind(method: &Generics, block: &ItemImpl, plain: &Plain<'_>) -> Self {
        let inventory = plain.inventory;
        let asked = method.where_clause.iter().flat_map(|it| &it.predicates);
        let asked: Vec<String> = asked.map(spelling).collect();
        let is_asked = |path: &syn::Path| {
            asked.contains(&format!("Self:{}", spelling(path))) && plain.is_internal(path)
        };
        let own = head(&block.self_ty).filter(|_| !asked.is_empty());
        let own = own.and_then(|it| inventory.find(&it.ident, plain.scope));
        (own.into_iter().flat_map(|own| inventory.impls_of(own)))
            .filter(|it| it.trait_.as_ref().is_some_and(|(path, _)| is_asked(path)))
            .map(|it| Self::of(&it.generics, &Generics::default(), plain))
            .fold(Self::default(), |all, more| all.and(&more))
    }

    pub fn without(mut self, known: &Self) -> Self {
        self.0.retain(|bound| !known.0.contains(bound));
        self
    }

    pub fn and(mut self, more: &Self) -> Self {
        self.0.extend(more.0.iter().cloned());
        self
    }
}

impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut leads = std::iter::once(" where ").chain(std::iter::repeat(", "));
        (self.0.iter()).try_for_each(|bound| write!(f, "{}{bound}", leads.next().unwrap_or("")))
    }
}

/// Whether std's `ty` has the trait whatever its arguments are.
fn always_holds(ty: &syn::Type, of_trait: &syn::Path) -> bool {
    let (Some(ty), Some(of_trait)) = (head(ty), of_trait.segments.last()) else {
        return false;
    };
    let (name, count) = (ty.ident.to_string(), arguments(ty).len());
    match (&*name, count) {
        ("LinkedList" | "Vec" | "VecDeque", 1) => {
            of_trait.ident == "Default" || of_trait.ident == "Extend"
        }
        ("BTreeSet" | "HashSet" | "Option" | "PhantomData", 1) | ("BTreeMap" | "HashMap", 2) => {
            of_trait.ident == "Default"
        }
        _ => false,
    }
}

/// The `where` clause, with the bounds that stand among the parameters.
fn predicates(generics: &Generics) -> Vec<WherePredicate> {
    let inline = generics.params.iter().filter_map(|parameter| {
        let predicate = match parameter {
            GenericParam::Lifetime(syn::LifetimeParam {
                lifetime, bounds, ..
            }) => quote!(#lifetime: #bounds),
            GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => quote!(#ident: #bounds),
            GenericParam::Const(_) => return None,
        };
        syn::parse2(predicate).ok()
    });
    let clause = generics.where_clause.iter().flat_map(|it| &it.predicates);
    inline.chain(clause.cloned()).collect()
}

pub fn name(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(it) => &it.lifetime.ident,
        GenericParam::Type(it) => &it.ident,
        GenericParam::Const(it) => &it.ident,
    }
}

/// As in `<'a, T = u8, const N: usize>`, or nothing.
pub fn parameters<'p>(
    all: impl IntoIterator<Item = &'p GenericParam>,
    plain: &Plain<'_>,
) -> String {
    let shown = all.into_iter().filter(|parameter| !is_state(parameter));
    let texts = shown.map(|parameter| match parameter {
        GenericParam::Lifetime(it) => spelling(&it.lifetime),
        GenericParam::Type(it) => match &it.default {
            Some((_, default)) => format!("{} = {}", it.ident, plain.ty(default)),
            None => it.ident.to_string(),
        },
        GenericParam::Const(it) => one_line(quote!(struct S<#it>;), "struct S<", ">;"),
    });
    match &texts.collect::<Vec<_>>()[..] {
        [] => String::new(),
        texts => format!("<{}>", texts.join(", ")),
    }
}
