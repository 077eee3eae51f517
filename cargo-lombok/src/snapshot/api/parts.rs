//! The text of signatures, `impl`s, fields and variants.

use quote::quote;
use syn::{
    Fields, FnArg, Generics, Ident, ImplItem, Item, ItemImpl, Pat, ReceiverKind, Signature,
    TraitItem, Visibility,
};
use unicode_ident::is_xid_continue;

use super::bounds::{self, Bounds};
use super::inventory::output;
use super::marks::Marks;
use super::plain::Plain;
use super::{has_name, is_invented, one_line, spelling};

/// The lines for the public fields, the variants or the members of `item`.
pub fn of_item(item: &Item, marks: &Marks, plain: &Plain<'_>) -> Vec<String> {
    match item {
        Item::Struct(item) => {
            let fields = item.fields.members().zip(&item.fields);
            let shown =
                fields.filter(|(name, it)| !is_private(&it.vis) && !is_invented(&spelling(name)));
            let line = |(name, it): (syn::Member, &syn::Field)| {
                let (name, marks) = (spelling(&name), marks.with(&it.attrs));
                format!("{}{name}: {}{marks}", prefix(&it.vis), plain.ty(&it.ty))
            };
            let mut lines: Vec<String> = shown.map(line).collect();
            // With one of those, a caller cannot write the struct out.
            if (1..item.fields.len()).contains(&lines.len()) {
                lines.push("..  // private fields".to_owned());
            }
            lines
        }
        Item::Enum(item) => (item.variants.iter())
            .map(|it| format!("{}{}", variant(it, plain), marks.with(&it.attrs)))
            .collect(),
        Item::Trait(item) => (item.items.iter())
            .filter_map(|member| trait_member(member, &item.generics, marks, plain))
            .collect(),
        _ => Vec::new(),
    }
}

/// The head of `item`, which implements `name` for `own`, and its types.
pub fn of_trait(
    item: &ItemImpl,
    name: &str,
    own: &str,
    mut bounds: Bounds,
    plain: &Plain<'_>,
) -> String {
    // An `impl` that hands its work to a twin is as good as the twin's derive.
    if bounds.0.remove(&format!("{own}: {name}")) {
        let given = item
            .generics
            .type_params()
            .filter(|it| !is_invented(&it.ident));
        bounds
            .0
            .extend(given.map(|it| format!("{}: {name}", it.ident)));
    }
    let head = format!("{name} for {own}");
    let words: Vec<&str> = head.split(|it| !is_xid_continue(it)).collect();
    let is_used = |it: &&syn::GenericParam| words.iter().any(|word| bounds::name(it) == word);
    let parameters = bounds::parameters(item.generics.params.iter().filter(is_used), plain);
    let types = item.items.iter().filter_map(|member| match member {
        ImplItem::Type(it) => {
            let (parameters, ty) = (
                bounds::parameters(&it.generics.params, plain),
                plain.ty(&it.ty),
            );
            Some(format!("  {{ type {}{parameters} = {ty} }}", it.ident))
        }
        _ => None,
    });
    format!(
        "impl{parameters} {head}{bounds}{}",
        String::from_iter(types)
    )
}

