//! Annotations on functions, `impl` blocks and traits, and the remaining ones on types.
//!
//! A function's annotations stack. An item with no annotation in it comes out token for token, and keeps its lints.
//! Only a function with [a builder](crate::reference::builder) takes annotations and defaults on its parameters.

/// `@ExtensionMethod(name = StrExt)` on an `impl` for any type, foreign, unsized or generic. Declares the
/// trait, which is `pub` unless a visibility is given, and implements it. A body may be
/// `= path::to::function;`. It may hold constants and types too, and a type's bounds go on the trait:
/// `type Lines: Iterator = ..;`.
///
/// Two extensions that both fit a call are a compile error, whatever their order. With `fallback` on the
/// general one, the specific one wins; its methods take `&self`, and are called on a reference.
///
/// For a project-wide set, re-export the traits from one module and import that.
///
/// ```rust
/// mod extensions {
///     lombok_rt::lombok! {
///         @ExtensionMethod(name = Describe, fallback)
///         impl<T: std::fmt::Debug> T { fn message(&self) -> String { format!("{self:?}") } }
///
///         @ExtensionMethod(name = BoolExt)
///         impl bool { fn message(&self) -> String = ToString::to_string; }
///     }
/// }
/// mod prelude {
///     pub use super::extensions::{BoolExt as _, Describe as _};
/// }
/// use prelude::*;
///
/// # fn main() {
/// assert_eq!([(&'a').message(), (&true).message()], ["'a'", "true"]);
/// # }
/// ```
pub mod ExtensionMethod {
    options! { name fallback }
}

/// On a field.
///
/// | Form | Gives |
/// |---|---|
/// | `@Delegate` | `Deref` and `DerefMut`. |
/// | `@Delegate(fn len(&self) -> usize; ..)` | Those methods, forwarded. |
/// | `@Delegate(impl Trait { fn ..; })` | The trait, forwarded. An item with a body or a value is kept as written. |
/// | `@Delegate(types(Contact, ..), excludes(f, ..))` | Traits that are `@Delegatable`, forwarded. An excluded method or constant keeps the trait's default; a method that has none calls the one of that name that you write on the type. |
///
/// `bound(S: Trait)` adds bounds to what is forwarded, and leaves the type without them. It stands anywhere beside
/// `types`, and first, with a comma, before a list.
///
/// A trait's method goes to the field's `impl` of that trait, even where the field has another method of that name.
/// The `impl` may be behind up to three pointers. Only a field without one gives its inherent method. `self` may be
/// a reference, a value, a `Box<Self>` or, if the type is `Unpin`, a `Pin<&mut Self>`. There is one exception: in a
/// listed `impl` that has a `type`, a function without `self` is called as `Field::function()`, which prefers an
/// inherent one.
///
/// With `@Validate` there is no `DerefMut`, forwarding `&mut self` is an error, and any other way to spell a
/// receiver that could change the value is a warning.
///
/// ```rust
/// lombok_rt::lombok! {
///     @NoArgsConstructor
///     struct Stack { @Delegate(fn len(&self) -> usize; fn push(&mut self, item: u8);) items: Vec<u8> }
/// }
/// let mut stack = Stack::default();
/// stack.push(1);
/// assert_eq!(stack.len(), 1);
/// ```
pub mod Delegate {
    options! { types excludes bound }
}

/// On a trait without generic parameters. Lets `@Delegate(types(..))` forward it, within the same crate.
/// The types in its signatures must be in scope where it is forwarded.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Delegatable trait Contact { fn phone(&self) -> u32; }
///
///     struct Card(u32);
///     impl Contact for Card { fn phone(&self) -> u32 { self.0 } }
///
///     struct Client { @Delegate(types(Contact)) card: Card }
/// }
/// assert_eq!(Client { card: Card(555) }.phone(), 555);
/// ```
pub mod Delegatable {}

