//! Replaces the calls of one package with the code that they stand for.

use std::sync::Arc;

use anyhow::Result;
use camino::Utf8Path;

use super::draft::{Batch, Drafts, Edit};
use super::layout;
use super::short_paths::Surroundings;
use super::types::Types;
use crate::expand::{self, Code, Expander, Expansion, Runtime, Style, Unit};
use crate::project::context::Context;
use crate::project::source::{Call, Crate, Sources};
use crate::project::workspace::Member;
use crate::report::finding::{Finding, Level};
use crate::syntax::text::TextFile;
use crate::syntax::tokens::{self, Span};

/// One call, and what becomes of it.
struct Job<'a> {
    krate: &'a Crate,
    call: &'a Call,
    units: Vec<Unit<'a>>,
    fate: Fate,
}

enum Fate {
    /// It is not in a chosen file.
    Ignored,
    Pending,
    Replaced(String),
    Left(Finding),
}

/// What became of a package's calls.
pub struct Replaced<'a> {
    pub calls: Vec<&'a Call>,
    /// One for each chosen call that stays.
    pub left: Vec<Finding>,
}

/// In the new code the runtime goes by the name that the package has for it.
pub fn replace<'a>(
    member: Member<'_>,
    runtime: &Runtime,
    sources: &'a Sources,
    types: Types,
    is_chosen: impl Fn(&Utf8Path) -> bool,
    drafts: &mut Drafts,
    context: &Context,
) -> Result<Replaced<'a>> {
    let mut jobs: Vec<Job<'_>> = (sources.crate_calls())
        .map(|(krate, call)| Job::new(krate, call, is_chosen(call.file.path())))
        .collect();
    let expander = Expander::new(runtime, member, Style::AsWritten, context)?;
    let surroundings = Surroundings::of(member, sources, types)?;
    let may_need_any = sources.doubts.iter().any(|doubt| {
        TextFile::read(&doubt.path).map_or(true, |file| file.text().contains("@Delegate"))
    });
    // A call that fails may need a trait whose call has been expanded, and that must stay after all.
    loop {
        while keep_delegated_trait(&mut jobs, may_need_any) {}
        if expand_all(&mut jobs, &expander, &surroundings)? {
            break;
        }
        for job in &mut jobs {
            if matches!(job.fate, Fate::Replaced(_)) {
                job.fate = Fate::Pending;
            }
        }
    }

    let (mut calls, mut left) = (Vec::new(), Vec::new());
    let mut batch = Batch::default();
    for Job {
        krate, call, fate, ..
    } in jobs
    {
        match fate {
            Fate::Replaced(text) => {
                let edit = Edit::generate(call.span.clone(), text);
                batch.add(&call.file.source, &krate.target, [edit]);
                calls.push(call);
            }
            Fate::Left(finding) => left.push(finding.note("the call is left as it is")),
            Fate::Ignored | Fate::Pending => {}
        }
    }
    batch.apply(drafts);
    Ok(Replaced { calls, left })
}

impl<'a> Job<'a> {
    fn new(krate: &'a Crate, call: &'a Call, is_chosen: bool) -> Self {
        let (units, fault) = match Unit::all_of(krate, call) {
            Ok(units) => (units, None),
            Err(finding) => (Vec::new(), Some(finding)),
        };
        let obstacle = fault
            .or_else(|| expand::obstacle(call, Level::Error))
            .or_else(|| units.iter().find_map(|unit| unit.obstacle(Level::Error)));
        let fate = match obstacle {
            _ if !is_chosen => Fate::Ignored,
            Some(finding) => Fate::Left(finding),
            None => Fate::Pending,
        };
        Self {
            krate,
            call,
            units,
            fate,
        }
    }