fn variant(variant: &syn::Variant, plain: &Plain<'_>) -> String {
    let fields = variant.fields.iter().map(|field| {
        let name = field.ident.as_ref().map(|name| format!("{name}: "));
        let marks = Marks::default().with(&field.attrs);
        format!("{}{}{marks}", name.unwrap_or_default(), plain.ty(&field.ty))
    });
    let (name, fields) = (&variant.ident, Vec::from_iter(fields).join(", "));
    let text = match variant.fields {
        Fields::Named(_) => format!("{name} {{ {fields} }}"),
        Fields::Unnamed(_) => format!("{name}({fields})"),
        Fields::Unit => name.to_string(),
    };
    match &variant.discriminant {
        Some((_, it)) => format!(
            "{text} = {}",
            one_line(quote!(const C: T = #it;), "const C: T =", ";")
        ),
        None => text,
    }
}

fn trait_member(
    member: &TraitItem,
    outer: &Generics,
    marks: &Marks,
    plain: &Plain<'_>,
) -> Option<String> {
    let (text, attributes, is_provided) = match member {
        TraitItem::Fn(it) if !is_invented(&it.sig.ident) => {
            let (text, bounds) = signature(&it.sig, outer, plain);
            (format!("{text}{bounds}"), &it.attrs, it.default.is_some())
        }
        TraitItem::Const(it) => {
            let text = format!("const {}: {}", it.ident, plain.ty(&it.ty));
            (text, &it.attrs, it.default.is_some())
        }
        TraitItem::Type(it) => {
            let parameters = bounds::parameters(&it.generics.params, plain);
            let mut bounds = Bounds::of(&it.generics, outer, plain);
            let own = it.bounds.iter().map(|bound| plain.bound(bound));
            bounds
                .0
                .extend(own.map(|bound| format!("Self::{}: {bound}", it.ident)));
            (
                format!("type {}{parameters}{bounds}", it.ident),
                &it.attrs,
                false,
            )
        }
        _ => return None,
    };
    let note = if is_provided { "  // provided" } else { "" };
    Some(format!("{text}{}{note}", marks.with(attributes)))
}

/// From its qualifiers to its result, and then its bounds.
pub fn signature(signature: &Signature, outer: &Generics, plain: &Plain<'_>) -> (String, Bounds) {
    let mut plain = plain.clone();
    if let Some(parent) = parent(signature, &plain) {
        plain.unknown = format!("{{builder of {parent}}}");
    }
    let inputs = signature.inputs.iter().map(|input| match input {
        FnArg::Receiver(it) => match &it.kind {
            ReceiverKind::Reference(_, lifetime, mutable) => {
                let named = lifetime.iter().filter(|it| !is_invented(it));
                let named = String::from_iter(named.map(|it| format!("{it} ")));
                format!("&{named}{}self", mutable.map_or("", |_| "mut "))
            }
            ReceiverKind::Typed(_, ty) => format!("self: {}", plain.ty(ty)),
            _ => "self".to_owned(),
        },
        FnArg::Typed(it) => match &*it.pat {
            Pat::Ident(name) => {
                let name = name.ident.to_string();
                format!("{}: {}", name.trim_start_matches("__"), plain.ty(&it.ty))
            }
            _ => format!("_: {}", plain.ty(&it.ty)),
        },
    });
    let inputs = Vec::from_iter(inputs).join(", ");
    let start = Signature {
        generics: Generics::default(),
        inputs: Default::default(),
        output: syn::ReturnType::Default,
        ..signature.clone()
    };
    let start = one_line(quote!(#start {}), "", "() {}");
    let parameters = bounds::parameters(&signature.generics.params, &plain);
    let result = output(signature).map(|ty| format!(" -> {}", plain.ty(ty)));
    let text = format!(
        "{start}{parameters}({inputs}){}",
        result.unwrap_or_default()
    );
    (text, Bounds::of(&signature.generics, outer, &plain))
}

/// The type whose builder a method of a `@SuperBuilder` lends: the one that it ties to a made-up
/// parameter of its own.
fn parent(signature: &Signature, plain: &Plain<'_>) -> Option<String> {
    let parameters: Vec<&Ident> = signature.generics.params.iter().map(bounds::name).collect();
    let is_made_up = |name: &Ident| is_invented(name) && parameters.contains(&name);
    let mut predicates = signature.generics.where_clause.as_ref()?.predicates.iter();
    predicates.find_map(|predicate| match predicate {
        syn::WherePredicate::Type(it) if !has_name(&it.bounded_ty, &is_made_up) => {
            has_name(&it.bounds, &is_made_up).then(|| plain.ty(&it.bounded_ty))
        }
        _ => None,
    })
}

pub fn is_private(vis: &Visibility) -> bool {
    matches!(vis, Visibility::Inherited)
}

/// `vis` and a space, or nothing.
pub fn prefix(vis: &Visibility) -> String {
    match vis {
        Visibility::Inherited => String::new(),
        _ => one_line(quote!(#vis struct S;), "", "struct S;") + " ",
    }
}
