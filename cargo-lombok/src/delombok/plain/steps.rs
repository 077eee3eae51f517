//! The statements of a generated method, each of which deals with one field.

use proc_macro2::Span;
use syn::visit::Visit;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Expr, Ident, Member, Pat, Stmt};

use super::subject::variant_of;
use super::support_call::spelling;

/// A statement, out of the wrappers that say when it applies.
pub struct Step {
    pub conditions: Vec<Attribute>,
    /// The field of an enum that it is about.
    pub place: Option<Place>,
    pub action: Stmt,
}

/// `if let Self::Variant { member: binding, .. } = self`, or the same of two values.
#[derive(Clone)]
pub struct Place {
    pub variant: Ident,
    pub member: Member,
    pub bindings: Vec<Ident>,
}

pub fn steps(statements: &[Stmt]) -> Vec<Step> {
    let mut all = Vec::new();
    for mut action in statements.iter().cloned() {
        let conditions = attributes(&mut action)
            .map(std::mem::take)
            .unwrap_or_default();
        let (place, inner) = match &action {
            Stmt::Expr(Expr::Block(inner), _) if !conditions.is_empty() => (None, &inner.block),
            Stmt::Expr(Expr::If(test), _) if let Some(place) = Place::of(test) => {
                (Some(place), &test.then_branch)
            }
            _ => {
                all.push(Step {
                    conditions,
                    place: None,
                    action,
                });
                continue;
            }
        };
        all.extend(steps(&inner.stmts).into_iter().map(|step| Step {
            conditions: [conditions.clone(), step.conditions].concat(),
            place: step.place.or(place.clone()),
            action: step.action,
        }));
    }
    all
}

impl Step {
    /// Equal for steps that do the same.
    pub fn spelling(&self) -> String {
        let place = self.place.iter();
        let place = place.map(|place| format!("{}.{}", place.variant, spelling(&place.member)));
        let mut parts: Vec<String> = self.conditions.iter().map(spelling).chain(place).collect();
        parts.push(spelling(&self.action).trim_end_matches(';').to_owned());
        parts.join(" ")
    }
}

impl Place {
    fn of(test: &syn::ExprIf) -> Option<Self> {
        let (Expr::Let(test), None) = (&*test.cond, &test.else_branch) else {
            return None;
        };
        let patterns = match (&*test.pat, spelling(&test.expr).as_str()) {
            (Pat::Tuple(pair), "(self,__other)") => Vec::from_iter(&pair.elems),
            (only, "self") => vec![only],
            _ => return None,
        };
        let places = patterns.into_iter().map(|pattern| {
            let Pat::Struct(pattern) = pattern else {
                return None;
            };
            let [field] = Vec::from_iter(&pattern.fields)[..] else {
                return None;
            };
            let Pat::Ident(binding) = &*field.pat else {
                return None;
            };
            Some(Self {
                variant: variant_of(&pattern.path)?.clone(),
                member: field.member.clone(),
                bindings: vec![binding.ident.clone()],
            })
        });
        places.reduce(|one, other| {
            let (mut one, other) = (one?, other?);
            one.bindings.extend(other.bindings);
            (one.variant == other.variant && one.member == other.member).then_some(one)
        })?
    }

    /// A variable for the field, with `prefix` before its name.
    pub fn variable(&self, prefix: &str) -> Ident {
        match &self.member {
            Member::Named(name) if prefix.is_empty() => name.clone(),
            Member::Named(name) => {
                quote::format_ident!("__{prefix}{name}", span = Span::call_site())
            }
            Member::Unnamed(index) => quote::format_ident!("__{prefix}field{}", index.index),
        }
    }
}

/// The attributes of the kinds of statement that the runtime puts under a `cfg`.
pub fn attributes(statement: &mut Stmt) -> Option<&mut Vec<Attribute>> {
    match statement {
        Stmt::Local(local) => Some(&mut local.attrs),
        Stmt::Expr(Expr::Block(inner), _) => Some(&mut inner.attrs),
        Stmt::Expr(Expr::Call(inner), _) => Some(&mut inner.attrs),
        Stmt::Expr(Expr::If(inner), _) => Some(&mut inner.attrs),
        Stmt::Expr(Expr::Match(inner), _) => Some(&mut inner.attrs),
        Stmt::Expr(Expr::MethodCall(inner), _) => Some(&mut inner.attrs),
        _ => None,
    }
}

