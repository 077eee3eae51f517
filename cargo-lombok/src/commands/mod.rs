//! One thin file per subcommand: its arguments, and the order in which it calls the modules.

pub mod add;
pub mod completions;
pub mod config;
pub mod delombok;
pub mod expand;
pub mod fix;
pub mod new_type;
pub mod verify;
