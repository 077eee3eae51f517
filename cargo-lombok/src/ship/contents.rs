//! Which files go into an archive.
//!
//! Left alone, cargo would choose differently in the copy: git's rules do not reach through its
//! links, and an `include` does not know the files that are new.

use std::collections::BTreeSet;
use std::fs;

use anyhow::{Context as _, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};
use toml_edit::Array;

use super::PlainCopy;
use crate::delombok::Mirror;
use crate::project::context::Context;
use crate::project::manifest::{KeyPath, Manifest};
use crate::project::process::Process;
use crate::project::workspace::Member;
use crate::syntax::paths;

const VCS_INFO: &str = ".cargo_vcs_info.json";
/// What cargo writes itself.
const GENERATED: [&str; 3] = [VCS_INFO, "Cargo.lock", "Cargo.toml.orig"];
/// Of no use without the tool.
const CONFIG: &str = "lombok.config";

/// What to do about uncommitted changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dirty {
    Refuse,
    Allow,
}

/// What one package's archive is to hold.
pub struct Contents<'a> {
    member: Member<'a>,
    /// The package's folder, resolved.
    pub dir: Utf8PathBuf,
    /// From that folder. A README or a licence that lies elsewhere is here by its name alone.
    pub files: BTreeSet<Utf8PathBuf>,
    /// Whether cargo would record the commit.
    pub has_commit: bool,
    pub is_dirty: bool,
}

impl<'a> Contents<'a> {
    /// As cargo would choose them from the user's files. If it refuses those, so does this.
    pub fn of_each(members: &[Member<'a>], dirty: Dirty, context: &Context) -> Result<Vec<Self>> {
        let Some(first) = members.first() else {
            return Ok(Vec::new());
        };
        let cargo = || super::cargo("package", first.workspace, context);
        // With this flag, which is from 1.87, cargo leaves an outdated `Cargo.lock` as it is.
        let spare_lock = "--exclude-lockfile";
        let spares_lock = !context.locked && cargo().arg("--help").read()?.contains(spare_lock);
        let contents = |&member: &Member<'a>| {
            let cargo = || {
                (cargo().args(spares_lock.then_some(spare_lock)))
                    .args(["--manifest-path", member.package.manifest_path.as_str()])
            };
            let (mut files, is_dirty) = match list(cargo(), member) {
                Err(_) if dirty == Dirty::Allow => {
                    (list(cargo().arg("--allow-dirty"), member)?, true)
                }
                listed => (listed?, false),
            };
            let has_commit = files.contains(Utf8Path::new(VCS_INFO));
            files.retain(|file| !is_generated(file) && file.file_name() != Some(CONFIG));
            Ok(Self {
                member,
                dir: paths::resolve(member.dir()),
                files,
                has_commit,
                is_dirty,
            })
        };
        members.iter().map(contents).collect()
    }

    /// The user's files, resolved.
    pub fn sources(&self) -> impl Iterator<Item = Utf8PathBuf> {
        let files = self.files.iter().map(|file| self.dir.join(file));
        // A link is no file to copy, but the folder that holds it is needed.
        let both = |file: Utf8PathBuf| [file.with_file_name(""), file];
        (files.flat_map(both)).map(|path| paths::resolve(&path))
    }

    /// Drops the files that are gone in `mirror`, and adds those of the resolved `new_files` that
    /// belong to a target of the archive.
    pub fn follow(&mut self, new_files: &[Utf8PathBuf], mirror: &Mirror) {
        let is_gone = |file: &Utf8Path| file.exists() && !mirror.counterpart(file).exists();
        self.files.retain(|file| !is_gone(&self.dir.join(file)));

        let members = self.member.workspace.members();
        let targets = members.flat_map(|member| &member.package.targets);
        let roots: Vec<_> = targets.map(|it| paths::resolve(&it.src_path)).collect();
        let own = |path: &Utf8Path| path.strip_prefix(&self.dir).ok().map(Utf8Path::to_owned);
        for file in new_files {
            let roots_in = |dir| roots.iter().filter(move |root| root.parent() == Some(dir));
            let home = file.ancestors().find(|&dir| roots_in(dir).next().is_some());
            let mut owners = home.into_iter().flat_map(roots_in);
            if owners.any(|root| own(root).is_some_and(|root| self.files.contains(&root))) {
                self.files.extend(own(file));
            }
        }
    }

