//! Uses the shop from outside its crate.

use std::process::Command;

use lombok_example::customer::{Customer, Tier};
use lombok_example::money::{Amount, Money};
use lombok_example::order::{Line, Order};
use lombok_example::stock::Stock;

fn order_of_tea(tier: Tier, quantity: u64) -> Order {
    let mut ann = Customer::builder().id(7).name("Ann").build();
    ann.set_tier(tier);
    let line = Line::new("tea", 3.euros(), 1).with().quantity(quantity);
    Order::builder().customer(ann).line(line).build().unwrap()
}

#[test]
fn a_regular_pays_less() {
    assert_eq!(order_of_tea(Tier::New, 2).total(), 6.euros());
    let total = order_of_tea(Tier::Regular, 2).total();
    assert_eq!(total, Money::from_cents(540));
    assert!(total < 6.euros());
}

#[test]
fn an_empty_order_is_refused() {
    let ann = Customer::builder().id(7).name("Ann").build();
    let error = Order::builder().customer(ann).build().unwrap_err();
    assert_eq!(error.to_string(), "an order needs a line");
}

#[test]
fn an_order_ships_whole_or_not_at_all() {
    let mut stock = Stock::default();
    stock.receive().article("tea").quantity(3).call();
    stock.receive().article("milk").call();
    assert_eq!(stock.len(), 2);

    stock.ship(&order_of_tea(Tier::New, 2)).unwrap();
    let error = stock.ship(&order_of_tea(Tier::New, 2)).unwrap_err();
    assert_eq!(error.to_string(), "not enough tea");
    assert_eq!(stock.to_string(), "Stock(shelves={milk=1, tea=1})");
}

#[test]
fn the_receipt_hides_the_card() {
    let program = env!("CARGO_BIN_EXE_lombok-example");
    let output = Command::new(program).output().unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        "Customer(id=7, name=Ann, email=null, tier=Tier.New, card=***)\nTotal: €6.00\n"
    );
}
