//! Spares the commonest types the search in [`style`](super::style), which is slow to check.
//!
//! For these it is known what the search would find: `Display`, at a depth that their nesting tells.
//! `display(x).__search()` can always be replaced by `style::display(x)`, and `cargo lombok delombok` does so.

use core::ops::Deref;

use super::show::{ByDisplay, Here, In, Show, Shown};
use super::style::{self, Floats};

/// One of std's types that is written by `Display`, or an `Option` or a `Vec` of such, with its markers for [`Show`].
pub trait Familiar {
    type Depth;
    type Route;
}

macro_rules! leaves {
    ($($leaf:ty),*) => {$(
        impl Familiar for $leaf {
            type Depth = Here;
            type Route = ();
        }
    )*};
}

leaves!(bool, char, &str, u8, u16, u32, u64, usize, i32, i64);
#[cfg(feature = "alloc")]
leaves!(alloc::string::String);

impl<T: Familiar> Familiar for Option<T> {
    type Depth = In<T::Depth>;
    type Route = Option<T::Route>;
}

#[cfg(feature = "alloc")]
impl<T: Familiar> Familiar for alloc::vec::Vec<T> {
    type Depth = In<T::Depth>;
    type Route = [T::Route; 0];
}

/// A field in `Display`, if its type is familiar.
pub struct Known<'a, T: ?Sized>(&'a T, Unknown<'a, T>);
/// Any other.
pub struct Unknown<'a, T: ?Sized>(&'a T);
/// What is left of the search for a familiar type.
pub struct Settled<'a, T: ?Sized>(Shown<'a, T>);

/// A field in `Display`.
pub fn display<T: ?Sized>(value: &T) -> Known<'_, T> {
    Known(value, Unknown(value))
}

impl<'a, T: Familiar + Show<ByDisplay, ByDisplay, T::Depth, T::Route>> Known<'a, T> {
    pub fn __search(&self) -> Settled<'a, T> {
        Settled(Shown(self.0, T::show))
    }
}

impl<'a, T: ?Sized> Deref for Known<'a, T> {
    type Target = Unknown<'a, T>;

    fn deref(&self) -> &Self::Target {
        &self.1
    }
}

impl<'a, T: ?Sized> Unknown<'a, T> {
    pub fn __search<Found>(&self) -> Floats<'a, T, Found> {
        style::display(self.0)
    }
}

impl<'a, T: ?Sized> Settled<'a, T> {
    pub fn shown<Field: ?Sized>(self) -> Shown<'a, T> {
        self.0
    }
}
