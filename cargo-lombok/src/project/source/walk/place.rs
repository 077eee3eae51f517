//! What the walk knows of its surroundings.

use std::sync::Arc;

use crate::project::source::SourceFile;
use crate::project::source::modules::ModuleDir;
use crate::project::source::scopes::ScopeId;
use crate::syntax::tokens::{Span, Token};

/// Where a list of tokens stands.
#[derive(Clone)]
pub struct Place {
    pub file: Arc<SourceFile>,
    pub dir: ModuleDir,
    pub scope: ScopeId,
    /// The modules and functions around it.
    pub names: Vec<String>,
    pub conditions: Vec<String>,
    pub macros: Vec<OuterMacro>,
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
}

impl Place {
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
        place
    }
}

impl<'a> Head<'a> {
    /// Forgets all but the function, whose signature may have a macro call in it.
    pub fn restart(&mut self) {
        self.start = None;
        self.attributes.clear();
    }

    /// What is between the brackets of each attribute called `name`.
    pub fn named(&self, name: &str) -> impl Iterator<Item = &'a [Token]> {
        let attributes = self.attributes.iter().map(|&(_, inner)| inner);
        attributes.filter(move |inner| inner.first().is_some_and(|word| word.is_word(name)))
    }
}
