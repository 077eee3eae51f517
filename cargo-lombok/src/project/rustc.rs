//! The compiler, run as cargo would run it.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::Result;
use camino::Utf8Path;
use cargo_config2::Config;

use super::context::Context;
use super::process::Process;
use super::settings;

pub struct Rustc<'a> {
    context: &'a Context,
    dir: &'a Utf8Path,
    /// The wrappers, outermost first, and then the compiler.
    programs: Vec<PathBuf>,
    env: Vec<(String, OsString)>,
}

impl<'a> Rustc<'a> {
    /// Reads `build.rustc`, its wrappers and `[env]`. Like cargo, it looks for them from the
    /// current folder. The compiler will run in `dir`, whose toolchain file applies.
    pub fn new(context: &'a Context, dir: &'a Utf8Path) -> Result<Self> {
        let Config { build, env, .. } = settings::load(&context.config)?;
        let is_set = |program: &PathBuf| !program.as_os_str().is_empty();
        let compiler = build.rustc.filter(is_set).unwrap_or("rustc".into());
        let wrappers = [build.rustc_wrapper, build.rustc_workspace_wrapper];
        let wrappers = wrappers.into_iter().flatten().filter(is_set);
        let env = (env.into_iter())
            .filter(|(name, entry)| entry.force || env::var_os(name).is_none())
            .map(|(name, entry)| (name, entry.value));
        Ok(Self {
            context,
            dir,
            programs: wrappers.chain([compiler]).collect(),
            env: env.collect(),
        })
    }

    /// The compiler, with its unstable flags allowed.
    pub fn unstable(&self) -> Process<'a> {
        let process = (self.context.program(&self.programs[0], self.dir)).args(&self.programs[1..]);
        let switch = "RUSTC_BOOTSTRAP";
        (self.env.iter().filter(|(name, _)| name != switch))
            .fold(process, |process, (name, value)| {
                process.private_env(name, value)
            })
            .env(switch, "1")
    }
}
