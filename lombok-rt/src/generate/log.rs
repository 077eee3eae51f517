//! `@Log`.

use crate::parse::options;

options! {
    $
    /// Reads the options of `@Log`.
    __log_options {
        visibility: vis,
        values: { name: ident, topic: expr },
    }
}

/// Takes `@Log`; gives the constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __log {
    (on_type: [], $($rest:tt)*) => {};
    (on_type: [$options:tt], place: $place:tt, vis: $vis:tt, this: $this:tt) => {
        $crate::__log_options! { then: [__log @topic $place $vis $this], at: [$place [Log]], $options }
    };
    (
        @topic [$of_type:tt $type:ident] $vis:tt $this:tt
        vis: [$($given:tt)?], name: [$($name:ident)?], topic: [$($topic:tt)?],
    ) => {
        $crate::__log! {
            @emit $this [$($given)? $vis] [$($name)? LOG]
            [$([$topic])? [::core::concat!(::core::module_path!(), "::", ::core::stringify!($type))]]
        }
    };
    (@emit $this:tt [[$vis:vis] $($else:tt)*] [$name:ident $($other:tt)*] [[$topic:expr] $($default:tt)*]) => {
        $crate::__impl! {
            $this {
                /// This type's logger.
                $vis const $name: $crate::Logger = $crate::Logger::new($topic);
            }
        }
    };
}
