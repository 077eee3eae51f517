#![allow(dead_code)]
use lombok_rt::*;

struct Account;
lombok! { @Builder #[must_use = "it is the point"] fn checksum(seed: u8) -> u8 { seed } }
lombok! { impl Account { @Builder #[cfg_attr(all(), must_use, deprecated = "ask the bank")] fn balance(&self) -> u8 { 0 } } }
lombok! { @Builder #[cfg_attr(all(), cfg(any()))] fn gone(argument: NoSuchType) {} }
fn discarded() { checksum().seed(1).call(); }
//~ [checksum] unused return value of `_::<impl checksum<__S>>::call` that must be used
fn outdated() { Account.balance().call(); }
//~ [balance] use of deprecated method `_::<impl Account>::balance`: ask the bank
//~ [Account] unused return value of `_::__Builder::<'__self, __S>::call` that must be used

lombok! { @Delegatable trait Sink { type Item; const SIZE: u8; fn flush(&self) {} } @Delegatable trait Tap { fn open(&self) {} } }
impl Sink for u8 { type Item = (); const SIZE: u8 = 1; }
impl Tap for u8 {}
lombok! { struct Misspelt(@Delegate(types(Sink, Tap), excludes(flush, open, opne)) u8); }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Misspelt.0`: `excludes` names `opne`, which no trait in `types` has; correct it or remove it
lombok! { struct Required(@Delegate(types(Sink), excludes(Item, SIZE)) u8); }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Required.0`: `Item` has no default in its trait, so it is forwarded all the same; remove it from `excludes`
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Required.0`: `SIZE` has no default in its trait, so it is forwarded all the same; remove it from `excludes`
lombok! { struct Renamed(@Delegate(fn len(&self) -> usize = capacity;) String); }
//~ [lombok] use of deprecated constant `Renamed::len::_::__LOMBOK`: on `Renamed.0`: `= capacity` has no effect: `len` is forwarded under its own name
lombok! { struct Marked(@Delegate(@Synchronized impl Tap { fn open(&self); } impl Sink;) u8); }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Marked.0`: `@Synchronized` has no effect on an `impl` inside `@Delegate`; remove it
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Marked.0`: `impl Sink;` forwards nothing; list its items in braces, or name it in `types(..)`
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) struct Typed(@Delegate(fn clear(self: &mut Self); fn len(self: &Self) -> usize;) String); }
//~ [lombok] use of deprecated constant `Typed::clear::_::__LOMBOK`: on `Typed.0`: forwarding `clear`, which takes `self : &mut Self`, can let a change bypass `@Validate`; write the method by hand, and check the value in it
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) struct Named(@Delegate(fn clear(self: &mut Named); fn len(self: Box<Self>) -> usize;) String); }
//~ [lombok] use of deprecated constant `Named::clear::_::__LOMBOK`: on `Named.0`: forwarding `clear`, which takes `self : &mut Named`, can let a change bypass `@Validate`; write the method by hand, and check the value in it
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) struct Pinned(@Delegate(fn len(self: std::pin::Pin<&mut Self>) -> usize;) String); }
//~ [lombok] use of deprecated constant `Pinned::len::_::__LOMBOK`: on `Pinned.0`: forwarding `len`, which takes `self : std::pin::Pin<&mut Self>`, can let a change bypass `@Validate`; write the method by hand, and check the value in it

macro_rules! forwarding { (#[$meta:meta]) => { lombok! { @Builder #[$meta] fn hidden() {} } }; }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `hidden`: `#[must_use]` arrives as a `$meta`, which `@Builder` cannot read, so it stays on the body; forward attributes as `$(#[$($attr:tt)*])*`
forwarding!(#[must_use]);
lombok! { @Builder #[unsafe(no_mangle)] fn exported() {} }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `exported`: `no_mangle` cannot export a function that has a builder; export one that calls it
lombok! { @Builder(derive(Clone)) fn login(@ToString.Mask password: u8) -> u8 { password } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `login.password`: `@ToString.Mask` has no effect without `@Builder(derive(Debug))`
lombok! { @SneakyThrows #[cfg_attr(all(), track_caller)] fn blamed() {} }
//~ [lombok] use of deprecated constant `blamed::_::__LOMBOK`: on `blamed`: `track_caller` does not reach a body that `@SneakyThrows` runs in a closure; remove one of them
lombok! { #[deprecated = "closed"] impl Account { @Builder fn close(&self) {} } }
fn closing() { Account.close().call(); }
//~ [close] use of deprecated method `_::<impl Account>::close`: closed
