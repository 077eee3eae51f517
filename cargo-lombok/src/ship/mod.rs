//! Runs cargo on a delomboked copy.
