//! Which method a forwarded trait method calls.
//!
//! Method syntax prefers an inherent method to a trait's, and a path to the trait fails for a field that has only
//! the inherent one. So a [`search`] looks for the trait on the field and behind it, and gives a [`Found`] or a
//! [`Missing`]. Both calls are written, and these two give the one that is not made a receiver that it can be
//! checked against: `Ok` is the way to the trait, and `Err` to the inherent method.
//!
//! Method lookup picks the first `impl` whose bounds hold, going through `Deref`.

use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};
use core::pin::Pin;

/// Implemented by the type that forwards, for every `Field` that has the trait which `Trait` stands for.
pub trait Accepts<Trait, Field: ?Sized> {}

/// Any type, under another name. A bound on that name, for every `'a`, need not repeat what the trait's own `where`
/// clause asks, which a macro cannot know.
pub trait Itself<'a> {
    type Type: ?Sized;
}

impl<T: ?Sized> Itself<'_> for T {
    type Type = T;
}

/// A way to pass a field as `self`.
pub trait Receiver {
    type Field: ?Sized;
    type Value;
}

/// A field that is passed by value.
pub struct Owned<T>(PhantomData<T>);
/// A field that is passed in a box.
pub struct Boxed<T>(PhantomData<T>);

impl<T: ?Sized> Receiver for &T {
    type Field = T;
    type Value = Self;
}

impl<T: ?Sized> Receiver for &mut T {
    type Field = T;
    type Value = Self;
}

impl<T: ?Sized> Receiver for Pin<&mut T> {
    type Field = T;
    type Value = Self;
}

impl<T: ?Sized> Receiver for PhantomData<T> {
    type Field = T;
    type Value = Self;
}

impl<T> Receiver for Owned<T> {
    type Field = T;
    type Value = T;
}

impl<T: Deref> Receiver for Boxed<T> {
    type Field = T::Target;
    type Value = T;
}

/// A receiver whose field is a pointer, behind which the same kind of receiver can be had.
pub trait Pointer: Receiver {
    type Behind: Receiver;

    fn follow(value: Self::Value) -> <Self::Behind as Receiver>::Value;
}

impl<'a, T: Deref + ?Sized> Pointer for &'a T {
    type Behind = &'a T::Target;

    #[inline]
    fn follow(value: Self) -> &'a T::Target {
        value
    }
}

impl<'a, T: DerefMut + ?Sized> Pointer for &'a mut T {
    type Behind = &'a mut T::Target;

    #[inline]
    fn follow(value: Self) -> &'a mut T::Target {
        value
    }
}

impl<'a, T: DerefMut<Target: Unpin> + Unpin + ?Sized> Pointer for Pin<&'a mut T> {
    type Behind = Pin<&'a mut T::Target>;

    #[inline]
    fn follow(value: Self) -> Self::Behind {
        Pin::new(&mut **value.get_mut())
    }
}

#[cfg(feature = "alloc")]
impl<T> Pointer for Owned<alloc::boxed::Box<T>> {
    type Behind = Owned<T>;

    #[inline]
    fn follow(value: alloc::boxed::Box<T>) -> T {
        *value
    }
}

#[cfg(feature = "alloc")]
impl<T: ?Sized> Pointer for Boxed<alloc::boxed::Box<alloc::boxed::Box<T>>> {
    type Behind = Boxed<alloc::boxed::Box<T>>;

    #[inline]
    fn follow(value: Self::Value) -> alloc::boxed::Box<T> {
        *value
    }
}

/// A path from the receiver `R` to another: [`Here`], or one pointer [`Further`] than a shorter path.
pub trait Path<R: Receiver> {
    type End: Receiver;

    fn walk(value: R::Value) -> <Self::End as Receiver>::Value;
}

pub struct Here;
pub struct Further<P>(PhantomData<P>);

impl<R: Receiver> Path<R> for Here {
    type End = R;

    #[inline]
    fn walk(value: R::Value) -> R::Value {
        value
    }
}

impl<R: Pointer, P: Path<R::Behind>> Path<R> for Further<P> {
    type End = P::End;

    #[inline]
    fn walk(value: R::Value) -> <P::End as Receiver>::Value {
        P::walk(R::follow(value))
    }
}

/// A search that tries the path `P`, and then goes on as `Next`.
pub struct Search<Owner: ?Sized, Trait, R, P, Next>(PhantomData<(Trait, R, P, *const Owner)>, Next);
/// A search that has no path left.
pub struct Exhausted<R>(PhantomData<R>);

type Last<O, T, R> = Search<O, T, R, Further<Further<Further<Here>>>, Exhausted<R>>;
type Behind<O, T, R> =
    Search<O, T, R, Further<Here>, Search<O, T, R, Further<Further<Here>>, Last<O, T, R>>>;

/// Looks for `Trait` on the field that `R` passes, and behind up to three pointers.
#[inline]
pub fn search<Owner: ?Sized, Trait, R>() -> Search<Owner, Trait, R, Here, Behind<Owner, Trait, R>> {
    let last = Search(PhantomData, Exhausted(PhantomData));
    Search(PhantomData, Search(PhantomData, Search(PhantomData, last)))
}

impl<Owner, Trait, R: Receiver, P: Path<R>, Next> Search<Owner, Trait, R, P, Next>
where
    Owner: Accepts<Trait, <P::End as Receiver>::Field> + ?Sized,
{
    #[inline]
    pub fn route(&self) -> Found<R, P> {
        Found(PhantomData)
    }
}

impl<Owner: ?Sized, Trait, R, P, Next> Deref for Search<Owner, Trait, R, P, Next> {
    type Target = Next;

    #[inline]
    fn deref(&self) -> &Next {
        &self.1
    }
}

impl<R> Exhausted<R> {
    #[inline]
    pub fn route(&self) -> Missing<R> {
        Missing(PhantomData)
    }
}

/// The trait is at the end of the path `P`.
pub struct Found<R, P>(PhantomData<fn(R, P)>);
/// The field does not have the trait.
pub struct Missing<R>(PhantomData<fn(R)>);

impl<R: Receiver, P: Path<R>> Found<R, P> {
    #[inline]
    pub fn fork<Own, Any>(&self, value: R::Value) -> Result<<P::End as Receiver>::Value, Any> {
        Ok(P::walk(value))
    }

    #[inline]
    pub fn join<T, I>(self, result: Result<T, I>) -> T {
        match result {
            Ok(value) => value,
            Err(_) => unreachable!("`fork` chose the trait"),
        }
    }
}

impl<R: Receiver> Missing<R> {
    #[inline]
    pub fn fork<Own, Any>(&self, value: R::Value) -> Result<Own, R::Value> {
        Err(value)
    }

    #[inline]
    pub fn join<T, I>(self, result: Result<T, I>) -> I {
        match result {
            Ok(_) => unreachable!("`fork` chose the inherent method"),
            Err(value) => value,
        }
    }
}
