//! Changes a package's dependencies and keeps its features as they are.
//!
//! An optional dependency is also a feature, unless `dep:` names it somewhere, and `name/feature`
//! turns that on too. Other packages and `cfg`s may count on both.

use anyhow::Result;
use toml_edit::{Array, InlineTable};

use super::{Kind, all_entries};
use crate::project::manifest::{KeyPath, Manifest};

/// When a package needs something.
#[derive(Clone, PartialEq, Eq)]
pub enum Need {
    Always,
    /// While one of these features of its own is on.
    With(Vec<String>),
}

/// Makes `name` a direct dependency whenever it is needed. `entry` serves if it is none yet.
pub fn require(
    manifest: &mut Manifest,
    kind: Kind,
    name: &str,
    mut entry: InlineTable,
    need: &Need,
) -> Result<()> {
    let path = kind.table(manifest).join(name);
    let normal = Kind::Normal.table(manifest).join(name);
    if kind == Kind::Dev && manifest.get(&normal).is_some() && !is_optional(manifest, &normal) {
        return Ok(());
    }
    let is_new = manifest.get(&path).is_none();
    match need {
        _ if !is_new && !is_optional(manifest, &path) => Ok(()),
        // A dev-dependency cannot be optional.
        Need::With(switches) if kind != Kind::Dev => {
            spell_out(manifest, name)?;
            if is_new {
                entry.insert("optional", true.into());
                entry.fmt();
                manifest.set(&path, entry)?;
            }
            (switches.iter()).try_for_each(|own| manifest.push(&feature(own), &switch(name)))
        }
        _ if is_new => manifest.set(&path, entry),
        _ => {
            spell_out(manifest, name)?;
            manifest.remove(&path.join("optional"))?;
            if has_optional_entry(manifest, name) {
                return Ok(());
            }
            stop_switching(manifest, name)
        }
    }
}

/// Takes the dependency `name`, which is about to go, out of every feature.
pub(super) fn release(manifest: &mut Manifest, name: &str) -> Result<()> {
    spell_out(manifest, name)?;
    let is_its_feature = |enabled: &str| {
        let dependency = enabled.split_once('/').map(|(dependency, _)| dependency);
        dependency.is_some_and(|dependency| dependency.trim_end_matches('?') == name)
    };
    for own in all(manifest) {
        manifest.retain(&own, |enabled| {
            enabled != switch(name) && !is_its_feature(enabled)
        })?;
    }
    Ok(())
}

/// Writes down the features that cargo infers from an optional dependency `name`.
fn spell_out(manifest: &mut Manifest, name: &str) -> Result<()> {
    if !has_optional_entry(manifest, name) {
        return Ok(());
    }
    let namesake = feature(name);
    let enables = |manifest: &Manifest, own: &KeyPath, wanted: &dyn Fn(&str) -> bool| {
        manifest.strings(own).into_iter().any(wanted)
    };
    let is_switch = |enabled: &str| enabled == switch(name);
    if manifest.get(&namesake).is_none() {
        if (all(manifest).iter()).any(|own| enables(manifest, own, &is_switch)) {
            return Ok(());
        }
        manifest.set(&namesake, Array::from_iter([switch(name)]))?;
    }
    let prefix = format!("{name}/");
    for own in all(manifest) {
        if own != namesake && enables(manifest, &own, &|enabled| enabled.starts_with(&prefix)) {
            manifest.push(&own, name)?;
        }
    }
    Ok(())
}

/// Cargo refuses `dep:name` and `name?/feature` for a dependency that is not optional.
fn stop_switching(manifest: &mut Manifest, name: &str) -> Result<()> {
    let weak = format!("{name}?/");
    for own in all(manifest) {
        let strings = manifest.strings(&own).into_iter();
        let strong: Vec<String> = strings
            .filter_map(|enabled| Some(format!("{name}/{}", enabled.strip_prefix(&weak)?)))
            .collect();
        (strong.iter()).try_for_each(|enabled| manifest.push(&own, enabled))?;
        manifest.retain(&own, |enabled| {
            enabled != switch(name) && !enabled.starts_with(&weak)
        })?;
    }
    Ok(())
}

fn has_optional_entry(manifest: &Manifest, name: &str) -> bool {
    (all_entries(manifest).iter()).any(|entry| entry.last() == name && is_optional(manifest, entry))
}

fn is_optional(manifest: &Manifest, entry: &KeyPath) -> bool {
    let optional = manifest.get(&entry.join("optional"));
    optional.and_then(|value| value.as_bool()) == Some(true)
}

fn all(manifest: &Manifest) -> Vec<KeyPath> {
    manifest.children(&KeyPath::new(["features"]))
}

fn feature(name: &str) -> KeyPath {
    KeyPath::new(["features", name])
}

/// What a feature lists to turn on the optional dependency `name`.
fn switch(name: &str) -> String {
    format!("dep:{name}")
}
