//! One module of the user's crate: what it declares, and where a new line belongs in it.

use std::collections::HashMap;

use anyhow::{Result, bail};
use syn::ext::IdentExt;

use super::items::{self, Item};
use crate::project::dependency::Library;
use crate::project::rustfmt::Rustfmt;
use crate::project::source::{ModuleDir, SourceFile, imports};
use crate::syntax::text::TextFile;
use crate::syntax::tokens::{self, Span, Token};

pub struct Module {
    /// The file as it was read. One that is yet to be made holds its first lines.
    pub file: TextFile,
    /// The file's text, with what has been added.
    pub text: String,
    pub dir: ModuleDir,
    /// The whole file, or what is between the braces of an inline module.
    body: Span,
    indent: String,
}

/// The kinds of line that rustfmt keeps sorted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Line {
    /// `mod name;`
    Mod,
    /// `pub use self::name::..;`
    Export,
}

/// Where a name in a module's scope comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Provenance {
    StandardLibrary,
    Elsewhere,
    /// A constant, a static or a function, which a module may share its name with.
    Value,
}

/// How a module declares another.
pub enum Child {
    Inline(Module),
    /// With its `#[path]`, if it has one.
    File(Option<String>),
}

/// A part of the text, and what replaces it.
type Edit = (Span, String);

fn insert(at: usize, text: String) -> Edit {
    (at..at, text)
}

impl Module {
    pub fn of_file(file: TextFile, dir: ModuleDir) -> Result<Self> {
        SourceFile::new(file.clone())?;
        let text = file.text().to_owned();
        let body = tokens::code_start(&text)..text.len();
        Ok(Self {
            file,
            text,
            dir,
            body,
            indent: String::new(),
        })
    }

    /// The names that it declares or imports, also inside macro calls.
    pub fn names(&self) -> HashMap<String, Provenance> {
        let mut names = HashMap::new();
        collect_names(&self.tokens(), &mut names);
        names
    }

    /// Whether a path in it starts with `name::`.
    pub fn has_path_from(&self, name: &str) -> bool {
        let (mut all, mut continued) = (0, 0);
        let starts_here = |tokens: &[Token]| {
            tokens.first().is_some_and(|first| first.is_word(name))
                && tokens::after_separator(&tokens[1..]).is_some()
        };
        tokens::each_suffix(&self.tokens(), &mut |tokens| {
            all += usize::from(starts_here(tokens));
            continued += usize::from(tokens::after_separator(tokens).is_some_and(starts_here));
        });
        all > continued
    }

    pub fn child(&self, name: &str) -> Result<Option<Child>> {
        let mut declarations = self
            .items()
            .into_iter()
            .filter_map(|item| match item.syntax? {
                syn::Item::Mod(module) if module.ident.unraw() == name => Some((module, item.body)),
                _ => None,
            });
        let Some((module, body)) = declarations.next() else {
            return Ok(None);
        };
        if declarations.next().is_some() {
            bail!(
                "`{}` declares `{name}` more than once, so it is unclear which is meant",
                self.file.path()
            );
        }
        let path = module.attrs.iter().find_map(path_attribute);
        let Some(braces) = body else {
            return Ok(Some(Child::File(path)));
        };
        let step = if self.text.contains("\n\t") {
            "\t"
        } else {
            "    "
        };
        Ok(Some(Child::Inline(Self {
            file: self.file.clone(),
            text: self.text.clone(),
            dir: self.dir.inline(name, path.as_deref()),
            body: tokens::interior(&braces),
            indent: format!("{}{step}", self.indent),
        })))
    }

    /// Adds `code`, a line of the given kind about the module `name`, where rustfmt would leave it.
    pub fn add(&mut self, line: Line, name: &str, code: &str, rustfmt: &Rustfmt<'_>) {
        let items = self.items();
        let code = code.trim_end().replace('\n', &format!("\n{}", self.indent));
        let group = self.group(&items, line);
        let (span, text) = if !group.is_empty() {
            let names: Vec<&str> = group.iter().map(|(name, _)| name.as_str()).collect();
            self.within_group(&group, line.rank(name, &names, rustfmt), &code)
        } else if let Some((_, last)) = self.group(&items, Line::Mod).last() {
            self.below(last, &code)
        } else if let Some(first) = items.first() {
            self.above(&first.span, &code)
        } else {
            self.as_only_item(&code)
        };
        let text = self.file.match_line_ends(&text);
        self.body.end = self.body.end + text.len() - span.len();
        self.text.replace_range(span, &text);
    }

    /// Puts `code` after the first `rank` lines of `group`, which is not empty.
    fn within_group(&self, group: &[(String, Span)], rank: usize, code: &str) -> Edit {
        let indent = &self.indent;
        match group.iter().take(rank).next_back() {
            Some((_, before)) => insert(self.line_end(before), format!("\n{indent}{code}")),
            None => insert(group[0].1.start, format!("{code}\n{indent}")),
        }
    }

    /// Makes `code` a paragraph below `item`.
    fn below(&self, item: &Span, code: &str) -> Edit {
        let end = self.line_end(item);
        let next_line = self.text[end..self.body.end].lines().nth(1);
        let is_followed = next_line.is_some_and(|line| !line.trim().is_empty());
        let gap = if is_followed { "\n" } else { "" };
        insert(end, format!("\n\n{}{code}{gap}", self.indent))
    }

    /// Makes `code` a paragraph above `item` and its comments.
    fn above(&self, item: &Span, code: &str) -> Edit {
        let indent = &self.indent;
        match self.comments_above(item) {
            Some(line_start) => insert(line_start, format!("{indent}{code}\n\n")),
            None => insert(item.start, format!("{code}\n\n{indent}")),
        }
    }

