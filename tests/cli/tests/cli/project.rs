//! The harness: a temporary project, and the commands to run in it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

pub const TOOL: &str = env!("CARGO_BIN_EXE_lombok-under-test");

/// A folder outside any workspace, with a space and a non-ASCII letter in its path.
pub struct Project {
    dir: TempDir,
}

impl Project {
    pub fn empty() -> Self {
        let dir = tempfile::Builder::new()
            .prefix("lombok tëst ")
            .tempdir()
            .unwrap();
        Self { dir }
    }

    /// An empty library called `shop`, with no dependency.
    pub fn library() -> Self {
        Self::empty()
            .with("Cargo.toml", manifest("shop"))
            .with("src/lib.rs", "")
    }

    /// The same library, depending on the runtime in this repository.
    pub fn with_runtime() -> Self {
        let dependency = format!("lombok-rt = {{ path = '{}' }}\n", runtime_dir().display());
        Self::library().with("Cargo.toml", manifest("shop") + &dependency)
    }

    /// A virtual workspace of empty libraries, each in `crates/<name>`.
    pub fn workspace(members: &[&str]) -> Self {
        let root = "[workspace]\nresolver = \"3\"\nmembers = [\"crates/*\"]\n";
        members
            .iter()
            .fold(Self::empty().with("Cargo.toml", root), |project, name| {
                project
                    .with(&format!("crates/{name}/Cargo.toml"), manifest(name))
                    .with(&format!("crates/{name}/src/lib.rs"), "")
            })
    }

    pub fn with(self, path: &str, content: impl AsRef<[u8]>) -> Self {
        self.write(path, content);
        self
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.dir.path().join(path)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    #[track_caller]
    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    /// Replaces `from`, which must be in the file.
    #[track_caller]
    pub fn replace(&self, path: &str, from: &str, to: &str) {
        let text = self.read(path);
        assert!(text.contains(from), "no `{from}` in {path}:\n{text}");
        self.write(path, text.replace(from, to));
    }

    pub fn make_read_only(&self, path: &str) {
        let mut permissions = self.path(path).metadata().unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(self.path(path), permissions).unwrap();
    }

    /// Every file outside `target/` and `.git/`, by its path with `/`.
    pub fn files(&self) -> BTreeMap<String, String> {
        let mut files = BTreeMap::new();
        let mut folders = vec![String::new()];
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(self.path(&folder)).unwrap() {
                let entry = entry.unwrap();
                let path = format!("{folder}{}", entry.file_name().display());
                if !entry.file_type().unwrap().is_dir() {
                    let bytes = fs::read(entry.path()).unwrap_or_default();
                    files.insert(path, String::from_utf8_lossy(&bytes).into_owned());
                } else if path != "target" && path != ".git" {
                    folders.push(path + "/");
                }
            }
        }
        files
    }

    /// Runs `cargo lombok` at the project's root.
    pub fn lombok(&self, args: &[&str]) -> Run {
        self.run(&self.command(TOOL, args))
    }

    pub fn lombok_in(&self, folder: &str, args: &[&str]) -> Run {
        self.run(&isolated(TOOL, args).dir(self.path(folder)))
    }

    /// Runs `cargo lombok`, which must exit with `code`, say `message` and change no file.
    #[track_caller]
    pub fn refuses(&self, args: &[&str], code: i32, message: &str) {
        let before = self.files();
        self.lombok(args).exits(code).says(message);
        assert_eq!(self.files(), before, "{args:?} changed the project");
    }

    pub fn cargo(&self, args: &[&str]) -> Run {
        self.run(&self.command(env!("CARGO"), args))
    }

    /// Commits every file to git, in a new repository if there is none.
    pub fn commit(&self) {
        let settings = [
            "user.name=test",
            "user.email=test@localhost",
            "commit.gpgsign=false",
        ];
        let commit = [
            &settings.map(|setting| ["-c", setting]).concat()[..],
            &["commit", "-mall"],
        ]
        .concat();
        for args in [&["init"][..], &["add", "--all"], &commit] {
            self.run(&self.command("git", args)).succeeds();
        }
    }

    /// A command to adjust, for example with `.env(..)`, and then pass to [`Self::run`].
    pub fn command(&self, program: &str, args: &[&str]) -> duct::Expression {
        isolated(program, args).dir(self.dir.path())
    }

    pub fn run(&self, command: &duct::Expression) -> Run {
        let command = INHERITED
            .iter()
            .fold(command.clone(), |command, name| command.env_remove(name));
        let output = command
            .stdin_null()
            .stdout_capture()
            .stderr_capture()
            .unchecked()
            .run()
            .unwrap();
        let root = self.dir.path();
        let text = |bytes: &[u8]| {
            let real = root.canonicalize().unwrap();
            String::from_utf8_lossy(bytes)
                .replace(real.to_str().unwrap(), "[ROOT]")
                .replace(root.to_str().unwrap(), "[ROOT]")
        };
        Run {
            code: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

/// Variables of the test run that would change what a command does.
const INHERITED: &[&str] = &[
    "CARGO_BUILD_TARGET_DIR",
    "CARGO_TARGET_DIR",
    "CARGO_TERM_COLOR",
    "CI",
    "CLICOLOR_FORCE",
    "GITHUB_ACTIONS",
    "NO_COLOR",
    "RUSTFLAGS",
];

fn isolated(program: &str, args: &[&str]) -> duct::Expression {
    duct::cmd(program, args)
        .env("CARGO_NET_OFFLINE", "true")
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
}

/// A package's manifest that ends in an empty `[dependencies]`.
pub fn manifest(name: &str) -> String {
    format!(
        "[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2024\"\n\n[dependencies]\n"
    )
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .unwrap()
}

pub fn runtime_dir() -> PathBuf {
    repository().join("lombok-rt")
}

/// A finished command. In its output the project's path reads `[ROOT]`.
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn succeeds(self) -> Self {
        self.exits(0)
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}", self.streams());
        self
    }

    /// Asserts that stderr holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.stderr.contains(text),
            "no `{text}` on stderr{}",
            self.streams()
        );
        self
    }

    /// Asserts that stdout holds `text`.
    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text),
            "no `{text}` on stdout{}",
            self.streams()
        );
        self
    }

    fn streams(&self) -> String {
        format!("\n--- stdout\n{}--- stderr\n{}", self.stdout, self.stderr)
    }
}
