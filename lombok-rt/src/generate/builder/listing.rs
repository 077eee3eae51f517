//! The list of fields in the docs of a method that leads to them: `builder`, a function that has one, or a view.
//! The type that such a method returns may have no page of its own.

/// Takes `{ name [cfg] [docs] [closed] [singular] [options] } (note)` for each field, where the options are those of
/// its method; gives `docs: [attributes],`. A field is left out if it is closed, hidden or has a private method.
///
/// Of the options, `name` is the method's only if `renames` is `[yes]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_list {
    // For speed: every field is listed under its own name.
    (
        then: [$next:ident $($state:tt)*], renames: $renames:tt,
        [$({ $name:tt [] [$(#[doc = $text:tt])*] [] [] [] } ($note:expr))*]
    ) => {
        $crate::$next! {
            $($state)*
            docs: [$(
                #[doc = ""] #[doc = ::core::concat!(" **`", ::core::stringify!($name), "`**", $note)] $(#[doc = $text])*
            )*],
        }
    };
    (
        then: $then:tt, renames: $renames:tt,
        [$(
            {
                $name:tt [$(#[cfg $cfg:tt])*]
                [$(#[
                    $(cfg_attr $conditional:tt)? $(doc)?
                    $(($($(hidden $($hidden:lifetime)?)? $(alias $(= $a:tt)? $(($($b:tt)*))?)? $(cfg $c:tt)?),+))?
                    $(= $text:expr)?
                ])*]
                [$($closed:tt)*] [$(($one:tt $($singular:tt)*))?]
                [$(($(
                    $(into)? $(no_into)? $(strip_option)? $(keep_option)? $(none $($off:lifetime)?)?
                    $(pub $(($($scope:tt)*))?)? $(name = $method:tt)? $(maybe = $maybe:tt)?
                    $(on_method $d:tt)? $(on_param $e:tt)?
                ),+))?]
            }
            $note:tt
        )*]
    ) => {
        $crate::__field_list! {
            @sort $then
            $(
                [$($closed)* $($($($(hidden $($hidden)?)?)*)?)* $($($(off $($off)?)? $($($($scope)*)?)?)*)?]
                [$($cfg)*]
                {
                    $renames [$($($($method)?)*)? $name] $name; [$($one)? $($($($maybe)?)*)?] $note
                    [$($(($text))?)*]
                };
            )*
        }
    };
    // An option is wrong, which is reported elsewhere, or a user's macro forwards it.
    (
        then: $then:tt, renames: $renames:tt,
        [$({ $name:tt $cfg:tt $docs:tt $closed:tt $singular:tt [$($options:tt)?] } $note:tt)*]
    ) => {
        $crate::__field_list! { @sort $then $($closed [] { [] [$name] $name; [] $note [] };)* }
    };

    (
        @sort $then:tt
        $(
            $([$($omitted:tt)+] $a:tt $b:tt)?
            $([] [$($cfg:tt)*] {
                $([] $unused:tt $field:tt)? $([yes] [$method:tt $($else:tt)*] $same:tt)?;
                [$($also:tt)*] ($note:expr) [$(($text:expr))*]
            })?;
        )*
    ) => {
        $crate::__field_list! {
            @lines $then
            $($(
                (::core::concat!(
                    " **`", ::core::stringify!($($field)? $($method)?), $("`**, **`", ::core::stringify!($also),)*
                    "`**", $(" (with `cfg", ::core::stringify!($cfg), "`)",)* $note
                ))
                [$($cfg)*] [$(($text))*];
            )?)*
        }
    };
    // The docs of a field that is not there could have links that lead nowhere.
    (@lines $then:tt $($head:tt $([] [$(($text:expr))*])? $([$($cfg:tt)+] $lines:tt)?;)*) => {
        $crate::__field_list! { @give $then $($head [$($(#[doc = $text])*)?] $((all($(all $cfg),+)) $lines)?;)* }
    };
    (@give [$next:ident $($state:tt)*] $(($head:expr) [$($doc:tt)*] $(($when:meta) [$(($text:expr))*])?;)*) => {
        $crate::$next! {
            $($state)* docs: [$(#[doc = ""] #[doc = $head] $($doc)* $($(#[cfg_attr($when, doc = $text)])*)?)*],
        }
    };
}
