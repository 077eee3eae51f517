//! The logger behind `@Log`.

use core::fmt::Display;

/// A target to log to. [`@Log`](crate::reference::behaviour::Log) gives a type one.
///
/// The methods that log need the feature `log`. A message is formatted only if its level is enabled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Logger {
    target: &'static str,
}

impl Eq for Logger {}

/// Anything `Display`, when there is somewhere to send it.
#[diagnostic::on_unimplemented(
    message = "logging needs a message that is `Display`, and the feature `log` of `lombok-rt`",
    note = "run `cargo lombok add --features log`"
)]
pub trait Message: Display {}

#[cfg(feature = "log")]
impl<T: Display> Message for T {}

/// `log::Level`, which is not there without the feature.
enum Level {
    Error,
    Warn,
    Info,
    Debug,
    Trace,
}

impl Logger {
    /// A logger for `target`.
    #[must_use]
    #[inline]
    pub const fn new(target: &'static str) -> Self {
        Self { target }
    }

    /// The target, which `log`'s and `tracing`'s macros take as `target: ..`.
    #[must_use]
    #[inline]
    pub const fn target(&self) -> &'static str {
        self.target
    }

    /// Logs at the level `Error`.
    #[track_caller]
    pub fn error(&self, message: impl Message) {
        self.log(Level::Error, message);
    }

    /// Logs at the level `Warn`.
    #[track_caller]
    pub fn warn(&self, message: impl Message) {
        self.log(Level::Warn, message);
    }

    /// Logs at the level `Info`.
    #[track_caller]
    pub fn info(&self, message: impl Message) {
        self.log(Level::Info, message);
    }

    /// Logs at the level `Debug`.
    #[track_caller]
    pub fn debug(&self, message: impl Message) {
        self.log(Level::Debug, message);
    }

    /// Logs at the level `Trace`.
    #[track_caller]
    pub fn trace(&self, message: impl Message) {
        self.log(Level::Trace, message);
    }

    #[cfg(feature = "log")]
    #[track_caller]
    fn log(&self, level: Level, message: impl Message) {
        let level = match level {
            Level::Error => log::Level::Error,
            Level::Warn => log::Level::Warn,
            Level::Info => log::Level::Info,
            Level::Debug => log::Level::Debug,
            Level::Trace => log::Level::Trace,
        };
        if level <= log::STATIC_MAX_LEVEL && level <= log::max_level() {
            let caller = core::panic::Location::caller();
            log::logger().log(
                &log::Record::builder()
                    .args(format_args!("{}", message))
                    .level(level)
                    .target(self.target)
                    .file_static(Some(caller.file()))
                    .line(Some(caller.line()))
                    .build(),
            );
        }
    }

    /// Nothing is a `Message` without the feature, so this cannot be called.
    #[cfg(not(feature = "log"))]
    fn log(&self, _: Level, _: impl Message) {}
}
