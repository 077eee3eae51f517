//! The containers that text, equality, hashing and order all look inside.
//!
//! Those traits take a marker that says how a type is treated. The compiler infers it, which lets
//! `impl`s coexist that would otherwise overlap: one for any `Display`, and one for any `Vec`.

#[cfg(feature = "alloc")]
use alloc::{
    borrow::{Cow, ToOwned},
    boxed::Box,
    collections::{BTreeMap, BTreeSet, LinkedList, VecDeque},
    rc::Rc,
    vec::Vec,
};

/// Marks a type that has std's trait.
pub enum Native {}
/// Marks a type that lacks std's trait, for the reason `Why`.
pub struct Special<Why>(Why);
/// A reason: the type is a float.
pub enum Floating {}
/// A reason: the type is an `Option` of something special.
pub struct InOption<Why>(Why);
/// A reason: the type is a [`Sequence`] of something special.
pub struct InSequence<Why>(Why);
/// A reason: the type is a [`Pointer`] to something special.
pub struct InPointer<Why>(Why);
/// A reason: the type is a map, a hash set or a tuple, whose parts are marked `Parts`.
pub struct InParts<Parts>(Parts);

/// `f32` or `f64`.
pub trait Float: Copy + core::fmt::Debug {
    /// The same value, as an `f64`. Every NaN gives the same NaN.
    fn canonical(self) -> f64;
}

impl Float for f64 {
    #[inline]
    fn canonical(self) -> f64 {
        if self.is_nan() { f64::NAN.abs() } else { self }
    }
}

impl Float for f32 {
    #[inline]
    fn canonical(self) -> f64 {
        f64::from(self).canonical()
    }
}

/// A collection in which equal values have their items in the same order.
pub trait Sequence {
    type Item;
    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;
}

macro_rules! sequences {
    ($([$($generics:tt)*] $sequence:ty;)*) => {$(
        impl<$($generics)*> Sequence for $sequence {
            type Item = T;

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }
        }
    )*};
}

sequences! {
    [T] [T];
    [T, const N: usize] [T; N];
}

#[cfg(feature = "alloc")]
sequences! {
    [T] Vec<T>;
    [T] VecDeque<T>;
    [T] LinkedList<T>;
    [T] BTreeSet<T>;
}

/// A collection of keys and values.
pub trait Map {
    type Key;
    type Value;
    fn entries(&self) -> impl Iterator<Item = (&Self::Key, &Self::Value)>;
}

#[cfg(feature = "alloc")]
impl<K, V> Map for BTreeMap<K, V> {
    type Key = K;
    type Value = V;

    fn entries(&self) -> impl Iterator<Item = (&K, &V)> {
        self.iter()
    }
}

#[cfg(feature = "std")]
impl<K, V, S> Map for std::collections::HashMap<K, V, S> {
    type Key = K;
    type Value = V;

    fn entries(&self) -> impl Iterator<Item = (&K, &V)> {
        self.iter()
    }
}

/// A type that stands for its target.
pub trait Pointer: core::ops::Deref {}

impl<T: ?Sized> Pointer for &T {}
impl<T: ?Sized> Pointer for &mut T {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> Pointer for Box<T> {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> Pointer for Rc<T> {}
#[cfg(feature = "alloc")]
impl<T: ?Sized + ToOwned> Pointer for Cow<'_, T> {}
#[cfg(feature = "std")]
impl<T: ?Sized> Pointer for std::sync::Arc<T> {}
