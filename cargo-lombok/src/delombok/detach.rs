//! Gives packages their own copy of the support code, so that they can do without the runtime.
//!
//! Every crate that needs support finds it at `crate::lombok_support`. A package's other targets
//! import its library's module, and another package takes from there only what has to be shared.

use std::collections::{BTreeMap, HashMap, HashSet};

use anyhow::Result;
use camino::Utf8PathBuf;

use super::Package;
use super::client::{Client, Lender};
use super::draft::{Draft, Drafts, Edit};
use super::interface::Parent;
use super::support::{self, Group, Host, Predicate, Support, presence};
use crate::project::context::Context;
use crate::project::dependency::{self, Library, Need};
use crate::project::manifest::Manifests;
use crate::project::rustc::Rustc;
use crate::project::source::{Crate, SourceFile};
use crate::syntax::text::TextFile;
use crate::syntax::tokens;

/// One file of support code. Crates whose roots are in one folder share it.
#[derive(Default)]
struct SupportFile<'a> {
    hosts: Vec<&'a Client<'a>>,
    needs: Vec<Vec<String>>,
    /// By name.
    annexes: BTreeMap<String, Annex>,
}

/// A second copy of the code that reaches a parent's builder, for the parents from a second package.
#[derive(Default)]
struct Annex {
    /// The path to that package's module.
    lender: String,
    needs: Vec<Vec<String>>,
}

pub fn detach(
    packages: &[&Package<'_>],
    drafts: &mut Drafts,
    manifests: &mut Manifests,
    context: &Context,
) -> Result<()> {
    let mut clients = Vec::new();
    for &package in packages {
        clients.extend(Client::all_of(package)?);
    }
    // A file that several crates share is edited for the first, which must be one with the module.
    clients.sort_by_key(|client| client.needs.is_empty());

    let mut edited = HashSet::new();
    let mut copies: BTreeMap<Utf8PathBuf, SupportFile<'_>> = BTreeMap::new();
    for client in &clients {
        let Crate { files, target, .. } = client.krate;
        let module = (!client.needs.is_empty()).then_some(client.module.as_str());
        let library = client.library(&clients);
        let host = library.unwrap_or(client);
        let mut copy = module.map(|_| copies.entry(host.module_file()).or_default());
        let distant = host.distant_parents(&clients);
        for file in files.iter().filter(|file| edited.insert(file.path())) {
            let annexes = match &mut copy {
                Some(copy) => copy.plan_annexes(client, file, &distant)?,
                None => HashMap::new(),
            };
            let mut edits = client.references.redirect(file, module, &annexes);
            if module.is_some() && file.path() == client.krate.root().path() {
                edits.push(declare(client, library));
            }
            if !edits.is_empty() {
                Draft::of(drafts, &file.source, target).apply(edits);
            }
        }
        if let Some(copy) = copy {
            copy.hosts.push(host);
            copy.needs.extend(client.needs.iter().cloned());
        }
    }
    for (path, copy) in copies {
        let package = copy.hosts[0].package;
        let rustc = Rustc::new(context, package.member.dir())?;
        let source = support::macros::expand(&package.runtime.source, &rustc)?;
        let edit = Edit::generate(0..0, copy.render(&source, &clients, manifests)?);
        let file = TextFile::new(&path, String::new());
        Draft::of(drafts, &file, &copy.hosts[0].krate.target).apply(vec![edit]);
    }
    Ok(())
}

impl SupportFile<'_> {
    /// Gives the annex for each path in `file` that is about one of the `distant` parents, by its start.
    fn plan_annexes(
        &mut self,
        client: &Client<'_>,
        file: &SourceFile,
        distant: &[(&Parent, Lender<'_>)],
    ) -> Result<HashMap<usize, String>> {
        let mut places = HashMap::new();
        for (parent, home) in distant {
            let mut paths = client.references.in_setters_of(file, &parent.spelling);
            if !paths.is_empty() {
                let support = Support::new(&client.package.runtime.source, &client.features)?;
                paths.retain(|(_, path)| support.is_about_parents(path));
            }
            for (start, path) in paths {
                let annex = self.annexes.entry(home.annex()).or_default();
                annex.lender.clone_from(&home.module);
                annex.needs.push(path);
                places.insert(start, home.annex());
            }
        }
        Ok(places)
    }

    /// The pieces of the runtime's `source` that go into it.
    fn select(&self, source: &str, clients: &[Client<'_>]) -> Result<Support> {
        let host = self.hosts[0];
        let mut support = Support::new(source, &host.features)?;
        for group in support.groups() {
            if let Some(lender) = host.lender(&group, clients) {
                support.borrow(&group, &lender.module);
            }
        }
        support.keep(&self.needs);
        // A parent in another package may use any of it.
        if host.lender(&Group::Inheritance, clients).is_some() {
            support.keep_group(&Group::Inheritance);
        }
        for group in self.hosts.iter().flat_map(|host| &host.lent) {
            support.keep_group(group);
        }
        Ok(support)
    }

    /// Its text. Its package gets the dependencies that it needs.
    fn render(
        &self,
        source: &str,
        clients: &[Client<'_>],
        manifests: &mut Manifests,
    ) -> Result<String> {
        let support = self.select(source, clients)?;
        let hosts = &self.hosts;
        let package = hosts[0].package;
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
        let host = Host {
            module: &hosts[0].module,
            has_std,
            has_prelude: !(hosts.iter())
                .any(|host| host.krate.root().has_word("no_implicit_prelude")),
            exposed: hosts.iter().flat_map(|host| host.exposed()).collect(),
        };
        let mut text = support.render(&host);
        for (name, Annex { lender, needs }) in &self.annexes {
            let mut annex = Support::new(source, &hosts[0].features)?;
            annex.borrow(&Group::Inheritance, lender);
            annex.borrow_the_rest(&format!("crate::{}", host.module));
            annex.keep(needs);
            annex.keep_group(&Group::Inheritance);
            text += &annex.render_inside(name, &host);
        }
        let is_used = |word: &str| package.sources.files().any(|file| file.has_word(word));
        Ok(support::members::prune(&text, is_used))
    }
}

/// Declares the module, or imports it from `library`, before the first item of the crate's root.
fn declare(client: &Client<'_>, library: Option<&Client<'_>>) -> Edit {
    let (root, module) = (client.krate.root(), &client.module);
    let item = match library.map(|library| library.krate.name()) {
        Some(name) => {
            let is_shadowed = root.text().contains(&format!("mod {name}"));
            let lead = if is_shadowed || root.has_word("no_implicit_prelude") {
                "::"
            } else {
                ""
            };
            format!("use {lead}{name}::{module};")
        }
        None if !client.is_library() => format!("mod {module};"),
        None if client.exposed().next().is_none() => format!("#[doc(hidden)]\npub mod {module};"),
        None => format!("pub mod {module};"),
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
