//! Where a new type goes: its file, and the modules that lead there from the crate root.

use std::collections::HashMap;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use super::arguments::TypePath;
use super::host::Host;
use super::module::{Child, Line, Module, Provenance};
use super::types;
use crate::project::context::Context;
use crate::project::rustfmt::Rustfmt;
use crate::project::source::{ModuleDir, Overlay, Sources};
use crate::project::transaction::Transaction;
use crate::report::outcome::bail_usage;
use crate::syntax::text::TextFile;
use crate::syntax::{names, paths};

/// Files that cargo takes for targets of their own, from the package's folder.
const TARGET_FILES: [&str; 6] = [
    "build.rs",
    "src/lib.rs",
    "src/main.rs",
    "src/bin/*",
    "src/bin/*/main.rs",
    "examples/*",
];

/// How a module with children is stored.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// `model.rs`, beside `model/`.
    Named,
    /// `model/mod.rs`.
    ModRs,
}

impl Style {
    /// The one that most of the package's modules have.
    fn of(sources: &Sources) -> Self {
        let paths = || sources.files().map(|file| file.path());
        let mod_rs = paths().filter(|path| path.ends_with("mod.rs")).count();
        let named = paths()
            .filter(|path| path.with_extension("").is_dir())
            .count();
        if mod_rs > named {
            Self::ModRs
        } else {
            Self::Named
        }
    }
}

pub struct Site<'a> {
    pub host: &'a Host<'a>,
    path: &'a TypePath,
    /// From the crate root down to the parent of the type's own module.
    steps: Vec<Step>,
}

struct Step {
    module: Module,
    names: HashMap<String, Provenance>,
    /// Whether it declares the next module already.
    leads_on: bool,
}

impl<'a> Site<'a> {
    pub fn find(host: &'a Host<'a>, path: &'a TypePath, context: &Context) -> Result<Self> {
        let style = Style::of(&Sources::scan(host.member, &Overlay::new(), context)?);
        let mut site = Self {
            host,
            path,
            steps: Vec::new(),
        };
        let root = &host.target.src_path;
        let mut module = Module::of_file(TextFile::read(root)?, ModuleDir::beside(root))?;
        for name in &path.modules[..path.modules.len() - 1] {
            let child = module.child(name)?;
            let leads_on = child.is_some();
            let next = match child {
                Some(Child::Inline(inline)) => inline,
                Some(Child::File(Some(path))) => {
                    let (file, dir) = module.dir.explicit(&path);
                    Module::of_file(TextFile::read(&paths::normalize(&file))?, dir)?
                }
                Some(Child::File(None)) | None => {
                    let (file, dir) = site.file_of(&module, name, style);
                    let head = host.docs.line("//!", name);
                    let text = TextFile::read_if_exists(&file)?;
                    Module::of_file(text.unwrap_or_else(|| TextFile::new(&file, head)), dir)?
                }
            };
            site.steps.push(Step::new(module, leads_on));
            module = next;
        }
        site.steps.push(Step::new(module, false));
        Ok(site)
    }

    pub fn file(&self) -> Utf8PathBuf {
        self.file_of(&self.parent().module, self.own_module(), Style::Named)
            .0
    }

    /// `text` with the line ends of the crate root.
    pub fn match_line_ends(&self, text: &str) -> String {
        self.steps[0].module.file.match_line_ends(text)
    }

    /// Whether, in the modules above the type, `name` means something that is not standard.
    pub fn has_own(&self, name: &str) -> bool {
        let nearest = self
            .steps
            .iter()
            .rev()
            .find_map(|step| step.names.get(name));
        nearest == Some(&Provenance::Elsewhere) && !types::is_in_prelude(name)
    }

    /// The path of the nearest module above the type that has `name` in scope.
    pub fn module_with(&self, name: &str) -> Option<String> {
        let depth = self
            .steps
            .iter()
            .rposition(|step| step.names.contains_key(name))?;
        if depth > 0 && depth + 1 == self.steps.len() {
            return Some("super".to_owned());
        }
        let segments = self.path.modules[..depth]
            .iter()
            .filter_map(|name| names::escape(name));
        Some(segments.fold("crate".to_owned(), |path, name| format!("{path}::{name}")))
    }

    /// Fails if the type or one of its modules would replace or hide anything.
    pub fn check_is_free(&self) -> Result<()> {
        self.check_files_are_free()?;
        self.check_names_are_free()
    }

