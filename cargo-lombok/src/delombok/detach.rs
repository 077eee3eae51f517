//! Gives packages their own copy of the support code, so that they can do without the runtime.
//!
//! Every crate that needs support finds it at `crate::lombok_support`. Where its types may pass
//! between two crates, one has the module and the other imports it.

use std::collections::{BTreeMap, HashSet};
use std::iter;

use anyhow::Result;
use camino::Utf8PathBuf;
use cargo_metadata::{Dependency, Target};

use super::Package;
use super::draft::{Draft, Drafts, Edit};
use super::references::References;
use super::support::{Features, Host, Predicate, Support, presence};
use crate::project::dependency::{self, Kind, Library, Need};
use crate::project::manifest::Manifests;
use crate::project::source::{Crate, SourceFile};
use crate::project::workspace::{Member, crate_name};
use crate::syntax::text::TextFile;
use crate::syntax::tokens;

const MODULE: &str = "lombok_support";

/// A crate, and what it needs of the runtime.
struct Client<'a> {
    package: &'a Package<'a>,
    krate: &'a Crate,
    references: References<'a>,
    /// Of the dependencies through which it has the runtime.
    kind: Kind,
    features: Features,
    needs: Vec<Vec<String>>,
    /// Whether support types are part of what it has to do with other packages.
    trades_types: bool,
}

/// One file of support code. Crates whose roots are in one folder share it.
#[derive(Default)]
struct SupportFile<'a> {
    hosts: Vec<&'a Client<'a>>,
    needs: Vec<Vec<String>>,
}

/// The library from which a crate imports the module.
struct Provider {
    /// Among the clients.
    index: usize,
    name: String,
}

pub fn detach(
    packages: &[&Package<'_>],
    drafts: &mut Drafts,
    manifests: &mut Manifests,
) -> Result<()> {
    let mut clients = Vec::new();
    for &package in packages {
        clients.extend(Client::all_of(package)?);
    }
    // A file that several crates share is edited for the first, which must be one with the module.
    clients.sort_by_key(|client| client.needs.is_empty());
    let module = free_name(&clients);
    let providers: Vec<_> = clients
        .iter()
        .map(|client| provider(client, &clients))
        .collect();

    let mut edited = HashSet::new();
    let mut copies: BTreeMap<Utf8PathBuf, SupportFile<'_>> = BTreeMap::new();
    for (index, client) in clients.iter().enumerate() {
        let Crate { files, target, .. } = client.krate;
        let module = (!client.needs.is_empty()).then_some(module.as_str());
        for file in files.iter().filter(|file| edited.insert(file.path())) {
            let mut edits = client.references.redirect(file, module);
            if let Some(module) = module.filter(|_| file.path() == client.krate.root().path()) {
                edits.push(declare(client, module, providers[index].as_ref()));
            }
            if !edits.is_empty() {
                Draft::of(drafts, &file.source, target).apply(edits);
            }
        }
        if let Some(module) = module {
            let chain = iter::successors(Some(index), |&at| Some(providers[at].as_ref()?.index));
            let host = &clients[chain.take(clients.len()).last().unwrap_or(index)];
            let copy = copies.entry(host.module_file(module)).or_default();
            copy.hosts.push(host);
            copy.needs.extend(client.needs.iter().cloned());
        }
    }
    for (path, copy) in copies {
        let edit = Edit::generate(0..0, render(&copy, &module, manifests)?);
        let file = TextFile::new(&path, String::new());
        Draft::of(drafts, &file, &copy.hosts[0].krate.target).apply(vec![edit]);
    }
    Ok(())
}

/// The module's text. Its package gets the dependencies that it needs.
fn render(copy: &SupportFile<'_>, module: &str, manifests: &mut Manifests) -> Result<String> {
    let SupportFile { hosts, needs } = copy;
    let package = hosts[0].package;
    let mut support = Support::new(&package.runtime, &hosts[0].features)?;
    support.keep(needs);
    let mut has_std = true;
    for host in hosts {
        has_std &= Library::of_target(&host.krate.target)? == Library::Std;
        for (name, entry) in dependency::inherited_from(&package.runtime.manifest) {
            if support.needs_crate(&name) {
                let need = match host.features.need_for(&name) {
                    Need::Always => presence(package.member),
                    switched => switched,
                };
                let manifest = manifests.of(package.member);
                dependency::require(manifest, host.kind, &name, entry, &need)?;
            }
        }
    }
    let has_prelude = !(hosts.iter()).any(|host| host.krate.root().has_word("no_implicit_prelude"));
    Ok(support.render(&Host {
        module,
        has_std,
        has_prelude,
    }))
}

/// Its own package's library, else another's with which it trades types.
fn provider(client: &Client<'_>, all: &[Client<'_>]) -> Option<Provider> {
    let member = client.package.member;
    if client.kind == Kind::Build {
        return None;
    }
    let name_for = |other: &Client<'_>| {
        if other.package.member.name() == member.name() {
            let fits = client.features == other.features || client.trades_types;
            return fits.then(|| other.krate.name());
        }
        let entry = member.package.dependencies.iter().find(|entry| {
            let is_linked = client.kind.can_use(entry) && !entry.optional;
            let provider = other.package.member;
            is_linked && entry.name == provider.name() && brings_module(entry, provider)
        })?;
        let name = match entry.rename {
            Some(_) => crate_name(entry),
            None => other.krate.name(),
        };
        client.trades_types.then_some(name)
    };
    let is_foreign = |index: usize| all[index].package.member.name() != member.name();
    (all.iter().enumerate())
        .filter(|(_, other)| other.is_library() && !other.is_test_only() && !other.needs.is_empty())
        .filter(|(_, other)| !std::ptr::eq(*other, client))
        .filter_map(|(index, other)| name_for(other).map(|name| Provider { index, name }))
        .min_by_key(|found| (is_foreign(found.index), found.name.clone()))
}

