#![allow(dead_code)]
use lombok_rt::*;

lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) #[derive(Default)] struct Unchecked { id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Unchecked`: a derived `Default` cannot refuse a value, so it bypasses `@Validate`; write `@NoArgsConstructor(name = ..)` in its place, or implement `Default` with a valid value
lombok! { @AllArgsConstructor @Validate(|_| Ok(()), error = ()) #[cfg_attr(any(), derive(Default))] struct Off { id: u8 } }
lombok! { @NoArgsConstructor struct Starts { @NonNull id: Option<u8>, @NonNull plain: u8, @NonNull set: Option<u8> = None } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Starts.id`: the field is `@NonNull`, but its default is `None`; give it an initialiser
lombok! { @Setter #[derive(Default)] struct Derived { @NonNull id: Option<u8> } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Derived.id`: the field is `@NonNull`, but its default is `None`; give it an initialiser
lombok! { @Builder struct Optional { @NonNull @Builder.Default id: Option<u8> } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Optional.id`: the field is `@NonNull`, but its default is `None`; give it an initialiser
lombok! { @Setter struct Lent { @NonNull @Getter(mut = id_mut) id: Option<u8> } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Lent.id`: the field is `@NonNull`, but `@Getter(mut = ..)`, `@Delegate` or `@Super` lets it be set to `None`; remove that, and use a setter
lombok! { @Setter struct Derefs { @NonNull @Delegate id: Option<u8> } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Derefs.id`: the field is `@NonNull`, but `@Getter(mut = ..)`, `@Delegate` or `@Super` lets it be set to `None`; remove that, and use a setter
lombok! { @Setter struct Takes { @NonNull @Delegate(fn take(&mut self) -> Option<u8>;) id: Option<u8> } }
//~ [lombok] use of deprecated associated constant `_::__Warning::<true>::__LOMBOK`: on `Takes.id`: the field is `@NonNull`, but a method that `@Delegate` forwards could set it to `None`; forward only what takes `&self`
lombok! { @Setter struct Asks { @NonNull @Delegate(fn is_some(&self) -> bool;) id: Option<u8> } }
mod other { pub use std::fmt::Debug; }
lombok! { #[derive(other::Debug)] struct Foreign { @ToString.Mask id: u8 } }
//~ [ToString] on `Foreign.id`: `@ToString.Mask` has no effect without `@ToString` on the type
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Foreign`: another crate's derive of `Debug` would show what `@ToString`'s marks hide; derive std's, or write the `impl`
lombok! { @ToString(display) #[derive(other::Debug)] struct Shown { @ToString.Mask id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Shown`: another crate's derive of `Debug` would show what `@ToString`'s marks hide; derive std's, or write the `impl`
macro_rules! forward { (#[$meta:meta] $($item:tt)*) => { lombok! { #[$meta] $($item)* } } }
//~ [lombok] use of deprecated associated constant `_::__Warning::<true>::__LOMBOK`: on `Secret`: a derive of `Debug` would show what `@ToString`'s marks hide, as your macro forwards an attribute as a `meta` or a `path`; forward attributes as `$(#[$($attr:tt)*])*`
//~ [lombok] use of deprecated associated constant `_::__Warning::<true>::__LOMBOK`: on `Initialised`: a derive of `Default` would ignore the initialisers, as your macro forwards an attribute as a `meta` or a `path`; forward attributes as `$(#[$($attr:tt)*])*`
//~ [lombok] use of deprecated associated constant `_::__Warning::<true>::__LOMBOK`: on `Ordered`: a derive of `PartialOrd` would disagree with the type's equality, as your macro forwards an attribute as a `meta` or a `path`; forward attributes as `$(#[$($attr:tt)*])*`
//~ [lombok] use of deprecated associated constant `_::__Warning::<true>::__LOMBOK`: on `Ordered`: a derive of `Ord` would disagree with the type's equality, as your macro forwards an attribute as a `meta` or a `path`; forward attributes as `$(#[$($attr:tt)*])*`
//~ [lombok] use of deprecated associated constant `_::__Warning::<true>::__LOMBOK`: on `Guarded`: a derive of `Default` would bypass `@Validate`, as your macro forwards an attribute as a `meta` or a `path`; forward attributes as `$(#[$($attr:tt)*])*`
forward! { #[derive(Clone, Debug)] @ToString(display) struct Secret { @ToString.Mask id: u8 } }
forward! { #[derive(Default)] struct Initialised { id: u8 = 1 } }
forward! { #[derive(PartialOrd, Ord)] @EqualsAndHashCode struct Ordered { @EqualsAndHashCode.Exclude id: u8 } }
forward! { #[derive(Default)] @Setter @Validate(|_| Ok(()), error = ()) struct Guarded { id: u8 } }
forward! { #[doc = "Debug, Default, Ord"] @Data struct Harmless { @ToString.Mask id: u8 = 1 } }
lombok! { #[derive(PartialEq, Eq)] struct Inexact { value: f32, @Transient cache: u8 } }
//~ [f32] the trait bound `f32: Eq` is not satisfied: the trait `Eq` is not implemented for `f32`
lombok! { @ToString(debug, include_field_names = false) struct Labels { id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Labels`: `@ToString` ignores `include_field_names` with `debug`; remove it
lombok! { @ToString struct Twice { @ToString.Mask @ToString.Include(with = u8::to_string) id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Twice.id`: `@ToString.Include` ignores `with` beside `@ToString.Mask`; remove it
lombok! { @AllArgsConstructor(none, name = of) struct Unmade { id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Unmade`: `@AllArgsConstructor` ignores `name` with `none`; remove it
lombok! { @Data(static_constructor = of) @RequiredArgsConstructor struct Replaced { id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Replaced`: `@Data` ignores `static_constructor` beside a constructor of the same kind; remove it
lombok! { @NoArgsConstructor(name = empty, bound()) @Validate(|_| Ok(()), error = ()) struct Bound { id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Bound`: `@NoArgsConstructor` ignores `bound` beside `@Validate`, where there is no `Default`; remove it
lombok! { @Setter(none, on_method(#[cold])) @Getter(none, on_method(#[cold])) struct Unset { @Setter @Getter id: u8 } }
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Unset`: `@Setter` ignores `on_method` with `none`; remove it
//~ [lombok] use of deprecated constant `_::__LOMBOK`: on `Unset`: `@Getter` ignores `on_method` with `none`; remove it
