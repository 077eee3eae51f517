//! Edits a `Cargo.toml` and keeps every byte that the edit is not about.
//!
//! toml_edit's own printer changes line ends and regroups dotted keys, so it is used here only to
//! find places. Each edit is a splice of the text, which is then parsed again.

mod layout;
#[cfg(test)]
mod tests;

use std::fmt;
use std::ops::Range;

use anyhow::{Context as _, Result, bail};
use camino::Utf8Path;
use toml_edit::{Array, Document, Item, Key, Value};

use self::layout::{Layout, Splice};
use crate::project::context::{Context, LOCKED};
use crate::project::transaction::Transaction;
use crate::project::workspace::{Member, Workspace};
use crate::syntax::paths;
use crate::syntax::text::TextFile;

/// The keys that lead from the top of a manifest to a value or a table.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeyPath(Vec<String>);

impl KeyPath {
    pub fn new<const N: usize>(keys: [&str; N]) -> Self {
        Self(keys.map(str::to_owned).into())
    }

    pub fn join(&self, key: &str) -> Self {
        Self([&self.0[..], &[key.to_owned()]].concat())
    }

    pub fn parent(&self) -> Self {
        Self(self.0[..self.0.len().saturating_sub(1)].into())
    }

    pub fn last(&self) -> &str {
        self.0.last().map_or("", String::as_str)
    }

    fn starts_with(&self, prefix: &Self) -> bool {
        self.0.starts_with(&prefix.0)
    }
}

impl fmt::Display for KeyPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys: Vec<String> = self.0.iter().map(|key| Key::new(key).to_string()).collect();
        f.write_str(&keys.join("."))
    }
}

pub struct Manifest {
    file: TextFile,
    document: Document<String>,
}

impl Manifest {
    pub fn read(path: &Utf8Path) -> Result<Self> {
        Self::parse(TextFile::read(path)?)
    }

    fn parse(file: TextFile) -> Result<Self> {
        let document = Document::parse(file.text().to_owned())
            .with_context(|| format!("`{}` is not valid TOML", file.path()))?;
        Ok(Self { file, document })
    }

    pub fn dir(&self) -> &Utf8Path {
        self.file.path().parent().unwrap_or(self.file.path())
    }

    pub fn is_workspace(&self) -> bool {
        self.document.contains_key("workspace")
    }

    /// `[package]`, which editions before 2024 may call `[project]`.
    pub fn package_table(&self) -> KeyPath {
        let is_old =
            self.document.contains_key("project") && !self.document.contains_key("package");
        KeyPath::new([if is_old { "project" } else { "package" }])
    }

    /// Every byte of the file as it now stands.
    pub fn content(&self) -> String {
        self.file.content_with(self.document.raw())
    }

    pub fn get(&self, path: &KeyPath) -> Option<&Item> {
        path.0
            .iter()
            .try_fold(self.document.as_item(), |item, key| item.get(key))
    }

    pub fn string(&self, path: &KeyPath) -> Option<&str> {
        self.get(path)?.as_str()
    }

    /// The paths of what the table at `path` holds, if there is one.
    pub fn children(&self, path: &KeyPath) -> Vec<KeyPath> {
        let table = self.get(path).and_then(Item::as_table_like);
        table
            .into_iter()
            .flat_map(|table| table.iter())
            .map(|(key, _)| path.join(key))
            .collect()
    }

    /// The strings of the array at `path`, if there is one.
    pub fn strings(&self, path: &KeyPath) -> Vec<&str> {
        self.array(path)
            .into_iter()
            .flatten()
            .filter_map(Value::as_str)
            .collect()
    }

    /// Adds or replaces a value, in the style of the table that holds it.
    pub fn set(&mut self, path: &KeyPath, value: impl Into<Value>) -> Result<()> {
        let value = value.into().decorated("", "");
        let splice = match self.get(path).and_then(Item::as_value) {
            Some(old) if is_same(old, &value) => return Ok(()),
            Some(old) => Splice {
                range: span(old),
                text: value.to_string(),
            },
            None => self.layout().insert(path, &value.to_string()),
        };
        self.apply(path, &splice)
    }

