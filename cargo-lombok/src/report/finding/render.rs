//! Findings as people, programs and GitHub read them.

use annotate_snippets::{AnnotationKind, Group, Level as Severity, Origin, Renderer, Snippet};
use anstyle::AnsiColor;
use camino::Utf8Path;
use serde_json::{Value, json};

use super::{Excerpt, Finding, Level, Location, SignatureChange};

/// Raised when a key of the JSON form goes or changes its meaning.
const JSON_VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum MessageFormat {
    /// In the style of rustc's diagnostics
    #[default]
    Human,
    /// One JSON object a line
    Json,
    /// Annotations for a GitHub Actions workflow
    Github,
}

impl Finding {
    /// The text to print, ending in a newline, with paths from `base`.
    pub fn render(&self, format: MessageFormat, base: &Utf8Path) -> String {
        match format {
            MessageFormat::Human => self.human(base),
            MessageFormat::Json => format!("{}\n", self.json(base)),
            MessageFormat::Github => self.github(base),
        }
    }

    fn notes(&self, base: &Utf8Path) -> impl Iterator<Item = String> {
        let cause = self.0.cause.iter().map(move |(setting, origin)| {
            format!("`{setting}` is set at {}", origin.describe(base))
        });
        cause.chain(self.0.notes.iter().cloned())
    }

    fn human(&self, base: &Utf8Path) -> String {
        let details = &self.0;
        let level = match details.level {
            Level::Warning => Severity::WARNING,
            Level::Error => Severity::ERROR,
        };
        let mut group = Group::with_title(level.primary_title(&details.message));
        if let Some(location) = &details.location {
            let path = location.path_from(base);
            group = match &location.excerpt {
                Some(Excerpt {
                    line,
                    quote: Some((text, highlight)),
                    ..
                }) => group.element(
                    Snippet::source(text)
                        .line_start(*line)
                        .path(path)
                        .annotation(AnnotationKind::Primary.span(highlight.clone())),
                ),
                Some(Excerpt { line, columns, .. }) => {
                    group.element(Origin::path(path).line(*line).char_column(columns.0))
                }
                None => group.element(Origin::path(path)),
            };
        }
        let notes = self.notes(base).map(|note| Severity::NOTE.message(note));
        let help = details.help.iter().map(|help| Severity::HELP.message(help));
        let group = group.elements(notes.chain(help));
        format!(
            "{}\n{}\n",
            Renderer::styled().render(&[group]),
            self.changes_text()
        )
    }

    /// The changed signatures and the diff, each after a blank line.
    fn changes_text(&self) -> String {
        let mut text = String::new();
        if !self.0.signatures.is_empty() {
            text += "\nPublic signatures:\n";
        }
        for change in &self.0.signatures {
            let (colour, line) = change.describe();
            let style = colour.on_default();
            text += &format!("  {style}{line}{style:#}\n");
        }
        if let Some(diff) = &self.0.diff {
            text += &format!("\n{diff}");
        }
        text
    }

    fn json(&self, base: &Utf8Path) -> Value {
        let details = &self.0;
        let location = details.location.as_ref();
        let excerpt = location.and_then(|location| location.excerpt.as_ref());
        let signature = |change: &SignatureChange| match change {
            SignatureChange::Added(new) => json!({ "change": "added", "new": new }),
            SignatureChange::Removed(old) => json!({ "change": "removed", "old": old }),
            SignatureChange::Changed { old, new } => {
                json!({ "change": "changed", "old": old, "new": new })
            }
        };
        let plain = |diff: &str| anstream::adapter::strip_str(diff).to_string();
        json!({
            "version": JSON_VERSION,
            "level": details.level.name(),
            "code": details.code,
            "message": details.message,
            "file": location.map(|location| location.path_from(base)),
            "line": excerpt.map(|excerpt| excerpt.line),
            "column": excerpt.map(|excerpt| excerpt.columns.0),
            "end_column": excerpt.map(|excerpt| excerpt.columns.1),
            "notes": self.notes(base).collect::<Vec<_>>(),
            "help": details.help,
            "signatures": details.signatures.iter().map(signature).collect::<Vec<_>>(),
            "diff": details.diff.as_deref().map(plain),
        })
    }

    fn github(&self, base: &Utf8Path) -> String {
        let details = &self.0;
        let place = details
            .location
            .as_ref()
            .map(|location| location.github_properties(base));
        let lines: Vec<String> = std::iter::once(details.message.clone())
            .chain(details.signatures.iter().map(|change| change.describe().1))
            .chain(self.notes(base).map(|note| format!("note: {note}")))
            .chain(details.help.iter().map(|help| format!("help: {help}")))
            .collect();
        format!(
            "::{} {}title={}::{}\n",
            details.level.name(),
            place.unwrap_or_default(),
            details.code,
            github_escape(&lines.join("\n"))
        )
    }
}

impl Location {
    /// Each ends in a comma. GitHub wants the path from the top of the repository.
    fn github_properties(&self, base: &Utf8Path) -> String {
        let top = base.ancestors().find(|folder| folder.join(".git").exists());
        let file = github_escape(&self.path_from(top.unwrap_or(base)));
        let file = file.replace(':', "%3A").replace(',', "%2C");
        let Some(excerpt) = &self.excerpt else {
            return format!("file={file},");
        };
        let (line, (column, end)) = (excerpt.line, excerpt.columns);
        format!("file={file},line={line},col={column},endColumn={end},")
    }
}

fn github_escape(text: &str) -> String {
    text.replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A")
}

impl Level {
    fn name(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

impl SignatureChange {
    fn describe(&self) -> (AnsiColor, String) {
        match self {
            Self::Added(new) => (AnsiColor::Green, format!("added    {new}")),
            Self::Removed(old) => (AnsiColor::Red, format!("removed  {old}")),
            Self::Changed { old, new } => (
                AnsiColor::Yellow,
                format!("changed  {old}\n       to  {new}"),
            ),
        }
    }
}
