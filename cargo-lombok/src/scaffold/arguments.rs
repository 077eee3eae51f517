//! The names, fields and variants on the command line. Each is parsed, so none can add other code.

use std::collections::HashSet;
use std::str::FromStr;

use anyhow::{Context, Error, Result, bail};
use heck::{ToSnakeCase, ToUpperCamelCase};
use syn::parse::{Parse, ParseStream, Parser};
use syn::spanned::Spanned;

use super::{defaults, types};
use crate::syntax::names;
use crate::syntax::tokens::{self, Span};

/// `model::User`.
#[derive(Clone, Debug)]
pub struct TypePath {
    /// From the crate root down to the one that holds the type, without `r#`.
    pub modules: Vec<String>,
    pub name: String,
    /// Whether the last module was left unsaid, so that its parent must export the type.
    pub is_reexported: bool,
}

impl FromStr for TypePath {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut segments: Vec<&str> = text.trim_start_matches("crate::").split("::").collect();
        let name = type_name(segments.pop().unwrap_or_default())?;
        if types::is_in_prelude(&name) {
            bail!("`{name}` would hide the standard library's `{name}`");
        }
        let mut modules: Vec<String> = segments
            .into_iter()
            .map(|segment| names::unraw(segment).to_owned())
            .collect();
        let own = name.to_snake_case();
        let is_reexported = modules.last() != Some(&own);
        modules.extend(is_reexported.then_some(own));
        modules.iter().try_for_each(|name| check_module(name))?;
        Ok(Self {
            modules,
            name,
            is_reexported,
        })
    }
}

fn check_module(name: &str) -> Result<()> {
    let stem = name.to_lowercase();
    if names::escape(name).is_none() || stem == "mod" {
        bail!("`{name}` cannot be the name of a module");
    } else if !name.is_ascii() {
        bail!("rustc finds the file of a module only if its name is ASCII, and `{name}` is not");
    } else if is_device(&stem) {
        bail!("`{name}.rs` cannot be the name of a file on Windows");
    }
    Ok(())
}

/// Whether Windows keeps the file name `stem` for a device.
fn is_device(stem: &str) -> bool {
    match stem.strip_suffix(|last: char| last.is_ascii_digit()) {
        Some(port) => ["com", "lpt"].contains(&port),
        None => ["aux", "con", "nul", "prn"].contains(&stem),
    }
}

/// `text` in the letter case of a type or a variant. A name that has it already is kept.
fn type_name(text: &str) -> Result<String> {
    let is_conventional = text.starts_with(char::is_uppercase) && !text.contains('_');
    let name = if is_conventional {
        text.to_owned()
    } else {
        text.to_upper_camel_case()
    };
    if !names::is_word(text) || !names::is_identifier(&name) {
        bail!("`{text}` cannot be the name of a type or a variant");
    }
    Ok(name)
}

/// `text` as a field or a method is spelled: `first_name` for `firstName`, `r#type` for `type`.
pub fn member_name(text: &str) -> Result<String> {
    let word = names::unraw(text.trim());
    let name = if word.contains(char::is_uppercase) {
        word.to_snake_case()
    } else {
        word.to_owned()
    };
    names::escape(&name)
        .filter(|_| names::is_word(word))
        .with_context(|| format!("`{text}` cannot be the name of a field or a method"))
}

/// `age:u32=18`.
pub struct Field {
    /// As code spells it.
    pub name: String,
    pub ty: syn::Type,
    pub default: Option<syn::Expr>,
    /// What follows the colon in the struct.
    pub definition: String,
}

impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, rest) = text
            .split_once(':')
            .context("expected `name:Type` or `name:Type=default`")?;
        let name = member_name(name)?;
        let (ty, default) = parse(rest, |input| {
            let ty: syn::Type = input.parse()?;
            let equals: Option<syn::Token![=]> = input.parse()?;
            Ok((ty, equals.map(|_| syn::Expr::parse(input)).transpose()?))
        })
        .context("expected one type, and at most one default")?;
        types::check(&ty)?;

        let mut definition = spaced(rest, ty.span().byte_range());
        if let Some(default) = &default {
            let value = &rest[default.span().byte_range()];
            definition += &format!(" = {}", defaults::fit(&ty, default, value)?);
        }
        Ok(Self {
            name,
            ty,
            default,
            definition,
        })
    }
}

/// `Red`, `Circle(f64)` or `Rect{w:u32,h:u32}`.
pub struct Variant {
    pub name: String,
    pub brackets: Option<Brackets>,
    pub fields: Vec<VariantField>,
    pub discriminant: Option<String>,
}

#[derive(Clone, Copy)]
pub enum Brackets {
    Round,
    Curly,
}

pub struct VariantField {
    pub name: Option<String>,
    pub ty: syn::Type,
    /// `side_a: u32`, or just the type.
    pub code: String,
}

