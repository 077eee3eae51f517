//! Keeps large code from filling the memory, and deep code from overflowing a parser's stack.

use std::thread::{self, Scope};

use proc_macro2::Delimiter;

use super::{SyntaxError, Token, TokenKind, is_macro_input};
use crate::syntax::names;

/// How many brackets may be open at once.
pub const MAX_DEPTH: usize = 256;

/// How many tokens of source files may be in memory for one purpose.
pub const MAX_TOKENS: usize = 6_000_000;

/// How many tokens one unbroken expression, type or pattern may have.
const MAX_RUN: usize = 10_000;

/// Starts `work` on a thread with the stack to parse and print any code within the limits above.
/// Calling the result waits for it.
pub fn spawn_parser<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> impl FnOnce() -> T {
    let thread = thread::Builder::new()
        .stack_size(512 << 20)
        .spawn_scoped(scope, work);
    let thread = thread.expect("the system should be able to start a thread");
    || {
        thread
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }
}

/// Refuses code that nests too deeply without brackets, as `a + b + ..` and `Box<Box<..` can.
/// The input of a macro is not parsed, so it is exempt.
pub fn check_runs(tokens: &[Token]) -> Result<(), SyntaxError> {
    check_runs_from(tokens, 0)
}

fn check_runs_from(tokens: &[Token], outer: usize) -> Result<(), SyntaxError> {
    let mut run = Run::default();
    for (index, token) in tokens.iter().enumerate() {
        run.add(tokens[..index].last(), token, &tokens[index + 1..]);
        if outer + run.length > MAX_RUN {
            let message = format!("one expression or type runs to more than {MAX_RUN} tokens here");
            return Err(SyntaxError::limit(&message, token.span.clone()));
        }
        if let Some(children) = token.children()
            && !is_macro_input(tokens, index)
        {
            check_runs_from(children, outer + run.length)?;
        }
    }
    Ok(())
}

/// Neighbouring tokens that may each nest inside the one before.
#[derive(Default)]
struct Run {
    length: usize,
    /// The length at each `<` that may still be open. A comma goes back to the last.
    angles: Vec<usize>,
    /// The same for the `|` that starts a closure's parameters.
    closure_head: Option<usize>,
    /// Whether the last token was the first half of the operator `<<` or `||`.
    is_in_operator: bool,
}

impl Run {
    fn add(&mut self, previous: Option<&Token>, token: &Token, after: &[Token]) {
        if previous.is_some_and(|previous| ends_between(previous, token)) {
            *self = Self::default();
        }
        self.length += usize::from(!token.is_doc());
        if std::mem::take(&mut self.is_in_operator) {
            return;
        }
        let is_doubled = |punct| {
            (after.first())
                .is_some_and(|next| next.is_punct(punct) && next.span.start == token.span.end)
        };
        let follows_value = previous.is_some_and(ends_value);
        match token.kind {
            TokenKind::Punct(',') => {
                self.length = self
                    .angles
                    .last()
                    .copied()
                    .max(self.closure_head)
                    .unwrap_or(0);
            }
            TokenKind::Punct('<') if is_doubled('<') && !may_be_qualified(&after[1..]) => {
                self.is_in_operator = true;
            }
            TokenKind::Punct('<') if !follows_value || previous.and_then(Token::word).is_some() => {
                self.angles.push(self.length);
            }
            TokenKind::Punct('>') if !previous.is_some_and(|previous| previous.is_punct('-')) => {
                self.angles.pop();
            }
            TokenKind::Punct('|') if self.closure_head.take().is_some() => {}
            TokenKind::Punct('|') if follows_value => self.is_in_operator = is_doubled('|'),
            TokenKind::Punct('|') => self.closure_head = Some(self.length),
            _ => {}
        }
    }
}

fn ends_between(previous: &Token, next: &Token) -> bool {
    let follows_block = previous.inside(Delimiter::Brace).is_some();
    match &next.kind {
        TokenKind::Punct(';') => true,
        TokenKind::Punct('>') => previous.is_punct('='),
        TokenKind::Punct('#' | '@') | TokenKind::DocComment | TokenKind::Literal => follows_block,
        TokenKind::Word(word) => follows_block && word != "else" && word != "as",
        _ => false,
    }
}

/// Whether a `|` after `token` is an operator. A `[..]` may be an attribute on a closure.
fn ends_value(token: &Token) -> bool {
    match &token.kind {
        TokenKind::Literal | TokenKind::Group(Delimiter::Parenthesis, _) => true,
        TokenKind::Word(word) => names::is_identifier(word),
        _ => false,
    }
}

/// Whether the `<<` before `tokens` may start arguments, as in `A<<B as C>::D>`.
fn may_be_qualified(tokens: &[Token]) -> bool {
    let is_operand = matches!(tokens, [_, next, ..] if next.is_punct(','));
    !is_operand
        && !tokens
            .first()
            .is_some_and(|first| matches!(first.kind, TokenKind::Literal))
}
