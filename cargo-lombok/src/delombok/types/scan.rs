//! Reads the declarations, imports and `impl`s of a package from its tokens.

use std::collections::{HashMap, HashSet};

use camino::Utf8Path;
use cargo_metadata::Edition;
use proc_macro2::Delimiter;

use super::declared::{self, Declared};
use super::scopes::{Binding, Impl, Meaning, Path, Scope, ScopeId, Scopes, Source};
use crate::delombok::items::{after_head, each_item};
use crate::project::source::{Crate, Macro, ModuleDir, SourceFile, imports};
use crate::syntax::tokens::{self, Span, Token, after_separator};

/// The macros of std that only take expressions.
const EXPRESSION_MACROS: &str = "\
    assert assert_eq assert_ne dbg debug_assert debug_assert_eq debug_assert_ne eprint eprintln format \
    format_args matches panic print println todo unimplemented unreachable vec write writeln";

/// Adds `krate` to `scopes`, and gives its root.
pub fn read(krate: &Crate, scopes: &mut Scopes) -> Option<ScopeId> {
    // In the first edition an import starts at the crate's root, which lookups do not follow.
    if krate.target.edition == Edition::E2015 {
        return None;
    }
    let ours = krate
        .calls
        .iter()
        .filter(|call| call.callee == Macro::Lombok);
    let mut scanner = Scanner {
        scopes,
        files: (krate.files.iter().map(|file| (file.path(), &**file))).collect(),
        calls: (ours.map(|call| (call.file.path(), call.input.start))).collect(),
        unread: krate.files.iter().map(|file| file.path()).collect(),
        open: Vec::new(),
    };
    let root = scanner.file(krate.root(), None, ModuleDir::beside(krate.root().path()));
    scanner.scopes.has_gaps |= !scanner.unread.is_empty();
    Some(root)
}

struct Scanner<'a> {
    scopes: &'a mut Scopes,
    files: HashMap<&'a Utf8Path, &'a SourceFile>,
    /// Where the input of each `lombok!` starts.
    calls: HashSet<(&'a Utf8Path, usize)>,
    unread: HashSet<&'a Utf8Path>,
    /// The files being read, which a `#[path]` could lead back to.
    open: Vec<&'a Utf8Path>,
}

/// Where a list of items stands.
#[derive(Clone)]
struct Place<'a> {
    file: &'a SourceFile,
    scope: ScopeId,
    dir: ModuleDir,
    /// Whether a `cfg` may remove the items, and leave their scope.
    is_conditional: bool,
    /// Whether a `cfg` may remove their scope.
    is_gated: bool,
}

/// An item, split at its keyword.
struct Item<'t> {
    head: &'t [Token],
    rest: &'t [Token],
}

impl<'a> Scanner<'a> {
    fn file(&mut self, file: &'a SourceFile, outer: Option<&Place<'a>>, dir: ModuleDir) -> ScopeId {
        let scope = self.scope(
            file,
            0..file.text().len() + 1,
            outer.map(|outer| outer.scope),
        );
        self.unread.remove(file.path());
        self.open.push(file.path());
        file.with_tokens(|all| {
            let mut attributes = tokens::inner_attributes(all, file.text());
            let place = Place {
                file,
                scope,
                dir,
                is_conditional: false,
                is_gated: outer.is_some_and(Place::may_be_absent)
                    || attributes.any(|meta| tokens::has_word(meta, "cfg")),
            };
            self.items(all, &place);
        });
        self.open.pop();
        scope
    }

    fn scope(&mut self, file: &SourceFile, span: Span, parent: Option<ScopeId>) -> ScopeId {
        let scope = self.scopes.all.len();
        self.scopes.all.push(Scope {
            parent,
            ..Scope::default()
        });
        let extents = self.scopes.extents.entry(file.path().to_owned());
        extents.or_default().push((span, scope));
        scope
    }

