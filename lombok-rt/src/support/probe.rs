//! `@Into` and `@NonNull` where the compiler, not the spelling, tells whether a type is an `Option`.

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

/// A `@NonNull` field, which method lookup asks whether it is `None` only if it is an `Option`.
pub struct Nullable<'a, T>(pub &'a T);
/// A field that is no `Option`.
pub struct NeverNull;

impl<T> Nullable<'_, Option<T>> {
    pub fn is_null(&self) -> bool {
        self.0.is_none()
    }
}

impl<T> core::ops::Deref for Nullable<'_, T> {
    type Target = NeverNull;

    fn deref(&self) -> &NeverNull {
        &NeverNull
    }
}

impl NeverNull {
    #[inline]
    pub fn is_null(&self) -> bool {
        false
    }
}

/// Panics if a `@NonNull` field has become `None`.
#[inline]
#[track_caller]
pub fn refuse_null(is_null: bool, field: &str) {
    assert!(
        !is_null,
        "`{}` is `@NonNull`, and may not be `None`",
        super::name::unraw(field)
    );
}
