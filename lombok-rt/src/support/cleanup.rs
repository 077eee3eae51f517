//! The guard behind `cleanup!`.

use core::fmt::{self, Debug};
use core::ops::{Deref, DerefMut};

/// A value that is closed when it goes out of scope. [`cleanup!`](crate::cleanup) makes one.
///
/// It dereferences to the value. `R` is what closing returns.
pub struct Cleanup<T, R> {
    value: Option<T>,
    close: fn(T) -> R,
    check: fn(R),
}

impl<T, R> Cleanup<T, R> {
    /// Closes the value now, and returns what closing returned.
    ///
    /// It is not a method, so that it hides none of the value's.
    pub fn finish(mut this: Self) -> R {
        (this.close)(this.value.take().expect(OPEN))
    }
}

const OPEN: &str = "the value is there until the guard is consumed";

impl<T, R> Deref for Cleanup<T, R> {
    type Target = T;

    fn deref(&self) -> &T {
        self.value.as_ref().expect(OPEN)
    }
}

impl<T, R> DerefMut for Cleanup<T, R> {
    fn deref_mut(&mut self) -> &mut T {
        self.value.as_mut().expect(OPEN)
    }
}

impl<T, R> Drop for Cleanup<T, R> {
    fn drop(&mut self) {
        if let Some(value) = self.value.take() {
            (self.check)((self.close)(value));
        }
    }
}

impl<T: Debug, R> Debug for Cleanup<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, f)
    }
}

/// A value and how to close it, before it is known whether closing can fail.
pub struct Unarmed<T, R>(T, fn(T) -> R);

pub fn guard<T, R>(value: T, close: fn(T) -> R) -> Unarmed<T, R> {
    Unarmed(value, close)
}

// An inherent method is preferred to a trait's.
impl<T, V, E> Unarmed<T, Result<V, E>> {
    pub fn arm(self) -> Cleanup<T, Result<V, E>>
    where
        E: Debug,
    {
        let check = |result: Result<V, E>| match result {
            Err(error) if !panicking() => panic!("cleanup failed: {:?}", error),
            _ => {}
        };
        Cleanup {
            value: Some(self.0),
            close: self.1,
            check,
        }
    }
}

/// `Unarmed::arm` where closing returns anything but a `Result`.
pub trait Infallible<T, R> {
    fn arm(self) -> Cleanup<T, R>;
}

impl<T, R> Infallible<T, R> for Unarmed<T, R> {
    fn arm(self) -> Cleanup<T, R> {
        Cleanup {
            value: Some(self.0),
            close: self.1,
            check: drop,
        }
    }
}

#[cfg(feature = "std")]
#[inline]
fn panicking() -> bool {
    std::thread::panicking()
}

/// Without std there is no way to ask.
#[cfg(not(feature = "std"))]
fn panicking() -> bool {
    false
}
