//! A tour of the tool on a scratch project: `cargo run --bin demo`.

use std::error::Error;
use std::ffi::OsString;
use std::process::{Command, ExitCode};
use std::{env, fs};

type Result = std::result::Result<(), Box<dyn Error>>;

const ORDER: &str = "src/shop/order.rs";

const MAIN: &str = r#"pub mod shop;

fn main() {
    let mut order = shop::Order::builder()
        .id(7)
        .r#type("retail")
        .entry("tea".to_owned())
        .build();
    order.set_qty(2);
    println!("{order}");
}
"#;

fn main() -> Result {
    let scratch = tempfile::tempdir()?;
    let home = env::current_dir()?;
    env::set_current_dir(&scratch)?;
    let result = tour();
    // Windows does not remove a folder that a process stands in.
    env::set_current_dir(home)?;
    result
}

fn tour() -> Result {
    cargo("init --name demo --vcs none")?;
    lombok("add", 0)?;
    lombok(
        "new-type shop::Order id:u64 type:String qty:u32=1 entries:Vec<String> --builder",
        0,
    )?;
    lombok("verify", 0)?;

    let order = fs::read_to_string(ORDER)?;
    println!("\n# This is {ORDER}:\n{order}\n# And this becomes src/main.rs:\n{MAIN}");
    fs::write("src/main.rs", MAIN)?;
    cargo("run --quiet")?;

    println!("\n# Now `qty` becomes a `u16`, and the snapshot no longer fits.");
    fs::write(ORDER, order.replace("u32", "u16"))?;
    lombok("verify", 1)?;
    lombok("verify --accept", 0)
}

fn cargo(line: &str) -> Result {
    println!("\n$ cargo {line}");
    let cargo = env::var_os("CARGO").unwrap_or("cargo".into());
    let status = Command::new(cargo).args(line.split(' ')).status()?;
    expect(status.success(), line)
}

fn lombok(line: &str, code: u8) -> Result {
    println!(
        "\n$ cargo lombok {}",
        line.replace("entries:Vec<String>", "'entries:Vec<String>'")
    );
    let args = ["cargo-lombok"].into_iter().chain(line.split(' '));
    expect(
        cargo_lombok::run(args.map(OsString::from)) == ExitCode::from(code),
        line,
    )
}

fn expect(went_well: bool, line: &str) -> Result {
    went_well
        .then_some(())
        .ok_or_else(|| format!("`{line}` did not end as it should").into())
}