/// Binds the fields of each variant once, in its arm of `match *self`, where each step binds its own.
pub fn bind_in_arms(choice: &mut syn::ExprMatch) {
    // Without an arm that is always there, only `*self` can be matched.
    if spelling(&choice.expr) != "*self" || choice.arms.iter().all(|arm| !arm.attrs.is_empty()) {
        return;
    }
    let arms: Option<Vec<syn::Arm>> = choice.arms.iter().cloned().map(bind_in_arm).collect();
    if let Some(arms) = arms {
        (choice.arms, *choice.expr) = (arms, syn::parse_quote!(self));
    }
}

fn bind_in_arm(mut arm: syn::Arm) -> Option<syn::Arm> {
    let (Pat::Struct(pattern), Expr::Block(body)) = (&mut arm.pat, &mut *arm.body) else {
        return spelling(&arm.pat).starts_with("Self::").then_some(arm);
    };
    let (variant, all) = (variant_of(&pattern.path)?.clone(), steps(&body.block.stmts));
    if !pattern.fields.is_empty() {
        return None;
    }
    let mut places: Vec<&Place> = all.iter().filter_map(|step| step.place.as_ref()).collect();
    places.dedup_by_key(|place| place.member.clone());
    // A variable must not hide what the user's own code, such as a `with`, means by its name.
    let is_plain = |step: &Step| {
        let may_hide = |place: &&Place| {
            let name = place.variable("").to_string();
            mentions(&step.action, |word| {
                word == name || word.starts_with("__mask")
            })
        };
        step.conditions.is_empty() && !places.iter().any(may_hide)
    };
    if all.iter().all(is_plain) && places.iter().all(|place| place.variant == variant) {
        pattern.fields = places
            .iter()
            .map(|place| field_pattern(place, ""))
            .collect();
        if !pattern.fields.empty_or_trailing() {
            pattern.fields.push_punct(Default::default());
        }
        body.block.stmts = all.into_iter().map(|step| renamed(step, &[""])).collect();
    }
    Some(arm)
}

/// `member: variable`
pub fn field_pattern(place: &Place, prefix: &str) -> syn::FieldPat {
    let (member, variable) = (&place.member, place.variable(prefix));
    syn::FieldPat {
        attrs: Vec::new(),
        member: member.clone(),
        colon_token: (*member != Member::Named(variable.clone())).then(Default::default),
        pat: Box::new(syn::parse_quote!(#variable)),
    }
}

/// The action of `step`, with the [variable](Place::variable) for each of `prefixes` in place of its bindings.
pub fn renamed(mut step: Step, prefixes: &[&str]) -> Stmt {
    if let Some(place) = &step.place {
        for (binding, prefix) in place.bindings.iter().zip(prefixes) {
            Rename(binding, place.variable(prefix)).visit_stmt_mut(&mut step.action);
        }
    }
    step.action
}

/// Whether `statement` has a variable or a function with such a name.
fn mentions(statement: &Stmt, is_wanted: impl Fn(&str) -> bool) -> bool {
    let mut words = Words(Vec::new());
    words.visit_stmt(statement);
    words.0.iter().any(|word| is_wanted(word))
}

/// The paths of one word.
struct Words(Vec<String>);

impl Visit<'_> for Words {
    fn visit_path(&mut self, path: &syn::Path) {
        self.0.extend(path.get_ident().map(Ident::to_string));
    }
}

struct Rename<'a>(&'a Ident, Ident);

impl VisitMut for Rename<'_> {
    fn visit_ident_mut(&mut self, ident: &mut Ident) {
        if ident == self.0 {
            *ident = self.1.clone();
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        super::macros::edit_arguments(call, |argument| self.visit_expr_mut(argument));
    }
}
