//! Writes the lines of an outline, in an order that does not depend on that of the code.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use quote::quote;
use syn::{Generics, Ident, ImplItem, Item, ItemImpl, Type, Visibility, parse_quote};

use super::bounds::{self, Bounds};
use super::inventory::{Entry, Inventory, is_state};
use super::marks::Marks;
use super::parts::{self, is_private, prefix, signature};
use super::plain::Plain;
use super::{fields, head, is_invented, spelling};

/// Those whose derive is known to give an `impl` with a bound on each type parameter.
const DERIVABLE: [&str; 11] = [
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Deserialize",
    "Eq",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Serialize",
];

/// What there is to say of one type, trait or function.
#[derive(Default)]
struct Section {
    /// With its fields or variants, whose order matters.
    declaration: Vec<String>,
    traits: BTreeSet<String>,
    /// Each after its name.
    members: BTreeSet<(String, String)>,
}

struct Writer<'a> {
    inventory: &'a Inventory<'a>,
    /// By owner.
    sections: BTreeMap<String, Section>,
    /// Those that the types declare, and that every `impl` repeats.
    declared: Bounds,
    /// Of a private item, the callers are in its module.
    shows_private: bool,
}

/// The lines of each type, from the one that was declared.
pub fn sections(inventory: &Inventory<'_>) -> Vec<Vec<String>> {
    // A function and its builder may come in either order.
    let is_function = |entry: &&Entry<'_>| {
        entry.has_name() && matches!(entry.item, Item::Fn(it) if !is_invented(&it.sig.ident))
    };
    let first = (inventory.entries.iter().find(is_function))
        .or(inventory.entries.first())
        .filter(|entry| entry.has_name());
    let mut writer = Writer {
        inventory,
        sections: BTreeMap::new(),
        declared: Bounds::default(),
        shows_private: first
            .and_then(|it| visibility(it.item))
            .is_some_and(is_private),
    };
    (inventory.entries.iter()).for_each(|entry| writer.declaration(entry));
    (inventory.impls())
        .for_each(|(entry, item)| writer.implementation(item, &entry.marks, &entry.scope));

    let (unnamed, mut sections): (Vec<_>, Vec<_>) = (writer.sections.into_iter())
        .map(|(owner, section)| (owner, section.into_lines()))
        .partition(|(owner, _)| owner.starts_with('{'));
    let main = first.and_then(Entry::type_name);
    sections.sort_by_key(|(owner, _)| main.is_none_or(|main| main != owner));
    let mut sections: Vec<Vec<String>> = sections.into_iter().map(|(_, lines)| lines).collect();
    for (owner, lines) in unnamed {
        // It is there only for those who can call what gives it.
        if sections.iter().flatten().any(|line| line.contains(&owner)) {
            sections.push(lines);
        }
    }
    sections
}

impl Section {
    fn into_lines(mut self) -> Vec<String> {
        self.declaration.extend(self.traits);
        (self.declaration).extend(self.members.into_iter().map(|(_, line)| line));
        self.declaration
    }
}

