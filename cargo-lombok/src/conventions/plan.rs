//! The gaps of whole packages: those that `fix` can fill, and those that it leaves to the user.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use anyhow::Result;
use camino::Utf8PathBuf;

use super::neighbours::{Name, find_uses};
use super::{Gap, Neighbours, bare_singulars, fill, functions, gaps};
use crate::project::config::{Config, Resolver};
use crate::project::source::{Overlay, Scanner, SourceFile, Sources};
use crate::project::transaction::Transaction;
use crate::project::workspace::{Member, Workspace};
use crate::report::finding::{Finding, Location};
use crate::syntax::declaration::{Declaration, Kind};
use crate::syntax::text::TextFile;

/// Which names are written.
#[derive(Clone, Copy)]
pub enum Naming {
    /// Those that a key asks for.
    Configured,
    /// Also `set_x`, `with_x` and `XBuilder`, for functions too, where no key says otherwise.
    Usual,
}

#[derive(Default)]
pub struct Plan {
    resolver: Resolver,
    files: BTreeMap<Utf8PathBuf, (Arc<SourceFile>, Vec<Gap>)>,
    /// What is left for the user to do.
    pub findings: Vec<Finding>,
}

impl Plan {
    pub fn add(
        &mut self,
        member: Member<'_>,
        naming: Naming,
        scanner: &mut Scanner<'_>,
    ) -> Result<()> {
        let sources = scanner.scan(member, &Overlay::new())?;
        let neighbours = Neighbours::of(sources.files().map(AsRef::as_ref));
        // Packages can share a file.
        let planned: HashSet<Utf8PathBuf> = self.files.keys().cloned().collect();
        let mut with_functions = Vec::new();
        for call in sources.calls() {
            let file = &call.file;
            if planned.contains(file.path()) {
                continue;
            }
            let config = self.resolver.for_file(file.path())?;
            let config = match naming {
                Naming::Configured => config,
                Naming::Usual => config.with_usual_names().into(),
            };
            for item in call.items()? {
                let found = gaps(file, &item, &config, &neighbours);
                self.findings
                    .extend(nameless_singulars(file, &item, &found));
                let entry = self.files.entry(file.path().to_owned());
                let (_, gaps) = entry.or_insert_with(|| (Arc::clone(file), Vec::new()));
                gaps.extend(found);
                if matches!(
                    (naming, item.kind),
                    (Naming::Usual, Kind::Function | Kind::Impl)
                ) {
                    with_functions.push((file, item, config.clone()));
                }
            }
        }
        // These come last, so that a struct's builder has first claim to a name.
        for (file, item, config) in with_functions {
            self.name_builders(file, &item, &config, &neighbours);
        }
        Ok(())
    }

    fn name_builders(
        &mut self,
        file: &SourceFile,
        item: &Declaration,
        config: &Config,
        neighbours: &Neighbours,
    ) {
        if let Some((_, gaps)) = self.files.get_mut(file.path()) {
            let names = gaps
                .iter()
                .filter_map(|gap| gap.option.strip_prefix("name = "));
            let mut written = names.map(str::to_owned).collect();
            gaps.extend(functions::builder_names(
                file,
                item,
                config,
                neighbours,
                &mut written,
            ));
        }
    }

    /// The faulty lines of each `lombok.config` that was read.
    pub fn take_config_problems(&mut self) -> Vec<Finding> {
        self.resolver.take_problems()
    }

    /// Turns each rename that could break the workspace's own code into a finding.
    pub fn hold_back_renames(
        &mut self,
        workspace: &Workspace,
        scanner: &mut Scanner<'_>,
    ) -> Result<()> {
        let gaps = self.files.values().flat_map(|(_, gaps)| gaps);
        let retired: HashSet<&Name> = gaps.filter_map(|gap| gap.retires.as_ref()).collect();
        if retired.is_empty() {
            return Ok(());
        }
        let sources: Vec<Sources> = workspace
            .members()
            .map(|member| scanner.scan(member, &Overlay::new()))
            .collect::<Result<_>>()?;
        let files = sources.iter().flat_map(Sources::files).map(AsRef::as_ref);
        let uses = find_uses(&retired, files);
        for (_, gaps) in self.files.values_mut() {
            gaps.retain(|gap| {
                let used = gap.retires.as_ref().and_then(|old| uses.get_key_value(old));
                self.findings
                    .extend(used.map(|(old, place)| name_in_use(gap, old, place)));
                used.is_none()
            });
        }
        Ok(())
    }

    /// Each file that has gaps to fill, with those.
    pub fn edits(&self) -> impl Iterator<Item = (&SourceFile, &[Gap])> {
        let files = self.files.values().filter(|(_, gaps)| !gaps.is_empty());
        files.map(|(file, gaps)| (file.as_ref(), gaps.as_slice()))
    }

    /// `lay_out` has the last word on each file's new text.
    pub fn write(
        &self,
        transaction: &mut Transaction,
        lay_out: impl Fn(&TextFile, String) -> String,
    ) {
        for (file, gaps) in self.edits() {
            transaction.edit(
                &file.source,
                &lay_out(&file.source, fill(file.text(), gaps)),
            );
        }
    }
}

fn name_in_use(gap: &Gap, old: &Name, place: &Location) -> Finding {
    let message = format!(
        "`{}` did not get `@{}({})`, as `{}` is still in use",
        gap.subject, gap.annotation, gap.option, old.text
    );
    Finding::error("name-in-use", message)
        .at(place.clone())
        .help("change the callers and run this again, or pass `--broken-code`")
}

/// The bare `@Singular`s of `item` that `gaps` leave bare.
fn nameless_singulars(file: &SourceFile, item: &Declaration, gaps: &[Gap]) -> Vec<Finding> {
    bare_singulars(item)
        .filter(|(_, bare)| gaps.iter().all(|gap| gap.span != bare.span))
        .map(|(field, bare)| {
            let name = &field.name;
            let message = format!("`{}.{name}` needs its singular written out", item.name);
            Finding::error("singular", message)
                .at(file.locate(&bare.span))
                .help(format!("write it as in `@Singular(one_{name})`"))
        })
        .collect()
}
