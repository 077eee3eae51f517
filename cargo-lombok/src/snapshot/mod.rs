//! Snapshots of generated code: what they should hold, and how the stored ones differ.

mod api;
mod compare;
mod file;
mod naming;
mod signatures;
mod survey;

use anyhow::Result;
use camino::{Utf8Path, Utf8PathBuf};

pub use self::compare::{Comparison, Difference};
use self::file::Body;
use self::survey::Survey;
use crate::expand::{Runtime, Unit};
use crate::project::context::Context;
use crate::project::source::{Call, Overlay, Sources};
use crate::project::transaction::Transaction;
use crate::project::workspace::{Detail, Member};
use crate::report::finding::{Finding, Level, Location};
use crate::syntax::{paths, text};

/// What one item's snapshot should be.
pub struct Snapshot {
    /// The item's path in its crate, such as `shop::Order`.
    pub name: String,
    pub path: Utf8PathBuf,
    pub location: Location,
    pub body: Body,
}

impl Snapshot {
    fn content(&self) -> String {
        file::render(&self.name, &self.body)
    }
}

/// The snapshots of a package as its source now stands.
#[derive(Default)]
pub struct Current {
    pub snapshots: Vec<Snapshot>,
    /// The calls that cannot be expanded alone, and whatever else looks like one.
    pub unchecked: Vec<Finding>,
    /// The declarations that the runtime refuses.
    pub errors: Vec<Finding>,
    /// What the runtime warns of in the others.
    pub warnings: Vec<Finding>,
}

impl Current {
    /// Expands the items that are `wanted`. What cannot be checked is a finding of level `unchecked`.
    pub fn take(
        member: Member<'_>,
        sources: &Sources,
        wanted: impl FnMut(&Unit<'_>) -> bool,
        detail: Detail,
        unchecked: Level,
        context: &Context,
    ) -> Result<Self> {
        let mut survey = Survey::of(sources, unchecked);
        survey.keep(wanted);
        if !survey.units.is_empty() {
            let _progress = context.shell.progress("Expanding", member.name());
            survey.expand(&Runtime::of(member, context)?, member, detail, context)?;
        }
        Ok(survey.current)
    }

    /// Expands every item, and finds every call that the runtime refuses.
    pub fn take_all(
        member: Member<'_>,
        sources: &Sources,
        unchecked: Level,
        context: &Context,
    ) -> Result<Self> {
        let mut survey = Survey::of(sources, unchecked);
        let detail = member.snapshot_detail()?;
        if sources.calls().any(Call::stands_alone) {
            let _progress = context.shell.progress("Expanding", member.name());
            let runtime = Runtime::of(member, context)?;
            survey.expand(&runtime, member, detail, context)?;
            survey.judge(&runtime, member, context)?;
        }
        Ok(survey.current)
    }
}

/// Plans the snapshots of the items in the file at `path`, which may exist only in `overlay`.
pub fn record_file(
    context: &Context,
    member: Member<'_>,
    overlay: &Overlay,
    path: &Utf8Path,
    transaction: &mut Transaction,
) -> Result<()> {
    let sources = Sources::scan(member, overlay, context)?;
    let path = paths::resolve(path);
    let is_in_file = |unit: &Unit<'_>| paths::resolve(unit.call.file.path()) == path;
    let current = Current::take(
        member,
        &sources,
        is_in_file,
        member.snapshot_detail()?,
        Level::Warning,
        context,
    )?;
    if let Some(error) = current.errors.into_iter().next() {
        return Err(error.into());
    }
    (current.snapshots.iter())
        .try_for_each(|snapshot| transaction.write(&snapshot.path, &snapshot.content()))
}

/// Plans to remove every snapshot of the package.
pub fn forget_all(member: Member<'_>, transaction: &mut Transaction) -> Result<()> {
    let mut comparison = Comparison::default();
    comparison.add(Current::default(), &member.snapshot_dir()?)?;
    comparison.accept(transaction)
}

/// Plans to remove the snapshots of the calls that are `gone`. One whose name only had to differ
/// from theirs takes its plain name.
pub fn forget(
    member: Member<'_>,
    sources: &Sources,
    gone: &[&Call],
    transaction: &mut Transaction,
) -> Result<()> {
    let units: Vec<Unit<'_>> = (sources.crate_calls())
        .flat_map(|(krate, call)| Unit::all_of(krate, call).unwrap_or_default())
        .filter(|unit| unit.is_annotated() && unit.obstacle(Level::Warning).is_none())
        .collect();
    let stays = |unit: &Unit<'_>| !gone.iter().any(|call| call.is(unit.call));
    let staying: Vec<Unit<'_>> = units.iter().filter(|unit| stays(unit)).cloned().collect();
    let mut new_stems = naming::stems(&staying).into_iter();
    let dir = member.snapshot_dir()?;
    for (unit, old) in units.iter().zip(naming::stems(&units)) {
        let new = stays(unit).then(|| new_stems.next()).flatten();
        for ending in [".snap", ".snap.new"] {
            let path = dir.join(format!("{old}{ending}"));
            if new.as_ref() == Some(&old)
                || !matches!(file::read(&path)?, file::Stored::Snapshot(_))
            {
                continue;
            }
            if let Some(new) = &new {
                let stored = text::TextFile::read(&path)?;
                transaction.write(&dir.join(format!("{new}{ending}")), stored.content())?;
            }
            transaction.remove(&path)?;
        }
    }
    Ok(())
}
