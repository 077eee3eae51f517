//! Rust tokens that know their bytes in the text they came from.

use std::ops::Range;
use std::thread::{self, Scope};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A range of bytes in a file's text.
pub type Span = Range<usize>;

/// How many brackets may be open at once.
pub const MAX_DEPTH: usize = 256;

/// How many tokens one unbroken expression, type or pattern may have.
pub const MAX_RUN: usize = 10_000;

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

/// Text that is not Rust, or is past a limit.
#[derive(Debug)]
pub struct SyntaxError {
    pub message: String,
    pub span: Span,
}

impl SyntaxError {
    /// Places an error that `syn` found in the part of a file that starts at `offset`.
    pub fn from_syn(error: &syn::Error, offset: usize) -> Self {
        Self {
            message: error.to_string(),
            span: shift(error.span().byte_range(), offset),
        }
    }
}

/// One token, or one pair of brackets with the tokens between them.
#[derive(Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum TokenKind {
    /// An identifier or a keyword, without the `r#` of a raw identifier.
    Word(String),
    Punct(char),
    Literal,
    DocComment,
    Group(Delimiter, Vec<Token>),
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            TokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.word() == Some(word)
    }

    pub fn is_punct(&self, punct: char) -> bool {
        matches!(self.kind, TokenKind::Punct(found) if found == punct)
    }

    /// The tokens between the brackets, of whatever kind those are.
    pub fn children(&self) -> Option<&[Token]> {
        match &self.kind {
            TokenKind::Group(_, tokens) => Some(tokens),
            _ => None,
        }
    }

    /// The tokens between the brackets, if those are of the given kind.
    pub fn inside(&self, delimiter: Delimiter) -> Option<&[Token]> {
        match &self.kind {
            TokenKind::Group(found, tokens) if *found == delimiter => Some(tokens),
            _ => None,
        }
    }

    /// The value of a string literal in `text`.
    pub fn string(&self, text: &str) -> Option<String> {
        syn::parse_str::<syn::LitStr>(&text[self.span.clone()])
            .ok()
            .map(|literal| literal.value())
    }
}

/// Splits `text[span]` into tokens, whose spans count from the start of `text`.
pub fn lex(text: &str, span: Span) -> Result<Vec<Token>, SyntaxError> {
    convert(stream(text, span.clone())?, text, span.start, 0)
}

/// Splits a whole file into tokens.
pub fn lex_file(text: &str) -> Result<Vec<Token>, SyntaxError> {
    lex(text, code_start(text)..text.len())
}

/// Where a file's code starts: after the `#!` line, if it has one.
pub fn code_start(text: &str) -> usize {
    let is_shebang = text
        .strip_prefix("#!")
        .is_some_and(|rest| !rest.trim_start().starts_with('['));
    if is_shebang {
        text.find('\n').unwrap_or(text.len())
    } else {
        0
    }
}

fn stream(text: &str, span: Span) -> Result<TokenStream, SyntaxError> {
    text[span.clone()]
        .parse()
        .map_err(|error: proc_macro2::LexError| {
            let start = span.start + error.span().byte_range().start;
            let found = text.get(start..).and_then(|rest| rest.chars().next());
            let message = match found {
                Some(open @ ('(' | '[' | '{')) => format!("this `{open}` is never closed"),
                Some(close @ (')' | ']' | '}')) => format!("this `{close}` closes nothing"),
                Some('"' | '/') => "this string or comment is malformed, or never ends".to_owned(),
                Some(other) => format!(
                    "`{}` does not start a Rust token here",
                    other.escape_debug()
                ),
                None => "the text ends in the middle of a token".to_owned(),
            };
            SyntaxError {
                message,
                span: start..start + found.map_or(0, char::len_utf8),
            }
        })
}

fn convert(
    stream: TokenStream,
    text: &str,
    offset: usize,
    depth: usize,
) -> Result<Vec<Token>, SyntaxError> {
    let mut tokens: Vec<Token> = Vec::new();
    for tree in stream {
        let span = shift(tree.span().byte_range(), offset);
        // A doc comment arrives as the tokens of `#[doc = ".."]`, each with the comment's span.
        if tokens.last().is_some_and(|last| {
            span.start < last.span.end && matches!(last.kind, TokenKind::DocComment)
        }) {
            continue;
        }
        let kind = match tree {
            TokenTree::Punct(punct)
                if punct.as_char() == '#' && text[span.clone()].starts_with('/') =>
            {
                TokenKind::DocComment
            }
            TokenTree::Punct(punct) => TokenKind::Punct(punct.as_char()),
            TokenTree::Ident(_) => {
                TokenKind::Word(text[span.clone()].trim_start_matches("r#").to_owned())
            }
            TokenTree::Literal(_) => TokenKind::Literal,
            TokenTree::Group(_) if depth == MAX_DEPTH => {
                let message =
                    format!("brackets nest more than {MAX_DEPTH} deep here, which is the limit");
                return Err(SyntaxError {
                    message,
                    span: span.start..span.start + 1,
                });
            }
            TokenTree::Group(group) => {
                let (delimiter, inner) = (group.delimiter(), group.stream());
                drop(group); // Lets `inner` hand over its tokens without copying them.
                TokenKind::Group(delimiter, convert(inner, text, offset, depth + 1)?)
            }
        };
        tokens.push(Token { kind, span });
    }
    Ok(tokens)
}

/// Refuses code that nests so deeply without brackets (`a + b + ..`, `Box<Box<..`) that a
/// recursive parser could run out of stack. The input of a macro is not parsed, so it is exempt.
pub fn check_runs(tokens: &[Token]) -> Result<(), SyntaxError> {
    check_runs_from(tokens, 0)
}

