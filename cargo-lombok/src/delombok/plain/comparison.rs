//! Equality, hashing and order, as operators and as calls of std's traits.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{BinOp, Block, Expr, Stmt, UnOp, parse_quote};

use super::steps::{self, Place, Step};
use super::support_call::{call, method, spelling};
use super::values::{Operand, Values};
use crate::delombok::types::{Order, Precision, Shape};

/// What can take the place of `expr`, if it compares two fields.
pub fn expression(expr: &Expr, values: &Values<'_>) -> Option<Expr> {
    let operands = |[left, right]: [&Expr; 2]| {
        let (left, shape) = values.operand(left)?;
        Some((left, values.operand(right)?.0, shape))
    };
    let probe = |module: &str, name: &str| {
        let (probe, [right]) = method(expr, name)?;
        let [left] = call(probe, &format!("$::{module}::value"))?;
        operands([left, right])
    };
    if let Some((left, right, shape)) = probe("equality", "differs") {
        return Some(negated(same(&left, &right, &shape)?));
    }
    if let Some((left, right, shape)) = call(expr, "core::cmp::PartialEq::ne").and_then(operands) {
        return (shape != Shape::Unknown).then(|| negated(equal(&left, &right)));
    }
    let total = (call(expr, "$::ordering::Ordered::order").or(call(expr, "core::cmp::Ord::cmp")))
        .and_then(operands);
    let partial = || call(expr, "core::cmp::PartialOrd::partial_cmp").and_then(operands);
    let function = match total {
        Some(_) => quote!(::core::cmp::Ord::cmp),
        None => quote!(::core::cmp::PartialOrd::partial_cmp),
    };
    let (Operand(left), Operand(right), shape) = total
        .or_else(partial)
        .or_else(|| probe("ordering", "against"))?;
    (shape.compares_natively()).then(|| parse_quote!(#function(#left, #right)))
}

/// Whether two values are the same to the runtime, for which NaN is NaN and `0.0` is not `-0.0`.
fn same(left: &Operand, right: &Operand, shape: &Shape) -> Option<Expr> {
    let (one, other) = (left.receiver(), right.receiver());
    let inner = |part: &Shape| same(&Operand::of("__left"), &Operand::of("__right"), part);
    Some(match shape {
        _ if shape.compares_natively() => equal(left, right),
        Shape::Float(_) => {
            parse_quote!(#one.to_bits() == #other.to_bits() || (#one.is_nan() && #other.is_nan()))
        }
        Shape::Pointer(target) => same(&left.target(), &right.target(), target)?,
        Shape::Option(content) => {
            let (Operand(left), Operand(right), inner) = (left, right, inner(content)?);
            parse_quote!(match (#left, #right) {
                (::core::option::Option::Some(__left), ::core::option::Option::Some(__right)) => #inner,
                (__left, __right) => __left.is_none() && __right.is_none(),
            })
        }
        Shape::List(Order::Fixed, item) => {
            let inner = inner(item)?;
            parse_quote!(#one.len() == #other.len() && #one.iter().zip(#other.iter()).all(|(__left, __right)| #inner))
        }
        _ => return None,
    })
}

fn equal(left: &Operand, right: &Operand) -> Expr {
    binary(
        left.value().clone(),
        parse_quote!(==),
        right.value().clone(),
    )
}

/// The printer adds the parentheses that this and the next need.
fn binary(left: Expr, op: BinOp, right: Expr) -> Expr {
    let (attrs, left, right) = (Vec::new(), left.into(), right.into());
    Expr::Binary(syn::ExprBinary {
        attrs,
        left,
        op,
        right,
    })
}

fn negated(test: Expr) -> Expr {
    match test {
        Expr::Binary(it) if matches!(it.op, BinOp::Eq(_)) => {
            binary(*it.left, parse_quote!(!=), *it.right)
        }
        Expr::Binary(it) if matches!(it.op, BinOp::Ne(_)) => {
            binary(*it.left, parse_quote!(==), *it.right)
        }
        Expr::Unary(it) if matches!(it.op, UnOp::Not(_)) => *it.expr,
        _ => Expr::Unary(syn::ExprUnary {
            attrs: Vec::new(),
            op: parse_quote!(!),
            expr: test.into(),
        }),
    }
}

/// What can take the place of `statement`, if it hashes a field.
pub fn hashing(statement: &Stmt, values: &Values<'_>) -> Option<Stmt> {
    let Stmt::Expr(expr @ Expr::Call(syn::ExprCall { attrs, .. }), _) = statement else {
        return None;
    };
    let [value, state] = call(expr, "$::hashing::Hashed::feed")?;
    let (operand, shape) = values.operand(value)?;
    let block: Block = feed(&operand, &shape, state).map(|code| parse_quote!({ #code }))?;
    Some(match &block.stmts[..] {
        [only] => parse_quote!(#(#attrs)* #only),
        _ => parse_quote!(#(#attrs)* #block),
    })
}

/// Statements that give `state` the same as the runtime does.
fn feed(operand: &Operand, shape: &Shape, state: &Expr) -> Option<TokenStream> {
    let (reference, receiver) = (&operand.0, operand.receiver());
    let inner = |part: &Shape| feed(&Operand::of("__element"), part, state);
    let unordered = quote! {
        #state.write_u64(#receiver.iter().fold(0, |__sum, __entry| {
            let mut __hasher = ::std::hash::DefaultHasher::new();
            ::core::hash::Hash::hash(&__entry, &mut __hasher);
            __sum.wrapping_add(::core::hash::Hasher::finish(&__hasher))
        }));
    };
    Some(match shape {
        _ if shape.hashes_natively() => quote!(::core::hash::Hash::hash(#reference, #state);),
        Shape::Float(precision) => {
            let (float, place) = (quote!(::core::primitive::f64), operand.place());
            let wide = match precision {
                Precision::Single => quote!(#float::from(#place)),
                Precision::Double => quote!(#place),
            };
            quote!(#state.write_u64(#float::to_bits(if #receiver.is_nan() { #float::NAN } else { #wide + 0.0 }));)
        }
        Shape::Pointer(target) => feed(&operand.target(), target, state)?,
        Shape::Option(content) => {
            let inner = inner(content)?;
            quote! {
                ::core::hash::Hash::hash(&#receiver.is_some(), #state);
                if let ::core::option::Option::Some(__element) = #reference { #inner }
            }
        }
        Shape::List(Order::Fixed, item) => {
            let inner = inner(item)?;
            quote! {
                #state.write_usize(#receiver.len());
                for __element in #reference { #inner }
            }
        }
        Shape::List(Order::Arbitrary, item) if item.hashes_natively() => unordered,
        Shape::Map(Order::Arbitrary, key, item)
            if key.hashes_natively() && item.hashes_natively() =>
        {
            unordered
        }
        _ => return None,
    })
}

/// Makes one expression of the body of `eq` or `cmp`, which returns early at each field.
pub fn join(body: &mut Block) {
    let Some((Stmt::Expr(last, None), early)) = body.stmts.split_last() else {
        return;
    };
    let steps = steps::steps(early);
    if steps.is_empty() || steps.iter().any(|step| !step.conditions.is_empty()) {
        return;
    }
    let joined = match spelling(last).as_str() {
        "true" if steps.iter().any(|step| step.place.is_some()) => variants_equal(steps),
        "true" => all_equal(steps.into_iter().map(|step| step.action)),
        "::core::cmp::Ordering::Equal" => first_difference(&steps),
        _ => None,
    };
    if let Some(joined) = joined {
        body.stmts = vec![Stmt::Expr(joined, None)];
    }
}

/// For statements of the form `if differs { return false; }`.
fn all_equal(statements: impl Iterator<Item = Stmt>) -> Option<Expr> {
    let tests = statements.map(|statement| match statement {
        Stmt::Expr(Expr::If(test), _) => {
            let is_exit =
                test.else_branch.is_none() && spelling(&test.then_branch) == "{returnfalse;}";
            (is_exit && !matches!(*test.cond, Expr::Let(_))).then(|| negated(*test.cond))
        }
        _ => None,
    });
    tests.reduce(|all, next| Some(binary(all?, parse_quote!(&&), next?)))?
}

/// For an enum, whose first step compares the discriminants.
fn variants_equal(steps: Vec<Step>) -> Option<Expr> {
    const PREFIXES: [&str; 2] = ["own_", "other_"];
    let mut steps = steps.into_iter().peekable();
    let same_variant = all_equal(
        steps
            .next_if(|tag| tag.place.is_none())
            .map(|tag| tag.action)
            .into_iter(),
    )?;
    let mut arms = Vec::new();
    while let Some(first) = steps.peek() {
        let variant = first.place.as_ref()?.variant.clone();
        let is_own = |step: &Step| {
            step.place
                .as_ref()
                .is_some_and(|place| place.variant == variant)
        };
        let own: Vec<Step> = std::iter::from_fn(|| steps.next_if(is_own)).collect();
        let places: Vec<Place> = own.iter().filter_map(|step| step.place.clone()).collect();
        let [left, right] = PREFIXES.map(|prefix| {
            let fields = places
                .iter()
                .map(|place| steps::field_pattern(place, prefix));
            quote!(Self::#variant { #(#fields,)* .. })
        });
        let test = all_equal(own.into_iter().map(|step| steps::renamed(step, &PREFIXES)))?;
        arms.push((quote!((#left, #right)), test));
    }
    let (patterns, tests): (Vec<_>, Vec<_>) = arms.into_iter().unzip();
    Some(match (&patterns[..], &tests[..]) {
        // There may be no other variant, for a last arm to match.
        ([pattern], [test]) => {
            parse_quote!(if let #pattern = (self, __other) { #test } else { #same_variant })
        }
        _ => parse_quote!(match (self, __other) { #(#patterns => #tests,)* _ => #same_variant, }),
    })
}

/// For statements of the form `match order { Equal => {} unequal => return unequal }`.
fn first_difference(steps: &[Step]) -> Option<Expr> {
    let orders = steps.iter().map(|step| match &step.action {
        Stmt::Expr(Expr::Match(choice), _) if step.place.is_none() => {
            let order = &choice.expr;
            (spelling(&step.action) == spelling(&unless_equal(&quote!(#order))))
                .then(|| (**order).clone())
        }
        _ => None,
    });
    orders.reduce(|all, next| {
        let (all, next) = (all?, next?);
        Some(parse_quote!(#all.then_with(|| #next)))
    })?
}

/// The statement by which the runtime returns `order` unless it is `Equal`.
pub fn unless_equal(order: &TokenStream) -> TokenStream {
    quote!(match #order { ::core::cmp::Ordering::Equal => {} __unequal => return __unequal, })
}
