//! What a customer asks for.

use lombok_rt::lombok;

use crate::customer::Customer;
use crate::money::Money;

lombok! {
    /// Why an order was refused.
    @StandardException
    pub struct OrderError;

    /// Some of one article.
    @Value @With
    #[derive(Clone)]
    pub struct Line {
        /// The article's name.
        @Into @Getter(deref) article: String,
        /// The price of one.
        @Getter(copy) price: Money,
        /// How many.
        @Getter(copy) quantity: u64,
    }

    /// An order, which always has something in it.
    @Getter @ToString @Builder(name = OrderBuilder)
    @Validate(Order::check, error = OrderError)
    pub struct Order {
        /// Who pays.
        customer: Customer,
        /// What for.
        @Singular(line) @Getter(deref) lines: Vec<Line>,
    }
}

impl Order {
    /// What there is to pay, after the customer's discount.
    pub fn total(&self) -> Money {
        let cost = |line: &Line| line.price().cents() * line.quantity();
        let full: u64 = self.lines.iter().map(cost).sum();
        Money::from_cents(full - full * self.customer.tier().discount_percent() / 100)
    }

    fn check(&self) -> Result<(), OrderError> {
        if self.lines.is_empty() {
            return Err(OrderError::new("an order needs a line"));
        }
        Ok(())
    }
}
