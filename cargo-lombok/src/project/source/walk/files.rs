//! Follows `mod` and `include!` into other files.

use std::sync::Arc;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use super::Walker;
use super::place::{Head, Place};
use crate::project::source::modules::ModuleDir;
use crate::project::source::net::Absent;
use crate::report::finding::Finding;
use crate::syntax::tokens::{self, Span, Token};

/// How many files deep modules may nest.
const MAX_FILE_DEPTH: usize = 128;

/// How many files one crate may have. A file counts each time a module names it.
const MAX_FILES: usize = 50_000;

/// What the attributes of a module say of its place.
#[derive(Default)]
struct Paths {
    fixed: Option<String>,
    /// From `cfg_attr`.
    conditional: Vec<String>,
}

impl Paths {
    /// Each of `attributes` is what is between a pair of brackets.
    fn of<'a>(attributes: impl Iterator<Item = &'a [Token]>, text: &str) -> Self {
        let mut paths = Self::default();
        for attribute in attributes {
            let values = || tokens::settings(attribute, "path", text);
            match attribute.first().and_then(Token::word) {
                Some("path") if paths.fixed.is_none() => paths.fixed = values().pop(),
                Some("cfg_attr") => paths.conditional.extend(values()),
                _ => {}
            }
        }
        paths
    }
}

impl Walker<'_, '_> {
    /// Walks the module `name`, which stands at `span`. Its `body` is a block or a `;`.
    pub fn module(
        &mut self,
        name: &str,
        span: &Span,
        body: &Token,
        head: &Head<'_>,
        outer: &Place,
    ) -> Result<()> {
        self.note(1, outer)?;
        let mut place = outer.under(head);
        place.scope = self.scopes.add_module(outer.scope, name);
        place.names.push(name.to_owned());
        let text = outer.file.text();
        let inner = tokens::inner_attributes(body.children().unwrap_or_default(), text);
        let paths = Paths::of(head.contents().chain(inner), text);
        place.is_certain &= paths.conditional.is_empty();
        let Some(items) = body.children() else {
            return self.module_files(name, span, &paths, place);
        };
        let usual = outer
            .dirs
            .iter()
            .map(|dir| dir.inline(name, paths.fixed.as_deref()));
        let others = (paths.conditional.iter())
            .flat_map(|path| outer.dirs.iter().map(|dir| dir.inline(name, Some(path))));
        place.dirs.clear();
        for dir in usual.chain(others) {
            if place.dirs.is_empty() || (dir.exists() && !place.dirs.contains(&dir)) {
                place.dirs.push(dir);
            }
        }
        self.items(items, place)
    }

    /// Walks each file that `mod name;` may mean.
    fn module_files(&mut self, name: &str, span: &Span, paths: &Paths, place: Place) -> Result<()> {
        let fault = |message: String| Finding::error("module", message).at(place.file.locate(span));
        let (mut tried, mut is_found) = (Vec::new(), false);
        for (index, parent) in place.dirs.iter().enumerate() {
            let mut files: Vec<(Utf8PathBuf, ModuleDir)> = match &paths.fixed {
                Some(path) => vec![parent.explicit(path)],
                None => parent.candidates(name).into(),
            };
            tried.extend(files.iter().map(|(file, _)| file.clone()));
            files.retain(|(file, _)| self.loader.exists(file));
            if files.len() > 1 && place.is_certain {
                bail!(
                    fault(format!("module `{name}` has two files"))
                        .help(format!("remove {}", either(&tried)))
                );
            }
            files.extend(paths.conditional.iter().map(|path| parent.explicit(path)));
            let has_variants = files.len() > 1;
            files.retain(|(file, _)| self.loader.exists(file));
            for (file, dir) in files {
                let mut place = Place {
                    dirs: vec![dir],
                    macros: Vec::new(),
                    ..place.clone()
                };
                // These tell the snapshots of namesakes apart.
                let marks = [
                    file.file_name().filter(|_| has_variants),
                    parent.name().filter(|_| index > 0),
                ];
                place
                    .conditions
                    .extend(marks.into_iter().flatten().map(str::to_owned));
                self.enter(&file, span, place)?;
                is_found = true;
            }
        }
        // Where the module may never be compiled, rustc may never miss its file.
        if !is_found && place.is_certain {
            bail!(
                fault(format!("module `{name}` has no file"))
                    .help(format!("create {}", either(&tried)))
            );
        } else if !is_found {
            self.loader.absent.push(Absent {
                scope: [self.label.clone()]
                    .into_iter()
                    .chain(place.names)
                    .collect(),
                path: tried.swap_remove(0),
            });
        }
        Ok(())
    }

    /// Walks the file that the `include!` at `span` names with `input`, if it exists.
    pub fn include(&mut self, input: &[Token], span: &Span, place: Place) -> Result<()> {
        let argument = input
            .split(|token| token.is_punct(','))
            .next()
            .unwrap_or_default();
        let Some(name) = self.evaluate(argument, place.file.text()) else {
            self.note(1, &place)?;
            self.opaque_includes.push(place.file.locate(span));
            return Ok(());
        };
        let (file, dir) = ModuleDir::beside(place.file.path()).explicit(&name);
        if self.loader.exists(&file) {
            self.enter(
                &file,
                span,
                Place {
                    dirs: vec![dir],
                    ..place
                },
            )?;
        }
        Ok(())
    }

    /// The value of a string that is made of literals, `concat!` and the package's folder.
    fn evaluate(&self, expression: &[Token], text: &str) -> Option<String> {
        if let [literal] = expression {
            return literal.string(text);
        }
        let call = tokens::macro_call(expression)?;
        let arguments = call.input.children()?.split(|token| token.is_punct(','));
        let mut values = (arguments.filter(|argument| !argument.is_empty()))
            .map(|argument| self.evaluate(argument, text));
        match *call.path.last()? {
            "concat" => values.collect(),
            "env" if values.next()?? == "CARGO_MANIFEST_DIR" => {
                Some(self.loader.package_dir.to_string())
            }
            _ => None,
        }
    }

    /// Walks another file, which `place.file` names at `span`.
    fn enter(&mut self, path: &Utf8Path, span: &Span, mut place: Place) -> Result<()> {
        let held = self.open_files.iter().map(|file| file.token_count).sum();
        let Some((file, outline)) = self.loader.load(path, held, place.is_certain)? else {
            return Ok(());
        };
        let fault = |message: String| Finding::error("module", message).at(place.file.locate(span));
        if self.open_files.iter().any(|open| Arc::ptr_eq(open, &file)) {
            if place.is_certain {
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
        self.open_files.push(file);
        self.items(&outline.tokens, place)?;
        self.open_files.pop();
        Ok(())
    }
}

fn either(files: &[Utf8PathBuf]) -> String {
    let quoted: Vec<String> = files.iter().map(|file| format!("`{file}`")).collect();
    quoted.join(" or ")
}
