//! Keeps deeply nested code from overflowing the stack of a recursive parser.

use std::thread::{self, Scope};

use proc_macro2::Delimiter;

use super::{Angles, SyntaxError, Token, TokenKind, is_macro_input};

/// How many brackets may be open at once.
pub const MAX_DEPTH: usize = 256;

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
        if (tokens[..index].last()).is_some_and(|previous| run.ends_between(previous, token)) {
            run = Run::default();
        }
        run.add(token);
        if outer + run.length > MAX_RUN {
            let message = format!(
                "one expression or type runs to more than {MAX_RUN} tokens here, which is the limit"
            );
            return Err(SyntaxError {
                message,
                span: token.span.clone(),
            });
        }
        if let Some(children) = token.children()
            && !is_macro_input(tokens, index)
        {
            check_runs_from(children, outer + run.length)?;
        }
    }
    Ok(())
}

/// Neighbouring tokens that may all belong to one expression, type or pattern.
#[derive(Default)]
struct Run {
    length: usize,
    angles: Angles,
    in_closure_head: bool,
}

impl Run {
    fn ends_between(&self, previous: &Token, next: &Token) -> bool {
        let follows_block = previous.inside(Delimiter::Brace).is_some();
        match &next.kind {
            TokenKind::Punct(';') => true,
            TokenKind::Punct(',') => self.angles.are_closed() && !self.in_closure_head,
            TokenKind::Punct('>') => previous.is_punct('='),
            TokenKind::Punct('#' | '@') | TokenKind::DocComment | TokenKind::Literal => {
                follows_block
            }
            TokenKind::Word(word) => follows_block && word != "else" && word != "as",
            _ => false,
        }
    }

    fn add(&mut self, token: &Token) {
        self.length += usize::from(!token.is_doc());
        self.angles.pass(token);
        self.in_closure_head ^= token.is_punct('|');
    }
}
