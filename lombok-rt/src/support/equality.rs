//! Equality under which NaN equals NaN and `0.0` differs from `-0.0`, so that a type with floats
//! can be `Eq`.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::ops::Deref;

use super::shape::{
    Float, Floating, InOption, InParts, InPointer, InSequence, Native, Pointer, Sequence, Special,
};

/// A type that is `Eq`, or that holds floats in containers we know.
pub trait Same<Marker> {
    fn same(&self, other: &Self) -> bool;
}

impl<T: Eq + ?Sized> Same<Native> for T {
    #[inline]
    fn same(&self, other: &T) -> bool {
        self == other
    }
}

impl<F: Float> Same<Special<Floating>> for F {
    #[inline]
    fn same(&self, other: &F) -> bool {
        self.canonical().to_bits() == other.canonical().to_bits()
    }
}

impl<T: Same<Special<W>>, W> Same<Special<InOption<W>>> for Option<T> {
    #[inline]
    fn same(&self, other: &Self) -> bool {
        match (self, other) {
            (Some(left), Some(right)) => left.same(right),
            (left, right) => left.is_none() && right.is_none(),
        }
    }
}

impl<S: Sequence<Item: Same<Special<W>>> + ?Sized, W> Same<Special<InSequence<W>>> for S {
    #[inline]
    fn same(&self, other: &S) -> bool {
        let (left, right) = (self.items(), other.items());
        left.len() == right.len() && left.zip(right).all(|(left, right)| left.same(right))
    }
}

impl<P: Pointer<Target: Same<Special<W>>>, W> Same<Special<InPointer<W>>> for P {
    #[inline]
    fn same(&self, other: &P) -> bool {
        P::Target::same(self, other)
    }
}

#[cfg(feature = "alloc")]
impl<K: Eq, V: Same<Special<W>>, W> Same<Special<InParts<W>>>
    for alloc::collections::BTreeMap<K, V>
{
    fn same(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self
                .iter()
                .zip(other)
                .all(|(left, right)| left.0 == right.0 && left.1.same(right.1))
    }
}

#[cfg(feature = "std")]
impl<K, V, S, W> Same<Special<InParts<W>>> for std::collections::HashMap<K, V, S>
where
    K: Eq + core::hash::Hash,
    V: Same<Special<W>>,
    S: core::hash::BuildHasher,
{
    fn same(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self
                .iter()
                .all(|(key, left)| other.get(key).is_some_and(|right| left.same(right)))
    }
}

/// A tuple is special through its first special element.
macro_rules! tuples {
    ($([$($generics:ident)*] $($index:tt $element:ident: $marker:ty),+;)*) => {$(
        impl<$($element: Same<$marker>,)+ $($generics),*> Same<Special<InParts<($($marker),+)>>> for ($($element),+) {
            #[inline]
            fn same(&self, other: &Self) -> bool {
                $(self.$index.same(&other.$index))&&+
            }
        }
    )*};
}

tuples! {
    [W X] 0 A: Special<W>, 1 B: X;
    [W] 0 A: Native, 1 B: Special<W>;
    [W X Y] 0 A: Special<W>, 1 B: X, 2 C: Y;
    [W X] 0 A: Native, 1 B: Special<W>, 2 C: X;
    [W] 0 A: Native, 1 B: Native, 2 C: Special<W>;
}

/// A field that is compared by [`Same`] if it can be.
pub struct Value<'a, T: ?Sized, Marker>(Partial<'a, T, Marker>);
/// A field that is compared by `PartialEq`. Its method is given `T` again, as `Field`, so that an error
/// underlines the type that the user wrote.
pub struct Partial<'a, T: ?Sized, Marker>(&'a T, PhantomData<Marker>);

#[inline]
pub fn value<T: ?Sized, Marker>(field: &T) -> Value<'_, T, Marker> {
    Value(Partial(field, PhantomData))
}

impl<T: Same<Marker> + ?Sized, Marker> Value<'_, T, Marker> {
    #[inline]
    pub fn differs<Field: Borrow<T> + ?Sized>(&self, other: &Field) -> bool {
        !T::same(self.0.0, other.borrow())
    }
}

impl<'a, T: ?Sized, Marker> Deref for Value<'a, T, Marker> {
    type Target = Partial<'a, T, Marker>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: ?Sized> Partial<'_, T, Native> {
    #[inline]
    pub fn differs<Field: PartialEq + ?Sized>(&self, other: &Field) -> bool
    where
        T: Borrow<Field>,
    {
        self.0.borrow() != other
    }
}

/// A type whose `Eq` stands in for the derive. The body of `check` compiles only if its fields are `Eq` too.
pub trait Total {
    fn check(&self);
}

pub fn total<T: Eq + ?Sized>(_field: &T) {}
