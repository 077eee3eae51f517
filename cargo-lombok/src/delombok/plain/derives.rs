//! Replaces an `impl` with std's derive, if it is step for step what the derive would do.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Block, Expr, ImplItem, Item, ItemImpl, Stmt, parse_quote};

use super::comparison::unless_equal;
use super::steps::{Step, steps};
use super::subject::{self, Field, Form, Subject, Unveiled, Variant};
use super::support_call::spelling;
use crate::delombok::types::{Has, Shape, Trait};

/// In the order in which they are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Derive {
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
}

impl Derive {
    const ALL: [Self; 7] = [
        Self::Debug,
        Self::Default,
        Self::PartialEq,
        Self::Eq,
        Self::PartialOrd,
        Self::Ord,
        Self::Hash,
    ];

    fn path(self) -> TokenStream {
        match self {
            Self::Debug => quote!(::core::fmt::Debug),
            Self::Default => quote!(::core::default::Default),
            Self::PartialEq => quote!(::core::cmp::PartialEq),
            Self::Eq => quote!(::core::cmp::Eq),
            Self::PartialOrd => quote!(::core::cmp::PartialOrd),
            Self::Ord => quote!(::core::cmp::Ord),
            Self::Hash => quote!(::core::hash::Hash),
        }
    }

    /// It is derived only if this one is, or has no `impl` to replace. Clippy objects to a mix.
    fn partner(self) -> Option<Self> {
        match self {
            Self::Eq | Self::Hash => Some(Self::PartialEq),
            Self::PartialOrd => Some(Self::Ord),
            Self::Ord => Some(Self::PartialOrd),
            _ => None,
        }
    }

    fn is_given_by(self, item: &ItemImpl) -> bool {
        subject::implements(item, &spelling(&self.path())[2..])
    }
}

/// `block` declares `subject`, and has its `impl`s.
pub fn replace_impls(subject: &Subject, block: &mut Vec<Stmt>, context: &Unveiled<'_>) {
    let declarations = Vec::from_iter(block.iter_mut().filter_map(|it| attributes_of(it, subject)));
    let [attributes] = &declarations[..] else {
        return;
    };
    let judge = Judge {
        subject,
        context,
        conditions: subject::conditions(attributes),
    };
    let given = |derive: Derive| -> Vec<&ItemImpl> {
        subject::impls(block)
            .filter(|item| subject.owns(item) && derive.is_given_by(item))
            .collect()
    };
    let is_same =
        |derive: Derive| matches!(given(derive)[..], [only] if judge.is_same(derive, only));
    let may_mix = |derive: Derive| match derive {
        // It may be no more than a call of `Ord`.
        Derive::PartialOrd if given(Derive::Ord).is_empty() => {
            !given(derive).iter().any(|item| defers_to_ord(item))
        }
        _ => (derive.partner()).is_none_or(|other| is_same(other) || given(other).is_empty()),
    };
    let derives = Vec::from_iter(
        Derive::ALL
            .into_iter()
            .filter(|&it| is_same(it) && may_mix(it)),
    );
    block.retain(|statement| {
        let is_derived = |item: &ItemImpl| derives.iter().any(|derive| derive.is_given_by(item));
        !matches!(statement, Stmt::Item(Item::Impl(item)) if subject.owns(item) && is_derived(item))
    });
    let attributes = block.iter_mut().find_map(|it| attributes_of(it, subject));
    if let Some(attributes) = attributes.filter(|_| !derives.is_empty()) {
        add(&derives, attributes, context);
    }
}

fn attributes_of<'a>(statement: &'a mut Stmt, subject: &Subject) -> Option<&'a mut Vec<Attribute>> {
    match statement {
        Stmt::Item(Item::Struct(item)) if item.ident == subject.name => Some(&mut item.attrs),
        Stmt::Item(Item::Enum(item)) if item.ident == subject.name => Some(&mut item.attrs),
        _ => None,
    }
}

