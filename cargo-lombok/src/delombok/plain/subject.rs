//! A struct or an enum in generated code, and the types of its fields.

use std::collections::HashSet;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, Generics, Ident, Item, ItemImpl, Member, Stmt, Type, Visibility};

use super::support_call::{self, is_path, spelling, variable};
use crate::delombok::types::{Has, Parameters, Shape, Trait, Traits, Viewpoint};
use crate::expand::Code;

/// What generated code means where it is to stand.
pub struct Unveiled<'a> {
    pub code: &'a Code<'a>,
    pub viewpoint: Viewpoint<'a>,
    pub is_library: bool,
}

pub struct Subject {
    pub name: Ident,
    pub generics: Generics,
    pub is_enum: bool,
    /// A struct has one, under its own name.
    pub variants: Vec<Variant>,
    /// Whether it is known not to implement `Drop`.
    pub is_divisible: bool,
}

pub struct Variant {
    pub name: Ident,
    pub conditions: Vec<Attribute>,
    pub form: Form,
    pub fields: Vec<Field>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Named,
    Tuple,
    Unit,
}

pub struct Field {
    pub member: Member,
    pub ty: Type,
    pub conditions: Vec<Attribute>,
    /// Whether the compiler will see a use of it, apart from `Debug` and from masks.
    pub is_read: bool,
}

impl Subject {
    /// What `statement` declares, if it is a struct or an enum. `block` is all around it.
    pub fn of(statement: &Stmt, block: &[Stmt], context: &Unveiled<'_>) -> Option<Self> {
        let is_public =
            |vis: &Visibility| context.is_library && matches!(vis, Visibility::Public(_));
        let (name, generics, is_enum, variants) = match statement {
            Stmt::Item(Item::Struct(item)) => {
                let is_exported =
                    |field: &syn::Field| is_public(&item.vis) && is_public(&field.vis);
                let only = Variant::new(&item.ident, &[], &item.fields, is_exported);
                (&item.ident, &item.generics, false, vec![only])
            }
            Stmt::Item(Item::Enum(item)) => {
                let variants = (item.variants.iter()).map(|it| {
                    Variant::new(&it.ident, &it.attrs, &it.fields, |_| is_public(&item.vis))
                });
                (&item.ident, &item.generics, true, variants.collect())
            }
            _ => return None,
        };
        let own_type = context
            .viewpoint
            .shape(&syn::parse_quote!(#name), &Parameters::new());
        let mut subject = Self {
            name: name.clone(),
            generics: generics.clone(),
            is_enum,
            variants,
            is_divisible: own_type.has(Trait::Drop) == Has::No,
        };
        let mut reads = Reads::default();
        for item in impls(block).filter(|item| subject.owns(item)) {
            if !implements(item, "core::fmt::Debug") {
                reads.visit_item_impl(item);
            }
        }
        for variant in &mut subject.variants {
            for field in &mut variant.fields {
                let owner = is_enum.then(|| variant.name.to_string());
                field.is_read |= reads.0.contains(&(owner, spelling(&field.member)));
            }
        }
        Some(subject)
    }

    /// Whether `item` is for this type.
    pub fn owns(&self, item: &ItemImpl) -> bool {
        self.is_meant_by(&item.self_ty)
    }

    pub fn is_meant_by(&self, ty: &Type) -> bool {
        let Type::Path(owner) = unwrapped(ty) else {
            return false;
        };
        let path = &owner.path;
        path.leading_colon.is_none()
            && path.segments.len() == 1
            && path.segments[0].ident == self.name
    }

    /// Those with this name, of a struct if there is no `variant`. A `cfg` may choose among several.
    pub fn fields(&self, variant: Option<&Ident>, member: &Member) -> Vec<&Field> {
        let variants =
            (self.variants.iter()).filter(|it| self.is_enum.then_some(&it.name) == variant);
        let fields = variants.flat_map(|variant| &variant.fields);
        fields.filter(|field| field.member == *member).collect()
    }

    pub fn all_fields(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }
}

impl Variant {
    fn new(
        name: &Ident,
        attributes: &[Attribute],
        fields: &syn::Fields,
        is_exported: impl Fn(&syn::Field) -> bool,
    ) -> Self {
        let field = |(field, member): (&syn::Field, Member)| Field {
            is_read: is_exported(field) || spelling(&member).starts_with('_'),
            member,
            ty: field.ty.clone(),
            conditions: conditions(&field.attrs),
        };
        Self {
            name: name.clone(),
            conditions: conditions(attributes),
            form: match fields {
                syn::Fields::Named(_) => Form::Named,
                syn::Fields::Unnamed(_) => Form::Tuple,
                syn::Fields::Unit => Form::Unit,
            },
            fields: fields.iter().zip(fields.members()).map(field).collect(),
        }
    }
}

impl Unveiled<'_> {
    pub fn shape(&self, ty: &Type, parameters: &Parameters) -> Shape {
        self.unveil(ty)
            .map_or(Shape::Unknown, |ty| self.viewpoint.shape(&ty, parameters))
    }

    /// The parameters of `item`. In generic code a parameter is no float, and has what its bounds say.
    pub fn parameters(&self, item: &ItemImpl) -> Parameters {
        let bounds = bounds(&item.generics);
        let parameter = |parameter: &syn::TypeParam| {
            let name = parameter.ident.to_string();
            let own = || {
                bounds
                    .iter()
                    .filter(|(ty, _)| *ty == name)
                    .map(|(_, bound)| bound)
            };
            let is_unsized = own().any(|bound| spelling(bound).starts_with('?'));
            let traits = Traits::from_fn(|wanted| {
                let mut paths = own().filter_map(|bound| self.unveil(bound));
                let is_bound =
                    paths.any(|path| self.viewpoint.standard_trait(&path) == Some(wanted));
                if is_bound { Has::Yes } else { Has::Maybe }
            });
            let leaf = Shape::Leaf(traits);
            (
                name.clone(),
                if is_unsized {
                    Shape::Unsized(leaf.into())
                } else {
                    leaf
                },
            )
        };
        item.generics.type_params().map(parameter).collect()
    }

    /// `node` with the user's text in place of the placeholders.
    pub fn unveil<T: syn::parse::Parse>(&self, node: &impl ToTokens) -> Option<T> {
        syn::parse2(self.fill(node.to_token_stream())).ok()
    }

    fn fill(&self, code: TokenStream) -> TokenStream {
        let fill = |tree: TokenTree| match &tree {
            TokenTree::Group(group) => {
                TokenTree::from(Group::new(group.delimiter(), self.fill(group.stream()))).into()
            }
            _ => (self.code.hidden(tree.to_string().trim_matches('"')))
                .map_or_else(|| tree.into(), |text| text.parse().unwrap_or_default()),
        };
        code.into_iter().flat_map::<TokenStream, _>(fill).collect()
    }
}

/// Each bound in `generics`, after the spelling of what it bounds.
pub fn bounds(generics: &Generics) -> Vec<(String, TokenStream)> {
    let mut all = Vec::new();
    let mut add = |ty: String, bounds: Vec<TokenStream>| {
        all.extend(bounds.into_iter().map(|bound| (ty.clone(), bound)));
    };
    let each = |bound: &syn::TypeParamBound| bound.to_token_stream();
    for parameter in generics.type_params() {
        add(
            parameter.ident.to_string(),
            parameter.bounds.iter().map(each).collect(),
        );
    }
    for predicate in generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates)
    {
        match predicate {
            syn::WherePredicate::Type(it) => {
                add(
                    spelling(unwrapped(&it.bounded_ty)),
                    it.bounds.iter().map(each).collect(),
                );
            }
            other => add(String::new(), vec![other.to_token_stream()]),
        }
    }
    all
}

