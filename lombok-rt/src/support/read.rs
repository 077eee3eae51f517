//! What a generated `Deserialize` needs, without naming serde. Method lookup picks the first `impl` whose bounds
//! hold, going through `Deref`.

use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;

/// The error of `@Validate`, which is told by `Display`.
pub struct Reason<'a, E>(Debugged<'a, E>);
/// One that has only `Debug`.
pub struct Debugged<'a, E>(&'a E);
/// One that has neither.
pub struct Untold;

pub fn reason<E>(error: &E) -> Reason<'_, E> {
    Reason(Debugged(error))
}

impl<E: Display> Reason<'_, E> {
    pub fn text(&self) -> &E {
        self.0.0
    }
}

impl<'a, E> Deref for Reason<'a, E> {
    type Target = Debugged<'a, E>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<E: Debug> Debugged<'_, E> {
    pub fn text(&self) -> &Self {
        self
    }
}

impl<E: Debug> Display for Debugged<'_, E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "invalid value: {:?}", self.0)
    }
}

impl<E> Deref for Debugged<'_, E> {
    type Target = Untold;

    fn deref(&self) -> &Untold {
        &Untold
    }
}

impl Untold {
    #[inline]
    pub fn text(&self) -> &'static str {
        "invalid value"
    }
}

/// A struct made of its initialisers and its fields' defaults, which may not be valid.
#[diagnostic::on_unimplemented(
    message = "`#[serde(default)]` needs `{Self}` to be `Default`, or each field to have a default"
)]
pub trait Blank {
    fn blank() -> Self;
}

/// Where `#[serde(default)]` on a struct gets its values: from `Default`.
pub struct Origin<T>(Fieldwise<T>);
/// The same, for a struct that has none.
pub struct Fieldwise<T>(PhantomData<T>);

pub fn origin<T>() -> Origin<T> {
    Origin(Fieldwise(PhantomData))
}

impl<T: Default> Origin<T> {
    pub fn value(&self) -> T {
        T::default()
    }
}

impl<T> Deref for Origin<T> {
    type Target = Fieldwise<T>;

    fn deref(&self) -> &Fieldwise<T> {
        &self.0
    }
}

impl<T> Fieldwise<T> {
    pub fn value(&self) -> T
    where
        T: Blank,
    {
        T::blank()
    }
}