    /// Plans the type's file, which holds `text`, the missing modules, and the export of `types`.
    /// Returns the files as they will be.
    pub fn write(
        mut self,
        text: String,
        types: &[&str],
        rustfmt: &Rustfmt<'_>,
        transaction: &mut Transaction,
    ) -> Result<Overlay> {
        let file = self.file();
        transaction.create(&file, &text)?;
        let mut overlay = Overlay::from([(file, text)]);

        self.declare(types, rustfmt);
        for Step { module, .. } in self.steps.into_iter().filter(|step| !step.leads_on) {
            let path = module.file.path();
            if path.exists() {
                transaction.edit(&module.file, &module.text);
            } else {
                transaction.create(path, &module.text)?;
            }
            overlay.insert(path.to_owned(), module.text);
        }
        Ok(overlay)
    }

    fn check_files_are_free(&self) -> Result<()> {
        let workspace = self.host.member.workspace;
        let file = self.file();
        if file.symlink_metadata().is_ok() {
            bail!(
                "`{}` already exists; `--stdout` prints the type, to put it there by hand",
                workspace.display(&file)
            );
        }
        let modules = self.steps.iter().map(|step| step.module.file.path());
        for new in modules.filter(|file| !file.exists()).chain([&*file]) {
            if self.is_target_file(new) {
                bail_usage!(
                    "cargo would take `{}` for a target of its own; choose another name",
                    workspace.display(new)
                );
            }
        }
        Ok(())
    }

    fn check_names_are_free(&self) -> Result<()> {
        let TypePath {
            modules,
            name,
            is_reexported,
        } = self.path;
        let modules = self.steps.iter().zip(modules);
        let export = is_reexported.then_some((self.parent(), name));
        for (step, name) in modules.filter(|(step, _)| !step.leads_on).chain(export) {
            let is_taken = step
                .names
                .get(name)
                .is_some_and(|&found| found != Provenance::Value);
            let hides_a_crate = self.host.knows_crate(name) && step.module.has_path_from(name);
            if is_taken || hides_a_crate {
                bail!(
                    "`{name}` already means something else in `{}`; choose another name or module",
                    self.host.member.workspace.display(step.module.file.path())
                );
            }
        }
        Ok(())
    }

    fn declare(&mut self, types: &[&str], rustfmt: &Rustfmt<'_>) {
        let last = self.steps.len() - 1;
        for (depth, (step, name)) in self.steps.iter_mut().zip(&self.path.modules).enumerate() {
            let Some(name) = names::escape(name).filter(|_| !step.leads_on) else {
                continue;
            };
            let code = format!("pub mod {name};");
            step.module.add(Line::Mod, &name, &code, rustfmt);
            if depth == last && self.path.is_reexported {
                step.export(&name, types, rustfmt);
            }
        }
    }

    /// The file that the module `name` has, or else should get.
    fn file_of(&self, parent: &Module, name: &str, style: Style) -> (Utf8PathBuf, ModuleDir) {
        let [named, nested] = parent
            .dir
            .candidates(name)
            .map(|(file, dir)| (paths::normalize(&file), dir));
        let is_among_binaries = named.0.parent() == Some(&self.host.member.dir().join("src/bin"));
        let prefers_nested = style == Style::ModRs || is_among_binaries;
        if nested.0.exists() || (prefers_nested && !named.0.exists()) {
            nested
        } else {
            named
        }
    }

    fn is_target_file(&self, file: &Utf8Path) -> bool {
        let options = glob::MatchOptions {
            case_sensitive: false,
            require_literal_separator: true,
            ..Default::default()
        };
        let file = paths::relative(file, self.host.member.dir());
        let mut patterns = TARGET_FILES
            .iter()
            .filter_map(|pattern| glob::Pattern::new(pattern).ok());
        patterns.any(|pattern| pattern.matches_with(&file, options))
    }

    fn parent(&self) -> &Step {
        &self.steps[self.steps.len() - 1]
    }

    fn own_module(&self) -> &str {
        &self.path.modules[self.steps.len() - 1]
    }
}

impl Step {
    fn new(module: Module, leads_on: bool) -> Self {
        Self {
            names: module.names(),
            module,
            leads_on,
        }
    }

    /// Exports from the module `child` those of `types` whose names are free here.
    fn export(&mut self, child: &str, types: &[&str], rustfmt: &Rustfmt<'_>) {
        let mut free = types.to_vec();
        free.retain(|ty| !self.names.contains_key(*ty));
        if free.is_empty() {
            return;
        }
        let code = format!("pub {}", super::import(&format!("self::{child}"), &free));
        let code = rustfmt.format(&code).unwrap_or(code);
        self.module.add(Line::Export, child, &code, rustfmt);
    }
}