    /// Changes `copy` until cargo takes just these files from it.
    pub fn impose_on(&self, copy: &PlainCopy<'_>) -> Result<()> {
        let listed = || {
            let mut files = list(copy.cargo("package"), self.member)?;
            files.retain(|file| !is_generated(file));
            anyhow::Ok(files)
        };
        let found = listed()?;
        if found == self.files {
            return Ok(());
        }
        for file in found.difference(&self.files) {
            self.leave_out(file, &copy.mirror)?;
        }
        for file in self.files.difference(&found) {
            self.take_in(file, &copy.mirror)?;
        }
        match listed()?.symmetric_difference(&self.files).next() {
            None => Ok(()),
            Some(file) => bail!(
                "cannot give the archive of `{}` the files that cargo would, as `{file}` differs; \
                 list them under `include` in its manifest",
                self.member.name()
            ),
        }
    }

    /// Removes `file` from the copy, or else the link that leads to the user's own.
    fn leave_out(&self, file: &Utf8Path, mirror: &Mirror) -> Result<()> {
        let path = up_to_link(&mirror.counterpart(&self.dir), file);
        if path.symlink_metadata().is_err() {
            return Ok(());
        }
        // On Windows a link to a folder is a folder.
        (fs::remove_file(&path).or_else(|_| fs::remove_dir(&path)))
            .with_context(|| format!("could not leave `{file}` out of the archive"))
    }

    /// Names `file` in the manifest's `include`, or makes it an exception to its `exclude`.
    fn take_in(&self, file: &Utf8Path, mirror: &Mirror) -> Result<()> {
        let path = self.dir.join("Cargo.toml");
        let mut manifest = Manifest::read(&mirror.counterpart(&path))?;
        let root = Manifest::read(&self.member.workspace.root_manifest())?;
        let pattern = glob::Pattern::escape(&file.iter().collect::<Vec<_>>().join("/"));
        for (name, sign) in [("include", ""), ("exclude", "!")] {
            let key = manifest.package_table().join(name);
            if manifest.get(&key.join("workspace")).is_some() {
                let inherited = root.strings(&KeyPath::new(["workspace", "package", name]));
                manifest.remove(&key)?;
                manifest.set(&key, Array::from_iter(inherited))?;
            }
            if !manifest.strings(&key).is_empty() {
                manifest.push(&key, &format!("{sign}/{pattern}"))?;
                break;
            }
        }
        mirror.put(&path, Some(manifest.content().as_bytes()))
    }
}

/// `file` under `dir`, or the first link on the way there.
pub fn up_to_link(dir: &Utf8Path, file: &Utf8Path) -> Utf8PathBuf {
    let mut path = dir.to_owned();
    for step in file {
        path.push(step);
        if path.is_symlink() {
            break;
        }
    }
    path
}

fn is_generated(file: &Utf8Path) -> bool {
    GENERATED.contains(&file.as_str())
}

/// What `cargo`, which is `cargo package`, would put in the archive of `member`.
fn list(cargo: Process<'_>, member: Member<'_>) -> Result<BTreeSet<Utf8PathBuf>> {
    let output = (cargo.args(["--list", "--no-metadata", "--color=never"]))
        .arg(format!("--package={}", member.name()))
        .output()?;
    if !output.success {
        let message = output.stderr.trim_end();
        bail!("{}", message.strip_prefix("error: ").unwrap_or(message));
    }
    Ok(output.stdout.lines().map(Into::into).collect())
}
