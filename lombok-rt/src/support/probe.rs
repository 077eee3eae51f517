//! `@Into` and `@NonNull` on a type that a user's macro has forwarded, whose spelling cannot be seen.

use core::marker::PhantomData;

use super::field::IntoOption;

/// `Is::<T>::OPTION` says whether `T` is an `Option`.
pub struct Is<T>(PhantomData<T>);

// An inherent constant is preferred to a trait's.
impl<T> Is<Option<T>> {
    pub const OPTION: bool = true;
}

pub trait Otherwise {
    const OPTION: bool = false;
}

impl<T> Otherwise for Is<T> {}

/// What `@NonNull` takes for a field of this type.
pub trait Content<const OPTION: bool> {
    type Value;
}

impl<T> Content<true> for Option<T> {
    type Value = T;
}

impl<T> Content<false> for T {
    type Value = T;
}

/// What `@Into` takes for a field of type `T`.
pub trait Accept<T, const OPTION: bool> {
    fn accept(self) -> T;
}

impl<T, U: IntoOption<T>> Accept<T, true> for U {
    #[inline]
    fn accept(self) -> T {
        self.into_option()
    }
}

impl<T, U: Into<T>> Accept<T, false> for U {
    #[inline]
    fn accept(self) -> T {
        self.into()
    }
}
