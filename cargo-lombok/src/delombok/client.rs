//! A crate that loses the runtime, and the crates with which it must share support code.

use std::collections::HashSet;

use anyhow::Result;
use camino::Utf8PathBuf;
use cargo_metadata::{Dependency, Target};

use super::interface::Parent;
use super::references::References;
use super::support::{Features, Group, Support, presence};
use super::{Package, interface};
use crate::project::dependency::{Kind, Library, Need};
use crate::project::source::Crate;
use crate::project::workspace::{Member, crate_name};

const MODULE: &str = "lombok_support";

pub struct Client<'a> {
    pub package: &'a Package<'a>,
    pub krate: &'a Crate,
    pub references: References<'a>,
    /// Of the dependencies through which it has the runtime.
    pub kind: Kind,
    pub features: Features,
    pub needs: Vec<Vec<String>>,
    /// What its package calls the support module.
    pub module: String,

    /// What it holds for other packages, if it is a library.
    pub lent: Vec<Group>,
    /// Whether support types may pass between it and its package's library.
    trades_types: bool,
}

/// A library of another package, as a client names it.
pub struct Lender<'a> {
    name: String,
    /// The path to its support module.
    pub module: String,
    krate: &'a Crate,
}

impl Lender<'_> {
    /// The part of a client's support module that reaches this one's builders.
    pub fn annex(&self) -> String {
        format!("via_{}", self.name)
    }
}

impl<'a> Client<'a> {
    pub fn all_of(package: &'a Package<'a>) -> Result<Vec<Self>> {
        let Package {
            member, runtime, ..
        } = package;
        let whole = Support::new(&runtime.source, &Features::all_on(runtime))?;
        let public: Vec<&str> = whole.public_names().collect();
        let module = free_name(package);
        let client = |krate: &'a Crate| {
            let references = References::of(krate, &package.runtime_names());
            let needs = references.needs(&public);
            let names_type = needs.iter().any(|path| public.contains(&path[0].as_str()));
            let library = Library::of_target(&krate.target)?;
            let has = |kind: Kind| {
                member
                    .runtime_dependencies()
                    .any(|entry| kind.can_use(entry))
            };
            let kind = match kind_of(&krate.target) {
                Kind::Normal if !has(Kind::Normal) && has(Kind::Dev) => Kind::Dev,
                kind => kind,
            };
            let mut client = Self {
                kind,
                package,
                krate,
                references,
                features: Features::of(*member, runtime, kind, library),
                needs,
                module: module.clone(),

                lent: Vec::new(),
                trades_types: names_type || !package.foreign_parents.is_empty(),
            };
            if client.can_lend() {
                client.find_interface()?;
            }
            Ok(client)
        };
        package.sources.crates.iter().map(client).collect()
    }

    fn find_interface(&mut self) -> Result<()> {
        let mut support = Support::new(&self.package.runtime.source, &self.features)?;
        support.keep(&self.needs);
        self.lent = support.groups();
        self.lent.retain(|group| match group {
            Group::Type(name) => support.has(group) && interface::exposes(self.krate, name),
            Group::State(_) => support.has(group) && interface::has_named_builder(self.krate, true),
            Group::Inheritance => support.has(group),
        });
        Ok(())
    }

    /// Its own package's library, if it is to import the module from there.
    pub fn library<'c>(&self, all: &'c [Client<'a>]) -> Option<&'c Client<'a>> {
        let library = all
            .iter()
            .find(|other| other.can_lend() && other.is_beside(self))?;
        let fits = self.features == library.features || self.trades_types;
        (fits && self.kind != Kind::Build && !std::ptr::eq(library, self)).then_some(library)
    }

    /// The runtime's types that are part of its API.
    pub fn exposed(&self) -> impl Iterator<Item = &str> {
        self.lent.iter().filter_map(Group::name)
    }

    /// The package from which it takes `group`, if there is one.
    pub fn lender<'c>(&self, group: &Group, all: &'c [Client<'c>]) -> Option<Lender<'c>> {
        let parents = &self.package.foreign_parents;
        let has_own = match group {
            Group::Inheritance => parents.is_empty(),
            Group::State(_) => interface::has_named_builder(self.krate, false),
            Group::Type(_) => false,
        };
        let of_parent = || {
            parents
                .iter()
                .find_map(|parent| self.home_of(parent, group, all))
        };
        (!has_own).then(|| of_parent().or_else(|| self.lenders(group, all).into_iter().next()))?
    }

    /// The parents that have other traits than its own builders, as they come from a second package.
    pub fn distant_parents<'c>(&'c self, all: &'c [Client<'c>]) -> Vec<(&'c Parent, Lender<'c>)> {
        let first = self
            .lender(&Group::Inheritance, all)
            .map(|lender| lender.name);
        let homes = (self.package.foreign_parents.iter())
            .filter_map(|parent| Some((parent, self.home_of(parent, &Group::Inheritance, all)?)));
        homes
            .filter(|(_, home)| Some(&home.name) != first.as_ref())
            .collect()
    }

    /// The package that declares `parent`, if it lends `group`.
    fn home_of<'c>(
        &self,
        parent: &Parent,
        group: &Group,
        all: &'c [Client<'c>],
    ) -> Option<Lender<'c>> {
        let path = parent.path();
        let mut lenders = self.lenders(group, all);
        lenders.retain(|lender| {
            path.last()
                .is_some_and(|name| interface::declares(lender.krate, name))
        });
        lenders
            .into_iter()
            .min_by_key(|lender| path.first() != Some(&lender.name.as_str()))
    }

    /// Its dependencies that lend `group`, by name.
    fn lenders<'c>(&self, group: &Group, all: &'c [Client<'c>]) -> Vec<Lender<'c>> {
        let offer = |other: &'c Client<'c>| {
            let lender = other.package.member;
            let entry = self
                .package
                .member
                .package
                .dependencies
                .iter()
                .find(|entry| {
                    let is_linked = self.kind.can_use(entry) && !entry.optional;
                    is_linked && entry.name == lender.name() && brings_module(entry, lender)
                })?;
            let name = match entry.rename {
                Some(_) => crate_name(entry),
                None => other.krate.name(),
            };
            let module = format!("::{name}::{}", other.module);
            Some(Lender {
                name,
                module,
                krate: other.krate,
            })
        };
        let others = all
            .iter()
            .filter(|other| other.lent.contains(group) && !other.is_beside(self));
        let mut lenders = Vec::from_iter(others.filter_map(offer));
        lenders.sort_by(|one, other| one.name.cmp(&other.name));
        lenders
    }

    pub fn is_library(&self) -> bool {
        super::is_library(&self.krate.target)
    }

    /// Whether it is a library or a binary that has the runtime for its tests alone.
    pub fn is_test_only(&self) -> bool {
        self.kind != kind_of(&self.krate.target)
    }

    pub fn module_file(&self) -> Utf8PathBuf {
        module_file(&self.krate.target, &self.module)
    }

    fn can_lend(&self) -> bool {
        self.is_library() && !self.is_test_only() && !self.needs.is_empty()
    }

    fn is_beside(&self, other: &Client<'_>) -> bool {
        self.package.member.name() == other.package.member.name()
    }
}

