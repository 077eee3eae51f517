//! Walks the tokens of one crate, file by file, noting its scopes, imports and macro calls.

mod files;
mod identify;
mod place;

use std::sync::Arc;

use anyhow::Result;
use proc_macro2::Delimiter;

use self::identify::{Invocation, UseItem};
use self::place::{Head, OuterMacro, Place};
use super::imports::{self, Import};
use super::modules::{Contents, Loader, ModuleDir};
use super::scopes::Scopes;
use super::{Crate, RuntimeNames, SourceFile};
use crate::tokens::{self, MacroCall, Token, TokenKind};

pub fn walk(
    target: &cargo_metadata::Target,
    runtime: &RuntimeNames,
    loader: &mut Loader<'_>,
) -> Result<Crate> {
    let path = target.src_path.as_path();
    let root = loader.load(path, Contents::Module)?;
    let mut walker = Walker {
        loader,
        scopes: Scopes::new(runtime),
        files: vec![Arc::clone(&root)],
        open_files: vec![Arc::clone(&root)],
        invocations: Vec::new(),
        imports: Vec::new(),
    };
    let place = Place {
        file: Arc::clone(&root),
        dir: ModuleDir::beside(path),
        scope: Scopes::ROOT,
        names: Vec::new(),
        conditions: Vec::new(),
        macros: Vec::new(),
    };
    walker.list(&root.tokens, &place)?;
    Ok(Crate {
        target: target.clone(),
        calls: walker.calls(),
        imports: walker.runtime_imports(),
        files: walker.files,
        scopes: walker.scopes,
    })
}

struct Walker<'a, 'overlay> {
    loader: &'a mut Loader<'overlay>,
    scopes: Scopes,
    files: Vec<Arc<SourceFile>>,
    open_files: Vec<Arc<SourceFile>>,
    invocations: Vec<Invocation>,
    imports: Vec<UseItem>,
}

impl Walker<'_, '_> {
    fn list(&mut self, mut rest: &[Token], place: &Place) -> Result<()> {
        let mut head = Head::default();
        while let Some(first) = rest.first() {
            let start = *head.start.get_or_insert(first.span.start);
            if let Some(length) = self.construct(rest, start, &head, place)? {
                rest = &rest[length..];
                head = Head {
                    function: head.function,
                    ..Head::default()
                };
                continue;
            }
            let mut length = 1;
            match (&first.kind, rest.get(1)) {
                (TokenKind::Punct('#'), Some(next)) if next.is_punct('!') => {
                    (head.start, length) = (None, 3)
                }
                (
                    TokenKind::Punct('#'),
                    Some(Token {
                        kind: TokenKind::Group(Delimiter::Bracket, inner),
                        span,
                    }),
                ) => {
                    head.attributes.push((first.span.start..span.end, inner));
                    length = 2;
                }
                (TokenKind::DocComment, _)
                    if place.file.slice(&first.span)[2..].starts_with('!') =>
                {
                    head.start = None
                }
                (TokenKind::Word(word), Some(next)) if word == "fn" => {
                    head.function = head.function.or(next.word())
                }
                (TokenKind::Word(word), Some(next)) if word == "trait" => {
                    if let Some(name) = next.word().filter(|_| !place.macros.is_empty()) {
                        let site = (place.file.path().to_owned(), next.span.start);
                        self.scopes.add_trait(place.scope, name, site);
                    }
                }
                (TokenKind::Punct(';'), _) => head = Head::default(),
                (TokenKind::Group(Delimiter::Brace, inner), _) => {
                    let mut block = place.under(&head);
                    block.scope = self.scopes.add_block(place.scope);
                    block.names.extend(head.function.map(str::to_owned));
                    self.list(inner, &block)?;
                    head = Head::default();
                }
                (TokenKind::Group(_, inner), _) => self.list(inner, place)?,
                _ => {}
            }
            // A call in an expression does not own what comes before it.
            if tokens::macro_call(&rest[length.min(rest.len())..]).is_some()
                && length == 1
                && !matches!(first.kind, TokenKind::DocComment)
            {
                head = Head {
                    function: head.function,
                    ..Head::default()
                };
            }
            rest = &rest[length.min(rest.len())..];
        }
        Ok(())
    }

