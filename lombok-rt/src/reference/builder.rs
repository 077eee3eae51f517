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
/// Setting an `Option`, or a field that has a default, never changes the builder's type, so it can be done in an `if`
/// or a loop. The docs of `builder()` list the fields, with which are required and each default that is no secret.
///
/// | Option | Effect |
/// |---|---|
/// | `name = UserBuilder` | A type that can be named, and that has a page in rustdoc. |
/// | `builder_method = ..`, `build_method = ..` | Other names for `builder` and `build`. |
/// | `derive(Clone, Debug, Default)` | `Debug` shows the fields that are set, and keeps the secrets that `@ToString` keeps. `Default` starts a builder. |
/// | `to_builder` | Adds `to_builder(&self)`, which clones, and `into_builder(self)`, which moves unless the type implements `Drop`. Every field counts as set. |
/// | `dynamic` | One builder type, checked at run time: `build` returns `Result<_, MissingField>`. |
/// | `mutable` | As `dynamic`, but setters take and give `&mut Self`, and `build(&self)` clones, so it can be called again. |
/// | `error = E` | Beside `dynamic` or `mutable`, the error of `build`. It needs `From<MissingField>`, and `From` the error of `@Validate`. |
/// | `into` | Each setter takes `impl Into<T>`. Unlike `@Into`, it changes the builder alone. |
/// | `strip_option` | The setter of an `Option<T>` takes a `T`. |
/// | `on_builder(..)`, `on_build(..)`, `on_to_builder(..)` | Attributes and docs for those methods. The last also reaches `into_builder`. |
/// | a visibility | That of the builder and its methods. |
///
/// ```rust
/// lombok_rt::lombok! {
///     @Value @Builder(to_builder) struct Server { host: &'static str, port: u16 = 80 }
///     @Value @Builder(mutable, into, strip_option) struct Form { email: String, name: Option<String> }
/// }
/// let server = Server::builder().host("a").build();
/// assert_eq!(server.to_builder().port(81).build(), Server::new("a", 81));
///
/// let mut form = Form::builder();
/// assert_eq!(form.name("Ann").build().unwrap_err().field(), "email");
/// assert!(form.email("ann@example.com").build().is_ok());
/// ```
///
/// # Your own methods
///
/// A named builder that the compiler checks has one more type parameter, its state. It defaults to nothing set, and is
/// [`Complete`](crate::Complete) once every required field is. A method for any state can set what is optional; with
/// the bound [`State`](crate::State) it can set the rest. An alias of an `Option` counts towards `Complete`.
///
/// ```rust
/// lombok_rt::lombok! { @Builder(name = ServerBuilder) struct Server { host: &'static str, port: u16 = 80 } }
///
/// impl<S> ServerBuilder<S> {
///     fn secure(self) -> Self { self.port(443) }
/// }
/// fn local() -> ServerBuilder<lombok_rt::Complete> { Server::builder().host("localhost") }
///
/// assert_eq!(local().secure().build().port, 443);
/// ```
///
/// # On a function
///
/// On a function, or a method of an inherent `impl`: the parameters are the fields, with the same defaults
/// and annotations, and `call()` runs it. It takes `name`, `build_method`, `derive`, `dynamic`, `error`, `into` and
/// `strip_option`. Unless it is given a `name`, a free function's builder is a type with the function's name.
///
/// The parameters become a struct's fields. So each is a plain name, and `impl Trait` is written as a type parameter or
/// `@Into`. A parameter or the result may leave out the lifetime of `&T`, `&mut T`, `&[&T]`, and of a first argument as
/// in `Option<&T>` or `Cow<'_, str>`. Any other lifetime needs a name.
///
/// `must_use`, `track_caller`, `cold` and `inline` hold for `call()`; docs and `deprecated` for the function that
/// starts the builder; `cfg`, `allow` and `expect`, which acts as `allow`, for all of it. Other attributes stay on
/// the body.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Builder
///     fn connect(host: &str, port: u16 = 80) -> String { format!("{host}:{port}") }
/// }
/// assert_eq!(connect().host("a").call(), "a:80");
/// ```
pub mod Builder {
    options! {
        name builder_method build_method derive to_builder dynamic mutable error into strip_option
        on_builder on_build on_to_builder
    }