impl VariantField {
    /// `field` was parsed from a part of `text`.
    fn new(field: syn::Field, text: &str) -> Result<Self> {
        let syn::Field { ident, ty, .. } = field;
        types::check(&ty)?;
        let name = ident
            .map(|name| member_name(&name.to_string()))
            .transpose()?;
        let spelling = spaced(text, ty.span().byte_range());
        let code = match &name {
            Some(name) => format!("{name}: {spelling}"),
            None => spelling,
        };
        Ok(Self { name, ty, code })
    }
}

impl FromStr for Variant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let end = text.find(['(', '{', '=', ':']).unwrap_or(text.len());
        let name = type_name(text[..end].trim())?;
        let text = format!("{name}{}", &text[end..]);
        let variant = parse(&text, syn::Variant::parse)
            .context("expected `Name`, `Name(Type)` or `Name{field:Type}`")?;
        let brackets = match variant.fields {
            syn::Fields::Named(_) => Some(Brackets::Curly),
            syn::Fields::Unnamed(_) => Some(Brackets::Round),
            syn::Fields::Unit => None,
        };
        let fields: Vec<VariantField> = (variant.fields.into_iter())
            .map(|field| VariantField::new(field, &text))
            .collect::<Result<_>>()?;
        let names = fields.iter().filter_map(|field| field.name.as_deref());
        check_distinct("field", names)?;
        let discriminant =
            (variant.discriminant).map(|(_, value)| text[value.span().byte_range()].to_owned());
        Ok(Self {
            name,
            brackets,
            fields,
            discriminant,
        })
    }
}

/// `Clone` or `serde::Serialize`.
pub fn derive_path(text: &str) -> Result<String> {
    let path = text.trim();
    if !path.split("::").all(names::is_word) {
        bail!("expected the name of a derive macro");
    }
    let is_serdes = ["Serialize", "Deserialize"].contains(&path);
    Ok(if is_serdes {
        format!("serde::{path}")
    } else {
        path.to_owned()
    })
}

/// `fish=one_fish`, or `history=none` for no such method.
#[derive(Clone, Debug)]
pub struct Singular {
    pub field: String,
    pub one: Option<String>,
}

impl FromStr for Singular {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (field, one) = text.split_once('=').context("expected `field=singular`")?;
        Ok(Self {
            field: member_name(field)?,
            one: Some(member_name(one)?).filter(|one| one != "none"),
        })
    }
}

pub fn check_distinct<'a>(what: &str, names: impl IntoIterator<Item = &'a str>) -> Result<()> {
    let mut seen = HashSet::new();
    match names.into_iter().find(|name| !seen.insert(*name)) {
        Some(name) => bail!("the {what} `{name}` is given twice"),
        None => Ok(()),
    }
}

fn parse<T>(text: &str, parser: impl FnOnce(ParseStream<'_>) -> syn::Result<T>) -> Result<T> {
    tokens::lex(text, 0..text.len())
        .and_then(|tokens| tokens::check_runs(&tokens))
        .map_err(|error| Error::msg(error.message))?;
    Ok(parser.parse_str(text)?)
}

/// `text[span]` with the space after each `,` and `;` that a shell user leaves out.
fn spaced(text: &str, span: Span) -> String {
    let mut spaces = Vec::new();
    let lexed = tokens::lex(text, span.clone()).unwrap_or_default();
    tokens::each_suffix(&lexed, &mut |tokens| {
        if let [mark, next, ..] = tokens
            && (mark.is_punct(',') || mark.is_punct(';'))
        {
            spaces.push((mark.span.end..next.span.start, " ".to_owned()));
        }
    });
    tokens::splice(text, span, spaces)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::scaffold::blueprint::variant_code;
    use crate::scaffold::{Docs, Shapes};
    use crate::syntax::declaration;

    proptest! {
        #![proptest_config(proptest::test_runner::Config { cases: 4000, ..crate::seeded() })]

        #[test]
        fn an_argument_is_refused_or_stays_one_member(
            rest in r#"(u8|Vec<u8>|\(a,b\)|é)(=|=1|//|/\*|\*/|[,;"'<>(){}@|\n ]|b:u8|\|a,b\|c){0,4}"#,
        ) {
            let field = format!("a:{rest}").parse::<Field>();
            let variant = format!("A({rest})").parse::<Variant>();
            let items = [
                field.map(|field| format!("struct S {{ a: {}, z: u8 }}", field.definition)),
                variant
                    .map(|variant| variant_code(&variant, &Shapes::STANDARD, Docs::Required))
                    .map(|code| format!("enum E {{ {code}, Z }}")),
            ];
            for text in items.into_iter().flatten() {
                let items = declaration::parse(&text, 0..text.len());
                prop_assert!(items.is_ok_and(|items| items.len() == 1 && items[0].members.len() == 2), "{text}");
            }
        }
    }
}
