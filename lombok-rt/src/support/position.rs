//! The discriminant of an enum's value, as a number.
//!
//! Only an enum without fields can be cast, and its `repr` may be out of a macro's sight. But a `Discriminant`
//! hashes as one integer of that `repr`, so a hasher can take it down.

use core::hash::{Hash, Hasher};

/// Whether a discriminant is zero or more, and its bits: these order as the numbers do.
pub type Position = (bool, u128);

pub fn of<T>(value: &T) -> Position {
    let mut reader = Reader((false, 0));
    core::mem::discriminant(value).hash(&mut reader);
    reader.0
}

struct Reader(Position);

macro_rules! integers {
    (unsigned: $($unsigned:ident $natural:ty),*; signed: $($signed:ident $integer:ty),*) => {
        $(#[inline] fn $unsigned(&mut self, number: $natural) { self.0 = (true, number as u128); })*
        $(#[inline] fn $signed(&mut self, number: $integer) { self.0 = (number >= 0, number as u128); })*
    };
}

impl Hasher for Reader {
    integers! {
        unsigned: write_u8 u8, write_u16 u16, write_u32 u32, write_u64 u64, write_u128 u128, write_usize usize;
        signed: write_i8 i8, write_i16 i16, write_i32 i32, write_i64 i64, write_i128 i128, write_isize isize
    }

    #[inline]
    fn write(&mut self, _bytes: &[u8]) {
        unreachable!("a discriminant hashes as an integer")
    }

    #[inline]
    fn finish(&self) -> u64 {
        0
    }
}
