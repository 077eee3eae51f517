//! Making values.
//!
//! The three constructors take `name = of`, a visibility, `none` and `on_constructor(..)`. Those with
//! arguments also take `on_param(..)`. Two constructors cannot share a name.
//!
//! A constructor is `const` if it only moves its arguments and literal initialisers: so not with `@Into` or
//! `@Validate`, nor with an `on_constructor` other than docs, `must_use`, `deprecated` and `allow`.

/// On a struct. Gives `new`, which takes every field.
/// The options are [those of every constructor](crate::reference::construction).
///
/// ```rust
/// lombok_rt::lombok! { @AllArgsConstructor(name = of) struct Spot { x: u8, y: u8 = 0 } }
/// assert_eq!(Spot::of(1, 2).y, 2);
/// ```
pub mod AllArgsConstructor {
    options! { name none on_constructor on_param }
}

/// On a struct. Gives `new`, which takes the fields that have no default. A field has one if it has an
/// initialiser, `@Singular` or `@Builder.Default`.
/// The options are [those of every constructor](crate::reference::construction).
///
/// ```rust
/// lombok_rt::lombok! { @RequiredArgsConstructor struct Retry { url: &'static str, times: u8 = 3 } }
/// assert_eq!(Retry::new("/").times, 3);
/// ```
pub mod RequiredArgsConstructor {
    options! { name none on_constructor on_param }
}

/// On a struct. Gives `impl Default`, in which a field is its initialiser, or else `Default::default()`.
/// `name = empty` adds a function. Each type parameter must be `Default`, unless `bound(..)` says otherwise.
///
/// ```rust
/// lombok_rt::lombok! { @NoArgsConstructor(bound()) struct Pool<T> { size: u8 = 4, idle: Vec<T> } }
/// assert_eq!(Pool::<std::fs::File>::default().size, 4);
/// ```
pub mod NoArgsConstructor {
    options! { name bound none on_constructor }
}

/// `@Validate(check, error = E)` on a struct, where `check` is a path or a closure that takes `&Self` and
/// returns `Result<(), E>`. Every generated way to make or change a value then returns `Result<_, E>`.
/// A refused setter leaves the value as it was, unless `check` panics. Lazy fields are emptied before each check, and
/// [a derived `Deserialize`](crate::reference::derives) runs it too.
///
/// Nothing is generated that could bypass it: there is no `Default` (name the `@NoArgsConstructor`), no
/// `AsMut` or `DerefMut`, and `@Getter(mut = ..)` and forwarding a `&mut self` method are errors. With
/// `@Builder(dynamic)`, `E` must be `From<MissingField>`, as `String` is.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Data @Validate(Self::check, error = &'static str)
///     struct Span { low: u8, high: u8 }
///
///     impl Span {
///         fn check(&self) -> Result<(), &'static str> {
///             if self.low <= self.high { Ok(()) } else { Err("backwards") }
///         }
///     }
/// }
/// let mut span = Span::new(1, 2)?;
/// assert_eq!(span.set().low(3).unwrap_err(), "backwards");
/// assert_eq!(span.low(), &1);
/// # Ok::<(), &str>(())
/// ```
pub mod Validate {
    options! { error }
}

/// On a struct. Stands for `@Getter @Setter @ToString @EqualsAndHashCode @RequiredArgsConstructor`. An
/// explicit annotation replaces its part. Another kind of constructor replaces this one only by taking its name.
///
/// `static_constructor = of` renames `new`. A visibility applies to the accessors and the constructor.
///
/// `new` takes its arguments by position, so it changes when a field without a default is added, and when a cargo
/// feature turns on such a field's `cfg`. That breaks callers in other crates. Give a public type a
/// [`@Builder`](crate::reference::builder::Builder) and `@RequiredArgsConstructor(pub(crate))`.
///
/// ```rust
/// lombok_rt::lombok! { @Data(static_constructor = of) @Setter(none) struct Tag { text: char } }
/// assert_eq!(Tag::of('a').to_string(), "Tag(text=a)");
/// ```
pub mod Data {
    options! { static_constructor }
}

/// On a struct. Stands for `@Getter @ToString @EqualsAndHashCode @AllArgsConstructor`, with every field
/// final. Its options are those of [`@Data`](Data), and its `new` changes with every field that is added.
///
/// ```rust
/// lombok_rt::lombok! { @Value struct Metres(@Getter(name = get, copy) f64); }
/// assert_eq!((Metres::new(2.0).get(), Metres::new(2.0).to_string()), (2.0, "Metres(2.0)".into()));
/// ```
pub mod Value {
    options! { static_constructor }
}
