//! The stored form of a snapshot, which is insta's: a YAML header between `---` lines, then the body.

use anyhow::{Result, bail};
use camino::Utf8Path;

use crate::format;
use crate::project::workspace::Detail;
use crate::syntax::text;
use crate::syntax::tokens::{self, TokenKind};

/// The start of the `description` by which the tool knows its own files.
const SIGNATURE: &str = "cargo-lombok snapshot, format ";
/// What follows that, and then what an outline has more.
const FORMAT: &str = "1";
const API: &str = ", api";

/// What follows the header.
#[derive(Debug, PartialEq, Eq)]
pub struct Body {
    pub detail: Detail,
    pub text: String,
}

/// What is at a snapshot's path.
#[derive(Debug, PartialEq, Eq)]
pub enum Stored {
    Absent,
    /// One of ours, with this body.
    Snapshot(Body),
    /// A file that is not UTF-8, or lacks our header.
    Foreign,
}

pub fn render(name: &str, Body { detail, text }: &Body) -> String {
    let form = if *detail == Detail::Api { API } else { "" };
    let name = serde_json::Value::from(name);
    format!("---\ndescription: \"{SIGNATURE}{FORMAT}{form}\"\nexpression: {name}\n---\n{text}")
}

pub fn read(path: &Utf8Path) -> Result<Stored> {
    let Some(bytes) = text::read_bytes(path)? else {
        return Ok(Stored::Absent);
    };
    let Ok(content) = str::from_utf8(&bytes).map(text::to_lf) else {
        return Ok(Stored::Foreign);
    };
    let Some((format, text)) = parse(content.trim_start_matches('\u{feff}')) else {
        return Ok(Stored::Foreign);
    };
    let detail = match format.strip_prefix(FORMAT) {
        Some("") => Detail::Full,
        Some(API) => Detail::Api,
        _ => bail!("`{path}` was written by a newer cargo-lombok; update this one"),
    };
    let text = text.to_owned();
    Ok(Stored::Snapshot(Body { detail, text }))
}

/// Whether two bodies differ in nothing but the white space that editors trim from line ends.
/// Inside a string that white space is part of the value, so there it counts.
/// Code may also differ in what rustfmt changes.
pub fn is_same(old: &Body, new: &Body) -> bool {
    let (is_alike, is_code) = (old.detail == new.detail, new.detail == Detail::Full);
    let (old, new) = (&old.text, &new.text);
    is_alike
        && (old == new
            || significant_lines(old) == significant_lines(new)
            || is_code && format::is_same_code(old, new))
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

/// The format and the body. `cargo insta` writes the header again in its own way.
fn parse(content: &str) -> Option<(&str, &str)> {
    let mut lines = content.split_inclusive('\n');
    let mut end = lines.next().filter(|line| line.trim_end() == "---")?.len();
    let mut format = None;
    for line in lines {
        end += line.len();
        if line.trim_end() == "---" {
            return Some((format?, &content[end..]));
        }
        if let Some(value) = line.strip_prefix("description:") {
            let described = value.trim().trim_matches(['"', '\'']);
            let rest = described.strip_prefix(SIGNATURE)?;
            format = Some(rest).filter(|rest| rest.starts_with(char::is_numeric));
        }
    }
    None
}
