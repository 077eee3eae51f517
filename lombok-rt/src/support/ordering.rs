//! A total order that takes in floats: `-0.0` is below `0.0`, and NaN is above everything.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::Deref;

use super::shape::{
    Float, Floating, InOption, InParts, InPointer, InSequence, Native, Pointer, Sequence, Special,
};

#[diagnostic::on_unimplemented(
    message = "`@EqualsAndHashCode(ord)` cannot order a field of type `{Self}`",
    note = "implement `Ord` for it, or give the field `@EqualsAndHashCode.Exclude` or `.Include(key = ..)`"
)]
pub trait Ordered<Marker> {
    fn order(&self, other: &Self) -> Ordering;
}

impl<T: Ord + ?Sized> Ordered<Native> for T {
    #[inline]
    fn order(&self, other: &T) -> Ordering {
        self.cmp(other)
    }
}

impl<F: Float> Ordered<Special<Floating>> for F {
    #[inline]
    fn order(&self, other: &F) -> Ordering {
        self.canonical().total_cmp(&other.canonical())
    }
}

impl<T: Ordered<Special<W>>, W> Ordered<Special<InOption<W>>> for Option<T> {
    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Some(left), Some(right)) => left.order(right),
            (left, right) => left.is_some().cmp(&right.is_some()),
        }
    }
}

impl<S: Sequence<Item: Ordered<Special<W>>> + ?Sized, W> Ordered<Special<InSequence<W>>> for S {
    fn order(&self, other: &S) -> Ordering {
        for (left, right) in self.items().zip(other.items()) {
            match left.order(right) {
                Ordering::Equal => {}
                unequal => return unequal,
            }
        }
        self.items().len().cmp(&other.items().len())
    }
}

impl<P: Pointer<Target: Ordered<Special<W>>>, W> Ordered<Special<InPointer<W>>> for P {
    #[inline]
    fn order(&self, other: &P) -> Ordering {
        P::Target::order(self, other)
    }
}

#[cfg(feature = "alloc")]
impl<K: Ord, V: Ordered<Special<W>>, W> Ordered<Special<InParts<W>>>
    for alloc::collections::BTreeMap<K, V>
{
    fn order(&self, other: &Self) -> Ordering {
        for (left, right) in self.iter().zip(other) {
            match left.0.cmp(right.0).then_with(|| left.1.order(right.1)) {
                Ordering::Equal => {}
                unequal => return unequal,
            }
        }
        self.len().cmp(&other.len())
    }
}

/// Gives a tuple its order, for each way in which it can be special.
macro_rules! order_tuples {
    ($([$($generics:ident)*] $($index:tt $element:ident: $marker:ty),+;)*) => {$(
        impl<$($element: Ordered<$marker>,)+ $($generics),*> Ordered<Special<InParts<($($marker),+)>>>
            for ($($element),+)
        {
            #[inline]
            fn order(&self, other: &Self) -> Ordering {
                Ordering::Equal$(.then_with(|| self.$index.order(&other.$index)))+
            }
        }
    )*};
}

order_tuples! {
    [W X] 0 A: Special<W>, 1 B: X;
    [W] 0 A: Native, 1 B: Special<W>;
    [W X Y] 0 A: Special<W>, 1 B: X, 2 C: Y;
    [W X] 0 A: Native, 1 B: Special<W>, 2 C: X;
    [W] 0 A: Native, 1 B: Native, 2 C: Special<W>;
}

/// A field of a derived `PartialOrd`, which goes by [`Ordered`] if it can.
pub struct Value<'a, T: ?Sized, Marker>(Partial<'a, T, Marker>);
/// A field that goes by `PartialOrd`.
pub struct Partial<'a, T: ?Sized, Marker>(&'a T, PhantomData<Marker>);

pub fn value<T: ?Sized, Marker>(field: &T) -> Value<'_, T, Marker> {
    Value(Partial(field, PhantomData))
}

impl<T: Ordered<Marker> + ?Sized, Marker> Value<'_, T, Marker> {
    pub fn against<Field: Borrow<T> + ?Sized>(&self, other: &Field) -> Option<Ordering> {
        Some(T::order(self.0.0, other.borrow()))
    }
}

impl<'a, T: ?Sized, Marker> Deref for Value<'a, T, Marker> {
    type Target = Partial<'a, T, Marker>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: ?Sized> Partial<'_, T, Native> {
    pub fn against<Field: PartialOrd + ?Sized>(&self, other: &Field) -> Option<Ordering>
    where
        T: Borrow<Field>,
    {
        self.0.borrow().partial_cmp(other)
    }
}
