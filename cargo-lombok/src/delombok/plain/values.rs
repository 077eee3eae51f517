//! Goes through an `impl`, knowing the shape of each field and of each variable bound to one.

use std::collections::HashMap;

use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Ident, ItemImpl, Pat, Stmt, parse_quote};

use super::subject::{Field, Subject, Unveiled, implements, variant_of};
use super::support_call::{borrowed, call, masked, shown, spelling, variable};
use super::{comparison, display, steps};
use crate::delombok::types::{Has, Parameters, Shape, Trait};

/// A reference to a value. It has no effect, so it can be repeated.
#[derive(Clone)]
pub struct Operand(pub Expr);

pub struct Values<'a> {
    /// The types in scope.
    subjects: &'a [Subject],
    /// The variables that refer to a value of one of those.
    owners: HashMap<String, &'a Subject>,
    context: &'a Unveiled<'a>,
    parameters: Parameters,
    /// What each variable in scope refers to.
    bindings: HashMap<Ident, Shape>,
    is_display: bool,
}

/// Replaces the support calls in `item` that are about a field of known shape.
pub fn rewrite(item: &mut ItemImpl, subjects: &[Subject], context: &Unveiled<'_>) {
    let subject = subjects
        .iter()
        .rfind(|subject| subject.is_meant_by(&item.self_ty));
    let owners = subject
        .into_iter()
        .flat_map(|it| [("self".to_owned(), it), ("__other".to_owned(), it)]);
    let mut values = Values {
        subjects,
        owners: owners.collect(),
        context,
        parameters: context.parameters(item),
        bindings: HashMap::new(),
        is_display: implements(item, "core::fmt::Display"),
    };
    (item.items.iter_mut()).for_each(|member| values.visit_impl_item_mut(member));
}

