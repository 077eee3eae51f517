//! The few settings of `rustfmt.toml` that the tool must know itself. Asking rustfmt for them would
//! take as long as formatting does.

use std::env;
use std::path::{Path, PathBuf};

use camino::Utf8Path;
use toml_edit::{DocumentMut, Item};
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Debug)]
pub struct Style {
    pub max_width: usize,
    /// One level of indentation.
    pub indent: String,
    /// Whether a file keeps the line ends that it has.
    pub keeps_line_ends: bool,
    tab_spaces: usize,
}

impl Style {
    /// A file that cannot be read gives the defaults, and is for rustfmt to report.
    pub fn in_dir(dir: &Utf8Path) -> Self {
        let text =
            config_file(dir.as_std_path()).and_then(|file| std::fs::read_to_string(file).ok());
        let toml: DocumentMut = text.and_then(|text| text.parse().ok()).unwrap_or_default();
        let number = |key| {
            u16::try_from(toml.get(key)?.as_integer()?)
                .ok()
                .map(usize::from)
        };
        let tab_spaces = number("tab_spaces").unwrap_or(4);
        let newline_style = toml.get("newline_style").and_then(Item::as_str);
        Self {
            max_width: number("max_width").unwrap_or(100),
            indent: match toml.get("hard_tabs").and_then(Item::as_bool) {
                Some(true) => "\t".to_owned(),
                _ => " ".repeat(tab_spaces),
            },
            keeps_line_ends: newline_style.is_none_or(|style| style.eq_ignore_ascii_case("auto")),
            tab_spaces,
        }
    }

    /// How many columns `line` takes.
    pub fn width(&self, line: &str) -> usize {
        let tabs = line.matches('\t').count();
        line.split('\t').map(str::width).sum::<usize>() + tabs * self.tab_spaces
    }

    pub fn fits(&self, line: &str) -> bool {
        self.width(line) <= self.max_width
    }
}

/// Looks where rustfmt does: in `dir` and above, at home, and among the user's settings.
fn config_file(dir: &Path) -> Option<PathBuf> {
    let dir = dir.canonicalize().ok()?;
    let personal = [
        env::home_dir(),
        settings_dir().map(|dir| dir.join("rustfmt")),
    ];
    (dir.ancestors().map(Path::to_owned))
        .chain(personal.into_iter().flatten())
        .flat_map(|dir| [".rustfmt.toml", "rustfmt.toml"].map(|name| dir.join(name)))
        .find(|file| file.is_file())
}

fn settings_dir() -> Option<PathBuf> {
    let named =
        |variable| (env::var_os(variable).map(PathBuf::from)).filter(|dir| dir.is_absolute());
    if cfg!(windows) {
        named("APPDATA")
    } else if cfg!(target_os = "macos") {
        Some(env::home_dir()?.join("Library/Application Support"))
    } else {
        named("XDG_CONFIG_HOME").or_else(|| Some(env::home_dir()?.join(".config")))
    }
}
