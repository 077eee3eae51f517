//! Where things stand in a manifest's text, and the splice that each kind of edit needs.

use std::ops::Range;

use toml_edit::{Array, Document, Key, Table, Value};

use super::{KeyPath, span};

/// Replaces `range` with `text`, whose lines end in LF.
pub struct Splice {
    pub range: Range<usize>,
    pub text: String,
}

impl Splice {
    fn insert(at: usize, text: String) -> Self {
        Self {
            range: at..at,
            text,
        }
    }

    fn delete(range: Range<usize>) -> Self {
        Self {
            range,
            text: String::new(),
        }
    }
}

pub struct Layout<'a> {
    text: &'a str,
    sections: Vec<Section>,
}

/// A stretch of `key = value` entries.
struct Section {
    path: KeyPath,
    opener: Opener,
    /// In the order of the text.
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
enum Opener {
    StartOfFile,
    /// The offset of a `[header]`.
    Header(usize),
    /// The offset of an inline table's `{`.
    Brace(usize),
}

struct Entry {
    /// From the top of the manifest.
    path: KeyPath,
    value: Range<usize>,
}

impl<'a> Layout<'a> {
    pub fn of(document: &'a Document<String>) -> Self {
        let mut layout = Self {
            text: document.raw(),
            sections: Vec::new(),
        };
        layout.add_section(
            &KeyPath::default(),
            Opener::StartOfFile,
            document.get_values(),
        );
        layout.add_headers_under(&KeyPath::default(), document);
        layout
    }

    fn add_headers_under(&mut self, path: &KeyPath, table: &Table) {
        for (key, table) in table
            .iter()
            .filter_map(|(key, item)| Some((key, item.as_table()?)))
        {
            let path = path.join(key);
            if let Some(header) = table
                .span()
                .filter(|_| !table.is_implicit() && !table.is_dotted())
            {
                self.add_section(&path, Opener::Header(header.start), table.get_values());
            }
            self.add_headers_under(&path, table);
        }
    }

    fn add_section(&mut self, path: &KeyPath, opener: Opener, values: Vec<(Vec<&Key>, &Value)>) {
        let mut entries = Vec::new();
        for (keys, value) in values {
            let path = keys
                .iter()
                .fold(path.clone(), |path, key| path.join(key.get()));
            if let Some(table) = value.as_inline_table() {
                self.add_section(&path, Opener::Brace(span(value).start), table.get_values());
            }
            entries.push(Entry {
                path,
                value: span(value),
            });
        }
        entries.sort_by_key(|entry| entry.value.start);
        self.sections.push(Section {
            path: path.clone(),
            opener,
            entries,
        });
    }

    /// Adds `path = value`, which is not there yet.
    pub fn insert(&self, path: &KeyPath, value: &str) -> Splice {
        let table = path.parent();
        let owner = (self.sections.iter())
            .filter(|section| table.starts_with(&section.path))
            .max_by_key(|section| section.path.0.len());
        let Some(section) = owner.filter(|section| section.spells_out(&table)) else {
            return self.insert_with_header(path, value);
        };
        let entry = format!(
            "{} = {value}",
            KeyPath(path.0[section.path.0.len()..].into())
        );
        match (section.opener, section.predecessor(path)) {
            (Opener::Brace(_), Some(last)) => Splice::insert(last.value.end, format!(", {entry}")),
            (Opener::Brace(brace), None) => {
                let separator = if section.entries.is_empty() { " " } else { "," };
                Splice::insert(brace + 1, format!(" {entry}{separator}"))
            }
            (_, Some(last)) => {
                let indent = self.indent(last.value.start);
                Splice::insert(self.line_end(last.value.end), format!("\n{indent}{entry}"))
            }
            (Opener::Header(header), None) => {
                let indent = section
                    .entries
                    .first()
                    .map_or("", |next| self.indent(next.value.start));
                Splice::insert(self.line_end(header), format!("\n{indent}{entry}"))
            }
            (Opener::StartOfFile, None) => Splice::insert(0, format!("{entry}\n")),
        }
    }

    /// Starts a table after its relatives, so `[package.metadata]` follows `[package]`.
    fn insert_with_header(&self, path: &KeyPath, value: &str) -> Splice {
        let relatives = self
            .sections
            .iter()
            .filter(|section| section.path.0.first() == path.0.first());
        let relatives_end = relatives.filter_map(|section| match section.opener {
            Opener::Header(header) => {
                Some(section.entries.last().map_or(header, |last| last.value.end))
            }
            _ => None,
        });
        let at = match relatives_end.max() {
            Some(end) => self.skip_trailing_comments(self.line_end(end)),
            None => self.line_end(self.text.trim_end().len()),
        };
        let (table, key) = (path.parent(), Key::new(path.last()));
        Splice::insert(at, format!("\n\n[{table}]\n{key} = {value}"))
    }

    /// Removes one entry or header at or under `path`. `None` when nothing is left.
    pub fn remove_part_of(&self, path: &KeyPath) -> Option<Splice> {
        let mut outside = self.sections.iter().filter(|section| {
            !(matches!(section.opener, Opener::Brace(_)) && section.path.starts_with(path))
        });
        outside.find_map(|section| {
            let index = section
                .entries
                .iter()
                .position(|entry| entry.path.starts_with(path));
            match (section.opener, index) {
                (Opener::Brace(brace), Some(index)) => {
                    let previous = index
                        .checked_sub(1)
                        .map(|index| section.entries[index].value.end);
                    Some(self.remove_listed(brace, previous, section.entries[index].value.end))
                }
                (_, Some(index)) => Some(self.remove_lines(section.entries[index].value.clone())),
                (Opener::Header(header), None) if section.path.starts_with(path) => {
                    let above = self.previous_line_end(header).unwrap_or(header);
                    let blank_above = self.line_start(above) == above;
                    Some(self.remove_lines(if blank_above { above } else { header }..header))
                }
                _ => None,
            }
        })
    }