    /// The place inside `braces`, which is a scope of its own.
    fn enter(&mut self, braces: &Token, outer: &Place<'a>, dir: ModuleDir) -> Place<'a> {
        Place {
            file: outer.file,
            scope: self.scope(outer.file, braces.span.clone(), Some(outer.scope)),
            dir,
            is_conditional: false,
            is_gated: outer.may_be_absent(),
        }
    }

    /// Reads the items and statements of `list`.
    fn items(&mut self, list: &[Token], place: &Place<'a>) {
        for item in each_item(list) {
            let (head, rest) = item.split_at(item.len() - after_head(item).len());
            let mut place = place.clone();
            place.is_conditional |= tokens::has_word(head, "cfg");
            self.item(&Item { head, rest }, &place);
        }
    }

    fn item(&mut self, item: &Item<'_>, place: &Place<'a>) {
        let name = item.rest.get(1).and_then(Token::word);
        match (item.rest.first().and_then(Token::keyword), name) {
            (Some("struct" | "enum" | "union"), Some(name)) => {
                let meaning = Meaning::Declared(self.scopes.declared.len());
                (self.scopes.declared).push(Declared::new(
                    place.scope,
                    item.head,
                    name,
                    &item.rest[2..],
                ));
                self.bind(Some(name), Source::Item(meaning), item, place);
            }
            (Some("type"), Some(name)) => {
                let meaning = alias(&item.rest[2..], place).unwrap_or(Meaning::Unknown);
                self.bind(Some(name), Source::Item(meaning), item, place);
            }
            (Some("trait"), Some(_)) => {
                self.bind(name, Source::Item(Meaning::Unknown), item, place)
            }
            (Some("mod"), Some(name)) => return self.module(name, item, place),
            (Some("use"), _) => return self.import(&item.rest[1..], item, place),
            (Some("extern"), Some("crate")) => return self.import(&item.rest[2..], item, place),
            (Some("impl"), _) => self.scopes.impls.extend(read_impl(&item.rest[1..], place)),
            _ => {}
        }
        match (item.rest.first().and_then(Token::keyword), item.rest.last()) {
            // Its associated types are no names of any scope.
            (Some("impl" | "trait"), Some(body)) => {
                self.code(body.children().unwrap_or_default(), place)
            }
            _ => self.code(item.rest, place),
        }
    }

    /// Finds the blocks and the macros in `list`.
    fn code(&mut self, mut list: &[Token], place: &Place<'a>) {
        while let Some(first) = list.first() {
            let mut length = 1;
            if let Some(call) = tokens::macro_call(list) {
                self.macro_call(&call, place);
                length = call.length;
            } else if let [keyword, _, _, rules, ..] = list
                && keyword.is_word("macro_rules")
            {
                self.mention(rules.children().unwrap_or_default());
                length = 4;
            } else if let Some(statements) = first.inside(Delimiter::Brace) {
                let inner = self.enter(first, place, place.dir.block());
                self.scopes.all[inner.scope].is_block = true;
                self.items(statements, &inner);
            } else {
                self.code(first.children().unwrap_or_default(), place);
            }
            list = &list[length..];
        }
    }

    fn macro_call(&mut self, call: &tokens::MacroCall<'_>, place: &Place<'a>) {
        let input = call.input.children().unwrap_or_default();
        let name = call.path.last().copied().unwrap_or_default();
        if (self.calls).contains(&(place.file.path(), call.input.span.start + 1)) {
            return self.items(input, place);
        }
        if EXPRESSION_MACROS.split(' ').any(|known| known == name) {
            return;
        }
        self.mention(input);
        let unread = Item {
            head: &[],
            rest: &[],
        };
        let mut bind =
            |name: Option<&str>| self.bind(name, Source::Item(Meaning::Unknown), &unread, place);
        tokens::each_suffix(input, &mut |rest| match (rest[0].keyword(), rest.get(1)) {
            (Some("struct" | "enum" | "union" | "type" | "mod"), Some(next))
                if next.word().is_some() =>
            {
                bind(next.word());
            }
            (Some("use"), _) => {
                let tree = rest[1..].split(|token| token.is_punct(';')).next();
                for leaf in imports::leaves(tree.unwrap_or_default()) {
                    bind(leaf.name.as_deref());
                }
            }
            _ => {}
        });
        if name.starts_with("include") && !matches!(name, "include_str" | "include_bytes") {
            bind(None);
            self.scopes.has_gaps = true;
        }
    }

    fn mention(&mut self, input: &[Token]) {
        tokens::each_suffix(input, &mut |rest| {
            (self.scopes.in_macros).extend(rest[0].word().map(str::to_owned));
        });
    }

    fn module(&mut self, name: &str, item: &Item<'_>, place: &Place<'a>) {
        let paths = tokens::settings(item.head, "path", place.file.text());
        let mut meanings = Vec::new();
        if let Some(braces) = item.rest.get(2)
            && let Some(list) = braces.inside(Delimiter::Brace)
        {
            let dir = place.dir.inline(name, paths.first().map(String::as_str));
            let inner = self.enter(braces, place, dir);
            self.items(list, &inner);
            meanings.push(Meaning::Module(inner.scope));
        } else {
            let mut files: Vec<_> = paths.iter().map(|path| place.dir.explicit(path)).collect();
            if files.is_empty() || tokens::has_word(item.head, "cfg_attr") {
                files.extend(place.dir.candidates(name));
            }
            let mut place = place.clone();
            place.is_conditional |= tokens::has_word(item.head, "cfg_attr");
            for (path, dir) in files {
                match self.files.get(path.as_path()) {
                    Some(&file) if !self.open.contains(&file.path()) => {
                        meanings.push(Meaning::Module(self.file(file, Some(&place), dir)));
                    }
                    _ => meanings.extend(path.exists().then_some(Meaning::Unknown)),
                }
            }
        }
        meanings.extend(meanings.is_empty().then_some(Meaning::Unknown));
        self.scopes.has_gaps |= meanings.contains(&Meaning::Unknown);
        for meaning in meanings {
            self.bind(Some(name), Source::Item(meaning), item, place);
        }
    }

    /// `tree` is what follows `use` or `extern crate`.
    fn import(&mut self, tree: &[Token], item: &Item<'_>, place: &Place<'a>) {
        let is_absolute = after_separator(tree).is_some() || item.rest[0].is_word("extern");
        for leaf in imports::leaves(&tree[..tree.len().saturating_sub(1)]) {
            let path = Path {
                is_absolute,
                segments: leaf.path,
            };
            self.bind(leaf.name.as_deref(), Source::Import(path), item, place);
        }
    }

    /// Without a `name` it is a glob.
    fn bind(&mut self, name: Option<&str>, source: Source, item: &Item<'_>, place: &Place<'a>) {
        let binding = Binding {
            source,
            is_conditional: place.is_conditional,
            is_private: !item.rest.is_empty()
                && !item.head.iter().any(|token| token.is_word("pub")),
        };
        let scope = &mut self.scopes.all[place.scope];
        match name {
            Some(name) => scope
                .names
                .entry(name.to_owned())
                .or_default()
                .push(binding),
            None => scope.globs.push(binding),
        }
    }
}

impl Place<'_> {
    fn may_be_absent(&self) -> bool {
        self.is_conditional || self.is_gated
    }
}

