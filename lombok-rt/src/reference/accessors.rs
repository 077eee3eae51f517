//! Reading and changing fields.

/// On a struct or a field. Gives `fn age(&self) -> &u32`, which is `const` where it can be.
///
/// | Option | Effect |
/// |---|---|
/// | `auto` | Picks by how the type is spelled: numbers, `bool`, `char` and shared references by value; `&str`, `&[T]` and `&Path`; an `Option` of any of those as the same in an `Option`; `Option<&T>`; and else `&T`. |
/// | `copy`, `clone` | Returns `T`. |
/// | `deref` | Returns `&str` for a `String`, `&[T]` for a `Vec<T>`. |
/// | `as_ref`, `as_deref` | Returns `Option<&T>`, `Option<&str>`. |
/// | `name = get_age` | On a field: another name. A tuple's field needs one. |
/// | `mut = age_mut` | On a field: adds a getter of `&mut T`. |
/// | `lazy = f` | On a `OnceLock<T>` or `OnceCell<T>`: returns `&T`, and calls `f(&self)` the first time. |
/// | `none`, a visibility, `on_method(..)` | As everywhere. |
///
/// A lazy field is left out of constructors, the builder, setters, text and equality. A wither empties
/// it; a setter does so only under `@Validate`.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Getter(auto) @RequiredArgsConstructor
///     struct Circle {
///         label: String,
///         @Getter(copy, mut = radius_mut) radius: u32,
///         @Getter(lazy = |circle| circle.radius * 2) width: std::cell::OnceCell<u32>,
///     }
/// }
/// let mut circle = Circle::new("c".into(), 1);
/// *circle.radius_mut() += 1;
/// assert_eq!((circle.label(), circle.radius(), circle.width()), ("c", 2, &4));
/// ```
pub mod Getter {
    options! { auto copy clone deref as_ref as_deref name lazy none on_method }
}

/// On a struct or a field. Gives the view `set()`, with a chainable method for each field. On a field,
/// `name = set_age` adds `fn set_age(&mut self, u32)`. On the struct, `view = edit` renames `set`; write
/// `@Setter(none, view = edit)` if only some fields have setters. It takes `on_method` and `on_param`.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Setter @NoArgsConstructor
///     struct Pen { colour: char, @Setter(name = set_width) width: u8 }
/// }
/// let mut pen = Pen::default();
/// pen.set().colour('r').width(2);
/// pen.set_width(3);
/// assert_eq!((pen.colour, pen.width), ('r', 3));
/// ```
pub mod Setter {
    options! { name view none on_method on_param }
}

/// On a struct or a field. With `chain`, named setters return `&mut Self`. `none` opts a field out.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Accessors(chain) @NoArgsConstructor
///     struct Spot { @Setter(name = set_x) x: u8, @Setter(name = set_y) y: u8 }
/// }
/// assert_eq!(Spot::default().set_x(1).set_y(2).y, 2);
/// ```
pub mod Accessors {
    options! { chain none }
}

/// On a struct or a field. Gives the view `with()`, whose methods take the value and return it with one
/// field replaced. It needs no `Clone`, and covers final fields. The options are those of [`@Setter`](Setter).
///
/// ```rust
/// lombok_rt::lombok! {
///     @Value @With
///     struct Spot { x: u8, @With(name = with_y) y: u8 }
/// }
/// assert_eq!(Spot::new(0, 0).with().x(1).with_y(2), Spot::new(1, 2));
/// ```
pub mod With {
    options! { name view none on_method on_param }
}

/// On a struct or a field. As [`@With`](With), but the view is `with_by()`, and a method takes a function of the old
/// field. In a type that implements `Drop` the field cannot be moved out, and so is cloned.
///
/// ```rust
/// lombok_rt::lombok! { @Value @WithBy struct Counter { hits: u8 } }
/// assert_eq!(Counter::new(1).with_by().hits(|hits| hits + 1), Counter::new(2));
/// ```
pub mod WithBy {
    options! { name view none on_method on_param }
}

/// On a struct, a field or a builder's parameter. Constructors, setters, withers and the builder take
/// `impl Into<T>`. `@Into(none)` opts a field out. With `@Singular` it applies to the items.
///
/// A field written `Option<T>` takes an `Option<T>` or a `T`. It also takes the usual conversions to
/// strings, paths and vectors, such as `&str` for `Option<String>`.
///
/// ```rust
/// lombok_rt::lombok! { @Data @Into struct User { name: String, nick: Option<String> } }
/// let mut user = User::new("Ann", "annie");
/// user.set().nick(None);
/// assert_eq!(user.to_string(), "User(name=Ann, nick=null)");
/// ```
pub mod Into {
    options! { none }
}

/// On a field written `Option<T>`: every generated way in takes `T`, and the builder requires it. A `@WithBy`
/// function that returns `None` for it panics. On any other type it changes nothing.
///
/// ```rust
/// lombok_rt::lombok! { @Data struct Job { @NonNull owner: Option<u8> } }
/// assert_eq!(Job::new(1).owner(), &Some(1));
/// ```
pub mod NonNull {}

/// On a field: it has no setter.
///
/// ```rust,compile_fail,E0599
/// lombok_rt::lombok! { @Data struct Row { @Final id: u8, size: u8 } }
/// Row::new(1, 2).set().id(3);
/// ```
pub mod Final {}

/// On a field of a type whose fields are all final: `@Setter` may apply to it.
///
/// ```rust
/// lombok_rt::lombok! { @Value struct Ticket { number: u8, @NonFinal @Setter used: bool } }
/// let mut ticket = Ticket::new(1, false);
/// ticket.set().used(true);
/// assert!(ticket.used());
/// ```
pub mod NonFinal {}

/// On a field that is no part of the value, such as a lock or a cache. It starts as its default, and has
/// no accessor and no place in text, equality, constructors or the builder.
///
/// ```rust
/// lombok_rt::lombok! { @Data struct Page { id: u8, @Transient reads: std::cell::Cell<u32> } }
/// assert_eq!(Page::new(1).to_string(), "Page(id=1)");
/// ```
pub mod Transient {}

/// On a struct. `level = pub(crate)` is the visibility of each field that states none, unless the field is
/// `@PackagePrivate`. `make_final` makes every field `@Final`.
///
/// ```rust
/// mod model {
///     lombok_rt::lombok! {
///         @FieldDefaults(level = pub) @NoArgsConstructor
///         pub struct Limits { most: u8 = 9, @PackagePrivate hidden: u8 }
///     }
/// }
/// assert_eq!(model::Limits::default().most, 9);
/// ```
pub mod FieldDefaults {
    options! { level make_final }
}

/// On a field: it stays private under the `level` of [`@FieldDefaults`](FieldDefaults).
pub mod PackagePrivate {}