/// The list goes before any attribute that may be a macro, so that it sees the fields as the runtime did.
fn add(derives: &[Derive], attributes: &mut Vec<Attribute>, context: &Unveiled<'_>) {
    let is_inert = |attribute: &Attribute| {
        let word = spelling(attribute.path());
        let text = context.code.hidden(&word);
        word != "derive"
            && text.is_none_or(|text| !text.starts_with('#') || text.starts_with("#[doc"))
    };
    let at = attributes
        .iter()
        .take_while(|attribute| is_inert(attribute))
        .count();
    let paths = derives.iter().map(|derive| derive.path());
    match attributes.get_mut(at).map(|attribute| &mut attribute.meta) {
        Some(syn::Meta::List(list)) if list.path.is_ident("derive") => {
            let own = &list.tokens;
            let comma = (!own.is_empty() && !own.to_string().ends_with(',')).then(|| quote!(,));
            list.tokens = quote!(#own #comma #(#paths),*);
        }
        _ => attributes.insert(at, parse_quote!(#[derive(#(#paths),*)])),
    }
}

struct Judge<'a> {
    subject: &'a Subject,
    context: &'a Unveiled<'a>,
    /// Those on the type.
    conditions: Vec<Attribute>,
}

impl Judge<'_> {
    fn is_same(&self, derive: Derive, item: &ItemImpl) -> bool {
        let parameters = self.context.parameters(item);
        let shape = |field: &Field| self.context.shape(&field.ty, &parameters);
        let fields = || self.subject.all_fields();
        let has_same_body = match (derive, body(item)) {
            (Derive::Eq, _) => {
                item.items.is_empty() && fields().all(|it| shape(it).has(Trait::Eq) == Has::Yes)
            }
            (_, None) => false,
            // The compiler takes no field for used because a derived `Debug` shows it.
            (Derive::Debug, Some(body)) => {
                fields().all(|field| field.is_read) && self.shows_all(body)
            }
            (Derive::Default, Some(body)) => self.is_blank(body, shape),
            (Derive::PartialOrd, _) if defers_to_ord(item) => true,
            (_, Some(body)) => is_like(body, &self.comparison(derive)),
        };
        has_same_body && self.has_same_head(derive, item)
    }

    /// Whether `item` applies under the same conditions and bounds.
    fn has_same_head(&self, derive: Derive, item: &ItemImpl) -> bool {
        let generics = &self.subject.generics;
        let bounds = |generics: &syn::Generics| -> BTreeSet<(String, String)> {
            (subject::bounds(generics).into_iter())
                .map(|(ty, bound)| (ty, spelling(&bound)))
                .collect()
        };
        let parameters = || {
            generics
                .type_params()
                .map(|parameter| parameter.ident.to_string())
        };
        let mut wanted = bounds(generics);
        wanted.extend(parameters().map(|name| (name, spelling(&derive.path()))));
        // A derive also bounds the associated types of a parameter, and may meet them in a macro.
        let may_project = |field: &Field| {
            let ty = self
                .context
                .unveil::<TokenStream>(&field.ty)
                .map(|ty| spelling(&ty));
            let ty = ty.unwrap_or_default();
            parameters().any(|name| ty.contains(&format!("{name}::")) || ty.contains('!'))
        };
        let is_idle = |attribute: &Attribute| {
            ["allow", "automatically_derived", "cfg"]
                .iter()
                .any(|name| attribute.path().is_ident(name))
        };
        let spelled =
            |conditions: &[Attribute]| BTreeSet::from_iter(conditions.iter().map(spelling));
        bounds(&item.generics) == wanted
            && !self.subject.all_fields().any(may_project)
            && item.attrs.iter().all(is_idle)
            && spelled(&subject::conditions(&item.attrs)) == spelled(&self.conditions)
    }

    fn shows_all(&self, body: &Block) -> bool {
        let shows = |variant: &Variant, body: &Block| {
            let title = variant.name.to_string();
            let writer = match variant.form {
                Form::Tuple => quote!(Tuple),
                Form::Named | Form::Unit => quote!(Record),
            };
            let fields = self.each_field(variant, &["__value"], |member, [value, _]| {
                let label = spelling(member);
                quote!(__out.field(#label, #value);)
            });
            let expected = quote! {
                let mut __out = ::lombok_rt::__private::text::#writer::new(__f, #title);
                #fields
                __out.finish()
            };
            is_like(body, &expected)
        };
        let variants = &self.subject.variants;
        match &body.stmts[..] {
            [Stmt::Expr(Expr::Match(choice), None)] if self.subject.is_enum => {
                let fits = |(arm, variant): (&syn::Arm, &Variant)| match &*arm.body {
                    Expr::Block(body) => shows(variant, &body.block),
                    _ => false,
                };
                choice.arms.len() == variants.len() && choice.arms.iter().zip(variants).all(fits)
            }
            _ => !self.subject.is_enum && shows(&variants[0], body),
        }
    }

    /// Whether `body` gives each field its type's default.
    fn is_blank(&self, body: &Block, shape: impl Fn(&Field) -> Shape) -> bool {
        let values: Vec<&Expr> = match &body.stmts[..] {
            [Stmt::Expr(Expr::Struct(value), None)]
                if value.path.is_ident("Self") && value.rest.is_none() =>
            {
                value.fields.iter().map(|field| &field.expr).collect()
            }
            [Stmt::Expr(Expr::Call(value), None)] if spelling(&value.func) == "Self" => {
                value.args.iter().collect()
            }
            [Stmt::Expr(Expr::Path(value), None)] if value.path.is_ident("Self") => Vec::new(),
            _ => return false,
        };
        let is_default = |(value, field): (&&Expr, &Field)| {
            let value = self
                .context
                .unveil::<TokenStream>(value)
                .map(|value| value.to_string());
            let value = value.unwrap_or_default();
            match (value.replace(' ', "").as_str(), shape(field)) {
                ("\"\"", _) => value == "\"\"",
                (
                    "::core::default::Default::default()"
                    | "::core::option::Option::None"
                    | "0"
                    | "false",
                    _,
                )
                | ("None", Shape::Option(_)) => true,
                _ => false,
            }
        };
        values.len() == self.subject.all_fields().count()
            && values.iter().zip(self.subject.all_fields()).all(is_default)
    }

    /// The body that the runtime writes for `derive`, where each field counts and is like any other.
    fn comparison(&self, derive: Derive) -> TokenStream {
        let step = |[left, right]: [TokenStream; 2]| match derive {
            Derive::Hash => quote!(::core::hash::Hash::hash(#left, __state);),
            Derive::Ord => unless_equal(&quote!(::core::cmp::Ord::cmp(#left, #right))),
            Derive::PartialOrd => quote! {
                match ::core::cmp::PartialOrd::partial_cmp(#left, #right) {
                    ::core::option::Option::Some(::core::cmp::Ordering::Equal) => {}
                    __unequal => return __unequal,
                }
            },
            _ => {
                let [left, right] = [left, right].map(|side| {
                    TokenStream::from_iter(
                        side.into_iter().skip_while(|tree| tree.to_string() == "&"),
                    )
                });
                quote!(if #left != #right { return false; })
            }
        };
        let tag = match derive {
            Derive::Ord | Derive::PartialOrd => quote!(::lombok_rt::__private::position::of),
            _ => quote!(::core::mem::discriminant),
        };
        // Of an enum with one variant, the derive hashes no discriminant.
        let has_tag =
            self.subject.is_enum && (derive != Derive::Hash || self.subject.variants.len() > 1);
        let tag = has_tag.then(|| step([quote!(&#tag(self)), quote!(&#tag(__other))]));
        let bindings: &[&str] = if derive == Derive::Hash {
            &["__left"]
        } else {
            &["__left", "__right"]
        };
        let variants = self.subject.variants.iter().map(|variant| {
            let (conditions, fields) = (
                &variant.conditions,
                self.each_field(variant, bindings, |_, it| step(it)),
            );
            if conditions.is_empty() {
                fields
            } else {
                quote!(#(#conditions)* { #fields })
            }
        });
        let last = match derive {
            Derive::Hash => quote!(),
            Derive::Ord => quote!(::core::cmp::Ordering::Equal),
            Derive::PartialOrd => {
                quote!(::core::option::Option::Some(::core::cmp::Ordering::Equal))
            }
            _ => quote!(true),
        };
        quote!(#tag #(#variants)* #last)
    }

    /// A `step` for each field, which is given references to it in `self` and in the other value.
    fn each_field(
        &self,
        variant: &Variant,
        bindings: &[&str],
        step: impl Fn(&syn::Member, [TokenStream; 2]) -> TokenStream,
    ) -> TokenStream {
        let name = &variant.name;
        let bindings = Vec::from_iter(bindings.iter().map(|name| quote::format_ident!("{name}")));
        let statement = |Field {
                             member, conditions, ..
                         }: &Field| {
            if !self.subject.is_enum {
                let step = step(member, [quote!(&self.#member), quote!(&__other.#member)]);
                return quote!(#(#conditions)* #step);
            }
            let (first, last) = (&bindings[0], &bindings[bindings.len() - 1]);
            let step = step(member, [first, last].map(ToTokens::to_token_stream));
            quote!(#(#conditions)* if let Self::#name { #member: #first, .. } = self { #step })
        };
        variant.fields.iter().map(statement).collect()
    }
}

/// That of the only method.
fn body(item: &ItemImpl) -> Option<&Block> {
    let [ImplItem::Fn(method)] = &item.items[..] else {
        return None;
    };
    match &method.block.stmts[..] {
        [Stmt::Expr(Expr::Block(inner), None)] => Some(&inner.block),
        _ => Some(&method.block),
    }
}

fn defers_to_ord(item: &ItemImpl) -> bool {
    let expected = quote!(::core::option::Option::Some(::core::cmp::Ord::cmp(
        self, __other
    )));
    body(item).is_some_and(|body| is_like(body, &expected))
}

fn is_like(body: &Block, expected: &TokenStream) -> bool {
    let expected: Block = parse_quote!({ #expected });
    let spelled = |block: &Block| Vec::from_iter(steps(&block.stmts).iter().map(Step::spelling));
    spelled(body) == spelled(&expected)
}
