//! What is on the shelves.

use std::collections::BTreeMap;

use lombok_rt::lombok;

use crate::order::{Order, OrderError};

lombok! {
    /// How many there are of each article.
    @NoArgsConstructor @ToString
    pub struct Stock {
        @Delegate(
            /// How many articles the shop carries.
            pub fn len(&self) -> usize;
            /// Whether it carries none.
            pub fn is_empty(&self) -> bool;
        )
        shelves: BTreeMap<String, u64>,
    }

    impl Stock {
        /// Puts a delivery on the shelves.
        @Builder
        pub fn receive(&mut self, @Into article: String, quantity: u64 = 1) {
            *self.shelves.entry(article).or_default() += quantity;
        }

        /// Takes all of an order off the shelves, or none of it.
        pub fn ship(&mut self, order: &Order) -> Result<(), OrderError> {
            let mut shelves = self.shelves.clone();
            for line in order.lines() {
                let left = shelves.entry(line.article().to_owned()).or_default();
                let short = || OrderError::new(format!("not enough {}", line.article()));
                *left = left.checked_sub(line.quantity()).ok_or_else(short)?;
            }
            self.shelves = shelves;
            Ok(())
        }
    }
}
