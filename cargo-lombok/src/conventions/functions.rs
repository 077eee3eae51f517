//! Names for the builders of functions and methods.
//!
//! Only `fix --names` writes them. No key asks for one, so `verify` never misses one.

use std::collections::HashSet;

use heck::ToUpperCamelCase;

use super::model::has_option;
use super::{Gap, Neighbours, Slot};
use crate::project::config::{Config, keys};
use crate::project::source::SourceFile;
use crate::syntax::declaration::{Declaration, Kind};

/// A name for each builder of `item`, a function or an `impl`, that has none: `ConnectBuilder` for `connect`, and
/// `ClientListBuilder` for `Client::list`. `written` has the names that `file` has gained so far.
pub fn builder_names(
    file: &SourceFile,
    item: &Declaration,
    config: &Config,
    neighbours: &Neighbours,
    written: &mut HashSet<String>,
) -> Vec<Gap> {
    let Some(pattern) = config.get(keys::BUILDER_NAME).filter(|it| it.contains('*')) else {
        return Vec::new();
    };
    let (owner, functions) = match (item.kind, item.name.strip_prefix("impl-")) {
        (Kind::Function, _) => (None, std::slice::from_ref(item)),
        (Kind::Impl, Some(owner)) if !owner.contains('-') => (Some(owner), &item.members[..]),
        _ => return Vec::new(),
    };
    let gap = |function: &Declaration| {
        let annotation = function.annotation("Builder")?;
        let stem = function.name.to_upper_camel_case();
        let name = pattern.replace('*', &[owner.unwrap_or_default(), &stem].concat());
        let is_free = !has_option(function, "Builder", "name")
            && !name.starts_with(|first: char| first.is_ascii_digit())
            && !neighbours.has_type(file.path(), &name)
            && written.insert(name.clone());
        is_free.then(|| Gap {
            key: keys::BUILDER_NAME,
            subject: Vec::from_iter(owner.into_iter().chain([&*function.name])).join("."),
            span: annotation.span.clone(),
            annotation: "Builder",
            option: format!("name = {name}"),
            retires: None,
            inherited: Vec::new(),
            slot: Slot::of(function, Some(annotation)),
        })
    };
    functions.iter().filter_map(gap).collect()
}
