//! A total order that takes in floats: `-0.0` is below `0.0`, and NaN is above everything.

use core::cmp::Ordering;

use super::shape::{
    Float, Floating, InOption, InPointer, InSequence, Native, Pointer, Sequence, Special,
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
impl<K: Ord, V: Ordered<Special<W>>, W> Ordered<Special<super::shape::InParts<W>>>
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
