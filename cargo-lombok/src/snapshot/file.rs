//! The stored form of a snapshot, which is insta's: a YAML header between `---` lines, then the body.

use anyhow::{Result, bail};
use camino::Utf8Path;

use crate::format;
use crate::syntax::text;
use crate::syntax::tokens::{self, TokenKind};

const FORMAT: u32 = 1;

/// The start of the `description` by which the tool knows its own files.
const SIGNATURE: &str = "cargo-lombok snapshot, format ";

/// What is at a snapshot's path.
#[derive(Debug, PartialEq, Eq)]
pub enum Stored {
    Absent,
    /// One of ours, with this body.
    Snapshot(String),
    /// A file that is not UTF-8, or lacks our header.
    Foreign,
}

pub fn render(name: &str, body: &str) -> String {
    let name = serde_json::Value::from(name);
    format!("---\ndescription: \"{SIGNATURE}{FORMAT}\"\nexpression: {name}\n---\n{body}")
}

pub fn read(path: &Utf8Path) -> Result<Stored> {
    let Some(bytes) = text::read_bytes(path)? else {
        return Ok(Stored::Absent);
    };
    let Ok(content) = str::from_utf8(&bytes).map(text::to_lf) else {
        return Ok(Stored::Foreign);
    };
    match parse(content.trim_start_matches('\u{feff}')) {
        None => Ok(Stored::Foreign),
        Some((FORMAT, body)) => Ok(Stored::Snapshot(body.to_owned())),
        Some(_) => bail!("`{path}` was written by a newer cargo-lombok; update this one"),
    }
}

/// Whether two bodies differ in nothing but the white space that editors trim from line ends.
/// Inside a string that white space is part of the value, so there it counts.
pub fn is_same(old: &str, new: &str) -> bool {
    old == new || significant_lines(old) == significant_lines(new) || format::is_same_code(old, new)
}

/// Whether a reader of their diff would see no difference.
pub fn looks_same(old: &str, new: &str) -> bool {
    let [old, new] = [old, new].map(|body| body.trim().lines().map(str::trim_end));
    old.eq(new)
}

fn significant_lines(body: &str) -> Vec<&str> {
    let body = body.trim();
    let mut literals = Vec::new();
    tokens::each_suffix(&tokens::lex_file(body).unwrap_or_default(), &mut |rest| {
        if matches!(rest[0].kind, TokenKind::Literal) {
            literals.push(rest[0].span.clone());
        }
    });
    let mut end = 0;
    let lines = body.split_inclusive('\n').map(|line| {
        end += line.len();
        let next = literals.partition_point(|literal| literal.end <= end);
        match literals.get(next) {
            Some(literal) if literal.start < end => line,
            _ => line.trim_end(),
        }
    });
    lines.collect()
}

/// The format's number and the body. `cargo insta` writes the header again in its own way.
fn parse(content: &str) -> Option<(u32, &str)> {
    let mut lines = content.split_inclusive('\n');
    let mut end = lines.next().filter(|line| line.trim_end() == "---")?.len();
    let mut format = None;
    for line in lines {
        end += line.len();
        if line.trim_end() == "---" {
            return Some((format?, &content[end..]));
        }
        if let Some(value) = line.strip_prefix("description:") {
            format = value
                .trim()
                .trim_matches(['"', '\''])
                .strip_prefix(SIGNATURE)?
                .parse()
                .ok();
        }
    }
    None
}
