//! How a child's builder reaches its parent's.

use super::builder::BuiltFrom;
use super::state::{No, Yes};

/// A type whose builder is `B`. As a parameter, `B` may be more private than the type.
pub trait Start<B, Way = Afresh> {
    fn start() -> B;
}

/// A type that can go back into its builder, in any state.
pub trait Resume<B> {
    fn resume(self) -> B;
}

/// The way of a type without `to_builder`.
pub enum Afresh {}

/// The way of a type whose `to_builder` gives `Full`.
pub struct Resumed<Full>(Full);

/// A way to the builder of a parent `P`, whose flag in the child is `Flag`.
pub trait Open<P, Blank, Flag> {
    type Builder;
    fn open(held: Option<P>) -> Self::Builder;
}

impl<P: Start<Blank>, Blank, Flag> Open<P, Blank, Flag> for Afresh {
    type Builder = Blank;

    #[inline]
    fn open(_: Option<P>) -> Blank {
        P::start()
    }
}

impl<P: Start<Blank, Self> + Resume<Blank>, Blank, Full> Open<P, Blank, No> for Resumed<Full> {
    type Builder = Blank;

    #[inline]
    fn open(held: Option<P>) -> Blank {
        held.map_or_else(P::start, P::resume)
    }
}

impl<P: Resume<Full>, Blank, Full> Open<P, Blank, Yes> for Resumed<Full> {
    type Builder = Full;

    #[inline]
    fn open(held: Option<P>) -> Full {
        held.expect("the flag says that the slot is set").resume()
    }
}

/// A parent that its child's setter hands over as the builder `B`. The compiler infers `Route`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no builder",
    note = "the `@Super` field of a `@SuperBuilder` needs `@Builder` or `@SuperBuilder` on its type"
)]
pub trait Parent<B, Flag, Route>: Sized {
    fn open(held: Option<Self>) -> B;
}

#[diagnostic::do_not_recommend]
impl<P, Flag, Blank, Way> Parent<Way::Builder, Flag, (Blank, Way)> for P
where
    P: Start<Blank, Way>,
    Way: Open<P, Blank, Flag>,
{
    #[inline]
    fn open(held: Option<P>) -> Way::Builder {
        Way::open(held)
    }
}

/// A builder that can make the parent `P`. Unlike `BuiltFrom`, the compiler leaves it until the builder is known.
pub trait Makes<P, Output> {
    fn make(self) -> Output;
}

impl<B, P: BuiltFrom<B, Output>, Output> Makes<P, Output> for B {
    #[inline]
    fn make(self) -> Output {
        P::built_from(self)
    }
}

/// What the builder of a parent `P` makes: the parent, or a `Result` of it.
pub trait Outcome<P> {
    type Then<R>;
    fn then<R>(self, next: impl FnOnce(P) -> R) -> Self::Then<R>;
}

impl<P> Outcome<P> for P {
    type Then<R> = R;

    #[inline]
    fn then<R>(self, next: impl FnOnce(P) -> R) -> R {
        next(self)
    }
}

impl<P, E> Outcome<P> for Result<P, E> {
    type Then<R> = Result<R, E>;

    #[inline]
    fn then<R>(self, next: impl FnOnce(P) -> R) -> Result<R, E> {
        self.map(next)
    }
}
