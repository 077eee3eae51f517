//! The smallest thing that is expanded: one item of a `lombok!` call, or one `cleanup!` call.

use std::fmt::Write;

use super::Style;
use super::mask::Masker;
use super::placeholder::Masks;
use crate::project::source::{Call, Crate, Enclosure, Macro};
use crate::report::finding::{Finding, Level, Location};
use crate::syntax::declaration::{Declaration, Kind};
use crate::syntax::names;
use crate::syntax::tokens::{self, Angles, Span, Token, after_separator};

#[derive(Clone)]
pub struct Unit<'a> {
    pub krate: &'a Crate,
    pub call: &'a Call,
    /// `None` for `cleanup!`.
    pub item: Option<Declaration>,
    /// What has taken the place of calls inside it.
    pub nested: Vec<(Span, String)>,
}

/// A unit as the compiler is to see it.
pub struct Masked {
    /// Items that bring the traits it delegates into scope.
    pub context: String,
    pub call: String,
    pub masks: Masks,
}

/// A trait named by `@Delegate(types(..))`.
pub struct Delegated<'a> {
    span: Span,
    pub declared: Option<(&'a Call, Declaration)>,
}

impl<'a> Unit<'a> {
    /// The units of `call`, of which a call inside another macro has none.
    pub fn all_of(krate: &'a Crate, call: &'a Call) -> Result<Vec<Self>, Finding> {
        let unit = |item| Self {
            krate,
            call,
            item,
            nested: Vec::new(),
        };
        if call.callee == Macro::Cleanup && call.stands_alone() {
            return Ok(vec![unit(None)]);
        }
        Ok(call.items()?.into_iter().map(Some).map(unit).collect())
    }

    /// Whether it is an item with an annotation or a default anywhere in it.
    pub fn is_annotated(&self) -> bool {
        self.parts().iter().any(|part| {
            let may_have_default =
                matches!(part.kind, Kind::Field | Kind::Function | Kind::Parameter);
            !part.annotations.is_empty() || (may_have_default && part.initialiser.is_some())
        })
    }

    /// Whether the runtime has more to do with it than to pass it on.
    pub fn needs_runtime(&self) -> bool {
        self.item.is_none() || self.is_annotated()
    }

    /// The names from its crate's root down to itself.
    pub fn path(&self) -> Vec<&str> {
        let own = self.item.iter().map(|item| &item.name);
        self.call
            .scope
            .iter()
            .chain(own)
            .map(String::as_str)
            .collect()
    }

    /// Whether `name` is its path or the end of it. An `impl` answers to its type and its methods.
    pub fn answers_to(&self, name: &str) -> bool {
        let wanted: Vec<&str> = name
            .split("::")
            .map(|part| names::unraw(part.trim()))
            .collect();
        let Some(item) = &self.item else { return false };
        let own = item.name.rsplit('-').next().unwrap_or_default();
        let methods = (item.members.iter()).filter(|member| member.kind == Kind::Function);
        let mut ends = vec![vec![own], vec![&item.name]];
        ends.extend(methods.map(|method| vec![own, &method.name]));
        let scope: Vec<&str> = self.call.scope.iter().map(String::as_str).collect();
        ["crate", &self.krate.name()].iter().any(|&root| {
            (ends.iter()).any(|end| [&[root], &scope[..], end].concat().ends_with(&wanted))
        })
    }

    pub fn span(&self) -> Span {
        self.item
            .as_ref()
            .map_or(&self.call.input, |item| &item.span)
            .clone()
    }

    pub fn location(&self) -> Location {
        let name = self
            .item
            .as_ref()
            .map_or(&self.call.name, |item| &item.name_span);
        self.call.file.locate(name)
    }

