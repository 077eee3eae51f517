#![allow(dead_code)]
use lombok_rt::*;

struct Account;
lombok! { @Builder #[must_use = "it is the point"] fn checksum(seed: u8) -> u8 { seed } }
lombok! { impl Account { @Builder #[cfg_attr(all(), must_use, deprecated = "ask the bank")] fn balance(&self) -> u8 { 0 } } }
lombok! { @Builder #[cfg_attr(all(), cfg(any()))] fn gone(argument: NoSuchType) {} }
fn discarded() { checksum().seed(1).call(); }
fn outdated() { Account.balance().call(); }

lombok! { @Delegatable trait Sink { type Item; const SIZE: u8; fn flush(&self) {} } @Delegatable trait Tap { fn open(&self) {} } }
impl Sink for u8 { type Item = (); const SIZE: u8 = 1; }
impl Tap for u8 {}
lombok! { struct Misspelt(@Delegate(types(Sink, Tap), excludes(flush, open, opne)) u8); }
lombok! { struct Required(@Delegate(types(Sink), excludes(Item, SIZE)) u8); }
lombok! { struct Renamed(@Delegate(fn len(&self) -> usize = capacity;) String); }
lombok! { struct Marked(@Delegate(@Synchronized impl Tap { fn open(&self); } impl Sink;) u8); }
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) struct Typed(@Delegate(fn clear(self: &mut Self); fn len(self: &Self) -> usize;) String); }
//~ [lombok] no rules expected `at`: no rules expected this token in macro call
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) struct Named(@Delegate(fn clear(self: &mut Named); fn len(self: Box<Self>) -> usize;) String); }
//~ [lombok] no rules expected `at`: no rules expected this token in macro call
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) struct Pinned(@Delegate(fn len(self: std::pin::Pin<&mut Self>) -> usize;) String); }
//~ [lombok] no rules expected `at`: no rules expected this token in macro call

macro_rules! forwarding { (#[$meta:meta]) => { lombok! { @Builder #[$meta] fn hidden() {} } }; }
forwarding!(#[must_use]);
lombok! { @Builder #[unsafe(no_mangle)] fn exported() {} }
lombok! { @Builder(derive(Clone)) fn login(@ToString.Mask password: u8) -> u8 { password } }
lombok! { @SneakyThrows #[cfg_attr(all(), track_caller)] fn blamed() {} }
lombok! { #[deprecated = "closed"] impl Account { @Builder fn close(&self) {} } }
fn closing() { Account.close().call(); }
