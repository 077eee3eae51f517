//! The `#[allow]`s that the runtime writes.

use std::collections::HashSet;

use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{Block, MetaList};

use super::support_call::spelling;
use crate::delombok::lints::REASON;
use crate::expand::Unit;

/// Gives a reason to each that has none. The user's own, and their copies, stay as they are.
pub fn give_reasons(block: &mut Block, unit: &Unit<'_>) {
    let source: String = unit
        .call
        .file
        .slice(&unit.span())
        .split_whitespace()
        .collect();
    let lists = source
        .split("allow(")
        .skip(1)
        .filter_map(|rest| rest.split(')').next());
    Reasons(lists.map(str::to_owned).collect()).visit_block_mut(block);
}

/// With what is in the parentheses of the user's.
struct Reasons(HashSet<String>);

impl VisitMut for Reasons {
    fn visit_meta_list_mut(&mut self, list: &mut MetaList) {
        let (lints, text) = (&list.tokens, spelling(&list.tokens));
        if list.path.is_ident("allow") && !self.0.contains(&text) && !text.contains("reason=") {
            let comma = (!text.is_empty() && !text.ends_with(',')).then(|| quote!(,));
            list.tokens = quote!(#lints #comma reason = #REASON);
        }
    }
}
