//! The crates near a workspace that are not its members, such as `fuzz/`, and what they depend on.

use std::cell::OnceCell;
use std::collections::HashSet;

use camino::{Utf8Path, Utf8PathBuf};
use walkdir::WalkDir;

use super::path_keys;
use crate::project::context::Context;
use crate::project::git::Repository;
use crate::project::manifest::Manifest;
use crate::project::workspace::{Workspace, config_files};
use crate::syntax::paths;

const MANIFEST: &str = "Cargo.toml";

/// Those under the root, in the folders beside it and in its repository, with their own path
/// dependencies. They are looked for at the first question.
pub struct Neighbours<'a> {
    workspace: &'a Workspace,
    context: &'a Context,
    found: OnceCell<Vec<Neighbour>>,
}

/// A manifest, or a configuration of cargo, which can hold a `[patch]` too.
struct Neighbour {
    file: Utf8PathBuf,
    /// Resolved.
    dependencies: Vec<Utf8PathBuf>,
}

impl<'a> Neighbours<'a> {
    pub fn of(workspace: &'a Workspace, context: &'a Context) -> Self {
        Self {
            workspace,
            context,
            found: OnceCell::new(),
        }
    }

    /// The files that name the package in `dir` as a dependency.
    pub fn users_of(&self, dir: &Utf8Path) -> impl Iterator<Item = &Utf8Path> {
        let dir = paths::resolve(dir);
        (self.found.get_or_init(|| self.search()).iter())
            .filter(move |neighbour| neighbour.dependencies.contains(&dir))
            .map(|neighbour| neighbour.file.as_path())
    }

    fn search(&self) -> Vec<Neighbour> {
        let workspace = self.workspace;
        let members = (workspace.members()).map(|member| member.package.manifest_path.clone());
        let own: Vec<Utf8PathBuf> = members.chain([workspace.root_manifest()]).collect();
        let mut pending = [own.clone(), self.candidates()].concat();
        let own: HashSet<_> = own.iter().map(|file| paths::resolve(file)).collect();
        let mut seen = HashSet::new();
        let mut neighbours = Vec::new();
        while let Some(file) = pending.pop() {
            let resolved = paths::resolve(&file);
            if !seen.insert(resolved.clone()) {
                continue;
            }
            // What is missing or is no TOML, such as a template, builds nothing.
            let Ok(manifest) = Manifest::read(&file) else {
                continue;
            };
            let base = match manifest.dir().file_name() {
                Some(".cargo") => manifest.dir().join(".."),
                _ => manifest.dir().to_owned(),
            };
            let dependencies: Vec<Utf8PathBuf> = (path_keys(&manifest).iter())
                .filter_map(|key| manifest.string(key))
                .map(|path| paths::resolve(&paths::normalize(&base.join(path))))
                .collect();
            pending.extend(dependencies.iter().map(|dir| dir.join(MANIFEST)));
            let configs = manifest.dir().ancestors().flat_map(config_files);
            pending.extend(configs.filter(|file| file.is_file()));
            if !own.contains(&resolved) {
                neighbours.push(Neighbour { file, dependencies });
            }
        }
        neighbours.sort_by(|a, b| a.file.cmp(&b.file));
        neighbours
    }

    fn candidates(&self) -> Vec<Utf8PathBuf> {
        let root = self.workspace.root();
        let mut files: Vec<Utf8PathBuf> = files_under(root)
            .filter(|file| file.file_name() == Some(MANIFEST))
            .collect();
        let siblings = root.parent().and_then(|dir| dir.read_dir_utf8().ok());
        let siblings = siblings.into_iter().flatten().flatten();
        files.extend(siblings.map(|entry| entry.path().join(MANIFEST)));
        if let Some(repository) = Repository::of(root, self.context) {
            files.extend(repository.find(MANIFEST).unwrap_or_default());
        }
        files
    }
}

/// The files that can be seen under `dir`, without those of git and of build output.
pub fn files_under(dir: &Utf8Path) -> impl Iterator<Item = Utf8PathBuf> {
    let entries = WalkDir::new(dir).into_iter().filter_entry(|entry| {
        let is_cache = || entry.file_type().is_dir() && entry.path().join("CACHEDIR.TAG").exists();
        entry.file_name() != ".git" && !is_cache()
    });
    let files = entries
        .flatten()
        .filter(|entry| !entry.file_type().is_dir());
    files.filter_map(|entry| entry.into_path().try_into().ok())
}
