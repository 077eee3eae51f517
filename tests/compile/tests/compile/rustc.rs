//! Runs the compiler, `$TESTED_RUSTC` or else `rustc`, on a program that uses the runtime.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, OnceLock};

fn compiler() -> String {
    std::env::var("TESTED_RUSTC").unwrap_or("rustc".into())
}

/// Runs a command that must succeed, and returns what it printed.
fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// Builds the runtime with exactly these features, once, and returns the folder that holds it.
fn runtime(features: &'static str) -> PathBuf {
    static BUILT: Mutex<BTreeMap<&str, PathBuf>> = Mutex::new(BTreeMap::new());
    let mut built = BUILT.lock().unwrap();
    let folder = built.entry(features).or_insert_with(|| {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("runtime-{features}"));
        succeed(
            Command::new(env!("CARGO"))
                .args(["build", "--package", "lombok-rt", "--no-default-features"])
                .args(["--features", features, "--target-dir"])
                .arg(&target)
                .env("RUSTC", compiler()),
        );
        target.join("debug")
    });
    folder.clone()
}

/// Builds this package's own dependencies, once, and returns the flags that let a program use them.
fn libraries() -> &'static [String] {
    static FLAGS: OnceLock<Vec<String>> = OnceLock::new();
    FLAGS.get_or_init(|| {
        let built = succeed(Command::new(env!("CARGO")).args([
            "build",
            "--package",
            env!("CARGO_PKG_NAME"),
            "--message-format=json",
        ]));
        let flags = |line: &str| {
            let message: serde_json::Value = serde_json::from_str(line).unwrap();
            let name = message["target"]["name"].as_str()?;
            let file = Path::new(message["filenames"][0].as_str()?);
            ["serde", "serde_json", "thiserror", "clap"]
                .contains(&name)
                .then(|| {
                    [
                        format!("--extern={name}={}", file.display()),
                        format!("-Ldependency={}", file.parent().unwrap().display()),
                    ]
                })
        };
        built.lines().filter_map(flags).flatten().collect()
    })
}

#[derive(Debug)]
pub struct Diagnostic {
    pub message: String,
    /// The line of the program that it comes from.
    pub line: usize,
    /// The character of that line where its underline starts, counted from 1.
    pub column: usize,
}

pub struct Program {
    pub source: String,
    pub features: &'static str,
    pub edition: &'static str,
    pub runtime_name: &'static str,
    pub compiler: String,
    /// The source of a library that it can use as `upstream`.
    pub upstream: Option<&'static str>,
    /// Whether it can use serde, serde_json, thiserror and clap.
    pub libraries: bool,
}

impl Program {
    pub fn new(source: impl Into<String>) -> Self {
        Self {
            source: source.into(),
            features: "std",
            edition: "2024",
            runtime_name: "lombok_rt",
            compiler: compiler(),
            upstream: None,
            libraries: false,
        }
    }

    /// The errors and warnings that `cargo check` would give for it as a library.
    pub fn check(&self) -> Vec<Diagnostic> {
        self.compile(
            tempfile::tempdir().unwrap().path(),
            &["--crate-type=lib", "--emit=metadata"],
        )
    }

    pub fn assert_clean(&self) {
        assert_none(&self.check());
    }

    /// Builds it with no warning, runs it, and returns what it printed.
    pub fn run(&self) -> String {
        let folder = tempfile::tempdir().unwrap();
        assert_none(&self.compile(folder.path(), &[]));
        succeed(&mut Command::new(folder.path().join("program")))
    }

    /// Documents it with no warning, and returns the folder that has the pages.
    pub fn document(mut self) -> tempfile::TempDir {
        self.compiler = "rustdoc".into();
        let folder = tempfile::tempdir().unwrap();
        assert_none(&self.compile(folder.path(), &["--crate-type=lib"]));
        folder
    }

    /// Every call of a macro that the compiler makes for it, as the compiler prints them.
    pub fn trace(&self) -> String {
        let folder = tempfile::tempdir().unwrap();
        let flags = ["--crate-type=lib", "--emit=metadata", "-Ztrace-macros"];
        let mut command = self.command(folder.path(), &flags);
        let output = command.env("RUSTC_BOOTSTRAP", "1").output().unwrap();
        String::from_utf8(output.stderr).unwrap()
    }

    fn command(&self, folder: &Path, flags: &[&str]) -> Command {
        let runtime = runtime(self.features);
        let upstream = self.upstream.map(|source| {
            let flags = ["--crate-type=lib", "--crate-name=upstream"];
            assert_none(&Program::new(source).compile(folder, &flags));
            format!(
                "--extern=upstream={}",
                folder.join("libupstream.rlib").display()
            )
        });
        std::fs::write(folder.join("program.rs"), &self.source).unwrap();
        let mut command = Command::new(&self.compiler);
        command
            .args(["--edition", self.edition, "--out-dir"])
            .args([folder, &folder.join("program.rs")])
            .arg(format!(
                "--extern={}={}",
                self.runtime_name,
                runtime.join("liblombok_rt.rlib").display()
            ))
            .arg(format!("-Ldependency={}", runtime.join("deps").display()))
            .args(upstream)
            .args(if self.libraries { libraries() } else { &[] })
            .args(flags);
        command
    }

    fn compile(&self, folder: &Path, flags: &[&str]) -> Vec<Diagnostic> {
        let mut command = self.command(folder, flags);
        let output = command.arg("--error-format=short").output().unwrap();
        let diagnostics: Vec<_> = String::from_utf8(output.stderr)
            .unwrap()
            .lines()
            .filter_map(diagnostic)
            .collect();
        assert!(
            output.status.success() || !diagnostics.is_empty(),
            "the compiler failed and said nothing"
        );
        diagnostics
    }
}

/// Reads `file:line:column: level[code]: message`.
fn diagnostic(text: &str) -> Option<Diagnostic> {
    let (place, rest) = text.split_once(": ")?;
    let mut numbers = place.rsplit(':').map(str::parse);
    let (column, line) = (numbers.next()?.ok()?, numbers.next()?.ok()?);
    let (_level, message) = rest.split_once(": ")?;
    Some(Diagnostic {
        message: message.to_owned(),
        line,
        column,
    })
}

fn assert_none(diagnostics: &[Diagnostic]) {
    assert!(
        diagnostics.is_empty(),
        "{:#?}",
        &diagnostics[..diagnostics.len().min(8)]
    );
}
