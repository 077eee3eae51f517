//! Takes the runtime's warnings out of the code that it generated.
//!
//! The runtime warns through an unnamed constant that uses something deprecated.

use syn::visit_mut::VisitMut;
use syn::{Block, Expr, ExprLit, Item, Lit, Meta, Stmt};

/// What is deprecated in a warning that always applies.
const ALWAYS: &str = "__LOMBOK";
/// What is declared in one that only the compiler can decide.
const PERHAPS: &str = "__Warning";

/// Removes the warnings from `statements`, and returns the text of those that always apply.
pub fn take(statements: &mut Vec<Stmt>) -> Vec<String> {
    let mut warnings = Warnings::default();
    warnings.take_from(statements);
    warnings.0
}

#[derive(Default)]
struct Warnings(Vec<String>);

impl Warnings {
    fn take_from(&mut self, statements: &mut Vec<Stmt>) {
        statements.retain_mut(|statement| match first_item(statement) {
            Some(Item::Struct(marker)) if marker.ident == PERHAPS => false,
            Some(Item::Const(marker)) if marker.ident == ALWAYS => {
                self.0
                    .extend(marker.attrs.iter().find_map(|note| text(&note.meta)));
                false
            }
            _ => {
                self.visit_stmt_mut(statement);
                true
            }
        });
    }
}

impl VisitMut for Warnings {
    fn visit_block_mut(&mut self, block: &mut Block) {
        self.take_from(&mut block.stmts);
    }
}

/// The item that the block of a constant starts with.
fn first_item(statement: &Stmt) -> Option<&Item> {
    let Stmt::Item(Item::Const(outer)) = statement else {
        return None;
    };
    match &*outer.expr {
        Expr::Block(body) if let Some(Stmt::Item(item)) = body.block.stmts.first() => Some(item),
        _ => None,
    }
}

fn text(note: &Meta) -> Option<String> {
    match &note.require_name_value().ok()?.value {
        Expr::Lit(ExprLit {
            lit: Lit::Str(text),
            ..
        }) => Some(text.value()),
        _ => None,
    }
}
