//! The grammar of one file. A faulty line is reported and skipped.

use std::env;

use camino::{Utf8Path, Utf8PathBuf};

use super::keys::{self, KEYS, Key, Kind};
use crate::report::finding::{Finding, Location};
use crate::report::suggest::did_you_mean;
use crate::syntax::{paths, text};

/// After this many, the file is hardly a configuration.
const MAX_PROBLEMS: usize = 50;

#[derive(Debug, Default)]
pub struct File {
    pub imports: Vec<Utf8PathBuf>,
    pub statements: Vec<Statement>,
}

#[derive(Debug)]
pub struct Statement {
    pub key: &'static Key,
    pub action: Action,
    pub origin: Location,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Action {
    Set(String),
    Add(String),
    Remove(String),
    Clear,
}

/// The forms of a line, before its key and value are looked at.
enum Line<'a> {
    Import(&'a str),
    Clear(&'a str),
    /// A key, and the value after the operator.
    Assign(&'a str, Operator, &'a str),
    Invalid,
}

#[derive(Clone, Copy)]
enum Operator {
    /// `=`
    Set,
    /// `+=`
    Add,
    /// `-=`
    Remove,
}

pub fn parse(path: &Utf8Path, bytes: &[u8]) -> (File, Vec<Finding>) {
    let text = text::to_lf(&decode(bytes));
    let (mut file, mut problems) = (File::default(), Vec::new());
    let mut may_import = true;
    for (index, whole) in text
        .split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'])
        .enumerate()
    {
        let content = whole.trim();
        if content.is_empty() || content.starts_with('#') {
            continue;
        }
        let indent = whole.len() - whole.trim_start().len();
        let origin = Location::in_line(path, index + 1, whole, indent..indent + content.len());
        let line = Line::of(content);
        may_import &= matches!(line, Line::Import(_) | Line::Invalid);

        let result = check_text(content).and_then(|()| match line {
            Line::Import(_) if !may_import => {
                Err("an `import` must come before the first setting".to_owned())
            }
            line => file.add(line, path, &origin),
        });
        if let Err(message) = result {
            let problem = Finding::error("config", message).at(origin);
            if problems.len() + 1 == MAX_PROBLEMS {
                problems.push(problem.note(format!(
                    "after {MAX_PROBLEMS} problems, the rest of the file is not read"
                )));
                break;
            }
            problems.push(problem);
        }
    }
    (file, problems)
}

impl File {
    /// Takes in `line`, which stands at `origin` in the file at `path`.
    fn add(&mut self, line: Line<'_>, path: &Utf8Path, origin: &Location) -> Result<(), String> {
        const FORMS: &str = "expected `key = value`, `key += item`, `key -= item`, `clear key`, \
                             `import path` or a `#` comment";
        let (key, action) = match line {
            Line::Invalid => return Err(FORMS.to_owned()),
            Line::Import(target) => {
                self.imports.push(import(path, target)?);
                return Ok(());
            }
            Line::Clear(name) => (find_key(name)?, Action::Clear),
            Line::Assign(name, operator, value) => {
                let key = find_key(name)?;
                (key, action(key, operator, value)?)
            }
        };
        self.statements.push(Statement {
            key,
            action,
            origin: origin.clone(),
        });
        Ok(())
    }
}

impl<'a> Line<'a> {
    fn of(content: &'a str) -> Self {
        match content.split_once(char::is_whitespace) {
            Some((word, rest)) if word.eq_ignore_ascii_case("import") => {
                return Self::Import(rest.trim());
            }
            Some((word, rest)) if word.eq_ignore_ascii_case("clear") && !rest.contains('=') => {
                return Self::Clear(rest.trim());
            }
            _ => {}
        }
        let Some((head, value)) = content.split_once('=') else {
            return Self::Invalid;
        };
        let (key, operator) = match (head.strip_suffix('+'), head.strip_suffix('-')) {
            (Some(key), _) => (key.trim_end(), Operator::Add),
            (_, Some(key)) => (key.trim_end(), Operator::Remove),
            _ => (head.trim_end(), Operator::Set),
        };
        if key.contains(char::is_whitespace) {
            return Self::Invalid;
        }
        Self::Assign(key, operator, value.trim())
    }
}

/// UTF-8 or UTF-16, with or without a byte-order mark. Bad bytes become U+FFFD.
fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    text.trim_start_matches('\u{feff}').to_owned()
}

fn check_text(line: &str) -> Result<(), String> {
    if line.contains(['\0', char::REPLACEMENT_CHARACTER]) {
        Err("this line is neither UTF-8 nor UTF-16; save the file as UTF-8".to_owned())
    } else if line.split_whitespace().any(|word| word.starts_with('#')) {
        Err("a `#` comment cannot follow a value; move it to a line of its own".to_owned())
    } else {
        Ok(())
    }
}

fn find_key(name: &str) -> Result<&'static Key, String> {
    keys::find(name).ok_or_else(|| {
        let known = KEYS.iter().map(|key| key.name.as_str());
        let spelled_out = if name.contains("lombok") || name.starts_with("config") {
            name.to_owned()
        } else {
            format!("lombok.{name}")
        };
        let mut hint = did_you_mean(&spelled_out, known);
        if hint.is_empty() {
            hint += "; `cargo lombok config --list` shows the keys";
        }
        format!("unknown key `{}`{hint}", name.escape_debug())
    })
}

