//! The state of a checked builder.
//!
//! The state is one type: a tuple of 16 flags, or for more required fields a tuple of such rows.
//! How to read and raise each flag is written here once, so a builder's code grows in step with its
//! fields, where a type parameter for each field would make it grow with their square.

/// The flag of a field that has been set.
pub enum Yes {}

/// The flag of a field that has not been set.
pub enum No {}

/// The same thing 16 times.
type Sixteen<T> = (T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T);

/// A row with nothing set.
pub type Blank = Sixteen<No>;
/// A row with everything set.
pub type Full = Sixteen<Yes>;
/// A small grid with nothing set.
pub type BlankQuad = (Blank, Blank, Blank, Blank);
/// A small grid with everything set.
pub type FullQuad = (Full, Full, Full, Full);
/// A grid with nothing set.
pub type BlankGrid = Sixteen<Blank>;
/// A grid with everything set.
pub type FullGrid = Sixteen<Full>;

/// Sixteen flags. `GetN` is a flag, and `SetN` is the row with that flag raised.
pub trait Row {
    type Get0;
    type Set0;
    type Get1;
    type Set1;
    type Get2;
    type Set2;
    type Get3;
    type Set3;
    type Get4;
    type Set4;
    type Get5;
    type Set5;
    type Get6;
    type Set6;
    type Get7;
    type Set7;
    type Get8;
    type Set8;
    type Get9;
    type Set9;
    type Get10;
    type Set10;
    type Get11;
    type Set11;
    type Get12;
    type Set12;
    type Get13;
    type Set13;
    type Get14;
    type Set14;
    type Get15;
    type Set15;
}

/// A [`Grid`] of four rows, which is much cheaper to check.
pub trait Quad {
    type Row0: Row;
    type With0<R>;
    type Row1: Row;
    type With1<R>;
    type Row2: Row;
    type With2<R>;
    type Row3: Row;
    type With3<R>;
}

/// Sixteen rows. `RowN` is a row, and `WithN` is the grid with that row replaced.
pub trait Grid {
    type Row0: Row;
    type With0<R>;
    type Row1: Row;
    type With1<R>;
    type Row2: Row;
    type With2<R>;
    type Row3: Row;
    type With3<R>;
    type Row4: Row;
    type With4<R>;
    type Row5: Row;
    type With5<R>;
    type Row6: Row;
    type With6<R>;
    type Row7: Row;
    type With7<R>;
    type Row8: Row;
    type With8<R>;
    type Row9: Row;
    type With9<R>;
    type Row10: Row;
    type With10<R>;
    type Row11: Row;
    type With11<R>;
    type Row12: Row;
    type With12<R>;
    type Row13: Row;
    type With13<R>;
    type Row14: Row;
    type With14<R>;
    type Row15: Row;
    type With15<R>;
}

/// Gives the pair of associated types for each position, passing the elements from right to left.
macro_rules! positions {
    ($kind:ident $before:tt []) => {};
    (flags [$($before:ident)*] [$this:ident $($after:ident)*] $get:ident $set:ident $($names:ident)*) => {
        type $get = $this;
        type $set = ($($before,)* Yes, $($after,)*);
        positions! { flags [$($before)* $this] [$($after)*] $($names)* }
    };
    (rows [$($before:ident)*] [$this:ident $($after:ident)*] $get:ident $set:ident $($names:ident)*) => {
        type $get = $this;
        type $set<R> = ($($before,)* R, $($after,)*);
        positions! { rows [$($before)* $this] [$($after)*] $($names)* }
    };
}

impl<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P> Row
    for (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P)
{
    positions! {
        flags [] [A B C D E F G H I J K L M N O P]
        Get0 Set0 Get1 Set1 Get2 Set2 Get3 Set3 Get4 Set4 Get5 Set5 Get6 Set6 Get7 Set7
        Get8 Set8 Get9 Set9 Get10 Set10 Get11 Set11 Get12 Set12 Get13 Set13 Get14 Set14 Get15 Set15
    }
}

macro_rules! grid {
    ($grid:ident for [$($row:ident)*] $($names:ident)*) => {
        impl<$($row: Row),*> $grid for ($($row),*) {
            positions! { rows [] [$($row)*] $($names)* }
        }
    };
}

grid! { Quad for [A B C D] Row0 With0 Row1 With1 Row2 With2 Row3 With3 }
grid! {
    Grid for [A B C D E F G H I J K L M N O P]
    Row0 With0 Row1 With1 Row2 With2 Row3 With3 Row4 With4 Row5 With5 Row6 With6 Row7 With7
    Row8 With8 Row9 With9 Row10 With10 Row11 With11 Row12 With12 Row13 With13 Row14 With14 Row15 With15
}

/// A field's type, if the field has a value: because it was set, or because it is an `Option`.
#[diagnostic::on_unimplemented(
    message = "required field `{Name}` was not set",
    label = "set `{Name}` before this call"
)]
pub trait Filled<Flag, Name>: Sized {
    /// Empties the slot. A method would be compiled again for each `Name`.
    const VALUE: fn(Option<Self>) -> Self = given;
}

#[diagnostic::do_not_recommend]
impl<T, Name> Filled<Yes, Name> for T {}

#[diagnostic::do_not_recommend]
impl<T, Name> Filled<No, Name> for Option<T> {
    const VALUE: fn(Option<Self>) -> Self = Option::flatten;
}

#[inline]
fn given<T>(slot: Option<T>) -> T {
    slot.expect("the flag says that the slot is set")
}

/// The type of a `@NonNull` field, if the field was set.
#[diagnostic::on_unimplemented(
    message = "required field `{Name}` was not set",
    label = "set `{Name}` before this call"
)]
pub trait Required<Flag, Name>: Sized {
    const VALUE: fn(Option<Self>) -> Self = given;
}

#[diagnostic::do_not_recommend]
impl<T, Name> Required<Yes, Name> for T {}

/// The type of a field that a `cfg` has removed. It never needs to be set.
pub enum Absent {}

impl Filled<No, ()> for Absent {}
impl Required<No, ()> for Absent {}

/// The initialiser of optional field `N`.
pub trait Initial<T, const N: usize> {
    fn initial() -> T;
}

/// A type whose builder is `B`. As a parameter, `B` may be more private than the type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no builder",
    note = "the `@Super` field of a `@SuperBuilder` needs `@Builder` or `@SuperBuilder` on its type"
)]
pub trait Start<B> {
    fn start() -> B;
}

/// A builder that has all it needs to make an `Output`.
pub trait Finish<Output> {
    fn finish(self) -> Output;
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
