//! `Debug` through std's own builders.

use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, Expr, Ident, Pat, Stmt, parse_quote};

use super::steps;
use super::support_call::{call, method, name, string, variable};

/// `let mut out = writer; ..; out.finish()`, where `writer` is one of the runtime's.
pub struct Writing<'a> {
    pub writer: &'a Expr,
    out: &'a Ident,
    statements: &'a [Stmt],
    /// What comes before the writer is made.
    prelude: &'a [Stmt],
}

/// What one statement gives to a writer.
pub struct Entry<'a> {
    pub conditions: &'a [Attribute],
    pub label: Label,
    pub value: &'a Expr,
}

pub enum Label {
    /// That of a tuple's field, which `Display` leaves out.
    Number(String),
    Usual(String),
    /// It is written even without `include_field_names`.
    Always(String),
}

impl<'a> Writing<'a> {
    pub fn of(block: &'a Block) -> Option<Self> {
        let is_writer = |statement: &Stmt| match statement {
            Stmt::Local(local) => matches!(&local.pat, Pat::Ident(out) if out.mutability.is_some()),
            _ => false,
        };
        let (prelude, rest) = block
            .stmts
            .split_at(block.stmts.iter().position(is_writer)?);
        let [Stmt::Local(start), statements @ .., Stmt::Expr(end, None)] = rest else {
            return None;
        };
        let (Pat::Ident(out), (finished, [])) = (&start.pat, method(end, "finish")?) else {
            return None;
        };
        (variable(finished)? == &out.ident).then_some(Self {
            writer: &start.init.as_ref()?.expr,
            out: &out.ident,
            statements,
            prelude,
        })
    }

    /// The statements that write nothing, and the entries. `None` if anything but a `cfg` decides on one.
    pub fn entries(&self) -> Option<(Vec<Stmt>, Vec<Entry<'a>>)> {
        let (mut readings, mut entries) = (self.prelude.to_vec(), Vec::new());
        for statement in self.statements {
            match statement {
                Stmt::Local(local) if matches!(local.pat, Pat::Wild(_)) => {
                    readings.push(statement.clone())
                }
                Stmt::Expr(Expr::MethodCall(call), _) => {
                    entries.push(Entry::of(call, self.out)?);
                }
                _ => return None,
            }
        }
        Some((readings, entries))
    }
}

impl<'a> Entry<'a> {
    fn of(call: &'a syn::ExprMethodCall, out: &Ident) -> Option<Self> {
        let [label, value] = Vec::from_iter(&call.args)[..] else {
            return None;
        };
        let label = match call.method.to_string().as_str() {
            "field" if string(label)?.starts_with(|first: char| first.is_ascii_digit()) => {
                Label::Number(string(label)?)
            }
            "field" => Label::Usual(name(label)?),
            "renamed" => Label::Usual(string(label)?),
            "labelled" => Label::Always(string(label)?),
            _ => return None,
        };
        (variable(&call.receiver)? == out).then_some(Self {
            conditions: &call.attrs,
            label,
            value,
        })
    }

    /// The call that gives it to std's `builder`.
    fn give_to(&self, builder: &Expr, has_labels: bool) -> Expr {
        let (Label::Number(label) | Label::Usual(label) | Label::Always(label)) = &self.label;
        let (label, value) = (has_labels.then_some(label).into_iter(), self.value);
        parse_quote!(#builder.field(#(#label,)* #value))
    }
}

/// Rewrites the body of a method, if it is the `fmt` of a generated `Debug`.
pub fn write_plainly(body: &mut Block) {
    match &mut body.stmts[..] {
        [Stmt::Expr(Expr::Block(inner), None)] => write_plainly(&mut inner.block),
        [Stmt::Expr(Expr::Match(choice), None)] => {
            let is_debug = |arm: &syn::Arm| matches!(&*arm.body, Expr::Block(it) if builder(&it.block).is_some());
            if choice.arms.iter().all(is_debug) {
                steps::bind_in_arms(choice);
            }
            for arm in &mut choice.arms {
                if let Expr::Block(inner) = &mut *arm.body {
                    write_plainly(&mut inner.block);
                }
            }
        }
        _ => body.stmts = plain(body).unwrap_or_else(|| std::mem::take(&mut body.stmts)),
    }
}

/// Std's builder for `block`, and whether it takes labels.
fn builder(block: &Block) -> Option<(Expr, bool)> {
    let writer = Writing::of(block)?.writer;
    let record = call(writer, "$::text::Record::new");
    let [formatter, title] = record.or(call(writer, "$::text::Tuple::new"))?;
    let title = name(title)?;
    Some(match record {
        Some(_) => (parse_quote!(#formatter.debug_struct(#title)), true),
        None => (parse_quote!(#formatter.debug_tuple(#title)), false),
    })
}

fn plain(block: &Block) -> Option<Vec<Stmt>> {
    let (writing, (builder, has_labels)) = (Writing::of(block)?, builder(block)?);
    if let Some((mut statements, entries)) = writing.entries()
        && entries.iter().all(|entry| entry.conditions.is_empty())
    {
        let chain =
            (entries.iter()).fold(builder, |chain, entry| entry.give_to(&chain, has_labels));
        statements.push(Stmt::Expr(parse_quote!(#chain.finish()), None));
        return Some(statements);
    }
    let (out, mut statements) = (writing.out, writing.statements.to_vec());
    let mut calls = Calls {
        out,
        has_labels,
        are_known: true,
    };
    (statements.iter_mut()).for_each(|statement| calls.visit_stmt_mut(statement));
    let prelude = writing.prelude;
    let all: Block =
        parse_quote!({ #(#prelude)* let mut #out = #builder; #(#statements)* #out.finish() });
    calls.are_known.then_some(all.stmts)
}

/// Turns the calls of a writer into those of std's builder, wherever they stand.
struct Calls<'a> {
    out: &'a Ident,
    has_labels: bool,
    are_known: bool,
}

impl VisitMut for Calls<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Expr::MethodCall(call) = expr
            && let Some(entry) = Entry::of(call, self.out)
        {
            let (attributes, plain) = (&call.attrs, entry.give_to(&call.receiver, self.has_labels));
            *expr = parse_quote!(#(#attributes)* #plain);
            return;
        }
        self.are_known &= variable(expr) != Some(self.out);
        visit_mut::visit_expr_mut(self, expr);
    }
}
