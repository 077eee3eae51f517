//! What each part of a builder needs to know of each field.
//!
//! | Column | Cell |
//! |---|---|
//! | `slots` | A record whose type holds outside the owner's `impl`. |
//! | `setters` | `{ name (type) input [attrs] [kind] [setter options] non_null spelling place }` |
//! | `listing` | `{ name [cfg] [docs] [closed] [singular] [setter options] }` |
//! | `values` | `{ name member (type) [cfg] [default options] non_null }` |
//! | `origins` | Candidates for its default: `[initialiser]`, `[]` for `Default::default()`, or `(from member)`. |
//! | `notes` | Candidates for what the docs say of that. |
//! | `needs` | `[required [cfg]]`, or `[]` if it may be left out. |

/// Takes a builder's columns and marks, and what the type's `@Builder.Default` says of `every` field, which is `[]`,
/// `[default]` or `[from]`. Gives `columns: { .. }, needs: [..],`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_rows {
    (
        then: $then:tt, every: $every:tt, note: $inherited:tt,
        columns: {
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*], docs: [$($docs:tt)*],
            inputs: [$($input:tt)*], outer: [$($outer:tt)*], inits: [$([$($init:expr)?])*],
            hidden: [$([$($hidden:tt $($is_hidden:lifetime)?)*])*], places: [$($place:tt)*]
        },
        marks: {
            singular: [$([$($singular:tt $($is_singular:lifetime)?)?])*], rename: [$($rename:tt)*],
            default: [$([$($default:tt)?])*], exclude: [$([$($exclude:tt)?])*], non_null: [$($non_null:tt)*],
            parent: [$([$($parent:tt)?])*]
        },
        secret: [$([$($secret:tt $($is_secret:lifetime)?)*])*],
        spelling: [$([
            $(option $content:tt $($is_option:lifetime)?)? $(plain $plain:tt)? $(? $unseen:tt $($is_unseen:lifetime)?)?
        ])*],
    ) => {
        $(
            $($crate::__check_singular! { $place $singular })?
            $($crate::__check_default! { $place $default })?
        )*
        $crate::__check_setters! { [$($rename)*] [$($place)*] }
        $crate::__check_reads! { $({ [$($default)?] $name [$($init)?] $place })* }
        $crate::__builder_rows! {
            @classify $then
            {
                slots: [$({ $name $member $outer $cfg [] })*],
                setters: [$({
                    $name $outer $input $attrs
                    [$(closed $hidden)* $(closed $exclude)? $(singular $singular)? $(parent $parent)?]
                    $rename $non_null [$(option $content)? $(plain $plain)? $(? $unseen)?] $place
                })*],
                listing: [$({ $name $cfg $docs [$($hidden)* $($exclude)?] [$($singular)?] $rename })*],
                values: [$({ $name $member $outer $cfg [$($default)?] $non_null })*],
            }
            origins: [$([$([$init])? $([] $($is_hidden)?)*] $member $every)*],
            notes: [$(
                [
                    $((" *Optional.*") $($is_secret)?)*
                    $((::core::concat!(" *Defaults to ``", ::core::stringify!($init), "``.*")))?
                ]
                $inherited [$((" *Required, unless it is an `Option`.*") $($is_unseen)?)? (" *Required.*")]
                [$((" *Defaults to `None`.*") $($is_option)?)? $((" *Starts empty.*") $($is_singular)?)?]
            )*],
            keys: [$(
                [$($init)? $($hidden)* $($singular)? $($default)? $($exclude)?] $every $non_null
                [$(option $($is_option)?)?] $cfg;
            )*]
        }
    };

    // A key is `[own marks] every non_null [option] cfg`. The first two alternatives are the required fields.
    (
        @classify [$next:ident $($state:tt)*] { $($columns:tt)* }
        origins: [$([$($own:tt)*] $member:tt [$(default)? $(from $($from:lifetime)?)?])*],
        notes: [$([$($note:tt)*] [$($inherited:tt)*] [$unset:tt $($else:tt)?] [$($fallback:tt)*])*],
        keys: [$(
            $([] [] [] [] $plain:tt $($a:lifetime)?)?
            $([] [$(default)?] [()] [$(option)?] $non_null:tt $($b:lifetime)?)?
            $([] [] [] [option] $c:tt)?
            $([] [default] [] [$(option)?] $d:tt)?
            $([] [from] [$(())?] [$(option)?] $e:tt)?
            $([$($mark:tt)+] $f:tt $g:tt $h:tt $i:tt)?;
        )*]
    ) => {
        $crate::$next! {
            $($state)*
            columns: {
                $($columns)* origins: [$([$($own)* $((from $member) $($from)?)? []])*],
                notes: [$([
                    $($unset $($a)?)? $((" *Required.*") $($b)?)? $($note)* $($inherited)* $($fallback)*
                    (" *Defaults to `Default::default()`.*")
                ])*]
            },
            needs: [$([$(required $plain)? $(required $non_null)?])*],
        }
    };
}
