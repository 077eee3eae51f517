#![allow(dead_code)]
use lombok_rt::*;

struct Account;
lombok! { @Builder #[must_use = "it is the point"] fn checksum(seed: u8) -> u8 { seed } }
lombok! { impl Account { @Builder #[cfg_attr(all(), must_use, deprecated = "ask the bank")] fn balance(&self) -> u8 { 0 } } }
lombok! { @Builder #[cfg_attr(all(), cfg(any()))] fn gone(argument: NoSuchType) {} }
fn discarded() { checksum().seed(1).call(); }
//~ unused return value of `_::<impl checksum<__S>>::call` that must be used
fn outdated() { Account.balance().call(); }
//~ use of deprecated method `_::<impl Account>::balance`: ask the bank
//~ unused return value of `__Builder::<'__self, __S>::call` that must be used
