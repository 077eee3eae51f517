//! Spells the absolute paths of generated code as a person would, where nothing can shadow them.

use std::collections::{HashMap, HashSet};

use anyhow::Result;
use camino::Utf8PathBuf;
use quote::ToTokens;
use syn::Ident;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::visit_mut::{self, VisitMut};

use super::package::runtime_name;
use super::types::Types;
use super::{locals, plain, projections};
use crate::expand::{Code, PRIVATE, RETURN_OK, RUNTIME_ROOT, Unit, tidy};
use crate::project::dependency::Library;
use crate::project::source::imports::{self, Import};
use crate::project::source::{SourceFile, Sources};
use crate::project::workspace::Member;
use crate::syntax::declaration::Declaration;
use crate::syntax::tokens::Token;

/// What every edition's prelude has, by its path in `core` or `alloc`.
const PRELUDE: &str = "\
    option::Option::Some option::Option::None option::Option \
    result::Result::Ok result::Result::Err result::Result \
    clone::Clone marker::Copy marker::Send marker::Sized marker::Sync default::Default \
    cmp::PartialEq cmp::Eq cmp::PartialOrd cmp::Ord ops::Drop ops::Fn ops::FnMut ops::FnOnce \
    convert::From convert::Into convert::AsRef convert::AsMut \
    iter::Extend iter::IntoIterator iter::Iterator \
    primitive::bool primitive::str primitive::usize primitive::isize primitive::f64 \
    boxed::Box string::String string::ToString vec::Vec";

/// The macros that every crate has, where their paths differ from those above or they have no other.
const MACROS: &str = "fmt::Debug hash::Hash format_args write";

/// The names that mean something other than usual, in a file or in a package.
#[derive(Clone, Default)]
struct Shadows {
    names: HashSet<String>,
    macros: HashSet<String>,
    /// A glob import from the same crate, which may bring in any name of that crate's.
    has_inner_glob: bool,
    /// Any name of the prelude may be gone or replaced.
    has_unknown: bool,
}

/// What the generated code of one package can rely on.
pub struct Surroundings {
    files: HashMap<Utf8PathBuf, Shadows>,
    has_std: bool,
    has_prelude: bool,
    runtime: String,
    /// The macros that the package defines, which may be in scope anywhere.
    macros: HashSet<String>,
    types: Types,
}

impl Surroundings {
    pub fn of(member: Member<'_>, sources: &Sources, types: Types) -> Result<Self> {
        let runtime = runtime_name(member);
        let mut files: HashMap<_, _> = (sources.files())
            .map(|file| (file.path().to_owned(), Shadows::of(file, &runtime)))
            .collect();
        let names: HashSet<String> = files.values().flat_map(|file| file.names.clone()).collect();
        let has_unknown = files.values().any(|file| file.has_unknown);
        for file in files.values_mut().filter(|file| file.has_inner_glob) {
            file.names.clone_from(&names);
            file.has_unknown = has_unknown;
        }
        let mut has_std = true;
        for krate in &sources.crates {
            has_std &= Library::of_target(&krate.target)? == Library::Std;
        }
        let has_prelude = !(sources.files()).any(|file| file.has_word("no_implicit_prelude"));
        Ok(Self {
            macros: files
                .values()
                .flat_map(|file| file.macros.clone())
                .collect(),
            // Plain code calls the methods of the prelude's traits.
            types: if has_prelude { types } else { Types::default() },
            files,
            has_std,
            has_prelude,
            runtime,
        })
    }

    /// The text of `code`, which is that of `unit`.
    pub fn spell(&self, unit: &Unit<'_>, mut code: Code<'_>) -> String {
        plain::simplify(unit, &mut code, &self.types);
        let statements = &mut code.statements;
        let mut own = Declared::default();
        statements.iter().for_each(|part| own.visit_stmt(part));
        // Those of a function whose body is hidden from the visit.
        let parts = unit.item.iter().flat_map(Declaration::descendants);
        own.0.extend(parts.flat_map(|part| part.generics.clone()));
        let mut shortener = Shortener {
            surroundings: self,
            file: &self.files[unit.call.file.path()],
            own: own.0,
        };
        (statements.iter_mut()).for_each(|part| shortener.visit_stmt_mut(part));
        // The variables of a `cleanup!` are in scope for the code after it.
        if unit.item.is_some() {
            let source = unit.call.file.slice(&unit.span());
            locals::rename(statements, source, |name| shortener.is_free(name));
        }
        plain::macros::capture_arguments(statements);
        match shortener.implied(PRELUDE, &["result", "Result", "Ok"].map(String::from)) {
            Some(_) => code.into_text().replace(RETURN_OK, "return Ok("),
            None => code.into_text(),
        }
    }
}

