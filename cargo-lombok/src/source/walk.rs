//! Walks the tokens of one crate, file by file, noting its scopes, imports and macro calls.

use std::sync::Arc;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use proc_macro2::Delimiter;

use super::imports::{self, Import};
use super::modules::{Contents, Loader, ModuleDir};
use super::scopes::{Meaning, Namespace, ScopeId, Scopes};
use super::{Call, Crate, Enclosure, ImportItem, Macro, RuntimeNames, SourceFile};
use crate::finding::Finding;
use crate::tokens::{self, MacroCall, Span, Token, TokenKind};

/// How many files deep modules may nest.
const MAX_FILE_DEPTH: usize = 128;

/// How many files one crate may have. A file counts each time a module names it.
const MAX_FILES: usize = 50_000;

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
        macro_imports: walker.macro_imports(),
        files: walker.files,
    })
}

/// Where a list of tokens stands.
#[derive(Clone)]
struct Place {
    file: Arc<SourceFile>,
    dir: ModuleDir,
    scope: ScopeId,
    names: Vec<String>,
    conditions: Vec<String>,
    macros: Vec<OuterMacro>,
}

#[derive(Clone)]
enum OuterMacro {
    Definition(String),
    Invocation(ScopeId, Vec<String>),
}

/// What has been seen of the item or statement under way.
#[derive(Default)]
struct Head<'a> {
    start: Option<usize>,
    /// Each attribute's span, and the tokens between its brackets.
    attributes: Vec<(Span, &'a [Token])>,
    function: Option<&'a str>,
}

/// A call of any macro. Whose macro it is can be told only once all imports are known.
struct Invocation {
    place: Place,
    path: Vec<String>,
    span: Span,
    name: Span,
    input: Span,
    attributes: Vec<Span>,
}

struct UseItem {
    file: Arc<SourceFile>,
    scope: ScopeId,
    span: Span,
    leaves: Vec<Import>,
}