fn check_runs_from(tokens: &[Token], outer: usize) -> Result<(), SyntaxError> {
    let (mut run, mut open_angles, mut in_closure_head) = (0, 0_usize, false);
    for (index, token) in tokens.iter().enumerate() {
        let follows_block = index > 0 && tokens[index - 1].inside(Delimiter::Brace).is_some();
        let ends_run = match &token.kind {
            TokenKind::Punct(';') => true,
            TokenKind::Punct(',') => open_angles == 0 && !in_closure_head,
            TokenKind::Punct('#' | '@') | TokenKind::DocComment | TokenKind::Literal => {
                follows_block
            }
            TokenKind::Word(word) => follows_block && word != "else" && word != "as",
            _ => false,
        };
        let is_arrow =
            |shaft: char| token.is_punct('>') && index > 0 && tokens[index - 1].is_punct(shaft);
        if ends_run || is_arrow('=') {
            (run, open_angles, in_closure_head) = (0, 0, false);
        }
        match token.kind {
            TokenKind::DocComment => continue,
            TokenKind::Punct('<') => open_angles += 1,
            TokenKind::Punct('>') if !is_arrow('-') => open_angles = open_angles.saturating_sub(1),
            TokenKind::Punct('|') => in_closure_head = !in_closure_head,
            _ => {}
        }
        run += 1;
        if outer + run > MAX_RUN {
            let message = format!(
                "one expression or type runs to more than {MAX_RUN} tokens here, which is the limit"
            );
            return Err(SyntaxError {
                message,
                span: token.span.clone(),
            });
        }
        let is_macro_input = index >= 2 && macro_call(&tokens[index - 2..]).is_some();
        if let (Some(children), false) = (token.children(), is_macro_input) {
            check_runs_from(children, outer + run)?;
        }
    }
    Ok(())
}

/// The `name!(..)` or `path::to::name!(..)` at the start of a list of tokens.
pub struct MacroCall<'a> {
    pub path: Vec<&'a str>,
    pub input: &'a Token,
    /// How many tokens it takes up.
    pub length: usize,
}

pub fn macro_call(tokens: &[Token]) -> Option<MacroCall<'_>> {
    let mut rest = after_separator(tokens).unwrap_or(tokens);
    let mut path = Vec::new();
    loop {
        path.push(
            rest.first()?
                .word()
                .filter(|word| !precedes_expression(word))?,
        );
        match after_separator(&rest[1..]) {
            Some(next) => rest = next,
            None => break,
        }
    }
    let [_, bang, input, after @ ..] = rest else {
        return None;
    };
    let length = tokens.len() - after.len();
    (bang.is_punct('!') && input.children().is_some()).then_some(MacroCall {
        path,
        input,
        length,
    })
}

/// Keywords after which `!` is an operator, and `::` starts a path.
pub fn precedes_expression(word: &str) -> bool {
    matches!(
        word,
        "break" | "else" | "if" | "in" | "match" | "mut" | "return" | "while" | "yield"
    )
}

/// The tokens after a leading `::`.
pub fn after_separator(tokens: &[Token]) -> Option<&[Token]> {
    match tokens {
        [first, second, rest @ ..]
            if first.is_punct(':')
                && second.is_punct(':')
                && first.span.end == second.span.start =>
        {
            Some(rest)
        }
        _ => None,
    }
}

/// How many of `tokens` are the outer attributes and docs that it starts with.
pub fn attribute_count(tokens: &[Token]) -> usize {
    let is_part = |token: &&Token| {
        matches!(
            token.kind,
            TokenKind::DocComment | TokenKind::Punct('#') | TokenKind::Group(Delimiter::Bracket, _)
        )
    };
    tokens.iter().take_while(is_part).count()
}

/// Calls `visit` with the rest of its list at every token, at every depth.
pub fn each_suffix<'a>(tokens: &'a [Token], visit: &mut impl FnMut(&'a [Token])) {
    for (index, token) in tokens.iter().enumerate() {
        visit(&tokens[index..]);
        each_suffix(token.children().unwrap_or_default(), visit);
    }
}

pub fn shift(span: Span, offset: usize) -> Span {
    span.start + offset..span.end + offset
}

/// What lies between a pair of brackets.
pub fn interior(brackets: &Span) -> Span {
    brackets.start + 1..brackets.end - 1
}

pub fn encloses(outer: &Span, inner: &Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// Copies `text[span]` with some parts replaced. A part inside an earlier, wider one is ignored.
pub fn splice(text: &str, span: Span, mut replacements: Vec<(Span, String)>) -> String {
    replacements
        .sort_by_key(|(part, _)| (part.start, !part.is_empty(), std::cmp::Reverse(part.end)));
    let mut result = String::new();
    let mut copied = span.start;
    for (part, replacement) in replacements {
        if part.start >= copied {
            result.push_str(&text[copied..part.start]);
            result.push_str(&replacement);
            copied = part.end;
        }
    }
    result + &text[copied..span.end]
}

/// The neighbouring tokens, at whatever depth of `tokens`, that make up `span`.
pub fn within<'a>(tokens: &'a [Token], span: &Span) -> &'a [Token] {
    let rest = &tokens[tokens.partition_point(|token| token.span.end <= span.start)..];
    match rest.first() {
        Some(outer) if outer.span.start < span.start => {
            within(outer.children().unwrap_or_default(), span)
        }
        _ => &rest[..rest.partition_point(|token| token.span.end <= span.end)],
    }
}