impl Shadows {
    fn of(file: &SourceFile, runtime: &str) -> Self {
        let mut shadows = Self::default();
        file.each_suffix(|rest| match rest[0].keyword() {
            Some("struct" | "enum" | "union" | "trait" | "type" | "mod" | "const" | "static") => {
                let name = rest.get(1).and_then(Token::word);
                shadows.names.extend(name.map(str::to_owned));
            }
            Some("macro_rules") => {
                let name = rest.get(2).and_then(Token::word);
                shadows.macros.extend(name.map(str::to_owned));
            }
            Some("use") => {
                let end = rest.iter().position(|token| token.is_punct(';'));
                for leaf in imports::leaves(&rest[1..end.unwrap_or(1)]) {
                    shadows.import(leaf, runtime);
                }
            }
            _ => {}
        });
        shadows
    }

    fn import(&mut self, leaf: Import, runtime: &str) {
        let is_enum = (leaf.path.last()).is_some_and(|last| last.starts_with(char::is_uppercase));
        match (leaf.name, leaf.path.first().map(String::as_str)) {
            (Some(name), _) => drop(self.names.insert(name)),
            (None, Some(root)) if root == runtime => {}
            (None, Some("crate" | "self" | "super")) if !is_enum => self.has_inner_glob = true,
            (None, _) => self.has_unknown = true,
        }
    }
}

/// The names that generated code itself declares.
#[derive(Default)]
struct Declared(HashSet<String>);

impl Visit<'_> for Declared {
    fn visit_item(&mut self, item: &syn::Item) {
        self.0.extend(match item {
            syn::Item::Enum(item) => Some(item.ident.to_string()),
            syn::Item::Mod(item) => Some(item.ident.to_string()),
            syn::Item::Struct(item) => Some(item.ident.to_string()),
            syn::Item::Trait(item) => Some(item.ident.to_string()),
            syn::Item::Type(item) => Some(item.ident.to_string()),
            _ => None,
        });
        visit::visit_item(self, item);
    }

    fn visit_type_param(&mut self, parameter: &syn::TypeParam) {
        self.0.insert(parameter.ident.to_string());
    }
}

struct Shortener<'a> {
    surroundings: &'a Surroundings,
    file: &'a Shadows,
    own: HashSet<String>,
}

