//! What a macro has to say the long way, for want of knowing what the tool knows.

use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Member, Pat, Stmt, Type, parse_quote};

use super::subject::{Form, Subject, variant_of};
use super::support_call::{borrowed, call, is_path, method, name, spelling, variable};

pub struct Idioms<'a> {
    /// What `Self` is.
    pub subject: Option<&'a Subject>,
}

impl Idioms<'_> {
    fn expression(&self, expr: &Expr) -> Option<Expr> {
        match expr {
            Expr::Call(_) => {
                let name = call(expr, "$::name::unraw").and_then(|[raw]| name(raw))?;
                Some(parse_quote!(#name))
            }
            // A field of a type without `Drop` can be moved out.
            Expr::Match(choice) if choice.attrs.is_empty() && self.subject?.is_divisible => {
                let (part, []) = method(&choice.expr, "copy")?;
                let [field] = call(part, "$::take::part")?;
                borrowed(field)
                    .filter(|_| spelling(part).contains("::<Self,"))
                    .cloned()
            }
            Expr::Struct(value) if value.attrs.is_empty() && value.path.is_ident("Self") => {
                let variant = self
                    .subject
                    .filter(|subject| !subject.is_enum)?
                    .variants
                    .first()?;
                let is_in_order = value.fields.iter().enumerate().all(|(index, field)| {
                    field.attrs.is_empty() && field.member == Member::from(index)
                });
                let values = value.fields.iter().map(|field| &field.expr);
                match variant.form {
                    _ if value.rest.is_some() => None,
                    Form::Tuple if is_in_order => Some(parse_quote!(Self(#(#values),*))),
                    Form::Unit => Some(parse_quote!(Self)),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}

impl VisitMut for Idioms<'_> {
    // It has another `Self`, and gets its own turn.
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        if let Some(plain) = self.expression(expr) {
            *expr = plain;
        }
    }

    /// `let x = y; x` is `y`.
    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        if let [.., Stmt::Local(local), Stmt::Expr(last, None)] = &block.stmts[..]
            && let (Pat::Ident(binding), Some(init), true) = (&local.pat, &local.init, local.attrs.is_empty())
            && variable(last) == Some(&binding.ident)
            // As the last expression, a temporary would outlive the block's variables.
            && block.stmts.len() == 2
        {
            block.stmts = vec![Stmt::Expr((*init.expr).clone(), None)];
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if matches!(ty, Type::Path(alias) if is_path(&alias.path, "$::exception::Source")) {
            *ty = parse_quote! {
                ::lombok_rt::__private::alloc::boxed::Box<
                    dyn ::core::error::Error + ::core::marker::Send + ::core::marker::Sync
                >
            };
        }
    }

    /// `Self::Unit { .. }` is `Self::Unit`.
    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        visit_mut::visit_arm_mut(self, arm);
        if let (Pat::Struct(pattern), Some(subject)) = (&arm.pat, self.subject) {
            let named =
                (subject.variants.iter()).filter(|it| Some(&it.name) == variant_of(&pattern.path));
            if Vec::from_iter(named.map(|variant| variant.form)) == [Form::Unit] {
                let path = &pattern.path;
                arm.pat = parse_quote!(#path);
            }
        }
    }
}
