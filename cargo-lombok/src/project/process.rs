//! Running other programs. No shell is involved, so an argument is always just an argument.

use std::ffi::{OsStr, OsString};
use std::{fmt, iter, process};

use anyhow::{Context, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

use crate::report::outcome::Reported;
use crate::report::output::Shell;

#[must_use = "a process does nothing until it is run"]
pub struct Process<'a> {
    shell: &'a Shell,
    program: OsString,
    args: Vec<OsString>,
    private_args: Vec<OsString>,
    env: Vec<(&'static str, OsString)>,
    private_env: Vec<(OsString, OsString)>,
    removed_env: Vec<OsString>,
    dir: Utf8PathBuf,
    stdin: Vec<u8>,
}

/// What a process that ran to its end left behind.
pub struct Output {
    pub success: bool,
    pub stdout: String,
    pub stderr: String,
}

impl<'a> Process<'a> {
    pub fn new(shell: &'a Shell, program: OsString, dir: &Utf8Path) -> Self {
        Self {
            shell,
            program,
            args: Vec::new(),
            private_args: Vec::new(),
            env: Vec::new(),
            private_env: Vec::new(),
            removed_env: Vec::new(),
            dir: dir.to_owned(),
            stdin: Vec::new(),
        }
    }

    pub fn arg(self, arg: impl AsRef<OsStr>) -> Self {
        self.args([arg])
    }

    pub fn args(mut self, args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.args
            .extend(args.into_iter().map(|arg| arg.as_ref().to_owned()));
        self
    }

    /// Adds a last argument that no message shows.
    pub fn private_arg(mut self, arg: impl Into<OsString>) -> Self {
        self.private_args.push(arg.into());
        self
    }

    pub fn env(mut self, name: &'static str, value: impl Into<OsString>) -> Self {
        self.env.push((name, value.into()));
        self
    }

    /// Sets a variable that no message shows, as its value is the user's and may be secret.
    pub fn private_env(mut self, name: impl Into<OsString>, value: impl Into<OsString>) -> Self {
        self.private_env.push((name.into(), value.into()));
        self
    }

    pub fn without_env(mut self, name: impl Into<OsString>) -> Self {
        self.removed_env.push(name.into());
        self
    }

    pub fn stdin(mut self, input: impl Into<Vec<u8>>) -> Self {
        self.stdin = input.into();
        self
    }

    /// Runs the process. Only a failure to start it is an error.
    pub fn output(&self) -> Result<Output> {
        let command = self.command().stdin_bytes(self.stdin.clone());
        let output = self.wait_for(&command.stdout_capture().stderr_capture())?;
        Ok(Output {
            success: output.status.success(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        })
    }

    /// Runs the process and returns its stdout. If it fails, the error holds its stderr.
    pub fn read(&self) -> Result<String> {
        let output = self.output()?;
        if !output.success {
            bail!("`{self}` failed\n{}", output.stderr.trim_end());
        }
        Ok(output.stdout)
    }

    /// Runs the process on the user's terminal, where it tells of a failure itself.
    pub fn run(&self) -> Result<()> {
        let status = self.wait_for(&self.command())?.status;
        match status.code() {
            Some(0) => Ok(()),
            Some(_) => Err(Reported.into()),
            None => bail!("`{}` was stopped ({status})", self.program.display()),
        }
    }

    fn command(&self) -> duct::Expression {
        let mut command = duct::cmd(&self.program, self.args.iter().chain(&self.private_args));
        for (name, value) in &self.private_env {
            command = command.env(name, value);
        }
        for (name, value) in &self.env {
            command = command.env(name, value);
        }
        for name in &self.removed_env {
            command = command.env_remove(name);
        }
        command.dir(&self.dir).unchecked()
    }

    fn wait_for(&self, command: &duct::Expression) -> Result<process::Output> {
        self.shell.verbose("Running", format_args!("`{self}`"));
        (command.run()).with_context(|| format!("could not run `{}`", self.program.display()))
    }
}

impl fmt::Display for Process<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let env = self
            .env
            .iter()
            .map(|(name, value)| format!("{name}={}", quoted(value)));
        let words = iter::once(&self.program)
            .chain(&self.args)
            .map(|word| quoted(word));
        f.write_str(&env.chain(words).collect::<Vec<_>>().join(" "))
    }
}

fn quoted(word: &OsStr) -> String {
    let word = word.to_string_lossy();
    if word.is_empty() || word.contains(char::is_whitespace) {
        format!("'{word}'")
    } else {
        word.into_owned()
    }
}