/// On a method: holds the field `lock: lombok_rt::Monitor`, or the field named, during the body. The lock
/// is reentrant, is released on a panic, and is never poisoned.
///
/// Without `self`, the name is that of a `static`. With no name, a type's functions share one lock, and a
/// free function has its own, whatever their generic arguments. An `async fn` is refused.
///
/// ```rust
/// lombok_rt::lombok! {
///     @NoArgsConstructor struct Printer { @Transient lock: lombok_rt::Monitor }
///
///     impl Printer {
///         @Synchronized fn line(&self) -> u8 { 1 }
///         @Synchronized fn page(&self) -> u8 { self.line() + self.line() }
///     }
/// }
/// assert_eq!(Printer::default().page(), 2);
/// ```
pub mod Synchronized {}

/// On a function or a method: holds the `Mutex` in the field `lock`, or in the field or `static` named, during the
/// body. `@Locked.Read` and `@Locked.Write` hold an `RwLock`. Unlike [`@Synchronized`](Synchronized) these are not
/// reentrant, and borrow their field during the body. `guard = name` lets the body reach what the lock holds.
///
/// ```rust
/// static NEXT: std::sync::Mutex<u32> = std::sync::Mutex::new(0);
/// lombok_rt::lombok! { @Locked(NEXT, guard = next) fn ticket() -> u32 { *next += 1; *next } }
/// assert_eq!((ticket(), ticket()), (1, 2));
/// ```
pub mod Locked {
    options! { guard }

    /// As [`@Locked`](super::Locked), with an `RwLock` that is held for reading.
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @NoArgsConstructor struct Tally { @Transient lock: std::sync::RwLock<u32> }
    ///
    ///     impl Tally {
    ///         @Locked.Write(guard = count) fn add(&self) { *count += 1 }
    ///         @Locked.Read(guard = count) fn get(&self) -> u32 { *count }
    ///     }
    /// }
    /// let tally = Tally::default();
    /// tally.add();
    /// assert_eq!(tally.get(), 1);
    /// ```
    pub mod Read {
        options! { guard }
    }

    /// As [`@Locked`](super::Locked), with an `RwLock` that is held for writing.
    pub mod Write {
        options! { guard }
    }
}

/// On a function or a method that is not `const`. `?` works on any `Result` whose error is `Display`,
/// whatever the function returns. An error panics, with its text and the function's name.
///
/// `return x` works as usual, except inside parentheses, inside a macro's expansion, or more than about 40
/// blocks and `return`s into the body. There, write `return Ok(x)`. Closures, `async` blocks and nested functions keep
/// their own `return`. The body runs in a closure, which `#[track_caller]` does not reach.
///
/// ```rust,should_panic
/// lombok_rt::lombok! { @SneakyThrows fn port(text: &str) -> u16 { text.parse()? } }
/// assert_eq!(port("80"), 80);
/// port("eighty"); // panics: `port` failed: invalid digit found in string
/// ```
pub mod SneakyThrows {}

/// On a struct or an enum. Gives the constant `LOG`, a `Logger` whose target is the type's path. `topic = ".."`
/// sets the target, and `name = ..` the constant's name. `LOG.info(..)` and its kin need the feature `log`.
/// `LOG.target()` is a constant for the macros of `log` and `tracing`.
///
/// ```rust
/// lombok_rt::lombok! { @Log(topic = "billing") struct Invoice; }
/// assert_eq!(Invoice::LOG.target(), "billing");
/// ```
pub mod Log {
    options! { name topic }
}

/// On a unit struct. It is declared as an enum with no variants: a namespace that has no values.
///
/// ```rust
/// lombok_rt::lombok! {
///     @UtilityClass struct Maths;
///     impl Maths { fn double(number: u8) -> u8 { number * 2 } }
/// }
/// assert_eq!(Maths::double(2), 4);
/// ```
pub mod UtilityClass {}

/// On a unit struct, which gains a message and a source. Gives `new(message)`, `with_source(message, error)`,
/// `from_source(error)`, `message()`, `Default`, `Display`, `Debug` and `Error`. With no message it
/// displays as the type's name.
///
/// ```rust
/// lombok_rt::lombok! { @StandardException pub struct ConfigError; }
/// let error = ConfigError::with_source("bad port", "x".parse::<u16>().unwrap_err());
/// assert_eq!(error.to_string(), "bad port");
/// assert!(std::error::Error::source(&error).is_some());
/// ```
pub mod StandardException {}
