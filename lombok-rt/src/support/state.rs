//! The state of a checked builder.
//!
//! The state is one type: a tuple of 16 flags, or for more required fields a tuple of such rows.
//! How to read and raise each flag is written here once, so a builder's code grows in step with its
//! fields, where a type parameter for each field would make it grow with their square.
//! A flag that no field uses starts raised, so every builder ends in the same state.

/// The flag of a field that has been set.
pub enum Yes {}

/// The flag of a field that has not been set.
pub enum No {}

/// The first flag of a field that has a `cfg`. If that removes it, it never needs to be set.
pub type Absent<const IS: bool> = <Truth<IS> as AsFlag>::Flag;

pub struct Truth<const IS: bool>;

pub trait AsFlag {
    type Flag;
}

impl AsFlag for Truth<true> {
    type Flag = Yes;
}

impl AsFlag for Truth<false> {
    type Flag = No;
}

/// A row, from the flags that are used.
#[rustfmt::skip]
pub type Flags<
    A = Yes, B = Yes, C = Yes, D = Yes, E = Yes, F = Yes, G = Yes, H = Yes,
    I = Yes, J = Yes, K = Yes, L = Yes, M = Yes, N = Yes, O = Yes, P = Yes,
> = (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P);

/// A small grid, from the rows that are used.
pub type Rows64<A = Flags, B = Flags, C = Flags, D = Flags> = (A, B, C, D);

/// A grid, from the rows that are used.
#[rustfmt::skip]
pub type Rows256<
    A = Flags, B = Flags, C = Flags, D = Flags, E = Flags, F = Flags, G = Flags, H = Flags,
    I = Flags, J = Flags, K = Flags, L = Flags, M = Flags, N = Flags, O = Flags, P = Flags,
> = (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P);

/// The state of a builder whose required fields are all set, as in `ServerBuilder<Complete>`.
pub type Complete = Flags;
/// [`Complete`], for a builder with 17 to 64 required fields.
pub type Complete64 = Rows64;
/// [`Complete`], for a builder with more than 64 required fields.
pub type Complete256 = Rows256;

/// Which of a builder's required fields are set, where it has at most 16.
///
/// `Set0` is this state with the first required field set, `Set1` with the second, and so on.
pub trait State {
    #[doc(hidden)]
    type Get0;
    type Set0;
    #[doc(hidden)]
    type Get1;
    type Set1;
    #[doc(hidden)]
    type Get2;
    type Set2;
    #[doc(hidden)]
    type Get3;
    type Set3;
    #[doc(hidden)]
    type Get4;
    type Set4;
    #[doc(hidden)]
    type Get5;
    type Set5;
    #[doc(hidden)]
    type Get6;
    type Set6;
    #[doc(hidden)]
    type Get7;
    type Set7;
    #[doc(hidden)]
    type Get8;
    type Set8;
    #[doc(hidden)]
    type Get9;
    type Set9;
    #[doc(hidden)]
    type Get10;
    type Set10;
    #[doc(hidden)]
    type Get11;
    type Set11;
    #[doc(hidden)]
    type Get12;
    type Set12;
    #[doc(hidden)]
    type Get13;
    type Set13;
    #[doc(hidden)]
    type Get14;
    type Set14;
    #[doc(hidden)]
    type Get15;
    type Set15;
}

/// A [`Grid`] of four rows, which is much cheaper to check.
pub trait Quad {
    type Row0: State;
    type With0<R>;
    type Row1: State;
    type With1<R>;
    type Row2: State;
    type With2<R>;
    type Row3: State;
    type With3<R>;
}

/// Sixteen rows. `RowN` is a row, and `WithN` is the grid with that row replaced.
pub trait Grid {
    type Row0: State;
    type With0<R>;
    type Row1: State;
    type With1<R>;
    type Row2: State;
    type With2<R>;
    type Row3: State;
    type With3<R>;
    type Row4: State;
    type With4<R>;
    type Row5: State;
    type With5<R>;
    type Row6: State;
    type With6<R>;
    type Row7: State;
    type With7<R>;
    type Row8: State;
    type With8<R>;
    type Row9: State;
    type With9<R>;
    type Row10: State;
    type With10<R>;
    type Row11: State;
    type With11<R>;
    type Row12: State;
    type With12<R>;
    type Row13: State;
    type With13<R>;
    type Row14: State;
    type With14<R>;
    type Row15: State;
    type With15<R>;
}

