//! What the user is told: findings, status lines, diffs and the exit status.

pub mod diff;
pub mod finding;
pub mod highlight;
pub mod outcome;
pub mod output;
pub mod suggest;
