//! Walks the tokens of one crate, file by file, noting its scopes, imports and macro calls.

mod files;
mod identify;
mod place;

use std::sync::Arc;

use anyhow::Result;
use cargo_metadata::{Edition, Target};
use proc_macro2::Delimiter;

use self::identify::{Invocation, UseItem, may_be_ours};
use self::place::{Head, OuterMacro, Place, is_condition};
use super::loader::Loader;
use super::modules::ModuleDir;
use super::net::{Absent, has_our_input};
use super::scopes::{Externs, Scopes};
use super::{Crate, Dialect, SourceFile, imports, label};
use crate::report::finding::Location;
use crate::syntax::tokens::{self, MacroCall, Token, TokenKind};

/// `None` if the crate's root is absent or passed over.
pub fn walk(target: &Target, externs: Externs, loader: &mut Loader<'_>) -> Result<Option<Crate>> {
    let (path, label) = (target.src_path.as_path(), label(target));
    let is_optional = target.is_test() || target.is_bench() || target.is_example();
    // Cargo builds a library without the package's other targets.
    if (is_optional || target.is_bin()) && !loader.exists(path) {
        loader.absent.push(Absent {
            scope: vec![label],
            path: path.to_owned(),
        });
        return Ok(None);
    }
    let is_certain = !is_optional && target.required_features.is_empty();
    let Some((root, outline)) = loader.load(path, 0, is_certain)? else {
        return Ok(None);
    };
    let mut walker = Walker {
        loader,
        label,
        scopes: Scopes::new(externs, target.edition == Edition::E2015),
        files: vec![Arc::clone(&root)],
        open_files: vec![Arc::clone(&root)],
        invocations: Vec::new(),
        imports: Vec::new(),
        opaque_includes: Vec::new(),
        noted: 0,
    };
    let place = Place {
        file: Arc::clone(&root),
        dirs: vec![ModuleDir::beside(path)],
        scope: Scopes::ROOT,
        names: Vec::new(),
        conditions: Vec::new(),
        macros: Vec::new(),
        is_certain,
    };
    walker.items(&outline.tokens, place)?;
    let (calls, lookalikes) = walker.calls();
    for call in &calls {
        walker.loader.keep(&call.file)?;
    }
    Ok(Some(Crate {
        target: target.clone(),
        dialect: Dialect::of(target, &outline.tokens, root.text()),
        calls,
        lookalikes,
        imports: walker.runtime_imports(),
        opaque_includes: walker.opaque_includes,
        files: walker.files,
        scopes: walker.scopes,
        is_whole: true,
    }))
}

struct Walker<'a, 'package> {
    loader: &'a mut Loader<'package>,
    label: String,
    scopes: Scopes,
    files: Vec<Arc<SourceFile>>,
    open_files: Vec<Arc<SourceFile>>,
    invocations: Vec<Invocation>,
    imports: Vec<UseItem>,
    opaque_includes: Vec<Location>,
    /// How many things it has remembered.
    noted: usize,
}

impl Walker<'_, '_> {
    /// Counts `things` that are about to be remembered.
    fn note(&mut self, things: usize, place: &Place) -> Result<()> {
        self.noted += things;
        self.loader.count_names(things, &place.file)
    }

    /// Walks the inside of a module or a file.
    fn items(&mut self, tokens: &[Token], mut place: Place) -> Result<()> {
        let has_condition = tokens::inner_attributes(tokens, place.file.text()).any(is_condition);
        place.is_certain &= !has_condition;
        self.list(tokens, &place)
    }

    fn block(&mut self, tokens: &[Token], head: &Head<'_>, outer: &Place) -> Result<()> {
        let mut place = outer.under(head);
        let (scope, noted) = (self.scopes.add_block(outer.scope), self.noted);
        place.scope = scope;
        place.names.extend(head.function.map(str::to_owned));
        // Other braces in a macro's input, as in `cfg_if!`, may be no block.
        if head.function.is_some() || outer.macros.is_empty() {
            place.dirs = outer.dirs.iter().map(ModuleDir::block).collect();
        }
        self.items(tokens, place)?;
        if self.noted == noted {
            self.scopes.drop_block(scope);
        }
        Ok(())
    }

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
                self.note(1, place)?;
                let site = (place.file.path().to_owned(), offset);
                self.scopes.add_trait(place.scope, name, site);
            }
            (_, Some("pub"), Some(_)) => head.is_public = true,
            (TokenKind::Punct(';'), ..) => *head = Head::default(),
            (TokenKind::Group(Delimiter::Brace, inner), ..) => {
                self.block(inner, head, place)?;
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
                self.import(tokens, start, head, place)?
            }
            (Some("extern"), [next, ..]) if next.is_word("crate") => {
                self.import(tokens, start, head, place)?
            }
            (Some("macro_rules"), [bang, name, rules, ..])
                if bang.is_punct('!')
                    && let Some(name) = name.word() =>
            {
                self.scopes.add_own_macro(name);
                let inner = place.inside(OuterMacro::Definition(name.to_owned()));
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
    ) -> Result<Option<usize>> {
        let Some(end) = tokens.iter().position(|token| token.is_punct(';')) else {
            return Ok(None);
        };
        let is_extern_crate = tokens[0].is_word("extern");
        let keywords = if is_extern_crate { 2 } else { 1 };
        let leaves = imports::leaves(&tokens[keywords..end]);
        self.note(leaves.len().max(1), place)?;
        for leaf in &leaves {
            self.scopes
                .add_import(place.scope, leaf, is_extern_crate, head.is_public);
            if let (true, Some(name)) = (is_extern_crate && head.has("macro_use"), &leaf.name) {
                self.scopes.add_macro_use(name);
            }
        }
        self.imports.push(UseItem {
            file: Arc::clone(&place.file),
            scope: place.scope,
            span: start..tokens[end].span.end,
            is_extern_crate,
            is_public: head.is_public,
            leaves,
        });
        Ok(Some(end + 1))
    }

    /// Notes the `call` at the front of `tokens` if it may be ours, and says how long it is with its `;`.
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
        let name = tokens[0].span.start..tokens[call.length - 2].span.end;
        let place = place.under(head);
        if call.path.ends_with(&["include"])
            && !has_our_input(place.file.text(), name.start..call.input.span.end)
        {
            self.include(input, &name, place)?;
            return Ok(length);
        }
        let path: Vec<String> = call.path.iter().map(ToString::to_string).collect();
        let inner = place.inside(OuterMacro::Invocation(place.scope, path.clone()));
        if may_be_ours(call, &place.file) {
            self.note(1, &place)?;
            let attributes = head.attributes.iter().map(|(span, _)| span.clone());
            self.invocations.push(Invocation {
                place,
                path,
                span: start..semicolon.unwrap_or(call.input).span.end,
                name,
                input: tokens::interior(&call.input.span),
                attributes: attributes.collect(),
            });
        }
        self.list(input, &inner)?;
        Ok(length)
    }
}
