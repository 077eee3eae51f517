//! Annotations that remove boilerplate, in plain `macro_rules!`.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod error;
mod flow;
mod generate;
mod model;
mod parse;

#[doc(hidden)]
#[path = "support/mod.rs"]
pub mod __private;
#[cfg(feature = "__source")]
#[doc(hidden)]
pub mod __source;

pub use __private::cleanup::Cleanup;
pub use __private::logger::Logger;
#[cfg(feature = "std")]
pub use __private::monitor::{Monitor, MonitorGuard};
pub use __private::slot::MissingField;

/// Declares items, and generates what their annotations ask for.
#[macro_export]
macro_rules! lombok {
    ($($item:tt)*) => {
        $crate::__split! { each: [__item], $($item)* }
    };
}

/// Declares variables that are closed when their scope ends.
#[macro_export]
macro_rules! cleanup {
    ($(let $($binding:ident)+ $(: $ty:ty)? = $value:expr => $close:ident $(($($argument:expr),* $(,)?))?;)+) => {$(
        let $($binding)+ = {
            use $crate::__private::cleanup::Infallible as _;
            $crate::__private::cleanup::guard $(::<$ty, _>)? ($value, |mut __value| __value.$close($($($argument),*)?)).arm()
        };
    )+};
    ($($malformed:tt)*) => {
        ::core::compile_error! { "`cleanup!` wants `let mut name = value => method;`" }
    };
}
