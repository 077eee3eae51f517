//! Has rustfmt format the inside of the calls.
