//! Sells a little tea, and prints the receipt.

use std::error::Error;
use std::io::{self, BufWriter, Write};

use lombok_example::customer::Customer;
use lombok_example::money::Amount;
use lombok_example::order::{Line, Order};
use lombok_rt::cleanup;

fn main() -> Result<(), Box<dyn Error>> {
    let order = Order::builder()
        .customer(Customer::builder().id(7).name("Ann").card("4242").build())
        .line(Line::new("tea", 3.euros(), 2))
        .build()?;

    cleanup! { let mut receipt = BufWriter::new(io::stdout()) => flush; }
    writeln!(receipt, "{}", order.customer())?;
    writeln!(receipt, "Total: {}", order.total())?;
    Ok(())
}
