//! Adds the runtime to a package, or brings its entry up to what was asked.

use anyhow::{Result, bail};
use camino::Utf8Path;
use toml_edit::Value;

use super::{
    Kind, Library, Source, folder, inline, is_inherited, make_table, own_entries, settings,
    shared_entries, source, workspace_table,
};
use crate::project::manifest::{KeyPath, Manifest, Manifests};
use crate::project::vendor;
use crate::project::workspace::{Detail, Member, RUNTIME};

/// What the user asked for. Whatever is `None` stays as it is, or takes its default.
pub struct Request {
    pub source: Option<Source>,
    pub kind: Kind,
    pub rename: Option<String>,
    pub features: Vec<String>,
    pub default_features: Option<bool>,
    pub detail: Option<Detail>,
}

pub struct Added {
    pub uses_vendored_copy: bool,
    /// The table that holds the entry.
    table: KeyPath,
    /// Less than `Std` if a `#![no_std]` turned the default features off.
    library: Library,
}

impl Added {
    /// What follows "Added" in the status line.
    pub fn describe(&self, member: Member<'_>) -> String {
        let detail = match self.library {
            Library::Std => "",
            Library::Core | Library::Alloc => ", without `std` as the crate is no_std",
        };
        format!("{RUNTIME} to [{}] of {}{detail}", self.table, member.name())
    }
}

pub fn add(manifests: &mut Manifests, member: Member<'_>, request: &Request) -> Result<Added> {
    let vendored = member.workspace.root().join(vendor::FOLDER);
    let name = entry_name(manifests, member, request)?;
    let table = request.kind.table(manifests.of(member));
    let entry = table.join(&name);

    let is_new = manifests.of(member).get(&entry).is_none();
    if is_new {
        let default = Source::Path(vendored.clone());
        let source = request.source.as_ref().unwrap_or(&default);
        create(manifests, member, &entry, source)?;
    }
    if let Some(source) = &request.source {
        replace_source(manifests, member, source)?;
    }

    let may_detect = is_new && request.kind == Kind::Normal && request.default_features.is_none();
    let library = if may_detect {
        Library::of(member)?
    } else {
        Library::Std
    };
    let unasked = is_new.then_some(library == Library::Std);
    if let Some(on) = request.default_features.or(unasked) {
        set_default_features(manifests, member, &entry, on)?;
    }
    let alloc = (library == Library::Alloc).then_some("alloc");
    for feature in request.features.iter().map(String::as_str).chain(alloc) {
        let manifest = manifests.of(member);
        make_table(manifest, &entry)?;
        manifest.push(&entry.join("features"), feature)?;
    }
    add_settings(manifests, member)?;
    if let Some(detail) = request.detail {
        let manifest = manifests.of(member);
        let key = settings(&manifest.package_table()).join("detail");
        manifest.set(&key, detail.to_string())?;
    }

    let (manifest, definition) = definition(manifests, member, &entry);
    let uses_vendored_copy = folder(manifest, &definition).as_ref() == Some(&vendored);
    Ok(Added {
        uses_vendored_copy,
        table,
        library,
    })
}

/// The name that the package or its workspace already uses, else the one asked for.
fn entry_name(manifests: &mut Manifests, member: Member<'_>, request: &Request) -> Result<String> {
    let shared = shared_entries(manifests.root());
    let own = own_entries(manifests.of(member), &shared);
    let known: Vec<&str> = if own.is_empty() { &shared } else { &own }
        .iter()
        .map(KeyPath::last)
        .collect();
    let name = match (request.rename.as_deref(), known.first()) {
        (Some(rename), Some(name)) if !known.contains(&rename) => bail!(
            "`{RUNTIME}` is already a dependency under the name `{name}`; \
             remove that entry, or leave out `--rename`"
        ),
        (Some(name), _) | (None, Some(&name)) => name,
        (None, None) => RUNTIME,
    };

    let entry = request.kind.table(manifests.of(member)).join(name);
    let shared_entry = workspace_table().join(name);
    let taken_here = manifests.of(member).get(&entry).is_some() && !own.contains(&entry);
    let taken_at_root = known.is_empty() && manifests.root().get(&shared_entry).is_some();
    if taken_here || taken_at_root {
        bail!(
            "another dependency of `{}` is called `{name}`; choose a name with `--rename`",
            member.name()
        );
    }
    Ok(name.to_owned())
}