    /// Removes a value or a table, however it is spelled.
    pub fn remove(&mut self, path: &KeyPath) -> Result<()> {
        while let Some(splice) = self.layout().remove_part_of(path) {
            self.apply(path, &splice)?;
        }
        Ok(())
    }

    pub fn remove_if_empty(&mut self, path: &KeyPath) -> Result<()> {
        let is_empty = match self.array(path) {
            Some(array) => array.is_empty(),
            None => self
                .get(path)
                .and_then(Item::as_table_like)
                .is_some_and(|table| table.is_empty()),
        };
        if is_empty { self.remove(path) } else { Ok(()) }
    }

    /// Makes sure that the array at `path` exists and holds `item`.
    pub fn push(&mut self, path: &KeyPath, item: &str) -> Result<()> {
        if self.strings(path).contains(&item) {
            return Ok(());
        }
        let Some(array) = self.array(path) else {
            return self.set(path, Array::from_iter([item]));
        };
        let splice = self.layout().push(array, &Value::from(item).to_string());
        self.apply(path, &splice)
    }

    /// Keeps only some strings of the array at `path`.
    pub fn retain(&mut self, path: &KeyPath, keep: impl Fn(&str) -> bool) -> Result<()> {
        let is_unwanted = |item: &Value| item.as_str().is_some_and(|item| !keep(item));
        while let Some(array) = self.array(path) {
            let Some(index) = array.iter().position(is_unwanted) else {
                break;
            };
            let splice = self.layout().remove_element(array, index);
            self.apply(path, &splice)?;
        }
        Ok(())
    }

    fn array(&self, path: &KeyPath) -> Option<&Array> {
        self.get(path)?.as_array()
    }

    fn layout(&self) -> Layout<'_> {
        Layout::of(&self.document)
    }

    fn apply(&mut self, path: &KeyPath, splice: &Splice) -> Result<()> {
        let mut text = self.document.raw().to_owned();
        text.replace_range(
            splice.range.clone(),
            &self.file.match_line_ends(&splice.text),
        );
        self.document = Document::parse(text)
            .with_context(|| format!("could not change `{path}` in `{}`", self.file.path()))?;
        Ok(())
    }
}

fn is_same(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::String(old), Value::String(new)) => old.value() == new.value(),
        (Value::Boolean(old), Value::Boolean(new)) => old.value() == new.value(),
        _ => false,
    }
}

/// Every value of a parsed document has a span.
fn span(value: &Value) -> Range<usize> {
    value.span().unwrap_or_default()
}

/// All the manifests of a workspace. The root's may be a member's too, and is held once.
pub struct Manifests(Vec<Manifest>);

impl Manifests {
    pub fn read(workspace: &Workspace) -> Result<Self> {
        let root = workspace.root_manifest();
        let members = workspace
            .members()
            .map(|member| &member.package.manifest_path);
        let paths = [&root]
            .into_iter()
            .chain(members.filter(|path| **path != root));
        paths
            .map(|path| Manifest::read(path))
            .collect::<Result<_>>()
            .map(Self)
    }

    pub fn root(&mut self) -> &mut Manifest {
        &mut self.0[0]
    }

    pub fn of(&mut self, member: Member<'_>) -> &mut Manifest {
        let index = self
            .0
            .iter()
            .position(|manifest| manifest.dir() == member.dir());
        &mut self.0[index.unwrap_or_default()]
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Manifest> {
        self.0.iter_mut()
    }

    /// Under `--locked` a changed manifest is refused, as `cargo add` refuses it.
    pub fn save(self, transaction: &mut Transaction, context: &Context) -> Result<()> {
        let root = self.0[0].dir().to_owned();
        let is_locked = context.locked && root.join("Cargo.lock").exists();
        for Manifest { file, document } in self.0 {
            if is_locked && file.text() != document.raw() {
                bail!(
                    "`{}` needs to change, {LOCKED}",
                    paths::relative(file.path(), &root)
                );
            }
            transaction.edit(&file, document.raw());
        }
        Ok(())
    }
}
