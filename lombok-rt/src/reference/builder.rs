//! Builders, for structs and for functions.

/// On a struct. Fields are set in any order, and the last call wins. A field may be left out if it has a
/// default or is an `Option`, however that type is spelled. Leaving out any other fails `cargo check`:
///
/// ```rust,compile_fail,E0277
/// lombok_rt::lombok! { @Builder struct User { id: u64, name: String } }
/// User::builder().id(7).build(); // error: required field `name` was not set
/// ```
///
/// Where a crate has several such fields of one name, the compiler prints the name after a path.
///
/// Setting a field that has a default never changes the builder's type, so it can be done in an `if` or a
/// loop. Give an `Option` the default `= None` to do the same with it.
///
/// | Option | Effect |
/// |---|---|
/// | `name = UserBuilder` | A type that can be named, and that rustdoc shows with the fields' docs. |
/// | `builder_method = ..`, `build_method = ..` | Other names for `builder` and `build`. |
/// | `derive(Clone, Debug)` | `Debug` shows the fields that are set, and keeps the secrets that `@ToString` keeps. |
/// | `to_builder` | Adds `to_builder(&self)`, which clones, and `into_builder(self)`, which moves unless the type implements `Drop`. Every field counts as set. |
/// | `dynamic` | One builder type, checked at run time: `build` returns `Result<_, MissingField>`. |
/// | a visibility | That of the builder and its methods. |
///
/// ```rust
/// lombok_rt::lombok! {
///     @Value @Builder(to_builder) struct Server { host: &'static str, port: u16 = 80 }
///     @Value @Builder(dynamic) struct Form { email: String }
/// }
/// let server = Server::builder().host("a").build();
/// assert_eq!(server.to_builder().port(81).build(), Server::new("a", 81));
/// assert_eq!(Form::builder().build().unwrap_err().field(), "email");
/// ```
///
/// # On a function
///
/// On a function, or a method of an inherent `impl`: the parameters are the fields, with the same defaults
/// and annotations, and `call()` runs it. It takes `name`, `build_method`, `derive` and `dynamic`.
///
/// The parameters become a struct's fields. So each is a plain name, a reference names its lifetime (as
/// does a `&self` that the result borrows from), and `impl Trait` is written as a type parameter or `@Into`.
/// Unless it is given a `name`, a free function's builder is a type with the function's name.
///
/// `must_use`, `track_caller`, `cold` and `inline` hold for `call()`; docs and `deprecated` for the function that
/// starts the builder; `cfg`, `allow` and `expect`, which acts as `allow`, for all of it. Other attributes stay on
/// the body.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Builder
///     fn connect<'a>(host: &'a str, port: u16 = 80) -> String { format!("{host}:{port}") }
/// }
/// assert_eq!(connect().host("a").call(), "a:80");
/// ```
pub mod Builder {
    options! { name builder_method build_method derive to_builder dynamic }

    /// On a field: makes it optional, with `Default::default()` if it has no initialiser.
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @Builder @ToString
    ///     struct Job {
    ///         @Builder.Setter(name = kind) r#type: char,
    ///         @Builder.Default urgent: bool,
    ///         @Builder.Exclude tries: u8 = 1,
    ///     }
    /// }
    /// assert_eq!(Job::builder().kind('k').build().to_string(), "Job(type=k, urgent=false, tries=1)");
    /// ```
    pub mod Default {}

    /// On a field: as [`@Builder.Default`](mod@Default), and the builder has no method for it.
    pub mod Exclude {}

    /// On a field. Takes `name = ..`, a visibility, `on_method(..)` and `on_param(..)` for its method in the builder.
    /// Those also reach `@Singular`'s methods. A tuple's field needs it for a name.
    pub mod Setter {
        options! { name on_method on_param }
    }
}

/// `@Singular(tag)` on any `Default + Extend + IntoIterator` field. `tag(item)` adds one item and
/// `tags(items)` adds many, to the initialiser if there is one. `clear = clear_tags` adds a method that
/// empties it, and with `map` the single method takes a key and a value.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Builder @ToString
///     struct Post {
///         @Singular(tag) @Into tags: Vec<String>,
///         @Singular(vote, map) votes: std::collections::BTreeMap<char, u8>,
///     }
/// }
/// let post = Post::builder().tag("a").tags(["b", "c"]).vote('x', 1).build();
/// assert_eq!(post.to_string(), "Post(tags=[a, b, c], votes={x=1})");
/// ```
pub mod Singular {
    options! { clear map }
}

/// As `@Builder`, but the `@Super` field is set through its own builder, which is checked as well. The
/// parent needs either annotation, and may be in another crate. If the parent's `build` returns a
/// `Result`, so does the method that sets it.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Builder struct Pet { name: &'static str }
///     @SuperBuilder struct Dog { @Super(deref) base: Pet, tricks: u8 }
/// }
/// assert_eq!(Dog::builder().base(|pet| pet.name("Rex")).tricks(2).build().name, "Rex");
/// ```
pub mod SuperBuilder {
    options! { name builder_method build_method derive to_builder dynamic }
}

/// On a struct. Gives `Deserialize` with the builder's defaults: `@Validate` applies, a missing field is serde's
/// own error, and a `@Singular` field is read whole. [Beside `#[derive(Deserialize)]`](crate::reference::derives)
/// it takes every attribute of serde's.
///
/// Alone it needs a builder and the feature `serde`, but no proc-macro, and reads a format that names its fields.
/// It honours `#[serde(rename, alias, deny_unknown_fields)]`, passes over what concerns only `Serialize`, and
/// refuses the rest. Only the type parameters that it reads must be `Deserialize`.
///
/// ```rust
/// # #[cfg(feature = "serde")] {
/// lombok_rt::lombok! { @Value @Builder @Jacksonized struct Order { id: u8, qty: u8 = 1 } }
/// assert_eq!(serde_json::from_str::<Order>(r#"{"id": 7}"#).unwrap(), Order::new(7, 1));
/// # }
/// ```
pub mod Jacksonized {}
