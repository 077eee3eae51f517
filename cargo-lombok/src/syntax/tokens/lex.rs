//! Lexemes to a tree of tokens.

use proc_macro2::Delimiter;

use super::limits::{MAX_DEPTH, MAX_TOKENS};
use super::scan::{Lexeme, scan};
use super::{Span, SyntaxError, Token, TokenKind};

/// How many tokens a list has before the rest of it may be a table.
const TABLE_START: usize = 64;

/// Splits `text[span]` into tokens, whose spans count from the start of `text`.
pub fn lex(text: &str, span: Span) -> Result<Vec<Token>, SyntaxError> {
    Ok(Tree::default().build(text, span)?.tokens)
}

/// Splits a whole file into tokens.
pub fn lex_file(text: &str) -> Result<Vec<Token>, SyntaxError> {
    lex(text, code_start(text)..text.len())
}

/// The tokens of a file, short of those that nobody looks for.
pub struct Outline {
    pub tokens: Vec<Token>,
    /// How many there are, at every depth.
    pub count: usize,
}

/// Like [`lex_file`], but data costs nothing. In a long list, a run of entries with no word or
/// comment becomes one literal. So do brackets that nest too deeply, unless a macro is called there.
/// `held` tokens are in memory already, and count towards the limit.
pub fn outline(text: &str, held: usize) -> Result<Outline, SyntaxError> {
    outline_of(text, code_start(text)..text.len(), held)
}

/// The same for `text[span]`.
pub fn outline_of(text: &str, span: Span, held: usize) -> Result<Outline, SyntaxError> {
    let tree = Tree {
        folds: true,
        held,
        ..Tree::default()
    };
    tree.build(text, span)
}

/// Where a file's code starts: after the `#!` line, if it has one.
pub fn code_start(text: &str) -> usize {
    let is_shebang = text.starts_with("#!") && {
        let first =
            scan(text, 2..text.len()).find(|next| !matches!(next, Ok((Lexeme::Comment, _))));
        !matches!(first, Some(Ok((Lexeme::Open(Delimiter::Bracket), _))))
    };
    if is_shebang {
        text.find('\n').unwrap_or(text.len())
    } else {
        0
    }
}

#[derive(Default)]
struct Tree {
    folds: bool,
    held: usize,
    /// The innermost list that is open.
    list: List,
    /// Those around it, each with the bracket that leads inwards and its offset.
    outer: Vec<(List, Delimiter, usize)>,
    count: usize,
    /// How many words and comments have gone by.
    words: usize,
}

#[derive(Default)]
struct List {
    tokens: Vec<Token>,
    last_comma: Option<Comma>,
}

/// How things stood after a comma.
#[derive(Clone, Copy)]
struct Comma {
    length: usize,
    count: usize,
    words: usize,
    follows_data: bool,
}

impl Tree {
    fn build(mut self, text: &str, span: Span) -> Result<Outline, SyntaxError> {
        let mut lexemes = scan(text, span);
        while let Some((lexeme, span)) = lexemes.next().transpose()? {
            if self.held + self.count >= MAX_TOKENS {
                let message = format!("there are more than {MAX_TOKENS} tokens up to here");
                return Err(SyntaxError::limit(&message, span));
            }
            let is_word = matches!(
                lexeme,
                Lexeme::Word(_) | Lexeme::DocComment | Lexeme::Comment
            );
            self.words += usize::from(is_word);
            match lexeme {
                Lexeme::Word(word) => self.push(TokenKind::Word(word.into()), span),
                Lexeme::Punct(',') if self.folds => self.comma(span),
                Lexeme::Punct(punct) => self.push(TokenKind::Punct(punct), span),
                Lexeme::Literal => self.push(TokenKind::Literal, span),
                Lexeme::DocComment => self.push(TokenKind::DocComment, span),
                Lexeme::Comment => {}
                Lexeme::Open(_) if self.outer.len() == MAX_DEPTH => {
                    let Some(end) = self.folds.then(|| skip_group(&mut lexemes)).flatten() else {
                        let message = format!("brackets nest more than {MAX_DEPTH} deep here");
                        return Err(SyntaxError::limit(&message, span));
                    };
                    self.push(TokenKind::Literal, span.start..end);
                }
                Lexeme::Open(delimiter) => {
                    (self.outer).push((std::mem::take(&mut self.list), delimiter, span.start));
                }
                Lexeme::Close(delimiter) => self.close(delimiter, span, text)?,
            }
        }
        if let Some(&(_, _, start)) = self.outer.last() {
            let message = format!("this `{}` is never closed", &text[start..=start]);
            return Err(SyntaxError::new(message, start..start + 1));
        }
        Ok(Outline {
            tokens: self.list.tokens,
            count: self.count,
        })
    }

    fn push(&mut self, kind: TokenKind, span: Span) {
        self.list.tokens.push(Token { kind, span });
        self.count += 1;
    }

    fn close(&mut self, delimiter: Delimiter, span: Span, text: &str) -> Result<(), SyntaxError> {
        let Some((outer, _, start)) = self.outer.pop_if(|(_, open, _)| *open == delimiter) else {
            let message = format!("this `{}` closes nothing", &text[span.clone()]);
            return Err(SyntaxError::new(message, span));
        };
        let inner = std::mem::replace(&mut self.list, outer).tokens;
        self.push(TokenKind::Group(delimiter, inner.into()), start..span.end);
        Ok(())
    }

    /// Ends an entry. If it is data, it becomes one literal or joins the one before it.
    fn comma(&mut self, span: Span) {
        let tokens = &mut self.list.tokens;
        // A `>` is no data: it closes a list of generic arguments that ends in a comma.
        let data = (self.list.last_comma).filter(|last| {
            last.words == self.words
                && (TABLE_START..tokens.len()).contains(&last.length)
                && !tokens[last.length].is_punct('>')
        });
        if let Some(last) = data {
            let joined = if last.follows_data { 2 } else { 0 };
            let first = last.length - joined;
            let whole = tokens[first].span.start..tokens[tokens.len() - 1].span.end;
            tokens.truncate(first);
            self.count = last.count - joined;
            self.push(TokenKind::Literal, whole);
        }
        self.push(TokenKind::Punct(','), span);
        self.list.last_comma = Some(Comma {
            length: self.list.tokens.len(),
            count: self.count,
            words: self.words,
            follows_data: data.is_some(),
        });
    }
}

/// Passes the rest of an open group, and says where it ends. It fails at a macro call.
fn skip_group<'a>(
    lexemes: &mut impl Iterator<Item = Result<(Lexeme<'a>, Span), SyntaxError>>,
) -> Option<usize> {
    let (mut depth, mut previous) = (1_usize, Lexeme::Literal);
    loop {
        let (lexeme, span) = lexemes.next()?.ok()?;
        match (previous, lexeme) {
            (Lexeme::Word(_), Lexeme::Punct('!')) => return None,
            (_, Lexeme::Open(_)) => depth += 1,
            (_, Lexeme::Close(_)) if depth == 1 => return Some(span.end),
            (_, Lexeme::Close(_)) => depth -= 1,
            _ => {}
        }
        previous = lexeme;
    }
}
