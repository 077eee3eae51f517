//! The attributes that make a difference to a caller.

use std::collections::BTreeSet;
use std::fmt;

use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Token};

use super::{one_line, spelling};

const SHOWN: [&str; 4] = ["cfg", "deprecated", "non_exhaustive", "repr"];

/// Those of one item and of what is around it. They are written after its line.
#[derive(Clone, Default)]
pub struct Marks {
    /// All must hold.
    conditions: BTreeSet<String>,
    others: BTreeSet<String>,
}

impl Marks {
    pub fn with(&self, attributes: &[Attribute]) -> Self {
        let mut marks = self.clone();
        each(attributes, &mut |meta, conditions| {
            let name = spelling(meta.path());
            if name == "cfg" && conditions.is_empty() {
                list(meta).iter().for_each(|it| marks.require(it));
            } else if SHOWN.contains(&name.as_str()) || spelling(meta) == "doc(hidden)" {
                // A note for people is no part of the interface.
                let text = if name == "deprecated" {
                    name
                } else {
                    text(meta)
                };
                let wrap =
                    |inner, condition| format!("cfg_attr({}, {inner})", self::text(condition));
                marks.others.insert(conditions.iter().rfold(text, wrap));
            }
        });
        marks
    }

    /// Only the `cfg`s, which hold for an item's members too.
    pub fn inherited(&self) -> Self {
        Self {
            conditions: self.conditions.clone(),
            others: BTreeSet::new(),
        }
    }

    /// The marks for a caller, or `None` for what is shown only to rustdoc, as a simpler `build` is.
    pub fn outside_rustdoc(mut self) -> Option<Self> {
        self.conditions.remove("not(doc)");
        (!self.conditions.contains("doc")).then_some(self)
    }

    /// Each derive among `attributes`, with the marks that its `impl` has.
    pub fn derives(&self, attributes: &[Attribute]) -> Vec<(syn::Path, Self)> {
        let mut derives = Vec::new();
        each(attributes, &mut |meta, conditions| {
            if meta.path().is_ident("derive") {
                let mut marks = self.inherited();
                conditions.iter().for_each(|it| marks.require(it));
                derives.extend(
                    list(meta)
                        .iter()
                        .map(|it| (it.path().clone(), marks.clone())),
                );
            }
        });
        derives
    }

    fn require(&mut self, condition: &Meta) {
        match condition {
            Meta::List(all) if all.path.is_ident("all") && parse(all).is_some() => {
                list(condition).iter().for_each(|it| self.require(it));
            }
            _ => drop(self.conditions.insert(text(condition))),
        }
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.conditions.iter()).try_for_each(|condition| write!(f, "  #[cfg({condition})]"))?;
        (self.others.iter()).try_for_each(|other| write!(f, "  #[{other}]"))
    }
}

/// Visits each attribute, with the conditions of the `cfg_attr`s around it.
fn each(attributes: &[Attribute], visit: &mut impl FnMut(&Meta, &[Meta])) {
    fn descend(meta: &Meta, conditions: &[Meta], visit: &mut impl FnMut(&Meta, &[Meta])) {
        if !meta.path().is_ident("cfg_attr") {
            return visit(meta, conditions);
        }
        if let [condition, inner @ ..] = &list(meta)[..] {
            let conditions = [conditions, std::slice::from_ref(condition)].concat();
            inner.iter().for_each(|it| descend(it, &conditions, visit));
        }
    }
    (attributes.iter()).for_each(|attribute| descend(&attribute.meta, &[], visit));
}

fn list(meta: &Meta) -> Vec<Meta> {
    (meta.require_list().ok().and_then(parse)).unwrap_or_default()
}

fn parse(list: &syn::MetaList) -> Option<Vec<Meta>> {
    // The conditions `true` and `false` are keywords, and so no paths.
    let entry = |input: syn::parse::ParseStream<'_>| match input.parse::<Option<syn::LitBool>>()? {
        Some(fixed) => Ok(Meta::Path(quote::format_ident!("{}", fixed.value).into())),
        None => input.parse(),
    };
    let entries = list.parse_args_with(|input: syn::parse::ParseStream<'_>| {
        Punctuated::<Meta, Token![,]>::parse_terminated_with(input, entry)
    });
    Some(entries.ok()?.into_iter().collect())
}

fn text(meta: &Meta) -> String {
    one_line(quote!(#![a(#meta)]), "#![a(", ")]")
}
