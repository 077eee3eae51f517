//! Takes the `__` off the variables and type parameters that the runtime invents, where the plain
//! name is free.

use std::collections::{HashMap, HashSet};

use syn::visit::{self, Visit};
use syn::visit_mut::VisitMut;
use syn::{Ident, Stmt};

use super::plain::macros;
use crate::syntax::names;

/// `source` is the user's text, parts of which `statements` only stand in for. A name that is not
/// `is_free` may be a constant, which would turn a variable into a pattern.
pub fn rename(statements: &mut [Stmt], source: &str, is_free: impl Fn(&str) -> bool) {
    let mut seen = Names::default();
    statements.iter().for_each(|part| seen.visit_stmt(part));
    // A string may name a variable, but a line of docs does not.
    let is_prose = |line: &&str| line.trim_start().starts_with("///");
    let written: HashSet<&str> = (source.lines().filter(|line| !is_prose(line)))
        .flat_map(|line| line.split(|c| !unicode_ident::is_xid_continue(c)))
        .collect();
    let may_be_plain = |name: &&String| {
        name.strip_prefix("__").is_some_and(|plain| {
            let is_taken = written.contains(plain)
                || seen.declared.contains(plain)
                || seen.used.contains(plain)
                || written.contains(&name[1..]);
            names::is_identifier(plain)
                && is_free(plain)
                && !is_taken
                && !written.contains(name.as_str())
        })
    };
    // A variable that is only held, such as a lock's guard, keeps one `_`.
    let plain = |name: &String| {
        let is_held = seen.variables.contains(name) && !seen.used.contains(name);
        (name.clone(), name[if is_held { 1 } else { 2 }..].to_owned())
    };
    let mut renamer = Renamer(
        seen.declared
            .iter()
            .filter(may_be_plain)
            .map(plain)
            .collect(),
    );
    statements
        .iter_mut()
        .for_each(|part| renamer.visit_stmt_mut(part));
}

#[derive(Default)]
struct Names {
    declared: HashSet<String>,
    variables: HashSet<String>,
    /// The start of each relative path.
    used: HashSet<String>,
}

impl Visit<'_> for Names {
    fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
        self.declared.insert(binding.ident.to_string());
        self.variables.insert(binding.ident.to_string());
        visit::visit_pat_ident(self, binding);
    }

    fn visit_type_param(&mut self, parameter: &syn::TypeParam) {
        self.declared.insert(parameter.ident.to_string());
        visit::visit_type_param(self, parameter);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments = macros::arguments(call).unwrap_or_default();
        arguments
            .iter()
            .for_each(|argument| self.visit_expr(argument));
    }

    fn visit_lifetime(&mut self, lifetime: &syn::Lifetime) {
        self.declared.insert(lifetime.ident.to_string());
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let first = path
            .segments
            .first()
            .filter(|_| path.leading_colon.is_none());
        self.used
            .extend(first.map(|segment| segment.ident.to_string()));
        visit::visit_path(self, path);
    }
}

struct Renamer(HashMap<String, String>);

impl VisitMut for Renamer {
    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        macros::edit_arguments(call, |argument| self.visit_expr_mut(argument));
    }

    fn visit_ident_mut(&mut self, ident: &mut Ident) {
        if let Some(plain) = self.0.get(&ident.to_string()) {
            *ident = Ident::new(plain, ident.span());
        }
    }
}
