//! Writes a std derive or a plain expression where the runtime calls support code for the same.
//!
//! Each rule knows one shape of generated code, and what must hold of the [types](super::types) in
//! it. Code of another shape, as from another version of the runtime, stays as it is: it is right,
//! and only needs more of the support module.

mod allows;
mod comparison;
mod debug;
mod derives;
mod display;
mod idioms;
pub mod macros;
mod shortcuts;
mod steps;
mod subject;
mod support_call;
mod values;

use syn::visit_mut::{self, VisitMut};
use syn::{Block, ImplItem, Item, Stmt};

use self::idioms::Idioms;
use self::shortcuts::Shortcuts;
use self::subject::{Subject, Unveiled};
use super::types::Types;
use crate::expand::{Code, Unit};

/// The paths in `code` must still be absolute, and stay so.
pub fn simplify(unit: &Unit<'_>, code: &mut Code<'_>, types: &Types) {
    let mut block = Block {
        brace_token: Default::default(),
        stmts: std::mem::take(&mut code.statements),
    };
    Shortcuts.visit_block_mut(&mut block);
    let mut simplifier = Simplifier {
        context: Unveiled {
            code,
            viewpoint: types.at(unit.call.file.path(), unit.call.span.start),
            is_library: unit.krate.label() == "lib",
        },
        subjects: Vec::new(),
    };
    simplifier.visit_block_mut(&mut block);
    allows::give_reasons(&mut block, unit);
    code.statements = block.stmts;
}

struct Simplifier<'a> {
    context: Unveiled<'a>,
    /// The structs and enums in scope, the innermost last.
    subjects: Vec<Subject>,
}

impl VisitMut for Simplifier<'_> {
    fn visit_block_mut(&mut self, block: &mut Block) {
        let outer = self.subjects.len();
        let found =
            (block.stmts.iter()).filter_map(|item| Subject::of(item, &block.stmts, &self.context));
        self.subjects.extend(found);
        visit_mut::visit_block_mut(self, block);
        block.stmts.retain(|statement| !is_spent(statement));
        for subject in self.subjects.drain(outer..) {
            derives::replace_impls(&subject, &mut block.stmts, &self.context);
        }
        for statement in &mut block.stmts {
            if let Stmt::Item(Item::Impl(item)) = statement {
                for member in &mut item.items {
                    if let ImplItem::Fn(method) = member {
                        debug::write_plainly(&mut method.block);
                        comparison::join(&mut method.block);
                    }
                }
            }
        }
    }

    fn visit_item_mut(&mut self, item: &mut Item) {
        let mut subject = None;
        if let Item::Impl(item) = item {
            subject = self.subjects.iter().rfind(|subject| subject.owns(item));
            values::rewrite(item, &self.subjects, &self.context);
        }
        visit_mut::visit_item_mut(&mut Idioms::new(subject, &self.context), item);
        visit_mut::visit_item_mut(self, item);
    }
}

/// Whether `statement` is an `impl` that was there for checks, all of which are gone.
fn is_spent(statement: &Stmt) -> bool {
    let is_empty =
        |member: &ImplItem| matches!(member, ImplItem::Fn(it) if it.block.stmts.is_empty());
    matches!(statement, Stmt::Item(Item::Impl(item))
        if subject::implements(item, "$::equality::Total") && item.items.iter().all(is_empty))
}
