//! Runs the compiler, `$RUSTC` or else `rustc`, on a program that uses the runtime.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use serde_json::Value;

/// Builds the runtime with exactly these features, once, and returns the folder that holds it.
fn runtime(features: &'static str) -> PathBuf {
    static BUILT: Mutex<BTreeMap<&str, PathBuf>> = Mutex::new(BTreeMap::new());
    let mut built = BUILT.lock().unwrap();
    let folder = built.entry(features).or_insert_with(|| {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("runtime-{features}"));
        let output = Command::new(env!("CARGO"))
            .args(["build", "--package", "lombok-rt", "--no-default-features"])
            .args(["--features", features, "--target-dir"])
            .arg(&target)
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        target.join("debug")
    });
    folder.clone()
}

#[derive(Debug)]
pub struct Diagnostic {
    pub message: String,
    /// The line of the program that it comes from.
    pub line: usize,
    pub rendered: String,
}

pub struct Program {
    pub source: String,
    pub features: &'static str,
    pub edition: &'static str,
    pub runtime_name: &'static str,
    pub compiler: String,
}

impl Program {
    pub fn new(source: impl Into<String>) -> Self {
        Self {
            source: source.into(),
            features: "std",
            edition: "2024",
            runtime_name: "lombok_rt",
            compiler: std::env::var("RUSTC").unwrap_or("rustc".into()),
        }
    }

    /// The errors and warnings that `cargo check` would give for it as a library.
    pub fn check(&self) -> Vec<Diagnostic> {
        self.compile(tempfile::tempdir().unwrap().path(), &["--crate-type=lib", "--emit=metadata"])
    }

    pub fn assert_clean(&self) {
        assert_none(&self.check());
    }

    /// Builds it with no warning, runs it, and returns what it printed.
    pub fn run(&self) -> String {
        let folder = tempfile::tempdir().unwrap();
        assert_none(&self.compile(folder.path(), &[]));
        let output = Command::new(folder.path().join("program")).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    fn compile(&self, folder: &Path, flags: &[&str]) -> Vec<Diagnostic> {
        let runtime = runtime(self.features);
        std::fs::write(folder.join("program.rs"), &self.source).unwrap();
        let output = Command::new(&self.compiler)
            .args(["--error-format=json", "--edition", self.edition, "--out-dir"])
            .args([folder, &folder.join("program.rs")])
            .arg(format!("--extern={}={}", self.runtime_name, runtime.join("liblombok_rt.rlib").display()))
            .arg(format!("-Ldependency={}", runtime.join("deps").display()))
            .args(flags)
            .output()
            .unwrap();
        let diagnostics: Vec<_> = String::from_utf8(output.stderr).unwrap().lines().filter_map(diagnostic).collect();
        assert!(output.status.success() || !diagnostics.is_empty(), "the compiler failed and said nothing");
        diagnostics
    }
}

fn diagnostic(line: &str) -> Option<Diagnostic> {
    let json: Value = serde_json::from_str(line).unwrap_or_else(|_| panic!("{line}"));
    let mut span = json["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    while !span["expansion"].is_null() {
        span = &span["expansion"]["span"];
    }
    Some(Diagnostic {
        message: json["message"].as_str()?.to_owned(),
        line: span["line_start"].as_u64()? as usize,
        rendered: json["rendered"].as_str()?.to_owned(),
    })
}

fn assert_none(diagnostics: &[Diagnostic]) {
    let shown: Vec<_> = diagnostics.iter().take(8).map(|diagnostic| diagnostic.rendered.as_str()).collect();
    assert!(diagnostics.is_empty(), "{} in all:\n{}", diagnostics.len(), shown.concat());
}
