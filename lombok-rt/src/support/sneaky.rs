//! `@SneakyThrows`. The error types here have no values: converting an error to one panics.

use core::fmt::Display;

use super::name::unraw;

#[track_caller]
#[inline]
pub fn throw(function: &str, error: &dyn Display) -> ! {
    panic!("`{}` failed: {}", unraw(function), error)
}

#[inline]
pub fn run<R, Thrown>(body: impl FnOnce() -> Result<R, Thrown>) -> R {
    settle(body())
}

#[inline]
pub fn settle<R, Thrown>(result: Result<R, Thrown>) -> R {
    match result {
        Ok(value) => value,
        Err(_) => unreachable!("the error type has no values"),
    }
}
