//! A macro can only say "what this type derefs to". For well-known types the tool can name it.

use syn::{GenericArgument, PathArguments, Type, parse_quote};

/// What `ty` comes to, if it is such as `<String as Deref>::Target`. `is_standard` says whether a
/// name of the prelude has its usual meaning.
pub fn resolve(ty: &Type, is_standard: impl Fn(&str) -> bool) -> Option<Type> {
    let Type::Path(projection) = ty else {
        return None;
    };
    let Type::Path(owner) = &*projection.qself.as_ref()?.ty else {
        return None;
    };
    let mut names = projection.path.segments.iter().rev();
    let [member, of_trait] = [names.next()?, names.next()?].map(|name| name.ident.to_string());
    let last = owner.path.segments.last()?;
    let name = last.ident.to_string();
    let is_standard = owner.qself.is_none() && owner.path.segments.len() == 1 && is_standard(&name);
    let argument = match &last.arguments {
        PathArguments::AngleBracketed(list) => match Vec::from_iter(&list.args)[..] {
            [GenericArgument::Type(only)] => Some(only),
            _ => return None,
        },
        _ => None,
    };
    match (name.as_str(), of_trait.as_str(), member.as_str(), argument) {
        ("OnceLock" | "OnceCell", "Once", "Value", inner) => inner.cloned(),
        _ if !is_standard => None,
        ("String", "Deref", "Target", None) => Some(parse_quote!(str)),
        ("Vec", "Deref", "Target", Some(item)) => Some(parse_quote!([#item])),
        // Behind a `&`, a trait object would need brackets and would take another lifetime.
        (_, _, _, Some(Type::TraitObject(_))) => None,
        ("Box", "Deref", "Target", inner) | ("Option" | "Vec", "IntoIterator", "Item", inner) => {
            inner.cloned()
        }
        _ => None,
    }
}
