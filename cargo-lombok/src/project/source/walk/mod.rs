//! Walks the tokens of one crate, file by file, noting its scopes, imports and macro calls.

mod files;
mod identify;
mod place;

use std::sync::Arc;

use anyhow::Result;
use proc_macro2::Delimiter;

use self::identify::{Invocation, UseItem};
use self::place::{Head, OuterMacro, Place};
use super::imports;
use super::modules::{Contents, Loader, ModuleDir};
use super::scopes::Scopes;
use super::{Crate, Dialect, RuntimeNames, SourceFile};
use crate::syntax::tokens::{self, MacroCall, Token, TokenKind};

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
        dialect: Dialect::of(target, &root.tokens, root.text()),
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
            let mut length = 1;
            if let Some(inner) = tokens::inner_attribute(rest, place.file.text()) {
                (head.start, length) = (None, inner.len());
            } else if let Some(attribute) = tokens::attribute(rest) {
                head.attributes.push(attribute);
                length = 2;
            } else if let Some(whole) = self.construct(rest, start, &head, place)? {
                head.restart();
                length = whole;
            } else if !first.is_doc() {
                self.token(first, rest.get(1), &mut head, place)?;
                // A call in an expression does not own what comes before it.
                if tokens::macro_call(&rest[1..]).is_some() {
                    head.restart();
                }
            }
            rest = &rest[length..];
        }
        Ok(())
    }

    /// Deals with a token that starts no attribute, module, import or macro.
    fn token<'t>(
        &mut self,
        token: &'t Token,
        next: Option<&'t Token>,
        head: &mut Head<'t>,
        place: &Place,
    ) -> Result<()> {
        let name = next.and_then(|next| Some((next.word()?, next.span.start)));
        match (&token.kind, token.keyword(), name) {
            (_, Some("fn"), Some((name, _))) => head.function = head.function.or(Some(name)),
            (_, Some("trait"), Some((name, offset))) if !place.macros.is_empty() => {
                let site = (place.file.path().to_owned(), offset);
                self.scopes.add_trait(place.scope, name, site);
            }
            (TokenKind::Punct(';'), ..) => *head = Head::default(),
            (TokenKind::Group(Delimiter::Brace, inner), ..) => {
                let mut block = place.under(head);
                block.scope = self.scopes.add_block(place.scope);
                block.names.extend(head.function.map(str::to_owned));
                self.list(inner, &block)?;
                *head = Head::default();
            }
            (TokenKind::Group(_, inner), ..) => self.list(inner, place)?,
            _ => {}
        }
        Ok(())
    }

    /// Deals with the module, import or macro at the front of `tokens`, and says how long it is.
    /// With its attributes and visibility, it begins at `start`.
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
        Ok(match (tokens[0].keyword(), &tokens[1..]) {
            (Some("mod"), [name, body, ..])
                if let Some(word) = name.word()
                    && (body.is_punct(';') || body.inside(Delimiter::Brace).is_some()) =>
            {
                self.module(word, &name.span, body, head, place)?;
                Some(3)
            }
            (Some("use"), [next, ..]) if !next.is_punct('<') => {
                self.import(tokens, start, head, place)
            }
            (Some("extern"), [next, ..]) if next.is_word("crate") => {
                self.import(tokens, start, head, place)
            }
            (Some("macro_rules"), [bang, name, rules, ..])
                if bang.is_punct('!')
                    && let Some(name) = name.word() =>
            {
                self.scopes.add_own_macro(name);
                let mut inner = place.clone();
                inner.macros.push(OuterMacro::Definition(name.to_owned()));
                self.list(rules.children().unwrap_or_default(), &inner)?;
                Some(4)
            }
            _ => None,
        })
    }

    /// Notes the `use` or `extern crate` item at the front of `tokens`, and says how long it is.
    fn import(
        &mut self,
        tokens: &[Token],
        start: usize,
        head: &Head<'_>,
        place: &Place,
    ) -> Option<usize> {
        let end = tokens.iter().position(|token| token.is_punct(';'))?;
        let is_extern_crate = tokens[0].is_word("extern");
        let keywords = if is_extern_crate { 2 } else { 1 };
        let leaves = imports::leaves(&tokens[keywords..end]);
        for leaf in &leaves {
            if !is_extern_crate {
                self.scopes.add_import(place.scope, leaf.clone());
            } else if let (Some(alias), [name]) = (&leaf.name, &leaf.path[..]) {
                self.scopes.add_crate_alias(alias, name);
                if head.named("macro_use").next().is_some() {
                    self.scopes.add_macro_use(alias);
                }
            }
        }
        self.imports.push(UseItem {
            file: Arc::clone(&place.file),
            scope: place.scope,
            span: start..tokens[end].span.end,
            is_extern_crate,
            leaves,
        });
        Some(end + 1)
    }

    /// Notes the `call` at the front of `tokens`, and says how long it is with its `;`.
    fn invocation(
        &mut self,
        tokens: &[Token],
        call: &MacroCall<'_>,
        start: usize,
        head: &Head<'_>,
        place: &Place,
    ) -> Result<usize> {
        let semicolon = tokens.get(call.length).filter(|token| token.is_punct(';'));
        let length = call.length + usize::from(semicolon.is_some());
        let input = call.input.children().unwrap_or_default();
        let mut place = place.under(head);
        if let ([.., "include"], [argument, ..]) = (&call.path[..], input)
            && let Some(name) = argument.string(place.file.text())
        {
            self.include(&name, &call.input.span, place)?;
            return Ok(length);
        }
        let path: Vec<String> = call.path.iter().map(ToString::to_string).collect();
        let attributes = head.attributes.iter().map(|(span, _)| span.clone());
        self.invocations.push(Invocation {
            place: place.clone(),
            path: path.clone(),
            span: start..semicolon.unwrap_or(call.input).span.end,
            name: tokens[0].span.start..tokens[call.length - 2].span.end,
            input: tokens::interior(&call.input.span),
            attributes: attributes.collect(),
        });
        place.macros.push(OuterMacro::Invocation(place.scope, path));
        self.list(input, &place)?;
        Ok(length)
    }
}
