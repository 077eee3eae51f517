//! Calling a closure that an option was given.

/// `function(argument)`, in an order that lets the closure's parameter type be inferred.
#[inline]
pub fn apply<'a, T: ?Sized, R>(argument: &'a T, function: impl FnOnce(&'a T) -> R) -> R {
    function(argument)
}
