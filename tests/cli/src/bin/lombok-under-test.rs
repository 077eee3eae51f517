//! The tool, linked again: a test can only ask cargo for a binary of its own package.

fn main() -> std::process::ExitCode {
    cargo_lombok::run(std::env::args_os())
}
