//! Hashing for the types that lack `Hash`: floats, hash maps, and containers of them.

use core::hash::{Hash, Hasher};

use super::shape::{
    Float, Floating, InOption, InParts, InPointer, InSequence, Native, Pointer, Sequence, Special,
};

#[diagnostic::on_unimplemented(
    message = "`@EqualsAndHashCode` cannot hash a field of type `{Self}`",
    note = "implement `Hash` for it, give the field `@EqualsAndHashCode.Exclude`, or write `@EqualsAndHashCode(partial)`"
)]
pub trait Hashed<Marker> {
    fn feed<H: Hasher>(&self, state: &mut H);
}

impl<T: Hash + ?Sized> Hashed<Native> for T {
    #[inline]
    fn feed<H: Hasher>(&self, state: &mut H) {
        self.hash(state);
    }
}

impl<F: Float> Hashed<Special<Floating>> for F {
    /// Adding zero turns `-0.0` into `0.0`. They are equal where a field falls back on `PartialEq`.
    #[inline]
    fn feed<H: Hasher>(&self, state: &mut H) {
        state.write_u64((self.canonical() + 0.0).canonical().to_bits());
    }
}

impl<T: Hashed<Special<W>>, W> Hashed<Special<InOption<W>>> for Option<T> {
    #[inline]
    fn feed<H: Hasher>(&self, state: &mut H) {
        self.is_some().hash(state);
        if let Some(value) = self {
            value.feed(state);
        }
    }
}

impl<S: Sequence<Item: Hashed<Special<W>>> + ?Sized, W> Hashed<Special<InSequence<W>>> for S {
    #[inline]
    fn feed<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.items().len());
        self.items().for_each(|item| item.feed(state));
    }
}

impl<P: Pointer<Target: Hashed<Special<W>>>, W> Hashed<Special<InPointer<W>>> for P {
    #[inline]
    fn feed<H: Hasher>(&self, state: &mut H) {
        P::Target::feed(self, state);
    }
}

#[cfg(feature = "alloc")]
impl<K: Hash, V: Hashed<Special<W>>, W> Hashed<Special<InParts<W>>>
    for alloc::collections::BTreeMap<K, V>
{
    fn feed<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        for (key, value) in self {
            key.hash(state);
            value.feed(state);
        }
    }
}

/// A hash of `items` that does not depend on their order: the sum of the hash of each.
#[cfg(feature = "std")]
fn unordered<T>(
    items: impl Iterator<Item = T>,
    feed: impl Fn(T, &mut std::hash::DefaultHasher),
) -> u64 {
    items.fold(0, |sum, item| {
        let mut state = std::hash::DefaultHasher::new();
        feed(item, &mut state);
        sum.wrapping_add(state.finish())
    })
}

#[cfg(feature = "std")]
impl<K: Hash, V: Hashed<M>, S, M> Hashed<Special<InParts<M>>>
    for std::collections::HashMap<K, V, S>
{
    fn feed<H: Hasher>(&self, state: &mut H) {
        state.write_u64(unordered(self.iter(), |(key, value), entry| {
            key.hash(entry);
            value.feed(entry);
        }));
    }
}

#[cfg(feature = "std")]
impl<T: Hash, S> Hashed<Special<InParts<Native>>> for std::collections::HashSet<T, S> {
    fn feed<H: Hasher>(&self, state: &mut H) {
        state.write_u64(unordered(self.iter(), T::hash));
    }
}

/// A tuple is special through its first special element.
macro_rules! tuples {
    ($([$($generics:ident)*] $($index:tt $element:ident: $marker:ty),+;)*) => {$(
        impl<$($element: Hashed<$marker>,)+ $($generics),*> Hashed<Special<InParts<($($marker),+)>>>
            for ($($element),+)
        {
            #[inline]
            fn feed<H: Hasher>(&self, state: &mut H) {
                $(self.$index.feed(state);)+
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
