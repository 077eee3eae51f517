//! Taking a field out of a value that may implement `Drop`. Method lookup picks the first `impl`
//! whose bounds hold, going through `Deref`.
#![allow(drop_bounds)]

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Deref;

/// A field `T` of an `Owner`.
pub struct Part<'a, Owner, T>(&'a T, Uncloned<Owner, T>);
/// A field that is not both `Clone` and part of a type with `Drop`.
pub struct Uncloned<Owner, T>(Moved<T>, PhantomData<Owner>);
/// A field of a type without `Drop`.
pub struct Moved<T>(PhantomData<T>);

#[inline]
pub fn part<Owner, T>(field: &T) -> Part<'_, Owner, T> {
    Part(field, Uncloned(Moved(PhantomData), PhantomData))
}

impl<Owner: Drop, T: Clone> Part<'_, Owner, T> {
    #[inline]
    pub fn copy(&self) -> Option<T> {
        Some(self.0.clone())
    }
}

impl<Owner, T> Deref for Part<'_, Owner, T> {
    type Target = Uncloned<Owner, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.1
    }
}

impl<Owner: Drop, T> Uncloned<Owner, T> {
    /// Fails the build, but only if the method that needs it is used.
    pub fn copy(&self) -> Option<T> {
        const { panic!("a type that implements `Drop` cannot give up a field that is not `Clone`") }
    }
}

impl<Owner, T> Deref for Uncloned<Owner, T> {
    type Target = Moved<T>;

    #[inline]
    fn deref(&self) -> &Moved<T> {
        &self.0
    }
}

impl<T> Moved<T> {
    #[inline]
    pub fn copy(&self) -> Option<T> {
        None
    }
}

/// An `Owner` that is about to lose a field.
pub struct Whole<Owner>(PhantomData<Owner>);
/// An owner without `Drop`.
pub struct Divisible;

#[inline]
pub fn whole<Owner>() -> Whole<Owner> {
    Whole(PhantomData)
}

impl<Owner: Drop> Whole<Owner> {
    pub fn split(&self) -> Infallible {
        unreachable!("the field was cloned instead")
    }
}

impl<Owner> Deref for Whole<Owner> {
    type Target = Divisible;

    #[inline]
    fn deref(&self) -> &Divisible {
        &Divisible
    }
}

impl Divisible {
    #[inline]
    pub fn split(&self) {}
}