/// Whether `entry` turns on what `lender` needs to have its support module.
fn brings_module(entry: &Dependency, lender: Member<'_>) -> bool {
    let Need::With(switches) = presence(lender) else {
        return true;
    };
    let mut on: Vec<&str> = entry.features.iter().map(String::as_str).collect();
    on.extend(entry.uses_default_features.then_some("default"));
    let mut seen = HashSet::new();
    while let Some(feature) = on.pop() {
        let implied = lender.package.features.get(feature);
        if seen.insert(feature) {
            on.extend(implied.into_iter().flatten().map(String::as_str));
        }
    }
    switches.iter().any(|switch| seen.contains(switch.as_str()))
}

/// Of the dependencies that `target` has.
fn kind_of(target: &Target) -> Kind {
    match target {
        _ if target.is_custom_build() => Kind::Build,
        _ if target.is_test() || target.is_bench() || target.is_example() => Kind::Dev,
        _ => Kind::Normal,
    }
}

/// Beside a test, an example or a second binary, cargo would take `x.rs` for one more.
fn module_file(target: &Target, module: &str) -> Utf8PathBuf {
    let root = &target.src_path;
    match root.file_name() {
        Some("lib.rs" | "main.rs") => root.with_file_name(format!("{module}.rs")),
        _ => root.with_file_name(module).join("mod.rs"),
    }
}

fn free_name(package: &Package<'_>) -> String {
    let Package { sources, .. } = package;
    let is_taken = |name: &String| {
        (sources.crates.iter()).any(|krate| module_file(&krate.target, name).exists())
            || sources.files().any(|file| file.has_word(name))
    };
    let numbered = (2..).map(|number: usize| format!("{MODULE}_{number}"));
    let mut names = std::iter::once(MODULE.to_owned()).chain(numbered);
    names.find(|name| !is_taken(name)).unwrap_or_default()
}
