//! The source of a new type, with the names that a macro cannot invent, and its place in the crate.

mod arguments;
mod blueprint;
mod builder;
mod defaults;
mod description;
mod getters;
mod host;
mod items;
mod module;
mod site;
mod types;

use std::collections::BTreeMap;

use anyhow::Result;

pub use self::blueprint::Blueprint;
pub use self::description::Description;
pub use self::getters::Getters;
use self::host::Docs;
pub use self::host::Host;
pub use self::site::Site;
use self::types::{Origin, Shapes};
use crate::conventions::{self, Neighbours};
use crate::project::config::Config;
use crate::project::source::SourceFile;
use crate::report::outcome::bail_usage;
use crate::syntax::declaration::{self, Declaration};
use crate::syntax::text::TextFile;
use crate::syntax::tokens;

/// The file of a new type.
pub struct Draft {
    pub file: SourceFile,
    pub item: Declaration,
    /// Names in the declaration for which no import was found.
    pub unresolved: Vec<String>,
}

impl Draft {
    pub fn new(
        blueprint: &Blueprint<'_>,
        site: &Site<'_>,
        config: &Config,
        getters: Getters,
    ) -> Result<Self> {
        let name = &blueprint.path().name;
        let (imports, unresolved) = imports(blueprint, site)?;
        let doc = match site.host.docs {
            Docs::Required => format!("//! [`{name}`].\n\n"),
            Docs::Optional => String::new(),
        };
        let head = format!("{doc}{imports}lombok! {{\n");
        let is_own = |ty: &str| ty == name || site.has_own(ty);
        let shapes = Shapes { is_own: &is_own };
        blueprint.check_types(&shapes)?;
        let plain = blueprint.declaration(&shapes, site.host.docs, getters);

        let parse = |text: String| -> Result<(SourceFile, Declaration)> {
            let file = SourceFile::new(TextFile::new(&site.file(), text))?;
            let input = head.len()..file.text().len() - "}\n".len();
            let mut items =
                declaration::parse(file.text(), input).map_err(|error| file.syntax_error(error))?;
            Ok((file, items.remove(0)))
        };
        let (file, item) = parse(format!("{head}{plain}}}\n"))?;
        let config = config.with_usual_names();
        let gaps = conventions::gaps(&file, &item, &config, &Neighbours::of([&file]));
        let (file, item) = parse(conventions::fill(file.text(), &gaps))?;
        let (file, item) = parse(with_annotations_above_fields(file.text(), &item))?;

        if let Some((field, _)) = conventions::bare_singulars(&item).next() {
            let field = &field.name;
            bail_usage!(
                "what is one item of `{field}` called? Say so with `--singular {field}=one_{field}`, \
                 or do without that method with `--singular {field}=none`"
            );
        }
        Ok(Self {
            file,
            item,
            unresolved,
        })
    }

    /// The type's name, and its builder's.
    pub fn types(&self) -> Vec<&str> {
        let builder = self.item.annotation("Builder");
        let builder = builder.and_then(|builder| builder.option("name")?.value.as_ref());
        let builder = builder.map(|name| self.file.slice(name));
        [self.item.name.as_str()]
            .into_iter()
            .chain(builder)
            .collect()
    }
}

/// The `use` lines, in groups, and the names that none of them brings in.
fn imports(blueprint: &Blueprint<'_>, site: &Site<'_>) -> Result<(String, Vec<String>)> {
    let mut names = blueprint.needed_names();
    names.remove(&blueprint.path().name);
    names.retain(|name| !site.host.knows_crate(name));
    let mut standard: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    let mut own: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    let mut unresolved = Vec::new();
    for name in &names {
        let origin = if site.has_own(name) {
            None
        } else {
            types::origin(name, site.host.library)?
        };
        match (origin, site.module_with(name)) {
            (Some(Origin::InScope), _) => {}
            (Some(Origin::Module(module)), _) => standard.entry(module).or_default().push(name),
            (None, Some(module)) => own.entry(module).or_default().push(name),
            (None, None) => unresolved.push(name.clone()),
        }
    }
    let runtime = BTreeMap::from([(site.host.runtime_name(), vec!["lombok"])]);
    let mut text = String::new();
    for group in [standard, runtime, own]
        .iter()
        .filter(|group| !group.is_empty())
    {
        text.extend(group.iter().map(|(module, names)| import(module, names)));
        text.push('\n');
    }
    Ok((text, unresolved))
}

fn import(module: &str, names: &[&str]) -> String {
    match names {
        [name] => format!("use {module}::{name};\n"),
        _ => format!("use {module}::{{{}}};\n", names.join(", ")),
    }
}

fn with_annotations_above_fields(text: &str, item: &Declaration) -> String {
    let breaks = item.members.iter().filter_map(|field| {
        let last = field.annotations.last()?;
        Some((last.span.end..field.start, "\n        ".to_owned()))
    });
    tokens::splice(text, 0..text.len(), breaks.collect())
}
