//! `Display` in Lombok's format, as calls of `write!`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Block, Expr, Stmt, parse_quote};

use super::debug::{Entry, Label, Writing};
use super::support_call::{call, masked, name, shown, spelling};
use super::values::{Operand, Values};
use crate::delombok::types::{Has, Shape, Trait};

/// The runtime looks through this many containers for a value that has only `Debug`.
const DEEPEST_DEBUG: usize = 3;

/// The statements for `block`, if its fields are of known shapes, and no `cfg` decides which comes first.
pub fn write_plainly(block: &Block, values: &Values<'_>) -> Option<Vec<Stmt>> {
    let writing = Writing::of(block)?;
    let (formatter, title, labels, empty) = match call(writing.writer, "$::text::Fields::of_type") {
        Some([formatter, owner, labels]) => (formatter, name(owner)?, labels, "()"),
        None => {
            let [formatter, owner, variant, labels] =
                call(writing.writer, "$::text::Fields::of_variant")?;
            (
                formatter,
                format!("{}.{}", name(owner)?, name(variant)?),
                labels,
                "",
            )
        }
    };
    let has_labels: bool = spelling(labels).parse().ok()?;
    let (readings, entries) = writing.entries()?;
    let mut script = Script::new(formatter);
    script.statements = readings;
    script.text(&title);
    for (index, entry) in entries.iter().enumerate() {
        match (index, entry.conditions) {
            (_, []) => script.entry(
                if index == 0 { "(" } else { ", " },
                entry,
                has_labels,
                values,
            )?,
            (0, _) => return None,
            (_, conditions) => {
                let mut inner = Script::new(formatter);
                inner.entry(", ", entry, has_labels, values)?;
                inner.flush();
                let statements = inner.statements;
                script.statement(quote!(#(#conditions)* { #(#statements)* }));
            }
        }
    }
    script.text(if entries.is_empty() { empty } else { ")" });
    let last = script.take_pending();
    script.statements.push(Stmt::Expr(last?, None));
    Some(script.statements)
}

/// How a format string writes a value of this shape, unless it is a container.
pub fn placeholder(shape: &Shape) -> Option<&'static str> {
    match (shape, shape.has(Trait::Display), shape.has(Trait::Debug)) {
        (Shape::Pointer(target), ..) => placeholder(target),
        (Shape::Float(_), ..) | (Shape::Leaf(_) | Shape::Tuple(_), Has::No, Has::Yes) => {
            Some("{:?}")
        }
        (Shape::Leaf(_), Has::Yes, _) => Some("{}"),
        _ => None,
    }
}

/// Statements that write to a formatter, and a `write!` that is not finished.
struct Script<'a> {
    formatter: &'a Expr,
    statements: Vec<Stmt>,
    template: String,
    arguments: Vec<Expr>,
}

impl<'a> Script<'a> {
    fn new(formatter: &'a Expr) -> Self {
        Self {
            formatter,
            statements: Vec::new(),
            template: String::new(),
            arguments: Vec::new(),
        }
    }

    fn text(&mut self, text: &str) {
        self.template += &text.replace('{', "{{").replace('}', "}}");
    }

    fn entry(
        &mut self,
        separator: &str,
        entry: &Entry<'_>,
        has_labels: bool,
        values: &Values<'_>,
    ) -> Option<()> {
        self.text(separator);
        match &entry.label {
            Label::Always(label) => self.text(&format!("{label}=")),
            Label::Usual(label) if has_labels => self.text(&format!("{label}=")),
            Label::Usual(_) | Label::Number(_) => {}
        }
        if masked(entry.value).is_some() {
            self.text("***");
            return Some(());
        }
        let (operand, shape) = values.operand(shown(entry.value, "display")?)?;
        self.value(&operand, &shape, 0)
    }

    /// `depth` is the number of containers around it.
    fn value(&mut self, operand: &Operand, shape: &Shape, depth: usize) -> Option<()> {
        if let Some(placeholder) = placeholder(shape) {
            self.template += placeholder;
            self.arguments.push(operand.value().clone());
            return (depth <= DEEPEST_DEBUG || shape.has(Trait::Display) == Has::Yes).then_some(());
        }
        let (formatter, element) = (self.formatter, Operand::of("__element"));
        let mut inner = Self::new(formatter);
        match shape {
            Shape::Pointer(target) => return self.value(&operand.target(), target, depth),
            Shape::Option(content) => {
                inner.value(&Operand::of("__content"), content, depth + 1)?;
                let (option, some) = (&operand.0, inner.into_arm());
                self.statement(quote! {
                    match #option {
                        ::core::option::Option::Some(__content) => #some,
                        ::core::option::Option::None => #formatter.write_str("null")?,
                    }
                });
            }
            Shape::List(_, item) => {
                inner.value(&element, item, depth + 1)?;
                self.list(["[", "]"], operand, &quote!(__element), inner);
            }
            Shape::Map(_, key, item) if key.has(Trait::Display) == Has::Yes => {
                inner.template += "{}=";
                inner.arguments.push(parse_quote!(__key));
                inner.value(&element, item, depth + 1)?;
                self.list(["{", "}"], operand, &quote!((__key, __element)), inner);
            }
            _ => return None,
        }
        Some(())
    }

    fn list(
        &mut self,
        [open, close]: [&str; 2],
        list: &Operand,
        pattern: &TokenStream,
        mut each: Self,
    ) {
        each.flush();
        let (formatter, list, each) = (self.formatter, list.receiver(), each.statements);
        self.text(open);
        self.statement(quote! {
            for (__index, #pattern) in #list.iter().enumerate() {
                if __index > 0 {
                    #formatter.write_str(", ")?;
                }
                #(#each)*
            }
        });
        self.text(close);
    }

    fn statement(&mut self, statement: TokenStream) {
        self.flush();
        self.statements.push(parse_quote!(#statement));
    }

    fn flush(&mut self) {
        if let Some(write) = self.take_pending() {
            self.statements.push(parse_quote!(#write?;));
        }
    }

    fn take_pending(&mut self) -> Option<Expr> {
        let formatter = self.formatter;
        let (template, arguments) = (
            std::mem::take(&mut self.template),
            std::mem::take(&mut self.arguments),
        );
        let text = template.replace("{{", "{").replace("}}", "}");
        match (template.is_empty(), arguments.is_empty()) {
            (true, _) => None,
            (false, true) => Some(parse_quote!(#formatter.write_str(#text))),
            (false, false) => Some(parse_quote!(
                ::core::write!(#formatter, #template, #(#arguments),*)
            )),
        }
    }

    /// All of it, as the body of an arm.
    fn into_arm(mut self) -> TokenStream {
        self.flush();
        match &self.statements[..] {
            [Stmt::Expr(only, _)] => quote!(#only),
            all => quote!({ #(#all)* }),
        }
    }
}
