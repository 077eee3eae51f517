//! Works out the types that the macros could only point at, such as the `Item` of a `Vec<u8>`.

use syn::visit_mut::{self, VisitMut};
use syn::{ImplItem, Item, Type, TypePath, parse_quote};

use super::inventory::Inventory;
use super::{arguments, has_name, head, is_invented, spelling};

const SEQUENCES: [&str; 7] = [
    "BTreeSet",
    "BinaryHeap",
    "HashSet",
    "LinkedList",
    "Option",
    "Vec",
    "VecDeque",
];
const MAPS: [&str; 2] = ["BTreeMap", "HashMap"];
const POINTERS: [&str; 4] = ["Arc", "Box", "Cow", "Rc"];

/// How many aliases one type may lead through. In an edited snapshot they may form a circle.
const MAX_STEPS: usize = 64;

pub fn resolve(ty: &mut Type, inventory: &Inventory<'_>, scope: &[usize]) {
    let steps = MAX_STEPS;
    Resolver {
        inventory,
        scope,
        steps,
    }
    .visit_type_mut(ty);
}

struct Resolver<'a> {
    inventory: &'a Inventory<'a>,
    scope: &'a [usize],
    steps: usize,
}

impl VisitMut for Resolver<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        let Type::Path(path) = ty else { return };
        if self.steps > 0
            && let Some(declared) = self.declared(path)
        {
            self.steps -= 1;
            *ty = declared;
            self.visit_type_mut(ty);
        } else if let Some(known) = projected(path).or_else(|| aliased(path)) {
            *ty = known;
        }
    }
}

impl Resolver<'_> {
    /// What the code itself says of an alias, or of a type in an internal trait.
    fn declared(&self, ty: &TypePath) -> Option<Type> {
        let Some(owner) = &ty.qself else {
            let entry = self.inventory.find_path(&ty.path, self.scope)?;
            return match entry.item {
                Item::Type(alias) if !entry.has_name() => Some((*alias.ty).clone()),
                _ => None,
            };
        };
        let (wanted, owner) = (spelling(&ty.path), &head(&owner.ty)?.ident);
        self.inventory.impls().find_map(|(_, item)| {
            let (path, _) = item.trait_.as_ref()?;
            let name = wanted.strip_prefix(&spelling(path))?.strip_prefix("::")?;
            if !has_name(path, &is_invented) || head(&item.self_ty)?.ident != *owner {
                return None;
            }
            let mut found = item.items.iter().find_map(|member| match member {
                ImplItem::Type(member) if member.ident == name => Some(member.ty.clone()),
                _ => None,
            })?;
            SpellSelf(&item.self_ty).visit_type_mut(&mut found);
            Some(found)
        })
    }
}

struct SpellSelf<'a>(&'a Type);

impl VisitMut for SpellSelf<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Path(path) if path.path.is_ident("Self") => *ty = self.0.clone(),
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }
}

/// `<Owner as Trait>::Name`, where std's types or the runtime's traits settle it.
fn projected(ty: &TypePath) -> Option<Type> {
    let owner = &*ty.qself.as_ref()?.ty;
    let mut segments = ty.path.segments.iter().rev();
    let (name, of_trait) = (segments.next()?, segments.next()?);
    if (ty.path.segments.iter()).any(|segment| is_invented(&segment.ident)) {
        // Such a trait of the runtime's gives what a wrapper holds.
        return match arguments(head(owner)?)[..] {
            [held] if arguments(of_trait).is_empty() => Some(held.clone()),
            _ => None,
        };
    }
    match (&*of_trait.ident.to_string(), &*name.ident.to_string()) {
        ("IntoIterator", "Item") => item(owner),
        ("Deref", "Target") => target(owner),
        _ => None,
    }
}

/// The runtime's own aliases.
fn aliased(ty: &TypePath) -> Option<Type> {
    let last = ty.path.segments.last()?;
    if ty.qself.is_some() || !(ty.path.segments.iter()).any(|it| is_invented(&it.ident)) {
        return None;
    }
    let entry = |map: &Type, index: usize| match item(map)? {
        Type::Tuple(pair) => pair.elems.into_iter().nth(index),
        _ => None,
    };
    match (&*last.ident.to_string(), &arguments(last)[..]) {
        ("Key", [map]) => entry(map, 0),
        ("Value", [map]) => entry(map, 1),
        ("Source", []) => Some(parse_quote!(Box<dyn Error + Send + Sync>)),
        _ => None,
    }
}

fn item(collection: &Type) -> Option<Type> {
    let head = head(collection)?;
    let name = head.ident.to_string();
    match arguments(head)[..] {
        [item, ..] if SEQUENCES.contains(&name.as_str()) => Some(item.clone()),
        [key, value, ..] if MAPS.contains(&name.as_str()) => Some(parse_quote!((#key, #value))),
        _ => None,
    }
}

fn target(pointer: &Type) -> Option<Type> {
    if let Type::Reference(reference) = pointer {
        return Some((*reference.elem).clone());
    }
    let head = head(pointer)?;
    match (&*head.ident.to_string(), &arguments(head)[..]) {
        ("String", []) => Some(parse_quote!(str)),
        ("PathBuf", []) => Some(parse_quote!(Path)),
        ("OsString", []) => Some(parse_quote!(OsStr)),
        ("Vec", [item]) => Some(parse_quote!([#item])),
        (name, [held]) if POINTERS.contains(&name) => Some((*held).clone()),
        _ => None,
    }
}
