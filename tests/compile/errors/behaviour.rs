#![allow(dead_code)]
use lombok_rt::*;

struct Account;
lombok! { impl Account { @Synchronized async fn wait(&self) {} } }
//~ [Synchronized] on `Account.wait`: `@Synchronized` would hold a blocking lock across `.await`; use an async lock in the body instead
lombok! { impl Account { @Locked.Read async fn read(&self) {} } }
//~ [Locked] on `Account.read`: `@Locked.Read` would hold a blocking lock across `.await`; use an async lock in the body instead
lombok! { @Locked fn nameless() {} }
//~ [Locked] on `nameless`: `@Locked` wants the name of a field, or of a static in a function that has no `self`
lombok! { @SneakyThrows(Exception) fn typed() {} }
//~ [SneakyThrows] on `typed`: `@SneakyThrows` takes no options; remove `Exception`
lombok! { trait Bodiless { @SneakyThrows fn method(); } }
//~ [SneakyThrows] on `Bodiless.method`: a function needs a body for its annotations to act on
lombok! { @ExtensionMethod impl str { fn shout(&self) {} } }
//~ [ExtensionMethod] on `str`: `@ExtensionMethod` needs a name for its trait, as in `@ExtensionMethod(name = StrExt)`
lombok! { @ExtensionMethod(name = General, fallback) impl<T> T { fn consume(self) {} } }
//~ [ExtensionMethod] on `T.consume`: a `fallback` extension is called on a reference, so its methods must take `&self`
lombok! { @ExtensionMethod(name = Copied) impl Clone for Account { fn clone(&self) -> Self { Account } } }
//~ [ExtensionMethod] on `impl`: `@ExtensionMethod` does not apply to this kind of item: put it on an `impl Type` that names no trait
lombok! { struct TwoTargets { @Delegate one: u8, @Delegate other: u16 } }
//~ [Delegate] on `TwoTargets.other`: a type can `Deref` to one field only; list what to forward, as in `@Delegate(fn len(&self) -> usize;)`
lombok! { struct Bodied { @Delegate(fn len(&self) -> usize { 1 }) items: Vec<u8> } }
//~ [Delegate] on `Bodied.items`: `@Delegate` wants signatures with no body, each ending in `;`
lombok! { struct Listed { @Delegate(len, is_empty) items: Vec<u8> } }
//~ [Delegate] on `Listed.items`: `@Delegate` wants whole signatures, as in `@Delegate(fn len(&self) -> usize;)`
lombok! { struct Java { @Delegate(types = Contact.class) items: Vec<u8> } }
//~ [Delegate] on `Java.items`: `@Delegate` wants `types(Trait, ..)`, and then perhaps `excludes(method, ..)` and `bound(..)`
lombok! { @Setter @Validate(|_| Ok(()), error = ()) struct Bypass { @Delegate(fn clear(&mut self);) items: Vec<u8> } }
//~ [Delegate] on `Bypass.items`: forwarding `clear`, which takes `&mut self`, would let a change bypass `@Validate`
lombok! { @Delegatable trait Generic<T> { fn get(&self) -> T; } }
//~ [Delegatable] on `Generic`: `@Delegatable` cannot carry a generic trait; write `@Delegate(impl Trait<..> { .. })` on the field
lombok! { @UtilityClass struct Fields { id: u8 } }
//~ [UtilityClass] on `Fields`: `@UtilityClass` needs a unit struct; write `struct Fields;`
lombok! { @StandardException struct Coded(u8); }
//~ [StandardException] on `Coded`: `@StandardException` needs a unit struct; write `struct Coded;`
