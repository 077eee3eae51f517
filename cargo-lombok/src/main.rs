//! The `cargo lombok` binary.

fn main() -> std::process::ExitCode {
    cargo_lombok::run(std::env::args_os())
}
