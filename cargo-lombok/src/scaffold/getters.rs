//! Which getter suits a field, and whether `@Getter(auto)` on the type gives that one.

use super::types::{PRIMITIVES, Shape, Shapes};
use crate::expand::Runtime;
use crate::project::context::Context;
use crate::project::workspace::Member;
use crate::syntax::tokens;

/// A mode of `@Getter`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// `&T`, which takes no option.
    Reference,
    Copy,
    Deref,
    AsRef,
    AsDeref,
}

impl Mode {
    /// The getter that a person would write for `ty`.
    pub fn suiting(ty: &syn::Type, shapes: &Shapes<'_>) -> Self {
        let lends_target = |shape| matches!(shape, Shape::Text | Shape::Pointer | Shape::Vec);
        match (shapes.of(ty), shapes.in_option(ty)) {
            (Shape::Copy, _) => Self::Copy,
            (_, Some(inner)) if lends_target(shapes.of(inner)) => Self::AsDeref,
            (_, Some(_)) => Self::AsRef,
            (shape, None) if lends_target(shape) => Self::Deref,
            (_, None) => Self::Reference,
        }
    }

    /// The getter that `auto` gives `ty`. The runtime goes by spelling, and knows fewer names.
    pub fn automatic(ty: &syn::Type) -> Self {
        let name = match ty {
            syn::Type::Reference(reference) if reference.mutability.is_none() => return Self::Copy,
            _ => Shapes::STANDARD.standard_name(ty),
        };
        match name.as_ref().map(|(name, inner)| (name.as_str(), *inner)) {
            Some((name, _)) if PRIMITIVES.contains(&name) => Self::Copy,
            Some(("String" | "Vec" | "PathBuf", _)) => Self::Deref,
            Some(("Option", Some(inner))) => match Self::automatic(inner) {
                Self::Copy if Shapes::STANDARD.in_option(inner).is_none() => Self::Copy,
                Self::Deref => Self::AsDeref,
                _ => Self::AsRef,
            },
            _ => Self::Reference,
        }
    }

    pub fn option(self) -> Option<&'static str> {
        match self {
            Self::Reference => None,
            Self::Copy => Some("copy"),
            Self::Deref => Some("deref"),
            Self::AsRef => Some("as_ref"),
            Self::AsDeref => Some("as_deref"),
        }
    }
}

/// Where modes are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Getters {
    /// `@Getter(auto)` on the type, and a mode on each field that it does not suit.
    Auto,
    /// A mode on each field, which every runtime takes.
    PerField,
}

impl Getters {
    /// What the runtime of `member` takes. If it has none yet, that is the one it would be given:
    /// the workspace's, or else the tool's own.
    pub fn of(member: Member<'_>, context: &Context) -> Self {
        let mut members = [member].into_iter().chain(member.workspace.members());
        let user = members.find(|member| member.runtime_dependencies().next().is_some());
        // A runtime that cannot be read is reported when the snapshot is recorded.
        let has_auto = |user| Runtime::of(user, context).is_ok_and(|runtime| has_auto(&runtime));
        if user.is_none_or(has_auto) {
            Self::Auto
        } else {
            Self::PerField
        }
    }

    /// The getter of a field of type `ty` that has no `@Getter` of its own.
    pub fn implied(self, ty: &syn::Type) -> Mode {
        match self {
            Self::Auto => Mode::automatic(ty),
            Self::PerField => Mode::Reference,
        }
    }
}

/// Copies from a path or from git share one version number, but a macro must spell what it takes.
fn has_auto(runtime: &Runtime) -> bool {
    tokens::lex_file(&runtime.source).is_ok_and(|source| tokens::has_word(&source, "auto"))
}