    /// Deals with the module, import or macro at the front of `tokens`, and says how long it is.
    fn construct(
        &mut self,
        tokens: &[Token],
        start: usize,
        head: &Head<'_>,
        place: &Place,
    ) -> Result<Option<usize>> {
        if let Some(call) = tokens::macro_call(tokens) {
            return self.invocation(tokens, &call, start, head, place).map(Some);
        }
        let statement = || tokens.iter().position(|token| token.is_punct(';'));
        Ok(match (tokens[0].word(), &tokens[1..]) {
            (
                Some("mod"),
                [
                    Token {
                        kind: TokenKind::Word(name),
                        span,
                    },
                    body,
                    ..,
                ],
            ) if body.is_punct(';') || body.inside(Delimiter::Brace).is_some() => {
                self.module(name, span, body, head, place)?;
                Some(3)
            }
            (Some("use"), [next, ..]) if !next.is_punct('<') => statement().map(|end| {
                let leaves = imports::leaves(&tokens[1..end]);
                for leaf in &leaves {
                    self.scopes.add_import(place.scope, leaf.clone());
                }
                let span = start..tokens[end].span.end;
                self.imports.push(UseItem {
                    file: Arc::clone(&place.file),
                    scope: place.scope,
                    span,
                    is_extern_crate: false,
                    leaves,
                });
                end + 1
            }),
            (Some("extern"), [next, ..]) if next.is_word("crate") => statement().map(|end| {
                let leaves = imports::leaves(&tokens[2..end]);
                if let [
                    Import {
                        path,
                        name: Some(alias),
                        ..
                    },
                ] = &leaves[..]
                {
                    self.scopes.add_crate_alias(alias, &path[0]);
                    if head.named("macro_use").next().is_some() {
                        self.scopes.add_macro_use(alias);
                    }
                }
                self.imports.push(UseItem {
                    file: Arc::clone(&place.file),
                    scope: place.scope,
                    span: start..tokens[end].span.end,
                    is_extern_crate: true,
                    leaves,
                });
                end + 1
            }),
            (
                Some("macro_rules"),
                [
                    bang,
                    Token {
                        kind: TokenKind::Word(name),
                        ..
                    },
                    rules,
                    ..,
                ],
            ) if bang.is_punct('!') => {
                self.scopes.add_own_macro(name);
                let mut inner = place.clone();
                inner.macros.push(OuterMacro::Definition(name.clone()));
                self.list(rules.children().unwrap_or_default(), &inner)?;
                Some(4)
            }
            _ => None,
        })
    }

    fn invocation(
        &mut self,
        tokens: &[Token],
        call: &MacroCall<'_>,
        start: usize,
        head: &Head<'_>,
        place: &Place,
    ) -> Result<usize> {
        let length = call.length
            + usize::from(
                tokens
                    .get(call.length)
                    .is_some_and(|token| token.is_punct(';')),
            );
        let input = call.input.children().unwrap_or_default();
        let path: Vec<String> = call
            .path
            .iter()
            .map(|&segment| segment.to_owned())
            .collect();
        let mut place = place.under(head);
        if let ([.., "include"], Some(name)) = (
            &call.path[..],
            input
                .first()
                .and_then(|token| token.string(place.file.text())),
        ) {
            let (file, dir) = ModuleDir::beside(place.file.path()).explicit(&name);
            if self.loader.exists(&file) {
                self.enter(
                    &file,
                    Contents::Fragment,
                    &call.input.span,
                    Place { dir, ..place },
                )?;
            }
            return Ok(length);
        }
        self.invocations.push(Invocation {
            place: place.clone(),
            path: path.clone(),
            span: start..tokens[length - 1].span.end,
            name: tokens[0].span.start..tokens[call.length - 2].span.end,
            input: tokens::interior(&call.input.span),
            attributes: head
                .attributes
                .iter()
                .map(|(span, _)| span.clone())
                .collect(),
        });
        place.macros.push(OuterMacro::Invocation(place.scope, path));
        self.list(input, &place)?;
        Ok(length)
    }
}
