//! The user's own rustfmt, which need not be installed.

use cargo_metadata::Target;

use crate::project::context::Context;

/// Formats as `cargo fmt` would in one target: with its edition and its `rustfmt.toml`.
pub struct Rustfmt<'a> {
    context: &'a Context,
    target: &'a Target,
}

impl<'a> Rustfmt<'a> {
    pub fn of(context: &'a Context, target: &'a Target) -> Self {
        Self { context, target }
    }

    /// `None` if rustfmt is missing, turned off, or refuses the text.
    pub fn format(&self, text: &str) -> Option<String> {
        let rustfmt = self.context.rustfmt(self.target.src_path.parent()?);
        let rustfmt = rustfmt.args(["--edition", self.target.edition.as_str()]);
        let formatted = rustfmt.stdin(text).read().ok()?;
        (!formatted.is_empty()).then_some(formatted)
    }
}
