//! The edition of the code in a folder, read from the manifests. An editor cannot wait for cargo.

use anyhow::Result;
use camino::Utf8Path;
use cargo_metadata::Edition;
use toml_edit::{DocumentMut, Item};

use crate::project::context::Context;
use crate::project::workspace::Workspace;
use crate::syntax::text::TextFile;

/// That of the package around `dir`, or the latest in a virtual workspace. `None` outside of both.
pub fn around(dir: &Utf8Path, context: &Context) -> Result<Option<Edition>> {
    let mut manifests = (dir.ancestors().map(|dir| dir.join("Cargo.toml")))
        .filter(|manifest| manifest.is_file())
        .peekable();
    let Some(nearest) = manifests.peek().cloned() else {
        return Ok(None);
    };
    let read = |path: &Utf8Path| TextFile::read(path).ok()?.text().parse().ok();
    if let Some(edition) = stated(manifests.map_while(|path| read(&path))) {
        return Ok(Some(edition));
    }
    let workspace = Workspace::at(context, nearest)?;
    let editions = workspace.members().map(|member| member.package.edition);
    let current = workspace.current_member();
    Ok((current.map(|member| member.package.edition)).or(editions.max()))
}

/// Takes the manifests from the nearest outwards. `None` where only cargo can tell.
fn stated(mut manifests: impl Iterator<Item = DocumentMut>) -> Option<Edition> {
    let parse = |edition: &Item| serde_json::from_value(edition.as_str()?.into()).ok();
    let nearest = manifests.next()?;
    if let Some(package) = nearest.get("package") {
        match package.get("edition") {
            None => return Some(Edition::E2015),
            Some(edition) if edition.is_str() => return parse(edition),
            Some(_) if package.get("workspace").is_some() => return None,
            Some(_) => {}
        }
    }
    let mut outwards = std::iter::once(nearest).chain(manifests);
    let root = outwards.find(|manifest| manifest.contains_key("workspace"))?;
    parse(root["workspace"].get("package")?.get("edition")?)
}
