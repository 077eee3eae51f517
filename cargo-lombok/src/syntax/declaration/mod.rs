//! The input of a `lombok!` call as a tree, with the bytes of every part.
//!
//! This knows the grammar and no annotation's meaning. Whether an annotation exists, and belongs
//! where it stands, is for the runtime to say.

mod head;
mod parse;
mod plain;
#[cfg(test)]
mod tests;

pub use self::parse::parse;
use crate::syntax::tokens::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Struct,
    Enum,
    Impl,
    Trait,
    /// A free function, or a method of an `impl` or a trait.
    Function,
    Field,
    Variant,
    Parameter,
    /// Anything that the language passes through, such as a constant or an associated type.
    Other,
}

/// An item, or a member of one.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub kind: Kind,
    /// From its first attribute or annotation to its end, without a separating comma.
    pub span: Span,
    /// The offset of its first token after the attributes and annotations.
    pub start: usize,
    /// Without `r#`. A tuple field has its index, and an `impl` its type's last word, as in
    /// `impl-User` and `impl-Display-for-User`.
    pub name: String,
    /// The identifier as written, or else the type or pattern that stands in for one.
    pub name_span: Span,
    /// Doc comments too.
    pub attributes: Vec<Attribute>,
    pub annotations: Vec<Annotation>,
    /// The names of its generic parameters, lifetimes with their `'`.
    pub generics: Vec<String>,
    /// The type of a field or a parameter.
    pub ty: Option<Span>,
    /// The expression after `=`: a default, a discriminant, or the function forwarded to.
    pub initialiser: Option<Span>,
    /// A function's body, with its braces.
    pub body: Option<Span>,
    /// Its fields, variants, associated items or parameters.
    pub members: Vec<Declaration>,
}

impl Declaration {
    /// Itself, then its members and theirs, in the order of the source.
    pub fn descendants(&self) -> Vec<&Self> {
        std::iter::once(self)
            .chain(self.members.iter().flat_map(Self::descendants))
            .collect()
    }

    /// Its `#[cfg(..)]` attributes.
    pub fn conditions(&self) -> impl Iterator<Item = &Span> {
        let conditions = self
            .attributes
            .iter()
            .filter(|attribute| attribute.path == "cfg");
        conditions.map(|attribute| &attribute.span)
    }

    pub fn annotation(&self, name: &str) -> Option<&Annotation> {
        self.annotations
            .iter()
            .find(|annotation| annotation.name == name)
    }
}

/// A `#[..]` attribute or a doc comment.
#[derive(Clone, Debug)]
pub struct Attribute {
    /// Such as `serde`, `tokio::main`, or `doc` for a doc comment.
    pub path: String,
    pub span: Span,
}

/// `@Name`, `@Name.Sub`, or either with options.
#[derive(Clone, Debug)]
pub struct Annotation {
    /// Without the `@`: `Getter`, `ToString.Exclude`.
    pub name: String,
    pub span: Span,
    /// From the `@` to the end of the name.
    pub name_span: Span,
    /// The parentheses and what is in them.
    pub arguments: Option<Span>,
    pub options: Vec<AnnotationOption>,
}

impl Annotation {
    pub fn option(&self, key: &str) -> Option<&AnnotationOption> {
        self.options.iter().find(|option| option.key == key)
    }
}

/// One of the comma-separated parts of an annotation's arguments.
#[derive(Clone, Debug)]
pub struct AnnotationOption {
    /// Its first word, without `r#`: `copy`, `name`, `pub`. Empty if it starts with no word.
    pub key: String,
    /// Without the comma.
    pub span: Span,
    /// What follows `key =`, or is between the parentheses of `key(..)`.
    pub value: Option<Span>,
}
