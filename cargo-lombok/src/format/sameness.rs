//! Tells whether two pieces of code differ only in what rustfmt may change.
//!
//! That is more than white space: it adds and removes braces, `;` and `|`, merges derives and sorts
//! imports. Both are brought to one form in each of those, and then printed.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, Expr, Item, Meta, Stmt, Token, UseTree, parse_quote};

use crate::expand::print;
use crate::project::source::Macro;
use crate::syntax::tokens;

/// Code that does not parse is the same as nothing.
pub fn is_same_code(old: &str, new: &str) -> bool {
    normal_form(old).is_some_and(|old| Some(old) == normal_form(new))
}

fn normal_form(code: &str) -> Option<String> {
    tokens::check_runs(&tokens::lex_file(code).ok()?).ok()?;
    normal_statements(code.parse().ok()?)
}

fn normal_statements(code: TokenStream) -> Option<String> {
    let mut block: Block = parse_quote!({});
    block.stmts = print::parse(code).ok()?;
    Normalise.visit_block_mut(&mut block);
    Some(print::format(block.stmts))
}

struct Normalise;

impl VisitMut for Normalise {
    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        (block.stmts).retain(|statement| !matches!(statement, Stmt::Expr(Expr::Verbatim(empty), _) if empty.is_empty()));
        for statement in &mut block.stmts {
            if let Stmt::Expr(expression, semicolon) = statement {
                match expression {
                    Expr::Break(_) | Expr::Continue(_) | Expr::Return(_) => {
                        *semicolon = Some(parse_quote!(;))
                    }
                    Expr::ForLoop(_) | Expr::Loop(_) | Expr::While(_) => *semicolon = None,
                    _ => {}
                }
            }
        }
        let (imports, others): (Vec<Stmt>, _) = (block.stmts.drain(..))
            .partition(|statement| matches!(statement, Stmt::Item(Item::Use(_))));
        let mut imports: Vec<Stmt> = imports.into_iter().flat_map(single_imports).collect();
        imports.sort_by_cached_key(|import| import.to_token_stream().to_string());
        block.stmts = [imports, others].concat();
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        visit_mut::visit_expr_closure_mut(self, closure);
        if matches!(closure.output, syn::ReturnType::Default) {
            drop_braces(&mut closure.body);
        }
    }

    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        visit_mut::visit_arm_mut(self, arm);
        drop_braces(&mut arm.body);
    }

    fn visit_pat_mut(&mut self, pattern: &mut syn::Pat) {
        visit_mut::visit_pat_mut(self, pattern);
        if let syn::Pat::Or(alternatives) = pattern {
            alternatives.leading_vert = None;
        }
    }

    fn visit_expr_paren_mut(&mut self, outer: &mut syn::ExprParen) {
        visit_mut::visit_expr_paren_mut(self, outer);
        if let Expr::Paren(inner) = &*outer.expr {
            outer.expr = inner.expr.clone();
        }
    }

    fn visit_abi_mut(&mut self, abi: &mut syn::Abi) {
        abi.name.get_or_insert_with(|| parse_quote!("C"));
    }

    fn visit_vis_restricted_mut(&mut self, visibility: &mut syn::VisRestricted) {
        visibility.in_token = None;
    }

    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        *attributes = attributes.drain(..).flat_map(single_attributes).collect();
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let name = call.path.segments.last().map(|last| last.ident.to_string());
        let is_ours = name.as_deref().and_then(Macro::named).is_some();
        if !is_ours && matches!(call.delimiter, syn::MacroDelimiter::Brace(_)) {
            return;
        }
        let input = &call.tokens;
        let form =
            normal_statements(quote!([#input];)).unwrap_or_else(|| bare_tokens(input.clone()));
        (call.delimiter, call.tokens) = (
            syn::MacroDelimiter::Paren(Default::default()),
            quote!(#form),
        );
    }

    fn visit_item_macro_mut(&mut self, item: &mut syn::ItemMacro) {
        if item.ident.is_none() {
            return visit_mut::visit_item_macro_mut(self, item);
        }
        let form = bare_tokens(item.mac.tokens.clone());
        item.mac.tokens = quote!(() => { #form };);
    }
}

fn drop_braces(body: &mut Expr) {
    while let Expr::Block(braces) = body
        && braces.attrs.is_empty()
        && braces.label.is_none()
    {
        *body = match &braces.block.stmts[..] {
            [Stmt::Expr(only, None)] => only.clone(),
            [Stmt::Expr(only @ (Expr::Break(_) | Expr::Continue(_) | Expr::Return(_)), _)] => {
                only.clone()
            }
            [
                Stmt::Macro(syn::StmtMacro {
                    mac,
                    semi_token: None,
                    ..
                }),
            ] => parse_quote!(#mac),
            _ => return,
        };
    }
}

/// One `use` for each name that `statement` imports.
fn single_imports(statement: Stmt) -> Vec<Stmt> {
    fn leaves(tree: &UseTree) -> Vec<UseTree> {
        match tree {
            UseTree::Group(group) => group.items.iter().flat_map(leaves).collect(),
            UseTree::Path(syn::UsePath { ident, tree, .. }) => (leaves(tree).iter())
                .map(|leaf| match leaf {
                    UseTree::Name(name) if name.ident == "self" => parse_quote!(#ident),
                    _ => parse_quote!(#ident::#leaf),
                })
                .collect(),
            leaf => vec![leaf.clone()],
        }
    }
    let Stmt::Item(Item::Use(import)) = &statement else {
        return vec![statement];
    };
    let single = |tree| {
        Stmt::Item(Item::Use(syn::ItemUse {
            tree,
            ..import.clone()
        }))
    };
    leaves(&import.tree).into_iter().map(single).collect()
}

/// One derive for each trait, and docs in their normal form.
fn single_attributes(attribute: Attribute) -> Vec<Attribute> {
    let traits = Punctuated::<syn::Path, Token![,]>::parse_terminated;
    if attribute.path().is_ident("derive")
        && let Ok(traits) = attribute.parse_args_with(traits)
    {
        return traits
            .iter()
            .map(|name| parse_quote!(#[derive(#name)]))
            .collect();
    }
    if let Meta::NameValue(doc) = &attribute.meta
        && doc.path.is_ident("doc")
        && let Ok(text) =
            syn::parse2::<syn::LitStr>(doc.value.to_token_stream()).map(|text| text.value())
    {
        let text = normal_doc(&text);
        return vec![parse_quote!(#[doc = #text])];
    }
    vec![attribute]
}

/// rustfmt indents the lines of a `/** */`, and the runtime quotes a default between double backticks.
fn normal_doc(text: &str) -> String {
    let part = |(index, part): (usize, &str)| match part.parse() {
        Ok(code) if index % 2 == 1 => bare_tokens(code),
        _ => {
            let (first, later) = part.split_once('\n').unwrap_or((part, ""));
            later
                .lines()
                .fold(first.to_owned(), |text, line| text + "\n" + line.trim())
        }
    };
    Vec::from_iter(text.split("``").enumerate().map(part)).join("``")
}

/// For input that cannot be parsed: its tokens, less every one that rustfmt may add or remove.
fn bare_tokens(input: TokenStream) -> String {
    let bare = |token| match token {
        TokenTree::Punct(punct) if matches!(punct.as_char(), ',' | ';') => String::new(),
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            bare_tokens(group.stream())
        }
        TokenTree::Group(group) => format!("({}) ", bare_tokens(group.stream())),
        token => format!("{token} "),
    };
    input.into_iter().map(bare).collect()
}

#[cfg(test)]
mod tests {
    use super::is_same_code;

    #[test]
    fn what_rustfmt_does_makes_no_difference() {
        for (before, after) in [
            ("f(|| { g() });", "f(|| g());"),
            ("f(|| return 1);", "f(|| { return 1; });"),
            (
                "match x { | A => { { m!(1) } } | B | C => break }",
                "match x { A => m!(1), B | C => { break; } }",
            ),
            ("loop { f();; }; ((1))", "loop { f(); } (1)"),
            ("use b::{d, c}; use a::{self};", "use a; use b::{c, d};"),
            (
                "#[derive(A)] #[derive(B)] struct S;",
                "#[derive(A, B)] struct S;",
            ),
            (
                "pub(in crate) extern fn f() {}",
                "pub(crate) extern \"C\" fn f() {}",
            ),
            (
                "/// Is ``f(1)``.\nstruct S;",
                "/** Is ``f(\n    1,\n)``.*/ struct S;",
            ),
            ("/** a\n b */ struct S;", "/** a\n     b */ struct S;"),
            ("vec!(S { a }, || { 1 });", "vec![S { a, }, || 1,];"),
            (
                "lombok! { @Data struct S { a: A } }",
                "lombok! { @Data struct S { a: A, } }",
            ),
        ] {
            assert!(is_same_code(before, after), "{before}");
        }
    }

    #[test]
    fn anything_else_does() {
        for (before, after) in [
            ("f(|| { g(); });", "f(|| g());"),
            ("let a = (1,);", "let a = (1);"),
            ("m!((1,));", "m!((1));"),
            ("m! { a, b }", "m! { a b }"),
            ("use a::b;", "use a::c;"),
            ("f(\"a b\");", "f(\"a  b\");"),
            ("/// a\nstruct S;", "/// b\nstruct S;"),
            ("fn broken(", "fn  broken("),
        ] {
            assert!(!is_same_code(before, after), "{before}");
        }
    }
}
