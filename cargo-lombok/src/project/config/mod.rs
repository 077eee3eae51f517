//! `lombok.config`: which keys are set for a folder, resolved as Java's Lombok resolves them.

pub mod keys;
mod parse;
pub mod report;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::mem;
use std::rc::Rc;

use anyhow::{Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use self::parse::{Action, File, Statement};
use crate::report::finding::{Finding, Location};
use crate::syntax::text;

const FILE_NAME: &str = "lombok.config";
const MAX_IMPORT_DEPTH: usize = 64;
/// How many files may have a say in one folder.
const MAX_FILES: usize = 1024;

/// A scalar's value, or an item of a list.
#[derive(Clone, Debug)]
pub struct Value {
    pub text: String,
    /// The line that set it. `None` for a default.
    pub origin: Option<Location>,
}

/// The keys that are set for one folder.
#[derive(Clone, Debug, Default)]
pub struct Config(BTreeMap<&'static str, Vec<Value>>);

impl Config {
    pub fn list(&self, key: &str) -> &[Value] {
        self.0.get(key).map_or(&[], Vec::as_slice)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.list(key).last().map(|value| value.text.as_str())
    }

    pub fn flag(&self, key: &str) -> Option<bool> {
        self.get(key)?.parse().ok()
    }

    /// `key = value`, with a list's items joined by commas.
    pub fn line(&self, key: &str) -> String {
        let items: Vec<&str> = self
            .list(key)
            .iter()
            .map(|value| value.text.as_str())
            .collect();
        format!("{key} = {}", items.join(","))
    }

    /// The same keys, and where they are silent, those that give `set_x`, `with_x` and `XBuilder`.
    pub fn with_usual_names(&self) -> Self {
        let mut config = self.clone();
        for (key, text) in [(keys::FLUENT, "false"), (keys::BUILDER_NAME, "*Builder")] {
            if config.get(key).is_none() {
                config.0.insert(
                    key,
                    vec![Value {
                        text: text.to_owned(),
                        origin: None,
                    }],
                );
            }
        }
        config
    }

    /// What `statements` leave set, when they come in rising order of priority.
    fn replay<'a>(statements: impl IntoIterator<Item = &'a Statement>) -> Self {
        let mut config = Self::default();
        for Statement {
            key,
            action,
            origin,
        } in statements
        {
            let values = config.0.entry(&key.name).or_default();
            match action {
                Action::Set(_) | Action::Clear => values.clear(),
                Action::Add(item) | Action::Remove(item) => {
                    values.retain(|value| value.text != *item)
                }
            }
            if let Action::Set(text) | Action::Add(text) = action {
                values.push(Value {
                    text: text.clone(),
                    origin: Some(origin.clone()),
                });
            }
        }
        config
    }
}

/// Resolves any number of folders. Each file is read once, so each problem is found once.
#[derive(Default)]
pub struct Resolver {
    files: HashMap<Utf8PathBuf, Rc<File>>,
    folders: HashMap<Utf8PathBuf, Rc<Config>>,
    problems: Vec<Finding>,
}

/// The files that count for one folder, highest priority first.
#[derive(Default)]
struct Walk {
    files: Vec<Rc<File>>,
    seen: HashSet<Utf8PathBuf>,
}

impl Resolver {
    pub fn for_file(&mut self, file: &Utf8Path) -> Result<Rc<Config>> {
        self.for_folder(file.parent().unwrap_or(file))
    }

    /// `folder` is absolute, and need not exist.
    pub fn for_folder(&mut self, folder: &Utf8Path) -> Result<Rc<Config>> {
        if let Some(config) = self.folders.get(folder) {
            return Ok(Rc::clone(config));
        }
        let mut walk = Walk::default();
        for level in folder.ancestors() {
            let start = walk.files.len();
            self.visit(&level.join(FILE_NAME), 0, &mut walk)?;
            let stops = |file: &Rc<File>| {
                Config::replay(&file.statements).flag(keys::STOP_BUBBLING) == Some(true)
            };
            if walk.files[start..].iter().any(stops) {
                break;
            }
        }
        let config = Rc::new(Config::replay(
            walk.files.iter().rev().flat_map(|file| &file.statements),
        ));
        self.folders.insert(folder.to_owned(), Rc::clone(&config));
        Ok(config)
    }

    /// The faulty lines met since the last call.
    pub fn take_problems(&mut self) -> Vec<Finding> {
        mem::take(&mut self.problems)
    }

    fn visit(&mut self, path: &Utf8Path, depth: usize, walk: &mut Walk) -> Result<()> {
        if !walk.seen.insert(path.to_owned()) {
            return Ok(());
        }
        if depth > MAX_IMPORT_DEPTH {
            bail!("imports nest more than {MAX_IMPORT_DEPTH} deep at `{path}`, which is the limit");
        }
        if walk.seen.len() > MAX_FILES {
            bail!(
                "more than {MAX_FILES} files are imported by the time of `{path}`, which is the limit"
            );
        }
        let file = self.read(path)?;
        walk.files.push(Rc::clone(&file));
        file.imports
            .iter()
            .rev()
            .try_for_each(|import| self.visit(import, depth + 1, walk))
    }

    /// A file that is not there reads as an empty one.
    fn read(&mut self, path: &Utf8Path) -> Result<Rc<File>> {
        if !self.files.contains_key(path) {
            let (file, problems) = parse::parse(path, &text::read_bytes(path)?.unwrap_or_default());
            self.problems.extend(problems);
            self.files.insert(path.to_owned(), Rc::new(file));
        }
        Ok(Rc::clone(&self.files[path]))
    }
}
