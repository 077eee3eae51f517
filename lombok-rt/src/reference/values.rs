//! Text, equality, names and constants.
//!
//! For a generic type, each trait here is a bound on every type parameter, as with std's derives.
//! `bound(..)` replaces those bounds: `bound()` drops them, `bound(T: Debug)` lets `T` lack `Display`, and
//! a field of type `I::Item` needs `bound(I::Item: ..)`.

/// On a struct or an enum. Gives `Display` in Lombok's format, and `Debug` in std's.
///
/// A field prints by `Display` if it has it, else by `Debug`. `Option`, slices, sets and maps print as
/// Java's do (`null`, `[a, b]`, `{k=v}`), nested too, and a float keeps its point. Tuples and paths have
/// only `Debug`. `Display` ignores a width or a precision.
///
/// | Option | Effect |
/// |---|---|
/// | `display`, `debug`, `none` | Only that trait, or neither. |
/// | `include_field_names = false` | `Display` has no labels. |
/// | `of(a, b)`, `exclude(a)`, `only_explicitly_included` | Which fields appear. |
/// | `call_super` | The `@Super` field appears first, as `super`. |
/// | `method(area, label = other)` | The results of these methods appear last. |
///
/// ```rust
/// lombok_rt::lombok! {
///     @ToString struct Reading { place: &'static str, values: Vec<Option<f32>> }
///     @ToString enum Tide { High, Low { metres: f32 } }
/// }
/// let reading = Reading { place: "bay", values: vec![Some(1.0), None] };
/// assert_eq!(reading.to_string(), "Reading(place=bay, values=[1.0, null])");
/// assert_eq!(format!("{} {}", Tide::High, Tide::Low { metres: 2.0 }), "Tide.High Tide.Low(metres=2.0)");
/// ```
pub mod ToString {
    options! {
        display debug none include_field_names of exclude only_explicitly_included call_super method
        bound
    }

    /// On a field: leaves it out of the text. Its value appears nowhere: not in a derived `Debug`, nor in the
    /// builder's, nor as `super`. Its type needs neither trait.
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @Value
    ///     struct Login {
    ///         @ToString.Mask password: &'static str,
    ///         @ToString.Exclude salt: u8,
    ///         @ToString.Include(name = "who", rank = 1, with = str::to_uppercase) user: String,
    ///     }
    /// }
    /// assert_eq!(Login::new("secret", 1, "ann".into()).to_string(), "Login(who=ANN, password=***)");
    /// ```
    pub mod Exclude {}

    /// On a field: shows `***` for it, and keeps its value as secret as [`@ToString.Exclude`](Exclude) does.
    pub mod Mask {}

    /// On a field. Takes `name = "label"`, `rank = 1` (higher comes first), and `with = f`. That is a function
    /// or closure from `&T` to something to display, or a function `fn(&T, &mut Formatter) -> fmt::Result`.
    /// A builder's `Debug` masks a field that has `with`. The field also appears under `only_explicitly_included`.
    pub mod Include {
        options! { name rank with }
    }
}

/// On a struct or an enum. Gives `PartialEq`, `Eq` and `Hash`, over the same fields.
///
/// It accepts fields that std's derives refuse. NaN equals NaN, and `0.0` differs from `-0.0`, also inside
/// an `Option`, a sequence, a pointer, a map's values, or a tuple of two or three. `HashMap` and `HashSet`
/// hash alike in any order.
///
/// | Option | Effect |
/// |---|---|
/// | `partial` | Only `PartialEq`. |
/// | `ord` | Adds `PartialOrd` and `Ord`. NaN is greatest; variants go by discriminant. Not for hash collections. |
/// | `of(a, b)`, `exclude(a)`, `only_explicitly_included` | Which fields count. |
/// | `call_super` | The `@Super` field counts even where those options would leave it out. |
/// | `method(area, label = other)` | The results of these methods count too, after the fields. |
///
/// ```rust
/// lombok_rt::lombok! { @EqualsAndHashCode struct Sample { value: f64 } }
/// let samples = std::collections::HashSet::from([Sample { value: f64::NAN }, Sample { value: f64::NAN }]);
/// assert_eq!(samples.len(), 1);
/// ```
pub mod EqualsAndHashCode {
    options! { partial ord none of exclude only_explicitly_included call_super method bound }

    /// On a field: leaves it out of comparing and hashing.
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @Value
    ///     struct Email {
    ///         @EqualsAndHashCode.Include(key = str::to_lowercase) address: String,
    ///         @EqualsAndHashCode.Exclude seen: u8,
    ///     }
    /// }
    /// assert_eq!(Email::new("A@b".into(), 1), Email::new("a@B".into(), 2));
    /// ```
    pub mod Exclude {}

    /// On a field: it counts under `only_explicitly_included`. With `key = f`, `f(&field)` is compared and hashed
    /// in its place.
    pub mod Include {
        options! { key }
    }
}

/// On the field that embeds a parent. Gives `AsRef` and `AsMut`; `deref` adds `Deref` and `DerefMut`.
/// Without `call_super` or `@ToString.Include` the parent is left out of the text, but still compared.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Value struct Pet { name: &'static str }
///     @Value @ToString(call_super) struct Dog { @Super base: Pet, tricks: u8 }
/// }
/// assert_eq!(Dog::new(Pet::new("Rex"), 2).to_string(), "Dog(super=Pet(name=Rex), tricks=2)");
/// ```
pub mod Super {
    options! { deref }
}

/// On a struct. Gives `FIELDS`, with each name under itself, and the slice `FIELD_NAMES`; `name = ..` and
/// `list = ..` rename them. `as_enum = UserField` adds an enum, whose variants are spelled as the fields
/// are, with `ALL` and `as_str`. With `only_explicitly_included`, only fields marked `.Include` count.
///
/// ```rust
/// lombok_rt::lombok! {
///     @FieldNameConstants(as_enum = UserField)
///     struct User { age: u8, @FieldNameConstants.Exclude password: String }
/// }
/// assert_eq!((User::FIELDS.age, User::FIELD_NAMES), ("age", &["age"][..]));
/// assert_eq!(UserField::age.as_str(), "age");
/// ```
pub mod FieldNameConstants {
    options! { name list as_enum only_explicitly_included }

    /// On a field: gives it no constant.
    pub mod Exclude {}

    /// On a field: keeps its constant under `only_explicitly_included`.
    ///
    /// ```rust
    /// lombok_rt::lombok! {
    ///     @FieldNameConstants(only_explicitly_included)
    ///     struct Row { @FieldNameConstants.Include id: u8, cache: u8 }
    /// }
    /// assert_eq!(Row::FIELD_NAMES, ["id"]);
    /// ```
    pub mod Include {}
}

/// `@Constants(name: Type, ..)` on an enum, with `@Values(..)` on each variant. Gives a `const fn` for each
/// name, which may have docs and a visibility before it.
///
/// ```rust
/// lombok_rt::lombok! {
///     @Constants(code: &'static str, degrees: u16)
///     enum Compass { @Values("N", 0) North, @Values("E", 90) East }
/// }
/// assert_eq!((Compass::East.code(), Compass::East.degrees()), ("E", 90));
/// ```
pub mod Constants {}

/// On a variant: its value for each of the [`@Constants`](Constants) of the enum, in their order.
pub mod Values {}
