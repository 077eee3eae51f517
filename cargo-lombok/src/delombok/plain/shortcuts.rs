//! Takes out what the runtime writes only to be quicker to check, and so spares the support module.

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, parse_quote};

use super::support_call::{call, method};
use crate::expand::{PRIVATE, RUNTIME_ROOT};

pub struct Shortcuts;

impl VisitMut for Shortcuts {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        if let Some((field, [])) = method(expr, "__search")
            && let Some([value]) = call(field, "$::familiar::display")
        {
            let [root, private] =
                [RUNTIME_ROOT, PRIVATE].map(|name| quote::format_ident!("{name}"));
            *expr = parse_quote!(::#root::#private::style::display(#value));
        }
    }
}
