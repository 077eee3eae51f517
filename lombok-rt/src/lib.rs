#![doc = include_str!("reference/front.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod blame;
mod error;
mod flow;
mod generate;
mod model;
mod parse;

#[doc(hidden)]
#[path = "editor.rs"]
pub mod __editor;
#[doc(hidden)]
#[path = "support/mod.rs"]
pub mod __private;
#[cfg(feature = "__source")]
#[doc(hidden)]
pub mod __source;
#[cfg(doc)]
pub mod reference;

pub use __private::cleanup::Cleanup;
pub use __private::logger::Logger;
#[cfg(feature = "std")]
pub use __private::monitor::{Monitor, MonitorGuard};
pub use __private::slot::MissingField;
pub use __private::state::{Complete, Complete64, Complete256, State};

/// Declares items, and generates what their annotations ask for. See the [reference](mod@reference).
#[macro_export]
macro_rules! lombok {
    ($($item:tt)*) => {
        $crate::__editor::__enter! { each: [__item], $($item)* }
    };
}

/// Declares variables that are closed when their scope ends: in reverse order, also on `?` and on a
/// panic. Each is a [`Cleanup`], which dereferences to the value.
///
/// An `Err` from closing is never lost. [`Cleanup::finish`] returns it; otherwise it panics, unless a
/// panic is already under way (which only the feature `std` can tell).
///
/// ```
/// use std::io::{BufWriter, Write};
///
/// let mut bytes = Vec::new();
/// lombok_rt::cleanup! { let mut out = BufWriter::new(&mut bytes) => flush; }
/// write!(out, "hi")?;
/// lombok_rt::Cleanup::finish(out)?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[macro_export]
macro_rules! cleanup {
    ($(let $($binding:ident)+ $(: $ty:ty)? = $value:expr => $close:ident;)+) => {$(
        let $($binding)+ = {
            use $crate::__private::cleanup::Infallible as _;
            $crate::__private::cleanup::guard $(::<$ty, _>)? ($value, |mut __value| __value.$close()).arm()
        };
    )+};
    ($($malformed:tt)*) => {
        ::core::compile_error! { "`cleanup!` wants `let mut name = value => method;`" }
    };
}
