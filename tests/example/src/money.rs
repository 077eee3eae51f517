//! Amounts of money.

use std::fmt;

use lombok_rt::lombok;

lombok! {
    /// An amount in euros.
    @Getter(copy) @EqualsAndHashCode(ord) @AllArgsConstructor(name = from_cents)
    #[derive(Clone, Copy, Debug)]
    pub struct Money {
        /// The whole amount, in cents.
        cents: u64,
    }

    /// Lets a price be written as `3.euros()`.
    @ExtensionMethod(name = Amount)
    impl u64 {
        /// So many euros.
        pub fn euros(self) -> Money {
            Money::from_cents(self * 100)
        }
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "€{}.{:02}", self.cents / 100, self.cents % 100)
    }
}