    pub fn push(&self, array: &Array, item: &str) -> Splice {
        let Some(last) = array.iter().last().map(span) else {
            return Splice::insert(array.span().unwrap_or_default().start + 1, item.to_owned());
        };
        if self.has_own_line(&last) {
            let indent = self.indent(last.start);
            Splice::insert(self.line_end(last.end), format!("\n{indent}{item},"))
        } else {
            Splice::insert(last.end, format!(", {item}"))
        }
    }

    pub fn remove_element(&self, array: &Array, index: usize) -> Splice {
        let spans: Vec<Range<usize>> = array.iter().map(span).collect();
        if self.has_own_line(&spans[index]) {
            return self.remove_lines(spans[index].clone());
        }
        let previous = index.checked_sub(1).map(|index| spans[index].end);
        self.remove_listed(
            array.span().unwrap_or_default().start,
            previous,
            spans[index].end,
        )
    }

    /// Removes a member of the list that opens at `bracket`, and one comma.
    fn remove_listed(&self, bracket: usize, previous_end: Option<usize>, end: usize) -> Splice {
        if let Some(previous_end) = previous_end {
            return Splice::delete(previous_end..end);
        }
        let mut rest = self.text[end..].trim_start();
        while rest.starts_with('#') {
            rest = rest.trim_start_matches(|c| c != '\n').trim_start();
        }
        let mut rest = rest.strip_prefix(',').unwrap_or(rest);
        if !self.text[bracket + 1..].starts_with(' ') {
            rest = rest.trim_start_matches(' ');
        }
        Splice::delete(bracket + 1..self.text.len() - rest.len())
    }

    /// Takes the line end before the lines, so that a file keeps its way of ending.
    fn remove_lines(&self, range: Range<usize>) -> Splice {
        let end = self.line_end(range.end);
        Splice::delete(match self.previous_line_end(range.start) {
            Some(start) => start..end,
            None => 0..self.next_line_start(end),
        })
    }

    /// Whether `element` shares its line with only its comma and a comment.
    fn has_own_line(&self, element: &Range<usize>) -> bool {
        let before = &self.text[self.line_start(element.start)..element.start];
        let after = self.text[element.end..self.line_end(element.end)]
            .trim_start()
            .strip_prefix(',');
        let is_idle = |rest: &str| rest.is_empty() || rest.starts_with('#');
        before.trim().is_empty() && after.map(str::trim_start).is_some_and(is_idle)
    }

    /// Comments right under a table's last entry are its own, unless they lead into a header.
    fn skip_trailing_comments(&self, line_end: usize) -> usize {
        let mut end = line_end;
        loop {
            let start = self.next_line_start(end);
            match self.text[start..self.line_end(start)]
                .trim_start()
                .chars()
                .next()
            {
                Some('#') => end = self.line_end(start),
                Some(_) => return line_end,
                None => return end,
            }
        }
    }

    fn indent(&self, offset: usize) -> &'a str {
        let line = &self.text[self.line_start(offset)..offset];
        &line[..line.len() - line.trim_start().len()]
    }

    fn line_start(&self, offset: usize) -> usize {
        self.text[..offset]
            .rfind('\n')
            .map_or(0, |newline| newline + 1)
    }

    /// Before the CR or LF.
    fn line_end(&self, offset: usize) -> usize {
        self.text[offset..]
            .find(['\r', '\n'])
            .map_or(self.text.len(), |length| offset + length)
    }

    fn previous_line_end(&self, offset: usize) -> Option<usize> {
        let above = self.text[..self.line_start(offset)].strip_suffix('\n')?;
        Some(above.strip_suffix('\r').unwrap_or(above).len())
    }

    fn next_line_start(&self, offset: usize) -> usize {
        self.text[offset..]
            .find('\n')
            .map_or(self.text.len(), |length| offset + length + 1)
    }
}

impl Section {
    /// Whether the keys of `table` belong here. If not, `table` may have a header of its own.
    fn spells_out(&self, table: &KeyPath) -> bool {
        self.path == *table
            || matches!(self.opener, Opener::Brace(_))
            || self
                .entries
                .iter()
                .any(|entry| entry.path.starts_with(table))
    }

    /// The entry that `path` should follow. A sorted list of dependencies stays sorted.
    fn predecessor(&self, path: &KeyPath) -> Option<&Entry> {
        let table = path.parent();
        let depth = table.0.len();
        let siblings: Vec<&Entry> = self
            .entries
            .iter()
            .filter(|entry| entry.path.starts_with(&table))
            .collect();
        let Some(&last) = siblings.last() else {
            return self.entries.last();
        };
        if table.last().ends_with("dependencies")
            && siblings.is_sorted_by_key(|entry| entry.path.0.get(depth))
        {
            let next = siblings
                .iter()
                .find(|entry| entry.path.0.get(depth) > path.0.last());
            if let Some(next) = next {
                return self
                    .entries
                    .iter()
                    .rfind(|entry| entry.value.end < next.value.start);
            }
        }
        Some(last)
    }
}