pub fn impls(block: &[Stmt]) -> impl Iterator<Item = &ItemImpl> {
    block.iter().filter_map(|statement| match statement {
        Stmt::Item(Item::Impl(item)) => Some(item),
        _ => None,
    })
}

/// Whether `item` is of the trait at the absolute `path`, without arguments.
pub fn implements(item: &ItemImpl, path: &str) -> bool {
    item.trait_.as_ref().is_some_and(|(of_trait, _)| {
        is_path(of_trait, path)
            && of_trait
                .segments
                .iter()
                .all(|segment| segment.arguments.is_none())
    })
}

pub fn conditions(attributes: &[Attribute]) -> Vec<Attribute> {
    let is_cfg = |attribute: &&Attribute| attribute.path().is_ident("cfg");
    attributes.iter().filter(is_cfg).cloned().collect()
}

/// `V` of the path `Self::V`.
pub fn variant_of(path: &syn::Path) -> Option<&Ident> {
    match Vec::from_iter(&path.segments)[..] {
        [owner, variant] if owner.ident == "Self" => Some(&variant.ident),
        _ => None,
    }
}

fn unwrapped(ty: &Type) -> &Type {
    match ty {
        Type::Paren(outer) => unwrapped(&outer.elem),
        _ => ty,
    }
}

/// The variants and members that some code reads.
#[derive(Default)]
struct Reads(HashSet<(Option<String>, String)>);

impl Visit<'_> for Reads {
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Assign(assignment) => self.visit_expr(&assignment.right),
            Expr::Field(field) if variable(&field.base).is_some_and(|base| base == "self") => {
                self.0.insert((None, spelling(&field.member)));
            }
            _ if support_call::masked(expr).is_some() => {}
            _ => visit::visit_expr(self, expr),
        }
    }

    fn visit_pat_struct(&mut self, pattern: &syn::PatStruct) {
        let variant = variant_of(&pattern.path).map(Ident::to_string);
        let members = pattern.fields.iter().map(|field| spelling(&field.member));
        self.0
            .extend(members.map(|member| (variant.clone(), member)));
    }
}
