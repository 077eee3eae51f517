//! The ways to write one value. Containers are written as Java's are.

use core::borrow::Borrow;
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;

use super::shape::{Float, Map, Pointer, Sequence};

/// A way to write what is not a container.
pub trait Leaf<T: ?Sized> {
    fn write(value: &T, f: &mut Formatter<'_>) -> fmt::Result;
}

pub enum ByFloat {}
pub enum ByDisplay {}
pub enum ByDebug {}

impl<T: Float> Leaf<T> for ByFloat {
    fn write(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }
}

impl<T: Display + ?Sized> Leaf<T> for ByDisplay {
    fn write(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }
}

impl<T: Debug + ?Sized> Leaf<T> for ByDebug {
    fn write(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }
}

/// The depth of a leaf.
pub enum Here {}
/// The depth of a container, given that of its items.
pub struct In<Depth>(Depth);

/// A type whose leaves are written by `L`, and the keys of its maps by `K`. `Route` is inferred, and
/// only keeps the `impl`s apart.
pub trait Show<L, K, Depth, Route> {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result;
}

impl<T: ?Sized, L: Leaf<T>, K> Show<L, K, Here, ()> for T {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        L::write(self, f)
    }
}

impl<T: Show<L, K, D, R>, L, K, D, R> Show<L, K, In<D>, Option<R>> for Option<T> {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Some(value) => value.show(f),
            None => f.write_str("null"),
        }
    }
}

impl<S: Sequence<Item: Show<L, K, D, R>> + ?Sized, L, K, D, R> Show<L, K, In<D>, [R; 0]> for S {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        list(f, ["[", "]"], self.items(), |item, f| item.show(f))
    }
}

#[cfg(feature = "std")]
impl<T: Show<L, K, D, R>, S, L, K, D, R> Show<L, K, In<D>, (R,)>
    for std::collections::HashSet<T, S>
{
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        list(f, ["[", "]"], self.iter(), |item, f| item.show(f))
    }
}

impl<M: Map<Value: Show<L, K, D, R>>, L, K: Leaf<M::Key>, D, R> Show<L, K, In<D>, (R, R)> for M {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        list(f, ["{", "}"], self.entries(), |(key, value), f| {
            K::write(key, f)?;
            f.write_str("=")?;
            value.show(f)
        })
    }
}

impl<P: Pointer<Target: Show<L, K, In<D>, R>>, L, K, D, R> Show<L, K, In<D>, *const R> for P {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        P::Target::show(self, f)
    }
}

impl<P: Pointer<Target: Float>, K> Show<ByFloat, K, In<Here>, ()> for P {
    fn show(&self, f: &mut Formatter<'_>) -> fmt::Result {
        P::Target::fmt(self, f)
    }
}

fn list<T>(
    f: &mut Formatter<'_>,
    [open, close]: [&str; 2],
    items: impl Iterator<Item = T>,
    write: impl Fn(T, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    f.write_str(open)?;
    for (index, item) in items.enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        write(item, f)?;
    }
    f.write_str(close)
}

/// A value and the function that writes it.
pub struct Shown<'a, T: ?Sized>(pub &'a T, pub fn(&T, &mut Formatter<'_>) -> fmt::Result);

impl<T: ?Sized> Debug for Shown<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.1)(self.0, f)
    }
}

/// What stands for a secret.
pub fn mask<T: ?Sized>(secret: &T) -> Shown<'_, T> {
    Shown(secret, |_, f| f.write_str("***"))
}

/// A function for `with = ..`: one that returns something to display, or one that writes.
pub trait Format<'a, T: ?Sized, Kind> {
    fn format(&self, value: &'a T, f: &mut Formatter<'_>) -> fmt::Result;
}

impl<'a, T: ?Sized + 'a, R: Display, F: Fn(&'a T) -> R> Format<'a, T, (R,)> for F {
    fn format(&self, value: &'a T, f: &mut Formatter<'_>) -> fmt::Result {
        self(value).fmt(f)
    }
}

impl<'a, T: ?Sized + 'a, F: Fn(&'a T, &mut Formatter<'_>) -> fmt::Result> Format<'a, T, ()> for F {
    fn format(&self, value: &'a T, f: &mut Formatter<'_>) -> fmt::Result {
        self(value, f)
    }
}

/// A value and the user's function for it.
pub struct With<'a, T: ?Sized, F, Kind>(&'a T, F, PhantomData<Kind>);

/// Through `Borrow`, a function of `&str` serves a `String`.
pub fn with<'a, T: ?Sized, F: Format<'a, T, Kind>, Kind>(
    value: &'a (impl Borrow<T> + ?Sized),
    function: F,
) -> With<'a, T, F, Kind> {
    With(value.borrow(), function, PhantomData)
}

impl<'a, T: ?Sized, F: Format<'a, T, Kind>, Kind> Debug for With<'a, T, F, Kind> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.1.format(self.0, f)
    }
}