fn create(
    manifests: &mut Manifests,
    member: Member<'_>,
    entry: &KeyPath,
    source: &Source,
) -> Result<()> {
    let shared = shared_entries(manifests.root());
    let in_workspace = manifests.root().is_workspace();
    let manifest = manifests.of(member);

    // Cargo wants one source for a name in all of a package's tables.
    if let Some(sibling) = own_entries(manifest, &shared)
        .iter()
        .find(|own| own.last() == entry.last())
    {
        let keys = ["workspace", "package"].into_iter().chain(source::KEYS);
        let copied = keys
            .filter_map(|key| Some((key, manifest.get(&sibling.join(key))?.as_value()?.clone())));
        let value: Value = match manifest.string(sibling) {
            Some(version) => version.into(),
            None => inline(copied).into(),
        };
        return manifest.set(entry, value);
    }
    if !in_workspace {
        return manifest.set(entry, new_entry(entry.last(), source, manifest.dir()));
    }
    manifest.set(entry, inline([("workspace", true.into())]))?;
    let (root, shared_entry) = (manifests.root(), workspace_table().join(entry.last()));
    if shared.contains(&shared_entry) {
        return Ok(());
    }
    root.set(&shared_entry, new_entry(entry.last(), source, root.dir()))
}

fn new_entry(name: &str, source: &Source, base: &Utf8Path) -> Value {
    let package = (name != RUNTIME).then(|| ("package", RUNTIME.into()));
    let keys: Vec<(&str, Value)> = package.into_iter().chain(source.keys(base)).collect();
    match &keys[..] {
        [("version", version)] => version.clone(),
        _ => inline(keys).into(),
    }
}

fn replace_source(manifests: &mut Manifests, member: Member<'_>, source: &Source) -> Result<()> {
    let shared = shared_entries(manifests.root());
    for entry in own_entries(manifests.of(member), &shared) {
        let (manifest, definition) = definition(manifests, member, &entry);
        source.replace_in(manifest, &definition)?;
    }
    Ok(())
}

/// The entry that says where `entry` comes from: itself, or the one it inherits.
fn definition<'a>(
    manifests: &'a mut Manifests,
    member: Member<'_>,
    entry: &KeyPath,
) -> (&'a mut Manifest, KeyPath) {
    if is_inherited(manifests.of(member), entry) {
        (manifests.root(), workspace_table().join(entry.last()))
    } else {
        (manifests.of(member), entry.clone())
    }
}

/// Cargo lets a member turn inherited default features on, but not off. So they go off at the
/// root, and on again in each member that had them.
fn set_default_features(
    manifests: &mut Manifests,
    member: Member<'_>,
    entry: &KeyPath,
    on: bool,
) -> Result<()> {
    if !is_inherited(manifests.of(member), entry) {
        return state_default_features(manifests.of(member), entry, (!on).then_some(false));
    }
    let shared = workspace_table().join(entry.last());
    let on_at_root = stated_default_features(manifests.root(), &shared).unwrap_or(true);
    if on_at_root && !on {
        state_default_features(manifests.root(), &shared, Some(false))?;
        for manifest in manifests.iter_mut() {
            for heir in own_entries(manifest, std::slice::from_ref(&shared)) {
                if is_inherited(manifest, &heir) {
                    state_default_features(manifest, &heir, Some(true))?;
                }
            }
        }
    }
    let stated = (on && !on_at_root).then_some(true);
    state_default_features(manifests.of(member), entry, stated)
}

const DEFAULT_FEATURES: [&str; 2] = ["default-features", "default_features"];

fn stated_default_features(manifest: &Manifest, entry: &KeyPath) -> Option<bool> {
    DEFAULT_FEATURES
        .iter()
        .find_map(|key| manifest.get(&entry.join(key))?.as_bool())
}

fn state_default_features(
    manifest: &mut Manifest,
    entry: &KeyPath,
    value: Option<bool>,
) -> Result<()> {
    if stated_default_features(manifest, entry) == value {
        return Ok(());
    }
    for key in DEFAULT_FEATURES {
        manifest.remove(&entry.join(key))?;
    }
    let Some(value) = value else {
        return Ok(());
    };
    make_table(manifest, entry)?;
    manifest.set(&entry.join(DEFAULT_FEATURES[0]), value)
}

fn add_settings(manifests: &mut Manifests, member: Member<'_>) -> Result<()> {
    let tables = [
        manifests.of(member).package_table(),
        KeyPath::new(["workspace"]),
    ];
    let [own, inherited] = tables.map(|table| settings(&table).join("snapshots"));
    if manifests.of(member).get(&own).is_some() || manifests.root().get(&inherited).is_some() {
        return Ok(());
    }
    manifests.of(member).set(&own, Member::DEFAULT_SNAPSHOTS)
}
