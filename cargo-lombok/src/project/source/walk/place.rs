//! What the walk knows of its surroundings.

use std::sync::Arc;

use crate::project::source::SourceFile;
use crate::project::source::modules::ModuleDir;
use crate::project::source::scopes::ScopeId;
use crate::syntax::tokens::{self, Span, Token};

/// Where a list of tokens stands.
#[derive(Clone)]
pub struct Place {
    pub file: Arc<SourceFile>,
    /// Where its modules look. `cfg_attr` can give an inline module several folders.
    pub dirs: Vec<ModuleDir>,
    pub scope: ScopeId,
    /// The modules and functions around it.
    pub names: Vec<String>,
    pub conditions: Vec<String>,
    pub macros: Vec<OuterMacro>,
    /// Whether every build of the package compiles it.
    pub is_certain: bool,
}

#[derive(Clone)]
pub enum OuterMacro {
    Definition(String),
    Invocation(ScopeId, Vec<String>),
}

/// What has been seen of the item or statement under way.
#[derive(Default)]
pub struct Head<'a> {
    pub start: Option<usize>,
    /// Each attribute's span, and the tokens between its brackets.
    pub attributes: Vec<(Span, &'a [Token])>,
    /// The name of the function whose body is the next block.
    pub function: Option<&'a str>,
    /// Whether it is plain `pub`.
    pub is_public: bool,
}

impl Place {
    /// The place inside a macro, which may do anything with its tokens.
    pub fn inside(&self, outer: OuterMacro) -> Self {
        let mut place = self.clone();
        place.macros.push(outer);
        place.is_certain = false;
        place
    }

    /// The place inside the item that `head` begins.
    pub fn under(&self, head: &Head<'_>) -> Self {
        let mut place = self.clone();
        let conditions = head
            .attributes
            .iter()
            .filter(|(_, inner)| inner.first().is_some_and(|word| word.is_word("cfg")));
        place
            .conditions
            .extend(conditions.map(|(span, _)| self.file.slice(span).split_whitespace().collect()));
        place.is_certain &= !head.contents().any(is_condition);
        place
    }
}

impl<'a> Head<'a> {
    /// Forgets all but the function, whose signature may have a macro call in it.
    pub fn restart(&mut self) {
        self.start = None;
        self.attributes.clear();
        self.is_public = false;
    }

    /// What is between the brackets of each attribute.
    pub fn contents(&self) -> impl Iterator<Item = &'a [Token]> {
        self.attributes.iter().map(|&(_, inner)| inner)
    }

    pub fn has(&self, attribute: &str) -> bool {
        self.contents().any(|inner| may_be(inner, attribute))
    }
}

/// Whether the attribute with these contents may leave its item out of a build.
pub fn is_condition(inner: &[Token]) -> bool {
    may_be(inner, "cfg") || inner.first().is_some_and(|name| name.is_word("test"))
}

/// Whether it is the attribute `name`, or a `cfg_attr` that may give it.
fn may_be(inner: &[Token], name: &str) -> bool {
    (inner.first()).is_some_and(|first| {
        first.is_word(name) || (first.is_word("cfg_attr") && tokens::has_word(inner, name))
    })
}