struct Walker<'a, 'overlay> {
    loader: &'a mut Loader<'overlay>,
    scopes: Scopes<'a>,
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
                    leaves,
                });
                end + 1
            }),
            (Some("extern"), [next, ..]) if next.is_word("crate") => statement().map(|end| {
                if let [
                    Import {
                        path,
                        name: Some(alias),
                        ..
                    },
                ] = &imports::leaves(&tokens[2..end])[..]
                {
                    self.scopes.add_crate_alias(alias, &path[0]);
                    if head.named("macro_use").next().is_some() {
                        self.scopes.add_macro_use(alias);
                    }
                }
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

    fn module(
        &mut self,
        name: &str,
        span: &Span,
        body: &Token,
        head: &Head<'_>,
        outer: &Place,
    ) -> Result<()> {
        let mut place = outer.under(head);
        place.scope = self.scopes.add_module(outer.scope, name);
        place.names.push(name.to_owned());
        let text = outer.file.text();
        let fixed = head
            .named("path")
            .find_map(|attribute| attribute.last()?.string(text));
        if let Some(items) = body.children() {
            place.dir = outer.dir.inline(name, fixed.as_deref());
            return self.list(items, &place);
        }

        let mut files: Vec<(Utf8PathBuf, ModuleDir)> = match &fixed {
            Some(path) => vec![outer.dir.explicit(path)],
            None => outer.dir.candidates(name).into(),
        };
        let tried: Vec<String> = files.iter().map(|(file, _)| format!("`{file}`")).collect();
        files.retain(|(file, _)| self.loader.exists(file));
        let fault = |message: String| Finding::error("module", message).at(outer.file.locate(span));
        if files.len() > 1 {
            bail!(
                fault(format!("module `{name}` has two files"))
                    .help(format!("remove {}", tried.join(" or ")))
            );
        }
        for attribute in head.named("cfg_attr") {
            tokens::each_suffix(attribute, &mut |tokens| {
                if let [key, equals, value, ..] = tokens
                    && key.is_word("path")
                    && equals.is_punct('=')
                {
                    files.extend(value.string(text).map(|path| outer.dir.explicit(&path)));
                }
            });
        }
        // Where the module may never be compiled, rustc may never miss its file.
        let is_certain = place.conditions.is_empty() && place.macros.is_empty();
        if files.is_empty() && is_certain {
            bail!(
                fault(format!("module `{name}` has no file"))
                    .help(format!("create {}", tried.join(" or ")))
            );
        }
        let has_variants = files.len() > 1;
        for (file, dir) in files {
            let mut place = Place {
                dir,
                macros: Vec::new(),
                ..place.clone()
            };
            if has_variants {
                place.conditions.extend(file.file_name().map(str::to_owned));
            }
            if self.loader.exists(&file) {
                self.enter(&file, Contents::Module, span, place)?;
            }
        }
        Ok(())
    }

    /// Walks another file, which `place.file` names at `span`.
    fn enter(
        &mut self,
        path: &Utf8Path,
        contents: Contents,
        span: &Span,
        mut place: Place,
    ) -> Result<()> {
        let file = self.loader.load(path, contents)?;
        let fault = |message: String| Finding::error("module", message).at(place.file.locate(span));
        if self.open_files.iter().any(|open| Arc::ptr_eq(open, &file)) {
            if place.conditions.is_empty() {
                bail!(fault(format!(
                    "modules form a cycle: `{}` contains itself",
                    file.path()
                )));
            }
            return Ok(());
        }
        if self.open_files.len() == MAX_FILE_DEPTH {
            bail!(fault(format!(
                "modules nest more than {MAX_FILE_DEPTH} files deep here, which is the limit"
            )));
        }
        if self.files.len() == MAX_FILES {
            bail!(fault(format!(
                "the crate has more than {MAX_FILES} module files, which is the limit"
            )));
        }
        place.file = Arc::clone(&file);
        self.files.push(Arc::clone(&file));
        self.open_files.push(Arc::clone(&file));
        self.list(&file.tokens, &place)?;
        self.open_files.pop();
        Ok(())
    }

    fn calls(&self) -> Vec<Call> {
        let call = |invocation: &Invocation| {
            let place = &invocation.place;
            Some(Call {
                callee: self.callee(invocation)?,
                file: Arc::clone(&place.file),
                span: invocation.span.clone(),
                name: invocation.name.clone(),
                input: invocation.input.clone(),
                attributes: invocation.attributes.clone(),
                scope: place.names.clone(),
                conditions: place.conditions.clone(),
                enclosure: self.enclosure(&place.macros),
            })
        };
        self.invocations.iter().filter_map(call).collect()
    }

    fn callee(&self, Invocation { place, path, .. }: &Invocation) -> Option<Macro> {
        // A path in a macro's definition is resolved wherever that macro is called.
        let in_definition = place
            .macros
            .iter()
            .any(|outer| matches!(outer, OuterMacro::Definition(_)));
        let may_be_ours =
            in_definition && path.len() > 1 && path.last().is_some_and(|name| name == "lombok");
        self.scopes
            .resolve_macro(place.scope, path)
            .or(may_be_ours.then_some(Macro::Lombok))
    }

    fn enclosure(&self, macros: &[OuterMacro]) -> Enclosure {
        let foreign = macros.iter().find_map(|outer| match outer {
            OuterMacro::Definition(name) => Some(name),
            OuterMacro::Invocation(scope, path) => path
                .last()
                .filter(|_| self.scopes.resolve_macro(*scope, path).is_none()),
        });
        match foreign {
            Some(name) => Enclosure::Macro(name.clone()),
            None if macros.is_empty() => Enclosure::Code,
            None => Enclosure::RuntimeCall,
        }
    }

    fn macro_imports(&self) -> Vec<ImportItem> {
        let item = |item: &UseItem| {
            let is_macro = |leaf: &&Import| {
                leaf.name.is_some()
                    && matches!(
                        self.scopes
                            .resolve(item.scope, &leaf.path, Namespace::Macros),
                        Some(Meaning::Macro(_))
                    )
            };
            let macro_leaves: Vec<Span> = item
                .leaves
                .iter()
                .filter(is_macro)
                .map(|leaf| leaf.span.clone())
                .collect();
            (!macro_leaves.is_empty()).then(|| ImportItem {
                file: Arc::clone(&item.file),
                span: item.span.clone(),
                leaf_count: item.leaves.len(),
                macro_leaves,
            })
        };
        self.imports.iter().filter_map(item).collect()
    }
}

impl Place {
    /// The place inside the item that `head` begins.
    fn under(&self, head: &Head<'_>) -> Self {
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
    fn named(&self, name: &str) -> impl Iterator<Item = &'a [Token]> {
        let attributes = self.attributes.iter().map(|&(_, inner)| inner);
        attributes.filter(move |inner| inner.first().is_some_and(|word| word.is_word(name)))
    }
}