    /// Where the runtime's `message` points. It starts with a place, as in "on `User.age`: ", and
    /// may go on to name an annotation there.
    pub fn locate_error(&self, message: &str) -> Location {
        let Some(mut part) = self.item.as_ref() else {
            return self.location();
        };
        let mut quoted = message.split('`').skip(1).step_by(2);
        let place = quoted.next().unwrap_or_default();
        for name in place.split('.').map(names::unraw) {
            let member = part.members.iter().find(|member| member.name == name);
            part = member.unwrap_or(part);
        }
        let annotation = quoted
            .next()
            .and_then(|name| part.annotation(name.strip_prefix('@')?));
        self.call
            .file
            .locate(annotation.map_or(&part.name_span, |found| &found.name_span))
    }

    pub fn delegated(&self) -> Vec<Delegated<'a>> {
        let annotations = self.parts().into_iter().flat_map(|part| &part.annotations);
        let lists = annotations
            .filter(|annotation| annotation.name == "Delegate")
            .filter_map(|annotation| annotation.option("types")?.value.as_ref());
        let paths =
            lists.flat_map(|list| leading_paths(tokens::within(self.call.file.tokens(), list)));
        paths
            .map(|(span, path)| Delegated {
                span,
                declared: self.krate.find_trait(self.call, &path),
            })
            .collect()
    }

    /// Why it cannot be expanded apart from its crate, if it cannot.
    pub fn obstacle(&self, level: Level) -> Option<Finding> {
        let lost = self
            .delegated()
            .into_iter()
            .find(|delegated| delegated.declared.is_none())?;
        let name = self.call.file.slice(&lost.span);
        let message = format!(
            "cannot expand this item: no `lombok!` call that can be read declares the trait `{name}`"
        );
        Some(Finding::new(level, "unchecked", message).at(self.call.file.locate(&lost.span)))
    }

    pub(super) fn mask(&self, style: Style) -> Masked {
        let mut masks = Masks::default();
        let mut masker = Masker::new(&self.call.file, &self.nested, &mut masks);
        let traits: Vec<_> = (self.delegated().into_iter())
            .filter_map(|delegated| Some((delegated.declared?, masker.atom(delegated.span))))
            .collect();
        let input = masker.finish(self.span(), self.item.as_ref(), style);
        let mut context = String::new();
        for ((call, item), alias) in traits {
            let masker = Masker::new(&call.file, &[], &mut masks);
            let input = masker.finish(item.span.clone(), Some(&item), Style::Canonical);
            let name = call.file.slice(&item.name_span);
            let _ = writeln!(
                context,
                "mod {alias}_home {{ crate::lombok! {{ {input} }} }} use {alias}_home::{name} as {alias};"
            );
        }
        let call = format!("crate::{}! {{ {input}\n}}", self.call.callee.name());
        Masked {
            context,
            call,
            masks,
        }
    }

    fn parts(&self) -> Vec<&Declaration> {
        self.item
            .iter()
            .flat_map(Declaration::descendants)
            .collect()
    }
}

/// Why `call` cannot be expanded apart from its crate, if it cannot.
pub fn obstacle(call: &Call, level: Level) -> Option<Finding> {
    let Enclosure::Macro(outer) = &call.enclosure else {
        return None;
    };
    let message = format!("cannot expand this call: it is inside the macro `{outer}!`");
    Some(Finding::new(level, "unchecked", message).at(call.file.locate(&call.name)))
}

/// The path that each type of a comma-separated list starts with.
fn leading_paths(list: &[Token]) -> Vec<(Span, Vec<String>)> {
    let path_of = |ty: &[Token]| {
        let mut span = ty.first()?.span.clone();
        let mut path = Vec::new();
        let mut rest = Some(after_separator(ty).unwrap_or(ty));
        while let Some([segment, after @ ..]) = rest
            && let Some(word) = segment.word()
        {
            path.push(word.to_owned());
            (span.end, rest) = (segment.span.end, after_separator(after));
        }
        Some((span, path))
    };
    list.split(Angles::outside(','))
        .filter_map(path_of)
        .collect()
}
