//! Structs whose fields are all treated alike: a getter lends the field, and a setter takes its type.

use super::{Features, Field, Workload, call, each, hand, peers};
use crate::stack::Stack;

const DOCS: &str = "/// A record.";

pub fn source(workload: Workload, stack: Stack) -> String {
    let one = |number: usize| {
        let (name, fields) = workload.record(number);
        declaration(stack, workload.features, &name, &fields) + &call(stack, &name, &fields)
    };
    (0..workload.structs).map(one).collect()
}

/// `source` with one line changed: the doc comment of its first struct.
pub fn revise(source: &str, revision: usize) -> String {
    source.replacen(DOCS, &format!("{DOCS} Revision {revision}."), 1)
}

fn declaration(stack: Stack, features: Features, name: &str, fields: &[Field]) -> String {
    let item = |declare: &dyn Fn(&Field) -> String| {
        let body = each(fields, |field| {
            let (name, declaration) = (&field.name, declare(field));
            format!("    /// The value of {name}.\n    {declaration},\n")
        });
        format!("pub struct {name} {{\n{body}}}\n")
    };
    let bare = |Field { name, ty, .. }: &Field| format!("{name}: {ty}");
    let ours = |builder: &str| {
        let annotations = if features.has_data() {
            "@Data"
        } else {
            "@Getter @Setter"
        };
        let item = item(&|field| bare(field) + if field.has_default { " = 3" } else { "" });
        format!("lombok_rt::lombok! {{\n{DOCS}\n{annotations} {builder}\n{item}}}\n")
    };
    match stack {
        Stack::Hand => {
            let (derives, methods) = (features.derives(), hand::methods(name, fields, features));
            format!("{DOCS}\n{derives}{}{methods}", item(&bare))
        }
        Stack::Lombok | Stack::Released => ours("@Builder"),
        Stack::Dynamic | Stack::ReleasedDynamic => ours("@Builder(dynamic)"),
        Stack::DeriveBuilder | Stack::TypedBuilder | Stack::Bon => format!(
            "{DOCS}\n{}#[derive(getset::Getters, getset::Setters)]\n\
             #[getset(get = \"pub\", set = \"pub\")]\n{}",
            peers::on_type(stack, features, name, fields),
            item(
                &|field| peers::attribute("builder", &[peers::default(stack, field)])
                    + &bare(field)
            ),
        ),
    }
}