    /// On a field: makes it optional, with `Default::default()` if it has no initialiser. With `reads(a, b)` the
    /// initialiser can use those earlier fields, by value but without moving them; that holds in constructors and
    /// `Default` too.
    ///
    /// On a struct: makes every field optional in the builder, but for a `@NonNull` one. With `from = expression`,
    /// every field that has no initialiser comes from that value, unless it is `@Transient` or lazy. Constructors
    /// do not change.
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @Builder @ToString
    ///     struct Job {
    ///         @Builder.Default start: u8,
    ///         @Builder.Default(reads(start)) end: u8 = start + 10,
    ///         @Builder.Exclude tries: u8 = 1,
    ///     }
    ///
    ///     @Builder @Builder.Default(from = Self { colour: 'k', width: 2 }) @ToString
    ///     struct Pen { colour: char, width: u8 }
    /// }
    /// assert_eq!(Job::builder().start(1).build().to_string(), "Job(start=1, end=11, tries=1)");
    /// assert_eq!(Pen::builder().width(9).build().to_string(), "Pen(colour=k, width=9)");
    /// ```
    pub mod Default {
        options! { from reads }
    }

    /// On a field: as [`@Builder.Default`](mod@Default), and the builder has no method for it.
    pub mod Exclude {}

    /// On a field: options for its method in the builder. A tuple's field needs it for a name.
    ///
    /// | Option | Effect |
    /// |---|---|
    /// | `name = ..`, a visibility | Those of the method. |
    /// | `into`, `strip_option` | As on `@Builder`, for this field. Here `strip_option` also takes an alias of an `Option`. |
    /// | `no_into`, `keep_option` | Exempt the field from those options of `@Builder`. |
    /// | `maybe = maybe_x` | A second method, which takes the `Option`. For another field that has a default, `None` stands for that. |
    /// | `on_method(..)`, `on_param(..)` | Attributes, which also reach `@Singular`'s methods. |
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @Builder @ToString
    ///     struct Job {
    ///         @Builder.Setter(name = kind) r#type: char,
    ///         @Builder.Setter(strip_option, maybe = maybe_owner) owner: Option<u8>,
    ///     }
    /// }
    /// assert_eq!(Job::builder().kind('k').owner(1).build().to_string(), "Job(type=k, owner=1)");
    /// assert_eq!(Job::builder().kind('k').maybe_owner(None).build().to_string(), "Job(type=k, owner=null)");
    /// ```
    pub mod Setter {
        options! { name into no_into strip_option keep_option maybe on_method on_param }
    }
}

/// `@Singular(tag)` on any `Default + Extend + IntoIterator` field. `tag(item)` adds one item and
/// `tags(items)` adds many, to the field's default. `clear = clear_tags` adds a method that
/// empties it, and with `map` the single method takes a key and a value. An `Option` of such a collection
/// stays `None` until an item is added.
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
/// Where both types have `to_builder`, the parent's builder starts from the parent that is already set, and so keeps
/// its other fields. A `mutable` parent's builder is handed back by value: `|mut pet| { pet.name("Rex"); pet }`.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Builder struct Pet { name: &'static str }
///     @SuperBuilder struct Dog { @Super(deref) base: Pet, tricks: u8 }
/// }
/// assert_eq!(Dog::builder().base(|pet| pet.name("Rex")).tricks(2).build().name, "Rex");
/// ```
pub mod SuperBuilder {
    options! {
        name builder_method build_method derive to_builder dynamic mutable error into strip_option
        on_builder on_build on_to_builder
    }
}

/// On a struct. Gives `Deserialize` with the builder's defaults: `@Validate` applies, a missing field is serde's
/// own error, and a `@Singular` field is read whole. [Beside `#[derive(Deserialize)]`](crate::reference::derives)
/// it takes every attribute of serde's, but no default that `reads` other fields.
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
