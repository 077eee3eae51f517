//! Takes the snapshots of one package: sorts its calls, expands them, and has the rest judged.

use std::collections::HashSet;
use std::ptr;

use anyhow::Result;
use cargo_metadata::Edition;

use super::{Body, Current, Snapshot, api, naming};
use crate::expand::{self, Code, Expander, Runtime, Style, Unit, judge};
use crate::project::context::Context;
use crate::project::source::{Call, Crate, Macro, Sign, Sources};
use crate::project::workspace::{Detail, Member};
use crate::report::finding::Level;

const OLD_EDITION: &str =
    "inside a call, write what later editions take too, such as `dyn Fn()` and `r#async`";

pub struct Survey<'a> {
    pub current: Current,
    /// The items that have a snapshot.
    pub units: Vec<Unit<'a>>,
    /// The file name of each.
    stems: Vec<String>,
    /// The calls that expanding the units does not vouch for.
    to_judge: Vec<(&'a Crate, &'a Call)>,
    /// The calls in which it found a mistake.
    refused: Vec<&'a Call>,
}

impl<'a> Survey<'a> {
    /// What cannot be expanded is noted at `level`.
    pub fn of(sources: &'a Sources, level: Level) -> Self {
        let mut current = Current::default();
        let doubts = sources
            .doubts
            .iter()
            .filter(|doubt| doubt.sign == Sign::Call);
        current
            .unchecked
            .extend(doubts.map(|doubt| doubt.finding(level)));
        let (mut units, mut to_judge) = (Vec::new(), Vec::new());
        for (krate, call) in sources.crate_calls() {
            let all = match Unit::all_of(krate, call) {
                Ok(all) => all,
                Err(error) if krate.target.edition < Edition::E2021 => {
                    current.errors.push(error.note(OLD_EDITION));
                    continue;
                }
                Err(error) => {
                    current.errors.push(error);
                    continue;
                }
            };
            if call.callee == Macro::Lombok {
                current.unchecked.extend(expand::obstacle(call, level));
            }
            let (before, count) = (units.len(), all.len());
            for unit in all.into_iter().filter(Unit::is_annotated) {
                match unit.obstacle(level) {
                    Some(finding) => current.unchecked.push(finding),
                    None => units.push(unit),
                }
            }
            if call.stands_alone()
                && (units.len() < before + count || judge::has_doubts(call, count))
            {
                to_judge.push((krate, call));
            }
        }
        Self {
            current,
            stems: naming::stems(&units),
            units,
            to_judge,
            refused: Vec::new(),
        }
    }

    pub fn keep(&mut self, mut wanted: impl FnMut(&Unit<'_>) -> bool) {
        let named = self.units.drain(..).zip(self.stems.drain(..));
        (self.units, self.stems) = named.filter(|(unit, _)| wanted(unit)).unzip();
    }

    pub fn expand(
        &mut self,
        runtime: &Runtime,
        member: Member<'_>,
        detail: Detail,
        context: &Context,
    ) -> Result<()> {
        let dir = member.snapshot_dir()?;
        let expander = Expander::new(runtime, member, Style::Canonical, context)?;
        let finish = |_: &Unit<'_>, mut code: Code<'_>| {
            (
                code.is_deep,
                std::mem::take(&mut code.warnings),
                body(code.into_text(), detail),
            )
        };
        let expansions = expander.expand(&self.units, finish)?;
        for ((unit, stem), expansion) in self.units.iter().zip(&self.stems).zip(expansions) {
            match expansion {
                Ok((is_deep, warnings, body)) => {
                    self.current.warnings.extend(warnings);
                    self.to_judge
                        .extend(is_deep.then_some((unit.krate, unit.call)));
                    self.current.snapshots.push(Snapshot {
                        name: unit.path().join("::"),
                        path: dir.join(format!("{stem}.snap")),
                        location: unit.location(),
                        body,
                    });
                }
                Err(finding) => {
                    self.refused.push(unit.call);
                    self.current.errors.push(finding);
                }
            }
        }
        Ok(())
    }

    /// Comes after [`expand`](Self::expand), whose findings are better placed.
    pub fn judge(
        &mut self,
        runtime: &Runtime,
        member: Member<'_>,
        context: &Context,
    ) -> Result<()> {
        let mut settled: HashSet<_> = self.refused.iter().copied().map(ptr::from_ref).collect();
        self.to_judge.retain(|&(_, call)| settled.insert(call));
        if !self.to_judge.is_empty() {
            let refusals = judge::refusals(&self.to_judge, runtime, member, context)?;
            self.current.errors.extend(refusals);
        }
        Ok(())
    }
}

/// Code that is too long to outline stands whole, so that no change of it is missed.
fn body(code: String, detail: Detail) -> Body {
    let outline = (detail == Detail::Api).then(|| api::outline(&code));
    let (detail, text) = (outline.flatten()).map_or((Detail::Full, code), |it| (Detail::Api, it));
    Body { detail, text }
}