/// Whether `entry` turns on what `provider` needs to have its support module.
fn brings_module(entry: &Dependency, provider: Member<'_>) -> bool {
    let Need::With(switches) = presence(provider) else {
        return true;
    };
    let mut on: Vec<&str> = entry.features.iter().map(String::as_str).collect();
    on.extend(entry.uses_default_features.then_some("default"));
    let mut seen = HashSet::new();
    while let Some(feature) = on.pop() {
        let implied = provider.package.features.get(feature);
        if seen.insert(feature) {
            on.extend(implied.into_iter().flatten().map(String::as_str));
        }
    }
    switches.iter().any(|switch| seen.contains(switch.as_str()))
}

impl<'a> Client<'a> {
    fn all_of(package: &'a Package<'a>) -> Result<Vec<Self>> {
        let Package {
            member, runtime, ..
        } = package;
        let support = Support::new(runtime, &Features::all_on(runtime))?;
        let public: Vec<&str> = support.public_names().collect();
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
            Ok(Self {
                kind,
                package,
                krate,
                references,
                features: Features::of(*member, runtime, kind, library),
                needs,
                trades_types: names_type || package.has_super_builder,
            })
        };
        package.sources.crates.iter().map(client).collect()
    }

    fn is_library(&self) -> bool {
        self.krate.target.is_lib() || self.krate.target.is_rlib()
    }

    /// Whether it is a library or a binary that has the runtime for its tests alone.
    fn is_test_only(&self) -> bool {
        self.kind != kind_of(&self.krate.target)
    }

    /// Beside a test, an example or a second binary, cargo would take `x.rs` for one more.
    fn module_file(&self, module: &str) -> Utf8PathBuf {
        let root = &self.krate.target.src_path;
        match root.file_name() {
            Some("lib.rs" | "main.rs") => root.with_file_name(format!("{module}.rs")),
            _ => root.with_file_name(module).join("mod.rs"),
        }
    }
}

/// Of the dependencies that `target` has.
fn kind_of(target: &Target) -> Kind {
    match target {
        _ if target.is_custom_build() => Kind::Build,
        _ if target.is_test() || target.is_bench() || target.is_example() => Kind::Dev,
        _ => Kind::Normal,
    }
}

fn free_name(clients: &[Client<'_>]) -> String {
    let is_taken = |name: &str| {
        clients.iter().any(|client| {
            client.module_file(name).exists()
                || client.krate.files.iter().any(|file| file.has_word(name))
        })
    };
    let mut name = MODULE.to_owned();
    for number in 2.. {
        if !is_taken(&name) {
            break;
        }
        name = format!("{MODULE}_{number}");
    }
    name
}

/// Declares the module, or imports it, before the first item of the crate's root.
fn declare(client: &Client<'_>, module: &str, provider: Option<&Provider>) -> Edit {
    let root = client.krate.root();
    let head = if client.is_library() {
        "#[doc(hidden)]\npub "
    } else {
        ""
    };
    let item = match provider {
        Some(Provider { name, .. }) => {
            let is_shadowed = root.text().contains(&format!("mod {name}"));
            let lead = if is_shadowed || root.has_word("no_implicit_prelude") {
                "::"
            } else {
                ""
            };
            format!("{head}use {lead}{name}::{module};")
        }
        None => format!("{head}mod {module};"),
    };
    let condition = match Predicate::of_need(&presence(client.package.member)) {
        _ if client.is_test_only() => "#[cfg(test)]\n".to_owned(),
        Predicate::Always => String::new(),
        predicate => format!("#[cfg({predicate})]\n"),
    };
    before_first_item(root, &(condition + &item))
}

/// Inserts `item` after the inner attributes of `file`, with a blank line on either side.
fn before_first_item(file: &SourceFile, item: &str) -> Edit {
    let text = file.text();
    let mut rest = file.tokens();
    let mut start = tokens::code_start(text);
    while let Some(attribute @ [.., last]) = tokens::inner_attribute(rest, text) {
        (start, rest) = (last.span.end, &rest[attribute.len()..]);
    }
    // Comments that touch the first item are its own.
    let end = rest.first().map_or(text.len(), |token| token.span.start);
    let mut lines = text[start..end].split_inclusive('\n');
    if start > 0 {
        lines.next();
    }
    let attached = lines
        .rev()
        .take_while(|line| line.trim_start().starts_with("//"));
    let at = end - attached.map(str::len).sum::<usize>();
    let is_crowded = start > 0 && text[start..at].matches('\n').count() < 2;
    let gap = if is_crowded { "\n" } else { "" };
    Edit::generate(at..at, format!("{gap}{item}\n\n"))
}
