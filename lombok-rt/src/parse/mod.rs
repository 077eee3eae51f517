//! From tokens to labelled parts. Nothing here knows what an annotation means.
//!
//! A call may nest 128 deep in all, so a stage matches a whole list at once wherever it can, and
//! otherwise takes many tokens a step.

mod annotations;
mod attributes;
mod borrows;
mod derives;
mod fields;
mod function_attributes;
mod generics;
mod held;
mod hints;
mod item;
mod members;
mod mentions;
mod number;
mod options;
mod self_type;
mod sift;
mod signature;
mod spelling;
mod split;
mod type_kind;
mod type_start;
mod type_tokens;
mod unannotated;

pub(crate) use annotations::annotations;
pub(crate) use options::options;

/// Takes a definition and a list of names; calls the definition with every leading part of the
/// list, shortest first. This is how a macro gets one arm for each distance it can look ahead.
macro_rules! with_strides {
    ($define:ident! { $($fixed:tt)* } $($name:tt)*) => {
        with_strides! { @grow $define { $($fixed)* } [] [] $($name)* }
    };
    (@grow $define:ident $fixed:tt [$($done:tt)*] [$($last:tt)*] $next:tt $($rest:tt)*) => {
        with_strides! { @grow $define $fixed [$($done)* [$($last)*]] [$($last)* $next] $($rest)* }
    };
    (@grow $define:ident { $($fixed:tt)* } $strides:tt $longest:tt) => {
        $define! { $($fixed)* strides: $strides, longest: $longest }
    };
}
pub(crate) use with_strides;
