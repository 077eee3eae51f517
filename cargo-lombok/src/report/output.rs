//! All terminal output: status lines in cargo's style on stderr, results on stdout.
//!
//! Text may hold ANSI styles freely. They are stripped where colour is off.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anstream::AutoStream;
use anstyle::Style;
use anyhow::{Context, Result};
use clap::ColorChoice;
use clap_cargo::style::{ERROR, HEADER, NOTE, WARN};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verbosity {
    Quiet,
    Normal,
    Verbose,
    /// The same, but for a cargo that writes to the terminal.
    VeryVerbose,
}

#[derive(Clone)]
pub struct Shell {
    verbosity: Verbosity,
    color: anstream::ColorChoice,
    progress: Arc<Mutex<ProgressLine>>,
}

impl Shell {
    pub fn new(verbosity: Verbosity, color: ColorChoice) -> Self {
        let color = match color {
            ColorChoice::Auto => anstream::ColorChoice::Auto,
            ColorChoice::Always => anstream::ColorChoice::Always,
            ColorChoice::Never => anstream::ColorChoice::Never,
        };
        Self {
            verbosity,
            color,
            progress: Arc::default(),
        }
    }

    /// The flags that make cargo write as this does.
    pub fn cargo_flags(&self) -> impl Iterator<Item = &'static str> {
        let verbosity = match self.verbosity {
            Verbosity::Quiet => Some("--quiet"),
            Verbosity::Normal => None,
            Verbosity::Verbose => Some("--verbose"),
            Verbosity::VeryVerbose => Some("-vv"),
        };
        let color = match self.color {
            anstream::ColorChoice::Auto => "--color=auto",
            anstream::ColorChoice::Never => "--color=never",
            _ => "--color=always",
        };
        verbosity.into_iter().chain([color])
    }

    /// Writes `text` to stdout as it is. A reader that has gone away is no error.
    pub fn print(&self, text: &str) -> Result<()> {
        let _line = self.clear_progress();
        let mut stdout = AutoStream::new(io::stdout().lock(), self.color);
        match stdout
            .write_all(text.as_bytes())
            .and_then(|()| stdout.flush())
        {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            result => result.context("could not write to stdout"),
        }
    }

    /// Writes `text` to stderr as it is, even under `--quiet`.
    pub fn eprint(&self, text: &str) {
        let _line = self.clear_progress();
        // A failure of stderr has nowhere to be reported.
        let _ = AutoStream::new(io::stderr().lock(), self.color).write_all(text.as_bytes());
    }

    /// A line like cargo's `   Compiling shop v0.1.0`.
    pub fn status(&self, verb: &str, message: impl Display) {
        if self.verbosity >= Verbosity::Normal {
            self.eprint(&format!("{HEADER}{verb:>12}{HEADER:#} {message}\n"));
        }
    }

    /// A status line that only `--verbose` shows.
    pub fn verbose(&self, verb: &str, message: impl Display) {
        if self.verbosity >= Verbosity::Verbose {
            self.status(verb, message);
        }
    }

    pub fn note(&self, message: impl Display) {
        if self.verbosity >= Verbosity::Normal {
            self.labelled(NOTE, "note", message);
        }
    }

    pub fn warn(&self, message: impl Display) {
        self.labelled(WARN, "warning", message);
    }

    pub fn error(&self, message: impl Display) {
        self.labelled(ERROR, "error", message);
    }

    /// Shows a ticking line on a terminal, from a second after now until the guard is dropped.
    pub fn progress(&self, verb: &str, message: impl Display) -> Progress {
        if self.verbosity == Verbosity::Quiet || !io::stderr().is_terminal() {
            return Progress(None);
        }
        let (stop, stopped) = mpsc::channel();
        let line = Arc::clone(&self.progress);
        let label = format!("{verb:>12} {message}");
        let ticker = thread::spawn(move || {
            let mut seconds = 0;
            while stopped.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
                seconds += 1;
                lock(&line).show(&format!("{label} ({seconds}s)"));
            }
            lock(&line).show("");
        });
        Progress(Some((stop, ticker)))
    }

    fn labelled(&self, style: Style, label: &str, message: impl Display) {
        self.eprint(&format!("{style}{label}{style:#}: {message}\n"));
    }

    fn clear_progress(&self) -> MutexGuard<'_, ProgressLine> {
        let mut line = lock(&self.progress);
        line.show("");
        line
    }
}

#[must_use = "progress shows only while this guard lives"]
pub struct Progress(Option<(mpsc::Sender<()>, JoinHandle<()>)>);

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, ticker)) = self.0.take() {
            drop(stop);
            let _ = ticker.join();
        }
    }
}

/// The unfinished last line of the terminal.
#[derive(Default)]
struct ProgressLine {
    width: usize,
}

impl ProgressLine {
    fn show(&mut self, text: &str) {
        if self.width > 0 || !text.is_empty() {
            let _ = write!(io::stderr(), "{text:width$}\r", width = self.width);
            self.width = text.chars().count();
        }
    }
}

fn lock(line: &Mutex<ProgressLine>) -> MutexGuard<'_, ProgressLine> {
    line.lock().unwrap_or_else(PoisonError::into_inner)
}

/// `1 file`, `2 files`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
