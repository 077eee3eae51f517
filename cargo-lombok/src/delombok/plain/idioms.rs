//! What a macro has to say the long way, for want of knowing what the tool knows.

use syn::parse::Parser;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Member, Pat, Stmt, Type, parse_quote};

use super::subject::{Form, Subject, Unveiled, variant_of};
use super::support_call::{borrowed, call, is_path, method, name, spelling, variable};

use crate::delombok::types::{Has, Parameters, Trait};

/// The functions of std that give their type's default.
const DEFAULTS: [&str; 7] = [
    "BTreeMap::new",
    "BTreeSet::new",
    "Default::default",
    "HashMap::new",
    "HashSet::new",
    "String::new",
    "Vec::new",
];

pub struct Idioms<'a> {
    /// What `Self` is.
    subject: Option<&'a Subject>,
    context: &'a Unveiled<'a>,
    /// What the function around returns.
    output: Option<Type>,
}

impl<'a> Idioms<'a> {
    pub fn new(subject: Option<&'a Subject>, context: &'a Unveiled<'a>) -> Self {
        Self {
            subject,
            context,
            output: None,
        }
    }

    /// Whether the function around fails with nothing but a missing field.
    fn lacks_fields_only(&self) -> bool {
        (self.output.as_ref())
            .is_some_and(|output| spelling(output).ends_with(",::lombok_rt::MissingField>"))
    }

    /// `Ok({ body })` without the braces, where they draw a warning. The body is the user's.
    fn unbraced(&self, expr: &Expr) -> Option<Expr> {
        let [Expr::Block(braces)] = call(expr, "core::result::Result::Ok")? else {
            return None;
        };
        let [Stmt::Expr(body, _)] = &braces.block.stmts[..] else {
            return None;
        };
        let text = self.context.code.hidden(&variable(body)?.to_string())?;
        let is_unit = self
            .output
            .as_ref()
            .is_none_or(|output| spelling(output) == "()");
        match &Block::parse_within.parse_str(text).ok()?[..] {
            [
                Stmt::Expr(_, None)
                | Stmt::Macro(syn::StmtMacro {
                    semi_token: None, ..
                }),
            ] if !text.contains('\n') && !text.starts_with('#') => {
                Some(parse_quote!(::core::result::Result::Ok(#body)))
            }
            // What follows a statement that leaves would draw another.
            [
                ..,
                Stmt::Local(_)
                | Stmt::Expr(
                    Expr::Assign(_) | Expr::Binary(_) | Expr::MethodCall(_) | Expr::Try(_),
                    Some(_),
                ),
            ] if is_unit => Some(parse_quote!({ #body; ::core::result::Result::Ok(()) })),
            _ => None,
        }
    }

    /// `slot.unwrap_or_else(|| value)`, where the user's value needs no closure.
    fn without_closure(&self, call: &syn::ExprMethodCall) -> Option<Expr> {
        let (Some(Expr::Closure(closure)), true) =
            (call.args.first(), call.method == "unwrap_or_else")
        else {
            return None;
        };
        let (attributes, slot, value) = (&call.attrs, &call.receiver, &closure.body);
        let text = self.context.code.hidden(&variable(value)?.to_string())?;
        match syn::parse_str(text)
            .ok()
            .filter(|_| closure.inputs.is_empty() && !text.contains('/'))?
        {
            Expr::Path(constant) if self.is_bare_variant(&constant) => {
                Some(parse_quote!(#(#attributes)* #slot.unwrap_or(#value)))
            }
            Expr::Call(made) if made.args.is_empty() && self.gives_default(&made.func) => {
                Some(parse_quote!(#(#attributes)* #slot.unwrap_or_default()))
            }
            _ => None,
        }
    }

    fn gives_default(&self, function: &Expr) -> bool {
        DEFAULTS.contains(&spelling(function).as_str())
            && matches!(function, Expr::Path(function) if self.context.viewpoint.is_standard(&function.path))
    }

    /// Whether `path` is a variant that can be made and dropped unnoticed.
    fn is_bare_variant(&self, path: &syn::ExprPath) -> bool {
        let text = spelling(path);
        let Some((owner, variant)) = text.rsplit_once("::") else {
            return text == "None";
        };
        let shape =
            syn::parse_str(owner).map(|owner| self.context.shape(&owner, &Parameters::new()));
        variant.starts_with(char::is_uppercase)
            && variant.contains(char::is_lowercase)
            && shape.is_ok_and(|shape| shape.has(Trait::Drop) == Has::No)
    }

    fn expression(&self, expr: &Expr) -> Option<Expr> {
        match expr {
            Expr::Call(_) if let Some([error]) = call(expr, "core::convert::From::from") => {
                (self.lacks_fields_only() && spelling(error) == "__error").then(|| error.clone())
            }
            Expr::Call(_) if let Some(plain) = self.unbraced(expr) => Some(plain),
            Expr::Call(_) => {
                let name = call(expr, "$::name::unraw").and_then(|[raw]| name(raw))?;
                Some(parse_quote!(#name))
            }
            Expr::MethodCall(call) => self.without_closure(call),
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
        let is_long = matches!(expr, Expr::Block(it) if it.block.stmts.len() > 1);
        visit_mut::visit_expr_mut(self, expr);
        if let Expr::Block(shrunk) = expr
            && let (true, [], [Stmt::Expr(only, None)]) =
                (is_long, &shrunk.attrs[..], &shrunk.block.stmts[..])
        {
            *expr = only.clone();
        }
        if let Some(plain) = self.expression(expr) {
            *expr = plain;
        }
    }

    fn visit_signature_mut(&mut self, signature: &mut syn::Signature) {
        visit_mut::visit_signature_mut(self, signature);
        self.output = match &signature.output {
            syn::ReturnType::Type(_, output) => Some((**output).clone()),
            syn::ReturnType::Default => None,
        };
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        // It is there for the error that a field without `Copy` gets.
        block.stmts.retain(
            |it| !matches!(it, Stmt::Expr(it, _) if call::<0>(it, "$::field::copyable").is_some()),
        );
        // `let x = f(); x` is `f()`.
        if let [.., Stmt::Local(local), Stmt::Expr(last, None)] = &block.stmts[..]
            && let (Pat::Ident(binding), Some(init), []) =
                (&local.pat, &local.init, &local.attrs[..])
            && matches!(*init.expr, Expr::Call(_) | Expr::MethodCall(_))
            && variable(last) == Some(&binding.ident)
        {
            let value = Stmt::Expr((*init.expr).clone(), None);
            block.stmts.splice(block.stmts.len() - 2.., [value]);
        }
    }

    /// `<_ as Trait>::method` is `Trait::method`.
    fn visit_expr_path_mut(&mut self, path: &mut syn::ExprPath) {
        visit_mut::visit_expr_path_mut(self, path);
        path.qself.take_if(|owner| {
            owner.position > 0 && spelling(&owner.ty).trim_matches(['(', ')']) == "_"
        });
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