fn action(key: &Key, operator: Operator, value: &str) -> Result<Action, String> {
    let Key { name, kind, .. } = key;
    let action = match (operator, kind.is_list()) {
        (Operator::Set, true) => {
            return Err(format!(
                "`{name}` is a list; change it with `+=`, `-=` or `clear`"
            ));
        }
        (Operator::Set, false) if value.is_empty() && *kind == Kind::Identifier => {
            return Ok(Action::Clear);
        }
        (Operator::Set, false) => Action::Set,
        (_, false) => return Err(format!("`{name}` is not a list; set it with `=`")),
        (Operator::Add, true) => Action::Add,
        (Operator::Remove, true) => Action::Remove,
    };
    kind.accept(value).map(action).ok_or_else(|| {
        let found = if value.is_empty() {
            "nothing".to_owned()
        } else {
            format!("`{value}`")
        };
        format!(
            "`{name}` takes {}, but was given {found}",
            kind.expectation()
        )
    })
}

/// The file that `import target` means. Messages show `target`, as variables may hold secrets.
fn import(importer: &Utf8Path, target: &str) -> Result<Utf8PathBuf, String> {
    let file_name = target.split('!').next().unwrap_or(target).to_lowercase();
    if file_name.ends_with(".zip") || file_name.ends_with(".jar") {
        return Err("an archive cannot be imported; unpack it and import the file".to_owned());
    }
    let expanded = expand(target)?;
    let folder = importer.parent().unwrap_or(importer);
    // Java reads a relative path as a URI, so files shared with it spell a space `%20`.
    let decoded = percent_encoding::percent_decode_str(&expanded).decode_utf8_lossy();
    let mut candidates = [&*decoded, &expanded]
        .into_iter()
        .map(|path| paths::normalize(&folder.join(path)));
    candidates
        .find(|path| path.is_file())
        .ok_or_else(|| format!("there is no file `{target}` to import"))
}

/// Fills in a leading `~` and each `<VARIABLE>`.
fn expand(target: &str) -> Result<String, String> {
    let (mut expanded, mut rest) = (String::new(), target);
    if let Some(below) = target.strip_prefix('~') {
        let home = env::home_dir().ok_or("there is no home folder for `~` to stand for")?;
        (expanded, rest) = (home.to_string_lossy().into_owned(), below);
    }
    while let Some((before, after)) = rest.split_once('<')
        && let Some((name, after)) = after.split_once('>')
    {
        expanded += before;
        expanded +=
            &env::var(name).map_err(|_| format!("the environment variable `{name}` is not set"))?;
        rest = after;
    }
    Ok(expanded + rest)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::report::finding::MessageFormat;

    fn lines() -> impl Strategy<Value = String> {
        let line = "(import |clear |#|lombok\\.(accessors\\.(chain|prefix)|log\\.fieldName))?[ \t]?[-+]?=?(true|[~<>é%# ]|\\PC){0,4}";
        prop::collection::vec(line, 0..6).prop_map(|lines| lines.join("\n"))
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn any_bytes_give_problems_that_can_be_shown(bytes in prop::collection::vec(any::<u8>(), 0..64)) {
            for problem in parse("/lombok.config".into(), &bytes).1 {
                prop_assert!(problem.render(MessageFormat::Human, "/".into()).contains("lombok.config:"));
            }
        }

        #[test]
        fn every_line_is_used_or_reported(text in lines()) {
            let (file, problems) = parse("/lombok.config".into(), text.as_bytes());
            let meant = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
            prop_assert_eq!(file.imports.len() + file.statements.len() + problems.len(), meant.count());
        }
    }
}