impl Shortener<'_> {
    fn is_free(&self, name: &str) -> bool {
        self.surroundings.has_prelude && !self.file.names.contains(name) && !self.own.contains(name)
    }

    /// What an absolute path is to start with, in place of how many of its segments.
    fn root(&self, names: &[String]) -> Option<(&str, usize)> {
        let Surroundings {
            has_std, runtime, ..
        } = self.surroundings;
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        match names[..] {
            ["std", ..] if *has_std => Some(("std", 1)),
            ["core", ..] => Some((if *has_std { "std" } else { "core" }, 1)),
            [RUNTIME_ROOT, PRIVATE, "alloc" | "std", ..] if *has_std => Some(("std", 3)),
            [RUNTIME_ROOT, ..] => Some((runtime, 1)),
            _ => None,
        }
    }

    /// How many segments of a path in the standard library `prelude` makes needless.
    fn implied(&self, prelude: &str, names: &[String]) -> Option<usize> {
        prelude.split(' ').find_map(|entry| {
            let length = entry.split("::").count();
            let is_match = names.get(..length)?.join("::") == entry;
            (is_match && !self.file.has_unknown && self.is_free(&names[length - 1]))
                .then_some(length - 1)
        })
    }

    /// Shortens the path of a macro or a derive.
    fn shorten_macro(&self, path: &mut syn::Path) {
        let is_defined =
            |last: &syn::PathSegment| self.surroundings.macros.contains(&last.ident.to_string());
        if path.segments.last().is_some_and(is_defined) {
            return self.shorten("", path);
        }
        self.shorten(&format!("{MACROS} {PRELUDE}"), path);
    }

    fn shorten(&self, prelude: &str, path: &mut syn::Path) {
        let names: Vec<String> = (path.segments.iter())
            .map(|segment| segment.ident.to_string())
            .collect();
        let (Some(_), Some((root, length))) = (path.leading_colon, self.root(&names)) else {
            return;
        };
        // Such as `Option::<T>::Some` keeps the segment that has the arguments.
        let bare = (path.segments.iter()).take_while(|segment| segment.arguments.is_none());
        let head = names
            .get(length..names.len().min(bare.count() + 1))
            .unwrap_or_default();
        let implied = Library::is_name(root).then(|| self.implied(prelude, head));
        let rest = std::mem::take(&mut path.segments).into_iter().skip(length);
        if let Some(implied) = implied.flatten() {
            (path.leading_colon, path.segments) = (None, rest.skip(implied).collect());
            return;
        }
        path.segments = [ident(root).into()].into_iter().chain(rest).collect();
        path.leading_colon.take_if(|_| self.is_free(root));
    }
}

impl VisitMut for Shortener<'_> {
    fn visit_path_mut(&mut self, path: &mut syn::Path) {
        visit_mut::visit_path_mut(self, path);
        self.shorten(PRELUDE, path);
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        self.shorten_macro(&mut call.path);
        plain::macros::edit_arguments(call, |argument| self.visit_expr_mut(argument));
    }

    fn visit_meta_list_mut(&mut self, list: &mut syn::MetaList) {
        let parser = Punctuated::<syn::Path, syn::Token![,]>::parse_terminated;
        if list.path.is_ident("derive")
            && let Ok(mut derives) = list.parse_args_with(parser)
        {
            derives.iter_mut().for_each(|path| self.shorten_macro(path));
            list.tokens = derives.to_token_stream();
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut syn::Expr) {
        visit_mut::visit_expr_mut(self, expr);
        // Only ever said of a parameter that is `impl Into<..>`.
        if let syn::Expr::Call(call) = expr
            && call.func.to_token_stream().to_string() == "Into :: into"
            && let (true, Some(syn::Expr::Path(value))) = (call.attrs.is_empty(), call.args.first())
        {
            *expr = syn::parse_quote!(#value.into());
        }
    }

    fn visit_type_mut(&mut self, ty: &mut syn::Type) {
        visit_mut::visit_type_mut(self, ty);
        tidy::drop_parentheses(ty);
        if let Some(plain) =
            projections::resolve(ty, |name| self.is_free(name) && self.is_free("str"))
        {
            *ty = plain;
        }
    }

    // In `<T as a::B>::c`, the `as` part is counted in segments.
    fn visit_expr_path_mut(&mut self, node: &mut syn::ExprPath) {
        let before = node.path.segments.len();
        visit_mut::visit_expr_path_mut(self, node);
        recount(&mut node.qself, before - node.path.segments.len());
    }

    fn visit_type_path_mut(&mut self, node: &mut syn::TypePath) {
        let before = node.path.segments.len();
        visit_mut::visit_type_path_mut(self, node);
        recount(&mut node.qself, before - node.path.segments.len());
    }

    fn visit_item_use_mut(&mut self, item: &mut syn::ItemUse) {
        if let (Some(_), syn::UseTree::Path(first)) = (item.leading_colon, &mut item.tree)
            && let Some((root, _)) = self.root(&[first.ident.to_string()])
        {
            first.ident = ident(root);
            item.leading_colon.take_if(|_| self.is_free(root));
        }
    }
}

fn recount(qualifier: &mut Option<syn::QSelf>, removed: usize) {
    if let Some(qualifier) = qualifier {
        qualifier.position = qualifier.position.saturating_sub(removed);
    }
}

fn ident(name: &str) -> Ident {
    Ident::new(name, proc_macro2::Span::call_site())
}