/// What the alias means whose name is followed by `rest`, if it has only lifetimes for parameters.
fn alias(rest: &[Token], place: &Place<'_>) -> Option<Meaning> {
    let [equals, ty @ .., _] = &rest[declared::generics_length(rest)..] else {
        return None;
    };
    let text = place.file.slice(&tokens::span_of(ty)?);
    (equals.is_punct('=') && declared::arity(rest) == 0)
        .then(|| Meaning::Alias(place.scope, text.into()))
}

/// The `impl` of a trait for a named type, from what follows its keyword.
fn read_impl(rest: &[Token], place: &Place<'_>) -> Option<Impl> {
    let header = &rest[declared::generics_length(rest)..];
    let (of_trait, after) = read_path(header);
    let (keyword, owner) = after.split_first()?;
    // `impl Display for &Order` gives a reference what its target lacks.
    let skipped = match owner {
        [and, tick, ..] if and.is_punct('&') && tick.is_punct('\'') => 3,
        [and, ..] if and.is_punct('&') => 1,
        _ => 0,
    };
    let (owner, after) = read_path(owner.get(skipped..)?);
    keyword.is_word("for").then(|| Impl {
        scope: place.scope,
        of_trait,
        owner,
        is_gated: place.is_gated,
        is_total: !place.is_conditional
            && skipped + declared::arity(rest) + declared::arity(after) == 0
            && !after.iter().any(|token| token.is_word("where")),
    })
}

/// The path that `tokens` starts with, up to any arguments, and the tokens after it.
fn read_path(tokens: &[Token]) -> (Path, &[Token]) {
    let mut path = Path {
        is_absolute: after_separator(tokens).is_some(),
        segments: Vec::new(),
    };
    let mut rest = after_separator(tokens).unwrap_or(tokens);
    while let Some(word) = rest.first().and_then(Token::word) {
        path.segments.push(word.to_owned());
        match after_separator(&rest[1..]) {
            Some(next) => rest = next,
            None => return (path, &rest[1..]),
        }
    }
    (path, rest)
}