    /// Decides its fate, taking one of `expansions` for each unit that needs the runtime.
    fn settle(&mut self, expansions: &mut impl Iterator<Item = Expansion>) {
        let text_of = |unit: &Unit<'_>| {
            if unit.needs_runtime() {
                expansions.next()
            } else {
                Some(Ok(layout::plain_item(unit)))
            }
        };
        // All are taken even if one has failed, as the next job's come after them.
        let texts: Vec<Expansion> = self.units.iter().filter_map(text_of).collect();
        self.fate = match texts.into_iter().collect::<Result<Vec<_>, _>>() {
            Ok(texts) => Fate::Replaced(layout::assemble(self.call, &self.units, &texts)),
            Err(finding) => Fate::Left(finding),
        };
    }

    /// Whether it cannot do without the macro that `@Delegatable` leaves in `other`.
    fn delegates_to(&self, other: &Self) -> bool {
        if !self.call.stands_alone() {
            let mentions = |call: &Call, word| call.file.slice(&call.input).contains(word);
            return mentions(self.call, "@Delegate") && mentions(other.call, "@Delegatable");
        }
        let mut traits = self.units.iter().flat_map(Unit::delegated);
        traits.any(|found| found.declared.is_some_and(|(call, _)| call.is(other.call)))
    }
}

/// Leaves one call that declares a trait which a call that stays delegates, if there is one.
/// Code that was not read `may_need_any`.
fn keep_delegated_trait(jobs: &mut [Job<'_>], may_need_any: bool) -> bool {
    let declares = |job: &Job<'_>| {
        let mut items = job.units.iter().flat_map(|unit| &unit.item);
        matches!(job.fate, Fate::Pending)
            && items.any(|item| item.annotation("Delegatable").is_some())
    };
    let is_needed = |job: &Job<'_>| {
        may_need_any
            || (jobs.iter())
                .any(|user| !matches!(user.fate, Fate::Pending) && user.delegates_to(job))
    };
    let Some(index) = jobs.iter().position(|job| declares(job) && is_needed(job)) else {
        return false;
    };
    let call = jobs[index].call;
    let message = "cannot replace this call: one that stays still delegates its trait";
    jobs[index].fate =
        Fate::Left(Finding::error("delegated", message).at(call.file.locate(&call.name)));
    true
}

/// Expands the pending calls, inner ones before those around them. Says whether none failed.
fn expand_all(
    jobs: &mut [Job<'_>],
    expander: &Expander<'_>,
    surroundings: &Surroundings,
) -> Result<bool> {
    let finish = |unit: &Unit<'_>, mut code: Code<'_>| {
        for condition in layout::conditions(unit.call) {
            code.put_under(condition);
        }
        surroundings.spell(unit, code)
    };
    let deepest = jobs.iter().map(|job| job.call.depth()).max();
    for depth in (0..=deepest.unwrap_or_default()).rev() {
        let replaced: Vec<(&Call, String)> = (jobs.iter())
            .filter_map(|job| match &job.fate {
                Fate::Replaced(text) => Some((job.call, text.clone())),
                _ => None,
            })
            .collect();
        let mut due: Vec<&mut Job<'_>> = (jobs.iter_mut())
            .filter(|job| matches!(job.fate, Fate::Pending) && job.call.depth() == depth)
            .collect();
        let mut units = Vec::new();
        for unit in due.iter_mut().flat_map(|job| &mut job.units) {
            unit.nested = nested_in(unit, &replaced);
            units.extend(unit.needs_runtime().then(|| unit.clone()));
        }
        let mut expansions = expander.expand(&units, finish)?.into_iter();
        due.iter_mut().for_each(|job| job.settle(&mut expansions));
        if due.iter().any(|job| matches!(job.fate, Fate::Left(_))) {
            return Ok(false);
        }
    }
    Ok(true)
}

fn nested_in(unit: &Unit<'_>, replaced: &[(&Call, String)]) -> Vec<(Span, String)> {
    let is_inside = |inner: &Call| {
        Arc::ptr_eq(&inner.file, &unit.call.file) && tokens::encloses(&unit.span(), &inner.span)
    };
    (replaced.iter())
        .filter(|(inner, _)| is_inside(inner))
        .map(|(inner, text)| (inner.span.clone(), text.clone()))
        .collect()
}
