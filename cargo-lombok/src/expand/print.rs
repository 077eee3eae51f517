//! Generated code as text.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::visit::Visit;
use syn::{Block, Item, Stmt};

/// Reads `code` as statements that [`format()`] can print.
pub fn parse(code: TokenStream) -> syn::Result<Vec<Stmt>> {
    let statements = Block::parse_within.parse2(code)?;
    let mut malformed = MalformedMacro(None);
    statements
        .iter()
        .for_each(|part| malformed.visit_stmt(part));
    malformed.0.map_or(Ok(statements), Err)
}

/// Formats `statements`, the same with every toolchain.
pub fn format(statements: Vec<Stmt>) -> String {
    let is_item = |statement: &Stmt| matches!(statement, Stmt::Item(_));
    let text = if statements.iter().all(is_item) {
        format_items(
            statements
                .into_iter()
                .filter_map(|statement| match statement {
                    Stmt::Item(item) => Some(item),
                    _ => None,
                }),
        )
    } else {
        format_as_body(statements)
    };
    text.trim_end().to_owned() + "\n"
}

fn format_items(items: impl IntoIterator<Item = Item>) -> String {
    let mut file: syn::File = syn::parse_quote!();
    file.items.extend(items);
    prettyplease::unparse(&file)
}

/// `prettyplease` prints only files, so other statements go into a function and come out again.
fn format_as_body(statements: Vec<Stmt>) -> String {
    let mut function: syn::ItemFn = syn::parse_quote! { fn f() {} };
    function.block.stmts = statements;
    let text = format_items([Item::Fn(function)]);
    let (_, body) = text.split_once('\n').unwrap_or_default();
    body.trim_end().trim_end_matches('}').trim().to_owned()
}

/// `syn` takes any tokens for the rules of a macro, but `prettyplease` panics unless they are rules.
struct MalformedMacro(Option<syn::Error>);

impl Visit<'_> for MalformedMacro {
    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        let fits = |(index, tree): (usize, TokenTree)| match (index % 5, tree) {
            (0 | 3, TokenTree::Group(_)) => true,
            (1, TokenTree::Punct(punct)) => {
                punct.as_char() == '=' && punct.spacing() == Spacing::Joint
            }
            (2, TokenTree::Punct(punct)) => {
                punct.as_char() == '>' && punct.spacing() == Spacing::Alone
            }
            (4, TokenTree::Punct(punct)) => punct.as_char() == ';',
            _ => false,
        };
        if let Some(name) = &item.ident
            && item.mac.path.is_ident("macro_rules")
            && !item.mac.tokens.clone().into_iter().enumerate().all(fits)
        {
            let message = format!("each rule of `{name}!` must have the form `(..) => {{..}};`");
            self.0.get_or_insert(syn::Error::new(name.span(), message));
        }
    }
}
