//! Cuts the runtime's source into the pieces that can be kept or dropped one by one.

use std::collections::HashMap;

use anyhow::{Result, anyhow};
use proc_macro2::Delimiter;
use syn::Item;
use syn::spanned::Spanned;

use super::{Features, ModulePath, Predicate, is_folded, render};
use crate::project::source::imports::{self, Import};
use crate::syntax::tokens::{self, Token};

type Path = Vec<String>;

/// One item, or one leaf of a `use`.
pub struct Piece {
    pub module: ModulePath,
    pub role: Role,
    /// What it declares. A trait also answers to the names of its methods.
    pub names: Vec<String>,
    /// Every path in it, and every lone word, as that may be one.
    pub paths: Vec<Path>,
    /// The start of each, which stays when it is borrowed.
    pub words: Vec<String>,
    pub is_public: bool,
    pub is_struct: bool,
    pub condition: Predicate,
    pub text: String,
}

pub enum Role {
    Item,
    Trait,
    Crate,
    Import {
        leaf: Import,
    },
    /// `subjects` are its trait and its type, and `others` the rest of its head.
    Impl {
        subjects: Vec<Path>,
        others: Vec<Path>,
    },
    /// `heads` are the paths in the head of each `impl` that it may write, up to any `where`.
    MacroCall {
        heads: Vec<Path>,
    },
}

/// The pieces, and the docs of each module.
pub fn split(
    source: &str,
    features: &Features,
) -> Result<(Vec<Piece>, HashMap<ModulePath, String>)> {
    let all = tokens::lex_file(source).map_err(|error| anyhow!(error.message))?;
    let mut splitter = Splitter {
        source,
        all: &all,
        features,
        pieces: Vec::new(),
        modules: HashMap::new(),
        macros: HashMap::new(),
    };
    splitter.module(&syn::parse_file(source)?.items, &[], &Predicate::Always);
    Ok((splitter.pieces, splitter.modules))
}

/// Where `path` leads from `module`, if it names modules only.
pub fn absolute(module: &[String], path: &[String]) -> ModulePath {
    let mut result = module.to_vec();
    for segment in path {
        match segment.as_str() {
            "crate" => result.clear(),
            "super" => drop(result.pop()),
            name if name == "self" || is_folded(name) => {}
            _ => result.push(segment.clone()),
        }
    }
    result
}

struct Splitter<'a> {
    source: &'a str,
    all: &'a [Token],
    features: &'a Features,
    pieces: Vec<Piece>,
    modules: HashMap<ModulePath, String>,
    /// The rules of each private macro met so far.
    macros: HashMap<String, &'a [Token]>,
}