    /// Puts `code` in the place of the white space that the module ends with.
    fn as_only_item(&self, code: &str) -> Edit {
        let indent = &self.indent;
        let kept = self.text[self.body.clone()].trim_end().len();
        let gap = match (self.body.start, kept) {
            (0, 0) => "",
            (_, 0) => "\n",
            _ => "\n\n",
        };
        let outer = indent.strip_suffix("    ").or(indent.strip_suffix('\t'));
        let text = format!("{gap}{indent}{code}\n{}", outer.unwrap_or_default());
        (self.body.start + kept..self.body.end, text)
    }

    /// The first run of such lines with nothing between them, each with the module it is about.
    fn group(&self, items: &[Item], line: Line) -> Vec<(String, Span)> {
        let mut group: Vec<(String, Span)> = Vec::new();
        for item in items {
            let span = item.span.clone();
            let is_apart = |(_, last): &(String, Span)| {
                self.text[last.end..span.start].matches('\n').count() > 1
            };
            match item.syntax.as_ref().and_then(|item| line.subject(item)) {
                _ if group.last().is_some_and(is_apart) => break,
                Some(name) => group.push((name, span)),
                None if group.is_empty() => {}
                None => break,
            }
        }
        group
    }

    /// The place after `item`, and after the `//` comment that shares its line.
    fn line_end(&self, item: &Span) -> usize {
        let rest = self.text[item.end..self.body.end]
            .lines()
            .next()
            .unwrap_or_default();
        let is_comment = rest.trim_start().starts_with("//");
        item.end + if is_comment { rest.len() } else { 0 }
    }

    /// Where the whole lines of `//` directly above `item` begin, unless they head the file.
    fn comments_above(&self, item: &Span) -> Option<usize> {
        let is_comment = |line: &&str| {
            let line = line.trim_start();
            line.starts_with("//") && !line.starts_with("//!") && !line.contains("*/")
        };
        let above = self.text[..item.start].trim_end_matches([' ', '\t']);
        let lines = above.split_inclusive('\n').rev();
        let length: usize = lines.take_while(is_comment).map(str::len).sum();
        let start = above.len() - length;
        (length > 0 && start > self.body.start).then_some(start)
    }

    fn items(&self) -> Vec<Item> {
        items::split(&self.tokens(), &self.text)
    }

    fn tokens(&self) -> Vec<Token> {
        tokens::outline_of(&self.text, self.body.clone(), 0)
            .map_or_else(|_| Vec::new(), |outline| outline.tokens)
    }
}

impl Line {
    fn subject(self, item: &syn::Item) -> Option<String> {
        match (self, item) {
            (Self::Mod, syn::Item::Mod(module)) if module.content.is_none() => {
                // rustfmt leaves a `#[macro_use]` in its place, as the order matters.
                let is_pinned = module
                    .attrs
                    .iter()
                    .any(|attribute| attribute.path().is_ident("macro_use"));
                (!is_pinned).then(|| module.ident.to_string())
            }
            (Self::Export, syn::Item::Use(item))
                if let syn::UseTree::Path(first) = &item.tree
                    && let syn::UseTree::Path(module) = &*first.tree
                    && first.ident == "self" =>
            {
                Some(module.ident.to_string())
            }
            _ => None,
        }
    }

    /// How many of `others` come before `name`. The order depends on the style edition.
    fn rank(self, name: &str, others: &[&str], rustfmt: &Rustfmt<'_>) -> usize {
        let line = |name: &str| match self {
            Self::Mod => format!("mod {name};\n"),
            Self::Export => format!("use self::{name}::T;\n"),
        };
        let lines: String = others
            .iter()
            .chain([&name])
            .map(|name| line(name))
            .collect();
        let by_rustfmt = rustfmt.format(&lines).and_then(|sorted| {
            sorted
                .lines()
                .position(|sorted| sorted == line(name).trim_end())
        });
        by_rustfmt.unwrap_or_else(|| others.iter().filter(|other| **other < name).count())
    }
}

fn path_attribute(attribute: &syn::Attribute) -> Option<String> {
    let pair = attribute.meta.require_name_value().ok()?;
    match &pair.value {
        syn::Expr::Lit(syn::ExprLit {
            lit: syn::Lit::Str(path),
            ..
        }) if pair.path.is_ident("path") => Some(path.value()),
        _ => None,
    }
}

fn collect_names(tokens: &[Token], names: &mut HashMap<String, Provenance>) {
    for (index, token) in tokens.iter().enumerate() {
        let rest = &tokens[index + 1..];
        match token.word() {
            Some("struct" | "enum" | "union" | "trait" | "type" | "mod" | "crate") => {
                let name = rest.first().and_then(Token::word);
                names.extend(name.map(|name| (name.to_owned(), Provenance::Elsewhere)));
            }
            Some("const" | "static" | "fn") => {
                if let [name, next, ..] = rest
                    && (next.is_punct(':') || token.is_word("fn"))
                    && let Some(name) = name.word()
                {
                    names.entry(name.to_owned()).or_insert(Provenance::Value);
                }
            }
            Some("use") => {
                let tree = rest
                    .split(|token| token.is_punct(';'))
                    .next()
                    .unwrap_or_default();
                names.extend(imports::leaves(tree).into_iter().filter_map(|leaf| {
                    let provenance = if Library::is_name(leaf.path.first()?) {
                        Provenance::StandardLibrary
                    } else {
                        Provenance::Elsewhere
                    };
                    Some((leaf.name?, provenance))
                }));
            }
            _ if token.is_punct('!') => {
                let input = rest.first().and_then(Token::children);
                collect_names(input.unwrap_or_default(), names);
            }
            _ => {}
        }
    }
}
