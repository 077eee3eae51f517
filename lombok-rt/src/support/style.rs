//! Chooses how a field is written: by `Display` if it has it, else by `Debug`.
//!
//! The field is wrapped in a chain of types. Method lookup goes down the chain through `Deref`, and
//! stops at the first whose `shown` the field's type supports. The links are separate structs, as a
//! generic link is many times slower to check, and each has the field, as reaching down the chain for
//! it is slow too. `Found` receives the markers that were inferred. `Field` is the type as the user wrote it,
//! for an error to underline.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;
use core::ops::Deref;

use super::show::{ByDebug, ByDisplay, ByFloat, Here, In, Show, Shown};

/// Floats, at any depth.
pub struct Floats<'a, T: ?Sized, Found>(&'a T, Displays<'a, T, Found>);
/// Leaves that have `Display`, at any depth.
pub struct Displays<'a, T: ?Sized, Found>(&'a T, KeyedFloats<'a, T, Found>);
/// The same two, in a map whose keys lack `Display`.
pub struct KeyedFloats<'a, T: ?Sized, Found>(&'a T, KeyedDisplays<'a, T, Found>);
pub struct KeyedDisplays<'a, T: ?Sized, Found>(&'a T, Deep<'a, T, Found>);
/// Leaves that have only `Debug`. Containers have it too, so each depth is tried, deepest first.
pub struct Deep<'a, T: ?Sized, Found>(&'a T, KeyedDeep<'a, T, Found>);
pub struct KeyedDeep<'a, T: ?Sized, Found>(&'a T, Nested<'a, T, Found>);
pub struct Nested<'a, T: ?Sized, Found>(&'a T, KeyedNested<'a, T, Found>);
pub struct KeyedNested<'a, T: ?Sized, Found>(&'a T, Flat<'a, T, Found>);
pub struct Flat<'a, T: ?Sized, Found>(&'a T, KeyedFlat<'a, T, Found>);
pub struct KeyedFlat<'a, T: ?Sized, Found>(&'a T, Whole<'a, T, Found>);
/// The whole value by `Debug`.
pub struct Whole<'a, T: ?Sized, Found>(&'a T, Nothing<'a, T, Found>);
/// The end of the chain.
pub struct Nothing<'a, T: ?Sized, Found>(&'a T, PhantomData<Found>);

/// The chain for a field in `Display`.
pub fn display<T: ?Sized, Found>(value: &T) -> Floats<'_, T, Found> {
    let whole = Whole(value, Nothing(value, PhantomData));
    let flat = Flat(value, KeyedFlat(value, whole));
    let nested = Nested(value, KeyedNested(value, flat));
    let deep = Deep(value, KeyedDeep(value, nested));
    let keyed = KeyedFloats(value, KeyedDisplays(value, deep));
    Floats(value, Displays(value, keyed))
}

macro_rules! links {
    ($($link:ident -> $next:ident: $leaves:ident, $keys:ident, $depth:ty $(, for $any:ident)?;)*) => {$(
        impl<'a, T: ?Sized, R $(, $any)?> $link<'a, T, ($depth, R)>
        where
            T: Show<$leaves, $keys, $depth, R>,
        {
            pub fn shown<Field: ?Sized>(&self) -> Shown<'a, T> {
                Shown(self.0, T::show)
            }
        }

        impl<'a, T: ?Sized, Found> Deref for $link<'a, T, Found> {
            type Target = $next<'a, T, Found>;

            fn deref(&self) -> &Self::Target {
                &self.1
            }
        }
    )*};
}

links! {
    Floats -> Displays: ByFloat, ByDisplay, D, for D;
    Displays -> KeyedFloats: ByDisplay, ByDisplay, D, for D;
    KeyedFloats -> KeyedDisplays: ByFloat, ByDebug, D, for D;
    KeyedDisplays -> Deep: ByDisplay, ByDebug, D, for D;
    Deep -> KeyedDeep: ByDebug, ByDisplay, In<In<In<Here>>>;
    KeyedDeep -> Nested: ByDebug, ByDebug, In<In<In<Here>>>;
    Nested -> KeyedNested: ByDebug, ByDisplay, In<In<Here>>;
    KeyedNested -> Flat: ByDebug, ByDebug, In<In<Here>>;
    Flat -> KeyedFlat: ByDebug, ByDisplay, In<Here>;
    KeyedFlat -> Whole: ByDebug, ByDebug, In<Here>;
    Whole -> Nothing: ByDebug, ByDebug, Here;
}

#[diagnostic::on_unimplemented(
    message = "`@ToString` cannot write a field of type `{T}`, which has neither `Display` nor `Debug`",
    label = "this type",
    note = "mark the field `@ToString.Exclude`, give it `@ToString.Include(with = ..)`, or for a generic type write `@ToString(bound(..))`"
)]
pub trait Writable<T: ?Sized> {}

impl<'a, T: ?Sized> Nothing<'a, T, ()> {
    /// Gives the error for a type that no link fits.
    pub fn shown<Field: Writable<T> + ?Sized>(&self) -> Shown<'a, T> {
        Shown(self.0, |_, _| Err(fmt::Error))
    }
}

/// A field in `Debug`, by `Debug`.
pub struct Debugged<'a, T: ?Sized>(&'a T, Displayed<'a, T>);
/// A field in `Debug` that has only `Display`.
pub struct Displayed<'a, T: ?Sized>(&'a T, Nothing<'a, T, ()>);

/// The chain for a field in `Debug`.
pub fn debug<T: ?Sized>(value: &T) -> Debugged<'_, T> {
    Debugged(value, Displayed(value, Nothing(value, PhantomData)))
}

impl<'a, T: Debug + ?Sized> Debugged<'a, T> {
    pub fn shown<Field: ?Sized>(&self) -> &'a T {
        self.0
    }
}

impl<'a, T: ?Sized> Deref for Debugged<'a, T> {
    type Target = Displayed<'a, T>;

    fn deref(&self) -> &Self::Target {
        &self.1
    }
}

impl<'a, T: Display + ?Sized> Displayed<'a, T> {
    pub fn shown<Field: ?Sized>(&self) -> Shown<'a, T> {
        Shown(self.0, T::fmt)
    }
}

impl<'a, T: ?Sized> Deref for Displayed<'a, T> {
    type Target = Nothing<'a, T, ()>;

    fn deref(&self) -> &Self::Target {
        &self.1
    }
}
