//! The numbered placeholders that stand for the user's text during an expansion, and that text.

use super::comments::Placement;
use crate::syntax::text;
use crate::syntax::tokens::{self, Lexeme};

pub const PREFIX: &str = "__mask";

/// What a placeholder stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Text that needs no parentheses anywhere.
    Atom,
    Expression,
    /// A default in which the runtime may give `Self` another name.
    Template,
    /// All that is inside a function's braces.
    Statements,
    /// A macro call among the members of an `impl` or a trait.
    Member,
    Doc,
    /// What must stay a literal: the value of a `doc` inside `cfg_attr`, or an initialiser, as a
    /// constructor is `const` only with such.
    Text,
    Attribute,
    /// It travels as an attribute on the nearest declaration. An empty one is a blank line.
    Comment(Placement),
}

impl Role {
    /// The code that the compiler sees for the placeholder `word`.
    pub fn spell(self, word: &str) -> String {
        match self {
            Self::Atom | Self::Expression => word.to_owned(),
            Self::Template => format!("({word}, Self::{word})"),
            Self::Statements => format!("{word};"),
            Self::Member => format!("type {word} = ();"),
            Self::Doc => format!("#[doc = \"{word}\"]"),
            Self::Text => format!("\"{word}\""),
            Self::Attribute => format!("#[rustfmt::{word}]"),
            Self::Comment(_) => format!(" #[rustfmt::{word}]"),
        }
    }
}

#[derive(Debug)]
pub struct Mask {
    pub role: Role,
    pub text: String,
}

impl Mask {
    pub fn is_blank_line(&self) -> bool {
        matches!(self.role, Role::Comment(_)) && self.text.is_empty()
    }
}

/// `text` before, at and after the first word that looks like a placeholder.
pub fn split_at_placeholder(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_at(text.find(PREFIX)?);
    let after = rest[PREFIX.len()..].trim_start_matches(|c: char| c.is_ascii_digit());
    Some((before, &rest[..rest.len() - after.len()], after))
}

/// The masks of one expansion.
#[derive(Debug, Default)]
pub struct Masks(Vec<Mask>);

impl Masks {
    /// The mask that the identifier `word` stands for.
    pub fn get(&self, word: &str) -> Option<&Mask> {
        let ("", word, "") = split_at_placeholder(word)? else {
            return None;
        };
        self.0.get(word[PREFIX.len()..].parse::<usize>().ok()?)
    }

    pub fn has(&self, role: Role) -> bool {
        self.0.iter().any(|mask| mask.role == role)
    }

    /// Each mask with its placeholder.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (String, &Mask)> {
        let numbered = self.0.iter().enumerate();
        numbered.map(|(number, mask)| (format!("{PREFIX}{number}"), mask))
    }

    /// `prose` with each placeholder in it spelt out.
    pub fn unmask(&self, prose: &str) -> String {
        // From the last, as `__mask1` is the start of `__mask10`.
        (self.iter().rev()).fold(prose.to_owned(), |prose, (word, mask)| {
            prose.replace(&word, &mask.text)
        })
    }

    /// The value that a string made of placeholders has for the compiler: a doc's text, or what `stringify!` gives.
    pub fn unmask_string(&self, string: &str) -> String {
        if let Some(mask) = self.get(string).filter(|mask| mask.role == Role::Doc) {
            return doc_text(&mask.text);
        }
        let mut value = String::new();
        let mut rest = string;
        while let Some((before, word, after)) = split_at_placeholder(rest) {
            let mask = self.get(word);
            if let Some(mask) =
                mask.filter(|mask| matches!(mask.role, Role::Expression | Role::Template))
            {
                // A template is spelled `(word, Self::word)`.
                let template = before
                    .strip_suffix('(')
                    .zip(after.split_once(&format!("{word})")));
                let template = template.filter(|_| mask.role == Role::Template);
                value += template.map_or(before, |(before, _)| before);
                value += &without_comments(&mask.text);
                rest = template.map_or(after, |(_, (_, after))| after);
                continue;
            }
            // The quotes are the placeholder's own.
            let quote = match mask {
                Some(mask) if mask.role == Role::Text => "\"",
                _ => "",
            };
            value += before.strip_suffix(quote).unwrap_or(before);
            value += mask.map_or(word, |mask| &mask.text);
            rest = after.strip_prefix(quote).unwrap_or(after);
        }
        value + rest
    }

    pub fn add(&mut self, role: Role, text: &str) -> String {
        let text = text::to_lf(text);
        self.0.push(Mask { role, text });
        format!("{PREFIX}{}", self.0.len() - 1)
    }
}

fn without_comments(code: &str) -> String {
    let lexemes = tokens::scan(code, 0..code.len()).flatten();
    let comments = lexemes.filter(|(lexeme, _)| *lexeme == Lexeme::Comment);
    let gaps = comments.map(|(_, span)| (span, " ".to_owned()));
    tokens::splice(code, 0..code.len(), gaps.collect())
}

/// The text of a run of doc comments.
fn doc_text(comments: &str) -> String {
    let attributes = syn::parse::Parser::parse_str(syn::Attribute::parse_outer, comments);
    let line = |attribute: &syn::Attribute| match &attribute.meta.require_name_value().ok()?.value {
        syn::Expr::Lit(syn::ExprLit {
            lit: syn::Lit::Str(text),
            ..
        }) => Some(text.value()),
        _ => None,
    };
    Vec::from_iter(attributes.iter().flatten().filter_map(line)).join("\n")
}