impl<'a> Splitter<'a> {
    fn tokens(&self, node: &impl Spanned) -> &'a [Token] {
        tokens::within(self.all, &node.span().byte_range())
    }

    fn module(&mut self, items: &[Item], module: &[String], outer: &Predicate) {
        for item in items {
            let whole = self.tokens(item);
            let (attributes, code) = whole.split_at(tokens::attribute_count(whole));
            let own = self.features.of_attributes(attributes, self.source);
            let condition = Predicate::all([outer.clone(), own]);
            let mut words = attributes.iter().filter_map(Token::children).flatten();
            let is_exported = words.any(|name| name.is_word("macro_export"));
            if condition == Predicate::Never || is_exported {
                continue;
            }
            match item {
                Item::Mod(inner) => {
                    let path = absolute(module, &[inner.ident.to_string()]);
                    let body = code.last().and_then(Token::children).unwrap_or_default();
                    self.modules
                        .insert(path.clone(), render::summary(body, self.source));
                    let items = inner.content.as_ref().map_or(&[][..], |(_, items)| items);
                    self.module(items, &path, &condition);
                }
                Item::Use(_) => self.imports(code, module, &condition),
                _ => {
                    let (role, names) = self.classify(item, code);
                    let text = render::item(whole, self.source, self.features);
                    let paths = paths_in(&tokens::lex_file(&text).unwrap_or_default());
                    self.pieces.push(Piece {
                        module: module.to_vec(),
                        role,
                        names,
                        words: paths.iter().map(|path| path[0].clone()).collect(),
                        paths,
                        is_public: code[0].is_word("pub"),
                        is_struct: matches!(item, Item::Struct(_)),
                        condition,
                        text,
                    });
                }
            }
        }
    }

    fn imports(&mut self, code: &[Token], module: &[String], condition: &Predicate) {
        let keyword = code.iter().position(|token| token.is_word("use"));
        let (head, tree) = code.split_at(keyword.unwrap_or_default() + 1);
        let head = &self.source[head[0].span.start..tree[0].span.start];
        for leaf in imports::leaves(&tree[..tree.len() - 1]) {
            let name = leaf.name.as_deref();
            // With the folded modules gone, it would import an item into its own module.
            let is_local = leaf.path.len() > 1 || name.is_none();
            let home = absolute(module, &[name.unwrap_or("self").to_owned()]);
            if is_local && absolute(module, &leaf.path) == home {
                continue;
            }
            let ending = match name {
                None => "::*".to_owned(),
                Some(name) if leaf.path.last().is_some_and(|last| last == name) => String::new(),
                Some(name) => format!(" as {name}"),
            };
            let is_absolute = tokens::after_separator(tree).is_some();
            let lead = if is_absolute { "::" } else { "" };
            self.pieces.push(Piece {
                module: module.to_vec(),
                names: leaf.name.iter().cloned().collect(),
                paths: vec![leaf.path.clone()],
                words: Vec::new(),
                is_struct: false,
                is_public: !head.starts_with("use"),
                condition: condition.clone(),
                text: format!("{head}{lead}{}{ending};", leaf.path.join("::")),
                role: Role::Import { leaf },
            });
        }
    }

    fn classify(&mut self, item: &Item, code: &'a [Token]) -> (Role, Vec<String>) {
        let name = match item {
            Item::Const(item) => &item.ident,
            Item::Enum(item) => &item.ident,
            Item::ExternCrate(item) => return (Role::Crate, vec![item.ident.to_string()]),
            Item::Fn(item) => &item.sig.ident,
            Item::Static(item) => &item.ident,
            Item::Struct(item) => &item.ident,
            Item::Type(item) => &item.ident,
            Item::Trait(item) => {
                let methods = item.items.iter().filter_map(|member| match member {
                    syn::TraitItem::Fn(method) => Some(&method.sig.ident),
                    _ => None,
                });
                let names = [&item.ident].into_iter().chain(methods);
                return (Role::Trait, names.map(ToString::to_string).collect());
            }
            Item::Impl(item) => {
                let of_trait = item.trait_.as_ref().map(|(path, _)| self.tokens(path));
                let ends = of_trait.into_iter().chain([self.tokens(&item.self_ty)]);
                let subjects = ends
                    .filter_map(|end| paths_in(end).into_iter().next())
                    .collect();
                let others = paths_in(&code[..code.len() - 1]);
                return (Role::Impl { subjects, others }, Vec::new());
            }
            Item::Macro(syn::ItemMacro {
                ident: Some(name), ..
            }) => {
                self.macros.insert(name.to_string(), code);
                name
            }
            _ => return self.macro_call(code),
        };
        (Role::Item, vec![name.to_string()])
    }

    fn macro_call(&self, code: &'a [Token]) -> (Role, Vec<String>) {
        let (mut heads, mut names) = (Vec::new(), Vec::new());
        let mut texts = vec![code];
        let mut next = 0;
        while let Some(&text) = texts.get(next) {
            tokens::each_suffix(text, &mut |rest| match (rest[0].word(), rest.get(1)) {
                (Some("impl"), _) => {
                    let end = rest.iter().position(|token| {
                        token.is_word("where") || token.inside(Delimiter::Brace).is_some()
                    });
                    heads.extend(paths_in(&rest[..end.unwrap_or_default()]));
                }
                (Some("struct" | "enum" | "trait"), Some(name)) => match name.word() {
                    Some(name) => names.push(name.to_owned()),
                    None => names.extend(paths_in(&code[1..]).concat()),
                },
                (Some(name), Some(bang)) if bang.is_punct('!') => {
                    let rules = self.macros.get(name).copied();
                    let is_new =
                        |rules: &&[Token]| !texts.iter().any(|seen| std::ptr::eq(*seen, *rules));
                    texts.extend(rules.filter(is_new));
                }
                _ => {}
            });
            next += 1;
        }
        heads.extend(paths_in(&code[1..]));
        (Role::MacroCall { heads }, names)
    }
}

fn paths_in(code: &[Token]) -> Vec<Path> {
    let mut paths = Vec::new();
    imports::each_path(code, &mut |_, tree| {
        paths.extend(imports::leaves(tree).into_iter().map(|leaf| leaf.path));
    });
    paths.retain(|path| !path.is_empty());
    paths
}
