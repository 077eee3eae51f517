//! The people who buy.

use lombok_rt::lombok;

lombok! {
    /// How much of a regular a customer is.
    @ToString @EqualsAndHashCode @Constants(discount_percent: u64)
    #[derive(Clone, Copy)]
    pub enum Tier {
        /// Has never bought anything.
        @Values(0) New,
        /// Comes back every month.
        @Values(10) Regular,
    }

    /// Somebody with an account.
    @Data @Builder(name = CustomerBuilder)
    #[derive(Clone)]
    pub struct Customer {
        /// Never changes.
        @Final @Getter(copy) id: u64,
        /// As it goes on a parcel.
        @Into @Getter(deref) name: String,
        /// Where receipts go, if anywhere.
        @Into @Getter(as_deref) email: Option<String>,
        /// Decides the discount.
        @Getter(copy) @Setter(name = set_tier) tier: Tier = Tier::New,

        // Logs print customers, so this must never show.
        /// The last digits of their card.
        @Into @ToString.Mask card: String = String::new(),
    }
}