impl Operand {
    pub fn of(variable: &str) -> Self {
        let name = quote::format_ident!("{variable}");
        Self(parse_quote!(#name))
    }

    /// The value or a reference to it, for where either will do.
    pub fn value(&self) -> &Expr {
        borrowed(&self.0).unwrap_or(&self.0)
    }

    /// The value itself.
    pub fn place(&self) -> Expr {
        let reference = &self.0;
        borrowed(reference).map_or_else(|| parse_quote!(*#reference), Expr::clone)
    }

    /// What a method can be called on.
    pub fn receiver(&self) -> Expr {
        let mut receiver = self.value();
        while let Expr::Unary(dereference) = receiver {
            receiver = &dereference.expr;
        }
        match receiver {
            Expr::Block(copy) => parse_quote!((#copy)),
            _ => receiver.clone(),
        }
    }

    /// What the value points to.
    pub fn target(&self) -> Self {
        let pointer = self.place();
        Self(parse_quote!(&*#pointer))
    }
}

impl Values<'_> {
    /// The shape of what `expr` refers to, if it is a field.
    pub fn operand(&self, expr: &Expr) -> Option<(Operand, Shape)> {
        let shape = match variable(expr) {
            Some(name) => self.bindings.get(name)?.clone(),
            None => self.common(&self.fields(expr)?),
        };
        Some((Operand(expr.clone()), shape))
    }

    /// Those that `expr` may mean, if it is such as `&self.x`. Of a packed struct it is `&{ self.x }`.
    fn fields(&self, expr: &Expr) -> Option<Vec<&Field>> {
        let field = match borrowed(expr)? {
            Expr::Block(copy) if let [Stmt::Expr(field, None)] = &copy.block.stmts[..] => field,
            field => field,
        };
        let Expr::Field(field) = field else {
            return None;
        };
        let owner = self.owners.get(&variable(&field.base)?.to_string())?;
        Some(owner.fields(None, &field.member))
    }

    fn common(&self, fields: &[&Field]) -> Shape {
        Shape::common(
            fields
                .iter()
                .map(|field| self.context.shape(&field.ty, &self.parameters)),
        )
    }

    /// Whether `statement` only has the compiler check that a field is `Eq`, which it is known to be.
    fn is_idle_check(&self, statement: &Stmt) -> bool {
        let Stmt::Expr(expr, _) = statement else {
            return false;
        };
        let operand = call(expr, "$::equality::total").and_then(|[value]| self.operand(value));
        operand.is_some_and(|(_, shape)| shape.has(Trait::Eq) == Has::Yes)
    }

    /// What can take the place of `expr`, a `&dyn Debug` for one of the runtime's writers.
    fn text(&self, expr: &Expr) -> Option<Expr> {
        if let Some(value) = shown(expr, "debug") {
            let (operand, shape) = self.operand(value)?;
            return (shape.has(Trait::Debug) == Has::Yes).then_some(operand.0);
        }
        if masked(expr).is_some() {
            return Some(parse_quote!(&::core::format_args!("***")));
        }
        let (operand, shape) = self.operand(shown(expr, "display")?)?;
        let (placeholder, value) = (display::placeholder(&shape)?, operand.value());
        Some(parse_quote!(&::core::format_args!(#placeholder, #value)))
    }

    /// A statement that reads the secret which `statement` masks, if nothing else is known to.
    fn reading(&self, statement: &Stmt) -> Option<Stmt> {
        let Stmt::Expr(Expr::MethodCall(call), _) = statement else {
            return None;
        };
        let (attributes, secret) = (&call.attrs, masked(call.args.last()?)?);
        let is_read = self
            .fields(secret)
            .is_some_and(|fields| fields.iter().all(|field| field.is_read));
        (!is_read).then(|| parse_quote!(#(#attributes)* let _ = #secret;))
    }
}

impl VisitMut for Values<'_> {
    // It has another `Self`, and gets its own turn.
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_block_mut(&mut self, block: &mut Block) {
        block
            .stmts
            .retain(|statement| !self.is_idle_check(statement));
        let statements = std::mem::take(&mut block.stmts).into_iter();
        block.stmts = (statements
            .flat_map(|it| [self.reading(&it), Some(it)])
            .flatten())
        .collect();
        if self.is_display
            && let Some(plain) = display::write_plainly(block, self)
        {
            block.stmts = plain;
        }
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let (true, Expr::Match(choice)) = (self.is_display, &mut *expr) {
            steps::bind_in_arms(choice);
        }
        match self
            .text(expr)
            .or_else(|| comparison::expression(expr, self))
        {
            Some(plain) => *expr = plain,
            None => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        match comparison::hashing(statement, self) {
            Some(plain) => *statement = plain,
            None => visit_mut::visit_stmt_mut(self, statement),
        }
    }

    fn visit_expr_let_mut(&mut self, test: &mut syn::ExprLet) {
        visit_mut::visit_expr_let_mut(self, test);
        // A builder's slot.
        if let Pat::TupleStruct(some) = &*test.pat
            && spelling(&some.path) == "::core::option::Option::Some"
            && let Some(Pat::Ident(binding)) = some.elems.first()
            && let Some((_, Shape::Option(content))) = self.operand(&test.expr)
        {
            self.bindings.insert(binding.ident.clone(), *content);
        }
    }

    /// Follows `let slots = &self.slots;` and `let slots = self;`.
    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        visit_mut::visit_local_mut(self, local);
        let (Pat::Ident(binding), Some(init)) = (&local.pat, &local.init) else {
            return;
        };
        let owner = match (variable(&init.expr), self.fields(&init.expr).as_deref()) {
            (Some(name), _) => self.owners.get(&name.to_string()).copied(),
            (_, Some([field])) => self.subjects.iter().rfind(|it| it.is_meant_by(&field.ty)),
            _ => None,
        };
        // Only the runtime's own types are sure to have the parameters of the `impl`.
        let owner = owner
            .filter(|it| variable(&init.expr).is_some() || it.name.to_string().starts_with("__"));
        self.owners
            .extend(owner.map(|owner| (binding.ident.to_string(), owner)));
    }

    fn visit_pat_ident_mut(&mut self, binding: &mut syn::PatIdent) {
        self.bindings.remove(&binding.ident);
    }

    fn visit_pat_struct_mut(&mut self, pattern: &mut syn::PatStruct) {
        visit_mut::visit_pat_struct_mut(self, pattern);
        for field in &pattern.fields {
            if let (Some(variant), Pat::Ident(binding)) = (variant_of(&pattern.path), &*field.pat) {
                let fields = self
                    .owners
                    .get("self")
                    .map(|it| it.fields(Some(variant), &field.member));
                let shape = self.common(&fields.unwrap_or_default());
                self.bindings.insert(binding.ident.clone(), shape);
            }
        }
    }
}
