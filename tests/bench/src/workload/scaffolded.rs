//! Structs as `cargo lombok new-type` writes them, and the same API from the peers.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};

use super::{Features, Field, TYPES, Workload, call, chain, each, peers};
use crate::project::{Project, Stream};
use crate::stack::Stack;

/// The name under which the tool writes a type. Structs with the same fields share one run of it.
const PLACEHOLDER: &str = "Placeholder";

/// Each struct is in a module of its own, as `new-type` gives it a file.
pub fn source(workload: Workload, stack: Stack, project: &Project, tool: &Path) -> Result<String> {
    let declare = |number: usize| {
        let (_, fields) = workload.record(number);
        match stack {
            Stack::Lombok | Stack::Released => new_type(workload.features, &fields, project, tool),
            _ if Stack::PEERS.contains(&stack) => Ok(for_peer(stack, workload.features, &fields)),
            _ => bail!("this workload has no version for `{}`", stack.name()),
        }
    };
    let declarations: Vec<String> = (0..TYPES.len()).map(declare).collect::<Result<_>>()?;
    let module = |(number, declaration): (usize, &String)| {
        let (name, fields) = workload.record(number);
        let declaration = declaration.replace(PLACEHOLDER, &name);
        let call = call(stack, &name, &fields);
        format!("pub mod record{number} {{\n{declaration}{call}}}\n")
    };
    let numbered = (0..workload.structs).zip(declarations.iter().cycle());
    Ok(numbered.map(module).collect())
}

fn new_type(
    features: Features,
    fields: &[Field],
    project: &Project,
    tool: &Path,
) -> Result<String> {
    let argument = |field: &Field| {
        let default = if field.has_default { "=3" } else { "" };
        format!("{}:{}{default}", field.name, field.ty)
    };
    let mut command = Command::new(tool);
    command.args([
        "new-type",
        PLACEHOLDER,
        "--builder",
        "--stdout",
        "--offline",
    ]);
    command.args(fields.iter().map(argument));
    if features == Features::Serde {
        command.args(["--derive", "Serialize,Deserialize"]);
    }
    // The tool reads the crate's root.
    project.write("")?;
    project.run(&mut command)?;
    project.output(Stream::Out)
}

impl Field {
    /// What the getter returns and the method that gives it, unless it returns a copy.
    fn loan(&self) -> Option<(&'static str, &'static str)> {
        match self.ty {
            "String" => Some(("&str", "as_str")),
            "Vec<u8>" => Some(("&[u8]", "as_slice")),
            "Option<String>" => Some(("Option<&str>", "as_deref")),
            _ => None,
        }
    }

    /// Whether the constructor, the setter and the builder take `impl Into`.
    fn takes_into(&self) -> bool {
        matches!(self.ty, "String" | "Option<String>")
    }
}

/// getset has no getter that lends a slice and no setter that converts, so those are written out.
fn for_peer(stack: Stack, features: Features, fields: &[Field]) -> String {
    let attributes = peers::on_type(stack, features, PLACEHOLDER, fields);
    let body = each(fields, |field @ Field { name, ty, .. }| {
        format!("    {}{name}: {ty},\n", on_field(stack, field))
    });
    let methods = each(fields, |field @ Field { name, ty, .. }| {
        let getter = field.loan().map(|(loan, method)| {
            format!("    pub fn {name}(&self) -> {loan} {{ self.{name}.{method}() }}\n")
        });
        let setter = field.takes_into().then(|| {
            format!("    pub fn set_{name}(&mut self, value: impl Into<{ty}>) {{ self.{name} = value.into(); }}\n")
        });
        getter.into_iter().chain(setter).collect()
    });
    format!(
        "{attributes}#[derive(getset::CopyGetters, getset::Setters)]\n\
         pub struct {PLACEHOLDER} {{\n{body}}}\nimpl {PLACEHOLDER} {{\n{methods}}}\n"
    )
}

fn on_field(stack: Stack, field: &Field) -> String {
    let into = |option: &'static str| field.takes_into().then_some(option);
    let conversion = if stack == Stack::Bon {
        "into"
    } else {
        "setter(into)"
    };
    let getter = field.loan().is_none().then_some("get_copy = \"pub\"");
    let setter = (!field.takes_into()).then_some("set = \"pub\"");
    let default = field.has_default.then_some("value = \"3\"");
    peers::attribute("getset", &[getter, setter])
        + &peers::attribute("new", &[default, into("into")])
        + &peers::attribute("builder", &[peers::default(stack, field), into(conversion)])
}

/// Code that compiles beside the workload only if its first struct has the API that all stacks
/// are to give. It fails for ours once `new-type` writes an API that the peers were not given.
pub fn api_test(workload: Workload, stack: Stack) -> String {
    let (name, fields) = workload.record(0);
    // Where a field converts, the argument is not of its type.
    let argument = |field: &Field| match field.ty {
        "String" => "\"text\"",
        "Option<String>" => "String::new()",
        _ => field.value.unwrap_or("None"),
    };
    let arguments = each(&fields, |field| match field.has_default {
        true => String::new(),
        false => format!("{}, ", argument(field)),
    });
    let accessors = each(&fields, |field @ Field { name, ty, .. }| {
        let returned = field.loan().map_or(*ty, |(loan, _)| loan);
        format!(
            "let _: fn(&Record) -> {returned} = Record::{name}; record.set_{name}({});\n",
            argument(field)
        )
    });
    let setters = each(&fields, |field| {
        let is_required = field.value.is_some() && !field.has_default;
        match is_required || field.takes_into() {
            true => format!(".{}({})", field.name, argument(field)),
            false => String::new(),
        }
    });
    let built = chain(stack, &format!("record0::{name}"), &setters);
    format!(
        "pub fn api() -> impl std::fmt::Display + std::fmt::Debug + Eq + std::hash::Hash {{
            use record0::{name} as Record;
            let mut record = Record::new({arguments});
            {accessors}
            {built}
        }}\n"
    )
}