#[rustfmt::skip]
impl<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P> State for (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P) {
    type Get0 = A;
    type Set0 = (Yes, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P);
    type Get1 = B;
    type Set1 = (A, Yes, C, D, E, F, G, H, I, J, K, L, M, N, O, P);
    type Get2 = C;
    type Set2 = (A, B, Yes, D, E, F, G, H, I, J, K, L, M, N, O, P);
    type Get3 = D;
    type Set3 = (A, B, C, Yes, E, F, G, H, I, J, K, L, M, N, O, P);
    type Get4 = E;
    type Set4 = (A, B, C, D, Yes, F, G, H, I, J, K, L, M, N, O, P);
    type Get5 = F;
    type Set5 = (A, B, C, D, E, Yes, G, H, I, J, K, L, M, N, O, P);
    type Get6 = G;
    type Set6 = (A, B, C, D, E, F, Yes, H, I, J, K, L, M, N, O, P);
    type Get7 = H;
    type Set7 = (A, B, C, D, E, F, G, Yes, I, J, K, L, M, N, O, P);
    type Get8 = I;
    type Set8 = (A, B, C, D, E, F, G, H, Yes, J, K, L, M, N, O, P);
    type Get9 = J;
    type Set9 = (A, B, C, D, E, F, G, H, I, Yes, K, L, M, N, O, P);
    type Get10 = K;
    type Set10 = (A, B, C, D, E, F, G, H, I, J, Yes, L, M, N, O, P);
    type Get11 = L;
    type Set11 = (A, B, C, D, E, F, G, H, I, J, K, Yes, M, N, O, P);
    type Get12 = M;
    type Set12 = (A, B, C, D, E, F, G, H, I, J, K, L, Yes, N, O, P);
    type Get13 = N;
    type Set13 = (A, B, C, D, E, F, G, H, I, J, K, L, M, Yes, O, P);
    type Get14 = O;
    type Set14 = (A, B, C, D, E, F, G, H, I, J, K, L, M, N, Yes, P);
    type Get15 = P;
    type Set15 = (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, Yes);
}

impl<A: State, B: State, C: State, D: State> Quad for (A, B, C, D) {
    type Row0 = A;
    type With0<R> = (R, B, C, D);
    type Row1 = B;
    type With1<R> = (A, R, C, D);
    type Row2 = C;
    type With2<R> = (A, B, R, D);
    type Row3 = D;
    type With3<R> = (A, B, C, R);
}

#[rustfmt::skip]
impl<
    A: State, B: State, C: State, D: State, E: State, F: State, G: State, H: State,
    I: State, J: State, K: State, L: State, M: State, N: State, O: State, P: State,
> Grid for (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P) {
    type Row0 = A;
    type With0<R> = (R, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P);
    type Row1 = B;
    type With1<R> = (A, R, C, D, E, F, G, H, I, J, K, L, M, N, O, P);
    type Row2 = C;
    type With2<R> = (A, B, R, D, E, F, G, H, I, J, K, L, M, N, O, P);
    type Row3 = D;
    type With3<R> = (A, B, C, R, E, F, G, H, I, J, K, L, M, N, O, P);
    type Row4 = E;
    type With4<R> = (A, B, C, D, R, F, G, H, I, J, K, L, M, N, O, P);
    type Row5 = F;
    type With5<R> = (A, B, C, D, E, R, G, H, I, J, K, L, M, N, O, P);
    type Row6 = G;
    type With6<R> = (A, B, C, D, E, F, R, H, I, J, K, L, M, N, O, P);
    type Row7 = H;
    type With7<R> = (A, B, C, D, E, F, G, R, I, J, K, L, M, N, O, P);
    type Row8 = I;
    type With8<R> = (A, B, C, D, E, F, G, H, R, J, K, L, M, N, O, P);
    type Row9 = J;
    type With9<R> = (A, B, C, D, E, F, G, H, I, R, K, L, M, N, O, P);
    type Row10 = K;
    type With10<R> = (A, B, C, D, E, F, G, H, I, J, R, L, M, N, O, P);
    type Row11 = L;
    type With11<R> = (A, B, C, D, E, F, G, H, I, J, K, R, M, N, O, P);
    type Row12 = M;
    type With12<R> = (A, B, C, D, E, F, G, H, I, J, K, L, R, N, O, P);
    type Row13 = N;
    type With13<R> = (A, B, C, D, E, F, G, H, I, J, K, L, M, R, O, P);
    type Row14 = O;
    type With14<R> = (A, B, C, D, E, F, G, H, I, J, K, L, M, N, R, P);
    type Row15 = P;
    type With15<R> = (A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, R);
}
