//! What each part of a builder needs to know of each field.
//!
//! | Column | Cell |
//! |---|---|
//! | `slots` | A record whose type holds outside the owner's `impl`. |
//! | `setters` | `{ name (type) input [attrs] [kind] [setter options] non_null spelling place }` |
//! | `unsure` | Not empty if its setter may need the tokens of its type. |
//! | `listing` | `{ name [cfg] [docs] [closed] [singular] [setter options] }` |
//! | `values` | `{ name member (type) [cfg] [default options] [Required Filled] }`; the first is for `@NonNull`. |
//! | `origins` | Its default: `[initialiser]`, `[]` for `Default::default()`, or `[from member]`. |
//! | `notes` | Candidates for what the docs say of that. |
//! | `needs` | `[[cfg]]` if it is required, else `[]`. |
//!
//! A setter's spelling is `[option (T)]`, `[? (T)]`, or for any other type `[(T)]`.

/// Takes a builder's columns and marks, and what the type's `@Builder.Default` says of `every` field, which is `[]`,
/// `[default]` or `[from (note)]`. Gives `needs: [..], columns: { .. },`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_rows {
    (
        then: $then:tt,
        columns: {
            fields: [$({ $name:tt $member:tt $ty:tt $cfg:tt $attrs:tt })*], docs: [$($docs:tt)*],
            inputs: [$($input:tt)*], outer: [$($outer:tt)*], inits: [$([$($init:expr $(; $has_init:lifetime)?)?])*],
            hidden: [$([$($hidden:tt $($is_hidden:lifetime)?)*])*], places: [$($place:tt)*]
        },
        marks: {
            singular: [$([$($singular:tt $($is_singular:lifetime)?)?])*], rename: [$($rename:tt)*],
            default: [$([$($default:tt $($has_default:lifetime)?)?])*],
            exclude: [$([$($exclude:tt $($is_excluded:lifetime)?)?])*],
            non_null: [$([$(() $($non_null:lifetime)?)?])*], parent: [$([$($parent:tt)?])*]
        },
        every: [$([$(default $($all_default:lifetime)?)? $(from $inherited:tt $($from:lifetime)?)?])*],
        secret: [$([$($secret:tt $($is_secret:lifetime)?)*])*],
        spelling: [$([$(? $($is_unseen:lifetime)?)? $(option $($is_option:lifetime)?)? $(plain)? ($($held:tt)*)])*],
    ) => {
        $(
            $($crate::__check_singular! { $place $singular })?
            $($crate::__check_default! { $place $default })?
        )*
        $crate::__check_setters! { [$($rename)*] [$($place)*] }
        $crate::__check_reads! { $({ [$($default)?] $name [$($init)?] $place })* }
        $crate::__builder_rows! {
            @choose
            needs: [$([
                $([] $($has_init)?)? $([] $($is_hidden)?)* $([] $($is_singular)?)? $([] $($has_default)?)?
                $([] $($is_excluded)?)? $([] $($from)?)?
                $([$cfg (" *Required.*")] $($non_null)?)?
                $([] $($all_default)?)? $([] $($is_option)?)?
                $([$cfg (" *Required, unless it is an `Option`.*")] $($is_unseen)?)?
                [$cfg (" *Required.*")]
            ])*],
            origins: [$([$([$init])? $([] $($is_hidden)?)* $([from $member] $($from)?)? []])*],
            notes: [$([
                $((" *Optional.*") $($is_secret)?)*
                $((::core::concat!(" *Defaults to ``", ::core::stringify!($init), "``.*")))? $($inherited)?
                $((" *Defaults to `None`.*") $($is_option)?)? $((" *Starts empty.*") $($is_singular)?)?
                (" *Defaults to `Default::default()`.*")
            ])*],
            {
                slots: [$({ $name $member $outer $cfg [] })*],
                setters: [$({
                    $name $outer $input $attrs
                    [$(closed $hidden)* $(closed $exclude)? $(singular $singular)? $(parent $parent)?] $rename
                    [$(() $($non_null)?)?] [$(? $($is_unseen)?)? $(option $($is_option)?)? ($($held)*)] $place
                })*],
                unsure: [$([$(singular $($is_singular)?)? $(unseen $($is_unseen)?)?])*],
                listing: [$({ $name $cfg $docs [$($hidden)* $($exclude)?] [$($singular)?] $rename })*],
                values: [$({ $name $member $outer $cfg [$($default)?] [$(Required $($non_null)?)? Filled] })*],
            }
            $then
        }
    };

    // Of each field's candidates the first wins.
    (
        @choose needs: [$([[$($cfg:tt $required:tt)?] $($other_need:tt)*])*],
        origins: [$([$origin:tt $($other_origin:tt)*])*], notes: [$([$note:tt $($other_note:tt)*])*],
        { $($columns:tt)* } [$next:ident $($state:tt)*]
    ) => {
        $crate::$next! {
            $($state)* needs: [$([$($cfg)?])*],
            columns: { $($columns)* origins: [$($origin)*], notes: [$([$($required)? $note])*] },
        }
    };
}