impl Writer<'_> {
    fn section(&mut self, owner: &impl ToString) -> &mut Section {
        self.sections.entry(owner.to_string()).or_default()
    }

    fn shows(&self, vis: &Visibility, name: &Ident) -> bool {
        (self.shows_private || !is_private(vis)) && !is_invented(name)
    }

    fn declaration(&mut self, entry: &Entry<'_>) {
        let plain = Plain::new(self.inventory, &entry.scope);
        let (keyword, name, generics, attributes) = match entry.item {
            Item::Struct(it) => ("struct", &it.ident, &it.generics, &it.attrs),
            Item::Enum(it) => ("enum", &it.ident, &it.generics, &it.attrs),
            Item::Trait(it) if entry.has_name() => ("trait", &it.ident, &it.generics, &it.attrs),
            Item::Fn(it) if entry.has_name() && !is_invented(&it.sig.ident) => {
                let (text, bounds) = signature(&it.sig, &Generics::default(), &plain);
                let marks = entry.marks.with(&it.attrs);
                let line = format!("{}{text}{bounds}{marks}", prefix(&it.vis));
                return self.section(&it.sig.ident).declaration.insert(0, line);
            }
            _ => return,
        };
        let mut bounds = Bounds::of(generics, &Generics::default(), &plain);
        if keyword != "trait" {
            self.declared = bounds.clone().and(&self.declared);
        }
        let label = || self.inventory.label(entry);
        let Some(owner) = entry.has_name().then(|| name.to_string()).or_else(label) else {
            return;
        };
        let marks = entry.marks.with(attributes);
        let mut lines = parts::of_item(entry.item, &marks.inherited(), &plain);
        lines
            .iter_mut()
            .for_each(|it| *it = format!("{owner}: {it}"));
        if entry.has_name() {
            let mut prefix = visibility(entry.item).map(prefix).unwrap_or_default();
            if let Item::Trait(item) = entry.item {
                prefix.extend(item.unsafety.map(|_| "unsafe "));
                let supertraits = item.supertraits.iter().map(|it| plain.bound(it));
                bounds.0.extend(supertraits.map(|it| format!("Self: {it}")));
            }
            let parameters = bounds::parameters(&generics.params, &plain);
            lines.insert(
                0,
                format!("{prefix}{keyword} {name}{parameters}{bounds}{marks}"),
            );
        }
        self.section(&owner).declaration.extend(lines);
        for (path, marks) in marks.derives(attributes) {
            match derived(&path, name, generics) {
                Some(item) => self.implementation(&item, &marks, &entry.scope),
                None => {
                    let line = format!("derive {} for {owner}{marks}", spelling(&path));
                    self.section(&owner).traits.insert(line);
                }
            }
        }
    }

    fn implementation(&mut self, item: &ItemImpl, marks: &Marks, scope: &[usize]) {
        let mut plain = Plain::new(self.inventory, scope);
        let (ty, own) = (plain.resolved(&item.self_ty), plain.ty(&item.self_ty));
        let owner = owner(&ty, &own, &item.generics);
        let marks = marks.with(&item.attrs);
        let bounds =
            Bounds::of(&item.generics, &Generics::default(), &plain).without(&self.declared);
        plain.own = Some(own.clone());
        if let Some((path, _)) = &item.trait_ {
            if !plain.is_internal(path) && own != "_" {
                let text = parts::of_trait(item, &plain.name_of_trait(path), &own, bounds, &plain);
                self.section(&owner).traits.insert(format!("{text}{marks}"));
            }
            return;
        }
        let declared = head(&ty).and_then(|it| self.inventory.find(&it.ident, scope));
        let needs = declared.map_or_else(HashMap::new, |it| fields::needs(it, &plain));
        for member in &item.items {
            if let Some((name, mut line)) = self.member(member, item, &bounds, &marks, &plain) {
                line.extend(needs.get(&name).map(|it| format!("  // {}", it.describe())));
                self.section(&owner)
                    .members
                    .insert((name, format!("{owner}: {line}")));
            }
        }
    }

    /// The name and the line of a member of the inherent `block`, if a caller sees it.
    fn member(
        &self,
        member: &ImplItem,
        block: &ItemImpl,
        around: &Bounds,
        marks: &Marks,
        plain: &Plain<'_>,
    ) -> Option<(String, String)> {
        let (vis, name, attributes) = match member {
            ImplItem::Fn(it) => (&it.vis, &it.sig.ident, &it.attrs),
            ImplItem::Const(it) => (&it.vis, &it.ident, &it.attrs),
            _ => return None,
        };
        let (text, bounds) = match member {
            _ if !self.shows(vis, name) => return None,
            ImplItem::Fn(it) => {
                let (text, bounds) = signature(&it.sig, &block.generics, plain);
                let behind = Bounds::behind(&it.sig.generics, block, plain);
                (text, bounds.and(&behind.without(&self.declared)))
            }
            ImplItem::Const(it) => (
                format!("const {name}: {}", plain.ty(&it.ty)),
                Bounds::default(),
            ),
            _ => return None,
        };
        let marks = marks.with(attributes).outside_rustdoc()?;
        let bounds = bounds.and(around);
        Some((
            name.to_string(),
            format!("{}{text}{bounds}{marks}", prefix(vis)),
        ))
    }
}

/// What the members of an `impl` for `ty`, which reads `text`, are listed under: its name alone, if
/// they hold for all its arguments.
fn owner(ty: &Type, text: &str, generics: &Generics) -> String {
    let is_parameter = |argument: &str| {
        let argument = argument.trim_start_matches('\'');
        argument == "_"
            || generics
                .params
                .iter()
                .any(|it| bounds::name(it) == argument)
    };
    match head(ty)
        .and(text.strip_suffix('>'))
        .and_then(|it| it.split_once('<'))
    {
        Some((name, arguments)) if arguments.split(", ").all(is_parameter) => name.to_owned(),
        _ => text.to_owned(),
    }
}

/// The `impl` that deriving `path` gives, if that is known.
fn derived(path: &syn::Path, name: &Ident, generics: &Generics) -> Option<ItemImpl> {
    let of_trait = &path.segments.last()?.ident;
    let root = spelling(&path.segments.first()?.ident);
    let is_known = path.segments.len() == 1 || matches!(&*root, "core" | "serde" | "std");
    if !(is_known && DERIVABLE.iter().any(|it| of_trait == it)) {
        return None;
    }
    let mut generics = generics.clone();
    for parameter in generics.params.iter_mut().filter(|it| !is_state(it)) {
        if let syn::GenericParam::Type(parameter) = parameter {
            parameter.bounds.push(parse_quote!(#of_trait));
        }
    }
    let (parameters, arguments, clause) = generics.split_for_impl();
    syn::parse2(quote!(impl #parameters #of_trait for #name #arguments #clause {})).ok()
}

fn visibility(item: &Item) -> Option<&Visibility> {
    match item {
        Item::Struct(item) => Some(&item.vis),
        Item::Enum(item) => Some(&item.vis),
        Item::Trait(item) => Some(&item.vis),
        Item::Fn(item) => Some(&item.vis),
        _ => None,
    }
}
