//! Follows `mod` and `include!` into other files.

use std::sync::Arc;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use super::Walker;
use super::place::{Head, Place};
use crate::project::source::modules::{Contents, ModuleDir};
use crate::report::finding::Finding;
use crate::syntax::tokens::{self, Span, Token};

/// How many files deep modules may nest.
const MAX_FILE_DEPTH: usize = 128;

/// How many files one crate may have. A file counts each time a module names it.
const MAX_FILES: usize = 50_000;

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
        files.extend(
            conditional_paths(head, text)
                .iter()
                .map(|path| outer.dir.explicit(path)),
        );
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

    /// Walks the file that `include!(name)` names at `span`, if it exists.
    pub fn include(&mut self, name: &str, span: &Span, place: Place) -> Result<()> {
        let (file, dir) = ModuleDir::beside(place.file.path()).explicit(name);
        if self.loader.exists(&file) {
            self.enter(&file, Contents::Fragment, span, Place { dir, ..place })?;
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
}

/// Each path that a `#[cfg_attr(.., path = "..")]` may give a module.
fn conditional_paths(head: &Head<'_>, text: &str) -> Vec<String> {
    let attributes = head.named("cfg_attr");
    attributes
        .flat_map(|attribute| tokens::settings(attribute, "path", text))
        .collect()
}
