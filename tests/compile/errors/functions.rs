#![allow(dead_code)]
use lombok_rt::*;

struct Account;
lombok! { fn greet(@NonNull name: Option<u8>) {} }
//~ [NonNull] on `greet`: `@NonNull` on a parameter is for a function that has `@Builder`; add that, or remove it
lombok! { fn wait(#[allow(unused)] (a, b): (u8, u8), mut seconds: u8 = 3) {} }
//~ [seconds] on `wait`: the default of `mut seconds` is for a function that has `@Builder`; add that, or remove it
lombok! { @SneakyThrows fn login<T: Fn(u8) -> Vec<u8>>(hash: T, @ToString.Mask password: u8) {} }
//~ [ToString] on `login`: `@ToString.Mask` on a parameter is for a function that has `@Builder`; add that, or remove it
lombok! { impl Account { const LIMIT: u8 = 1; pub(crate) fn pay<T: Into<Vec<u8>>>(&self, @Into payee: T) {} } }
//~ [Into] on `Account.pay`: `@Into` on a parameter is for a function that has `@Builder`; add that, or remove it
lombok! { trait Bank { fn open(&self, deposit: u8 = 0); } }
//~ [deposit] on `Bank.open`: the default of `deposit` is for a function that has `@Builder`; add that, or remove it
lombok! { @ExtensionMethod(name = Padding) impl str { fn pad(&self, @NonNull width: u8) {} } }
//~ [NonNull] on `str.pad`: `@NonNull` on a parameter is for a function that has `@Builder`; add that, or remove it
lombok! { struct Queue(@Delegate(fn push(&mut self, @Into item: u8);) Vec<u8>); }
//~ [Into] on `Queue.0`: `@Into` on a parameter is for a function that has `@Builder`; add that, or remove it
lombok! { @Delegatable unsafe trait Zeroed {} }
//~ [Delegatable] on `Zeroed`: `@Delegatable` cannot vouch for an `unsafe` trait; implement it by hand
lombok! { @ExtensionMethod(name = Typed) impl str { type Loud; } }
//~ [ExtensionMethod] on `str.Loud`: an extension's type needs a value, as in `type Name = u8;`
lombok! { @ExtensionMethod(name = Repeating) impl str { fn times(&self, count: usize = 2) -> String = str::repeat; } }
//~ [count] on `str.times`: the default of `count` is for a function that has `@Builder`; add that, or remove it
lombok! { struct Unbounded(@Delegate(bound(u8: Copy)) u8); }
//~ [Delegate] on `Unbounded.0`: `@Delegate` wants `types(Trait, ..)`, and then perhaps `excludes(method, ..)` and `bound(..)`
